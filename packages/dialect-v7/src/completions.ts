/** The commands and tactics that an editor offers. */
export const COMPLETIONS: readonly string[] =
  `Abort Admitted Axiom Cases Check CoFixpoint CoInductive Coercion Defined Definition End Eval Export Extraction
  Fact Fixpoint Goal Grammar Hint Hints Hypothesis Implicit Implicits Inductive Infix Lemma Local Locate Opaque Parameter
  Print Proof Prop Qed Record Remark Require Resolve Save Scheme Search SearchAbout SearchPattern SearchRewrite Section Set
  Show Syntax Theorem Transparent Type Variable Variables
  Absurd Apply Assert Assumption Auto AutoRewrite Case Cbv Change Clear Compute Constructor Contradiction Cut Decompose
  Destruct Discriminate EApply EAuto Elim ElimType Exact Exists Field First Fold Fourier Generalize Hnf Idtac Induction
  Injection Intro Intros Intuition Inversion Inversion_clear Lazy Left LetTac NewDestruct NewInduction Omega Orelse Pattern
  Red Refine Reflexivity Repeat Replace Rewrite Right Ring Simpl Solve Split Symmetry Tauto Transitivity Trivial Try Unfold`.split(
    /\s+/,
  );
