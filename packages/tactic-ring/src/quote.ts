import {
  apply,
  bareSpine,
  changeConclusion,
  type Goal,
  lift,
  makeConstructor,
  makeMeta,
  matchPattern,
  type Pattern,
  patternOfTerm,
  Refusal,
  type Scope,
  showTerm,
  splitLambdas,
  stripCasts,
  type Tactic,
  type Term,
  unfoldingOf,
} from "@bantam/sdk";
import { Atoms } from "./expression.ts";
import { isBuiltFrom } from "./reader.ts";
import { ringRoles } from "./roles.ts";

/** A branch of the interpretation function. Metavariable `n` stands for the constructor's `n`th argument from the end. */
interface Clause {
  readonly constructor: Term;
  readonly arity: number;
  readonly pattern: Pattern;
}

/** An interpretation function, read backwards. */
interface Inverse {
  readonly clauses: readonly Clause[];
  readonly constant: Term | undefined;
  readonly variable: Term | undefined;
  readonly resultType: Term;
}

const quoteModule = (scope: Scope, name: string): Term => ringRoles.quote.member(name).term(scope);

/** A branch's body, with a meta for each recursive call. `self` is the index of the function. */
function withoutCalls(body: Term, self: number): Term {
  const { head, args } = bareSpine(body);
  const last = args.at(-1);
  if (head.kind === "bound" && head.index === self && last?.kind === "bound") return makeMeta(last.index + 1);
  return apply(
    head,
    args.map((part) => withoutCalls(part, self)),
  );
}

function isLookup(scope: Scope, body: Term): boolean {
  const { head, args } = bareSpine(body);
  return (
    ringRoles.quote.member("varmap_find").isPlayedBy(scope, head) &&
    args.length === 4 &&
    args.slice(2).every(({ kind }) => kind === "bound")
  );
}

function invert(scope: Scope, interpretation: Term): Inverse {
  const refuse = (reason: string): Refusal =>
    new Refusal(() => `Quote cannot invert ${showTerm(scope, interpretation)}: ${reason}.`);
  const definition = unfoldingOf(scope, interpretation);
  const fixpoint = definition && stripCasts(definition);
  if (fixpoint?.kind !== "fix" || fixpoint.functions.length > 1) throw refuse("it is not defined by a single Fixpoint");
  const { binders, body } = splitLambdas(fixpoint.functions[0].body);
  const analysis = stripCasts(body);
  if (analysis.kind !== "case" || binders.at(-1)?.type.kind !== "inductive")
    throw refuse("its body must be a Cases on its last argument, of an inductive type without parameters");
  const clauses: Clause[] = [];
  let constant: Term | undefined;
  let variable: Term | undefined;
  analysis.branches.forEach((branch, index) => {
    const constructor = makeConstructor(analysis.inductive, index);
    const { binders: fields, body: value } = splitLambdas(branch);
    const shape = withoutCalls(value, binders.length + fields.length);
    if (value.kind === "bound" && value.index === 0) constant = constructor;
    else if (isLookup(scope, value)) variable = constructor;
    else if (shape.range === 0 && shape.kind !== "meta")
      clauses.push({ constructor, arity: fields.length, pattern: patternOfTerm(shape) });
  });
  if (!constant && !variable) throw refuse("no constructor stands for constants or for variables");
  const { predicate } = analysis;
  return {
    clauses,
    constant,
    variable,
    resultType: predicate.kind === "lambda" ? lift(predicate.body, -1) : predicate,
  };
}

/** Variables are numbered from 1. The binary digits after the first are the path from the root. */
function pathTo(scope: Scope, number: number): Term {
  const steps = number.toString(2).slice(1).split("");
  return steps.reduceRight(
    (rest, digit) => apply(quoteModule(scope, digit === "1" ? "Right_idx" : "Left_idx"), [rest]),
    quoteModule(scope, "End_idx"),
  );
}

function variableMap(scope: Scope, type: Term, values: readonly Term[], number = 1): Term {
  if (number > values.length) return apply(quoteModule(scope, "Empty_vm"), [type]);
  const children = [2 * number, 2 * number + 1].map((child) => variableMap(scope, type, values, child));
  return apply(quoteModule(scope, "Node_vm"), [type, values[number - 1], ...children]);
}

/** Arguments are quoted from right to left, which numbers the variables. */
function quoteTerm(goal: Goal, inverse: Inverse, constants: readonly Term[], variables: Atoms): Term {
  const visit = (term: Term): Term => {
    for (const { constructor, arity, pattern } of inverse.clauses) {
      const parts = matchPattern(pattern, term);
      const fields = Array.from({ length: arity }, (_, position) => parts?.get(position + 1));
      if (parts && fields.every((field) => field !== undefined)) return apply(constructor, fields.map(visit).reverse());
    }
    const { constant, variable } = inverse;
    if (variable && !(constant && isBuiltFrom(constants, term)))
      return apply(variable, [pathTo(goal, variables.indexOf(term) + 1)]);
    return constant ? apply(constant, [term]) : term;
  };
  return visit(goal.conclusion);
}

/** Restates the goal as the interpretation of a tree. */
export function quote(interpretation: Term, constants: readonly Term[]): Tactic {
  return (goal) => {
    const inverse = invert(goal, interpretation);
    const variables = new Atoms();
    const tree = quoteTerm(goal, inverse, constants, variables);
    const map = inverse.variable ? [variableMap(goal, inverse.resultType, variables.terms)] : [];
    return changeConclusion(apply(interpretation, [...map, tree]))(goal);
  };
}
