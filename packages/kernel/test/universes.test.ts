import fc from "fast-check";
import { expect, test } from "vitest";
import { constrain, NO_UNIVERSES } from "../src/universes.ts";
import { basics, verdict } from "./support.ts";

/** Longest paths by Floyd and Warshall: consistent unless a level is strictly above itself. */
function isConsistent(constraints, count) {
  const distance = Array.from({ length: count }, () => Array(count).fill(-Infinity));
  for (const [low, high, strict] of constraints) distance[low][high] = Math.max(distance[low][high], Number(strict));
  for (const [via, through] of distance.entries()) {
    for (const row of distance) through.forEach((rest, to) => (row[to] = Math.max(row[to], row[via] + rest)));
  }
  return distance.every((row, level) => row[level] <= 0);
}

test("constraints are refused exactly when they make a strict cycle", () => {
  const level = fc.nat(19);
  fc.assert(
    fc.property(fc.array(fc.tuple(level, level, fc.boolean()), { maxLength: 80, size: "max" }), (candidates) => {
      let { graph } = NO_UNIVERSES;
      const kept = [];
      for (const [low, high, strict] of candidates) {
        const outcome = verdict(() => (graph = constrain(graph, [{ lower: `u${low}`, upper: `u${high}`, strict }])));
        expect(outcome === "accepted").toBe(isConsistent([...kept, [low, high, strict]], 20));
        if (outcome === "accepted") kept.push([low, high, strict]);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a descending chain cannot be closed", () => {
  let world = basics.define("T0", "Type");
  for (let at = 0; at < 50; at++) world = world.define(`T${at + 1}`, "Type", `T${at}`);
  expect([world.verdict("T50", "T0"), world.verdict("T0", "T50")]).toEqual(["accepted", "universe-inconsistency"]);
});

test("the levels of a statement depend neither on its proof nor on earlier declarations", () => {
  const typeOf = (world, proof) =>
    world.define("id", proof, "(pi X Type (-> X X))", true).environment.constant("id").type;
  expect(typeOf(basics.define("U", "Type"), "((fun Y Type (fun X Type (fun x X x))) Set)")).toEqual(
    typeOf(basics, "(fun X Type (fun x X x))"),
  );
});
