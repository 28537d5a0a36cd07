(* The closures of a relation are a preorder and an equivalence, and closing twice adds nothing. *)

Require Relation_Definitions.
Require Relation_Operators.

Section Properties.

Variable A : Set.
Variable R : (relation A).

Local incl : (relation A)->(relation A)->Prop := [R1,R2:(relation A)] (x,y:A)(R1 x y)->(R2 x y).

Section Clos_Refl_Trans.

Lemma clos_rt_is_preorder : (preorder A (clos_refl_trans A R)).
Proof.
  Split; [Exact (rt_refl A R) | Exact (rt_trans A R)].
Qed.

Lemma clos_rt_idempotent : (incl (clos_refl_trans A (clos_refl_trans A R)) (clos_refl_trans A R)).
Proof.
  Red; Induction 1; Auto with sets.
  Intros; Apply rt_trans with y0; Assumption.
Qed.

Lemma clos_refl_trans_ind_left :
  (A:Set)(R:A->A->Prop)(M:A)(P:A->Prop)
  (P M)->((P0,N:A)(clos_refl_trans A R M P0)->(P P0)->(R P0 N)->(P N))
  ->(a:A)(clos_refl_trans A R M a)->(P a).
Proof.
  Intros B S M P start step a path.
  Cut (x,y:B)(clos_refl_trans B S x y)->(clos_refl_trans B S M x)->(P x)->(P y).
  Intro along; Apply (along M a); Auto with sets.
  Induction 1; Trivial.
  Intros u v one reached holds; Exact (step u v reached holds one).
  Intros u v w first IHfirst _ IHsecond reached holds; Apply IHsecond; Auto.
  Apply rt_trans with u; Assumption.
Qed.

End Clos_Refl_Trans.

Section Clos_Refl_Sym_Trans.

Lemma clos_rt_clos_rst : (inclusion A (clos_refl_trans A R) (clos_refl_sym_trans A R)).
Proof.
  Red; Induction 1; Auto with sets.
  Intros; Apply rst_trans with y0; Assumption.
Qed.

Lemma clos_rst_is_equiv : (equivalence A (clos_refl_sym_trans A R)).
Proof.
  Split; [Exact (rst_refl A R) | Exact (rst_trans A R) | Exact (rst_sym A R)].
Qed.

Lemma clos_rst_idempotent :
  (incl (clos_refl_sym_trans A (clos_refl_sym_trans A R)) (clos_refl_sym_trans A R)).
Proof.
  Red; Induction 1; Auto with sets.
  Intros; Apply rst_trans with y0; Assumption.
Qed.

End Clos_Refl_Sym_Trans.

End Properties.
