import fc from "fast-check";
import { expect, test } from "vitest";
import { withOmega } from "./session.ts";

const VARIABLES = ["x", "y", "z"];

type Point = readonly number[];

/** Source text, with its meaning. */
interface Piece<Value> {
  readonly text: string;
  readonly at: (point: Point) => Value;
}

type Table<Operand, Result> = Readonly<Record<string, (a: Operand, b: Operand) => Result>>;

function binary<Operand, Result>(
  table: Table<Operand, Result>,
  left: fc.Arbitrary<Piece<Operand>>,
  right = left,
): fc.Arbitrary<Piece<Result>> {
  return fc.tuple(fc.constantFrom(...Object.keys(table)), left, right).map(([name, a, b]) => ({
    text: `(${name} ${a.text} ${b.text})`,
    at: (point) => table[name](a.at(point), b.at(point)),
  }));
}

function formulasOver(atom: fc.Arbitrary<Piece<boolean>>): fc.Arbitrary<Piece<boolean>> {
  const connectives: Table<boolean, boolean> = { and: (a, b) => a && b, or: (a, b) => a || b, iff: (a, b) => a === b };
  return fc.letrec<{ formula: Piece<boolean> }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 2 },
      { weight: 2, arbitrary: atom },
      binary(connectives, tie("formula")),
      tie("formula").map(({ text, at }) => ({ text: `(not ${text})`, at: (point: Point) => !at(point) })),
      fc
        .tuple(tie("formula"), tie("formula"))
        .map(([a, b]) => ({ text: `(${a.text} -> ${b.text})`, at: (point: Point) => !a.at(point) || b.at(point) })),
    ),
  })).formula;
}

const comparisons = (equal: string, prefix: string): Table<number, boolean> => ({
  [equal]: (a, b) => a === b,
  [`${prefix}le`]: (a, b) => a <= b,
  [`${prefix}lt`]: (a, b) => a < b,
  [`${prefix}ge`]: (a, b) => a >= b,
  [`${prefix}gt`]: (a, b) => a > b,
});

const upTo = (size: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min: -size, max: size }));

const linear = fc.tuple(upTo(20), upTo(13), upTo(13), upTo(13)).map(
  ([constant, ...factors]): Piece<number> => ({
    text: `\`(${constant})${factors.map((factor, i) => `+(${factor})*${VARIABLES[i]}`).join("")}\``,
    at: (point) => factors.reduce((sum, factor, i) => sum + factor * point[i], constant),
  }),
);

/** Thin bands have many rational points and few integer ones, which takes the dark shadow and the splinters. */
const band = fc.tuple(linear, fc.noBias(fc.nat(9))).map(
  ([{ text, at }, width]): Piece<boolean> => ({
    text: `((Zle ZERO ${text}) /\\ (Zle ${text} \`${width}\`))`,
    at: (point) => at(point) >= 0 && at(point) <= width,
  }),
);

const numeral = fc.nat(4).map((value): Piece<number> => ({ text: `(${value})`, at: () => value }));

const { natural } = fc.letrec<{ natural: Piece<number> }>((tie) => ({
  natural: fc.oneof(
    { maxDepth: 2 },
    fc.nat(2).map((i) => ({ text: VARIABLES[i], at: (point: Point) => point[i] })),
    numeral,
    binary<number, number>({ plus: (a, b) => a + b, minus: (a, b) => Math.max(0, a - b) }, tie("natural")),
    binary<number, number>({ mult: (a, b) => a * b }, numeral, tie("natural")),
    tie("natural").map(({ text, at }) => ({ text: `(S ${text})`, at: (point: Point) => at(point) + 1 })),
    tie("natural").map(({ text, at }) => ({
      text: `(pred ${text})`,
      at: (point: Point) => Math.max(0, at(point) - 1),
    })),
  ),
}));

interface Box {
  /** Binds the variables. */
  readonly binders: string;
  readonly values: readonly number[];
  /** A variable that is added to each of the others. */
  readonly drift?: string;
  readonly confine: (variable: string) => string;
}

