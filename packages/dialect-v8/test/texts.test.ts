import { expect, test } from "vitest";
import { outlineWith } from "../../vernac/dist/internal.js";
import { lexer } from "../src/text/lexer.ts";
import { scanNeeds } from "../src/text/needs.ts";
import { WORDS } from "../src/text/words.ts";

test("a text needs the libraries, files and plugins that it names", () => {
  const text = `From Stdlib Require Import List Arith.Arith. (* Require No. *) Require Export (notations) A.B(x, y) C.
    Load Verbose "more". Declare ML Module "mine". Definition s := "Require No.".`;
  expect(scanNeeds(text)).toEqual({
    modules: ["Coq.*.List", "Coq.*.Arith.Arith", "A.B", "C"],
    loads: ["more"],
    plugins: ["mine"],
  });
});

test("an outline nests modules and sections, and looks past attributes", () => {
  const text = `Module Type T. Parameters (a b : nat) (c : bool). End T.
    Module N := M. Module Import M : T with Definition a := 0.
      #[local] Instance i : C := {}. Lemma l : True. Proof using. exact I. Qed.
    End M. Variant v := one | two.`;
  const shape = (items) => items.map(({ name, children }) => (children.length > 0 ? [name, shape(children)] : name));
  expect(shape(outlineWith(lexer, WORDS, text))).toEqual([
    ["T", ["a", "b", "c"]],
    "N",
    ["M", ["i", "l"]],
    ["v", ["one", "two"]],
  ]);
});
