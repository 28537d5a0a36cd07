// Dyckhoff's contraction-free calculus. Every rule makes the sequent smaller, so the search needs no check for loops.
import { findCountermodel } from "./countermodels.ts";
import {
  abstraction,
  analysis,
  application,
  assumption,
  construction,
  type Derivation,
  given,
  withLemma,
} from "./derivations.ts";
import { contains, type Formula, type Formulas, type Implication, type Sum } from "./formulas.ts";
import type { Sequent } from "./sequent.ts";

/** The hypotheses of a branch. Whatever is `known` follows from its atoms and from the three lists. */
interface Knowledge {
  readonly known: bigint;
  /** Implications whose premise is not known yet. */
  readonly waiting: readonly Implication[];
  /** Those of them whose premise is an implication itself, and which this branch has not tried yet. */
  readonly nested: readonly Implication[];
  /** Conjunctions, disjunctions and absurdities that have not been taken apart. */
  readonly sums: readonly Sum[];
}

/** A formula to add to the hypotheses, with its proof unless a binder gives it. */
type Fact = readonly [Formula, Derivation?];

/** The steps granted to a search for a classical countermodel, before each choice that may have to be undone. */
const PRUNING_EFFORT = 1000;

export function findDerivation(
  { formulas, assumptions, conclusion }: Sequent,
  poll: () => void,
): Derivation | undefined {
  const nothing = { known: 0n, waiting: [], nested: [], sums: [] };
  const facts = [...assumptions.keys()].map((formula): Fact => [formula]);
  return new Search(formulas, poll).assuming(nothing, facts, conclusion);
}

/** A proof by introductions of sums alone. */
function proveDirectly(known: bigint, goal: Formula): Derivation | undefined {
  if (contains(known, goal)) return assumption(goal);
  if (goal.kind === "sum") return construct(goal, (part) => proveDirectly(known, part));
  const proof = goal.kind === "atom" ? goal.trivialProof() : undefined;
  return proof && given(proof);
}

/** Builds a sum by the first of its cases whose parts can all be proved. */
function construct(goal: Sum, prove: (part: Formula) => Derivation | undefined): Derivation | undefined {
  for (const [index, parts] of goal.cases.entries()) {
    const proofs: Derivation[] = [];
    for (const part of parts) {
      const proof = prove(part);
      if (!proof) break;
      proofs.push(proof);
    }
    if (proofs.length === parts.length) return construction(goal, index, proofs);
  }
  return undefined;
}

class Search {
  private readonly formulas: Formulas;
  private readonly poll: () => void;
  /** The outcome of each choice made so far, by goal and by known formulas. */
  private readonly outcomes = new Map<Formula, Map<bigint, Derivation | undefined>>();

  constructor(formulas: Formulas, poll: () => void) {
    this.formulas = formulas;
    this.poll = poll;
  }

  /** Adds facts with all that follows from them without a case analysis or a choice, and proves the goal. */
  assuming(before: Knowledge, facts: readonly Fact[], goal: Formula): Derivation | undefined {
    let { known, waiting, nested, sums } = before;
    const queue = [...facts];
    const lemmas: [Formula, Derivation][] = [];
    for (const [formula, proof] of queue) {
      if (contains(known, formula)) continue;
      known |= formula.bit;
      if (proof) lemmas.push([formula, proof]);
      for (const ready of waiting)
        if (ready.premise === formula) queue.push([ready.conclusion, application(ready, assumption(formula))]);
      if (formula.kind === "sum") sums = [...sums, formula];
      if (formula.kind !== "implication") continue;
      const premise = proveDirectly(known, formula.premise);
      if (premise) {
        queue.push([formula.conclusion, application(formula, premise)]);
        continue;
      }
      waiting = [...waiting, formula];
      if (formula.premise.kind === "implication") nested = [...nested, formula];
      if (formula.premise.kind === "sum") queue.push(...this.curry(formula, formula.premise));
    }
    const body = this.prove({ known, waiting, nested, sums }, goal);
    return body && lemmas.reduceRight((rest, [formula, proof]) => withLemma(formula, proof, rest), body);
  }

