import { expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

const { run, refusal } = script8(`
  Definition two := 2.
  Definition double n := n + n.
  Definition flipped a b := b + a.
  Definition odd n := negb (Nat.even n).
  Definition eager n := n + n. Arguments eager n /.
  Definition frozen a b := a + b. Arguments frozen : simpl never.
  Definition choosy n := S n. Arguments choosy !n /.
  Fixpoint same a b := match a, b with S a, S b => same a b | 0, 0 => true | _, _ => false end.
  Arguments same : simpl nomatch.
  Variables n m : nat.`);

test.each([
  ["simpl", "two + n", "S (S n)"],
  ["simpl", "(two, double (S n), odd 1)", "(two, double (S n), odd 1)"],
  ["cbn", "(two, double (S n), odd 1, odd (S (S n)))", "(two, S (n + S n), true, odd (S (S n)))"],
  ["simpl", "flipped m (S n)", "S (flipped m n)"],
  ["cbn", "flipped m (S n)", "S (n + m)"],
  ["simpl", "(eager n, frozen 1 n, choosy n, choosy two)", "(n + n, frozen 1 n, choosy n, 3)"],
  ["simpl", "(same (S n) m, same (S n) (S m))", "(same (S n) m, same n m)"],
  ["simpl", "(fix f k := match k with 0 => n | S j => f j end) two", "n"],
  ["simpl (2 + _)", "(1 + n, 2 + n)", "(1 + n, S (S n))"],
  ["simpl plus at 2", "(1 + n, 2 + n)", "(1 + n, S (S n))"],
  ["cbn -[two]", "(two + n, 1 + n)", "(two + n, S n)"],
  ["hnf", "two + n", "S (1 + n)"],
  ["unfold two at -1", "(two, two, two)", "(two, 2, 2)"],
  ['unfold "+"', "1 + n", "S n"],
  ['unfold "<>"', "n <> m", "n = m -> False"],
  ["unfold two", "let k := two in k + k", "2 + 2"],
  ["cbv beta delta [double]", "double two", "two + two"],
  ["lazy beta delta [negb]", "negb true", "if true then false else true"],
  ["cbv beta delta [negb] match", "negb true", "false"],
  ["fold (double n)", "n + n + m", "double n + m"],
  ["pattern n at 2", "n + n", "(fun n0 : nat => n + n0) n"],
])("%s in %s", (reduction, term, result) => {
  expect(run(`Eval ${reduction} in ${term}.`).replace(/ : \w+( \* \w+)*$/, "")).toBe(`= ${result}`);
});

test("a match on a co-fixpoint unfolds it once", () => {
  run(`CoInductive late := now (k : nat) | later (d : late).
    CoFixpoint count k := if Nat.eqb k 0 then now k else later (count (pred k)).
    Definition isNow d := match d with now _ => true | later _ => false end.`);
  expect(run("Eval simpl in isNow (count n).")).toMatch(
    /^= match \(if Nat.eqb n 0 then now n else later \(count \(Nat.pred n\)\)\) with/,
  );
});

test("vm_compute ignores Opaque, which the others honour", () => {
  expect(run("Definition shy := 1. Opaque shy. Eval compute in shy.")).toBe("= shy : nat");
  expect(run("Eval vm_compute in shy.")).toBe("= 1 : nat");
  expect(refusal("Eval unfold shy in shy.")).toMatch(/it was made Opaque/);
});

test.each([
  ["simpl in *", "H : S n = two, k := 1 : nat |- S n = n + n"],
  ["simpl in * |-", "H : S n = two, k := 1 : nat |- 1 + n = n + n"],
  ["unfold two in H", "H : 1 + n = 2, k := 0 + 1 : nat |- 1 + n = n + n"],
  ["simpl in (value of k) |- *", "H : 1 + n = two, k := 1 : nat |- S n = n + n"],
  ["change (?a + ?a) with (double a)", "H : 1 + n = two, k := 0 + 1 : nat |- 1 + n = double n"],
  ["change n with (0 + n) at 3", "H : 1 + n = two, k := 0 + 1 : nat |- 1 + n = n + (0 + n)"],
  ["change (S n = two) in H", "H : S n = two, k := 0 + 1 : nat |- 1 + n = n + n"],
  ["unfold plus; fold plus", "H : 1 + n = two, k := 0 + 1 : nat |- S n = n + n"],
])("the tactic %s", (tactic, goal) => {
  const { goals } = script8(`Definition two := 2. Definition double n := n + n.
    Goal forall n, 1 + n = two -> 1 + n = n + n. intros n H. pose (k := 0 + 1). ${tactic}.`);
  expect(goals()).toEqual([`n : nat, ${goal}`]);
});

test.each(["unfold is_zero", "open"])("%s unfolds the head of an abbreviation", (tactic) => {
  const session = script8("Notation is_zero := (Nat.eqb 0). Ltac open := unfold is_zero. Goal is_zero 1 = false.");
  expect(session.run(`${tactic}. Show.`)).toContain("false = false");
});
