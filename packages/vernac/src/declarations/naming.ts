import { type Denotation, enterName, type Forms, fullName, type GlobalName, sectionDepth } from "@bantam/elaborator";
import {
  type Constant,
  type Environment,
  type Inductive,
  makeConstructor,
  makeInductive,
  makeVariable,
  type Reference,
} from "@bantam/kernel";
import { defineObjectKind, type ObjectKind, type State, type Workspace } from "@bantam/kernel/host";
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
  readonly isLocal?: boolean | undefined;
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

/** One more full name for something that has one, as `Include` gives. */
interface Alias extends Abbreviation {
  readonly denotation: Denotation;
  readonly isLocal?: boolean | undefined;
}

/** What a module lends its users by name. */
export type Lent = Global | Abbreviation | Alias;

export function entriesOf(lent: Lent): Entry[] {
  if ("denotation" in lent) return [];
  if (!("reference" in lent)) return [{ kind: "abbreviation", module: lent.module, name: lent.name }];
  const { module, reference } = lent;
  return [{ kind: reference.kind, module, name: reference.name, reference }];
}

export function namesOf(state: State, lent: Lent): GlobalName[] {
  if ("denotation" in lent)
    return [{ fullName: lent.name, denotation: lent.denotation, qualifiers: 0, isLocal: lent.isLocal }];
  if (!("reference" in lent)) {
    return [{ fullName: lent.name, denotation: { kind: "abbreviation", name: lent.name }, qualifiers: 0 }];
  }
  return namedBy(state.environment, lent.reference).map((denotation) => ({
    fullName: fullName(state, denotation),
    denotation,
    qualifiers: lent.qualifiers,
    isLocal: lent.isLocal,
  }));
}

function enter(workspace: Workspace, lent: Lent, forms: Forms): void {
  for (const name of namesOf(workspace.state, lent)) enterName(workspace, name, forms);
}

const lending: Pick<ObjectKind<Lent>, "load" | "open" | "isLocal"> = {
  load(workspace, lent) {
    for (const entry of entriesOf(lent)) listEntry(workspace, entry);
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

export const aliasKind = defineObjectKind<Alias>({ name: "alias", ...lending });

/** The kind of object that declares this. */
export function kindOfLent(lent: Lent): ObjectKind<Lent> {
  return ("reference" in lent ? globalKind : "denotation" in lent ? aliasKind : abbreviationKind) as ObjectKind<Lent>;
}
