// A case analysis of the kernel, as the `match`, `if` or `let` that it could have come from.
import {
  bareSpine,
  type Case,
  countProducts,
  initialOf,
  occursBound,
  type Scope,
  type State,
  stripCasts,
  type Term,
} from "@bantam/sdk";
import {
  type CasePattern,
  casesStyle,
  type Equation,
  type Expression,
  type ExpressionBuilder,
  hidesInferablePredicates,
  type Name,
  patternNames,
  printsWildcards,
  type SubjectBinding,
  takeArgument,
} from "@bantam/sdk/dialect";
import { abridges, isSet } from "../options.ts";
import type { Names } from "./names.ts";

const span = undefined;

/** Patterns nest no deeper, which keeps the depth of a term off the call stack. */
const DEEPEST_PATTERN = 64;

const variablePattern = (name: Name): CasePattern => ({ kind: "variable", name, span });

/** What is left of a branch under some patterns. `depth` counts the binders since the outermost analysis. */
interface Rest {
  readonly body: Term;
  readonly names: Names;
  readonly depth: number;
}

interface Row<Patterns> extends Rest {
  readonly patterns: Patterns;
}

/** Whether what is left of a predicate after the indices is a function of the analysed term. */
function takesSubject(rest: Term, names: Names): boolean {
  const { head, args } = bareSpine(rest);
  if (head.kind === "lambda") return args.length === 0;
  const type = names.typeOfHead(head);
  return type !== undefined && countProducts(type) > args.length;
}

function dependsOnSubject({ environment }: State, { inductive, predicate }: Case, names: Names): boolean {
  const indexCount = environment.inductive(inductive).indices.length;
  let [body, count] = [stripCasts(predicate), 0];
  for (; count <= indexCount && body.kind === "lambda"; body = stripCasts(body.body)) count++;
  return count < indexCount || occursBound(body, 0, count) || (count === 0 && takesSubject(body, names));
}

/** Opens a branch on the arguments of its constructor. */
function openBranch(state: State, count: number, start: Rest, isInPattern = true): Row<Name[]> {
  const patterns: Name[] = [];
  let { body, names } = start;
  while (patterns.length < count) {
    const argument = takeArgument(body);
    const isShown = !state.get(printsWildcards) || occursBound(argument.body, 0);
    const { name, inside } = names.field(argument.name, argument.body, isShown, isInPattern);
    patterns.push(name);
    [body, names] = [argument.body, inside];
  }
  return { patterns, body, names, depth: start.depth + count };
}

/** One row for each constructor; or several, where a branch goes on to analyse the constructor's arguments. */
function rowsOf(
  state: State,
  term: Case,
  { names, depth }: Rest,
  nesting: number,
): Row<CasePattern & { kind: "constructor" }>[] {
  return state.environment.inductive(term.inductive).constructors.flatMap((info, index) => {
    const opened = openBranch(state, info.arguments.length, { body: term.branches[index], names, depth });
    let rows: Row<CasePattern[]>[] = [{ ...opened, patterns: [] }];
    opened.patterns.forEach((name, position) => {
      rows = rows.flatMap((row) =>
        refine(state, row, name, depth + position, nesting).map((part) => ({
          ...part,
          patterns: [...row.patterns, part.patterns],
        })),
      );
    });
    return rows.map((row) => {
      const parts = row.patterns.filter((_, position) => !info.arguments[position].value || opened.patterns[position]);
      return {
        ...row,
        patterns: { kind: "constructor", constructor: info.term, arguments: parts, alias: undefined, span },
      };
    });
  });
}

