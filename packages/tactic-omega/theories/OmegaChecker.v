(* The checker of the certificates that Omega finds, and the proof that it is sound.

   The tactic describes its goal as a [formula], and proves it by the last theorem of this file.
   The kernel then runs [refutes] on the certificate. *)

Require ZArith.

(** * Tables, for the values of unknowns *)

Inductive table [A:Set] : Set :=
  | Empty : (table A)
  | Entry : A -> (table A) -> (table A) -> (table A).

Fixpoint find [A:Set; default:A; t:(table A); i:positive] : A :=
  Cases t of
  | Empty => default
  | (Entry value even odd) =>
      Cases i of
      | xH => value
      | (xO j) => (find A default even j)
      | (xI j) => (find A default odd j)
      end
  end.

(** * Polynomials

   The operations keep factors and monomials sorted, so that like terms meet.
   Soundness does not depend on that. *)

Inductive monomial : Set :=
  | One : monomial
  | Times : positive -> monomial -> monomial.

Inductive polynomial : Set :=
  | Zero : polynomial
  | Plus : Z -> monomial -> polynomial -> polynomial.

Fixpoint times_unknown [x:positive; m:monomial] : monomial :=
  Cases m of
  | One => (Times x One)
  | (Times y rest) =>
      Cases (compare x y EGAL) of
      | SUPERIEUR => (Times y (times_unknown x rest))
      | _ => (Times x m)
      end
  end.

Fixpoint times_monomial [n,m:monomial] : monomial :=
  Cases m of
  | One => n
  | (Times x rest) => (times_unknown x (times_monomial n rest))
  end.

Fixpoint compare_monomials [m,n:monomial] : relation :=
  Cases m n of
  | One One => EGAL
  | One _ => INFERIEUR
  | _ One => SUPERIEUR
  | (Times x m') (Times y n') =>
      Cases (compare x y EGAL) of
      | EGAL => (compare_monomials m' n')
      | INFERIEUR => INFERIEUR
      | SUPERIEUR => SUPERIEUR
      end
  end.

Definition prepend [k:Z; m:monomial; p:polynomial] : polynomial :=
  Cases k of ZERO => p | _ => (Plus k m p) end.

(* k*m + p *)
Fixpoint insert [k:Z; m:monomial; p:polynomial] : polynomial :=
  Cases p of
  | Zero => (prepend k m Zero)
  | (Plus l n rest) =>
      Cases (compare_monomials m n) of
      | EGAL => (prepend `k+l` n rest)
      | INFERIEUR => (prepend k m p)
      | SUPERIEUR => (Plus l n (insert k m rest))
      end
  end.

(* k*m*p + q *)
Fixpoint add_multiple [k:Z; m:monomial; q,p:polynomial] : polynomial :=
  Cases p of
  | Zero => q
  | (Plus l n rest) => (insert `k*l` (times_monomial m n) (add_multiple k m q rest))
  end.

(* p*q + r *)
Fixpoint add_product [r,q,p:polynomial] : polynomial :=
  Cases p of
  | Zero => r
  | (Plus k m rest) => (add_multiple k m (add_product r q rest) q)
  end.

Definition minus_one : polynomial := (Plus `-1` One Zero).

(** * The syntax of goals

   Other operators and connectives unfold to these. *)

Inductive natural : Set :=
  | NatUnknown : positive -> natural
  | NatNumber : nat -> natural
  | NatSum : natural -> natural -> natural
  | NatProduct : natural -> natural -> natural.

Inductive integer : Set :=
  | Unknown : positive -> integer
  | Number : Z -> integer
  | Sum : integer -> integer -> integer
  | Product : integer -> integer -> integer
  | Opposite : integer -> integer
  | Injection : natural -> integer.

Inductive formula : Type :=
  | Equal : integer -> integer -> formula
  | AtMost : integer -> integer -> formula
  | Less : integer -> integer -> formula
  | AtLeast : integer -> integer -> formula
  | Greater : integer -> integer -> formula
  | NatEqual : natural -> natural -> formula
  | NatAtMost : natural -> natural -> formula
  | Conjunction : formula -> formula -> formula
  | Disjunction : formula -> formula -> formula
  | Implication : formula -> formula -> formula
  | Truth : formula
  | Falsity : formula
  | Other : Prop -> formula.

