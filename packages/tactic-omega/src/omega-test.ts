// Pugh's Omega test. It finds an integer solution of a system of inequalities, or a refutation that the checker accepts.
import { branchAndBound, type Origins } from "./branching.ts";
import {
  growth,
  chooseElimination,
  countCases,
  type Elimination,
  extendModel,
  type Splinter,
  shadowOf,
  splintersOf,
} from "./elimination.ts";
import {
  absolute,
  coefficientOf,
  combine,
  evaluate,
  isConstant,
  type Linear,
  type Summand,
  variableForm,
} from "./linear.ts";
import type { Outcome } from "./refutations.ts";
import { addRows, facesUp, makeRow, quantityOf, type Row, refutationOf, splitAt } from "./rows.ts";

/** Two opposite rows, which keep the form of `up` between zero and `width`. */
interface Band {
  readonly up: Row;
  readonly down: Row;
  readonly width: bigint;
}

interface System {
  readonly kind: "system";
  readonly rows: readonly Row[];
  readonly bands: readonly Band[];
}

interface Strategy<GivenUp> {
  /** What to do when the real shadow has a solution with no integer above it. */
  readonly onGap: (system: System, elimination: Elimination) => Outcome | GivenUp;
  /** Present as long as branch and bound has not been tried. */
  readonly origins?: Origins;
}

/** An elimination that adds more rows than this is put off until branch and bound has been tried. */
const MODEST_GROWTH = 6;

/** A range with fewer values than this is enumerated without an attempt to refute it as a whole. */
const SHORT_RANGE = 4n;

/** Keeps the tightest of parallel rows, and finds the contradictions that take no elimination. */
function tidy(given: readonly Row[]): System | Outcome {
  const [ups, downs] = [new Map<string, Row>(), new Map<string, Row>()];
  for (const row of given) {
    if (isConstant(row.form)) {
      if (row.form.constant < 0n) return refutationOf([1n, row]);
      continue;
    }
    const side = facesUp(row) ? ups : downs;
    const rival = side.get(row.direction);
    if (!rival || row.form.constant < rival.form.constant) side.set(row.direction, row);
  }
  const bands: Band[] = [];
  for (const up of ups.values()) {
    const down = downs.get(up.direction);
    if (!down) continue;
    const width = up.form.constant + down.form.constant;
    if (width < 0n) return refutationOf([1n, up], [1n, down]);
    bands.push({ up, down, width });
  }
  const rows = [...ups.values(), ...downs.values()];
  return rows.length === 0 ? { kind: "model", model: new Map() } : { kind: "system", rows, bands };
}

/** The smallest coefficient of any equation. Always taking it makes the changes of variable end. */
function choosePivot(bands: readonly Band[]): { readonly equation: Band; readonly pivot: Summand } | undefined {
  let best: { equation: Band; pivot: Summand } | undefined;
  for (const equation of bands) {
    if (equation.width > 0n) continue;
    for (const pivot of equation.up.form.summands)
      if (!best || absolute(pivot[1]) < absolute(best.pivot[1])) best = { equation, pivot };
  }
  return best;
}

export class OmegaTest {
  private readonly complete: Strategy<never> = { onGap: (system, elimination) => this.searchGap(system, elimination) };

  constructor(private readonly poll: () => void) {}

  decide(rows: readonly Row[]): Outcome {
    return this.solve<never>(rows, { ...this.complete, origins: variableForm });
  }

  private solve<GivenUp extends undefined>(given: readonly Row[], strategy: Strategy<GivenUp>): Outcome | GivenUp {
    this.poll();
    const system = tidy(given);
    if (system.kind !== "system") return system;
    const chosen = choosePivot(system.bands);
    if (chosen && absolute(chosen.pivot[1]) === 1n)
      return this.substitute(system.rows, chosen.equation, chosen.pivot, strategy);
    if (chosen) return this.changeVariable(system.rows, chosen.equation.up.form, chosen.pivot, strategy);
    const elimination = chooseElimination(system.rows);
    const { origins, onGap } = strategy;
    if (origins && (growth(elimination) > MODEST_GROWTH || splintersOf(elimination).length > 0))
      return branchAndBound(system.rows, origins, this.poll) ?? this.solve(system.rows, { onGap });
    const outcome = this.solve(shadowOf(system.rows, elimination.variable), strategy);
    return outcome?.kind !== "model" || extendModel(outcome.model, elimination) ? outcome : onGap(system, elimination);
  }

