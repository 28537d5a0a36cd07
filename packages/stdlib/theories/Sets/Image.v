(* The image of a set by a function, its cardinal, and the pigeonhole principle. *)

Require Export Finite_sets.
Require Export Constructive_sets.
Require Export Classical_Type.
Require Export Classical_sets.
Require Export Powerset.
Require Export Powerset_facts.
Require Export Powerset_Classical_facts.
Require Export Gt.
Require Export Lt.
Require Export Le.
Require Export Finite_sets_facts.

Section Image.

Variables U, V : Type.

Inductive Im [X:(Ensemble U); f:U->V] : (Ensemble V) :=
  Im_intro : (x:U) (In ? X x) -> (y:V) y == (f x) -> (In ? (Im X f) y).

Lemma Im_def : (X:(Ensemble U)) (f:U->V) (x:U) (In ? X x) -> (In ? (Im X f) (f x)).
Proof.
  Intros X f x member; Exists x; Trivial.
Qed.

Hints Resolve Im_def.

Lemma Im_add : (X:(Ensemble U)) (x:U) (f:U->V) (Im (Add ? X x) f) == (Add ? (Im X f) (f x)).
Proof.
  Intros X x f; Apply Extensionality_Ensembles; Split; Intros y member.
  Case member; Intros z added t same; Rewrite same.
  Case (Add_inv U X x z added); [Intro | Intro equal; Rewrite equal]; Auto with sets.
  Case (Add_inv V ? ? y member).
  Intro old; Case old; Intros z in_X t same; Rewrite same; Auto with sets.
  Intro same; Rewrite <- same; Auto with sets.
Qed.

Lemma image_empty : (f:U->V) (Im (Empty_set U) f) == (Empty_set V).
Proof.
  Intro f; Apply less_than_empty; Intros y member; Case member; Intros x absurd; Case absurd.
Qed.

Hints Resolve image_empty.

Lemma finite_image : (X:(Ensemble U)) (f:U->V) (Finite ? X) -> (Finite ? (Im X f)).
Proof.
  Intros X f finite; Elim finite.
  Rewrite image_empty; Apply Empty_is_finite.
  Intros A _ image x _; Rewrite Im_add; Apply Add_preserves_Finite; Exact image.
Qed.

Hints Resolve finite_image.

Lemma Im_inv :
  (X:(Ensemble U)) (f:U->V) (y:V) (In ? (Im X f) y) -> (exT ? [x:U] (In ? X x) /\ (f x) == y).
Proof.
  Intros X f y member; Case member; Intros x in_X z same; Exists x; Auto.
Qed.

(* Injections *)

Definition injective := [f:U->V] (x,y:U) (f x) == (f y) -> x == y.

Lemma not_injective_elim : (f:U->V) ~(injective f) -> (EXT x | (EXT y | (f x) == (f y) /\ ~x == y)).
Proof.
  Intros f not_injective; Apply NNPP; Intro no_collision.
  Apply not_injective; Intros x y collide; Apply NNPP; Intro differ.
  Apply no_collision; Exists x; Exists y; Split; Assumption.
Qed.

Lemma cardinal_Im_intro :
  (A:(Ensemble U)) (f:U->V) (n:nat) (cardinal ? A n) -> (EX p: nat | (cardinal ? (Im A f) p)).
Proof.
  Intros A f n counted; Apply finite_cardinal; Apply finite_image.
  Exact (cardinal_finite U A n counted).
Qed.

Lemma In_Image_elim :
  (A:(Ensemble U)) (f:U->V) (injective f) -> (x:U) (In ? (Im A f) (f x)) -> (In ? A x).
Proof.
  Intros A f one_to_one x member; Case (Im_inv A f (f x) member); Intros y (in_A,collide).
  Rewrite <- (one_to_one y x collide); Exact in_A.
Qed.

Lemma injective_preserves_cardinal : (A:(Ensemble U)) (f:U->V) (n:nat)
  (injective f) -> (cardinal ? A n) -> (n':nat) (cardinal ? (Im A f) n') -> n' = n.
Proof.
  Intros A f n one_to_one counted n' image; Apply (cardinal_unicity V ? n' image); Elim counted.
  Rewrite image_empty; Apply card_empty.
  Intros B m _ counted_image x new; Rewrite Im_add; Apply card_add; [Assumption | Intro member].
  Exact (new (In_Image_elim B f one_to_one x member)).
Qed.

Lemma cardinal_decreases : (A:(Ensemble U)) (f:U->V) (n:nat)
  (cardinal U A n) -> (n':nat) (cardinal V (Im A f) n') -> (le n' n).
Proof.
  Intros A f n counted; Elim counted.
  Rewrite image_empty; Intros n' image; Case (cardinal_Empty V n' image); Trivial.
  Intros B m counted_B smaller x _ n'; Rewrite Im_add; Intro image.
  Case (cardinal_Im_intro B f m counted_B); Intros p image_B.
  Apply le_trans with (S p); [Exact (card_Add_gen V ? (f x) p n' image_B image) | Auto with arith].
Qed.

(* The pigeonhole principle *)

Theorem Pigeonhole : (A:(Ensemble U)) (f:U->V) (n:nat)
  (cardinal U A n) -> (n':nat) (cardinal V (Im A f) n') -> (lt n' n) -> ~(injective f).
Proof.
  Intros A f n counted n' image fewer one_to_one; Apply (lt_n_n n).
  Rewrite (injective_preserves_cardinal A f n one_to_one counted n' image) in fewer; Exact fewer.
Qed.

Lemma Pigeonhole_principle : (A:(Ensemble U)) (f:U->V) (n:nat)
  (cardinal ? A n) -> (n':nat) (cardinal ? (Im A f) n') -> (lt n' n) ->
  (EXT x | (EXT y | (f x) == (f y) /\ ~x == y)).
Proof.
  Intros A f n counted n' image fewer.
  Exact (not_injective_elim f (Pigeonhole A f n counted n' image fewer)).
Qed.

End Image.

Hints Resolve Im_def image_empty finite_image : sets v62.
