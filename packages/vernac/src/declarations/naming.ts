import { baseName, enterName, type Forms, type ModuleNames, type Naming, sectionDepth } from "@bantam/elaborator";
import {
  type Constant,
  type Environment,
  type Inductive,
  makeConstructor,
  makeInductive,
  makeVariable,
  type Reference,
} from "@bantam/kernel";
import { Deferred, defineObjectKind, type LibraryObject, type ObjectKind, type Workspace } from "@bantam/kernel/host";
import { type Entry, listEntry } from "./entries.ts";

export interface Global {
  readonly module: string;
  /** A constant, or the first type of an inductive block. */
  readonly reference: Constant | Inductive;
  /** The identifiers that it declares. */
  readonly names: readonly string[];
  /** How many sections, from the outermost, stay in its name for good: some for a `Remark` or a `Fact`. */
  readonly keptSections: number;
  /** How many qualifiers its shortest name has, now that some of those sections are closed. */
  readonly qualifiers: number;
}

/** A constant, or the types and constructors of a block. */
export function namedBy(environment: Environment, reference: Constant | Inductive): Reference[] {
  if (reference.kind === "constant") return [reference];
  return environment
    .inductive(reference.name)
    .block.flatMap((name) => [
      makeInductive(name),
      ...environment.inductive(name).constructors.map((_, index) => makeConstructor(name, index)),
    ]);
}

interface Abbreviation {
  readonly module: string;
  readonly name: string;
}

/** A global or a syntactic definition: what a module lends its users by name. */
type Lent = Global | Abbreviation;

function entryOf(lent: Lent): Entry {
  if (!("reference" in lent)) return { kind: "abbreviation", ...lent };
  const { module, reference } = lent;
  return { kind: reference.kind, module, name: reference.name, reference };
}

function namingsOf(environment: Environment, lent: Lent): Naming[] {
  if (!("reference" in lent)) {
    return [{ fullName: lent.name, denotation: { kind: "abbreviation", name: lent.name }, qualifiers: 0 }];
  }
  return namedBy(environment, lent.reference).map((denotation) => ({
    fullName:
      denotation.kind === "constructor"
        ? environment.inductive(denotation.inductive).constructors[denotation.index].name
        : denotation.name,
    denotation,
    qualifiers: lent.qualifiers,
  }));
}

const basesOf = (lent: Lent): readonly string[] => ("reference" in lent ? lent.names : [baseName(lent.name)]);

function enter(workspace: Workspace, lent: Lent, forms: Forms): void {
  for (const naming of namingsOf(workspace.environment, lent)) enterName(workspace, naming, forms);
}

const lending: Pick<ObjectKind<Lent>, "load" | "open" | "isLocal"> = {
  load(workspace, lent) {
    listEntry(workspace, entryOf(lent));
    enter(workspace, lent, "longer");
  },
  open: (workspace, lent) => enter(workspace, lent, "shortest"),
  // A compiled module holds them in its directory instead.
  isLocal: () => true,
};

export const globalKind = defineObjectKind<Global>({
  name: "global",
  ...lending,
  discharge(global, section, workspace) {
    const reference = section.rename(global.reference) as Constant | Inductive;
    return { ...global, reference, qualifiers: Math.max(0, global.keptSections - sectionDepth(workspace.state)) };
  },
});

export const variableKind = defineObjectKind<string>({
  name: "variable",
  load(workspace, name) {
    const reference = makeVariable(name);
    listEntry(workspace, { kind: "variable", module: workspace.environment.library, name, reference });
    enterName(workspace, { fullName: name, denotation: reference, qualifiers: 0 }, "shortest");
  },
});

export const abbreviationKind = defineObjectKind<Abbreviation>({ name: "abbreviation", ...lending });

/** What a compiled module lends by name. Most of it is never looked up, and so never decoded. */
export interface Directory {
  readonly bases: readonly string[];
  readonly contents: Deferred<readonly Lent[]>;
}

export function directoryOf(objects: readonly LibraryObject[]): Directory {
  const contents = objects
    .filter(({ kind }) => kind === globalKind.name || kind === abbreviationKind.name)
    .map(({ data }) => data as Lent);
  return { bases: contents.flatMap(basesOf), contents: Deferred.of(contents) };
}

export const entriesIn = ({ contents }: Directory): Deferred<Entry[]> =>
  new Deferred(() => contents.value.map(entryOf));

export function namesIn(environment: Environment, { bases, contents }: Directory): ModuleNames {
  const byBase = new Deferred(() => {
    const groups = new Map<string, Set<Lent>>();
    for (const lent of contents.value) {
      for (const base of basesOf(lent)) groups.set(base, (groups.get(base) ?? new Set()).add(lent));
    }
    return groups;
  });
  return {
    bases: new Set(bases),
    withBase: (base) =>
      [...(byBase.value.get(base) ?? [])]
        .flatMap((lent) => namingsOf(environment, lent))
        .filter(({ fullName }) => baseName(fullName) === base),
  };
}
