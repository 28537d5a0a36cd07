(* The number of entries of a map, and how each operation changes it. *)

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
Require Mapsubset.
Require PolyList.
Require Lsort.
Require Peano_dec.

Section Cardinals.

Section MapCard.

Variable A,B : Set.

(* Maps with no entry or one *)

Lemma MapCard_M0 : (MapCard A (M0 A))=O.
Proof.
  Reflexivity.
Qed.

Lemma MapCard_M1 : (a:ad)(y:A)(MapCard A (M1 A a y))=(1).
Proof.
  Reflexivity.
Qed.

Lemma MapCard_is_O : (m:(Map A))(MapCard A m)=O->(a:ad)(MapGet A m a)=(NONE A).
Proof.
  Induction m; Trivial.
  Intros; Discriminate.
  Intros l IHl r IHr zero a; Case (plus_is_O (MapCard A l) (MapCard A r) zero); Intros.
  Apply MapGet_M2_both_NONE; Auto.
Qed.

Lemma MapCard_is_not_O :
  (m:(Map A))(a:ad)(y:A)(MapGet A m a)=(SOME A y)->{n:nat | (MapCard A m)=(S n)}.
Proof.
  Intros m a y; Generalize (MapCard_is_O m); Case (MapCard A m).
  Intro empty; Rewrite empty; Trivial; Intro; Discriminate.
  Intros n _ _; Exists n; Reflexivity.
Qed.

Remark singleton : (m:(Map A))(MapCard A m)=(1)->{a:ad & {y:A | (eqmap A m (M1 A a y))}}.
Proof.
  Induction m.
  Intro; Discriminate.
  Intros a y _; Exists a; Exists y; Apply eqmap_refl.
  Intros l IHl r IHr one; Case (plus_is_one (MapCard A l) (MapCard A r) one); Intros (even,odd).
  Case (IHr odd); Intros a (y,same); Exists (ad_double_plus_un a); Exists y; Intro b.
  Symmetry; Apply trans_eq with 1:=(makeM2_M2 A (M0 A) (M1 A a y) b);
    Do 2 Rewrite MapGet_M2_bit_0_if.
  Rewrite (MapCard_is_O l even); Rewrite (same (ad_div_2 b)); Reflexivity.
  Case (IHl even); Intros a (y,same); Exists (ad_double a); Exists y; Intro b.
  Symmetry; Apply trans_eq with 1:=(makeM2_M2 A (M1 A a y) (M0 A) b);
    Do 2 Rewrite MapGet_M2_bit_0_if.
  Rewrite (MapCard_is_O r odd); Rewrite (same (ad_div_2 b)); Reflexivity.
Qed.

Lemma MapCard_is_one : (m:(Map A))(MapCard A m)=(1)->{a:ad & {y:A | (MapGet A m a)=(SOME A y)}}.
Proof.
  Intros m one; Case (singleton m one); Intros a (y,same); Exists a; Exists y.
  Rewrite (same a); Apply M1_semantics_1.
Qed.

Lemma MapCard_is_one_unique :
  (m:(Map A))
  (MapCard A m)=(1)->(a,a':ad)(y,y':A)(MapGet A m a)=(SOME A y)->(MapGet A m a')=(SOME A y')
  ->a=a' /\ y=y'.
