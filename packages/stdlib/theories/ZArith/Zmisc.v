(* Boolean comparisons, iteration, parity and halving on [Z]. *)

Require fast_integer.
Require zarith_aux.
Require auxiliary.
Require Zsyntax.
Require Bool.

(* Gives a name to a subterm of the goal. *)
Lemma rename : (A:Set)(P:A->Prop)(x:A) ((y:A) (x = y) -> (P y)) -> (P x).
Proof.
  Auto.
Qed.

(* Binary digits *)

(* [entier_of_Z] drops the sign. *)
Definition entier_of_Z := [z:Z]Case z of Nul Pos Pos end.

Definition Z_of_entier := [x:entier]Case x of ZERO POS end.

Lemma POS_xI : (p:positive) (POS (xI p)) = `2*(POS p) + 1`.
Proof.
  Reflexivity.
Qed.

Lemma POS_xO : (p:positive) (POS (xO p)) = `2*(POS p)`.
Proof.
  Reflexivity.
Qed.

Lemma NEG_xI : (p:positive) (NEG (xI p)) = `2*(NEG p) - 1`.
Proof.
  Reflexivity.
Qed.

Lemma NEG_xO : (p:positive) (NEG (xO p)) = `2*(NEG p)`.
Proof.
  Reflexivity.
Qed.

Lemma POS_add : (p,p':positive) `(POS (add p p')) = (POS p)+(POS p')`.
Proof.
  Reflexivity.
Qed.

Lemma NEG_add : (p,p':positive) `(NEG (add p p')) = (NEG p)+(NEG p')`.
Proof.
  Reflexivity.
Qed.

(* Comparisons as booleans. The branches are for equal, less and greater. *)

Definition Zle_bool := [x,y:Z]Case `x ?= y` of true true false end.

Definition Zge_bool := [x,y:Z]Case `x ?= y` of true false true end.

Definition Zlt_bool := [x,y:Z]Case `x ?= y` of false true false end.

Definition Zgt_bool := [x,y:Z]Case `x ?= y` of false false true end.

Definition Zeq_bool := [x,y:Z]Cases `x ?= y` of EGAL => true | _ => false end.

Definition Zneq_bool := [x,y:Z]Cases `x ?= y` of EGAL => false | _ => true end.

(* Applying a function n times *)

Fixpoint iter_nat [n:nat] : (A:Set)(f:A->A)A->A :=
  [A:Set][f:A->A][x:A]Cases n of O => x | (S n') => (f (iter_nat n' A f x)) end.

