import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const LIST = "Inductive list [A:Set] : Set := nil : (list A) | cons : A->(list A)->(list A).";

describe("holes", () => {
  test.each([
    ["(pair ? ? O true)", "(O,true) : nat*bool"],
    ["[n](S n)", "[n:nat](S n) : nat->nat"],
    ["[a,b](pair nat bool a b)", "[a:nat; b:bool](a,b) : nat->bool->nat*bool"],
    ["[A:Set;x:A](refl_equal ? x)", "[A:Set; x:A](refl_equal A x) : (A:Set; x:A)x=x"],
    ["[f;x:nat](S (f x))", "[f:(nat->nat); x:nat](S (f x)) : (nat->nat)->nat->nat"],
    ["[x;y:(list ?)](cons ? O y)=x", "[x,y:(list nat)](cons nat O y)=x : (list nat)->(list nat)->Prop"],
    ["[f][u,v:nat](f u)=(f v)/\\(f u)=O", "[f:(nat->nat); u,v:nat](f u)=(f v)/\\(f u)=O : (nat->nat)->nat->nat->Prop"],
    ["[k:=(nil ?)](cons ? O k)", "[k:=(nil nat)](cons nat O k) : (list nat)"],
  ])("are filled in %s", (term, answer) => {
    expect(script(LIST).run(`Check ${term}.`)).toBe(answer);
  });

  test("are filled through definitions and computation", () => {
    const session = script(`${LIST}
      Definition numbers := (list nat).
      Definition choice := [b:bool]if b then (list bool) else nat.
      Parameters l : numbers; c : (choice true).`);
    expect(session.run("Check (cons ? O l).")).toBe("(cons nat O l) : (list nat)");
    expect(session.run("Check ([A:Set;s:(list A)]s ? c).")).toContain(": (list bool)");
  });

  test.each([
    ["[a]a", "Cannot infer the type of a"],
    ["(nil ?)", "Cannot infer a term for this placeholder, of type Set"],
    ["?", "Cannot infer a term for this placeholder"],
    ["[x](x x)", "expected to have type"],
    ["[x;y:nat;z:(le y y)]x=z", "expected to have type"],
    ["(refl_equal ? I)", "is True, which has type Prop while it is expected to have type Set"],
    ["?1", "?1 is not bound"],
  ])("are refused in %s", (term, message) => {
    expect(script(LIST).refusal(`Check ${term}.`).replace(/\s+/g, " ")).toContain(message);
  });
});

test.each([
  ["(S ", "O"],
  ["(cons ? O ", "(nil ?)"],
])("a chain of %s…) may be of any length", (link, end) => {
  const chain = `${link.repeat(20_000)}${end}${")".repeat(20_000)}`;
  expect(script(LIST).run(`Definition long := ${chain}.`)).toBe("long is defined");
});

describe("canonical structures", () => {
  const STRUCTURES = `${LIST}
    Structure pointed : Type := {base : Set; origin : base}.
    Structure functor : Type := {image : Set->Set}.
    Canonical Structure numbers := (Build_pointed nat O).
    Canonical Structure lists := [A:Set](Build_pointed (list A) (nil A)).
    Canonical Structure pairs := [P,Q:pointed](Build_pointed (base P)*(base Q) ((origin P),(origin Q))).
    Canonical Structure paired := [A:Set](Build_functor (prod A)).
    Parameters point : (P:pointed)(base P)->Prop; mapped : (F:functor; A:Set)(image F A)->Prop.`;

  test.each([
    ["(point ? (O,(nil bool)))", "(point (pairs numbers (lists bool)) (O,(nil bool)))"],
    ["(mapped ? ? (O,true))", "(mapped (paired nat) bool (O,true))"],
    ["(S (origin ?))", "(S (origin numbers))"],
  ])("complete %s", (term, answer) => {
    expect(script(STRUCTURES).run(`Check ${term}.`)).toContain(answer);
  });
});

