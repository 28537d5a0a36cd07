(* Bantam also reads the language of Coq 7.2, and tells it from the text.
   Press Alt+↓ or Next to check one sentence, and Alt+↑ to step back. *)

(* 1. Logic. (A,B:Prop) reads: for all propositions A and B.
   Watch the goals change as you step through the proof. *)

Lemma and_swap : (A,B:Prop) A /\ B -> B /\ A.
Proof.
  Intros A B (a, b).
  Split.
  Exact b.
  Exact a.
Qed.

(* 2. Programs. A number is O, or the successor (S p) of a number. *)

Fixpoint double [n:nat] : nat :=
  Cases n of O => O | (S p) => (S (S (double p))) end.

Eval Compute in (double (S (S O))).

(* 3. Induction. Delete a tactic, and see what goes wrong. *)

Lemma double_plus : (n:nat) (double n)=(plus n n).
Proof.
  Induction n.
  Reflexivity.
  Intros p IH; Simpl.
  Rewrite IH.
  Rewrite plus_n_Sm.
  Reflexivity.
Qed.

(* 4. Automation. Require fetches a library the first time it is used.
   Omega decides linear arithmetic: here, that no double is odd. *)

Require Omega.

Theorem double_not_odd : (m,n:nat) ~(double m)=(S (double n)).
Proof.
  Intros m n.
  Do 2 Rewrite double_plus.
  Omega.
Qed.
