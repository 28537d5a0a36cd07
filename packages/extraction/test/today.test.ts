import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script8 } from "../../../test-support/script.js";
import { own } from "./support.ts";

function session(source) {
  const folder = folderWith();
  const read = (name) => readFileSync(folder.file(name), "utf8").replace(/\s+/g, " ");
  return { ...script8(source, { packages: [own], workingFolder: folder.path }), folder, read };
}

test("the chosen language holds for what follows", () => {
  const { run } = session("Require Extraction.");
  expect(run("Extraction negb.")).toMatch(/^let negb /);
  expect(run("Extraction Language Haskell. Extraction negb.")).toMatch(/^negb :: Bool -> Bool/);
  expect(run("Extraction Language TypeScript. Extraction negb.")).toMatch(/^export function negb/);
});

test("a match is handed to the user's function", () => {
  const { run } = session('Extract Inductive nat => int [ "0" succ ] "on_int".');
  expect(run("Extraction Nat.pred.")).toMatch(/= on_int \(fun _ -> n\) \(fun (\w+) -> \1\) n$/);
});

test("a symbol in parentheses is infix, and a type may name its parameters", () => {
  const { run } = session(`Require Import ExtrOcamlBasic. Definition f (a : bool) := (a, cons a nil).
    Parameter table : Set -> Set -> Set. Extract Constant table "'k" "'v" => "('k * 'v) list".`);
  expect(run("Extraction f.")).toContain(": (bool * bool list) = (a, (a :: []))");
  expect(run("Extraction table.")).toBe("type ('a, 'b) table = ('a * 'b) list");
});

test("a character is a literal", () => {
  const { run } = session(`Require Import String ExtrOcamlString. Definition s := "a'"%string.`);
  expect(run("Extraction s.")).toContain("'a' :: ('\\039' :: [])");
});

test("a file comes with its interface, takes in modules, and warns of an axiom", () => {
  const { run, read } = session("Axiom oracle : bool -> bool. Module M. Definition f := oracle true. End M.");
  expect(run('Extraction "out" M.')).toContain("The axiom Top.oracle has no realisation");
  expect(read("out.ml")).toContain('failwith "AXIOM TO BE REALIZED"');
  expect(read("out.mli")).toContain("val oracle : bool -> bool val f : bool");
});

test("Separate Extraction writes what is needed of each module", () => {
  const { folder, read } = session("Definition two := Nat.pred 3. Extraction Blacklist Nat. Separate Extraction two.");
  expect(readdirSync(folder.path).filter((name) => name.endsWith(".ml"))).toEqual([
    "coq_Nat.ml",
    "datatypes.ml",
    "top.ml",
  ]);
  expect(read("coq_Nat.ml")).not.toContain("add");
});
