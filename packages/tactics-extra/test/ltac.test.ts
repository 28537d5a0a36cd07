import { describe, expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

const inProof = (definitions = "") => script8(`${definitions} Goal forall A B : Prop, A -> B -> True. intros A B a b.`);

describe("backtracking", () => {
  test.each([
    "constructor; exact I",
    "(left + right); exact I",
    "try constructor; exact I",
    "first [ constructor | fail ]; exact I",
    "solve [ repeat constructor ]",
    "lazymatch goal with |- _ => constructor end; exact I",
    "multimatch goal with |- _ => left | |- _ => right end; exact I",
  ])("%s goes back", (tactic) => {
    expect(script8(`Goal False \\/ True. ${tactic}.`).goals()).toEqual([]);
  });

  test.each([
    "once constructor; exact I",
    "(left || right); exact I",
    "match goal with |- _ => constructor end; exact I",
    "exactly_once constructor; idtac",
  ])("%s does not", (tactic) => {
    expect(script8("Goal False \\/ True.").refusal(`${tactic}.`)).toMatch(/False|more than one success/);
  });
});

test.each([
  ['try fail 1 "no" 3', "Tactic failure: no 3."],
  ["repeat (intro || fail 2)", "Tactic failure (level 1)."],
  ["match goal with _ => fail 2 | _ => idtac end", "Tactic failure (level 1)."],
  ["exact I; gfail", "Tactic failure."],
  ["split; [ idtac ]; guard 1 > 2", "Condition not satisfied: 1>2"],
  ["idtac; [ | ]", "Incorrect number of goals: the list has 2 tactics, for 1 goal."],
  ["lazymatch goal with |- True => is_var 0 | _ => idtac end", "0 is not a variable or a hypothesis."],
  ["timeout 0 (do 1000000000 try fail)", "Tactic failure: timeout after 0 seconds."],
])("%s fails", (tactic, message) => {
  expect(inProof().refusal(`${tactic}.`)).toBe(message);
});

test.each([
  ["try match goal with H : ?P, K : ?Q |- _ => is_var P; is_var Q; idtac H K; fail end", "a b b a"],
  ["match reverse goal with H : _ |- _ => idtac H end", "A"],
  ["try match constr:(forall x, x + 1 = 2 + 3) with context [ _ + ?n ] => idtac n; fail end", "1 3"],
  ["try match constr:(forall x, x + 1 = 2 + 3) with context [ ?n + _ ] => idtac n; fail end", "2"],
  ["match constr:(S (1 + 2)) with context C [ 1 + 2 ] => let t := context C [ 7 ] in idtac t end", "8"],
  ["match constr:(1 + 2) with ?f ?x => idtac f x end", "(Nat.add 1) 2"],
  ["match constr:(forall x, x = 0) with forall y, @?P y => idtac P end", "(fun x : nat => x = 0)"],
  ["match constr:(forall x, x = 0) with _ -> ?P => idtac P | _ => idtac 0 end", "0"],
  [
    "match constr:(fun x => S x) with fun y => ?B => let t := constr:(fun y : nat => B + B) in idtac t end",
    "(fun x : nat => S x + S x)",
  ],
  ["match constr:(1 + 1 = 2) with ?x = ?x => idtac x | _ => idtac 0 end", "0"],
  ["match constr:(if true then 1 else 2) with match ?c with _ => _ end => idtac c end", "true"],
  ['let x := fresh in let y := fresh in let z := fresh a "b" in idtac x y z', "H H0 ab"],
  ['let x := fresh "a" in let t := constr:(fun x : nat => x) in idtac t', "(fun a0 : nat => a0)"],
  ["let t := type of a in let n := eval simpl in (1 + 1) in idtac t n", "A 2"],
  ["let t := uconstr:(nil) in let l := constr:(cons 1 t) in idtac l", "(1 :: nil)%list"],
  ["let add := fun x y => constr:(x + y) in let f := add 1 in let t := f 2 in idtac t", "(1 + 2)"],
  ["let rec down n := idtac n; lazymatch n with S ?m => down m | _ => idtac end in down 2", "2 1 0"],
  ["try let x := multimatch goal with _ => constr:(1) | _ => constr:(2) end in idtac x; fail", "1 2"],
  ["let _ := match goal with _ => pose (u := 1) end in let t := type of u in idtac t", "nat"],
  ["assert True; let n := numgoals in idtac n", "2"],
  ["match constr:(fun x y => x + y) with fun p q => @?f q p => idtac f end", "(fun y x : nat => x + y)"],
  ["try match goal with P : Prop, _ : ?P |- _ => is_var P; idtac P; fail end", "B B A A"],
  ["tryif fail then idtac 1 else idtac 2; idtac 3", "2 3"],
  ["evar (n : nat); instantiate (1 := 3) in (value of n); let v := eval unfold n in n in idtac v", "3"],
])("%s", (tactic, said) => {
  const { session, run } = inProof();
  const { messages, failure } = session.step({ text: `${tactic}.` });
  expect(failure).toBeUndefined();
  expect(messages.flatMap(({ level, text }) => (level === "answer" ? text : [])).join(" ")).toBe(said);
  expect(run("Abort. Check I.")).toBe("I : True");
});

test("a list of branches in parentheses sees one goal at a time", () => {
  const { goals } = script8("Goal (0 = 0 /\\ 1 = 1) /\\ 2 = 2 /\\ 3 = 3. split; (split; [ reflexivity | ]).");
  expect(goals()).toEqual(["|- 1 = 1", "|- 3 = 3"]);
});

describe("definitions", () => {
  test("names mean what they meant in the definition", () => {
    const { goals } = script8(`
      Module M. Definition z := 1. Local Ltac hidden := exists z. Ltac shown := hidden. End M.
      Definition z := 2. Ltac hidden := fail.
      Goal exists n, n = z. M.shown.`);
    expect(goals()).toEqual(["|- M.z = z"]);
  });

  test("a later Ltac does not capture the name of a built-in tactic", () => {
    const { goals } = script8("Ltac drop := shelve. Ltac shelve := fail. Goal True. drop.");
    expect(goals()).toEqual([]);
  });

  test("an identifier that a variable holds names the variables of a match", () => {
    const { run } = script8("Ltac p x := constr:(fun n => match n with 0 => 0 | S x => x end). Goal True.");
    expect(run('let y := fresh "y" in let t := p y in pose t as f. Eval red in f.')).toMatch(/S y => y end/);
  });

  test("::= changes the callers too", () => {
    expect(script8("Ltac a := fail. Ltac b := a. Ltac a ::= split. Goal True. b.").goals()).toEqual([]);
  });

  test("an unknown name is refused at once, but not one that the tactic introduces", () => {
    const { refusal, run } = script8();
    expect(refusal("Ltac t := apply nope.")).toMatch(/nope was not found/);
    expect(run("Ltac t := intros S; exact S.")).toBe("t is defined");
    expect(run("Goal True -> True. t. Qed. Check I.")).toBe("I : True");
    expect(refusal("Ltac t := idtac.")).toMatch(/already an Ltac named t/);
  });

  test("a built-in tactic is passed by its name", () => {
    expect(script8("Ltac both t := split; t. Goal 0 = 0 /\\ 1 = 1. both reflexivity.").goals()).toEqual([]);
  });

  test("the tactic that a notation takes may be a function", () => {
    const { goals } = script8(
      'Tactic Notation "on" constr(x) tactic(t) := t x. Goal exists n, n = 1. on 2 (fun k => exists k).',
    );
    expect(goals()).toEqual(["|- 2 = 1"]);
  });

  test("tactic notations take patterns, lists and tactics", () => {
    const { goals } = script8(`
      Tactic Notation "take" simple_intropattern(p) "then" tactic(t) := intros p; t.
      Tactic Notation "drop" ne_hyp_list_sep(l, ",") := clear l.
      Tactic Notation "drop" "~" hyp(h) := revert h.
      Goal True /\\ 0 = 0 /\\ False -> True. take (a & b & c) then drop a, b; drop~ c.`);
    expect(goals()).toEqual(["|- False -> True"]);
  });
});

test("a tactic builds a term, under binders and in notations", () => {
  const { run } = script8(
    'Notation "# x" := ltac:(let y := eval simpl in (2 + x) in exact y) (at level 5, only parsing).',
  );
  expect(run("Check fun n : nat => # n.")).toBe("fun n : nat => S (S n) : nat -> nat");
});

test("a name in a pattern means the hypothesis in one goal, and the global in another", () => {
  const tactic = "match goal with |- n = ?x => exact (eq_refl x) | |- n <= _ => constructor end";
  expect(script8(`Definition n := 0. Goal n = 0 /\\ forall n, n <= n. split; [| intro n]; ${tactic}.`).goals()).toEqual(
    [],
  );
  expect(
    script8(`Definition n := 0. Goal (forall n, n <= n) /\\ n = 0. split; [intro n |]; ${tactic}.`).goals(),
  ).toEqual([]);
});
