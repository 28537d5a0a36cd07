// `match`, `lazymatch` and `multimatch`, on a term or on the goal.
import {
  type Context,
  expectName,
  expectNode,
  expectString,
  type Goal,
  type Hypothesis,
  hypotheses,
  instantiate,
  makeVariable,
  Refusal,
  showTerm,
  type Term,
  type Tree,
} from "@bantam/sdk";
import {
  bindVariable,
  captureEach,
  type Evaluation,
  evaluateTerm,
  followedBy,
  type LanguageForm,
  passOnFailure,
  Phrase,
  runBranch,
  runValue,
  type Success,
  type Value,
} from "@bantam/sdk/dialect";
import { form } from "./form.ts";
import type { Choice } from "./let.ts";
import { type Fit, fitSubterms, fitWhole } from "./term-matching.ts";

type Matcher = (term: Term, earlier: Fit) => Iterable<Fit>;

/** Sets the variables for hypotheses apart from those of patterns, which hide them and need not agree with them. */
const HYPOTHESIS = ":";

const NOTHING: Fit = new Map();

function matcherOf({ goal, bindings }: Evaluation, tree: Tree): Matcher {
  const { name, children } = expectNode(tree);
  const pattern = new Phrase(name === "COMMAND" ? tree : children[0], bindings).pattern(goal);
  if (name === "SUBTERM_PATTERN") {
    const context = children.length > 1 ? expectName(children[1]) : undefined;
    return (term, earlier) => fitSubterms(goal, pattern, context, term, earlier);
  }
  return (term, earlier) => {
    const fit = fitWhole(goal, pattern, term, earlier);
    return fit ? [fit] : [];
  };
}

type HypothesisMatcher = (hypothesis: Hypothesis, earlier: Fit) => Iterable<Fit>;

function hypothesisMatcherOf(at: Evaluation, tree: Tree): HypothesisMatcher {
  const { name: kind, children } = expectNode(tree);
  const variable = expectName(children[0]);
  const matchers = children.slice(1).map((pattern) => matcherOf(at, pattern));
  const [ofValue, ofType] = kind === "DEFINITION_PATTERN" ? matchers : [undefined, matchers[0]];
  return ({ name, type, value }, earlier) => {
    const firsts = ofValue ? (value ? ofValue(value, earlier) : []) : [earlier];
    const fits: Fit[] = [];
    for (const first of firsts)
      for (const fit of ofType?.(type, first) ?? [first])
        fits.push(new Map(fit).set(HYPOTHESIS + variable, { kind: "term", term: makeVariable(name) }));
    return fits;
  };
}

/** Gives each pattern a hypothesis of its own. */
function* fitHypotheses(
  goal: Goal,
  matchers: readonly HypothesisMatcher[],
  free: readonly Hypothesis[],
  earlier: Fit,
): Generator<Fit> {
  if (matchers.length === 0) return yield earlier;
  goal.workspace.poll();
  for (let index = 0; index < free.length; index++)
    for (const fit of matchers[0](free[index], earlier))
      yield* fitHypotheses(goal, matchers.slice(1), free.toSpliced(index, 1), fit);
}

/** The last pattern chooses first, and the newest hypothesis first unless `isReversed`. */
function* fitGoal(at: Evaluation, patterns: readonly Tree[], isReversed: boolean): Generator<Fit> {
  const { goal } = at;
  if (patterns.length === 0) return yield NOTHING;
  let matchers: HypothesisMatcher[] | undefined;
  for (const fit of matcherOf(at, patterns[patterns.length - 1])(goal.conclusion, NOTHING)) {
    matchers ??= patterns
      .slice(0, -1)
      .map((tree) => hypothesisMatcherOf(at, tree))
      .reverse();
    yield* fitHypotheses(goal, matchers, isReversed ? hypotheses(goal) : hypotheses(goal).toReversed(), fit);
  }
}

type Branch = () => Value;

function* branchesOf(
  { goal, bindings }: Evaluation,
  rules: readonly Tree[],
  fits: (patterns: readonly Tree[]) => Iterable<Fit>,
): Generator<Branch> {
  for (const rule of rules) {
    const { children } = expectNode(rule);
    for (const fit of fits(children.slice(0, -1))) {
      let inner = bindings;
      for (const [key, value] of fit) {
        const name = key.startsWith(HYPOTHESIS) ? key.slice(HYPOTHESIS.length) : key;
        if (name === key || !fit.has(name)) inner = bindVariable(inner, name, value);
      }
      yield () => runBranch({ goal, bindings: inner }, children[children.length - 1]);
    }
  }
}

/** The value of the first branch that does not fail. Only `multimatch` comes back for the later ones. */
function choose(goal: Goal, kind: string, branches: Iterator<Branch>, subject: () => string, cause?: Refusal): Value {
  const { workspace } = goal;
  const before = workspace.state;
  let last = cause;
  for (let next = branches.next(); !next.done; next = branches.next()) {
    if (kind === "lazymatch") return next.value();
    const branch = next.value;
    let value: Value = { kind: "unit" };
    const outcome = captureEach(workspace, (): Success => {
      value = branch();
      return value.kind === "outcome" ? value.success : { goals: [goal] };
    });
    if (outcome instanceof Refusal) {
      last = passOnFailure(outcome);
      continue;
    }
    const isTactic = (value as Value).kind === "outcome";
    if (kind === "match") return isTactic ? { kind: "outcome", success: { goals: outcome.goals } } : value;
    const later = (failure: Refusal): Value => {
      workspace.state = before;
      return choose(goal, kind, branches, subject, passOnFailure(failure));
    };
    if (!isTactic) return { ...value, next: later } as Choice;
    return { kind: "outcome", success: followedBy(outcome, (failure) => runValue(goal, later(failure))) };
  }
  const reason = (): string => (last ? ` The last one that matched failed:\n${last.message}` : "");
  throw new Refusal(() => `No matching clauses for ${subject()}.${reason()}`);
}

/** Asking for the context keeps even a match with no pattern from being evaluated for all the goals at once. */
const requireGoal = ({ goal }: Evaluation): Context => goal.context;

export const matchForms: readonly LanguageForm[] = [
  form("MATCH_GOAL", (at, _, { children }) => {
    const isReversed = expectString(children[1]) === "reverse";
    requireGoal(at);
    const branches = branchesOf(at, children.slice(2), (patterns) => fitGoal(at, patterns, isReversed));
    return choose(at.goal, expectString(children[0]), branches, () => "match goal");
  }),
  form("MATCH_TERM", (at, _, { children }) => {
    requireGoal(at);
    const term = instantiate(at.goal, evaluateTerm(at, expectNode(children[1]).children[0]));
    const branches = branchesOf(at, children.slice(2), ([pattern]) => matcherOf(at, pattern)(term, NOTHING));
    return choose(at.goal, expectString(children[0]), branches, () => `the match on ${showTerm(at.goal, term)}`);
  }),
];
