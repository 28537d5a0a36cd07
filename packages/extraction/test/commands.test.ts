import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { session } from "./support.ts";

const PREDECESSOR = `Definition predecessor : (n:nat)~n=O -> {m:nat | n=(S m)}.
  Destruct n; [Intro H; Elim H; Reflexivity | Intros m H; Exists m; Reflexivity]. Defined.`;

test("a preview shows a global, a term or a type, without proofs", () => {
  const { run } = session(PREDECESSOR);
  expect(run("Extraction predecessor.")).toBe(
    "let predecessor n = match n with | O -> assert false (* absurd case *) | S m -> m",
  );
  expect(run("Extraction S.")).toBe("type nat = | O | S of nat");
  expect(run("Extraction [A:Set; x:A](Some A x).")).toBe("fun _ x -> Some x");
  expect(run("Extraction nat->bool*nat.")).toBe("nat -> (bool, nat) prod");
  expect(run("Extraction le_n.")).toContain("Logical");
  expect(run("Recursive Extraction mult.")).toMatch(/^type nat .* let rec plus .* let rec mult /);
  expect(run("Haskell Extraction pred.")).toBe("pred :: Nat -> Nat pred n = case n of O -> O S u -> u");
});

test("an eliminator is inlined, and becomes the function's own recursion", () => {
  const { run } = session("Definition double := [n:nat](nat_rec [_]nat O [_,d](S (S d)) n).");
  expect(run("Extraction double.")).toMatch(
    /^let rec double n = match n with \| O -> O \| S (\w+) -> S \(S \(double \1\)\)$/,
  );
  expect(run("Unset Extraction AutoInline. Extraction double.")).toContain("nat_rec");
  expect(run("Extraction nat_rec.")).not.toContain("let rec F");
});

test("a function is inlined if it computes nothing, or is short and may skip an argument", () => {
  const { run } = session(`Definition keep := [a,b:nat]a. Definition pick := [c:bool; a,b:nat]if c then a else b.
    Definition long := [c:bool; a,b:nat]if c then (plus (S a) (mult a a)) else (plus b (mult b (S b))).`);
  expect(run("Extraction [n:nat](S (keep n O)).")).toBe("fun n -> S n");
  expect(run("Extraction [c:bool](pick c O (S O)).")).not.toContain("pick");
  expect(run("Extraction [c:bool](long c O O).")).toContain("long c O O");
});

test("inlining follows the user's table", () => {
  const { run, read } = session("Definition twice := [n:nat](plus n n). Definition four := [n:nat](twice (twice n)).");
  expect(run("Extraction Inline twice. Extraction NoInline plus. Print Extraction Inline.")).toBe(
    "Extraction Inline: twice Extraction NoInline: plus",
  );
  expect(run("Extraction four.")).toBe("let four n = let n0 = plus n n in plus n0 n0");
  expect(run('Extraction "a.ml" four.')).toBe("Warning: The constant twice is expanded.");
  expect(read("a.ml")).not.toContain("twice");
  run('Extraction "a.ml" four twice.');
  expect(read("a.ml")).toContain("let twice");
  expect(run("Reset Extraction Inline. Extraction four.")).toBe("let four n = twice (twice n)");
});

test("without optimisation a definition keeps its shape", () => {
  const { run } = session("Definition f := [n:nat]let m = (S n) in Cases m of O => O | (S p) => (S p) end.");
  expect(run("Extraction f.")).toBe("let f n = S n");
  expect(run("Unset Extraction Optimize. Extraction f.")).toContain("let m = S n in match m with");
});

test("work is not moved under a function", () => {
  const { run } = session("Definition f := [n:nat]let big = (mult n n) in (Some ? [m:nat](plus big m)).");
  expect(run("Extraction f.")).toBe("let f n = let big = mult n n in Some (plus big)");
});

test("casts stand only where types depend on values", () => {
  const { run } = session("Definition pick := [b:bool]<[b:bool]if b then nat else bool>if b then O else true.");
  expect(run("Extraction pick.")).toBe("let pick b = match b with | true -> Obj.magic O | false -> Obj.magic true");
  expect(run("Recursive Extraction well_founded_induction projS2 sumor_rec.")).not.toContain("magic");
});

