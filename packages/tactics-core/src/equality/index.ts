import {
  type Arguments,
  countProducts,
  definePlugin,
  idtac,
  Refusal,
  type Tactic,
  type TacticDefinition,
} from "@bantam/sdk";
import { blameless } from "../blameless.ts";
import { onQuantified } from "../intro.ts";
import { including, invert, type Treatment } from "../inversion/inversion.ts";
import { derivingCommands, invertUsing } from "../inversion/lemmas.ts";
import { refineWithHoles } from "../refine.ts";
import { autoRewrite, hintRewrite, rewritingRules } from "./autorewrite.ts";
import { compare, decideEquality, decideEqualityAt } from "./decide.ts";
import { discriminate, discriminateAnywhere, onNegatedEquation } from "./discriminate.ts";
import type { Direction } from "./equations.ts";
import { injection, simplifyEquation } from "./injection.ts";
import { cutRewrite, cutRewriteIn, dependentRewrite, replace } from "./replace.ts";
import { conditionally, type Rule, rewrite, rewriteIn } from "./rewrite.ts";

/** The argument is a hypothesis, or the name or number of a premise of the goal, which is first introduced. */
function onHypothesis(args: Arguments, index: number, use: (name: string) => Tactic): Tactic {
  return onQuantified(args.kind(index) === "integer" ? args.integer(index) : args.identifier(index), use);
}

function namesFrom(args: Arguments, start: number): string[] {
  return args.from(start, (index) => args.identifier(index));
}

function rewritingTactics(suffix: string, direction: Direction): TacticDefinition[] {
  const rule = (args: Arguments, at: number): Rule => ({
    lemma: args.term(at),
    bindings: args.bindings(at + 1),
    direction,
  });
  const inHypothesis = (args: Arguments, at: number): Tactic => rewriteIn(rule(args, at + 1), args.identifier(at));
  return [
    { name: `Rewrite${suffix}`, run: (args) => rewrite(rule(args, 0)) },
    { name: `Rewrite${suffix}in`, run: (args) => inHypothesis(args, 0) },
    { name: `CondRewrite${suffix}`, run: (args) => conditionally(args.tactic(0), rewrite(rule(args, 1))) },
    { name: `CondRewrite${suffix}in`, run: (args) => conditionally(args.tactic(0), inHypothesis(args, 1)) },
    { name: `SubstConcl_${suffix}`, run: (args) => cutRewrite(args.term(0), direction) },
    { name: `SubstHyp_${suffix}`, run: (args) => cutRewriteIn(args.term(0), direction, args.identifier(1)) },
    { name: `SubstHypInConcl_${suffix}`, run: (args) => dependentRewrite(args.identifier(0), direction) },
  ];
}

const constructorTactics: readonly TacticDefinition[] = [
  { name: "Discr", run: () => discriminateAnywhere },
  { name: "DiscrConcl", run: () => onNegatedEquation(discriminate) },
  { name: "DiscrHyp", run: (args) => onHypothesis(args, 0, discriminate) },
  { name: "Inj", run: () => onNegatedEquation(injection) },
  { name: "InjHyp", run: (args) => onHypothesis(args, 0, injection) },
  { name: "DEqConcl", run: () => onNegatedEquation(simplifyEquation) },
  { name: "DEqHyp", run: (args) => onHypothesis(args, 0, simplifyEquation) },
  { name: "DecideEquality", run: (args) => (args.length === 0 ? decideEquality : decideEqualityAt(args.term(0))) },
  { name: "Compare", run: (args) => compare(args.term(0), args.term(1)) },
];

function treatmentOf(args: Arguments): Treatment {
  const kind = args.string(0);
  if (kind === "HalfInversion") return "introduce";
  if (kind === "Inversion") return "substitute";
  if (kind === "InversionClear") return "substitute and clear";
  throw new Refusal(`"${kind}" is not a kind of inversion.`);
}

const inversionTactics: readonly TacticDefinition[] = [
  { name: "Inv", run: (args) => onHypothesis(args, 1, (name) => invert(name, treatmentOf(args))) },
  { name: "DInv", run: (args) => onHypothesis(args, 1, (name) => invert(name, treatmentOf(args), "abstracted")) },
  {
    name: "DInvWith",
    run: (args) => onHypothesis(args, 1, (name) => invert(name, treatmentOf(args), { predicate: args.term(2) })),
  },
  {
    name: "InvIn",
    run: (args) =>
      including(namesFrom(args, 2), invert(args.identifier(1), treatmentOf(args)), countProducts(args.goal.conclusion)),
  },
  { name: "UseInversionLemma", run: (args) => onHypothesis(args, 0, (name) => invertUsing(name, args.term(1))) },
  {
    name: "UseInversionLemmaIn",
    run: (args) => including(namesFrom(args, 2), invertUsing(args.identifier(0), args.term(1)), 0),
  },
];

function runAutoRewrite(args: Arguments): Tactic {
  return args.kind(0) === "tactic"
    ? autoRewrite(namesFrom(args, 1), args.tactic(0))
    : autoRewrite(namesFrom(args, 0), idtac);
}

const equalityTactics: readonly TacticDefinition[] = [
  ...rewritingTactics("LR", "forward"),
  ...rewritingTactics("RL", "backward"),
  ...constructorTactics,
  ...inversionTactics,
  { name: "Replace", run: (args) => replace(args.term(0), args.term(1)) },
  { name: "AutoRewrite", run: runAutoRewrite },
  { name: "Tcc", run: (args) => refineWithHoles(args.term(0)) },
];

export const equalityPlugin = definePlugin({
  name: "equality",
  apply({ hooks }) {
    hooks.tactics.tap("tactics-core", (tactics) => tactics.add(...blameless(equalityTactics)));
    hooks.commands.tap("tactics-core", (commands) => commands.add(hintRewrite, ...derivingCommands));
    hooks.objects.tap("tactics-core", (objects) => objects.add(rewritingRules));
  },
});
