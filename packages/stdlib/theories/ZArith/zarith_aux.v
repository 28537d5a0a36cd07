(* The order on [Z], with successor, predecessor, subtraction, minimum and absolute value. *)

Require Arith.
Require Export fast_integer.

(* Three goals, each with one outcome of [(Zcompare com1 com2)] as a premise:
   [EGAL], [INFERIEUR], [SUPERIEUR]. *)
Meta Definition ElimCompare com1 com2 :=
  Elim (Dcompare (Zcompare com1 com2));
  [ Idtac | Intro hidden_auxiliary; Elim hidden_auxiliary; Clear hidden_auxiliary ].

(* Definitions *)

Definition Zlt := [x,y:Z](Zcompare x y) = INFERIEUR.

Definition Zgt := [x,y:Z](Zcompare x y) = SUPERIEUR.

Definition Zle := [x,y:Z]~(Zcompare x y) = SUPERIEUR.

Definition Zge := [x,y:Z]~(Zcompare x y) = INFERIEUR.

Definition absolu [x:Z] : nat :=
  Cases x of ZERO => O | (POS p) => (convert p) | (NEG p) => (convert p) end.

Definition Zabs [z:Z] : Z :=
  Cases z of ZERO => ZERO | (POS p) => (POS p) | (NEG p) => (POS p) end.

Lemma Zabs_eq : (x:Z) (Zle ZERO x) -> (Zabs x) = x.
Proof.
  Destruct x; Trivial.
  Intros p sign; Elim sign; Reflexivity.
Qed.

Definition inject_nat := [x:nat]Cases x of O => ZERO | (S y) => (POS (anti_convert y)) end.

Definition Zs := [x:Z](Zplus x (POS xH)).

Definition Zpred := [x:Z](Zplus x (NEG xH)).

(* Greater than *)

Theorem Zgt_Sn_n : (n:Z) (Zgt (Zs n) n).
Proof.
  Intro n; Unfold Zgt Zs; Pattern 2 n; Rewrite <- (Zero_right n).
  Rewrite Zcompare_Zplus_compatible; Reflexivity.
Qed.

Theorem Zle_gt_trans : (n,m,p:Z) (Zle m n) -> (Zgt m p) -> (Zgt n p).
Proof.
  Intros n m p below greater; ElimCompare m n; Intro order.
  Rewrite <- (proj1 ? ? (Zcompare_EGAL m n) order); Exact greater.
  Exact (Zcompare_trans_SUPERIEUR n m p (proj2 ? ? (Zcompare_ANTISYM n m) order) greater).
  Elim (below order).
Qed.

Theorem Zgt_le_trans : (n,m,p:Z) (Zgt n m) -> (Zle p m) -> (Zgt n p).
Proof.
  Intros n m p greater below; ElimCompare p m; Intro order.
  Rewrite (proj1 ? ? (Zcompare_EGAL p m) order); Exact greater.
  Exact (Zcompare_trans_SUPERIEUR n m p greater (proj2 ? ? (Zcompare_ANTISYM m p) order)).
  Elim (below order).
Qed.

Theorem Zle_S_gt : (n,m:Z) (Zle (Zs n) m) -> (Zgt m n).
Proof.
  Intros n m below; Exact (Zle_gt_trans m (Zs n) n below (Zgt_Sn_n n)).
Qed.

Theorem Zcompare_n_S : (n,m:Z) (Zcompare (Zs n) (Zs m)) = (Zcompare n m).
Proof.
  Intros; Unfold Zs; Rewrite (Zplus_sym n); Rewrite (Zplus_sym m); Apply Zcompare_Zplus_compatible.
Qed.

Theorem Zgt_n_S : (n,m:Z) (Zgt m n) -> (Zgt (Zs m) (Zs n)).
Proof.
  Unfold Zgt; Intros n m; Rewrite Zcompare_n_S; Trivial.
Qed.

