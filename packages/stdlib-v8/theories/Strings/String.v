(* Strings of characters. *)

Require Import Coq.Bool.Bool Coq.Classes.Morphisms Coq.Strings.Ascii Coq.micromega.Arithmetic.

Inductive string : Set :=
  | EmptyString : string
  | String : ascii -> string -> string.

Declare Scope string_scope.
Delimit Scope string_scope with string.
Bind Scope string_scope with string.

Module Export StringSyntax.
  String Notation string : string_scope.
End StringSyntax.

(** * Equality *)

Fixpoint eqb (s1 s2 : string) {struct s1} : bool :=
  match s1 with
  | EmptyString => match s2 with EmptyString => true | String _ _ => false end
  | String c1 s1' =>
    match s2 with
    | EmptyString => false
    | String c2 s2' => if Ascii.eqb c1 c2 then eqb s1' s2' else false
    end
  end.

Infix "=?" := eqb (at level 70) : string_scope.

Lemma string_dec (s1 s2 : string) : {s1 = s2} + {s1 <> s2}.
Proof.
  revert s2. induction s1 as [| a s1 IH]; intros [| b s2]; try (right; discriminate); [left; reflexivity |].
  destruct (ascii_dec a b) as [E | N]; [destruct (IH s2) as [F | N] |].
  - left. exact (f_equal2 String E F).
  - right. intros [= _ F]. exact (N F).
  - right. intros [= E _]. exact (N E).
Defined.

Lemma eqb_spec (s1 s2 : string) : reflect (s1 = s2) (s1 =? s2)%string.
Proof.
  revert s2. induction s1 as [| a s1 IH]; intros [| b s2]; simpl; try (constructor; congruence).
  destruct (Ascii.eqb_spec a b); [destruct (IH s2) |]; constructor; congruence.
Qed.

Lemma eqb_refl (x : string) : (x =? x)%string = true.
Proof. destruct (eqb_spec x x); congruence. Qed.

Lemma eqb_eq (n m : string) : (n =? m)%string = true <-> n = m.
Proof. apply iff_sym, reflect_iff, eqb_spec. Qed.

Lemma eqb_neq (x y : string) : (x =? y)%string = false <-> x <> y.
Proof. destruct (eqb_spec x y); intuition congruence. Qed.

Lemma eqb_sym (x y : string) : (x =? y)%string = (y =? x)%string.
Proof. destruct (eqb_spec x y), (eqb_spec y x); congruence. Qed.

Lemma eqb_compat : Proper (eq ==> eq ==> eq) eqb.
Proof. intros a b [] c d []. reflexivity. Qed.

(** * Lexicographic order *)

Fixpoint compare (s1 s2 : string) {struct s1} : comparison :=
  match s1 with
  | EmptyString => match s2 with EmptyString => Eq | String _ _ => Lt end
  | String c1 s1' =>
    match s2 with
    | EmptyString => Gt
    | String c2 s2' => match Ascii.compare c1 c2 with Eq => compare s1' s2' | Lt => Lt | Gt => Gt end
    end
  end.

Definition ltb (s1 s2 : string) : bool := match compare s1 s2 with Lt => true | _ => false end.

Definition leb (s1 s2 : string) : bool := match compare s1 s2 with Gt => false | _ => true end.

Infix "?=" := compare (at level 70) : string_scope.
Infix "<?" := ltb (at level 70) : string_scope.
Infix "<=?" := leb (at level 70) : string_scope.

Lemma compare_antisym (s1 s2 : string) : (s1 ?= s2)%string = CompOpp (s2 ?= s1)%string.
Proof.
  revert s2. induction s1 as [| a s1 IH]; intros [| b s2]; trivial. simpl.
  rewrite (Ascii.compare_antisym a b). destruct (Ascii.compare b a); simpl; trivial.
Qed.

Lemma compare_eq_iff (s1 s2 : string) : (s1 ?= s2)%string = Eq -> s1 = s2.
Proof.
  revert s2. induction s1 as [| a s1 IH]; intros [| b s2]; trivial; try discriminate. simpl.
  destruct (Ascii.compare a b) eqn:E; try discriminate. intro F. f_equal; auto using Ascii.compare_eq_iff.
