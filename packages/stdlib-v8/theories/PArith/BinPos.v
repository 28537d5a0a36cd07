(* The theory of positive numbers: the module [Pos], with their operations and their laws. *)

Require Export Coq.Numbers.BinNums Coq.PArith.BinPosDef.
Require Import Coq.Classes.RelationClasses Coq.Classes.Morphisms Coq.micromega.Arithmetic.
Require Coq.Bool.Bool Coq.Logic.EqdepFacts Coq.Logic.Eqdep_dec Coq.Setoids.Setoid.

Infix "+" := BinPosDef.Pos.add : positive_scope.
Infix "-" := BinPosDef.Pos.sub : positive_scope.
Infix "*" := BinPosDef.Pos.mul : positive_scope.
Infix "^" := BinPosDef.Pos.pow : positive_scope.
Infix "?=" := BinPosDef.Pos.compare (at level 70, no associativity) : positive_scope.
Infix "=?" := BinPosDef.Pos.eqb (at level 70, no associativity) : positive_scope.
Infix "<=?" := BinPosDef.Pos.leb (at level 70, no associativity) : positive_scope.
Infix "<?" := BinPosDef.Pos.ltb (at level 70, no associativity) : positive_scope.
Infix "<=" := BinPosDef.Pos.le : positive_scope.
Infix "<" := BinPosDef.Pos.lt : positive_scope.
Infix ">=" := BinPosDef.Pos.ge : positive_scope.
Infix ">" := BinPosDef.Pos.gt : positive_scope.

Local Open Scope positive_scope.

Notation "x <= y <= z" := (x <= y /\ y <= z) : positive_scope.
Notation "x <= y < z" := (x <= y /\ y < z) : positive_scope.
Notation "x < y < z" := (x < y /\ y < z) : positive_scope.
Notation "x < y <= z" := (x < y /\ y <= z) : positive_scope.
Notation "( p | q )" := (BinPosDef.Pos.divide p q) (at level 0) : positive_scope.