Lemma Zle_not_gt : (n,m:Z) (Zle n m) -> ~(Zgt n m).
Proof.
  Intros n m below; Exact below.
Qed.

Lemma Zgt_antirefl : (n:Z) ~(Zgt n n).
Proof.
  Intro n; Unfold Zgt; Rewrite (proj2 ? ? (Zcompare_EGAL n n)); [Discriminate | Reflexivity].
Qed.

Lemma Zgt_not_sym : (n,m:Z) (Zgt n m) -> ~(Zgt m n).
Proof.
  Intros n m above below; Exact (Zgt_antirefl n (Zcompare_trans_SUPERIEUR n m n above below)).
Qed.

Lemma Zgt_not_le : (n,m:Z) (Zgt n m) -> ~(Zle n m).
Proof.
  Intros n m above below; Exact (below above).
Qed.

Lemma Zgt_trans : (n,m,p:Z) (Zgt n m) -> (Zgt m p) -> (Zgt n p).
Proof.
  Exact Zcompare_trans_SUPERIEUR.
Qed.

Lemma Zle_gt_S : (n,p:Z) (Zle n p) -> (Zgt (Zs p) n).
Proof.
  Intros n p; Exact (Zgt_le_trans (Zs p) p n (Zgt_Sn_n p)).
Qed.

Lemma Zgt_pred : (n,p:Z) (Zgt p (Zs n)) -> (Zgt (Zpred p) n).
Proof.
  Unfold Zgt; Intros n p; Rewrite <- (Zcompare_n_S (Zpred p)).
  Unfold 2 Zs; Unfold Zpred; Rewrite <- Zplus_assoc; Simpl; Rewrite Zero_right; Trivial.
Qed.

Lemma Zsimpl_gt_plus_l : (n,m,p:Z) (Zgt (Zplus p n) (Zplus p m)) -> (Zgt n m).
Proof.
  Unfold Zgt; Intros n m p; Rewrite Zcompare_Zplus_compatible; Trivial.
Qed.

Lemma Zsimpl_gt_plus_r : (n,m,p:Z) (Zgt (Zplus n p) (Zplus m p)) -> (Zgt n m).
Proof.
  Intros n m p; Rewrite (Zplus_sym n); Rewrite (Zplus_sym m); Apply Zsimpl_gt_plus_l.
Qed.

Lemma Zgt_reg_l : (n,m,p:Z) (Zgt n m) -> (Zgt (Zplus p n) (Zplus p m)).
Proof.
  Unfold Zgt; Intros n m p; Rewrite Zcompare_Zplus_compatible; Trivial.
Qed.

Lemma Zgt_reg_r : (n,m,p:Z) (Zgt n m) -> (Zgt (Zplus n p) (Zplus m p)).
Proof.
  Intros n m p; Rewrite (Zplus_sym n); Rewrite (Zplus_sym m); Apply Zgt_reg_l.
Qed.

Theorem Zcompare_et_un :
  (x,y:Z) (Zcompare x y) = SUPERIEUR <-> ~(Zcompare x (Zplus y (POS xH))) = INFERIEUR.
Proof.
  (* Subtract y everywhere: what is left compares x-y with 0 and with 1. *)
  Intros x y; Rewrite <- (Zcompare_Zplus_compatible x y (Zopp y)).
  Rewrite <- (Zcompare_Zplus_compatible x (Zplus y (POS xH)) (Zopp y)).
  Rewrite Zplus_assoc; Rewrite Zplus_inverse_l.
  Case (Zplus (Zopp y) x); [Idtac | Destruct p | Idtac]; Simpl; Split; Trivial;
    Intro order; Discriminate Orelse (Elim order; Reflexivity).
Qed.

Lemma Zgt_S_n : (n,p:Z) (Zgt (Zs p) (Zs n)) -> (Zgt p n).
Proof.
  Unfold Zgt; Intros n p; Rewrite Zcompare_n_S; Trivial.
Qed.

