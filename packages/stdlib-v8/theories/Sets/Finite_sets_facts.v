(* The laws of finite sets, with the excluded middle. *)

Require Export Coq.Sets.Finite_sets Coq.Sets.Constructive_sets Coq.Sets.Classical_sets Coq.Logic.Classical.
Require Export Coq.Arith.PeanoNat Coq.Arith.Gt Coq.Arith.Lt.
Require Import Coq.micromega.Arithmetic.
Require Coq.Lists.List.

(* A set of cardinal [n] is what a list of [n] distinct elements enumerates. Laws of sets follow from those of lists. *)
Definition enumerates (U : Type) (l : list U) (X : Ensemble U) := List.NoDup l /\ forall x, In U X x <-> List.In x l.

Local Lemma Add_iff (U : Type) (A : Ensemble U) (x y : U) : In U (Add U A x) y <-> x = y \/ In U A y.
Proof. split; [intro H; apply Add_inv in H; tauto | intros [<- | H]; auto with sets]. Qed.

Lemma cardinal_enumerates (U : Type) (X : Ensemble U) (n : nat) :
  cardinal U X n <-> exists l, enumerates U l X /\ length l = n.
Proof.
  split.
  - intro H. induction H as [| A n _ [l [[distinct same] <-]] x N].
    + exists nil. repeat split; [constructor | intros [] | intros []].
    + exists (cons x l). split; [split | reflexivity]; [constructor; rewrite <- ?same; assumption |].
      intro y. rewrite Add_iff, same. apply iff_refl.
  - intros [l [[distinct same] <-]]. revert X same. induction distinct as [| x l N _ IH]; intros X same.
    + replace X with (Empty_set U); [constructor |]. apply Extensionality_Ensembles. split; intros y H;
      [| apply same in H]; destruct H.
    + replace X with (Add U (fun y => List.In y l) x); [constructor; [apply IH; intro; apply iff_refl | exact N] |].
      apply Extensionality_Ensembles. split; intro y; rewrite Add_iff, same; trivial.
Qed.

Lemma finite_cardinal (U : Type) (X : Ensemble U) : Finite U X -> exists n : nat, cardinal U X n.
Proof. intro H. induction H as [| A _ [n H] x N]; [exists 0 | exists (S n)]; constructor; assumption. Qed.

Lemma cardinal_finite (U : Type) (X : Ensemble U) (n : nat) : cardinal U X n -> Finite U X.
Proof. intro H. induction H; constructor; assumption. Qed.

Lemma cardinalO_empty (U : Type) (X : Ensemble U) : cardinal U X 0 -> X = Empty_set U.
Proof. exact (cardinal_elim U X 0). Qed.

Lemma incl_card_le (U : Type) (X Y : Ensemble U) (n m : nat) :
  cardinal U X n -> cardinal U Y m -> Included U X Y -> n <= m.
Proof.
  rewrite !cardinal_enumerates. intros [l [[distinct L] <-]] [k [[_ K] <-]] included.
  apply (List.NoDup_incl_length distinct). intros x H. apply K, included, L, H.
Qed.

Lemma cardinal_unicity (U : Type) (X : Ensemble U) (n : nat) :
  cardinal U X n -> forall m : nat, cardinal U X m -> n = m.
Proof. intros H m K. apply Nat.le_antisymm; apply (incl_card_le U X X); auto with sets. Qed.

Lemma cardinal_is_functional (U : Type) (X : Ensemble U) (c1 : nat) :
  cardinal U X c1 -> forall (Y : Ensemble U) (c2 : nat), cardinal U Y c2 -> X = Y -> c1 = c2.
Proof. intros H Y c2 K <-. exact (cardinal_unicity U X c1 H c2 K). Qed.

Lemma cardinal_Empty (U : Type) (m : nat) : cardinal U (Empty_set U) m -> 0 = m.
Proof. exact (cardinal_unicity U _ 0 (card_empty U) m). Qed.

Lemma inh_card_gt_O (U : Type) (X : Ensemble U) : Inhabited U X -> forall n : nat, cardinal U X n -> n > 0.
Proof. intros inhabited [| n] H; [destruct (Inhabited_not_empty U X inhabited (cardinalO_empty U X H)) | lia]. Qed.

Lemma incl_st_card_lt (U : Type) (X : Ensemble U) (c1 : nat) :
  cardinal U X c1 -> forall (Y : Ensemble U) (c2 : nat), cardinal U Y c2 -> Strict_Included U X Y -> c2 > c1.
Proof.
  intros H Y c2 K strict. destruct (Strict_Included_inv U X Y strict) as [included [y [new absent]]].
  apply (incl_card_le U _ Y _ _ (card_add U X c1 H y absent) K). intros z Z. apply Add_iff in Z.
  destruct Z as [<- | Z]; auto.
