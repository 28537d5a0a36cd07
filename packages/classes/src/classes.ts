import {
  addObject,
  defineObjectKind,
  defineSlot,
  instantiate,
  PersistentMap,
  type Reference,
  type Scope,
  type State,
  type Term,
  type Workspace,
} from "@bantam/sdk";
import { isReference, referenceKey } from "@bantam/sdk/dialect";

export interface TypeClass {
  readonly reference: Reference;
  /** The only method of a class that is a definition. The search does not unfold such a class. */
  readonly method?: string | undefined;
}

const classes = defineSlot("type classes", PersistentMap.empty<string, TypeClass>());

export const classKind = defineObjectKind<TypeClass>({
  name: "type class",
  load: (workspace, data) => workspace.update(classes, (known) => known.set(referenceKey(data.reference), data)),
  discharge(data, section) {
    const reference = section.rename(data.reference);
    return reference && { ...data, reference };
  },
});

export function declareClass(workspace: Workspace, reference: Reference, method?: string): void {
  addObject(workspace, classKind, { reference, method });
}

export function findClass(state: State, head: Term): TypeClass | undefined {
  return isReference(head) ? state.get(classes).get(referenceKey(head)) : undefined;
}

export const allClasses = (state: State): TypeClass[] => state.get(classes).values();

/** The head of what a type ends in, as it is written. */
export function conclusionHead(scope: Scope, type: Term): Term {
  for (let rest = type; ; ) {
    if (rest.kind === "product" || rest.kind === "let" || rest.kind === "lambda") rest = rest.body;
    else if (rest.kind === "application") rest = rest.head;
    else if (rest.kind === "cast") rest = rest.term;
    else {
      const known = instantiate(scope, rest);
      if (known.kind === rest.kind) return known;
      rest = known;
    }
  }
}

/** The class that a type ends in. */
export function classOfType(scope: Scope, type: Term): TypeClass | undefined {
  const { state } = scope.workspace;
  return state.get(classes).size === 0 ? undefined : findClass(state, conclusionHead(scope, type));
}