Proof.
  Intros m one a a' y y'; Case (singleton m one); Intros b (z,same).
  Rewrite (same a); Rewrite (same a'); Simpl; Generalize (ad_eq_complete b a) (ad_eq_complete b a').
  Case (ad_eq b a); Case (ad_eq b a'); Intros E E' found found'; Try Discriminate.
  Rewrite <- E; Trivial; Rewrite found in found'; Injection found'; Auto.
Qed.

(* Counting is a fold, and the length of the association list *)

Lemma length_as_fold : (C:Set)(l:(list C))(length l)=(fold_right [_:C][n:nat](S n) O l).
Proof.
  Induction l; Simpl; Auto.
Qed.

Lemma length_as_fold_2 :
  (l:(alist A))(length l)=(fold_right [r:ad*A][n:nat]let (a,y) = r in (plus (1) n) O l).
Proof.
  Induction l; Trivial.
  Intros (a,y) t IH; Exact (eq_S ? ? IH).
Qed.

Lemma MapCard_as_Fold_1 :
  (m:(Map A))(pf:ad->ad)(MapCard A m)=(MapFold1 A nat O plus [_:ad][_:A](1) pf m).
Proof.
  Induction m; Simpl; Auto.
Qed.

Lemma MapCard_as_Fold : (m:(Map A))(MapCard A m)=(MapFold A nat O plus [_:ad][_:A](1) m).
Proof.
  Intro m; Exact (MapCard_as_Fold_1 m [a:ad]a).
Qed.

Lemma MapCard_as_length : (m:(Map A))(MapCard A m)=(length (alist_of_Map A m)).
Proof.
  Intro m; Rewrite MapCard_as_Fold; Rewrite length_as_fold_2.
  Apply (MapFold_as_fold A nat O plus plus_assoc_r) with f:=[_:ad][_:A](1); Auto.
Qed.

(* Insertion *)

Lemma MapCard_Put1_equals_2 : (p:positive)(a,a':ad)(y,y':A)(MapCard A (MapPut1 A a y a' y' p))=(2).
Proof.
  Induction p; Intros; Simpl; Case (ad_bit_0 a); Simpl; Try Rewrite <- plus_n_O; Trivial.
Qed.

Remark card_put :
  (m:(Map A))(a:ad)(y:A)
  (MapCard A (MapPut A m a y))
  =(Cases (MapGet A m a) of NONE => (S (MapCard A m)) | _ => (MapCard A m) end).
Proof.
  Induction m; Trivial.
  Intros b z a y; Simpl; Case (ad_sum (ad_xor b a)).
  Intros (p,E); Rewrite E; Rewrite (ad_xor_eq_false ? ? ? E); Apply MapCard_Put1_equals_2.
  Intro E; Rewrite E; Rewrite (ad_xor_eq_true ? ? E); Reflexivity.
  Intros l IHl r IHr a y; Rewrite MapPut_semantics_3_1; Rewrite MapGet_M2_bit_0_if.
  Case (ad_bit_0 a); Simpl.
  Rewrite IHr; Case (MapGet A r (ad_div_2 a)); Auto.
  Rewrite IHl; Case (MapGet A l (ad_div_2 a)); Reflexivity.
Qed.

Lemma MapCard_Put_sum :
  (m,m':(Map A))(a:ad)(y:A)(n,n':nat)
  m'=(MapPut A m a y)->n=(MapCard A m)->n'=(MapCard A m')->{n'=n}+{n'=(S n)}.
Proof.
  Intros m m' a y n n' Em En En'; Rewrite En'; Rewrite En; Rewrite Em; Rewrite card_put;
    Case (MapGet A m a); Auto.
Qed.

Lemma MapCard_Put_lb : (m:(Map A))(a:ad)(y:A)(ge (MapCard A (MapPut A m a y)) (MapCard A m)).
Proof.
  Intros m a y; Rewrite card_put; Case (MapGet A m a); Auto.
Qed.

Lemma MapCard_Put_ub : (m:(Map A))(a:ad)(y:A)(le (MapCard A (MapPut A m a y)) (S (MapCard A m))).
Proof.
  Intros m a y; Rewrite card_put; Case (MapGet A m a); Auto.
Qed.

Lemma MapCard_Put_1 :
  (m:(Map A))(a:ad)(y:A)
  (MapCard A (MapPut A m a y))=(MapCard A m)->{y:A | (MapGet A m a)=(SOME A y)}.
Proof.
  Intros m a y; Rewrite card_put; Case (MapGet A m a).
  Intro E; ElimType False; Apply (n_Sn (MapCard A m)); Auto.
  Intros z _; Exists z; Reflexivity.
Qed.

Lemma MapCard_Put_2 :
  (m:(Map A))(a:ad)(y:A)(MapCard A (MapPut A m a y))=(S (MapCard A m))->(MapGet A m a)=(NONE A).
Proof.
  Intros m a y; Rewrite card_put; Case (MapGet A m a); Trivial.
  Intros z E; Case (n_Sn ? E).
Qed.

Lemma MapCard_Put_1_conv :
  (m:(Map A))(a:ad)(y,y':A)(MapGet A m a)=(SOME A y)->(MapCard A (MapPut A m a y'))=(MapCard A m).
Proof.
  Intros m a y y' found; Rewrite card_put; Rewrite found; Reflexivity.
Qed.

Lemma MapCard_Put_2_conv :
  (m:(Map A))(a:ad)(y:A)(MapGet A m a)=(NONE A)->(MapCard A (MapPut A m a y))=(S (MapCard A m)).
Proof.
  Intros m a y absent; Rewrite card_put; Rewrite absent; Reflexivity.
Qed.

(* Only the domain matters *)

Lemma MapCard_ext : (m,m':(Map A))(eqm A (MapGet A m) (MapGet A m'))->(MapCard A m)=(MapCard A m').
Proof.
  Intros m m' same; Do 2 Rewrite MapCard_as_length.
  Rewrite (alist_canonical A (alist_of_Map A m) (alist_of_Map A m')); Trivial;
    Try Apply alist_of_Map_sorts2.
  Intro a; Do 2 Rewrite <- alist_of_Map_semantics; Exact (same a).
Qed.

Lemma MapCard_Dom : (m:(Map A))(MapCard A m)=(MapCard unit (MapDom A m)).
Proof.
  Induction m; Simpl; Auto.
Qed.

Lemma MapCard_Dom_Put_behind :
  (m:(Map A))(a:ad)(y:A)(MapDom A (MapPut_behind A m a y))=(MapDom A (MapPut A m a y)).
Proof.
  Induction m; Trivial.
  Intros b z a y; Simpl; Generalize (ad_xor_eq b a); Case (ad_xor b a); Trivial.
  Intro E; Rewrite E; Reflexivity.
  Intros l IHl r IHr [|[p|p|]] y; Simpl; Try Rewrite IHl; Try Rewrite IHr; Reflexivity.
Qed.

Lemma MapCard_Put_behind_Put :
  (m:(Map A))(a:ad)(y:A)(MapCard A (MapPut_behind A m a y))=(MapCard A (MapPut A m a y)).
Proof.
  Intros m a y; Rewrite MapCard_Dom; Rewrite MapCard_Dom_Put_behind; Symmetry; Apply MapCard_Dom.
Qed.

Lemma MapCard_Put_behind_sum :
  (m,m':(Map A))(a:ad)(y:A)(n,n':nat)
  m'=(MapPut_behind A m a y)->n=(MapCard A m)->n'=(MapCard A m')->{n'=n}+{n'=(S n)}.
Proof.
  Intros m m' a y n n' E; Rewrite E; Rewrite MapCard_Put_behind_Put.
  Apply MapCard_Put_sum with a y; Reflexivity.
Qed.

(* Removal *)

Lemma MapCard_makeM2 :
  (m,m':(Map A))(MapCard A (makeM2 A m m'))=(plus (MapCard A m) (MapCard A m')).
Proof.
  Intros m m'; Exact (MapCard_ext ? ? (makeM2_M2 A m m')).
Qed.

Remark card_remove :
  (m:(Map A))(a:ad)
  (MapCard A m)
  =(Cases (MapGet A m a) of
      NONE => (MapCard A (MapRemove A m a))
    | _ => (S (MapCard A (MapRemove A m a)))
    end).
Proof.
  Induction m; Trivial.
  Intros b z a; Simpl; Case (ad_eq b a); Reflexivity.
  Intros l IHl r IHr a; Rewrite MapGet_M2_bit_0_if; Simpl; Case (ad_bit_0 a);
    Rewrite MapCard_makeM2.
  Rewrite (IHr (ad_div_2 a)); Case (MapGet A r (ad_div_2 a)); Auto.
  Rewrite (IHl (ad_div_2 a)); Case (MapGet A l (ad_div_2 a)); Reflexivity.
Qed.

Lemma MapCard_Remove_sum :
  (m,m':(Map A))(a:ad)(n,n':nat)
  m'=(MapRemove A m a)->n=(MapCard A m)->n'=(MapCard A m')->{n=n'}+{n=(S n')}.
Proof.
  Intros m m' a n n' Em En En'; Rewrite En'; Rewrite En; Rewrite Em; Rewrite (card_remove m a);
    Case (MapGet A m a); Auto.
Qed.

Lemma MapCard_Remove_ub : (m:(Map A))(a:ad)(le (MapCard A (MapRemove A m a)) (MapCard A m)).
Proof.
  Intros m a; Rewrite (card_remove m a); Case (MapGet A m a); Auto.
Qed.

Lemma MapCard_Remove_lb : (m:(Map A))(a:ad)(ge (S (MapCard A (MapRemove A m a))) (MapCard A m)).
Proof.
  Intros m a; Rewrite (card_remove m a); Case (MapGet A m a); Auto.
Qed.

Lemma MapCard_Remove_1 :
  (m:(Map A))(a:ad)(MapCard A (MapRemove A m a))=(MapCard A m)->(MapGet A m a)=(NONE A).
Proof.
  Intros m a; Rewrite (card_remove m a); Case (MapGet A m a); Trivial.
  Intros z E; Case (n_Sn ? E).
Qed.

Lemma MapCard_Remove_2 :
  (m:(Map A))(a:ad)
  (S (MapCard A (MapRemove A m a)))=(MapCard A m)->{y:A | (MapGet A m a)=(SOME A y)}.
Proof.
  Intros m a; Rewrite (card_remove m a); Case (MapGet A m a).
  Intro E; ElimType False; Apply (n_Sn (MapCard A (MapRemove A m a))); Auto.
  Intros z _; Exists z; Reflexivity.
Qed.

Lemma MapCard_Remove_1_conv :
  (m:(Map A))(a:ad)(MapGet A m a)=(NONE A)->(MapCard A (MapRemove A m a))=(MapCard A m).
Proof.
  Intros m a absent; Rewrite (card_remove m a); Rewrite absent; Reflexivity.
Qed.

Lemma MapCard_Remove_2_conv :
  (m:(Map A))(a:ad)(y:A)(MapGet A m a)=(SOME A y)->(S (MapCard A (MapRemove A m a)))=(MapCard A m).
Proof.
  Intros m a y found; Rewrite (card_remove m a); Rewrite found; Reflexivity.
Qed.

(* Union and restriction *)

Lemma MapMerge_Restr_Card :
  (m,m':(Map A))
  (plus (MapCard A m) (MapCard A m'))
  =(plus (MapCard A (MapMerge A m m')) (MapCard A (MapDomRestrTo A A m m'))).
Proof.
  Induction m.
  Intro m'; Simpl; Apply plus_n_O.
  Intros a y m'; Simpl; Rewrite MapCard_Put_behind_Put; Rewrite card_put.
  Case (MapGet A m' a); Intros; Rewrite plus_sym; Reflexivity.
  Intros l IHl r IHr [|a y|l' r']; Trivial.
  Unfold MapMerge MapDomRestrTo; Rewrite card_put; Case (MapGet A (M2 A l r) a); Trivial.
  Symmetry; Exact (plus_Snm_nSm (MapCard A (M2 A l r)) O).
  Simpl; Rewrite MapCard_makeM2; Rewrite plus_permute_2_in_4; Rewrite IHl; Rewrite IHr.
  Apply plus_permute_2_in_4.
Qed.

Lemma MapMerge_disjoint_Card :
  (m,m':(Map A))
  (MapDisjoint A A m m')->(MapCard A (MapMerge A m m'))=(plus (MapCard A m) (MapCard A m')).
Proof.
  Intros m m' disjoint; Rewrite MapMerge_Restr_Card.
  Rewrite (MapCard_ext ? ? (MapDisjoint_imp_2 A A m m' disjoint)); Simpl; Apply plus_n_O.
Qed.

Lemma MapSplit_Card :
  (m:(Map A))(m':(Map B))
  (MapCard A m)=(plus (MapCard A (MapDomRestrTo A B m m')) (MapCard A (MapDomRestrBy A B m m'))).
Proof.
  Intros m m'; Rewrite (MapCard_ext ? ? (MapDom_Split_1 A B m m')).
  Apply MapMerge_disjoint_Card; Apply MapDomRestr_disjoint.
Qed.

Lemma MapMerge_Card_ub :
  (m,m':(Map A))(le (MapCard A (MapMerge A m m')) (plus (MapCard A m) (MapCard A m'))).
Proof.
  Intros m m'; Rewrite MapMerge_Restr_Card; Apply le_plus_l.
Qed.

Lemma MapDomRestrTo_Card_ub_l :
  (m:(Map A))(m':(Map B))(le (MapCard A (MapDomRestrTo A B m m')) (MapCard A m)).
Proof.
  Intros m m'; Rewrite (MapSplit_Card m m'); Apply le_plus_l.
Qed.

Lemma MapDomRestrBy_Card_ub_l :
  (m:(Map A))(m':(Map B))(le (MapCard A (MapDomRestrBy A B m m')) (MapCard A m)).
Proof.
  Intros m m'; Rewrite (MapSplit_Card m m'); Apply le_plus_r.
Qed.

Lemma MapMerge_Card_disjoint :
  (m,m':(Map A))
  (MapCard A (MapMerge A m m'))=(plus (MapCard A m) (MapCard A m'))->(MapDisjoint A A m m').
Proof.
  Intros m m'; Rewrite MapMerge_Restr_Card; Intro E; Apply MapDisjoint_2_imp; Intro a; Simpl.
  Apply MapCard_is_O; Apply simpl_plus_l with (MapCard A (MapMerge A m m')); Rewrite <- E;
    Apply plus_n_O.
Qed.

Lemma MapCard_is_Sn : (m:(Map A))(n:nat)(MapCard ? m)=(S n)->{a:ad | (in_dom ? a m)=true}.
Proof.
  Induction m.
  Intros; Discriminate.
  Intros a y n _; Exists a; Apply in_dom_M1_1.
  Intros l IHl r IHr n; Simpl; Generalize IHl; Case (MapCard A l).
  Intros _ E; Case (IHr n E); Intros a inside; Exists (ad_double_plus_un a).
  Unfold in_dom; Rewrite <- (Map2_semantics_2 A l r a); Exact inside.
  Intros k some _; Case (some k); Trivial; Intros a inside; Exists (ad_double a).
  Unfold in_dom; Rewrite <- (Map2_semantics_1 A l r a); Exact inside.
Qed.

End MapCard.

(* Inclusion *)

Remark card_common :
  (A,B:Set)(m:(Map A))(m':(Map B))
  (MapCard A (MapDomRestrTo A B m m'))=(MapCard B (MapDomRestrTo B A m' m)).
Proof.
  Intros A B m m'; Rewrite (MapCard_Dom A); Rewrite (MapCard_Dom B); Apply MapCard_ext.
  Apply FSet_ext; Intro a; Do 2 Rewrite <- MapDom_Dom; Do 2 Rewrite in_dom_restrto; Apply andb_sym.
Qed.

Remark card_subset :
  (A,B:Set)(m:(Map A))(m':(Map B))
  (MapSubset A B m m')->(MapCard B m')=(plus (MapCard A m) (MapCard B (MapDomRestrBy B A m' m))).
Proof.
  Intros A B m m' sub; Rewrite (MapSplit_Card A B m m');
    Rewrite (MapCard_ext A ? ? (MapSubset_imp_2 A B m m' sub)).
  Simpl; Rewrite <- plus_n_O; Rewrite card_common; Apply MapSplit_Card.
Qed.

Section MapCard2.

Variable A,B : Set.

Lemma MapSubset_card_eq_1 :
  (n:nat)(m:(Map A))(m':(Map B))
  (MapSubset ? ? m m')->(MapCard ? m)=n->(MapCard ? m')=n->(MapSubset ? ? m' m).
Proof.
  Intros n m m' sub E; Rewrite (card_subset A B m m' sub); Rewrite E; Intro total.
  Apply MapSubset_2_imp; Intro a; Simpl; Apply MapCard_is_O.
  Apply simpl_plus_l with n; Rewrite total; Apply plus_n_O.
Qed.

Lemma MapDomRestrTo_Card_ub_r :
  (m:(Map A))(m':(Map B))(le (MapCard A (MapDomRestrTo A B m m')) (MapCard B m')).
Proof.
  Intros m m'; Rewrite card_common; Apply MapDomRestrTo_Card_ub_l.
Qed.

End MapCard2.

Section MapCard3.

Variable A,B : Set.

Lemma MapMerge_Card_lb_l : (m,m':(Map A))(ge (MapCard A (MapMerge A m m')) (MapCard A m)).
Proof.
  Intros m m'; Rewrite (card_subset A A ? ? (MapSubset_Merge_l A m m')); Red; Apply le_plus_l.
Qed.

Lemma MapMerge_Card_lb_r : (m,m':(Map A))(ge (MapCard A (MapMerge A m m')) (MapCard A m')).
Proof.
  Intros m m'; Rewrite (card_subset A A ? ? (MapSubset_Merge_r A m m')); Red; Apply le_plus_l.
Qed.

Lemma MapDomRestrBy_Card_lb :
  (m:(Map A))(m':(Map B))
  (ge (plus (MapCard B m') (MapCard A (MapDomRestrBy A B m m'))) (MapCard A m)).
Proof.
  Intros m m'; Rewrite (MapSplit_Card A B m m'); Red; Apply le_reg_r; Apply MapDomRestrTo_Card_ub_r.
Qed.

Lemma MapSubset_Card_le :
  (m:(Map A))(m':(Map B))(MapSubset A B m m')->(le (MapCard A m) (MapCard B m')).
Proof.
  Intros m m' sub; Rewrite (card_subset A B m m' sub); Apply le_plus_l.
Qed.

Lemma MapSubset_card_eq :
  (m:(Map A))(m':(Map B))
  (MapSubset ? ? m m')->(le (MapCard ? m') (MapCard ? m))->(eqmap ? (MapDom ? m) (MapDom ? m')).
Proof.
  Intros m m' sub small; Apply MapSubset_antisym; Trivial.
  Apply MapSubset_card_eq_1 with (MapCard A m); Trivial.
  Exact (le_antisym ? ? small (MapSubset_Card_le m m' sub)).
Qed.

End MapCard3.

End Cardinals.
