import {
  apply,
  bareSpine,
  changeConclusion,
  equalTerms,
  makeBound,
  makeConstructor,
  makeMeta,
  matchPattern,
  type Pattern,
  patternOfTerm,
  Refusal,
  type Scope,
  selectFunction,
  showTerm,
  splitLambdas,
  stripCasts,
  substituteInOrder,
  type Tactic,
  type Term,
  unfoldingOf,
} from "@bantam/sdk";
import { Atoms } from "./expression.ts";
import { finished, fold, type Split } from "./fold.ts";
import { isBuiltFrom } from "./reader.ts";
import { ringRoles } from "./roles.ts";

/** A branch of the interpretation function. Metavariable `n` stands for the constructor's `n`th argument from the end. */
interface Clause {
  readonly constructor: Term;
  readonly pattern: Pattern;
}

/** Which constructor stands for what, according to an interpretation function. */
interface Language {
  readonly operations: readonly Clause[];
  readonly constant: Term | undefined;
  /** `valueType` is that of the entries of the variable map. */
  readonly variable: { readonly constructor: Term; readonly valueType: Term } | undefined;
}

const quoteModule = (scope: Scope, name: string): Term => ringRoles.quote.member(name).term(scope);

/** A branch of the function's `Cases`. Its value lies under the constructor's arguments. */
interface Branch {
  readonly constructor: Term;
  readonly arity: number;
  readonly value: Term;
}

function cannotInvert(scope: Scope, interpretation: Term, reason: string): Refusal {
  return new Refusal(() => `Quote cannot invert ${showTerm(scope, interpretation)}: ${reason}.`);
}

const isLastBound = (term: Term | undefined): boolean => term !== undefined && equalTerms(term, makeBound(0));

/** The branches call the function by its name. */
function branchesOf(scope: Scope, interpretation: Term): Branch[] {
  const definition = stripCasts(unfoldingOf(scope, interpretation) ?? interpretation);
  if (definition.kind !== "fix") throw cannotInvert(scope, interpretation, "it is not defined by a single Fixpoint");
  const { functions, index } = definition;
  const names = functions.map((_, at) => (at === index ? interpretation : selectFunction(definition, at)));
  const cases = stripCasts(splitLambdas(substituteInOrder(functions[index].body, names)).body);
  const isSimple =
    cases.kind === "case" &&
    isLastBound(cases.scrutinee) &&
    scope.context.environment.inductive(cases.inductive).parameterCount === 0;
  if (!isSimple) {
    const reason = "its body must be a Cases on its last argument, of an inductive type without parameters";
    throw cannotInvert(scope, interpretation, reason);
  }
  return cases.branches.map((branch, at) => {
    const { binders, body } = splitLambdas(branch);
    return { constructor: makeConstructor(cases.inductive, at), arity: binders.length, value: stripCasts(body) };
  });
}

/** A branch is an operation if its value builds something around the meanings of all its arguments, and needs no more. */
function readOperation(interpretation: Term, { constructor, arity, value }: Branch): Clause[] {
  const operands = new Set<number>();
  const shapeOf = (term: Term): Term => {
    const { head, args } = bareSpine(term);
    const last = args.at(-1);
    if (!equalTerms(head, interpretation) || last?.kind !== "bound" || last.index >= arity)
      return apply(head, args.map(shapeOf));
    operands.add(last.index);
    return makeMeta(last.index + 1);
  };
  const shape = shapeOf(value);
  const isOperation = operands.size === arity && shape.range === 0 && shape.kind !== "meta";
  return isOperation ? [{ constructor, pattern: patternOfTerm(shape) }] : [];
}

/** Of several constructors for constants, or for variables, the last is used. */
function readLanguage(scope: Scope, interpretation: Term): Language {
  const branches = branchesOf(scope, interpretation);
  let constant: Language["constant"];
  let variable: Language["variable"];
  for (const { constructor, value } of branches.filter(({ arity }) => arity === 1)) {
    const [valueType, , key] = ringRoles.quote.member("varmap_find").match(scope, value, 4) ?? [];
    if (isLastBound(key)) variable = { constructor, valueType };
    if (isLastBound(value)) constant = constructor;
  }
  if (!constant && !variable)
    throw cannotInvert(scope, interpretation, "no constructor stands for constants or for variables");
  return { operations: branches.flatMap((branch) => readOperation(interpretation, branch)), constant, variable };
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

/** The first operation that the term is an instance of. Its last operand is read first, which numbers the variables. */
function splitOperation({ operations }: Language, term: Term): Split<Term, Term> | undefined {
  for (const { constructor, pattern } of operations) {
    const operands = matchPattern(pattern, term);
    if (!operands) continue;
    const parts = [...operands].sort(([first], [second]) => first - second).map(([, operand]) => operand);
    return { parts, join: (trees) => apply(constructor, trees.toReversed()) };
  }
  return undefined;
}

/** Restates the goal as the interpretation of a tree. */
export function quote(interpretation: Term, constants: readonly Term[]): Tactic {
  return (goal) => {
    const language = readLanguage(goal, interpretation);
    const { constant, variable } = language;
    const values = new Atoms();
    const leafFor = (term: Term): Term => {
      if (variable && !(constant && isBuiltFrom(constants, term)))
        return apply(variable.constructor, [pathTo(goal, values.indexOf(term) + 1)]);
      return constant ? apply(constant, [term]) : term;
    };
    const tree = fold<Term, Term>(goal.conclusion, (term) => {
      goal.workspace.poll();
      return splitOperation(language, term) ?? finished(leafFor(term));
    });
    const map = variable ? [variableMap(goal, variable.valueType, values.terms)] : [];
    return changeConclusion(apply(interpretation, [...map, tree]))(goal);
  };
}
