// Quick tests that spare search most of its hopeless unifications. None of them changes what succeeds.
import {
  type Context,
  hasExistentials,
  hasMetas,
  isConvertible,
  isSubtype,
  mayHaveRedex,
  spine,
  stripCasts,
  type Term,
} from "@bantam/kernel";
import type { Goal } from "../goals/goal.ts";

const SCREENED_DEPTH = 6;

/** The head of the weak head normal form, if unfolding definitions shows it without a look at any argument. */
function rigidHead(context: Context, term: Term): Term | undefined {
  let head = term;
  for (let given = 0; ; ) {
    switch (head.kind) {
      case "application":
        given += head.args.length;
        head = head.head;
        break;
      case "lambda":
        if (given-- === 0) return undefined;
        head = head.body;
        break;
      case "constant": {
        const constant = context.environment.findConstant(head.name);
        if (constant?.body === undefined) return constant && head;
        head = constant.body;
        break;
      }
      case "variable":
        return context.variable(head.name)?.value === undefined ? head : undefined;
      case "inductive":
      case "constructor":
      case "product":
      case "sort":
        return head;
      default:
        return undefined;
    }
  }
}

/**
 * A quick test that two terms are not convertible, and neither is a subtype of the other. It compares only what no
 * reduction can change, so `false` tells nothing.
 */
export function areApart(context: Context, a: Term, b: Term, depth = SCREENED_DEPTH): boolean {
  if (a.hash === b.hash || depth === 0) return false;
  const left = rigidHead(context, a);
  const right = left && rigidHead(context, b);
  if (!left || !right) return false;
  if (left.kind !== right.kind) return true;
  if (a.kind === "product" && b.kind === "product") {
    return areApart(context, a.domain, b.domain, depth - 1) || areApart(context, a.body, b.body, depth - 1);
  }
  if (left.kind === "sort" || left.kind === "product") return false;
  if (left.hash !== right.hash) return true;
  // The arguments of a definition say nothing of those of what it unfolds to.
  if (a.kind !== "application" || b.kind !== "application" || a.head !== left || b.head !== right) return false;
  if (a.args.length !== b.args.length) return true;
  for (let at = 0; at < a.args.length; at++) if (areApart(context, a.args[at], b.args[at], depth - 1)) return true;
  return false;
}

/** The loose indices of the pattern stand for metas. As in the unifier, a part that has one is compared as written. */
function mayMatch(context: Context, pattern: Term, target: Term, depth: number): boolean {
  if (pattern.range === 0) {
    if (areApart(context, pattern, target)) return false;
    return hasExistentials(pattern) || hasExistentials(target) || isSubtype(context, pattern, target);
  }
  if (pattern.kind !== "application" || depth === 0) return true;
  const bare = stripCasts(target);
  if (bare.kind !== "application") return bare.kind === "existential" || bare.kind === "let" || bare.kind === "lambda";
  if (bare.head.kind === "existential" || pattern.head.kind === "existential") return true;
  if (bare.head.kind === "cast" || bare.args.length !== pattern.args.length) return true;
  let fits = mayMatch(context, pattern.head, bare.head, depth - 1);
  for (let at = 0; fits && at < bare.args.length; at++)
    fits = mayMatch(context, pattern.args[at], bare.args[at], depth - 1);
  return fits;
}

/** A quick test of whether a lemma of this type may apply to the goal. Only `false` is certain. */
export function mayConclude({ context, conclusion }: Goal, type: Term, mayUnfold = false): boolean {
  let pattern = type;
  while (pattern.kind === "product") pattern = pattern.body;
  if (mayUnfold || hasExistentials(type)) return !areApart(context, pattern, conclusion);
  if (mayHaveRedex(pattern) || pattern.kind === "let" || spine(pattern).head.kind === "bound") return true;
  return mayMatch(context, pattern, conclusion, SCREENED_DEPTH);
}

/** A pure function's memo, by the body of a definition. */
const keysOfBodies = new WeakMap<Term, number | undefined>();

/** A number that two convertible functions share, if unfolding shows one without a look at any argument. */
function functionKey(context: Context, head: Term): number | undefined {
  if (head.kind === "inductive" || head.kind === "constructor") return head.hash;
  if (head.kind === "variable") return context.variable(head.name)?.value ? undefined : head.hash;
  if (head.kind !== "constant") return undefined;
  const { body } = context.environment.constant(head.name);
  if (!body) return head.hash;
  if (!keysOfBodies.has(body)) {
    let inner = body;
    while (inner.kind === "lambda") inner = inner.body;
    const { head: called, args } = spine(inner);
    const passesOn = args.every(({ kind }) => kind === "bound");
    if (called.kind === "fix") keysOfBodies.set(body, passesOn && called.range === 0 ? called.hash : undefined);
    else keysOfBodies.set(body, called.kind !== "constant" || passesOn ? functionKey(context, called) : undefined);
  }
  return keysOfBodies.get(body);
}

/** A quick test of whether a term may be an instance of a pattern, when nothing is unfolded. Only `false` is certain. */
export function instanceScreen(context: Context, pattern: Term): (term: Term) => boolean {
  if (pattern.kind !== "application" || !hasMetas(pattern) || hasMetas(pattern.head)) return () => true;
  const key = functionKey(context, pattern.head);
  const count = pattern.args.length;
  // A function that is not obviously another is compared once, however often it occurs.
  const compared = new Map<Term, boolean>();
  return (term) => {
    if (term.kind !== "application") return term.kind === "lambda";
    const { head, args } = term;
    if (head.hash === pattern.head.hash || hasExistentials(head) || hasExistentials(pattern.head)) return true;
    if (args.length < count) return false;
    const other = args.length === count || head.kind !== "constant" ? functionKey(context, head) : undefined;
    if (key !== undefined && other !== undefined) return key === other;
    if (args.length > count) return true;
    if (!compared.has(head)) compared.set(head, isConvertible(context, pattern.head, head));
    return compared.get(head) as boolean;
  };
}
