import { expect, test } from "vitest";
import { mutate, Programs, seeded } from "../../../test-support/random-terms.ts";
import * as kernel from "../src/index.ts";
import { equalTerms, inferType, isConvertible, normalForm, spine, type Term } from "../src/index.ts";
import { seal, unseal } from "../src/library/container.ts";
import { basics, verdict } from "./support.ts";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 300);
const seeds = Array.from(
  { length: ROUNDS },
  (_, round) => Number(process.env.FUZZ_SEED ?? 1) * 1_000_003 + round * 7919,
);

/** Normalisation by plain substitution, which shares nothing with the kernel's machine. */
function rewrite(term: Term): Term {
  const node = kernel.mapChildren(term, rewrite);
  if (node.kind === "cast") return node.term;
  if (node.kind === "let") return rewrite(kernel.substitute(node.body, [node.value]));
  const { head, args } = spine(node);
  if (head.kind === "lambda" && args.length > 0) return rewrite(kernel.betaApply(head, args));
  if (head.kind === "fix" && args.length > 0 && spine(args[0]).head.kind === "constructor") {
    return rewrite(kernel.apply(kernel.unfoldFixpoint(head), args));
  }
  const built = spine(head.kind === "case" ? head.scrutinee : head);
  if (head.kind !== "case" || built.head.kind !== "constructor") return node;
  return rewrite(kernel.apply(head.branches[built.head.index], [...built.args, ...args]));
}

test("reduction preserves types, and agrees with substitution", () => {
  for (const seed of seeds) {
    const programs = new Programs(seeded(seed), "");
    const [free, type] = [programs.type(), programs.type()];
    const context = basics.context.push({ name: "free", type: free });
    const term = programs.term(type, 4, [free]);
    const normal = normalForm(context, term);
    expect(equalTerms(normal, rewrite(term)), `seed ${seed}`).toBe(true);
    for (const reduct of [term, kernel.headNormalForm(context, term), normal]) {
      expect(isConvertible(context, inferType(context, reduct), type), `seed ${seed}`).toBe(true);
      expect(isConvertible(context, term, reduct), `seed ${seed}`).toBe(true);
    }
  }
});

test("two terms convert exactly when their normal forms are equal", () => {
  const outcomes = new Set<boolean>();
  for (const seed of seeds) {
    const programs = new Programs(seeded(seed), "");
    const { nat } = programs;
    const environment = basics.environment.addDefinition({
      name: "c",
      body: kernel.makeLambda("x", nat, programs.term(nat, 3, [nat])),
    });
    const context = kernel.Context.of(environment).push({ name: "free", type: nat });
    const call = (argument: Term) => kernel.apply(kernel.makeConstant("c"), [argument]);
    const [a, b] = [0, 1].map(() => call(call(programs.term(nat, 2, [nat]))));
    const expected = equalTerms(normalForm(context, a), normalForm(context, b));
    expect(isConvertible(context, a, b), `seed ${seed}`).toBe(expected);
    outcomes.add(expected);
  }
  expect(outcomes.size).toBe(2);
});

test("conversion through definitions and shared arguments agrees with substitution", () => {
  const outcomes = new Set<boolean>();
  for (const seed of seeds) {
    const random = seeded(seed);
    const programs = new Programs(random, "");
    const free = [programs.nat, programs.type()];
    const types: Term[] = [];
    // Each definition is a name for the kernel, and is written out for the reference.
    const [names, bodies]: Term[][] = [[], []];
    let { environment } = basics;
    for (let count = 0; count < 4; count++) {
      const type = kernel.makeProduct(undefined, programs.type(1), programs.type(1));
      const body = programs.term(type, 2, types);
      environment = environment.addDefinition({ name: `c${count}`, body: kernel.substitute(body, names) });
      bodies.unshift(kernel.substitute(body, bodies));
      names.unshift(kernel.makeConstant(`c${count}`));
      types.unshift(type);
    }
    const context = kernel.Context.of(environment).pushAll(free.toReversed().map((type) => ({ name: "free", type })));
    const { domain, body: range } = types[0];
    const [a, b] = [0, 1].map(() => {
      const call = kernel.apply(kernel.makeBound(0), [programs.term(domain, 2, [...types, ...free])]);
      const twice = kernel.makeLet("x", call, range, programs.term(range, 2, [range, ...types, ...free]));
      return random(2) === 0 ? call : twice;
    });
    const [named, written] = [names, bodies].map((values) => (term) => kernel.substitute(term, values));
    const expected = equalTerms(rewrite(written(a)), rewrite(written(b)));
    expect(isConvertible(context, named(a), named(b)), `seed ${seed}`).toBe(expected);
    expect(isConvertible(context, named(a), written(a)), `seed ${seed}`).toBe(true);
    expect(equalTerms(normalForm(context, named(b)), rewrite(written(b))), `seed ${seed}`).toBe(true);
    outcomes.add(expected);
  }
  expect(outcomes.size).toBe(2);
});

test("a mutant is refused, or it computes a constructor of its type", () => {
  const verdicts = new Set<string>();
  for (const seed of seeds) {
    const random = seeded(seed);
    const programs = new Programs(random, "");
    const body = mutate(random, programs.term(programs.nat, 4));
    const outcome = verdict(() => basics.environment.addDefinition({ name: "c", body, type: programs.nat }));
    verdicts.add(outcome);
    if (outcome !== "accepted") continue;
    expect(spine(normalForm(basics.context, body)).head, `seed ${seed}`).toMatchObject({
      inductive: "nat",
      kind: "constructor",
    });
  }
  expect([...verdicts]).toEqual(expect.arrayContaining(["accepted", "argument-mismatch", "case-branch"]));
});

test("a library with changed bytes and a good checksum is replayed, or refused with an error of the kernel", () => {
  const world = basics.define("U", "(fun X Type (let x X Type (: x Type)))");
  const { body } = unseal(world.environment.exportLibrary([world.term("O")]));
  const outcomes = new Set<string>();
  for (const seed of seeds) {
    const random = seeded(seed);
    const forged = body.slice();
    for (let count = random(3); count >= 0; count--) {
      const at = random(forged.length);
      forged[at] = [forged[at] + 1, forged[at] - 1, random(256)][random(3)];
    }
    try {
      const library = kernel.readLibrary(seal(forged));
      library.payload();
      library
        .declarations()
        .reduce((known, next) => kernel.replayDeclaration(known, next), kernel.Environment.empty("Test"));
      outcomes.add("replayed");
    } catch (error) {
      expect(
        error instanceof kernel.LibraryError || error instanceof kernel.KernelError,
        `seed ${seed}: ${String(error)}`,
      ).toBe(true);
      outcomes.add(error instanceof kernel.LibraryError ? "malformed" : "ill-typed");
    }
  }
  expect(outcomes.size).toBe(3);
});
