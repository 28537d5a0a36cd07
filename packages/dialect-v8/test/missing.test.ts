import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";
import { MISSING_COMMANDS, MISSING_TACTICS } from "../src/missing/features.ts";
import { COQ_LIBRARY } from "../src/missing/library-names.ts";
import { MISSING_OPTIONS } from "../src/missing/options.ts";

const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const PAGE = at("../docs/v8/missing.md");
const page = readFileSync(PAGE, "utf8");
const rows = [...page.matchAll(/^\| (.+?) \| `(.+?)` \|/gm)].map(([, feature, example]) => [feature, example]);

test.each(rows)("the page is right that %s is refused by name", (feature, example) => {
  expect(script8("", { packages: [at("extraction")] }).refusal(example)).toContain(`does not support ${feature}.`);
});

test("the page lists every feature that is refused by name", () => {
  const sources = readdirSync(at("")).flatMap((name) =>
    (existsSync(at(`${name}/src`)) ? readdirSync(at(`${name}/src`), { recursive: true, encoding: "utf8" }) : [])
      .filter((file) => /\.(ts|peggy)$/.test(file))
      .map((file) => readFileSync(at(`${name}/src/${file}`), "utf8")),
  );
  const written = sources.flatMap((text) => [...text.matchAll(/(?:node\("MISSING", |missingFeature\(\s*)"([^"]+)"/g)]);
  const features = [
    ...written.map(([, feature]) => feature),
    ...MISSING_COMMANDS.values(),
    ...MISSING_TACTICS.values(),
    ...[...MISSING_OPTIONS.values()].map(({ feature }) => feature),
  ];
  expect(features.filter((feature) => !rows.some(([listed]) => listed === feature))).toEqual([]);
});

// `vitest -u` rewrites the list.
test("the page lists the modules of Coq's library that are missing", async () => {
  const lines = Object.entries(COQ_LIBRARY).flatMap(([folder, names]) => {
    const all = names.split(/\s+/);
    const missing = all.filter(
      (name) => !existsSync(at(`stdlib-v8/theories/${folder.replaceAll(".", "/")}/${name}.v`)),
    );
    if (missing.length === 0) return [];
    const line = `- \`${folder}\`: ${missing.length === all.length ? "all" : missing.map((name) => `\`${name}\``).join(", ")}.`;
    return line.match(/\S.{0,119}(?=\s|$)/g).join("\n  ");
  });
  await expect(`${page.replace(/^- `.*/ms, "")}${lines.join("\n")}\n`).toMatchFileSnapshot(PAGE);
});

test("neither Fail nor try hides what is missing", () => {
  const { refusal } = script8();
  expect(refusal("Fail Require Import Reals.")).toContain("the module Coq.Reals.Reals of Coq's library");
  expect(refusal("Fail Check SProp.")).toContain("SProp");
  expect(refusal("Goal True. try lra.")).toContain("does not support");
});

test("a user's tactic may have the name of a missing one", () => {
  expect(script8("Ltac field := exact I. Goal True. field.").goals()).toEqual([]);
});

test("a word that starts no command is pointed out", () => {
  const { refusal } = script8();
  expect(refusal("Lemmma a : True.")).toContain('No command starts with "Lemmma". Did you mean Lemma?');
  expect(refusal("Chek nat.")).toContain("Did you mean Check?");
  expect(refusal("Require Import Nowhere.")).toContain("Cannot find module Nowhere");
});