/** The patterns for the variable that was bound at `level`. */
function refine(state: State, rest: Rest, name: Name, level: number, nesting: number): Row<CasePattern>[] {
  const { body } = rest;
  const isAnalysed =
    nesting > 0 &&
    body.kind === "case" &&
    body.scrutinee.kind === "bound" &&
    body.scrutinee.index === rest.depth - level - 1 &&
    body.branches.length > 0 &&
    !dependsOnSubject(state, body, rest.names);
  const nameIn = (row: Rest): Name =>
    !state.get(printsWildcards) || occursBound(row.body, row.depth - level - 1) ? name : undefined;
  if (!isAnalysed) return [{ ...rest, patterns: variablePattern(nameIn(rest)) }];
  return rowsOf(state, body, rest, nesting - 1).map((row) => ({
    ...row,
    patterns: { ...row.patterns, alias: nameIn(row) },
  }));
}

/** The clauses `as`, `in` and `return`. They are left out where the type of a branch tells as much. */
function returnClause(
  scope: Scope,
  builder: ExpressionBuilder<Names>,
  term: Case,
  outside: Names,
): { binding: SubjectBinding; returnType: Expression | undefined } {
  const { state } = scope.workspace;
  const isInferable =
    state.get(hidesInferablePredicates) && term.branches.length > 0 && !dependsOnSubject(state, term, outside);
  if (isInferable && !isSet(state, "All")) return { binding: { alias: undefined }, returnType: undefined };
  const inductive = state.environment.inductive(term.inductive);
  let [body, names] = [term.predicate, outside];
  const bind = (spare: Name): Name => {
    const argument = takeArgument(body);
    const { name, inside } = names.binder(
      argument.name ?? (occursBound(argument.body, 0) ? spare : undefined),
      undefined,
      argument.body,
    );
    [body, names] = [argument.body, inside];
    return name;
  };
  const indices = inductive.indices.map(({ name }) => bind(name ?? "y"));
  const alias = takesSubject(body, names) ? bind(initialOf(scope, inductive.term)) : undefined;
  const family = indices.some((name) => name !== undefined)
    ? { inductive: inductive.term, indices: indices.map(variablePattern), span }
    : undefined;
  return { binding: { alias, family }, returnType: builder.build(body, names) };
}

function styleOf(state: State, { inductive, display }: Case): string | undefined {
  if (isSet(state, "All")) return undefined;
  return display?.style === "pattern" ? "pattern" : (casesStyle(state, inductive) ?? display?.style);
}

export function matchExpression(scope: Scope, builder: ExpressionBuilder<Names>, term: Case, names: Names): Expression {
  const { state } = scope.workspace;
  const { constructors } = state.environment.inductive(term.inductive);
  const subject = builder.build(term.scrutinee, names);
  const { binding, returnType } = returnClause(scope, builder, term, names);
  const style = styleOf(state, term);
  const short = { subject, alias: binding.alias, returnType, span };
  const open = (index: number): Row<Name[]> =>
    openBranch(state, constructors[index].arguments.length, { body: term.branches[index], names, depth: 0 }, false);
  const bodyOf = (row: Rest): Expression => builder.build(row.body, row.names);

  if (style === "let" && constructors.length === 1 && !binding.family) {
    const row = open(0);
    return { kind: "destructuring", ...short, names: row.patterns, body: bodyOf(row) };
  }
  if (style === "if" && constructors.length === 2 && !binding.family) {
    const rows = [open(0), open(1)];
    if (rows.every(({ body, depth }) => depth === 0 || !occursBound(body, 0, depth)))
      return { kind: "if", ...short, whenTrue: bodyOf(rows[0]), whenFalse: bodyOf(rows[1]) };
  }
  const rows = rowsOf(state, term, { body: term, names, depth: 0 }, abridges(state, "Matching") ? DEEPEST_PATTERN : 0);
  const equations = rows.map(
    (row): Equation => ({ names: patternNames(row.patterns), patterns: [row.patterns], body: bodyOf(row), span }),
  );
  return {
    kind: "cases",
    predicate: undefined,
    subjects: [subject],
    bindings: [binding],
    returnType,
    equations,
    style: style === "pattern" && equations.length === 1 ? style : undefined,
    span,
  };
}