Qed.

Lemma leb_antisym (s1 s2 : string) : (s1 <=? s2)%string = true -> (s2 <=? s1)%string = true -> s1 = s2.
Proof.
  unfold leb. rewrite (compare_antisym s2 s1). generalize (compare_eq_iff s1 s2).
  destruct (compare s1 s2); simpl; intuition discriminate.
Qed.

Lemma leb_total (s1 s2 : string) : (s1 <=? s2)%string = true \/ (s2 <=? s1)%string = true.
Proof. unfold leb. rewrite (compare_antisym s2 s1). destruct (compare s1 s2); auto. Qed.

(** * Concatenation and positions *)

Fixpoint append (s1 s2 : string) {struct s1} : string :=
  match s1 with EmptyString => s2 | String c s1' => String c (append s1' s2) end.

Notation "s1 ++ s2" := (append s1 s2) (right associativity, at level 60) : string_scope.

Example HelloWorld := String "009" ("""Hello world!""" ++ String "007" (String "010" "")).

Fixpoint concat (sep : string) (ls : list string) {struct ls} : string :=
  match ls with
  | nil => EmptyString
  | cons x xs => match xs with nil => x | cons _ _ => append x (append sep (concat sep xs)) end
  end.

Fixpoint length (s : string) : nat := match s with EmptyString => 0 | String c s' => S (length s') end.

Fixpoint get (n : nat) (s : string) {struct s} : option ascii :=
  match s with
  | EmptyString => None
  | String c s' => match n with O => Some c | S n' => get n' s' end
  end.

Lemma get_correct (s1 s2 : string) : (forall n : nat, get n s1 = get n s2) <-> s1 = s2.
Proof.
  split; [| congruence]. revert s2.
  induction s1 as [| a s1 IH]; intros [| b s2] H; trivial; try discriminate (H 0).
  injection (H 0) as ->. f_equal. exact (IH s2 (fun n => H (S n))).
Qed.

Lemma append_correct1 (s1 s2 : string) (n : nat) : n < length s1 -> get n s1 = get n (s1 ++ s2).
Proof. revert n. induction s1 as [| a s1 IH]; intros [| n] L; simpl in *; trivial; try apply IH; lia. Qed.

Lemma append_correct2 (s1 s2 : string) (n : nat) : get n s2 = get (n + length s1) (s1 ++ s2).
Proof. replace (n + length s1) with (length s1 + n) by lia. induction s1; simpl; trivial. Qed.

(** * Substrings *)

(* The [m] characters from position [n] on. *)
Fixpoint substring (n m : nat) (s : string) {struct s} : string :=
  match n with
  | O =>
    match m with
    | O => EmptyString
    | S m' => match s with EmptyString => s | String c s' => String c (substring 0 m' s') end
    end
  | S n' => match s with EmptyString => s | String c s' => substring n' m s' end
  end.

Fixpoint prefix (s1 s2 : string) {struct s2} : bool :=
  match s1 with
  | EmptyString => true
  | String a s1' =>
    match s2 with
    | EmptyString => false
    | String b s2' => if ascii_dec a b then prefix s1' s2' else false
    end
  end.

(* The first position from [n] on where [s1] occurs in [s2]. *)
Fixpoint index (n : nat) (s1 s2 : string) {struct s2} : option nat :=
  match s2 with
  | EmptyString =>
    match n with
    | O => match s1 with EmptyString => Some O | String a s1' => None end
    | S n' => None
    end
  | String b s2' =>
    match n with
    | O => if prefix s1 s2 then Some O else match index O s1 s2' with Some n => Some (S n) | None => None end
    | S n' => match index n' s1 s2' with Some n => Some (S n) | None => None end
    end
  end.

Definition findex (n : nat) (s1 s2 : string) := match index n s1 s2 with Some n => n | None => O end.