const integers: Box = {
  binders: "(x,y,z:Z)",
  values: Array.from({ length: 13 }, (_, i) => i - 6),
  confine: (variable) => `\`-6 <= ${variable} <= 6\``,
};
/** The same box, drawn out along a line without end, where branch and bound gives up and leaves Pugh's test to decide. */
const prism: Box = { ...integers, binders: "(t,x,y,z:Z)", drift: "t" };
/** A corner of the prism. No two of its faces are parallel, nor those of a wedge, so that only splinters will do. */
const corner: Box = { ...prism, confine: (variable) => `\`-6 <= ${variable}\`` };
const roof: Piece<boolean> = { text: "`x+y+z <= -6`", at: ([x, y, z]) => x + y + z <= -6 };
const wedge = linear.map(
  ({ text, at }): Piece<boolean> => ({
    text: `(${roof.text} /\\ (Zle ZERO ${text}) /\\ (Zle (Zmult \`3\` ${text}) \`x+7\`))`,
    at: (point) => roof.at(point) && at(point) >= 0 && 3 * at(point) <= point[0] + 7,
  }),
);
const naturals: Box = {
  binders: "(x,y,z:nat)",
  values: [0, 1, 2, 3, 4, 5],
  confine: (variable) => `(le ${variable} (5))`,
};

/** Omega refutes a system exactly when no point of the box satisfies it, and otherwise names such a point. */
function compareWithBruteForce(
  { binders, values, confine, drift }: Box,
  member: fc.Arbitrary<Piece<boolean>>,
  most: number,
): void {
  const session = withOmega();
  const points = values.flatMap((x) => values.flatMap((y) => values.map((z) => [x, y, z])));
  const counts = { proved: 0, refused: 0 };
  const agrees = (system: readonly Piece<boolean>[]): void => {
    const satisfies = (point: Point): boolean => system.every(({ at }) => at(point));
    const premises = [...VARIABLES.map(confine), ...system.map(({ text }) => text)];
    const statement = premises.join(" -> ").replace(/\b[xyz]\b/g, drift ? `($&+${drift})` : "$&");
    session.run(`Goal ${binders}${statement} -> False. Intros.`);
    if (!points.some(satisfies)) {
      session.run(`Omega. Save proved${counts.proved++}.`);
      return;
    }
    const message = session.refusal("Omega.");
    session.run("Abort.");
    const valueOf = (name: string): number => Number(new RegExp(`\\b${name} = (-?\\d+)`).exec(message)?.[1]);
    const point = VARIABLES.map((name) => valueOf(name) + (drift ? valueOf(drift) : 0));
    expect(point.every((value) => values.includes(value)) && satisfies(point), message).toBe(true);
    counts.refused++;
  };
  const systems = fc.array(member, { minLength: 2, maxLength: most });
  fc.assert(fc.property(systems, agrees), { seed: 1991, numRuns: 150, endOnFailure: true });
  expect(Math.min(counts.proved, counts.refused)).toBeGreaterThan(5);
}

const TIME_LIMIT = 120_000;

test("thin bands without bounds", () => compareWithBruteForce(prism, band, 3), TIME_LIMIT);

test("thin wedges without bounds", () => compareWithBruteForce(corner, wedge, 2), TIME_LIMIT);

test("thin bands", () => compareWithBruteForce(integers, band, 3), TIME_LIMIT);

test(
  "dense inequalities and equations",
  () => compareWithBruteForce(integers, binary(comparisons("eq Z", "Z"), linear), 8),
  TIME_LIMIT,
);

test(
  "every connective",
  () => compareWithBruteForce(integers, formulasOver(fc.oneof(band, binary(comparisons("eq Z", "Z"), linear))), 6),
  TIME_LIMIT,
);

test(
  "natural numbers",
  () => compareWithBruteForce(naturals, formulasOver(binary(comparisons("eq nat", ""), natural)), 4),
  TIME_LIMIT,
);
