import { type WordKinds, wordKinds } from "@bantam/sdk/dialect";

/** The words by which the structure of a text shows without a grammar. */
export const WORDS: WordKinds = wordKinds({
  wrapper: "Time Fail Succeed",
  requirement: "Require From",
  prefix: "Local Global Program Polymorphic Monomorphic Canonical Identity Combined Declare",
  theorem: "Theorem Lemma Fact Remark Corollary Proposition Property",
  goal: "Goal",
  definition: "Definition Example Let SubClass Instance",
  coercion: "Coercion",
  assumptions: "Variable Variables Hypothesis Hypotheses Axiom Axioms Parameter Parameters Conjecture Conjectures",
  inductive: "Inductive CoInductive Variant",
  recursion: "Fixpoint CoFixpoint Scheme Ltac",
  record: "Record Structure Class",
  section: "Section",
  module: "Module",
  qualifier: "Type Import Export using",
  sectionEnd: "End",
  proof: "Proof",
  saving: "Save Defined",
  closing: "Qed Abort Admitted",
  blockStart: "match lazymatch multimatch",
  blockEnd: "end",
});

/** The commands and tactics that an editor offers. */
export const COMPLETIONS: readonly string[] =
  `Abort About Admitted Arguments Axiom Canonical Check Class CoFixpoint CoInductive Coercion Compute Context Corollary
  Defined Definition End Eval Example Export Extraction Fact Fail Fixpoint From Goal Hint Hypothesis Implicit Import Include
  Inductive Infix Instance Lemma Let Local Locate Ltac Module Notation Opaque Open Parameter Print Proof Prop Qed Record
  Remark Require Reserved Resolve Scheme Scope Search Section Set Show Theorem Transparent Type Unset Variable Variables
  Variant
  admit apply assert assumption auto autorewrite cbn cbv change clear compute congruence constructor contradiction destruct
  discriminate eapply eassumption eauto econstructor eexists exact exfalso exists f_equal firstorder forall generalize
  induction injection intro intros intuition inversion left lia match pose refine reflexivity remember rename repeat replace
  revert rewrite right ring simpl specialize split subst symmetry tauto transitivity trivial try unfold`.split(/\s+/);
