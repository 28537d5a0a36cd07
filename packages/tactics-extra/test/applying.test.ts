import { describe, expect, test } from "vitest";
import { after, conclusions, inProof } from "./lemmas.ts";

const DECLARATIONS = `
Parameter P Q R : nat -> Prop.
Parameter T : nat -> nat -> Prop.
Axiom mid : forall x, P x -> Q x -> R 0.
Axiom parts : forall x, (P x -> Q x) /\\ (R x -> P x <-> Q (S x)).
Axiom denial : forall x, P x -> ~ Q x.
Axiom ext : forall f g : nat -> nat, (forall x, f x = g x) -> f = g.
Definition leibniz (a b : nat) := forall F : nat -> Prop, F a -> F b.
Inductive boxed := box (n : nat).
Coercion box : nat >-> boxed.
`;

describe("the goals that a lemma leaves", () => {
  test.each([
    ["apply mid with 3", "R 0", ["P 3", "Q 3"]],
    ["intro H; apply mid with (1 := H)", "P 2 -> R 0", ["Q 2"]],
    ["eapply mid", "R 0", ["P ?x", "Q ?x"]],
    ["apply parts", "P 2", ["R 2", "Q 3"]],
    ["intro H; apply H", "(forall n m, Q m -> T n (n + m)) -> T 1 3", ["Q 2"]],
    ["intro H; apply H", "(forall n, Q n -> T n n) -> T (1 + 1) 2", ["Q 2"]],
    ["apply nat_ind", "forall n, n * 0 = 0", ["0 * 0 = 0", "forall n : nat, n * 0 = 0 -> S n * 0 = 0"]],
    ["intros a b H; apply H", "forall a b, leibniz a b -> P b -> P a", ["P a -> P a"]],
    ["intros A B; apply B, A", "(P 0 -> Q 0) -> (Q 0 -> Q 1) -> Q 1", ["P 0"]],
    ["intro H; apply <- H", "(forall x, P x <-> Q x) -> P 1", ["Q 1"]],
    ["eexists; apply le_S", "exists x, 0 <= x", ["0 <= ?m"]],
    ["eexists; eexists", "exists n m, n + m = 0", ["?n + ?m = 0"]],
    ["exists 3", "exists b : boxed, b = b", ["3 = 3"]],
    ["constructor; exact I", "False \\/ True", []],
    ["eexists; split; [reflexivity | ]", "exists x, 2 + x = 5 /\\ P x", ["P 3"]],
    ["etransitivity", "1 = 2", ["1 = ?y", "?y = 2"]],
    ["intros; f_equal", "forall a b c, a + c = b + c", ["a = b"]],
    ["intros; f_equal", "forall (f g : nat -> nat) a b, f a = g b", ["a = b -> f a = g b", "a = b"]],
    ["intros A B; contradiction B", "P 0 -> ~ P 1 -> Q 2", ["P 1"]],
    ["contradiction", "1 <> 1 -> Q 2", []],
    ["refine (fun n => match n with 0 => _ | S k => _ end)", "nat -> nat", ["nat", "nat"]],
  ])("%s, on %s", (tactics, statement, left) => {
    expect(conclusions(DECLARATIONS, statement, tactics)).toEqual(left);
  });
});

describe("forward reasoning", () => {
  test.each([
    ["intro H; apply parts in H", "P 3 -> False", ["H : Q 4 |- False", "R 3"]],
    ["intros H K; apply denial in H, K", "Q 1 -> P 2 -> False", ["H : False, K : ~ Q 2 |- False", "P 1"]],
    ["intro H; apply denial in H", "(R 0 -> P 1) -> False", ["H : ~ Q 1 |- False", "R 0"]],
    ["intros H K; apply denial in H as J", "P 1 -> True -> False", ["H : P 1, K : True, J : ~ Q 1 |- False"]],
    ["intros H K; eapply mid in H", "P 1 -> True -> False", ["H : R 0, K : True |- False", "Q 1"]],
    [
      "intros f g H; apply ext in H",
      "forall f g : nat -> nat, (forall x, f x = g x) -> False",
      ["f, g : nat -> nat, H : f = g |- False"],
    ],
    [
      "intros H K; specialize H with (1 := K)",
      "(forall x y, P x -> Q y -> R x) -> P 1 -> False",
      ["H : forall y : nat, Q y -> R 1, K : P 1 |- False"],
    ],
    [
      "intros H K z; specialize (H z)",
      "(forall x, P x) -> True -> nat -> False",
      ["z : nat, H : P z, K : True |- False"],
    ],
    [
      "intros H K; specialize (H 0) as [A B]",
      "(forall x, P x /\\ Q x) -> True -> False",
      ["K : True, A : P 0, B : Q 0 |- False"],
    ],
    ["intro H; symmetry in H", "(forall x, P x -> x = 1) -> False", ["H : forall x : nat, P x -> 1 = x |- False"]],
  ])("%s, on %s", (tactics, statement, left) => {
    expect(after(DECLARATIONS, statement, tactics)).toEqual(left);
  });
});

describe("refusals", () => {
  test.each([
    ["apply mid", "R 0", "does not determine x"],
    ["apply (mid 1 _)", "R 0", "P 1"],
    ["apply mid with 1 2", "R 0", "needs 1 term"],
    ["apply mid with (y := 1)", "R 0", "no variable y"],
    ["intro H; apply H", "(forall n, T (n + 0) n) -> T 2 2", "unify"],
    ["intro H; simple apply H", "(forall n, P (0 + n)) -> P 2", "unify"],
    ["intro H; apply denial in H", "R 1 -> False", "none of its premises"],
    ["intro H; apply denial in H", "forall H : P 1, H = H", "used in the conclusion"],
    ["intro; eexists; assumption", "P 0 -> exists x, P x", "No such assumption"],
    ["reflexivity", "1 < 2", "not a declared reflexive relation"],
  ])("%s, on %s", (tactics, statement, message) => {
    expect(inProof(DECLARATIONS, statement).refusal(`${tactics}.`)).toContain(message);
  });
});

test.each([
  ["exists (exist _ y H)", "forall y, ~ P y -> exists _ : {x | ~ P x}, True", ["True"]],
  ["apply H", "forall y m, (forall k, Q k -> Nat.eqb y k = true) -> Nat.eqb (S y) (S m) = true", ["Q m"]],
  ["apply renamed with (a := 1)", "Q 0", ["P 1"]],
])("after intros, %s", (tactic, statement, left) => {
  const declarations = `${DECLARATIONS} Axiom renamed : forall n m, P n -> Q m. Arguments renamed a b _ : rename.`;
  expect(conclusions(declarations, statement, `intros; ${tactic}`)).toEqual(left);
});

test("the predicate that pattern shows outlasts a new existential", () => {
  const tactics = "intro n; pattern n; evar (k : nat); subst k; apply nat_ind";
  expect(conclusions(DECLARATIONS, "forall n, P n -> Q n", tactics)).toEqual([
    "P 0 -> Q 0",
    "forall n0 : nat, (P n0 -> Q n0) -> P (S n0) -> Q (S n0)",
  ]);
});

test("a predicate whose arguments would both match one subterm is read off the head of the goal", () => {
  const declarations = `${DECLARATIONS}
    Axiom halves : forall F : nat -> nat -> Prop, (forall n, F n n) -> forall a b, F (a * 0) (b * 0).`;
  expect(conclusions(declarations, "forall a b, T (a * 0) (b * 0)", "intros; apply halves")).toEqual([
    "forall n : nat, T n n",
  ]);
});
