import type { Context } from "./context.ts";
import type { SortFamily, Term } from "./term.ts";

/** The rule that failed and the terms involved. The layers above put it into words. */
export type Problem =
  | { rule: "unbound-index"; index: number }
  | { rule: "unbound-variable"; name: string }
  | { rule: "unbound-global"; name: string }
  | { rule: "already-declared"; name: string }
  | { rule: "hole"; term: Term }
  | { rule: "not-a-type"; term: Term; type: Term }
  | { rule: "type-mismatch"; term: Term; actual: Term; expected: Term }
  | { rule: "not-a-function"; head: Term; type: Term; argument: Term }
  | { rule: "argument-mismatch"; head: Term; position: number; argument: Term; actual: Term; expected: Term }
  | { rule: "case-not-inductive"; term: Term; type: Term }
  | { rule: "case-wrong-inductive"; term: Term; type: Term; expected: string }
  | { rule: "case-predicate"; inductive: string; scrutinee: Term; predicate: Term; type: Term }
  | {
      rule: "case-elimination";
      inductive: string;
      scrutinee: Term;
      predicate: Term;
      sort: SortFamily;
      allowed: readonly SortFamily[];
    }
  | { rule: "case-branch-count"; inductive: string; expected: number; actual: number }
  | { rule: "case-branch"; constructorName: string; branch: Term; actual: Term; expected: Term }
  | { rule: "recursive-body"; name: string | undefined; body: Term; actual: Term; expected: Term }
  | { rule: "guard"; name: string | undefined; fault: GuardFault; term: Term }
  /** `name` is the type or constructor at fault. */
  | { rule: "inductive"; name: string; fault: InductiveFault; term: Term }
  | { rule: "universe-inconsistency" }
  | { rule: "section"; fault: "none-open" | "still-open" }
  /** A library cannot export a global that uses a variable declared outside every section. */
  | { rule: "depends-on-variable"; name: string; variable: string };

export type GuardFault =
  // Of a fixpoint
  | "too-few-abstractions"
  | "not-inductive"
  | "too-few-arguments"
  | "not-smaller"
  // Of a co-fixpoint
  | "not-coinductive"
  | "unguarded"
  | "nested-call"
  | "call-in-type"
  | "call-in-non-recursive-argument"
  | "call-in-scrutinee";

export type InductiveFault =
  | "empty-block"
  | "not-an-arity"
  | "bad-conclusion"
  | "not-positive"
  | "parameters-differ"
  | "occurs-in-index"
  | "too-large";

export class KernelError extends Error {
  constructor(
    readonly problem: Problem,
    /** Where the terms of the problem make sense. */
    readonly context?: Context,
  ) {
    super(problem.rule);
  }
}
