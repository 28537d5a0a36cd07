(* The checker of the certificates that Fourier finds, and the proof that it is sound.

   A certificate gives a weight to each of some inequalities, so that their sum is absurd.
   The polynomials are those of Omega's checker, with values in [R]. *)

Require Rbase.
Require OmegaChecker.

(** * Terms, and their normal forms *)

Inductive term : Set :=
  | RUnknown : positive -> term
  | RZero : term
  | ROne : term
  | RInteger : Z -> term
  | RSum : term -> term -> term
  | RProduct : term -> term -> term
  | ROpposite : term -> term
  | RInverse : term -> term.

(* [(Over p d)] says of a term [t] that [d*t] is [p]. When [d] is zero, that says nothing. *)
Inductive fraction : Set := Over : polynomial -> Z -> fraction.

Definition constant [k:Z] : polynomial := (prepend k One Zero).

Definition invert [p:polynomial; d:Z] : fraction :=
  Cases p of
  | (Plus k One Zero) => Cases k of ZERO => (Over Zero `0`) | _ => (Over (constant d) k) end
  | _ => (Over Zero `0`)
  end.

Fixpoint normalize [t:term] : fraction :=
  Cases t of
  | (RUnknown i) => (Over (Plus `1` (Times i One) Zero) `1`)
  | RZero => (Over Zero `1`)
  | ROne => (Over (constant `1`) `1`)
  | (RInteger k) => (Over (constant k) `1`)
  | (RSum a b) =>
      let (p, d) = (normalize a) in
      let (q, e) = (normalize b) in
      (Over (add_multiple e One (add_multiple d One Zero q) p) `d*e`)
  | (RProduct a b) =>
      let (p, d) = (normalize a) in
      let (q, e) = (normalize b) in
      (Over (add_product Zero q p) `d*e`)
  | (ROpposite a) => let (p, d) = (normalize a) in (Over (add_multiple `-1` One Zero p) d)
  | (RInverse a) => let (p, d) = (normalize a) in (invert p d)
  end.

(** * Certificates *)

(* [(Weigh k strict a b rest)] adds [k] times [a < b], or [a <= b], to the rest. *)
Inductive weighting : Set :=
  | Done : weighting
  | Weigh : positive -> bool -> term -> term -> weighting -> weighting.

(* Whether the fraction is a number that cannot be above zero, or at least zero. *)
Definition is_absurd [strict:bool; f:fraction] : bool :=
  Cases f of
  | (Over Zero (POS _)) => strict
  | (Over Zero (NEG _)) => strict
  | (Over (Plus (NEG _) One Zero) (POS _)) => true
  | (Over (Plus (POS _) One Zero) (NEG _)) => true
  | _ => false
  end.

Fixpoint sums_to_absurdity [strict:bool; sum:term; w:weighting] : bool :=
  Cases w of
  | Done => (is_absurd strict (normalize sum))
  | (Weigh k less a b rest) =>
      (sums_to_absurdity (if strict then true else less)
        (RSum sum (RProduct (RInteger (POS k)) (RSum b (ROpposite a))))
        rest)
  end.

(** * Negated comparisons *)

Lemma not_less : (a,b:R)~``a < b`` -> ``b <= a``.
Proof.
  Intros a b; Exact (Rgt_not_le b a).
Qed.

Lemma not_at_least : (a,b:R)~``a >= b`` -> ``a < b``.
Proof.
  Intros a b H; Exact (not_Rle b a [K:``b <= a``](H (Rle_ge b a K))).
Qed.

(** * Soundness *)

Inductive real_table : Type :=
  | NoReal : real_table
  | Real : R -> real_table -> real_table -> real_table.

Fixpoint find_real [t:real_table; i:positive] : R :=
  Cases t of
  | NoReal => R0
  | (Real r even odd) =>
      Cases i of xH => r | (xO j) => (find_real even j) | (xI j) => (find_real odd j) end
  end.

Definition below [strict:bool; a,b:R] : Prop := if strict then ``a < b`` else ``a <= b``.

Section Meaning.

Variable reals : real_table.

Fixpoint real_monomial [m:monomial] : R :=
  Cases m of
  | One => R1
  | (Times x rest) => ``(find_real reals x)*(real_monomial rest)``
  end.

Fixpoint real_polynomial [p:polynomial] : R :=
  Cases p of
  | Zero => R0
  | (Plus k m rest) => ``(IZR k)*(real_monomial m)+(real_polynomial rest)``
  end.

Fixpoint real_value [t:term] : R :=
  Cases t of
  | (RUnknown i) => (find_real reals i)
  | RZero => R0
  | ROne => R1
  | (RInteger k) => (IZR k)
  | (RSum a b) => (Rplus (real_value a) (real_value b))
  | (RProduct a b) => (Rmult (real_value a) (real_value b))
  | (ROpposite a) => (Ropp (real_value a))
  | (RInverse a) => (Rinv (real_value a))
  end.

Fixpoint contradictory [w:weighting] : Prop :=
  Cases w of
  | Done => False
  | (Weigh _ strict a b rest) => (below strict (real_value a) (real_value b)) -> (contradictory rest)
  end.

(** ** The operations on polynomials *)

Lemma real_times_unknown : (x:positive)(m:monomial)
  ``(real_monomial (times_unknown x m)) == (find_real reals x)*(real_monomial m)``.
Proof.
  Induction m; Simpl; Trivial.
  Intros y rest IH; Case (compare x y EGAL); Simpl; Trivial.
  Rewrite IH; Ring.
Qed.

Lemma real_times_monomial : (n,m:monomial)
  ``(real_monomial (times_monomial n m)) == (real_monomial n)*(real_monomial m)``.
Proof.
  Induction m; Simpl.
  Ring.
  Intros x rest IH; Rewrite real_times_unknown; Rewrite IH; Ring.
Qed.

Lemma real_prepend : (k:Z)(m:monomial)(p:polynomial)
  ``(real_polynomial (prepend k m p)) == (IZR k)*(real_monomial m)+(real_polynomial p)``.
Proof.
  Destruct k; Trivial; Intros; Simpl; Ring.
Qed.

Lemma real_constant : (k:Z)(real_polynomial (constant k))==(IZR k).
Proof.
  Intro; Unfold constant; Rewrite real_prepend; Simpl; Ring.
Qed.

Lemma real_insert : (k:Z)(m:monomial)(p:polynomial)
  ``(real_polynomial (insert k m p)) == (IZR k)*(real_monomial m)+(real_polynomial p)``.
Proof.
  Induction p; Simpl.
  Exact (real_prepend k m Zero).
  Intros l n rest IH; Generalize (compare_monomials_equal m n).
  Case (compare_monomials m n); Intro same.
  Rewrite real_prepend; Rewrite same; Trivial; Rewrite plus_IZR; Ring.
  Exact (real_prepend k m (Plus l n rest)).
  Simpl; Rewrite IH; Ring.
Qed.

Lemma real_add_multiple : (k:Z)(m:monomial)(q,p:polynomial)
  ``(real_polynomial (add_multiple k m q p))
    == (IZR k)*(real_monomial m)*(real_polynomial p)+(real_polynomial q)``.
Proof.
  Induction p; Simpl.
  Ring.
  Intros l n rest IH; Rewrite real_insert; Rewrite real_times_monomial; Rewrite IH.
  Rewrite mult_IZR; Ring.
Qed.

Lemma real_add_product : (r,q,p:polynomial)
  ``(real_polynomial (add_product r q p))
    == (real_polynomial p)*(real_polynomial q)+(real_polynomial r)``.
Proof.
  Induction p; Simpl.
  Ring.
  Intros k m rest IH; Rewrite real_add_multiple; Rewrite IH; Ring.
Qed.

(** ** Normal forms *)

Definition describes [f:fraction; r:R] : Prop :=
  let (p, d) = f in ``(real_polynomial p) == (IZR d)*r``.

Remark describes_anything : (r:R)(describes (Over Zero `0`) r).
Proof.
  Intro; Simpl; Ring.
Qed.

Remark describes_inverse : (k,d:Z)(r:R)
  `k <> 0` -> (describes (Over (Plus k One Zero) d) r) -> (describes (Over (constant d) k) ``/r``).
Proof.
  Intros k d r nonzero; Simpl; Rewrite real_constant; Rewrite Rplus_Or; Rewrite Rmult_1r; Intro E.
  Rewrite E; Symmetry; Apply Rinv_r_simpl_l.
  Intro K; Apply (not_O_IZR k nonzero); Rewrite E; Rewrite K; Ring.
Qed.

Lemma invert_describes : (p:polynomial)(d:Z)(r:R)
  (describes (Over p d) r) -> (describes (invert p d) ``/r``).
Proof.
  Intros [ | k [ | x m] [ | l n rest]] d r; Try (Intro; Exact (describes_anything ``/r``)).
  Case k; Unfold invert.
  Intro; Apply describes_anything.
  Intro q; Apply describes_inverse; Discriminate.
  Intro q; Apply describes_inverse; Discriminate.
Qed.

Lemma normalize_describes : (t:term)(describes (normalize t) (real_value t)).
Proof.
  Induction t; Simpl.
  Intro; Ring.
  Ring.
  Ring.
  Intro; Rewrite real_constant; Ring.
  Intro a; Case (normalize a); Intros p d Ea b; Case (normalize b); Simpl in Ea; Simpl; Intros q e Eb.
    Do 2 Rewrite real_add_multiple; Rewrite Ea; Rewrite Eb; Rewrite mult_IZR; Simpl; Ring.
  Intro a; Case (normalize a); Intros p d Ea b; Case (normalize b); Simpl in Ea; Simpl; Intros q e Eb.
    Rewrite real_add_product; Rewrite Ea; Rewrite Eb; Rewrite mult_IZR; Simpl; Ring.
  Intro a; Case (normalize a); Simpl; Intros p d E; Rewrite real_add_multiple; Rewrite E; Simpl; Ring.
  Intro a; Case (normalize a); Intros p d; Apply invert_describes.
Qed.

(** ** From certificates to contradictions *)

Remark below_weak : (strict:bool)(a,b:R)(below strict a b) -> ``a <= b``.
Proof.
  Destruct strict; [ Exact Rlt_le | Trivial ].
Qed.

Remark not_zero : (strict:bool)(d:Z)(r:R)
  `d <> 0` -> (describes (Over Zero d) r) -> (below strict R0 r) -> strict=false.
Proof.
  Destruct strict; Trivial; Simpl; Intros d r nonzero E H.
  Elim (prod_neq_R0 (IZR d) r (not_O_IZR d nonzero) (Rgt_not_eq r R0 H)); Symmetry; Exact E.
Qed.

Remark not_negative : (k,d:positive)(r:R)
  ``0 <= r`` -> ~``-(INR (convert k)) == (INR (convert d))*r``.
Proof.
  Intros k d r H E; Apply (Rle_not_lt ``(INR (convert d))*r`` R0).
  Apply Rmult_le_pos; [ Apply pos_INR | Exact H ].
  Rewrite <- E; Exact (Rgt_RoppO ? (INR_pos k)).
Qed.

Lemma not_absurd : (strict:bool)(f:fraction)(r:R)
  (describes f r) -> (below strict R0 r) -> (is_absurd strict f)=false.
Proof.
  Intros strict ([ | [ | k | k] [ | x m] [ | l n rest]], [ | d | d]) r E H; Trivial; Simpl.
  Apply not_zero with (POS d) r; Trivial; Discriminate.
  Apply not_zero with (NEG d) r; Trivial; Discriminate.
  Elim (not_negative k d r (below_weak ? ? ? H)); Simpl in E.
    Rewrite <- (Ropp_Ropp (INR (convert d))); Rewrite Ropp_mul1; Rewrite <- E; Ring.
  Elim (not_negative k d r (below_weak ? ? ? H)); Simpl in E; Rewrite <- E; Ring.
Qed.

Remark below_multiple : (strict:bool)(k:positive)(a,b:R)
  (below strict a b) -> (below strict R0 ``(INR (convert k))*(b-a)``).
Proof.
  Destruct strict; Simpl; Intros k a b H.
  Exact (Rmult_lt_pos ? ? (INR_pos k) (Rgt_minus b a H)).
  Apply Rmult_le_pos; [ Apply pos_INR | Exact (Rge_le ? ? (Rge_minus b a (Rle_ge a b H))) ].
Qed.

Remark below_sum : (strict,less:bool)(a,b:R)
  (below strict R0 a) -> (below less R0 b) -> (below (if strict then true else less) R0 ``a+b``).
Proof.
  Destruct strict; Destruct less.
  Exact gt0_plus_gt0_is_gt0.
  Exact gt0_plus_ge0_is_gt0.
  Exact ge0_plus_gt0_is_gt0.
  Exact ge0_plus_ge0_is_ge0.
Qed.

Lemma sums_contradictory : (w:weighting)(strict:bool)(sum:term)
  (below strict R0 (real_value sum)) -> (sums_to_absurdity strict sum w)=true -> (contradictory w).
Proof.
  Induction w; Simpl.
  Intros strict sum H; Rewrite (not_absurd strict ? ? (normalize_describes sum) H).
  Intro; Discriminate.
  Intros k less a b rest IH strict sum H absurd K; Apply IH with 2:=absurd.
  Exact (below_sum ? ? ? ? H (below_multiple less k ? ? K)).
Qed.

Theorem by_weighting : (w:weighting)(sums_to_absurdity false RZero w)=true -> (contradictory w).
Proof.
  Intro w; Apply sums_contradictory; Right; Reflexivity.
Qed.

End Meaning.
