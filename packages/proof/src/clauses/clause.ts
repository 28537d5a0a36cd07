import {
  bareSpine,
  hnf,
  instantiate,
  metasOf,
  newExistential,
  normalBetaIota,
  showTerm,
  typeOf,
} from "@bantam/elaborator";
import { hasMetas, makeMeta, stripCasts, type Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import type { Goal } from "../goals/goal.ts";
import { abstractOver, findClosedSubterm } from "./abstraction.ts";
import { instantiateMetas, type MetaValues } from "./metas.ts";
import { applyToMetas, premiseNames, type Template, typePartialTerm } from "./premises.ts";
import { type Comparison, UnificationFailure, Unifier, type UnifierOptions } from "./unifier.ts";

/** An item after `with`: `t`, `x := t` or `n := t`. */
export type Binding =
  | { readonly kind: "positional"; readonly term: Term }
  | { readonly kind: "named"; readonly name: string; readonly term: Term }
  | { readonly kind: "numbered"; readonly index: number; readonly term: Term };

/** A meta by its name, or by its rank from 1 (from -1 for the last) among the independent metas or among all. */
export type MetaPlace = { readonly name: string } | { readonly premise: number } | { readonly argument: number };

/**
 * A lemma applied to one meta for each premise, and what is known of those metas. It is immutable, but the
 * existentials that unification solves go to the workspace.
 */
export class Clause {
  readonly scope: Scope;
  private readonly template: Template;
  private readonly values: MetaValues;

  private constructor(scope: Scope, template: Template, values: MetaValues) {
    this.scope = scope;
    this.template = template;
    this.values = values;
  }

  static of(scope: Scope, term: Term, type: Term = typeOf(scope, term), premises = Infinity): Clause {
    const limit = premises < 0 ? Infinity : premises;
    return new Clause(scope, applyToMetas(scope, term, instantiate(scope, type), limit), new Map());
  }

  static ofPartialTerm(scope: Scope, term: Term): Clause {
    return new Clause(scope, typePartialTerm(scope, term), new Map());
  }

  /** The metas that the lemma is applied to, in order. */
  get premises(): readonly number[] {
    return this.template.premises;
  }

  get term(): Term {
    return this.instantiate(this.template.term);
  }

  get conclusion(): Term {
    return this.instantiate(this.template.conclusion);
  }

  /** The conclusion as it was first built. */
  get rawConclusion(): Term {
    return this.template.conclusion;
  }

  instantiate(term: Term): Term {
    return instantiateMetas(this.scope, term, this.values);
  }

  typeOfMeta(meta: number): Term {
    const type = this.template.types.get(meta);
    if (!type) throw new Refusal(`The lemma has no premise ?${meta}`);
    return this.instantiate(type);
  }

  valueOf(meta: number): Term | undefined {
    return this.values.has(meta) ? this.instantiate(makeMeta(meta)) : undefined;
  }

  nameOf(meta: number): string | undefined {
    return premiseNames(this.scope, this.template).find((premise) => premise.meta === meta)?.name;
  }

  /** The unsolved metas that occur in no type. They become the subgoals. */
  independentMetas(): number[] {
    const { unsolved, inPremises, inConclusion } = this.survey();
    return unsolved.filter((meta) => !inPremises.has(meta) && !inConclusion.has(meta));
  }

  /** The unsolved metas that occur in the conclusion or in the type of another. */
  dependentMetas(): number[] {
    const { unsolved, inPremises, inConclusion } = this.survey();
    return unsolved.filter((meta) => inPremises.has(meta) || inConclusion.has(meta));
  }

  /** The dependent metas that the conclusion cannot determine. */
  missingMetas(): number[] {
    const { unsolved, inPremises, inConclusion } = this.survey();
    return unsolved.filter((meta) => inPremises.has(meta) && !inConclusion.has(meta));
  }

  assign(meta: number, value: Term): Clause {
    return this.unify(makeMeta(meta), value);
  }

  unify(left: Term, right: Term, comparison: Comparison = "equal", options = { withTypes: false }): Clause {
    return this.unifyWith(options, left, right, comparison);
  }

  private unifyWith(options: UnifierOptions, left: Term, right: Term, comparison: Comparison): Clause {
    const unifier = new Unifier(this.scope, this.template.types, this.values, options);
    const clash = unifier.unify(left, right, comparison);
    if (clash) throw new UnificationFailure(this.scope, left, right, clash);
    return new Clause(this.scope, this.template, unifier.values);
  }

  /** Unifies a pattern with the first subterm that allows it. */
  unifyWithSubterm(pattern: Term, term: Term): { clause: Clause; subterm: Term } {
    const found = this.findSubterm(pattern, term);
    if (found) return found;
    const { scope } = this;
    throw new Refusal(() => `No subterm of ${showTerm(scope, term)} matches ${showTerm(scope, pattern)}`);
  }

  /**
   * Unifies the conclusion with the goal's. When its head is a meta, that is a predicate to be found by abstracting
   * the goal. An elimination may abstract over arguments that the goal does not mention.
   */
  resolve(goal: Goal, options = { elimination: false }): Clause {
    const { conclusion } = this;
    const { head, args } = bareSpine(conclusion);
    const target = instantiate(goal, goal.conclusion);
    if (head.kind !== "meta") return this.unify(conclusion, target, "subtype");
    const firstOrder = (): Clause => this.unify(conclusion, target, "subtype", { withTypes: true });
    const secondOrder = (): Clause => this.resolvePredicate(head.id, args, target, options.elimination);
    const { workspace } = goal;
    if (bareSpine(target).head.kind === "lambda") return workspace.attempt(firstOrder, secondOrder);
    return workspace.attempt(secondOrder, (refusal) =>
      workspace.attempt(firstOrder, () => {
        throw refusal;
      }),
    );
  }

  /** Whether `resolve` would succeed. It solves no existential, and a plain clash costs no exception. */
  fits(goal: Goal): boolean {
    const { conclusion, scope } = this;
    const { workspace } = goal;
    const before = workspace.state;
    const attempt = (): boolean => {
      if (bareSpine(conclusion).head.kind === "meta") {
        this.resolve(goal);
        return true;
      }
      const unifier = new Unifier(scope, this.template.types, this.values);
      return unifier.unify(conclusion, goal.conclusion, "subtype") === undefined;
    };
    const fits = workspace.attempt(attempt, () => false);
    workspace.state = before;
    return fits;
  }

  /** Solves a meta by the term of another clause. The result has the metas of both. */
  chain(meta: number, other: Clause): Clause {
    const template = { ...this.template, types: new Map([...this.template.types, ...other.template.types]) };
    const joined = new Clause(this.scope, template, new Map([...this.values, ...other.values]));
    return joined.unify(other.conclusion, joined.typeOfMeta(meta), "subtype").assign(meta, other.term);
  }

  /** Makes an existential of each dependent meta that is still unsolved. */
  withExistentials(): Clause {
    return this.dependentMetas().reduce<Clause>((clause, meta) => {
      const type = clause.typeOfMeta(meta);
      if (hasMetas(type))
        throw new Refusal(() => `The type ${showTerm(this.scope, type)} has a part that is not known`);
      return clause.assign(meta, newExistential(this.scope, type));
    }, this);
  }

  /** Takes the bindings after `with`. Positional ones must cover either the missing metas or all the dependent ones. */
  bind(bindings: readonly Binding[], positional: "missing" | "dependent"): Clause {
    if (bindings.length === 0) return this;
    const labelled = bindings.filter((binding) => binding.kind !== "positional");
    if (labelled.length === 0) {
      return this.bindInOrder(bindings, positional === "missing" ? this.missingMetas() : this.dependentMetas());
    }
    if (labelled.length < bindings.length)
      throw new Refusal("Bindings with a name or a number cannot mix with plain terms");
    const metas = labelled.map((binding) =>
      this.metaAt(binding.kind === "named" ? { name: binding.name } : { premise: binding.index }),
    );
    if (new Set(metas).size < metas.length) throw new Refusal("One premise is bound twice");
    return labelled.reduce<Clause>((clause, { term }, index) => clause.bindTyped(metas[index], term, hnf), this);
  }

  bindAt(place: MetaPlace, term: Term): Clause {
    return this.bindTyped(this.metaAt(place), term, normalBetaIota);
  }

  private bindInOrder(bindings: readonly Binding[], metas: readonly number[]): Clause {
    if (metas.length !== bindings.length) {
      throw new Refusal(() => {
        const names = metas.length > 0 ? ` (${metas.map((meta) => this.nameOf(meta) ?? "?").join(", ")})` : "";
        return `The lemma needs ${metas.length} term${metas.length === 1 ? "" : "s"} after "with"${names}, not ${bindings.length}`;
      });
    }
    return metas.reduce<Clause>((clause, meta, index) => clause.assign(meta, bindings[index].term), this);
  }

  private bindTyped(meta: number, term: Term, reduce: (scope: Scope, type: Term) => Term): Clause {
    const { scope } = this;
    const [actual, expected] = [instantiate(scope, typeOf(scope, term)), this.typeOfMeta(meta)];
    // The metas take their values from the types as they stand, if those match.
    const typed = scope.workspace.attempt(
      () => this.unify(reduce(scope, actual), reduce(scope, expected), "subtype"),
      () => this.unifyWith({ reducing: true }, actual, expected, "subtype"),
    );
    return typed.assign(meta, term);
  }

  private metaAt(place: MetaPlace): number {
    if ("name" in place) {
      const names = premiseNames(this.scope, this.template);
      const found = names.find(({ name }) => name === place.name);
      if (found) return found.meta;
      const known =
        names.length > 0 ? `Its variables are ${names.map(({ name }) => name).join(", ")}.` : "It has none.";
      throw new Refusal(`The lemma has no variable ${place.name}. ${known}`);
    }
    const [rank, metas] =
      "premise" in place ? [place.premise, this.independentMetas()] : [place.argument, metasOf(this.template.term)];
    const meta = rank === 0 ? undefined : metas.at(rank > 0 ? rank - 1 : rank);
    if (meta === undefined) throw new Refusal(`The lemma has no premise number ${rank}: it has ${metas.length}`);
    return meta;
  }

  private survey(): { unsolved: number[]; inPremises: Set<number>; inConclusion: Set<number> } {
    const unsolved = metasOf(this.term);
    const inPremises = new Set<number>();
    for (const meta of unsolved) {
      const type = this.template.types.get(meta);
      if (type) for (const inner of metasOf(type)) inPremises.add(inner);
    }
    return { unsolved, inPremises, inConclusion: new Set(metasOf(this.conclusion)) };
  }

  private findSubterm(pattern: Term, term: Term): { clause: Clause; subterm: Term } | undefined {
    // A lone meta would match anything, so it says nothing of which subterm is meant.
    if (stripCasts(pattern).kind === "meta") return undefined;
    const { scope, template } = this;
    return findClosedSubterm(instantiate(scope, term), (subterm) => {
      const unifier = new Unifier(scope, template.types, this.values);
      if (unifier.unify(pattern, subterm, "equal")) return undefined;
      return { clause: new Clause(scope, template, unifier.values), subterm };
    });
  }

  private resolvePredicate(predicate: number, args: readonly Term[], target: Term, elimination: boolean): Clause {
    const terms = [...args];
    const located = args.reduceRight<Clause>((clause, pattern, index) => {
      if (!hasMetas(pattern)) return clause;
      const found = elimination ? clause.findSubterm(pattern, target) : clause.unifyWithSubterm(pattern, target);
      terms[index] = found?.subterm ?? pattern;
      return found?.clause ?? clause;
    }, this);
    const { scope } = this;
    const fresh = (term: Term): Term => instantiate(scope, term);
    const value = abstractOver(scope, located.typeOfMeta(predicate), fresh(target), terms.map(fresh));
    const solved = located.assign(predicate, value);
    return solved.unify(solved.conclusion, target, "subtype");
  }
}
