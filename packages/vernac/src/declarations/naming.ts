import { enterName, fullName, sectionDepth } from "@bantam/elaborator";
import {
  type Constant,
  type Environment,
  type Inductive,
  makeConstructor,
  makeInductive,
  makeVariable,
  type Reference,
} from "@bantam/kernel";
import { defineObjectKind } from "@bantam/kernel/host";
import { listEntry } from "./entries.ts";

export interface Global {
  readonly module: string;
  /** A constant, or the first type of an inductive block. */
  readonly reference: Constant | Inductive;
  /** The identifiers that it declares, so that a file can be searched for one without being loaded. */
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

/** A module that is only read lends its names with its own before them; importing it adds the shortest ones. */
export const globalKind = defineObjectKind<Global>({
  name: "global",
  load(workspace, { module, reference, qualifiers }) {
    listEntry(workspace, { kind: reference.kind, module, name: reference.name, reference });
    for (const named of namedBy(workspace.environment, reference))
      enterName(workspace, fullName(workspace.state, named), named, qualifiers + 1);
  },
  open(workspace, { reference, qualifiers }) {
    for (const named of namedBy(workspace.environment, reference))
      enterName(workspace, fullName(workspace.state, named), named, qualifiers, qualifiers);
  },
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
    enterName(workspace, name, reference, 0, 0);
  },
});

export const abbreviationKind = defineObjectKind<{ readonly module: string; readonly name: string }>({
  name: "abbreviation",
  load(workspace, { module, name }) {
    listEntry(workspace, { kind: "abbreviation", module, name });
    enterName(workspace, name, { kind: "abbreviation", name }, 1);
  },
  open(workspace, { name }) {
    enterName(workspace, name, { kind: "abbreviation", name }, 0, 0);
  },
});