Lemma Zle_S_n : (n,m:Z) (Zle (Zs m) (Zs n)) -> (Zle m n).
Proof.
  Unfold Zle; Intros n m; Rewrite Zcompare_n_S; Trivial.
Qed.

Lemma Zgt_le_S : (n,p:Z) (Zgt p n) -> (Zle (Zs n) p).
Proof.
  Intros n p above below; Apply (proj1 ? ? (Zcompare_et_un p n) above).
  Exact (proj1 ? ? (Zcompare_ANTISYM (Zs n) p) below).
Qed.

Lemma Zgt_S_le : (n,p:Z) (Zgt (Zs p) n) -> (Zle n p).
Proof.
  Intros n p above; Apply Zle_S_n; Apply Zgt_le_S; Exact above.
Qed.

Theorem Zgt_S : (n,m:Z) (Zgt (Zs n) m) -> (Zgt n m) \/ (m = n).
Proof.
  Intros n m above; ElimCompare m n; Intro order.
  Right; Exact (proj1 ? ? (Zcompare_EGAL m n) order).
  Left; Exact (proj2 ? ? (Zcompare_ANTISYM n m) order).
  Elim (Zgt_S_le m n above order).
Qed.

Theorem Zgt_trans_S : (n,m,p:Z) (Zgt (Zs n) m) -> (Zgt m p) -> (Zgt n p).
Proof.
  Intros n m p above; Exact (Zle_gt_trans n m p (Zgt_S_le m n above)).
Qed.

(* Equations on successor *)

Theorem Zeq_S : (n,m:Z) n = m -> (Zs n) = (Zs m).
Proof.
  Exact (f_equal Z Z Zs).
Qed.

Theorem Zpred_Sn : (m:Z) m = (Zpred (Zs m)).
Proof.
  Intro m; Unfold Zpred Zs; Rewrite <- Zplus_assoc; Symmetry; Exact (Zero_right m).
Qed.

Theorem Zeq_add_S : (n,m:Z) (Zs n) = (Zs m) -> n = m.
Proof.
  Intros n m same; Rewrite (Zpred_Sn n); Rewrite same; Symmetry; Apply Zpred_Sn.
Qed.

Theorem Znot_eq_S : (n,m:Z) ~(n = m) -> ~((Zs n) = (Zs m)).
Proof.
  Intros n m differ same; Exact (differ (Zeq_add_S n m same)).
Qed.

Lemma Zsimpl_plus_l : (n,m,p:Z) (Zplus n m) = (Zplus n p) -> m = p.
Proof.
  Intros n m p same; Apply (proj1 ? ? (Zcompare_EGAL m p)).
  Rewrite <- (Zcompare_Zplus_compatible m p n); Exact (proj2 ? ? (Zcompare_EGAL ? ?) same).
Qed.

Theorem Zn_Sn : (n:Z) ~(n = (Zs n)).
Proof.
  Intros n same; Apply (Zgt_antirefl n); Pattern 1 n; Rewrite same; Apply Zgt_Sn_n.
Qed.

Lemma Zplus_n_O : (n:Z) n = (Zplus n ZERO).
Proof.
  Intro n; Symmetry; Apply Zero_right.
Qed.

Lemma Zplus_unit_left : (n,m:Z) (Zplus n ZERO) = m -> n = m.
Proof.
  Intros n m; Rewrite Zero_right; Trivial.
Qed.

Lemma Zplus_unit_right : (n,m:Z) n = (Zplus m ZERO) -> n = m.
Proof.
  Intros n m; Rewrite Zero_right; Trivial.
Qed.

Lemma Zplus_n_Sm : (n,m:Z) (Zs (Zplus n m)) = (Zplus n (Zs m)).
Proof.
  Intros; Unfold Zs; Symmetry; Apply Zplus_assoc.
Qed.

Lemma Zmult_n_O : (n:Z) ZERO = (Zmult n ZERO).
Proof.
  Intro n; Symmetry; Apply Zero_mult_right.
