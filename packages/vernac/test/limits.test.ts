import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { library } from "../../../test-support/script.js";
import { nodePlatform } from "../../sdk/dist/node.js";
import { LimitReached, Session } from "../dist/index.js";

const POLLS = 5000;

const TREES = `Require Arith. Inductive t : Set := L : t | N : t -> t -> t.
  Fixpoint grown [n:nat] : t -> t := [x:t]Cases n of O => x | (S k) => (grown k (N x x)) end.
  Axiom P : t -> Set. Axiom p : (P L). Axiom dup : (x:t)(P x) -> (P (N x x)).`;
const SHARED = `${"(dup ? ".repeat(40)}p${")".repeat(40)}`;
const REDEXES = `${"([x:t](N x x) ".repeat(40)}L${")".repeat(40)}`;
const BIG_GOAL = `Definition big := ${REDEXES}. Goal (P big). Unfold big.`;
const TYPES = Array.from({ length: 40 }, (_, n) => `Definition T${n + 1} := T${n} * T${n}.`).join(" ");

// Each sentence is far more work than the polls allow, and most would never end if some loop did not poll.
test.each([
  ["a numeral is read", "", "Check (1999999) is no sentence ((."],
  ["a shared term is printed", "", `Check [z:t]${SHARED}.`],
  ["a shared term is read back", "", "Eval Cbv Beta Delta Iota in [x:t](grown (40) x)."],
  ["subterms are searched", BIG_GOAL, "Match Context With [|- [(S ?)]] -> Idtac."],
  ["Pattern counts occurrences", BIG_GOAL, "Pattern 1 L."],
  ["Unfold counts occurrences", BIG_GOAL, "Unfold 1 big."],
  ["LetTac counts occurrences", BIG_GOAL, "LetTac x := L in 1 Goal."],
  ["a shared term is compiled", BIG_GOAL, "Compute."],
  ["an error is worded", "", `Check (S ${SHARED}).`],
  [
    "a rule doubles its subtree",
    "Axiom f : t -> t. Syntax constr level 0 : r [(f $x)] -> [$x $x].",
    `Check ${"(f ".repeat(40)}L${")".repeat(40)}.`,
  ],
  [
    "types are extracted",
    `Definition T0 := nat. ${TYPES} Definition g : T40 -> T39 * T39 := [x]x.`,
    "Recursive Extraction g.",
  ],
])("a limit holds while %s", (_, start, sentence) => {
  let left = Infinity;
  const poll = () => {
    if (left-- < 0) throw new LimitReached("stopped");
  };
  const session = new Session({
    platform: nodePlatform({ library, packages: [`${library}/../extraction`] }),
    poll,
    silent: true,
  });
  expect(session.run(`${TREES} ${start}`).failure).toBeUndefined();
  left = POLLS;
  expect(session.run(sentence).failure).toMatchObject({ message: "stopped", position: { line: 1 } });
});

test.each(["Unfold big", "Red", "Unfold big; Simpl", "Unfold big; Generalize L", "Unfold big; Intros; Auto"])(
  "%s visits once what a term shares",
  (tactic) => {
    const session = new Session({ platform: nodePlatform({ library }), silent: true });
    const text = `${TREES} Definition big := (P ${REDEXES}) -> False. Goal big. ${tactic}. Abort.`;
    expect(session.run(text).failure).toBeUndefined();
  },
);

test("a limit holds while a module is encoded", () => {
  const { path } = folderWith({ "A.v": "Require Arith. Definition n := (5000)." });
  let left = Infinity;
  const poll = () => {
    if (left-- < 0) throw new LimitReached("stopped");
  };
  // The compilation counts as a sentence, and so does the end of the file.
  let sentences = 0;
  const onSentence = () => (left = ++sentences === 4 ? 1000 : Infinity);
  const session = new Session({ platform: nodePlatform({ library, workingFolder: path }), poll, onSentence });
  sentences = 0;
  expect(session.compile("A").failure).toMatchObject({ message: "stopped", position: undefined });
});