(* k*t + p. In a polynomial, the odd unknowns are the natural ones. *)
Fixpoint add_natural [k:Z; p:polynomial; t:natural] : polynomial :=
  Cases t of
  | (NatUnknown i) => (insert k (Times (xI i) One) p)
  | (NatNumber n) => (insert `k*(inject_nat n)` One p)
  | (NatSum a b) => (add_natural k (add_natural k p a) b)
  | (NatProduct a b) => (add_product p (add_natural `1` Zero b) (add_natural k Zero a))
  end.

Fixpoint add_integer [k:Z; p:polynomial; t:integer] : polynomial :=
  Cases t of
  | (Unknown i) => (insert k (Times (xO i) One) p)
  | (Number z) => (insert `k*z` One p)
  | (Sum a b) => (add_integer k (add_integer k p a) b)
  | (Product a b) => (add_product p (add_integer `1` Zero b) (add_integer k Zero a))
  | (Opposite a) => (add_integer (Zopp k) p a)
  | (Injection n) => (add_natural k p n)
  end.

(** * Constraints

   A constraint has no negation, and one kind of atom: [(Bound p)] says that [0 <= p]. *)

Inductive constraint : Set :=
  | Bound : polynomial -> constraint
  | Both : constraint -> constraint -> constraint
  | Either : constraint -> constraint -> constraint.

Definition at_most [a,b:integer] : constraint :=
  (Bound (add_integer `-1` (add_integer `1` Zero b) a)).

Definition less [a,b:integer] : constraint :=
  (Bound (add_integer `-1` (add_integer `1` minus_one b) a)).

Definition equal [a,b:integer] : constraint := (Both (at_most a b) (at_most b a)).

Definition different [a,b:integer] : constraint := (Either (less a b) (less b a)).

(* What follows if the formula is true, and what follows if it is false. *)
Fixpoint if_true [f:formula] : constraint :=
  Cases f of
  | (Equal a b) => (equal a b)
  | (AtMost a b) => (at_most a b)
  | (Less a b) => (less a b)
  | (AtLeast a b) => (at_most b a)
  | (Greater a b) => (less b a)
  | (NatEqual a b) => (equal (Injection a) (Injection b))
  | (NatAtMost a b) => (at_most (Injection a) (Injection b))
  | (Conjunction g h) => (Both (if_true g) (if_true h))
  | (Disjunction g h) => (Either (if_true g) (if_true h))
  | (Implication g h) => (Either (if_false g) (if_true h))
  | Truth => (Bound Zero)
  | Falsity => (Bound minus_one)
  | (Other _) => (Bound Zero)
  end
with if_false [f:formula] : constraint :=
  Cases f of
  | (Equal a b) => (different a b)
  | (AtMost a b) => (less b a)
  | (Less a b) => (at_most b a)
  | (AtLeast a b) => (less a b)
  | (Greater a b) => (at_most a b)
  | (NatEqual a b) => (different (Injection a) (Injection b))
  | (NatAtMost a b) => (less (Injection b) (Injection a))
  | (Conjunction g h) => (Either (if_false g) (if_false h))
  | (Disjunction g h) => (Both (if_false g) (if_false h))
  | (Implication g h) => (Both (if_true g) (if_false h))
  | Truth => (Bound minus_one)
  | Falsity => (Bound Zero)
  | (Other _) => (Bound Zero)
  end.

(** * Certificates *)

(* A path leads to a conjunct: [xO] goes left, and [xI] goes right. *)
Fixpoint select [c:constraint; path:positive] : constraint :=
  Cases path c of
  | (xO rest) (Both d _) => (select d rest)
  | (xI rest) (Both _ d) => (select d rest)
  | _ _ => c
  end.

(* [(Take k path rest)] adds [k] times the bound at [path] to the rest. *)
Inductive combination : Set :=
  | Nothing : combination
  | Take : positive -> positive -> combination -> combination.

(* A combination of bounds is a negative number; or both sides of a disjunction are refuted;
   or both [0 <= p] and [p <= -1] are. Only the last rule needs the unknowns to be integers. *)
Inductive certificate : Set :=
  | Combine : combination -> certificate
  | Branch : positive -> certificate -> certificate -> certificate
  | Divide : polynomial -> certificate -> certificate -> certificate.

