import { Rational } from "./rational.ts";

/** A constant plus multiples of numbered variables. */
export class LinearForm {
  static readonly ZERO = new LinearForm(Rational.ZERO);

  /** No coefficient is zero. */
  constructor(
    readonly constant: Rational,
    readonly coefficients: ReadonlyMap<number, Rational> = new Map(),
  ) {}

  static variable(variable: number): LinearForm {
    return new LinearForm(Rational.ZERO, new Map([[variable, Rational.ONE]]));
  }

  coefficient(variable: number): Rational {
    return this.coefficients.get(variable) ?? Rational.ZERO;
  }

  /** `this + factor*other` */
  plus(other: LinearForm, factor = Rational.ONE): LinearForm {
    const sum = new Map(this.coefficients);
    for (const [variable, value] of other.coefficients) {
      const total = this.coefficient(variable).plus(factor.times(value));
      if (total.sign === 0) sum.delete(variable);
      else sum.set(variable, total);
    }
    return new LinearForm(this.constant.plus(factor.times(other.constant)), sum);
  }

  minus(other: LinearForm): LinearForm {
    return this.plus(other, Rational.ONE.opposite());
  }

  times(factor: Rational): LinearForm {
    return LinearForm.ZERO.plus(this, factor);
  }
}
