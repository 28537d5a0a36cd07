import { isNode } from "@bantam/sdk";
import { isTreeList, type Reader } from "@bantam/sdk/dialect";

/** Points out the first word of a failed sentence, if it was read as the name of a user's tactic for want of any rule for it. */
export function explainUnknownCommand(reader: Reader): string | undefined {
  reader.position = 0;
  const atom = reader.grammar.entries.get("tactic:tactic_atom");
  const call = atom && reader.recall(atom)?.value;
  if (call === undefined || isTreeList(call) || reader.tokenAt(0).kind !== "identifier") return undefined;
  if (call.kind !== "variable" && !isNode(call, "APP")) return undefined;
  return `No command starts with "${reader.tokenAt(0).text}", so it was read as the name of a tactic.`;
}
