import { shortestName, showTerm } from "@bantam/elaborator";
import { Refusal, type Workspace } from "@bantam/kernel/host";
import { ownEntries } from "../declarations/entries.ts";
import { isIdentifier, joinNames, logicalPathOf } from "../files/load-path.ts";
import { decodeSource } from "../files/source.ts";
import { surroundings, withExtension } from "../files/surroundings.ts";
import { encodeModule, startModule } from "../modules/write.ts";
import { failureOf, LocatedFailure } from "./failure.ts";
import { runSource } from "./interpret.ts";

/** Something that a file declared. Its type is worded only when it is read. */
export interface Declared {
  readonly kind: "theorem" | "definition" | "axiom" | "inductive";
  readonly name: string;
  readonly type: string;
}

export function compileFile(
  workspace: Workspace,
  path: string,
  { verbose = false, write = true }: { readonly verbose?: boolean; readonly write?: boolean },
): void {
  const { platform } = workspace.get(surroundings);
  const shown = withExtension(path, ".v");
  const file = platform.resolve(workspace.get(surroundings).folder, shown);
  if (!platform.isFile(file)) throw new Refusal(`There is no file ${shown}.`);
  const name = file.replace(/^.*[/\\]|\.v$/gs, "");
  if (!isIdentifier(name))
    throw new Refusal(
      `"${name}" cannot be the name of a module, as it is not an identifier. Rename the file, using letters, digits and _.`,
    );
  const source = { file: shown, text: decodeSource(platform.read(file)) };
  startModule(workspace, joinNames(logicalPathOf(workspace.state, file.slice(0, -`/${name}.v`.length)), name));
  runSource(workspace, source, verbose);
  let bytes: Uint8Array;
  try {
    bytes = encodeModule(workspace);
  } catch (error) {
    throw new LocatedFailure(failureOf(error, source), error);
  }
  if (write) platform.write(`${file}o`, bytes);
}

const KINDS = { opaque: "theorem", definition: "definition", axiom: "axiom", inductive: "inductive" } as const;

export function declaredIn(workspace: Workspace): Declared[] {
  const { state, environment } = workspace;
  const scope = workspace.scope();
  return ownEntries(state).flatMap((entry) => {
    if (entry.kind !== "constant" && entry.kind !== "inductive") return [];
    return {
      kind: KINDS[environment.findConstant(entry.name)?.kind ?? "inductive"],
      name: shortestName(state, entry.reference),
      get type(): string {
        return showTerm(scope, environment.typeOfGlobal(entry.reference));
      },
    };
  });
}
