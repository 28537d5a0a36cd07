// Finds the values for which the body of a notation is a given expression.
import { equalTerms, freshName } from "@bantam/sdk";
import type { CasePattern, Expression, Name } from "@bantam/sdk/dialect";
import { local, type Recursion, REST, recursionIn, type VariableKind } from "../notation.ts";
import { applied, areSameExpression, callOf, mentionsName, patternClause, variableName } from "./expressions.ts";

export type Value =
  | { readonly kind: "term"; readonly expression: Expression }
  | { readonly kind: "name"; readonly name: Name; readonly binder?: Of<"lambda" | "product"> | undefined }
  | { readonly kind: "pattern"; readonly pattern: CasePattern }
  | { readonly kind: "list"; readonly items: readonly Value[] };

export type Values = ReadonlyMap<string, Value>;

/** What the matching needs to know of a notation's variable. */
export interface Variable {
  readonly reads: VariableKind;
  /** The name for a binder that η-expansion makes up. */
  readonly spareName: string;
}

/** The binders of the body that are no variables of the notation, each with the name that it has in the expression. */
type Fixed = readonly (readonly [string, Name])[];

type Of<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

const TAKES_PATTERN: ReadonlySet<VariableKind> = new Set(["pattern", "strict pattern", "binder", "closed binder"]);

/** A pure function's memo: the recursions that end wrongly from an expression on. It keeps long lists linear. */
const deadEnds = new WeakMap<Expression, Expression>();

function haveSameValue(known: Value, found: Value): boolean {
  if (known.kind === "term" && found.kind === "term") return areSameExpression(known.expression, found.expression);
  if (known.kind === "list" && found.kind === "list")
    return (
      known.items.length === found.items.length &&
      known.items.every((item, index) => haveSameValue(item, found.items[index]))
    );
  if (known.kind === "pattern" || found.kind === "pattern") return known.kind === found.kind;
  const [own, other] = [known, found].map((value) => {
    return value.kind === "name" ? value.name : value.kind === "term" ? variableName(value.expression) : undefined;
  });
  if (known.kind === "name" && found.kind === "name") return own === undefined || other === undefined || own === other;
  return own !== undefined && own === other;
}

class Matcher {
  values = new Map<string, Value>();

  constructor(private readonly variables: ReadonlyMap<string, Variable>) {}

  match(body: Expression, subject: Expression, fixed: Fixed, isInner = true): boolean {
    switch (body.kind) {
      case "hole":
        return true;
      case "local":
        return this.local(body.name, subject, fixed);
      case "term":
        if (subject.kind === "term") return equalTerms(body.term, subject.term);
        return body.term.kind === "application" && this.call(body, subject, fixed);
      case "sort":
        return subject.kind === "sort" && subject.sort === body.sort;
      case "application": {
        const recursion = recursionIn(body);
        return recursion ? this.recursion(recursion, subject, fixed, isInner) : this.call(body, subject, fixed);
      }
      case "lambda":
      case "product":
        if (subject.kind === body.kind) return this.binder(body, subject, fixed);
        return isInner && body.kind === "lambda" && this.expanded(body, subject, fixed);
      case "let":
        return (
          subject.kind === "let" &&
          this.match(body.value, subject.value, fixed) &&
          this.under([body.name], [subject.name], body.body, subject.body, fixed)
        );
      case "cast":
        return subject.kind === "cast" && this.all([body.value, body.type], [subject.value, subject.type], fixed);
      case "if":
        return (
          subject.kind === "if" &&
          (body.returnType !== undefined || !subject.returnType) &&
          this.all(
            [body.subject, body.whenTrue, body.whenFalse],
            [subject.subject, subject.whenTrue, subject.whenFalse],
            fixed,
          )
        );
      case "destructuring":
        return (
          subject.kind === "destructuring" &&
          (body.returnType !== undefined || !subject.returnType) &&
          this.match(body.subject, subject.subject, fixed) &&
          this.under(body.names, subject.names, body.body, subject.body, fixed)
        );
      case "cases":
        return subject.kind === "cases" && this.cases(body, subject, fixed);
      case "fix":
      case "cofix":
        return subject.kind === body.kind && this.recursiveBlock(body, subject, fixed);
      default:
        return false;
    }
  }

