import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";
import {
  applyLibrary,
  definePlugin,
  exact,
  freshMeta,
  makeConstructor,
  makeVariable,
  matchLibrary,
  matchLibraryTree,
  matchTerm,
  nodePrinters,
  quoteTactic,
  quoteTerm,
  refine,
  showTerm,
  Workspace,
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

describe.each([
  ["a string", (name) => name],
  ["a variable", makeVariable],
])("a name that is put in as %s", (_, splice) => {
  const [k, h] = [splice("k"), splice("h")];
  test.each([
    [quoteTactic`Intro ${k}`, "(n:nat)n=n", ["k : nat |- k=k"]],
    [quoteTactic`Intros ${k} ${h}; Exact ${h}`, "(P:Prop)P->P", []],
    [quoteTactic`Intros [${k} ${h}]`, "True/\\False->O=O", ["k : True, h : False |- O=O"]],
    [quoteTactic`Intros ${h}; Simpl in ${h}; Rename ${h} into ${k}`, "(pred O)=O->True", ["k : O=O |- True"]],
    [quoteTactic`Intros ${h}; Clear ${h}`, "False->True", ["|- True"]],
    [quoteTactic`Cut (${k}:nat)${k}=${k}; [Intros _ | Idtac]`, "True", ["|- True", "|- (k:nat)k=k"]],
    [quoteTactic`Apply trans_eq with ${splice("y")}:=(S O)`, "O=O", ["|- O=(S O)", "|- (S O)=O"]],
  ])("serves in tactic %#", (tactic, statement, goals) => {
    expect(withTactic(() => tactic, `Goal ${statement}. Mine.`).goals()).toEqual(goals);
  });

  test("is bound by the binders of a term", () => {
    const run = () => (goal) => {
      const term = quoteTerm(goal)`[${k}:nat]Cases ${k} of O => ${k} | (S ${h}) => ${h} end`;
      goal.workspace.say(showTerm(goal, term));
      return [goal];
    };
    expect(withTactic(run, "Goal (k:bool)True. Intro.").run("Mine.")).toContain(
      "[k:nat]Cases k of O => k | (S h) => h end",
    );
  });
});

describe("what is put in a quotation", () => {
  test("may be a qualified name", () => {
    expect(withTactic(() => quoteTactic`Exact ${"Coq.Init.Logic.I"}`, "Goal True. Mine.").goals()).toEqual([]);
  });

  test("is a name even if it is spelt like a word of the tactic", () => {
    const run = () => quoteTactic`Intros ${"until"} ${"h"}`;
    expect(withTactic(run, "Goal True->False->True. Mine.").goals()).toEqual(["until : True, h : False |- True"]);
  });

  test("is not captured by a binder of the text, if it is a term", () => {
    const run = () => quoteTactic`Cut (k:bool)${makeVariable("k")}=O`;
    expect(withTactic(run, "Goal (k:nat)True. Intro. Mine.").goals()[1]).toBe("k : nat |- bool->k=O");
  });

  test.each(["h; Auto", "", "a.", 3, undefined])("cannot be %j", (value) => {
    expect(withTactic(() => quoteTactic`Intro ${value}`, "Goal True->True.").refusal("Try Mine.")).toMatch(
      /plugin "mine".*neither a term nor a name/,
    );
  });
});

describe("the full name of a global", () => {
  const matching = (name) => (args) => (goal) => {
    for (const term of [args.term(0), args.term(0)])
      goal.workspace.say(
        `[${matchLibrary(term, name, 1)
          ?.map((each) => showTerm(goal, each))
          .join()}]`,
      );
    return [goal];
  };

  test("matches its constructor and no other", () => {
    const { run } = withTactic(
      matching("Top.left"),
      "Inductive side : Set := left : nat->side | right : nat->side. Goal True.",
    );
    expect(run("Mine '(left O).")).toContain("[O]");
    expect(run("Mine '(right O).")).toContain("[undefined]");
  });

  test("matches a constructor outside any sentence, given a scope", () => {
    const scope = new Workspace(script().session.state, { poll() {} }).scope();
    expect(matchLibrary(makeConstructor("Coq.Init.Datatypes.nat", 0), "Coq.Init.Datatypes.O", 0, scope)).toEqual([]);
  });

  test.each([
    ["Coq.Init.Peano.prd", "Coq.Init.Peano declares no prd. Did you mean pred?"],
    ["pred", "pred is not a full name. Did you mean Coq.Init.Peano.pred?"],
  ])("is reported when it is misspelt as %s", (name, mistake) => {
    expect(withTactic(matching(name), "Goal True.").run("Mine '(pred O).").split(mistake)).toHaveLength(2);
    const run = () => (goal) => refine(applyLibrary(goal, name))(goal);
    expect(withTactic(run, "Goal True.").refusal("Try Mine.")).toBe(
      `The plugin "mine" failed in the tactic Mine: ${mistake}`,
    );
  });

  test("is no mistake when its module is not loaded", () => {
    expect(withTactic(matching("Coq.Bool.Bool.negb"), "Goal True.").run("Mine O.")).not.toContain("Warning");
    const run = () => (goal) => refine(applyLibrary(goal, "Coq.Bool.Bool.negb"))(goal);
    expect(withTactic(run, "Goal True. Try Mine.").refusal("Mine.")).toContain('"Require Bool."');
  });
});

test("two plugins can each print their own applications", () => {
  const printing = (name, mark) => {
    const APPLIST = (node, { state, print }) => {
      const args = matchLibraryTree(state, node, name, 1);
      return args && { level: 0, document: [mark, print(args[0], 0)] };
    };
    const tap = (printers) => printers.add(...nodePrinters("constr", { APPLIST }));
    return definePlugin({ name, apply: ({ hooks }) => hooks.printers.tap(name, tap) });
  };
  const plugins = [printing("Coq.Init.Peano.pred", "-"), printing("Coq.Init.Datatypes.S", "+")];
  expect(script("", { plugins }).run("Check (pred (S (plus O O))).")).toBe("-+(plus O O) : nat");
});

describe("a faulty plugin", () => {
  test.each([
    ["tactic", () => quoteTactic`Intros ${makeVariable("h")} [ ;`],
    ["term", () => (goal) => refine(quoteTerm(goal)`(S O`)(goal)],
    ["pattern", () => (goal) => matchTerm(goal, "?1 = ", goal.conclusion) ?? [goal]],
  ])("is named, even under Try, when a quoted %s cannot be read", (_, run) => {
    expect(withTactic(run, "Goal True.").refusal("Try Mine.")).toMatch(/plugin "mine".*quotation `.*` cannot be read/);
  });

  test("is named when a quoted term is ill-typed, which Try still catches", () => {
    const run = () => (goal) => refine(quoteTerm(goal)`(S true)`)(goal);
    expect(withTactic(run, "Goal nat. Try Mine.").refusal("Mine.")).toMatch(/plugin "mine".*`\(S true\)`.*bool/);
  });

  test("is named when its command quotes an unknown name", () => {
    const command = { name: "Boom", run: (workspace) => quoteTerm(workspace.scope())`(prd O)` };
    const plugin = definePlugin({
      name: "mine",
      apply: ({ hooks }) => hooks.commands.tap("mine", (commands) => commands.add(command)),
    });
    const rule = 'Grammar vernac vernac : ast := boom [ "Boom" "." ] -> [(Boom)].';
    expect(script(rule, { plugins: [plugin] }).refusal("Boom.")).toMatch(/plugin "mine".*prd was not found/);
  });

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

  test("is told when its run returns goals in place of a tactic", () => {
    expect(withTactic((goal) => [goal], "Goal True.").refusal("Mine.")).toMatch(/plugin "mine".*must return a tactic/);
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
