// Mutants of checked declarations. `MUTANTS=N` asks for N of them, over the whole library or the `.vo` files under
// `MUTANT_FOLDER`, and compares each verdict with Coq 8.16's.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as kernel from "@bantam/kernel";
import { type Declaration, Environment, KernelError, replayDeclaration } from "@bantam/kernel";
import { expect, test } from "vitest";
import { mutate, pick, type Random, seeded } from "../../../../test-support/random-terms.ts";
import { library } from "../../../../test-support/script.js";
import { writeDeclaration } from "../../src/trust/export/declarations.ts";
import { PREAMBLE } from "../../src/trust/export/development.ts";
import { GlobalNames } from "../../src/trust/export/names.ts";
import { gatherLibraries } from "../../src/trust/libraries.ts";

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

function judge(environment: Environment, declaration: Declaration): Mutant {
  try {
    replayDeclaration(environment, declaration);
    return { declaration, verdict: "accepted" };
  } catch (error) {
    if (!(error instanceof KernelError)) throw error;
    return { declaration, verdict: "fault" in error.problem ? error.problem.fault : error.problem.rule };
  }
}

function mutantsUnder(folder: string, count: number): Site[] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".vo"));
  let environment = Environment.empty("Mutants");
  const sites = gatherLibraries(
    files.sort().map((file) => join(folder, file)),
    [folder],
  )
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

test("a mutant of the prelude is refused by a rule, or its normal form has its type too", () => {
  const verdicts = new Set<string>();
  for (const { before, mutants } of mutantsUnder(join(library, "theories/Init"), 1500)) {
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
});

/** The commands that rebuild the library in Coq, with each mutant tried before its original. */
function coqScript(sites: readonly Site[]): { script: string; tried: { source: string; verdict: string }[] } {
  const globals = new GlobalNames();
  globals.addModule(
    "",
    sites.map(({ original }) => original),
  );
  const leftOut = new Set<string>();
  const dictionary = {
    names: globals.seenFrom({ name: "", requires: [] }),
    isLeftOut: (name: string) => leftOut.has(name),
  };
  const tried: { source: string; verdict: string }[] = [];
  const commands = sites.flatMap(({ original, after, mutants }) => {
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
      if (source === undefined || source === unchanged) return [];
      return [`Locate begin${tried.push({ source, verdict }) - 1}.`, `Succeed ${source}`, "Locate finish."];
    });
    return [...trials, genuine ?? ""];
  });
  return { script: `${PREAMBLE}\n${commands.join("\n")}\n`, tried };
}

test.runIf(process.env.MUTANTS)("Coq 8.16 accepts every mutant that Bantam accepts", { timeout: 0 }, () => {
  const { script, tried } = coqScript(
    mutantsUnder(process.env.MUTANT_FOLDER ?? join(library, "theories"), Number(process.env.MUTANTS)),
  );
  const command = "/usr/bin/coqtop -q -quiet -noinit -impredicative-set 2>&1";
  const { stdout } = spawnSync(command, { shell: true, input: script, encoding: "utf8", maxBuffer: 2 ** 30 });
  const answers = [...stdout.matchAll(/basename begin(\d+)(.*?)basename finish/gs)];
  expect(answers.length).toBe(tried.length);
  const tally = new Map<string, number>();
  const unsound: string[] = [];
  for (const [, index, answer] of answers) {
    const { source, verdict } = tried[Number(index)];
    const coqAccepts = !answer.includes("Error:");
    const key = `Bantam ${verdict === "accepted" ? "accepts" : "refuses"}, Coq ${coqAccepts ? "accepts" : "refuses"}`;
    tally.set(key, (tally.get(key) ?? 0) + 1);
    if (coqAccepts && verdict !== "accepted") console.log(`Only Coq accepts (${verdict}):\n${source}`);
    if (!coqAccepts && verdict === "accepted") unsound.push(`${source}\n${answer}`);
  }
  console.log(tally);
  expect(unsound).toEqual([]);
});
