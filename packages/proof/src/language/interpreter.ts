import { arrow, markedPolicies } from "@bantam/elaborator";
import { apply, makeCast, type Term } from "@bantam/kernel";
import { locating, Refusal, type Workspace } from "@bantam/kernel/host";
import {
  childAt,
  expectName,
  expectNode,
  expectQualifiedName,
  expectString,
  isNode,
  type Node,
  type Tree,
  variableTree,
} from "@bantam/syntax";
import { checkedType } from "../goals/checking.ts";
import { freshMeta, type Goal, type Tactic } from "../goals/goal.ts";
import { introduce } from "../steps/introduction.ts";
import { refine } from "../steps/refine.ts";
import { proveApart } from "../tacticals/apart.ts";
import { Failure, isFailureCaught } from "../tacticals/backtracking.ts";
import { firstApplicable, optionally, orElse, progress, solve } from "../tacticals/choice.ts";
import { repeat } from "../tacticals/repetition.ts";
import { idtac, onEachGoal, onGoals, sequence, times } from "../tacticals/sequencing.ts";
import { asMulti, asTactic, goalByGoal, type MultiTactic, runOnGoal, type Success } from "../tacticals/successes.ts";
import { type Argument, asTerm } from "./arguments.ts";
import { findDefinition } from "./definitions.ts";
import { info } from "./info.ts";
import { matchContext, matchTerm } from "./matching.ts";
import { readIdentifier, readNumber, readOperand, readTerm } from "./operands.ts";
import { isPrimitive, notATactic } from "./names.ts";
import { type LanguageForm, primitiveTactic } from "./primitives.ts";
import {
  type Bindings,
  bindMetas,
  bindVariable,
  type Closure,
  type Evaluation,
  findVariable,
  freshBindings,
  isArgument,
  type Value,
} from "./values.ts";

const NEEDS_GOAL = new Error("The expression has a value only in a goal");

/** Stands for the goal while an expression is evaluated for several at once. */
class NoGoal implements Goal {
  constructor(
    readonly workspace: Workspace,
    readonly count: number,
  ) {}

  get context(): never {
    throw NEEDS_GOAL;
  }

  get id(): never {
    throw NEEDS_GOAL;
  }

  get conclusion(): never {
    throw NEEDS_GOAL;
  }
}

/** The tactic of an expression that looks at no goal, or `undefined` if it does. */
function uniformTactic(goal: NoGoal, bindings: Bindings, tree: Tree): Tactic | undefined {
  const { workspace } = goal;
  const before = workspace.state;
  try {
    return expectTactic(goal, evaluate({ goal, bindings }, tree));
  } catch (error) {
    if (error !== NEEDS_GOAL) throw error;
    workspace.state = before;
    return undefined;
  }
}

/** The expression as a tactic. If its value depends on the goal, it is evaluated anew in each one that it meets. */
export function tacticOf(bindings: Bindings, tree: Tree): Tactic {
  const inEach = goalByGoal((goal) => run(goal, evaluate({ goal, bindings }, tree)));
  const onAll: MultiTactic = (goals, workspace) => {
    const uniform = goals.length === 1 ? undefined : uniformTactic(new NoGoal(workspace, goals.length), bindings, tree);
    return (uniform ? asMulti(uniform) : inEach)(goals, workspace);
  };
  const { span } = tree;
  // Passing a failure on is slow, so one that nobody will read is not located.
  return asTactic(
    span
      ? (goals, workspace) =>
          isFailureCaught({ workspace }) ? onAll(goals, workspace) : locating(span, () => onAll(goals, workspace))
      : onAll,
  );
}

function tacticIn(goal: Goal, value: Value): Tactic | undefined {
  switch (value.kind) {
    case "tactic":
      return value.tactic;
    case "primitive":
      return primitiveTactic(value.name, value.args, value.policies);
    case "identifier":
      return isPrimitive(goal, value.name) ? primitiveTactic(value.name, [], value.policies) : undefined;
    default:
      return undefined;
  }
}

