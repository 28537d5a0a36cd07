import { describe, expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

const session = script8(`
  Inductive vec : nat -> Set := vnil : vec 0 | vcons n : nat -> vec n -> vec (S n).
  Record magma := { carrier :> Type; op : carrier -> carrier -> carrier }.
  Canonical Structure sums := {| carrier := nat; op := Nat.add |}.
  Canonical Structure pairs (a b : magma) :=
    {| carrier := a * b; op := fun x y => (op _ (fst x) (fst y), op _ (snd x) (snd y)) |}.`);

const check = (term) => session.run(`Check ${term}.`);
const refusal = (term) => session.refusal(`Check ${term}.`);
let count = 0;
/** The kernel checks a definition, so a term that is accepted here is well typed. */
const define = (rest) => expect(session.run(`Definition d${++count} ${rest}.`)).toBe(`d${count} is defined`);

describe("unification", () => {
  test("infers the type of a function from its use", () => {
    expect(check("fun f x => S (f (S x))")).toBe(
      "fun (f : nat -> nat) (x : nat) => S (f (S x)) : (nat -> nat) -> nat -> nat",
    );
  });

  test("leaves an equation until its predicate is known", () => {
    define(": exists x, x + 1 = 4 := ex_intro _ 3 eq_refl");
    expect(session.refusal("Definition no : exists x, x + 1 = 4 := ex_intro _ 2 eq_refl.")).toContain(
      "expected to have type",
    );
  });

  test("leaves it too where the argument is a hypothesis that another hole may use", () => {
    const own = script8("Goal forall n : nat, {m | m = n}. intro n.");
    own.run("exact (exist _ n eq_refl).");
    expect(own.goals()).toEqual([]);
  });

  test("leaves it to the goal where no guess works for a lemma", () => {
    const own = script8("Goal {x : nat | x = x /\\ True}.");
    own.run("apply (exist _ 0 (conj eq_refl I)).");
    expect(own.goals()).toEqual([]);
  });

  test("guesses a predicate that nothing determines", () => {
    expect(check("@eq_ind _ 0 _ eq_refl 0 eq_refl : 0 = 0")).toContain("eq_ind 0 (eq 0) eq_refl 0 eq_refl");
  });

  test("unfolds a fixpoint, and says which equation stayed blocked", () => {
    expect(check("eq_refl : 2 + _ = 5")).toBe("eq_refl : 2 + 3 = 5 : 2 + 3 = 5");
    expect(refusal("eq_refl : _ + 2 = 5")).toMatch(/Unable to unify.*\?n \+ 2.* with .*5/);
  });

  test("leaves open whether a function of unknown type is dependent", () => {
    define("A (B : A -> Type) (f g : forall x, B x) (E : f = g) a := f_equal (fun h => h a) E");
  });

  test("says which parts disagree behind the holes", () => {
    expect(refusal("eq_refl : 1 + 1 = 3")).toContain("That would need 1 + 1 to be 3.");
  });

  test("has η", () => define(": (fun n => _ n) = S := eq_refl"));

  test("keeps a variable from escaping its binder", () => {
    expect(refusal("(fun n => eq_refl) : forall n : nat, n = S n")).toContain("expected to have type");
    expect(session.refusal("Definition no := let m : nat := _ in (fun n => eq_refl) : forall n, n = m.")).toContain(
      "expected",
    );
  });

  test("lets a hole for a type be a set or a proposition, but no more than its place allows", () => {
    expect(check("(list _ : Set)")).toContain("[ |- Set]");
    expect(check("(_ -> _ : Prop)")).toContain("[ |- Prop]");
    expect(refusal("True = nat")).toContain("expected to have type");
  });

  test("uses the expected type early where Arguments says so", () => {
    const own = script8("Definition boxed {A} (f : A -> nat) := f.");
    const use = "Definition use : bool -> nat := boxed (fun b => if b then 1 else 0).";
    expect(own.refusal(use)).toContain("not known here");
    expect(own.run(`Arguments boxed {A} & f. ${use}`)).toBe("use is defined");
  });

  test("finds canonical structures, also for a field that is a coercion", () => {
    expect(session.run("Compute op _ (1, 2) (3, 4).")).toContain("= (4, 6)");
    expect(check("(fun m : magma => m) nat")).toContain("sums : magma");
    expect(refusal("op _ true true")).toContain("bool");
  });

  test("gives an implicit type to a written binder, and not to that of a notation", () => {
    const own = script8("Implicit Types p : nat.");
    expect(own.run("Definition same p := p. Check same.")).toBe("same : nat -> nat");
    expect(own.run("Definition firsts := {p : bool * bool | fst p = true}.")).toBe("firsts is defined");
  });

  test("coerces from a sort", () => {
    const own = script8(`Definition test := nat -> Prop.
      Definition always (P : Prop) : test := fun _ => P. Coercion always : Sortclass >-> test.`);
    expect(own.run("Compute (True : test) 0.")).toBe("= True : Prop");
    expect(own.refusal("Check (nat : test).")).toContain("expected to have type");
  });
});

describe("match", () => {
  test("lets a name stand for the variable that is matched, or else for what was found", () => {
    expect(check("fun n => match n with 0 => 0 | m => m end")).toContain("| S _ => n end");
    expect(check("fun n => match n + 1 with S (S k) as m => m | _ => 0 end")).toContain("| S (S k) => S (S k)");
  });

  test("tests nothing after a clause that takes everything", () => {
    expect(check("fun k (n : nat * nat) => match k, n with true, _ => 0 | _, (a, b) => a end")).toContain(
      "if k then 0 else let (a, _) := n in a",
    );
  });

  test("infers a type that depends on the subject and its indices", () => {
    expect(check("fun n => match n with 0 => eq_refl 0 | S m => eq_refl (S m) end")).toContain(
      ": forall n : nat, n = n",
    );
    define("(b : bool) : if b then nat else bool := match b with true => 0 | false => true end");
    define("A (x y z : A) (H : x = y) (K : y = z) : x = z := match H, K with eq_refl, eq_refl => eq_refl end");
  });

  test("infers the type of a match that is applied, from its branches", () => {
    define(`n (v : vec (S n)) (f : vec n -> nat) :=
      match v with vcons k _ w => fun e : k = n => f (eq_rect k vec w n e) end eq_refl`);
  });

  test("abstracts only the occurrences that the branches allow", () => {
    define("(n : nat) (H : n = n) : n = n := match n with 0 => H | S _ => H end");
    define("(P : nat -> nat -> Prop) n (h : forall k, P k n) : P n n := match n with 0 => h 0 | S k => h (S k) end");
  });

  test("needs no clause for an impossible branch, and takes any", () => {
    define("n (v : vec (S n)) : vec n := match v with vcons _ _ w => w end");
    define("n (v : vec (S n)) := match v with vnil => tt | vcons _ a _ => a end");
    define("n (v : vec (S n)) := match v in vec (S k) return vec k with vcons _ _ w => w end");
    define("n (H : S n <= 0) : False := match H with end");
    expect(refusal("fun n (v : vec n) => match v with vcons _ a _ => a end")).toContain("no clause matches vnil");
  });

  test("refines the types of later subjects and arguments", () => {
    define("n (v : vec n) := match n, v with 0, _ => None | S m, w => Some (existT (fun k => vec (S k)) m w) end");
    define("n (v : vec n) : vec 1 := match v with vcons _ _ vnil as w => w | _ => vcons _ 0 vnil end");
  });

  test("says which clause is missing or of no use", () => {
    expect(refusal("fun a b => match a, b with 0, _ => 0 | _, true => 1 end")).toContain(
      "no clause matches S _, false",
    );
    expect(refusal("fun n => match n with 0 => 0 | _ => 1 | S (S k) => k end")).toContain(
      "The clause for S (S k) is redundant",
    );
  });

  test("says why a clause takes everything, and why a proposition is no test", () => {
    expect(refusal("fun n => match n with Zero => 0 | S k => k end")).toContain("Zero is not a constructor");
    expect(refusal("if 0 = 0 then 1 else 2")).toContain("A proposition cannot be tested");
  });

  test("refuses to take a program out of a disjunction", () => {
    expect(refusal("fun H : True \\/ True => if H then 0 else 1")).toContain("Incorrect elimination");
    define("(H : True \\/ True) := if H then I else I");
  });

  test("has short forms for any type with the right constructors", () => {
    expect(session.run("Compute if Some 3 then 1 else 2.")).toBe("= 1 : nat");
    expect(refusal("if tt then 1 else 2")).toContain("two constructors, and unit has 1");
    expect(refusal("let (a, b, c) := (1, 2) in a")).toContain("expects 2 variables, not 3");
  });
});

describe("fix", () => {
  test("finds its decreasing argument and its type", () => {
    expect(check("fix f n m := match m with 0 => n | S k => f (S n) k end")).toContain(
      "fix f (n m : nat) {struct m} : nat",
    );
  });

  test("says which arguments it tried", () => {
    expect(refusal("fix f (n m : nat) : nat := f m n")).toContain("none of n, m is smaller in every recursive call");
  });
});
