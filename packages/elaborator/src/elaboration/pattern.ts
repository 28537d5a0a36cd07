import { makeBound, type Name, sortOfFamily, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import type { CasesExpression, Expression, MetavariableExpression } from "./expression.ts";
import { isReference } from "./references.ts";
import { spelled } from "../printing/spelling.ts";

/** An untyped term with variables, for the tactic language, hints and searches. It is plain data. */
export type Pattern =
  | { readonly kind: "atom"; readonly term: Term }
  | { readonly kind: "wildcard" }
  | { readonly kind: "metavariable"; readonly number: number }
  /** `(?n)@[x y]`: a term that may mention these binders of the pattern, as a function of them. */
  | { readonly kind: "secondOrder"; readonly number: number; readonly bound: readonly number[] }
  | { readonly kind: "application"; readonly head: Pattern; readonly arguments: readonly Pattern[] }
  /** `first` is the domain, or the value of a let. */
  | {
      readonly kind: "lambda" | "product" | "let";
      readonly name: Name;
      readonly first: Pattern;
      readonly body: Pattern;
    }
  | {
      readonly kind: "case";
      readonly subject: Pattern;
      readonly branches: readonly Pattern[];
      /** @internal With it, the case may have further branches, and is on that type if one is given. */
      readonly of?: { readonly inductive: string | undefined };
    };

export function patternOfExpression(scope: Scope, expression: Expression): Pattern {
  const names = scope.context.binders().map(({ name }) => name);
  return patternUnder(scope, expression, names);
}

const WILDCARD: Pattern = { kind: "wildcard" };

/** The pattern of a branch, as a function of what its constructor binds. */
function branchPattern(scope: Scope, bound: readonly Name[], body: Expression, names: readonly Name[]): Pattern {
  if (body.kind === "hole") return WILDCARD;
  return bound.reduceRight<Pattern>(
    (inner, name) => ({ kind: "lambda", name, first: WILDCARD, body: inner }),
    patternUnder(scope, body, [...names, ...bound]),
  );
}

/** A `match` on one term with simple patterns. The constructors that it leaves out, or leaves to `_`, match anything. */
function patternOfMatch(scope: Scope, match: CasesExpression, names: readonly Name[]): Pattern {
  const tooDeep = (): Refusal => new Refusal("In a pattern, a match takes one term and no nested pattern", match.span);
  if (match.subjects.length !== 1) throw tooDeep();
  const branches: Pattern[] = [];
  let inductive: string | undefined;
  for (const { patterns, body } of match.equations) {
    const [written] = patterns;
    if (written.kind === "variable") continue;
    inductive = written.constructor.inductive;
    const bound = written.arguments.map((part) => {
      if (part.kind !== "variable") throw tooDeep();
      return part.name;
    });
    branches[written.constructor.index] = branchPattern(scope, bound, body, names);
  }
  const subject = patternUnder(scope, match.subjects[0], names);
  return { kind: "case", subject, branches: Array.from(branches, (branch) => branch ?? WILDCARD), of: { inductive } };
}

/** `names` are the enclosing binders, outermost first. */
function patternUnder(scope: Scope, expression: Expression, names: readonly Name[]): Pattern {
  const here = (part: Expression): Pattern => patternUnder(scope, part, names);
  switch (expression.kind) {
    case "term":
      return patternOfTerm(expression.term);
    case "local":
      return { kind: "atom", term: makeBound(indexOf(expression.name, names)) };
    case "sort":
      return { kind: "atom", term: sortOfFamily(expression.sort) };
    case "hole":
      return { kind: "wildcard" };
    case "metavariable":
      return patternOfMetavariable(expression, names);
    case "application":
      return applyPattern(here(expression.head), expression.arguments.map(here));
    case "lambda":
    case "product":
    case "let": {
      const { kind, name } = expression;
      const first = here(expression.kind === "let" ? expression.value : expression.domain);
      return { kind, name, first, body: patternUnder(scope, expression.body, [...names, name]) };
    }
    case "cast":
      return here(expression.value);
    case "case":
      if (expression.recursive) break;
      return { kind: "case", subject: here(expression.subject), branches: expression.branches.map(here) };
    case "if":
      return {
        kind: "case",
        subject: here(expression.subject),
        branches: [expression.whenTrue, expression.whenFalse].map(here),
      };
    case "destructuring": {
      const branches = [branchPattern(scope, expression.names, expression.body, names)];
      return { kind: "case", subject: here(expression.subject), branches };
    }
    case "cases":
      if (expression.bindings) return patternOfMatch(scope, expression, names);
      break;
    default:
      break;
  }
  const terms = spelled(scope.workspace.state, "Cases, Match, Fix and CoFix");
  const others = spelled(scope.workspace.state, "Case and if");
  throw new Refusal(`${terms} cannot be used in a pattern, though ${others} can`, expression.span);
}

function indexOf(name: string, names: readonly Name[]): number {
  return names.length - 1 - names.lastIndexOf(name);
}

function patternOfMetavariable(variable: MetavariableExpression, names: readonly Name[]): Pattern {
  const { number } = variable;
  if (!variable.arguments) return { kind: "metavariable", number };
  const bound = variable.arguments.map((argument) => {
    if (argument.kind === "local") return indexOf(argument.name, names);
    throw new Refusal("Only variables that the pattern binds can stand inside @[…]", argument.span);
  });
  return { kind: "secondOrder", number, bound };
}

function applyPattern(head: Pattern, args: readonly Pattern[]): Pattern {
  if (head.kind === "application") return { ...head, arguments: [...head.arguments, ...args] };
  return args.length === 0 ? head : { kind: "application", head, arguments: args };
}

/** The pattern that matches a term. Each meta of the term becomes the pattern variable of the same number. */
export function patternOfTerm(term: Term): Pattern {
  switch (term.kind) {
    case "meta":
      return { kind: "metavariable", number: term.id };
    case "cast":
      return patternOfTerm(term.term);
    case "application":
      return applyPattern(patternOfTerm(term.head), term.args.map(patternOfTerm));
    case "lambda":
    case "product":
    case "let": {
      const first = patternOfTerm(term.kind === "let" ? term.value : term.domain);
      return { kind: term.kind, name: term.name, first, body: patternOfTerm(term.body) };
    }
    case "case":
      return { kind: "case", subject: patternOfTerm(term.scrutinee), branches: term.branches.map(patternOfTerm) };
    default:
      return { kind: "atom", term };
  }
}

/** The numbers of a pattern's metavariables, each once, from left to right. */
export function patternVariables(pattern: Pattern): number[] {
  const gather = (...parts: readonly Pattern[]): number[] => [...new Set(parts.flatMap(patternVariables))];
  switch (pattern.kind) {
    case "atom":
    case "wildcard":
      return [];
    case "metavariable":
    case "secondOrder":
      return [pattern.number];
    case "application":
      return gather(pattern.head, ...pattern.arguments);
    case "lambda":
    case "product":
    case "let":
      return gather(pattern.first, pattern.body);
    case "case":
      return gather(pattern.subject, ...pattern.branches);
  }
}

/** The global or the variable at the head of a pattern's conclusion. */
export function patternHead(pattern: Pattern): Term | undefined {
  switch (pattern.kind) {
    case "atom":
      return isReference(pattern.term) ? pattern.term : undefined;
    case "application":
      return patternHead(pattern.head);
    case "product":
    case "let":
      return patternHead(pattern.body);
    case "case":
      return patternHead(pattern.subject);
    default:
      return undefined;
  }
}
