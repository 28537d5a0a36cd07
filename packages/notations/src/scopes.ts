// Notation scopes: which exist, which are open, and their keys and classes.
import {
  defineObjectKind,
  defineSlot,
  expectName,
  PersistentMap,
  Refusal,
  type Span,
  type State,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { boundScopes, scopeDelimiters } from "@bantam/sdk/dialect";
import { adviceOn } from "./advice.ts";

/** Each scope, with the key by which it is printed. */
const declared = defineSlot("notation scopes", PersistentMap.empty<string, string | undefined>());

/** The scopes that are open, each with the time of its opening. */
const opened = defineSlot<ReadonlyMap<string, number>>("open scopes", new Map());

/** Counts openings of scopes and declarations of notations: of two interpretations, the later hides the earlier. */
const clock = defineSlot("clock of notations", 0);

export function nextMoment(workspace: Workspace): number {
  workspace.update(clock, (time) => time + 1);
  return workspace.get(clock);
}

export const openedAt = (state: State, scope: string): number | undefined => state.get(opened).get(scope);

/** The latest first. */
export function openScopes(state: State): string[] {
  return [...state.get(opened)].sort(([, first], [, second]) => second - first).map(([scope]) => scope);
}

export const declaredScopes = (state: State): string[] => state.get(declared).keys();

const isDeclared = (state: State, scope: string): boolean => state.get(declared).has(scope);

export const delimiterOf = (state: State, scope: string): string | undefined => state.get(declared).get(scope);

export function scopeOfKey(state: State, key: string, span?: Span): string {
  const scope = state.get(scopeDelimiters).get(key);
  if (scope === undefined) throw new Refusal(`Unknown scope delimiting key ${key}.${adviceOn(state, `%${key}`)}`, span);
  return scope;
}

/** The scope that a command names, by its name or by its key. */
export function declaredScope(state: State, tree: Tree): string {
  const name = expectName(tree);
  const scope = isDeclared(state, name) ? name : state.get(scopeDelimiters).get(name);
  if (scope === undefined) throw new Refusal(`Scope ${name} is not declared.`, tree.span);
  return scope;
}

export function ensureScope(workspace: Workspace, scope: string): void {
  if (!isDeclared(workspace.state, scope)) workspace.update(declared, (known) => known.set(scope, undefined));
}

export type ScopeChange = { readonly scope: string; readonly isLocal?: boolean | undefined } & (
  | { readonly action: "declare" | "undelimit" }
  | { readonly action: "open" | "close"; readonly outlivesSection?: boolean | undefined }
  | { readonly action: "delimit"; readonly key: string }
  | { readonly action: "bind"; readonly classes: readonly string[] }
);

function describeScope(workspace: Workspace, change: ScopeChange): void {
  const { scope } = change;
  ensureScope(workspace, scope);
  if (change.action === "delimit") {
    workspace.update(declared, (known) => known.set(scope, change.key));
    workspace.update(scopeDelimiters, (known) => known.set(change.key, scope));
  } else if (change.action === "undelimit") {
    const key = delimiterOf(workspace.state, scope);
    workspace.update(declared, (known) => known.set(scope, undefined));
    if (key !== undefined) workspace.update(scopeDelimiters, (known) => known.delete(key));
  } else if (change.action === "bind")
    for (const name of change.classes)
      if (workspace.get(boundScopes).get(name) !== scope)
        workspace.update(boundScopes, (known) => known.set(name, scope));
}

export const scopeKind = defineObjectKind<ScopeChange>({
  name: "notation scope",
  // The functions of a module that is not imported still read their arguments in the scopes of their types.
  load: (workspace, change) =>
    change.action === "bind" ? describeScope(workspace, change) : ensureScope(workspace, change.scope),
  open(workspace, change) {
    if (change.action !== "open" && change.action !== "close") return describeScope(workspace, change);
    const scopes = new Map(workspace.get(opened));
    if (change.action === "open") scopes.set(change.scope, nextMoment(workspace));
    else scopes.delete(change.scope);
    workspace.set(opened, scopes);
  },
  discharge: (change) => ("outlivesSection" in change && change.outlivesSection ? change : undefined),
  isLocal: ({ isLocal }) => isLocal === true,
});
