import { defineSlot, hasPolicy, Refusal, showTerm, type Term } from "@bantam/sdk";
import { Certifier } from "./certificate.ts";
import { type Computed, ComputedArithmetic, integerArithmetic, type Numerals, numeralsOf } from "./coefficients.ts";
import { type Expression, nestRight, valueOf } from "./expression.ts";
import { AtomOrder, type Monomial } from "./monomials.ts";
import { Expander, type Polynomial } from "./polynomial.ts";
import type { Reader } from "./reader.ts";
import { expandedLength, expressionOfSum, sumOfPolynomial, traditionalSum } from "./signed-sums.ts";

/** `Set Complete Ring`: abstract rings get sorted normal forms, unlike those of Coq 7.2. */
export const completeRing = defineSlot("complete ring", false);

/** No script can depend on how Coq 7.2 orders a longer sum than this. */
const LONGEST_TRADITIONAL_SUM = 100_000;

export interface NormalForm {
  readonly expression: Expression;
  /** That the original is equivalent to the normal form. */
  readonly proof: Term;
}

/** The algebra of one kind of structure, over the atoms that a reader has met. */
export interface Normalizer {
  /** A proof that the two are equivalent, if they are the same polynomial. */
  identity(left: Expression, right: Expression): Term | undefined;
  normalize(expression: Expression): NormalForm;
}

/** Whether `Ring` must take the way of Coq 7.2, which leaves some identities unproved. */
export function isTraditional({ scope, structure }: Reader, expressions: readonly Expression[]): boolean {
  if (structure.constructors || !structure.opposite || scope.workspace.get(completeRing)) return false;
  if (!hasPolicy(scope.workspace.state, "unsorted abstract rings")) return false;
  return expressions.every((expression) => expandedLength(expression) <= LONGEST_TRADITIONAL_SUM);
}

export function normalizerOf(reader: Reader): Normalizer {
  if (!reader.structure.constructors) return abstractNormalizer(reader);
  const numerals = numeralsOf(reader.scope, reader.structure);
  return numerals ? numeralNormalizer(reader, numerals) : computingNormalizer(reader);
}

function scaled(order: AtomOrder, coefficient: Expression | undefined, monomial: Monomial): Expression {
  if (!coefficient) return order.productOf(monomial);
  return monomial.length === 0 ? coefficient : { kind: "mult", left: coefficient, right: order.productOf(monomial) };
}

function cancels(expander: Expander<bigint>, left: Expression, right: Expression): boolean {
  const difference = expander.expand({ kind: "plus", left, right: { kind: "opposite", operand: right } });
  return difference.every(({ coefficient }) => coefficient === 0n);
}

function abstractNormalizer(reader: Reader): Normalizer {
  const { poll } = reader.scope.workspace;
  const order = new AtomOrder(reader.atoms.terms.length);
  const noConstant = (): never => {
    throw new TypeError("an abstract ring has no constants");
  };
  const expander = new Expander(integerArithmetic(noConstant), order, poll);
  const certifier = new Certifier(reader);
  return {
    identity: (left, right) => (cancels(expander, left, right) ? certifier.byIntegers(left, right).proof : undefined),
    normalize(original) {
      const sum = isTraditional(reader, [original])
        ? traditionalSum(original, order, poll)
        : sumOfPolynomial(expander.expand(original));
      const expression = expressionOfSum(sum, order);
      return { expression, proof: certifier.byIntegers(original, expression).proof };
    },
  };
}

function numeralNormalizer(reader: Reader, numerals: Numerals): Normalizer {
  const order = new AtomOrder(reader.atoms.terms.length);
  const expander = new Expander(integerArithmetic(numerals.read), order, reader.scope.workspace.poll);
  const certifier = new Certifier(reader);
  const written = (value: bigint): Expression | undefined =>
    value === 1n ? undefined : { kind: "constant", term: numerals.write(value) };
  return {
    identity: (left, right) => (cancels(expander, left, right) ? certifier.byConstants(left, right).proof : undefined),
    normalize(original) {
      const summands = expander.expand(original).filter(({ coefficient }) => coefficient !== 0n);
      const expression = nestRight(
        "plus",
        summands.map(({ coefficient, monomial }) => scaled(order, written(coefficient), monomial)),
      );
      return { expression, proof: certifier.byConstants(original, expression).proof };
    },
  };
}

function computingNormalizer(reader: Reader): Normalizer {
  const { scope, structure } = reader;
  const order = new AtomOrder(reader.atoms.terms.length);
  const arithmetic = new ComputedArithmetic(scope, structure);
  const expander = new Expander(arithmetic, order, scope.workspace.poll);
  const certifier = new Certifier(reader);
  const termOf = (expression: Expression): Term => valueOf(structure, expression, (index) => reader.atoms.terms[index]);
  const constant = ({ value }: Computed): Expression => ({ kind: "constant", term: value });
  const sumOf = (polynomial: Polynomial<Computed>, written: (of: Computed) => Expression | undefined): Expression =>
    nestRight(
      "plus",
      polynomial.map(({ coefficient, monomial }) => scaled(order, written(coefficient), monomial)),
    );

  /** If the structure's test cannot confirm the coefficients, they are spelt out and compared by conversion. */
  const spellOut = (original: Expression, polynomial: Polynomial<Computed>, normal: Expression): Term => {
    const computed = sumOf(polynomial, constant);
    const expanding = certifier.byIntegers(
      original,
      sumOf(polynomial, ({ source }) => source),
    );
    const tidying = certifier.byIntegers(computed, normal);
    if (!tidying.holds())
      throw new Refusal(() => `${showTerm(scope, structure.test)} does not recognise equal constants as equal.`);
    return certifier.law("law_trans", ...[original, computed, normal].map(termOf), expanding.proof, tidying.proof);
  };

  return {
    identity(left, right) {
      const certificate = certifier.byConstants(left, right);
      return certificate.holds() ? certificate.proof : undefined;
    },
    normalize(original) {
      const polynomial = expander.expand(original);
      const isUnwritten = (coefficient: Computed): boolean =>
        coefficient === arithmetic.one || arithmetic.is(coefficient, "one");
      const expression = sumOf(
        polynomial.filter(({ coefficient }) => coefficient === arithmetic.one || !arithmetic.is(coefficient, "zero")),
        (coefficient) => (isUnwritten(coefficient) ? undefined : constant(coefficient)),
      );
      return { expression, proof: this.identity(original, expression) ?? spellOut(original, polynomial, expression) };
    },
  };
}
