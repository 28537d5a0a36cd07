(* The laws of the integers that [lia] stands on, so they are proved without it.
   Nearly all follow by induction from what the successor does to a sum and to a product. *)

Require Import Coq.PArith.BinPosDef Coq.ZArith.BinIntDef.

Module IntegerNotations.
Infix "+" := Z.add : Z_scope.
Infix "-" := Z.sub : Z_scope.
Infix "*" := Z.mul : Z_scope.
Notation "- x" := (Z.opp x) : Z_scope.
Infix "<=" := Z.le : Z_scope.
Infix "<" := Z.lt : Z_scope.
Infix ">=" := Z.ge : Z_scope.
Infix ">" := Z.gt : Z_scope.
End IntegerNotations.

Import IntegerNotations.
Local Open Scope Z_scope.

(** * Positive numbers *)

Lemma positive_carry : forall p q, Pos.add_carry p q = Pos.succ (Pos.add p q).
Proof. induction p as [p IH | p IH |]; destruct q; simpl; rewrite ?IH; reflexivity. Qed.

Lemma positive_add_comm : forall p q, Pos.add p q = Pos.add q p.
Proof. induction p as [p IH | p IH |]; destruct q; simpl; rewrite ?positive_carry, ?IH; reflexivity. Qed.

Lemma positive_add_1 : forall p, Pos.add p xH = Pos.succ p.
Proof. destruct p; reflexivity. Qed.

Lemma positive_add_succ : forall p q, Pos.add (Pos.succ p) q = Pos.succ (Pos.add p q).
Proof.
  induction p as [p IH | p IH |]; destruct q as [q | q |]; simpl; rewrite ?positive_carry, ?IH; try reflexivity.
  all: destruct q; reflexivity.
Qed.

Lemma positive_add_diag : forall p, Pos.add p p = xO p.
Proof. induction p as [p IH | p IH |]; simpl; rewrite ?positive_carry, ?IH; reflexivity. Qed.

Lemma succ_pred_double : forall p, Pos.succ (Pos.pred_double p) = xO p.
Proof. induction p as [p IH | p IH |]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma pred_double_succ : forall p, Pos.pred_double (Pos.succ p) = xI p.
Proof. induction p as [p IH | p IH |]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma positive_induction :
  forall p (P : positive -> Prop), P xH -> (forall q, P q -> P (Pos.succ q)) -> P p.
Proof.
  induction p as [p IH | p IH |]; intros P one step; [apply (step (xO p)) | | exact one].
  all: apply (IH (fun q => P (xO q))); [exact (step _ one) | intros q H; exact (step _ (step _ H))].
Qed.

(** * Successors *)

Lemma succ_pos : forall p, Z.succ (Zpos p) = Zpos (Pos.succ p).
Proof. destruct p; reflexivity. Qed.

Lemma pred_neg : forall p, Z.pred (Zneg p) = Zneg (Pos.succ p).
Proof. destruct p; reflexivity. Qed.

Local Ltac by_last_digit z :=
  destruct z as [| [p | p |] | [p | p |]]; simpl; rewrite ?succ_pred_double, ?pred_double_succ; try reflexivity.

Lemma succ_pred : forall z, Z.succ (Z.pred z) = z.
Proof. intro z; by_last_digit z. rewrite positive_add_1, succ_pred_double; reflexivity. Qed.

Lemma pred_succ : forall z, Z.pred (Z.succ z) = z.
Proof. intro z; by_last_digit z. rewrite positive_add_1, succ_pred_double; reflexivity. Qed.

Lemma integer_induction : forall P : Z -> Prop,
  P 0 -> (forall z, P z -> P (Z.succ z)) -> (forall z, P z -> P (Z.pred z)) -> forall z, P z.
Proof.
  intros P zero up down [| p | p]; [exact zero | |].
  - apply (positive_induction p); [exact (up _ zero) | intros q H; rewrite <- succ_pos; auto].
  - apply (positive_induction p); [exact (down _ zero) | intros q H; rewrite <- pred_neg; auto].
Qed.

Lemma succ_of_double : forall z, Z.succ (Z.double z) = Z.succ_double z.
Proof. destruct z; reflexivity. Qed.

Lemma succ_of_succ_double : forall z, Z.succ (Z.succ_double z) = Z.double (Z.succ z).
Proof. intro z; by_last_digit z. Qed.

