(* Two criteria for confluence: strong confluence, and Newman's lemma. *)

Require Export Relations_1.
Require Export Relations_1_facts.
Require Export Relations_2.
Require Export Relations_2_facts.
Require Export Relations_3.

Theorem Rstar_imp_coherent :
  (U:Type) (R:(Relation U)) (x:U) (y:U) (Rstar U R x y) -> (coherent U R x y).
Proof.
  Intros U R x y path; Exists y; Auto with sets.
Qed.

Hints Resolve Rstar_imp_coherent.

Theorem coherent_symmetric : (U:Type) (R:(Relation U)) (Symmetric U (coherent U R)).
Proof.
  Intros U R x y (z,(xz,yz)); Exists z; Split; Assumption.
Qed.

(* Strong confluence *)

Theorem Strong_confluence : (U:Type) (R:(Relation U)) (Strongly_confluent U R) -> (Confluent U R).
Proof.
  Intros U R diamond x y z path; Generalize z; Clear z; Elim path.
  Exact (Rstar_imp_coherent U R).
  Intros a b c ab _ join z az.
  Case (Lemma1 U R diamond a z az b ab); Intros d (bd,zd).
  Case (join d bd); Intros e (ce,de).
  Exists e; Exact (conj ? ? ce (Rstar_n U R z d e zd de)).
Qed.

Theorem Strong_confluence_direct :
  (U:Type) (R:(Relation U)) (Strongly_confluent U R) -> (Confluent U R).
Proof.
  Exact Strong_confluence.
Qed.

(* Terminating relations *)

Theorem Noetherian_contains_Noetherian :
  (U:Type) (R,R':(Relation U)) (Noetherian U R) -> (contains U R R') -> (Noetherian U R').
Proof.
  Unfold contains; Intros U R R' terminates smaller x; Elim (terminates x); Auto with sets.
Qed.

Theorem Newman :
  (U:Type) (R:(Relation U)) (Noetherian U R) -> (Locally_confluent U R) -> (Confluent U R).
Proof.
  Intros U R terminates local x; Elim (terminates x); Clear x; Intros x _ below y z xy xz.
  Case (Rstar_cases U R x y xy); [Intro same; Rewrite <- same; Auto | Intros (a,(xa,ay))].
  Case (Rstar_cases U R x z xz).
  Intro same; Rewrite <- same; Apply coherent_symmetric; Auto.
  Intros (b,(xb,bz)).
  Case (local x a b xa xb); Intros c (ac,bc).
  Case (below a xa y c ay ac); Intros d (yd,cd).
  Case (below b xb d z (Rstar_transitive U R b c d bc cd) bz); Intros e (de,ze).
  Exists e; Exact (conj ? ? (Rstar_transitive U R y d e yd de) ze).
Qed.
