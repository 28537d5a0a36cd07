// One test for each entry of Coq's list of critical bugs (dev/doc/critical-bugs.md) that has a meaning in this calculus.
// docs/trust.md says why the others have none.
import { expect, test } from "vitest";
import { folderWith } from "../../../../test-support/folder.js";
import { script } from "../../../../test-support/script.js";

test("the local definitions of a constructor or an arity are substituted in the types of branches", () => {
  const { run, refusal } = script(`
    Inductive t [p:nat] : [q:=(S p)]nat->Set := c : (n:nat)[m:=(plus p n)](t p m).`);
  const use = (right: string) =>
    `Definition d := [k:nat; x:(t O k)]<[i:nat]i=i>Case x of [n:nat](refl_equal nat ${right}) end.`;
  expect(refusal(use("(S n)"))).toMatch(/expected/);
  expect(run(use("n"))).toBe("d is defined");
});

test("the guard condition lifts local definitions from outside the fixpoint", () => {
  const definition = (outer: string, inner: string) => `Definition d := [a:=[x,y:nat]${outer}][b:=[x,y:nat]${inner}]
    Fix f {f [n:nat] : nat := Cases n of O => O | (S p) => (f (b p n)) end}.`;
  const { run, refusal } = script();
  expect(refusal(definition("x", "y"))).toMatch(/not structurally smaller/);
  expect(run(definition("y", "x"))).toBe("d is defined");
});

test("the guard condition counts all the functions of an inner co-fixpoint", () => {
  const { refusal } = script("CoInductive lie : Prop := tell : False -> lie.");
  expect(refusal("CoFixpoint f : lie := CoFix a {a : lie := f with b : lie := f with c : lie := f}.")).toMatch(
    /ill-formed/,
  );
});

test("local definitions do not shift the sorts that decide elimination", () => {
  const { refusal } = script("Inductive hidden : Prop := hide : [P:=True][B:=bool]B -> hidden.");
  expect(refusal("Definition leak := [h:hidden]<bool>Case h of [b:bool]b end.")).toMatch(/elimination/i);
});

test("Prop and Set are not identified, nor is one included in the other", () => {
  const { refusal } = script();
  expect(refusal("Definition up : (Prop->Prop)->Set->Prop := [F:Prop->Prop]F.")).toMatch(/expected/);
  expect(refusal("Definition same : Prop==Set := (refl_eqT Type Prop).")).toMatch(/expected/);
  expect(refusal("Definition down : Prop := bool.")).toMatch(/expected/);
});

test("two parameters in one universe both bound an inductive type", () => {
  const { refusal } = script(`
    Definition U := Type.
    Inductive two [A,B:U] : Type := both : A -> B -> (two A B).
    Definition small : U := (two nat nat).`);
  expect(refusal("Definition large := (two nat U).")).toMatch(/universe/i);
  expect(refusal("Definition tiny : Set := (two nat nat).")).toMatch(/expected/);
});

test("a level two steps above another is not taken for the next one", () => {
  const { refusal } = script(
    "Definition A := Type. Definition B := Type. Definition C := Type. Definition a : B := A. Definition b : C := B.",
  );
  expect(refusal("Definition down : C->B := [X:C]X.")).toMatch(/universe/i);
});

test("the constraints of an opaque proof outlive its section and travel in the .vo file", () => {
  const { run } = folderWith({
    "A.v": `Definition U := Type. Definition V := Type.
      Section S. Lemma order : True. Cut V; [Intro; Exact I | Exact U]. Qed. End S.`,
    "B.v": "Require A. Definition back : U := V.",
  });
  expect(run("coqc", ["A.v"]).status).toBe(0);
  expect(run("coqc", ["B.v"]).output).toMatch(/universe/i);
});

test("a lemma made by Abstract keeps its constraints", () => {
  const { refusal } = script(`
    Definition U := Type. Definition V := Type.
    Lemma order : True. Abstract (Cut V; [Intro; Exact I | Exact U]). Qed.`);
  expect(refusal("Definition back : U := V.")).toMatch(/universe/i);
});