function expectTactic(goal: Goal, value: Value): Tactic {
  const tactic = tacticIn(goal, value);
  if (!tactic) throw notATactic(goal, value);
  return tactic;
}

/** Runs a value that must be a tactic. */
export function run(goal: Goal, value: Value): Success {
  return value.kind === "outcome" ? value.success : runOnGoal(expectTactic(goal, value), goal);
}

/** Evaluates the right side of a rule and, if it is a tactic, runs it. */
export function runBranch(at: Evaluation, body: Tree): Value {
  const value = evaluate(at, body);
  const tactic = tacticIn(at.goal, value);
  return tactic ? { kind: "outcome", success: runOnGoal(tactic, at.goal) } : value;
}

export function evaluate(at: Evaluation, tree: Tree): Value {
  switch (tree.kind) {
    case "node":
      return evaluateNode(at, tree);
    case "variable":
    case "identifier": {
      const value = findVariable(at.bindings, tree.name) ?? evaluateGlobal(at, tree.name);
      if (value.kind !== "closure" || value.parameters.length > 0) return value;
      return evaluate({ goal: at.goal, bindings: value.bindings() }, value.body);
    }
    case "path":
      return evaluateGlobal(at, tree.name);
    case "number":
      return { kind: "integer", value: tree.value };
    case "string":
      return { kind: "string", value: tree.value };
    default:
      throw new Refusal("This is not an expression of the tactic language", tree.span);
  }
}

export function evaluateGlobal({ goal, bindings }: Evaluation, name: string): Value {
  const { state } = goal.workspace;
  const definition = findDefinition(state, name);
  if (!definition) return { kind: "identifier", name, policies: bindings.policies };
  goal.workspace.poll();
  return evaluate(
    { goal, bindings: freshBindings(markedPolicies(state, definition), bindings.metas) },
    definition.body.value,
  );
}

/** A value to be bound or passed on. If evaluating it ran a tactic, that is taken back until the value is used. */
export function evaluateForLater(at: Evaluation, tree: Tree): Value {
  const { workspace } = at.goal;
  const before = workspace.state;
  const value = evaluate(at, tree);
  if (value.kind !== "outcome") return value;
  workspace.state = before;
  return { kind: "tactic", tactic: tacticOf(at.bindings, tree), tree };
}

function evaluateNode(at: Evaluation, node: Node): Value {
  switch (node.name) {
    case "APP": {
      const [head, ...args] = node.children.map((child) => evaluateForLater(at, child));
      return locating(node.span, () => applyValue(at, head, args));
    }
    case "FUN":
      return closureOf(childAt(node, 0), childAt(node, 1), () => at.bindings);
    case "REC":
      return evaluateRec(at, node);
    case "LET":
      return evaluate({ goal: at.goal, bindings: bindClauses(at, childAt(node, 0)) }, childAt(node, 1));
    case "MATCH":
      return matchTerm(at, evaluateTerm(at, childAt(node, 0)), node, runBranch);
    case "MATCHCONTEXT":
      return matchContext(at, node, runBranch);
    case "QUALIDARG": {
      const name = expectQualifiedName(node);
      const isTactic = name.includes(".") && findDefinition(at.goal.workspace.state, name);
      return isTactic ? evaluateGlobal(at, name) : (readOperand(at, node) as Value);
    }
    case "BUILT_IN":
      return {
        kind: "primitive",
        name: expectString(childAt(node, 0)),
        args: [],
        tree: node,
        policies: at.bindings.policies,
      };
    case "VOID":
      return { kind: "unit" };
    case "TACTIC":
      return {
        kind: "tactic",
        tactic: tacticOf(at.bindings, childAt(node, 0)),
        tree: childAt(node, 0),
        variables: at.bindings,
      };
    default: {
      const form: Partial<LanguageForm> | undefined = at.goal.workspace.state.plugins.find("tactics", node.name);
      if (form?.evaluate) return form.evaluate(at, node);
      const tactic = readTactical(at, node);
      if (tactic) return { kind: "tactic", tactic, tree: node };
      return readOperand(at, node) ?? evaluatePrimitive(at, node);
    }
  }
}

