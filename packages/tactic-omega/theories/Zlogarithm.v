(* Logarithms in base two of positive numbers: rounded down, rounded up, and to the nearest. *)

Require ZArith.
Require Omega.
Require Zcomplements.
Require Zpower.

Section Log_pos.

(** * Rounding down and up *)

Fixpoint log_inf [p:positive] : Z :=
  Cases p of
  | xH => `0`
  | (xO q) => (Zs (log_inf q))
  | (xI q) => (Zs (log_inf q))
  end.

Fixpoint log_sup [p:positive] : Z :=
  Cases p of
  | xH => `0`
  | (xO n) => (Zs (log_sup n))
  | (xI n) => (Zs (Zs (log_inf n)))
  end.

Remark even_value : (p:positive)`(POS (xO p)) = 2*(POS p)`.
Proof.
  Trivial.
Qed.

Remark odd_value : (p:positive)`(POS (xI p)) = 2*(POS p)+1`.
Proof.
  Trivial.
Qed.

Theorem log_inf_correct : (x:positive)
  `0 <= (log_inf x)` /\ `(two_p (log_inf x)) <= (POS x) < (two_p (Zs (log_inf x)))`.
Proof.
  Induction x; Simpl.
  Intro p; Generalize (odd_value p) (two_p_S (log_inf p)) (two_p_S (Zs (log_inf p))); Omega.
  Intro p; Generalize (even_value p) (two_p_S (log_inf p)) (two_p_S (Zs (log_inf p))); Omega.
  Change `0 <= 0` /\ `1 <= 1 < 2`; Omega.
Qed.

Definition log_inf_correct1 := [p:positive](proj1 ? ? (log_inf_correct p)).

Definition log_inf_correct2 := [p:positive](proj2 ? ? (log_inf_correct p)).

Opaque log_inf_correct1 log_inf_correct2.

Lemma log_sup_correct1 : (p:positive)`0 <= (log_sup p)`.
Proof.
  Induction p; Simpl; Try (Intro q; Generalize (log_inf_correct1 q)); Omega.
Qed.

Remark exact_or_between : (p:positive)
  (POS p)=(two_p (log_inf p)) /\ (log_sup p)=(log_inf p)
  \/ `(two_p (log_inf p)) < (POS p)` /\ (log_sup p)=(Zs (log_inf p)).
Proof.
  Induction p; Simpl; Auto; Intro q;
    Generalize (odd_value q) (even_value q) (log_inf_correct q) (two_p_S (log_inf q)); Omega.
Qed.

Theorem log_sup_log_inf : (p:positive)
  either (POS p)=(two_p (log_inf p))
  and_then (POS p)=(two_p (log_sup p))
  or_else `(log_sup p)=(Zs (log_inf p))`.
Proof.
  Intro p; Unfold IF; Elim (exact_or_between p); Intros (H, E); Rewrite E; Omega.
Qed.

Theorem log_sup_correct2 : (x:positive)
  `(two_p (Zpred (log_sup x))) < (POS x) <= (two_p (log_sup x))`.
Proof.
  Intro x; Generalize (log_inf_correct x); Elim (exact_or_between x); Intros (H, E); Rewrite E.
  Generalize (two_p_pred (log_inf x)); Omega.
  Rewrite <- Zpred_Sn; Omega.
Qed.

Lemma log_inf_le_log_sup : (p:positive)`(log_inf p) <= (log_sup p)`.
Proof.
  Intro p; Generalize (exact_or_between p); Omega.
Qed.

Lemma log_sup_le_Slog_inf : (p:positive)`(log_sup p) <= (Zs (log_inf p))`.
Proof.
  Intro p; Generalize (exact_or_between p); Omega.
Qed.

(** * Rounding to the nearest power *)

Fixpoint log_near [x:positive] : Z :=
  Cases x of
  | xH => `0`
  | (xO xH) => `1`
  | (xI xH) => `2`
  | (xO y) => (Zs (log_near y))
  | (xI y) => (Zs (log_near y))
  end.

Remark log_near_even : (p:positive)(log_near (xO p))=(Zs (log_near p)).
Proof.
  Destruct p; Trivial.
Qed.

Remark log_near_odd : (p:positive)p=xH \/ (log_near (xI p))=(Zs (log_near p)).
Proof.
  Destruct p; Auto.
Qed.

Remark log_near_between : (p:positive)`(log_inf p) <= (log_near p) <= (log_sup p)`.
Proof.
  Induction p.
  Intros q IH; Generalize (log_sup_le_Slog_inf q); Elim (log_near_odd q); Intro E; Rewrite E;
    Simpl; Omega.
  Intros q IH; Rewrite log_near_even; Simpl; Omega.
  Simpl; Omega.
Qed.

Theorem log_near_correct1 : (p:positive)`0 <= (log_near p)`.
Proof.
  Intro p; Generalize (log_near_between p) (log_inf_correct1 p); Omega.
Qed.

Theorem log_near_correct2 : (p:positive)(log_near p)=(log_inf p) \/ (log_near p)=(log_sup p).
Proof.
  Intro p; Generalize (log_near_between p) (log_sup_le_Slog_inf p); Omega.
Qed.

End Log_pos.

(** * Digits, and exact powers *)

Section divers.

(* The position of the highest binary digit. *)
Definition N_digits :=
  [x:Z]Cases x of (POS p) => (log_inf p) | (NEG p) => (log_inf p) | ZERO => `0` end.

Lemma ZERO_le_N_digits : (x:Z)`0 <= (N_digits x)`.
Proof.
  Destruct x; [ Exact (Zle_n `0`) | Exact log_inf_correct1 | Exact log_inf_correct1 ].
Qed.

Lemma log_inf_shift_nat : (n:nat)(log_inf (shift_nat n xH))=(inject_nat n).
Proof.
  Induction n; Trivial; Intros k IH; Rewrite inj_S; Rewrite <- IH; Trivial.
Qed.

Lemma log_sup_shift_nat : (n:nat)(log_sup (shift_nat n xH))=(inject_nat n).
Proof.
  Induction n; Trivial; Intros k IH; Rewrite inj_S; Rewrite <- IH; Trivial.
Qed.

Fixpoint Is_power [p:positive] : Prop :=
  Cases p of
  | xH => True
  | (xO q) => (Is_power q)
  | (xI q) => False
  end.

Lemma Is_power_correct : (p:positive)(Is_power p) <-> (Ex [y:nat](p=(shift_nat y xH))).
Proof.
  Intro p; Split.
  Elim p; Simpl.
    Tauto.
    Intros q IH H; Elim (IH H); Intros y E; Exists (S y); Rewrite E; Trivial.
    Exists O; Trivial.
  Intros (y, E); Rewrite E; Elim y; Simpl; Trivial.
Qed.

Lemma Is_power_or : (p:positive)(Is_power p) \/ ~(Is_power p).
Proof.
  Induction p; Simpl; Tauto.
Qed.

End divers.
