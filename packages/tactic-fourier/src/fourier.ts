import {
  defineSlot,
  exact,
  freshName,
  type Goal,
  hypotheses,
  instantiate,
  introduce,
  lambdaOverVariables,
  makeVariable,
  mustStayNarrow,
  type OptionDefinition,
  Refusal,
  sortFamilyOf,
  stripCasts,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { describeFailure, findContradiction } from "./contradiction.ts";
import { type Fact, factsOf, readProposition } from "./facts.ts";
import { call, type Fragment } from "./vocabulary.ts";

const isAlwaysExtended = defineSlot("Fourier Extended", false);

export const extendedOption: OptionDefinition = {
  kind: "flag",
  name: "Fourier Extended",
  description: "extended Fourier",
  slot: isAlwaysExtended,
};

const FROM_FALSE = { Prop: "False_ind", Set: "False_rec", Type: "False_rect" } as const;

const unusedName = ({ context }: Goal, name = "H"): string =>
  freshName(name, (candidate) => context.variable(candidate) !== undefined);

/** Proves comparisons from the hypotheses of a goal, by refuting their negations. */
class Prover {
  private readonly facts: readonly Fact[];

  constructor(
    private readonly goal: Goal,
    private readonly fragment: Fragment,
  ) {
    this.facts = hypotheses(goal).flatMap(({ name, type }) =>
      factsOf(goal, fragment, instantiate(goal, type), makeVariable(name)),
    );
  }

  prove(claim: Term): Term {
    const { goal } = this;
    const { word, args } = readProposition(goal, claim);
    const [a, b] = args;
    const atMost = (low: Term, high: Term): Term => this.prove(call(goal, "Rle", low, high));
    if (word === "Rlt") return call(goal, "not_Rle", b, a, this.deny(call(goal, "Rle", b, a)));
    if (word === "Rgt") return this.prove(call(goal, "Rlt", b, a));
    if (word === "Rle") return call(goal, "not_less", b, a, this.deny(call(goal, "Rlt", b, a)));
    if (word === "Rge") return call(goal, "Rle_ge", b, a, atMost(b, a));
    if (this.fragment === "extended") {
      if (word === "eqT") return call(goal, "Rle_antisym", a, b, atMost(a, b), atMost(b, a));
      if (word === "and") return call(goal, "conj", a, b, this.prove(a), this.prove(b));
      if (word === "not") return this.deny(a);
    }
    const absurdity = this.refute([], word === "False" ? undefined : claim);
    return call(goal, FROM_FALSE[sortFamilyOf(goal, claim)], claim, absurdity);
  }

  private deny(type: Term): Term {
    const name = unusedName(this.goal);
    const facts = factsOf(this.goal, this.fragment, type, makeVariable(name));
    return lambdaOverVariables([{ name, type }], this.refute(facts, facts.length === 0 ? type : undefined));
  }

  private refute(more: readonly Fact[], foreign: Term | undefined): Term {
    const verdict = findContradiction(this.goal, this.fragment, [...this.facts, ...more]);
    if (verdict.kind === "absurd") return verdict.proof;
    throw new Refusal(() => describeFailure(this.goal, verdict.model, foreign));
  }
}

export const fourier: Tactic = (goal) => {
  const fragment = mustStayNarrow(goal) && !goal.workspace.get(isAlwaysExtended) ? "classic" : "extended";
  const claim = stripCasts(instantiate(goal, goal.conclusion));
  if (fragment === "extended" && (claim.kind === "product" || claim.kind === "let"))
    return introduce(unusedName(goal, claim.name))(goal).flatMap(fourier);
  return exact(new Prover(goal, fragment).prove(claim))(goal);
};