Lemma succ_of_pred_double : forall z, Z.succ (Z.pred_double z) = Z.double z.
Proof. intro z; by_last_digit z. Qed.

Lemma pred_double_of_succ : forall z, Z.pred_double (Z.succ z) = Z.succ_double z.
Proof. intro z; by_last_digit z. Qed.

Lemma pos_sub_succ : forall p q, Z.pos_sub (Pos.succ p) q = Z.succ (Z.pos_sub p q).
Proof.
  induction p as [p IH | p IH |]; destruct q as [q | q |]; simpl;
    rewrite ?IH, ?succ_of_double, ?succ_of_succ_double, ?succ_of_pred_double, ?pred_double_of_succ;
    rewrite ?positive_add_1, ?succ_pred_double, ?pred_double_succ; try reflexivity.
  all: destruct q; reflexivity.
Qed.

(** * Sums *)

Lemma add_0_r : forall x, x + 0 = x.
Proof. destruct x; reflexivity. Qed.

Lemma add_comm : forall x y, x + y = y + x.
Proof. destruct x, y; simpl; try reflexivity; rewrite positive_add_comm; reflexivity. Qed.

Lemma opp_involutive : forall x, - - x = x.
Proof. destruct x; reflexivity. Qed.

Lemma opp_pos_sub : forall p q, - Z.pos_sub p q = Z.pos_sub q p.
Proof.
  induction p as [p IH | p IH |]; destruct q as [q | q |]; simpl; try reflexivity.
  all: rewrite <- IH; destruct (Z.pos_sub p q); reflexivity.
Qed.

Lemma opp_add : forall x y, - (x + y) = - x + - y.
Proof. destruct x, y; simpl; try reflexivity; apply opp_pos_sub. Qed.

Lemma add_opp_diag : forall x, x + - x = 0.
Proof. destruct x as [| p | p]; simpl; trivial; induction p as [p IH | p IH |]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma add_succ_pos : forall p y, Zpos (Pos.succ p) + y = Z.succ (Zpos p + y).
Proof.
  intros p [| q | q].
  - symmetry; apply succ_pos.
  - simpl; rewrite positive_add_1, positive_add_succ; reflexivity.
  - apply pos_sub_succ.
Qed.

Lemma add_succ : forall x y, Z.succ x + y = Z.succ (x + y).
Proof.
  intros [| p | p] y; [apply (add_comm 1) | rewrite succ_pos; apply add_succ_pos |].
  apply (positive_induction p); [rewrite (add_comm (-1)); symmetry; apply succ_pred | intros q _].
  rewrite <- pred_neg at 1; rewrite succ_pred.
  rewrite <- (opp_involutive (Zneg (Pos.succ q) + y)), opp_add.
  change (- Zneg (Pos.succ q)) with (Zpos (Pos.succ q)); rewrite add_succ_pos.
  unfold Z.succ at 2; rewrite !opp_add, opp_involutive; symmetry; apply succ_pred.
Qed.

Lemma add_pred : forall x y, Z.pred x + y = Z.pred (x + y).
Proof. intros x y; rewrite <- (succ_pred x) at 2; rewrite add_succ, pred_succ; reflexivity. Qed.

Lemma add_assoc : forall x y z, x + (y + z) = x + y + z.
Proof.
  intros x y z; apply (fun a b c => integer_induction (fun x => x + (y + z) = x + y + z) a b c x).
  - reflexivity.
  - intros v IH; rewrite !add_succ, IH; reflexivity.
  - intros v IH; rewrite !add_pred, IH; reflexivity.
Qed.

Lemma add_permute : forall x y z, x + (y + z) = y + (x + z).
Proof. intros; rewrite !add_assoc, (add_comm x y); reflexivity. Qed.

Lemma add_shuffle : forall a b c d, a + b + (c + d) = a + c + (b + d).
Proof. intros; rewrite <- !add_assoc, (add_permute b); reflexivity. Qed.

(** * Products *)

Lemma mul_0_r : forall x, x * 0 = 0.
Proof. destruct x; reflexivity. Qed.

Lemma mul_1_l : forall x, 1 * x = x.
Proof. destruct x; reflexivity. Qed.

Lemma mul_opp_l : forall x y, - x * y = - (x * y).
Proof. destruct x, y; reflexivity. Qed.

Lemma positive_add_assoc : forall p q r, Pos.add p (Pos.add q r) = Pos.add (Pos.add p q) r.
Proof. intros p q r; pose proof (add_assoc (Zpos p) (Zpos q) (Zpos r)) as H; injection H; trivial. Qed.

