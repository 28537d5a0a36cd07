(* Without any axiom, the existence of a number with a decidable property gives the least one. *)

(* A search from [n] upwards ends. *)
Inductive before_witness (P : nat -> Prop) (n : nat) : Prop :=
  | stop : P n -> before_witness P n
  | next : before_witness P (S n) -> before_witness P n.

Fixpoint O_witness (P : nat -> Prop) (n : nat) {struct n} : before_witness P n -> before_witness P 0 :=
  match n return before_witness P n -> before_witness P 0 with
  | O => fun b => b
  | S n => fun b => O_witness P n (next P n b)
  end.

Definition inv_before_witness (P : nat -> Prop) (n : nat) (b : before_witness P n) : ~ P n -> before_witness P (S n) :=
  match b with stop _ _ p => fun no => match no p with end | next _ _ later => fun _ => later end.

Lemma epsilon_smallest (P : nat -> Prop) :
  (forall n : nat, {P n} + {~ P n}) -> (exists n : nat, P n) -> {n : nat | P n /\ (forall k : nat, P k -> n <= k)}.
Proof.
  intros decide E.
  assert (ends : before_witness P 0) by (destruct E as [n p]; exact (O_witness P n (stop P n p))).
  assert (none : forall k, P k -> 0 <= k) by (intros k _; apply le_0_n). revert ends none. generalize 0.
  fix search 2. intros n ends none. destruct (decide n) as [p | no]; [exists n; auto |].
  apply (search (S n) (inv_before_witness P n ends no)). intros k p.
  destruct (none k p); [contradiction | apply le_n_S; assumption].
Defined.

Lemma constructive_indefinite_ground_description_nat (P : nat -> Prop) :
  (forall n : nat, {P n} + {~ P n}) -> (exists n : nat, P n) -> {n : nat | P n}.
Proof. intros decide E. destruct (epsilon_smallest P decide E) as [n [p _]]. exists n. exact p. Defined.

Lemma constructive_indefinite_ground_description (A : Type) (f : A -> nat) (g : nat -> A) :
  (forall x : A, g (f x) = x) -> forall P : A -> Prop, (forall x : A, {P x} + {~ P x}) -> (exists x : A, P x) ->
  {x : A | P x}.
Proof.
  intros inverse P decide E.
  destruct (constructive_indefinite_ground_description_nat (fun n => P (g n)) (fun n => decide (g n))) as [n p].
  - destruct E as [x p]. exists (f x). rewrite inverse. exact p.
  - exists (g n). exact p.
Defined.

Lemma constructive_definite_ground_description (A : Type) (f : A -> nat) (g : nat -> A) :
  (forall x : A, g (f x) = x) -> forall P : A -> Prop, (forall x : A, {P x} + {~ P x}) -> (exists ! x : A, P x) ->
  {x : A | P x}.
Proof.
  intros inverse P decide E. apply (constructive_indefinite_ground_description A f g inverse P decide).
  destruct E as [x [p _]]. exists x. exact p.
Defined.

Definition constructive_ground_epsilon_nat (P : nat -> Prop) (P_decidable : forall x, {P x} + {~ P x})
  (E : exists n, P n) : nat := proj1_sig (constructive_indefinite_ground_description_nat P P_decidable E).

Definition constructive_ground_epsilon_spec_nat (P : nat -> Prop) (P_decidable : forall x, {P x} + {~ P x})
  (E : exists n, P n) : P (constructive_ground_epsilon_nat P P_decidable E) :=
  proj2_sig (constructive_indefinite_ground_description_nat P P_decidable E).

Notation constructive_indefinite_description_nat := constructive_indefinite_ground_description_nat (only parsing).
Notation constructive_indefinite_description := constructive_indefinite_ground_description (only parsing).
Notation constructive_definite_description := constructive_definite_ground_description (only parsing).
