(* Partial orders as records, with their strict order and their covering relation. *)

Require Export Ensembles.
Require Export Relations_1.

Section Partial_orders.

Variable U : Type.

Definition Carrier := (Ensemble U).

Definition Rel := (Relation U).

Record PO : Type := Definition_of_PO {
  Carrier_of : (Ensemble U);
  Rel_of : (Relation U);
  PO_cond1 : (Inhabited U Carrier_of);
  PO_cond2 : (Order U Rel_of)
}.

Variable p : PO.

Definition Strict_Rel_of : Rel := [x,y:U] (Rel_of p x y) /\ ~x == y.

Inductive covers [y,x:U] : Prop :=
  Definition_of_covers :
    (Strict_Rel_of x y) -> ~(EXT z | (Strict_Rel_of x z) /\ (Strict_Rel_of z y)) -> (covers y x).

End Partial_orders.

Hints Unfold Carrier_of Rel_of Strict_Rel_of : sets v62.
Hints Resolve Definition_of_covers : sets v62.

(* The strict order is transitive *)

Section Partial_order_facts.

Variable U : Type.
Variable D : (PO U).

Lemma Strict_Rel_Transitive_with_Rel :
  (x:U) (y:U) (z:U) (Strict_Rel_of U D x y) -> (Rel_of U D y z) -> (Strict_Rel_of U D x z).
Proof.
  Intros x y z (xy,differ) yz; Case (PO_cond2 U D); Intros _ transitive antisymmetric.
  Split; [Exact (transitive x y z xy yz) | Intro same].
  Apply differ; Apply (antisymmetric x y xy); Rewrite same; Exact yz.
Qed.

Lemma Strict_Rel_Transitive_with_Rel_left :
  (x:U) (y:U) (z:U) (Rel_of U D x y) -> (Strict_Rel_of U D y z) -> (Strict_Rel_of U D x z).
Proof.
  Intros x y z xy (yz,differ); Case (PO_cond2 U D); Intros _ transitive antisymmetric.
  Split; [Exact (transitive x y z xy yz) | Intro same].
  Apply differ; Apply (antisymmetric y z yz); Rewrite <- same; Exact xy.
Qed.

Lemma Strict_Rel_Transitive : (Transitive U (Strict_Rel_of U D)).
Proof.
  Intros x y z xy (yz,_); Exact (Strict_Rel_Transitive_with_Rel x y z xy yz).
Qed.

End Partial_order_facts.
