(* Operations that keep a set finite, the laws of the cardinal, and strong induction on finite sets.
   *)

Require Export Finite_sets.
Require Export Constructive_sets.
Require Export Classical_Type.
Require Export Classical_sets.
Require Export Powerset.
Require Export Powerset_facts.
Require Export Powerset_Classical_facts.
Require Export Gt.
Require Export Lt.

Section Finite_sets_facts.

Variable U : Type.

Lemma finite_cardinal : (X:(Ensemble U)) (Finite U X) -> (EX n:nat |(cardinal U X n)).
Proof.
  Intros X finite; Elim finite.
  Exists O; Apply card_empty.
  Intros A _ (n,counted) x new; Exists (S n); Apply card_add; Assumption.
Qed.

Lemma cardinal_finite : (X:(Ensemble U)) (n:nat) (cardinal U X n) -> (Finite U X).
Proof.
  Intros X n counted; Elim counted; Auto with sets.
Qed.

(* Building finite sets *)

Theorem Add_preserves_Finite : (X:(Ensemble U)) (x:U) (Finite U X) -> (Finite U (Add U X x)).
Proof.
  Intros X x finite; Case (classic (In U X x)); Intro found.
  Rewrite (Non_disjoint_union U X x found); Exact finite.
  Apply Union_is_finite; Assumption.
Qed.

Hints Resolve Add_preserves_Finite.

