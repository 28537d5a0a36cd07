(* Types with [n] members. *)

Require Import Coq.Arith.PeanoNat.
Require Coq.Arith.Peano_dec.

Inductive t : nat -> Set :=
  | F1 : forall {n}, t (S n)
  | FS : forall {n}, t n -> t (S n).

(** * Case analysis at a known index *)

Definition case0 (P : t 0 -> Type) (p : t 0) : P p :=
  match p as q in t k return (match k return t k -> Type with O => P | S _ => fun _ => IDProp end) q with
  | F1 => idProp
  | FS _ => idProp
  end.

Definition caseS' {n : nat} (p : t (S n)) :
    forall (P : t (S n) -> Type) (P1 : P F1) (PS : forall p : t n, P (FS p)), P p :=
  match p as q in t k return
    (match k return t k -> Type with
     | O => fun _ => IDProp
     | S m => fun q => forall P : t (S m) -> Type, P F1 -> (forall p : t m, P (FS p)) -> P q
     end) q
  with
  | F1 => fun P P1 PS => P1
  | FS pp => fun P P1 PS => PS pp
  end.

Definition caseS (P : forall n, t (S n) -> Type) (P1 : forall n, P n F1) (PS : forall n (p : t n), P n (FS p))
  {n} (p : t (S n)) : P n p := caseS' p (P n) (P1 n) (PS n).

