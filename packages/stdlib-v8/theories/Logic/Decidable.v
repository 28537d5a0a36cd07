(* The propositions that obey the excluded middle. *)

Definition decidable (P : Prop) := P \/ ~ P.

Local Ltac by_cases := unfold decidable; tauto.

(** * The connectives preserve decidability *)

Lemma dec_True : decidable True.
Proof. by_cases. Qed.

Lemma dec_False : decidable False.
Proof. by_cases. Qed.

Lemma dec_not (A : Prop) : decidable A -> decidable (~ A).
Proof. by_cases. Qed.

Lemma dec_and (A B : Prop) : decidable A -> decidable B -> decidable (A /\ B).
Proof. by_cases. Qed.

Lemma dec_or (A B : Prop) : decidable A -> decidable B -> decidable (A \/ B).
Proof. by_cases. Qed.

Lemma dec_imp (A B : Prop) : decidable A -> decidable B -> decidable (A -> B).
Proof. by_cases. Qed.

Lemma dec_iff (A B : Prop) : decidable A -> decidable B -> decidable (A <-> B).
Proof. by_cases. Qed.

Lemma dec_functional_relation (X Y : Type) (A : X -> Y -> Prop) :
  (forall y y' : Y, decidable (y = y')) -> (forall x : X, exists ! y : Y, A x y) ->
  forall (x : X) (y : Y), decidable (A x y).
Proof.
  intros same functional x y. destruct (functional x) as [z [related only]].
  destruct (same z y) as [E | N]; [left; rewrite <- E; exact related | right; intro H; exact (N (only y H))].
Qed.

#[global] Hint Resolve dec_True dec_False dec_or dec_and dec_imp dec_not dec_iff : decidable_prop.

Tactic Notation "solve_decidable" "using" ident(db) := solve [ auto 100 with decidable_prop db ].
Tactic Notation "solve_decidable" := solve [ auto 100 with decidable_prop ].

(** * Classical laws *)

Lemma dec_not_not (P : Prop) : decidable P -> (~ P -> False) -> P.
Proof. by_cases. Qed.

Lemma not_not (P : Prop) : decidable P -> ~ ~ P -> P.
Proof. by_cases. Qed.

Lemma not_or (A B : Prop) : ~ (A \/ B) -> ~ A /\ ~ B.
Proof. by_cases. Qed.

Lemma not_and (A B : Prop) : decidable A -> ~ (A /\ B) -> ~ A \/ ~ B.
Proof. by_cases. Qed.

Lemma not_imp (A B : Prop) : decidable A -> ~ (A -> B) -> A /\ ~ B.
Proof. by_cases. Qed.

Lemma not_iff (A B : Prop) : decidable A -> decidable B -> ~ (A <-> B) -> A /\ ~ B \/ ~ A /\ B.
Proof. by_cases. Qed.

Lemma imp_simp (A B : Prop) : decidable A -> (A -> B) -> ~ A \/ B.
Proof. by_cases. Qed.

(** * The same as equivalences, for rewriting *)

Lemma not_true_iff : (True -> False) <-> False.
Proof. by_cases. Qed.

Lemma not_false_iff : (False -> False) <-> True.
Proof. by_cases. Qed.

Lemma not_not_iff (A : Prop) : decidable A -> ((A -> False) -> False) <-> A.
Proof. by_cases. Qed.

Lemma not_or_iff (A B : Prop) : (A \/ B -> False) <-> (A -> False) /\ (B -> False).
Proof. by_cases. Qed.

Lemma not_and_iff (A B : Prop) : (A /\ B -> False) <-> (A -> B -> False).
Proof. by_cases. Qed.

Lemma not_imp_iff (A B : Prop) : decidable A -> ((A -> B) -> False) <-> A /\ (B -> False).
Proof. by_cases. Qed.

Lemma not_imp_rev_iff (A B : Prop) : decidable A -> ((A -> B) -> False) <-> (B -> False) /\ A.
Proof. by_cases. Qed.

Lemma contrapositive (A B : Prop) : decidable A -> ((A -> False) -> B -> False) <-> (B -> A).
Proof. by_cases. Qed.

Lemma imp_not_l (A B : Prop) : decidable A -> ((A -> False) -> B) <-> A \/ B.
Proof. by_cases. Qed.

Lemma or_not_l_iff_1 (A B : Prop) : decidable A -> (A -> False) \/ B <-> (A -> B).
Proof. by_cases. Qed.

Lemma or_not_l_iff_2 (A B : Prop) : decidable B -> (A -> False) \/ B <-> (A -> B).
Proof. by_cases. Qed.

Lemma or_not_r_iff_1 (A B : Prop) : decidable A -> A \/ (B -> False) <-> (B -> A).
Proof. by_cases. Qed.

Lemma or_not_r_iff_2 (A B : Prop) : decidable B -> A \/ (B -> False) <-> (B -> A).
Proof. by_cases. Qed.
