import { LinearForm } from "./linear-form.ts";
import { gcd, Rational } from "./rational.ts";

/** `0 < form`, or `0 <= form`. Variables are numbered from zero. */
interface Inequality {
  readonly form: LinearForm;
  readonly isStrict: boolean;
}

type Outcome =
  /** Positive weights for some inequalities, by position, under which their sum is absurd. */
  | { readonly kind: "weights"; readonly weights: ReadonlyMap<number, bigint> }
  /** A variable that is not listed is zero. */
  | { readonly kind: "solution"; readonly values: ReadonlyMap<number, Rational> };

/** Stands for a positive number as small as need be: `0 < f` is read as `0 <= f - EPSILON`. */
const EPSILON = -1;

/** Each inequality is named by a slack variable, from this one up, which must not be negative. */
const FIRST_SLACK = 2 ** 29;

/** Expresses some variables by the others, which are taken to be zero. */
type Dictionary = Map<number, LinearForm>;

const isNegative = (form: LinearForm): boolean => (form.constant.sign || form.coefficient(EPSILON).sign) < 0;

function pivot(dictionary: Dictionary, leaving: number, row: LinearForm, entering: number): void {
  const zero = row.minus(LinearForm.variable(leaving)).times(row.coefficient(entering).inverse());
  dictionary.delete(leaving);
  dictionary.set(entering, LinearForm.variable(entering));
  for (const [variable, form] of dictionary)
    if (form.coefficients.has(entering))
      dictionary.set(variable, form.plus(zero, form.coefficient(entering).opposite()));
}

/** The row says that a slack is a negative number, less some multiples of other slacks. */
function weightsOf(slack: number, row: LinearForm): Map<number, bigint> {
  const parts = [...LinearForm.variable(slack).minus(row).coefficients].filter(([variable]) => variable !== EPSILON);
  const scale = parts.reduce((common, [, { denominator }]) => (common * denominator) / gcd(common, denominator), 1n);
  return new Map(
    parts.map(([variable, { numerator, denominator }]) => [variable - FIRST_SLACK, (numerator * scale) / denominator]),
  );
}

function valuesOf(dictionary: Dictionary): Map<number, Rational> {
  let epsilon = Rational.ONE;
  const value = (form: LinearForm): Rational => form.constant.plus(form.coefficient(EPSILON).times(epsilon));
  for (const [variable, form] of dictionary)
    if (variable >= FIRST_SLACK && value(form).sign < 0)
      epsilon = form.constant.times(form.coefficient(EPSILON).inverse()).opposite();
  const unknowns = [...dictionary].filter(([variable]) => variable < FIRST_SLACK);
  return new Map(unknowns.map(([variable, form]) => [variable, value(form)]));
}

/**
 * A rational solution of linear inequalities, or else weights under which their sum is absurd. It uses the simplex
 * method, always takes the least variable that will do, and so cannot cycle.
 */
export function solveInequalities(inequalities: readonly Inequality[], poll: () => void): Outcome {
  const dictionary: Dictionary = new Map(
    inequalities.map(({ form, isStrict }, position) => [
      FIRST_SLACK + position,
      isStrict ? form.minus(LinearForm.variable(EPSILON)) : form,
    ]),
  );
  for (;;) {
    poll();
    const broken = [...dictionary].filter(([variable, form]) => variable >= FIRST_SLACK && isNegative(form));
    if (broken.length === 0) return { kind: "solution", values: valuesOf(dictionary) };
    const [slack, row] = broken.reduce((a, b) => (b[0] < a[0] ? b : a));
    const raisers = [...row.coefficients]
      .filter(([variable, { sign }]) => variable !== EPSILON && (variable < FIRST_SLACK || sign > 0))
      .map(([variable]) => variable);
    if (raisers.length === 0) return { kind: "weights", weights: weightsOf(slack, row) };
    pivot(dictionary, slack, row, Math.min(...raisers));
  }
}
