// Generated recursive definitions. `DEFINITIONS=N` asks for N of them, and compares each verdict with Coq 8.16's.
// `LOGIC=v8` judges them by today's logic.
import * as kernel from "@bantam/kernel";
import { type ConstantInfo, Environment, KernelError, type Term } from "@bantam/kernel";
import { expect, test } from "vitest";
import { seeded } from "../../../../test-support/random-terms.ts";
import { TODAY } from "../../../kernel/test/support.ts";
import { writeDeclaration } from "../../src/trust/export/declarations.ts";
import { Inexpressible } from "../../src/trust/export/names.ts";
import { RecursiveDefinitions, world } from "./recursive-definitions.ts";
import { askCoq, dictionaryOf, type Trial, verdictOn } from "./today.ts";

const basis = kernel.readLibrary(world.environment.exportLibrary(null)).declarations();
const logic = process.env.LOGIC === "v8" ? TODAY : kernel.V7_LOGIC;
const environment = basis.reduce(
  (known, next) => kernel.replayDeclaration(known, next),
  Environment.empty("Test", logic),
);

function candidate(type: Term, body: Term): ConstantInfo {
  return { name: "candidate", kind: "definition", rank: 0, variables: [], type, body, proof: () => body };
}

function definitions(count: number): ConstantInfo[] {
  const generator = new RecursiveDefinitions(seeded(Number(process.env.FUZZ_SEED ?? 1)));
  return [...new Set(Array.from({ length: count }, () => generator.next()))].map((source) => {
    const body = world.term(source);
    const { head, args } = kernel.spine(body);
    return candidate(kernel.instantiateProducts((head as kernel.Fix).functions[0].type, args), body);
  });
}

test("only the guard refuses a definition, and what it accepts stays guarded when it is reduced", () => {
  const verdicts = new Set<string>();
  for (const definition of definitions(400)) {
    const verdict = verdictOn(environment, definition);
    verdicts.add(verdict);
    if (verdict !== "accepted") continue;
    const normal = kernel.normalForm(kernel.Context.of(environment), definition.body as Term);
    expect(verdictOn(environment, candidate(definition.type, normal))).toBe("accepted");
  }
  const faults = [
    "not-smaller",
    "too-few-arguments",
    "unguarded",
    "call-in-non-recursive-argument",
    "call-in-scrutinee",
  ];
  expect(["accepted", ...faults]).toEqual(expect.arrayContaining([...verdicts]));
  expect([...verdicts]).toEqual(expect.arrayContaining(["accepted", "not-smaller", "unguarded"]));
});

test.runIf(process.env.DEFINITIONS)("Coq 8.16 accepts every definition that is exported", { timeout: 0 }, () => {
  const generated = definitions(Number(process.env.DEFINITIONS));
  const dictionary = dictionaryOf([...basis, generated[0]]);
  const write = (declaration: kernel.Declaration, ignoresGuards = true): string | undefined => {
    try {
      return writeDeclaration(environment, { ...dictionary, ignoresGuards }, declaration);
    } catch (error) {
      // Writing a case analysis needs its type, which an unguarded block inside it does not have.
      if (error instanceof Inexpressible || error instanceof KernelError) return undefined;
      throw error;
    }
  };
  const trials = generated.flatMap((definition): Trial[] => {
    const source = write(definition);
    const verdict = verdictOn(environment, definition);
    const isNamed = verdict === "accepted" && write(definition, false) === undefined;
    return source === undefined ? [] : [{ source, verdict: isNamed ? "named by export" : verdict }];
  });
  expect(askCoq([...basis.map((declaration) => write(declaration) ?? ""), ...trials], logic)).toEqual([]);
});
