// What an environment holds, and how that grows. Nothing here is reachable from outside the kernel.
import { assignLevels, dependencies } from "./admission.ts";
import { makeVariable } from "./builders.ts";
import type { Context } from "./context.ts";
import type { ConstantInfo, Declaration, Global, InductiveBlockEntry } from "./declarations.ts";
import { KernelError } from "./error.ts";
import { frozen } from "./freezing.ts";
import { Hypotheses } from "./hypotheses.ts";
import { checkInductiveBlock, mapBlockTypes } from "./inductive.ts";
import type { CompiledLibrary, Requirement } from "./library/compiled-library.ts";
import { LibraryError } from "./library/container.ts";
import { append, type List } from "./list.ts";
import { copyLogic, type Logic } from "./logic.ts";
import { PersistentMap } from "./persistent-map.ts";
import type { Term } from "./term.ts";
import { Typing } from "./typing.ts";
import { constrain, Levels, NO_UNIVERSES, type Universes } from "./universes.ts";

export interface Contents {
  readonly library: string;
  readonly logic: Logic;
  readonly globals: PersistentMap<string, Global>;
  readonly hypotheses: Hypotheses;
  readonly universes: Universes;
  /** What this library has declared. */
  readonly declarations: List<Declaration>;
  /** What there was when each open section began. */
  readonly sections: List<Pick<Contents, "hypotheses" | "declarations">>;
  readonly imports: List<Requirement>;
  /** Those of the imports, by name. */
  readonly digests: PersistentMap<string, string>;
  readonly nextRank: number;
}

export const emptyContents = (library: string, logic: Logic): Contents => ({
  library,
  logic: copyLogic(logic),
  globals: PersistentMap.empty(),
  hypotheses: Hypotheses.none(),
  universes: NO_UNIVERSES,
  declarations: undefined,
  sections: undefined,
  imports: undefined,
  digests: PersistentMap.empty(),
  nextRank: 0,
});

export function globalsOf(declaration: Declaration): [string, Global][] {
  if (!Array.isArray(declaration)) return [[declaration.name, { kind: "constant", info: declaration }]];
  return declaration.flatMap((member): [string, Global][] => [
    [member.name, { kind: "inductive", info: () => member }],
    ...member.constructors.map(({ name }): [string, Global] => [name, { kind: "constructor" }]),
  ]);
}

function extended(
  { globals }: Contents,
  added: readonly (readonly [string, Global])[],
  clash: (name: string) => Error,
): Contents["globals"] {
  const all = globals.setAll(new Map(added));
  if (all.size === globals.size + added.length) return all;
  const names = added.map(([name]) => name);
  throw clash(names.find((name, at) => globals.has(name) || names.indexOf(name) < at) as string);
}

/** Adds what has been checked. */
export function declare(contents: Contents, declaration: Declaration, universes = contents.universes): Contents {
  const globals = extended(
    contents,
    globalsOf(declaration),
    (name) => new KernelError({ rule: "already-declared", name }),
  );
  const declarations = append(contents.declarations, declaration);
  return { ...contents, globals, declarations, universes, nextRank: contents.nextRank + 1 };
}

/** Checks copies of a type and a value, of which one may be missing. Their new levels are named after `stem`. */
export function checkEntry(
  { universes }: Contents,
  context: Context,
  stem: string,
  written: { readonly type?: Term | undefined; readonly value?: Term | undefined },
): { type: Term; value: Term | undefined; universes: Universes } {
  const levels = new Levels(stem, universes);
  const typing = new Typing(levels);
  // The type comes first, so that the names of its levels do not depend on the proof.
  let type = written.type && assignLevels(written.type, levels, context.poll);
  const value = written.value && assignLevels(written.value, levels, context.poll);
  if (type === undefined) {
    if (value === undefined) throw new RangeError("a declaration needs a type or a value");
    type = typing.infer(context, value);
  } else if (value === undefined) {
    typing.checkType(context, type);
  } else {
    typing.check(context, value, type);
  }
  return { type, value, universes: Levels.outcome(levels) };
}

export function withConstant(
  contents: Contents,
  context: Context,
  written: Pick<ConstantInfo, "name" | "kind"> & Parameters<typeof checkEntry>[3],
  keeps: readonly string[] = [],
): Contents {
  const { name, kind } = written;
  const { type, value, universes } = checkEntry(contents, context, name, written);
  const body = kind === "definition" ? value : undefined;
  const variables = dependencies(context.environment, [type, value, ...keeps.map(makeVariable)]);
  return declare(
    contents,
    { name, kind, type, body, proof: () => value, variables, rank: contents.nextRank },
    universes,
  );
}

/** A block that comes out of a section keeps its levels. Any other is copied, and gets new ones. */
export function withBlock(contents: Contents, context: Context, entry: InductiveBlockEntry, isNew: boolean): Contents {
  const levels = new Levels(entry.types.at(0)?.name ?? contents.library, contents.universes);
  const assign = (term: Term): Term => (isNew ? assignLevels(term, levels, context.poll) : term);
  const parameters = entry.parameters.map(({ name, type, value }) => ({
    name,
    type: assign(type),
    value: value && assign(value),
  }));
  const block = { ...entry, parameters, types: mapBlockTypes(entry.types, assign) };
  return declare(contents, frozen(checkInductiveBlock(context, new Typing(levels), block)), Levels.outcome(levels));
}

/** Adds a library whose requirements have been checked. */
export function withLibrary(contents: Contents, library: CompiledLibrary): Contents {
  const { imports, digests, universes, nextRank } = contents;
  const { name, digest } = library;
  const added = library.globals(nextRank);
  return {
    ...contents,
    globals: extended(contents, added, (clash) => new LibraryError("clash", clash)),
    universes: { ...universes, graph: constrain(universes.graph, library.constraints()) },
    imports: append(imports, { name, digest }),
    digests: digests.set(name, digest),
    nextRank: nextRank + added.length,
  };
}
