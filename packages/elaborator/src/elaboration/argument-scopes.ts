// The notation scope in which each argument of a global is read.
import { betaApply, PersistentMap, type Reference, spine, substitute, type Term } from "@bantam/kernel";
import { defineSlot, type State } from "@bantam/kernel/host";
import { AUTOMATIC_SCOPE, argumentsOf } from "./arguments.ts";
import { isReference, referenceKey } from "./references.ts";

type Scopes = readonly (string | undefined)[];

/** What `Bind Scope` has declared: for `Sortclass`, `Funclass` or the key of a reference, the name of a scope. */
export const boundScopes = defineSlot("bound scopes", PersistentMap.empty<string, string>());

/** What `Delimit Scope` has declared: for a key such as `nat`, the name of a scope. */
export const scopeDelimiters = defineSlot("scope delimiters", PersistentMap.empty<string, string>());

/** Reduces at the head without unfolding: a type that has a name of its own may have a scope of its own. */
function withoutRedex(type: Term): Term {
  for (let current = type; ; ) {
    if (current.kind === "cast") current = current.term;
    else if (current.kind === "let") current = substitute(current.body, [current.value]);
    else if (current.kind === "application" && current.head.kind === "lambda")
      current = betaApply(current.head, current.args);
    else return current;
  }
}

/** The key of a type in `boundScopes`. */
export function scopeClassOf(type: Term): string | undefined {
  const { head } = spine(withoutRedex(type));
  if (head.kind === "sort") return "Sortclass";
  if (head.kind === "product") return "Funclass";
  return isReference(head) ? referenceKey(head) : undefined;
}

export function scopeOfType(state: State, type: Term): string | undefined {
  const key = scopeClassOf(type);
  return key === undefined ? undefined : state.get(boundScopes).get(key);
}

/** A pure function's memo, for each table of bindings and each type. */
const known = new WeakMap<object, WeakMap<Term, Scopes>>();

export function scopesOfType(state: State, type: Term): Scopes {
  const bindings = state.get(boundScopes);
  let memo = known.get(bindings);
  if (!memo) known.set(bindings, (memo = new WeakMap()));
  const found = memo.get(type);
  if (found) return found;
  const scopes: (string | undefined)[] = [];
  for (let rest = withoutRedex(type); rest.kind === "product"; rest = withoutRedex(rest.body))
    scopes.push(scopeOfType(state, rest.domain));
  memo.set(type, scopes);
  return scopes;
}

/** The scope of each argument: the one given by `Arguments`, or else the one that is bound to its type. */
export function argumentScopes(state: State, reference: Reference): Scopes {
  const { scopes } = argumentsOf(state, reference);
  if (scopes && !scopes.includes(AUTOMATIC_SCOPE)) return scopes;
  const { environment } = state;
  const type =
    reference.kind === "variable"
      ? environment.hypotheses.find(reference.name)?.type
      : environment.typeOfGlobal(reference);
  const automatic = type ? scopesOfType(state, type) : [];
  return scopes?.map((scope, index) => (scope === AUTOMATIC_SCOPE ? automatic[index] : scope)) ?? automatic;
}
