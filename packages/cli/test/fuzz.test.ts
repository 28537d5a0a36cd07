// Seeded. For a longer run: FUZZ_RUNS=100000 FUZZ_SEED=7 npx vitest run --root packages/cli fuzz
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { library } from "../../../test-support/script.js";
import { nodePlatform } from "../../sdk/dist/node.js";
import { Departure, decodeSource, formatFailure, LimitReached, Session } from "../../vernac/dist/index.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 3000),
  endOnFailure: true,
};
const MOST_POLLS = 20_000;

/** A session that can write nothing, and whose loops end after a fixed amount of work. */
function boundedSession() {
  let polls = 0;
  const packages = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name));
  return new Session({
    platform: { ...nodePlatform({ library, packages, workingFolder: folderWith().path }), write() {} },
    onSentence: () => (polls = 0),
    poll() {
      if (++polls > MOST_POLLS) throw new LimitReached("enough");
    },
  });
}

/** Each sentence of the docs' examples, with the state in which it runs. */
function samples(session) {
  const initial = session.state;
  const pages = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  const texts = pages.flatMap((name) =>
    [...readFileSync(join(root, "docs", name), "utf8").matchAll(/^```coq\n(.*?)^```$/gms)].map((block) => block[1]),
  );
  return texts.flatMap((text) => {
    const found = [];
    let state = (session.state = initial);
    for (let step = session.step({ text }); step; step = session.step({ text }, step.span.end)) {
      found.push({ state, tokens: text.slice(step.span.start, step.span.end).match(/[\w']+\s*|\S\s*/g) });
      state = session.state;
    }
    return found;
  });
}

function expectClearOutcome(session, text) {
  try {
    const { failure } = session.run(text);
    if (failure)
      expect(formatFailure(failure), text).toMatch(
        /^Toplevel input.*^(Error|Syntax error):(?!.*The plugin .* failed in)/ms,
      );
  } catch (error) {
    if (!(error instanceof Departure)) throw error;
  }
}

test("any bytes are accepted or refused clearly", () => {
  const session = boundedSession();
  const noise = fc.oneof(
    fc.uint8Array().map(decodeSource),
    fc.string({ unit: "binary" }),
    fc.string({ unit: fc.constantFrom(...'(*)"\\.[]<>$`?0a \n'.split("")) }),
  );
  fc.assert(
    fc.property(fc.constantFrom("", "Check ", "Grammar "), noise, (start, text) =>
      expectClearOutcome(session, `${start}${text}.`),
    ),
    settings,
  );
}, 0);

test("a sentence with tokens dropped, doubled or replaced is accepted or refused clearly", () => {
  const session = boundedSession();
  const sentences = samples(session);
  const vocabulary = [...new Set(sentences.flatMap(({ tokens }) => tokens))];
  const edit = fc.record({
    at: fc.nat(),
    removed: fc.nat(2),
    added: fc.array(fc.nat(), { maxLength: 2 }),
    isLocal: fc.boolean(),
  });
  const property = fc.property(
    fc.noBias(fc.nat()),
    fc.noBias(fc.array(edit, { minLength: 1, maxLength: 2 })),
    (choice, edits) => {
      const { state, tokens } = sentences[choice % sentences.length];
      const mutant = [...tokens];
      for (const { at, removed, added, isLocal } of edits) {
        const source = isLocal ? tokens : vocabulary;
        mutant.splice(at % tokens.length, removed, ...added.map((index) => ` ${source[index % source.length]} `));
      }
      session.state = state;
      expectClearOutcome(session, mutant.join(""));
    },
  );
  fc.assert(property, settings);
}, 0);
