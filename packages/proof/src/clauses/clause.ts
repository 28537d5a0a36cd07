import {
  bareSpine,
  coerceTo,
  headForm,
  headOf,
  hnf,
  instantiate,
  metasOf,
  newExistential,
  normalBetaIota,
  occursIn,
  showTerm,
  typeOf,
} from "@bantam/elaborator";
import { equalTerms, hasExistentials, hasMetas, makeMeta, PROP, stripCasts, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import type { Goal } from "../goals/goal.ts";
import { abstractOver, findClosedSubterm } from "./abstraction.ts";
import { type Binding, type MetaPlace, metaAt, metasBoundBy } from "./bindings.ts";
import { LEEWAY, type Leeway, usualLeeway } from "./leeway.ts";
import { LenientUnifier } from "./lenient-unifier.ts";
import { expandMetas, instantiateMetas, type MetaValues } from "./metas.ts";
import { applyToMetas, binderNames, existentialFor, premiseNames, type Template, typePartialTerm } from "./premises.ts";
import { instanceScreen } from "./screening.ts";
import { type Comparison, UnificationFailure, Unifier, type UnifierOptions } from "./unifier.ts";

const NO_VALUES: MetaValues = new Map();

function noSubterm(scope: Scope, pattern: Term, term: Term): Refusal {
  return new Refusal(() => `No subterm of ${showTerm(scope, term)} matches ${showTerm(scope, pattern)}`);
}

/**
 * A lemma applied to a meta for each premise, with the values found for them so far. A clause never changes: each
 * step returns another, or refuses.
 */
export class Clause {
  readonly scope: Scope;
  private readonly template: Template;
  private readonly values: MetaValues;
  private readonly leeway: Leeway | undefined;

  private constructor(scope: Scope, template: Template, values: MetaValues, leeway: Leeway | undefined) {
    this.leeway = leeway;
    this.scope = scope;
    this.template = template;
    this.values = values;
  }

  /** Each product that the type shows without reduction is a premise, up to the number `premises`. */
  static of(scope: Scope, term: Term, type: Term = typeOf(scope, term), premises: number = Infinity): Clause {
    const template = applyToMetas(scope, term, instantiate(scope, type), premises);
    return new Clause(scope, template, NO_VALUES, usualLeeway(scope));
  }

  /** The metas that the term already has are the premises. */
  static ofPartialTerm(scope: Scope, term: Term): Clause {
    return new Clause(scope, typePartialTerm(scope, term), NO_VALUES, usualLeeway(scope));
  }

  /** @internal The same clause, to be unified with another leeway. */
  withLeeway(leeway: Leeway): Clause {
    return new Clause(this.scope, this.template, this.values, leeway);
  }

  /** @internal `term` without the reduction, which a proof does not need. */
  get proof(): Term {
    return expandMetas(this.template.term, this.values);
  }

  /** The lemma's own metas in order, solved or not. */
  get premises(): readonly number[] {
    return this.template.premises;
  }

  /** The proof of the conclusion. */
  get term(): Term {
    return this.instantiate(this.template.term);
  }

  get conclusion(): Term {
    return this.instantiate(this.template.conclusion);
  }

  /** The conclusion as the lemma states it, with no meta replaced. */
  get rawConclusion(): Term {
    return this.template.conclusion;
  }

  instantiate(term: Term): Term {
    return instantiateMetas(this.scope, term, this.values);
  }

  typeOfMeta(meta: number): Term {
    return this.instantiate(this.statedType(meta));
  }

  valueOf(meta: number): Term | undefined {
    return this.values.has(meta) ? this.instantiate(makeMeta(meta)) : undefined;
  }

  nameOf(meta: number): string | undefined {
    return this.namedPremises().find((named) => named.meta === meta)?.name;
  }

  /** @internal */
  namedPremises(): { name: string; meta: number }[] {
    return (this.leeway ? binderNames : premiseNames)(this.scope, this.template);
  }

  /** The unsolved metas that can be subgoals. */
  independentMetas(): number[] {
    const { open, needed } = this.dependencies();
    return open.filter((meta) => !needed.has(meta));
  }

  /** The unsolved metas that the conclusion mentions, or the type of an unsolved meta. */
  dependentMetas(): number[] {
    const { open, needed } = this.dependencies();
    return open.filter((meta) => needed.has(meta));
  }

  /** The dependent metas that no goal can determine, because the conclusion does not mention them. */
  missingMetas(): number[] {
    const determined = new Set(metasOf(this.conclusion));
    if (this.leeway) for (const meta of determined) for (const id of metasOf(this.typeOfMeta(meta))) determined.add(id);
    return this.dependentMetas().filter((meta) => !determined.has(meta));
  }

  /** Under the policies of Coq 7.2, types are not looked at. If the meta has a value already, the two are unified. */
  assign(meta: number, value: Term): Clause {
    return this.unify(makeMeta(meta), value);
  }

  /** With `withTypes`, the type of each value that is found may solve further metas. */
  unify(
    left: Term,
    right: Term,
    comparison: Comparison = "equal",
    options: { withTypes: boolean } = { withTypes: false },
  ): Clause {
    return this.unifyOrRefuse(left, right, comparison, options);
  }

  /** Unifies the pattern with the first subterm that allows it, from the outside in and from left to right. */
  unifyWithSubterm(pattern: Term, term: Term): { clause: Clause; subterm: Term } {
    const found = this.findInstance(pattern, term);
    if (!found) throw noSubterm(this.scope, pattern, term);
    return found;
  }

  /**
   * Makes the conclusion prove the goal. Where it is `(?P t1 … tn)`, the predicate is found by abstracting the goal.
   * In an elimination, it may ignore a `ti` of which the goal has no instance.
   */
  resolve(goal: Goal, options: { elimination: boolean } = { elimination: false }): Clause {
    const { conclusion } = this;
    const target = instantiate(goal, goal.conclusion);
    const { head, args } = bareSpine(conclusion);
    if (head.kind !== "meta" || (this.leeway && args.length === 0)) return this.unify(conclusion, target, "subtype");
    const asWritten = (): Clause | undefined => this.tryUnify(conclusion, target, "subtype", { withTypes: true });
    // A goal such as `Pattern` leaves shows which predicate is meant.
    const showsPredicate = headOf(target).kind === "lambda";
    return (
      (showsPredicate ? asWritten() : undefined) ??
      this.scope.workspace.attempt(
        () => this.findPredicate(head.id, args, target, options.elimination),
        (refusal) => {
          const resolved = showsPredicate ? undefined : asWritten();
          if (!resolved) throw refusal;
          return resolved;
        },
      )
    );
  }

  /** Whether `resolve` would succeed. It solves no existential, and mostly spares a search the cost of a refusal. */
  fits(goal: Goal): boolean {
    const { workspace } = this.scope;
    const { state } = workspace;
    const resolved = this.tryResolve(goal);
    workspace.state = state;
    return resolved !== undefined;
  }

  /** @internal `resolve`, with `undefined` for a refusal. */
  tryResolve(goal: Goal): Clause | undefined {
    const { conclusion } = this;
    if (headOf(conclusion).kind !== "meta") return this.tryUnify(conclusion, goal.conclusion, "subtype");
    return this.scope.workspace.attempt<Clause | undefined>(
      () => this.resolve(goal),
      () => undefined,
    );
  }

  /** Proves one premise by another clause, whose metas join those of this one. */
  chain(meta: number, other: Clause): Clause {
    return this.joined(other).unify(other.conclusion, this.typeOfMeta(meta), "subtype").assign(meta, other.term);
  }

  /** @internal `chain`, with `undefined` for a refusal. */
  tryChain(meta: number, other: Clause): Clause | undefined {
    return this.joined(other).tryUnify(this.typeOfMeta(meta), other.conclusion, "equal")?.withValue(meta, other.proof);
  }

  /** @internal The clause with one more premise, if its conclusion reduces to a product. */
  withNextPremise(): Clause | undefined {
    const { scope, template } = this;
    const product = headForm(scope, this.conclusion);
    if (product.kind !== "product") return undefined;
    const next = applyToMetas(scope, template.term, product, 1);
    const joined = this.joined(new Clause(scope, next, NO_VALUES, this.leeway)).template;
    const premises = [...template.premises, ...next.premises];
    return new Clause(
      scope,
      { ...joined, term: next.term, conclusion: next.conclusion, premises },
      this.values,
      this.leeway,
    );
  }

  /** The clause with the metas of another beside its own. */
  private joined(other: Clause): Clause {
    const types = new Map([...this.template.types, ...other.template.types]);
    const names = new Map([...this.template.names, ...other.template.names]);
    const values = new Map([...this.values, ...other.values]);
    return new Clause(this.scope, { ...this.template, types, names }, values, this.leeway);
  }

  /** Makes an existential of each dependent meta. */
  withExistentials(): Clause {
    const { scope } = this;
    if (this.leeway) return this.withExistentialsFor(this.dependentMetas());
    return this.dependentMetas().reduce<Clause>((clause, meta) => {
      const type = clause.typeOfMeta(meta);
      if (hasMetas(type)) throw new Refusal(() => `The type ${showTerm(scope, type)} has a part that is not known`);
      return clause.assign(meta, newExistential(scope, type));
    }, this);
  }

  /** @internal Makes an existential of each of these metas, and of those in their types. */
  withExistentialsFor(metas: readonly number[]): Clause {
    return metas.reduce<Clause>((clause, meta) => {
      if (clause.values.has(meta)) return clause;
      const typed = clause.withExistentialsFor(metasOf(clause.typeOfMeta(meta)));
      return typed.withValue(
        meta,
        existentialFor(this.scope, this.template, typed.values, meta, typed.typeOfMeta(meta)),
      );
    }, this);
  }

  /** Takes what follows `with`. Plain terms go to the missing or to the dependent metas, as `positional` says. */
  bind(bindings: readonly Binding[], positional: "missing" | "dependent"): Clause {
    if (bindings.length === 0) return this;
    const metas = metasBoundBy(this, bindings, positional);
    const unfolded = (type: Term): Term => hnf(this.scope, type);
    return bindings.reduce<Clause>((clause, { kind, term }, at) => {
      if (kind === "positional" && !this.leeway) return clause.assign(metas[at], term);
      return clause.give(metas[at], term, unfolded);
    }, this);
  }

  /** Gives one meta a value, whose type may solve others. */
  bindAt(place: MetaPlace, term: Term): Clause {
    return this.give(metaAt(this, place), term, (type) => normalBetaIota(this.scope, type));
  }

  private statedType(meta: number): Term {
    const type = this.template.types.get(meta);
    if (!type) throw new Refusal(`The lemma has no premise ?${meta}`);
    return type;
  }

  /** The metas that are left in the term, and those that its conclusion and their types mention. */
  private dependencies(): { open: number[]; needed: Set<number> } {
    const open = metasOf(this.leeway ? this.proof : this.term);
    const stated = open.flatMap((meta) => this.template.types.get(meta) ?? []);
    const types = this.leeway ? stated.map((type) => this.instantiate(type)) : stated;
    return { open, needed: new Set([this.conclusion, ...types].flatMap(metasOf)) };
  }

  private unifier(options?: UnifierOptions): Unifier {
    const { scope, template, values, leeway } = this;
    return leeway
      ? new LenientUnifier(scope, template, values, leeway)
      : new Unifier(scope, template.types, values, options);
  }

  private solvedBy({ values }: Unifier): Clause {
    return new Clause(this.scope, this.template, values, this.leeway);
  }

  /** @internal `assign` for a meta that has no value, and a term that is known to have its type. */
  withValue(meta: number, value: Term): Clause {
    return new Clause(this.scope, this.template, new Map(this.values).set(meta, value), this.leeway);
  }

  /** @internal `unify`, with `undefined` for a refusal. */
  tryUnify(left: Term, right: Term, comparison: Comparison, options?: UnifierOptions): Clause | undefined {
    const unifier = this.unifier(options);
    return unifier.unify(left, right, comparison) ? undefined : this.solvedBy(unifier);
  }

  private unifyOrRefuse(left: Term, right: Term, comparison: Comparison, options: UnifierOptions): Clause {
    const unifier = this.unifier(options);
    const clash = unifier.unify(left, right, comparison);
    if (clash) throw new UnificationFailure(this.scope, left, right, clash);
    return this.solvedBy(unifier);
  }

  /**
   * @internal `unifyWithSubterm`, with `undefined` for a refusal. Nothing is unfolded to find an instance. A bare meta
   * has none: it would match anything, and so chooses nothing.
   */
  findInstance(pattern: Term, term: Term): { clause: Clause; subterm: Term } | undefined {
    if (stripCasts(pattern).kind === "meta") return undefined;
    const { leeway } = this;
    const unifier = (leeway ? this.withLeeway({ ...leeway, unfolds: undefined, reduces: false }) : this).unifier();
    const mayBeInstance = leeway && instanceScreen(this.scope.context, pattern);
    const isInstance = (part: Term): boolean => {
      if (leeway && !hasMetas(pattern) && !hasExistentials(pattern) && !hasExistentials(part))
        return equalTerms(pattern, part);
      if (mayBeInstance && !mayBeInstance(part)) return false;
      const isIndistinct = leeway && (part.kind === "existential" || (part.kind === "let" && pattern.kind !== "let"));
      return !isIndistinct && !unifier.unify(pattern, part, "equal");
    };
    const fewestArguments = leeway && pattern.kind === "application" ? pattern.args.length : 1;
    const subterm = findClosedSubterm(term, (part) => (isInstance(part) ? part : undefined), fewestArguments);
    return subterm && { clause: this.solvedBy(unifier), subterm };
  }

  /** Solves `(?predicate args) = target`. An argument that has metas stands for its first instance in the target. */
  private findPredicate(predicate: number, args: readonly Term[], target: Term, mayIgnore: boolean): Clause {
    const { scope } = this;
    const instances = [...args];
    const located = args.reduceRight<Clause>((clause, pattern, at) => {
      if (!hasMetas(pattern) && (!this.leeway || occursIn(pattern, target))) return clause;
      const found = clause.findInstance(pattern, instantiate(scope, target));
      if (!found && !mayIgnore) throw noSubterm(scope, pattern, target);
      instances[at] = found?.subterm ?? pattern;
      // The predicate would ignore one of two arguments that stand for the same subterm.
      const isRepeated = instances.slice(at + 1).some((later) => equalTerms(later, instances[at]));
      if (isRepeated && this.leeway && !mayIgnore)
        throw new Refusal(() => `Two arguments of the predicate both match ${showTerm(scope, instances[at])}.`);
      return found?.clause ?? clause;
    }, this);
    const terms = instances.map((instance) => instantiate(scope, instance));
    const abstraction = abstractOver(scope, located.typeOfMeta(predicate), instantiate(scope, target), terms);
    const solved = located.assign(predicate, abstraction);
    // An argument may have matched without a value for each of its metas.
    return args.some(hasMetas) ? solved.unify(solved.conclusion, target, "subtype") : solved;
  }

  /**
   * Assigns a term, once its type is unified with the meta's. The types are first compared in the form that `prepare`
   * gives them, which decides the values that scripts see. Failing that, they are reduced wherever they differ.
   */
  private give(meta: number, term: Term, prepare: (type: Term) => Term): Clause {
    const actual = instantiate(this.scope, typeOf(this.scope, term));
    const expected = this.typeOfMeta(meta);
    if (this.leeway) return this.giveCoerced(meta, term, actual, expected);
    const typed =
      this.tryUnify(prepare(actual), prepare(expected), "subtype") ??
      this.unifyOrRefuse(actual, expected, "subtype", { reducing: true });
    return typed.assign(meta, term);
  }

  private giveCoerced(meta: number, term: Term, actual: Term, expected: Term): Clause {
    const typed = this.withLeeway(LEEWAY.full).tryUnify(actual, expected, "subtype");
    const ready = typed?.withLeeway(this.leeway ?? LEEWAY.full) ?? this.withExistentialsFor(metasOf(expected));
    const value = typed ? term : coerceTo(this.scope, { term, type: actual }, ready.typeOfMeta(meta), undefined).term;
    return ready.values.has(meta) ? ready.assign(meta, value) : ready.withValue(meta, value);
  }
}

/** Makes two terms convertible by solving existential variables, or refuses. */
export function unifyTerms(scope: Scope, left: Term, right: Term): void {
  Clause.of(scope, PROP, PROP).unify(left, right);
}
