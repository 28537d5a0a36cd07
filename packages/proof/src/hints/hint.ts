import {
  hnf,
  instantiate,
  normalBetaIota,
  type Pattern,
  patternHead,
  type PolicyMark,
  showTerm,
  typeOf,
} from "@bantam/elaborator";
import { occursBound, stripCasts, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import type { Tree } from "@bantam/syntax";
import { Clause } from "../clauses/clause.ts";
import { usualLeeway } from "../clauses/leeway.ts";
import { type HintShape, shapeOfPattern, shapeOfTerm, symbolOf } from "./shape.ts";

/** What `Auto` does to use a hint. */
export type HintAction =
  | {
      readonly kind: "exact" | "apply" | "eapply" | "immediate";
      readonly term: Term;
      readonly type: Term;
      /** How many leading arguments were holes. For those whose type is a class, an instance is looked for. */
      readonly holes?: number;
    }
  | { readonly kind: "unfold"; readonly reference: Term }
  | {
      readonly kind: "extern";
      readonly pattern: Pattern;
      readonly tactic: Tree;
      readonly policies?: string;
      /** The names by which the tactic knows the variables of the pattern, if not by their numbers. */
      readonly names?: readonly string[];
    };

/** An entry in a database of `Auto`, as plain data. A hint of a lower priority is tried first. */
export interface Hint {
  readonly name: string;
  readonly priority: number;
  readonly head: string;
  readonly shape: HintShape;
  readonly action: HintAction;
}

/** The head of the hints that are tried on every goal. */
export const ANY_HEAD = "";

/** The lemma that a hint uses, or the constant that it unfolds. */
export function termOfHint({ action }: Hint): Term | undefined {
  if (action.kind === "extern") return undefined;
  return action.kind === "unfold" ? action.reference : action.term;
}

function headOfConclusion(type: Term, entersCases: boolean): string | undefined {
  for (let term = type; ; ) {
    if (term.kind === "product" || term.kind === "let") term = term.body;
    else if (term.kind === "application") term = term.head;
    else if (term.kind === "cast") term = term.term;
    else if (term.kind === "case" && entersCases) term = term.scrutinee;
    else return symbolOf(term);
  }
}

/** The key under which the hints for a conclusion are filed: the name at its head, if it has one. */
export function headSymbol(type: Term): string | undefined {
  return headOfConclusion(type, false);
}

function countPremises(type: Term): number {
  let count = 0;
  for (let rest = type; rest.kind === "product"; rest = rest.body) count += occursBound(rest.body, 0) ? 0 : 1;
  return count;
}

export function exactHint(name: string, term: Term, type: Term): Hint | undefined {
  const head = stripCasts(type).kind === "product" ? undefined : headSymbol(type);
  return head === undefined
    ? undefined
    : { name, priority: 0, head, shape: undefined, action: { kind: "exact", term, type } };
}

/**
 * The hint that applies a lemma, or `undefined` unless its type is a product that ends in a name at its head. Its
 * priority is the number of subgoals and existential variables that it makes.
 */
export function applyHint(
  scope: Scope,
  name: string,
  term: Term,
  stated: Term,
  options = { existentials: true },
): Hint | undefined {
  const unfolded = hnf(scope, instantiate(scope, stated));
  if (unfolded.kind !== "product") return undefined;
  const type = usualLeeway(scope) ? normalBetaIota(scope, unfolded) : unfolded;
  const clause = Clause.of(scope, term, type);
  const head = headOfConclusion(clause.rawConclusion, true);
  if (head === undefined) return undefined;
  const missing = options.existentials ? clause.missingMetas().length : 0;
  const action: HintAction = { kind: missing > 0 ? "eapply" : "apply", term, type };
  return { name, priority: countPremises(type) + missing, head, shape: shapeOfTerm(clause.rawConclusion), action };
}

function unusable(scope: Scope, term: Term): Refusal {
  return new Refusal(`${showTerm(scope, term)} cannot be a hint: the head of its conclusion is not a constant`);
}

/** The hints that `Hints Resolve` makes of a lemma. It refuses a lemma that gives none. */
export function resolveHints(scope: Scope, name: string, term: Term, type: Term = typeOf(scope, term)): Hint[] {
  const hints = [exactHint(name, term, type), applyHint(scope, name, term, type)].filter((hint) => hint !== undefined);
  if (hints.length === 0) throw unusable(scope, term);
  return hints;
}

/** The hint that `Hints Immediate` makes of a lemma. */
export function immediateHint(scope: Scope, name: string, term: Term): Hint {
  const type = hnf(scope, typeOf(scope, term));
  const head = headSymbol(type);
  if (head === undefined) throw unusable(scope, term);
  const shape = shapeOfTerm(Clause.of(scope, term, type).rawConclusion);
  return { name, priority: 1, head, shape, action: { kind: "immediate", term, type } };
}

/** The hint that `Hints Unfold` makes of a constant. */
export function unfoldHint(name: string, reference: Term): Hint {
  const head = symbolOf(reference);
  if (head === undefined) throw new Refusal(`The hint ${name} must unfold a constant`);
  return { name, priority: 4, head, shape: undefined, action: { kind: "unfold", reference } };
}

/** The hint of `Extern`: it runs a tactic on the goals that match a pattern. */
export function externHint(name: string, priority: number, pattern: Pattern, tactic: Tree, mark?: PolicyMark): Hint {
  const reference = patternHead(pattern);
  const head = reference && symbolOf(reference);
  if (head === undefined) throw new Refusal(`The pattern of the hint ${name} must have a constant at its head`);
  return { name, priority, head, shape: shapeOfPattern(pattern), action: { kind: "extern", pattern, tactic, ...mark } };
}
