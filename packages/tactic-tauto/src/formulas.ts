import {
  apply,
  arrow,
  bareSpine,
  constructorsOf,
  equalTerms,
  headBetaIota,
  hnf,
  type InductiveInstance,
  isConvertible,
  type Role,
  roles,
  type Scope,
  type SortFamily,
  sortFamilyOf,
  type Term,
  unfoldingOf,
} from "@bantam/sdk";
import { isConjunction, isDisjunction, isEmpty, isUnit, readImplication, readInductive } from "./connectives.ts";

/** Which definitions are opened to find connectives. Tactics try the first, which is cheaper, then the second. */
export type Unfolding = "not and iff" | "everything";

export const connectiveDefinitions: readonly Role[] = [roles.logic.not, roles.logic.iff];

export type Side = "hypothesis" | "goal";

interface Identified {
  readonly id: number;
  /** Sets of formulas are the unions of these bits. */
  readonly bit: bigint;
  readonly term: Term;
  readonly sort: SortFamily;
}

interface AtomShape {
  readonly kind: "atom";
  /** The proof of `True`, or of an equation between convertible terms. It is looked for when first needed. */
  readonly trivialProof: () => Term | undefined;
  /** The sides on which the atom is a quantifier that a tactic could open. */
  readonly opensAs: readonly Side[];
}
interface ImplicationShape {
  readonly kind: "implication";
  readonly premise: Formula;
  readonly conclusion: Formula;
}
/** A sum of products, with a list of parts for each constructor: none for `False`, one for `/\`, two for `\/`. */
interface SumShape {
  readonly kind: "sum";
  readonly instance: InductiveInstance;
  readonly cases: readonly (readonly Formula[])[];
}
type Shape = AtomShape | ImplicationShape | SumShape;

export type Implication = Identified & ImplicationShape;
export type Sum = Identified & SumShape;
export type Formula = (Identified & AtomShape) | Implication | Sum;

/** Reads types as propositional formulas. Equal formulas are one object. */
export class Formulas {
  readonly all: Formula[] = [];
  private readonly scope: Scope;
  private readonly unfolding: Unfolding;
  private readonly byTerm = new Map<Term, Formula>();
  private readonly byKey = new Map<string | number, Formula[]>();

  constructor(scope: Scope, unfolding: Unfolding) {
    this.scope = scope;
    this.unfolding = unfolding;
  }

  read(type: Term): Formula {
    const formula = this.byTerm.get(type) ?? this.readExposed(this.expose(type), type);
    this.byTerm.set(type, formula);
    return formula;
  }

  implication(premise: Formula, conclusion: Formula, term?: Term): Formula {
    const key = `${premise.id}>${conclusion.id}`;
    const shape = { kind: "implication", premise, conclusion } as const;
    return (
      this.byKey.get(key)?.[0] ?? this.add(key, shape, term ?? arrow(premise.term, conclusion.term), conclusion.sort)
    );
  }

  private expose(type: Term): Term {
    if (this.unfolding === "everything") return hnf(this.scope, type);
    const reduced = headBetaIota(this.scope, type);
    const { head, args } = bareSpine(reduced);
    const isConnective = connectiveDefinitions.some((role) => role.isPlayedBy(this.scope, head));
    const body = isConnective && unfoldingOf(this.scope, head);
    return body ? headBetaIota(this.scope, apply(body, args)) : reduced;
  }

  private readExposed(exposed: Term, written: Term): Formula {
    this.scope.workspace.poll();
    const implication = readImplication(exposed);
    if (implication)
      return this.implication(this.read(implication.premise), this.read(implication.conclusion), written);
    const instance = readInductive(this.scope, exposed);
    if (!instance) return this.atom(exposed, exposed.kind === "product" || exposed.kind === "let" ? ["goal"] : []);
    if (isEmpty(instance)) return this.sum(written, instance, []);
    if (isUnit(instance)) return this.atom(exposed, [], () => this.unitProof(instance));
    if (!isConjunction(instance) && !isDisjunction(instance)) return this.atom(exposed, []);
    if (instance.indices.length > 0) return this.atom(exposed, ["hypothesis", "goal"]);
    const fields = constructorsOf(instance).map(({ binders }) => binders);
    if (fields.flat().some(({ type, value }) => value || type.range > 0)) return this.atom(exposed, ["hypothesis"]);
    const cases = fields.map((binders) => binders.map(({ type }) => this.read(type)));
    return this.sum(written, instance, cases);
  }

  private unitProof(instance: InductiveInstance): Term | undefined {
    const [only] = constructorsOf(instance);
    const fits = (index: Term, position: number): boolean =>
      isConvertible(this.scope.context, index, instance.indices[position] ?? index);
    return only?.binders.length === 0 && only.indices.every(fits)
      ? apply(only.constructor, instance.parameters)
      : undefined;
  }

  private atom(term: Term, opensAs: readonly Side[], findProof?: () => Term | undefined): Formula {
    let found: { readonly proof: Term | undefined } | undefined;
    const trivialProof = (): Term | undefined => {
      found ??= { proof: findProof?.() };
      return found.proof;
    };
    return this.intern(
      this.unfolding === "everything" ? "atom" : term.hash,
      { kind: "atom", trivialProof, opensAs },
      term,
    );
  }

  private sum(term: Term, instance: InductiveInstance, cases: SumShape["cases"]): Formula {
    const parts = cases.flat().map(({ id }) => id);
    return this.intern(`${instance.inductive.name} ${parts.join()}`, { kind: "sum", instance, cases }, term);
  }

  private intern(key: string | number, shape: Shape, term: Term): Formula {
    const { context } = this.scope;
    const candidates = this.byKey.get(key) ?? [];
    return (
      candidates.find((other) => equalTerms(other.term, term)) ??
      candidates.find((other) => isConvertible(context, other.term, term)) ??
      this.add(key, shape, term, sortFamilyOf(this.scope, term))
    );
  }

  private add(key: string | number, shape: Shape, term: Term, sort: SortFamily): Formula {
    const id = this.all.length;
    const formula = { id, bit: 1n << BigInt(id), term, sort, ...shape };
    this.all.push(formula);
    this.byKey.set(key, [...(this.byKey.get(key) ?? []), formula]);
    return formula;
  }
}

export function contains(set: bigint, formula: Formula): boolean {
  return (set & formula.bit) !== 0n;
}
