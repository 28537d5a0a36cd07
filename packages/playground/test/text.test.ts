import { highlightCode } from "@lezer/highlight";
import { expect, test } from "vitest";
import { colours, vernacular } from "../src/page/language.ts";
import { fragmentOf, scriptIn } from "../src/page/link.ts";
import { commandFor } from "../src/page/query.ts";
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

test("any name becomes that of a .v file", () => {
  expect(["A.v", "", "../run.html"].map(fileName)).toEqual(["A.v", "Scratch.v", "_run_html.v"]);
});

test("the search box takes a name, a pattern or a query", () => {
  expect(["Peano.le", " (plus ? ?)=? ", "Print nat."].map(commandFor)).toEqual([
    "Search Peano.le.",
    "SearchPattern (plus ? ?)=?.",
    "Print nat.",
  ]);
});

test("colours follow nested comments, strings and sentences", () => {
  const text = '(* (* a *) "*)" b *) Lemma Le : (A:Set)(S A.b). Try Split; [Auto | Exact O]. Qed.';
  const coloured: string[] = [];
  const put = (piece: string, colour: string) => colour && coloured.push(`${colour} ${piece}`);
  highlightCode(text, vernacular.parser.parse(text), colours, put, () => {});
  expect(coloured).toEqual([
    'comment (* (* a *) "*)" b *)',
    "keyword Lemma",
    "declared Le",
    "sort Set",
    ...["Try", "Split", "Auto", "Exact"].map((word) => `tactic ${word}`),
    "keyword Qed",
  ]);
});
