import { baseName, fullName, shortestName, showTerm } from "@bantam/elaborator";
import { inferType, type Reference } from "@bantam/kernel";
import { Refusal, type Workspace } from "@bantam/kernel/host";
import { ownEntries } from "../declarations/entries.ts";
import { isIdentifier, joinNames, logicalPathOf } from "../files/load-path.ts";
import { decodeSource } from "../files/source.ts";
import { changeSurroundings, surroundings, withExtension } from "../files/surroundings.ts";
import { encodeModule, startModule } from "../modules/write.ts";
import { assumptionsOf } from "../trust/assumptions.ts";
import { failureOf, LocatedFailure } from "./failure.ts";
import { runSource } from "./interpret.ts";

/** Something that a file declared. Its name and its type are worded only when they are read. */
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
  const { host, platform: own } = workspace.get(surroundings);
  const platform = host ?? own;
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
  // Reset Initial goes back to the start of the module, and must not take its name away.
  changeSurroundings(workspace, { initial: workspace.state });
  runSource(workspace, source, verbose);
  const { library } = workspace.environment;
  if (baseName(library) !== name.normalize())
    workspace.warn(`${shown} ends as the module ${library}, so "Require ${name}." will not load it`);
  let bytes: Uint8Array;
  try {
    bytes = encodeModule(workspace);
  } catch (error) {
    throw new LocatedFailure(failureOf(error, source), error);
  }
  if (write) platform.write(`${file}o`, bytes);
}

const KINDS = { opaque: "theorem", definition: "definition", axiom: "axiom", inductive: "inductive" } as const;

function describe(workspace: Workspace, kind: Declared["kind"], reference: Reference): Declared {
  const { state } = workspace;
  return {
    kind,
    get name(): string {
      return shortestName(state, reference);
    },
    get type(): string {
      const scope = workspace.scope();
      return showTerm(scope, inferType(scope.context, reference));
    },
  };
}

export function declaredIn(workspace: Workspace): Declared[] {
  const { state, environment } = workspace;
  return ownEntries(state).flatMap((entry) =>
    entry.kind === "constant" || entry.kind === "inductive"
      ? describe(workspace, KINDS[environment.findConstant(entry.name)?.kind ?? "inductive"], entry.reference)
      : [],
  );
}

/** The module's own come first, in the order of its text. */
export function assumedBy(workspace: Workspace): Declared[] {
  const own = ownEntries(workspace.state).flatMap((entry) => ("reference" in entry ? entry.reference : []));
  const ranks = new Map(own.map((reference, rank) => [fullName(workspace.state, reference), rank]));
  const rankOf = (name: string): number => ranks.get(name) ?? own.length;
  return assumptionsOf(workspace.scope().context, own)
    .sort((a, b) => rankOf(a.name) - rankOf(b.name) || (a.name < b.name ? -1 : 1))
    .map((assumed) => describe(workspace, "axiom", assumed));
}