Fixpoint iter_pos [n:positive] : (A:Set)(f:A->A)A->A :=
  [A:Set][f:A->A][x:A]Cases n of
    xH => (f x)
  | (xO n') => (iter_pos n' A f (iter_pos n' A f x))
  | (xI n') => (f (iter_pos n' A f (iter_pos n' A f x)))
  end.

(* A negative count is taken as zero. *)
Definition iter :=
  [n:Z][A:Set][f:A->A][x:A]Cases n of ZERO => x | (POS p) => (iter_pos p A f x) | (NEG p) => x end.

Theorem iter_nat_plus :
  (n,m:nat)(A:Set)(f:A->A)(x:A) (iter_nat (plus n m) A f x) = (iter_nat n A f (iter_nat m A f x)).
Proof.
  Induction n; Simpl; Intros; Try Rewrite H; Reflexivity.
Qed.

Theorem iter_convert :
  (n:positive)(A:Set)(f:A->A)(x:A) (iter_pos n A f x) = (iter_nat (convert n) A f x).
Proof.
  Induction n; Trivial; Intros p step A f x; Unfold convert; Simpl;
    Rewrite ZL6; Rewrite iter_nat_plus; Do 2 Rewrite step; Reflexivity.
Qed.

Theorem iter_pos_add :
  (n,m:positive)(A:Set)(f:A->A)(x:A)
  (iter_pos (add n m) A f x) = (iter_pos n A f (iter_pos m A f x)).
Proof.
  Intros; Repeat Rewrite iter_convert; Rewrite convert_add; Apply iter_nat_plus.
Qed.

Theorem iter_nat_invariant :
  (n:nat)(A:Set)(f:A->A)(Inv:A->Prop)
  ((x:A) (Inv x) -> (Inv (f x))) -> (x:A) (Inv x) -> (Inv (iter_nat n A f x)).
Proof.
  Intros n A f Inv step x start; Elim n; Simpl; Auto.
Qed.

Theorem iter_pos_invariant :
  (n:positive)(A:Set)(f:A->A)(Inv:A->Prop)
  ((x:A) (Inv x) -> (Inv (f x))) -> (x:A) (Inv x) -> (Inv (iter_pos n A f x)).
Proof.
  Intros; Rewrite iter_convert; Apply iter_nat_invariant; Assumption.
Qed.

(* Signs *)

Lemma ZERO_le_POS : (p:positive) `0 <= (POS p)`.
Proof.
  Intro p; Red; Simpl; Discriminate.
Qed.

Lemma POS_gt_ZERO : (p:positive) `(POS p) > 0`.
Proof.
  Intro p; Red; Reflexivity.
Qed.

Lemma Zlt_ZERO_pred_le_ZERO : (x:Z) `0 < x` -> `0 <= (Zpred x)`.
Proof.
  Intros x sign; Apply Zlt_n_Sm_le; Rewrite <- Zs_pred; Exact sign.
Qed.

(* Parity *)

Definition Zeven :=
  [z:Z]Cases z of ZERO => True | (POS (xO _)) => True | (NEG (xO _)) => True | _ => False end.

Definition Zodd :=
  [z:Z]Cases z of
    (POS xH) => True
  | (NEG xH) => True
  | (POS (xI _)) => True
  | (NEG (xI _)) => True
  | _ => False
  end.

Definition Zeven_bool :=
  [z:Z]Cases z of ZERO => true | (POS (xO _)) => true | (NEG (xO _)) => true | _ => false end.

Definition Zodd_bool :=
  [z:Z]Cases z of ZERO => false | (POS (xO _)) => false | (NEG (xO _)) => false | _ => true end.

Section parity.

Tactic Definition ByLastDigit := Destruct z; Try Destruct p; Unfold not; Simpl; Auto.

Lemma Zeven_odd_dec : (z:Z) {(Zeven z)}+{(Zodd z)}.
Proof.
  ByLastDigit.
Qed.

Lemma Zeven_dec : (z:Z) {(Zeven z)}+{~(Zeven z)}.
Proof.
  ByLastDigit.
Qed.

Lemma Zodd_dec : (z:Z) {(Zodd z)}+{~(Zodd z)}.
Proof.
  ByLastDigit.
Qed.

Lemma Zeven_not_Zodd : (z:Z) (Zeven z) -> ~(Zodd z).
Proof.
  ByLastDigit.
Qed.

Lemma Zodd_not_Zeven : (z:Z) (Zodd z) -> ~(Zeven z).
Proof.
  ByLastDigit.
Qed.

End parity.

(* Halving, rounded towards zero *)

Definition Zdiv2_pos := [z:positive]Cases z of xH => xH | (xO p) => p | (xI p) => p end.

Definition Zdiv2 :=
  [z:Z]Cases z of
    ZERO => ZERO
  | (POS xH) => ZERO
  | (POS p) => (POS (Zdiv2_pos p))
  | (NEG xH) => ZERO
  | (NEG p) => (NEG (Zdiv2_pos p))
  end.

Lemma Zeven_div2 : (x:Z) (Zeven x) -> `x = 2*(Zdiv2 x)`.
Proof.
  Destruct x; Try Destruct p; Simpl; Intros; Reflexivity Orelse Contradiction.
Qed.

Lemma Zodd_div2 : (x:Z) `x >= 0` -> (Zodd x) -> `x = 2*(Zdiv2 x)+1`.
Proof.
  Destruct x.
  Intros _ odd; Elim odd.
  Destruct p; Simpl; Intros; Reflexivity Orelse Contradiction.
  Intros p sign; Elim sign; Reflexivity.
Qed.

Lemma Z_modulo_2 : (x:Z) `x >= 0` -> {y:Z | `x = 2*y`}+{y:Z | `x = 2*y+1`}.
Proof.
  Intros x sign; Elim (Zeven_odd_dec x); Intro parity; [Left | Right]; Exists (Zdiv2 x).
  Exact (Zeven_div2 x parity).
  Exact (Zodd_div2 x sign parity).
Qed.

Lemma Zminus_Zplus_compatible : (x,y,n:Z) `(x+n) - (y+n) = x - y`.
Proof.
  Intros; Rewrite (Zplus_sym x); Rewrite (Zplus_sym y); Symmetry; Apply Zminus_plus_simpl.
Qed.

(* Reasoning by cases on a comparison *)

Theorem Zcompare_egal_dec :
  (x1,y1,x2,y2:Z)
  (`x1 < y1` -> `x2 < y2`) -> (`x1 ?= y1` = EGAL -> `x2 ?= y2` = EGAL) -> (`x1 > y1` -> `x2 > y2`)
  -> `x1 ?= y1` = `x2 ?= y2`.
Proof.
  Unfold Zlt Zgt; Intros x1 y1 x2 y2; Case `x1 ?= y1`; Intros; Symmetry; Auto.
Qed.

Theorem Zcompare_elim :
  (c1,c2,c3:Prop)(x,y:Z)
  ((x = y) -> c1) -> (`x < y` -> c2) -> (`x > y` -> c3) -> Case `x ?= y` of c1 c2 c3 end.
Proof.
  Unfold Zlt Zgt; Intros c1 c2 c3 x y; Elim (Zcompare_EGAL x y); Case `x ?= y`; Auto.
Qed.

Lemma Zcompare_x_x : (x:Z) `x ?= x` = EGAL.
Proof.
  Intro x; Exact (proj2 ? ? (Zcompare_EGAL x x) (refl_equal Z x)).
Qed.

Lemma Zlt_not_eq : (x,y:Z) `x < y` -> ~x = y.
Proof.
  Intros x y less same; Rewrite same in less; Exact (Zlt_n_n y less).
Qed.

Lemma Zcompare_eq_case : (c1,c2,c3:Prop)(x,y:Z) c1 -> x = y -> (Case `x ?= y` of c1 c2 c3 end).
Proof.
  Intros c1 c2 c3 x y holds same; Rewrite same; Rewrite Zcompare_x_x; Exact holds.
Qed.

Lemma Zle_Zcompare : (x,y:Z) `x <= y` -> Case `x ?= y` of True True False end.
Proof.
  Unfold Zle not; Intros x y; Case `x ?= y`; Auto.
Qed.

Lemma Zlt_Zcompare : (x,y:Z) `x < y` -> Case `x ?= y` of False True False end.
Proof.
  Unfold Zlt; Intros x y order; Rewrite order; Exact I.
Qed.

Lemma Zge_Zcompare : (x,y:Z) `x >= y` -> Case `x ?= y` of True False True end.
Proof.
  Unfold Zge not; Intros x y; Case `x ?= y`; Auto.
Qed.

Lemma Zgt_Zcompare : (x,y:Z) `x > y` -> Case `x ?= y` of False False True end.
Proof.
  Unfold Zgt; Intros x y order; Rewrite order; Exact I.
Qed.

Lemma Zmin_plus : (x,y,n:Z) `(Zmin (x+n)(y+n)) = (Zmin x y)+n`.
Proof.
  Intros; Unfold Zmin; Rewrite (Zplus_sym x); Rewrite (Zplus_sym y).
  Rewrite Zcompare_Zplus_compatible; Case `x ?= y`; Apply Zplus_sym.
Qed.

Lemma absolu_lt : (x,y:Z) `0 <= x < y` -> (lt (absolu x) (absolu y)).
Proof.
  Unfold Zle Zlt; Destruct x; Destruct y; Simpl; Intros; Elim H; Intros sign less;
    Try Discriminate less; Try (Elim sign; Reflexivity).
  Apply compare_convert_O.
  Apply compare_convert_INFERIEUR; Exact less.
Qed.

(* [Zle_bool] decides the order *)

Lemma Zle_bool_imp_le : (x,y:Z) (Zle_bool x y) = true -> (Zle x y).
Proof.
  Unfold Zle_bool Zle; Intros x y; Case `x ?= y`; Intros; Discriminate.
Qed.

Lemma Zle_imp_le_bool : (x,y:Z) (Zle x y) -> (Zle_bool x y) = true.
Proof.
  Unfold Zle_bool Zle; Intros x y; Case `x ?= y`; Trivial.
  Intro differ; Elim differ; Reflexivity.
Qed.

Lemma Zle_bool_refl : (x:Z) (Zle_bool x x) = true.
Proof.
  Intro x; Apply Zle_imp_le_bool; Apply Zle_n.
Qed.

Lemma Zle_bool_antisym : (x,y:Z) (Zle_bool x y) = true -> (Zle_bool y x) = true -> x = y.
Proof.
  Intros; Apply Zle_antisym; Apply Zle_bool_imp_le; Assumption.
Qed.

Lemma Zle_bool_trans :
  (x,y,z:Z) (Zle_bool x y) = true -> (Zle_bool y z) = true -> (Zle_bool x z) = true.
Proof.
  Intros; Apply Zle_imp_le_bool; Apply Zle_trans with y; Apply Zle_bool_imp_le; Assumption.
Qed.

Lemma Zle_bool_total : (x,y:Z) {(Zle_bool x y) = true}+{(Zle_bool y x) = true}.
Proof.
  Intros x y; Generalize (Zgt_lt x y); Unfold Zle_bool Zgt Zlt; Case `x ?= y`; Auto.
  Intro reversed; Rewrite reversed; Auto.
Qed.

Lemma Zle_bool_plus_mono :
  (x,y,z,t:Z)
  (Zle_bool x y) = true -> (Zle_bool z t) = true -> (Zle_bool (Zplus x z) (Zplus y t)) = true.
Proof.
  Intros; Apply Zle_imp_le_bool; Apply Zle_plus_plus; Apply Zle_bool_imp_le; Assumption.
Qed.

Lemma Zone_pos : (Zle_bool `1` `0`) = false.
Proof.
  Reflexivity.
Qed.

Lemma Zone_min_pos : (x:Z) (Zle_bool x `0`) = false -> (Zle_bool `1` x) = true.
Proof.
  Destruct x; Try (Intros; Discriminate).
  Destruct p; Reflexivity.
Qed.

Lemma Zle_is_le_bool : (x,y:Z) (Zle x y) <-> (Zle_bool x y) = true.
Proof.
  Split; [Apply Zle_imp_le_bool | Apply Zle_bool_imp_le].
Qed.

Lemma Zge_is_le_bool : (x,y:Z) (Zge x y) <-> (Zle_bool y x) = true.
Proof.
  Split; Intro order.
  Apply Zle_imp_le_bool; Apply Zge_le; Exact order.
  Apply Zle_ge; Apply Zle_bool_imp_le; Exact order.
Qed.

Lemma Zlt_is_le_bool : (x,y:Z) (Zlt x y) <-> (Zle_bool x `y-1`) = true.
Proof.
  Split; Intro order.
  Apply (Zle_imp_le_bool x (Zpred y)); Apply Zlt_n_Sm_le; Rewrite <- Zs_pred; Exact order.
  Rewrite (Zs_pred y); Apply Zle_lt_n_Sm; Apply Zle_bool_imp_le; Exact order.
Qed.

Lemma Zgt_is_le_bool : (x,y:Z) (Zgt x y) <-> (Zle_bool y `x-1`) = true.
Proof.
  Intros x y; Elim (Zlt_is_le_bool y x); Generalize (Zgt_lt x y) (Zlt_gt y x); Split; Auto.
Qed.

(* Moving a term to the other side *)

Lemma Zle_plus_swap : (x,y,z:Z) `x+z <= y` <-> `x <= y-z`.
Proof.
  Intros; Unfold Zle; Rewrite <- (Zcompare_Zplus_compatible x `y-z` z).
  Rewrite Zle_plus_minus; Rewrite Zplus_sym; Split; Trivial.
Qed.

Lemma Zge_iff_le : (x,y:Z) `x >= y` <-> `y <= x`.
Proof.
  Split; [Apply Zge_le | Apply Zle_ge].
Qed.

Lemma Zlt_plus_swap : (x,y,z:Z) `x+z < y` <-> `x < y-z`.
Proof.
  Intros; Unfold Zlt; Rewrite <- (Zcompare_Zplus_compatible x `y-z` z).
  Rewrite Zle_plus_minus; Rewrite Zplus_sym; Split; Trivial.
Qed.

Lemma Zgt_iff_lt : (x,y:Z) `x > y` <-> `y < x`.
Proof.
  Exact Zcompare_ANTISYM.
Qed.

Lemma Zeq_plus_swap : (x,y,z:Z) `x+z = y` <-> `x = y-z`.
Proof.
  Intros; Rewrite Zplus_sym; Split; Intro same.
  Apply Zplus_minus; Symmetry; Exact same.
  Rewrite same; Apply Zle_plus_minus.
Qed.
