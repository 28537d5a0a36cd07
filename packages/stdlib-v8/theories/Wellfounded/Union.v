(* The union of well-founded relations that commute is well founded. *)

Require Import Coq.Relations.Relation_Definitions Coq.Relations.Relation_Operators.

Lemma strip_commut (A : Type) (R1 R2 : relation A) :
  commut A R1 R2 -> forall x y : A, clos_trans A R1 y x -> forall z : A, R2 z y ->
  exists2 y' : A, R2 y' x & clos_trans A R1 z y'.
Proof.
  intros commute x y chain. induction chain as [y x r | y w x _ first _ second]; intros z step.
  - destruct (commute x y r z step) as [v up down]. exists v; [exact up | exact (t_step A R1 z v down)].
  - destruct (first z step) as [v up down]. destruct (second v up) as [u up' down'].
    exists u; [exact up' | exact (t_trans A R1 z v u down down')].
Qed.

Lemma Acc_union (A : Type) (R1 R2 : relation A) :
  commut A R1 R2 -> (forall x : A, Acc R2 x -> Acc R1 x) -> forall a : A, Acc R2 a -> Acc (union A R1 R2) a.
Proof.
  intros commute first a H. induction H as [a below IH].
  assert (descent : forall b, Acc R1 b -> b = a \/ clos_trans A R1 b a -> Acc (union A R1 R2) b).
  { intros b K. induction K as [b _ IHb]. intro path. constructor. intros c [r | r].
    - apply (IHb c r). right. destruct path as [<- | chain]; eauto using t_step, t_trans.
    - destruct path as [-> | chain]; [exact (IH c r) |].
      destruct (strip_commut A R1 R2 commute a b chain c r) as [d up down]. generalize (IH d up).
      clear - down. induction down as [c d r |]; [exact (fun H => Acc_inv H (or_introl r)) | auto]. }
  exact (descent a (first a (Acc_intro a below)) (or_introl eq_refl)).
Qed.

Lemma wf_union (A : Type) (R1 R2 : relation A) :
  commut A R1 R2 -> well_founded R1 -> well_founded R2 -> well_founded (union A R1 R2).
Proof. intros commute wf1 wf2 a. exact (Acc_union A R1 R2 commute (fun x _ => wf1 x) a (wf2 a)). Qed.