Fixpoint total [c:constraint; s:combination] : polynomial :=
  Cases s of
  | Nothing => Zero
  | (Take k path rest) =>
      Cases (select c path) of
      | (Bound p) => (add_multiple (POS k) One (total c rest) p)
      | _ => Zero
      end
  end.

Definition is_negative [p:polynomial] : bool :=
  Cases p of (Plus (NEG _) One Zero) => true | _ => false end.

Definition complement [p:polynomial] : polynomial := (add_multiple `-1` One minus_one p).

Fixpoint refutes [c:constraint; proof:certificate] : bool :=
  Cases proof of
  | (Combine s) => (is_negative (total c s))
  | (Branch path first second) =>
      Cases (select c path) of
      | (Either d e) => if (refutes (Both d c) first) then (refutes (Both e c) second) else false
      | _ => false
      end
  | (Divide p first second) =>
      if (refutes (Both (Bound p) c) first)
      then (refutes (Both (Bound (complement p)) c) second)
      else false
  end.

(** * Facts that the tactic adds to the hypotheses *)

Lemma minus_cases : (n,m:nat)(plus (minus n m) m)=n \/ (lt n m) /\ (minus n m)=O.
Proof.
  Intros n m; Elim (le_or_lt m n); Intro H.
  Left; Rewrite plus_sym; Apply le_plus_minus_r; Exact H.
  Right; Split; [ Exact H | Apply inj_minus_aux; Apply lt_not_le; Exact H ].
Qed.

Lemma pred_cases : (n:nat)(S (pred n))=n \/ n=O /\ (pred n)=O.
Proof.
  Destruct n; Auto.
Qed.

(** * Soundness *)

Section Meaning.

Variable integers : (table Z).
Variable naturals : (table nat).

Definition unknown_value [x:positive] : Z :=
  Cases x of
  | (xO i) => (find Z `0` integers i)
  | (xI i) => (inject_nat (find nat O naturals i))
  | xH => `0`
  end.

Fixpoint monomial_value [m:monomial] : Z :=
  Cases m of
  | One => `1`
  | (Times x rest) => `(unknown_value x)*(monomial_value rest)`
  end.

Fixpoint value [p:polynomial] : Z :=
  Cases p of
  | Zero => `0`
  | (Plus k m rest) => `k*(monomial_value m)+(value rest)`
  end.

Fixpoint natural_value [t:natural] : nat :=
  Cases t of
  | (NatUnknown i) => (find nat O naturals i)
  | (NatNumber n) => n
  | (NatSum a b) => (plus (natural_value a) (natural_value b))
  | (NatProduct a b) => (mult (natural_value a) (natural_value b))
  end.

Fixpoint integer_value [t:integer] : Z :=
  Cases t of
  | (Unknown i) => (find Z `0` integers i)
  | (Number z) => z
  | (Sum a b) => `(integer_value a)+(integer_value b)`
  | (Product a b) => `(integer_value a)*(integer_value b)`
  | (Opposite a) => (Zopp (integer_value a))
  | (Injection n) => (inject_nat (natural_value n))
  end.

Fixpoint holds [f:formula] : Prop :=
  Cases f of
  | (Equal a b) => (integer_value a)=(integer_value b)
  | (AtMost a b) => `(integer_value a) <= (integer_value b)`
  | (Less a b) => `(integer_value a) < (integer_value b)`
  | (AtLeast a b) => `(integer_value a) >= (integer_value b)`
  | (Greater a b) => `(integer_value a) > (integer_value b)`
  | (NatEqual a b) => (natural_value a)=(natural_value b)
  | (NatAtMost a b) => (le (natural_value a) (natural_value b))
  | (Conjunction g h) => (holds g) /\ (holds h)
  | (Disjunction g h) => (holds g) \/ (holds h)
  | (Implication g h) => (holds g) -> (holds h)
  | Truth => True
  | Falsity => False
  | (Other P) => P
  end.

Fixpoint satisfied [c:constraint] : Prop :=
  Cases c of
  | (Bound p) => `0 <= (value p)`
  | (Both d e) => (satisfied d) /\ (satisfied e)
  | (Either d e) => (satisfied d) \/ (satisfied e)
  end.

