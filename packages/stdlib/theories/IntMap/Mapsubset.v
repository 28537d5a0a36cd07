(* Inclusion and disjointness of the domains of two maps. Each has three equivalent forms: a
   proposition, a boolean test (suffix [_1]), and the emptiness of a restriction (suffix [_2]). *)

Require Bool.
Require Sumbool.
Require Arith.
Require ZArith.
Require Addr.
Require Adist.
Require Addec.
Require Map.
Require Fset.
Require Mapaxioms.
Require Mapiter.

Section Inclusion.

(* Turns membership in the result of an operation into membership in its operands, then goes
   through the truth table. *)
Tactic Definition Membership :=
  Repeat (Match Context With
    [ |- [(MapPut ? ? ? ?)] ] -> Rewrite in_dom_put
  | [ |- [(MapPut_behind ? ? ? ?)] ] -> Rewrite in_dom_put_behind
  | [ |- [(MapRemove ? ? ?)] ] -> Rewrite in_dom_remove
  | [ |- [(MapMerge ? ? ?)] ] -> Rewrite in_dom_merge
  | [ |- [(MapDelta ? ? ?)] ] -> Rewrite in_dom_delta
  | [ |- [(MapDomRestrTo ? ? ? ?)] ] -> Rewrite in_dom_restrto
  | [ |- [(MapDomRestrBy ? ? ? ?)] ] -> Rewrite in_dom_restrby
  | [ |- [(in_dom ?1 ?2 ?3)] ] -> Case (in_dom ?1 ?2 ?3)
  | [ |- [(ad_eq ?1 ?2)] ] -> Case (ad_eq ?1 ?2));
  Simpl; Intros; First [Reflexivity | Discriminate | Solve [Auto] | ElimType False; Auto].

Remark domain_map : (A:Set)(m:(Map A))(a:ad)(in_dom unit a (MapDom A m))=(in_dom A a m).
Proof.
  Intros A m a; Symmetry; Exact (MapDom_Dom A m a).
Qed.