Module Pos.
  Include BinPosDef.Pos.

  (** * Equality, successor and predecessor *)

  Lemma eq_dec (x y : positive) : {x = y} + {x <> y}.
  Proof. decide equality. Defined.

  Lemma eq_dep_eq_positive (P : positive -> Type) (p : positive) (x y : P p) :
    EqdepFacts.eq_dep positive P p x p y -> x = y.
  Proof. apply (Eqdep_dec.eq_dep_eq_dec eq_dec). Qed.

  Lemma xI_succ_xO (p : positive) : p~1 = succ p~0.
  Proof. reflexivity. Qed.

  Lemma pred_double_spec (p : positive) : pred_double p = pred p~0.
  Proof. reflexivity. Qed.

  Lemma succ_discr (p : positive) : p <> succ p.
  Proof. lia. Qed.

  Lemma succ_inj (p q : positive) : succ p = succ q -> p = q.
  Proof. lia. Qed.

  Lemma succ_not_1 (p : positive) : succ p <> 1.
  Proof. lia. Qed.

  Lemma pred_succ (p : positive) : pred (succ p) = p.
  Proof. lia. Qed.

  Lemma succ_pred (p : positive) : p <> 1 -> succ (pred p) = p.
  Proof. lia. Qed.

  Lemma succ_pred_or (p : positive) : p = 1 \/ succ (pred p) = p.
  Proof. lia. Qed.

  Lemma double_succ (p : positive) : (succ p)~0 = succ (succ p~0).
  Proof. lia. Qed.

  Lemma succ_pred_double (p : positive) : succ (pred_double p) = p~0.
  Proof. lia. Qed.

  Lemma pred_double_succ (p : positive) : pred_double (succ p) = p~1.
  Proof. lia. Qed.

  Lemma pred_double_xO_discr (p : positive) : pred_double p <> p~0.
  Proof. lia. Qed.

  Lemma pred_N_succ (p : positive) : pred_N (succ p) = Npos p.
  Proof. lia. Qed.

  Lemma pred_sub (p : positive) : pred p = p - 1.
  Proof. lia. Qed.

  (** * Induction as on [nat] *)

  Fixpoint peano_rect (P : positive -> Type) (a : P 1) (f : forall p, P p ->
    P (succ p)) (p : positive) {struct p} : P p :=
    let f2 := peano_rect (fun p => P (p~0)) (f 1 a) (fun p (x : P (p~0)) => f (p~1) (f (p~0) x)) in
    match p return P p with q~1 => f (q~0) (f2 q) | q~0 => f2 q | xH => a end.

  Definition peano_rec (P : positive -> Set) := peano_rect P.
  Definition peano_ind (P : positive -> Prop) := peano_rect P.

  Lemma peano_rect_base (P : positive -> Type) (a : P 1) (f : forall p : positive, P p -> P (succ p)) :
    peano_rect P a f 1 = a.
  Proof. reflexivity. Qed.

  Lemma peano_rect_succ (P : positive -> Type) (a : P 1) (f : forall p : positive, P p -> P (succ p)) (p : positive) :
    peano_rect P a f (succ p) = f p (peano_rect P a f p).
  Proof.
    revert P a f. induction p as [p IH | p IH |]; intros P a f; [| reflexivity | reflexivity].
    exact (IH (fun p => P (p~0)) _ _).
  Qed.

  Lemma peano_case (P : positive -> Prop) : P 1 -> (forall n : positive, P (succ n)) -> forall p : positive, P p.
  Proof. intros base step. apply (peano_ind P base). auto. Qed.

  Inductive PeanoView : positive -> Type :=
    | PeanoOne : PeanoView 1
    | PeanoSucc : forall p, PeanoView p -> PeanoView (succ p).

  Definition peanoView : forall p, PeanoView p := peano_rect PeanoView PeanoOne PeanoSucc.

  Definition PeanoView_iter (P : positive -> Type) (a : P 1) (f : forall p, P p -> P (succ p)) :=
    fix iter (p : positive) (q : PeanoView p) {struct q} : P p :=
      match q in PeanoView p return P p with PeanoOne => a | PeanoSucc p q => f p (iter p q) end.

  Lemma peano_equiv (P : positive -> Type) (a : P 1) (f : forall p : positive, P p -> P (succ p)) (p : positive) :
    PeanoView_iter P a f p (peanoView p) = peano_rect P a f p.
  Proof.
    unfold peanoView. induction p as [| p IH] using peano_ind; [reflexivity |].
    rewrite !peano_rect_succ. exact (f_equal (f p) IH).
  Qed.

  (** * Order, sums and differences *)

  Lemma ge_le (p q : positive) : p >= q -> q <= p.
  Proof. lia. Qed.

  Lemma ge_le_iff (p q : positive) : p >= q <-> q <= p.
  Proof. lia. Qed.

  Lemma gt_lt (p q : positive) : p > q -> q < p.
  Proof. lia. Qed.

  Lemma gt_lt_iff (p q : positive) : p > q <-> q < p.
  Proof. lia. Qed.

  Lemma le_1_l (p : positive) : 1 <= p.
  Proof. lia. Qed.

  Lemma le_antisym (p q : positive) : p <= q -> q <= p -> p = q.
  Proof. lia. Qed.

  Lemma le_ge (p q : positive) : p <= q -> q >= p.
  Proof. lia. Qed.

  Lemma le_lt_trans (n m p : positive) : n <= m -> m < p -> n < p.
  Proof. lia. Qed.

  Lemma le_lteq (n m : positive) : n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.

  Lemma le_max_l (n m : positive) : n <= max n m.
  Proof. lia. Qed.

  Lemma le_max_r (n m : positive) : m <= max n m.
  Proof. lia. Qed.

  Lemma le_min_l (n m : positive) : min n m <= n.
  Proof. lia. Qed.

  Lemma le_min_r (n m : positive) : min n m <= m.
  Proof. lia. Qed.

  Lemma le_nlt (p q : positive) : p <= q <-> ~ q < p.
  Proof. lia. Qed.

  Lemma le_refl (p : positive) : p <= p.
  Proof. lia. Qed.

  Lemma le_succ_l (n m : positive) : succ n <= m <-> n < m.
  Proof. lia. Qed.

  Lemma le_trans (n m p : positive) : n <= m -> m <= p -> n <= p.
  Proof. lia. Qed.

  Lemma lt_1_succ (p : positive) : 1 < succ p.
  Proof. lia. Qed.

  Lemma lt_add_diag_r (p q : positive) : p < p + q.
  Proof. lia. Qed.

  Lemma lt_add_r (p q : positive) : p < p + q.
  Proof. lia. Qed.

  Lemma lt_eq_cases (n m : positive) : n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.

  Lemma lt_gt (p q : positive) : p < q -> q > p.
  Proof. lia. Qed.

  Lemma lt_irrefl (x : positive) : ~ x < x.
  Proof. lia. Qed.

  Lemma lt_le_incl (p q : positive) : p < q -> p <= q.
  Proof. lia. Qed.

  Lemma lt_le_trans (n m p : positive) : n < m -> m <= p -> n < p.
  Proof. lia. Qed.

  Lemma lt_lt_succ (n m : positive) : n < m -> n < succ m.
  Proof. lia. Qed.

  Lemma lt_nle (p q : positive) : p < q <-> ~ q <= p.
  Proof. lia. Qed.

  Lemma lt_not_add_l (p q : positive) : ~ p + q < p.
  Proof. lia. Qed.

  Lemma lt_succ_diag_r (p : positive) : p < succ p.
  Proof. lia. Qed.

  Lemma lt_succ_r (p q : positive) : p < succ q <-> p <= q.
  Proof. lia. Qed.

  Lemma lt_total (p q : positive) : p < q \/ p = q \/ q < p.
  Proof. lia. Qed.

  Lemma lt_trans (n m p : positive) : n < m -> m < p -> n < p.
  Proof. lia. Qed.

  Lemma nlt_1_r (p : positive) : ~ p < 1.
  Proof. lia. Qed.

  Lemma succ_le_mono (n m : positive) : n <= m <-> succ n <= succ m.
  Proof. lia. Qed.

  Lemma succ_lt_mono (n m : positive) : n < m <-> succ n < succ m.
  Proof. lia. Qed.

  Lemma le_ge_cases (n m : positive) : n <= m \/ m <= n.
  Proof. lia. Qed.

  Lemma lt_iff_add (p q : positive) : p < q <-> (exists r : positive, p + r = q).
  Proof. split; [exists (q - p) | intros [r E]]; lia. Qed.

  Lemma gt_iff_add (p q : positive) : p > q <-> (exists r : positive, q + r = p).
  Proof. split; [exists (p - q) | intros [r E]]; lia. Qed.

  Lemma add_1_l (p : positive) : 1 + p = succ p.
  Proof. lia. Qed.

  Lemma add_1_r (p : positive) : p + 1 = succ p.
  Proof. lia. Qed.

  Lemma add_assoc (p q r : positive) : p + (q + r) = p + q + r.
  Proof. lia. Qed.

  Lemma add_cancel_l (p q r : positive) : r + p = r + q <-> p = q.
  Proof. lia. Qed.

  Lemma add_cancel_r (p q r : positive) : p + r = q + r <-> p = q.
  Proof. lia. Qed.

  Lemma add_comm (p q : positive) : p + q = q + p.
  Proof. lia. Qed.

  Lemma add_diag (p : positive) : p + p = p~0.
  Proof. lia. Qed.

  Lemma add_le_mono (p q r s : positive) : p <= q -> r <= s -> p + r <= q + s.
  Proof. lia. Qed.

  Lemma add_le_mono_l (p q r : positive) : q <= r <-> p + q <= p + r.
  Proof. lia. Qed.

  Lemma add_le_mono_r (p q r : positive) : q <= r <-> q + p <= r + p.
  Proof. lia. Qed.

  Lemma add_lt_mono (p q r s : positive) : p < q -> r < s -> p + r < q + s.
  Proof. lia. Qed.

  Lemma add_lt_mono_l (p q r : positive) : q < r <-> p + q < p + r.
  Proof. lia. Qed.

  Lemma add_lt_mono_r (p q r : positive) : q < r <-> q + p < r + p.
  Proof. lia. Qed.

  Lemma add_no_neutral (p q : positive) : q + p <> p.
  Proof. lia. Qed.

  Lemma add_reg_l (p q r : positive) : p + q = p + r -> q = r.
  Proof. lia. Qed.

  Lemma add_reg_r (p q r : positive) : p + r = q + r -> p = q.
  Proof. lia. Qed.

  Lemma add_sub (p q : positive) : p + q - q = p.
  Proof. lia. Qed.

  Lemma add_sub_assoc (p q r : positive) : r < q -> p + (q - r) = p + q - r.
  Proof. lia. Qed.

  Lemma add_succ_l (p q : positive) : succ p + q = succ (p + q).
  Proof. lia. Qed.

  Lemma add_succ_r (p q : positive) : p + succ q = succ (p + q).
  Proof. lia. Qed.

  Lemma add_xI_pred_double (p q : positive) : (p + q)~0 = p~1 + pred_double q.
  Proof. lia. Qed.

  Lemma add_xO (p q : positive) : (p + q)~0 = p~0 + q~0.
  Proof. lia. Qed.

  Lemma add_xO_pred_double (p q : positive) : pred_double (p + q) = p~0 + pred_double q.
  Proof. lia. Qed.

  Lemma sub_1_r (p : positive) : p - 1 = pred p.
  Proof. lia. Qed.

  Lemma sub_add (p q : positive) : q < p -> p - q + q = p.
  Proof. lia. Qed.

  Lemma sub_add_distr (p q r : positive) : q + r < p -> p - (q + r) = p - q - r.
  Proof. lia. Qed.

  Lemma sub_decr (n m : positive) : m < n -> n - m < n.
  Proof. lia. Qed.

  Lemma sub_diag (p : positive) : p - p = 1.
  Proof. lia. Qed.

  Lemma sub_le (p q : positive) : p <= q -> p - q = 1.
  Proof. lia. Qed.

  Lemma sub_lt (p q : positive) : p < q -> p - q = 1.
  Proof. lia. Qed.

  Lemma sub_lt_mono_l (p q r : positive) : q < p -> p < r -> r - p < r - q.
  Proof. lia. Qed.

  Lemma sub_lt_mono_r (p q r : positive) : q < p -> r < q -> q - r < p - r.
  Proof. lia. Qed.

  Lemma sub_sub_distr (p q r : positive) : r < q -> q - r < p -> p - (q - r) = p + r - q.
  Proof. lia. Qed.

  Lemma sub_succ_r (p q : positive) : p - succ q = pred (p - q).
  Proof. lia. Qed.

  Lemma sub_xI_xI (n m : positive) : m < n -> n~1 - m~1 = (n - m)~0.
  Proof. lia. Qed.

  Lemma sub_xI_xO (n m : positive) : m < n -> n~1 - m~0 = (n - m)~1.
  Proof. lia. Qed.

  Lemma sub_xO_xI (n m : positive) : n~0 - m~1 = pred_double (n - m).
  Proof. lia. Qed.

  Lemma sub_xO_xO (n m : positive) : m < n -> n~0 - m~0 = (n - m)~0.
  Proof. lia. Qed.

  Inductive SubMaskSpec (p q : positive) : mask -> Prop :=
    | SubIsNul : p = q -> SubMaskSpec p q IsNul
    | SubIsPos : forall r, q + r = p -> SubMaskSpec p q (IsPos r)
    | SubIsNeg : forall r, p + r = q -> SubMaskSpec p q IsNeg.

  Lemma sub_mask_spec (p q : positive) : SubMaskSpec p q (sub_mask p q).
  Proof.
    generalize (proj1 (Zify.sub_mask_cases p q)). unfold Zify.is_difference. destruct (sub_mask p q); intro H.
    - apply SubIsNul. lia.
    - apply SubIsPos. lia.
    - apply (SubIsNeg p q (q - p)). lia.
  Qed.

  Lemma add_carry_spec (p q : positive) : add_carry p q = succ (p + q).
  Proof. lia. Qed.

  Lemma add_carry_add (p q r s : positive) : add_carry p r = add_carry q s -> p + r = q + s.
  Proof. lia. Qed.

  Lemma add_carry_reg_l (p q r : positive) : add_carry p q = add_carry p r -> q = r.
  Proof. lia. Qed.

  Lemma add_carry_reg_r (p q r : positive) : add_carry p r = add_carry q r -> p = q.
  Proof. lia. Qed.

  (** * Products *)

  Lemma mul_1_l (p : positive) : 1 * p = p.
  Proof. lia. Qed.

  Lemma mul_1_r (p : positive) : p * 1 = p.
  Proof. lia. Qed.

  Lemma mul_add_distr_l (p q r : positive) : p * (q + r) = p * q + p * r.
  Proof. lia. Qed.

  Lemma mul_add_distr_r (p q r : positive) : (p + q) * r = p * r + q * r.
  Proof. lia. Qed.

  Lemma mul_assoc (p q r : positive) : p * (q * r) = p * q * r.
  Proof. lia. Qed.

  Lemma mul_comm (p q : positive) : p * q = q * p.
  Proof. lia. Qed.

  Lemma mul_succ_l (p q : positive) : succ p * q = q + p * q.
  Proof. lia. Qed.

  Lemma mul_succ_r (p q : positive) : p * succ q = p + p * q.
  Proof. lia. Qed.

  Lemma mul_xI_r (p q : positive) : p * q~1 = p + (p * q)~0.
  Proof. lia. Qed.

  Lemma mul_xO_r (p q : positive) : p * q~0 = (p * q)~0.
  Proof. lia. Qed.

  Lemma square_xI (p : positive) : p~1 * p~1 = (p * p + p)~0~1.
  Proof. lia. Qed.

  Lemma square_xO (p : positive) : p~0 * p~0 = (p * p)~0~0.
  Proof. lia. Qed.

  Lemma mul_cancel_l (p q r : positive) : r * p = r * q <-> p = q.
  Proof. nia. Qed.

  Lemma mul_cancel_r (p q r : positive) : p * r = q * r <-> p = q.
  Proof. nia. Qed.

  Lemma mul_eq_1_l (p q : positive) : p * q = 1 -> p = 1.
  Proof. nia. Qed.

  Lemma mul_eq_1_r (p q : positive) : p * q = 1 -> q = 1.
  Proof. nia. Qed.

  Lemma mul_le_mono (p q r s : positive) : p <= q -> r <= s -> p * r <= q * s.
  Proof. nia. Qed.

  Lemma mul_le_mono_l (p q r : positive) : q <= r <-> p * q <= p * r.
  Proof. nia. Qed.

  Lemma mul_le_mono_r (p q r : positive) : q <= r <-> q * p <= r * p.
  Proof. nia. Qed.

  Lemma mul_lt_mono (p q r s : positive) : p < q -> r < s -> p * r < q * s.
  Proof. nia. Qed.

  Lemma mul_lt_mono_l (p q r : positive) : q < r <-> p * q < p * r.
  Proof. nia. Qed.

  Lemma mul_lt_mono_r (p q r : positive) : q < r <-> q * p < r * p.
  Proof. nia. Qed.

  Lemma mul_reg_l (p q r : positive) : r * p = r * q -> p = q.
  Proof. nia. Qed.

  Lemma mul_reg_r (p q r : positive) : p * r = q * r -> p = q.
  Proof. nia. Qed.

  Lemma mul_xO_discr (p q : positive) : p~0 * q <> q.
  Proof. nia. Qed.

  Lemma mul_xI_mul_xO_discr (p q r : positive) : p~1 * r <> q~0 * r.
  Proof. intro E. apply mul_reg_r in E. discriminate E. Qed.

  Lemma mul_sub_distr_l (p q r : positive) : r < q -> p * (q - r) = p * q - p * r.
  Proof.
    intro L. apply lt_iff_add in L. destruct L as [k <-].
    rewrite mul_add_distr_l, (add_comm r), (add_comm (p * r)), !add_sub. reflexivity.
  Qed.

  Lemma mul_sub_distr_r (p q r : positive) : q < p -> (p - q) * r = p * r - q * r.
  Proof. rewrite !(mul_comm _ r). apply mul_sub_distr_l. Qed.

  Lemma square_spec (p : positive) : square p = p * p.
  Proof. induction p as [p IH | p IH |]; simpl square; lia. Qed.

  (** * Boolean comparisons *)

  Lemma compare_spec (x y : positive) : CompareSpec (x = y) (x < y) (y < x) (x ?= y).
  Proof.
    generalize (Zify.compare_cases (Zpos x) (Zpos y)). simpl BinIntDef.Z.compare. destruct (x ?= y); constructor; lia.
  Qed.

  Lemma eqb_compare (x y : positive) : (x =? y) = match x ?= y with | Eq => true | _ => false end.
  Proof.
    revert y. induction x as [x IH | x IH |]; intros [y | y |]; try reflexivity; simpl eqb; rewrite ?IH;
      repeat match goal with |- context [compare ?p ?q] => destruct (compare_spec p q) end; trivial; lia.
  Qed.

  Lemma leb_compare (x y : positive) : (x <=? y) = match x ?= y with | Gt => false | _ => true end.
  Proof. reflexivity. Qed.

  Lemma ltb_compare (x y : positive) : (x <? y) = match x ?= y with | Lt => true | _ => false end.
  Proof. reflexivity. Qed.

  (* Replaces each test in the goal by its results, and concludes by arithmetic. *)
  Local Ltac compare_all :=
    rewrite ?eqb_compare; unfold leb, ltb;
    repeat match goal with |- context [compare ?x ?y] => destruct (compare_spec x y) end;
    simpl; repeat split; intros; first [ reflexivity | discriminate | lia | congruence ].

  Lemma eqb_eq (p q : positive) : (p =? q) = true <-> p = q.
  Proof. compare_all. Qed.

  Lemma eqb_neq (x y : positive) : (x =? y) = false <-> x <> y.
  Proof. compare_all. Qed.

  Lemma eqb_refl (x : positive) : (x =? x) = true.
  Proof. compare_all. Qed.

  Lemma eqb_sym (x y : positive) : (x =? y) = (y =? x).
  Proof. compare_all. Qed.

  Lemma leb_antisym (x y : positive) : (y <=? x) = negb (x <? y).
  Proof. compare_all. Qed.

  Lemma leb_gt (x y : positive) : (x <=? y) = false <-> y < x.
  Proof. compare_all. Qed.

  Lemma leb_le (p q : positive) : (p <=? q) = true <-> p <= q.
  Proof. compare_all. Qed.

  Lemma leb_nle (x y : positive) : (x <=? y) = false <-> ~ x <= y.
  Proof. compare_all. Qed.

  Lemma leb_refl (x : positive) : (x <=? x) = true.
  Proof. compare_all. Qed.

  Lemma ltb_antisym (x y : positive) : (y <? x) = negb (x <=? y).
  Proof. compare_all. Qed.

  Lemma ltb_ge (x y : positive) : (x <? y) = false <-> y <= x.
  Proof. compare_all. Qed.

  Lemma ltb_irrefl (x : positive) : (x <? x) = false.
  Proof. compare_all. Qed.

  Lemma ltb_lt (p q : positive) : (p <? q) = true <-> p < q.
  Proof. compare_all. Qed.

  Lemma ltb_nlt (x y : positive) : (x <? y) = false <-> ~ x < y.
  Proof. compare_all. Qed.

  Lemma compare_antisym (p q : positive) : (q ?= p) = CompOpp (p ?= q).
  Proof. compare_all. Qed.

  Lemma compare_eq (x y : positive) : (x ?= y) = Eq -> x = y.
  Proof. compare_all. Qed.

  Lemma compare_eq_iff (p q : positive) : (p ?= q) = Eq <-> p = q.
  Proof. compare_all. Qed.

  Lemma compare_ge_iff (x y : positive) : (x ?= y) <> Lt <-> y <= x.
  Proof. compare_all. Qed.

  Lemma compare_gt_iff (x y : positive) : (x ?= y) = Gt <-> y < x.
  Proof. compare_all. Qed.

  Lemma compare_le_iff (p q : positive) : (p ?= q) <> Gt <-> p <= q.
  Proof. compare_all. Qed.

  Lemma compare_lt_iff (p q : positive) : (p ?= q) = Lt <-> p < q.
  Proof. compare_all. Qed.

  Lemma compare_nge_iff (x y : positive) : (x ?= y) = Lt <-> ~ y <= x.
  Proof. compare_all. Qed.

  Lemma compare_ngt_iff (x y : positive) : (x ?= y) <> Gt <-> ~ y < x.
  Proof. compare_all. Qed.

  Lemma compare_nle_iff (x y : positive) : (x ?= y) = Gt <-> ~ x <= y.
  Proof. compare_all. Qed.

  Lemma compare_nlt_iff (x y : positive) : (x ?= y) <> Lt <-> ~ x < y.
  Proof. compare_all. Qed.

  Lemma compare_refl (x : positive) : (x ?= x) = Eq.
  Proof. compare_all. Qed.

  Lemma eqb_spec (x y : positive) : Bool.reflect (x = y) (x =? y).
  Proof. apply Bool.iff_reflect, iff_sym, eqb_eq. Defined.

  Lemma leb_spec0 (x y : positive) : Bool.reflect (x <= y) (x <=? y).
  Proof. apply Bool.iff_reflect, iff_sym, leb_le. Defined.

  Lemma ltb_spec0 (x y : positive) : Bool.reflect (x < y) (x <? y).
  Proof. apply Bool.iff_reflect, iff_sym, ltb_lt. Defined.

  Lemma leb_spec (x y : positive) : BoolSpec (x <= y) (y < x) (x <=? y).
  Proof. destruct (leb_spec0 x y); constructor; lia. Qed.

  Lemma ltb_spec (x y : positive) : BoolSpec (x < y) (y <= x) (x <? y).
  Proof. destruct (ltb_spec0 x y); constructor; lia. Qed.

  Lemma add_compare_mono_l (p q r : positive) : (p + q ?= p + r) = (q ?= r).
  Proof. compare_all. Qed.

  Lemma add_compare_mono_r (p q r : positive) : (q + p ?= r + p) = (q ?= r).
  Proof. compare_all. Qed.

  Lemma sub_compare_mono_l (p q r : positive) : q < p -> r < p -> (p - q ?= p - r) = (r ?= q).
  Proof. compare_all. Qed.

  Lemma sub_compare_mono_r (p q r : positive) : p < q -> p < r -> (q - p ?= r - p) = (q ?= r).
  Proof. compare_all. Qed.

  Lemma compare_succ_succ (p q : positive) : (succ p ?= succ q) = (p ?= q).
  Proof. compare_all. Qed.

  Lemma mul_compare_mono_l (p q r : positive) : (p * q ?= p * r) = (q ?= r).
  Proof.
    generalize (mul_lt_mono_l p q r) (mul_lt_mono_l p r q). destruct (eq_dec q r) as [-> | other]; compare_all.
  Qed.

  Lemma mul_compare_mono_r (p q r : positive) : (q * p ?= r * p) = (q ?= r).
  Proof.
    generalize (mul_lt_mono_l p q r) (mul_lt_mono_l p r q). destruct (eq_dec q r) as [-> | other]; compare_all.
  Qed.

  Definition switch_Eq (c c' : comparison) := match c' with Eq => c | Lt => Lt | Gt => Gt end.

  Lemma compare_cont_spec (p q : positive) (c : comparison) : compare_cont c p q = switch_Eq c (p ?= q).
  Proof.
    unfold compare. revert q c. induction p as [p IH | p IH |]; intros [q | q |] c; simpl; trivial;
      rewrite ?(IH q Gt), ?(IH q Lt); destruct (compare_cont Eq p q); reflexivity.
  Qed.

  Lemma compare_succ_l (p q : positive) : switch_Eq Lt (succ p ?= q) = switch_Eq Gt (p ?= q).
  Proof. compare_all. Qed.

  Lemma compare_succ_r (p q : positive) : switch_Eq Gt (p ?= succ q) = switch_Eq Lt (p ?= q).
  Proof. compare_all. Qed.

  Lemma compare_xI_xI (p q : positive) : (p~1 ?= q~1) = (p ?= q).
  Proof. compare_all. Qed.

  Lemma compare_xI_xO (p q : positive) : (p~1 ?= q~0) = switch_Eq Gt (p ?= q).
  Proof. compare_all. Qed.

  Lemma compare_xO_xI (p q : positive) : (p~0 ?= q~1) = switch_Eq Lt (p ?= q).
  Proof. compare_all. Qed.

  Lemma compare_xO_xO (p q : positive) : (p~0 ?= q~0) = (p ?= q).
  Proof. compare_all. Qed.

  Lemma compare_cont_Eq (p q : positive) (c : comparison) : compare_cont c p q = Eq -> c = Eq.
  Proof. rewrite !compare_cont_spec. destruct c; compare_all. Qed.

  Lemma compare_cont_antisym (p q : positive) (c : comparison) :
    CompOpp (compare_cont c p q) = compare_cont (CompOpp c) q p.
  Proof. rewrite !compare_cont_spec. destruct c; compare_all. Qed.

  Lemma compare_cont_refl (p : positive) (c : comparison) : compare_cont c p p = c.
  Proof. rewrite !compare_cont_spec. destruct c; compare_all. Qed.

  Lemma compare_cont_Gt_Gt (p q : positive) : compare_cont Gt p q = Gt <-> p >= q.
  Proof. rewrite compare_cont_spec. compare_all. Qed.

  Lemma compare_cont_Gt_Lt (p q : positive) : compare_cont Gt p q = Lt <-> p < q.
  Proof. rewrite compare_cont_spec. compare_all. Qed.

  Lemma compare_cont_Gt_not_Gt (p q : positive) : compare_cont Gt p q <> Gt <-> p < q.
  Proof. rewrite compare_cont_spec. compare_all. Qed.

  Lemma compare_cont_Gt_not_Lt (p q : positive) : compare_cont Gt p q <> Lt <-> p >= q.
  Proof. rewrite compare_cont_spec. compare_all. Qed.

  Lemma compare_cont_Lt_Gt (p q : positive) : compare_cont Lt p q = Gt <-> p > q.
  Proof. rewrite compare_cont_spec. compare_all. Qed.

  Lemma compare_cont_Lt_Lt (p q : positive) : compare_cont Lt p q = Lt <-> p <= q.
  Proof. rewrite compare_cont_spec. compare_all. Qed.

  Lemma compare_cont_Lt_not_Gt (p q : positive) : compare_cont Lt p q <> Gt <-> p <= q.
  Proof. rewrite compare_cont_spec. compare_all. Qed.

  Lemma compare_cont_Lt_not_Lt (p q : positive) : compare_cont Lt p q <> Lt <-> p > q.
  Proof. rewrite compare_cont_spec. compare_all. Qed.

  (** * Minimum and maximum *)

  Lemma max_l (x y : positive) : y <= x -> max x y = x.
  Proof. lia. Qed.

  Lemma max_r (x y : positive) : x <= y -> max x y = y.
  Proof. lia. Qed.

  Lemma min_l (x y : positive) : x <= y -> min x y = x.
  Proof. lia. Qed.

  Lemma min_r (x y : positive) : y <= x -> min x y = y.
  Proof. lia. Qed.

  Lemma max_comm (n m : positive) : max n m = max m n.
  Proof. lia. Qed.

  Lemma min_comm (n m : positive) : min n m = min m n.
  Proof. lia. Qed.

  Lemma max_assoc (m n p : positive) : max m (max n p) = max (max m n) p.
  Proof. lia. Qed.

  Lemma min_assoc (m n p : positive) : min m (min n p) = min (min m n) p.
  Proof. lia. Qed.

  Lemma max_id (n : positive) : max n n = n.
  Proof. lia. Qed.

  Lemma min_id (n : positive) : min n n = n.
  Proof. lia. Qed.

  Lemma max_spec (n m : positive) : n < m /\ max n m = m \/ m <= n /\ max n m = n.
  Proof. lia. Qed.

  Lemma min_spec (n m : positive) : n < m /\ min n m = n \/ m <= n /\ min n m = m.
  Proof. lia. Qed.

  Lemma max_lub (n m p : positive) : n <= p -> m <= p -> max n m <= p.
  Proof. lia. Qed.

  Lemma min_glb (n m p : positive) : p <= n -> p <= m -> p <= min n m.
  Proof. lia. Qed.

  Lemma max_1_l (n : positive) : max 1 n = n.
  Proof. lia. Qed.

  Lemma max_1_r (n : positive) : max n 1 = n.
  Proof. lia. Qed.

  Lemma min_1_l (n : positive) : min 1 n = 1.
  Proof. lia. Qed.

  Lemma min_1_r (n : positive) : min n 1 = 1.
  Proof. lia. Qed.

  Lemma add_max_distr_l (n m p : positive) : max (p + n) (p + m) = p + max n m.
  Proof. lia. Qed.

  Lemma add_max_distr_r (n m p : positive) : max (n + p) (m + p) = max n m + p.
  Proof. lia. Qed.

  Lemma add_min_distr_l (n m p : positive) : min (p + n) (p + m) = p + min n m.
  Proof. lia. Qed.

  Lemma add_min_distr_r (n m p : positive) : min (n + p) (m + p) = min n m + p.
  Proof. lia. Qed.

  Lemma succ_max_distr (n m : positive) : succ (max n m) = max (succ n) (succ m).
  Proof. lia. Qed.

  Lemma succ_min_distr (n m : positive) : succ (min n m) = min (succ n) (succ m).
  Proof. lia. Qed.

  Lemma max_case_strong (n m : positive) (P : positive -> Type) : (m <= n -> P n) -> (n <= m -> P m) -> P (max n m).
  Proof.
    intros first second.
    destruct (leb_spec0 m n); [rewrite max_l; [apply first |] | rewrite max_r; [apply second |]]; lia.
  Defined.

  Lemma min_case_strong (n m : positive) (P : positive -> Type) : (n <= m -> P n) -> (m <= n -> P m) -> P (min n m).
  Proof.
    intros first second.
    destruct (leb_spec0 n m); [rewrite min_l; [apply first |] | rewrite min_r; [apply second |]]; lia.
  Defined.

  Lemma max_case (n m : positive) (P : positive -> Type) : P n -> P m -> P (max n m).
  Proof. intros. apply max_case_strong; trivial. Defined.

  Lemma min_case (n m : positive) (P : positive -> Type) : P n -> P m -> P (min n m).
  Proof. intros. apply min_case_strong; trivial. Defined.

  Lemma max_dec (n m : positive) : {max n m = n} + {max n m = m}.
  Proof. destruct (leb_spec0 m n); [left | right]; lia. Defined.

  Lemma min_dec (n m : positive) : {min n m = n} + {min n m = m}.
  Proof. destruct (leb_spec0 n m); [left | right]; lia. Defined.

  (* Settles the extrema of [x] and [y] in the goal, for each order of the two. *)
  Local Ltac by_order x y :=
    let L := fresh "L" in
    destruct (le_ge_cases x y) as [L | L];
      [rewrite ?(max_r x y L), ?(min_l x y L) | rewrite ?(max_l x y L), ?(min_r x y L)].

  Lemma mul_max_distr_l (n m p : positive) : max (p * n) (p * m) = p * max n m.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_max_distr_r (n m p : positive) : max (n * p) (m * p) = max n m * p.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_min_distr_l (n m p : positive) : min (p * n) (p * m) = p * min n m.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_min_distr_r (n m p : positive) : min (n * p) (m * p) = min n m * p.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma max_l_iff (n m : positive) : max n m = n <-> m <= n.
  Proof. lia. Qed.

  Lemma max_le (n m p : positive) : p <= max n m -> p <= n \/ p <= m.
  Proof. lia. Qed.

  Lemma max_le_compat (n m p q : positive) : n <= m -> p <= q -> max n p <= max m q.
  Proof. lia. Qed.

  Lemma max_le_compat_l (n m p : positive) : n <= m -> max p n <= max p m.
  Proof. lia. Qed.

  Lemma max_le_compat_r (n m p : positive) : n <= m -> max n p <= max m p.
  Proof. lia. Qed.

  Lemma max_le_iff (n m p : positive) : p <= max n m <-> p <= n \/ p <= m.
  Proof. lia. Qed.

  Lemma max_lt_iff (n m p : positive) : p < max n m <-> p < n \/ p < m.
  Proof. lia. Qed.

  Lemma max_lub_iff (n m p : positive) : max n m <= p <-> n <= p /\ m <= p.
  Proof. lia. Qed.

  Lemma max_lub_l (n m p : positive) : max n m <= p -> n <= p.
  Proof. lia. Qed.

  Lemma max_lub_lt (n m p : positive) : n < p -> m < p -> max n m < p.
  Proof. lia. Qed.

  Lemma max_lub_lt_iff (n m p : positive) : max n m < p <-> n < p /\ m < p.
  Proof. lia. Qed.

  Lemma max_lub_r (n m p : positive) : max n m <= p -> m <= p.
  Proof. lia. Qed.

  Lemma max_min_absorption (n m : positive) : min n (max n m) = n.
  Proof. lia. Qed.

  Lemma max_min_disassoc (n m p : positive) : min n (max m p) <= max (min n m) p.
  Proof. lia. Qed.

  Lemma max_min_distr (n m p : positive) : max n (min m p) = min (max n m) (max n p).
  Proof. lia. Qed.

  Lemma max_min_modular (n m p : positive) : max n (min m (max n p)) = min (max n m) (max n p).
  Proof. lia. Qed.

  Lemma max_r_iff (n m : positive) : max n m = m <-> n <= m.
  Proof. lia. Qed.

  Lemma max_spec_le (n m : positive) : n <= m /\ max n m = m \/ m <= n /\ max n m = n.
  Proof. lia. Qed.

  Lemma max_unicity (n m p : positive) : n < m /\ p = m \/ m <= n /\ p = n -> p = max n m.
  Proof. lia. Qed.

  Lemma min_glb_iff (n m p : positive) : p <= min n m <-> p <= n /\ p <= m.
  Proof. lia. Qed.

  Lemma min_glb_l (n m p : positive) : p <= min n m -> p <= n.
  Proof. lia. Qed.

  Lemma min_glb_lt (n m p : positive) : p < n -> p < m -> p < min n m.
  Proof. lia. Qed.

  Lemma min_glb_lt_iff (n m p : positive) : p < min n m <-> p < n /\ p < m.
  Proof. lia. Qed.

  Lemma min_glb_r (n m p : positive) : p <= min n m -> p <= m.
  Proof. lia. Qed.

  Lemma min_l_iff (n m : positive) : min n m = n <-> n <= m.
  Proof. lia. Qed.

  Lemma min_le (n m p : positive) : min n m <= p -> n <= p \/ m <= p.
  Proof. lia. Qed.

  Lemma min_le_compat (n m p q : positive) : n <= m -> p <= q -> min n p <= min m q.
  Proof. lia. Qed.

  Lemma min_le_compat_l (n m p : positive) : n <= m -> min p n <= min p m.
  Proof. lia. Qed.

  Lemma min_le_compat_r (n m p : positive) : n <= m -> min n p <= min m p.
  Proof. lia. Qed.

  Lemma min_le_iff (n m p : positive) : min n m <= p <-> n <= p \/ m <= p.
  Proof. lia. Qed.

  Lemma min_lt_iff (n m p : positive) : min n m < p <-> n < p \/ m < p.
  Proof. lia. Qed.

  Lemma min_max_absorption (n m : positive) : max n (min n m) = n.
  Proof. lia. Qed.

  Lemma min_max_distr (n m p : positive) : min n (max m p) = max (min n m) (min n p).
  Proof. lia. Qed.

  Lemma min_max_modular (n m p : positive) : min n (max m (min n p)) = max (min n m) (min n p).
  Proof. lia. Qed.

  Lemma min_r_iff (n m : positive) : min n m = m <-> m <= n.
  Proof. lia. Qed.

  Lemma min_spec_le (n m : positive) : n <= m /\ min n m = n \/ m <= n /\ min n m = m.
  Proof. lia. Qed.

  Lemma min_unicity (n m p : positive) : n < m /\ p = n \/ m <= n /\ p = m -> p = min n m.
  Proof. lia. Qed.

  (** * Iteration and powers *)

  Lemma iter_swap_gen (A B : Type) (f : A -> B) (g : A -> A) (h : B -> B) :
    (forall a : A, f (g a) = h (f a)) -> forall (p : positive) (a : A), f (iter g a p) = iter h (f a) p.
  Proof. intros commute n. induction n as [n IH | n IH |]; intro a; simpl; rewrite ?commute, ?IH; reflexivity. Qed.

  Lemma iter_swap (p : positive) (A : Type) (f : A -> A) (x : A) : iter f (f x) p = f (iter f x p).
  Proof. symmetry. apply iter_swap_gen. reflexivity. Qed.

  Lemma iter_succ (p : positive) (A : Type) (f : A -> A) (x : A) : iter f x (succ p) = f (iter f x p).
  Proof. revert x. induction p as [p IH | p IH |]; intro x; simpl; rewrite ?IH, ?iter_swap; reflexivity. Qed.

  Lemma iter_succ_r (p : positive) (A : Type) (f : A -> A) (x : A) : iter f x (succ p) = iter f (f x) p.
  Proof. rewrite iter_swap. apply iter_succ. Qed.

  Lemma iter_add (p q : positive) (A : Type) (f : A -> A) (x : A) : iter f x (p + q) = iter f (iter f x q) p.
  Proof. induction p as [| p IH] using peano_ind; rewrite ?add_1_l, ?add_succ_l, !iter_succ, ?IH; reflexivity. Qed.

  Lemma iter_invariant (p : positive) (A : Type) (f : A -> A) (Inv : A -> Prop) :
    (forall x : A, Inv x -> Inv (f x)) -> forall x : A, Inv x -> Inv (iter f x p).
  Proof. intro preserved. induction p; simpl; auto. Qed.

  Lemma pow_1_r (p : positive) : p ^ 1 = p.
  Proof. apply mul_1_r. Qed.

  Lemma pow_succ_r (p q : positive) : p ^ succ q = p * p ^ q.
  Proof. apply iter_succ. Qed.

  (** * From [nat] *)

  Lemma of_nat_succ (n : nat) : of_succ_nat n = of_nat (S n).
  Proof. lia. Qed.

  Lemma succ_of_nat (n : nat) : n <> 0%nat -> succ (of_nat n) = of_succ_nat n.
  Proof. lia. Qed.

  Lemma pred_of_succ_nat (n : nat) : pred (of_succ_nat n) = of_nat n.
  Proof. lia. Qed.

  (** * Sizes and roots *)

  Lemma size_nat_monotone (p q : positive) : p < q -> (size_nat p <= size_nat q)%nat.
  Proof.
    revert q. induction p as [p IH | p IH |]; intros [q | q |] L; simpl; try lia;
      (destruct (eq_dec p q) as [-> | other]; [| specialize (IH q)]; lia).
  Qed.

  Lemma size_gt (p : positive) : p < 2 ^ size p.
  Proof.
    induction p as [p IH | p IH |]; simpl size; rewrite ?pow_succ_r, ?pow_1_r; revert IH || idtac;
    try generalize (2 ^ size p); lia.
  Qed.

  Lemma size_le (p : positive) : 2 ^ size p <= p~0.
  Proof.
    induction p as [p IH | p IH |]; simpl size; rewrite ?pow_succ_r, ?pow_1_r; revert IH || idtac;
    try generalize (2 ^ size p); lia.
  Qed.

  Inductive SqrtSpec : positive * mask -> positive -> Prop :=
    | SqrtExact : forall s x, x = s * s -> SqrtSpec (s, IsNul) x
    | SqrtApprox : forall s r x, x = s * s + r -> r <= s~0 -> SqrtSpec (s, IsPos r) x.

  Lemma sqrtrem_step_spec (f g : positive -> positive) (p : positive * mask) (x : positive) :
    f = xO \/ f = xI -> g = xO \/ g = xI -> SqrtSpec p x -> SqrtSpec (sqrtrem_step f g p) (g (f x)).
  Proof.
    intros F G H. destruct H as [s x -> | s r x -> L]; unfold sqrtrem_step.
    - destruct F as [-> | ->], G as [-> | ->]; constructor; lia.
    - destruct (leb_spec (s~0~1) (g (f r))) as [K | K]; [destruct (sub_mask_spec (g (f r)) (s~0~1)) |];
        destruct F as [-> | ->], G as [-> | ->]; try (exfalso; lia); constructor; lia.
  Qed.

  Lemma sqrtrem_spec (p : positive) : SqrtSpec (sqrtrem p) p.
  Proof.
    enough (H : SqrtSpec (sqrtrem p) p /\ SqrtSpec (sqrtrem p~0) p~0 /\ SqrtSpec (sqrtrem p~1) p~1) by apply H.
    induction p as [p [IH [even odd]] | p [IH [even odd]] |]; [| | repeat split; constructor; lia].
    - split; [exact odd |]. split; [apply (sqrtrem_step_spec xI xO) | apply (sqrtrem_step_spec xI xI)]; auto.
    - split; [exact even |]. split; [apply (sqrtrem_step_spec xO xO) | apply (sqrtrem_step_spec xO xI)]; auto.
  Qed.

  Lemma sqrt_spec (p : positive) : let s := sqrt p in s * s <= p < succ s * succ s.
  Proof. unfold sqrt. destruct (sqrtrem_spec p); simpl fst; cbv zeta; lia. Qed.

  (** * Divisibility *)

  Lemma divide_mul_l (p q r : positive) : (p | q) -> (p | q * r).
  Proof. intros [k ->]. exists (k * r). lia. Qed.

  Lemma divide_mul_r (p q r : positive) : (p | r) -> (p | q * r).
  Proof. intros [k ->]. exists (q * k). lia. Qed.

  Lemma divide_add_cancel_l (p q r : positive) : (p | r) -> (p | q + r) -> (p | q).
  Proof. intros [j ->] [k E]. exists (k - j). rewrite mul_sub_distr_r; nia. Qed.

  Lemma divide_xO_xO (p q : positive) : (p~0 | q~0) <-> (p | q).
  Proof. split; intros [k E]; exists k; lia. Qed.

  Lemma divide_xO_xI (p q r : positive) : (p | q~0) -> (p | r~1) -> (p | q).
  Proof.
    intros [j E] [k F]. destruct p as [p | p |]; [| exfalso; lia | exists q; lia].
    destruct j as [j | j |]; [exfalso | exists j | exfalso]; lia.
  Qed.

  Local Lemma odd_divisor (d a b : positive) : (d | a~1) -> ((d | b~0) <-> (d | b)).
  Proof. intro D. split; [intro E; exact (divide_xO_xI d b a E D) | exact (divide_mul_r d 2 b)]. Qed.

  Local Lemma odd_difference (d a b : positive) : a < b -> (d | a~1) -> ((d | b - a) <-> (d | b~1)).
  Proof.
    intros L D. rewrite <- (odd_divisor d a (b - a) D). replace (b~1) with ((b - a)~0 + a~1) by lia.
    split; [| exact (divide_add_cancel_l _ _ _ D)]. destruct D as [j ->]. intros [k ->]. exists (k + j). lia.
  Qed.

  Local Lemma gcdn_divide_iff (n : nat) (a b d : positive) :
    (size_nat a + size_nat b <= n)%nat -> ((d | gcdn n a b) <-> (d | a) /\ (d | b)).
  Proof.
    revert a b d. induction n as [| n IH]; intros a b d L; [destruct a; simpl in L; lia |].
    assert (unit : forall x, (d | 1) -> (d | x)) by (intros x D; exact (divide_mul_l d 1 x D)).
    destruct a as [a | a |], b as [b | b |]; simpl in L |- *; try solve [ split; [auto | tauto] ].
    - destruct (compare_spec a b) as [-> | K | K]; [tauto | |].
      + pose proof (odd_difference d a b K). pose proof (size_nat_monotone (b - a) b). rewrite IH by (simpl;
        lia). tauto.
      + pose proof (odd_difference d b a K). pose proof (size_nat_monotone (a - b) a). rewrite IH by (simpl;
        lia). tauto.
    - pose proof (odd_divisor d a b). rewrite IH by (simpl; lia). tauto.
    - pose proof (odd_divisor d b a). rewrite IH by (simpl; lia). tauto.
    - destruct d as [d | d |].
      + assert (D : (d~1 | d~1)) by (exists 1; reflexivity). rewrite !(odd_divisor _ d _ D). apply IH. lia.
      + rewrite !divide_xO_xO. apply IH. lia.
      + assert ((1 | 1)) by (exists 1; reflexivity). split; auto.
  Qed.

  Lemma gcd_divide_iff (a b d : positive) : (d | gcd a b) <-> (d | a) /\ (d | b).
  Proof. apply gcdn_divide_iff, le_n. Qed.

  Lemma gcd_divide_l (a b : positive) : (gcd a b | a).
  Proof. apply (gcd_divide_iff a b). exists 1. reflexivity. Qed.

  Lemma gcd_divide_r (a b : positive) : (gcd a b | b).
  Proof. apply (gcd_divide_iff a b). exists 1. reflexivity. Qed.

  Lemma gcd_greatest (a b p : positive) : (p | a) -> (p | b) -> (p | gcd a b).
  Proof. intros. apply gcd_divide_iff. auto. Qed.

  (** * Relations, for rewriting *)

  Lemma eqb_compat : Proper (eq ==> eq ==> eq) eqb.
  Proof. intros a b [] c d []. reflexivity. Qed.

  Lemma lt_compat : Proper (eq ==> eq ==> iff) lt.
  Proof. intros a b [] c d []. apply iff_refl. Qed.

  Lemma le_preorder : PreOrder le.
  Proof. split; [exact le_refl | exact le_trans]. Qed.

  Lemma lt_strorder : StrictOrder lt.
  Proof. split; [exact lt_irrefl | exact lt_trans]. Qed.

  #[global] Existing Instances le_preorder lt_strorder.

  (* From here on, these names hide those of the prelude. *)

  Lemma eq_equiv : Equivalence (@Logic.eq positive).
  Proof. split; [exact (@eq_refl positive) | exact (@eq_sym positive) | exact (@eq_trans positive)]. Qed.

  Lemma eq_refl : Reflexive (@Logic.eq positive).
  Proof. exact (@Logic.eq_refl positive). Qed.

  Lemma eq_sym : Symmetric (@Logic.eq positive).
  Proof. exact (@Logic.eq_sym positive). Qed.

  Lemma eq_trans : Transitive (@Logic.eq positive).
  Proof. exact (@Logic.eq_trans positive). Qed.

  Arguments eq_sym [x y] _.
  Arguments eq_trans [x y z] _ _.

  Definition eq := @Logic.eq positive.

  Lemma le_partorder : PartialOrder (@Logic.eq positive) le.
  Proof. intros x y. change (x = y <-> x <= y /\ y <= x). lia. Qed.

End Pos.

Lemma Dcompare (r : comparison) : r = Eq \/ r = Lt \/ r = Gt.
Proof. destruct r; auto. Qed.

Lemma Pcompare_Eq_eq (p q : positive) : Pos.compare_cont Eq p q = Eq -> p = q.
Proof. apply Pos.compare_eq. Qed.

Lemma Pcompare_eq_Gt (p q : positive) : (p ?= q) = Gt <-> p > q.
Proof. apply iff_refl. Qed.

Lemma Pcompare_refl (p : positive) : Pos.compare_cont Eq p p = Eq.
Proof. apply Pos.compare_refl. Qed.

Lemma ZC4 (p q : positive) : Pos.compare_cont Eq p q = CompOpp (Pos.compare_cont Eq q p).
Proof. apply Pos.compare_antisym. Qed.

Lemma Peqb_true_eq (x y : positive) : (x =? y) = true -> x = y.
Proof. apply Pos.eqb_eq. Qed.

Lemma Pplus_minus (p q : positive) : p > q -> q + (p - q) = p.
Proof. lia. Qed.

Lemma Pplus_one_succ_l (p : positive) : Pos.succ p = 1 + p.
Proof. lia. Qed.

Lemma Pplus_one_succ_r (p : positive) : Pos.succ p = p + 1.
Proof. lia. Qed.

Lemma Ppred_minus (p : positive) : Pos.pred p = p - 1.
Proof. lia. Qed.

(** * Older names *)

Notation IsNeg := Pos.IsNeg (only parsing).
Notation IsNul := Pos.IsNul (only parsing).
Notation IsPos := Pos.IsPos (only parsing).
Notation P_of_succ_nat := Pos.of_succ_nat (only parsing).
Notation Pcase := Pos.peano_case (only parsing).
Notation Pcompare_1 := Pos.nlt_1_r (only parsing).
Notation Pcompare_Gt_Lt := Pos.compare_cont_Gt_Lt (only parsing).
Notation Pcompare_Lt_Gt := Pos.compare_cont_Lt_Gt (only parsing).
Notation Pcompare_antisym := Pos.compare_cont_antisym (only parsing).
Notation Pcompare_eq_Lt := Pos.compare_lt_iff (only parsing).
Notation Pcompare_eq_iff := Pos.compare_eq_iff (only parsing).
Notation Pcompare_p_Sp := Pos.lt_succ_diag_r (only parsing).
Notation Pcompare_refl_id := Pos.compare_cont_refl (only parsing).
Notation Pdouble_minus_one := Pos.pred_double (only parsing).
Notation Pdouble_minus_one_o_succ_eq_xI := Pos.pred_double_succ (only parsing).
Notation Pdouble_minus_two := Pos.double_pred_mask (only parsing).
Notation Pdouble_plus_one_mask := Pos.succ_double_mask (only parsing).
Notation PeanoView := Pos.PeanoView (only parsing).
Notation PeanoView_iter := Pos.PeanoView_iter (only parsing).
Notation Pind := Pos.peano_ind (only parsing).
Notation Plt_1 := Pos.nlt_1_r (only parsing).
Notation Plt_not_plus_l := Pos.lt_not_add_l (only parsing).
Notation Plt_plus_r := Pos.lt_add_r (only parsing).
Notation Pminus := Pos.sub (only parsing).
Notation Pminus_Eq := Pos.sub_diag (only parsing).
Notation Pminus_Lt := Pos.sub_lt (only parsing).
Notation Pminus_compare_mono_l := Pos.sub_compare_mono_l (only parsing).
Notation Pminus_compare_mono_r := Pos.sub_compare_mono_r (only parsing).
Notation Pminus_decr := Pos.sub_decr (only parsing).
Notation Pminus_lt_mono_l := Pos.sub_lt_mono_l (only parsing).
Notation Pminus_lt_mono_r := Pos.sub_lt_mono_r (only parsing).
Notation Pminus_mask := Pos.sub_mask (only parsing).
Notation Pminus_mask_carry := Pos.sub_mask_carry (only parsing).
Notation Pminus_minus_distr := Pos.sub_sub_distr (only parsing).
Notation Pminus_plus_distr := Pos.sub_add_distr (only parsing).
Notation Pminus_succ_r := Pos.sub_succ_r (only parsing).
Notation Pminus_xI_xI := Pos.sub_xI_xI (only parsing).
Notation Pmult := Pos.mul (only parsing).
Notation Pmult_1_inversion_l := Pos.mul_eq_1_l (only parsing).
Notation Pmult_1_r := Pos.mul_1_r (only parsing).
Notation Pmult_Sn_m := Pos.mul_succ_l (only parsing).
Notation Pmult_assoc := Pos.mul_assoc (only parsing).
Notation Pmult_comm := Pos.mul_comm (only parsing).
Notation Pmult_compare_mono_l := Pos.mul_compare_mono_l (only parsing).
Notation Pmult_compare_mono_r := Pos.mul_compare_mono_r (only parsing).
Notation Pmult_le_mono := Pos.mul_le_mono (only parsing).
Notation Pmult_le_mono_l := Pos.mul_le_mono_l (only parsing).
Notation Pmult_le_mono_r := Pos.mul_le_mono_r (only parsing).
Notation Pmult_lt_mono := Pos.mul_lt_mono (only parsing).
Notation Pmult_lt_mono_l := Pos.mul_lt_mono_l (only parsing).
Notation Pmult_lt_mono_r := Pos.mul_lt_mono_r (only parsing).
Notation Pmult_minus_distr_l := Pos.mul_sub_distr_l (only parsing).
Notation Pmult_plus_distr_l := Pos.mul_add_distr_l (only parsing).
Notation Pmult_plus_distr_r := Pos.mul_add_distr_r (only parsing).
Notation Pmult_reg_l := Pos.mul_reg_l (only parsing).
Notation Pmult_reg_r := Pos.mul_reg_r (only parsing).
Notation Pmult_xI_mult_xO_discr := Pos.mul_xI_mul_xO_discr (only parsing).
Notation Pmult_xI_permute_r := Pos.mul_xI_r (only parsing).
Notation Pmult_xO_discr := Pos.mul_xO_discr (only parsing).
Notation Pmult_xO_permute_r := Pos.mul_xO_r (only parsing).
Notation Pplus := Pos.add (only parsing).
Notation Pplus_assoc := Pos.add_assoc (only parsing).
Notation Pplus_carry := Pos.add_carry (only parsing).
Notation Pplus_comm := Pos.add_comm (only parsing).
Notation Pplus_compare_mono_l := Pos.add_compare_mono_l (only parsing).
Notation Pplus_compare_mono_r := Pos.add_compare_mono_r (only parsing).
Notation Pplus_diag := Pos.add_diag (only parsing).
Notation Pplus_le_mono := Pos.add_le_mono (only parsing).
Notation Pplus_le_mono_l := Pos.add_le_mono_l (only parsing).
Notation Pplus_le_mono_r := Pos.add_le_mono_r (only parsing).
Notation Pplus_lt_mono := Pos.add_lt_mono (only parsing).
Notation Pplus_lt_mono_l := Pos.add_lt_mono_l (only parsing).
Notation Pplus_lt_mono_r := Pos.add_lt_mono_r (only parsing).
Notation Pplus_minus_assoc := Pos.add_sub_assoc (only parsing).
Notation Pplus_minus_eq := Pos.add_sub (only parsing).
Notation Pplus_no_neutral := Pos.add_no_neutral (only parsing).
Notation Pplus_reg_l := Pos.add_reg_l (only parsing).
Notation Pplus_reg_r := Pos.add_reg_r (only parsing).
Notation Pplus_succ_permute_l := Pos.add_succ_l (only parsing).
Notation Pplus_succ_permute_r := Pos.add_succ_r (only parsing).
Notation Pplus_xI_double_minus_one := Pos.add_xI_pred_double (only parsing).
Notation Pplus_xO := Pos.add_xO (only parsing).
Notation Pplus_xO_double_minus_one := Pos.add_xO_pred_double (only parsing).
Notation Prec := Pos.peano_rec (only parsing).
Notation Prect := Pos.peano_rect (only parsing).
Notation Prect_base := Pos.peano_rect_base (only parsing).
Notation Prect_succ := Pos.peano_rect_succ (only parsing).
Notation Psize := Pos.size_nat (only parsing).
Notation Psize_monotone := Pos.size_nat_monotone (only parsing).
Notation Psize_pos := Pos.size (only parsing).
Notation Psize_pos_gt := Pos.size_gt (only parsing).
Notation Psize_pos_le := Pos.size_le (only parsing).
Notation Psucc_not_one := Pos.succ_not_1 (only parsing).
Notation Psucc_o_double_minus_one_eq_xO := Pos.succ_pred_double (only parsing).
Notation Psucc_pred := Pos.succ_pred_or (only parsing).
Notation ZC1 := Pos.gt_lt (only parsing).
Notation ZC2 := Pos.lt_gt (only parsing).
Notation double_moins_un_xO_discr := Pos.pred_double_xO_discr (only parsing).
Notation eq_dep_eq_positive := Pos.eq_dep_eq_positive (only parsing).
Notation iter_pos_invariant := Pos.iter_invariant (only parsing).
Notation iter_pos_plus := Pos.iter_add (only parsing).
Notation iter_pos_succ := Pos.iter_succ (only parsing).
Notation iter_pos_swap := Pos.iter_swap (only parsing).
Notation iter_pos_swap_gen := Pos.iter_swap_gen (only parsing).
Notation nat_of_P := Pos.to_nat (only parsing).
Notation peanoView := Pos.peanoView (only parsing).
Notation positive := positive (only parsing).
Notation positive_eq_dec := Pos.eq_dec (only parsing).
Notation positive_ind := positive_ind (only parsing).
Notation positive_mask := Pos.mask (only parsing).
Notation positive_rec := positive_rec (only parsing).
Notation positive_rect := positive_rect (only parsing).
Notation xH := xH (only parsing).
Notation xI := xI (only parsing).
Notation xI_succ_xO := Pos.xI_succ_xO (only parsing).
Notation xO := xO (only parsing).
Notation xO_succ_permute := Pos.double_succ (only parsing).
