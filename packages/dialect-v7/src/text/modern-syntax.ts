// Advice for those who know today's Coq. Much of its syntax parses as V7, and fails later on some unknown name.
import { isCutShort, wordOf } from "@bantam/sdk/dialect";
import { lexer } from "./lexer.ts";

/** Patterns over the tokens of a sentence, joined by single spaces, with the V7 way of writing each thing. */
const CONSTRUCTS: readonly (readonly [RegExp, string])[] = [
  [/ forall [^.]*, /, "`forall x:A, P` is written `(x:A)P`"],
  [/ fun [^.]*=> /, "`fun x:A => t` is written `[x:A]t`"],
  [/ match .* with /, "`match t with … end` is written `Cases t of O => a | (S n) => b end`"],
  [/. exists2? [^.;]*, /, "`exists x:A, P` is written `(EX x:A | P)`"],
  [/ fix \S+ \(/, "`fix f (x:A) : B := t` is written `Fix f {f [x:A] : B := t}`"],
  [/ let \S+ := /, "`let x := a in b` is written `[x:=a]b`"],
  [
    /^ (Definition|Fixpoint|Inductive|Record) \S+ [({] /,
    "parameters go in square brackets, as in `Definition f [x:A] := t`",
  ],
  [/^ (Theorem|Lemma|Fact|Remark) \S+ [({] /, "a theorem has no parameters: `Lemma l : (x:A)P`"],
  [/\{ struct /, "a `Fixpoint` recurs on its last bracketed parameter, with no `{struct x}`"],
  [/^ (Co)?Inductive \S+ := /, "an inductive type needs its sort, as in `Inductive t : Set := c : t`"],
  [
    /^ (Variables?|Parameters?|Hypothes[ie]s) \w\S* \w\S* [^,]*: /,
    "names are separated by commas, as in `Variables x,y : A`",
  ],
  [/^ Check @ |\( @ /, "`@f a` is written `(!f a)`"],
  [/^ Ltac /, "`Ltac t := …` is written `Tactic Definition t := …`"],
  [/^ Notation /, "notations are declared with `Infix`, `Syntactic Definition`, `Grammar` and `Syntax`"],
  [/^ (Example|Corollary|Proposition) \S+ :/, "this is a `Lemma`"],
  [/^ Compute (?!in |; |\. )/, "`Compute t` is written `Eval Compute in t`"],
  [/^ Eval (compute|simpl|cbv|lazy|hnf|red|vm_compute) /, "reductions start with a capital, as in `Eval Compute in t`"],
  [/^ From \S+ Require /, "`From Coq Require Import M` is written `Require M`"],
  [/^ Hint (Resolve|Immediate|Unfold) (?!:)/, "`Hint Resolve l` is written `Hints Resolve l`"],
  [/^ Open Scope /, "there are no notation scopes: integers are written between backquotes"],
  [/^ [-+*{}] /, "there are no bullets or braces in proofs"],
];

const TACTICS = `Absurd Apply Assert Assumption Auto AutoRewrite Case Cbv Change Clear Compute Constructor Contradiction
  Cut Discriminate EApply EAuto Elim Exact Exists Field Fold Generalize Hnf Idtac Injection Intro Intros Intuition
  Inversion Inversion_clear Left Omega Pattern Red Refine Reflexivity Repeat Replace Rewrite Right Ring Simpl Specialize
  Split Symmetry Tauto Transitivity Trivial Try Unfold`;

const RENAMED: Readonly<Record<string, string>> = {
  destruct: "NewDestruct",
  induction: "NewInduction",
  lia: "Omega",
  revert: "Generalize",
  set: "LetTac",
};

function tacticAdvice(word: string): string[] {
  const spelling = Object.hasOwn(RENAMED, word)
    ? RENAMED[word]
    : TACTICS.split(/\s+/).find((tactic) => tactic.toLowerCase() === word);
  return spelling === undefined ? [] : [`\`${word}\` is written \`${spelling}\``];
}

function wordsOf(sentence: string): string[] {
  const { lexicon } = lexer;
  const words: string[] = [];
  for (
    let token = lexer.readToken(sentence, 0, lexicon);
    !isCutShort(token);
    token = lexer.readToken(sentence, token.end, lexicon)
  ) {
    if (token.kind !== "field") words.push(wordOf(token) || "…");
  }
  return words;
}

/** The V7 spelling of whatever in a refused sentence looks like today's Coq. */
export function adviseOnModernSyntax(sentence: string): string | undefined {
  const words = wordsOf(sentence).slice(0, 2000);
  const text = ` ${words.join(" ")} `;
  // After a semicolon, a name that is followed by a colon or a comma is a binder, and not a tactic.
  const startsTactic = (index: number): boolean =>
    (index === 0 || [";", "try", "repeat", "Try", "Repeat"].includes(words[index - 1])) &&
    ![":", ",", ":=", ":>"].includes(words[index + 1]);
  const advice = new Set([
    ...CONSTRUCTS.filter(([pattern]) => pattern.test(text)).map(([, spelling]) => spelling),
    ...words.filter((_, index) => startsTactic(index)).flatMap(tacticAdvice),
  ]);
  if (advice.size === 0) return undefined;
  return `This looks like the syntax of today's Coq. In V7, ${[...advice].join("; ")}.`;
}
