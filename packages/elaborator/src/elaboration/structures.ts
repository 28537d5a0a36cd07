import {
  apply,
  type Binder,
  Context,
  headNormalForm,
  makeConstant,
  PersistentMap,
  type Reference,
  spine,
  stripCasts,
  type Term,
} from "@bantam/kernel";
import { addObject, defineObjectKind, defineSlot, Refusal, type State, type Workspace } from "@bantam/kernel/host";
import { shortestName } from "../names/table.ts";
import { definitionOf } from "../reduction/opacity.ts";
import { boundVariables, splitLambdas } from "../terms/structure.ts";
import { isReference, referenceKey } from "./references.ts";
import { infersSimply } from "./simple-inference.ts";

export interface Structure {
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

/** By their types, and by their projections. */
const structures = defineSlot("structures", PersistentMap.empty<string, Structure>());
const equations = defineSlot("canonical structures", PersistentMap.empty<string, FieldEquation>());

/** A field that is a variable of its structure serves where no other does. */
const ANY_HEAD = "_";

function headKey(head: Term): string | undefined {
  if (isReference(head)) return referenceKey(head);
  if (head.kind === "sort") return `<${head.sort.family}>`;
  return head.kind === "product" ? "->" : undefined;
}

const equationKey = (projection: Reference, head: string): string => `${referenceKey(projection)} ${head}`;

export const structureKind = defineObjectKind<Structure>({
  name: "structure",
  load(workspace, structure) {
    const keys = [structure.inductive, ...structure.projections].flatMap((part) => (part ? referenceKey(part) : []));
    workspace.update(structures, (known) => keys.reduce((all, key) => all.set(key, structure), known));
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
  const definition = definitionOf(Context.of(state.environment), constant);
  if (!definition) return undefined;
  const { binders, body } = splitLambdas(definition);
  const { head, args } = spine(headNormalForm(Context.of(state.environment).pushAll(binders), body));
  if (head.kind !== "constructor") return undefined;
  const record = state.environment.inductive(head.inductive);
  const structure = state.get(structures).get(record.name);
  if (!structure || args.length !== record.parameterCount + structure.projections.length) return undefined;
  const projected = [...args.slice(0, record.parameterCount), apply(constant, boundVariables(binders.length))];
  return structure.projections.flatMap((projection, position): [string, FieldEquation][] => {
    const field = args[record.parameterCount + position];
    const key = field.kind === "bound" ? ANY_HEAD : headKey(spine(field).head);
    return projection && key ? [[equationKey(projection, key), { binders, projected, field }]] : [];
  });
}

export function declareStructure(
  workspace: Workspace,
  inductive: Reference,
  projections: readonly (Reference | undefined)[],
): void {
  addObject(workspace, structureKind, { inductive, projections });
}

export function findStructure(state: State, inductive: string): Structure | undefined {
  return state.get(structures).get(inductive);
}

export function structureOfProjection(state: State, projection: Term): Structure | undefined {
  return projection.kind === "constant" ? state.get(structures).get(projection.name) : undefined;
}

function isWrittenOut({ environment }: Workspace, constant: Reference): boolean {
  const body = constant.kind === "constant" ? environment.constant(constant.name).body : undefined;
  return body !== undefined && spine(stripCasts(splitLambdas(body).body)).head.kind === "constructor";
}

export function declareCanonicalStructure(workspace: Workspace, constant: Reference): void {
  if (
    !equationsOf(workspace.state, constant) ||
    (infersSimply(workspace.scope()) && !isWrittenOut(workspace, constant))
  )
    throw new Refusal(
      `${shortestName(workspace.state, constant)} is not a structure object: ` +
        "it should be a transparent definition whose body applies the constructor of a record to all its fields",
    );
  addObject(workspace, canonicalStructureKind, constant);
}

/** The canonical value of a projection that starts with `head`; without a head, the one that fits anything. */
export function findFieldEquation(state: State, projection: Term, head: Term | undefined): FieldEquation | undefined {
  const known = state.get(equations);
  if (known.size === 0 || projection.kind !== "constant") return undefined;
  const key = head ? headKey(head) : ANY_HEAD;
  return key === undefined ? undefined : known.get(equationKey(projection, key));
}

/** Every canonical value, for listing. */
export function canonicalFields(state: State): { projection: Term; value: Term; structure: Term }[] {
  return state
    .get(equations)
    .entries()
    .map(([key, { field, projected }]) => ({
      projection: makeConstant(key.split(" ")[0]),
      value: spine(field).head,
      structure: spine(projected[projected.length - 1]).head,
    }));
}
