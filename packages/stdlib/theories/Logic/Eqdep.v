(* Equality of elements of a family of sets. The axiom [eq_rec_eq] makes dependent pairs
   injective. *)

Section Dependent_Equality.

Variable U : Set.
Variable P : U->Set.

Inductive eq_dep [p:U;x:(P p)] : (q:U)(P q)->Prop :=
  eq_dep_intro : (eq_dep p x p x).

Hint constr_eq_dep : core v62 := Constructors eq_dep.

Lemma eq_dep_sym : (p,q:U)(x:(P p))(y:(P q))(eq_dep p x q y)->(eq_dep q y p x).
Proof.
  Destruct 1; Trivial.
Qed.

Hints Immediate eq_dep_sym : core v62.

Lemma eq_dep_trans :
  (p,q,r:U)(x:(P p))(y:(P q))(z:(P r))(eq_dep p x q y)->(eq_dep q y r z)->(eq_dep p x r z).
Proof.
  Destruct 1; Trivial.
Qed.

(* The same relation, stated by transport along an equality of indices *)

Inductive eq_dep1 [p:U;x:(P p);q:U;y:(P q)] : Prop :=
  eq_dep1_intro : (h:q=p)x=(eq_rec U q P y p h)->(eq_dep1 p x q y).

Axiom eq_rec_eq : (p:U)(Q:U->Set)(x:(Q p))(h:p=p)x=(eq_rec U p Q x p h).

Lemma eq_dep1_dep : (p:U)(x:(P p))(q:U)(y:(P q))(eq_dep1 p x q y)->(eq_dep p x q y).
Proof.
  Intros p x q y (h,same); Rewrite same.
  Exact <[r:U; e:q=r](eq_dep r (eq_rec U q P y r e) q y)>
    Cases h of refl_equal => (eq_dep_intro q y) end.
Qed.

Lemma eq_dep_dep1 : (p,q:U)(x:(P p))(y:(P q))(eq_dep p x q y)->(eq_dep1 p x q y).
Proof.
  Destruct 1; Exists (refl_equal U p); Apply eq_rec_eq.
Qed.

Lemma eq_dep1_eq : (p:U)(x,y:(P p))(eq_dep1 p x p y)->x=y.
Proof.
  Intros p x y (h,same); Rewrite same; Symmetry; Apply eq_rec_eq.
Qed.

Lemma eq_dep_eq : (p:U)(x,y:(P p))(eq_dep p x p y)->x=y.
Proof.
  Intros; Apply eq_dep1_eq; Apply eq_dep_dep1; Assumption.
Qed.

(* Dependent pairs *)

Lemma equiv_eqex_eqdep :
  (p,q:U)(x:(P p))(y:(P q))(existS U P p x)=(existS U P q y) <-> (eq_dep p x q y).
Proof.
  Split; Intro H.
  Change (eq_dep p x (projS1 U P (existS U P q y)) (projS2 U P (existS U P q y))).
  Case H; Apply eq_dep_intro.
  Case H; Reflexivity.
Qed.

Lemma inj_pair2 : (p:U)(x,y:(P p))(existS U P p x)=(existS U P p y)->x=y.
Proof.
  Intros p x y H; Apply eq_dep_eq; Case (equiv_eqex_eqdep p p x y); Auto.
Qed.

End Dependent_Equality.

Hints Resolve eq_dep_intro : core v62.
Hints Immediate eq_dep_sym eq_dep_eq : core v62.
