(* The checker of the certificates that [lia] finds, and the proof that it is sound.

   The tactic describes its goal as a [formula], and proves it by the last theorem of this file.
   The kernel then runs [refutes] on the certificate. *)

Require Import Coq.PArith.BinPosDef Coq.ZArith.BinIntDef Coq.micromega.IntegerLaws.
Import IntegerNotations.
Local Open Scope Z_scope.

(** * Tables, for the values of unknowns *)

Inductive table (A : Set) : Set := Empty | Entry (value : A) (even odd : table A).

Fixpoint find (A : Set) (default : A) (t : table A) (i : positive) : A :=
  match t with
  | Empty _ => default
  | Entry _ value even odd =>
      match i with xH => value | xO j => find A default even j | xI j => find A default odd j end
  end.

(** * Polynomials

   The operations keep factors and monomials sorted, so that like terms meet. Soundness does not depend on that. *)

Inductive monomial : Set := One | Times (unknown : positive) (rest : monomial).
Inductive polynomial : Set := Zero | Plus (coefficient : Z) (m : monomial) (rest : polynomial).

Fixpoint times_unknown (x : positive) (m : monomial) : monomial :=
  match m with
  | One => Times x One
  | Times y rest => match Pos.compare_cont Eq x y with Gt => Times y (times_unknown x rest) | _ => Times x m end
  end.

Fixpoint times_monomial (n m : monomial) : monomial :=
  match m with One => n | Times x rest => times_unknown x (times_monomial n rest) end.

Fixpoint compare_monomials (m n : monomial) : comparison :=
  match m, n with
  | One, One => Eq
  | One, _ => Lt
  | _, One => Gt
  | Times x m', Times y n' =>
      match Pos.compare_cont Eq x y with Eq => compare_monomials m' n' | Lt => Lt | Gt => Gt end
  end.

Definition prepend (k : Z) (m : monomial) (p : polynomial) := match k with Z0 => p | _ => Plus k m p end.

(* k*m + p *)
Fixpoint insert (k : Z) (m : monomial) (p : polynomial) : polynomial :=
  match p with
  | Zero => prepend k m Zero
  | Plus l n rest =>
      match compare_monomials m n with
      | Eq => prepend (k + l) n rest
      | Lt => prepend k m p
      | Gt => Plus l n (insert k m rest)
      end
  end.

(* k*m*p + q *)
Fixpoint add_multiple (k : Z) (m : monomial) (q p : polynomial) : polynomial :=
  match p with Zero => q | Plus l n rest => insert (k * l) (times_monomial m n) (add_multiple k m q rest) end.

(* p*q + r *)
Fixpoint add_product (r q p : polynomial) : polynomial :=
  match p with Zero => r | Plus k m rest => add_multiple k m (add_product r q rest) q end.

Definition minus_one := Plus (-1) One Zero.

(** * The syntax of goals

   Other operators and connectives unfold to these, or are restated by the rules of Zify. *)

Inductive natural : Set :=
  | NatUnknown (i : positive)
  | NatNumber (n : nat)
  | NatSum (a b : natural)
  | NatProduct (a b : natural).

Inductive integer : Set :=
  | Unknown (i : positive)
  | Number (z : Z)
  | Sum (a b : integer)
  | Product (a b : integer)
  | Opposite (a : integer)
  | Injection (n : natural).

Inductive formula : Type :=
  | Equal (a b : integer)
  | AtMost (a b : integer)
  | Less (a b : integer)
  | AtLeast (a b : integer)
  | Greater (a b : integer)
  | NatEqual (a b : natural)
  | NatAtMost (a b : natural)
  | Conjunction (f g : formula)
  | Disjunction (f g : formula)
  | Implication (f g : formula)
  | Truth
  | Falsity
  | Other (P : Prop).

(* k*t + p. In a polynomial, the odd unknowns are the natural ones. *)
Fixpoint add_natural (k : Z) (p : polynomial) (t : natural) : polynomial :=
  match t with
  | NatUnknown i => insert k (Times (xI i) One) p
  | NatNumber n => insert (k * Z.of_nat n) One p
  | NatSum a b => add_natural k (add_natural k p a) b
  | NatProduct a b => add_product p (add_natural 1 Zero b) (add_natural k Zero a)
  end.

