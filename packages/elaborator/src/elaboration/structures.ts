import { apply, type Binder, PersistentMap, type Reference, spine, stripCasts, type Term } from "@bantam/kernel";
import { addObject, defineObjectKind, defineSlot, Refusal, type State, type Workspace } from "@bantam/kernel/host";
import { shortestName } from "../names/table.ts";
import { boundVariables, splitLambdas } from "../terms/structure.ts";
import { isReference, referenceKey } from "./references.ts";

interface Structure {
  readonly inductive: Reference;
  /** One for each argument of the constructor, where it could be defined. */
  readonly projections: readonly (Reference | undefined)[];
}

/** What a canonical structure `s` says of one field: for all `binders`, `(projection parameters (s binders))` is `field`. */
export interface FieldEquation {
  readonly binders: readonly Binder[];
  /** The arguments of the projection. */
  readonly projected: readonly Term[];
  readonly field: Term;
}

const structures = defineSlot("structures", PersistentMap.empty<string, Structure>());
const equations = defineSlot("canonical structures", PersistentMap.empty<string, FieldEquation>());

const equationKey = (projection: Reference, head: Reference): string =>
  `${referenceKey(projection)} ${referenceKey(head)}`;

export const structureKind = defineObjectKind<Structure>({
  name: "structure",
  load(workspace, structure) {
    workspace.update(structures, (known) => known.set(referenceKey(structure.inductive), structure));
  },
  discharge(structure, section) {
    const inductive = section.rename(structure.inductive);
    const projections = structure.projections.map((projection) => projection && section.rename(projection));
    return inductive && { inductive, projections };
  },
});

/** The first structure declared for a projection and a head stays the canonical one. */
export const canonicalStructureKind = defineObjectKind<Reference>({
  name: "canonical structure",
  open(workspace, constant) {
    for (const [key, equation] of equationsOf(workspace.state, constant) ?? [])
      workspace.update(equations, (known) => (known.has(key) ? known : known.set(key, equation)));
  },
  discharge: (constant, section) => section.rename(constant),
});

function equationsOf(state: State, constant: Reference): [string, FieldEquation][] | undefined {
  const definition = constant.kind === "constant" ? state.environment.constant(constant.name).body : undefined;
  if (!definition) return undefined;
  const { binders, body } = splitLambdas(definition);
  const { head, args } = spine(stripCasts(body));
  if (head.kind !== "constructor") return undefined;
  const record = state.environment.inductive(head.inductive);
  const structure = state.get(structures).get(record.name);
  if (!structure || args.length !== record.parameterCount + structure.projections.length) return undefined;
  const projected = [...args.slice(0, record.parameterCount), apply(constant, boundVariables(binders.length))];
  return structure.projections.flatMap((projection, position): [string, FieldEquation][] => {
    const field = args[record.parameterCount + position];
    const { head: name } = spine(field);
    return projection && isReference(name) ? [[equationKey(projection, name), { binders, projected, field }]] : [];
  });
}

export function declareStructure(
  workspace: Workspace,
  inductive: Reference,
  projections: readonly (Reference | undefined)[],
): void {
  addObject(workspace, structureKind, { inductive, projections });
}

export function declareCanonicalStructure(workspace: Workspace, constant: Reference): void {
  if (!equationsOf(workspace.state, constant))
    throw new Refusal(
      `${shortestName(workspace.state, constant)} is not a structure object: ` +
        "it should be a transparent definition whose body applies the constructor of a record to all its fields",
    );
  addObject(workspace, canonicalStructureKind, constant);
}

export function findFieldEquation(state: State, projection: Term, head: Term): FieldEquation | undefined {
  const known = state.get(equations);
  if (known.size === 0 || projection.kind !== "constant" || !isReference(head)) return undefined;
  return known.get(equationKey(projection, head));
}
