(* Properties of [MapFold]. Over a monoid, equivalent maps have the same fold; over a commutative
   one, the fold of a disjoint union combines the folds of its parts. *)

Require Bool.
Require Sumbool.
Require ZArith.
Require Addr.
Require Adist.
Require Addec.
Require Map.
Require Fset.
Require Mapaxioms.
Require Mapiter.
Require Lsort.
Require Mapsubset.
Require PolyList.

Section MapFoldResults.

Variable A : Set.
Variable M : Set.
Variable neutral : M.
Variable op : M->M->M.
Variable nleft : (a:M)(op neutral a)=a.
Variable nright : (a:M)(op a neutral)=a.
Variable assoc : (a,b,c:M)(op (op a b) c)=(op a (op b c)).

(* What a fold depends on *)

Lemma MapFold_ext :
  (f:ad->A->M)(m,m':(Map A))
  (eqmap A m m')->(MapFold ? ? neutral op f m)=(MapFold ? ? neutral op f m').
Proof.
  Intros f m m' same; Do 2 Rewrite (MapFold_as_fold A M neutral op assoc nleft nright).
  Rewrite (alist_canonical A (alist_of_Map A m) (alist_of_Map A m')); Trivial;
    Try Apply alist_of_Map_sorts2.
  Intro a; Do 2 Rewrite <- alist_of_Map_semantics; Exact (same a).
Qed.

Lemma MapFold_ext_f_1 :
  (m:(Map A))(f,g:ad->A->M)(pf:ad->ad)
  ((a:ad)(y:A)(MapGet ? m a)=(SOME ? y)->(f (pf a) y)=(g (pf a) y))
  ->(MapFold1 ? ? neutral op f pf m)=(MapFold1 ? ? neutral op g pf m).
Proof.
  Induction m; Trivial.
  Intros a y f g pf agree; Exact (agree a y (M1_semantics_1 A a y)).
  Intros l IHl r IHr f g pf agree; Simpl; Apply (f_equal2 ? ? ? op).
  Apply IHl; Intros a y; Rewrite (Map2_semantics_1 A l r a); Apply agree.
  Apply IHr; Intros a y; Rewrite (Map2_semantics_2 A l r a); Apply agree.
Qed.

Lemma MapFold_ext_f :
  (f,g:ad->A->M)(m:(Map A))
  ((a:ad)(y:A)(MapGet ? m a)=(SOME ? y)->(f a y)=(g a y))
  ->(MapFold ? ? neutral op f m)=(MapFold ? ? neutral op g m).
Proof.
  Intros f g m; Exact (MapFold_ext_f_1 m f g [a:ad]a).
Qed.

Lemma MapFold1_as_Fold_1 :
  (m:(Map A))(f,f':ad->A->M)(pf,pf':ad->ad)
  ((a:ad)(y:A)(f (pf a) y)=(f' (pf' a) y))
  ->(MapFold1 ? ? neutral op f pf m)=(MapFold1 ? ? neutral op f' pf' m).
Proof.
  Induction m; Simpl; Trivial.
  Intros l IHl r IHr f f' pf pf' agree; Apply (f_equal2 ? ? ? op); [Apply IHl | Apply IHr]; Trivial.
Qed.

Lemma MapFold1_as_Fold :
  (f:ad->A->M)(pf:ad->ad)(m:(Map A))
  (MapFold1 ? ? neutral op f pf m)=(MapFold ? ? neutral op [a:ad][y:A](f (pf a) y) m).
Proof.
  Intros f pf m; Unfold MapFold; Apply MapFold1_as_Fold_1; Reflexivity.
Qed.

Lemma MapFold1_ext :
  (f:ad->A->M)(m,m':(Map A))
  (eqmap A m m')->(pf:ad->ad)(MapFold1 ? ? neutral op f pf m)=(MapFold1 ? ? neutral op f pf m').
Proof.
  Intros f m m' same pf; Do 2 Rewrite MapFold1_as_Fold; Apply MapFold_ext; Exact same.
Qed.

Variable comm : (a,b:M)(op a b)=(op b a).

(* Insertion and disjoint union *)

Remark swap : (a,b,c:M)(op a (op b c))=(op b (op a c)).
Proof.
  Intros a b c; Do 2 Rewrite <- assoc; Rewrite (comm a b); Reflexivity.
Qed.

(* Puts together again an address whose lowest bit is known. *)
Tactic Definition Rebuild :=
  Repeat Match Context With
    [ bit : (ad_bit_0 ?1)=false |- ? ] -> Progress Rewrite (ad_div_2_double ?1 bit)
  | [ bit : (ad_bit_0 ?1)=true |- ? ] -> Progress Rewrite (ad_div_2_double_plus_un ?1 bit).

Lemma MapFold_Put_disjoint_1 :
  (p:positive)(f:ad->A->M)(pf:ad->ad)(a1,a2:ad)(y1,y2:A)
  (ad_xor a1 a2)=(ad_x p)
  ->(MapFold1 A M neutral op f pf (MapPut1 A a1 y1 a2 y2 p))=(op (f (pf a1) y1) (f (pf a2) y2)).
Proof.
  Induction p; [Intros q _ | Intros q IH | Idtac]; Intros f pf a b y z E; Simpl;
    [ Generalize (ad_neg_bit_0_2 ? ? ? E)
    | Generalize (ad_same_bit_0 ? ? ? E)
    | Generalize (ad_neg_bit_0_1 ? ? E) ];
    Case (sumbool_of_bool (ad_bit_0 b)); Intro low; Rewrite low; Simpl; Intro bit; Rewrite bit;
    Simpl; Try (Rewrite IH; [Idtac | Rewrite <- ad_xor_div_2; Rewrite E; Reflexivity]);
    Rebuild; Trivial.
Qed.

Lemma MapFold_Put_disjoint_2 :
  (f:ad->A->M)(m:(Map A))(a:ad)(y:A)(pf:ad->ad)
  (MapGet A m a)=(NONE A)
  ->(MapFold1 A M neutral op f pf (MapPut A m a y))
    =(op (f (pf a) y) (MapFold1 A M neutral op f pf m)).
Proof.
  Induction m.
  Intros a y pf _; Simpl; Symmetry; Apply nright.
  Intros b z a y pf; Simpl; Case (ad_sum (ad_xor b a)).
  Intros (p,E) _; Rewrite E; Rewrite comm; Apply MapFold_Put_disjoint_1; Exact E.
  Intro E; Rewrite (ad_xor_eq_true ? ? E); Intro; Discriminate.
  Intros l IHl r IHr [|[p|p|]] y pf; Simpl; Intro absent; (Rewrite IHl Orelse Rewrite IHr); Trivial;
    Simpl; Apply assoc Orelse Apply swap.
Qed.

Lemma MapFold_Put_disjoint :
  (f:ad->A->M)(m:(Map A))(a:ad)(y:A)
  (MapGet A m a)=(NONE A)
  ->(MapFold A M neutral op f (MapPut A m a y))=(op (f a y) (MapFold A M neutral op f m)).
Proof.
  Intros f m a y; Exact (MapFold_Put_disjoint_2 f m a y [b:ad]b).
Qed.

Lemma MapFold_Put_behind_disjoint_2 :
  (f:ad->A->M)(m:(Map A))(a:ad)(y:A)(pf:ad->ad)
  (MapGet A m a)=(NONE A)
  ->(MapFold1 A M neutral op f pf (MapPut_behind A m a y))
    =(op (f (pf a) y) (MapFold1 A M neutral op f pf m)).
Proof.
  Intros f m a y pf absent; Rewrite <- (MapFold_Put_disjoint_2 f m a y pf absent).
  Apply MapFold1_ext; Intro b; Case (sumbool_of_bool (ad_eq a b)); Intro same.
  Rewrite MapPut_semantics; Rewrite MapPut_behind_semantics; Rewrite same.
  Rewrite <- (ad_eq_complete ? ? same); Rewrite absent; Reflexivity.
  Symmetry; Apply MapPut_behind_as_before; Exact same.
Qed.

Lemma MapFold_Put_behind_disjoint :
  (f:ad->A->M)(m:(Map A))(a:ad)(y:A)
  (MapGet A m a)=(NONE A)
  ->(MapFold A M neutral op f (MapPut_behind A m a y))=(op (f a y) (MapFold A M neutral op f m)).
Proof.
  Intros f m a y; Exact (MapFold_Put_behind_disjoint_2 f m a y [b:ad]b).
Qed.

Lemma MapFold_Merge_disjoint_1 :
  (f:ad->A->M)(m1,m2:(Map A))(pf:ad->ad)
  (MapDisjoint A A m1 m2)
  ->(MapFold1 A M neutral op f pf (MapMerge A m1 m2))
    =(op (MapFold1 A M neutral op f pf m1) (MapFold1 A M neutral op f pf m2)).
Proof.
  Induction m1.
  Intros m pf _; Simpl; Symmetry; Apply nleft.
  Intros a y m pf disjoint; Simpl; Apply MapFold_Put_behind_disjoint_2.
  Exact (in_dom_none ? ? ? (MapDisjoint_M1_l ? ? ? ? ? disjoint)).
  Intros l IHl r IHr [|a y|l' r'] pf disjoint.
  Simpl; Symmetry; Apply nright.
  Rewrite comm; Apply (MapFold_Put_disjoint_2 f (M2 A l r) a y pf).
  Exact (in_dom_none ? ? ? (MapDisjoint_M1_r ? ? ? ? ? disjoint)).
  Simpl; Rewrite (IHl l' [a:ad](pf (ad_double a)) (MapDisjoint_M2_l ? ? ? ? ? ? disjoint)).
  Rewrite (IHr r' [a:ad](pf (ad_double_plus_un a)) (MapDisjoint_M2_r ? ? ? ? ? ? disjoint)).
  Do 2 Rewrite assoc; Apply (f_equal2 ? ? ? op); [Reflexivity | Apply swap].
Qed.

Lemma MapFold_Merge_disjoint :
  (f:ad->A->M)(m1,m2:(Map A))
  (MapDisjoint A A m1 m2)
  ->(MapFold A M neutral op f (MapMerge A m1 m2))
    =(op (MapFold A M neutral op f m1) (MapFold A M neutral op f m2)).
Proof.
  Intros f m m'; Exact (MapFold_Merge_disjoint_1 f m m' [a:ad]a).
Qed.

End MapFoldResults.

(* Distributivity *)

Section MapFoldDistr.

Variable A : Set.
Variable M : Set.
Variable neutral : M.
Variable op : M->M->M.
Variable M' : Set.
Variable neutral' : M'.
Variable op' : M'->M'->M'.
Variable N : Set.
Variable times : M->N->M'.
Variable absorb : (c:N)(times neutral c)=neutral'.
Variable distr : (a,b:M)(c:N)(times (op a b) c)=(op' (times a c) (times b c)).

Lemma MapFold_distr_r_1 :
  (f:ad->A->M)(m:(Map A))(c:N)(pf:ad->ad)
  (times (MapFold1 A M neutral op f pf m) c)
  =(MapFold1 A M' neutral' op' [a:ad][y:A](times (f a y) c) pf m).
Proof.
  Induction m; Simpl; Trivial.
  Intros l IHl r IHr c pf; Rewrite distr; Rewrite IHl; Rewrite IHr; Reflexivity.
Qed.

Lemma MapFold_distr_r :
  (f:ad->A->M)(m:(Map A))(c:N)
  (times (MapFold A M neutral op f m) c)=(MapFold A M' neutral' op' [a:ad][y:A](times (f a y) c) m).
Proof.
  Intros f m c; Exact (MapFold_distr_r_1 f m c [a:ad]a).
Qed.

End MapFoldDistr.

Section MapFoldDistrL.

Variable A : Set.
Variable M : Set.
Variable neutral : M.
Variable op : M->M->M.
Variable M' : Set.
Variable neutral' : M'.
Variable op' : M'->M'->M'.
Variable N : Set.
Variable times : N->M->M'.
Variable absorb : (c:N)(times c neutral)=neutral'.
Variable distr : (a,b:M)(c:N)(times c (op a b))=(op' (times c a) (times c b)).

Lemma MapFold_distr_l :
  (f:ad->A->M)(m:(Map A))(c:N)
  (times c (MapFold A M neutral op f m))=(MapFold A M' neutral' op' [a:ad][y:A](times c (f a y)) m).
Proof.
  Exact (MapFold_distr_r A M neutral op M' neutral' op' N [x:M; c:N](times c x) absorb distr).
Qed.

End MapFoldDistrL.

(* Folding a disjunction is searching *)

Section MapFoldExists.

Variable A : Set.

Lemma MapFold_orb_1 :
  (f:ad->A->bool)(m:(Map A))(pf:ad->ad)
  (MapFold1 A bool false orb f pf m)
  =(Cases (MapSweep1 A f pf m) of (SOME _) => true | _ => false end).
Proof.
  Induction m; Simpl; Trivial.
  Intros a y pf; Unfold MapSweep2; Case (f (pf a) y); Reflexivity.
  Intros l IHl r IHr pf; Rewrite IHl; Rewrite IHr; Case (MapSweep1 A f [a:ad](pf (ad_double a)) l);
    Reflexivity.
Qed.

Lemma MapFold_orb :
  (f:ad->A->bool)(m:(Map A))
  (MapFold A bool false orb f m)=(Cases (MapSweep A f m) of (SOME _) => true | _ => false end).
Proof.
  Intros f m; Exact (MapFold_orb_1 f m [a:ad]a).
Qed.

End MapFoldExists.

(* The union of a map of maps *)

Section DMergeDef.

Variable A : Set.

Definition DMerge := (MapFold (Map A) (Map A) (M0 A) (MapMerge A) [_:ad][m:(Map A)]m).

Lemma in_dom_DMerge_1 :
  (m:(Map (Map A)))(a:ad)
  (in_dom A a (DMerge m))
  =(Cases (MapSweep ? [_:ad][m0:(Map A)](in_dom A a m0) m) of (SOME _) => true | _ => false end).
Proof.
  Intros m a; Rewrite <- MapFold_orb; Unfold DMerge.
  Apply (MapFold_distr_l (Map A) (Map A) (M0 A) (MapMerge A) bool false orb ad (in_dom A))
    with f:=[_:ad][n:(Map A)]n.
  Exact (in_dom_M0 A).
  Exact (in_dom_merge A).
Qed.

Lemma in_dom_DMerge_2 :
  (m:(Map (Map A)))(a:ad)
  (in_dom A a (DMerge m))=true
  ->{b:ad & {m0:(Map A) | (MapGet ? m b)=(SOME ? m0) /\ (in_dom A a m0)=true}}.
Proof.
  Intros m a; Rewrite in_dom_DMerge_1.
  Case (option_sum ? (MapSweep ? [_:ad][n:(Map A)](in_dom A a n) m)).
  Intros ((b,n),found) _; Exists b; Exists n; Split.
  Exact (MapSweep_semantics_2 ? ? ? ? ? found).
  Exact (MapSweep_semantics_1 ? ? ? ? ? found).
  Intro none; Rewrite none; Intro; Discriminate.
Qed.

Lemma in_dom_DMerge_3 :
  (m:(Map (Map A)))(a,b:ad)(m0:(Map A))
  (MapGet ? m a)=(SOME ? m0)->(in_dom A b m0)=true->(in_dom A b (DMerge m))=true.
Proof.
  Intros m a b n entry inside; Rewrite in_dom_DMerge_1.
  Case (MapSweep_semantics_4 ? [_:ad][k:(Map A)](in_dom A b k) m a n entry inside).
  Intros c (k,found); Rewrite found; Reflexivity.
Qed.

End DMergeDef.