Fixpoint add_integer (k : Z) (p : polynomial) (t : integer) : polynomial :=
  match t with
  | Unknown i => insert k (Times (xO i) One) p
  | Number z => insert (k * z) One p
  | Sum a b => add_integer k (add_integer k p a) b
  | Product a b => add_product p (add_integer 1 Zero b) (add_integer k Zero a)
  | Opposite a => add_integer (- k) p a
  | Injection n => add_natural k p n
  end.

(** * Constraints

   A constraint has no negation, and one kind of atom: [Bound p] says that [0 <= p]. *)

Inductive constraint : Set := Bound (p : polynomial) | Both (c d : constraint) | Either (c d : constraint).

Definition at_most (a b : integer) := Bound (add_integer (-1) (add_integer 1 Zero b) a).
Definition less (a b : integer) := Bound (add_integer (-1) (add_integer 1 minus_one b) a).
Definition equal (a b : integer) := Both (at_most a b) (at_most b a).
Definition different (a b : integer) := Either (less a b) (less b a).

(* What follows if the formula is true, and what follows if it is false. *)
Fixpoint if_true (f : formula) : constraint :=
  match f with
  | Equal a b => equal a b
  | AtMost a b => at_most a b
  | Less a b => less a b
  | AtLeast a b => at_most b a
  | Greater a b => less b a
  | NatEqual a b => equal (Injection a) (Injection b)
  | NatAtMost a b => at_most (Injection a) (Injection b)
  | Conjunction g h => Both (if_true g) (if_true h)
  | Disjunction g h => Either (if_true g) (if_true h)
  | Implication g h => Either (if_false g) (if_true h)
  | Truth | Other _ => Bound Zero
  | Falsity => Bound minus_one
  end
with if_false (f : formula) : constraint :=
  match f with
  | Equal a b => different a b
  | AtMost a b => less b a
  | Less a b => at_most b a
  | AtLeast a b => less a b
  | Greater a b => at_most a b
  | NatEqual a b => different (Injection a) (Injection b)
  | NatAtMost a b => less (Injection b) (Injection a)
  | Conjunction g h => Either (if_false g) (if_false h)
  | Disjunction g h => Both (if_false g) (if_false h)
  | Implication g h => Both (if_true g) (if_false h)
  | Truth => Bound minus_one
  | Falsity | Other _ => Bound Zero
  end.

(** * Certificates *)

(* A path leads to a conjunct: [xO] goes left, and [xI] goes right. *)
Fixpoint select (c : constraint) (path : positive) {struct path} : constraint :=
  match path, c with
  | xO rest, Both d _ => select d rest
  | xI rest, Both _ d => select d rest
  | _, _ => c
  end.

(* [Take k path rest] adds [k] times the bound at [path] to the rest. *)
Inductive combination : Set := Nothing | Take (k path : positive) (rest : combination).

(* A combination of bounds is a negative number; or both sides of a disjunction are refuted;
   or both [0 <= p] and [p <= -1] are. Only the last rule needs the unknowns to be integers. *)
Inductive certificate : Set :=
  | Combine (s : combination)
  | Branch (path : positive) (left_case right_case : certificate)
  | Divide (p : polynomial) (above below : certificate).

Fixpoint total (c : constraint) (s : combination) : polynomial :=
  match s with
  | Nothing => Zero
  | Take k path rest => match select c path with Bound p => add_multiple (Zpos k) One (total c rest) p | _ => Zero end
  end.

Definition is_negative (p : polynomial) := match p with Plus (Zneg _) One Zero => true | _ => false end.
Definition complement (p : polynomial) := add_multiple (-1) One minus_one p.

Fixpoint refutes (c : constraint) (proof : certificate) {struct proof} : bool :=
  match proof with
  | Combine s => is_negative (total c s)
  | Branch path one other =>
      match select c path with
      | Either d e => if refutes (Both d c) one then refutes (Both e c) other else false
      | _ => false
      end
  | Divide p above below =>
      if refutes (Both (Bound p) c) above then refutes (Both (Bound (complement p)) c) below else false
  end.

(** * Facts that the tactic adds to the hypotheses *)

Lemma minus_cases : forall n m : nat, (n - m + m = n \/ n < m /\ n - m = 0)%nat.
Proof.
  induction n as [| n IH]; intros [| m]; simpl; auto.
  - right; split; [apply le_n_S, le_0_n | reflexivity].
  - rewrite <- plus_n_Sm; destruct (IH m) as [E | [L E]]; [left; rewrite E; reflexivity |].
    right; split; [apply le_n_S, L | exact E].
