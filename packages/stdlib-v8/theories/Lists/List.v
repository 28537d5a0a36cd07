(* Lists: their usual functions and predicates, with the laws of each. *)

Require Import Coq.Arith.PeanoNat Coq.Setoids.Setoid Coq.micromega.Arithmetic.

Set Implicit Arguments.

Local Open Scope bool_scope.
Open Scope list_scope.

Module ListNotations.
  Notation "[ ]" := nil (format "[ ]") : list_scope.
  Notation "[ x ]" := (cons x nil) : list_scope.
  Notation "[ x ; y ; .. ; z ]" := (cons x (cons y .. (cons z nil) ..))
    (format "[ '[' x ;  '/' y ;  '/' .. ;  '/' z ']' ]") : list_scope.
End ListNotations.
Import ListNotations.

(* Closes a routine case, after simplifying it. *)
Local Ltac finish :=
  simpl in *; intros; solve [ trivial | congruence | tauto | lia | intuition (subst; auto; congruence) ].

(* Induction, for an equation whose step only needs its hypothesis. *)
Local Ltac along l :=
  let IH := fresh "IH" in induction l as [| ? ? IH]; simpl; rewrite ?IH; finish.

(** * Heads and tails *)

Definition hd (A : Type) (default : A) (l : list A) : A := match l with [] => default | x :: _ => x end.

Definition hd_error (A : Type) (l : list A) : option A := match l with [] => None | x :: _ => Some x end.

Definition tl (A : Type) (l : list A) : list A := match l with [] => [] | a :: m => m end.

Lemma nil_cons (A : Type) (x : A) (l : list A) : [] <> x :: l.
Proof. discriminate. Qed.

Lemma hd_error_nil (A : Type) : hd_error (@nil A) = None.
Proof. reflexivity. Qed.

Lemma hd_error_cons (A : Type) (l : list A) (x : A) : hd_error (x :: l) = Some x.
Proof. reflexivity. Qed.

Lemma hd_error_tl_repr (A : Type) (l : list A) (a : A) (r : list A) : hd_error l = Some a /\ tl l = r <-> l = a :: r.
Proof. destruct l; simpl; intuition congruence. Qed.

Lemma hd_error_some_nil (A : Type) (l : list A) (a : A) : hd_error l = Some a -> l <> [].
Proof. destruct l; simpl; intuition congruence. Qed.

Lemma length_zero_iff_nil (A : Type) (l : list A) : length l = 0 <-> l = [].
Proof. destruct l; simpl; intuition congruence. Qed.

Lemma destruct_list (A : Type) (l : list A) : {x : A & {tl : list A | l = x :: tl}} + {l = []}.
Proof. destruct l as [| x rest]; [right | left; exists x, rest]; reflexivity. Qed.

