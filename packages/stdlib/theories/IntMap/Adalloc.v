(* Addresses in their numerical order, and the least address that a map leaves free. *)

Require Bool.
Require Sumbool.
Require ZArith.
Require Arith.
Require Addr.
Require Adist.
Require Addec.
Require Map.
Require Fset.

Section AdAlloc.

Variable A : Set.

(* Splits on the value of the boolean [b], and records it as hypothesis [H]. *)
Tactic Definition Branch b H := Case (sumbool_of_bool b); Intro H; Rewrite H.

(* Addresses as natural numbers *)

Definition nat_of_ad := [a:ad]Cases a of ad_z => O | (ad_x p) => (convert p) end.

Fixpoint nat_le [m:nat] : nat->bool :=
  Cases m of
    O => [_:nat]true
  | (S m') => [n:nat]Cases n of O => false | (S n') => (nat_le m' n') end
  end.

Lemma nat_le_correct : (m,n:nat)(le m n)->(nat_le m n)=true.
Proof.
  Induction m; Trivial.
  Intros k IH [|n] below; [Case (le_Sn_O ? below) | Exact (IH n (le_S_n ? ? below))].
Qed.

Lemma nat_le_complete : (m,n:nat)(nat_le m n)=true->(le m n).
Proof.
  Induction m.
  Intros; Apply le_O_n.
  Intros k IH [|n] test; [Discriminate test | Exact (le_n_S ? ? (IH n test))].
Qed.

Lemma nat_le_correct_conv : (m,n:nat)(lt m n)->(nat_le n m)=false.
Proof.
  Intros m n less; Apply not_true_is_false; Intro test.
  Exact (lt_not_le ? ? less (nat_le_complete ? ? test)).
Qed.

Lemma nat_le_complete_conv : (m,n:nat)(nat_le n m)=false->(lt m n).
Proof.
  Intros m n test; Case (le_or_lt n m); Trivial.
  Intro below; Case (eq_true_false_abs ? (nat_le_correct ? ? below) test).
Qed.

Definition ad_of_nat := [n:nat]Cases n of O => ad_z | (S n') => (ad_x (anti_convert n')) end.

Lemma ad_of_nat_of_ad : (a:ad)(ad_of_nat (nat_of_ad a))=a.
Proof.
  Intros [|p]; Simpl; Trivial.
  Case (ZL4 p); Intros n E; Rewrite E; Simpl; Apply (f_equal ? ? ad_x).
  Apply convert_intro; Rewrite E; Apply bij1.
Qed.

Lemma nat_of_ad_of_nat : (n:nat)(nat_of_ad (ad_of_nat n))=n.
Proof.
  Intros [|n]; [Reflexivity | Exact (bij1 n)].
Qed.

(* The numerical order *)

Definition ad_le := [a,b:ad](nat_le (nat_of_ad a) (nat_of_ad b)).

(* Restates the boolean comparisons, in the hypotheses and the goal, with [le] and [lt]. *)
Tactic Definition ToNumbers :=
  Unfold ad_le; Intros;
  Repeat (Match Context With
    [ test : (nat_le ?1 ?2)=true |- ? ] ->
      Generalize (nat_le_complete ?1 ?2 test); Clear test; Intro
  | [ test : (nat_le ?1 ?2)=false |- ? ] ->
      Generalize (nat_le_complete_conv ?2 ?1 test); Clear test; Intro);
  Try (Apply nat_le_correct Orelse Apply nat_le_correct_conv).

Lemma ad_le_refl : (a:ad)(ad_le a a)=true.
Proof.
  ToNumbers; Apply le_n.
Qed.

Lemma ad_le_antisym : (a,b:ad)(ad_le a b)=true->(ad_le b a)=true->a=b.
Proof.
  ToNumbers; Rewrite <- (ad_of_nat_of_ad a); Rewrite <- (ad_of_nat_of_ad b).
  Apply (f_equal ? ? ad_of_nat); Apply le_antisym; Assumption.
Qed.

Lemma ad_le_trans : (a,b,c:ad)(ad_le a b)=true->(ad_le b c)=true->(ad_le a c)=true.
Proof.
  ToNumbers; Apply le_trans with (nat_of_ad b); Assumption.
Qed.

Lemma ad_le_lt_trans : (a,b,c:ad)(ad_le a b)=true->(ad_le c b)=false->(ad_le c a)=false.
Proof.
  ToNumbers; Apply le_lt_trans with (nat_of_ad b); Assumption.
Qed.

Lemma ad_lt_le_trans : (a,b,c:ad)(ad_le b a)=false->(ad_le b c)=true->(ad_le c a)=false.
Proof.
  ToNumbers; Apply lt_le_trans with (nat_of_ad b); Assumption.
Qed.

Lemma ad_lt_trans : (a,b,c:ad)(ad_le b a)=false->(ad_le c b)=false->(ad_le c a)=false.
Proof.
  ToNumbers; Apply lt_trans with (nat_of_ad b); Assumption.
Qed.