(** ** The operations on polynomials *)

Lemma times_unknown_value : (x:positive)(m:monomial)
  `(monomial_value (times_unknown x m)) = (unknown_value x)*(monomial_value m)`.
Proof.
  Induction m; Simpl; Trivial.
  Intros y rest IH; Case (compare x y EGAL); Simpl; Trivial.
  Rewrite IH; Apply Zmult_permute.
Qed.

Lemma times_monomial_value : (n,m:monomial)
  `(monomial_value (times_monomial n m)) = (monomial_value n)*(monomial_value m)`.
Proof.
  Induction m; Simpl.
  Symmetry; Apply Zmult_n_1.
  Intros x rest IH; Rewrite times_unknown_value; Rewrite IH; Apply Zmult_permute.
Qed.

Lemma compare_monomials_equal : (m,n:monomial)(compare_monomials m n)=EGAL -> m=n.
Proof.
  Induction m; [ Idtac | Intros x m' IH ]; Destruct n; Simpl; Trivial; Try (Intros; Discriminate).
  Intros y n'; Generalize (compare_convert_EGAL x y).
  Case (compare x y EGAL); Try (Intros; Discriminate).
  Intros same H; Rewrite same; Trivial; Rewrite (IH n' H); Trivial.
Qed.

Lemma prepend_value : (k:Z)(m:monomial)(p:polynomial)
  `(value (prepend k m p)) = k*(monomial_value m)+(value p)`.
Proof.
  Destruct k; Trivial.
Qed.

Lemma insert_value : (k:Z)(m:monomial)(p:polynomial)
  `(value (insert k m p)) = k*(monomial_value m)+(value p)`.
Proof.
  Induction p; Simpl.
  Exact (prepend_value k m Zero).
  Intros l n rest IH; Generalize (compare_monomials_equal m n).
  Case (compare_monomials m n); Intro same.
  Rewrite prepend_value; Rewrite same; Trivial; Rewrite Zmult_plus_distr_l; Apply Zplus_assoc_r.
  Exact (prepend_value k m (Plus l n rest)).
  Simpl; Rewrite IH; Apply Zplus_permute.
Qed.

Lemma add_multiple_value : (k:Z)(m:monomial)(q,p:polynomial)
  `(value (add_multiple k m q p)) = k*(monomial_value m)*(value p)+(value q)`.
Proof.
  Induction p; Simpl.
  Rewrite Zero_mult_right; Trivial.
  Intros l n rest IH; Rewrite insert_value; Rewrite times_monomial_value; Rewrite IH.
  Rewrite Zmult_plus_distr_r; Repeat Rewrite Zmult_assoc_r.
  Rewrite (Zmult_permute l); Apply Zplus_assoc.
Qed.

Lemma add_product_value : (r,q,p:polynomial)
  `(value (add_product r q p)) = (value p)*(value q)+(value r)`.
Proof.
  Induction p; Simpl; Trivial.
  Intros k m rest IH; Rewrite add_multiple_value; Rewrite IH.
  Rewrite Zmult_plus_distr_l; Apply Zplus_assoc.
Qed.

Remark add_sum : (k,a,b,p:Z)`k*b+(k*a+p) = k*(a+b)+p`.
Proof.
  Intros; Rewrite Zmult_plus_distr_r; Rewrite Zplus_permute; Apply Zplus_assoc.
Qed.

Remark add_factors : (k,a,b,p:Z)`(k*a+0)*(1*b+0)+p = k*(a*b)+p`.
Proof.
  Intros; Do 2 Rewrite Zero_right; Rewrite Zmult_one; Rewrite Zmult_assoc; Trivial.
Qed.

Lemma add_natural_value : (t:natural)(k:Z)(p:polynomial)
  `(value (add_natural k p t)) = k*(inject_nat (natural_value t))+(value p)`.
Proof.
  Induction t; Simpl.
  Intros; Rewrite insert_value; Simpl; Rewrite Zmult_n_1; Trivial.
  Intros; Rewrite insert_value; Simpl; Rewrite Zmult_n_1; Trivial.
  Intros a IHa b IHb k p; Rewrite IHb; Rewrite IHa; Rewrite inj_plus; Apply add_sum.
  Intros a IHa b IHb k p; Rewrite add_product_value; Rewrite IHb; Rewrite IHa; Rewrite inj_mult.
  Unfold 1 2 value; Apply add_factors.
Qed.

Lemma add_integer_value : (t:integer)(k:Z)(p:polynomial)
  `(value (add_integer k p t)) = k*(integer_value t)+(value p)`.
Proof.
  Induction t; Simpl.
  Intros; Rewrite insert_value; Simpl; Rewrite Zmult_n_1; Trivial.
  Intros; Rewrite insert_value; Simpl; Rewrite Zmult_n_1; Trivial.
  Intros a IHa b IHb k p; Rewrite IHb; Rewrite IHa; Apply add_sum.
  Intros a IHa b IHb k p; Rewrite add_product_value; Rewrite IHb; Rewrite IHa.
  Unfold 1 2 value; Apply add_factors.
  Intros a IH k p; Rewrite IH; Rewrite Zmult_Zopp_left; Trivial.
  Exact add_natural_value.
Qed.

(** ** From formulas to constraints *)

Remark minus_one_times : (x,y:Z)`(-1)*x+y` = (Zplus y (Zopp x)).
Proof.
  Intros; Rewrite Zmult_sym; Rewrite <- Zopp_one; Apply Zplus_sym.
Qed.

Lemma at_most_satisfied : (a,b:integer)
  `(integer_value a) <= (integer_value b)` -> (satisfied (at_most a b)).
Proof.
  Intros a b H; Simpl; Do 2 Rewrite add_integer_value; Rewrite minus_one_times; Rewrite Zmult_one.
  Simpl; Rewrite Zero_right; Apply Zle_left; Exact H.
Qed.

Lemma less_satisfied : (a,b:integer)
  `(integer_value a) < (integer_value b)` -> (satisfied (less a b)).
Proof.
  Intros a b H; Simpl; Do 2 Rewrite add_integer_value; Rewrite minus_one_times; Rewrite Zmult_one.
  Exact (Zlt_left ? ? H).
Qed.

(* Said with disjunctions, this needs no excluded middle, even for the other propositions. *)
Definition entails [P:Prop; yes,no:constraint] : Prop :=
  (~P \/ (satisfied yes)) /\ (P \/ (satisfied no)).

Lemma entails_equivalent : (P,Q:Prop)(yes,no:constraint)
  (P -> Q) -> (Q -> P) -> (entails P yes no) -> (entails Q yes no).
Proof.
  Unfold entails; Tauto.
Qed.

Lemma entails_at_most : (a,b:integer)
  (entails `(integer_value a) <= (integer_value b)` (at_most a b) (less b a)).
Proof.
  Intros a b; Elim (Zle_or_lt (integer_value a) (integer_value b)); Intro H; Split; Auto.
  Right; Apply at_most_satisfied; Exact H.
  Left; Apply Zlt_not_le; Exact H.
  Right; Apply less_satisfied; Exact H.
Qed.

Lemma entails_less : (a,b:integer)
  (entails `(integer_value a) < (integer_value b)` (less a b) (at_most b a)).
Proof.
  Intros a b; Elim (Zle_or_lt (integer_value b) (integer_value a)); Intro H; Split; Auto.
  Left; Apply Zle_not_lt; Exact H.
  Right; Apply at_most_satisfied; Exact H.
  Right; Apply less_satisfied; Exact H.
Qed.

Lemma entails_equal : (a,b:integer)
  (entails (integer_value a)=(integer_value b) (equal a b) (different a b)).
Proof.
  Intros a b; Elim (dec_eq (integer_value a) (integer_value b)); Intro H; Split; Auto; Right.
  Split; Apply at_most_satisfied; Apply Zle_refl; Auto.
  Elim (not_Zeq ? ? H); Intro; [ Left | Right ]; Apply less_satisfied; Assumption.
Qed.

Remark le_of_inject_nat : (n,m:nat)`(inject_nat n) <= (inject_nat m)` -> (le n m).
Proof.
  Intros n m H; Elim (le_or_lt n m); Trivial.
  Intro K; Elim (Zle_not_lt ? ? H); Apply inj_lt; Exact K.
Qed.

Remark eq_of_inject_nat : (n,m:nat)(inject_nat n)=(inject_nat m) -> n=m.
Proof.
  Intros; Apply le_antisym; Apply le_of_inject_nat; Apply Zle_refl; Auto.
Qed.

Lemma formula_entails : (f:formula)(entails (holds f) (if_true f) (if_false f)).
Proof.
  Induction f; Simpl.
  Exact entails_equal.
  Exact entails_at_most.
  Exact entails_less.
  Intros a b; Exact (entails_equivalent ? ? ? ? (Zle_ge ? ?) (Zge_le ? ?) (entails_at_most b a)).
  Intros a b; Exact (entails_equivalent ? ? ? ? (Zlt_gt ? ?) (Zgt_lt ? ?) (entails_less b a)).
  Intros a b; Apply entails_equivalent with 3:=(entails_equal (Injection a) (Injection b)); Simpl.
    Apply eq_of_inject_nat.
    Apply inj_eq.
  Intros a b; Apply entails_equivalent with 3:=(entails_at_most (Injection a) (Injection b)); Simpl.
    Apply le_of_inject_nat.
    Apply inj_le.
  Unfold entails; Simpl; Tauto.
  Unfold entails; Simpl; Tauto.
  Unfold entails; Simpl; Tauto.
  Split; [ Right; Exact (Zle_n `0`) | Left; Exact I ].
  Split; [ Left; Tauto | Right; Exact (Zle_n `0`) ].
  Split; Right; Exact (Zle_n `0`).
Qed.

(** ** From certificates to contradictions *)

Lemma select_satisfied : (path:positive)(c:constraint)(satisfied c) -> (satisfied (select c path)).
Proof.
  Induction path; Trivial; Intros rest IH; Destruct c; Trivial.
  Intros d e (_, H); Exact (IH e H).
  Intros d e (H, _); Exact (IH d H).
Qed.

Lemma total_nonnegative : (c:constraint)(s:combination)(satisfied c) -> `0 <= (value (total c s))`.
Proof.
  Intros c s H; Elim s; Simpl.
  Apply Zle_n.
  Intros k path rest IH; Generalize (select_satisfied path c H).
  Case (select c path); Try (Intros; Exact (Zle_n `0`)).
  Intros p Hp; Rewrite add_multiple_value; Apply OMEGA2; Trivial.
  Apply Zle_ZERO_mult; [ Apply Zle_ZERO_mult; Compute; Discriminate | Exact Hp ].
Qed.

Lemma is_negative_value : (p:polynomial)`0 <= (value p)` -> (is_negative p)=false.
Proof.
  Destruct p; Trivial; Destruct z; Trivial; Destruct m; Trivial; Destruct p1; Trivial.
  Intro H; Elim H; Reflexivity.
Qed.

Lemma bound_or_complement : (p:polynomial)`0 <= (value p)` \/ `0 <= (value (complement p))`.
Proof.
  Intro p; Elim (Zle_or_lt `0` (value p)); Auto.
  Intro H; Right; Unfold complement; Rewrite add_multiple_value.
  Change `0 <= (-1)*(value p)+(-1)`; Rewrite minus_one_times; Exact (Zlt_left ? ? H).
Qed.

Lemma satisfied_not_refuted : (proof:certificate)(c:constraint)
  (satisfied c) -> (refutes c proof)=false.
Proof.
  Induction proof; Simpl.
  Intros s c H; Apply is_negative_value; Apply total_nonnegative; Exact H.
  Intros path first IH1 second IH2 c H; Generalize (select_satisfied path c H).
  Case (select c path); Trivial; Intros d e [K | K].
    Rewrite IH1; Simpl; Auto.
    Rewrite IH2; Simpl; Auto; Case (refutes (Both d c) first); Trivial.
  Intros p first IH1 second IH2 c H; Elim (bound_or_complement p); Intro K.
    Rewrite IH1; Simpl; Auto.
    Rewrite IH2; Simpl; Auto; Case (refutes (Both (Bound p) c) first); Trivial.
Qed.

Theorem by_certificate : (f:formula)(proof:certificate)
  (refutes (if_false f) proof)=true -> (holds f).
Proof.
  Intros f proof; Elim (formula_entails f); Intros _ [H | H]; Trivial.
  Rewrite (satisfied_not_refuted proof ? H); Intro; Discriminate.
Qed.

End Meaning.
