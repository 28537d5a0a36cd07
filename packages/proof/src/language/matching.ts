import {
  elaboratePattern,
  matchPattern,
  matchSubterms,
  type Pattern,
  type PatternBindings,
  showTerm,
} from "@bantam/elaborator";
import { type Hypothesis, isConvertible, type Term } from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import { childAt, expectName, expectNode, type Node, type Tree } from "@bantam/syntax";
import { hypotheses } from "../goals/goal.ts";
import { capture, levelOf, recover } from "../tacticals/backtracking.ts";
import { resolutionOptions } from "./terms.ts";
import { type Bindings, bindMetas, bindVariable, type Evaluation, type Value } from "./values.ts";

/** Evaluates the right side of a rule and, if it is a tactic, runs it. */
type RunBranch = (at: Evaluation, body: Tree) => Value;

interface TermPattern {
  readonly pattern: Pattern;
  readonly inSubterms: boolean;
  /** The `c` of `c[pattern]`. */
  readonly contextName: string | undefined;
}

interface HypothesisPattern extends TermPattern {
  readonly name: string | undefined;
}

/** One way in which the patterns so far fit. Their metas are kept apart, because a rule binds its own anew. */
interface Fit {
  readonly bindings: Bindings;
  readonly metas: PatternBindings;
}

function lastChild(node: Node): Tree {
  return childAt(node, node.children.length - 1);
}

function readPattern(at: Evaluation, tree: Tree): TermPattern {
  const node = expectNode(tree);
  return {
    pattern: elaboratePattern(at.goal, lastChild(node), { variables: resolutionOptions(at).variables }),
    inSubterms: node.name === "SUBTERM",
    contextName: node.children.length > 1 ? expectName(childAt(node, 0)) : undefined,
  };
}

function readHypothesisPattern(at: Evaluation, tree: Tree): HypothesisPattern {
  const node = expectNode(tree, "MATCHCONTEXTHYPS");
  return {
    ...readPattern(at, lastChild(node)),
    name: node.children.length > 1 ? expectName(childAt(node, 0)) : undefined,
  };
}

/** A meta that two patterns share must get convertible values. It keeps the first. */
function joinMetas({ goal }: Evaluation, known: PatternBindings, found: PatternBindings): PatternBindings | undefined {
  for (const [number, term] of found) {
    const earlier = known.get(number);
    if (earlier && (earlier.range > 0 || term.range > 0 || !isConvertible(goal.context, earlier, term)))
      return undefined;
  }
  return known.size === 0 ? found : new Map([...found, ...known]);
}

function* fitTerm(
  at: Evaluation,
  { pattern, inSubterms, contextName }: TermPattern,
  term: Term,
  fit: Fit,
): Generator<Fit> {
  if (inSubterms) {
    for (const match of matchSubterms(at.goal, pattern, term)) {
      const metas = joinMetas(at, fit.metas, match.bindings);
      const context: Value = { kind: "termContext", plug: (filler) => match.plug(filler) };
      if (metas) yield { bindings: bindVariable(fit.bindings, contextName, context), metas };
    }
  } else {
    const found = matchPattern(pattern, term);
    const metas = found && joinMetas(at, fit.metas, found);
    if (metas) yield { bindings: fit.bindings, metas };
  }
}

/** Gives each pattern a hypothesis of its own, trying the oldest first. */
function* fitHypotheses(
  at: Evaluation,
  patterns: readonly HypothesisPattern[],
  taken: readonly Hypothesis[],
  fit: Fit,
): Generator<Fit> {
  if (taken.length === patterns.length) return yield fit;
  const pattern = patterns[taken.length];
  for (const candidate of hypotheses(at.goal)) {
    if (taken.includes(candidate)) continue;
    at.goal.workspace.poll();
    for (const { bindings, metas } of fitTerm(at, pattern, candidate.type, fit)) {
      const named = bindVariable(bindings, pattern.name, { kind: "identifier", name: candidate.name });
      yield* fitHypotheses(at, patterns, [...taken, candidate], { bindings: named, metas });
    }
  }
}

function* fitGoal(at: Evaluation, rule: Node): Generator<Fit> {
  const start: Fit = { bindings: at.bindings, metas: new Map() };
  if (rule.children.length === 1) return yield start;
  const patterns = rule.children.slice(0, -2).map((tree) => readHypothesisPattern(at, tree));
  const conclusion = readPattern(at, childAt(rule, rule.children.length - 2));
  for (const fit of fitTerm(at, conclusion, at.goal.conclusion, start)) yield* fitHypotheses(at, patterns, [], fit);
}

function entering({ goal }: Evaluation, { bindings, metas }: Fit): Evaluation {
  return { goal, bindings: bindMetas(bindings, metas) };
}

function noMatch(subject: () => string, last: Refusal | undefined, node: Node): Refusal {
  const reason = (): string => (last ? `. The last rule that matched failed:\n${last.message}` : "");
  return new Refusal(() => `No matching clauses for ${subject()}${reason()}`, node.span);
}

/** A failure tries the next way to fit the rule. A failure of a positive level goes on to the next rule at once. */
export function matchContext(at: Evaluation, node: Node, run: RunBranch): Value {
  let last: Refusal | undefined;
  for (const tree of node.children) {
    const rule = expectNode(tree, "MATCHCONTEXTRULE");
    for (const fit of fitGoal(at, rule)) {
      const outcome = capture(at.goal, () => run(entering(at, fit), lastChild(rule)));
      if (!(outcome instanceof Refusal)) return outcome;
      last = outcome;
      if (levelOf(outcome) > 0) break;
    }
  }
  throw noMatch(() => "Match Context", last, node);
}

/** A failure tries the next subterm or the next rule. A failure of a positive level leaves the match. */
export function matchTerm(at: Evaluation, term: Term, node: Node, run: RunBranch): Value {
  const start: Fit = { bindings: at.bindings, metas: new Map() };
  let last: Refusal | undefined;
  for (const tree of node.children.slice(1)) {
    const rule = expectNode(tree, "MATCHRULE");
    const isDefault = rule.children.length === 1;
    for (const fit of isDefault ? [start] : fitTerm(at, readPattern(at, childAt(rule, 0)), term, start)) {
      const outcome = recover(at.goal, () => run(entering(at, fit), lastChild(rule)));
      if (!(outcome instanceof Refusal)) return outcome;
      last = outcome;
    }
    if (isDefault) break;
  }
  throw noMatch(() => `Match on ${showTerm(at.goal, term)}`, last, node);
}
