(* Welcome to Bantam, a proof assistant for the language of Coq.
   Press Alt+↓ or Next to check one sentence, and Alt+↑ to step back. *)

(* 1. Logic. Watch the goals change as you step through the proof. *)

Lemma and_swap : forall A B : Prop, A /\ B -> B /\ A.
Proof.
  intros A B [a b].
  split.
  - exact b.
  - exact a.
Qed.

(* 2. Programs. A number is 0, or the successor S p of a number. *)

Fixpoint double (n : nat) : nat :=
  match n with
  | 0 => 0
  | S p => S (S (double p))
  end.

Compute double 21.

(* 3. Induction. Delete a tactic, and see what goes wrong. *)

Lemma double_plus : forall n, double n = n + n.
Proof.
  induction n as [| p IH].
  - reflexivity.
  - simpl.
    rewrite IH.
    rewrite plus_n_Sm.
    reflexivity.
Qed.

(* 4. Automation. Require fetches a library the first time it is used.
   lia decides linear arithmetic: here, that no double is odd. *)

Require Import Lia.

Theorem double_not_odd : forall m n, double m <> S (double n).
Proof.
  intros m n.
  rewrite !double_plus.
  lia.
Qed.
