import { describe, expect, test } from "vitest";
import { testReadings } from "../../../test-support/reading.js";
import { script8 } from "../../../test-support/script.js";

describe("binders", () => {
  testReadings(
    `Notation "'some' x : A , P" := (ex (fun x : A => P)) (at level 200, x name, A at level 200).
     Notation "'all' b , P" := (forall b, P) (at level 200, b binder).
     Notation "' p <- a ;; b" := (match a with Some p => b | None => None end)
       (at level 60, p pattern, a at next level, right associativity).
     Notation "'other' n" := (exists p : nat, p <> n) (at level 200).
     Notation "'call' x .. y , f" := (fun x => .. (fun y => (.. (f x) ..) y) ..) (at level 200, x binder, y binder).`,
    [
      ["some n : nat, n = 0", "ex (fun n : nat => n = 0)"],
      ["all '((a, b) : nat * nat), a = b", "forall '((a, b) : nat * nat), a = b"],
      ["fun o => '(a, b) <- o ;; Some (a + b)", "fun o => match o with Some (a, b) => Some (a + b) | None => None end"],
      ["fun p => other p", "fun p => exists p0 : nat, p0 <> p"],
      ["other p", /The reference p was not found/],
      ["call a b, Nat.add", "fun a b => Nat.add a b"],
      ["exists a b (c := a), c = b + 1", "ex (fun a => ex (fun b => let c := a in c = b + 1))"],
    ],
  );
});

describe("recursive patterns", () => {
  testReadings(
    `Notation "[ x ; .. ; y ]" := (cons x .. (cons y nil) ..).
     Notation "[ ]" := nil.
     Notation "[< x , .. , y >]" := (cons y .. (cons x nil) ..).
     Notation "{{ x ; .. ; y ; z }}" := (cons x .. (cons y z) ..).`,
    [
      ["[1; 2; 3]", "cons 1 (cons 2 (cons 3 nil))"],
      ["[< 1, 2, 3 >]", "[3; 2; 1]"],
      ["{{ 1; 2; [3] }}", "[1; 2; 3]"],
      ["(1, tt, true)", "pair (pair 1 tt) true"],
      ["fun l => match l with [a; _] => a | _ => 0 end", "fun l => match l with cons a (cons _ nil) => a | _ => 0 end"],
      ["{0 = 0} + {1 = 1} + {True}", "sumor (sumbool (0 = 0) (1 = 1)) True"],
    ],
  );
});

describe("custom entries", () => {
  testReadings(
    `Inductive expr := One | Mul (a b : expr) | Add (a b : expr).
     Declare Custom Entry expr.
     Notation "<{ e }>" := e (e custom expr at level 2).
     Notation "1" := One (in custom expr at level 0).
     Notation "x y" := (Mul x y) (in custom expr at level 1, left associativity).
     Notation "x + y" := (Add x y) (in custom expr at level 2, left associativity).
     Notation "x .twice" := (Add x x) (in custom expr at level 0).
     Notation "( x )" := x (in custom expr, x at level 2).
     Notation "{ x }" := x (in custom expr, x constr).
     Notation "x" := x (in custom expr at level 0, x ident).`,
    [
      ["fun a b => <{ 1 + a b (a + 1) + {id b} }>", "fun a b => Add (Add One (Mul (Mul a b) (Add a One))) (id b)"],
      ["fun a => <{ a.twice }>", "fun a => Add a a"],
      ["fun e => match e with <{ a + 1 }> => a | _ => e end", "fun e => match e with Add a One => a | _ => e end"],
    ],
  );
});