Qed.

Lemma Zmult_n_Sm : (n,m:Z) (Zplus (Zmult n m) n) = (Zmult n (Zs m)).
Proof.
  Intros; Unfold Zs; Rewrite Zmult_plus_distr_r.
  Rewrite (Zmult_sym n (POS xH)); Rewrite Zmult_one; Reflexivity.
Qed.

(* Less than or equal *)

Theorem Zle_n : (n:Z) (Zle n n).
Proof.
  Exact Zgt_antirefl.
Qed.

Theorem Zle_refl : (n,m:Z) n = m -> (Zle n m).
Proof.
  Intros n m same; Rewrite same; Apply Zle_n.
Qed.

Theorem Zle_trans : (n,m,p:Z) (Zle n m) -> (Zle m p) -> (Zle n p).
Proof.
  Intros n m p first second above; Exact (second (Zle_gt_trans m n p first above)).
Qed.

Theorem Zle_n_Sn : (n:Z) (Zle n (Zs n)).
Proof.
  Intro n; Exact (Zgt_not_sym ? ? (Zgt_Sn_n n)).
Qed.

Lemma Zle_n_S : (n,m:Z) (Zle m n) -> (Zle (Zs m) (Zs n)).
Proof.
  Unfold Zle; Intros n m; Rewrite Zcompare_n_S; Trivial.
Qed.

Hints Resolve Zle_n Zle_n_Sn Zle_trans Zle_n_S : zarith.
Hints Immediate Zle_refl : zarith.

Lemma Zs_pred : (n:Z) n = (Zs (Zpred n)).
Proof.
  Intro n; Unfold Zpred Zs; Rewrite <- Zplus_assoc; Exact (Zplus_n_O n).
Qed.

Hints Immediate Zs_pred : zarith.

Theorem Zle_pred_n : (n:Z) (Zle (Zpred n) n).
Proof.
  Intro n; Pattern 2 n; Rewrite (Zs_pred n); Apply Zle_n_Sn.
Qed.

Theorem Zle_trans_S : (n,m:Z) (Zle (Zs n) m) -> (Zle n m).
Proof.
  Intros n m; Exact (Zle_trans n (Zs n) m (Zle_n_Sn n)).
Qed.

Theorem Zle_Sn_n : (n:Z) ~(Zle (Zs n) n).
Proof.
  Intro n; Apply Zgt_not_le; Apply Zgt_Sn_n.
Qed.

Theorem Zle_antisym : (n,m:Z) (Zle n m) -> (Zle m n) -> n = m.
Proof.
  Intros n m below above; Elim (Zgt_S m n (Zle_gt_S n m below)); Trivial.
  Intro greater; Elim (above greater).
Qed.

(* Reading an inequality from right to left *)

Theorem Zgt_lt : (m,n:Z) (Zgt m n) -> (Zlt n m).
Proof.
  Intros m n; Exact (proj1 ? ? (Zcompare_ANTISYM m n)).
Qed.

Theorem Zlt_gt : (m,n:Z) (Zlt m n) -> (Zgt n m).
Proof.
  Intros m n; Exact (proj2 ? ? (Zcompare_ANTISYM n m)).
Qed.

Theorem Zge_le : (m,n:Z) (Zge m n) -> (Zle n m).
Proof.
  Intros m n above greater; Exact (above (Zgt_lt n m greater)).
Qed.

Theorem Zle_ge : (m,n:Z) (Zle m n) -> (Zge n m).
Proof.
  Intros m n below less; Exact (below (Zlt_gt n m less)).
Qed.

Theorem Zge_trans : (n,m,p:Z) (Zge n m) -> (Zge m p) -> (Zge n p).
Proof.
  Intros n m p first second; Apply Zle_ge; Apply Zle_trans with m; Apply Zge_le; Assumption.
Qed.

(* Less than *)