Remark same_domain : (A:Set)(m,m':(Map A))(eqmap A m m')->(a:ad)(in_dom A a m)=(in_dom A a m').
Proof.
  Intros A m m' same a; Unfold in_dom; Rewrite (same a); Reflexivity.
Qed.

(* The two boolean tests search a map for an address that satisfies [p]. *)
Remark search_fails :
  (A:Set)(p:ad->bool)(m:(Map A))
  ((a:ad)(in_dom A a m)=true->(p a)=false)
  ->(Cases (MapSweep A [a:ad][_:A](p a) m) of NONE => true | _ => false end)=true.
Proof.
  Intros A p m never; Case (option_sum ? (MapSweep A [a:ad][_:A](p a) m)).
  Intros ((a,y),found); ElimType False.
  Apply (eq_true_false_abs (p a) (MapSweep_semantics_1 ? ? ? ? ? found)); Apply never.
  Unfold in_dom; Rewrite (MapSweep_semantics_2 ? ? ? ? ? found); Reflexivity.
  Intro none; Rewrite none; Reflexivity.
Qed.

Remark failed_search :
  (A:Set)(p:ad->bool)(m:(Map A))
  (Cases (MapSweep A [a:ad][_:A](p a) m) of NONE => true | _ => false end)=true
  ->(a:ad)(in_dom A a m)=true->(p a)=false.
Proof.
  Intros A p m; Generalize (MapSweep_semantics_3 A [a:ad][_:A](p a) m).
  Case (MapSweep A [a:ad][_:A](p a) m); [Intros never _ a inside | Intros; Discriminate].
  Case (in_dom_some A m a inside); Exact (never (refl_equal ? ?) a).
Qed.

(* Inclusion *)

Section MapSubsetDef.

Variable A,B : Set.

Definition MapSubset := [m:(Map A)][m':(Map B)](a:ad)(in_dom A a m)=true->(in_dom B a m')=true.

Definition MapSubset_1 :=
  [m:(Map A)][m':(Map B)]
  Cases (MapSweep A [a:ad][_:A](negb (in_dom B a m')) m) of NONE => true | _ => false end.

Definition MapSubset_2 := [m:(Map A)][m':(Map B)](eqmap A (MapDomRestrBy A B m m') (M0 A)).

Lemma MapSubset_imp_1 : (m:(Map A))(m':(Map B))(MapSubset m m')->(MapSubset_1 m m')=true.
Proof.
  Intros m m' sub; Apply (search_fails A [a:ad](negb (in_dom B a m')) m).
  Intros a inside; Rewrite (sub a inside); Reflexivity.
Qed.

Lemma MapSubset_1_imp : (m:(Map A))(m':(Map B))(MapSubset_1 m m')=true->(MapSubset m m').
Proof.
  Intros m m' test a; Generalize (failed_search A [b:ad](negb (in_dom B b m')) m test a).
  Case (in_dom B a m'); Simpl; Intros; Trivial; Symmetry; Auto.
Qed.

Lemma map_dom_empty_1 : (m:(Map A))(eqmap A m (M0 A))->(a:ad)(in_dom ? a m)=false.
Proof.
  Intro m; Exact (same_domain A m (M0 A)).
Qed.

Lemma map_dom_empty_2 : (m:(Map A))((a:ad)(in_dom ? a m)=false)->(eqmap A m (M0 A)).
Proof.
  Intros m empty a; Exact (in_dom_none A m a (empty a)).
Qed.

Lemma MapSubset_imp_2 : (m:(Map A))(m':(Map B))(MapSubset m m')->(MapSubset_2 m m').
Proof.
  Intros m m' sub; Red; Apply map_dom_empty_2; Intro a; Rewrite in_dom_restrby.
  Generalize (sub a); Case (in_dom A a m); Trivial.
  Intro inside; Rewrite inside; Reflexivity.
Qed.

Lemma MapSubset_2_imp : (m:(Map A))(m':(Map B))(MapSubset_2 m m')->(MapSubset m m').
Proof.
  Intros m m' empty a; Generalize (map_dom_empty_1 ? empty a); Membership.
Qed.

End MapSubsetDef.

(* Inclusion is an order on domains *)

Section MapSubsetOrder.

Variable A,B,C : Set.

Lemma MapSubset_refl : (m:(Map A))(MapSubset A A m m).
Proof.
  Unfold MapSubset; Trivial.
Qed.

Lemma MapSubset_antisym :
  (m:(Map A))(m':(Map B))
  (MapSubset A B m m')->(MapSubset B A m' m)->(eqmap unit (MapDom A m) (MapDom B m')).
Proof.
  Intros m m' sub sup; Apply FSet_ext; Intro a; Do 2 Rewrite <- MapDom_Dom.
  Generalize (sub a) (sup a); Case (in_dom A a m); Case (in_dom B a m'); Auto.
  Intros; Symmetry; Auto.
Qed.

Lemma MapSubset_trans :
  (m:(Map A))(m':(Map B))(m'':(Map C))
  (MapSubset A B m m')->(MapSubset B C m' m'')->(MapSubset A C m m'').
Proof.
  Unfold MapSubset; Auto.
Qed.

End MapSubsetOrder.

Section FSubsetOrder.

Lemma FSubset_refl : (s:FSet)(MapSubset ? ? s s).
Proof.
  Exact (MapSubset_refl unit).
Qed.

Lemma FSubset_antisym : (s,s':FSet)(MapSubset ? ? s s')->(MapSubset ? ? s' s)->(eqmap unit s s').
Proof.
  Intros s s' sub sup; Rewrite <- (FSet_Dom s); Rewrite <- (FSet_Dom s').
  Exact (MapSubset_antisym ? ? s s' sub sup).
Qed.

Lemma FSubset_trans :
  (s,s',s'':FSet)(MapSubset ? ? s s')->(MapSubset ? ? s' s'')->(MapSubset ? ? s s'').
Proof.
  Exact (MapSubset_trans unit unit unit).
Qed.

End FSubsetOrder.

(* Inclusion and the operations on maps *)

Section MapSubsetExtra.

Variable A,B : Set.

Lemma MapSubset_Dom_1 :
  (m:(Map A))(m':(Map B))(MapSubset A B m m')->(MapSubset unit unit (MapDom A m) (MapDom B m')).
Proof.
  Intros m m' sub a; Do 2 Rewrite domain_map; Exact (sub a).
Qed.

Lemma MapSubset_Dom_2 :
  (m:(Map A))(m':(Map B))(MapSubset unit unit (MapDom A m) (MapDom B m'))->(MapSubset A B m m').
Proof.
  Intros m m' sub a; Generalize (sub a); Do 2 Rewrite domain_map; Trivial.
Qed.

Lemma MapSubset_1_Dom :
  (m:(Map A))(m':(Map B))(MapSubset_1 A B m m')=(MapSubset_1 unit unit (MapDom A m) (MapDom B m')).
Proof.
  Intros m m'; Case (sumbool_of_bool (MapSubset_1 unit unit (MapDom A m) (MapDom B m'))); Intro E;
    Rewrite E.
  Apply MapSubset_imp_1; Apply MapSubset_Dom_2; Apply MapSubset_1_imp; Exact E.
  Apply not_true_is_false; Intro test; Apply eq_true_false_abs with 2:=E.
  Apply MapSubset_imp_1; Apply MapSubset_Dom_1; Apply MapSubset_1_imp; Exact test.
Qed.

Lemma MapSubset_Put : (m:(Map A))(a:ad)(y:A)(MapSubset A A m (MapPut A m a y)).
Proof.
  Intros m a y b; Membership.
Qed.

Lemma MapSubset_Put_mono :
  (m:(Map A))(m':(Map B))(a:ad)(y:A)(y':B)
  (MapSubset A B m m')->(MapSubset A B (MapPut A m a y) (MapPut B m' a y')).
Proof.
  Intros m m' a y y' sub b; Generalize (sub b); Membership.
Qed.

Lemma MapSubset_Put_behind : (m:(Map A))(a:ad)(y:A)(MapSubset A A m (MapPut_behind A m a y)).
Proof.
  Intros m a y b; Membership.
Qed.

Lemma MapSubset_Put_behind_mono :
  (m:(Map A))(m':(Map B))(a:ad)(y:A)(y':B)
  (MapSubset A B m m')->(MapSubset A B (MapPut_behind A m a y) (MapPut_behind B m' a y')).
Proof.
  Intros m m' a y y' sub b; Generalize (sub b); Membership.
Qed.

Lemma MapSubset_Remove : (m:(Map A))(a:ad)(MapSubset A A (MapRemove A m a) m).
Proof.
  Intros m a b; Membership.
Qed.

Lemma MapSubset_Remove_mono :
  (m:(Map A))(m':(Map B))(a:ad)
  (MapSubset A B m m')->(MapSubset A B (MapRemove A m a) (MapRemove B m' a)).
Proof.
  Intros m m' a sub b; Generalize (sub b); Membership.
Qed.

Lemma MapSubset_Merge_l : (m,m':(Map A))(MapSubset A A m (MapMerge A m m')).
Proof.
  Intros m m' a; Membership.
Qed.

Lemma MapSubset_Merge_r : (m,m':(Map A))(MapSubset A A m' (MapMerge A m m')).
Proof.
  Intros m m' a; Membership.
Qed.

Lemma MapSubset_Merge_mono :
  (m,m':(Map A))(m'',m''':(Map B))
  (MapSubset A B m m'')->(MapSubset A B m' m''')
  ->(MapSubset A B (MapMerge A m m') (MapMerge B m'' m''')).
Proof.
  Intros m1 m2 n1 n2 first second a; Generalize (first a) (second a); Membership.
Qed.

Lemma MapSubset_DomRestrTo_l : (m:(Map A))(m':(Map B))(MapSubset A A (MapDomRestrTo A B m m') m).
Proof.
  Intros m m' a; Membership.
Qed.

Lemma MapSubset_DomRestrTo_r : (m:(Map A))(m':(Map B))(MapSubset A B (MapDomRestrTo A B m m') m').
Proof.
  Intros m m' a; Membership.
Qed.

Lemma MapSubset_ext :
  (m0,m1:(Map A))(m2,m3:(Map B))
  (eqmap A m0 m1)->(eqmap B m2 m3)->(MapSubset A B m0 m2)->(MapSubset A B m1 m3).
Proof.
  Intros m0 m1 m2 m3 first second known a.
  Rewrite <- (same_domain A ? ? first); Rewrite <- (same_domain B ? ? second); Exact (known a).
Qed.

Variable C,D : Set.

Lemma MapSubset_DomRestrTo_mono :
  (m:(Map A))(m':(Map B))(m'':(Map C))(m''':(Map D))
  (MapSubset ? ? m m'')->(MapSubset ? ? m' m''')
  ->(MapSubset ? ? (MapDomRestrTo ? ? m m') (MapDomRestrTo ? ? m'' m''')).
Proof.
  Intros m1 m2 n1 n2 first second a; Generalize (first a) (second a); Membership.
Qed.

Lemma MapSubset_DomRestrBy_l : (m:(Map A))(m':(Map B))(MapSubset A A (MapDomRestrBy A B m m') m).
Proof.
  Intros m m' a; Membership.
Qed.

Lemma MapSubset_DomRestrBy_mono :
  (m:(Map A))(m':(Map B))(m'':(Map C))(m''':(Map D))
  (MapSubset ? ? m m'')->(MapSubset ? ? m''' m')
  ->(MapSubset ? ? (MapDomRestrBy ? ? m m') (MapDomRestrBy ? ? m'' m''')).
Proof.
  Intros m1 m2 n1 n2 first second a; Generalize (first a) (second a); Membership.
Qed.

End MapSubsetExtra.

(* Disjointness *)

Section MapDisjointDef.

Variable A,B : Set.

Definition MapDisjoint :=
  [m:(Map A)][m':(Map B)](a:ad)(in_dom A a m)=true->(in_dom B a m')=true->False.

Definition MapDisjoint_1 :=
  [m:(Map A)][m':(Map B)]
  Cases (MapSweep A [a:ad][_:A](in_dom B a m') m) of NONE => true | _ => false end.

Definition MapDisjoint_2 := [m:(Map A)][m':(Map B)](eqmap A (MapDomRestrTo A B m m') (M0 A)).

Lemma MapDisjoint_imp_1 : (m:(Map A))(m':(Map B))(MapDisjoint m m')->(MapDisjoint_1 m m')=true.
Proof.
  Intros m m' disjoint; Apply (search_fails A [a:ad](in_dom B a m') m).
  Intros a inside; Apply not_true_is_false; Exact (disjoint a inside).
Qed.

Lemma MapDisjoint_1_imp : (m:(Map A))(m':(Map B))(MapDisjoint_1 m m')=true->(MapDisjoint m m').
Proof.
  Intros m m' test a inside both.
  Exact (eq_true_false_abs ? both (failed_search A [b:ad](in_dom B b m') m test a inside)).
Qed.

Lemma MapDisjoint_imp_2 : (m:(Map A))(m':(Map B))(MapDisjoint m m')->(MapDisjoint_2 m m').
Proof.
  Intros m m' disjoint; Red; Apply map_dom_empty_2; Intro a; Generalize (disjoint a); Membership.
Qed.

Lemma MapDisjoint_2_imp : (m:(Map A))(m':(Map B))(MapDisjoint_2 m m')->(MapDisjoint m m').
Proof.
  Intros m m' empty a; Generalize (map_dom_empty_1 A ? empty a); Membership.
Qed.

Lemma Map_M0_disjoint : (m:(Map B))(MapDisjoint (M0 A) m).
Proof.
  Intros m a inside; Discriminate inside.
Qed.

Lemma Map_disjoint_M0 : (m:(Map A))(MapDisjoint m (M0 B)).
Proof.
  Intros m a _ inside; Discriminate inside.
Qed.

End MapDisjointDef.

(* Disjointness and the operations on maps *)

Section MapDisjointExtra.

Variable A,B : Set.

Lemma MapDisjoint_ext :
  (m0,m1:(Map A))(m2,m3:(Map B))
  (eqmap A m0 m1)->(eqmap B m2 m3)->(MapDisjoint A B m0 m2)->(MapDisjoint A B m1 m3).
Proof.
  Intros m0 m1 m2 m3 first second known a.
  Rewrite <- (same_domain A ? ? first); Rewrite <- (same_domain B ? ? second); Exact (known a).
Qed.

Lemma MapMerge_disjoint :
  (m,m':(Map A))
  (MapDisjoint A A m m')
  ->(a:ad)
    (in_dom A a (MapMerge A m m'))
    =(orb (andb (in_dom A a m) (negb (in_dom A a m')))
       (andb (in_dom A a m') (negb (in_dom A a m)))).
Proof.
  Intros m m' disjoint a; Generalize (disjoint a); Membership.
Qed.

Lemma MapDisjoint_M2_l :
  (m0,m1:(Map A))(m2,m3:(Map B))
  (MapDisjoint A B (M2 A m0 m1) (M2 B m2 m3))->(MapDisjoint A B m0 m2).
Proof.
  Unfold 2 MapDisjoint; Intros m0 m1 m2 m3 disjoint [|p].
  Exact (disjoint ad_z).
  Exact (disjoint (ad_x (xO p))).
Qed.

Lemma MapDisjoint_M2_r :
  (m0,m1:(Map A))(m2,m3:(Map B))
  (MapDisjoint A B (M2 A m0 m1) (M2 B m2 m3))->(MapDisjoint A B m1 m3).
Proof.
  Unfold 2 MapDisjoint; Intros m0 m1 m2 m3 disjoint [|p].
  Exact (disjoint (ad_x xH)).
  Exact (disjoint (ad_x (xI p))).
Qed.

Lemma MapDisjoint_M2 :
  (m0,m1:(Map A))(m2,m3:(Map B))
  (MapDisjoint A B m0 m2)->(MapDisjoint A B m1 m3)->(MapDisjoint A B (M2 A m0 m1) (M2 B m2 m3)).
Proof.
  Intros m0 m1 m2 m3 even odd a; Unfold in_dom; Do 2 Rewrite MapGet_M2_bit_0_if.
  Case (ad_bit_0 a); [Exact (odd (ad_div_2 a)) | Exact (even (ad_div_2 a))].
Qed.

Lemma MapDisjoint_M1_l : (m:(Map A))(a:ad)(y:B)(MapDisjoint B A (M1 B a y) m)->(in_dom A a m)=false.
Proof.
  Intros m a y disjoint; Generalize (disjoint a); Rewrite in_dom_M1_1; Membership.
Qed.

Lemma MapDisjoint_M1_r : (m:(Map A))(a:ad)(y:B)(MapDisjoint A B m (M1 B a y))->(in_dom A a m)=false.
Proof.
  Intros m a y disjoint; Generalize (disjoint a); Rewrite in_dom_M1_1; Membership.
Qed.

Lemma MapDisjoint_M1_conv_l :
  (m:(Map A))(a:ad)(y:B)(in_dom A a m)=false->(MapDisjoint B A (M1 B a y) m).
Proof.
  Intros m a y outside b single; Rewrite <- (in_dom_M1_2 ? ? ? ? single); Rewrite outside;
    Exact diff_false_true.
Qed.

Lemma MapDisjoint_M1_conv_r :
  (m:(Map A))(a:ad)(y:B)(in_dom A a m)=false->(MapDisjoint A B m (M1 B a y)).
Proof.
  Intros m a y outside b inside single; Exact (MapDisjoint_M1_conv_l m a y outside b single inside).
Qed.

Lemma MapDisjoint_sym : (m:(Map A))(m':(Map B))(MapDisjoint A B m m')->(MapDisjoint B A m' m).
Proof.
  Intros m m' disjoint a inside' inside; Exact (disjoint a inside inside').
Qed.

Lemma MapDisjoint_empty : (m:(Map A))(MapDisjoint A A m m)->(eqmap A m (M0 A)).
Proof.
  Intros m disjoint; Apply map_dom_empty_2; Intro a; Generalize (disjoint a); Membership.
Qed.

Lemma MapDelta_disjoint :
  (m,m':(Map A))(MapDisjoint A A m m')->(eqmap A (MapDelta A m m') (MapMerge A m m')).
Proof.
  Intros m m' disjoint a; Generalize (disjoint a); Unfold in_dom; Rewrite MapDelta_semantics;
    Rewrite MapMerge_semantics.
  Case (MapGet A m a); Case (MapGet A m' a); Trivial.
  Intros; ElimType False; Auto.
Qed.

Variable C : Set.

Lemma MapDomRestr_disjoint :
  (m:(Map A))(m':(Map B))(m'':(Map C))
  (MapDisjoint A B (MapDomRestrTo A C m m'') (MapDomRestrBy B C m' m'')).
Proof.
  Intros m m' m'' a; Membership.
Qed.

Lemma MapDelta_RestrTo_disjoint :
  (m,m':(Map A))(MapDisjoint A A (MapDelta A m m') (MapDomRestrTo A A m m')).
Proof.
  Intros m m' a; Membership.
Qed.

Lemma MapDelta_RestrTo_disjoint_2 :
  (m,m':(Map A))(MapDisjoint A A (MapDelta A m m') (MapDomRestrTo A A m' m)).
Proof.
  Intros m m' a; Membership.
Qed.

Variable D : Set.

Lemma MapSubset_Disjoint :
  (m:(Map A))(m':(Map B))(m'':(Map C))(m''':(Map D))
  (MapSubset ? ? m m')->(MapSubset ? ? m'' m''')->(MapDisjoint ? ? m' m''')
  ->(MapDisjoint ? ? m m'').
Proof.
  Intros m1 n1 m2 n2 sub1 sub2 disjoint a in1 in2; Exact (disjoint a (sub1 a in1) (sub2 a in2)).
Qed.

Lemma MapSubset_Disjoint_l :
  (m:(Map A))(m':(Map B))(m'':(Map C))
  (MapSubset ? ? m m')->(MapDisjoint ? ? m' m'')->(MapDisjoint ? ? m m'').
Proof.
  Intros m m' n sub disjoint a inside; Exact (disjoint a (sub a inside)).
Qed.

Lemma MapSubset_Disjoint_r :
  (m:(Map A))(m'':(Map C))(m''':(Map D))
  (MapSubset ? ? m'' m''')->(MapDisjoint ? ? m m''')->(MapDisjoint ? ? m m'').
Proof.
  Intros m n n' sub disjoint a inside both; Exact (disjoint a inside (sub a both)).
Qed.

End MapDisjointExtra.

End Inclusion.
