(* The algebra of maps and finite sets, up to [eqmap]: two maps are equivalent when every lookup
   gives the same result in both. [Mapc] has these laws as equalities, for canonical maps. *)

Require Bool.
Require Sumbool.
Require ZArith.
Require Addr.
Require Adist.
Require Addec.
Require Map.
Require Fset.

Section MapLaws.

(* Turns each lookup in the result of an operation into lookups in its operands. *)
Tactic Definition Expand :=
  Repeat Match Context With
    [ |- [(MapMerge ? ? ?)] ] -> Rewrite MapMerge_semantics
  | [ |- [(MapDomRestrTo ? ? ? ?)] ] -> Rewrite MapDomRestrTo_semantics
  | [ |- [(MapDomRestrBy ? ? ? ?)] ] -> Rewrite MapDomRestrBy_semantics
  | [ |- [(MapDelta ? ? ?)] ] -> Rewrite MapDelta_semantics
  | [ |- [(MapPut ? ? ? ?)] ] -> Rewrite MapPut_semantics
  | [ |- [(MapPut_behind ? ? ? ?)] ] -> Rewrite MapPut_behind_semantics
  | [ |- [(MapRemove ? ? ?)] ] -> Rewrite MapRemove_semantics.

(* Splits on the result of every lookup in the goal. *)
Tactic Definition Lookups :=
  Repeat (Match Context With [ |- [(MapGet ?1 ?2 ?3)] ] -> Case (MapGet ?1 ?2 ?3); Intros);
  Reflexivity Orelse Discriminate.

(* Proves a law by comparing its two sides at any address. *)
Tactic Definition Pointwise := Repeat Intro; Expand; Simpl; Lookups.

Section MapAxioms.

Variable A,B,C : Set.

(* Equivalence *)

Lemma eqm_sym : (f,f':ad->(option A))(eqm A f f')->(eqm A f' f).
Proof.
  Unfold eqm; Auto.
Qed.

Lemma eqm_refl : (f:ad->(option A))(eqm A f f).
Proof.
  Unfold eqm; Reflexivity.
Qed.

Lemma eqm_trans : (f,f',f'':ad->(option A))(eqm A f f')->(eqm A f' f'')->(eqm A f f'').
Proof.
  Intros f g h first second a; Rewrite (first a); Exact (second a).
Qed.

Definition eqmap := [m,m':(Map A)](eqm A (MapGet A m) (MapGet A m')).

Lemma eqmap_sym : (m,m':(Map A))(eqmap m m')->(eqmap m' m).
Proof.
  Intros m m'; Exact (eqm_sym (MapGet A m) (MapGet A m')).
Qed.

Lemma eqmap_refl : (m:(Map A))(eqmap m m).
Proof.
  Intros m a; Reflexivity.
Qed.

Lemma eqmap_trans : (m,m',m'':(Map A))(eqmap m m')->(eqmap m' m'')->(eqmap m m'').
Proof.
  Intros m m' m''; Exact (eqm_trans (MapGet A m) (MapGet A m') (MapGet A m'')).
Qed.

(* Insertion and union *)

Lemma MapPut_as_Merge : (m:(Map A))(a:ad)(y:A)(eqmap (MapPut A m a y) (MapMerge A m (M1 A a y))).
Proof.
  Intros m a y b; Expand; Simpl; Case (ad_eq a b); Reflexivity.
Qed.

