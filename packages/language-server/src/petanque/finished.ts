import { Refusal, type State, type Workspace } from "@bantam/kernel/host";
import { currentProofName, openProofs, ownEntries, proofOverview, saveProof } from "@bantam/vernac/internal";

/** Whether the one open proof could be saved now. The kernel is asked, in a workspace that is then thrown away. */
export function isReadyToSave(scratch: Workspace): boolean {
  if (openProofs(scratch.state).length !== 1 || currentProofName(scratch.state) === undefined) return false;
  const { focused, unfocused, shelved, givenUp } = proofOverview(scratch);
  if ([focused, unfocused, shelved, givenUp].some((goals) => goals.length > 0)) return false;
  try {
    saveProof(scratch, { opaque: true });
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** How the sentence between two states has ended a proof, if it has. */
export function endingBetween(before: State, after: State): "saved" | "given up" | undefined {
  if (openProofs(after).length >= openProofs(before).length) return undefined;
  const { environment } = after;
  const hasBody = ownEntries(after)
    .slice(ownEntries(before).length)
    .flatMap(({ kind, name }) => {
      if (kind === "constant") return environment.constant(name).kind !== "axiom";
      return kind === "variable" ? environment.sectionVariables().at(-1)?.value !== undefined : [];
    });
  return hasBody.length > 0 && hasBody.every(Boolean) ? "saved" : "given up";
}
