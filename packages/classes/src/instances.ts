// An instance is a hint of the database `typeclass_instances` that, unlike other hints, may outlive its section.
import {
  addObject,
  defineObjectKind,
  globalBaseName,
  type Hint,
  headSymbol,
  occursBound,
  type Reference,
  Refusal,
  type Scope,
  sectionDepth,
  showTerm,
  type Span,
  type Term,
  typeOf,
  type Workspace,
} from "@bantam/sdk";
import { enterHints, type Locality } from "@bantam/sdk/dialect";
import { classOfType } from "./classes.ts";

export const INSTANCES = "typeclass_instances";

export interface InstanceOptions {
  /** The lower, the sooner it is tried. By default, the number of its premises. */
  readonly priority?: number | undefined;
  /** By default it is local in a section, and global outside. */
  readonly locality?: Locality | undefined;
  readonly span?: Span | undefined;
}

interface Instance {
  readonly reference: Reference;
  readonly priority: number | undefined;
  readonly locality: Locality;
  readonly hint: Hint;
}

export function countPremises(type: Term): number {
  let count = 0;
  for (let rest = type; rest.kind === "product" || rest.kind === "let"; rest = rest.body)
    if (rest.kind === "product" && !occursBound(rest.body, 0)) count++;
  return count;
}

function hintFor(scope: Scope, term: Reference, priority: number | undefined): Hint {
  const type = typeOf(scope, term);
  return {
    name: globalBaseName(scope, term) ?? "",
    priority: priority ?? countPremises(type),
    head: headSymbol(type) ?? "",
    shape: undefined,
    action: { kind: type.kind === "product" ? "apply" : "exact", term, type },
  };
}

export const instanceKind = defineObjectKind<Instance>({
  name: "instance",
  load: (workspace, { locality, hint }) =>
    locality === "global" ? enterHints(workspace, INSTANCES, [hint]) : undefined,
  open: (workspace, { locality, hint }) =>
    locality === "global" ? undefined : enterHints(workspace, INSTANCES, [hint]),
  discharge(data, section, workspace) {
    const reference = data.locality === "local" ? undefined : section.rename(data.reference);
    return reference && { ...data, reference, hint: hintFor(workspace.scope(), reference, data.priority) };
  },
  isLocal: ({ locality }) => locality === "local",
});

export function declareInstance(workspace: Workspace, reference: Reference, options: InstanceOptions = {}): void {
  const scope = workspace.scope();
  const type = typeOf(scope, reference);
  if (!classOfType(scope, type))
    throw new Refusal(
      `${showTerm(scope, reference)} cannot be an instance: its type ${showTerm(scope, type)} does not end in a class.`,
      options.span,
    );
  const { priority, locality = sectionDepth(workspace.state) > 0 ? "local" : "global" } = options;
  addObject(workspace, instanceKind, { reference, priority, locality, hint: hintFor(scope, reference, priority) });
}