describe("scopes", () => {
  testReadings(
    `Declare Scope truth. Delimit Scope truth with T. Bind Scope truth with bool.
     Notation "0" := false : truth. Infix "+" := orb : truth.
     Notation "[[ x ]]" := (x%T, x%T).`,
    [
      ["(0 + 0)%T", "orb false false"],
      ["negb (0 + 0)", "negb (orb false false)"],
      ["(S 0, 0)%T", "(S O, false)"],
      ["(0%_T, (0, 0)%_T)", "(false, (O, O))"],
      ["[[ 0 ]]", "(false, false)"],
      ["fun x : nat * nat => 1 * 1", "fun x : prod nat nat => Nat.mul 1 1"],
      ["0%unknown", /Unknown scope delimiting key unknown/],
      ["true || false", /Unknown interpretation for notation "_ \|\| _"/],
    ],
  );

  test("the latest opening or lonely notation wins", () => {
    const session = script8(`Declare Scope truth. Notation "0" := false : truth. Open Scope truth.`);
    expect(session.run("Check 0.")).toMatch(/: bool$/);
    expect(session.run("Open Scope nat_scope. Check 0.")).toMatch(/: nat$/);
    expect(session.run(`Notation "0" := tt. Check 0.`)).toMatch(/: unit$/);
    expect(session.run("Open Scope truth. Check 0.")).toMatch(/: bool$/);
    expect(session.run("Close Scope truth. Check 0.")).toMatch(/: unit$/);
  });

  test("Print Scope lists its key, its classes and its notations", () => {
    const session = script8(
      `Declare Scope u. Delimit Scope u with U. Bind Scope u with bool. Notation "- x" := (negb x) : u.`,
    );
    expect(session.run("Print Scope u.")).toBe('Scope u Delimiting key is U Bound to class bool "- x" := (negb x)');
  });
});

describe("abbreviations", () => {
  testReadings("Notation link := cons. Notation bare := @cons. Notation reflexive R := (forall x, R x x).", [
    ["link 1 nil", "@cons nat 1 nil"],
    ["@link nat", "@cons nat"],
    ["bare nat 1", "@cons nat 1"],
    ["reflexive le", "forall x, le x x"],
    ["reflexive", /not applied enough/],
    ["fun l => match l with link a _ => a | _ => 0 end", "fun l => match l with cons a _ => a | _ => 0 end"],
  ]);
});

describe("declarations", () => {
  test("a where clause serves in the bodies, with their implicit arguments, and afterwards", () => {
    const session = script8(`Reserved Notation "a +++ b" (at level 50).
      Fixpoint join {A} (l m : list A) := match l with nil => m | cons a rest => cons a (rest +++ m) end
      where "l +++ m" := (join l m).`);
    expect(session.run("Compute length (cons 1 nil +++ cons 2 nil).")).toBe("= 2 : nat");
  });

  test("a notation comes with the import of its module, unless it is local, and ends with its section", () => {
    const session = script8(`Reserved Notation "# x" (at level 5). Reserved Notation "## x" (at level 5).
      Module M. Notation "# x" := (S x). Local Notation "## x" := (S (S x)). End M.
      Section S. Notation "## x" := (S x). End S.`);
    expect(session.refusal("Check # 0.")).toMatch(/Unknown interpretation/);
    expect(session.run("Import M. Compute # 0.")).toMatch(/: nat$/);
    expect(session.refusal("Check ## 0.")).toMatch(/Unknown interpretation/);
  });

  test.each([
    ['Notation "x + y" := (x, y) (at level 60).', /already defined at level 50/],
    ['Notation "x === y" := (x, y) (at level 50, right associativity).', /Level 50 is already declared/],
    ['Notation "x === y" := (x, y).', /must have an explicit level/],
    ['Notation "x === x" := (x, x) (at level 70).', /Variable x occurs more than once/],
    ['Notation "[ x ]" := x (y at level 0).', /y is unbound in the notation/],
    ['Notation "[ x ]" := (S x) (format "[ y ]").', /The format does not match/],
    ['Notation "[ x ; .. , y ]" := (cons x .. (cons y nil) ..).', /The special symbol/],
    ['Notation "[ x ; .. ; y ]" := (cons x .. (pair y nil) ..).', /Cannot find where the recursive pattern starts/],
    ['Notation "[ x ]" := x (x custom none).', /Unknown custom entry: none/],
    ["Open Scope none.", /Scope none is not declared/],
  ])("%s is refused", (source, message) => {
    expect(script8().refusal(source)).toMatch(message);
  });
});
