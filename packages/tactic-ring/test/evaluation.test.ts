import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { remainder, start } from "./session.ts";

type Operator = "add" | "mul" | "sub";
type Tree = string | number | { readonly operator: Operator; readonly left: Tree; readonly right: Tree };

const VARIABLES = ["a", "b", "c", "d", "f"];

function trees(operators: readonly Operator[], depth: number): fc.Arbitrary<Tree> {
  const leaf = fc.oneof(fc.constantFrom(...VARIABLES), fc.integer({ min: 0, max: 3 }));
  if (depth === 0) return leaf;
  const part = trees(operators, depth - 1);
  const node = fc.record({ operator: fc.constantFrom(...operators), left: part, right: part });
  return fc.oneof({ arbitrary: leaf, weight: 1 }, { arbitrary: node, weight: 5 });
}

/** The same polynomial, with products distributed and operands swapped as the choices say. */
function disguise(tree: Tree, choices: Iterator<boolean, boolean>): Tree {
  if (typeof tree !== "object") return tree;
  const { operator } = tree;
  const [left, right] = [tree.left, tree.right].map((part) => disguise(part, choices));
  if (operator === "sub" || choices.next().value) return { operator, left, right };
  if (operator !== "mul" || typeof left !== "object" || left.operator === "mul")
    return { operator, left: right, right: left };
  return { ...left, left: { operator, left: left.left, right }, right: { operator, left: right, right: left.right } };
}

function evaluate(tree: Tree, point: readonly bigint[]): bigint {
  if (typeof tree !== "object") return typeof tree === "number" ? BigInt(tree) : point[VARIABLES.indexOf(tree)];
  const [left, right] = [evaluate(tree.left, point), evaluate(tree.right, point)];
  return tree.operator === "add" ? left + right : tree.operator === "mul" ? left * right : left - right;
}

interface Subject {
  readonly name: string;
  readonly source: string;
  readonly type: string;
  readonly operators: Partial<Record<Operator, string>>;
  readonly numeral: (value: number) => string;
  readonly tactic: string;
}

const ABSTRACT = `Require Ring. Parameter K : Set. Parameters add,mul : K->K->K. Parameters e,o : K. Parameter neg : K->K.
  Definition sub := [x,y:K](add x (neg y)). Definition never := [x,y:K]false.`;
const ABSTRACT_RING = `${ABSTRACT} Axiom T : (Ring_Theory add mul e o neg never). Add Abstract Ring K add mul e o neg never T.`;
const sumOfOnes = (value: number): string => (value === 0 ? "o" : `(add e ${sumOfOnes(value - 1)})`);
const abstract = { type: "K", operators: { add: "add", mul: "mul", sub: "sub" }, numeral: sumOfOnes, tactic: "Ring" };

const SUBJECTS: readonly Subject[] = [
  {
    name: "Z",
    source: "Require ZArithRing.",
    type: "Z",
    operators: { add: "Zplus", mul: "Zmult", sub: "Zminus" },
    numeral: (value) => `\`${value}\``,
    tactic: "Ring",
  },
  {
    name: "nat",
    source: "Require ArithRing.",
    type: "nat",
    operators: { add: "plus", mul: "mult" },
    numeral: (value) => `(${value})`,
    tactic: "Ring",
  },
  { ...abstract, name: "an abstract ring, twice", source: ABSTRACT_RING, tactic: "Ring; Ring" },
  { ...abstract, name: "an abstract ring, complete", source: `${ABSTRACT_RING} Set Complete Ring.` },
  {
    ...abstract,
    name: "an abstract semi-ring",
    source: `${ABSTRACT} Axiom T : (Semi_Ring_Theory add mul e o never). Add Abstract Semi Ring K add mul e o never T.`,
    operators: { add: "add", mul: "mul" },
  },
];

/** Two different polynomials of such degrees all but never agree at points drawn from so many. */
const POINTS = fc.sample(fc.array(fc.bigInt(10n ** 6n, 10n ** 18n), { minLength: 5, maxLength: 5 }), {
  seed: 72,
  numRuns: 4,
  unbiased: true,
});

describe.each(SUBJECTS)("on $name", ({ source, type, operators, numeral, tactic }) => {
  const show = (tree: Tree): string => {
    if (typeof tree === "object") return `(${operators[tree.operator]} ${show(tree.left)} ${show(tree.right)})`;
    return typeof tree === "number" ? numeral(tree) : tree;
  };
  const tree = trees(Object.keys(operators) as Operator[], 3);
  const disguised = fc
    .tuple(tree, fc.infiniteStream(fc.boolean()))
    .map(([original, choices]) => [original, disguise(original, choices)]);

  test("Ring closes an equation exactly when its sides agree at random points", () => {
    const session = start(source);
    const verdicts = new Set<boolean>();
    const property = fc.property(fc.oneof(disguised, fc.tuple(tree, tree)), ([left, right]) => {
      const agree = POINTS.every((point) => evaluate(left, point) === evaluate(right, point));
      const statement = `(${VARIABLES.join(",")}:${type})${show(left)}==${show(right)}`;
      expect(remainder(session, statement, tactic).length === 0).toBe(agree);
      verdicts.add(agree);
    });
    fc.assert(property, { seed: 2002, numRuns: 100 });
    expect(verdicts.size).toBe(2);
  });
});
