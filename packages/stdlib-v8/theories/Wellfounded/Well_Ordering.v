(* Well-founded trees: a node labelled [a] has a subtree for each member of [B a]. *)

Inductive WO (A : Type) (B : A -> Type) : Type := sup : forall (a : A) (f : B a -> WO A B), WO A B.

Inductive le_WO (A : Type) (B : A -> Type) : WO A B -> WO A B -> Prop :=
  le_sup : forall (a : A) (f : B a -> WO A B) (v : B a), le_WO A B (f v) (sup A B a f).

Lemma wf_WO (A : Type) (B : A -> Type) : well_founded (le_WO A B).
Proof.
  intro t. induction t as [a f IH]. constructor. intros s r.
  change (match sup A B a f with sup _ _ _ g => forall v, Acc (le_WO A B) (g v) end) in IH.
  destruct r. apply IH.
Qed.