test("unrealised axioms are all named, and no file is written", () => {
  const { run, refusal, read, folder } = session(
    "Parameters a,b:nat. Axiom fact : (le a b). Definition f := (exist nat [n](le a b) (plus a b) fact).",
  );
  expect(refusal('Extraction "f.ml" f.')).toMatch(/axioms Top\.a, Top\.b are informative/);
  expect(readdirSync(folder.path)).toEqual([]);
  run('Extract Constant a => "O". Haskell Extract Inlined Constant b => "undefined".');
  expect(refusal('Extraction "f.ml" f.')).toMatch(/axiom Top\.b .* in Ocaml/);
  run('Haskell Extraction "F" f.');
  expect(read("F.hs")).toContain("f = plus a undefined");
});

test("a type that is an axiom is abstract, unless it is asked for", () => {
  const { run, refusal, read } = session("Parameter key : Set. Definition wrap := [k:key](Some key k).");
  expect(run('Extraction "a.ml" wrap.')).toContain("Top.key is an axiom");
  expect(refusal("Extraction key.")).toContain("Top.key");
  run('Extract Constant key => string. Extraction "a.ml" wrap.');
  expect(read("a.ml")).toContain("type key = string");
});

test("inductive types take the user's names, which the program then avoids", () => {
  const { run, read } =
    session(`Require PolyList. Definition as_bool := [s:{True}+{True}]Cases s of (left _) => true | _ => false end.
    Extract Inductive sumbool => bool [ true false ].
    Extract Inductive list => list [ "[]" "$1 :: $2" ].
    Extraction "a.ml" as_bool app.`);
  expect(read("a.ml")).toContain("type bool0 =");
  expect(read("a.ml")).toContain("| a :: l1 -> a :: (app l1 m)");
  run('Extract Inductive nat => int [ "0" succ ] Cases [ "$1 = 0" ] [ "$1 > 0" "$1 - 1" ].');
  expect(run("Extraction pred.")).toBe("let pred n = if n = 0 then 0 else let u = n - 1 in u");
});

test.each([
  ["Extract Inductive bool => bool [ true ].", "2 in all, not 1"],
  ["Extract Inductive plus => int [ ].", "not an inductive type"],
  ["Extract Inductive nat => int [ z s ] Cases [ a ] [ b ].", "the test for S, then each of its arguments"],
  ['Extract Constant plus => "$1 + $3".', "mentions $3"],
  ["Extraction Inline S.", "it is a constructor"],
  ["Extraction Module Absent.", "not loaded"],
  ['Extraction "" plus.', "not the name of a file"],
  ['Extraction "absent/a.ml" plus.', "Cannot write"],
  ['Extract Inductive nat => number [ z s ]. TypeScript Extraction "a" plus.', '"Cases" clause'],
  ["Section s. Variable n:nat. Definition m := (S n). Extraction m.", "section variable n"],
])("%s is refused", (source, reason) => {
  expect(session().refusal(source)).toContain(reason);
});

test("directives outlive their section", () => {
  const { run } = session('Section s. Parameter p : nat. Extract Inlined Constant p => "seed". End s.');
  expect(run("Extraction (S p).")).toBe("S seed");
});

test("modules are extracted to files that name each other", () => {
  const { run, read, folder } = session("Require Plus. Extraction Module Plus.");
  expect(readdirSync(folder.path)).toEqual(["plus.ml"]);
  expect(read("plus.ml")).toContain("Datatypes.nat");
  run("Haskell Recursive Extraction Module Plus. TypeScript Recursive Extraction Module Plus.");
  expect(read("Plus.hs")).toContain("import qualified Datatypes");
  expect(read("Plus.ts")).toContain('import * as $Datatypes from "./Datatypes.js";');
  expect(existsSync(folder.file("Datatypes.ts"))).toBe(true);
});

test("a module may use the axioms of another, whose extraction is what fails", () => {
  const { run, refusal, read, folder } = session();
  folder.write("A.v", "Parameter method : nat.");
  folder.write("B.v", "Require A. Definition b := (S method).");
  for (const file of ["A.v", "B.v"]) expect(folder.run("coqc", [file]).output).toBe("");
  expect(refusal("Require B. Recursive Extraction Module B.")).toContain("A.method");
  expect(existsSync(folder.file("b.ml"))).toBe(false);
  run("Extraction Module B.");
  expect(read("b.ml")).toContain("Datatypes.S A.coq_method");
});