Lemma substring_correct1 (s : string) (n m p : nat) : p < m -> get p (substring n m s) = get (p + n) s.
Proof.
  replace (p + n) with (n + p) by lia. revert n m p.
  induction s as [| a s IH]; intros [| n] [| m] [| p] L; simpl; trivial; try lia; try apply (IH 0); try apply IH; lia.
Qed.

Lemma substring_correct2 (s : string) (n m p : nat) : m <= p -> get p (substring n m s) = None.
Proof. revert n m p. induction s as [| a s IH]; intros [| n] [| m] [| p] L; simpl; trivial; try apply IH; lia. Qed.

Lemma prefix_correct (s1 s2 : string) : prefix s1 s2 = true <-> substring 0 (length s1) s2 = s1.
Proof.
  revert s1. induction s2 as [| b s2 IH]; intros [| a s1]; simpl; try (split; congruence).
  specialize (IH s1). destruct (ascii_dec a b) as [-> | N]; [| split; congruence].
  split; [intro E; f_equal; apply IH, E | intros [= E]; apply IH, E].
Qed.

Local Lemma index_spec (s1 s2 : string) (n : nat) :
  let occurs p := substring p (length s1) s2 = s1 in
  match index n s1 s2 with
  | Some m => occurs m /\ forall p, n <= p -> p < m -> ~ occurs p
  | None => s1 <> EmptyString -> forall p, n <= p -> ~ occurs p
  end.
Proof.
  cbv zeta. revert n. induction s2 as [| b s2 IH]; intro n.
  - destruct n, s1; simpl; try congruence; [split; [reflexivity | lia] | |]; intros _ [| p] _; discriminate.
  - pose proof (prefix_correct s1 (String b s2)) as here. specialize (IH (pred n)).
    destruct n as [| n]; unfold index; fold index; simpl pred in IH.
    + destruct (prefix s1 (String b s2)); [split; [tauto | lia] |].
      assert (N : substring 0 (length s1) (String b s2) <> s1) by (intuition discriminate).
      destruct (index 0 s1 s2); [split; [apply IH |] | intro]; intros [| p]; intros; trivial; apply IH; trivial; lia.
    + destruct (index n s1 s2); [split; [apply IH |] | intro]; intros [| p]; intros; try apply IH; trivial; lia.
Qed.

Lemma index_correct1 (n m : nat) (s1 s2 : string) : index n s1 s2 = Some m -> substring m (length s1) s2 = s1.
Proof. intro E. pose proof (index_spec s1 s2 n) as H. rewrite E in H. apply H. Qed.

Lemma index_correct2 (n m : nat) (s1 s2 : string) :
  index n s1 s2 = Some m -> forall p : nat, n <= p -> p < m -> substring p (length s1) s2 <> s1.
Proof. intro E. pose proof (index_spec s1 s2 n) as H. rewrite E in H. apply H. Qed.

Lemma index_correct3 (n m : nat) (s1 s2 : string) :
  index n s1 s2 = None -> s1 <> EmptyString -> n <= m -> substring m (length s1) s2 <> s1.
Proof. intros E N. pose proof (index_spec s1 s2 n) as H. rewrite E in H. exact (H N m). Qed.

Lemma index_correct4 (n : nat) (s : string) : index n "" s = None -> length s < n.
Proof.
  revert n. induction s as [| a s IH]; intros [| n]; simpl; try discriminate; [lia |].
  specialize (IH n). destruct (index n EmptyString s); [discriminate | intro E; exact (le_n_S _ _ (IH E))].
Qed.

(** * Strings as lists *)

Fixpoint string_of_list_ascii (s : list ascii) : string :=
  match s with nil => EmptyString | cons ch s => String ch (string_of_list_ascii s) end.

Fixpoint list_ascii_of_string (s : string) : list ascii :=
  match s with EmptyString => nil | String ch s => cons ch (list_ascii_of_string s) end.

Lemma string_of_list_ascii_of_string (s : string) : string_of_list_ascii (list_ascii_of_string s) = s.
Proof. induction s; simpl; congruence. Qed.

Lemma list_ascii_of_string_of_list_ascii (s : list ascii) : list_ascii_of_string (string_of_list_ascii s) = s.
Proof. induction s; simpl; congruence. Qed.
