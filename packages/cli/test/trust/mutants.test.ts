// Mutants of checked declarations. `MUTANTS=N` asks for N of them, over the whole library or the `.vo` files under
// `MUTANT_FOLDER`, and compares each verdict with Coq 8.16's.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as kernel from "@bantam/kernel";
import { type Declaration, Environment, replayDeclaration } from "@bantam/kernel";
import { expect, test } from "vitest";
import { mutate, pick, type Random, seeded } from "../../../../test-support/random-terms.ts";
import { library } from "../../../../test-support/script.js";
import { writeDeclaration } from "../../src/trust/export/declarations.ts";
import { gatherLibraries, logicOf } from "../../src/trust/libraries.ts";
import { askCoq, dictionaryOf, type Trial, verdictOn } from "./today.ts";

interface Mutant {
  readonly declaration: Declaration;
  /** "accepted", or the rule that refused it. */
  readonly verdict: string;
}

interface Site {
  readonly original: Declaration;
  readonly before: Environment;
  readonly after: Environment;
  readonly mutants: Mutant[];
}

function mutateDeclaration(random: Random, original: Declaration): Declaration {
  if (!Array.isArray(original)) {
    const { name, type, rank, variables } = original;
    const proof = original.proof();
    const body = proof && random(5) > 0 ? mutate(random, proof) : proof;
    const kind = body ? "definition" : "axiom";
    return { name, kind, rank, variables, type: body === proof ? mutate(random, type) : type, body, proof: () => body };
  }
  const target = pick(
    random,
    original.flatMap(({ constructors }) => constructors),
  );
  return original.map((member) => ({
    ...member,
    constructors: member.constructors.map((constructor) => {
      if (constructor !== target) return constructor;
      const inner = mutate(random, kernel.splitProducts(target.type, member.parameterCount).body);
      return { ...target, type: kernel.productOver(member.parameters, inner) };
    }),
  }));
}

const judge = (environment: Environment, declaration: Declaration): Mutant => ({
  declaration,
  verdict: verdictOn(environment, declaration),
});

function mutantsUnder(folder: string, count: number): Site[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".vo"));
  const libraries = gatherLibraries(
    files.sort().map((file) => join(folder, file)),
    [folder],
  );
  let environment = Environment.empty("Mutants", logicOf(libraries));
  const sites = libraries
    .flatMap((entry) => entry.library.declarations())
    .map((original): Site => {
      const before = environment;
      environment = replayDeclaration(before, original);
      return { original, before, after: environment, mutants: [] };
    });
  const random = seeded(Number(process.env.FUZZ_SEED ?? 1));
  for (let made = 0; made < count; made++) {
    const site = pick(random, sites);
    site.mutants.push(judge(site.before, mutateDeclaration(random, site.original)));
  }
  return sites;
}

const LIBRARIES = [library, `${library}-v8`];

test.each(LIBRARIES)(
  "a mutant of a prelude is refused by a rule, or its normal form has its type too (%#)",
  (folder) => {
    const verdicts = new Set<string>();
    for (const { before, mutants } of mutantsUnder(join(folder, "theories/Init"), 1500)) {
      for (const { declaration, verdict } of mutants) {
        verdicts.add(verdict);
        if (verdict !== "accepted" || Array.isArray(declaration) || !declaration.body) continue;
        const body = kernel.normalForm(kernel.Context.of(before), declaration.body);
        expect(judge(before, { ...declaration, proof: () => body }).verdict, declaration.name).toBe("accepted");
      }
    }
    expect([...verdicts]).toEqual(
      expect.arrayContaining(["accepted", "type-mismatch", "argument-mismatch", "bad-conclusion"]),
    );
  },
);

/** The commands that rebuild the library in Coq, with each mutant tried before its original. */
function coqScript(sites: readonly Site[]): (string | Trial)[] {
  const leftOut = new Set<string>();
  const dictionary = dictionaryOf(
    sites.map(({ original }) => original),
    leftOut,
  );
  return sites.flatMap(({ original, after, mutants }) => {
    // Writing a case analysis needs its type, so some ill-typed mutants have no source.
    const write = (declaration: Declaration): string | undefined => {
      try {
        return writeDeclaration(after, dictionary, declaration);
      } catch {
        return undefined;
      }
    };
    const genuine = write(original);
    if (genuine === undefined) for (const { name } of [original].flat()) leftOut.add(name);
    const unchanged = Array.isArray(original)
      ? genuine
      : write({ ...original, kind: "definition", type: original.type, proof: () => original.proof() });
    const trials = mutants.flatMap(({ declaration, verdict }) => {
      const source = write(declaration);
      // The types of pattern variables are not written, so a change in one is lost.
      return source === undefined || source === unchanged ? [] : [{ source, verdict }];
    });
    return [...trials, genuine ?? ""];
  });
}

test.runIf(process.env.MUTANTS)("Coq 8.16 accepts every mutant that Bantam accepts", { timeout: 0 }, () => {
  const sites = mutantsUnder(process.env.MUTANT_FOLDER ?? join(library, "theories"), Number(process.env.MUTANTS));
  expect(askCoq(coqScript(sites), sites[0].before.logic)).toEqual([]);
});
