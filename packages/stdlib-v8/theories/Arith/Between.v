(* Predicates that hold throughout an interval, or somewhere in it. *)

Require Import Coq.Arith.PeanoNat Coq.micromega.Arithmetic.

(** * Intervals *)

Definition in_int (p q r : nat) := p <= r /\ r < q.

Lemma in_int_intro (p q r : nat) : p <= r -> r < q -> in_int p q r.
Proof. unfold in_int. lia. Qed.

Lemma in_int_lt (p q r : nat) : in_int p q r -> p < q.
Proof. unfold in_int. lia. Qed.

Lemma in_int_p_Sq (p q r : nat) : in_int p (S q) r -> in_int p q r \/ r = q.
Proof. unfold in_int. lia. Qed.

Lemma in_int_S (p q r : nat) : in_int p q r -> in_int p (S q) r.
Proof. unfold in_int. lia. Qed.

Lemma in_int_Sp_q (p q r : nat) : in_int (S p) q r -> in_int p q r.
Proof. unfold in_int. lia. Qed.

(** * Everywhere *)

Inductive between (P : nat -> Prop) (k : nat) : nat -> Prop :=
  | bet_emp : between P k k
  | bet_S : forall l, between P k l -> P l -> between P k (S l).

Lemma bet_eq (P : nat -> Prop) (k l : nat) : l = k -> between P k l.
Proof. intros ->. constructor. Qed.

Lemma between_le (P : nat -> Prop) (k l : nat) : between P k l -> k <= l.
Proof. intro B. induction B; lia. Qed.

Lemma between_in_int (P : nat -> Prop) (k l : nat) : between P k l -> forall r : nat, in_int k l r -> P r.
Proof.
  unfold in_int. intros B r. induction B as [| l _ IH p]; intro bounds; [lia |].
  destruct (Nat.eq_dec r l) as [-> | N]; [exact p | apply IH; lia].
Qed.

Lemma in_int_between (P : nat -> Prop) (k l : nat) : k <= l -> (forall r : nat, in_int k l r -> P r) -> between P k l.
Proof.
  unfold in_int. intro L. induction L as [| l L IH]; intro all; constructor; [apply IH; intros |]; apply all; lia.
Qed.

Lemma between_restr (P : nat -> Prop) (k l m : nat) : k <= l -> l <= m -> between P k m -> between P l m.
Proof.
  intros L K B. apply (in_int_between P l m K). intros r [above below]. apply (between_in_int P k m B). split; lia.
Qed.

Lemma between_Sk_l (P : nat -> Prop) (k l : nat) : between P k l -> S k <= l -> between P (S k) l.
Proof. intros B L. exact (between_restr P k (S k) l (le_S _ _ (le_n k)) L B). Qed.

(** * Somewhere *)

Inductive exists_between (Q : nat -> Prop) (k : nat) : nat -> Prop :=
  | exists_S : forall l, exists_between Q k l -> exists_between Q k (S l)
  | exists_le : forall l, k <= l -> Q l -> exists_between Q k (S l).

Lemma exists_le_S (Q : nat -> Prop) (k l : nat) : exists_between Q k l -> S k <= l.
Proof. intro E. induction E; lia. Qed.

Lemma exists_lt (Q : nat -> Prop) (k l : nat) : exists_between Q k l -> k < l.
Proof. intro E. induction E; lia. Qed.

Lemma exists_S_le (Q : nat -> Prop) (k l : nat) : exists_between Q k (S l) -> k <= l.
Proof. intro E. exact (le_S_n _ _ (exists_le_S Q _ _ E)). Qed.

Lemma exists_in_int (Q : nat -> Prop) (k l : nat) : exists_between Q k l -> exists2 m : nat, in_int k l m & Q m.
Proof. unfold in_int. intro E. induction E as [l _ [m bounds q] | l L q]; [exists m | exists l]; trivial; lia. Qed.

Lemma in_int_exists (Q : nat -> Prop) (k l r : nat) : in_int k l r -> Q r -> exists_between Q k l.
Proof. intros [L K] q. induction K; [apply exists_le | apply exists_S]; assumption. Qed.

Lemma between_or_exists (P Q : nat -> Prop) (k l : nat) :
  k <= l -> (forall n : nat, in_int k l n -> P n \/ Q n) -> between P k l \/ exists_between Q k l.
Proof.
  unfold in_int. intro L. induction L as [| l L IH]; intro either; [left; constructor |].
  destruct IH as [B | E]; [intros; apply either; lia | | right; exact (exists_S Q k l E)].
  destruct (either l) as [p | q]; [lia | left; exact (bet_S P k l B p) | right; exact (exists_le Q k l L q)].
Qed.

Lemma between_not_exists (P Q : nat -> Prop) (k l : nat) :
  between P k l -> (forall n : nat, in_int k l n -> P n -> ~ Q n) -> ~ exists_between Q k l.
Proof.
  intros B apart E. destruct (exists_in_int Q k l E) as [m inside q].
  exact (apart m inside (between_in_int P k l B m inside) q).
Qed.

Definition eventually (Q : nat -> Prop) (n : nat) := exists2 k : nat, k <= n & Q k.

Lemma event_O (Q : nat -> Prop) : eventually Q 0 -> Q 0.
Proof. intros [k L q]. replace 0 with k by lia. exact q. Qed.

(** * Counting occurrences *)

Inductive P_nth (P Q : nat -> Prop) (init : nat) : nat -> nat -> Prop :=
  | nth_O : P_nth P Q init init 0
  | nth_S : forall k l n : nat, P_nth P Q init k n -> between P (S k) l -> Q l -> P_nth P Q init l (S n).

Lemma nth_le (P Q : nat -> Prop) (init l n : nat) : P_nth P Q init l n -> init <= l.
Proof. intro H. induction H as [| k l n _ IH B _]; [| apply between_le in B]; lia. Qed.

#[global] Hint Resolve nth_O bet_S bet_emp bet_eq between_Sk_l exists_S exists_le in_int_S in_int_intro : arith.
#[global] Hint Immediate in_int_Sp_q exists_le_S exists_S_le : arith.
