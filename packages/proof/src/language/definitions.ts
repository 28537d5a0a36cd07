import { elaborateTerm, embedTerm, type PolicyMark, policyMark } from "@bantam/elaborator";
import { PersistentMap } from "@bantam/kernel";
import {
  addObject,
  Deferred,
  defineObjectKind,
  defineSlot,
  Refusal,
  type Span,
  type State,
  type Workspace,
} from "@bantam/kernel/host";
import { childAt, isNode, nodeTree, normalName, relocated, type Tree } from "@bantam/syntax";

export interface Definition extends PolicyMark {
  readonly name: string;
  readonly body: Deferred<Tree>;
}

/** For each name, its definition or its full name. */
const definitions = defineSlot("tactic definitions", PersistentMap.empty<string, Definition | string>());

/** The library object of `Tactic Definition`. It holds where its module is imported, and ends with its section. */
export const tacticDefinitionKind = defineObjectKind<Definition>({
  name: "tactic definition",
  open: (workspace, definition) =>
    workspace.update(definitions, (known) => known.set(normalName(definition.name), definition)),
});

export function findDefinition(state: State, name: string): Definition | undefined {
  const known = state.get(definitions);
  const found = known.get(normalName(name));
  return typeof found === "string" ? (known.get(found) as Definition | undefined) : found;
}

/** Stores a body under its full name. One that was there is replaced for all its callers. */
export function setDefinition(workspace: Workspace, definition: Definition): void {
  workspace.update(definitions, (known) => known.set(definition.name, definition));
}

/** Lets shorter names stand for the full name of a definition. */
export function nameDefinition(workspace: Workspace, names: readonly string[], fullName: string): void {
  workspace.update(definitions, (known) => names.reduce((table, name) => table.set(name, fullName), known));
}

export function definitionNames(state: State): string[] {
  return state.get(definitions).keys();
}

/** `Tactic Definition` and `Meta Definition`. A body that is just a term gets its meaning here, and not at each use. */
export function defineTactic(workspace: Workspace, name: string, body: Tree, span?: Span): void {
  if (findDefinition(workspace.state, name)) {
    throw new Refusal(`There is already a Meta Definition or a Tactic Definition named ${name}`, span);
  }
  // A body's positions belong to the text that defined it, so a failure is located at the call instead.
  const fixed = isNode(body, "COMMAND")
    ? nodeTree("COMMAND", [embedTerm(elaborateTerm(workspace.scope(), childAt(body, 0)))])
    : relocated(body);
  addObject(workspace, tacticDefinitionKind, { name, body: Deferred.of(fixed), ...policyMark(workspace.state) });
}
