// The case analyses of a body, whose patterns may hold the user's.
import { binding, type CasePattern, type Expression, patternPlace, type Rows, readRows } from "@bantam/sdk/dialect";
import { applied, type Kind, type Name, type Site } from "./site.ts";

/** The name of a matched term that is a variable. Without `as`, the return type knows the term by that name. */
export function subjectName(subject: Expression): Name {
  if (subject.kind === "local") return subject.name;
  return subject.kind === "term" && subject.term.kind === "variable" ? subject.term.name : undefined;
}

/** The patterns of the body, with those of the user in place of its variables. */
function expandRow(outer: Site, patterns: readonly CasePattern[]): [Site, Rows] {
  const { span } = outer.use;
  let site = outer;
  const own: string[] = [];
  const variable = (name: Name): Expression => {
    if (name === undefined) return { kind: "hole", role: { kind: "placeholder" }, span };
    if (outer.find(name)?.kind === "tree") return outer.at(patternPlace(outer.place)).variable(name);
    const [inner, bound = name] = site.bind(name);
    site = inner;
    own.push(bound);
    return { kind: "local", name: bound, span };
  };
  const { environment } = outer.place.scope.context;
  const asExpression = (pattern: CasePattern): Expression => {
    if (pattern.kind === "variable") return variable(pattern.name);
    const parameters = environment.inductive(pattern.constructor.inductive).parameters.map(() => variable(undefined));
    const head: Expression = { kind: "term", term: pattern.constructor, span };
    const whole = applied(head, [...parameters, ...pattern.arguments.map(asExpression)], span);
    if (pattern.alias === undefined) return whole;
    return applied({ kind: "local", name: "as", span }, [variable(pattern.alias), whole], span);
  };
  const rows = readRows(outer.place, [patterns.map(asExpression)], own);
  return [site.at(rows.place), rows];
}

/** An alias that only repeats a variable of the notation is the name of the user's subject, if that is a variable. */
function bindAlias(site: Site, alias: Name, written: Expression, subject: Expression): [Site, Name] {
  if (written.kind !== "local" || written.name !== alias || site.find(alias)?.kind !== "tree") return site.bind(alias);
  const name = subjectName(subject);
  return [site.at(binding(site.place, name)), name];
}

export function expandCases(site: Site, body: Kind<"cases">): Expression {
  const { span } = site.use;
  const subjects = body.subjects.map((subject) => site.expand(subject));
  let inner = site;
  const bindings = body.bindings?.map((own, index) => {
    let { family } = own;
    if (family) {
      const [under, { rows }] = expandRow(inner, family.indices);
      [inner, family] = [under, { ...family, indices: rows[0], span }];
    }
    const [under, alias] = bindAlias(inner, own.alias, body.subjects[index], subjects[index]);
    inner = under;
    return { alias, family };
  });
  const equations = body.equations.flatMap((equation) => {
    const [under, { names, rows }] = expandRow(site, equation.patterns);
    const result = under.expand(equation.body);
    return rows.map((patterns) => ({ names, patterns, body: result, span }));
  });
  return { ...body, subjects, bindings, returnType: body.returnType && inner.expand(body.returnType), equations, span };
}

export function expandShortAnalysis(site: Site, body: Kind<"if" | "destructuring">): Expression {
  const subject = site.expand(body.subject);
  const [underAlias, alias] = bindAlias(site, body.alias, body.subject, subject);
  const returnType = body.returnType && underAlias.expand(body.returnType);
  const shared = { subject, alias, returnType, span: site.use.span };
  if (body.kind === "if")
    return { ...body, ...shared, whenTrue: site.expand(body.whenTrue), whenFalse: site.expand(body.whenFalse) };
  const [inner, names] = site.bindAll(body.names);
  return { ...body, ...shared, names, body: inner.expand(body.body) };
}