Theorem Zlt_n_Sn : (n:Z) (Zlt n (Zs n)).
Proof.
  Intro n; Apply Zgt_lt; Apply Zgt_Sn_n.
Qed.

Theorem Zlt_S : (n,m:Z) (Zlt n m) -> (Zlt n (Zs m)).
Proof.
  Intros n m less; Exact (Zgt_lt ? ? (Zgt_trans ? m n (Zgt_Sn_n m) (Zlt_gt n m less))).
Qed.

Theorem Zlt_n_S : (n,m:Z) (Zlt n m) -> (Zlt (Zs n) (Zs m)).
Proof.
  Unfold Zlt; Intros n m; Rewrite Zcompare_n_S; Trivial.
Qed.

Theorem Zlt_S_n : (n,m:Z) (Zlt (Zs n) (Zs m)) -> (Zlt n m).
Proof.
  Unfold Zlt; Intros n m; Rewrite Zcompare_n_S; Trivial.
Qed.

Theorem Zlt_n_n : (n:Z) ~(Zlt n n).
Proof.
  Intros n less; Exact (Zgt_antirefl n (Zlt_gt n n less)).
Qed.

Lemma Zlt_pred : (n,p:Z) (Zlt (Zs n) p) -> (Zlt n (Zpred p)).
Proof.
  Intros n p less; Apply Zlt_S_n; Rewrite <- Zs_pred; Exact less.
Qed.

Lemma Zlt_pred_n_n : (n:Z) (Zlt (Zpred n) n).
Proof.
  Intro n; Apply Zlt_S_n; Rewrite <- Zs_pred; Apply Zlt_n_Sn.
Qed.

Theorem Zlt_le_S : (n,p:Z) (Zlt n p) -> (Zle (Zs n) p).
Proof.
  Intros n p less; Apply Zgt_le_S; Apply Zlt_gt; Exact less.
Qed.

Theorem Zlt_n_Sm_le : (n,m:Z) (Zlt n (Zs m)) -> (Zle n m).
Proof.
  Intros n m less; Apply Zgt_S_le; Apply Zlt_gt; Exact less.
Qed.

Theorem Zle_lt_n_Sm : (n,m:Z) (Zle n m) -> (Zlt n (Zs m)).
Proof.
  Intros n m below; Apply Zgt_lt; Apply Zle_gt_S; Exact below.
Qed.

Theorem Zlt_le_weak : (n,m:Z) (Zlt n m) -> (Zle n m).
Proof.
  Intros n m less; Exact (Zgt_not_sym m n (Zlt_gt n m less)).
Qed.

Theorem Zlt_trans : (n,m,p:Z) (Zlt n m) -> (Zlt m p) -> (Zlt n p).
Proof.
  Intros n m p first second; Apply Zgt_lt; Apply Zgt_trans with m; Apply Zlt_gt; Assumption.
Qed.

Theorem Zlt_le_trans : (n,m,p:Z) (Zlt n m) -> (Zle m p) -> (Zlt n p).
Proof.
  Intros n m p less below; Exact (Zgt_lt p n (Zle_gt_trans p m n below (Zlt_gt n m less))).
Qed.

Theorem Zle_lt_trans : (n,m,p:Z) (Zle n m) -> (Zlt m p) -> (Zlt n p).
Proof.
  Intros n m p below less; Exact (Zgt_lt p n (Zgt_le_trans p m n (Zlt_gt m p less) below)).
Qed.

Theorem Zle_lt_or_eq : (n,m:Z) (Zle n m) -> (Zlt n m) \/ n = m.
Proof.
  Intros n m below; Elim (Zgt_S m n (Zle_gt_S n m below)); Auto.
  Left; Apply Zgt_lt; Assumption.
Qed.

Theorem Zle_or_lt : (n,m:Z) (Zle n m) \/ (Zlt m n).
Proof.
  Intros n m; Generalize (Zgt_lt n m); Unfold Zgt Zle.
  Case (Zcompare n m); Auto; Left; Discriminate.