Lemma ad_lt_le_weak : (a,b:ad)(ad_le b a)=false->(ad_le a b)=true.
Proof.
  ToNumbers; Apply lt_le_weak; Assumption.
Qed.

(* Minimum *)

Definition ad_min := [a,b:ad]if (ad_le a b) then a else b.

Lemma ad_min_choice : (a,b:ad){(ad_min a b)=a}+{(ad_min a b)=b}.
Proof.
  Intros a b; Unfold ad_min; Case (ad_le a b); Auto.
Qed.

Lemma ad_min_le_1 : (a,b:ad)(ad_le (ad_min a b) a)=true.
Proof.
  Intros a b; Unfold ad_min; Branch '(ad_le a b) E;
    [Apply ad_le_refl | Exact (ad_lt_le_weak ? ? E)].
Qed.

Lemma ad_min_le_2 : (a,b:ad)(ad_le (ad_min a b) b)=true.
Proof.
  Intros a b; Unfold ad_min; Branch '(ad_le a b) E; [Exact E | Apply ad_le_refl].
Qed.

Lemma ad_min_le_3 : (a,b,c:ad)(ad_le a (ad_min b c))=true->(ad_le a b)=true.
Proof.
  Intros a b c below; Exact (ad_le_trans ? ? ? below (ad_min_le_1 b c)).
Qed.

Lemma ad_min_le_4 : (a,b,c:ad)(ad_le a (ad_min b c))=true->(ad_le a c)=true.
Proof.
  Intros a b c below; Exact (ad_le_trans ? ? ? below (ad_min_le_2 b c)).
Qed.

Lemma ad_min_le_5 : (a,b,c:ad)(ad_le a b)=true->(ad_le a c)=true->(ad_le a (ad_min b c))=true.
Proof.
  Intros a b c; Unfold ad_min; Case (ad_le b c); Trivial.
Qed.

Lemma ad_min_lt_3 : (a,b,c:ad)(ad_le (ad_min b c) a)=false->(ad_le b a)=false.
Proof.
  Intros a b c less; Exact (ad_lt_le_trans ? ? ? less (ad_min_le_1 b c)).
Qed.

Lemma ad_min_lt_4 : (a,b,c:ad)(ad_le (ad_min b c) a)=false->(ad_le c a)=false.
Proof.
  Intros a b c less; Exact (ad_lt_le_trans ? ? ? less (ad_min_le_2 b c)).
Qed.

(* Allocation gives a free address *)

Fixpoint ad_alloc_opt [m:(Map A)] : ad :=
  Cases m of
    M0 => ad_z
  | (M1 a _) => if (ad_eq a ad_z) then (ad_x xH) else ad_z
  | (M2 m1 m2) => (ad_min (ad_double (ad_alloc_opt m1)) (ad_double_plus_un (ad_alloc_opt m2)))
  end.

Lemma ad_alloc_opt_allocates_1 : (m:(Map A))(MapGet A m (ad_alloc_opt m))=(NONE A).
Proof.
  Induction m; Trivial.
  Intros [|p] y; Reflexivity.
  Intros l IHl r IHr; Unfold ad_alloc_opt; Fold ad_alloc_opt; Unfold ad_min.
  Case (ad_le (ad_double (ad_alloc_opt l)) (ad_double_plus_un (ad_alloc_opt r))).
  Rewrite <- (Map2_semantics_1 A l r (ad_alloc_opt l)); Exact IHl.
  Rewrite <- (Map2_semantics_2 A l r (ad_alloc_opt r)); Exact IHr.
Qed.

Lemma ad_alloc_opt_allocates : (m:(Map A))(in_dom A (ad_alloc_opt m) m)=false.
Proof.
  Intro m; Unfold in_dom; Rewrite ad_alloc_opt_allocates_1; Reflexivity.
Qed.

(* Doubling keeps the order *)

Lemma convert_xH : (convert xH)=(1).
Proof.
  Reflexivity.
Qed.

Lemma positive_to_nat_mult :
  (p:positive)(n,m:nat)(positive_to_nat p (mult m n))=(mult m (positive_to_nat p n)).
Proof.
  Induction p; Simpl; Trivial; Intros q IH n m; Rewrite <- mult_plus_distr_r; Rewrite IH; Trivial.
  Symmetry; Apply mult_plus_distr_r.
Qed.

Lemma positive_to_nat_2 : (p:positive)(positive_to_nat p (2))=(mult (2) (positive_to_nat p (1))).
Proof.
  Intro p; Exact (positive_to_nat_mult p (1) (2)).
Qed.

Lemma positive_to_nat_4 : (p:positive)(positive_to_nat p (4))=(mult (2) (positive_to_nat p (2))).
Proof.
  Intro p; Exact (positive_to_nat_mult p (2) (2)).
Qed.

Lemma convert_xO : (p:positive)(convert (xO p))=(mult (2) (convert p)).
Proof.
  Exact positive_to_nat_2.
Qed.

