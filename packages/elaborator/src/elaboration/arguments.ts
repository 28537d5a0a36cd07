// What `Arguments` and implicit binders say about the arguments of a global or a section variable.
import { PersistentMap, type Reference, type Term } from "@bantam/kernel";
import {
  addObject,
  type ClosedSection,
  defineObjectKind,
  defineSlot,
  type State,
  type Workspace,
} from "@bantam/kernel/host";
import { sectionDepth } from "../names/sections.ts";
import { typeOf } from "../terms/typing.ts";
import {
  type ArgumentMark,
  automaticRules,
  type Implicit,
  type ImplicitRules,
  implicitsOfType,
} from "./implicit-inference.ts";
import { implicitPositions, positionTable } from "./implicits.ts";
import { referenceKey } from "./references.ts";

/** How far a command reaches: to the end of its section or module, to where the module is imported, or everywhere. */
export type Locality = "local" | "export" | "global";

/** When `simpl` and `cbn` unfold a constant. */
export interface ReductionBehaviour {
  readonly never: boolean;
  readonly noMatch: boolean;
  /** The positions, from 1, of the arguments that must reduce to constructors: those marked with `!`. */
  readonly recursive: readonly number[];
  /** How many arguments it must have: those before `/`. */
  readonly count?: number | undefined;
}

export interface GlobalArguments {
  /** One list for each way to apply it, the longest first. */
  readonly implicits?: readonly (readonly Implicit[])[] | undefined;
  /** The names that replace those of its type. */
  readonly names?: readonly (string | undefined)[] | undefined;
  /** The scopes that were given by hand. They replace all those that its type would give. */
  readonly scopes?: readonly (string | undefined)[] | undefined;
  readonly reduction?: ReductionBehaviour | undefined;
  /** How many arguments are typed before the expected type is used: those before `&`. */
  readonly bidirectional?: number | undefined;
}

const NOTHING: GlobalArguments = {};

const argumentTable = defineSlot("arguments", PersistentMap.empty<string, GlobalArguments>());

/** How the section variables that are implicit were written. */
const variableMarks = defineSlot("marks of section variables", PersistentMap.empty<string, ArgumentMark>());

/** What `Implicit Types` has declared, by name. */
export const implicitTypes = defineSlot("implicit types", PersistentMap.empty<string, Term>());