function readTactical(at: Evaluation, node: Node): Tactic | undefined {
  const child = (index: number): Tactic => tacticOf(at.bindings, childAt(node, index));
  const children = (): Tactic[] => node.children.map((tree) => tacticOf(at.bindings, tree));
  switch (node.name) {
    case "IDTAC":
      return idtac;
    case "FAIL":
      return failAt(node.children.length > 0 ? readNumber(at, childAt(node, 0)) : 0);
    case "TACTICLIST":
      return readSequence(at.bindings, node);
    case "DO":
      return times(readNumber(at, childAt(node, 0)), child(1));
    case "TRY":
      return optionally(child(0));
    case "REPEAT":
      return repeat(child(0));
    case "PROGRESS":
      return progress(child(0));
    case "INFO":
      return info(child(0));
    case "ORELSE":
      return orElse(child(0), child(1));
    case "FIRST":
      return firstApplicable(children());
    case "TCLSOLVE":
      return solve(...children());
    case "LETCUT":
      return sequence(...expectNode(childAt(node, 0)).children.map((clause) => readLocalLemma(at, expectNode(clause))));
    default:
      return undefined;
  }
}

function failAt(level: number): Tactic {
  return () => {
    throw new Failure(Math.max(level, 0));
  };
}

/** `;` nests to the left, as deep as the script is long, so the stages are listed by a loop. */
function readSequence(bindings: Bindings, node: Node): Tactic {
  const stages: Tree[] = [];
  let rest: Tree = node;
  while (isNode(rest, "TACTICLIST") && rest.children.length > 0) {
    stages.push(...rest.children.slice(1).reverse());
    rest = childAt(rest, 0);
  }
  if (rest !== node) stages.push(rest);
  const runStage = (goals: readonly Goal[], stage: Tree): readonly Goal[] => {
    if (!isNode(stage, "TACLIST")) return onGoals(goals, tacticOf(bindings, stage));
    const branches = stage.children.map((tree) => tacticOf(bindings, tree));
    return locating(stage.span, () => onEachGoal(goals, branches));
  };
  return (goal) => stages.reduceRight(runStage, [goal]);
}

function toArgument({ goal, bindings }: Evaluation, value: Value): Argument {
  if (isArgument(value)) return value;
  if (value.kind === "untyped")
    return {
      kind: "term",
      term: readTerm({ goal, bindings: bindVariable(bindings, "it", value) }, variableTree("it")),
    };
  if (value.kind !== "primitive") throw new Refusal("A primitive tactic cannot take this value as an argument");
  return { kind: "tactic", tactic: primitiveTactic(value.name, value.args, value.policies), tree: value.tree };
}

function evaluatePrimitive(at: Evaluation, node: Node): Value {
  const args = node.children.map((child): Argument => {
    // A hypothesis may be spelt like a tactic, so here a name is looked up only if it is defined as data.
    if (child.kind === "variable" && !findVariable(at.bindings, child.name)) {
      const body = findDefinition(at.goal.workspace.state, child.name)?.body.value;
      if (body?.kind !== "number" && !isNode(body, "COMMAND")) return { kind: "identifier", name: child.name };
    }
    return locating(child.span, () => toArgument(at, evaluateForLater(at, child)));
  });
  return { kind: "primitive", name: node.name, args, tree: node, policies: at.bindings.policies };
}

function closureOf(parameterList: Tree, body: Tree, bindings: () => Bindings): Closure {
  const { children } = expectNode(parameterList, "FUNVAR");
  const parameters = children.map((parameter) => (isNode(parameter, "VOID") ? undefined : expectName(parameter)));
  return { kind: "closure", parameters, body, bindings };
}

