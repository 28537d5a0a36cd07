import { showTerm } from "@bantam/elaborator";
import { apply, hasMetas, makeCase, makeCast, spine, stripCasts, type Term } from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import type { Tactic } from "../goals/goal.ts";
import { refine } from "../steps/refine.ts";
import type { Clause } from "./clause.ts";

/** Casts the metas whose place does not tell their type: heads of applications, scrutinees and predicates. */
function withCasts(clause: Clause, term: Term, needsType: boolean): Term {
  if (!hasMetas(term)) return term;
  const bare = stripCasts(term);
  const annotate = (part: Term): Term => withCasts(clause, part, true);
  const visit = (part: Term): Term => withCasts(clause, part, false);
  switch (bare.kind) {
    case "meta":
      return needsType && bare === term ? makeCast(bare, clause.typeOfMeta(bare.id)) : term;
    case "application":
      return apply(annotate(bare.head), bare.args.map(visit));
    case "case":
      return makeCase({
        ...bare,
        predicate: annotate(bare.predicate),
        scrutinee: annotate(bare.scrutinee),
        branches: bare.branches.map(visit),
      });
    default:
      return term;
  }
}

function explainUnknowns(clause: Clause, refusal: Refusal): string {
  const unknown = clause.dependentMetas();
  if (unknown.length === 0) return refusal.message;
  const { scope } = clause;
  const names = unknown.map(
    (meta) => clause.nameOf(meta) ?? `a term of type ${showTerm(scope, clause.typeOfMeta(meta))}`,
  );
  const lemma = showTerm(scope, spine(clause.term).head);
  return `The goal does not determine ${names.join(", ")} in ${lemma}. Give ${unknown.length > 1 ? "them" : "it"} after "with", or use EApply.`;
}

/** Proves the goal by the clause's term. Its unsolved metas become the subgoals. */
export function refineClause(clause: Clause): Tactic {
  return (goal) =>
    goal.workspace.attempt(
      () => refine(withCasts(clause, clause.term, false))(goal),
      (refusal) => {
        throw new Refusal(() => explainUnknowns(clause, refusal));
      },
    );
}

export interface ApplicationOptions {
  /** Whether the predicate may ignore arguments that the goal does not mention. */
  readonly elimination?: boolean;
  /** Whether what the goal does not determine becomes an existential. */
  readonly existentials?: boolean;
}

/** Unifies the clause with the goal, and leaves its premises. */
export function applyClause(clause: Clause, options: ApplicationOptions = {}): Tactic {
  return (goal) => {
    const resolved = clause.resolve(goal, { elimination: options.elimination ?? false });
    return refineClause(options.existentials ? resolved.withExistentials() : resolved)(goal);
  };
}
