import { type WordKinds, wordKinds } from "@bantam/sdk/dialect";

/** The words by which the structure of a V7 text shows without a grammar. */
export const WORDS: WordKinds = wordKinds({
  wrapper: "Time [",
  requirement: "Require",
  prefix: "Mutual Syntactic Recursive Meta Canonical Identity",
  theorem: "Theorem Lemma Fact Remark Decl",
  goal: "Goal",
  definition: "Definition Local SubClass",
  coercion: "Coercion",
  named: "Correctness",
  assumptions: "Variable Variables Hypothesis Hypotheses Axiom Parameter Parameters",
  inductive: "Inductive CoInductive",
  recursion: "Fixpoint CoFixpoint Scheme",
  tactic: "Tactic",
  tacticConjunction: "And",
  record: "Record Structure",
  section: "Section Chapter",
  sectionEnd: "End",
  proof: "Proof",
  saving: "Save Defined",
  closing: "Qed Abort Admitted",
  blockStart: "Cases Case Match",
  blockEnd: "end",
});
