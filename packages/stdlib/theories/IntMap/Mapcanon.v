(* Canonical maps, in which every node has at least two entries below it. Equivalent canonical
   maps are equal, and every operation keeps maps canonical. *)

Require Bool.
Require Sumbool.
Require Arith.
Require ZArith.
Require Addr.
Require Adist.
Require Addec.
Require Map.
Require Mapaxioms.
Require Mapiter.
Require Fset.
Require PolyList.
Require Lsort.
Require Mapsubset.
Require Mapcard.

Section MapCanon.

Variable A : Set.

Inductive mapcanon : (Map A)->Prop :=
  M0_canon : (mapcanon (M0 A))
| M1_canon : (a:ad)(y:A)(mapcanon (M1 A a y))
| M2_canon :
    (m1,m2:(Map A))
    (mapcanon m1)->(mapcanon m2)->(le (2) (MapCard A (M2 A m1 m2)))->(mapcanon (M2 A m1 m2)).

Hints Resolve M0_canon M1_canon.

Lemma mapcanon_M2 : (m1,m2:(Map A))(mapcanon (M2 A m1 m2))->(le (2) (MapCard A (M2 A m1 m2))).
Proof.
  Intros l r canon; Inversion canon; Assumption.
Qed.

Lemma mapcanon_M2_1 : (m1,m2:(Map A))(mapcanon (M2 A m1 m2))->(mapcanon m1).
Proof.
  Intros l r canon; Inversion canon; Assumption.
Qed.

Lemma mapcanon_M2_2 : (m1,m2:(Map A))(mapcanon (M2 A m1 m2))->(mapcanon m2).
Proof.
  Intros l r canon; Inversion canon; Assumption.
Qed.

(* Uniqueness *)

Lemma M2_eqmap_1 : (m0,m1,m2,m3:(Map A))(eqmap A (M2 A m0 m1) (M2 A m2 m3))->(eqmap A m0 m2).
Proof.
  Intros l r l' r' same a; Rewrite (Map2_semantics_1 A l r a); Rewrite (Map2_semantics_1 A l' r' a).
  Exact (same (ad_double a)).
Qed.

Lemma M2_eqmap_2 : (m0,m1,m2,m3:(Map A))(eqmap A (M2 A m0 m1) (M2 A m2 m3))->(eqmap A m1 m3).
Proof.
  Intros l r l' r' same a; Rewrite (Map2_semantics_2 A l r a); Rewrite (Map2_semantics_2 A l' r' a).
  Exact (same (ad_double_plus_un a)).
Qed.

Remark node_is_large :
  (l,r,m:(Map A))(mapcanon (M2 A l r))->(eqmap A (M2 A l r) m)->~ (le (MapCard A m) (1)).
Proof.
  Intros l r m canon same; Rewrite <- (MapCard_ext A ? ? same);
    Exact (lt_not_le ? ? (mapcanon_M2 l r canon)).
Qed.

