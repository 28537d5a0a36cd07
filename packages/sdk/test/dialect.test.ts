import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { library, script } from "../../../test-support/script.js";
import { IncrementalDocument, Session } from "../../vernac/dist/index.js";
import { quotationsIn } from "../dist/dialect.js";
import {
  definePlugin,
  matchTerm,
  nodePrinters,
  nodeTree,
  quoteTactic,
  quoteTerm,
  variableTree,
} from "../dist/index.js";
import { nodePlatform } from "../dist/node.js";
import smallDialect from "./small-dialect.ts";

const small = (source = "", ...plugins) => script(source, { dialect: "small", plugins: [smallDialect, ...plugins] });
const plugin = (apply) => definePlugin({ name: "mine", apply: ({ hooks }) => apply(hooks) });
const SYMMETRY = "claim turn is every x : nat, every y : nat, (x == S y) ==> S y == x.";

describe("a small dialect", () => {
  test("is under 150 lines, and imports only the SDK", () => {
    const text = readFileSync(new URL("small-dialect.ts", import.meta.url), "utf8");
    expect(text.split("\n").length).toBeLessThan(150);
    expect(text.match(/(?<=from ").*(?=";)/g)).toEqual(["@bantam/sdk", "@bantam/sdk/dialect"]);
  });

  test("proves a lemma, and shows its goals in its own way", () => {
    const { run, goals } = small(SYMMETRY);
    expect(goals()).toEqual(["|- every x : nat, every y : nat, x == S y ==> S y == x"]);
    run("take a. take b. take H. by cases H.");
    expect(goals()).toEqual(["a : nat, b : nat, H : a == S b |- a == a"]);
    expect(run("- by refl_equal. done.")).toContain("turn is defined");
    run("claim again is every n : nat, (O == S n) ==> S n == O. by given n : nat then turn O n. done.");
    expect(run("show again.")).toBe("given n : nat then turn O n");
  });

  test("has its own syntax errors, and its own terms in the engine's errors", () => {
    const { refusal } = small();
    expect(refusal("Lemma l : True.")).toBe('Expected a sentence, but found "Lemma"');
    expect(refusal("claim l is every x nat.")).toBe('Expected ":", but found "nat"');
    expect(refusal("claim l is S (every x : nat, x == x) == O.")).toContain("every x : nat, x == x has type");
  });

  test("leaves another session in V7", () => {
    small();
    expect(script("Goal (x:nat)x=x.", { plugins: [smallDialect] }).goals()).toEqual(["|- (x:nat)x=x"]);
  });

  test("is edited by its own sentences and words", () => {
    const document = new IncrementalDocument({
      platform: nodePlatform({ library }),
      dialect: "small",
      plugins: [smallDialect],
    });
    const text = "claim a is False. - by I. by I. done. claim b is False. - by a. done.";
    document.edit(text);
    while (document.checkNext());
    const statuses = document.sentences.map(({ status }) => status).join(" ");
    expect(statuses).toBe("checked checked failed skipped unproved checked checked checked checked");
    expect(document.symbolAt(text.lastIndexOf("a")).origin.span).toEqual({ start: 6, end: 7 });
  });

  test("is found by its name when it is installed, and hands its SDK the running one", () => {
    const manifest = { name: "dialect-tiny", main: "index.cjs", bantam: { plugins: ["dialect-tiny"] } };
    const code = `module.exports = { name: "dialect-tiny", apply: ({ hooks }) =>
      hooks.dialects.tap("dialect-tiny", (all) => all.add({ ...globalThis.tiny, name: "tiny" })) };`;
    const { path } = folderWith({ "package.json": JSON.stringify(manifest), "index.cjs": code });
    globalThis.tiny = small().session.state.plugins.find("dialects", "small");
    expect(script("claim t is True ==> True.", { dialect: "tiny", packages: [path] }).goals()).toEqual([
      "|- True ==> True",
    ]);
    expect(() => script("", { dialect: "huge" })).toThrow('There is no dialect "huge"');
  });
});