  /** From `A/\B->C` comes `A->B->C`; from `A\/B->C` come `A->C` and `B->C`. */
  private curry(implication: Implication, premise: Sum): Fact[] {
    return premise.cases.map((parts, index) => [
      parts.reduceRight((rest, part) => this.formulas.implication(part, rest), implication.conclusion),
      abstraction(parts, application(implication, construction(premise, index, parts.map(assumption)))),
    ]);
  }

  /** The invertible rules, those that do not branch first. */
  private prove(knowledge: Knowledge, goal: Formula): Derivation | undefined {
    this.poll();
    const direct = proveDirectly(knowledge.known, goal);
    if (direct) return direct;
    const sum = nextSum(knowledge, goal);
    if (sum && sum.cases.length <= 1) return this.analyse(knowledge, sum, goal);
    if (goal.kind === "implication") {
      const body = this.assuming(knowledge, [[goal.premise]], goal.conclusion);
      return body && abstraction([goal.premise], body);
    }
    if (goal.kind === "sum" && goal.cases.length === 1) return construct(goal, (part) => this.prove(knowledge, part));
    return sum ? this.analyse(knowledge, sum, goal) : this.chooseOnce(knowledge, goal);
  }

  private analyse(knowledge: Knowledge, sum: Sum, goal: Formula): Derivation | undefined {
    const rest = { ...knowledge, sums: knowledge.sums.filter((other) => other !== sum) };
    const branches: Derivation[] = [];
    for (const parts of sum.cases) {
      const facts = parts.map((part): Fact => [part]);
      const branch = this.assuming(rest, facts, goal);
      // A branch that needs nothing of its case proves the goal outright, and spares the other cases.
      if (!branch || (branch.uses & ~knowledge.known) === 0n) return branch;
      branches.push(abstraction(parts, branch));
    }
    return analysis(sum, goal, branches);
  }

  private chooseOnce(knowledge: Knowledge, goal: Formula): Derivation | undefined {
    const outcomes = this.outcomes.get(goal) ?? new Map<bigint, Derivation | undefined>();
    this.outcomes.set(goal, outcomes);
    if (!outcomes.has(knowledge.known)) outcomes.set(knowledge.known, this.choose(knowledge, goal));
    return outcomes.get(knowledge.known);
  }

  /** The two rules that may lose a proof: to pick a side of a disjunction, and to use a hypothesis `(A->B)->C`. */
  private choose(knowledge: Knowledge, goal: Formula): Derivation | undefined {
    const { known } = knowledge;
    const nested = knowledge.nested.filter(({ conclusion }) => !contains(known, conclusion));
    if (nested.length > 1) {
      const truths = this.formulas.all.filter((formula) => contains(known, formula));
      if (findCountermodel(truths, goal, PRUNING_EFFORT).kind === "found") return undefined;
    }
    const side = goal.kind === "sum" ? construct(goal, (part) => this.prove(knowledge, part)) : undefined;
    if (side) return side;
    for (const hypothesis of nested) {
      const rest = { ...knowledge, nested: nested.filter((other) => other !== hypothesis) };
      const premise = this.provePremise(rest, hypothesis);
      // `C` is at least as strong as the hypothesis, so there is no need to come back.
      if (premise) return this.assuming(rest, [[hypothesis.conclusion, application(hypothesis, premise)]], goal);
    }
    return undefined;
  }

  /** To prove `A->B`, all that is needed of `(A->B)->C` is `B->C`. */
  private provePremise(rest: Knowledge, hypothesis: Implication): Derivation | undefined {
    const { premise, conclusion } = hypothesis;
    if (premise.kind !== "implication") return undefined;
    const constant = abstraction([premise.premise], assumption(premise.conclusion));
    const weaker = abstraction([premise.conclusion], application(hypothesis, constant));
    return this.assuming(rest, [[this.formulas.implication(premise.conclusion, conclusion), weaker]], premise);
  }
}

/** Of the sums that can be analysed in a goal of this sort and that tell something new, one with the fewest cases. */
function nextSum({ known, sums }: Knowledge, goal: Formula): Sum | undefined {
  let best: Sum | undefined;
  for (const sum of sums) {
    if (sum.cases.length === 0) return sum;
    if (best && best.cases.length <= sum.cases.length) continue;
    const isSpent = sum.cases.some((parts) => parts.every((part) => contains(known, part)));
    if (!isSpent && sum.instance.inductive.eliminations.includes(goal.sort)) best = sum;
  }
  return best;
}
