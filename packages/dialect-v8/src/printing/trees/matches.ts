// `match`, with its clauses factored, and its short forms.
import { applied, variableName } from "@bantam/notations";
import { apply, equalTrees, nodeTree, type Term, type Tree, variableTree } from "@bantam/sdk";
import type { CasePattern, Expression, Name, SubjectBinding } from "@bantam/sdk/dialect";
import { abridges } from "../options.ts";
import { type Building, binding, inner, type Job, type Of, type Part, type Setting, typePart } from "./setting.ts";

const span = undefined;

const WILDCARD: Expression = { kind: "hole", role: { kind: "placeholder" }, span };

function withParameters(job: Job, head: Term, inductive: string, patterns: readonly CasePattern[]): Expression {
  const parameters = Array.from({ length: job.state.environment.inductive(inductive).parameterCount }, () => WILDCARD);
  const parts = [...parameters, ...patterns.map((each) => patternExpression(job, each))];
  const terms = parts.flatMap((part) => (part.kind === "term" ? [part.term] : []));
  // As one term, it may be a numeral.
  if (terms.length === parts.length) return { kind: "term", term: apply(head, terms), span };
  return applied({ kind: "term", term: head, span }, parts);
}

/** A pattern is printed as a term is, to get its notations. A cast stands for `as`, which no term has. */
function patternExpression(job: Job, pattern: CasePattern): Expression {
  if (pattern.kind === "variable")
    return pattern.name === undefined ? WILDCARD : { kind: "local", name: pattern.name, span };
  const { constructor: head, alias } = pattern;
  const value = withParameters(job, head, head.inductive, pattern.arguments);
  return alias === undefined ? value : { kind: "cast", value, type: { kind: "local", name: alias, span }, span };
}

const asPattern = (expression: Expression, setting: Setting): Part =>
  inner(expression, { ...setting, isPattern: true }, true);

export const patternPart = (job: Job, pattern: CasePattern, setting: Setting): Part =>
  asPattern(patternExpression(job, pattern), setting);

/** A variable that is analysed stands for itself in the type of the result, without `as`. */
function aliasTree(subject: Expression, alias: Name): Tree {
  return nodeTree("AS", alias === undefined || alias === variableName(subject) ? [] : [variableTree(alias)]);
}

function* returnTree(type: Expression | undefined, setting: Setting): Building {
  return nodeTree("RETURN", type ? [yield typePart(type, setting)] : []);
}

function* familyTree(job: Job, { family }: SubjectBinding, setting: Setting): Building {
  if (!family) return nodeTree("IN");
  const { inductive, indices } = family;
  const { expression, setting: place } = asPattern(withParameters(job, inductive, inductive.name, indices), setting);
  return nodeTree("IN", [yield typePart(expression, place)]);
}

interface Clause {
  readonly names: readonly string[];
  readonly rows: readonly Tree[];
  readonly body: Tree;
}

const haveSameNames = (left: readonly string[], right: readonly string[]): boolean =>
  left.length === right.length && left.every((name) => right.includes(name));

/** Clauses with the same result become one, at the place of the last. */
function factor(clauses: readonly Clause[]): Clause[] {
  const groups: Clause[] = [];
  for (const clause of clauses) {
    const at = groups.findIndex(
      ({ names, body }) => haveSameNames(names, clause.names) && equalTrees(body, clause.body),
    );
    const earlier = at < 0 ? [] : groups.splice(at, 1)[0].rows;
    groups.push({ ...clause, rows: [...earlier, ...clause.rows] });
  }
  return groups;
}

/** The clause with the most alternatives and no variable goes last, as `_`. One pattern always stays, to tell the type. */
function withDefault(clauses: readonly Clause[], subjectCount: number): readonly Clause[] {
  const candidates = clauses.filter(({ names, rows }) => names.length === 0 && rows.length > 1);
  if (candidates.length === 0) return clauses;
  const chosen = candidates.reduce((best, clause) => (clause.rows.length >= best.rows.length ? clause : best));
  const anything = nodeTree(
    "PATTERNS",
    Array.from({ length: subjectCount }, () => nodeTree("ISEVAR")),
  );
  const rows = clauses.length === 1 ? [chosen.rows[0], anything] : [anything];
  return [...clauses.filter((clause) => clause !== chosen), { ...chosen, rows }];
}

export function* casesTree(job: Job, expression: Of<"cases">, setting: Setting): Building {
  const { subjects, bindings = [], returnType, equations, style } = expression;
  const matched: Tree[][] = [];
  for (const [index, subject] of subjects.entries()) {
    const names = bindings.at(index) ?? { alias: undefined };
    matched.push([
      yield inner(subject, setting, false),
      aliasTree(subject, names.alias),
      yield* familyTree(job, names, setting),
    ]);
  }
  const result = yield* returnTree(returnType, setting);
  let clauses: readonly Clause[] = [];
  for (const { names, patterns, body } of equations) {
    const row: Tree[] = [];
    for (const pattern of patterns) row.push(yield patternPart(job, pattern, setting));
    const tree = yield { expression: body, setting: binding(setting, names) };
    if (style === "pattern") return nodeTree("LET_PATTERN", [row[0], matched[0][0], matched[0][2], result, tree]);
    clauses = [...clauses, { names, rows: [nodeTree("PATTERNS", row)], body: tree }];
  }
  if (abridges(job.state, "Factorizable Match Patterns")) clauses = factor(clauses);
  if (abridges(job.state, "Allow Match Default Clause")) clauses = withDefault(clauses, subjects.length);
  return nodeTree("MATCH_WITH", [
    nodeTree(
      "SUBJECTS",
      matched.map((parts) => nodeTree("SUBJECT", parts)),
    ),
    result,
    ...clauses.map(({ rows, body }) => nodeTree("CLAUSE", [body, ...rows])),
  ]);
}

export function* shortMatchTree(expression: Of<"if" | "destructuring">, setting: Setting): Building {
  const { subject, alias, returnType } = expression;
  const analysed = yield inner(subject, setting, false);
  const clauses = [aliasTree(subject, alias), yield* returnTree(returnType, binding(setting, [alias]))];
  if (expression.kind === "if") {
    const branch = (body: Expression): Part => inner(body, setting, setting.hasKnownType);
    return nodeTree("IF_THEN", [
      analysed,
      ...clauses,
      yield branch(expression.whenTrue),
      yield branch(expression.whenFalse),
    ]);
  }
  const { names, body } = expression;
  const variables = nodeTree(
    "NAMES",
    names.map((name) => variableTree(name ?? "_")),
  );
  return nodeTree("LET_TUPLE", [
    variables,
    ...clauses,
    analysed,
    yield { expression: body, setting: binding(setting, names) },
  ]);
}
