import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

const load = createRequire(import.meta.url);
const [oniguruma, textmate] = [load("vscode-oniguruma"), load("vscode-textmate")];

await oniguruma.loadWASM(readFileSync(load.resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({ onigLib: oniguruma, loadGrammar: () => load("../grammar.json") });
const grammar = await registry.loadGrammar("source.bantam");

/** Each highlighted stretch of a line, with the first word of its scope. */
function highlighted(line) {
  return grammar
    .tokenizeLine(line, null)
    .tokens.filter(({ scopes }) => scopes.length > 1)
    .map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex), scopes[1].split(".")[0]]);
}

test("declarations, tactics and sorts are highlighted, and names that only look like them are not", () => {
  expect(highlighted("Lemma a' : Prop. Apply Auto' Left_2 x1. Qed.")).toEqual([
    ["Lemma", "storage"],
    ["a'", "entity"],
    ["Prop", "support"],
    ["Apply", "support"],
    ["Qed", "keyword"],
  ]);
});

test("comments nest, and a string in one hides its end", () => {
  const kinds = highlighted('(* a (* b *) Auto "*)" Auto *) Qed').map(([, kind]) => kind);
  expect([...new Set(kinds)]).toEqual(["comment", "keyword"]);
});
