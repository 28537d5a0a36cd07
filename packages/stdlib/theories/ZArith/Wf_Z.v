(* Induction on the non-negative integers, which are the image of [nat] under [inject_nat]. *)

Require fast_integer.
Require zarith_aux.
Require auxiliary.
Require Zsyntax.

(* Every non-negative integer comes from a natural number *)

Lemma inject_nat_complete : (x:Z) `0 <= x` -> (EX n:nat | x = (inject_nat n)).
Proof.
  Destruct x.
  Exists O; Reflexivity.
  Intros p _; Exists (convert p); Elim (ZL4 p); Intros n size; Rewrite size; Simpl.
  Rewrite (convert_intro (anti_convert n) p); [Reflexivity | Rewrite size; Apply bij1].
  Intros p sign; Elim sign; Reflexivity.
Qed.

Lemma ZL4_inf : (y:positive) {h:nat | (convert y) = (S h)}.
Proof.
  Intro y; Exists (pred (convert y)); Exact (S_pred ? O (compare_convert_O y)).
Qed.

Lemma inject_nat_complete_inf : (x:Z) `0 <= x` -> {n:nat | (x = (inject_nat n))}.
Proof.
  Intros x sign; Exists (absolu x); Elim (inject_nat_complete x sign); Intros n image.
  Rewrite image; Case n; Trivial.
  Intro m; Unfold 3 inject_nat; Unfold absolu; Rewrite bij1; Reflexivity.
Qed.

Lemma inject_nat_prop : (P:Z->Prop) ((n:nat) (P (inject_nat n))) -> (x:Z) `0 <= x` -> (P x).
Proof.
  Intros P natural x sign; Elim (inject_nat_complete x sign); Intros n image.
  Rewrite image; Apply natural.
Qed.

Lemma ZERO_le_inj : (n:nat) `0 <= (inject_nat n)`.
Proof.
  Intro n; Exact (inj_le O n (le_O_n n)).
Qed.

(* Ordinary and strong induction *)

Lemma natlike_ind :
  (P:Z->Prop) (P `0`) -> ((x:Z) (`0 <= x` -> (P x) -> (P (Zs x)))) -> (x:Z) `0 <= x` -> (P x).
Proof.
  Intros P zero step; Apply (inject_nat_prop P); Induction n; Trivial.
  Intros m below; Rewrite inj_S; Exact (step ? (ZERO_le_inj m) below).
Qed.

Lemma Z_lt_induction :
  (P:Z->Prop) ((x:Z) ((y:Z) `0 <= y < x` -> (P y)) -> (P x)) -> (x:Z) `0 <= x` -> (P x).
Proof.
  Intros P step x sign; Apply step; Pattern x; Apply natlike_ind; Trivial.
  Intros y (above, less); Elim (Zle_not_lt ? ? above less).
  Intros bound _ below y (above, less); Apply step; Intros z (z_sign, smaller).
  Apply below; Split; [Exact z_sign | Exact (Zlt_le_trans ? ? ? smaller (Zlt_n_Sm_le ? ? less))].
Qed.