Qed.

Theorem Zle_not_lt : (n,m:Z) (Zle n m) -> ~(Zlt m n).
Proof.
  Exact Zle_ge.
Qed.

Theorem Zlt_not_le : (n,m:Z) (Zlt n m) -> ~(Zle m n).
Proof.
  Intros n m less; Apply Zgt_not_le; Apply Zlt_gt; Exact less.
Qed.

Theorem Zlt_not_sym : (n,m:Z) (Zlt n m) -> ~(Zlt m n).
Proof.
  Intros n m less; Apply Zle_not_lt; Apply Zlt_le_weak; Exact less.
Qed.

Theorem Zle_le_S : (x,y:Z) (Zle x y) -> (Zle x (Zs y)).
Proof.
  Intros x y below; Exact (Zle_trans x y (Zs y) below (Zle_n_Sn y)).
Qed.

Hints Resolve Zle_le_S : zarith.

(* Minimum *)

Definition Zmin := [n,m:Z]Cases (Zcompare n m) of EGAL => n | INFERIEUR => n | SUPERIEUR => m end.

Lemma Zmin_SS : (n,m:Z) (Zs (Zmin n m)) = (Zmin (Zs n) (Zs m)).
Proof.
  Intros; Unfold Zmin; Rewrite Zcompare_n_S; Case (Zcompare n m); Reflexivity.
Qed.

Lemma Zle_min_l : (n,m:Z) (Zle (Zmin n m) n).
Proof.
  Intros; Unfold Zmin; ElimCompare n m; Intro order; Rewrite order; Try Apply Zle_n.
  Exact (Zgt_not_sym n m order).
Qed.

Lemma Zle_min_r : (n,m:Z) (Zle (Zmin n m) m).
Proof.
  Intros; Unfold Zmin; ElimCompare n m; Intro order; Rewrite order;
    Apply Zle_n Orelse (Red; Rewrite order; Discriminate).
Qed.

Lemma Zmin_case : (n,m:Z)(P:Z->Set) (P n) -> (P m) -> (P (Zmin n m)).
Proof.
  Intros; Unfold Zmin; Case (Zcompare n m); Assumption.
Qed.

Lemma Zmin_or : (n,m:Z) (Zmin n m) = n \/ (Zmin n m) = m.
Proof.
  Intros; Unfold Zmin; Case (Zcompare n m); Auto.
Qed.

Lemma Zmin_n_n : (n:Z) (Zmin n n) = n.
Proof.
  Intro n; Elim (Zmin_or n n); Trivial.
Qed.

(* Addition and the order *)

Lemma Zplus_assoc_l : (n,m,p:Z) (Zplus n (Zplus m p)) = (Zplus (Zplus n m) p).
Proof.
  Exact Zplus_assoc.
Qed.

Lemma Zplus_assoc_r : (n,m,p:Z) (Zplus (Zplus n m) p) = (Zplus n (Zplus m p)).
Proof.
  Intros; Symmetry; Apply Zplus_assoc.
Qed.

Lemma Zplus_permute : (n,m,p:Z) (Zplus n (Zplus m p)) = (Zplus m (Zplus n p)).
Proof.
  Intros; Do 2 Rewrite Zplus_assoc; Rewrite (Zplus_sym n m); Reflexivity.
Qed.

Lemma Zsimpl_le_plus_l : (p,n,m:Z) (Zle (Zplus p n) (Zplus p m)) -> (Zle n m).
Proof.
  Unfold Zle; Intros p n m; Rewrite Zcompare_Zplus_compatible; Trivial.
Qed.

Lemma Zsimpl_le_plus_r : (p,n,m:Z) (Zle (Zplus n p) (Zplus m p)) -> (Zle n m).
Proof.
  Intros p n m; Rewrite (Zplus_sym n); Rewrite (Zplus_sym m); Apply Zsimpl_le_plus_l.