Qed.

Lemma Non_disjoint_union (U : Type) (X : Ensemble U) (x : U) : In U X x -> Add U X x = X.
Proof. intro H. apply Extensionality_Ensembles. split; intro y; rewrite Add_iff; intuition congruence. Qed.

Lemma card_Add_gen (U : Type) (A : Ensemble U) (x : U) (n n' : nat) :
  cardinal U A n -> cardinal U (Add U A x) n' -> n' <= S n.
Proof.
  intros H K. destruct (classic (In U A x)) as [present | absent].
  - rewrite (Non_disjoint_union U A x present) in K. rewrite (cardinal_unicity U A n H n' K). auto.
  - rewrite (cardinal_unicity U _ _ (card_add U A n H x absent) n' K). auto.
Qed.

Lemma Add_preserves_Finite (U : Type) (X : Ensemble U) (x : U) : Finite U X -> Finite U (Add U X x).
Proof. intro H. destruct (classic (In U X x)); [rewrite Non_disjoint_union | constructor]; assumption. Qed.

Lemma Finite_downward_closed (U : Type) (A : Ensemble U) :
  Finite U A -> forall X : Ensemble U, Included U X A -> Finite U X.
Proof.
  intro H. induction H as [| A _ IH x _]; intros X included.
  - rewrite (Extensionality_Ensembles U X _ (conj included (Included_Empty U X))). constructor.
  - assert (rest : Finite U (Intersection U X A)) by (apply IH; intros y []; assumption).
    destruct (classic (In U X x));
    [replace X with (Add U (Intersection U X A) x) | replace X with (Intersection U X A)];
      auto using Add_preserves_Finite; apply Extensionality_Ensembles; split; intro y; rewrite ?Add_iff;
      generalize (included y) (Intersection_inv U X A y) (Intersection_intro U X A y); rewrite Add_iff;
      intuition congruence.
Qed.

Lemma Singleton_is_finite (U : Type) (x : U) : Finite U (Singleton U x).
Proof. apply (Finite_downward_closed U (Add U (Empty_set U) x)); [auto with sets | intro y; apply Union_intror]. Qed.

Lemma Intersection_preserves_finite (U : Type) (A : Ensemble U) :
  Finite U A -> forall X : Ensemble U, Finite U (Intersection U X A).
Proof. intros H X. apply (Finite_downward_closed U A H). intros y []. assumption. Qed.

Lemma Union_preserves_Finite (U : Type) (X Y : Ensemble U) : Finite U X -> Finite U Y -> Finite U (Union U X Y).
Proof.
  intros H K. induction K as [| A _ IH x _].
  - apply (Finite_downward_closed U X H). intros y [z Z | z []]. exact Z.
  - apply (Finite_downward_closed U _ (Add_preserves_Finite U _ x IH)). intros y [z Z | z [w W | w W]];
      [left; left | left; right | right]; assumption.
Qed.

Lemma card_soustr_1 (U : Type) (X : Ensemble U) (n : nat) :
  cardinal U X n -> forall x : U, In U X x -> cardinal U (Subtract U X x) (Init.Nat.pred n).
Proof.
  intros H x present.
  destruct (finite_cardinal U (Subtract U X x)) as [m K];
    [apply (Finite_downward_closed U X (cardinal_finite U X n H)); intros y [Y _]; exact Y |].
  assert (absent : ~ In U (Subtract U X x) x) by (intros [_ N]; apply N; constructor).
  rewrite (cardinal_is_functional U X n H _ _ (card_add U _ m K x absent)); [exact K |].
  apply Extensionality_Ensembles. split; intro y; rewrite Add_iff;
    generalize (classic (x = y)) (Subtract_intro U X x y) (Subtract_inv U X x y); intuition congruence.
Qed.

Lemma Generalized_induction_on_finite_sets (U : Type) (P : Ensemble U -> Prop) :
  (forall X : Ensemble U, Finite U X -> (forall Y : Ensemble U, Strict_Included U Y X -> P Y) -> P X) ->
  forall X : Ensemble U, Finite U X -> P X.
Proof.
  intros step X H. destruct (finite_cardinal U X H) as [n K]. clear H. revert X K.
  induction (Nat.lt_wf_0 n) as [n _ IH]. intros X K. apply (step X (cardinal_finite U X n K)). intros Y strict.
  destruct (finite_cardinal U Y (Finite_downward_closed U X (cardinal_finite U X n K) Y (proj1 strict))) as [m M].
  exact (IH m (incl_st_card_lt U Y m M X n K strict) Y M).
Qed.