Qed.

Lemma pred_cases : forall n : nat, (S (pred n) = n \/ n = 0 /\ pred n = 0)%nat.
Proof. destruct n; auto. Qed.

(** * Soundness *)

Section Meaning.

Variable integers : table Z.
Variable naturals : table nat.

Definition unknown_value (x : positive) : Z :=
  match x with xO i => find Z 0 integers i | xI i => Z.of_nat (find nat O naturals i) | xH => 0 end.

Fixpoint monomial_value (m : monomial) : Z :=
  match m with One => 1 | Times x rest => unknown_value x * monomial_value rest end.

Fixpoint value (p : polynomial) : Z :=
  match p with Zero => 0 | Plus k m rest => k * monomial_value m + value rest end.

Fixpoint natural_value (t : natural) : nat :=
  match t with
  | NatUnknown i => find nat O naturals i
  | NatNumber n => n
  | NatSum a b => (natural_value a + natural_value b)%nat
  | NatProduct a b => (natural_value a * natural_value b)%nat
  end.

Fixpoint integer_value (t : integer) : Z :=
  match t with
  | Unknown i => find Z 0 integers i
  | Number z => z
  | Sum a b => integer_value a + integer_value b
  | Product a b => integer_value a * integer_value b
  | Opposite a => - integer_value a
  | Injection n => Z.of_nat (natural_value n)
  end.

Fixpoint holds (f : formula) : Prop :=
  match f with
  | Equal a b => integer_value a = integer_value b
  | AtMost a b => integer_value a <= integer_value b
  | Less a b => integer_value a < integer_value b
  | AtLeast a b => integer_value a >= integer_value b
  | Greater a b => integer_value a > integer_value b
  | NatEqual a b => natural_value a = natural_value b
  | NatAtMost a b => (natural_value a <= natural_value b)%nat
  | Conjunction g h => holds g /\ holds h
  | Disjunction g h => holds g \/ holds h
  | Implication g h => holds g -> holds h
  | Truth => True
  | Falsity => False
  | Other P => P
  end.

Fixpoint satisfied (c : constraint) : Prop :=
  match c with
  | Bound p => 0 <= value p
  | Both d e => satisfied d /\ satisfied e
  | Either d e => satisfied d \/ satisfied e
  end.

(** ** The operations on polynomials *)

Lemma times_unknown_value : forall x m, monomial_value (times_unknown x m) = unknown_value x * monomial_value m.
Proof.
  induction m as [| y rest IH]; simpl; trivial.
  destruct (Pos.compare_cont Eq x y); simpl; trivial; rewrite IH; apply mul_permute.
Qed.

Lemma times_monomial_value : forall n m, monomial_value (times_monomial n m) = monomial_value n * monomial_value m.
Proof.
  induction m as [| x rest IH]; simpl; [symmetry; apply mul_1_r |].
  rewrite times_unknown_value, IH; apply mul_permute.
Qed.

Lemma compare_monomials_equal : forall m n, compare_monomials m n = Eq -> m = n.
Proof.
  induction m as [| x m IH]; intros [| y n]; simpl; trivial; try discriminate.
  destruct (Pos.compare_cont Eq x y) eqn:E; try discriminate; intro H; rewrite (IH n H).
  pose proof (compare_eq (Zpos x) (Zpos y) E) as same; injection same as ->; reflexivity.
Qed.

Lemma prepend_value : forall k m p, value (prepend k m p) = k * monomial_value m + value p.
Proof. destruct k; reflexivity. Qed.

Lemma insert_value : forall k m p, value (insert k m p) = k * monomial_value m + value p.
Proof.
  induction p as [| l n rest IH]; simpl; [exact (prepend_value k m Zero) |].
  destruct (compare_monomials m n) eqn:E.
  - rewrite prepend_value, (compare_monomials_equal m n E), mul_add_distr_r, add_assoc; reflexivity.
  - exact (prepend_value k m (Plus l n rest)).
  - simpl; rewrite IH; apply add_permute.
Qed.

Lemma add_multiple_value : forall k m q p,
  value (add_multiple k m q p) = k * monomial_value m * value p + value q.
