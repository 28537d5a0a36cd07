(* The lexicographic and symmetric products of well-founded relations are well founded. *)

Require Eqdep.
Require Relation_Operators.
Require Transitive_Closure.

Section WfLexicographic_Product.

Variable A : Set.
Variable B : A->Set.
Variable leA : A->A->Prop.
Variable leB : (x:A)(B x)->(B x)->Prop.

Syntactic Definition LexProd := (lexprod A B leA leB).

Hints Resolve t_step Acc_clos_trans wf_clos_trans.

(* The two ways down from [q]. Projections spare us an axiom on dependent equality. *)

Remark lexprod_cases :
  (P:(sigS A B)->Prop; p,q:(sigS A B))
  (LexProd p q)
  ->((x:A; y:(B x))(leA x (projS1 A B q))->(P (existS A B x y)))
  ->((y:(B (projS1 A B q)))(leB ? y (projS2 A B q))->(P (existS A B ? y)))
  ->(P p).
Proof.
  Destruct 1; Simpl; Auto.
Qed.

Lemma acc_A_B_lexprod :
  (x:A)
  (Acc A leA x)->((x0:A)(clos_trans A leA x0 x)->(well_founded (B x0) (leB x0)))
  ->(y:(B x))(Acc (B x) (leB x) y)->(Acc (sigS A B) LexProd (existS A B x y)).
Proof.
  Induction 1; Intros a _ outer wf_below; Induction 1; Intros b _ inner.
  Apply Acc_intro; Intros p step; Apply lexprod_cases with 1:=step; Simpl; Trivial.
  Intros a' b' smaller; Apply (outer a' smaller).
  Intros c path; Apply wf_below; Apply t_trans with a'; Auto.
  Apply wf_below; Auto.
Qed.

Theorem wf_lexprod :
  (well_founded A leA)->((x:A)(well_founded (B x) (leB x)))->(well_founded (sigS A B) LexProd).
Proof.
  Intros wf_A wf_B (x,y); Apply acc_A_B_lexprod; Trivial.
  Apply wf_B.
Qed.

End WfLexicographic_Product.

Section Wf_Symmetric_Product.

Variable A : Set.
Variable B : Set.
Variable leA : A->A->Prop.
Variable leB : B->B->Prop.

Syntactic Definition Symprod := (symprod A B leA leB).

Lemma Acc_symprod : (x:A)(Acc A leA x)->(y:B)(Acc B leB y)->(Acc (A*B) Symprod (x,y)).
Proof.
  Induction 1; Intros a _ outer; Induction 1; Intros b below inner.
  Apply Acc_intro; Intros p step; Inversion_clear step; Auto.
  Apply outer; Trivial; Apply Acc_intro; Exact below.
Qed.

Lemma wf_symprod : (well_founded A leA)->(well_founded B leB)->(well_founded (A*B) Symprod).
Proof.
  Intros wf_A wf_B (x,y); Apply Acc_symprod; Trivial.
Qed.

End Wf_Symmetric_Product.

Section Swap.

Variable A : Set.
Variable R : A->A->Prop.

Syntactic Definition SwapProd :=(swapprod A R).

Lemma swap_Acc : (x,y:A)(Acc A*A SwapProd (x,y))->(Acc A*A SwapProd (y,x)).
Proof.
  Intros x y H; Apply Acc_intro; Intros p step; Apply (Acc_inv ? ? ? H).
  Inversion_clear step; Inversion_clear H0.
  Apply sp_swap; Apply right_sym; Assumption.
  Apply sp_swap; Apply left_sym; Assumption.
  Apply sp_noswap; Apply right_sym; Assumption.
  Apply sp_noswap; Apply left_sym; Assumption.
Qed.

Lemma Acc_swapprod : (x,y:A)(Acc A R x)->(Acc A R y)->(Acc A*A SwapProd (x,y)).
Proof.
  Intros x y first second; Elim (Acc_symprod A A R R x first y second); Intros q _ IH.
  Apply Acc_intro; Intros p step; Generalize IH; Case step; Auto.
  Intros; Apply swap_Acc; Auto.
Qed.

Lemma wf_swapprod : (well_founded A R)->(well_founded A*A SwapProd).
Proof.
  Intros wf (x,y); Apply Acc_swapprod; Trivial.
Qed.

End Swap.