Theorem Singleton_is_finite : (x:U) (Finite U (Singleton U x)).
Proof.
  Intro x; Rewrite <- (Empty_set_zero' U x); Auto with sets.
Qed.

Hints Resolve Singleton_is_finite.

Theorem Union_preserves_Finite :
  (X,Y:(Ensemble U)) (Finite U X) -> (Finite U Y) -> (Finite U (Union U X Y)).
Proof.
  Intros X Y finite_X finite_Y; Elim finite_Y.
  Rewrite Union_commutative; Rewrite Empty_set_zero; Exact finite_X.
  Intros A _ finite x _; Rewrite <- Union_add; Auto.
Qed.

Lemma Finite_downward_closed :
  (A:(Ensemble U)) (Finite U A) -> (X:(Ensemble U)) (Included U X A) -> (Finite U X).
Proof.
  Intros A finite; Elim finite.
  Intros X included; Rewrite (less_than_empty U X included); Apply Empty_is_finite.
  Intros B _ subsets x _ X included; Case (Included_Add U X B x included); [Auto | Idtac].
  Intros (Y,(same,smaller)); Rewrite same; Auto.
Qed.

Lemma Intersection_preserves_finite :
  (A:(Ensemble U)) (Finite U A) -> (X:(Ensemble U)) (Finite U (Intersection U X A)).
Proof.
  Intros A finite X; Apply (Finite_downward_closed A finite); Apply Intersection_decreases_r.
Qed.

(* The cardinal *)

Lemma cardinalO_empty : (X:(Ensemble U)) (cardinal U X O) -> X == (Empty_set U).
Proof.
  Intro X; Exact (cardinal_elim U X O).
Qed.

Hints Resolve cardinalO_empty.

Lemma inh_card_gt_O : (X:(Ensemble U)) (Inhabited U X) -> (n:nat) (cardinal U X n) -> (gt n O).
Proof.
  Intros X inhabited n; Case n; [Intro counted | Auto with arith].
  Case (Inhabited_not_empty U X inhabited (cardinalO_empty X counted)).
Qed.

Lemma card_soustr_1 : (X:(Ensemble U)) (n:nat)
  (cardinal U X n) -> (x:U) (In U X x) -> (cardinal U (Subtract U X x) (pred n)).
Proof.
  Intros X n counted; Elim counted; [Intros x member; Case member | Idtac].
  Intros A m counted_A remove y new x member; Simpl; Case (Add_inv U A y x member).
  Intro in_A; Rewrite add_soustr_xy; [Idtac | Intro same; Apply new; Rewrite same; Exact in_A].
  Rewrite (S_pred m O (inh_card_gt_O A (Inhabited_intro U A x in_A) m counted_A)).
  Apply card_add; [Auto | Intros (kept,_); Exact (new kept)].
  Intro same; Rewrite <- same; Rewrite <- (Sub_Add_new U A y new); Exact counted_A.
Qed.

Lemma cardinal_is_functional : (X:(Ensemble U)) (c1:nat)
  (cardinal U X c1) -> (Y:(Ensemble U)) (c2:nat) (cardinal U Y c2) -> X == Y -> c1 = c2.
Proof.
  Intros X c1 counted; Elim counted.
  Intros Y c2 counted_Y; Case counted_Y; [Trivial | Intros A n _ x _ same].
  Case (not_Empty_Add U A x same).
  Intros A n _ unique x new Y c2 counted_Y same; Rewrite <- same in counted_Y.
  Rewrite (S_pred c2 O (inh_card_gt_O ? (Inhabited_add U A x) c2 counted_Y)); Apply eq_S.
  Exact (unique ? ? (card_soustr_1 ? c2 counted_Y x (Add_intro2 U A x)) (Sub_Add_new U A x new)).
Qed.

Lemma cardinal_Empty : (m:nat)(cardinal U (Empty_set U) m) -> O = m.
Proof.
  Intros m counted; Exact (cardinal_is_functional ? O (card_empty U) ? m counted (refl_eqT ? ?)).
Qed.

Lemma cardinal_unicity :
  (X:(Ensemble U)) (n:nat) (cardinal U X n) -> (m:nat) (cardinal U X m) -> n = m.
Proof.
  Intros X n first m second; Exact (cardinal_is_functional X n first X m second (refl_eqT ? X)).
Qed.

Lemma card_Add_gen : (A:(Ensemble U)) (x:U) (n,n':nat)
  (cardinal U A n) -> (cardinal U (Add U A x) n') -> (le n' (S n)).
Proof.
  Intros A x n n' counted; Case (classic (In U A x)); Intro found.
  Rewrite (Non_disjoint_union U A x found); Intro again.
  Rewrite (cardinal_unicity A n counted n' again); Auto.
  Intro added; Rewrite (cardinal_unicity ? n' added (S n) (card_add U A n counted x found)); Auto.
Qed.

Lemma incl_st_card_lt : (X:(Ensemble U)) (c1:nat)
  (cardinal U X c1) -> (Y:(Ensemble U)) (c2:nat) (cardinal U Y c2) -> (Strict_Included U X Y) ->
  (gt c2 c1).
Proof.
  Intros X c1 counted; Elim counted.
  Intros Y c2 counted_Y (_,differ); Apply inh_card_gt_O with X:=Y; [Idtac | Exact counted_Y].
  Apply not_empty_Inhabited; Auto.
  Intros A n _ grows x new Y c2 counted_Y strict.
  Cut (In U Y x); [Intro member | Case strict; Auto with sets].
  Rewrite (S_pred c2 O (inh_card_gt_O Y (Inhabited_intro U Y x member) c2 counted_Y)).
  Apply gt_n_S; Apply (grows (Subtract U Y x)).
  Apply card_soustr_1; Assumption.
  Apply incl_st_add_soustr; Assumption.
Qed.

Lemma incl_card_le :
  (X,Y:(Ensemble U)) (n,m:nat) (cardinal U X n) -> (cardinal U Y m) -> (Included U X Y) -> (le n m).
Proof.
  Intros X Y n m counted_X counted_Y included; Case (Included_Strict_Included U X Y included).
  Intro strict; Exact (lt_le_weak n m (incl_st_card_lt X n counted_X Y m counted_Y strict)).
  Intro same; Rewrite (cardinal_is_functional X n counted_X Y m counted_Y same); Auto.
Qed.

(* Induction on strict inclusion *)

Lemma G_aux : (P:(Ensemble U) -> Prop)
  ((X:(Ensemble U)) (Finite U X) -> ((Y:(Ensemble U)) (Strict_Included U Y X) -> (P Y)) -> (P X)) ->
  (P (Empty_set U)).
Proof.
  Intros P step; Apply step; [Apply Empty_is_finite | Intros Y strict].
  Case (not_SIncl_empty U Y strict).
Qed.

Hints Unfold not.

Lemma Generalized_induction_on_finite_sets : (P:(Ensemble U) -> Prop)
  ((X:(Ensemble U)) (Finite U X) -> ((Y:(Ensemble U)) (Strict_Included U Y X) -> (P Y)) -> (P X)) ->
  (X:(Ensemble U)) (Finite U X) -> (P X).
Proof.
  Intros P step.
  Cut (bound,n:nat; X:(Ensemble U)) (cardinal U X n) -> (lt n bound) -> (P X).
  Intros bounded X finite; Case (finite_cardinal X finite); Intros n counted.
  Exact (bounded (S n) n X counted (lt_n_Sn n)).
  Induction bound; [Intros n X _ small; Case (lt_n_O n small) | Intros b below n X counted small].
  Generalize (cardinal_finite X n counted); Intro finite; Apply (step X finite); Intros Y strict.
  Case (finite_cardinal Y (Finite_downward_closed X finite Y (proj1 ? ? strict))).
  Intros m counted_Y; Apply (below m Y counted_Y).
  Apply lt_le_trans with n; [Idtac | Exact (lt_n_Sm_le n b small)].
  Exact (incl_st_card_lt Y m counted_Y X n counted strict).
Qed.

End Finite_sets_facts.
