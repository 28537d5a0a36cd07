import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";
import {
  applyLibrary,
  definePlugin,
  exact,
  freshMeta,
  matchLibrary,
  matchTerm,
  quoteTactic,
  quoteTerm,
  refine,
} from "../dist/index.js";

function withTactic(run, source) {
  const plugin = definePlugin({
    name: "mine",
    apply: ({ hooks }) => hooks.tactics.tap("mine", (tactics) => tactics.add({ name: "Mine", run })),
  });
  return script(source, { plugins: [plugin] });
}

describe("builders and matchers", () => {
  test("terms go into quoted terms and tactics", () => {
    const run = (args) => (goal) => quoteTactic`Exists ${quoteTerm(goal)`(S ${args.term(0)})`}`(goal);
    expect(withTactic(run, "Goal (n:nat)(EX m | m=n). Intro. Mine '(plus n n).").goals()).toEqual([
      "n : nat |- (S (plus n n))=n",
    ]);
  });

  test("a pattern gives its variables in order", () => {
    const run = () => (goal) => {
      const [first, second] = matchTerm(goal, "?2 = ?1", goal.conclusion);
      return quoteTactic`Cut (le ${first} ${second})`(goal);
    };
    expect(withTactic(run, "Goal O=(S O). Mine.").goals()[1]).toBe("|- (le (S O) O)");
  });

  test("globals are built and matched by their full names, whatever hides them", () => {
    const run = () => (goal) => {
      const [left, right] = matchLibrary(goal.conclusion, "Coq.Init.Logic.or", 2);
      expect(matchLibrary(goal.conclusion, "Coq.Init.Logic.or", 1)).toBeUndefined();
      return refine(applyLibrary(goal, "Coq.Init.Logic.or_intror", left, right, freshMeta(goal)))(goal);
    };
    expect(withTactic(run, "Definition or_intror := O. Goal False \\/ True. Mine.").goals()).toEqual(["|- True"]);
  });
});

describe("a faulty plugin", () => {
  const truth = (goal) => applyLibrary(goal, "Coq.Init.Logic.I");

  test("is named when its term does not fit the goal", () => {
    expect(withTactic(() => (goal) => refine(truth(goal))(goal), "Goal False.").refusal("Mine.")).toMatch(
      /plugin "mine".*True.*False/,
    );
  });

  test("is named when the kernel refuses the proof", () => {
    const { refusal } = withTactic(
      () => (goal) => exact(truth(goal))(goal),
      "Lemma bad : False /\\ True. Split. Mine. Trivial.",
    );
    expect(refusal("Qed.")).toMatch(/plugin "mine"/);
    expect(refusal("Check bad.")).toMatch(/not found/);
  });

  test("is named when its command throws", () => {
    const command = { name: "Boom", run: () => JSON.parse("{") };
    const plugin = definePlugin({
      name: "mine",
      apply: ({ hooks }) => hooks.commands.tap("mine", (commands) => commands.add(command)),
    });
    const { refusal } = script('Grammar vernac vernac : ast := boom [ "Boom" "." ] -> [(Boom)].', {
      plugins: [plugin],
    });
    expect(refusal("Boom.")).toMatch(/plugin "mine" failed in the command Boom/);
  });

  test("is refused when it needs another SDK", () => {
    const manifest = {
      name: "future",
      version: "1.0.0",
      peerDependencies: { "@bantam/sdk": "^99.0.0" },
      bantam: { plugins: ["future"] },
    };
    const { path } = folderWith({ "package.json": JSON.stringify(manifest) });
    expect(script("", { packages: [path] }).refusal('Declare ML Module "future".')).toMatch(
      /"future".*needs @bantam\/sdk \^99/,
    );
  });
});

const PLUGIN = `definePlugin({ name: "easy", apply: ({ hooks }) =>
  hooks.tactics.tap("easy", (tactics) => tactics.add({ name: "Easy", run: () => quoteTactic\`Intros; Assumption\` })) })`;

test.each([
  ["an ES module", `import { definePlugin, quoteTactic } from "@bantam/sdk";\nexport default ${PLUGIN};`],
  ["CommonJS", `const { definePlugin, quoteTactic } = require("@bantam/sdk");\nmodule.exports = ${PLUGIN};`],
])("a lone file in %s uses the SDK without installing it", (_, code) => {
  const { run } = folderWith({ "easy.js": code, "A.v": 'Declare ML Module "easy". Goal (P:Prop)P->P. Easy. Qed.' });
  expect(run("coqc", ["A.v"])).toMatchObject({ status: 0, output: "" });
});