Lemma mapcanon_unique : (m,m':(Map A))(mapcanon m)->(mapcanon m')->(eqmap A m m')->m=m'.
Proof.
  Induction m; [Idtac | Intros a y | Intros l IHl r IHr]; Intros [|b z|l' r'] canon canon' same;
    Trivial.
  Generalize (MapCard_ext A ? ? same); Intro; Discriminate.
  Case (node_is_large ? ? ? canon' (eqmap_sym A ? ? same)); Simpl; Auto.
  Generalize (MapCard_ext A ? ? same); Intro; Discriminate.
  Generalize (same b) (ad_eq_complete a b); Simpl; Rewrite ad_eq_correct; Case (ad_eq a b);
    Intros found E; [Injection found | Discriminate found].
  Intro F; Rewrite F; Rewrite E; Reflexivity.
  Case (node_is_large ? ? ? canon' (eqmap_sym A ? ? same)); Simpl; Auto.
  Case (node_is_large ? ? ? canon same); Simpl; Auto.
  Case (node_is_large ? ? ? canon same); Simpl; Auto.
  Rewrite (IHl l' (mapcanon_M2_1 ? ? canon) (mapcanon_M2_1 ? ? canon') (M2_eqmap_1 ? ? ? ? same)).
  Rewrite (IHr r' (mapcanon_M2_2 ? ? canon) (mapcanon_M2_2 ? ? canon') (M2_eqmap_2 ? ? ? ? same)).
  Reflexivity.
Qed.

(* Insertion *)

Lemma MapPut1_canon : (p:positive)(a,a':ad)(y,y':A)(mapcanon (MapPut1 A a y a' y' p)).
Proof.
  Induction p; Intros; Simpl; Case (ad_bit_0 a); Apply M2_canon; Trivial; Simpl;
    Rewrite MapCard_Put1_equals_2; Trivial.
Qed.

Lemma MapPut_canon : (m:(Map A))(mapcanon m)->(a:ad)(y:A)(mapcanon (MapPut A m a y)).
Proof.
  Intros m canon; Elim canon; Trivial.
  Simpl; Trivial.
  Intros b z a y; Simpl; Case (ad_xor b a); Trivial; Intro p; Apply MapPut1_canon.
  Intros l r canon_l IHl canon_r IHr large a y.
  Generalize (le_trans ? ? ? large (MapCard_Put_lb A (M2 A l r) a y)).
  Rewrite MapPut_semantics_3_1; Case (ad_bit_0 a); Apply M2_canon; Trivial.
Qed.

Lemma MapPut_behind_canon : (m:(Map A))(mapcanon m)->(a:ad)(y:A)(mapcanon (MapPut_behind A m a y)).
Proof.
  Intros m canon; Elim canon.
  Simpl; Trivial.
  Intros b z a y; Simpl; Case (ad_xor b a); Trivial; Intro p; Apply MapPut1_canon.
  Intros l r canon_l IHl canon_r IHr large a y.
  Generalize (le_trans ? ? ? large (MapCard_Put_lb A (M2 A l r) a y));
    Rewrite <- MapCard_Put_behind_Put.
  Rewrite MapPut_behind_semantics_3_1; Case (ad_bit_0 a); Apply M2_canon; Trivial.
Qed.

Lemma makeM2_canon : (m,m':(Map A))(mapcanon m)->(mapcanon m')->(mapcanon (makeM2 A m m')).
Proof.
  Intros [|a y|l r] [|b z|l' r'] canon canon'; Simpl; Trivial; Apply M2_canon; Trivial; First
    [ Apply le_trans with 1:=(mapcanon_M2 ? ? canon); Simpl; Apply le_plus_l
    | Apply le_trans with 1:=(mapcanon_M2 ? ? canon'); Simpl; Auto ].
Qed.

Hints Resolve MapPut_canon MapPut_behind_canon makeM2_canon.

(* Existence *)

Fixpoint MapCanonicalize [m:(Map A)] : (Map A) :=
  Cases m of (M2 m0 m1) => (makeM2 A (MapCanonicalize m0) (MapCanonicalize m1)) | _ => m end.

Lemma mapcanon_exists_1 : (m:(Map A))(eqmap A m (MapCanonicalize m)).
Proof.
  Induction m; Try (Intros; Exact (eqmap_refl A ?)).
  Intros l IHl r IHr a; Symmetry; Simpl; Rewrite makeM2_M2; Generalize a; Intros [|[p|p|]]; Simpl;
    Symmetry; Apply IHl Orelse Apply IHr.
Qed.

Lemma mapcanon_exists_2 : (m:(Map A))(mapcanon (MapCanonicalize m)).
Proof.
  Induction m; Simpl; Auto.
Qed.

Lemma mapcanon_exists : (m:(Map A)){m':(Map A) | (eqmap A m m') /\ (mapcanon m')}.
Proof.
  Intro m; Exists (MapCanonicalize m); Split; [Apply mapcanon_exists_1 | Apply mapcanon_exists_2].
Qed.

(* The other operations *)

Lemma MapRemove_canon : (m:(Map A))(mapcanon m)->(a:ad)(mapcanon (MapRemove A m a)).
Proof.
  Intros m canon; Elim canon; Simpl; Trivial.
  Intros b z a; Case (ad_eq b a); Trivial.
  Intros; Case (ad_bit_0 a); Auto.
Qed.

Hints Resolve MapRemove_canon.

Lemma MapMerge_canon : (m,m':(Map A))(mapcanon m)->(mapcanon m')->(mapcanon (MapMerge A m m')).
Proof.
  Induction m; Trivial.
  Simpl; Auto.
  Intros l IHl r IHr [|a y|l' r'] canon canon'; Trivial.
  Exact (MapPut_canon ? canon a y).
  Simpl; Apply M2_canon.
  Exact (IHl l' (mapcanon_M2_1 ? ? canon) (mapcanon_M2_1 ? ? canon')).
  Exact (IHr r' (mapcanon_M2_2 ? ? canon) (mapcanon_M2_2 ? ? canon')).
  Exact (le_trans ? ? ? (mapcanon_M2 ? ? canon) (MapMerge_Card_lb_l A (M2 A l r) (M2 A l' r'))).
Qed.

Lemma MapDelta_canon : (m,m':(Map A))(mapcanon m)->(mapcanon m')->(mapcanon (MapDelta A m m')).
Proof.
  Induction m; Trivial.
  Intros a y m' _ canon'; Simpl; Case (MapGet A m' a); Auto.
  Intros l IHl r IHr [|a y|l' r'] canon canon'; Trivial.
  Unfold MapDelta; Case (MapGet A (M2 A l r) a); Auto.
  Simpl; Apply makeM2_canon.
  Exact (IHl l' (mapcanon_M2_1 ? ? canon) (mapcanon_M2_1 ? ? canon')).
  Exact (IHr r' (mapcanon_M2_2 ? ? canon) (mapcanon_M2_2 ? ? canon')).
Qed.

Variable B : Set.

Lemma MapDomRestrTo_canon :
  (m:(Map A))(mapcanon m)->(m':(Map B))(mapcanon (MapDomRestrTo A B m m')).
Proof.
  Intros m canon; Elim canon.
  Simpl; Trivial.
  Intros a y m'; Simpl; Case (MapGet B m' a); Trivial.
  Intros l r _ IHl _ IHr _ [|a y|l' r'].
  Exact M0_canon.
  Unfold MapDomRestrTo; Case (MapGet A (M2 A l r) a); Trivial.
  Simpl; Auto.
Qed.

Lemma MapDomRestrBy_canon :
  (m:(Map A))(mapcanon m)->(m':(Map B))(mapcanon (MapDomRestrBy A B m m')).
Proof.
  Intros m canon; Elim canon.
  Simpl; Trivial.
  Intros a y m'; Simpl; Case (MapGet B m' a); Trivial.
  Intros l r canon_l IHl canon_r IHr large [|a y|l' r'].
  Exact (M2_canon l r canon_l canon_r large).
  Exact (MapRemove_canon ? (M2_canon l r canon_l canon_r large) a).
  Simpl; Auto.
Qed.

Lemma Map_of_alist_canon : (l:(alist A))(mapcanon (Map_of_alist A l)).
Proof.
  Induction l; Simpl; Trivial.
  Intros (a,y); Auto.
Qed.

Lemma MapSubset_c_1 :
  (m:(Map A))(m':(Map B))(mapcanon m)->(MapSubset A B m m')->(MapDomRestrBy A B m m')=(M0 A).
Proof.
  Intros m m' canon sub; Apply mapcanon_unique; Trivial.
  Exact (MapDomRestrBy_canon m canon m').
  Exact (MapSubset_imp_2 A B m m' sub).
Qed.

Lemma MapSubset_c_2 : (m:(Map A))(m':(Map B))(MapDomRestrBy A B m m')=(M0 A)->(MapSubset A B m m').
Proof.
  Intros m m' empty; Apply MapSubset_2_imp; Red; Rewrite empty; Apply eqmap_refl.
Qed.

End MapCanon.

Section FSetCanon.

Variable A : Set.

Lemma MapDom_canon : (m:(Map A))(mapcanon A m)->(mapcanon unit (MapDom A m)).
Proof.
  Intros m canon; Elim canon; Simpl; Intros; Constructor; Trivial.
  Simpl; Do 2 Rewrite <- MapCard_Dom; Assumption.
Qed.

End FSetCanon.

(* Folds that build maps *)

Section MapFoldCanon.

Variable A,B : Set.

Lemma MapFold_canon_1 :
  (m0:(Map B))
  (mapcanon B m0)
  ->(op:(Map B)->(Map B)->(Map B))
    ((m1:(Map B))(mapcanon B m1)->(m2:(Map B))(mapcanon B m2)->(mapcanon B (op m1 m2)))
  ->(f:ad->A->(Map B))((a:ad)(y:A)(mapcanon B (f a y)))
  ->(m:(Map A))(pf:ad->ad)(mapcanon B (MapFold1 A (Map B) m0 op f pf m)).
Proof.
  Induction m; Simpl; Auto.
Qed.

Lemma MapFold_canon :
  (m0:(Map B))
  (mapcanon B m0)
  ->(op:(Map B)->(Map B)->(Map B))
    ((m1:(Map B))(mapcanon B m1)->(m2:(Map B))(mapcanon B m2)->(mapcanon B (op m1 m2)))
  ->(f:ad->A->(Map B))((a:ad)(y:A)(mapcanon B (f a y)))
  ->(m:(Map A))(mapcanon B (MapFold A (Map B) m0 op f m)).
Proof.
  Intros; Unfold MapFold; Apply MapFold_canon_1; Assumption.
Qed.

Lemma MapCollect_canon :
  (f:ad->A->(Map B))((a:ad)(y:A)(mapcanon B (f a y)))->(m:(Map A))(mapcanon B (MapCollect A B f m)).
Proof.
  Intros f canon m; Rewrite MapCollect_as_Fold; Apply MapFold_canon; Trivial.
  Apply M0_canon.
  Intros; Apply MapMerge_canon; Assumption.
Qed.

End MapFoldCanon.