Lemma list_eq_dec (A : Type) : (forall x y : A, {x = y} + {x <> y}) -> forall l l' : list A, {l = l'} + {l <> l'}.
Proof.
  intros decide l. induction l as [| x l IH]; intros [| y m]; try (right; discriminate); [left; reflexivity |].
  destruct (decide x y) as [E | N]; [destruct (IH m) as [F | N] |].
  - left. exact (f_equal2 cons E F).
  - right. intro H. exact (N (f_equal (@tl A) H)).
  - right. intro H. exact (N (f_equal (hd x) H)).
Defined.

(** * Concatenation *)

Lemma app_nil_l (A : Type) (l : list A) : [] ++ l = l.
Proof. reflexivity. Qed.

Lemma app_comm_cons (A : Type) (x y : list A) (a : A) : a :: x ++ y = (a :: x) ++ y.
Proof. reflexivity. Qed.

Lemma app_nil_r (A : Type) (l : list A) : l ++ [] = l.
Proof. along l. Qed.

Lemma app_assoc (A : Type) (l m n : list A) : l ++ m ++ n = (l ++ m) ++ n.
Proof. along l. Qed.

Lemma app_length (A : Type) (l l' : list A) : length (l ++ l') = length l + length l'.
Proof. along l. Qed.

Lemma last_length (A : Type) (l : list A) (a : A) : length (l ++ [a]) = S (length l).
Proof. along l. Qed.

Lemma app_nil_end (A : Type) (l : list A) : l = l ++ [].
Proof. symmetry. apply app_nil_r. Qed.

Lemma app_assoc_reverse (A : Type) (l m n : list A) : (l ++ m) ++ n = l ++ m ++ n.
Proof. symmetry. apply app_assoc. Qed.

Lemma app_cons_not_nil (A : Type) (x y : list A) (a : A) : [] <> x ++ a :: y.
Proof. destruct x; discriminate. Qed.

Lemma app_eq_nil (A : Type) (l l' : list A) : l ++ l' = [] -> l = [] /\ l' = [].
Proof. destruct l; finish. Qed.

Lemma app_eq_unit (A : Type) (x y : list A) (a : A) : x ++ y = [a] -> x = [] /\ y = [a] \/ x = [a] /\ y = [].
Proof. destruct x as [| b [| c x]]; simpl; intro E; [auto | right; split; congruence | discriminate]. Qed.

Lemma elt_eq_unit (A : Type) (l1 l2 : list A) (a b : A) : l1 ++ a :: l2 = [b] -> a = b /\ l1 = [] /\ l2 = [].
Proof. destruct l1 as [| c [| d l1]]; simpl; intro E; [repeat split; congruence | discriminate | discriminate]. Qed.

Lemma app_eq_app (X : Type) (x1 x2 y1 y2 : list X) :
  x1 ++ x2 = y1 ++ y2 -> exists l, x1 = y1 ++ l /\ y2 = l ++ x2 \/ y1 = x1 ++ l /\ x2 = l ++ y2.
Proof.
  revert y1. induction x1 as [| a x1 IH]; intros y1 E; [exists y1; auto |].
  destruct y1 as [| b y1]; [exists (a :: x1); auto |].
  injection E as -> E. destruct (IH y1 E) as [l H]. exists l. finish.
Qed.

Lemma app_inv_head_iff (A : Type) (l l1 l2 : list A) : l ++ l1 = l ++ l2 <-> l1 = l2.
Proof. induction l as [| a l IH]; [finish |]. split; [intros [= E]; apply IH, E | congruence]. Qed.

Lemma app_inv_head (A : Type) (l l1 l2 : list A) : l ++ l1 = l ++ l2 -> l1 = l2.
Proof. apply app_inv_head_iff. Qed.

Lemma app_inv_tail (A : Type) (l l1 l2 : list A) : l1 ++ l = l2 ++ l -> l1 = l2.
Proof.
  intro E. destruct (app_eq_app _ _ _ _ E) as [m [[-> F] | [-> F]]];
    apply (f_equal (@length A)) in F; rewrite app_length in F; destruct m; rewrite ?app_nil_r; finish.
Qed.

Lemma app_inv_tail_iff (A : Type) (l l1 l2 : list A) : l1 ++ l = l2 ++ l <-> l1 = l2.
Proof. split; [apply app_inv_tail | congruence]. Qed.

Lemma app_inj_tail (A : Type) (x y : list A) (a b : A) : x ++ [a] = y ++ [b] -> x = y /\ a = b.
Proof.
  revert y. induction x as [| c x IH]; intros [| d y] E; simpl in E.
  - split; congruence.
  - destruct y; discriminate.
  - destruct x; discriminate.
  - injection E as -> E. destruct (IH y E). split; congruence.
Qed.

Lemma app_inj_tail_iff (A : Type) (x y : list A) (a b : A) : x ++ [a] = y ++ [b] <-> x = y /\ a = b.
Proof. split; [apply app_inj_tail | intros [-> ->]; reflexivity]. Qed.

(** * Membership *)

Section Membership.
  Variable A : Type.

  Fixpoint In (a : A) (l : list A) {struct l} : Prop := match l with [] => False | b :: m => b = a \/ In a m end.
End Membership.

Lemma in_eq (A : Type) (a : A) (l : list A) : In a (a :: l).
Proof. finish. Qed.

Lemma in_cons (A : Type) (a b : A) (l : list A) : In b l -> In b (a :: l).
Proof. finish. Qed.

Lemma in_nil (A : Type) (a : A) : ~ In a [].
Proof. finish. Qed.

Lemma in_inv (A : Type) (a b : A) (l : list A) : In b (a :: l) -> a = b \/ In b l.
Proof. finish. Qed.

Lemma not_in_cons (A : Type) (x a : A) (l : list A) : ~ In x (a :: l) <-> x <> a /\ ~ In x l.
Proof. finish. Qed.

Lemma in_app_iff (A : Type) (l l' : list A) (a : A) : In a (l ++ l') <-> In a l \/ In a l'.
Proof. induction l; finish. Qed.

Lemma in_app_or (A : Type) (l m : list A) (a : A) : In a (l ++ m) -> In a l \/ In a m.
Proof. apply in_app_iff. Qed.

Lemma in_or_app (A : Type) (l m : list A) (a : A) : In a l \/ In a m -> In a (l ++ m).
Proof. apply in_app_iff. Qed.

Lemma in_elt (A : Type) (x : A) (l1 l2 : list A) : In x (l1 ++ x :: l2).
Proof. rewrite !in_app_iff. finish. Qed.

Lemma in_elt_inv (A : Type) (x y : A) (l1 l2 : list A) : In x (l1 ++ y :: l2) -> x = y \/ In x (l1 ++ l2).
Proof. rewrite !in_app_iff. finish. Qed.

Lemma in_split (A : Type) (x : A) (l : list A) : In x l -> exists l1 l2 : list A, l = l1 ++ x :: l2.
Proof.
  induction l as [| a l IH]; [intros [] |]. intros [-> | H]; [exists [], l; reflexivity |].
  destruct (IH H) as [l1 [l2 ->]]. exists (a :: l1), l2. reflexivity.
Qed.

Lemma in_dec (A : Type) : (forall x y : A, {x = y} + {x <> y}) -> forall (a : A) (l : list A), {In a l} + {~ In a l}.
Proof.
  intros decide a l. induction l as [| b l IH]; [right; apply in_nil |].
  destruct (decide b a) as [E | N]; [left; left; exact E |].
  destruct IH as [yes | no]; [left; right; exact yes | right; intros [E | H]; [exact (N E) | exact (no H)]].
Defined.

(** * Positions *)

Section Positions.
  Variable A : Type.

  Fixpoint nth (n : nat) (l : list A) (default : A) {struct l} : A :=
    match n with
    | O => match l with [] => default | x :: l' => x end
    | S m => match l with [] => default | x :: t => nth m t default end
    end.

  Fixpoint nth_ok (n : nat) (l : list A) (default : A) {struct l} : bool :=
    match n with
    | O => match l with [] => false | x :: l' => true end
    | S m => match l with [] => false | x :: t => nth_ok m t default end
    end.

  Fixpoint nth_error (l : list A) (n : nat) {struct n} : option A :=
    match n with
    | O => match l with [] => None | x :: _ => Some x end
    | S n => match l with [] => None | _ :: l => nth_error l n end
    end.

  Definition nth_default (default : A) (l : list A) (n : nat) : A :=
    match nth_error l n with Some x => x | None => default end.
End Positions.

(* Induction on a list and a position together. What is left is the step where both shrink. *)
Local Ltac walk l n IH :=
  revert n; induction l as [| ? l IH]; (intro n; destruct n as [| n]); simpl; try finish.

Lemma nth_S_cons (A : Type) (n : nat) (l : list A) (d a : A) : In (nth n l d) l -> In (nth (S n) (a :: l) d) (a :: l).
Proof. finish. Qed.

Lemma nth_In (A : Type) (n : nat) (l : list A) (d : A) : n < length l -> In (nth n l d) l.
Proof. walk l n IH. specialize (IH n). intro. right. apply IH. lia. Qed.

Lemma nth_overflow (A : Type) (l : list A) (n : nat) (d : A) : length l <= n -> nth n l d = d.
Proof. walk l n IH. intro. apply IH. lia. Qed.

Lemma nth_indep (A : Type) (l : list A) (n : nat) (d d' : A) : n < length l -> nth n l d = nth n l d'.
Proof. walk l n IH. intro. apply IH. lia. Qed.

Lemma app_nth1 (A : Type) (l l' : list A) (d : A) (n : nat) : n < length l -> nth n (l ++ l') d = nth n l d.
Proof. walk l n IH. intro. apply IH. lia. Qed.

Lemma app_nth2 (A : Type) (l l' : list A) (d : A) (n : nat) :
  n >= length l -> nth n (l ++ l') d = nth (n - length l) l' d.
Proof. walk l n IH. intro. apply IH. lia. Qed.

Lemma nth_error_app1 (A : Type) (l l' : list A) (n : nat) : n < length l -> nth_error (l ++ l') n = nth_error l n.
Proof. walk l n IH. intro. apply IH. lia. Qed.

Lemma nth_error_app2 (A : Type) (l l' : list A) (n : nat) :
  length l <= n -> nth_error (l ++ l') n = nth_error l' (n - length l).
Proof. walk l n IH. intro. apply IH. lia. Qed.

Lemma nth_error_nth' (A : Type) (l : list A) (n : nat) (d : A) : n < length l -> nth_error l n = Some (nth n l d).
Proof. walk l n IH. intro. apply IH. lia. Qed.

Lemma nth_error_In (A : Type) (l : list A) (n : nat) (x : A) : nth_error l n = Some x -> In x l.
Proof. walk l n IH; eauto. Qed.

Lemma nth_error_nth (A : Type) (l : list A) (n : nat) (x d : A) : nth_error l n = Some x -> nth n l d = x.
Proof. walk l n IH; eauto. Qed.

Lemma nth_error_None (A : Type) (l : list A) (n : nat) : nth_error l n = None <-> length l <= n.
Proof.
  revert n. induction l as [| a l IH]; intros [| n]; simpl; rewrite ?IH; split; intro; solve [ lia | congruence ].
Qed.

Lemma nth_error_Some (A : Type) (l : list A) (n : nat) : nth_error l n <> None <-> n < length l.
Proof.
  revert n. induction l as [| a l IH]; intros [| n]; simpl; rewrite ?IH; split; intro; solve [ lia | congruence ].
Qed.

Lemma nth_default_eq (A : Type) (n : nat) (l : list A) (d : A) : nth_default d l n = nth n l d.
Proof. unfold nth_default. walk l n IH. Qed.

Lemma nth_in_or_default (A : Type) (n : nat) (l : list A) (d : A) : {In (nth n l d) l} + {nth n l d = d}.
Proof. destruct (Nat.leb_spec0 (length l) n); [right; apply nth_overflow | left; apply nth_In]; lia. Qed.

Lemma app_nth2_plus (A : Type) (l l' : list A) (d : A) (n : nat) : nth (length l + n) (l ++ l') d = nth n l' d.
Proof. induction l; finish. Qed.

Lemma nth_middle (A : Type) (l l' : list A) (a d : A) : nth (length l) (l ++ a :: l') d = a.
Proof. induction l; finish. Qed.

Lemma In_nth_error (A : Type) (l : list A) (x : A) : In x l -> exists n : nat, nth_error l n = Some x.
Proof.
  induction l as [| a l IH]; [intros [] |]. intros [-> | H]; [exists 0; reflexivity |].
  destruct (IH H) as [n E]. exists (S n). exact E.
Qed.

Lemma In_nth (A : Type) (l : list A) (x d : A) : In x l -> exists n : nat, n < length l /\ nth n l d = x.
Proof.
  intro H. destruct (In_nth_error _ _ H) as [n E]. exists n.
  split; [apply nth_error_Some; congruence | apply nth_error_nth, E].
Qed.

Lemma nth_error_split (A : Type) (l : list A) (n : nat) (a : A) :
  nth_error l n = Some a -> exists l1 l2 : list A, l = l1 ++ a :: l2 /\ length l1 = n.
Proof.
  revert l. induction n as [| n IH]; intros [| b l] E; try discriminate.
  - exists [], l. split; finish.
  - destruct (IH l E) as [l1 [l2 [-> <-]]]. exists (b :: l1), l2. auto.
Qed.

Lemma nth_split (A : Type) (n : nat) (l : list A) (d : A) :
  n < length l -> exists l1 l2 : list A, l = l1 ++ nth n l d :: l2 /\ length l1 = n.
Proof. intro L. apply nth_error_split, nth_error_nth', L. Qed.

Lemma nth_ext (A : Type) (l l' : list A) (d d' : A) :
  length l = length l' -> (forall n : nat, n < length l -> nth n l d = nth n l' d') -> l = l'.
Proof.
  revert l'. induction l as [| a l IH]; intros [| b l'] E H; try discriminate; [reflexivity |]. f_equal.
  - apply (H 0), Nat.lt_0_succ.
  - apply IH; [exact (eq_add_S _ _ E) | intros n L; exact (H (S n) (le_n_S _ _ L))].
Qed.

(** * Last elements *)

Section Last.
  Variable A : Type.

  Fixpoint last (l : list A) (d : A) {struct l} : A :=
    match l with
    | [] => d
    | a :: l0 => match l0 with [] => a | _ :: _ => last l0 d end
    end.

  Fixpoint removelast (l : list A) : list A :=
    match l with
    | [] => []
    | a :: l0 => match l0 with [] => [] | _ :: _ => a :: removelast l0 end
    end.
End Last.

Lemma last_last (A : Type) (l : list A) (a d : A) : last (l ++ [a]) d = a.
Proof. induction l as [| b [| c l] IH]; trivial. Qed.

Lemma removelast_app (A : Type) (l l' : list A) : l' <> [] -> removelast (l ++ l') = l ++ removelast l'.
Proof.
  intro N. induction l as [| a l IH]; [reflexivity |]. simpl. rewrite IH.
  destruct l; [destruct l'; [congruence |] |]; reflexivity.
Qed.

Lemma removelast_last (A : Type) (l : list A) (a : A) : removelast (l ++ [a]) = l.
Proof. rewrite removelast_app; [apply app_nil_r | discriminate]. Qed.

Lemma app_removelast_last (A : Type) (l : list A) (d : A) : l <> [] -> l = removelast l ++ [last l d].
Proof.
  induction l as [| a [| b l] IH]; intro N; [congruence | reflexivity |].
  apply (f_equal (cons a)), IH. discriminate.
Qed.

Lemma exists_last (A : Type) (l : list A) : l <> [] -> {l' : list A & {a : A | l = l' ++ [a]}}.
Proof.
  intro N. destruct l as [| d l]; [destruct (N eq_refl) |].
  exists (removelast (d :: l)), (last (d :: l) d). apply app_removelast_last, N.
Qed.

(** * Reversal *)

Section Reversal.
  Variable A : Type.

  Fixpoint rev (l : list A) : list A := match l with [] => [] | x :: l' => rev l' ++ [x] end.

  Fixpoint rev_append (l l' : list A) {struct l} : list A :=
    match l with [] => l' | a :: l => rev_append l (a :: l') end.

  Definition rev' (l : list A) : list A := rev_append l [].
End Reversal.

Lemma rev_app_distr (A : Type) (x y : list A) : rev (x ++ y) = rev y ++ rev x.
Proof. induction x as [| a x IH]; simpl; [apply app_nil_end | rewrite IH; apply app_assoc_reverse]. Qed.

Lemma rev_unit (A : Type) (l : list A) (a : A) : rev (l ++ [a]) = a :: rev l.
Proof. apply rev_app_distr. Qed.

Lemma rev_involutive (A : Type) (l : list A) : rev (rev l) = l.
Proof. induction l as [| a l IH]; simpl; rewrite ?rev_unit; congruence. Qed.

Lemma rev_length (A : Type) (l : list A) : length (rev l) = length l.
Proof. induction l as [| a l IH]; simpl; rewrite ?last_length; congruence. Qed.

Lemma rev_eq_app (A : Type) (l l1 l2 : list A) : rev l = l1 ++ l2 -> l = rev l2 ++ rev l1.
Proof. intro E. rewrite <- rev_app_distr, <- E. symmetry. apply rev_involutive. Qed.

Lemma in_rev (A : Type) (l : list A) (x : A) : In x l <-> In x (rev l).
Proof. induction l as [| a l IH]; simpl; rewrite ?in_app_iff; finish. Qed.

Lemma rev_append_rev (A : Type) (l l' : list A) : rev_append l l' = rev l ++ l'.
Proof. revert l'. induction l as [| a l IH]; intro m; simpl; [| rewrite IH, <- app_assoc]; reflexivity. Qed.

Lemma rev_alt (A : Type) (l : list A) : rev l = rev_append l [].
Proof. rewrite rev_append_rev. apply app_nil_end. Qed.

Lemma rev_list_ind (A : Type) (P : list A -> Prop) :
  P [] -> (forall (a : A) (l : list A), P (rev l) -> P (rev (a :: l))) -> forall l : list A, P (rev l).
Proof. intros base step l. induction l; auto. Qed.

Lemma rev_ind (A : Type) (P : list A -> Prop) :
  P [] -> (forall (x : A) (l : list A), P l -> P (l ++ [x])) -> forall l : list A, P l.
Proof. intros base step l. rewrite <- (rev_involutive l). induction (rev l); simpl; auto. Qed.

Lemma rev_nth (A : Type) (l : list A) (d : A) (n : nat) : n < length l -> nth n (rev l) d = nth (length l - S n) l d.
Proof.
  revert n. induction l as [| a l IH] using rev_ind; [finish |].
  rewrite rev_unit, last_length. intros [| n] L; simpl.
  - rewrite Nat.sub_0_r, nth_middle. reflexivity.
  - rewrite IH, app_nth1 by lia. reflexivity.
Qed.

(** * Maps *)

Section Map.
  Variables A B : Type.
  Variable f : A -> B.

  Fixpoint map (l : list A) : list B := match l with [] => [] | a :: t => f a :: map t end.
End Map.

Lemma map_cons (A B : Type) (f : A -> B) (x : A) (l : list A) : map f (x :: l) = f x :: map f l.
Proof. reflexivity. Qed.

Lemma map_length (A B : Type) (f : A -> B) (l : list A) : length (map f l) = length l.
Proof. along l. Qed.

Lemma map_app (A B : Type) (f : A -> B) (l l' : list A) : map f (l ++ l') = map f l ++ map f l'.
Proof. along l. Qed.

Lemma map_last (A B : Type) (f : A -> B) (l : list A) (a : A) : map f (l ++ [a]) = map f l ++ [f a].
Proof. along l. Qed.

Lemma map_id (A : Type) (l : list A) : map (fun x : A => x) l = l.
Proof. along l. Qed.

Lemma map_map (A B C : Type) (f : A -> B) (g : B -> C) (l : list A) : map g (map f l) = map (fun x : A => g (f x)) l.
Proof. along l. Qed.

Lemma map_rev (A B : Type) (f : A -> B) (l : list A) : map f (rev l) = rev (map f l).
Proof. induction l as [| a l IH]; simpl; rewrite ?map_last; congruence. Qed.

Lemma in_map (A B : Type) (f : A -> B) (l : list A) (x : A) : In x l -> In (f x) (map f l).
Proof. induction l; finish. Qed.

Lemma in_map_iff (A B : Type) (f : A -> B) (l : list A) (y : B) : In y (map f l) <-> (exists x : A, f x = y /\ In x l).
Proof.
  split; [| intros [x [<- H]]; apply in_map, H].
  induction l as [| a l IH]; [intros [] |]. intros [E | H]; [exists a; finish |].
  destruct (IH H) as [x K]. exists x. finish.
Qed.

Lemma map_nth (A B : Type) (f : A -> B) (l : list A) (d : A) (n : nat) : nth n (map f l) (f d) = f (nth n l d).
Proof. walk l n IH. Qed.

Lemma nth_error_map (A B : Type) (f : A -> B) (n : nat) (l : list A) :
  nth_error (map f l) n = option_map f (nth_error l n).
Proof. walk l n IH. Qed.

Lemma map_nth_error (A B : Type) (f : A -> B) (n : nat) (l : list A) (d : A) :
  nth_error l n = Some d -> nth_error (map f l) n = Some (f d).
Proof. intro E. rewrite nth_error_map, E. reflexivity. Qed.

Lemma map_eq_nil (A B : Type) (f : A -> B) (l : list A) : map f l = [] -> l = [].
Proof. destruct l; finish. Qed.

Lemma map_eq_cons (A B : Type) (f : A -> B) (l : list A) (l' : list B) (b : B) :
  map f l = b :: l' -> exists (a : A) (tl : list A), l = a :: tl /\ f a = b /\ map f tl = l'.
Proof. destruct l as [| a l]; [discriminate |]. intros [= E F]. exists a, l. auto. Qed.

Lemma map_eq_app (A B : Type) (f : A -> B) (l : list A) (l1 l2 : list B) :
  map f l = l1 ++ l2 -> exists l1' l2' : list A, l = l1' ++ l2' /\ map f l1' = l1 /\ map f l2' = l2.
Proof.
  revert l. induction l1 as [| b l1 IH]; intros l E; [exists [], l; auto |].
  destruct l as [| a l]; [discriminate |]. injection E as <- E.
  destruct (IH l E) as [m1 [m2 [-> [<- <-]]]]. exists (a :: m1), m2. auto.
Qed.

Lemma map_ext_in (A B : Type) (f g : A -> B) (l : list A) : (forall a : A, In a l -> f a = g a) -> map f l = map g l.
Proof. induction l as [| a l IH]; simpl; intro H; [| rewrite H, IH]; auto. Qed.

Lemma ext_in_map (A B : Type) (f g : A -> B) (l : list A) : map f l = map g l -> forall a : A, In a l -> f a = g a.
Proof. induction l as [| b l IH]; [finish |]. intros [= E F] a [<- | H]; auto. Qed.

Arguments ext_in_map [A B f g l].

Lemma map_ext_in_iff (A B : Type) (f g : A -> B) (l : list A) :
  map f l = map g l <-> (forall a : A, In a l -> f a = g a).
Proof. split; [apply ext_in_map | apply map_ext_in]. Qed.

Arguments map_ext_in_iff {A B f g l}.

Lemma map_ext (A B : Type) (f g : A -> B) : (forall a : A, f a = g a) -> forall l : list A, map f l = map g l.
Proof. intros H l. apply map_ext_in. auto. Qed.

Lemma nth_nth_nth_map (A : Type) (l : list A) (n : nat) (d : A) (ln : list nat) (dn : nat) :
  n < length ln \/ length l <= dn -> nth (nth n ln dn) l d = nth n (map (fun x : nat => nth x l d) ln) d.
Proof.
  intros [L | L]; rewrite <- (map_nth (fun x => nth x l d)).
  - apply nth_indep. rewrite map_length. exact L.
  - rewrite (nth_overflow l d L). reflexivity.
Qed.

(** * Lists of lists *)

Section Flattening.
  Variable A : Type.

  Fixpoint concat (l : list (list A)) : list A := match l with [] => [] | x :: l => x ++ concat l end.
End Flattening.

Definition flat_map (A B : Type) (f : A -> list B) :=
  fix flat_map (l : list A) : list B := match l with [] => [] | x :: t => f x ++ flat_map t end.

Lemma concat_nil (A : Type) : concat [] = @nil A.
Proof. reflexivity. Qed.

Lemma concat_cons (A : Type) (x : list A) (l : list (list A)) : concat (x :: l) = x ++ concat l.
Proof. reflexivity. Qed.

Lemma concat_app (A : Type) (l1 l2 : list (list A)) : concat (l1 ++ l2) = concat l1 ++ concat l2.
Proof. induction l1 as [| x l1 IH]; simpl; rewrite <- ?app_assoc; congruence. Qed.

Lemma flat_map_app (A B : Type) (f : A -> list B) (l1 l2 : list A) :
  flat_map f (l1 ++ l2) = flat_map f l1 ++ flat_map f l2.
Proof. induction l1 as [| x l1 IH]; simpl; rewrite <- ?app_assoc; congruence. Qed.

Lemma concat_map (A B : Type) (f : A -> B) (l : list (list A)) : map f (concat l) = concat (map (map f) l).
Proof. induction l as [| x l IH]; simpl; rewrite ?map_app; congruence. Qed.

Lemma flat_map_concat_map (A B : Type) (f : A -> list B) (l : list A) : flat_map f l = concat (map f l).
Proof. along l. Qed.

Lemma flat_map_ext (A B : Type) (f g : A -> list B) :
  (forall a : A, f a = g a) -> forall l : list A, flat_map f l = flat_map g l.
Proof. intros H l. rewrite !flat_map_concat_map, (map_ext f g H). reflexivity. Qed.

Lemma in_flat_map (A B : Type) (f : A -> list B) (l : list A) (y : B) :
  In y (flat_map f l) <-> (exists x : A, In x l /\ In y (f x)).
Proof.
  induction l as [| a l IH]; simpl; [split; [intros [] | intros [x [[] _]]] |]. rewrite in_app_iff, IH. split.
  - intros [H | [x [H K]]]; [exists a | exists x]; auto.
  - intros [x [[-> | H] K]]; [left | right; exists x]; auto.
Qed.

Lemma in_concat (A : Type) (l : list (list A)) (y : A) : In y (concat l) <-> (exists x : list A, In x l /\ In y x).
Proof. rewrite <- (map_id l) at 1. rewrite <- flat_map_concat_map. apply in_flat_map. Qed.

(** * Folds *)

Section Folds.
  Variables A B : Type.

  Section Left.
    Variable f : A -> B -> A.

    Fixpoint fold_left (l : list B) (a0 : A) {struct l} : A :=
      match l with [] => a0 | b :: t => fold_left t (f a0 b) end.
  End Left.

  Variable f : B -> A -> A.
  Variable a0 : A.

  Fixpoint fold_right (l : list B) : A := match l with [] => a0 | b :: t => f b (fold_right t) end.
End Folds.

Lemma fold_left_app (A B : Type) (f : A -> B -> A) (l l' : list B) (i : A) :
  fold_left f (l ++ l') i = fold_left f l' (fold_left f l i).
Proof. revert i. induction l; simpl; auto. Qed.

Lemma fold_right_app (A B : Type) (f : A -> B -> B) (l l' : list A) (i : B) :
  fold_right f i (l ++ l') = fold_right f (fold_right f i l') l.
Proof. along l. Qed.

Lemma fold_left_rev_right (A B : Type) (f : A -> B -> B) (l : list A) (i : B) :
  fold_right f i (rev l) = fold_left (fun (x : B) (y : A) => f y x) l i.
Proof. revert i. induction l as [| a l IH]; intro i; simpl; [| rewrite fold_right_app, IH]; reflexivity. Qed.

Lemma fold_left_length (A : Type) (l : list A) : fold_left (fun (x : nat) (_ : A) => S x) l 0 = length l.
Proof. induction l as [| a l IH] using rev_ind; [| rewrite fold_left_app, last_length, IH]; reflexivity. Qed.

Lemma fold_symmetric (A : Type) (f : A -> A -> A) :
  (forall x y z : A, f x (f y z) = f (f x y) z) -> forall a0 : A, (forall y : A, f a0 y = f y a0) ->
  forall l : list A, fold_left f l a0 = fold_right f a0 l.
Proof.
  intros assoc a0 central l.
  assert (pulled : forall m x y, fold_left f m (f x y) = f x (fold_left f m y)).
  { intro m. induction m as [| a m IH]; intros x y; simpl; [| rewrite <- assoc, IH]; reflexivity. }
  induction l as [| a l IH]; simpl; [| rewrite central, pulled, IH]; reflexivity.
Qed.

(** * Boolean tests *)

Section Tests.
  Variable A : Type.
  Variable f : A -> bool.

  Fixpoint existsb (l : list A) : bool := match l with [] => false | a :: l => f a || existsb l end.

  Fixpoint forallb (l : list A) : bool := match l with [] => true | a :: l => f a && forallb l end.

  Fixpoint filter (l : list A) : list A :=
    match l with [] => [] | x :: l => if f x then x :: filter l else filter l end.

  Fixpoint find (l : list A) : option A := match l with [] => None | x :: tl => if f x then Some x else find tl end.

  Fixpoint partition (l : list A) : list A * list A :=
    match l with
    | [] => ([], [])
    | x :: tl => let (g, d) := partition tl in if f x then (x :: g, d) else (g, x :: d)
    end.
End Tests.

Lemma existsb_app (A : Type) (f : A -> bool) (l1 l2 : list A) : existsb f (l1 ++ l2) = existsb f l1 || existsb f l2.
Proof. induction l1 as [| a l1 IH]; simpl; [| destruct (f a)]; trivial. Qed.

Lemma forallb_app (A : Type) (f : A -> bool) (l1 l2 : list A) : forallb f (l1 ++ l2) = forallb f l1 && forallb f l2.
Proof. induction l1 as [| a l1 IH]; simpl; [| destruct (f a)]; trivial. Qed.

Lemma filter_app (A : Type) (f : A -> bool) (l l' : list A) : filter f (l ++ l') = filter f l ++ filter f l'.
Proof. induction l as [| a l IH]; simpl; [| destruct (f a)]; finish. Qed.

Lemma filter_In (A : Type) (f : A -> bool) (x : A) (l : list A) : In x (filter f l) <-> In x l /\ f x = true.
Proof. induction l as [| a l IH]; simpl; [| destruct (f a) eqn:E]; simpl; intuition congruence. Qed.

Lemma find_some (A : Type) (f : A -> bool) (l : list A) (x : A) : find f l = Some x -> In x l /\ f x = true.
Proof. induction l as [| a l IH]; simpl; [| destruct (f a) eqn:E]; simpl; intuition congruence. Qed.

Lemma find_none (A : Type) (f : A -> bool) (l : list A) : find f l = None -> forall x : A, In x l -> f x = false.
Proof. intros N x. induction l as [| a l IH]; simpl in *; [| destruct (f a) eqn:E]; intuition congruence. Qed.

Lemma existsb_exists (A : Type) (f : A -> bool) (l : list A) :
  existsb f l = true <-> (exists x : A, In x l /\ f x = true).
Proof.
  split.
  - induction l as [| a l IH]; simpl; [discriminate |]. destruct (f a) eqn:E; intro H; [exists a; auto |].
    destruct (IH H) as [x K]. exists x. tauto.
  - intros [x [H E]]. induction l as [| a l IH]; simpl in *; [| destruct (f a) eqn:F]; intuition congruence.
Qed.

Lemma existsb_nth (A : Type) (f : A -> bool) (l : list A) (n : nat) (d : A) :
  n < length l -> existsb f l = false -> f (nth n l d) = false.
Proof.
  intros L N. destruct (f (nth n l d)) eqn:E; [| reflexivity]. rewrite <- N. symmetry.
  apply existsb_exists. exists (nth n l d). auto using nth_In.
Qed.

Lemma forallb_forall (A : Type) (f : A -> bool) (l : list A) :
  forallb f l = true <-> (forall x : A, In x l -> f x = true).
Proof.
  split.
  - intros H x. induction l as [| a l IH]; simpl in *; [| destruct (f a) eqn:E]; simpl in *; intuition congruence.
  - induction l as [| a l IH]; simpl; intro H; [| rewrite H, IH]; auto.
Qed.

Lemma concat_filter_map (A : Type) (f : A -> bool) (l : list (list A)) :
  concat (map (filter f) l) = filter f (concat l).
Proof. induction l as [| x l IH]; simpl; rewrite ?filter_app; congruence. Qed.

Lemma filter_ext_in (A : Type) (f g : A -> bool) (l : list A) :
  (forall a : A, In a l -> f a = g a) -> filter f l = filter g l.
Proof. induction l as [| a l IH]; simpl; intro H; [| rewrite H, IH]; auto. Qed.

Lemma ext_in_filter (A : Type) (f g : A -> bool) (l : list A) :
  filter f l = filter g l -> forall a : A, In a l -> f a = g a.
Proof.
  intros E a H. pose proof (filter_In f a l) as F. rewrite E, filter_In in F.
  destruct (f a), (g a); intuition congruence.
Qed.

Lemma filter_ext_in_iff (A : Type) (f g : A -> bool) (l : list A) :
  filter f l = filter g l <-> (forall a : A, In a l -> f a = g a).
Proof. split; [apply ext_in_filter | apply filter_ext_in]. Qed.

Lemma filter_ext (A : Type) (f g : A -> bool) : (forall a : A, f a = g a) -> forall l : list A, filter f l = filter g l.
Proof. intros H l. apply filter_ext_in. auto. Qed.

Lemma filter_map (A : Type) (f g : A -> bool) (l : list A) : filter f l = filter g l <-> map f l = map g l.
Proof. exact (iff_trans (filter_ext_in_iff f g l) (iff_sym map_ext_in_iff)). Qed.

Lemma partition_cons1 (A : Type) (f : A -> bool) (a : A) (l l1 l2 : list A) :
  partition f l = (l1, l2) -> f a = true -> partition f (a :: l) = (a :: l1, l2).
Proof. simpl. intros -> ->. reflexivity. Qed.

Lemma partition_cons2 (A : Type) (f : A -> bool) (a : A) (l l1 l2 : list A) :
  partition f l = (l1, l2) -> f a = false -> partition f (a :: l) = (l1, a :: l2).
Proof. simpl. intros -> ->. reflexivity. Qed.

Lemma partition_length (A : Type) (f : A -> bool) (l l1 l2 : list A) :
  partition f l = (l1, l2) -> length l = length l1 + length l2.
Proof.
  revert l1 l2. induction l as [| a l IH]; simpl; intros l1 l2 E; [injection E as <- <-; finish |].
  destruct (partition f l) as [g d]. specialize (IH g d eq_refl).
  destruct (f a); injection E as <- <-; simpl; intros; rewrite IH; finish.
Qed.

Lemma elements_in_partition (A : Type) (f : A -> bool) (l l1 l2 : list A) :
  partition f l = (l1, l2) -> forall x : A, In x l <-> In x l1 \/ In x l2.
Proof.
  revert l1 l2. induction l as [| a l IH]; simpl; intros l1 l2 E; [injection E as <- <-; finish |].
  destruct (partition f l) as [g d]. specialize (IH g d eq_refl).
  destruct (f a); injection E as <- <-; simpl; intros; rewrite IH; finish.
Qed.

Lemma partition_inv_nil (A : Type) (f : A -> bool) (l : list A) : partition f l = ([], []) <-> l = [].
Proof. split; [intro E | intros ->; reflexivity]. apply length_zero_iff_nil. exact (partition_length _ _ E). Qed.

(** * Removing and counting *)

Section Occurrences.
  Variable A : Type.
  Hypothesis eq_dec : forall x y : A, {x = y} + {x <> y}.

  Fixpoint remove (x : A) (l : list A) {struct l} : list A :=
    match l with [] => [] | y :: tl => if eq_dec x y then remove x tl else y :: remove x tl end.

  Fixpoint count_occ (l : list A) (x : A) {struct l} : nat :=
    match l with [] => 0 | y :: tl => let n := count_occ tl x in if eq_dec y x then S n else n end.

  Definition remove' (x : A) : list A -> list A := filter (fun y => if eq_dec x y then false else true).

  Definition count_occ' (l : list A) (x : A) : nat := length (filter (fun y => if eq_dec y x then true else false) l).
End Occurrences.

(* Follows each test that the goal makes with [decide], then concludes. *)
Local Ltac testing decide :=
  simpl in *; repeat match goal with |- context [decide ?x ?y] => destruct (decide x y); simpl end; finish.

Lemma remove_cons (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) (l : list A) :
  remove eq_dec x (x :: l) = remove eq_dec x l.
Proof. testing eq_dec. Qed.

Lemma count_occ_nil (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) : count_occ eq_dec [] x = 0.
Proof. testing eq_dec. Qed.

Lemma count_occ_cons_eq (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x y : A) :
  x = y -> count_occ eq_dec (x :: l) y = S (count_occ eq_dec l y).
Proof. testing eq_dec. Qed.

Lemma count_occ_cons_neq (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x y : A) :
  x <> y -> count_occ eq_dec (x :: l) y = count_occ eq_dec l y.
Proof. testing eq_dec. Qed.

Lemma remove_app (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) (l1 l2 : list A) :
  remove eq_dec x (l1 ++ l2) = remove eq_dec x l1 ++ remove eq_dec x l2.
Proof. induction l1; testing eq_dec. Qed.

Lemma count_occ_app (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A) (x : A) :
  count_occ eq_dec (l1 ++ l2) x = count_occ eq_dec l1 x + count_occ eq_dec l2 x.
Proof. induction l1; testing eq_dec. Qed.

Lemma count_occ_elt_eq (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A) (x y : A) :
  x = y -> count_occ eq_dec (l1 ++ x :: l2) y = S (count_occ eq_dec (l1 ++ l2) y).
Proof. induction l1; testing eq_dec. Qed.

Lemma count_occ_elt_neq (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A) (x y : A) :
  x <> y -> count_occ eq_dec (l1 ++ x :: l2) y = count_occ eq_dec (l1 ++ l2) y.
Proof. induction l1; testing eq_dec. Qed.

Lemma remove_In (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  ~ In x (remove eq_dec x l).
Proof. induction l; testing eq_dec. Qed.

Lemma in_remove (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x y : A) :
  In x (remove eq_dec y l) -> In x l /\ x <> y.
Proof. induction l; testing eq_dec. Qed.

Lemma in_in_remove (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x y : A) :
  x <> y -> In x l -> In x (remove eq_dec y l).
Proof. induction l; testing eq_dec. Qed.

Lemma remove_remove_comm (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x y : A) :
  remove eq_dec x (remove eq_dec y l) = remove eq_dec y (remove eq_dec x l).
Proof. induction l; testing eq_dec. Qed.

Lemma remove_remove_eq (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  remove eq_dec x (remove eq_dec x l) = remove eq_dec x l.
Proof. induction l; testing eq_dec. Qed.

Lemma remove_length_le (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  length (remove eq_dec x l) <= length l.
Proof. induction l; testing eq_dec. Qed.

Lemma count_occ_bound (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) (l : list A) :
  count_occ eq_dec l x <= length l.
Proof. induction l; testing eq_dec. Qed.

Lemma notin_remove (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  ~ In x l -> remove eq_dec x l = l.
Proof. induction l as [| a l IH]; simpl; intro N; [reflexivity |]. rewrite IH by tauto. testing eq_dec. Qed.

Lemma remove_length_lt (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  In x l -> length (remove eq_dec x l) < length l.
Proof.
  induction l as [| a l IH]; simpl; [tauto |]. pose proof (remove_length_le eq_dec l x).
  destruct (eq_dec x a); simpl; intros [E | K]; try congruence; try specialize (IH K); lia.
Qed.

Lemma remove_alt (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A) (l : list A) :
  remove' eq_dec x l = remove eq_dec x l.
Proof. unfold remove'. induction l; testing eq_dec. Qed.

Lemma count_occ_alt (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  count_occ' eq_dec l x = count_occ eq_dec l x.
Proof. unfold count_occ'. induction l; testing eq_dec. Qed.

Lemma remove_concat (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list (list A)) (x : A) :
  remove eq_dec x (concat l) = flat_map (remove eq_dec x) l.
Proof. induction l as [| m l IH]; simpl; rewrite ?remove_app; congruence. Qed.

Lemma count_occ_In (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  In x l <-> count_occ eq_dec l x > 0.
Proof. induction l as [| a l IH]; simpl; [| destruct (eq_dec a x)]; intuition lia. Qed.

Lemma count_occ_not_In (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  ~ In x l <-> count_occ eq_dec l x = 0.
Proof. rewrite (count_occ_In eq_dec). lia. Qed.

Lemma count_occ_inv_nil (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) :
  (forall x : A, count_occ eq_dec l x = 0) <-> l = [].
Proof.
  split; [| intros ->; reflexivity]. destruct l as [| a l]; intro H; [reflexivity |].
  generalize (H a). testing eq_dec.
Qed.

Lemma count_occ_rev (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  count_occ eq_dec (rev l) x = count_occ eq_dec l x.
Proof. induction l; simpl; rewrite ?count_occ_app; testing eq_dec. Qed.

Lemma count_occ_map (A B : Type) (f : A -> B) (decA : forall x1 x2 : A, {x1 = x2} + {x1 <> x2})
    (decB : forall y1 y2 : B, {y1 = y2} + {y1 <> y2}) :
  (forall x1 x2 : A, f x1 = f x2 -> x1 = x2) ->
  forall (x : A) (l : list A), count_occ decA l x = count_occ decB (map f l) (f x).
Proof.
  intros injective x l. induction l as [| a l IH]; simpl; [reflexivity |].
  destruct (decA a x), (decB (f a) (f x)); try congruence. exfalso. auto.
Qed.

(** * Lists of pairs *)

Section Pairs.
  Variables A B : Type.

  Fixpoint split (l : list (A * B)) : list A * list B :=
    match l with
    | [] => ([], [])
    | (x, y) :: tl => let (left, right) := split tl in (x :: left, y :: right)
    end.

  Fixpoint combine (l : list A) (l' : list B) {struct l} : list (A * B) :=
    match l with
    | [] => []
    | x :: tl => match l' with [] => [] | y :: tl' => (x, y) :: combine tl tl' end
    end.

  Fixpoint list_prod (l : list A) (l' : list B) {struct l} : list (A * B) :=
    match l with [] => [] | x :: t => map (fun y : B => (x, y)) l' ++ list_prod t l' end.
End Pairs.

(* Every function from the members of [l] to those of [l'], as a list of pairs. *)
Fixpoint list_power (A B : Type) (l : list A) (l' : list B) {struct l} : list (list (A * B)) :=
  match l with
  | [] => [[]]
  | x :: t => flat_map (fun f : list (A * B) => map (fun y : B => (x, y) :: f) l') (@list_power A B t l')
  end.

Local Lemma split_as_maps (A B : Type) (l : list (A * B)) : split l = (map fst l, map snd l).
Proof. induction l as [| [x y] l IH]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma in_split_l (A B : Type) (l : list (A * B)) (p : A * B) : In p l -> In (fst p) (fst (split l)).
Proof. rewrite split_as_maps. apply in_map. Qed.

Lemma in_split_r (A B : Type) (l : list (A * B)) (p : A * B) : In p l -> In (snd p) (snd (split l)).
Proof. rewrite split_as_maps. apply in_map. Qed.

Lemma split_length_l (A B : Type) (l : list (A * B)) : length (fst (split l)) = length l.
Proof. rewrite split_as_maps. apply map_length. Qed.

Lemma split_length_r (A B : Type) (l : list (A * B)) : length (snd (split l)) = length l.
Proof. rewrite split_as_maps. apply map_length. Qed.

Lemma split_nth (A B : Type) (l : list (A * B)) (n : nat) (d : A * B) :
  nth n l d = (nth n (fst (split l)) (fst d), nth n (snd (split l)) (snd d)).
Proof. rewrite split_as_maps. simpl. rewrite !map_nth. apply surjective_pairing. Qed.

Lemma split_combine (A B : Type) (l : list (A * B)) (l1 : list A) (l2 : list B) :
  split l = (l1, l2) -> combine l1 l2 = l.
Proof. rewrite split_as_maps. intros [= <- <-]. induction l as [| [x y] l IH]; finish. Qed.

Lemma combine_nil (A B : Type) (l : list A) : combine l (@nil B) = [].
Proof. destruct l; reflexivity. Qed.

Lemma combine_split (A B : Type) (l : list A) (l' : list B) : length l = length l' -> split (combine l l') = (l, l').
Proof. revert l'. induction l as [| x l IH]; intros [| y m] E; try discriminate; simpl; rewrite ?IH; auto. Qed.

Lemma in_combine_l (A B : Type) (l : list A) (l' : list B) (x : A) (y : B) : In (x, y) (combine l l') -> In x l.
Proof.
  revert l'. induction l as [| a l IH]; intros [| b m]; simpl; try tauto.
  intros [E | H]; [left; congruence | right; exact (IH m H)].
Qed.

Lemma in_combine_r (A B : Type) (l : list A) (l' : list B) (x : A) (y : B) : In (x, y) (combine l l') -> In y l'.
Proof.
  revert l'. induction l as [| a l IH]; intros [| b m]; simpl; try tauto.
  intros [E | H]; [left; congruence | right; exact (IH m H)].
Qed.

Lemma combine_length (A B : Type) (l : list A) (l' : list B) : length (combine l l') = Nat.min (length l) (length l').
Proof. revert l'. induction l as [| a l IH]; intros [| b m]; simpl; auto. Qed.

Lemma combine_nth (A B : Type) (l : list A) (l' : list B) (n : nat) (x : A) (y : B) :
  length l = length l' -> nth n (combine l l') (x, y) = (nth n l x, nth n l' y).
Proof. intro E. rewrite split_nth, (combine_split _ _ E). reflexivity. Qed.

Lemma in_prod_aux (A B : Type) (x : A) (y : B) (l : list B) : In y l -> In (x, y) (map (fun y0 : B => (x, y0)) l).
Proof. apply (in_map (fun b => (x, b))). Qed.

Lemma in_prod_iff (A B : Type) (l : list A) (l' : list B) (x : A) (y : B) :
  In (x, y) (list_prod l l') <-> In x l /\ In y l'.
Proof.
  induction l as [| a l IH]; simpl; [tauto |]. rewrite in_app_iff, IH, in_map_iff. split.
  - intros [[b [[= -> ->] H]] | H]; tauto.
  - intros [[-> | H] K]; [left; exists y | right]; auto.
Qed.

Lemma in_prod (A B : Type) (l : list A) (l' : list B) (x : A) (y : B) : In x l -> In y l' -> In (x, y) (list_prod l l').
Proof. intros. apply in_prod_iff. auto. Qed.

Lemma prod_length (A B : Type) (l : list A) (l' : list B) : length (list_prod l l') = length l * length l'.
Proof. induction l as [| a l IH]; simpl; rewrite ?app_length, ?map_length; congruence. Qed.

(** * Comparing lengths *)

Definition lel (A : Type) (l m : list A) := length l <= length m.

Lemma lel_refl (A : Type) (l : list A) : lel l l.
Proof. unfold lel. simpl. lia. Qed.

Lemma lel_trans (A : Type) (l m n : list A) : lel l m -> lel m n -> lel l n.
Proof. unfold lel. simpl. lia. Qed.

Lemma lel_cons_cons (A : Type) (a b : A) (l m : list A) : lel l m -> lel (a :: l) (b :: m).
Proof. unfold lel. simpl. lia. Qed.

Lemma lel_cons (A : Type) (b : A) (l m : list A) : lel l m -> lel l (b :: m).
Proof. unfold lel. simpl. lia. Qed.

Lemma lel_tail (A : Type) (a b : A) (l m : list A) : lel (a :: l) (b :: m) -> lel l m.
Proof. unfold lel. simpl. lia. Qed.

Lemma lel_nil (A : Type) (l' : list A) : lel l' [] -> [] = l'.
Proof. unfold lel. destruct l'; finish. Qed.

(** * Inclusion *)

Definition incl (A : Type) (l m : list A) := forall a : A, In a l -> In a m.

Lemma incl_nil_l (A : Type) (l : list A) : incl [] l.
Proof. intros a []. Qed.

Lemma incl_l_nil (A : Type) (l : list A) : incl l [] -> l = [].
Proof. destruct l as [| a l]; intro H; [reflexivity | destruct (H a (in_eq a l))]. Qed.

Lemma incl_refl (A : Type) (l : list A) : incl l l.
Proof. unfold incl. simpl. auto. Qed.

Lemma incl_tl (A : Type) (a : A) (l m : list A) : incl l m -> incl l (a :: m).
Proof. unfold incl. simpl. auto. Qed.

Lemma incl_tran (A : Type) (l m n : list A) : incl l m -> incl m n -> incl l n.
Proof. unfold incl. simpl. auto. Qed.

Lemma incl_appl (A : Type) (l m n : list A) : incl l n -> incl l (n ++ m).
Proof. intros H a K. apply in_or_app. auto. Qed.

Lemma incl_appr (A : Type) (l m n : list A) : incl l n -> incl l (m ++ n).
Proof. intros H a K. apply in_or_app. auto. Qed.

Lemma incl_cons (A : Type) (a : A) (l m : list A) : In a m -> incl l m -> incl (a :: l) m.
Proof. intros H K b [<- | L]; auto. Qed.

Lemma incl_cons_inv (A : Type) (a : A) (l m : list A) : incl (a :: l) m -> In a m /\ incl l m.
Proof. unfold incl. simpl. auto. Qed.

Lemma incl_app (A : Type) (l m n : list A) : incl l n -> incl m n -> incl (l ++ m) n.
Proof. intros H K a L. apply in_app_or in L. destruct L; auto. Qed.

Lemma incl_app_app (A : Type) (l1 l2 m1 m2 : list A) : incl l1 m1 -> incl l2 m2 -> incl (l1 ++ l2) (m1 ++ m2).
Proof. intros. apply incl_app; [apply incl_appl | apply incl_appr]; assumption. Qed.

Lemma incl_app_inv (A : Type) (l1 l2 m : list A) : incl (l1 ++ l2) m -> incl l1 m /\ incl l2 m.
Proof. intro H. split; intros a K; apply H, in_or_app; auto. Qed.

Lemma incl_filter (A : Type) (f : A -> bool) (l : list A) : incl (filter f l) l.
Proof. intros a H. apply filter_In in H. tauto. Qed.

Lemma incl_map (A B : Type) (f : A -> B) (l1 l2 : list A) : incl l1 l2 -> incl (map f l1) (map f l2).
Proof. intros H b K. apply in_map_iff in K. destruct K as [a [<- K]]. apply in_map, H, K. Qed.

Lemma remove_incl (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A) (x : A) :
  incl l1 l2 -> incl (remove eq_dec x l1) (remove eq_dec x l2).
Proof. intros H a K. apply in_remove in K. destruct K. apply in_in_remove; auto. Qed.

(** * Prefixes and suffixes *)

Section Cutting.
  Variable A : Type.

  Fixpoint firstn (n : nat) (l : list A) {struct n} : list A :=
    match n with
    | O => []
    | S n => match l with [] => [] | a :: l => a :: firstn n l end
    end.

  Fixpoint skipn (n : nat) (l : list A) {struct n} : list A :=
    match n with
    | O => l
    | S n => match l with [] => [] | a :: l => skipn n l end
    end.
End Cutting.

Lemma firstn_nil (A : Type) (n : nat) : firstn n [] = @nil A.
Proof. destruct n; reflexivity. Qed.

Lemma skipn_nil (A : Type) (n : nat) : skipn n ([] : list A) = [].
Proof. destruct n; reflexivity. Qed.

Lemma firstn_O (A : Type) (l : list A) : firstn 0 l = [].
Proof. reflexivity. Qed.

Lemma firstn_cons (A : Type) (n : nat) (a : A) (l : list A) : firstn (S n) (a :: l) = a :: firstn n l.
Proof. reflexivity. Qed.

Lemma skipn_O (A : Type) (l : list A) : skipn 0 l = l.
Proof. reflexivity. Qed.

Lemma skipn_cons (A : Type) (n : nat) (a : A) (l : list A) : skipn (S n) (a :: l) = skipn n l.
Proof. reflexivity. Qed.

Lemma firstn_all (A : Type) (l : list A) : firstn (length l) l = l.
Proof. along l. Qed.

Lemma skipn_all (A : Type) (l : list A) : skipn (length l) l = [].
Proof. along l. Qed.

Lemma firstn_skipn (A : Type) (n : nat) (l : list A) : firstn n l ++ skipn n l = l.
Proof. walk l n IH. Qed.

Lemma firstn_length (A : Type) (n : nat) (l : list A) : length (firstn n l) = Nat.min n (length l).
Proof. walk l n IH. Qed.

Lemma skipn_length (A : Type) (n : nat) (l : list A) : length (skipn n l) = length l - n.
Proof. walk l n IH. Qed.

Lemma firstn_map (A B : Type) (f : A -> B) (n : nat) (l : list A) : firstn n (map f l) = map f (firstn n l).
Proof. walk l n IH. Qed.

Lemma skipn_map (A B : Type) (f : A -> B) (n : nat) (l : list A) : skipn n (map f l) = map f (skipn n l).
Proof. walk l n IH. Qed.

Lemma firstn_all2 (A : Type) (n : nat) (l : list A) : length l <= n -> firstn n l = l.
Proof. walk l n IH. intro. rewrite IH by lia. reflexivity. Qed.

Lemma skipn_all2 (A : Type) (n : nat) (l : list A) : length l <= n -> skipn n l = [].
Proof. walk l n IH. intro. rewrite IH by lia. reflexivity. Qed.

Lemma firstn_le_length (A : Type) (n : nat) (l : list A) : length (firstn n l) <= n.
Proof. rewrite firstn_length. lia. Qed.

Lemma firstn_length_le (A : Type) (l : list A) (n : nat) : n <= length l -> length (firstn n l) = n.
Proof. rewrite firstn_length. lia. Qed.

Lemma firstn_app (A : Type) (n : nat) (l1 l2 : list A) : firstn n (l1 ++ l2) = firstn n l1 ++ firstn (n - length l1) l2.
Proof. walk l1 n IH. Qed.

Lemma skipn_app (A : Type) (n : nat) (l1 l2 : list A) : skipn n (l1 ++ l2) = skipn n l1 ++ skipn (n - length l1) l2.
Proof. walk l1 n IH. Qed.

Lemma firstn_app_2 (A : Type) (n : nat) (l1 l2 : list A) : firstn (length l1 + n) (l1 ++ l2) = l1 ++ firstn n l2.
Proof. along l1. Qed.

Lemma firstn_firstn (A : Type) (l : list A) (i j : nat) : firstn i (firstn j l) = firstn (Nat.min i j) l.
Proof. revert i j. induction l as [| a l IH]; intros [| i] [| j]; finish. Qed.

Lemma firstn_skipn_comm (A : Type) (m n : nat) (l : list A) : firstn m (skipn n l) = skipn n (firstn (n + m) l).
Proof. walk l n IH; rewrite ?firstn_nil; reflexivity. Qed.

Lemma skipn_firstn_comm (A : Type) (m n : nat) (l : list A) : skipn m (firstn n l) = firstn (n - m) (skipn m l).
Proof. revert m n. induction l as [| a l IH]; intros [| m] [| n]; simpl; rewrite ?firstn_nil; trivial. Qed.

Lemma firstn_rev (A : Type) (x : nat) (l : list A) : firstn x (rev l) = rev (skipn (length l - x) l).
Proof.
  induction l as [| a l IH]; [apply firstn_nil |]. simpl rev at 1. simpl length.
  rewrite firstn_app, IH, rev_length. destruct (Nat.le_gt_cases x (length l)) as [L | L].
  - replace (x - length l) with 0 by lia. rewrite (Nat.sub_succ_l _ _ L). apply app_nil_r.
  - rewrite (firstn_all2 [a]) by (simpl; lia).
    replace (length l - x) with 0 by lia. replace (S (length l) - x) with 0 by lia. reflexivity.
Qed.

Lemma firstn_skipn_rev (A : Type) (x : nat) (l : list A) : firstn x l = rev (skipn (length l - x) (rev l)).
Proof. rewrite <- rev_length, <- firstn_rev, rev_involutive. reflexivity. Qed.

Lemma skipn_rev (A : Type) (x : nat) (l : list A) : skipn x (rev l) = rev (firstn (length l - x) l).
Proof.
  apply (app_inv_head (firstn x (rev l))).
  rewrite firstn_skipn, firstn_rev, <- rev_app_distr, firstn_skipn. reflexivity.
Qed.

Lemma removelast_firstn_len (A : Type) (l : list A) : removelast l = firstn (Nat.pred (length l)) l.
Proof. induction l as [| a [| b l] IH]; trivial. exact (f_equal (cons a) IH). Qed.

Lemma removelast_firstn (A : Type) (n : nat) (l : list A) : n < length l -> removelast (firstn (S n) l) = firstn n l.
Proof. intro L. rewrite removelast_firstn_len, firstn_firstn, firstn_length. f_equal. lia. Qed.

Lemma firstn_removelast (A : Type) (n : nat) (l : list A) : n < length l -> firstn n (removelast l) = firstn n l.
Proof. intro L. rewrite removelast_firstn_len, firstn_firstn. f_equal. lia. Qed.

Lemma combine_firstn_l (A B : Type) (l : list A) (l' : list B) : combine l l' = combine l (firstn (length l) l').
Proof. revert l'. induction l as [| a l IH]; intros [| b m]; simpl; rewrite <- ?IH; reflexivity. Qed.

Lemma combine_firstn_r (A B : Type) (l : list A) (l' : list B) : combine l l' = combine (firstn (length l') l) l'.
Proof. revert l'. induction l as [| a l IH]; intros [| b m]; simpl; rewrite <- ?IH; reflexivity. Qed.

Lemma combine_firstn (A B : Type) (l : list A) (l' : list B) (n : nat) :
  firstn n (combine l l') = combine (firstn n l) (firstn n l').
Proof. revert l l'. induction n as [| n IH]; intros [| a l] [| b m]; finish. Qed.

(** * Inserting one element *)

Inductive Add (A : Type) (a : A) : list A -> list A -> Prop :=
  | Add_head : forall l, Add a l (a :: l)
  | Add_cons : forall x l l', Add a l l' -> Add a (x :: l) (x :: l').

Lemma Add_app (A : Type) (a : A) (l1 l2 : list A) : Add a (l1 ++ l2) (l1 ++ a :: l2).
Proof. induction l1; simpl; constructor. assumption. Qed.

Lemma Add_split (A : Type) (a : A) (l l' : list A) :
  Add a l l' -> exists l1 l2 : list A, l = l1 ++ l2 /\ l' = l1 ++ a :: l2.
Proof. intro H. induction H as [l | x l m _ [l1 [l2 [-> ->]]]]; [exists [], l | exists (x :: l1), l2]; auto. Qed.

Lemma Add_in (A : Type) (a : A) (l l' : list A) : Add a l l' -> forall x : A, In x l' <-> In x (a :: l).
Proof. intros H x. induction H; finish. Qed.

Lemma Add_length (A : Type) (a : A) (l l' : list A) : Add a l l' -> length l' = S (length l).
Proof. intro H. induction H; finish. Qed.

Lemma Add_inv (A : Type) (a : A) (l : list A) : In a l -> exists l' : list A, Add a l' l.
Proof. intro H. destruct (in_split _ _ H) as [l1 [l2 ->]]. exists (l1 ++ l2). apply Add_app. Qed.

Lemma incl_Add_inv (A : Type) (a : A) (l u v : list A) : ~ In a l -> incl (a :: l) v -> Add a u v -> incl l u.
Proof. intros N H added x K. destruct (proj1 (Add_in added x) (H x (or_intror K))) as [-> | L]; tauto. Qed.

(** * Lists without repetitions *)

Inductive NoDup (A : Type) : list A -> Prop :=
  | NoDup_nil : @NoDup A []
  | NoDup_cons : forall x l, ~ In x l -> NoDup l -> NoDup (x :: l).

Section Deduplication.
  Variable A : Type.
  Hypothesis decA : forall x y : A, {x = y} + {x <> y}.

  Fixpoint nodup (l : list A) : list A :=
    match l with [] => [] | x :: xs => if in_dec decA x xs then nodup xs else x :: nodup xs end.
End Deduplication.

Lemma NoDup_cons_iff (A : Type) (a : A) (l : list A) : NoDup (a :: l) <-> ~ In a l /\ NoDup l.
Proof. split; [intro H; inversion H; auto | intros [N H]; constructor; assumption]. Qed.

Lemma NoDup_Add (A : Type) (a : A) (l l' : list A) : Add a l l' -> NoDup l' <-> NoDup l /\ ~ In a l.
Proof.
  intro H. induction H as [l | x l m H IH]; rewrite !NoDup_cons_iff; [tauto |].
  rewrite IH, (Add_in H). simpl. intuition congruence.
Qed.

Lemma NoDup_remove (A : Type) (l l' : list A) (a : A) : NoDup (l ++ a :: l') -> NoDup (l ++ l') /\ ~ In a (l ++ l').
Proof. apply NoDup_Add, Add_app. Qed.

Lemma NoDup_remove_1 (A : Type) (l l' : list A) (a : A) : NoDup (l ++ a :: l') -> NoDup (l ++ l').
Proof. intro H. apply (NoDup_remove _ _ _ H). Qed.

Lemma NoDup_remove_2 (A : Type) (l l' : list A) (a : A) : NoDup (l ++ a :: l') -> ~ In a (l ++ l').
Proof. intro H. apply (NoDup_remove _ _ _ H). Qed.

Lemma NoDup_rev (A : Type) (l : list A) : NoDup l -> NoDup (rev l).
Proof.
  intro H. induction H as [| x l N _ IH]; [constructor |].
  apply (NoDup_Add (Add_app x (rev l) [])). rewrite app_nil_r, <- in_rev. auto.
Qed.

Lemma NoDup_filter (A : Type) (f : A -> bool) (l : list A) : NoDup l -> NoDup (filter f l).
Proof.
  intro H. induction H as [| x l N _ IH]; simpl; [constructor |].
  destruct (f x); [constructor; [rewrite filter_In; tauto |] |]; exact IH.
Qed.

Lemma NoDup_map_inv (A B : Type) (f : A -> B) (l : list A) : NoDup (map f l) -> NoDup l.
Proof.
  induction l as [| a l IH]; simpl; [constructor |]. rewrite !NoDup_cons_iff. pose proof (in_map f l a). tauto.
Qed.

Lemma nodup_In (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  In x (nodup decA l) <-> In x l.
Proof. induction l as [| a l IH]; simpl; [| destruct (in_dec decA a l)]; finish. Qed.

Lemma nodup_incl (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A) :
  incl l1 (nodup decA l2) <-> incl l1 l2.
Proof. split; intros H a K; apply (nodup_In decA), H, K. Qed.

Lemma nodup_fixed_point (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) :
  NoDup l -> nodup decA l = l.
Proof. intro H. induction H as [| x l N _ IH]; simpl; [| destruct (in_dec decA x l)]; finish. Qed.

Lemma NoDup_nodup (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) : NoDup (nodup decA l).
Proof.
  induction l as [| a l IH]; simpl; [constructor |].
  destruct (in_dec decA a l); [| constructor; rewrite ?nodup_In]; assumption.
Qed.

Lemma nodup_inv (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (k l : list A) (a : A) :
  nodup decA k = a :: l -> ~ In a l.
Proof. intro E. pose proof (NoDup_nodup decA k) as H. rewrite E, NoDup_cons_iff in H. tauto. Qed.

Lemma NoDup_count_occ (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) :
  NoDup l <-> (forall x : A, count_occ decA l x <= 1).
Proof.
  split.
  - intros H x. induction H as [| a l N _ IH]; simpl; [lia |]. destruct (decA a x) as [-> | _]; [| exact IH].
    apply (count_occ_not_In decA) in N. lia.
  - induction l as [| a l IH]; intro H; constructor.
    + apply (count_occ_not_In decA). generalize (H a). testing decA.
    + apply IH. intro x. generalize (H x). testing decA.
Qed.

Lemma NoDup_count_occ' (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) :
  NoDup l <-> (forall x : A, In x l -> count_occ decA l x = 1).
Proof.
  rewrite (NoDup_count_occ decA).
  split; intros H x; specialize (H x); rewrite (count_occ_In decA) in *; lia.
Qed.

Lemma NoDup_nth_error (A : Type) (l : list A) :
  NoDup l <-> (forall i j : nat, i < length l -> nth_error l i = nth_error l j -> i = j).
Proof.
  split.
  - intro H. induction H as [| a l N _ IH]; intros [| i] [| j] L E; simpl in *; try lia.
    + destruct N. apply (nth_error_In l j). auto.
    + destruct N. apply (nth_error_In l i). auto.
    + f_equal. apply IH; [lia | exact E].
  - induction l as [| a l IH]; intro H; constructor.
    + intro K. destruct (In_nth_error _ _ K) as [n E]. discriminate (H 0 (S n) (Nat.lt_0_succ _) (eq_sym E)).
    + apply IH. intros i j L E. exact (eq_add_S _ _ (H (S i) (S j) (le_n_S _ _ L) E)).
Qed.

Lemma NoDup_nth (A : Type) (l : list A) (d : A) :
  NoDup l <-> (forall i j : nat, i < length l -> j < length l -> nth i l d = nth j l d -> i = j).
Proof.
  rewrite NoDup_nth_error. split; intros H i j L.
  - intros K E. apply (H i j L). rewrite (nth_error_nth' l d L), (nth_error_nth' l d K), E. reflexivity.
  - intro E. assert (K : j < length l) by (apply nth_error_Some; rewrite <- E; apply nth_error_Some, L).
    apply (H i j L K). rewrite (nth_error_nth' l d L), (nth_error_nth' l d K) in E. congruence.
Qed.

Lemma NoDup_incl_length (A : Type) (l l' : list A) : NoDup l -> incl l l' -> length l <= length l'.
Proof.
  intro H. revert l'. induction H as [| a l N _ IH]; intros m sub; [apply le_0_n |].
  destruct (Add_inv a m (sub a (in_eq a l))) as [rest added].
  rewrite (Add_length added). exact (le_n_S _ _ (IH rest (incl_Add_inv N sub added))).
Qed.

(* A list without repetitions that is included in one no longer than itself exhausts it. *)
Local Lemma pigeonhole (A : Type) (l l' : list A) :
  NoDup l -> length l' <= length l -> incl l l' -> incl l' l /\ NoDup l'.
Proof.
  intro H. revert l'. induction H as [| a l N _ IH]; intros m L sub.
  - destruct m; [split; [apply incl_refl | constructor] | finish].
  - destruct (Add_inv a m (sub a (in_eq a l))) as [rest added]. rewrite (Add_length added) in L.
    destruct (IH rest (le_S_n _ _ L) (incl_Add_inv N sub added)) as [back distinct]. split.
    + intros x K. apply (Add_in added) in K. destruct K; [left | right]; auto.
    + apply (NoDup_Add added). auto.
Qed.

Lemma NoDup_length_incl (A : Type) (l l' : list A) : NoDup l -> length l' <= length l -> incl l l' -> incl l' l.
Proof. intros H L sub. apply (pigeonhole H L sub). Qed.

Lemma NoDup_incl_NoDup (A : Type) (l l' : list A) : NoDup l -> length l' <= length l -> incl l l' -> NoDup l'.
Proof. intros H L sub. apply (pigeonhole H L sub). Qed.

(** * Intervals *)

Fixpoint seq (start len : nat) {struct len} : list nat :=
  match len with O => [] | S len => start :: seq (S start) len end.

Lemma cons_seq (len start : nat) : start :: seq (S start) len = seq start (S len).
Proof. reflexivity. Qed.

Lemma seq_length (len start : nat) : length (seq start len) = len.
Proof. revert start. induction len as [| len IH]; intro start; simpl; rewrite ?IH; reflexivity. Qed.

Lemma seq_shift (len start : nat) : map S (seq start len) = seq (S start) len.
Proof. revert start. induction len as [| len IH]; intro start; simpl; rewrite ?IH; reflexivity. Qed.

Lemma in_seq (len start n : nat) : In n (seq start len) <-> start <= n < start + len.
Proof. revert start. induction len as [| len IH]; intro start; simpl; rewrite ?IH; lia. Qed.

Lemma seq_nth (len start n d : nat) : n < len -> nth n (seq start len) d = start + n.
Proof. revert start n. induction len as [| len IH]; intros start [| n] L; simpl; rewrite ?IH; lia. Qed.

Lemma seq_NoDup (len start : nat) : NoDup (seq start len).
Proof.
  revert start. induction len as [| len IH]; intro start; simpl; constructor; [rewrite in_seq; lia | apply IH].
Qed.

Lemma seq_app (len1 len2 start : nat) : seq start (len1 + len2) = seq start len1 ++ seq (start + len1) len2.
Proof.
  revert start. induction len1 as [| len IH]; intro start; simpl.
  - rewrite Nat.add_0_r. reflexivity.
  - rewrite IH, Nat.add_succ_r. reflexivity.
Qed.

Lemma seq_S (len start : nat) : seq start (S len) = seq start len ++ [start + len].
Proof. rewrite <- (Nat.add_1_r len). apply seq_app. Qed.

(** * Predicates that hold of some element, or of all *)

Inductive Exists (A : Type) (P : A -> Prop) : list A -> Prop :=
  | Exists_cons_hd : forall x l, P x -> Exists P (x :: l)
  | Exists_cons_tl : forall x l, Exists P l -> Exists P (x :: l).

Inductive Forall (A : Type) (P : A -> Prop) : list A -> Prop :=
  | Forall_nil : Forall P []
  | Forall_cons : forall x l, P x -> Forall P l -> Forall P (x :: l).

#[global] Hint Constructors Exists Forall : core.

Lemma Exists_nil (A : Type) (P : A -> Prop) : Exists P [] <-> False.
Proof. split; intro H; [inversion H | destruct H]; auto. Qed.

Lemma Exists_cons (A : Type) (P : A -> Prop) (x : A) (l : list A) : Exists P (x :: l) <-> P x \/ Exists P l.
Proof. split; intro H; [inversion H | destruct H]; auto. Qed.

Lemma Forall_nil_iff (A : Type) (P : A -> Prop) : Forall P [] <-> True.
Proof. split; auto. Qed.

Lemma Forall_cons_iff (A : Type) (P : A -> Prop) (a : A) (l : list A) : Forall P (a :: l) <-> P a /\ Forall P l.
Proof. split; intro H; [inversion H | destruct H]; auto. Qed.

Lemma Forall_inv (A : Type) (P : A -> Prop) (a : A) (l : list A) : Forall P (a :: l) -> P a.
Proof. intro H. inversion H. assumption. Qed.

Lemma Forall_inv_tail (A : Type) (P : A -> Prop) (a : A) (l : list A) : Forall P (a :: l) -> Forall P l.
Proof. intro H. inversion H. assumption. Qed.

Lemma Forall_rect (A : Type) (P : A -> Prop) (Q : list A -> Type) :
  Q [] -> (forall (b : A) (l : list A), P b -> Q (b :: l)) -> forall l : list A, Forall P l -> Q l.
Proof. intros base step [| a l] H; [exact base | exact (step a l (Forall_inv H))]. Qed.

(* Induction, for a law that is propositional once [Exists] and [Forall] have met the head of the list. *)
Local Ltac pointwise l :=
  induction l; simpl; rewrite ?Exists_nil, ?Forall_nil_iff, ?Exists_cons, ?Forall_cons_iff; tauto.

Lemma Exists_app (A : Type) (P : A -> Prop) (l1 l2 : list A) : Exists P (l1 ++ l2) <-> Exists P l1 \/ Exists P l2.
Proof. pointwise l1. Qed.

Lemma Forall_app (A : Type) (P : A -> Prop) (l1 l2 : list A) : Forall P (l1 ++ l2) <-> Forall P l1 /\ Forall P l2.
Proof. pointwise l1. Qed.

Lemma Forall_elt (A : Type) (P : A -> Prop) (a : A) (l1 l2 : list A) : Forall P (l1 ++ a :: l2) -> P a.
Proof. pointwise l1. Qed.

Lemma Exists_fold_right (A : Type) (P : A -> Prop) (l : list A) :
  Exists P l <-> fold_right (fun x : A => or (P x)) False l.
Proof. pointwise l. Qed.

Lemma Forall_fold_right (A : Type) (P : A -> Prop) (l : list A) :
  Forall P l <-> fold_right (fun x : A => and (P x)) True l.
Proof. pointwise l. Qed.

Lemma Exists_or (A : Type) (P Q : A -> Prop) (l : list A) :
  Exists P l \/ Exists Q l -> Exists (fun x : A => P x \/ Q x) l.
Proof. pointwise l. Qed.

Lemma Exists_or_inv (A : Type) (P Q : A -> Prop) (l : list A) :
  Exists (fun x : A => P x \/ Q x) l -> Exists P l \/ Exists Q l.
Proof. pointwise l. Qed.

Lemma Forall_and (A : Type) (P Q : A -> Prop) (l : list A) :
  Forall P l -> Forall Q l -> Forall (fun x : A => P x /\ Q x) l.
Proof. pointwise l. Qed.

Lemma Forall_and_inv (A : Type) (P Q : A -> Prop) (l : list A) :
  Forall (fun x : A => P x /\ Q x) l -> Forall P l /\ Forall Q l.
Proof. pointwise l. Qed.

Lemma Forall_Exists_neg (A : Type) (P : A -> Prop) (l : list A) : Forall (fun x : A => ~ P x) l <-> ~ Exists P l.
Proof. pointwise l. Qed.

Lemma Exists_map (A B : Type) (f : A -> B) (P : B -> Prop) (l : list A) :
  Exists P (map f l) <-> Exists (fun x : A => P (f x)) l.
Proof. pointwise l. Qed.

Lemma Forall_map (A B : Type) (f : A -> B) (P : B -> Prop) (l : list A) :
  Forall P (map f l) <-> Forall (fun x : A => P (f x)) l.
Proof. pointwise l. Qed.

Lemma Exists_exists (A : Type) (P : A -> Prop) (l : list A) : Exists P l <-> (exists x : A, In x l /\ P x).
Proof.
  split.
  - intro H. induction H as [x l p | a l _ [x [H p]]]; exists x; simpl; auto.
  - intros [x [H p]]. induction l as [| a l IH]; destruct H; subst; auto.
Qed.

Lemma Forall_forall (A : Type) (P : A -> Prop) (l : list A) : Forall P l <-> (forall x : A, In x l -> P x).
Proof.
  split.
  - intros H x. induction H; finish.
  - induction l; simpl; auto 6.
Qed.

Lemma Exists_nth (A : Type) (P : A -> Prop) (l : list A) :
  Exists P l <-> (exists (i : nat) (d : A), i < length l /\ P (nth i l d)).
Proof.
  rewrite Exists_exists. split.
  - intros [x [H p]]. destruct (In_nth l x x H) as [i [L E]]. exists i, x. rewrite E. auto.
  - intros [i [d [L p]]]. exists (nth i l d). auto using nth_In.
Qed.

Lemma Forall_nth (A : Type) (P : A -> Prop) (l : list A) :
  Forall P l <-> (forall (i : nat) (d : A), i < length l -> P (nth i l d)).
Proof.
  rewrite Forall_forall. split; [auto using nth_In |].
  intros H x K. destruct (In_nth l x x K) as [i [L <-]]. auto.
Qed.

Lemma incl_Exists (A : Type) (P : A -> Prop) (l1 l2 : list A) : incl l1 l2 -> Exists P l1 -> Exists P l2.
Proof. rewrite !Exists_exists. intros sub [x [H p]]. exists x. auto. Qed.

Lemma incl_Forall (A : Type) (P : A -> Prop) (l1 l2 : list A) : incl l2 l1 -> Forall P l1 -> Forall P l2.
Proof. rewrite !Forall_forall. auto. Qed.

Lemma Exists_rev (A : Type) (P : A -> Prop) (l : list A) : Exists P l -> Exists P (rev l).
Proof. apply incl_Exists. intro a. apply in_rev. Qed.

Lemma Forall_rev (A : Type) (P : A -> Prop) (l : list A) : Forall P l -> Forall P (rev l).
Proof. apply incl_Forall. intro a. apply in_rev. Qed.

Lemma Exists_impl (A : Type) (P Q : A -> Prop) :
  (forall a : A, P a -> Q a) -> forall l : list A, Exists P l -> Exists Q l.
Proof. intros weaken l H. induction H; auto. Qed.

Lemma Forall_impl (A : Type) (P Q : A -> Prop) :
  (forall a : A, P a -> Q a) -> forall l : list A, Forall P l -> Forall Q l.
Proof. intros weaken l H. induction H; auto. Qed.

Lemma incl_Forall_in_iff (A : Type) (l l' : list A) : incl l l' <-> Forall (fun x : A => In x l') l.
Proof. apply iff_sym, Forall_forall. Qed.

Lemma map_ext_Forall (A B : Type) (f g : A -> B) (l : list A) : Forall (fun x : A => f x = g x) l -> map f l = map g l.
Proof. intro H. induction H; finish. Qed.

Lemma exists_Forall (A B : Type) (P : A -> B -> Prop) (l : list B) :
  (exists k : A, Forall (P k) l) -> Forall (fun x : B => exists k : A, P k x) l.
Proof. intros [k H]. induction H; constructor; [exists k |]; assumption. Qed.

Lemma Forall_image (A B : Type) (f : A -> B) (l : list B) :
  Forall (fun y : B => exists x : A, y = f x) l <-> (exists l' : list A, l = map f l').
Proof.
  split.
  - intro H. induction H as [| y l [x ->] _ [m ->]]; [exists [] | exists (x :: m)]; reflexivity.
  - intros [m ->]. induction m as [| x m IH]; constructor; [exists x; reflexivity | exact IH].
Qed.

Lemma Exists_concat (A : Type) (P : A -> Prop) (ls : list (list A)) : Exists P (concat ls) <-> Exists (Exists P) ls.
Proof. induction ls; simpl; rewrite ?Exists_nil, ?Exists_app, ?Exists_cons; tauto. Qed.

Lemma Exists_flat_map (A B : Type) (P : B -> Prop) (ls : list A) (f : A -> list B) :
  Exists P (flat_map f ls) <-> Exists (fun d : A => Exists P (f d)) ls.
Proof. induction ls; simpl; rewrite ?Exists_nil, ?Exists_app, ?Exists_cons; tauto. Qed.

Lemma Forall_concat (A : Type) (P : A -> Prop) (ls : list (list A)) : Forall P (concat ls) <-> Forall (Forall P) ls.
Proof. induction ls; simpl; rewrite ?Forall_nil_iff, ?Forall_app, ?Forall_cons_iff; tauto. Qed.

Lemma Forall_flat_map (A B : Type) (P : B -> Prop) (ls : list A) (f : A -> list B) :
  Forall P (flat_map f ls) <-> Forall (fun d : A => Forall P (f d)) ls.
Proof. induction ls; simpl; rewrite ?Forall_nil_iff, ?Forall_app, ?Forall_cons_iff; tauto. Qed.

Lemma concat_nil_Forall (A : Type) (l : list (list A)) : concat l = [] <-> Forall (fun x : list A => x = []) l.
Proof. induction l as [| [| a m] l IH]; simpl; rewrite ?Forall_nil_iff, ?Forall_cons_iff; intuition congruence. Qed.

Lemma in_flat_map_Exists (A B : Type) (f : A -> list B) (x : B) (l : list A) :
  In x (flat_map f l) <-> Exists (fun y : A => In x (f y)) l.
Proof. rewrite Exists_exists. apply in_flat_map. Qed.

Lemma notin_flat_map_Forall (A B : Type) (f : A -> list B) (x : B) (l : list A) :
  ~ In x (flat_map f l) <-> Forall (fun y : A => ~ In x (f y)) l.
Proof. rewrite Forall_Exists_neg, in_flat_map_Exists. apply iff_refl. Qed.

Lemma Exists_Forall_neg (A : Type) (P : A -> Prop) (l : list A) :
  (forall x : A, P x \/ ~ P x) -> Exists (fun x : A => ~ P x) l <-> ~ Forall P l.
Proof.
  intro decide. induction l as [| a l IH]; rewrite ?Exists_nil, ?Forall_nil_iff, ?Exists_cons, ?Forall_cons_iff;
    [| specialize (decide a)]; tauto.
Qed.

Lemma neg_Forall_Exists_neg (A : Type) (P : A -> Prop) (l : list A) :
  (forall x : A, {P x} + {~ P x}) -> ~ Forall P l -> Exists (fun x : A => ~ P x) l.
Proof. intro decide. apply Exists_Forall_neg. intro x. destruct (decide x); auto. Qed.

Lemma Exists_dec (A : Type) (P : A -> Prop) (l : list A) :
  (forall x : A, {P x} + {~ P x}) -> {Exists P l} + {~ Exists P l}.
Proof.
  intro decide. induction l as [| a l IH]; [right; exact (proj1 (Exists_nil P)) |].
  destruct (decide a) as [p | n]; [left; auto |]. destruct IH as [yes | no]; [left; auto | right].
  intro H. destruct (proj1 (Exists_cons P a l) H); contradiction.
Defined.

Lemma Forall_dec (A : Type) (P : A -> Prop) :
  (forall x : A, {P x} + {~ P x}) -> forall l : list A, {Forall P l} + {~ Forall P l}.
Proof.
  intros decide l. induction l as [| a l [yes | no]]; [left; auto | | right; intro H; exact (no (Forall_inv_tail H))].
  destruct (decide a) as [p | n]; [left; auto | right; intro H; exact (n (Forall_inv H))].
Defined.

Lemma Forall_Exists_dec (A : Type) (P : A -> Prop) :
  (forall x : A, {P x} + {~ P x}) -> forall l : list A, {Forall P l} + {Exists (fun x : A => ~ P x) l}.
Proof.
  intros decide l. destruct (Forall_dec P decide l) as [yes | no]; [left; exact yes | right].
  exact (neg_Forall_Exists_neg decide no).
Defined.

(** * Relations between two lists *)

Inductive Forall2 (A B : Type) (R : A -> B -> Prop) : list A -> list B -> Prop :=
  | Forall2_nil : Forall2 R [] []
  | Forall2_cons : forall x y l l', R x y -> Forall2 R l l' -> Forall2 R (x :: l) (y :: l').

#[global] Hint Constructors Forall2 : core.

Lemma Forall2_refl (A B : Type) (R : A -> B -> Prop) : Forall2 R [] [].
Proof. constructor. Qed.

Lemma Forall2_app (A B : Type) (R : A -> B -> Prop) (l1 l2 : list A) (l1' l2' : list B) :
  Forall2 R l1 l1' -> Forall2 R l2 l2' -> Forall2 R (l1 ++ l2) (l1' ++ l2').
Proof. intros H K. induction H; simpl; auto. Qed.

Lemma Forall2_app_inv_l (A B : Type) (R : A -> B -> Prop) (l1 l2 : list A) (l' : list B) :
  Forall2 R (l1 ++ l2) l' -> exists l1' l2' : list B, Forall2 R l1 l1' /\ Forall2 R l2 l2' /\ l' = l1' ++ l2'.
Proof.
  revert l'. induction l1 as [| a l1 IH]; intros m H; [exists [], m; auto |].
  inversion H as [| x y k rest r K]. destruct (IH rest K) as [m1 [m2 [H1' [H2' ->]]]]. exists (y :: m1), m2. auto.
Qed.

Lemma Forall2_app_inv_r (A B : Type) (R : A -> B -> Prop) (l1' l2' : list B) (l : list A) :
  Forall2 R l (l1' ++ l2') -> exists l1 l2 : list A, Forall2 R l1 l1' /\ Forall2 R l2 l2' /\ l = l1 ++ l2.
Proof.
  revert l. induction l1' as [| b l1 IH]; intros m H; [exists [], m; auto |].
  inversion H as [| x y rest k r K]. destruct (IH rest K) as [m1 [m2 [H1' [H2' ->]]]]. exists (x :: m1), m2. auto.
Qed.

(** * Relations between the elements of one list *)

Definition ForallPairs (A : Type) (R : A -> A -> Prop) (l : list A) := forall a b, In a l -> In b l -> R a b.

Inductive ForallOrdPairs (A : Type) (R : A -> A -> Prop) : list A -> Prop :=
  | FOP_nil : ForallOrdPairs R []
  | FOP_cons : forall a l, Forall (R a) l -> ForallOrdPairs R l -> ForallOrdPairs R (a :: l).

Lemma ForallOrdPairs_In (A : Type) (R : A -> A -> Prop) (l : list A) :
  ForallOrdPairs R l -> forall x y : A, In x l -> In y l -> x = y \/ R x y \/ R y x.
Proof.
  intro H. induction H as [| a l first _ IH]; [finish |]. rewrite Forall_forall in first.
  intros x y [<- | X] [<- | Y]; auto.
Qed.

Lemma ForallPairs_ForallOrdPairs (A : Type) (R : A -> A -> Prop) (l : list A) : ForallPairs R l -> ForallOrdPairs R l.
Proof. unfold ForallPairs. induction l as [| a l IH]; simpl; intro H; constructor; [apply Forall_forall |]; auto. Qed.

Lemma ForallOrdPairs_ForallPairs (A : Type) (R : A -> A -> Prop) :
  (forall x : A, R x x) -> (forall x y : A, R x y -> R y x) -> forall l : list A, ForallOrdPairs R l ->
  ForallPairs R l.
Proof. intros refl sym l H a b X Y. destruct (ForallOrdPairs_In H a b X Y) as [-> | [r | r]]; auto. Qed.

(** * Repetition *)

Section Repetition.
  Variable A : Type.

  Fixpoint repeat (x : A) (n : nat) {struct n} : list A := match n with O => [] | S k => x :: repeat x k end.
End Repetition.

Lemma repeat_length (A : Type) (x : A) (n : nat) : length (repeat x n) = n.
Proof. induction n; finish. Qed.

Lemma repeat_spec (A : Type) (n : nat) (x y : A) : In y (repeat x n) -> y = x.
Proof. induction n; finish. Qed.

Lemma repeat_cons (A : Type) (n : nat) (a : A) : a :: repeat a n = repeat a n ++ [a].
Proof. induction n; finish. Qed.

Lemma repeat_app (A : Type) (x : A) (n m : nat) : repeat x (n + m) = repeat x n ++ repeat x m.
Proof. induction n; finish. Qed.

Lemma repeat_to_concat (A : Type) (n : nat) (a : A) : repeat a n = concat (repeat [a] n).
Proof. induction n; finish. Qed.

Lemma nth_repeat (A : Type) (a : A) (m n : nat) : nth n (repeat a m) a = a.
Proof. revert n. induction m; intros [| n]; simpl; trivial. Qed.

Lemma nth_error_repeat (A : Type) (a : A) (m n : nat) : n < m -> nth_error (repeat a m) n = Some a.
Proof. intro L. rewrite (nth_error_nth' _ a), nth_repeat; rewrite ?repeat_length; trivial. Qed.

Lemma Forall_eq_repeat (A : Type) (x : A) (l : list A) : Forall (eq x) l -> l = repeat x (length l).
Proof. intro H. induction H; finish. Qed.

Lemma repeat_eq_cons (A : Type) (x y : A) (n : nat) (l : list A) :
  repeat x n = y :: l -> x = y /\ repeat x (Nat.pred n) = l.
Proof. destruct n; simpl; intuition congruence. Qed.

Lemma repeat_eq_app (A : Type) (x : A) (n : nat) (l1 l2 : list A) :
  repeat x n = l1 ++ l2 -> repeat x (length l1) = l1 /\ repeat x (length l2) = l2.
Proof.
  intro E. assert (H : Forall (eq x) (repeat x n)) by (clear E; induction n; simpl; auto).
  rewrite E, Forall_app in H. split; symmetry; apply Forall_eq_repeat, H.
Qed.

Lemma repeat_eq_elt (A : Type) (x y : A) (n : nat) (l1 l2 : list A) :
  repeat x n = l1 ++ y :: l2 -> x = y /\ repeat x (length l1) = l1 /\ repeat x (length l2) = l2.
Proof. intro E. destruct (repeat_eq_app _ _ _ _ E) as [front back]. simpl in back. repeat split; congruence. Qed.

Lemma count_occ_repeat_eq (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (x y : A) (n : nat) :
  x = y -> count_occ decA (repeat y n) x = n.
Proof. intro. induction n; testing decA. Qed.

Lemma count_occ_repeat_neq (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (x y : A) (n : nat) :
  x <> y -> count_occ decA (repeat y n) x = 0.
Proof. intro. induction n; testing decA. Qed.

Lemma count_occ_unique (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (x : A) (l : list A) :
  count_occ decA l x = length l -> l = repeat x (length l).
Proof.
  induction l as [| a l IH]; simpl; [reflexivity |]. pose proof (count_occ_bound decA x l).
  destruct (decA a x) as [-> | N]; intro E; [rewrite <- IH by lia; reflexivity | lia].
Qed.

Lemma count_occ_repeat_excl (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (x : A) (l : list A) :
  (forall y : A, y <> x -> count_occ decA l y = 0) -> l = repeat x (length l).
Proof.
  intro H. apply Forall_eq_repeat, Forall_forall. intros y K. destruct (decA y x) as [E | N]; [auto |].
  apply (count_occ_In decA) in K. specialize (H y N). lia.
Qed.

Lemma count_occ_sgt (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A) :
  l = [x] <-> count_occ decA l x = 1 /\ (forall y : A, y <> x -> count_occ decA l y = 0).
Proof.
  split; [intros ->; split; intros; testing decA |].
  intros [once others]. pose proof (count_occ_repeat_excl decA l others) as E.
  rewrite E, count_occ_repeat_eq in once by reflexivity. rewrite E, once. reflexivity.
Qed.

(** * Sums and maxima *)

Definition list_sum (l : list nat) := fold_right plus 0 l.

Definition list_max (l : list nat) := fold_right max 0 l.

Lemma list_sum_app (l1 l2 : list nat) : list_sum (l1 ++ l2) = list_sum l1 + list_sum l2.
Proof. induction l1; simpl; lia. Qed.

Lemma list_max_app (l1 l2 : list nat) : list_max (l1 ++ l2) = Nat.max (list_max l1) (list_max l2).
Proof. induction l1; simpl; lia. Qed.

Lemma list_max_le (l : list nat) (n : nat) : list_max l <= n <-> Forall (fun k : nat => k <= n) l.
Proof. induction l as [| a l IH]; simpl; rewrite ?Forall_nil_iff, ?Forall_cons_iff, <- ?IH; lia. Qed.

Lemma list_max_lt (l : list nat) (n : nat) : l <> [] -> list_max l < n <-> Forall (fun k : nat => k < n) l.
Proof.
  intro N. destruct n as [| n].
  - destruct l; [congruence |]. rewrite Forall_cons_iff. lia.
  - rewrite Nat.lt_succ_r, list_max_le. split; apply Forall_impl; lia.
Qed.

(** * Hints and tactics *)

#[global] Hint Resolve app_assoc app_assoc_reverse app_comm_cons app_cons_not_nil : datatypes.
#[global] Hint Immediate app_eq_nil : datatypes.
#[global] Hint Resolve app_eq_unit app_inj_tail in_eq in_cons in_inv in_nil in_app_or in_or_app : datatypes.
#[global] Hint Resolve lel_refl lel_cons_cons lel_cons lel_nil nil_cons : datatypes.
#[global] Hint Resolve incl_refl incl_tl incl_tran incl_appl incl_appr incl_cons incl_app incl_map : datatypes.
#[global] Hint Resolve app_nil_end : datatypes.

#[global] Hint Rewrite rev_involutive rev_unit map_nth map_length seq_length app_length rev_length app_nil_r : list.

Ltac simpl_list := autorewrite with list.
Ltac ssimpl_list := autorewrite with list using simpl.

(** * Older names, and those of the prelude *)

Notation list := list (only parsing).
Notation list_rect := list_rect (only parsing).
Notation list_rec := list_rec (only parsing).
Notation list_ind := list_ind (only parsing).
Notation nil := nil (only parsing).
Notation cons := cons (only parsing).
Notation length := length (only parsing).
Notation app := app (only parsing).
Notation tail := tl (only parsing).
Notation head := hd_error (only parsing).
Notation head_nil := hd_error_nil (only parsing).
Notation head_cons := hd_error_cons (only parsing).
Notation ass_app := app_assoc (only parsing).
Notation app_ass := app_assoc_reverse (only parsing).
Notation In_split := in_split (only parsing).
Notation In_rev := in_rev (only parsing).
Notation In_dec := in_dec (only parsing).
Notation distr_rev := rev_app_distr (only parsing).
Notation rev_acc := rev_append (only parsing).
Notation rev_acc_rev := rev_append_rev (only parsing).
Notation AllS := Forall (only parsing).