  private all(bodies: readonly Expression[], subjects: readonly Expression[], fixed: Fixed): boolean {
    return bodies.length === subjects.length && bodies.every((body, index) => this.match(body, subjects[index], fixed));
  }

  private assign(variable: string, value: Value): boolean {
    const known = this.values.get(variable);
    const isMoreTelling = !known || (known.kind === "name" && known.name === undefined && value.kind === "name");
    if (isMoreTelling) this.values.set(variable, value);
    return isMoreTelling || haveSameValue(known, value);
  }

  private local(name: string, subject: Expression, fixed: Fixed): boolean {
    const binder = fixed.findLast(([own]) => own === name);
    if (binder) return subject.kind === "local" && subject.name === binder[1];
    const reads = name === REST ? "term" : this.variables.get(name)?.reads;
    if (!reads) return variableName(subject) === name;
    if (fixed.some(([, hidden]) => hidden !== undefined && mentionsName(subject, hidden))) return false;
    if ((reads === "ident" || reads === "name") && variableName(subject) === undefined) return false;
    if (reads === "global" && subject.kind !== "local" && subject.kind !== "term") return false;
    return this.assign(name, { kind: "term", expression: subject });
  }

  /** The last arguments go together, so that a variable at the head may stand for an application. */
  private call(body: Expression, subject: Expression, fixed: Fixed): boolean {
    const isRecursive = body.kind === "application" && recursionIn(body.head) !== undefined;
    const wanted = isRecursive ? { head: body.head, args: body.arguments } : callOf(body);
    const { head, args } = callOf(subject);
    const surplus = args.length - wanted.args.length;
    if (surplus < 0 || (surplus > 0 && wanted.head.kind === "term")) return false;
    return (
      this.match(wanted.head, applied(head, args.slice(0, surplus)), fixed) &&
      this.all(wanted.args, args.slice(surplus), fixed)
    );
  }

  /** Pairs a binder of the body with one of the expression. */
  private bind(own: Name, name: Name, fixed: Fixed, binder?: Of<"lambda" | "product">): Fixed | undefined {
    if (own === undefined) return name === undefined ? fixed : undefined;
    const variable = this.variables.get(own);
    if (!variable) return [...fixed, [own, name]];
    if (name === undefined && variable.reads === "ident") return undefined;
    return this.assign(own, { kind: "name", name, binder }) ? fixed : undefined;
  }

  private under(
    own: readonly Name[],
    names: readonly Name[],
    body: Expression,
    subject: Expression,
    fixed: Fixed,
  ): boolean {
    if (own.length !== names.length) return false;
    const inside = own.reduce<Fixed | undefined>(
      (outer, name, index) => outer && this.bind(name, names[index], outer),
      fixed,
    );
    return inside !== undefined && this.match(body, subject, inside);
  }

  private binder(body: Of<"lambda" | "product">, subject: Of<"lambda" | "product">, fixed: Fixed): boolean {
    const reads = body.name === undefined ? undefined : this.variables.get(body.name)?.reads;
    if (!this.match(body.domain, subject.domain, fixed)) return false;
    const clause = reads && TAKES_PATTERN.has(reads) ? patternClause(subject) : undefined;
    if (clause && body.name !== undefined)
      return (
        this.assign(body.name, { kind: "pattern", pattern: clause.patterns[0] }) &&
        this.match(body.body, clause.body, fixed)
      );
    if (reads === "strict pattern") return false;
    const inside = this.bind(body.name, subject.name, fixed, subject);
    return inside !== undefined && this.match(body.body, subject.body, inside);
  }

  /** `ex P` is written as `ex (fun y => P y)` would be. */
  private expanded(body: Of<"lambda" | "product">, subject: Expression, fixed: Fixed): boolean {
    const variable = body.name === undefined ? undefined : this.variables.get(body.name);
    const isTypeFree = body.domain.kind === "hole" || body.domain.kind === "local";
    if (!variable || variable.reads === "strict pattern" || !isTypeFree || subject.kind === "hole") return false;
    const name = freshName(variable.spareName, (candidate) => mentionsName(subject, candidate));
    return this.under([body.name], [name], body.body, applied(subject, [local(name)]), fixed);
  }

