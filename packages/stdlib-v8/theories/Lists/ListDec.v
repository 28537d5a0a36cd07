(* What is decidable of lists, when equality of their elements is. *)

Require Import Coq.Lists.List Coq.Logic.Decidable.

Definition decidable_eq (A : Type) := forall x y : A, decidable (x = y).

Lemma In_decidable [A : Type] : decidable_eq A -> forall (x : A) (l : list A), decidable (In x l).
Proof.
  intros decide x l. unfold decidable in *. induction l as [| a l IH]; simpl; [| destruct (decide a x)]; tauto.
Qed.

Lemma incl_decidable [A : Type] : decidable_eq A -> forall l l' : list A, decidable (incl l l').
Proof.
  intros decide l m. induction l as [| a l IH]; [left; apply incl_nil_l |].
  generalize IH (In_decidable decide a m) (@incl_cons A a l m) (@incl_cons_inv A a l m). unfold decidable. tauto.
Qed.

Lemma NoDup_decidable [A : Type] : decidable_eq A -> forall l : list A, decidable (NoDup l).
Proof.
  intros decide l. induction l as [| a l IH]; [left; constructor |].
  generalize IH (In_decidable decide a l) (NoDup_cons_iff a l). unfold decidable. tauto.
Qed.

Definition In_dec [A : Type] (dec : forall x y : A, {x = y} + {x <> y}) := in_dec dec.

Lemma incl_dec [A : Type] : (forall x y : A, {x = y} + {x <> y}) -> forall l l' : list A, {incl l l'} + {~ incl l l'}.
Proof.
  intros decide l m. destruct (Forall_dec (fun x => In x m) (fun x => in_dec decide x m) l) as [H | H];
    [left | right]; rewrite incl_Forall_in_iff; exact H.
Defined.

Lemma NoDup_dec [A : Type] : (forall x y : A, {x = y} + {x <> y}) -> forall l : list A, {NoDup l} + {~ NoDup l}.
Proof.
  intros decide l. induction l as [| a l IH]; [left; constructor |].
  destruct (in_dec decide a l); [right | destruct IH; [left | right]]; rewrite NoDup_cons_iff; tauto.
Defined.

Lemma uniquify_map [A B : Type] :
  decidable_eq B -> forall (f : A -> B) (l : list A), exists l' : list A, NoDup (map f l') /\
  incl (map f l) (map f l').
Proof.
  intros decide f l. induction l as [| a l [m [distinct covers]]];
  [exists nil; split; [constructor | apply incl_refl] |].
  destruct (In_decidable decide (f a) (map f m)) as [H | H]; [exists m | exists (a :: m)]; simpl.
  - auto using incl_cons.
  - split; [constructor; assumption | auto using incl_cons, in_eq, incl_tl].
Qed.

Lemma uniquify [A : Type] : decidable_eq A -> forall l : list A, exists l' : list A, NoDup l' /\ incl l l'.
Proof.
  intros decide l. destruct (uniquify_map decide (fun x => x) l) as [m H]. exists m. rewrite !map_id in H. exact H.
Qed.
