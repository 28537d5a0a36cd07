import { exposeProducts, occursBound, PersistentMap, type Reference, type Term } from "@bantam/kernel";
import {
  addObject,
  defineObjectKind,
  defineSlot,
  type OptionDefinition,
  Refusal,
  type Scope,
  type State,
  type Workspace,
} from "@bantam/kernel/host";
import { shortestName } from "../names/table.ts";
import { under } from "../terms/structure.ts";
import { typeOf } from "../terms/typing.ts";
import { headForm } from "./head-form.ts";
import { referenceKey } from "./references.ts";

const implicitMode = defineSlot("implicit arguments mode", false);
export const positionTable = defineSlot("implicit arguments", PersistentMap.empty<string, readonly number[]>());

export const implicitModeOption: OptionDefinition = {
  kind: "flag",
  name: "Implicit Arguments",
  description: "implicit arguments",
  slot: implicitMode,
};

export function isImplicitMode(state: State): boolean {
  return state.get(implicitMode);
}

/** The implicit positions of a reference, counted from 1, in increasing order. */
export function implicitPositions(state: State, reference: Reference): readonly number[] {
  return state.get(positionTable).get(referenceKey(reference)) ?? [];
}

/** An argument is implicit when the type of a later argument mentions it. */
export function inferImplicitPositions(scope: Scope, type: Term): number[] {
  const domains: Term[] = [];
  let inner = scope;
  for (let rest = headForm(inner, type); rest.kind === "product"; rest = headForm(inner, rest.body)) {
    domains.push(rest.domain);
    inner = under(inner, { name: rest.name, type: rest.domain });
  }
  const isMentioned = (position: number): boolean =>
    domains.slice(position).some((domain, distance) => occursBound(domain, distance));
  return domains.map((_, index) => index + 1).filter(isMentioned);
}

interface Implicits {
  readonly reference: Reference;
  readonly positions: readonly number[];
}

function automaticImplicits(workspace: Workspace, reference: Reference): Implicits {
  const scope = workspace.scope();
  return { reference, positions: inferImplicitPositions(scope, typeOf(scope, reference)) };
}

function recordPositions(workspace: Workspace, { reference, positions }: Implicits): void {
  workspace.update(positionTable, (table) => table.set(referenceKey(reference), positions));
}

/** A constant that leaves its section has new arguments, so its positions are computed again. */
export const implicitsKind = defineObjectKind<Implicits & { readonly byDeclaration: boolean }>({
  name: "implicit arguments",
  load: recordPositions,
  discharge({ reference, byDeclaration }, section, workspace) {
    const outside = reference.kind === "constant" ? section.rename(reference) : undefined;
    if (!outside || (!byDeclaration && referenceKey(outside) === referenceKey(reference))) return undefined;
    return { ...automaticImplicits(workspace, outside), byDeclaration };
  },
});

interface InductiveImplicits {
  readonly inductive: Reference;
  readonly members: readonly Implicits[];
}

function inductiveImplicits(workspace: Workspace, inductive: Reference, enabled: boolean): InductiveImplicits {
  if (!enabled || inductive.kind !== "inductive") return { inductive, members: [] };
  const constructors = workspace.environment.inductive(inductive.name).constructors.map(({ term }) => term);
  return { inductive, members: [inductive, ...constructors].map((member) => automaticImplicits(workspace, member)) };
}

/** An inductive type that leaves its section follows the mode that is in force at `End`. */
export const inductiveImplicitsKind = defineObjectKind<InductiveImplicits>({
  name: "implicit arguments of an inductive type",
  load(workspace, { members }) {
    for (const member of members) recordPositions(workspace, member);
  },
  discharge({ inductive }, section, workspace) {
    const outside = section.rename(inductive);
    return outside && inductiveImplicits(workspace, outside, isImplicitMode(section.inside));
  },
  isLocal: ({ members }) => members.length === 0,
});

/** Gives a new variable, constant or inductive type (with its constructors) what the current mode makes implicit. */
export function declareImplicits(workspace: Workspace, reference: Reference): void {
  const enabled = isImplicitMode(workspace.state);
  if (reference.kind === "inductive")
    addObject(workspace, inductiveImplicitsKind, inductiveImplicits(workspace, reference, enabled));
  else if (enabled)
    addObject(workspace, implicitsKind, { ...automaticImplicits(workspace, reference), byDeclaration: true });
}

/** Makes these positions implicit, or else the automatic ones. */
export function setImplicits(workspace: Workspace, reference: Reference, positions?: readonly number[]): void {
  if (positions) checkPositions(workspace.scope(), reference, positions);
  const implicits = positions
    ? { reference, positions: positions.toSorted((a, b) => a - b) }
    : automaticImplicits(workspace, reference);
  addObject(workspace, implicitsKind, { ...implicits, byDeclaration: false });
}

function checkPositions(scope: Scope, reference: Reference, positions: readonly number[]): void {
  const count = exposeProducts(scope.context, typeOf(scope, reference)).binders.filter(({ value }) => !value).length;
  positions.forEach((position, index) => {
    if (positions.indexOf(position) !== index) throw new Refusal(`Position ${position} is given twice`);
    if (position >= 1 && position <= count) return;
    const name = shortestName(scope.workspace.state, reference);
    throw new Refusal(`Bad argument number ${position}: ${name} takes ${count} argument${count === 1 ? "" : "s"}`);
  });
}