describe("coercions", () => {
  const CLASSES = `Set Printing Coercions.
    Parameters A, B, F : Set; C : nat->Set; up : A->B; forget : (n:nat)(C n)->A; call : F->A->B.
    Coercion up : A >-> B. Coercion forget : C >-> A. Coercion call : F >-> FUNCLASS.
    Definition alias := A. Definition same := [z:A]z.
    Parameters a : alias; back : B->A; make : (n:nat)(C n); use : (A->B)->A.`;

  test.each([
    ["a", "B", "(up a)"],
    ["back", "A->B", "[x:A](up (back (up x)))"],
    ["same", "A->B", "[z:A](up z)"],
    ["make", "(k:nat)B", "[k:nat](up (forget k (make k)))"],
    ["use", "F->A", "[x:F](use (call x))"],
  ])("take %s to %s", (term, type, coerced) => {
    expect(script(CLASSES).run(`Check (${term} :: ${type}).`)).toContain(coerced);
  });

  test("apply to patterns when they are defined as a constructor with its parameters", () => {
    const session = script(`
      Inductive box [A:Set] : Set := full : A->(box A) | tagged : nat->bool->(box A).
      Coercion number := (full nat). Coercion flag := (tagged nat O).`);
    expect(session.run("Eval Compute in Cases (full nat O) of O => true | _ => false end.")).toBe("= true : bool");
    expect(session.refusal("Check [b:(box nat)]Cases b of true => O | _ => O end.")).toContain("constructor of bool");
  });

  test("stop at a definition that is a class of its own", () => {
    expect(script(`${CLASSES} Class alias.`).refusal("Check (a :: B).")).toContain("has type alias");
  });
});

describe("ill-typed terms", () => {
  test.each([
    ["(S true)", "true has type bool while it is expected to have type nat"],
    ["(O O)", "O has type nat, so it is not a function"],
    ["[x:O]x", "O has type nat, so it is not a type"],
    ["(S [x:nat]x)", "is a function while it is expected to have type nat"],
    ["(([x:bool]O) :: nat->nat)", "declared with type bool while it is expected to have type nat"],
    ["if O=O then O else O", "which is not inductive"],
    ["Case true of O end", "needs 2 branches"],
    ["if true then O else true", "true has type bool while it is expected to have type nat"],
    ["(S if true then tt else tt)", "while it is expected to have type nat"],
    ["Fix h {g [n:nat] : nat := O}", "h is not defined by this block"],
    ["[count:nat](S coumt)", "Did you mean count?"],
    ["[p:nat*nat]Cases p of (x,x) => x end", "x is bound several times"],
    ["[n:nat]Cases n of S m => m | O => O end", "needs 1 pattern but has 2"],
  ])("%s", (term, message) => {
    expect(script().refusal(`Check ${term}.`).replace(/\s+/g, " ")).toContain(message);
  });
});

describe("case analysis without Cases", () => {
  test.each([
    ["Case (S O) of true [_:nat]false end", "= false : bool"],
    ["let (a,b) = (O,true) in b", "= true : bool"],
    ["if false then (nil ?) else (cons ? O (nil ?))", "= (cons nat O (nil nat)) : (list nat)"],
    ["<nat>Match (S (S O)) with O [_,r:nat](S (S r)) end", "= (S (S (S (S O)))) :"],
    ["Match (cons ? tt (nil ?)) with O [_;_;r](S r) end", "= (S O) :"],
    ["<[b:bool]b=b>if true then (refl_equal ? true) else (refl_equal ? false)", "= (refl_equal bool true) : true=true"],
    ["<[k]k=k>Case O of (refl_equal ? O) [k](refl_equal ? (S k)) end", "= (refl_equal nat O) : O=O"],
    ["Match (S O) with (nil ?) [k;r](cons ? k r) end", "= (cons nat O (nil nat)) :"],
    ["Match (S O) with (nil ?) [k;_](cons ? k (nil ?)) end", "= (cons nat O (nil nat)) :"],
    ["[h:O=O]Case h of I end", ": O=O->True"],
  ])("%s", (term, answer) => {
    expect(script(LIST).run(`Eval Compute in ${term}.`)).toContain(answer);
  });

  test("types each branch of a deep nest once", () => {
    const nest = `${"let (a,b) = (O,true) in ".repeat(60)}a`;
    expect(script().run(`Eval Compute in ${nest}.`)).toBe("= O : nat");
  });

  test("respects the restrictions on elimination", () => {
    expect(script().refusal("Check [h:True\\/True]Case h of [_]true [_]false end.")).toMatch(/elimination/i);
  });
});