Definition rectS (P : forall n, t (S n) -> Type) (P1 : forall n, P n F1)
    (PS : forall n (p : t (S n)), P n p -> P (S n) (FS p)) : forall {n} (p : t (S n)), P n p :=
  nat_rect (fun n => forall p, P n p)
    (fun p => caseS' p (P 0) (P1 0) (case0 _))
    (fun n rest p => caseS' p (P (S n)) (P1 (S n)) (fun q => PS n q (rest q))).

Definition rect2 (P : forall n, t n -> t n -> Type) (H0 : forall n, P (S n) F1 F1)
    (H1 : forall n (f : t n), P (S n) F1 (FS f)) (H2 : forall n (f : t n), P (S n) (FS f) F1)
    (HS : forall n (f g : t n), P n f g -> P (S n) (FS f) (FS g)) : forall {n} (a b : t n), P n a b :=
  t_rect (fun n a => forall b, P n a b)
    (fun n b => caseS' b (P (S n) F1) (H0 n) (H1 n))
    (fun n a rest b => caseS' b (P (S n) (FS a)) (H2 n a) (fun c => HS n a c (rest c))).

Definition FS_inj {n} (x y : t n) (eq : FS x = FS y) : x = y :=
  f_equal (fun p => caseS' p (fun _ => t n) x (fun q => q)) eq.

(** * From and to [nat] *)

Fixpoint to_nat {m} (n : t m) : {i | i < m} :=
  match n in t k return {i | i < k} with
  | @F1 j => exist _ 0 (Nat.lt_0_succ j)
  | @FS j p => match to_nat p with exist _ i P => exist (fun i => i < S j) (S i) (proj1 (Nat.succ_lt_mono i j) P) end
  end.

Fixpoint of_nat (p n : nat) {struct n} : t n + {exists m, p = n + m} :=
  match n return t n + {exists m, p = n + m} with
  | O => inright (ex_intro _ p eq_refl)
  | S n' =>
    match p return t (S n') + {exists m, p = S n' + m} with
    | O => inleft F1
    | S p' =>
      match of_nat p' n' with
      | inleft f => inleft (FS f)
      | inright arg => inright (match arg with ex_intro _ m e => ex_intro (fun x => S p' =
        S n' + x) m (f_equal S e) end)
      end
    end
  end.

Fixpoint of_nat_lt {p n : nat} {struct n} : p < n -> t n :=
  match n return p < n -> t n with
  | O => fun H => False_rect _ (Nat.nlt_0_r p H)
  | S n' =>
    match p return p < S n' -> t (S n') with
    | O => fun _ => F1
    | S p' => fun H => FS (of_nat_lt (proj2 (Nat.succ_lt_mono p' n') H))
    end
  end.

Lemma of_nat_ext {p n : nat} (h h' : p < n) : of_nat_lt h = of_nat_lt h'.
Proof.
  revert p h h'. induction n as [| n IH]; intros [| p] h k; try destruct (Nat.nlt_0_r _ h); simpl; f_equal. apply IH.
Qed.

Lemma of_nat_to_nat_inv {m : nat} (p : t m) : of_nat_lt (proj2_sig (to_nat p)) = p.
Proof.
  induction p as [| n p IH]; [reflexivity |]. simpl. destruct (to_nat p) as [i L]. simpl in *.
  f_equal. rewrite <- IH. apply of_nat_ext.
Qed.

Lemma to_nat_of_nat {p n : nat} (h : p < n) : to_nat (of_nat_lt h) = exist (fun i : nat => i < n) p h.
Proof.
  enough (E : proj1_sig (to_nat (of_nat_lt h)) = p).
  { destruct (to_nat (of_nat_lt h)) as [i L]. simpl in E. subst i. f_equal. apply Peano_dec.le_unique. }
  revert p h. induction n as [| n IH]; intros [| p] h; try destruct (Nat.nlt_0_r _ h); simpl; [reflexivity |].
  specialize (IH p (proj2 (Nat.succ_lt_mono p n) h)). destruct (to_nat _). exact (f_equal S IH).
Qed.

Lemma to_nat_inj {n : nat} (p q : t n) : proj1_sig (to_nat p) = proj1_sig (to_nat q) -> p = q.
Proof.
  intro E. rewrite <- (of_nat_to_nat_inv p), <- (of_nat_to_nat_inv q).
  destruct (to_nat p), (to_nat q). simpl in *. subst. apply of_nat_ext.
Qed.

(** * Embeddings *)

Fixpoint L {m} (n : nat) (p : t m) {struct p} : t (m + n) :=
  match p in t k return t (k + n) with F1 => F1 | FS p' => FS (L n p') end.

Fixpoint R {m} (n : nat) (p : t m) {struct n} : t (n + m) :=
  match n return t (n + m) with O => p | S n' => FS (R n' p) end.

Fixpoint depair {m n} (o : t m) (p : t n) {struct o} : t (m * n) :=
  match o in t k return t (k * n) with @F1 m' => L (m' * n) p | FS o' => R n (depair o' p) end.

Definition cast {m} (v : t m) {n} (E : m = n) : t n := eq_rect m t v n E.

Local Lemma to_nat_FS {n} (p : t n) : proj1_sig (to_nat (FS p)) = S (proj1_sig (to_nat p)).
Proof. simpl. destruct (to_nat p). reflexivity. Qed.

Lemma L_sanity {m : nat} (n : nat) (p : t m) : proj1_sig (to_nat (L n p)) = proj1_sig (to_nat p).
Proof. induction p as [| m p IH]; [reflexivity |]. rewrite to_nat_FS, <- IH. exact (to_nat_FS (L n p)). Qed.

Lemma R_sanity {m : nat} (n : nat) (p : t m) : proj1_sig (to_nat (R n p)) = n + proj1_sig (to_nat p).
Proof. induction n as [| n IH]; [reflexivity | exact (eq_trans (to_nat_FS (R n p)) (f_equal S IH))]. Qed.

Lemma depair_sanity {m n : nat} (o : t m) (p : t n) :
  proj1_sig (to_nat (depair o p)) = n * proj1_sig (to_nat o) + proj1_sig (to_nat p).
Proof.
  induction o as [m | m o IH]; [rewrite Nat.mul_0_r; exact (L_sanity _ p) |].
  rewrite to_nat_FS, Nat.mul_succ_r, Nat.add_shuffle0, <- IH, (Nat.add_comm _ n). exact (R_sanity n _).
Qed.

(** * Equality *)

Fixpoint eqb {m n} (p : t m) (q : t n) {struct p} : bool :=
  match p, q with
  | @F1 m', @F1 n' => Nat.eqb m' n'
  | FS p', FS q' => eqb p' q'
  | _, _ => false
  end.

Lemma eqb_nat_eq (m n : nat) (p : t m) (q : t n) : eqb p q = true -> m = n.
Proof.
  revert n q. induction p as [m | m p IH]; intros n [k | k q] E; try discriminate E; f_equal;
  [apply Nat.eqb_eq, E | exact (IH k q E)].
Qed.

Lemma eqb_eq (n : nat) (p q : t n) : eqb p q = true <-> p = q.
Proof.
  revert n p q. apply rect2; simpl; [intro n; rewrite Nat.eqb_refl; tauto | | |]; try (split; discriminate).
  intros n p q IH. split; [intro E; f_equal; apply IH, E | intro E; apply IH, FS_inj, E].
Qed.

Lemma eq_dec {n : nat} (x y : t n) : {x = y} + {x <> y}.
Proof. destruct (eqb x y) eqn:E; [left; apply eqb_eq, E | right; rewrite <- eqb_eq, E; discriminate]. Defined.