/** The type of a binder that is written without one. That of `n` also serves `n1`, `n_1` and `n'`. */
export function implicitTypeOf(state: State, name: string): Term | undefined {
  return state.get(implicitTypes).get(name.replace(/(?<=.)[\d_']+$/, ""));
}

export function argumentsOf(state: State, reference: Reference): GlobalArguments {
  return state.get(argumentTable).get(referenceKey(reference)) ?? NOTHING;
}

/** The implicit arguments of a reference: one list for each way to apply it, the longest first; none if it has none. */
export function implicitSignatures(state: State, reference: Reference): readonly (readonly Implicit[])[] {
  const { implicits } = argumentsOf(state, reference);
  if (implicits) return implicits;
  const positions = implicitPositions(state, reference);
  return positions.length === 0 ? [] : [positions.map((position) => ({ position, name: undefined, maximal: false }))];
}

interface ArgumentsChange {
  readonly reference: Reference;
  readonly change: GlobalArguments;
  readonly isLocal?: boolean | undefined;
  /** The rules by which the variables of its section may become implicit. */
  readonly rules?: ImplicitRules | undefined;
  /** How its binders were written, if `rules` gave it its implicit arguments. They are then all inferred anew. */
  readonly marks?: readonly ArgumentMark[] | undefined;
  /** Of a section variable, whether it is itself an implicit argument of what uses it. */
  readonly mark?: ArgumentMark | undefined;
}

const signaturesFrom = (implicits: readonly Implicit[]): GlobalArguments["implicits"] =>
  implicits.length === 0 ? [] : [implicits];

function shiftedImplicits(
  workspace: Workspace,
  { change, rules, marks: own }: ArgumentsChange,
  outside: Reference,
  marks: readonly ArgumentMark[],
): GlobalArguments["implicits"] {
  const scope = workspace.scope();
  if (rules && own) return signaturesFrom(implicitsOfType(scope, typeOf(scope, outside), [...marks, ...own], rules));
  const isPlain = !rules && marks.every((mark) => mark === "explicit");
  const added = isPlain ? [] : implicitsOfType(scope, typeOf(scope, outside), marks, rules ?? null);
  const shift = ({ position, inferredFrom: from, ...rest }: Implicit): Implicit => ({
    ...rest,
    position: position + marks.length,
    inferredFrom: from && from.place !== "conclusion" ? { ...from, place: from.place + marks.length } : from,
  });
  const signatures = (change.implicits?.length ? change.implicits : [[]]).map((signature: readonly Implicit[]) => [
    ...added.filter(({ position }) => position <= marks.length),
    ...signature.map(shift),
  ]);
  return signatures[0].length === 0 ? [] : signatures;
}

/** The same change, once the reference has taken the section's variables as its first arguments. */
function dischargeChange(
  data: ArgumentsChange,
  section: ClosedSection,
  workspace: Workspace,
): ArgumentsChange | undefined {
  const reference = data.isLocal ? undefined : section.rename(data.reference);
  if (!reference) return undefined;
  const parameters = section.parametersOf(data.reference);
  const added = parameters.length;
  if (added === 0) return { ...data, reference };
  const { implicits, names, scopes, reduction, bidirectional } = data.change;
  const marks = parameters.map((name) => section.inside.get(variableMarks).get(name) ?? "explicit");
  const change: GlobalArguments = {
    ...data.change,
    ...(implicits && { implicits: shiftedImplicits(workspace, data, reference, marks) }),
    ...(names && { names: [...parameters, ...names] }),
    ...(scopes && { scopes: [...parameters.map(() => AUTOMATIC_SCOPE), ...scopes] }),
    ...(bidirectional !== undefined && { bidirectional: bidirectional + added }),
    ...(reduction && {
      reduction: {
        ...reduction,
        recursive: reduction.recursive.map((position) => position + added),
        count: reduction.count === undefined ? undefined : reduction.count + added,
      },
    }),
  };
  return { ...data, reference, change, marks: data.marks && [...marks, ...data.marks] };
}

/** Among the scopes that were given by hand, it stands for the one that the argument's type gives. */
export const AUTOMATIC_SCOPE = "";

export const argumentsKind = defineObjectKind<ArgumentsChange>({
  name: "arguments",
  load(workspace, { reference, change, mark }) {
    const key = referenceKey(reference);
    const known = workspace.get(argumentTable).get(key);
    workspace.update(argumentTable, (table) => table.set(key, known ? { ...known, ...change } : change));
    const positions = change.implicits && (change.implicits.at(0) ?? []).map(({ position }) => position);
    if (positions) workspace.update(positionTable, (table) => table.set(key, positions));
    if (mark) workspace.update(variableMarks, (marks) => marks.set(key, mark));
  },
  discharge(data, section, workspace) {
    const outside = dischargeChange(data, section, workspace);
    const isEmpty = outside?.change.implicits?.length === 0 && Object.keys(outside.change).length === 1;
    const isNeeded = !isEmpty || section.depth > 0 || implicitPositions(workspace.state, outside.reference).length > 0;
    return isNeeded ? outside : undefined;
  },
  isLocal: ({ isLocal }) => isLocal === true,
});

/** Replaces the fields that `change` has, also with `undefined`. */
export function setArguments(
  workspace: Workspace,
  reference: Reference,
  change: GlobalArguments,
  locality?: Locality,
): void {
  const rules = sectionDepth(workspace.state) > 0 && change.implicits ? automaticRules(workspace.state) : undefined;
  addObject(workspace, argumentsKind, { reference, change, rules, isLocal: locality === "local" });
}

/**
 * Gives something that was just declared its implicit arguments. `mark` is for a section variable, and says how the
 * section's globals take it.
 */
export function declareArguments(
  workspace: Workspace,
  reference: Reference,
  marks: readonly ArgumentMark[] = [],
  mark?: ArgumentMark,
): void {
  const scope = workspace.scope();
  const rules = automaticRules(workspace.state);
  const isInSection = sectionDepth(workspace.state) > 0;
  const implicits = implicitsOfType(scope, typeOf(scope, reference), marks, rules ?? null);
  if (implicits.length === 0 && !isInSection) return;
  const change = { implicits: signaturesFrom(implicits) };
  addObject(workspace, argumentsKind, { reference, change, mark, ...(isInSection && rules && { rules, marks }) });
}
