(* How close two addresses are: the number of low bits on which they agree, which is infinite
   for equal addresses. Read as an exponent of 1/2, this number is an ultrametric distance. *)

Require Bool.
Require ZArith.
Require Arith.
Require Min.
Require Addr.

Section AddressDistance.

(* The number of zeros below the lowest one *)

Fixpoint ad_plength_1 [p:positive] : nat :=
  Cases p of
    xH => O
  | (xI _) => O
  | (xO p') => (S (ad_plength_1 p'))
  end.

Inductive natinf : Set :=
  infty : natinf
| ni : nat->natinf.

Definition ad_plength := [a:ad]Cases a of ad_z => infty | (ad_x p) => (ni (ad_plength_1 p)) end.

Remark low_zeros : (p:positive)(k:nat)(lt k (ad_plength_1 p))->(ad_bit_1 p k)=false.
Proof.
  Induction p; Simpl.
  Intros q _ k low; Case (lt_n_O ? low).
  Intros q IH [|k]; Auto with arith.
  Intros k low; Case (lt_n_O ? low).
Qed.

Remark lowest_one : (p:positive)(ad_bit_1 p (ad_plength_1 p))=true.
Proof.
  Induction p; Simpl; Trivial.
Qed.

Remark one_above : (p:positive)(n:nat)(ad_bit_1 p n)=true->(le (ad_plength_1 p) n).
Proof.
  Intros p n one; Case (le_or_lt (ad_plength_1 p) n); Trivial.
  Intro low; Case (eq_true_false_abs ? one (low_zeros p n low)).
Qed.

Remark zeros_below :
  (p:positive)(n:nat)((k:nat)(lt k n)->(ad_bit_1 p k)=false)->(le n (ad_plength_1 p)).
Proof.
  Intros p n zeros; Case (le_or_lt n (ad_plength_1 p)); Trivial.
  Intro low; Case (eq_true_false_abs ? (lowest_one p) (zeros ? low)).
Qed.

Lemma ad_plength_infty : (a:ad)(ad_plength a)=infty->a=ad_z.
Proof.
  Intros [|p] E; [Reflexivity | Discriminate E].
Qed.

Lemma ad_plength_zeros : (a:ad)(n:nat)(ad_plength a)=(ni n)->(k:nat)(lt k n)->(ad_bit a k)=false.
Proof.
  Intros [|p] n; Simpl; Trivial.
  Intro E; Injection E; Intro count; Rewrite <- count; Exact (low_zeros p).
Qed.

Lemma ad_plength_one : (a:ad)(n:nat)(ad_plength a)=(ni n)->(ad_bit a n)=true.
Proof.
  Intros [|p] n; Simpl; Intro E; [Discriminate E | Injection E].
  Intro count; Rewrite <- count; Apply lowest_one.
Qed.

Lemma ad_plength_first_one :
  (a:ad)(n:nat)((k:nat)(lt k n)->(ad_bit a k)=false)->(ad_bit a n)=true->(ad_plength a)=(ni n).
Proof.
  Intros [|p] n zeros one; [Discriminate one | Simpl].
  Rewrite (le_antisym ? ? (one_above p n one) (zeros_below p n zeros)); Reflexivity.
Qed.

(* Minimum and order on the natural numbers with infinity *)

