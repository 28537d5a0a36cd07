(* How a relation and its closures contain one another. *)

Require Export Relations_1.
Require Export Relations_1_facts.
Require Export Relations_2.

Theorem Rstar_reflexive : (U:Type) (R:(Relation U)) (Reflexive U (Rstar U R)).
Proof.
  Exact Rstar_0.
Qed.

Theorem Rplus_contains_R : (U:Type) (R:(Relation U)) (contains U (Rplus U R) R).
Proof.
  Exact Rplus_0.
Qed.

Theorem Rstar_contains_R : (U:Type) (R:(Relation U)) (contains U (Rstar U R) R).
Proof.
  Intros U R x y step; Exact (Rstar_n U R x y y step (Rstar_0 U R y)).
Qed.

Theorem Rstar_contains_Rplus : (U:Type) (R:(Relation U)) (contains U (Rstar U R) (Rplus U R)).
Proof.
  Intros U R x y path; Elim path.
  Exact (Rstar_contains_R U R).
  Intros a b c step _; Exact (Rstar_n U R a b c step).
Qed.

Theorem Rstar_transitive : (U:Type) (R:(Relation U)) (Transitive U (Rstar U R)).
Proof.
  Intros U R x y z path; Elim path; [Trivial | Intros a b c step _ extend rest].
  Exact (Rstar_n U R a b z step (extend rest)).
Qed.

Theorem Rstar_cases : (U:Type) (R:(Relation U)) (x,y:U)
  (Rstar U R x y) -> x == y \/ (EXT u | (R x u) /\ (Rstar U R u y)).
Proof.
  Intros U R x y path; Case path; [Auto | Intros a b c step rest].
  Right; Exists b; Split; Assumption.
Qed.

Theorem Rstar_equiv_Rstar1 : (U:Type) (R:(Relation U)) (same_relation U (Rstar U R) (Rstar1 U R)).
Proof.
  Intros U R; Split; Intros x y path; Elim path.
  Exact (Rstar_0 U R).
  Exact (Rstar_contains_R U R).
  Intros a b c _ ab _ bc; Exact (Rstar_transitive U R a b c ab bc).
  Exact (Rstar1_0 U R).
  Intros a b c step _; Exact (Rstar1_n U R a b c (Rstar1_1 U R a b step)).
Qed.

Theorem Rsym_imp_Rstarsym : (U:Type) (R:(Relation U)) (Symmetric U R) -> (Symmetric U (Rstar U R)).
Proof.
  Intros U R symmetric x y path; Elim path; [Exact (Rstar_0 U R) | Intros a b c step _ back].
  Exact (Rstar_transitive U R c b a back (Rstar_contains_R U R b a (symmetric a b step))).
Qed.

(* Closures of two relations *)

Theorem Sstar_contains_Rstar :
  (U:Type) (R,S:(Relation U)) (contains U (Rstar U S) R) -> (contains U (Rstar U S) (Rstar U R)).
Proof.
  Intros U R S steps x y path; Elim path; [Exact (Rstar_0 U S) | Intros a b c step _].
  Exact (Rstar_transitive U S a b c (steps a b step)).
Qed.

Theorem star_monotone :
  (U:Type) (R,S:(Relation U)) (contains U S R) -> (contains U (Rstar U S) (Rstar U R)).
Proof.
  Intros U R S steps; Apply Sstar_contains_Rstar; Intros x y step.
  Exact (Rstar_contains_R U S x y (steps x y step)).
Qed.

(* Rearranging paths *)

Theorem RstarRplus_RRstar : (U:Type) (R:(Relation U)) (x,y,z:U)
  (Rstar U R x y) -> (Rplus U R y z) -> (EXT u | (R x u) /\ (Rstar U R u z)).
Proof.
  Intros U R x y z path; Case path.
  Intros a rest; Case rest.
    Intros b c step; Exists c; Auto with sets.
    Intros b c d step tail; Exists c; Exact (conj ? ? step (Rstar_contains_Rplus U R c d tail)).
  Intros a b c step middle rest; Exists b; Split; [Exact step | Idtac].
  Exact (Rstar_transitive U R b c z middle (Rstar_contains_Rplus U R c z rest)).
Qed.

Theorem Lemma1 : (U:Type) (R:(Relation U))
  (Strongly_confluent U R) -> (x,b:U) (Rstar U R x b) -> (a:U) (R x a) ->
  (EXT z | (Rstar U R a z) /\ (R b z)).
Proof.
  Intros U R diamond x b path; Elim path.
  Intros y a step; Exists a; Auto with sets.
  Intros u v w uv _ strip a ua.
  Case (diamond u a v ua uv); Intros c (ac,vc).
  Case (strip c vc); Intros d (cd,wd).
  Exists d; Exact (conj ? ? (Rstar_n U R a c d ac cd) wd).
Qed.
