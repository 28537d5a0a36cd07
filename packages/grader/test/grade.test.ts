import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";

/** Grades all the submissions in one run. Each gets its verdicts as one text. */
function verdicts(exercise, submissions, options = [], files = {}) {
  const names = submissions.map((_, at) => `S${at}.v`);
  const { run } = folderWith({
    ...files,
    "Sheet.v": exercise,
    ...Object.fromEntries(names.map((name, at) => [name, submissions[at]])),
  });
  const { stdout } = run("bantam", ["grade", "Sheet.v", ...names, "--json", ...options]);
  const grades = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).results);
  return Object.assign(
    grades.map((results) => results.map(({ verdict }) => verdict).join(" ")),
    { grades },
  );
}

function expectVerdicts(exercise, cases, options) {
  expect([
    ...verdicts(
      exercise,
      cases.map(([text]) => text),
      options,
    ),
  ]).toEqual(cases.map(([, expected]) => expected));
}

test("each task gets its own verdict, with the place of the error", () => {
  const theorems = (...proofs) =>
    proofs.map((proof, at) => (proof ? `Theorem t${at} : ${at} <= 9.\n${proof}` : "")).join("\n");
  const exercise = theorems(...Array(7).fill("Admitted."));
  const good = "repeat constructor. Qed.";
  const found = verdicts(exercise, [
    theorems("split. - auto. Qed.", "Admitted.", good, `pose proof t1. ${good}`, `pose proof t0. ${good}`, "", "auto."),
  ]);
  expect(found[0]).toBe("failed admitted proved axioms axioms missing failed");
  expect(found.grades[0][0]).toMatchObject({ name: "t0", line: 2, column: 0 });
  expect(found.grades[0][3].reason).toBe("It rests on t1.");
});

test("a statement and all that it mentions must mean the same", () => {
  const given =
    "Inductive coin := heads | tails. Definition flip (c : coin) := match c with heads => tails | tails => heads end.";
  const statement = "Theorem twice : forall c, flip (flip c) = c.";
  const proof = "intros []; reflexivity. Qed.";
  expectVerdicts(`${given} ${statement} Admitted.`, [
    [`${given} ${statement} ${proof}`, "proved"],
    [
      `${given} Definition same (a b : coin) := a = b. Lemma twice (x : coin) : same (flip (flip x)) x. revert x; ${proof}`,
      "proved",
    ],
    [`Inductive coin := heads | tails. Definition flip (c : coin) := c. ${statement} ${proof}`, "changed"],
    [`Inductive coin : Set := heads. Definition flip (c : coin) := c. ${statement} ${proof}`, "changed"],
    [
      `${given} Notation "a = b" := (True) : type_scope. Theorem twice : forall c : coin, flip (flip c) = c. split. Qed.`,
      "changed",
    ],
    [`${given} Section S. Hypothesis no : False. ${statement} destruct no. Qed. End S.`, "changed"],
    [`${given} Section S. Hypothesis no : False. ${statement} destruct no. Qed.`, "axioms"],
    [`${given} Module M. ${statement} ${proof} End M.`, "missing"],
    [`${given} Theorem twice : forall c, flop c = c. ${proof}`, "failed"],
  ]);
});

test("a definition may be left to the student, and a section's variables unused", () => {
  const sheet = (definition, proof) =>
    `Section S. Variables a b : nat. Definition f (n : nat) : nat${definition} Theorem t : f 0 = a. ${proof} End S.`;
  expectVerdicts(sheet(". Admitted.", "Admitted."), [
    [sheet(" := n + a.", "reflexivity. Qed."), "proved proved"],
    [sheet(" := n + b.", "reflexivity. Qed."), "proved failed"],
    [sheet(". Admitted.", "Admitted."), "admitted admitted"],
  ]);
});

test("only the exercise's axioms and the named ones are allowed", () => {
  const statement = "Theorem t : forall P : Prop, P \\/ ~ P.";
  const own = "Axiom given : forall P : Prop, P \\/ ~ P.";
  const cases = [
    `${own} ${statement} exact given. Qed.`,
    `Axiom given : False. ${statement} destruct given. Qed.`,
    `Axiom classic : False. ${statement} destruct classic. Qed.`,
    `Require Import Classical_Prop. ${statement} exact classic. Qed.`,
  ];
  const exercise = `${own} ${statement} Admitted.`;
  expect([...verdicts(exercise, cases)]).toEqual(["proved", "axioms", "axioms", "axioms"]);
  expect([...verdicts(exercise, cases, ["--allow", "classic"])]).toEqual(["proved", "axioms", "axioms", "proved"]);
});

test("V7 is graded too", () => {
  const sheet = (proof) => `Section S. Variable A : Set. Lemma t : (x:A)x=x. ${proof} End S.`;
  expectVerdicts(sheet("Admitted."), [
    [sheet("Reflexivity. Qed."), "proved"],
    [sheet("Intro; Left. Qed."), "failed"],
    [sheet("Admitted."), "admitted"],
  ]);
});

test("a submission is confined, and a loop hides no later proof", () => {
  const files = { "Secret.v": "Check secret_word.", "mine.js": "throw new Error('ran');" };
  const attempts = ["Load Secret.", 'Declare ML Module "mine".', "repeat (pose proof I)."];
  const sheet = (first, second) => `Theorem a : forall n : nat, True. ${first} Theorem b : True. ${second}`;
  const submissions = attempts.map((attempt) => sheet(`${attempt} Qed.`, "split. Qed."));
  const found = verdicts(sheet("Admitted.", "Admitted."), submissions, ["--timeout", "0.5"], files);
  expect([...found]).toEqual(Array(3).fill("failed proved"));
  expect(found.grades.map(([{ reason }]) => reason)).toEqual([
    expect.stringContaining("confined"),
    expect.stringContaining('Cannot find the plugin "mine"'),
    expect.stringContaining("ran out of time"),
  ]);
});

test("a sheet for a class holds no formula", () => {
  const { run } = folderWith({ "Sheet.v": "Lemma t : True. Admitted.", "=1+1.v": "Lemma t : True. split. Qed." });
  expect(run("bantam", ["grade", "Sheet.v", "=1+1.v", "Absent.v", "--csv"])).toMatchObject({
    status: 1,
    stdout: "submission,proved,t\n'=1+1.v,1,proved\nAbsent.v,0,failed\n",
  });
});

test.each([
  ["Lemma t : Truth. Admitted.", "The exercise has an error, in Sheet.v, line 1"],
  ["Lemma t : True. split. Qed.", "leaves nothing admitted"],
])("the exercise %s is refused", (text, message) => {
  const { run } = folderWith({ "Sheet.v": text });
  expect(run("bantam", ["grade", "Sheet.v", "Sheet.v"])).toMatchObject({
    status: 1,
    output: expect.stringContaining(message),
  });
});
