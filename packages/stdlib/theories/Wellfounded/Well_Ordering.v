(* Well-founded trees, ordered by the relation of immediate subtree. *)

Require Eqdep.

Section WellOrdering.

Variable A : Set.
Variable B : A->Set.

Inductive WO : Set :=
  sup : (a:A)(f:(B a)->WO)WO.

Inductive le_WO : WO->WO->Prop :=
  le_sup : (a:A)(f:(B a)->WO)(v:(B a))(le_WO (f v) (sup a f)).

Theorem wf_WO : (well_founded WO le_WO).
Proof.
  Red; Induction a; Intros label f IH; Apply Acc_intro; Intros y step.
  Generalize IH.
  Change Cases (sup label f) of (sup b g) => (v:(B b))(Acc WO le_WO (g v)) end->(Acc WO le_WO y).
  Case step; Trivial.
Qed.

End WellOrdering.

(* Each element of a well-founded relation unfolds into the tree of its predecessors. *)

Section Characterisation_wf_relations.

Variable A : Set.
Variable leA : A->A->Prop.

Definition B := [a:A] {x:A | (leA x a)}.

Definition wof : (well_founded A leA)->A->(WO A B).
Proof.
  Intro wf; Apply (well_founded_induction A leA wf [_:A](WO A B)); Intros a subtree.
  Apply (sup A B a); Intros (x,below); Exact (subtree x below).
Qed.

End Characterisation_wf_relations.