Qed.

Lemma Zle_reg_l : (n,m,p:Z) (Zle n m) -> (Zle (Zplus p n) (Zplus p m)).
Proof.
  Unfold Zle; Intros n m p; Rewrite Zcompare_Zplus_compatible; Trivial.
Qed.

Lemma Zle_reg_r : (a,b,c:Z) (Zle a b) -> (Zle (Zplus a c) (Zplus b c)).
Proof.
  Intros a b c; Rewrite (Zplus_sym a); Rewrite (Zplus_sym b); Apply Zle_reg_l.
Qed.

Lemma Zle_plus_plus : (n,m,p,q:Z) (Zle n m) -> (Zle p q) -> (Zle (Zplus n p) (Zplus m q)).
Proof.
  Intros; Apply Zle_trans with (Zplus m p); [Apply Zle_reg_r | Apply Zle_reg_l]; Assumption.
Qed.

Lemma Zplus_Snm_nSm : (n,m:Z) (Zplus (Zs n) m) = (Zplus n (Zs m)).
Proof.
  Intros; Unfold Zs; Rewrite (Zplus_sym m); Apply Zplus_assoc_r.
Qed.

Lemma Zsimpl_lt_plus_l : (n,m,p:Z) (Zlt (Zplus p n) (Zplus p m)) -> (Zlt n m).
Proof.
  Unfold Zlt; Intros n m p; Rewrite Zcompare_Zplus_compatible; Trivial.
Qed.

Lemma Zsimpl_lt_plus_r : (n,m,p:Z) (Zlt (Zplus n p) (Zplus m p)) -> (Zlt n m).
Proof.
  Intros n m p; Rewrite (Zplus_sym n); Rewrite (Zplus_sym m); Apply Zsimpl_lt_plus_l.
Qed.

Lemma Zlt_reg_l : (n,m,p:Z) (Zlt n m) -> (Zlt (Zplus p n) (Zplus p m)).
Proof.
  Unfold Zlt; Intros n m p; Rewrite Zcompare_Zplus_compatible; Trivial.
Qed.

Lemma Zlt_reg_r : (n,m,p:Z) (Zlt n m) -> (Zlt (Zplus n p) (Zplus m p)).
Proof.
  Intros n m p; Rewrite (Zplus_sym n); Rewrite (Zplus_sym m); Apply Zlt_reg_l.
Qed.

Lemma Zlt_le_reg : (a,b,c,d:Z) (Zlt a b) -> (Zle c d) -> (Zlt (Zplus a c) (Zplus b d)).
Proof.
  Intros; Apply Zlt_le_trans with (Zplus b c); [Apply Zlt_reg_r | Apply Zle_reg_l]; Assumption.
Qed.

Lemma Zle_lt_reg : (a,b,c,d:Z) (Zle a b) -> (Zlt c d) -> (Zlt (Zplus a c) (Zplus b d)).
Proof.
  Intros; Apply Zle_lt_trans with (Zplus b c); [Apply Zle_reg_r | Apply Zlt_reg_l]; Assumption.
Qed.

(* Subtraction *)

Definition Zminus := [m,n:Z](Zplus m (Zopp n)).

Lemma Zminus_plus_simpl : (n,m,p:Z) (Zminus n m) = (Zminus (Zplus p n) (Zplus p m)).
Proof.
  Intros; Unfold Zminus; Rewrite Zopp_Zplus; Rewrite (Zplus_sym p n).
  Rewrite Zplus_assoc_r; Rewrite (Zplus_assoc p); Rewrite Zplus_inverse_r; Reflexivity.
Qed.

Lemma Zminus_n_O : (n:Z) n = (Zminus n ZERO).
Proof.
  Exact Zplus_n_O.
Qed.

Lemma Zminus_n_n : (n:Z) ZERO = (Zminus n n).
Proof.
  Intro n; Symmetry; Exact (Zplus_inverse_r n).