  private pattern(own: CasePattern, pattern: CasePattern, fixed: Fixed | undefined): Fixed | undefined {
    if (!fixed) return undefined;
    if (own.kind === "variable") {
      if (pattern.kind === "variable") return this.bind(own.name, pattern.name, fixed);
      const reads = own.name === undefined ? undefined : this.variables.get(own.name)?.reads;
      const isTaken =
        reads &&
        TAKES_PATTERN.has(reads) &&
        own.name !== undefined &&
        this.assign(own.name, { kind: "pattern", pattern });
      return isTaken ? fixed : undefined;
    }
    if (pattern.kind !== "constructor" || !equalTerms(own.constructor, pattern.constructor)) return undefined;
    const start = this.bind(own.alias, pattern.alias, fixed);
    return own.arguments.reduce((outer, part, index) => this.pattern(part, pattern.arguments[index], outer), start);
  }

  private cases(body: Of<"cases">, subject: Of<"cases">, fixed: Fixed): boolean {
    if (body.style !== subject.style || body.equations.length !== subject.equations.length) return false;
    if (subject.returnType && !body.returnType) return false;
    return (
      this.all(body.subjects, subject.subjects, fixed) &&
      body.equations.every((own, index) => {
        const { patterns, body: result } = subject.equations[index];
        const inside = own.patterns.reduce<Fixed | undefined>(
          (outer, part, at) => this.pattern(part, patterns[at], outer),
          fixed,
        );
        return inside !== undefined && this.match(own.body, result, inside);
      })
    );
  }

  private recursiveBlock(body: Of<"fix" | "cofix">, subject: Of<"fix" | "cofix">, fixed: Fixed): boolean {
    const [own, names] = [body, subject].map(({ functions }) => functions.map(({ name }) => name));
    return (
      body.index === subject.index &&
      own.length === names.length &&
      body.functions.every((each, index) => this.under(own, names, each.body, subject.functions[index].body, fixed))
    );
  }

  /** Takes as many steps as it can, and at least one. */
  private recursion(
    { variable, step, last, isReversed }: Recursion,
    subject: Expression,
    fixed: Fixed,
    isInner: boolean,
  ): boolean {
    if (deadEnds.get(subject) === step) return false;
    const [earlier, outerRest] = [this.values.get(variable), this.values.get(REST)];
    const items: Value[] = [];
    const visited: Expression[] = [];
    let rest = subject;
    for (;;) {
      this.values.delete(variable);
      this.values.delete(REST);
      const before = new Map(this.values);
      // Only the first step may expand, or else there would be no last one.
      const isArrow = step.kind === "product" && rest.kind === "product" && rest.name === undefined;
      const isStep = !isArrow && this.match(step, rest, fixed, isInner && items.length === 0);
      const [item, remainder] = [this.values.get(variable), this.values.get(REST)];
      if (!isStep || !item || remainder?.kind !== "term") {
        this.values = before;
        break;
      }
      items.push(item);
      visited.push(rest);
      rest = remainder.expression;
    }
    if (earlier) this.values.set(variable, earlier);
    if (outerRest) this.values.set(REST, outerRest);
    if (items.length === 0) return false;
    if (this.match(last, rest, fixed))
      return this.assign(variable, { kind: "list", items: isReversed ? items.reverse() : items });
    if (last.kind !== "local") for (const expression of visited) deadEnds.set(expression, step);
    return false;
  }
}

/** The value of each variable, if the expression is an instance of the body. */
export function matchBody(
  body: Expression,
  variables: ReadonlyMap<string, Variable>,
  subject: Expression,
): Values | undefined {
  const matcher = new Matcher(variables);
  if (!matcher.match(body, subject, [], false)) return undefined;
  for (const name of variables.keys()) if (!matcher.values.has(name)) return undefined;
  return matcher.values;
}
