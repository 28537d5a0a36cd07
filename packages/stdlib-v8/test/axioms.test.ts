import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

const theories = fileURLToPath(new URL("../theories", import.meta.url));
const sources = readdirSync(theories, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".v"))
  .map((path) => ({ module: basename(path, ".v"), text: readFileSync(join(theories, path), "utf8") }));

/** What a source assumes: its axioms, its variables outside sections, and the proofs that it gives up. */
function assumptionsIn(text) {
  const found = [];
  const sections = new Set();
  for (const [, word, name] of text.matchAll(/\b([A-Z][a-z]+|admit|give_up)\b\s*([\w']*)/g)) {
    if (word === "Section") sections.add(name);
    else if (word === "End") sections.delete(name);
    else if (/^(Axioms?|Parameters?|Conjectures?|Admitted|admit|give_up)$/.test(word)) found.push(name || word);
    else if (/^(Variables?|Hypothes[ie]s|Context)$/.test(word) && name !== "Opaque" && sections.size === 0)
      found.push(name || word);
  }
  return found;
}

test("the library assumes only axioms that Coq's does", () => {
  const withoutComments = (text) => text.replaceAll(/\(\*.*?\*\)/gs, "");
  const assumed = sources.flatMap(({ module, text }) =>
    assumptionsIn(withoutComments(text)).map((name) => `${module}.${name}`),
  );
  expect(assumed.toSorted()).toEqual([
    "ClassicalUniqueChoice.dependent_unique_choice",
    "Classical_Prop.classic",
    "Description.constructive_definite_description",
    "Ensembles.Extensionality_Ensembles",
    "Eqdep.eq_rect_eq",
    "FunctionalExtensionality.functional_extensionality_dep",
    "ProofIrrelevance.proof_irrelevance",
    "PropExtensionality.propositional_extensionality",
    "RelationalChoice.relational_choice",
  ]);
});

test.each([
  ["Classical", "proof_irrelevance", "classic"],
  ["PropExtensionality", "proof_irrelevance", "propositional_extensionality"],
  ["JMeq", "JMeq_eq", "eq_rect_eq"],
])("in %s, %s rests on %s alone", (module, theorem, axiom) => {
  const answer = script8(`Require Import ${module}.`).run(`Print Assumptions ${theorem}.`);
  expect(answer).toMatch(new RegExp(`^Axioms: [\\w.]*${axiom} : `));
  expect(answer.match(/ : forall/g)).toHaveLength(1);
});

test.each([
  ["Arith", "le_unique"],
  ["Permutation", "Permutation_nth"],
  ["ZArith Znumtheory", "prime_mult"],
  ["Wellfounded", "wf_lexprod"],
])("with %s, %s rests on no axiom", (modules, theorem) => {
  const answer = script8(`Require Import ${modules}.`).run(`Print Assumptions ${theorem}.`);
  expect(answer).toBe("Closed under the global context");
});