Definition ni_min :=
  [d,d':natinf]
  Cases d of
    infty => d'
  | (ni n) => Cases d' of infty => d | (ni n') => (ni (min n n')) end
  end.

Lemma ni_min_idemp : (d:natinf)(ni_min d d)=d.
Proof.
  Intros [|n]; Simpl; Trivial.
  Rewrite (min_l n n (le_n n)); Reflexivity.
Qed.

Lemma ni_min_comm : (d,d':natinf)(ni_min d d')=(ni_min d' d).
Proof.
  Intros [|n] [|m]; Simpl; Trivial.
  Rewrite (min_sym n m); Reflexivity.
Qed.

Lemma ni_min_assoc : (d,d',d'':natinf)(ni_min (ni_min d d') d'')=(ni_min d (ni_min d' d'')).
Proof.
  Intros [|n] [|m] [|p]; Simpl; Trivial.
  Apply (f_equal ? ? ni); Generalize m p; Elim n; Trivial.
  Intros i IH [|j] [|k]; Simpl; Auto.
Qed.

Lemma ni_min_O_l : (d:natinf)(ni_min (ni O) d)=(ni O).
Proof.
  Intros [|n]; Reflexivity.
Qed.

Lemma ni_min_O_r : (d:natinf)(ni_min d (ni O))=(ni O).
Proof.
  Intro d; Rewrite ni_min_comm; Apply ni_min_O_l.
Qed.

Lemma ni_min_inf_l : (d:natinf)(ni_min infty d)=d.
Proof.
  Reflexivity.
Qed.

Lemma ni_min_inf_r : (d:natinf)(ni_min d infty)=d.
Proof.
  Intros [|n]; Reflexivity.
Qed.

Definition ni_le := [d,d':natinf](ni_min d d')=d.

Lemma ni_le_refl : (d:natinf)(ni_le d d).
Proof.
  Exact ni_min_idemp.
Qed.

Lemma ni_le_antisym : (d,d':natinf)(ni_le d d')->(ni_le d' d)->d=d'.
Proof.
  Unfold ni_le; Intros d d' below; Rewrite ni_min_comm; Rewrite below; Trivial.
Qed.

Lemma ni_le_trans : (d,d',d'':natinf)(ni_le d d')->(ni_le d' d'')->(ni_le d d'').
Proof.
  Unfold ni_le; Intros d d' d'' first second.
  Rewrite <- first; Rewrite ni_min_assoc; Rewrite second; Reflexivity.
Qed.

Lemma ni_le_min_1 : (d,d':natinf)(ni_le (ni_min d d') d).
Proof.
  Unfold ni_le; Intros d d'.
  Rewrite (ni_min_comm d d'); Rewrite ni_min_assoc; Rewrite ni_min_idemp; Reflexivity.
Qed.

Lemma ni_le_min_2 : (d,d':natinf)(ni_le (ni_min d d') d').
Proof.
  Intros d d'; Rewrite ni_min_comm; Apply ni_le_min_1.
Qed.

Lemma ni_min_case : (d,d':natinf)(ni_min d d')=d \/ (ni_min d d')=d'.
Proof.
  Intros [|n] [|m]; Simpl; Auto.
  Case (min_dec n m); Intro E; Rewrite E; Auto.
Qed.

Lemma ni_le_total : (d,d':natinf)(ni_le d d') \/ (ni_le d' d).
Proof.
  Unfold ni_le; Intros d d'; Rewrite (ni_min_comm d' d); Apply ni_min_case.
Qed.

Lemma ni_le_min_induc :
  (d,d',dm:natinf)
  (ni_le dm d)->(ni_le dm d')->((d'':natinf)(ni_le d'' d)->(ni_le d'' d')->(ni_le d'' dm))
  ->(ni_min d d')=dm.
Proof.
  Intros d d' dm below below' greatest; Apply ni_le_antisym.
  Apply greatest; [Apply ni_le_min_1 | Apply ni_le_min_2].
  Case (ni_min_case d d'); Intro E; Rewrite E; Assumption.
Qed.

Lemma le_ni_le : (m,n:nat)(le m n)->(ni_le (ni m) (ni n)).
Proof.
  Intros m n below; Exact (f_equal ? ? ni ? ? (min_l m n below)).
Qed.

Lemma ni_le_le : (m,n:nat)(ni_le (ni m) (ni n))->(le m n).
Proof.
  Unfold ni_le; Simpl; Intros m n E; Injection E; Intro least; Rewrite <- least; Apply le_min_r.
Qed.

Lemma ad_plength_lb :
  (a:ad)(n:nat)((k:nat)(lt k n)->(ad_bit a k)=false)->(ni_le (ni n) (ad_plength a)).
Proof.
  Intros [|p] n zeros; [Exact (ni_min_inf_r (ni n)) | Exact (le_ni_le ? ? (zeros_below p n zeros))].
Qed.

Lemma ad_plength_ub : (a:ad)(n:nat)(ad_bit a n)=true->(ni_le (ad_plength a) (ni n)).
Proof.
  Intros [|p] n one; [Discriminate one | Exact (le_ni_le ? ? (one_above p n one))].
Qed.

(* The distance *)

Definition ad_pdist := [a,a':ad](ad_plength (ad_xor a a')).

Lemma ad_pdist_eq_1 : (a:ad)(ad_pdist a a)=infty.
Proof.
  Intro a; Unfold ad_pdist; Rewrite ad_xor_nilpotent; Reflexivity.
Qed.

Lemma ad_pdist_eq_2 : (a,a':ad)(ad_pdist a a')=infty->a=a'.
Proof.
  Intros a a' E; Apply ad_xor_eq; Apply ad_plength_infty; Exact E.
Qed.

Lemma ad_pdist_comm : (a,a':ad)(ad_pdist a a')=(ad_pdist a' a).
Proof.
  Intros a a'; Unfold ad_pdist; Rewrite (ad_xor_comm a a'); Reflexivity.
Qed.

Lemma ad_plength_ultra_1 :
  (a,a':ad)
  (ni_le (ad_plength a) (ad_plength a'))->(ni_le (ad_plength a) (ad_plength (ad_xor a a'))).
Proof.
  Intros [|p]; Trivial.
  Intros [|q] below; [Exact (ni_le_refl (ad_plength (ad_x p))) | Idtac].
  Apply (ad_plength_lb (ad_xor (ad_x p) (ad_x q)) (ad_plength_1 p)); Intros k low.
  Rewrite ad_xor_semantics; Unfold adf_xor; Simpl; Rewrite (low_zeros p k low).
  Rewrite (low_zeros q k); Trivial.
  Apply lt_le_trans with (ad_plength_1 p); [Exact low | Apply ni_le_le; Exact below].
Qed.

Lemma ad_plength_ultra :
  (a,a':ad)(ni_le (ni_min (ad_plength a) (ad_plength a')) (ad_plength (ad_xor a a'))).
Proof.
  Intros a a'; Case (ni_le_total (ad_plength a) (ad_plength a')); Intro below.
  Rewrite below; Apply ad_plength_ultra_1; Exact below.
  Rewrite ni_min_comm; Rewrite ad_xor_comm; Rewrite below; Apply ad_plength_ultra_1; Exact below.
Qed.

Lemma ad_pdist_ultra :
  (a,a',a'':ad)(ni_le (ni_min (ad_pdist a a'') (ad_pdist a'' a')) (ad_pdist a a')).
Proof.
  Intros a b c; Unfold ad_pdist; Replace (ad_xor a b) with (ad_xor (ad_xor a c) (ad_xor c b)).
  Apply ad_plength_ultra.
  Rewrite ad_xor_assoc; Rewrite <- (ad_xor_assoc c c b); Rewrite ad_xor_nilpotent; Reflexivity.
Qed.

End AddressDistance.