Proof.
  induction p as [| l n rest IH]; simpl; [rewrite mul_0_r; reflexivity |].
  rewrite insert_value, times_monomial_value, IH, mul_add_distr_l, <- !mul_assoc, (mul_permute l); apply add_assoc.
Qed.

Lemma add_product_value : forall r q p, value (add_product r q p) = value p * value q + value r.
Proof.
  induction p as [| k m rest IH]; simpl; trivial.
  rewrite add_multiple_value, IH, mul_add_distr_r; apply add_assoc.
Qed.

Lemma add_sum : forall k a b p, k * b + (k * a + p) = k * (a + b) + p.
Proof. intros; rewrite mul_add_distr_l, add_permute; apply add_assoc. Qed.

Lemma add_factors : forall k a b p, (k * a + 0) * (1 * b + 0) + p = k * (a * b) + p.
Proof. intros; rewrite !add_0_r, mul_1_l, mul_assoc; reflexivity. Qed.

Lemma add_natural_value : forall t k p, value (add_natural k p t) = k * Z.of_nat (natural_value t) + value p.
Proof.
  induction t as [i | n | a IHa b IHb | a IHa b IHb]; intros k p; simpl.
  1-2: rewrite insert_value; simpl; rewrite mul_1_r; reflexivity.
  - rewrite IHb, IHa, of_nat_add; apply add_sum.
  - rewrite add_product_value, IHb, IHa, of_nat_mul; apply add_factors.
Qed.

Lemma add_integer_value : forall t k p, value (add_integer k p t) = k * integer_value t + value p.
Proof.
  induction t as [i | z | a IHa b IHb | a IHa b IHb | a IH | n]; intros k p; simpl.
  1-2: rewrite insert_value; simpl; rewrite mul_1_r; reflexivity.
  - rewrite IHb, IHa; apply add_sum.
  - rewrite add_product_value, IHb, IHa; apply add_factors.
  - rewrite IH; destruct k, (integer_value a); reflexivity.
  - apply add_natural_value.
Qed.

(** ** From formulas to constraints *)

Lemma difference_value : forall a b p,
  value (add_integer (-1) (add_integer 1 p b) a) = integer_value b - integer_value a + value p.
Proof.
  intros; rewrite !add_integer_value; change (-1) with (- (1)).
  rewrite mul_opp_l, !mul_1_l, add_permute; apply add_assoc.
Qed.

Lemma at_most_satisfied : forall a b, integer_value a <= integer_value b -> satisfied (at_most a b).
Proof.
  intros a b; unfold at_most, satisfied, Z.le.
  rewrite compare_sub, difference_value; simpl value; rewrite add_0_r; trivial.
Qed.

Lemma less_satisfied : forall a b, integer_value a < integer_value b -> satisfied (less a b).
Proof. intros a b; unfold less, satisfied, Z.lt; rewrite compare_sub, difference_value; apply nonneg_pred. Qed.

(* Said with disjunctions, this needs no excluded middle, even for the other propositions. *)
Definition entails (P : Prop) (yes no : constraint) := (~ P \/ satisfied yes) /\ (P \/ satisfied no).

Lemma entails_equivalent : forall P Q yes no, (P <-> Q) -> entails P yes no -> entails Q yes no.
Proof. unfold entails; tauto. Qed.

Lemma trichotomy : forall a b,
  match Z.compare (integer_value a) (integer_value b) with
  | Eq => satisfied (at_most a b) /\ satisfied (at_most b a)
  | Lt => satisfied (at_most a b) /\ satisfied (less a b)
  | Gt => satisfied (at_most b a) /\ satisfied (less b a)
  end.
Proof.
  intros a b; pose proof (compare_antisym (integer_value a) (integer_value b)) as F.
  destruct (Z.compare (integer_value a) (integer_value b)) eqn:E; simpl in F.
  all: split; first [apply less_satisfied; assumption | apply at_most_satisfied; unfold Z.le; congruence].
Qed.

Local Ltac by_trichotomy a b :=
  destruct (Z.compare (integer_value a) (integer_value b)) eqn:E;
  pose proof (trichotomy a b) as T; rewrite E in T; destruct T as [T U].

Local Ltac by_comparison :=
  intros a b; unfold entails, Z.le, Z.lt, Z.ge, Z.gt; by_trichotomy a b;
  split; first [right; assumption | left; congruence].

