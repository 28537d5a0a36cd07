export type Summand = readonly [variable: number, coefficient: bigint];

/** A linear form with integer coefficients. Its summands are sorted by variable, and none is zero. */
export interface Linear {
  readonly summands: readonly Summand[];
  readonly constant: bigint;
}

/** Values of variables. One that is not listed is zero. */
export type Model = Map<number, bigint>;

export const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

/** The divisor is positive. */
export function floorDivide(value: bigint, divisor: bigint): bigint {
  return value >= 0n ? value / divisor : (value - divisor + 1n) / divisor;
}

export const constantForm = (constant: bigint): Linear => ({ summands: [], constant });

export const variableForm = (variable: number): Linear => ({ summands: [[variable, 1n]], constant: 0n });

export const isConstant = (form: Linear): boolean => form.summands.length === 0;

export const shift = ({ summands, constant }: Linear, by: bigint): Linear => ({ summands, constant: constant + by });

/** `j*a + k*b` */
export function combine(j: bigint, a: Linear, k: bigint, b: Linear): Linear {
  const summands: Summand[] = [];
  for (let left = 0, right = 0; left < a.summands.length || right < b.summands.length; ) {
    const x = left < a.summands.length ? a.summands[left][0] : Infinity;
    const y = right < b.summands.length ? b.summands[right][0] : Infinity;
    const sum = (x <= y ? j * a.summands[left++][1] : 0n) + (y <= x ? k * b.summands[right++][1] : 0n);
    if (sum !== 0n) summands.push([Math.min(x, y), sum]);
  }
  return { summands, constant: j * a.constant + k * b.constant };
}

export const scale = (factor: bigint, form: Linear): Linear => combine(factor, form, 0n, constantForm(0n));

/** The form that is at least zero exactly when this one is not. */
export const complement = (form: Linear): Linear => shift(scale(-1n, form), -1n);

/** Divides by a common factor of the coefficients, and rounds the constant down. */
export function divide({ summands, constant }: Linear, divisor: bigint): Linear {
  return {
    summands: summands.map(([variable, coefficient]) => [variable, coefficient / divisor]),
    constant: floorDivide(constant, divisor),
  };
}

export function coefficientOf({ summands }: Linear, variable: number): bigint {
  for (const summand of summands) if (summand[0] === variable) return summand[1];
  return 0n;
}

export function evaluate({ summands, constant }: Linear, model: Model): bigint {
  return summands.reduce((sum, [variable, coefficient]) => sum + coefficient * (model.get(variable) ?? 0n), constant);
}