test("the extra arguments of a case analysis are checked for recursive calls", () => {
  const { refusal } = script();
  expect(
    refusal("Fixpoint f [n:nat] : False := (<False->False>Case n of [h:False]h [_:nat; h:False]h end (f n))."),
  ).toMatch(/not structurally smaller/);
});

test("sharing in the lazy machine does not confuse two uses of one function", () => {
  const { refusal, run } = script("Definition twice := [k:=[b:bool]if b then O else (S O)]((k true),(k false)).");
  expect(refusal("Definition d : twice=(O,O) := (refl_equal ? (O,O)).")).toMatch(/expected/);
  expect(run("Definition d : twice=(O,(S O)) := (refl_equal ? twice).")).toBe("d is defined");
});

test("constructors beyond the 256th are distinct", () => {
  const constructors = Array.from({ length: 260 }, (_, index) => `c${index} : many`).join(" | ");
  const { refusal, run } = script(`Inductive many : Set := ${constructors}.`);
  expect(refusal("Definition d : c1=c257 := (refl_equal many c1).")).toMatch(/expected/);
  expect(run("Eval Compute in Cases c257 of c1 => false | _ => true end.")).toBe("= true : bool");
});

test("names that a translation could merge stay distinct", () => {
  const { run } = script("Definition a' := true. Definition a_ := false. Definition a_39 := false.");
  expect(run("Eval Compute in (a',(a_,a_39)).")).toMatch(/^= \(true,\(false,false\)\)/);
});

test("products are compared in their domains and their codomains", () => {
  const { refusal } = script();
  for (const other of ["bool->nat", "nat->bool"]) {
    expect(refusal(`Definition d : (nat->nat)==(${other}) := (refl_eqT Set nat->nat).`)).toMatch(/expected/);
  }
});

test("a co-fixpoint unfolds with its own free variables", () => {
  const { refusal, run } = script(`
    CoInductive s : Set := next : bool -> s -> s.
    Definition head := [x:s]Cases x of (next b _) => b end.
    Definition repeat := [a,b:bool]CoFix r {r : s := (next a r)}.`);
  expect(refusal("Definition d : (head (repeat true false))=false := (refl_equal bool false).")).toMatch(/expected/);
  expect(run("Eval Compute in (head (repeat true false)).")).toBe("= true : bool");
});

test("what was computed with one local definition is not reused for another of the same name", () => {
  const long = "(mult (mult x x) (mult x x))";
  const twenty = `${"(S ".repeat(20)}O${")".repeat(20)}`;
  const claim = `Check ((refl_equal nat (plus O ${long.replaceAll("x", twenty)})) :: ${long}=${long.replaceAll("x", twenty)}).`;
  const { refusal } = script(`Section A. Local x := ${twenty}. ${claim} End A. Section B. Local x := O.`);
  expect(refusal(claim)).toMatch(/expected/);
});

test("an equation between propositions does not make a subterm", () => {
  const { refusal } = script(`
    Inductive unit2 : Prop := again : (False -> unit2) -> unit2.
    Axiom same : (False -> unit2)==unit2.`);
  const loop = "Fixpoint f [x:unit2] : False := Cases x of (again g) => (f <[T:Prop]T>Case same of g end) end.";
  expect(refusal(loop)).toMatch(/not structurally smaller/);
});

test("an equation between propositions does not guard a co-recursive call", () => {
  const { refusal } = script(`
    CoInductive never : Prop := hold : never -> False -> never.
    CoInductive wrapper : Prop := wrap : never -> wrapper.
    Axiom same : wrapper==never.`);
  expect(refusal("CoFixpoint f : never := <[T:Prop]T>Case same of (wrap f) end.")).toMatch(/ill-formed/);
});

test("a singleton that holds a type is not eliminated into Set or Type", () => {
  const { refusal } = script("Inductive some : Prop := pack : Set -> some.");
  expect(refusal("Definition d := [x:some]<nat>Case x of [_:Set]O end.")).toMatch(/elimination/i);
  expect(refusal("Definition d := [x:some]<Set>Case x of [X:Set]X end.")).toMatch(/elimination/i);
});
