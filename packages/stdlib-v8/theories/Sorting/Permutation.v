(* Lists that have the same elements, as many times each. *)

Require Import Coq.Lists.List Coq.Logic.FinFun Coq.Setoids.Setoid Coq.Classes.Morphisms Coq.micromega.Arithmetic.
Require Coq.Program.Basics.
Import ListNotations.

Set Implicit Arguments.

Inductive Permutation (A : Type) : list A -> list A -> Prop :=
  | perm_nil : @Permutation A [] []
  | perm_skip x l l' : Permutation l l' -> Permutation (x :: l) (x :: l')
  | perm_swap x y l : Permutation (y :: x :: l) (x :: y :: l)
  | perm_trans l l' l'' : Permutation l l' -> Permutation l' l'' -> Permutation l l''.

(** * It is an equivalence *)

Lemma Permutation_refl (A : Type) (l : list A) : Permutation l l.
Proof. induction l; constructor. assumption. Qed.

Lemma Permutation_trans (A : Type) (l l' l'' : list A) : Permutation l l' -> Permutation l' l'' -> Permutation l l''.
Proof. apply perm_trans. Qed.

Lemma Permutation_sym (A : Type) (l l' : list A) : Permutation l l' -> Permutation l' l.
Proof. intro H. induction H; [constructor | constructor | constructor | eapply perm_trans]; eassumption. Qed.

#[global] Hint Resolve Permutation_refl perm_nil perm_skip : core.

#[global] Instance Permutation_Equivalence (A : Type) : Equivalence (@Permutation A) :=
  { Equivalence_Reflexive := @Permutation_refl A;
    Equivalence_Symmetric := @Permutation_sym A;
    Equivalence_Transitive := @Permutation_trans A }.

Lemma Permutation_ind_bis (A : Type) (P : list A -> list A -> Prop) :
  P [] [] -> (forall (x : A) (l l' : list A), Permutation l l' -> P l l' -> P (x :: l) (x :: l')) ->
  (forall (x y : A) (l l' : list A), Permutation l l' -> P l l' -> P (y :: x :: l) (x :: y :: l')) ->
  (forall l l' l'' : list A, Permutation l l' -> P l l' -> Permutation l' l'' -> P l' l'' -> P l l'') ->
  forall l l' : list A, Permutation l l' -> P l l'.
Proof.
  intros base skip swap trans.
  assert (diagonal : forall l, P l l) by (intro l; induction l; auto). intros l l' H. induction H; eauto.
Qed.

(** * What it preserves *)

Lemma Permutation_length (A : Type) (l l' : list A) : Permutation l l' -> length l = length l'.
Proof. intro H. induction H; simpl; congruence. Qed.

Lemma Permutation_in (A : Type) (l l' : list A) (x : A) : Permutation l l' -> In x l -> In x l'.
Proof. intro H. induction H; simpl; tauto. Qed.

Lemma Permutation_nil (A : Type) (l : list A) : Permutation [] l -> l = [].
Proof. intro H. apply Permutation_length in H. destruct l; [reflexivity | discriminate H]. Qed.

Lemma Permutation_nil_cons (A : Type) (l : list A) (x : A) : ~ Permutation [] (x :: l).
Proof. intro H. discriminate (Permutation_nil H). Qed.

Lemma Permutation_nil_app_cons (A : Type) (l l' : list A) (x : A) : ~ Permutation [] (l ++ x :: l').
Proof. intro H. apply Permutation_nil in H. destruct l; discriminate H. Qed.

Lemma Permutation_NoDup (A : Type) (l l' : list A) : Permutation l l' -> NoDup l -> NoDup l'.
Proof.
  intro H. induction H as [| x l m H IH | x y l |]; rewrite ?NoDup_cons_iff; simpl;
  [auto | | intuition congruence | auto].
  pose proof (Permutation_in x (Permutation_sym H)). tauto.
Qed.

Lemma Permutation_repeat (A : Type) (x : A) (n : nat) (l : list A) : Permutation l (repeat x n) -> l = repeat x n.
Proof.
  intro H. rewrite <- (repeat_length x n), <- (Permutation_length H). apply Forall_eq_repeat, Forall_forall.
  intros y K. symmetry. exact (repeat_spec n x y (Permutation_in y H K)).
Qed.

Lemma Permutation_Forall2 (A B : Type) (P : A -> B -> Prop) (l1 l1' : list A) (l2 : list B) :
  Permutation l1 l1' -> Forall2 P l1 l2 -> exists l2' : list B, Permutation l2 l2' /\ Forall2 P l1' l2'.
Proof.
  intro H. revert l2. induction H as [| x l m _ IH | x y l | l m k _ first _ second]; intros l2 K.
  - exists l2. auto.
  - inversion K as [| a b la lb p rest]. destruct (IH lb rest) as [mb [moved related]]. exists (b :: mb). auto.
  - inversion K as [| a b la lb p rest]. inversion rest as [| a' c la' lc q rest'].
    exists (c :: b :: lc). split; [apply perm_swap | auto].
  - destruct (first l2 K) as [m2 [moved related]]. destruct (second m2 related) as [k2 [again result]].
    exists k2. exact (conj (perm_trans moved again) result).
Qed.

(** * Concatenation *)

Lemma Permutation_app_head (A : Type) (l tl tl' : list A) : Permutation tl tl' -> Permutation (l ++ tl) (l ++ tl').
Proof. intro H. induction l; simpl; auto. Qed.

Lemma Permutation_app_tail (A : Type) (l l' tl : list A) : Permutation l l' -> Permutation (l ++ tl) (l' ++ tl).
Proof. intro H. induction H; simpl; [auto | auto | apply perm_swap | eapply perm_trans; eassumption]. Qed.

Lemma Permutation_app (A : Type) (l m l' m' : list A) :
  Permutation l l' -> Permutation m m' -> Permutation (l ++ m) (l' ++ m').
Proof. intros H K. exact (perm_trans (Permutation_app_tail m H) (Permutation_app_head l' K)). Qed.

Lemma Permutation_add_inside (A : Type) (a : A) (l l' tl tl' : list A) :
  Permutation l l' -> Permutation tl tl' -> Permutation (l ++ a :: tl) (l' ++ a :: tl').
Proof. auto using Permutation_app. Qed.

Lemma Permutation_Add (A : Type) (a : A) (l l' : list A) : Add a l l' -> Permutation (a :: l) l'.
Proof. intro H. induction H as [| x l m _ IH]; [auto | exact (perm_trans (perm_swap x a l) (perm_skip x IH))]. Qed.

Lemma Permutation_middle (A : Type) (l1 l2 : list A) (a : A) : Permutation (a :: l1 ++ l2) (l1 ++ a :: l2).
Proof. apply Permutation_Add, Add_app. Qed.

Lemma Permutation_cons_app (A : Type) (l l1 l2 : list A) (a : A) :
  Permutation l (l1 ++ l2) -> Permutation (a :: l) (l1 ++ a :: l2).
Proof. intro H. exact (perm_trans (perm_skip a H) (Permutation_middle l1 l2 a)). Qed.

Lemma Permutation_cons_append (A : Type) (l : list A) (x : A) : Permutation (x :: l) (l ++ [x]).
Proof. apply Permutation_cons_app. rewrite app_nil_r. auto. Qed.

Lemma Permutation_app_comm (A : Type) (l l' : list A) : Permutation (l ++ l') (l' ++ l).
Proof. induction l as [| a l IH]; [rewrite app_nil_r; auto | exact (Permutation_cons_app _ _ a IH)]. Qed.

Notation Permutation_app_swap := Permutation_app_comm (only parsing).

Lemma Permutation_app_rot (A : Type) (l1 l2 l3 : list A) : Permutation (l1 ++ l2 ++ l3) (l2 ++ l3 ++ l1).
Proof. rewrite (app_assoc l2). apply Permutation_app_comm. Qed.

Lemma Permutation_app_swap_app (A : Type) (l1 l2 l3 : list A) : Permutation (l1 ++ l2 ++ l3) (l2 ++ l1 ++ l3).
Proof. rewrite !app_assoc. apply Permutation_app_tail, Permutation_app_comm. Qed.

Lemma Permutation_app_middle (A : Type) (l l1 l2 l3 l4 : list A) :
  Permutation (l1 ++ l2) (l3 ++ l4) -> Permutation (l1 ++ l ++ l2) (l3 ++ l ++ l4).
Proof.
  intro H. apply (perm_trans (Permutation_app_swap_app l1 l l2)).
  exact (perm_trans (Permutation_app_head l H) (Permutation_app_swap_app l l3 l4)).
Qed.

Lemma Permutation_elt (A : Type) (l1 l2 l1' l2' : list A) (a : A) :
  Permutation (l1 ++ l2) (l1' ++ l2') -> Permutation (l1 ++ a :: l2) (l1' ++ a :: l2').
Proof. exact (Permutation_app_middle [a] l1 l2 l1' l2'). Qed.

Lemma Permutation_middle2 (A : Type) (l1 l2 l3 : list A) (a b : A) :
  Permutation (a :: b :: l1 ++ l2 ++ l3) (l1 ++ a :: l2 ++ b :: l3).
Proof. apply Permutation_cons_app. rewrite !app_assoc. apply Permutation_middle. Qed.

Lemma Permutation_rev (A : Type) (l : list A) : Permutation l (rev l).
Proof.
  induction l as [| a l IH]; [constructor | exact (perm_trans (perm_skip a IH) (Permutation_cons_append _ a))].
Qed.

(** * Cancellation *)

Local Lemma Add_unique (A : Type) (a : A) (l m k : list A) : Add a m l -> Add a k l -> Permutation m k.
Proof.
  intro H. revert k. induction H as [m | x m l H IH]; intros k K; inversion K; subst; auto.
  - apply Permutation_sym, Permutation_Add. assumption.
  - apply Permutation_Add. assumption.
Qed.

Local Lemma Add_follows (A : Type) (a : A) (l l' : list A) :
  Permutation l l' -> forall m, Add a m l -> exists m', Add a m' l' /\ Permutation m m'.
Proof.
  intro H. induction H as [| x l l' H IH | x y l | l k l' _ first _ second]; intros m K.
  - inversion K.
  - inversion K as [| z n k rest]; subst; [exists l'; split; [constructor | exact H] |].
    destruct (IH n rest) as [n' [added moved]]. exists (x :: n'). split; constructor; assumption.
  - inversion K as [| z n k rest]; subst; [exists (x :: l); split; [do 2 constructor | auto] |].
    inversion rest as [| z n' k rest']; subst; [exists (y :: l); split; [constructor | auto] |].
    exists (x :: y :: n'). split; [do 2 constructor; exact rest' | apply perm_swap].
  - destruct (first m K) as [n [added moved]]. destruct (second n added) as [n' [result again]].
    exists n'. exact (conj result (perm_trans moved again)).
Qed.

Lemma Permutation_Add_inv (A : Type) (a : A) (l1 l2 : list A) :
  Permutation l1 l2 -> forall l1' l2' : list A, Add a l1' l1 -> Add a l2' l2 -> Permutation l1' l2'.
Proof.
  intros H m1 m2 first second. destruct (Add_follows H first) as [m [added moved]].
  exact (perm_trans moved (Add_unique added second)).
Qed.

Lemma Permutation_app_inv (A : Type) (l1 l2 l3 l4 : list A) (a : A) :
  Permutation (l1 ++ a :: l2) (l3 ++ a :: l4) -> Permutation (l1 ++ l2) (l3 ++ l4).
Proof. intro H. exact (Permutation_Add_inv H (Add_app a l1 l2) (Add_app a l3 l4)). Qed.

Lemma Permutation_cons_inv (A : Type) (l l' : list A) (a : A) : Permutation (a :: l) (a :: l') -> Permutation l l'.
Proof. exact (Permutation_app_inv [] l [] l' a). Qed.

Lemma Permutation_cons_app_inv (A : Type) (l l1 l2 : list A) (a : A) :
  Permutation (a :: l) (l1 ++ a :: l2) -> Permutation l (l1 ++ l2).
Proof. exact (Permutation_app_inv [] l l1 l2 a). Qed.

Lemma Permutation_app_inv_m (A : Type) (l l1 l2 l3 l4 : list A) :
  Permutation (l1 ++ l ++ l2) (l3 ++ l ++ l4) -> Permutation (l1 ++ l2) (l3 ++ l4).
Proof. induction l as [| a l IH]; [trivial |]. intro H. exact (IH (Permutation_app_inv _ _ _ _ a H)). Qed.

Lemma Permutation_app_inv_l (A : Type) (l l1 l2 : list A) : Permutation (l ++ l1) (l ++ l2) -> Permutation l1 l2.
Proof. exact (Permutation_app_inv_m l [] l1 [] l2). Qed.

Lemma Permutation_app_inv_r (A : Type) (l l1 l2 : list A) : Permutation (l1 ++ l) (l2 ++ l) -> Permutation l1 l2.
Proof. generalize (Permutation_app_inv_m l l1 [] l2 []). rewrite !app_nil_r. trivial. Qed.

Lemma Permutation_vs_elt_inv (A : Type) (l l1 l2 : list A) (a : A) :
  Permutation l (l1 ++ a :: l2) -> exists l' l'' : list A, l = l' ++ a :: l''.
Proof. intro H. exact (in_split a l (Permutation_in a (Permutation_sym H) (in_elt a l1 l2))). Qed.

Lemma Permutation_vs_cons_inv (A : Type) (l l1 : list A) (a : A) :
  Permutation l (a :: l1) -> exists l' l'' : list A, l = l' ++ a :: l''.
Proof. exact (@Permutation_vs_elt_inv A l [] l1 a). Qed.

Lemma Permutation_vs_cons_cons_inv (A : Type) (l l' : list A) (a b : A) :
  Permutation l (a :: b :: l') ->
  exists l1 l2 l3 : list A, l = l1 ++ a :: l2 ++ b :: l3 \/ l = l1 ++ b :: l2 ++ a :: l3.
Proof.
  intro H. destruct (Permutation_vs_cons_inv H) as [m [k ->]].
  apply Permutation_sym, Permutation_cons_app_inv in H.
  destruct (in_app_or m k b (Permutation_in b H (in_eq b l'))) as [K | K]; destruct (in_split _ _ K) as [u [v ->]].
  - exists u, v, k. right. apply app_assoc_reverse.
  - exists m, u, v. left. reflexivity.
Qed.

Lemma Permutation_length_1_inv (A : Type) (a : A) (l : list A) : Permutation [a] l -> l = [a].
Proof. intro H. exact (Permutation_repeat a 1 (Permutation_sym H)). Qed.

Lemma Permutation_length_1 (A : Type) (a b : A) : Permutation [a] [b] -> a = b.
Proof. intro H. apply Permutation_length_1_inv in H. congruence. Qed.

Lemma Permutation_length_2_inv (A : Type) (a1 a2 : A) (l : list A) :
  Permutation [a1; a2] l -> l = [a1; a2] \/ l = [a2; a1].
Proof.
  intro H. destruct (Permutation_vs_cons_inv (Permutation_sym H)) as [m [k ->]].
  apply Permutation_cons_app_inv, Permutation_length_1_inv, app_eq_unit in H. destruct H as [[-> ->] | [-> ->]]; auto.
Qed.

Lemma Permutation_length_2 (A : Type) (a1 a2 b1 b2 : A) :
  Permutation [a1; a2] [b1; b2] -> a1 = b1 /\ a2 = b2 \/ a1 = b2 /\ a2 = b1.
Proof. intro H. destruct (Permutation_length_2_inv H); [left | right]; split; congruence. Qed.

(** * Other ways to show a permutation *)

Lemma NoDup_Permutation_bis (A : Type) (l l' : list A) :
  NoDup l -> length l' <= length l -> incl l l' -> Permutation l l'.
Proof.
  intro H. revert l'. induction H as [| a l absent _ IH]; intros m L included.
  - destruct m; [constructor | inversion L].
  - destruct (Add_inv a m (included a (in_eq a l))) as [rest added]. rewrite (Add_length added) in L.
    exact (perm_trans (perm_skip a (IH rest (le_S_n _ _ L) (incl_Add_inv absent included added))) (Permutation_Add
    added)).
Qed.

Lemma NoDup_Permutation (A : Type) (l l' : list A) :
  NoDup l -> NoDup l' -> (forall x : A, In x l <-> In x l') -> Permutation l l'.
Proof. intros H K same. apply (NoDup_Permutation_bis H); [apply (NoDup_incl_length K) |]; intro x; apply same. Qed.

Lemma Permutation_count_occ (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A) :
  Permutation l1 l2 <-> (forall x : A, count_occ eq_dec l1 x = count_occ eq_dec l2 x).
Proof.
  split.
  - intros H z. induction H as [| x | x y |]; simpl; try destruct (eq_dec x z); try destruct (eq_dec y z); congruence.
  - revert l2. induction l1 as [| a l IH]; intros m same.
    + rewrite (proj1 (count_occ_inv_nil eq_dec m) (fun x => eq_sym (same x))). constructor.
    + assert (K : In a m) by (apply (count_occ_In eq_dec); rewrite <- same; apply count_occ_In, in_eq).
      destruct (in_split _ _ K) as [u [v ->]]. apply Permutation_cons_app, IH. intro x.
      generalize (same x). rewrite !count_occ_app. simpl. destruct (eq_dec a x); lia.
Qed.

(** * Maps *)

Lemma Permutation_map (A B : Type) (f : A -> B) (l l' : list A) : Permutation l l' -> Permutation (map f l) (map f l').
Proof. intro H. induction H; simpl; [auto | auto | apply perm_swap | eapply perm_trans; eassumption]. Qed.

Lemma Permutation_map_inv (A B : Type) (f : A -> B) (l1 : list B) (l2 : list A) :
  Permutation l1 (map f l2) -> exists l3 : list A, l1 = map f l3 /\ Permutation l2 l3.
Proof.
  intro H. assert (graph : Forall2 (fun b a => b = f a) (map f l2) l2) by (clear H; induction l2; simpl; auto).
  destruct (Permutation_Forall2 (Permutation_sym H) graph) as [l3 [moved related]]. exists l3. split; [| exact moved].
  clear - related. induction related; simpl; congruence.
Qed.

Lemma Permutation_image (A B : Type) (f : A -> B) (a : B) (l : list B) (l' : list A) :
  Permutation (a :: l) (map f l') -> exists a' : A, a = f a'.
Proof. intro H. destruct (proj1 (in_map_iff f l' a) (Permutation_in a H (in_eq a l))) as [x [E _]]. exists x. auto. Qed.

Lemma Permutation_elt_map_inv (A B : Type) (f : A -> B) (l1 l2 l3 : list B) (l4 : list A) (a : B) :
  Permutation (l1 ++ a :: l2) (l3 ++ map f l4) -> (forall b : A, a <> f b) ->
  exists l1' l2' : list B, l3 = l1' ++ a :: l2'.
Proof.
  intros H outside. apply in_split.
  destruct (in_app_or _ _ a (Permutation_in a H (in_elt a l1 l2))) as [K | K]; [exact K |].
  apply in_map_iff in K. destruct K as [b [E _]]. destruct (outside b (eq_sym E)).
Qed.

(** * Permutations of positions *)

Local Lemma bounded_bijection (n : nat) (f : nat -> nat) :
  bFun n f -> bInjective n f -> Permutation (map f (seq 0 n)) (seq 0 n).
Proof.
  intros bounded injective. apply NoDup_Permutation_bis.
  - apply Injective_map_NoDup_in; [| apply seq_NoDup]. intros x y. rewrite !in_seq. intros X Y. apply injective; lia.
  - rewrite map_length. apply le_n.
  - intros y K. apply in_map_iff in K. destruct K as [x [<- K]]. rewrite in_seq in *. specialize (bounded x). lia.
Qed.

Lemma nat_bijection_Permutation (n : nat) (f : nat -> nat) :
  bFun n f -> Injective f -> let l := seq 0 n in Permutation (map f l) l.
Proof. intros bounded injective. exact (bounded_bijection bounded (fun x y _ _ => injective x y)). Qed.

Local Lemma tabulate (A : Type) (l : list A) (g : nat -> A) (d : A) :
  (forall x, x < length l -> nth x l d = g x) -> l = map g (seq 0 (length l)).
Proof.
  intro H. apply (nth_ext _ _ d (g 0)); [rewrite map_length, seq_length; reflexivity |].
  intros x L. rewrite map_nth, seq_nth; auto.
Qed.

Local Lemma from_positions (A : Type) (l l' : list A) (d : A) (f : nat -> nat) :
  length l' = length l -> bFun (length l) f -> bInjective (length l) f ->
  (forall x, x < length l -> nth x l' d = nth (f x) l d) -> Permutation l l'.
Proof.
  intros E bounded injective H. rewrite <- E in H. rewrite (tabulate l' _ d H), E, <- (map_map f (fun x => nth x l d)).
  rewrite (tabulate l (fun x => nth x l d) d) at 1 by reflexivity.
  apply Permutation_map, Permutation_sym, bounded_bijection; assumption.
Qed.

Local Lemma to_positions (A : Type) (l l' : list A) :
  Permutation l l' -> exists f, Injective f /\ forall n, nth_error l' n = nth_error l (f n).
Proof.
  intro H. unfold Injective. induction H as [| x l m _ [f [I F]] | x y l | l m k _ [f [I F]] _ [g [J G]]].
  - exists (fun n => n). auto.
  - exists (fun n => match n with O => O | S n => S (f n) end).
    split; [intros [| a] [| b] E; try discriminate E; auto | intros [| n]; simpl; trivial].
  - exists (fun n => match n with 0 => 1 | 1 => 0 | _ => n end).
    split; [intros [| [| a]] [| [| b]]; congruence | intros [| [| n]]; reflexivity].
  - exists (fun n => f (g n)). split; [auto | intro n; rewrite G; apply F].
Qed.

Local Lemma positions_bounded (A : Type) (l l' : list A) (f : nat -> nat) :
  (forall n, nth_error l' n = nth_error l (f n)) -> forall x, x < length l' <-> f x < length l.
Proof. intros F x. rewrite <- !nth_error_Some, F. apply iff_refl. Qed.

Local Lemma positions_default (A : Type) (l l' : list A) (f : nat -> nat) (d : A) :
  (forall n, nth_error l' n = nth_error l (f n)) -> forall x, nth x l' d = nth (f x) l d.
Proof. intros F x. rewrite <- !nth_default_eq. unfold nth_default. rewrite F. reflexivity. Qed.

Lemma Permutation_nth_error (A : Type) (l l' : list A) :
  Permutation l l' <-> length l = length l' /\
  (exists f : nat -> nat, Injective f /\ (forall n : nat, nth_error l' n = nth_error l (f n))).
Proof.
  split; [intro H; exact (conj (Permutation_length H) (to_positions H)) |].
  intros [E [f [injective F]]]. destruct l as [| d m]; [destruct l'; [constructor | discriminate E] |].
  apply (@from_positions A _ _ d f (eq_sym E)).
  - intros x L. apply (positions_bounded _ _ _ F). congruence.
  - intros x y _ _. apply injective.
  - intros x _. exact (positions_default _ _ _ d F x).
Qed.

Lemma Permutation_nth_error_bis (A : Type) (l l' : list A) :
  Permutation l l' <-> (exists f : nat -> nat, Injective f /\ bFun (length l) f /\ (forall n : nat, nth_error l' n =
  nth_error l (f n))).
Proof.
  rewrite Permutation_nth_error. split.
  - intros [E [f [injective F]]]. exists f. split; [exact injective |]. split; [| exact F].
    intros x L. apply (positions_bounded _ _ _ F). congruence.
  - intros [f [injective [bounded F]]]. split; [| exists f; auto]. pose proof (positions_bounded _ _ _ F) as inside.
    assert (L : length (map f (seq 0 (length l'))) <= length (seq 0 (length l))).
    { apply NoDup_incl_length; [exact (Injective_map_NoDup injective (seq_NoDup _ _)) |].
      intros y K. apply in_map_iff in K. destruct K as [x [<- K]]. rewrite in_seq in *. specialize (inside x). lia. }
    rewrite map_length, !seq_length in L. generalize (inside (length l')) (bounded (length l')). lia.
Qed.

Lemma Permutation_nth (A : Type) (l l' : list A) (d : A) :
  Permutation l l' <-> (let n := length l in length l' = n /\ (exists f : nat -> nat, bFun n f /\ bInjective n f /\
  (forall x : nat, x < n -> nth x l' d = nth (f x) l d))).
Proof.
  cbv zeta. split; [intro H | intros [E [f [bounded [injective H]]]]; exact (from_positions l l' d E bounded injective
  H)].
  pose proof (Permutation_length H) as E. destruct (to_positions H) as [f [injective F]]. split; [auto |]. exists f.
  split; [intros x L; apply (positions_bounded _ _ _ F); congruence |].
  split; [intros x y _ _; apply injective | intros x _; exact (positions_default _ _ _ d F x)].
Qed.

(** * As a sequence of exchanges of neighbours *)

Inductive Permutation_transp (A : Type) : list A -> list A -> Prop :=
  | perm_t_refl : forall l, Permutation_transp l l
  | perm_t_swap : forall x y l1 l2, Permutation_transp (l1 ++ y :: x :: l2) (l1 ++ x :: y :: l2)
  | perm_t_trans l l' l'' : Permutation_transp l l' -> Permutation_transp l' l'' -> Permutation_transp l l''.

Lemma Permutation_transp_cons (A : Type) (x : A) (l1 l2 : list A) :
  Permutation_transp l1 l2 -> Permutation_transp (x :: l1) (x :: l2).
Proof.
  intro H. induction H as [| a b m k |];
  [constructor | exact (perm_t_swap a b (x :: m) k) | eapply perm_t_trans; eassumption].
Qed.

Lemma Permutation_Permutation_transp (A : Type) (l1 l2 : list A) : Permutation l1 l2 <-> Permutation_transp l1 l2.
Proof.
  split; intro H.
  - induction H as [| | x y l |];
      [constructor | apply Permutation_transp_cons | exact (perm_t_swap x y [] l) | eapply perm_t_trans]; eassumption.
  - induction H; [auto | apply Permutation_app_head, perm_swap | eapply perm_trans; eassumption].
Qed.

Lemma Permutation_ind_transp (A : Type) (P : list A -> list A -> Prop) :
  (forall l : list A, P l l) -> (forall (x y : A) (l1 l2 : list A), P (l1 ++ y :: x :: l2) (l1 ++ x :: y :: l2)) ->
  (forall l l' l'' : list A, Permutation l l' -> P l l' -> Permutation l' l'' -> P l' l'' -> P l l'') ->
  forall l1 l2 : list A, Permutation l1 l2 -> P l1 l2.
Proof.
  intros refl swap trans l1 l2 H. apply Permutation_Permutation_transp in H.
  induction H as [| | l m k first IHfirst second IHsecond]; [auto | auto |].
  apply Permutation_Permutation_transp in first, second. exact (trans l m k first IHfirst second IHsecond).
Qed.

Lemma Permutation_transp_sym (A : Type) : Symmetric (@Permutation_transp A).
Proof. intros l m H. apply Permutation_Permutation_transp, Permutation_sym, Permutation_Permutation_transp, H. Qed.

Lemma Permutation_transp_equiv (A : Type) : Equivalence (@Permutation_transp A).
Proof. split; [exact (@perm_t_refl A) | exact (@Permutation_transp_sym A) | exact (@perm_t_trans A)]. Qed.

(** * Rewriting with permutations *)
Lemma Permutation_refl' (A : Type) : Proper (eq ==> @Permutation A) id.
Proof. intros l m []. apply Permutation_refl. Qed.

#[export] Instance Permutation_cons (A : Type) : Proper (eq ==> @Permutation A ==> @Permutation A) (@cons A).
Proof. intros a b [] l m. apply perm_skip. Qed.

#[export] Instance Permutation_app' (A : Type) :
  Proper (@Permutation A ==> @Permutation A ==> @Permutation A) (@app A).
Proof. intros l m H k n K. exact (Permutation_app H K). Qed.

#[global] Instance Permutation_in' (A : Type) : Proper (eq ==> @Permutation A ==> iff) (@In A).
Proof. intros a b [] l m H. exact (conj (Permutation_in a H) (Permutation_in a (Permutation_sym H))). Qed.

#[global] Instance Permutation_rev' (A : Type) : Proper (@Permutation A ==> @Permutation A) (@rev A).
Proof.
  intros l m H. exact (perm_trans (Permutation_sym (Permutation_rev l)) (perm_trans H (Permutation_rev m))).
Qed.

#[global] Instance Permutation_length' (A : Type) : Proper (@Permutation A ==> eq) (@length A) | 10.
Proof. exact (@Permutation_length A). Qed.

#[global] Instance Permutation_NoDup' (A : Type) : Proper (@Permutation A ==> iff) (@NoDup A).
Proof. intros l m H. exact (conj (Permutation_NoDup H) (Permutation_NoDup (Permutation_sym H))). Qed.

#[global] Instance Permutation_Forall (A : Type) (P : A -> Prop) :
  Proper (@Permutation A ==> Basics.impl) (Forall P).
Proof. intros l m H K. exact (incl_Forall (fun x => Permutation_in x (Permutation_sym H)) K). Qed.

#[global] Instance Permutation_Exists (A : Type) (P : A -> Prop) :
  Proper (@Permutation A ==> Basics.impl) (Exists P).
Proof. intros l m H K. exact (incl_Exists (fun x => Permutation_in x H) K). Qed.

#[global] Instance Permutation_map' (A B : Type) (f : A -> B) :
  Proper (@Permutation A ==> @Permutation B) (map f).
Proof. exact (@Permutation_map A B f). Qed.

#[global] Instance Permutation_flat_map (A B : Type) (g : A -> list B) :
  Proper (@Permutation A ==> @Permutation B) (flat_map g).
Proof.
  intros l m H. induction H; simpl;
    [constructor | apply Permutation_app_head | apply Permutation_app_swap_app | eapply perm_trans]; eassumption.
Qed.

#[global] Instance Permutation_list_sum : Proper (@Permutation nat ==> eq) list_sum | 10.
Proof. intros l m H. induction H; simpl; lia. Qed.

#[global] Instance Permutation_list_max : Proper (@Permutation nat ==> eq) list_max | 10.
Proof. intros l m H. induction H; simpl; lia. Qed.

#[global] Existing Instance Permutation_transp_equiv | 100.