Lemma positive_mul_succ : forall p q, Pos.mul (Pos.succ p) q = Pos.add q (Pos.mul p q).
Proof.
  induction p as [p IH | p IH |]; intro q; simpl; [| reflexivity | symmetry; apply positive_add_diag].
  rewrite IH, positive_add_assoc, positive_add_diag; reflexivity.
Qed.

Lemma mul_succ_pos : forall p y, Zpos (Pos.succ p) * y = y + Zpos p * y.
Proof. destruct y; simpl; rewrite ?positive_mul_succ; reflexivity. Qed.

Lemma mul_succ : forall x y, Z.succ x * y = y + x * y.
Proof.
  intros [| p | p] y; [destruct y; reflexivity | rewrite succ_pos; apply mul_succ_pos |].
  apply (positive_induction p); [| intros q _].
  - change (0 = y + - (1) * y); rewrite mul_opp_l, mul_1_l, add_opp_diag; reflexivity.
  - rewrite <- pred_neg at 1; rewrite succ_pred.
    change (- Zpos q * y = y + - Zpos (Pos.succ q) * y).
    rewrite !mul_opp_l, mul_succ_pos, opp_add, add_assoc, add_opp_diag; reflexivity.
Qed.

Lemma mul_pred : forall x y, Z.pred x * y = - y + x * y.
Proof.
  intros x y; rewrite <- (succ_pred x) at 2.
  rewrite mul_succ, add_permute, add_assoc, add_opp_diag; reflexivity.
Qed.

Lemma mul_add_distr_r : forall x y z, (x + y) * z = x * z + y * z.
Proof.
  intros x y z; apply (fun a b c => integer_induction (fun x => (x + y) * z = x * z + y * z) a b c x).
  - reflexivity.
  - intros v IH; rewrite add_succ, !mul_succ, IH; apply add_assoc.
  - intros v IH; rewrite add_pred, !mul_pred, IH; apply add_assoc.
Qed.

Lemma mul_add_distr_l : forall x y z, x * (y + z) = x * y + x * z.
Proof.
  intros x y z; apply (fun a b c => integer_induction (fun x => x * (y + z) = x * y + x * z) a b c x).
  - reflexivity.
  - intros v IH; rewrite !mul_succ, IH; apply add_shuffle.
  - intros v IH; rewrite !mul_pred, IH, opp_add; apply add_shuffle.
Qed.

Lemma positive_mul_1 : forall p, Pos.mul p xH = p.
Proof. induction p as [p IH | p IH |]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma mul_1_r : forall x, x * 1 = x.
Proof. destruct x; simpl; rewrite ?positive_mul_1; reflexivity. Qed.

Lemma mul_comm : forall x y, x * y = y * x.
Proof.
  intros x y; apply (fun a b c => integer_induction (fun x => x * y = y * x) a b c x).
  - rewrite mul_0_r; reflexivity.
  - intros v IH; rewrite mul_succ, IH; unfold Z.succ; rewrite mul_add_distr_l, mul_1_r; apply add_comm.
  - intros v IH; rewrite mul_pred, IH; unfold Z.pred; rewrite mul_add_distr_l, add_comm.
    destruct y; simpl; rewrite ?positive_mul_1; reflexivity.
Qed.

Lemma mul_assoc : forall x y z, x * (y * z) = x * y * z.
Proof.
  intros x y z; apply (fun a b c => integer_induction (fun x => x * (y * z) = x * y * z) a b c x).
  - reflexivity.
  - intros v IH; rewrite !mul_succ, mul_add_distr_r, IH; reflexivity.
  - intros v IH; rewrite !mul_pred, mul_add_distr_r, mul_opp_l, IH; reflexivity.
Qed.

Lemma mul_permute : forall x y z, x * (y * z) = y * (x * z).
Proof. intros; rewrite !mul_assoc, (mul_comm x y); reflexivity. Qed.

(** * Order *)

Lemma compare_pos_sub : forall p q r,
  Pos.compare_cont r p q = match Z.pos_sub p q with Z0 => r | Zpos _ => Gt | Zneg _ => Lt end.
Proof.
  induction p as [p IH | p IH |]; intros [q | q |] r; simpl; try reflexivity.
  all: rewrite IH; destruct (Z.pos_sub p q); reflexivity.
Qed.

