import {
  caseTypes,
  findInductive,
  instantiate,
  normalBetaIota,
  showMismatch,
  showTerm,
  typeOf,
} from "@bantam/elaborator";
import {
  type Application,
  type Case,
  checkCasePredicate,
  hasMetas,
  headNormalForm,
  isSubtype,
  substitute,
  type Term,
} from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import { checkedType, refusingKernelErrors } from "../goals/checking.ts";
import { type Goal, newGoal, refreshGoal, type Tactic } from "../goals/goal.ts";
import { type Hole, recordStep } from "../goals/journal.ts";
import { argument } from "../language/arguments.ts";
import { shownAs } from "../language/info.ts";

/** The term of a step does not have the type that its place needs. */
export class Misfit extends Refusal {}

/** Types a term from the outside in, opening a subgoal at each meta. */
class Refinement {
  readonly subgoals: Goal[] = [];
  readonly holes: Hole[] = [];
  private readonly goal: Goal;
  private readonly opened = new Set<number>();

  constructor(goal: Goal) {
    this.goal = goal;
  }

  check(term: Term, expected: Term): void {
    if (term.kind === "meta") this.open(term.id, expected);
    else this.expect(term, this.infer(term), expected);
  }

  /** A part without metas comes from the goal or from the elaborator, so it is known to be well typed. */
  private checkPart(term: Term, expected: Term): void {
    if (hasMetas(term)) this.check(term, expected);
    else this.expect(term, this.trustedType(term), expected);
  }

  private expect(term: Term, actual: Term, expected: Term): void {
    const { goal } = this;
    if (!isSubtype(goal.context, actual, expected)) throw new Misfit(() => showMismatch(goal, term, actual, expected));
  }

  private open(meta: number, type: Term): void {
    const { goal } = this;
    if (hasMetas(type)) throw new Refusal(() => `The subgoal ${showTerm(goal, type)} has a part that is not known`);
    if (this.opened.has(meta))
      throw new Refusal("An unknown term occurs twice in the proof, so it cannot be a subgoal");
    this.opened.add(meta);
    const subgoal = newGoal(goal, normalBetaIota(goal, type));
    this.subgoals.push(subgoal);
    this.holes.push({ meta, goal: subgoal.id });
  }

  private trustedType(term: Term): Term {
    return instantiate(this.goal, typeOf(this.goal, term));
  }

  private infer(term: Term): Term {
    if (term.kind === "application") return this.inferApplication(term);
    if (!hasMetas(term)) return this.trustedType(term);
    if (term.kind === "case") return this.inferCase(term);
    if (term.kind !== "cast")
      throw new Refusal(() => `The unknown parts of ${showTerm(this.goal, term)} cannot be subgoals`);
    checkedType(this.goal, term.type);
    this.check(term.term, term.type);
    return term.type;
  }

  private inferApplication({ head, args }: Application): Term {
    let type = this.infer(head);
    for (const argument of args) {
      const product = type.kind === "product" ? type : headNormalForm(this.goal.context, type);
      if (product.kind !== "product") {
        throw new Refusal(() => `A term of type ${showTerm(this.goal, product)} cannot be applied to an argument`);
      }
      this.checkPart(argument, product.domain);
      type = substitute(product.body, [argument]);
    }
    return type;
  }

  private inferCase({ scrutinee, predicate, branches }: Case): Term {
    const { goal } = this;
    const instance = findInductive(goal, this.infer(scrutinee));
    if (!instance) throw new Refusal(() => `The type of ${showTerm(goal, scrutinee)} is not inductive`);
    const predicateType = this.infer(predicate);
    refusingKernelErrors(goal, () => checkCasePredicate(goal.context, instance, scrutinee, predicate, predicateType));
    const types = caseTypes(goal, instance, predicate, predicateType, scrutinee);
    if (types.branches.length !== branches.length)
      throw new Refusal("The case analysis has a wrong number of branches");
    branches.forEach((branch, index) => this.checkPart(branch, types.branches[index]));
    return types.result;
  }
}

/**
 * The tactic that proves the goal by a term, which it checks. Each `freshMeta` in the term becomes a subgoal, from left
 * to right. Metas may lie under applications, cases and casts. One whose place does not give its type, such as the head
 * of an application, needs a cast.
 */
export function refine(term: Term): Tactic {
  const step: Tactic = (stale) => {
    const goal = refreshGoal(stale);
    const proof = instantiate(goal, term);
    const refinement = new Refinement(goal);
    refinement.check(proof, goal.conclusion);
    recordStep(goal, proof, refinement.holes);
    return refinement.subgoals;
  };
  return shownAs(hasMetas(term) ? "Refine" : "Exact", () => [argument.term(term)], step);
}

/**
 * The tactic that proves the goal by a term, unchecked until `Qed`. The caller compares its type with the conclusion.
 */
export function exact(term: Term): Tactic {
  const step: Tactic = (goal) => {
    recordStep(goal, term, []);
    return [];
  };
  return shownAs("Exact", () => [argument.term(term)], step);
}