export function applyValue(at: Evaluation, head: Value, args: readonly Value[]): Value {
  if (args.length === 0) return head;
  if (head.kind === "primitive")
    return { ...head, args: [...head.args, ...args.map((value) => toArgument(at, value))] };
  if (head.kind === "identifier") {
    if (!isPrimitive(at.goal, head.name)) throw notATactic(at.goal, head);
    return {
      kind: "tactic",
      tactic: primitiveTactic(
        head.name,
        args.map((value) => toArgument(at, value)),
        head.policies,
      ),
    };
  }
  if (head.kind === "tactic" && head.variables && head.tree)
    return applyValue(at, evaluate({ goal: at.goal, bindings: head.variables }, head.tree), args);
  if (head.kind !== "closure") throw new Refusal("This tactic is given too many arguments");
  const { parameters, body } = head;
  const given = args.slice(0, parameters.length);
  const bound = given.reduce((outer, value, index) => bindVariable(outer, parameters[index], value), head.bindings());
  if (given.length < parameters.length)
    return { ...head, parameters: parameters.slice(given.length), bindings: () => bound };
  at.goal.workspace.poll();
  // A function sees the metas of the match that calls it.
  const result = evaluate({ goal: at.goal, bindings: bindMetas(bound, at.bindings.metas) }, body);
  return applyValue(at, result, args.slice(given.length));
}

function evaluateRec({ goal, bindings }: Evaluation, node: Node): Value {
  const first = expectNode(childAt(node, 0));
  const clauses = first.name === "RECDECL" ? first.children.map((clause) => expectNode(clause, "RECCLAUSE")) : [first];
  const closures = clauses.map((clause) => closureOf(childAt(clause, 1), childAt(clause, 2), () => inner));
  const inner: Bindings = clauses.reduce(
    (outer, clause, index) => bindVariable(outer, expectName(childAt(clause, 0)), closures[index]),
    bindings,
  );
  return first.name === "RECDECL" ? evaluate({ goal, bindings: inner }, childAt(node, 1)) : closures[0];
}

export function evaluateTerm(at: Evaluation, tree: Tree): Term {
  const value = evaluateForLater(at, tree);
  const term = isArgument(value) || value.kind === "untyped" ? asTerm(at.goal, toArgument(at, value)) : undefined;
  if (!term) throw new Refusal("This expression is not a term", tree.span);
  return term;
}

/** `x : T := e`, where `e` is a term of type `T` or a tactic that proves `T`. */
function evaluateTypedClause(at: Evaluation, clause: Node): { type: Term; proof: Term } {
  if (clause.name !== "LETCUTCLAUSE") throw new Refusal("A clause of Let must be x = e or x : T := e", clause.span);
  const type = evaluateTerm(at, childAt(clause, 1));
  const body = childAt(clause, 2);
  const proof = proveApart(at.goal, type, (goal) => {
    const value = evaluate({ goal, bindings: at.bindings }, body);
    const term = isArgument(value) ? asTerm(goal, value) : undefined;
    return locating(body.span, () => (term ? refine(term)(goal) : run(goal, value).goals));
  });
  checkedType(at.goal, makeCast(proof, type));
  return { type, proof };
}

/** The clauses of one `Let` do not see each other. */
function bindClauses(at: Evaluation, declarations: Tree): Bindings {
  return expectNode(declarations, "LETDECL").children.reduce((outer, tree) => {
    const clause = expectNode(tree);
    const name = expectName(childAt(clause, 0));
    if (clause.name === "LETCLAUSE") return bindVariable(outer, name, evaluateForLater(at, childAt(clause, 1)));
    const { type, proof } = evaluateTypedClause(at, clause);
    return bindVariable(outer, name, { kind: "term", term: makeCast(proof, type) });
  }, at.bindings);
}

/** Adds a hypothesis whose proof is already known. */
export function assumeProved(name: string, type: Term, proof: Term): Tactic {
  return (goal) => {
    const rest = makeCast(freshMeta(goal), arrow(type, goal.conclusion));
    return sequence(refine(apply(rest, [proof])), introduce(name))(goal);
  };
}

/** `Let H : T := e` without `In`. */
function readLocalLemma({ bindings }: Evaluation, clause: Node): Tactic {
  return (goal) => {
    const at = { goal, bindings };
    const { type, proof } = evaluateTypedClause(at, clause);
    return assumeProved(readIdentifier(at, childAt(clause, 0)), type, proof)(goal);
  };
}
