import { absolute, coefficientOf, evaluate, floorDivide, type Model } from "./linear.ts";
import { cancel, type Row } from "./rows.ts";

/** A system, as one of its variables sees it. */
export interface Elimination {
  readonly variable: number;
  readonly lowers: Row[];
  readonly uppers: Row[];
}

/** The solutions that the dark shadow misses have `0 <= row.form <= limit`, for one of these. */
export interface Splinter {
  readonly row: Row;
  readonly limit: bigint;
}

export const countCases = (splinters: readonly Splinter[]): bigint =>
  splinters.reduce((count, { limit }) => count + limit + 1n, 0n);

/** Pugh's splinters, from the side that has fewer. There is none when all of one side have the coefficient 1. */
export function splintersOf({ variable, lowers, uppers }: Elimination): Splinter[] {
  const size = (row: Row): bigint => absolute(coefficientOf(row.form, variable));
  const along = (side: readonly Row[], opposite: readonly Row[]): Splinter[] => {
    const largest = opposite.map(size).reduce((a, b) => (a > b ? a : b), 1n);
    return side
      .map((row) => ({ row, limit: floorDivide(size(row) * (largest - 1n), largest) - 1n }))
      .filter(({ limit }) => limit >= 0n);
  };
  const [low, high] = [along(lowers, uppers), along(uppers, lowers)];
  return countCases(low) <= countCases(high) ? low : high;
}

/** About how many more rows the shadow has than the system. */
export const growth = ({ lowers, uppers }: Elimination): number => (lowers.length - 1) * (uppers.length - 1);

/** Prefers a variable whose elimination is exact, and then one that adds few rows. */
export function chooseElimination(rows: readonly Row[]): Elimination {
  const candidates = new Map<number, Elimination & { hasSteepLower: boolean; hasSteepUpper: boolean }>();
  for (const row of rows) {
    for (const [variable, coefficient] of row.form.summands) {
      let candidate = candidates.get(variable);
      if (!candidate) {
        candidate = { variable, lowers: [], uppers: [], hasSteepLower: false, hasSteepUpper: false };
        candidates.set(variable, candidate);
      }
      (coefficient > 0n ? candidate.lowers : candidate.uppers).push(row);
      candidate.hasSteepLower ||= coefficient > 1n;
      candidate.hasSteepUpper ||= coefficient < -1n;
    }
  }
  const all = [...candidates.values()];
  const exact = all.filter(({ hasSteepLower, hasSteepUpper }) => !hasSteepLower || !hasSteepUpper);
  return (exact.length > 0 ? exact : all).reduce((best, next) => (growth(next) < growth(best) ? next : best));
}

/** The real shadow: what the rows say of the other variables, if this one may be a fraction. */
export function shadowOf(rows: readonly Row[], variable: number): Row[] {
  const sign = (row: Row): bigint => coefficientOf(row.form, variable);
  const uppers = rows.filter((row) => sign(row) < 0n);
  return rows.flatMap((row) => {
    if (sign(row) === 0n) return [row];
    return sign(row) > 0n ? uppers.map((upper) => cancel(variable, row, upper)) : [];
  });
}

/** Gives the variable the integer value nearest to zero that its bounds allow, and tells whether there is one. */
export function extendModel(model: Model, { variable, lowers, uppers }: Elimination): boolean {
  model.delete(variable);
  const slack = ({ form }: Row): bigint => floorDivide(evaluate(form, model), absolute(coefficientOf(form, variable)));
  const floors = lowers.map((row) => -slack(row));
  const ceilings = uppers.map(slack);
  const raised = floors.reduce((value, floor) => (floor > value ? floor : value), 0n);
  const value = ceilings.reduce((least, ceiling) => (ceiling < least ? ceiling : least), raised);
  model.set(variable, value);
  return floors.every((floor) => floor <= value);
}
