import { join } from "node:path";
import { reasonOf } from "@bantam/pages/parts/drawing.ts";
import { colours, languageOf } from "@bantam/pages/parts/language.ts";
import { browserPlatform } from "@bantam/sdk/browser";
import { nodePlatform } from "@bantam/sdk/node";
import { Session } from "@bantam/vernac";
import { highlightCode } from "@lezer/highlight";
import { expect, test } from "vitest";
import { fragmentOf, scriptIn } from "../src/page/link.ts";
import { commandsFor } from "../src/page/query.ts";
import { fileName } from "../src/page/script.ts";

test("a link gives back its script", async () => {
  const script = { name: "A&b.v", text: "(* é 𝔹 #&+% *)\nCheck O.\n" };
  expect(await scriptIn(await fragmentOf(script))).toEqual(script);
  expect(await scriptIn("#elsewhere")).toBeUndefined();
});

test("a link that is damaged, or that unpacks to too much, is refused", async () => {
  const fragment = await fragmentOf({ name: "A.v", text: "Check O.".repeat(2 ** 19) });
  await expect(scriptIn(fragment)).rejects.toThrow("larger than 2 MB");
  await expect(scriptIn(fragment.slice(0, 62))).rejects.toThrow("damaged");
  await expect(scriptIn("#script=*")).rejects.toThrow("damaged");
});

test("any name becomes that of a .v file which can be compiled", () => {
  const typed = ["A.v", "", "../run.html", "my-proof (1).V", "1st", "'a", "cafe\u0301", "𝔹".repeat(99)];
  const names = typed.map(fileName);
  expect(names).toEqual([
    ...["A.v", "Scratch.v", "_run_html.v", "my_proof_1_.v", "_1st.v", "_'a.v", "café.v"],
    `${"𝔹".repeat(60)}.v`,
  ]);
  expect(names.map(fileName)).toEqual(names);
  const node = nodePlatform({ library: join(import.meta.dirname, "../../stdlib") });
  const files = Object.fromEntries(names.map((name) => [`/work/${name}`, "Check Prop."]));
  const platform = {
    ...browserPlatform({ libraries: [], files, plugins: {} }),
    loadPlugin: node.loadPlugin.bind(node),
  };
  const session = new Session({ platform, initialState: "empty" });
  expect(names.map((name) => session.compile(name).failure)).toEqual(names.map(() => undefined));
});

test("the search box takes words, a pattern or a query", () => {
  expect(['Peano.le "_S"', " (plus ? ?)=? ", "Print nat."].map((typed) => commandsFor(typed, "v7"))).toEqual([
    [['SearchAbout "Peano.le".', "SearchAbout Peano.le."], ['SearchAbout "_S".']],
    [["SearchPattern (plus ? ?)=?."]],
    [["Print nat."]],
  ]);
});

test("the list of errors gives the reason, without the hypotheses", () => {
  expect(reasonOf("In environment\nn : nat\nH : (le n\n    O)\nk := O : nat\nThe term n has type nat\n while it")).toBe(
    "The term n has type nat while it",
  );
  expect(reasonOf(`The term ${"(S ".repeat(999)} is not a type.`)).toMatch(/^The term .{500,600} is not a type\.$/);
});

test("colours follow nested comments, strings and sentences", () => {
  const text = '(* (* a *) "*)" b *) Lemma Le : (A:Set)(S A.b). Try Split; [Auto | Exact O]. Qed.';
  const coloured: string[] = [];
  const put = (piece: string, colour: string) => colour && coloured.push(`${colour} ${piece}`);
  highlightCode(text, languageOf(text).parser.parse(text), colours, put, () => {});
  expect(coloured).toEqual([
    'comment (* (* a *) "*)" b *)',
    "keyword Lemma",
    "declared Le",
    "sort Set",
    ...["Try", "Split", "Auto", "Exact"].map((word) => `tactic ${word}`),
    "keyword Qed",
  ]);
});

test("the search box speaks the script's dialect", () => {
  expect(["plus", "_ + 0 = _"].map((typed) => commandsFor(typed, "v8"))).toEqual([
    [['Search "plus".', "Search plus."]],
    [["Search (_ + 0 = _)."]],
  ]);
});

test("today's syntax has its own colours, and a backslash does not escape", () => {
  const text = 'Notation "a /\\" := (fun x => x).\nGoal True.\n- exact I.';
  const found = [];
  const put = (piece, classes) => classes && found.push(`${piece}:${classes}`);
  highlightCode(text, languageOf(text).parser.parse(text), colours, put, () => {});
  expect(found).toEqual(["Notation:keyword", '"a /\\":literal', "fun:keyword", "Goal:keyword", "exact:tactic"]);
});