Lemma compare_sub : forall x y, Z.compare x y = Z.compare 0 (y - x).
Proof.
  intros [| p | p] [| q | q]; try reflexivity; simpl; unfold Pos.compare; rewrite compare_pos_sub.
  - rewrite <- (opp_pos_sub p q); destruct (Z.pos_sub p q); reflexivity.
  - destruct (Z.pos_sub p q); reflexivity.
Qed.

Lemma opp_sub : forall x y, - (x - y) = y - x.
Proof. intros; unfold Z.sub; rewrite opp_add, opp_involutive; apply add_comm. Qed.

Lemma compare_antisym : forall x y, Z.compare y x = CompOpp (Z.compare x y).
Proof. intros x y; rewrite (compare_sub y x), (compare_sub x y), <- opp_sub; destruct (y - x); reflexivity. Qed.

Lemma compare_refl : forall x, Z.compare x x = Eq.
Proof. intro x; rewrite compare_sub; unfold Z.sub; rewrite add_opp_diag; reflexivity. Qed.

Lemma compare_eq : forall x y, Z.compare x y = Eq -> x = y.
Proof.
  intros x y; rewrite compare_sub; intro H.
  assert (E : y - x = 0) by (destruct (y - x); [reflexivity | discriminate H ..]).
  rewrite <- (add_0_r x), <- E; unfold Z.sub; rewrite add_permute, add_opp_diag; apply add_0_r.
Qed.

Lemma nonneg_add : forall x y, 0 <= x -> 0 <= y -> 0 <= x + y.
Proof. intros [| p | p] [| q | q] H K; trivial; [elim K | elim H ..]; reflexivity. Qed.

Lemma nonneg_mul : forall x y, 0 <= x -> 0 <= y -> 0 <= x * y.
Proof. intros [| p | p] [| q | q] H K; trivial; elim K; reflexivity. Qed.

Lemma nonneg_pred : forall x, 0 < x -> 0 <= Z.pred x.
Proof. intros [| [p | p |] | p] H; discriminate. Qed.

(** * Natural numbers among the integers *)

Lemma of_nat_succ : forall n, Z.of_nat (S n) = Z.succ (Z.of_nat n).
Proof. intros [| n]; [reflexivity | symmetry; apply succ_pos]. Qed.

Lemma of_nat_add : forall n m, Z.of_nat (n + m) = Z.of_nat n + Z.of_nat m.
Proof.
  induction n as [| n IH]; intro m; [reflexivity |].
  change (S n + m)%nat with (S (n + m)); rewrite !of_nat_succ, add_succ, IH; reflexivity.
Qed.

Lemma of_nat_mul : forall n m, Z.of_nat (n * m) = Z.of_nat n * Z.of_nat m.
Proof.
  induction n as [| n IH]; intro m; [reflexivity |].
  change (S n * m)%nat with (m + n * m)%nat; rewrite of_nat_add, of_nat_succ, mul_succ, IH; reflexivity.
Qed.

Lemma of_nat_compare : forall n m, Z.compare (Z.of_nat n) (Z.of_nat m) = Nat.compare n m.
Proof.
  induction n as [| n IH]; intros [| m]; try reflexivity.
  change (Nat.compare (S n) (S m)) with (Nat.compare n m); rewrite <- IH, !of_nat_succ.
  rewrite compare_sub, (compare_sub (Z.of_nat n)); unfold Z.succ, Z.sub.
  rewrite opp_add, add_shuffle, add_0_r; reflexivity.
Qed.

Lemma of_nat_le : forall n m, Z.of_nat n <= Z.of_nat m <-> (n <= m)%nat.
Proof.
  intros n m; unfold Z.le; rewrite of_nat_compare; revert m.
  induction n as [| n IH]; intros [| m]; simpl; split; intro H; try discriminate; try apply le_0_n.
  - elim H; reflexivity.
  - inversion H.
  - apply le_n_S, IH, H.
  - apply IH, le_S_n, H.
Qed.

Lemma of_nat_eq : forall n m, Z.of_nat n = Z.of_nat m <-> n = m.
Proof.
  intros n m; split; intro H; [| rewrite H; reflexivity].
  assert (E : Nat.compare n m = Eq) by (rewrite <- of_nat_compare, H; apply compare_refl).
  clear H; revert m E; induction n as [| n IH]; intros [| m] E; try discriminate E; [reflexivity |].
  rewrite (IH m E); reflexivity.
Qed.