Lemma MapPut_ext :
  (m,m':(Map A))(eqmap m m')->(a:ad)(y:A)(eqmap (MapPut A m a y) (MapPut A m' a y)).
Proof.
  Intros m m' same a y b; Expand; Rewrite (same b); Reflexivity.
Qed.

Lemma MapPut_behind_as_Merge :
  (m:(Map A))(a:ad)(y:A)(eqmap (MapPut_behind A m a y) (MapMerge A (M1 A a y) m)).
Proof.
  Intros m a y b; Reflexivity.
Qed.

Lemma MapPut_behind_ext :
  (m,m':(Map A))(eqmap m m')->(a:ad)(y:A)(eqmap (MapPut_behind A m a y) (MapPut_behind A m' a y)).
Proof.
  Intros m m' same a y b; Expand; Rewrite (same b); Reflexivity.
Qed.

Lemma MapMerge_empty_m_1 : (m:(Map A))(MapMerge A (M0 A) m)=m.
Proof.
  Reflexivity.
Qed.

Lemma MapMerge_empty_m : (m:(Map A))(eqmap (MapMerge A (M0 A) m) m).
Proof.
  Intros m a; Reflexivity.
Qed.

Lemma MapMerge_m_empty_1 : (m:(Map A))(MapMerge A m (M0 A))=m.
Proof.
  Intros [|a y|l r]; Reflexivity.
Qed.

Lemma MapMerge_m_empty : (m:(Map A))(eqmap (MapMerge A m (M0 A)) m).
Proof.
  Pointwise.
Qed.

Lemma MapMerge_empty_l : (m,m':(Map A))(eqmap (MapMerge A m m') (M0 A))->(eqmap m (M0 A)).
Proof.
  Intros m m' empty a; Generalize (empty a); Expand; Simpl; Case (MapGet A m' a); Intros;
    Assumption Orelse Lookups.
Qed.

Lemma MapMerge_empty_r : (m,m':(Map A))(eqmap (MapMerge A m m') (M0 A))->(eqmap m' (M0 A)).
Proof.
  Intros m m' empty a; Generalize (empty a); Expand; Simpl; Case (MapGet A m' a); Intros;
    Assumption Orelse Lookups.
Qed.

Lemma MapMerge_assoc :
  (m,m',m'':(Map A))(eqmap (MapMerge A (MapMerge A m m') m'') (MapMerge A m (MapMerge A m' m''))).
Proof.
  Pointwise.
Qed.

Lemma MapMerge_idempotent : (m:(Map A))(eqmap (MapMerge A m m) m).
Proof.
  Pointwise.
Qed.

Lemma MapMerge_ext :
  (m1,m2,m'1,m'2:(Map A))
  (eqmap m1 m'1)->(eqmap m2 m'2)->(eqmap (MapMerge A m1 m2) (MapMerge A m'1 m'2)).
Proof.
  Intros m1 m2 n1 n2 first second a; Expand; Rewrite (first a); Rewrite (second a); Reflexivity.
Qed.

Lemma MapMerge_ext_l :
  (m1,m'1,m2:(Map A))(eqmap m1 m'1)->(eqmap (MapMerge A m1 m2) (MapMerge A m'1 m2)).
Proof.
  Intros; Apply MapMerge_ext; Assumption Orelse Apply eqmap_refl.
Qed.

Lemma MapMerge_ext_r :
  (m1,m2,m'2:(Map A))(eqmap m2 m'2)->(eqmap (MapMerge A m1 m2) (MapMerge A m1 m'2)).
Proof.
  Intros; Apply MapMerge_ext; Assumption Orelse Apply eqmap_refl.
Qed.

Lemma MapMerge_RestrTo_l :
  (m,m',m'':(Map A))
  (eqmap (MapMerge A (MapDomRestrTo A A m m') m'')
    (MapDomRestrTo A A (MapMerge A m m'') (MapMerge A m' m''))).
Proof.
  Pointwise.
Qed.

(* Removal and restriction *)

Lemma MapRemove_as_RestrBy :
  (m:(Map A))(a:ad)(y:B)(eqmap (MapRemove A m a) (MapDomRestrBy A B m (M1 B a y))).
Proof.
  Intros m a y b; Expand; Simpl; Case (ad_eq a b); Reflexivity.
Qed.

Lemma MapRemove_ext :
  (m,m':(Map A))(eqmap m m')->(a:ad)(eqmap (MapRemove A m a) (MapRemove A m' a)).
Proof.
  Intros m m' same a b; Expand; Rewrite (same b); Reflexivity.
Qed.

Lemma MapDomRestrTo_empty_m_1 : (m:(Map B))(MapDomRestrTo A B (M0 A) m)=(M0 A).
Proof.
  Reflexivity.
Qed.

Lemma MapDomRestrTo_empty_m : (m:(Map B))(eqmap (MapDomRestrTo A B (M0 A) m) (M0 A)).
Proof.
  Intros m a; Reflexivity.
Qed.

Lemma MapDomRestrTo_m_empty_1 : (m:(Map A))(MapDomRestrTo A B m (M0 B))=(M0 A).
Proof.
  Intros [|a y|l r]; Reflexivity.
Qed.

Lemma MapDomRestrTo_m_empty : (m:(Map A))(eqmap (MapDomRestrTo A B m (M0 B)) (M0 A)).
Proof.
  Pointwise.
Qed.

Lemma MapDomRestrTo_assoc :
  (m:(Map A))(m':(Map B))(m'':(Map C))
  (eqmap (MapDomRestrTo A C (MapDomRestrTo A B m m') m'')
    (MapDomRestrTo A B m (MapDomRestrTo B C m' m''))).
Proof.
  Pointwise.
Qed.

Lemma MapDomRestrTo_idempotent : (m:(Map A))(eqmap (MapDomRestrTo A A m m) m).
Proof.
  Pointwise.
Qed.

Lemma MapDomRestrTo_Dom :
  (m:(Map A))(m':(Map B))(eqmap (MapDomRestrTo A B m m') (MapDomRestrTo A unit m (MapDom B m'))).
Proof.
  Intros m m' a; Expand; Generalize (MapDom_Dom B m' a); Unfold in_FSet in_dom.
  Case (MapGet B m' a); Lookups.
Qed.

Lemma MapDomRestrBy_empty_m_1 : (m:(Map B))(MapDomRestrBy A B (M0 A) m)=(M0 A).
Proof.
  Reflexivity.
Qed.

Lemma MapDomRestrBy_empty_m : (m:(Map B))(eqmap (MapDomRestrBy A B (M0 A) m) (M0 A)).
Proof.
  Intros m a; Reflexivity.
Qed.

Lemma MapDomRestrBy_m_empty_1 : (m:(Map A))(MapDomRestrBy A B m (M0 B))=m.
Proof.
  Intros [|a y|l r]; Reflexivity.
Qed.

Lemma MapDomRestrBy_m_empty : (m:(Map A))(eqmap (MapDomRestrBy A B m (M0 B)) m).
Proof.
  Pointwise.
Qed.

Lemma MapDomRestrBy_Dom :
  (m:(Map A))(m':(Map B))(eqmap (MapDomRestrBy A B m m') (MapDomRestrBy A unit m (MapDom B m'))).
Proof.
  Intros m m' a; Expand; Generalize (MapDom_Dom B m' a); Unfold in_FSet in_dom.
  Case (MapGet B m' a); Lookups.
Qed.

Lemma MapDomRestrBy_m_m_1 : (m:(Map A))(eqmap (MapDomRestrBy A A m m) (M0 A)).
Proof.
  Pointwise.
Qed.

Lemma MapDomRestrBy_By :
  (m:(Map A))(m':(Map B))(m'':(Map B))
  (eqmap (MapDomRestrBy A B (MapDomRestrBy A B m m') m'')
    (MapDomRestrBy A B m (MapMerge B m' m''))).
Proof.
  Pointwise.
Qed.

Lemma MapDomRestrBy_By_comm :
  (m:(Map A))(m':(Map B))(m'':(Map C))
  (eqmap (MapDomRestrBy A C (MapDomRestrBy A B m m') m'')
    (MapDomRestrBy A B (MapDomRestrBy A C m m'') m')).
Proof.
  Pointwise.
Qed.

Lemma MapDomRestrBy_To :
  (m:(Map A))(m':(Map B))(m'':(Map C))
  (eqmap (MapDomRestrBy A C (MapDomRestrTo A B m m') m'')
    (MapDomRestrTo A B m (MapDomRestrBy B C m' m''))).
Proof.
  Pointwise.
Qed.

Lemma MapDomRestrBy_To_comm :
  (m:(Map A))(m':(Map B))(m'':(Map C))
  (eqmap (MapDomRestrBy A C (MapDomRestrTo A B m m') m'')
    (MapDomRestrTo A B (MapDomRestrBy A C m m'') m')).
Proof.
  Pointwise.
Qed.

Lemma MapDomRestrTo_By :
  (m:(Map A))(m':(Map B))(m'':(Map C))
  (eqmap (MapDomRestrTo A C (MapDomRestrBy A B m m') m'')
    (MapDomRestrTo A C m (MapDomRestrBy C B m'' m'))).
Proof.
  Pointwise.
Qed.

Lemma MapDomRestrTo_By_comm :
  (m:(Map A))(m':(Map B))(m'':(Map C))
  (eqmap (MapDomRestrTo A C (MapDomRestrBy A B m m') m'')
    (MapDomRestrBy A B (MapDomRestrTo A C m m'') m')).
Proof.
  Pointwise.
Qed.

Lemma MapDomRestrTo_To_comm :
  (m:(Map A))(m':(Map B))(m'':(Map C))
  (eqmap (MapDomRestrTo A C (MapDomRestrTo A B m m') m'')
    (MapDomRestrTo A B (MapDomRestrTo A C m m'') m')).
Proof.
  Pointwise.
Qed.

Lemma MapMerge_DomRestrTo :
  (m,m':(Map A))(m'':(Map B))
  (eqmap (MapDomRestrTo A B (MapMerge A m m') m'')
    (MapMerge A (MapDomRestrTo A B m m'') (MapDomRestrTo A B m' m''))).
Proof.
  Pointwise.
Qed.

Lemma MapMerge_DomRestrBy :
  (m,m':(Map A))(m'':(Map B))
  (eqmap (MapDomRestrBy A B (MapMerge A m m') m'')
    (MapMerge A (MapDomRestrBy A B m m'') (MapDomRestrBy A B m' m''))).
Proof.
  Pointwise.
Qed.

(* Symmetric difference *)

Lemma MapDelta_empty_m_1 : (m:(Map A))(MapDelta A (M0 A) m)=m.
Proof.
  Reflexivity.
Qed.

Lemma MapDelta_empty_m : (m:(Map A))(eqmap (MapDelta A (M0 A) m) m).
Proof.
  Intros m a; Reflexivity.
Qed.

Lemma MapDelta_m_empty_1 : (m:(Map A))(MapDelta A m (M0 A))=m.
Proof.
  Intros [|a y|l r]; Reflexivity.
Qed.

Lemma MapDelta_m_empty : (m:(Map A))(eqmap (MapDelta A m (M0 A)) m).
Proof.
  Pointwise.
Qed.

Lemma MapDelta_nilpotent : (m:(Map A))(eqmap (MapDelta A m m) (M0 A)).
Proof.
  Pointwise.
Qed.

Lemma MapDelta_as_Merge :
  (m,m':(Map A))
  (eqmap (MapDelta A m m') (MapMerge A (MapDomRestrBy A A m m') (MapDomRestrBy A A m' m))).
Proof.
  Pointwise.
Qed.

Lemma MapDelta_as_DomRestrBy :
  (m,m':(Map A))
  (eqmap (MapDelta A m m') (MapDomRestrBy A A (MapMerge A m m') (MapDomRestrTo A A m m'))).
Proof.
  Pointwise.
Qed.

Lemma MapDelta_as_DomRestrBy_2 :
  (m,m':(Map A))
  (eqmap (MapDelta A m m') (MapDomRestrBy A A (MapMerge A m m') (MapDomRestrTo A A m' m))).
Proof.
  Pointwise.
Qed.

Lemma MapDelta_sym : (m,m':(Map A))(eqmap (MapDelta A m m') (MapDelta A m' m)).
Proof.
  Exact (MapDelta_semantics_comm A).
Qed.

Lemma MapDelta_ext :
  (m1,m2,m'1,m'2:(Map A))
  (eqmap m1 m'1)->(eqmap m2 m'2)->(eqmap (MapDelta A m1 m2) (MapDelta A m'1 m'2)).
Proof.
  Intros m1 m2 n1 n2 first second a; Expand; Rewrite (first a); Rewrite (second a); Reflexivity.
Qed.

Lemma MapDelta_ext_l :
  (m1,m'1,m2:(Map A))(eqmap m1 m'1)->(eqmap (MapDelta A m1 m2) (MapDelta A m'1 m2)).
Proof.
  Intros; Apply MapDelta_ext; Assumption Orelse Apply eqmap_refl.
Qed.

Lemma MapDelta_ext_r :
  (m1,m2,m'2:(Map A))(eqmap m2 m'2)->(eqmap (MapDelta A m1 m2) (MapDelta A m1 m'2)).
Proof.
  Intros; Apply MapDelta_ext; Assumption Orelse Apply eqmap_refl.
Qed.

(* Splitting a map along the domain of another *)

Lemma MapDom_Split_1 :
  (m:(Map A))(m':(Map B))(eqmap m (MapMerge A (MapDomRestrTo A B m m') (MapDomRestrBy A B m m'))).
Proof.
  Pointwise.
Qed.

Lemma MapDom_Split_2 :
  (m:(Map A))(m':(Map B))(eqmap m (MapMerge A (MapDomRestrBy A B m m') (MapDomRestrTo A B m m'))).
Proof.
  Pointwise.
Qed.

Lemma MapDom_Split_3 :
  (m:(Map A))(m':(Map B))
  (eqmap (MapDomRestrTo A A (MapDomRestrTo A B m m') (MapDomRestrBy A B m m')) (M0 A)).
Proof.
  Pointwise.
Qed.

End MapAxioms.

(* Restriction respects equivalence *)

Lemma MapDomRestrTo_ext :
  (A,B:Set)(m1:(Map A))(m2:(Map B))(m'1:(Map A))(m'2:(Map B))
  (eqmap A m1 m'1)->(eqmap B m2 m'2)
  ->(eqmap A (MapDomRestrTo A B m1 m2) (MapDomRestrTo A B m'1 m'2)).
Proof.
  Intros A B m1 m2 n1 n2 first second a; Expand; Rewrite (first a); Rewrite (second a); Reflexivity.
Qed.

Lemma MapDomRestrTo_ext_l :
  (A,B:Set)(m1:(Map A))(m2:(Map B))(m'1:(Map A))
  (eqmap A m1 m'1)->(eqmap A (MapDomRestrTo A B m1 m2) (MapDomRestrTo A B m'1 m2)).
Proof.
  Intros; Apply MapDomRestrTo_ext; Assumption Orelse Apply eqmap_refl.
Qed.

Lemma MapDomRestrTo_ext_r :
  (A,B:Set)(m1:(Map A))(m2:(Map B))(m'2:(Map B))
  (eqmap B m2 m'2)->(eqmap A (MapDomRestrTo A B m1 m2) (MapDomRestrTo A B m1 m'2)).
Proof.
  Intros; Apply MapDomRestrTo_ext; Assumption Orelse Apply eqmap_refl.
Qed.

Lemma MapDomRestrBy_ext :
  (A,B:Set)(m1:(Map A))(m2:(Map B))(m'1:(Map A))(m'2:(Map B))
  (eqmap A m1 m'1)->(eqmap B m2 m'2)
  ->(eqmap A (MapDomRestrBy A B m1 m2) (MapDomRestrBy A B m'1 m'2)).
Proof.
  Intros A B m1 m2 n1 n2 first second a; Expand; Rewrite (first a); Rewrite (second a); Reflexivity.
Qed.

Lemma MapDomRestrBy_ext_l :
  (A,B:Set)(m1:(Map A))(m2:(Map B))(m'1:(Map A))
  (eqmap A m1 m'1)->(eqmap A (MapDomRestrBy A B m1 m2) (MapDomRestrBy A B m'1 m2)).
Proof.
  Intros; Apply MapDomRestrBy_ext; Assumption Orelse Apply eqmap_refl.
Qed.

Lemma MapDomRestrBy_ext_r :
  (A,B:Set)(m1:(Map A))(m2:(Map B))(m'2:(Map B))
  (eqmap B m2 m'2)->(eqmap A (MapDomRestrBy A B m1 m2) (MapDomRestrBy A B m1 m'2)).
Proof.
  Intros; Apply MapDomRestrBy_ext; Assumption Orelse Apply eqmap_refl.
Qed.

Lemma MapDomRestrBy_m_m : (A:Set)(m:(Map A))(eqmap A (MapDomRestrBy A unit m (MapDom A m)) (M0 A)).
Proof.
  Intros A m a; Rewrite <- (MapDomRestrBy_Dom A A m m a); Exact (MapDomRestrBy_m_m_1 A m a).
Qed.

(* Finite sets *)

Remark same_unit : (u,v:unit)(SOME unit u)=(SOME unit v).
Proof.
  Intros [ ] [ ]; Reflexivity.
Qed.

(* Like [Pointwise], using that all values are equal. *)
Tactic Definition Elementwise :=
  Repeat Intro; Try Unfold FSetUnion; Try Unfold FSetInter; Expand;
  Repeat (Match Context With [ |- [(MapGet ? ?1 ?2)] ] -> Case (MapGet unit ?1 ?2); Intros);
  Reflexivity Orelse Apply same_unit.

Lemma FSetDelta_assoc :
  (s,s',s'':FSet)(eqmap unit (MapDelta ? (MapDelta ? s s') s'') (MapDelta ? s (MapDelta ? s' s''))).
Proof.
  Elementwise.
Qed.

Lemma FSet_ext : (s,s':FSet)((a:ad)(in_FSet a s)=(in_FSet a s'))->(eqmap unit s s').
Proof.
  Intros s s' same a; Generalize (same a); Unfold in_FSet in_dom.
  Case (MapGet unit s a); Case (MapGet unit s' a); Intros;
    First [Reflexivity | Apply same_unit | Discriminate].
Qed.

Lemma FSetUnion_comm : (s,s':FSet)(eqmap unit (FSetUnion s s') (FSetUnion s' s)).
Proof.
  Elementwise.
Qed.

Lemma FSetUnion_assoc :
  (s,s',s'':FSet)(eqmap unit (FSetUnion (FSetUnion s s') s'') (FSetUnion s (FSetUnion s' s''))).
Proof.
  Exact (MapMerge_assoc unit).
Qed.

Lemma FSetUnion_M0_s : (s:FSet)(eqmap unit (FSetUnion (M0 unit) s) s).
Proof.
  Exact (MapMerge_empty_m unit).
Qed.

Lemma FSetUnion_s_M0 : (s:FSet)(eqmap unit (FSetUnion s (M0 unit)) s).
Proof.
  Exact (MapMerge_m_empty unit).
Qed.

Lemma FSetUnion_idempotent : (s:FSet)(eqmap unit (FSetUnion s s) s).
Proof.
  Exact (MapMerge_idempotent unit).
Qed.

Lemma FSetInter_comm : (s,s':FSet)(eqmap unit (FSetInter s s') (FSetInter s' s)).
Proof.
  Elementwise.
Qed.

Lemma FSetInter_assoc :
  (s,s',s'':FSet)(eqmap unit (FSetInter (FSetInter s s') s'') (FSetInter s (FSetInter s' s''))).
Proof.
  Exact (MapDomRestrTo_assoc unit unit unit).
Qed.

Lemma FSetInter_M0_s : (s:FSet)(eqmap unit (FSetInter (M0 unit) s) (M0 unit)).
Proof.
  Exact (MapDomRestrTo_empty_m unit unit).
Qed.

Lemma FSetInter_s_M0 : (s:FSet)(eqmap unit (FSetInter s (M0 unit)) (M0 unit)).
Proof.
  Exact (MapDomRestrTo_m_empty unit unit).
Qed.

Lemma FSetInter_idempotent : (s:FSet)(eqmap unit (FSetInter s s) s).
Proof.
  Exact (MapDomRestrTo_idempotent unit).
Qed.

Lemma FSetUnion_Inter_l :
  (s,s',s'':FSet)
  (eqmap unit (FSetUnion (FSetInter s s') s'') (FSetInter (FSetUnion s s'') (FSetUnion s' s''))).
Proof.
  Exact (MapMerge_RestrTo_l unit).
Qed.

Lemma FSetUnion_Inter_r :
  (s,s',s'':FSet)
  (eqmap unit (FSetUnion s (FSetInter s' s'')) (FSetInter (FSetUnion s s') (FSetUnion s s''))).
Proof.
  Elementwise.
Qed.

Lemma FSetInter_Union_l :
  (s,s',s'':FSet)
  (eqmap unit (FSetInter (FSetUnion s s') s'') (FSetUnion (FSetInter s s'') (FSetInter s' s''))).
Proof.
  Exact (MapMerge_DomRestrTo unit unit).
Qed.

Lemma FSetInter_Union_r :
  (s,s',s'':FSet)
  (eqmap unit (FSetInter s (FSetUnion s' s'')) (FSetUnion (FSetInter s s') (FSetInter s s''))).
Proof.
  Elementwise.
Qed.

End MapLaws.
