import {
  apply,
  type Binder,
  equalTerms,
  isConvertible,
  lift,
  makeCase,
  makeCast,
  makeLambda,
  makeLet,
  makeProduct,
  type Name,
  occursBound,
  stripCasts,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { bareSpine } from "../terms/structure.ts";
import type { Pattern } from "./pattern.ts";

export type PatternBindings = ReadonlyMap<number, Term>;

export interface MatchOptions {
  /** Earlier values, with which the match must agree. The result includes them. */
  readonly bindings?: PatternBindings | undefined;
  /** Lets a constant of the pattern match whatever is convertible to it. */
  readonly convertibleIn?: Scope | undefined;
  /** @internal Lets a variable at the head of an application take the first arguments too. */
  readonly headsTakeArguments?: boolean | undefined;
}

/**
 * The values of a pattern's variables by their numbers, or `undefined` if the term does not match. Matching is
 * syntactic, up to casts and bound names. An application matches only one of as many arguments.
 */
export function matchPattern(pattern: Pattern, term: Term, options: MatchOptions = {}): PatternBindings | undefined {
  const captures = capturesOf(pattern, term, options)?.captures;
  if (!captures) return undefined;
  const bindings = new Map(options.bindings);
  for (const capture of captures) {
    const value = capturedValue(capture);
    const earlier = bindings.get(capture.number);
    if (!value || (earlier && !equalTerms(earlier, value))) return undefined;
    bindings.set(capture.number, earlier ?? value);
  }
  return bindings;
}

/** If a term has the shape of a pattern: what stands for its variables, and the names of the binders that it names. */
export function capturesOf(pattern: Pattern, term: Term, options: MatchOptions): Comparison | undefined {
  const comparison: Comparison = { captures: [], binderNames: [], options };
  return hasShape(pattern, term, [], comparison) ? comparison : undefined;
}

/** A binder of the matched term, with the name that the pattern gives it. */
interface MatchedBinder extends Binder {
  readonly written: Name;
}

/** What stands where the pattern has a variable. */
export interface Capture {
  readonly number: number;
  readonly term: Term;
  /** The binders of the matched term that lie above it, outermost first. */
  readonly binders: readonly MatchedBinder[];
  /** The indices of those that it may mention. */
  readonly allowed: readonly number[];
}

interface Comparison {
  readonly captures: Capture[];
  readonly binderNames: MatchedBinder[];
  readonly options: MatchOptions;
}

/** Compares all but the variables of the pattern, and collects what stands in their places. */
function hasShape(pattern: Pattern, subject: Term, binders: readonly MatchedBinder[], comparison: Comparison): boolean {
  const term = stripCasts(subject);
  switch (pattern.kind) {
    case "wildcard":
      return true;
    case "metavariable":
    case "secondOrder": {
      const allowed = pattern.kind === "secondOrder" ? pattern.bound : [];
      comparison.captures.push({ number: pattern.number, term, binders, allowed });
      return true;
    }
    case "atom": {
      if (equalTerms(pattern.term, term)) return true;
      const scope = pattern.term.kind === "constant" ? comparison.options.convertibleIn : undefined;
      return scope !== undefined && isConvertible(scope.context.pushAll(binders), pattern.term, term);
    }
    case "application": {
      const { head, args } = bareSpine(term);
      const extra = args.length - pattern.arguments.length;
      const isFlexible = pattern.head.kind === "metavariable" || pattern.head.kind === "wildcard";
      return (
        (extra === 0 || (extra > 0 && isFlexible && comparison.options.headsTakeArguments === true)) &&
        hasShape(pattern.head, extra === 0 ? head : apply(head, args.slice(0, extra)), binders, comparison) &&
        pattern.arguments.every((part, at) => hasShape(part, args[extra + at], binders, comparison))
      );
    }
    case "case":
      return (
        term.kind === "case" &&
        (pattern.of
          ? (pattern.of.inductive ?? term.inductive) === term.inductive
          : term.branches.length === pattern.branches.length) &&
        hasShape(pattern.subject, term.scrutinee, binders, comparison) &&
        pattern.branches.every((part, at) => hasShape(part, term.branches[at], binders, comparison))
      );
    case "lambda":
    case "product":
    case "let": {
      if (term.kind !== pattern.kind) return false;
      const [first, type] = term.kind === "let" ? [term.value, term.type] : [term.domain, term.domain];
      const binder = { name: term.name, type, written: pattern.name };
      if (pattern.name !== undefined) comparison.binderNames.push(binder);
      return (
        hasShape(pattern.first, first, binders, comparison) &&
        hasShape(pattern.body, term.body, [...binders, binder], comparison)
      );
    }
  }
}

/** The captured term outside its binders: a function of the allowed ones, in their order. It must need no other. */
export function capturedValue({ term, binders, allowed }: Capture): Term | undefined {
  let value = term;
  for (let index = 0; index < binders.length; index++) {
    const { name, type } = binders[binders.length - 1 - index];
    if (allowed.includes(index)) value = makeLambda(name, type, value);
    else if (occursBound(value, 0)) return undefined;
    else value = lift(value, -1);
  }
  return value;
}

export interface SubtermMatch {
  /** Under a binder of the term, values may have loose variables. */
  readonly bindings: PatternBindings;
  /** The whole term, with another in the place of the subterm. */
  plug(term: Term): Term;
}

/** A subterm, as child `index` of its parent. */
interface Position {
  readonly term: Term;
  readonly index: number;
  readonly parent: Position | undefined;
}

/** Every subterm that matches: a term before its parts, and those from left to right. */
export function* matchSubterms({ workspace }: Scope, pattern: Pattern, term: Term): Generator<SubtermMatch> {
  const waiting: Position[] = [{ term, index: 0, parent: undefined }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const position = next;
    workspace.poll();
    const bindings = matchPattern(pattern, position.term);
    if (bindings) yield { bindings, plug: (replacement) => plug(position, replacement) };
    const parts = searchedParts(position.term);
    for (let index = parts.length - 1; index >= 0; index--)
      waiting.push({ term: parts[index], index, parent: position });
  }
}

function plug(position: Position, replacement: Term): Term {
  let term = replacement;
  for (let at = position; at.parent; at = at.parent)
    term = withParts(at.parent.term, searchedParts(at.parent.term).with(at.index, term));
  return term;
}

/** The search leaves out the types of casts, the predicates of cases, and fixpoints. */
function searchedParts(term: Term): readonly Term[] {
  switch (term.kind) {
    case "cast":
      return [term.term];
    case "lambda":
    case "product":
      return [term.domain, term.body];
    case "let":
      return [term.value, term.type, term.body];
    case "application":
      return [term.head, ...term.args];
    case "case":
      return [term.scrutinee, ...term.branches];
    default:
      return [];
  }
}

function withParts(term: Term, [first, ...rest]: readonly Term[]): Term {
  switch (term.kind) {
    case "cast":
      return makeCast(first, term.type);
    case "lambda":
      return makeLambda(term.name, first, rest[0]);
    case "product":
      return makeProduct(term.name, first, rest[0]);
    case "let":
      return makeLet(term.name, first, rest[0], rest[1]);
    case "application":
      return apply(first, rest);
    case "case":
      return makeCase({ ...term, scrutinee: first, branches: rest });
    default:
      return term;
  }
}
