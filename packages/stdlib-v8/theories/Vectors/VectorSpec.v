(* The laws of vectors. *)

Require Coq.Lists.List Coq.Vectors.Fin.
Require Import Coq.Vectors.VectorDef.
Import VectorNotations.

Lemma cons_inj {A} {a1 a2 : A} {n} {v1 v2 : t A n} (eq : a1 :: v1 = a2 :: v2) : a1 = a2 /\ v1 = v2.
Proof. exact (conj (f_equal hd eq) (f_equal tl eq)). Qed.

Lemma eta {A : Type} {n : nat} (v : t A (S n)) : v = hd v :: tl v.
Proof. apply (caseS' v). reflexivity. Qed.

Lemma uncons_cons {A : Type} {n : nat} (a : A) (v : t A n) : uncons (a :: v) = (a, v).
Proof. reflexivity. Qed.

Lemma append_comm_cons {A : Type} {n m : nat} (v : t A n) (w : t A m) (a : A) : a :: v ++ w = (a :: v) ++ w.
Proof. reflexivity. Qed.

(** * Positions *)

Lemma eq_nth_iff (A : Type) (n : nat) (v1 v2 : t A n) :
  (forall p1 p2 : Fin.t n, p1 = p2 -> v1[@p1] = v2[@p2]) <-> v1 = v2.
Proof.
  split; [| congruence]. revert n v1 v2.
  refine (@rect2 A A (fun n v w => (forall p q, p = q -> v[@p] = w[@q]) -> v = w) _ _); [reflexivity |].
  intros n v w IH a b H.
  f_equal; [exact (H Fin.F1 Fin.F1 eq_refl) | apply IH; intros p q E; exact (H (Fin.FS p) (Fin.FS q) (f_equal _ E))].
Qed.

Lemma const_nth (A : Type) (a : A) (n : nat) (p : Fin.t n) : (const a n)[@p] = a.
Proof. induction p; simpl; trivial. Qed.

Lemma nth_order_hd (A : Type) (n : nat) (v : t A (S n)) (H : 0 < S n) : nth_order v H = hd v.
Proof. reflexivity. Qed.

Lemma nth_order_ext (A : Type) (n k : nat) (v : t A n) (H1 H2 : k < n) : nth_order v H1 = nth_order v H2.
Proof. unfold nth_order. f_equal. apply Fin.of_nat_ext. Qed.

Lemma nth_order_tl (A : Type) (n k : nat) (v : t A (S n)) (H : k < n) (HS : S k < S n) :
  nth_order (tl v) H = nth_order v HS.
Proof. unfold nth_order. simpl. f_equal. apply Fin.of_nat_ext. Qed.

Lemma replace_id (A : Type) (n : nat) (p : Fin.t n) (v : t A n) : replace v p v[@p] = v.
Proof. induction p as [n | n p IH]; apply (caseS' v); intros h w; simpl; rewrite ?IH; reflexivity. Qed.

Lemma replace_replace_eq (A : Type) (n : nat) (p : Fin.t n) (v : t A n) (a b : A) :
  replace (replace v p a) p b = replace v p b.
Proof. induction p as [n | n p IH]; apply (caseS' v); intros h w; simpl; rewrite ?IH; reflexivity. Qed.

(** * Maps *)

Lemma map_id (A : Type) (n : nat) (v : t A n) : map (fun x : A => x) v = v.
Proof. induction v; simpl; congruence. Qed.

Lemma map_map (A B C : Type) (f : A -> B) (g : B -> C) (n : nat) (v : t A n) :
  map g (map f v) = map (fun x : A => g (f x)) v.
Proof. induction v; simpl; congruence. Qed.

Lemma map_ext_in (A B : Type) (f g : A -> B) (n : nat) (v : t A n) :
  (forall a : A, In a v -> f a = g a) -> map f v = map g v.
Proof. induction v as [| a n v IH]; simpl; intro H; f_equal; auto using In_cons_hd, In_cons_tl. Qed.

Lemma map_ext (A B : Type) (f g : A -> B) :
  (forall a : A, f a = g a) -> forall (n : nat) (v : t A n), map f v = map g v.
Proof. intros H n v. apply map_ext_in. auto. Qed.

Lemma nth_map {A B : Type} (f : A -> B) {n : nat} (v : t A n) (p1 p2 : Fin.t n) : p1 = p2 -> (map f v)[@p1] = f v[@p2].
Proof. intros <-. induction p1 as [n | n p IH]; apply (caseS' v); intros h w; [reflexivity | apply IH]. Qed.

Lemma nth_map2 {A B C : Type} (f : A -> B -> C) {n : nat} (v : t A n) (w : t B n) (p1 p2 p3 : Fin.t n) :
  p1 = p2 -> p2 = p3 -> (map2 f v w)[@p1] = f v[@p2] w[@p3].
Proof.
  intros <- <-. induction p1 as [n | n p IH]; apply (caseS' v); intros a x; apply (caseS' w); intros b y;
  [reflexivity | apply IH].
Qed.

(** * Concatenation *)

Lemma splitat_append {A : Type} {n m : nat} (v : t A n) (w : t A m) : splitat n (v ++ w) = (v, w).
Proof. induction v as [| a n v IH]; simpl; rewrite ?IH; reflexivity. Qed.

Lemma append_splitat {A : Type} {n m : nat} (v : t A n) (w : t A m) (vw : t A (n + m)) :
  splitat n vw = (v, w) -> vw = v ++ w.
Proof.
  induction v as [| a n v IH]; simpl; [congruence |]. apply (caseS' vw). intros b rest. simpl.
  specialize (IH rest). destruct (splitat n rest) as [x y]. intro E.
  destruct (cons_inj (f_equal fst E)) as [-> ->]. f_equal. apply IH. exact (f_equal (pair v) (f_equal snd E)).
Qed.

(** * As lists *)

Lemma to_list_cons (A : Type) (h : A) (n : nat) (v : t A n) : to_list (h :: v) = (h :: to_list v)%list.
Proof. reflexivity. Qed.

Lemma to_list_nil (A : Type) : to_list (nil A) = List.nil.
Proof. reflexivity. Qed.

Lemma to_list_of_list_opp {A : Type} (l : list A) : to_list (of_list l) = l.
Proof. induction l as [| a l IH]; [reflexivity | exact (f_equal (List.cons a) IH)]. Qed.

Lemma length_to_list (A : Type) (n : nat) (v : t A n) : length (to_list v) = n.
Proof. induction v as [| a n v IH]; [reflexivity | exact (f_equal S IH)]. Qed.

Lemma to_list_hd (A : Type) (n : nat) (v : t A (S n)) (d : A) : hd v = List.hd d (to_list v).
Proof. apply (caseS' v). reflexivity. Qed.

Lemma to_list_tl (A : Type) (n : nat) (v : t A (S n)) : to_list (tl v) = List.tl (to_list v).
Proof. apply (caseS' v). reflexivity. Qed.

Lemma to_list_const (A : Type) (a : A) (n : nat) : to_list (const a n) = List.repeat a n.
Proof. induction n as [| n IH]; [reflexivity | exact (f_equal (List.cons a) IH)]. Qed.

Lemma to_list_append (A : Type) (n m : nat) (v1 : t A n) (v2 : t A m) :
  to_list (v1 ++ v2) = (to_list v1 ++ to_list v2)%list.
Proof. induction v1 as [| a n v IH]; [reflexivity | exact (f_equal (List.cons a) IH)]. Qed.

Lemma to_list_map (A B : Type) (f : A -> B) (n : nat) (v : t A n) : to_list (map f v) = List.map f (to_list v).
Proof. induction v as [| a n v IH]; [reflexivity | exact (f_equal (List.cons (f a)) IH)]. Qed.

Lemma to_list_fold_left (A B : Type) (f : B -> A -> B) (b : B) (n : nat) (v : t A n) :
  fold_left f b v = List.fold_left f (to_list v) b.
Proof. revert b. induction v as [| a n v IH]; intro b; [reflexivity | apply IH]. Qed.

Lemma to_list_fold_right (A B : Type) (f : A -> B -> B) (b : B) (n : nat) (v : t A n) :
  fold_right f v b = List.fold_right f b (to_list v).
Proof. induction v as [| a n v IH]; [reflexivity | exact (f_equal (f a) IH)]. Qed.

Lemma to_list_rev_append_tail (A : Type) (n m : nat) (v1 : t A n) (v2 : t A m) :
  to_list (rev_append_tail v1 v2) = List.rev_append (to_list v1) (to_list v2).
Proof. revert m v2. induction v1 as [| a n v IH]; intros m w; [reflexivity | apply (IH _ (a :: w))]. Qed.

Lemma to_list_rev_append (A : Type) (n m : nat) (v1 : t A n) (v2 : t A m) :
  to_list (rev_append v1 v2) = List.rev_append (to_list v1) (to_list v2).
Proof.
  unfold rev_append. rewrite <- to_list_rev_append_tail. destruct (PeanoNat.Nat.tail_add_spec n m). reflexivity.
Qed.

Lemma to_list_rev (A : Type) (n : nat) (v : t A n) : to_list (rev v) = List.rev (to_list v).
Proof.
  rewrite List.rev_alt, <- (to_list_nil A), <- to_list_rev_append. unfold rev, eq_rect_r.
  generalize (rev_append v []) (eq_sym (plus_n_O n)). generalize (n + 0). intros m w E. destruct E. reflexivity.
Qed.

Lemma to_list_In (A : Type) (a : A) (n : nat) (v : t A n) : In a v <-> List.In a (to_list v).
Proof.
  split; [intro H; induction H; [left | right]; trivial |].
  induction v as [| b n v IH]; [intros [] | intros [-> | H]; constructor; auto].
Qed.

Lemma to_list_Forall (A : Type) (P : A -> Prop) (n : nat) (v : t A n) : Forall P v <-> List.Forall P (to_list v).
Proof.
  split; [intro H; induction H; constructor; assumption |].
  induction v as [| b n v IH]; intro H; inversion H; constructor; auto.
Qed.

Lemma to_list_Exists (A : Type) (P : A -> Prop) (n : nat) (v : t A n) : Exists P v <-> List.Exists P (to_list v).
Proof.
  split; [intro H; induction H; [left | right]; assumption |].
  induction v as [| b n v IH]; intro H; inversion H; [left | right]; auto.
Qed.

Lemma Forall_forall (A : Type) (P : A -> Prop) (n : nat) (v : t A n) : Forall P v <-> (forall a : A, In a v -> P a).
Proof. rewrite to_list_Forall, List.Forall_forall. split; intros H a K; apply H, to_list_In, K. Qed.

Lemma Forall_impl (A : Type) (P Q : A -> Prop) :
  (forall a : A, P a -> Q a) -> forall (n : nat) (v : t A n), Forall P v -> Forall Q v.
Proof. intros weaken n v H. induction H; constructor; auto. Qed.