Qed.

Lemma Zplus_minus : (n,m,p:Z) n = (Zplus m p) -> p = (Zminus n m).
Proof.
  Intros n m p sum; Rewrite sum; Unfold Zminus.
  Rewrite Zplus_sym; Rewrite Zplus_assoc; Rewrite Zplus_inverse_l; Reflexivity.
Qed.

Lemma Zminus_plus : (n,m:Z) (Zminus (Zplus n m) n) = m.
Proof.
  Intros; Symmetry; Apply Zplus_minus; Reflexivity.
Qed.

Lemma Zle_plus_minus : (n,m:Z) (Zplus n (Zminus m n)) = m.
Proof.
  Intros; Unfold Zminus; Rewrite Zplus_permute; Rewrite Zplus_inverse_r; Apply Zero_right.
Qed.

Lemma Zminus_Sn_m : (n,m:Z) (Zs (Zminus n m)) = (Zminus (Zs n) m).
Proof.
  Intros; Unfold Zminus; Rewrite Zplus_Snm_nSm; Apply Zplus_n_Sm.
Qed.

Lemma Zlt_minus : (n,m:Z) (Zlt ZERO m) -> (Zlt (Zminus n m) n).
Proof.
  Intros n m sign; Apply Zsimpl_lt_plus_l with m; Rewrite Zle_plus_minus.
  Exact (Zlt_reg_r ZERO m n sign).
Qed.

Lemma Zlt_O_minus_lt : (n,m:Z) (Zlt ZERO (Zminus n m)) -> (Zlt m n).
Proof.
  Intros n m sign; Apply Zsimpl_lt_plus_r with (Zopp m); Rewrite Zplus_inverse_r; Exact sign.
Qed.

(* Multiplication *)

Lemma Zmult_plus_distr_l : (n,m,p:Z) (Zmult (Zplus n m) p) = (Zplus (Zmult n p) (Zmult m p)).
Proof.
  Intros; Rewrite Zmult_sym; Rewrite (Zmult_sym n); Rewrite (Zmult_sym m); Apply Zmult_plus_distr_r.
Qed.

Lemma Zmult_minus_distr : (n,m,p:Z) (Zmult (Zminus n m) p) = (Zminus (Zmult n p) (Zmult m p)).
Proof.
  Intros; Unfold Zminus; Rewrite <- Zopp_Zmult; Apply Zmult_plus_distr_l.
Qed.

Lemma Zmult_assoc_r : (n,m,p:Z) (Zmult (Zmult n m) p) = (Zmult n (Zmult m p)).
Proof.
  Intros; Symmetry; Apply Zmult_assoc.
Qed.

Lemma Zmult_assoc_l : (n,m,p:Z) (Zmult n (Zmult m p)) = (Zmult (Zmult n m) p).
Proof.
  Exact Zmult_assoc.
Qed.

Theorem Zmult_permute : (n,m,p:Z) (Zmult n (Zmult m p)) = (Zmult m (Zmult n p)).
Proof.
  Intros; Do 2 Rewrite Zmult_assoc; Rewrite (Zmult_sym n m); Reflexivity.
Qed.

Lemma Zmult_1_n : (n:Z) (Zmult (POS xH) n) = n.
Proof.
  Exact Zmult_one.
Qed.

Lemma Zmult_n_1 : (n:Z) (Zmult n (POS xH)) = n.
Proof.
  Intro n; Rewrite Zmult_sym; Apply Zmult_one.
Qed.

Lemma Zmult_Sm_n : (n,m:Z) (Zplus (Zmult n m) m) = (Zmult (Zs n) m).
Proof.
  Intros; Unfold Zs; Rewrite Zmult_plus_distr_l; Rewrite Zmult_one; Reflexivity.
Qed.

Definition Zmult_Zplus_distr := Zmult_plus_distr_r.

Definition Zmult_plus_distr := Zmult_plus_distr_l.
