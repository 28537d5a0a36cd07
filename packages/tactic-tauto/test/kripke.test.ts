import fc from "fast-check";
import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

type Formula = "A" | "B" | "False" | readonly [Formula, "->" | "/\\" | "\\/", Formula];

const { formula } = fc.letrec<{ formula: Formula }>((tie) => ({
  formula: fc.oneof({ maxDepth: 4 }, fc.constantFrom<Formula>("A", "A", "B", "False"), {
    weight: 3,
    arbitrary: fc.tuple(tie("formula"), fc.constantFrom("->", "->", "->", "/\\", "\\/"), tie("formula")),
  }),
}));

const show = (f: Formula): string => (typeof f === "string" ? f : `(${show(f[0])} ${f[1]} ${show(f[2])})`);

/** Sets of worlds are bit masks. `futures` gives each world with all that it can reach. */
interface Model {
  readonly futures: readonly number[];
  readonly A: number;
  readonly B: number;
}

/** Every tree of `size` worlds in which each world comes after its parent. */
function trees(size: number): number[][] {
  if (size === 1) return [[1]];
  const newest = 1 << (size - 1);
  return trees(size - 1).flatMap((futures) =>
    futures.map((_, parent) => [...futures.map((set) => (set & (1 << parent) ? set | newest : set)), newest]),
  );
}

function modelsOn(futures: readonly number[]): Model[] {
  const persistent = Array.from({ length: 1 << futures.length }, (_, set) => set).filter((set) =>
    futures.every((future, world) => !(set & (1 << world)) || (future & ~set) === 0),
  );
  return persistent.flatMap((A) => persistent.map((B) => ({ futures, A, B })));
}

function forcing(model: Model, f: Formula): number {
  if (typeof f === "string") return f === "False" ? 0 : model[f];
  const left = forcing(model, f[0]);
  const right = forcing(model, f[2]);
  if (f[1] !== "->") return f[1] === "/\\" ? left & right : left | right;
  return model.futures.reduce((set, future, world) => (future & left & ~right ? set : set | (1 << world)), 0);
}

const holdsIn = (models: readonly Model[], f: Formula): boolean => models.every((model) => forcing(model, f) & 1);

const classicalModels = trees(1).flatMap(modelsOn);
const smallModels = trees(5).flatMap(modelsOn);

test("Tauto proves a formula if small Kripke models force it, and else says whether it holds classically", () => {
  const session = script("Parameters A,B:Prop.");
  const seen = new Set<string>();
  const agrees = (f: Formula): void => {
    session.run(`Goal ${show(f)}.`);
    if (holdsIn(smallModels, f)) {
      expect(session.run("Tauto. Save checked.")).toContain("checked is defined");
      session.run("Reset checked.");
      seen.add("intuitionistic");
      return;
    }
    const isClassical = holdsIn(classicalModels, f);
    expect(session.refusal("Tauto.")).toMatch(isClassical ? /only classically/ : /not a tautology/);
    session.run("Abort.");
    seen.add(isClassical ? "classical" : "false");
  };
  fc.assert(fc.property(formula, agrees), { seed: 72, numRuns: 600 });
  expect(seen.size).toBe(3);
});
