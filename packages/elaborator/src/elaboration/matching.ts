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
  occursBound,
  spine,
  stripCasts,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { freeIndices } from "../terms/occurrences.ts";
import { bareSpine } from "../terms/structure.ts";
import type { Pattern } from "./pattern.ts";

export type PatternBindings = ReadonlyMap<number, Term>;

export interface MatchOptions {
  /** Earlier values, with which the match must agree. The result includes them. */
  readonly bindings?: PatternBindings | undefined;
  /** Lets a constant of the pattern match whatever is convertible to it. */
  readonly convertibleIn?: Scope | undefined;
}

/** Matches syntactically, up to casts and bound names. An application matches only one of as many arguments. */
export function matchPattern(pattern: Pattern, term: Term, options: MatchOptions = {}): PatternBindings | undefined {
  const matcher = new Matcher(options);
  return matcher.match(pattern, term, []) ? (matcher.found ?? options.bindings ?? new Map()) : undefined;
}

class Matcher {
  /** Most matches fail at the head, so the bindings are copied only when one is added. */
  found: Map<number, Term> | undefined;
  private readonly options: MatchOptions;

  constructor(options: MatchOptions) {
    this.options = options;
  }

  /** `crossed` are the binders of the term that the pattern has gone under, outermost first. */
  match(pattern: Pattern, subject: Term, crossed: readonly Binder[]): boolean {
    const term = stripCasts(subject);
    switch (pattern.kind) {
      case "wildcard":
        return true;
      case "atom":
        return equalTerms(pattern.term, term) || this.isConvertible(pattern.term, term, crossed);
      case "metavariable":
        if (crossed.length > 0 && occursBound(term, 0, crossed.length)) return false;
        return this.bind(pattern.number, lift(term, -crossed.length));
      case "secondOrder":
        if (![...freeIndices(term)].every((index) => pattern.bound.includes(index))) return false;
        return this.bind(pattern.number, abstractOver(term, crossed, pattern.bound));
      case "application": {
        const { head, args } = term.kind === "application" && term.head.kind === "cast" ? bareSpine(term) : spine(term);
        if (args.length !== pattern.arguments.length) return false;
        return this.match(pattern.head, head, crossed) && this.matchAll(pattern.arguments, args, crossed);
      }
      case "lambda":
      case "product":
      case "let": {
        if (!(term.kind === "lambda" || term.kind === "product" || term.kind === "let")) return false;
        const [first, type] = term.kind === "let" ? [term.value, term.type] : [term.domain, term.domain];
        if (term.kind !== pattern.kind || !this.match(pattern.first, first, crossed)) return false;
        return this.match(pattern.body, term.body, [...crossed, { name: term.name, type }]);
      }
      case "case":
        if (term.kind !== "case" || term.branches.length !== pattern.branches.length) return false;
        return (
          this.match(pattern.subject, term.scrutinee, crossed) &&
          this.matchAll(pattern.branches, term.branches, crossed)
        );
    }
  }

  private matchAll(patterns: readonly Pattern[], terms: readonly Term[], crossed: readonly Binder[]): boolean {
    return patterns.every((pattern, position) => this.match(pattern, terms[position], crossed));
  }

  private isConvertible(atom: Term, term: Term, crossed: readonly Binder[]): boolean {
    const scope = this.options.convertibleIn;
    return scope !== undefined && atom.kind === "constant" && isConvertible(scope.context.pushAll(crossed), atom, term);
  }

  private bind(number: number, value: Term): boolean {
    const earlier = (this.found ?? this.options.bindings)?.get(number);
    if (earlier) return equalTerms(earlier, value);
    this.found ??= new Map(this.options.bindings);
    this.found.set(number, value);
    return true;
  }
}

/** The term as a function of the chosen binders. It mentions none of the others. */
function abstractOver(term: Term, crossed: readonly Binder[], chosen: readonly number[]): Term {
  return crossed.reduceRight(
    (body, { name, type }, position) =>
      chosen.includes(crossed.length - 1 - position) ? makeLambda(name, type, body) : lift(body, -1),
    term,
  );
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
export function* matchSubterms(pattern: Pattern, term: Term, options: MatchOptions = {}): Generator<SubtermMatch> {
  const waiting: Position[] = [{ term, index: 0, parent: undefined }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const position = next;
    const bindings = matchPattern(pattern, position.term, options);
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