  /** Removes a variable whose coefficient in an equation is 1 or -1. */
  private substitute<GivenUp extends undefined>(
    rows: readonly Row[],
    { up, down }: Band,
    [variable, sign]: Summand,
    strategy: Strategy<GivenUp>,
  ): Outcome | GivenUp {
    const without = (row: Row): Row => {
      const coefficient = coefficientOf(row.form, variable);
      return coefficient === 0n ? row : addRows(1n, row, absolute(coefficient), coefficient * sign > 0n ? down : up);
    };
    const outcome = this.solve(rows.map(without), strategy);
    if (outcome?.kind === "model") outcome.model.set(variable, -sign * evaluate(up.form, outcome.model));
    return outcome;
  }

  /** A step of Euclid's algorithm on the coefficients of an equation. It maps integer points onto integer points. */
  private changeVariable<GivenUp extends undefined>(
    rows: readonly Row[],
    equation: Linear,
    [variable, divisor]: Summand,
    strategy: Strategy<GivenUp>,
  ): Outcome | GivenUp {
    const summands = equation.summands
      .filter(([other]) => other !== variable)
      .map(([other, coefficient]): Summand => [other, -coefficient / divisor]);
    const offset = { summands, constant: 0n };
    const moved = ({ form, reason }: Row): Row =>
      makeRow(combine(1n, form, coefficientOf(form, variable), offset), reason);
    const { origins } = strategy;
    const origin =
      origins && summands.reduce((sum, [other, k]) => combine(1n, sum, -k, origins(other)), origins(variable));
    const newOrigins = origin && ((other: number): Linear => (other === variable ? origin : origins(other)));
    const outcome = this.solve(rows.map(moved), { ...strategy, origins: newOrigins });
    if (outcome?.kind === "model")
      outcome.model.set(variable, (outcome.model.get(variable) ?? 0n) + evaluate(offset, outcome.model));
    return outcome;
  }

  private searchGap({ rows, bands }: System, elimination: Elimination): Outcome {
    const splinters = splintersOf(elimination);
    const cases = countCases(splinters);
    const [narrowest] = bands.filter(({ width }) => width < cases).sort((a, b) => Number(a.width - b.width));
    if (narrowest) return this.enumerate(rows, narrowest.up, 0n, narrowest.width);
    return this.searchSplinters(rows, elimination, splinters);
  }

  /** Once the rows exclude every splinter, their real shadow lies within Pugh's dark shadow, and so has no gap. */
  private searchSplinters(rows: readonly Row[], elimination: Elimination, splinters: readonly Splinter[]): Outcome {
    if (splinters.length === 0) {
      const outcome = this.solve(shadowOf(rows, elimination.variable), this.complete);
      if (outcome.kind === "model") extendModel(outcome.model, elimination);
      return outcome;
    }
    const [{ row, limit }, ...others] = splinters;
    return splitAt<never>(
      quantityOf(row),
      limit,
      (above) => this.searchSplinters([...rows.filter((other) => other !== row), above], elimination, others),
      (upTo) => this.enumerate([...rows, upTo], row, 0n, limit),
    );
  }

  /** The rows keep the form of `row` between `least` and `most`. Halving the range keeps refutations shallow. */
  private enumerate(rows: readonly Row[], row: Row, least: bigint, most: bigint): Outcome {
    if (least === most) return this.solve(rows, this.complete);
    const middle = (least + most) / 2n;
    return (
      (most - least < SHORT_RANGE ? undefined : this.solve(rows, { onGap: () => undefined })) ??
      splitAt<never>(
        quantityOf(row),
        middle,
        (above) => this.enumerate([...rows, above], row, middle + 1n, most),
        (upTo) => this.enumerate([...rows, upTo], row, least, middle),
      )
    );
  }
}
