import { type Binder, PersistentMap, type Reference, spine, stripCasts, type Term } from "@bantam/kernel";
import { addObject, defineObjectKind, defineSlot, Refusal, type State, type Workspace } from "@bantam/kernel/host";
import { shortestName } from "../names/table.ts";
import { splitLambdas } from "../terms/structure.ts";
import { isReference, referenceKey } from "./references.ts";

interface Structure {
  readonly inductive: Reference;
  /** One for each argument of the constructor, where it could be defined. */
  readonly projections: readonly (Reference | undefined)[];
}

/** One field of `constant := [binders](Build parameters … (c fieldArguments) …)`. */
interface CanonicalInstance {
  readonly constant: Reference;
  readonly binders: readonly Binder[];
  readonly parameters: readonly Term[];
  readonly fieldArguments: readonly Term[];
}

const structures = defineSlot("structures", PersistentMap.empty<string, Structure>());
const instances = defineSlot("canonical structures", PersistentMap.empty<string, CanonicalInstance>());

const instanceKey = (projection: Reference, head: Reference): string =>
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
    for (const [key, instance] of instancesOf(workspace.state, constant) ?? [])
      workspace.update(instances, (known) => (known.has(key) ? known : known.set(key, instance)));
  },
  discharge: (constant, section) => section.rename(constant),
});

function instancesOf(state: State, constant: Reference): [string, CanonicalInstance][] | undefined {
  const definition = constant.kind === "constant" ? state.environment.constant(constant.name).body : undefined;
  if (!definition) return undefined;
  const { binders, body } = splitLambdas(definition);
  const { head, args } = spine(stripCasts(body));
  if (head.kind !== "constructor") return undefined;
  const record = state.environment.inductive(head.inductive);
  const structure = state.get(structures).get(record.name);
  if (!structure || args.length !== record.parameterCount + structure.projections.length) return undefined;
  const parameters = args.slice(0, record.parameterCount);
  return structure.projections.flatMap((projection, position): [string, CanonicalInstance][] => {
    const field = spine(args[record.parameterCount + position]);
    if (!projection || !isReference(field.head)) return [];
    return [[instanceKey(projection, field.head), { constant, binders, parameters, fieldArguments: field.args }]];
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
  if (!instancesOf(workspace.state, constant))
    throw new Refusal(
      `${shortestName(workspace.state, constant)} is not a structure object: ` +
        "it should be a transparent definition whose body applies the constructor of a record to all its fields",
    );
  addObject(workspace, canonicalStructureKind, constant);
}

export function findCanonicalInstance(state: State, projection: Term, head: Term): CanonicalInstance | undefined {
  const known = state.get(instances);
  if (known.size === 0 || projection.kind !== "constant" || !isReference(head)) return undefined;
  return known.get(instanceKey(projection, head));
}
