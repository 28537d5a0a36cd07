import { apply, isSubtype, roles, type Scope, type Term } from "@bantam/sdk";
import { Atoms, type Expression, type Leaf, oppositeOf, write } from "./expression.ts";
import { naturalNumerals } from "./coefficients.ts";
import { type Reader, readUnit } from "./reader.ts";
import { ringRoles } from "./roles.ts";
import type { Structure } from "./structure.ts";

export const checker = (scope: Scope, name: string): Term => ringRoles.checker.member(name).term(scope);
const integers = (scope: Scope, name: string): Term => ringRoles.integers.member(name).term(scope);

/** The proof that a structure obeys the checker's laws. */
export function lawsOf(scope: Scope, structure: Structure): Term {
  const { carrier, plus, mult, one, zero, opposite, test, theory, setoid, laws } = structure;
  if (laws) return laws;
  const operations = [plus, mult, one, zero, ...(opposite ? [opposite] : []), test];
  const name = `laws_of_${opposite ? "" : "semi_"}${setoid ? "setoid_" : ""}ring`;
  if (!setoid) return apply(checker(scope, name), [carrier, ...operations, theory]);
  const lemma = ringRoles.setoidChecker.member(name).term(scope);
  return apply(lemma, [carrier, setoid.equivalence, setoid.theory, ...operations, ...setoid.morphisms, theory]);
}

export function equivalenceOf(scope: Scope, { setoid, carrier }: Structure): Term {
  return setoid?.equivalence ?? roles.largeEquality.type.term(scope, carrier);
}

/** A proof that two expressions are equivalent, which is well typed if the checker finds them identical. */
export interface Certificate {
  readonly proof: Term;
  /** Runs the checker. The kernel remembers a long run, so `Qed` does not repeat it. */
  readonly holds: () => boolean;
}

/** Builds proofs about the expressions of one reader. */
export class Certifier {
  private readonly scope: Scope;
  private readonly structure: Structure;
  private readonly minusOne: Term;
  private readonly signed: Term;
  private readonly parameters: readonly Term[];

  constructor(private readonly reader: Reader) {
    const { scope, structure } = reader;
    const { carrier, plus, mult, one, zero, opposite, test } = structure;
    this.scope = scope;
    this.structure = structure;
    this.minusOne = opposite ? apply(opposite, [one]) : one;
    this.signed = (opposite ? roles.data.true : roles.data.false).term(scope);
    const operations = [plus, mult, one, zero, oppositeOf(structure), this.minusOne, test];
    this.parameters = [carrier, equivalenceOf(scope, structure), ...operations, this.signed, lawsOf(scope, structure)];
  }

  /** Applies a lemma of the checker that holds under its laws. */
  law(name: "law_refl" | "law_sym" | "law_trans", ...args: readonly Term[]): Term {
    return apply(checker(this.scope, name), [...this.parameters, ...args]);
  }

  /** Computes with the structure's own constants. */
  byConstants(left: Expression, right: Expression): Certificate {
    const { carrier, plus, mult, one, zero, test } = this.structure;
    const coefficients = [carrier, plus, mult, one, zero, this.minusOne, test];
    return this.certify(checker(this.scope, "by_constants"), coefficients, [left, right], true);
  }

  /** Computes with integers, and takes constants other than the units for atoms. */
  byIntegers(left: Expression, right: Expression): Certificate {
    const named = (name: string): Term => integers(this.scope, name);
    const operations = ["plus", "mult", "one", "zero", "minus"].map((name) => named(`integer_${name}`));
    const coefficients = [named("integer"), ...operations, apply(named("integer_eq"), [this.signed])];
    return this.certify(named("by_integers"), coefficients, [left, right], false);
  }

  private certify(
    theorem: Term,
    coefficients: readonly Term[],
    sides: readonly Expression[],
    computes: boolean,
  ): Certificate {
    const { scope, structure } = this;
    const node = (name: string): Term => apply(checker(scope, name), [coefficients[0]]);
    const used = new Atoms();
    const numbered: Term[] = [];
    const atom = (term: Term): Term => {
      const index = used.indexOf(term);
      return (numbered[index] ??= apply(node("Eatom"), [naturalNumerals(scope).write(BigInt(index))]));
    };
    const leaf = (part: Leaf): Term => {
      if (part.kind === "atom") return atom(this.reader.atoms.terms[part.index]);
      if (part.kind !== "constant") return node(`E${part.kind}`);
      if (computes) return apply(node("Econstant"), [part.term]);
      const unit = readUnit(scope, structure, part.term);
      return unit ? node(`E${unit.kind}`) : atom(part.term);
    };
    const heads = { plus: node("Eplus"), mult: node("Emult"), opposite: node("Eopp") };
    const encoded = sides.map((side) => write(side, heads, leaf));
    const atoms = used.terms.reduceRight(
      (rest, term) => apply(checker(scope, "More_atoms"), [structure.carrier, term, rest]),
      apply(checker(scope, "No_atom"), [structure.carrier]),
    );
    const claim = apply(checker(scope, "identical"), [...coefficients, ...encoded]);
    return {
      proof: apply(theorem, [...this.parameters, atoms, ...encoded, roles.logic.I.term(scope)]),
      holds: () => isSubtype(scope.context, roles.logic.True.term(scope), claim),
    };
  }
}
