(* Finite sums of reals, from an index [low] to an index [high]. The function [sigma] is a
   parameter: each theorem assumes that it agrees with [sigma_aux] on the terms [f]. *)

Require Omega.

Set Implicit Arguments.

Section Sigma.

Require Rbase.

Variable f : nat->R.

(* The sum of the [diff]+1 terms that start at [low]. *)
Fixpoint sigma_aux [low,high:nat; diff:nat] : R :=
  Cases diff of O => (f low) | (S p) => (Rplus (f low) (sigma_aux (S low) high p)) end.

Parameter sigma : nat->nat->R.

Hypothesis def_sigma :
  (low,high:nat) (le low high) -> (sigma low high)==(sigma_aux low high (minus high low)).

Lemma sigma_aux_inv :
  (diff,low,high,high2:nat) (sigma_aux low high diff)==(sigma_aux low high2 diff).
Proof.
  Intro diff; Elim diff; [Reflexivity | Intros p same low high high2].
  Simpl; Rewrite (same (S low) high high2); Reflexivity.
Qed.

Remark sigma_aux_split : (n,m,low,high:nat)
  (sigma_aux low high (S (plus n m))) ==
  (Rplus (sigma_aux low high n) (sigma_aux (S (plus low n)) high m)).
Proof.
  Intros n m; Elim n.
  Intros low high; Rewrite <- plus_n_O; Reflexivity.
  Intros p parts low high; Rewrite <- (plus_n_Sm low p).
  Transitivity (Rplus (f low) (sigma_aux (S low) high (S (plus p m)))); [Reflexivity | Idtac].
  Rewrite parts; Simpl; Ring.
Qed.

(* Cutting a sum in two *)

Theorem sigma_split : (low,high,k:nat)
  (le low k) -> (lt k high) -> ``(sigma low high)==(sigma low k)+(sigma (S k) high)``.
Proof.
  Intros low high k before after; Repeat (Rewrite def_sigma; [Idtac | Omega]).
  Replace (minus high low) with (S (plus (minus k low) (minus high (S k)))); [Idtac | Omega].
  Rewrite sigma_aux_split; Rewrite <- (le_plus_minus low k before).
  Rewrite (sigma_aux_inv (minus k low) low high k); Reflexivity.
Qed.

Theorem sigma_diff : (low,high,k:nat)
  (le low k) -> (lt k high) -> ``(sigma low high)-(sigma low k)==(sigma (S k) high)``.
Proof.
  Intros low high k before after; Rewrite (sigma_split before after); Ring.
Qed.

Theorem sigma_diff_neg : (low,high,k:nat)
  (le low k) -> (lt k high) -> ``(sigma low k)-(sigma low high)==-(sigma (S k) high)``.
Proof.
  Intros low high k before after; Rewrite (sigma_split before after); Ring.
Qed.

Theorem sigma_first :
  (low,high:nat) (lt low high) -> ``(sigma low high)==(f low)+(sigma (S low) high)``.
Proof.
  Intros low high order; Rewrite (sigma_split (le_n low) order).
  Rewrite (def_sigma (le_n low)); Rewrite <- minus_n_n; Reflexivity.
Qed.

Theorem sigma_last :
  (low,high:nat) (lt low high) -> ``(sigma low high)==(f high)+(sigma low (pred high))``.
Proof.
  Intros low high; Case high; [Intro absurd; Case (lt_n_O low absurd) | Intros k order].
  Rewrite (sigma_split (lt_n_Sm_le low k order) (lt_n_Sn k)).
  Rewrite (def_sigma (le_n (S k))); Rewrite <- minus_n_n; Simpl; Ring.
Qed.

Theorem sigma_eq_arg : (low:nat) (sigma low low)==(f low).
Proof.
  Intro low; Rewrite (def_sigma (le_n low)); Rewrite <- minus_n_n; Reflexivity.
Qed.

End Sigma.