describe("a plugin in another dialect", () => {
  const sentence = (dialect, word) => ({
    name: word,
    dialect,
    tokens: [],
    entries: [
      {
        name: "vernac:vernac",
        type: "tree",
        parse: (reader) =>
          reader.word(word) && reader.word(".") && reader.node("SOLVE", [1, nodeTree("Mine")], reader.spanFrom(0)),
      },
    ],
  });
  const withTactic = (tactic) =>
    plugin((hooks) => {
      hooks.tactics.tap("mine", (tactics) => tactics.add({ name: "Mine", run: () => tactic }));
      hooks.grammar.tap("mine", (grammars) => grammars.add(sentence("small", "mine"), sentence(undefined, "Old")));
    });

  test("has only the grammars and printers that name that dialect", () => {
    const [marked, unmarked] = nodePrinters("constr", {
      EQUATION: () => ({ document: "same" }),
      CALL: () => ({ document: "?" }),
    });
    const printing = plugin((hooks) =>
      hooks.printers.tap("mine", (all) => all.add({ ...marked, dialect: "small" }, unmarked)),
    );
    const { run, refusal, goals } = small(
      "claim l is (O == O) ==> le O O.",
      withTactic(quoteTactic`Intro h`),
      printing,
    );
    expect(refusal("Old.")).toContain("Expected a sentence");
    run("mine.");
    expect(goals()).toEqual(["h : same |- le O O"]);
  });

  test("quotes V7, with the prelude's notations, unless it says otherwise", () => {
    const tactic = (goal) => {
      const [left] = matchTerm(goal, "?1 = ?2", goal.conclusion);
      const premises = [
        quoteTerm(goal)`(x:nat)x=${left}`,
        quotationsIn("small").quoteTerm(goal)`every y : nat, y == y`,
      ];
      return quoteTactic`Cut ${premises[0]}; [Cut ${premises[1]} | Idtac]`(goal);
    };
    expect(small("claim l is S O == O. mine.", withTactic(tactic)).goals()[0]).toBe(
      "|- (every y : nat, y == y) ==> (every x : nat, x == S O) ==> S O == O",
    );
  });
});

describe("the hooks that decide", () => {
  const TWICE = 'Grammar constr constr1 : ast := twice [ "twice" constr0($f) constr0($x) ] -> [(TWICE $f $x)].';

  test("resolveNode gives a meaning to a node", () => {
    const applying = (head, argument) => ({ kind: "application", head, arguments: [argument], span: undefined });
    const twice = plugin((hooks) =>
      hooks.resolveNode.tap("mine", ({ name, children: [f, x] }, { resolve }) =>
        name === "TWICE" ? applying(resolve(f), applying(resolve(f), resolve(x))) : undefined,
      ),
    );
    expect(script(TWICE, { plugins: [twice] }).run("Check [n:nat]twice S n.")).toBe("[n:nat](S (S n)) : nat->nat");
    expect(script(TWICE).refusal("Check twice S O.")).toContain("built a node TWICE");
  });

  test("printTerm is asked before the dialect, about every part", () => {
    function* successor(argument) {
      return nodeTree("APPLIST", [variableTree("next"), yield argument]);
    }
    const next = plugin((hooks) =>
      hooks.printTerm.tap("mine", ({ kind, head, arguments: args }) =>
        kind === "application" && head.term?.kind === "constructor" ? successor(args[0]) : undefined,
      ),
    );
    const { run } = script("Syntactic Definition two := (S (S O)).", { plugins: [next] });
    expect(run("Check [n:nat](plus (S n) n).")).toBe("[n:nat](plus (next n) n) : nat->nat");
    expect(run("Print two.")).toBe("Syntactic Definition two = (next (next O))");
  });
});

describe("a platform that was written for version 0.1", () => {
  const real = nodePlatform({ library });
  const table = new Map(["tactics-core", "tauto", "numerals"].map((name) => [name, real.loadPlugin(name, [])]));
  const refusing = (name) => {
    if (!table.has(name)) throw new Error(`No plugin ${name}`);
    return table.get(name);
  };

  test.each([
    ["answers nothing", (name) => table.get(name)],
    ["throws", refusing],
  ])("still reads V7 when it %s for other plugins than its three", (_, loadPlugin) => {
    const session = new Session({ platform: { ...real, loadPlugin } });
    expect(session.run("Lemma l : (P:Prop)P->P/\\P. Tauto. Qed.").failure).toBeUndefined();
  });
});
