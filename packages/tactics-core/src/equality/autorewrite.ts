import {
  addObject,
  branch,
  type CommandDefinition,
  childAt,
  defineObjectKind,
  defineSlot,
  didYouMean,
  elaborateTerm,
  expectName,
  expectNode,
  expectString,
  fail,
  interpretTactic,
  nearNames,
  type PolicyMark,
  policyMark,
  progress,
  Refusal,
  repeatOnFirst,
  type State,
  sequence,
  type Tactic,
  type Term,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import type { HintReach } from "@bantam/sdk/dialect";
import type { Direction } from "./equations.ts";
import { rewrite } from "./rewrite.ts";

export interface StoredRule extends PolicyMark {
  readonly lemma: Term;
  readonly direction: Direction;
  /** The tactic for the lemma's premises. Without one, the rule applies only where it leaves none. */
  readonly premises: Tree | undefined;
}

/** The rules of each base, the latest first. */
const bases = defineSlot<ReadonlyMap<string, readonly StoredRule[]>>("rewriting bases", new Map());

interface StoredRules {
  readonly base: string;
  readonly rules: readonly StoredRule[];
  /** By default, "export". */
  readonly reach?: HintReach;
}

function enter(workspace: Workspace, { base, rules }: StoredRules): void {
  workspace.update(bases, (known) => {
    const others = (known.get(base.normalize()) ?? []).filter((rule) => !rules.includes(rule));
    return new Map(known).set(base.normalize(), [...rules.toReversed(), ...others]);
  });
}

export const rewritingRules = defineObjectKind<StoredRules>({
  name: "rewriting rules",
  load: (workspace, data) => (data.reach === "global" ? enter(workspace, data) : undefined),
  open: (workspace, data) => (data.reach === "global" ? undefined : enter(workspace, data)),
  isLocal: ({ reach }) => reach === "local",
});

export const hintRewrite: CommandDefinition = {
  name: "HintRewrite",
  run(workspace, node) {
    const direction: Direction = expectString(childAt(node, 0)) === "RL" ? "backward" : "forward";
    const using = node.children[3];
    const premises = using && childAt(expectNode(using, "TACTIC"), 0);
    const rules = expectNode(childAt(node, 1)).children.map((tree) => ({
      lemma: elaborateTerm(workspace.scope(), tree),
      direction,
      premises,
      ...policyMark(workspace.state),
    }));
    addObject(workspace, rewritingRules, { base: expectName(childAt(node, 2)), rules });
  },
};

export function rulesOf(state: State, base: string): readonly StoredRule[] {
  const known = state.get(bases);
  const rules = known.get(base.normalize());
  if (!rules)
    throw new Refusal(() => `There is no rewriting base ${base}.${didYouMean(nearNames(base, known.keys()))}`);
  return rules;
}

/** Runs the tactics in turn, again and again, until a round changes nothing. */
export function exhaust(tactics: readonly Tactic[]): Tactic {
  return repeatOnFirst(progress(sequence(...tactics)));
}

/** `afterStep` runs on the rewritten goal after each step, which is undone if it fails. */
export function autoRewrite(names: readonly string[], afterStep: Tactic): Tactic {
  const useRule = (rule: StoredRule): Tactic => {
    const { lemma, direction, premises } = rule;
    const onPremise = premises
      ? interpretTactic(premises, { mark: rule })
      : fail("The rule has premises, and no tactic for them.");
    return repeatOnFirst(branch(rewrite({ lemma, direction, bindings: [] }), [afterStep], onPremise));
  };
  return (goal) => exhaust(names.map((name) => exhaust(rulesOf(goal.workspace.state, name).map(useRule))))(goal);
}