Lemma entails_at_most : forall a b, entails (integer_value a <= integer_value b) (at_most a b) (less b a).
Proof. by_comparison. Qed.

Lemma entails_less : forall a b, entails (integer_value a < integer_value b) (less a b) (at_most b a).
Proof. by_comparison. Qed.

Lemma entails_at_least : forall a b, entails (integer_value a >= integer_value b) (at_most b a) (less a b).
Proof. by_comparison. Qed.

Lemma entails_greater : forall a b, entails (integer_value a > integer_value b) (less b a) (at_most a b).
Proof. by_comparison. Qed.

Lemma entails_equal : forall a b, entails (integer_value a = integer_value b) (equal a b) (different a b).
Proof.
  intros a b; by_trichotomy a b; [split; [right; exact (conj T U) | left; exact (compare_eq _ _ E)] | |].
  all: split; [left; intro same; rewrite same, compare_refl in E; discriminate E | right].
  - exact (or_introl U).
  - exact (or_intror U).
Qed.

Lemma formula_entails : forall f, entails (holds f) (if_true f) (if_false f).
Proof.
  assert (zero : satisfied (Bound Zero)) by (intro H; discriminate H).
  induction f as [a b | a b | a b | a b | a b | a b | a b | f F g G | f F g G | f F g G | | | P].
  - apply entails_equal.
  - apply entails_at_most.
  - apply entails_less.
  - apply entails_at_least.
  - apply entails_greater.
  - exact (entails_equivalent _ _ _ _ (of_nat_eq _ _) (entails_equal (Injection a) (Injection b))).
  - exact (entails_equivalent _ _ _ _ (of_nat_le _ _) (entails_at_most (Injection a) (Injection b))).
  - unfold entails in *; simpl; tauto.
  - unfold entails in *; simpl; tauto.
  - unfold entails in *; simpl; tauto.
  - split; [right; exact zero | left; exact I].
  - split; [left; intros [] | right; exact zero].
  - split; right; exact zero.
Qed.

(** ** From certificates to contradictions *)

Lemma select_satisfied : forall path c, satisfied c -> satisfied (select c path).
Proof. induction path as [rest IH | rest IH |]; intros [p | d e | d e] H; trivial; simpl; apply IH, H. Qed.

Lemma total_nonnegative : forall c s, satisfied c -> 0 <= value (total c s).
Proof.
  intros c s H; induction s as [| k path rest IH]; simpl; [discriminate |].
  generalize (select_satisfied path c H); destruct (select c path) as [p | |]; intro K; [| discriminate ..].
  rewrite add_multiple_value; apply nonneg_add; [apply nonneg_mul; [discriminate | exact K] | exact IH].
Qed.

Lemma is_negative_value : forall p, 0 <= value p -> is_negative p = false.
Proof. intros [| [| k | k] [|] [|]] H; trivial; elim H; reflexivity. Qed.

Lemma bound_or_complement : forall p, 0 <= value p \/ 0 <= value (complement p).
Proof.
  intro p; unfold complement; rewrite add_multiple_value.
  destruct (value p) as [| k | k]; [left; discriminate .. | right; apply (nonneg_pred (Zpos k)); reflexivity].
Qed.

Lemma satisfied_not_refuted : forall proof c, satisfied c -> refutes c proof = false.
Proof.
  induction proof as [s | path one IH1 other IH2 | p above IH1 below IH2]; intros c H; simpl.
  - apply is_negative_value, total_nonnegative, H.
  - generalize (select_satisfied path c H); destruct (select c path) as [| | d e]; trivial; intros [K | K].
    + rewrite (IH1 (Both d c) (conj K H)); reflexivity.
    + rewrite (IH2 (Both e c) (conj K H)); destruct (refutes (Both d c) one); reflexivity.
  - destruct (bound_or_complement p) as [K | K].
    + rewrite (IH1 (Both (Bound p) c) (conj K H)); reflexivity.
    + rewrite (IH2 (Both (Bound (complement p)) c) (conj K H)); destruct (refutes _ above); reflexivity.
Qed.

Theorem by_certificate : forall f proof, refutes (if_false f) proof = true -> holds f.
Proof.
  intros f proof; destruct (formula_entails f) as [_ [H | H]]; trivial.
  rewrite (satisfied_not_refuted proof _ H); discriminate.
Qed.

End Meaning.
