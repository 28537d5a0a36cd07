import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";
import { definePlugin, PROP } from "../../sdk/dist/index.js";

test.each([
  ["Omega.", "Omega"],
  ["Intros; Ring O.", "Ring"],
  ["Intros; Setoid_replace a with b.", "Setoid"],
  ["Add Morphism f : f_ext.", "Setoid"],
  ["Print XML All.", "Xml"],
  ["TailSimpl.", "Mult"],
])("%s is answered with the module %s", (sentence, module) => {
  expect(script("Goal O = O.").refusal(sentence)).toContain(`use "Require ${module}."`);
});

test("an unknown tactic may be that of a plugin which a module loads", () => {
  const { path } = folderWith({
    "p.js": 'module.exports = { name: "p", apply() {} };',
    "M.v": 'Declare ML Module "p".',
  });
  const { session, refusal } = script("", { workingFolder: path });
  expect(session.compile("M").failure).toBeUndefined();
  expect(refusal("Goal True. Mine.")).toMatch(/no tactic Mine\.\s.*try "Require M\."/);
});

test.each([
  ["Definition a := O. Goal True. Tauto.", "Save a.", /a already exists/],
  ["Goal (n:nat)False. Fix f 1. Intro n. Generalize (f n). Tauto.", "Qed.", /ill-formed/],
])("no plugin is blamed after %s", (start, sentence, cause) => {
  const message = script(start).refusal(sentence);
  expect(message).toMatch(cause);
  expect(message).not.toContain("plugin");
});

test("the kernel's error in a plugin's command is put in words", () => {
  const run = (workspace) => workspace.environment.addAxiom("Top.a", PROP);
  const plugin = definePlugin({
    name: "mine",
    apply: ({ hooks }) => hooks.commands.tap("mine", (commands) => commands.add({ name: "Again", run })),
  });
  const start = 'Axiom a : Prop. Grammar vernac vernac : ast := again [ "Again" "." ] -> [(Again)].';
  expect(script(start, { plugins: [plugin] }).refusal("Again.")).toBe("a already exists.");
});