Lemma convert_xI : (p:positive)(convert (xI p))=(S (mult (2) (convert p))).
Proof.
  Intro p; Exact (eq_S ? ? (positive_to_nat_2 p)).
Qed.

Lemma nat_of_ad_double : (a:ad)(nat_of_ad (ad_double a))=(mult (2) (nat_of_ad a)).
Proof.
  Intros [|p]; [Reflexivity | Exact (convert_xO p)].
Qed.

Lemma nat_of_ad_double_plus_un :
  (a:ad)(nat_of_ad (ad_double_plus_un a))=(S (mult (2) (nat_of_ad a))).
Proof.
  Intros [|p]; [Reflexivity | Exact (convert_xI p)].
Qed.

Remark le_doubles : (a,b:ad)(ad_le (ad_double a) (ad_double b))=(ad_le a b).
Proof.
  Intros a b; Branch '(ad_le a b) E; Generalize E; Clear E; ToNumbers;
    Do 2 Rewrite nat_of_ad_double; [Apply mult_le | Apply mult_lt]; Assumption.
Qed.

Remark le_odd_doubles : (a,b:ad)(ad_le (ad_double_plus_un a) (ad_double_plus_un b))=(ad_le a b).
Proof.
  Intros a b; Rewrite <- (le_doubles a b); Unfold ad_le.
  Do 2 Rewrite nat_of_ad_double_plus_un; Do 2 Rewrite nat_of_ad_double; Reflexivity.
Qed.

Lemma ad_le_double_mono : (a,b:ad)(ad_le a b)=true->(ad_le (ad_double a) (ad_double b))=true.
Proof.
  Intros a b; Rewrite le_doubles; Trivial.
Qed.

Lemma ad_le_double_plus_un_mono :
  (a,b:ad)(ad_le a b)=true->(ad_le (ad_double_plus_un a) (ad_double_plus_un b))=true.
Proof.
  Intros a b; Rewrite le_odd_doubles; Trivial.
Qed.

Lemma ad_le_double_mono_conv : (a,b:ad)(ad_le (ad_double a) (ad_double b))=true->(ad_le a b)=true.
Proof.
  Intros a b; Rewrite le_doubles; Trivial.
Qed.

Lemma ad_le_double_plus_un_mono_conv :
  (a,b:ad)(ad_le (ad_double_plus_un a) (ad_double_plus_un b))=true->(ad_le a b)=true.
Proof.
  Intros a b; Rewrite le_odd_doubles; Trivial.
Qed.

Lemma ad_lt_double_mono : (a,b:ad)(ad_le a b)=false->(ad_le (ad_double a) (ad_double b))=false.
Proof.
  Intros a b; Rewrite le_doubles; Trivial.
Qed.

Lemma ad_lt_double_plus_un_mono :
  (a,b:ad)(ad_le a b)=false->(ad_le (ad_double_plus_un a) (ad_double_plus_un b))=false.
Proof.
  Intros a b; Rewrite le_odd_doubles; Trivial.
Qed.

Lemma ad_lt_double_mono_conv : (a,b:ad)(ad_le (ad_double a) (ad_double b))=false->(ad_le a b)=false.
Proof.
  Intros a b; Rewrite le_doubles; Trivial.
Qed.

Lemma ad_lt_double_plus_un_mono_conv :
  (a,b:ad)(ad_le (ad_double_plus_un a) (ad_double_plus_un b))=false->(ad_le a b)=false.
Proof.
  Intros a b; Rewrite le_odd_doubles; Trivial.
Qed.

(* Every smaller address is taken *)

Lemma ad_alloc_opt_optimal_1 :
  (m:(Map A))(a:ad)(ad_le (ad_alloc_opt m) a)=false->{y:A | (MapGet A m a)=(SOME A y)}.
Proof.
  Induction m.
  Intros; Discriminate.
  Intros [|p] y; [Intros [|q] less | Intros; Discriminate].
  Exists y; Reflexivity.
  ElimType False; Exact (eq_true_false_abs ? (nat_le_correct ? ? (compare_convert_O q)) less).
  Intros l IHl r IHr a; Case (ad_double_or_double_plus_un a); Intros (b,E); Rewrite E; Intro less.
  Rewrite <- (Map2_semantics_1 A l r b); Apply IHl; Rewrite <- le_doubles.
  Exact (ad_min_lt_3 ? ? (ad_double_plus_un (ad_alloc_opt r)) less).
  Rewrite <- (Map2_semantics_2 A l r b); Apply IHr; Rewrite <- le_odd_doubles.
  Exact (ad_min_lt_4 ? (ad_double (ad_alloc_opt l)) ? less).
Qed.

Lemma ad_alloc_opt_optimal : (m:(Map A))(a:ad)(ad_le (ad_alloc_opt m) a)=false->(in_dom A a m)=true.
Proof.
  Intros m a less; Case (ad_alloc_opt_optimal_1 m a less); Intros y found.
  Unfold in_dom; Rewrite found; Reflexivity.
Qed.

End AdAlloc.
