(* Setoids: types with an equivalence that [Rewrite] can use. Propositions are one, up to [<->]. *)

Require Export Setoid_replace.

Section Setoid.

Variable A : Type.
Variable Aeq : A->A->Prop.

Record Setoid_Theory : Prop := {
  Seq_refl : (x:A)(Aeq x x);
  Seq_sym : (x,y:A)(Aeq x y) -> (Aeq y x);
  Seq_trans : (x,y,z:A)(Aeq x y) -> (Aeq y z) -> (Aeq x z)
}.

End Setoid.

(* Propositions *)

Definition Prop_S : (Setoid_Theory Prop iff).
Proof.
  Split; Intros; Tauto.
Qed.

Add Setoid Prop iff Prop_S.

Hint prop_set : setoid := Resolve (Seq_refl Prop iff Prop_S).
Hint prop_set : setoid := Resolve (Seq_sym Prop iff Prop_S).
Hint prop_set : setoid := Resolve (Seq_trans Prop iff Prop_S).

Add Morphism or : or_ext.
Proof.
  Intros; Tauto.
Qed.

Add Morphism and : and_ext.
Proof.
  Intros; Tauto.
Qed.

Add Morphism not : not_ext.
Proof.
  Intros; Tauto.
Qed.

(* Implication needs a name to be a morphism. *)
Definition fleche [A,B:Prop] := A -> B.

Add Morphism fleche : fleche_ext.
Proof.
  Unfold fleche; Intros; Tauto.
Qed.
