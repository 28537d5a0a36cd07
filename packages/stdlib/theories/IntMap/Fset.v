(* Domains of maps: membership, restriction of a map by the domain of another, and finite sets
   of addresses, which are maps to [unit]. *)

Require Bool.
Require Sumbool.
Require ZArith.
Require Addr.
Require Adist.
Require Addec.
Require Map.

Section Domains.

(* Splits on the result of every lookup in the goal. *)
Tactic Definition Lookups :=
  Repeat (Match Context With [ |- [(MapGet ?1 ?2 ?3)] ] -> Case (MapGet ?1 ?2 ?3); Intros);
  Reflexivity.

Section Dom.

Variable A,B : Set.

(* Restriction *)

(* The entries of [m] whose address is in the second map. *)
Fixpoint MapDomRestrTo [m:(Map A)] : (Map B)->(Map A) :=
  Cases m of
    M0 => [_:(Map B)](M0 A)
  | (M1 a y) => [m':(Map B)]Cases (MapGet B m' a) of NONE => (M0 A) | _ => m end
  | (M2 m1 m2) => [m':(Map B)]
      Cases m' of
        M0 => (M0 A)
      | (M1 a' y') => Cases (MapGet A m a') of NONE => (M0 A) | (SOME y) => (M1 A a' y) end
      | (M2 m'1 m'2) => (makeM2 A (MapDomRestrTo m1 m'1) (MapDomRestrTo m2 m'2))
      end
  end.

Lemma MapDomRestrTo_semantics :
  (m:(Map A))(m':(Map B))
  (eqm A (MapGet A (MapDomRestrTo m m'))
    [a0:ad]Cases (MapGet B m' a0) of NONE => (NONE A) | _ => (MapGet A m a0) end).
Proof.
  Unfold eqm; Induction m.
  Intros m' b; Simpl; Lookups.
  Intros a y m' b; Simpl; Case (sumbool_of_bool (ad_eq a b)); Intro same.
  Rewrite <- (ad_eq_complete ? ? same); Case (MapGet B m' a); Reflexivity.
  Case (MapGet B m' a); Simpl; Rewrite same; Lookups.
  Intros l IHl r IHr [|a y|l' r'] b.
  Reflexivity.
  Unfold MapDomRestrTo; Case (sumbool_of_bool (ad_eq a b)); Intro same.
  Rewrite <- (ad_eq_complete ? ? same); Case (MapGet A (M2 A l r) a); Simpl; Rewrite ad_eq_correct;
    Reflexivity.
  Case (MapGet A (M2 A l r) a); Simpl; Rewrite same; Reflexivity.
  Apply trans_eq with 1:=(makeM2_M2 A (MapDomRestrTo l l') (MapDomRestrTo r r') b).
  Do 3 Rewrite MapGet_M2_bit_0_if; Case (ad_bit_0 b); Trivial.
Qed.

(* The entries of [m] whose address is not in the second map. *)
Fixpoint MapDomRestrBy [m:(Map A)] : (Map B)->(Map A) :=
  Cases m of
    M0 => [_:(Map B)](M0 A)
  | (M1 a y) => [m':(Map B)]Cases (MapGet B m' a) of NONE => m | _ => (M0 A) end
  | (M2 m1 m2) => [m':(Map B)]
      Cases m' of
        M0 => m
      | (M1 a' y') => (MapRemove A m a')
      | (M2 m'1 m'2) => (makeM2 A (MapDomRestrBy m1 m'1) (MapDomRestrBy m2 m'2))
      end
  end.

Lemma MapDomRestrBy_semantics :
  (m:(Map A))(m':(Map B))
  (eqm A (MapGet A (MapDomRestrBy m m'))
    [a0:ad]Cases (MapGet B m' a0) of NONE => (MapGet A m a0) | _ => (NONE A) end).
Proof.
  Unfold eqm; Induction m.
  Intros m' b; Simpl; Lookups.
  Intros a y m' b; Simpl; Case (sumbool_of_bool (ad_eq a b)); Intro same.
  Rewrite <- (ad_eq_complete ? ? same); Case (MapGet B m' a); Reflexivity.
  Case (MapGet B m' a); Simpl; Rewrite same; Lookups.
  Intros l IHl r IHr [|a y|l' r'] b.
  Reflexivity.
  Apply trans_eq with 1:=(MapRemove_semantics A (M2 A l r) a b).
  Simpl; Case (ad_eq a b); Reflexivity.
  Apply trans_eq with 1:=(makeM2_M2 A (MapDomRestrBy l l') (MapDomRestrBy r r') b).
  Do 3 Rewrite MapGet_M2_bit_0_if; Case (ad_bit_0 b); Trivial.
Qed.

(* Membership *)

Definition in_dom := [a:ad; m:(Map A)]Cases (MapGet A m a) of NONE => false | _ => true end.

Lemma in_dom_M0 : (a:ad)(in_dom a (M0 A))=false.
Proof.
  Reflexivity.
Qed.

Lemma in_dom_M1 : (a,a0:ad)(y:A)(in_dom a0 (M1 A a y))=(ad_eq a a0).
Proof.
  Intros a b y; Unfold in_dom; Simpl; Case (ad_eq a b); Reflexivity.
Qed.

Lemma in_dom_M1_1 : (a:ad)(y:A)(in_dom a (M1 A a y))=true.
Proof.
  Intros a y; Rewrite in_dom_M1; Apply ad_eq_correct.
Qed.

Lemma in_dom_M1_2 : (a,a0:ad)(y:A)(in_dom a0 (M1 A a y))=true->a=a0.
Proof.
  Intros a b y; Rewrite in_dom_M1; Apply ad_eq_complete.
Qed.

Lemma in_dom_some : (m:(Map A))(a:ad)(in_dom a m)=true->{y:A | (MapGet A m a)=(SOME A y)}.
Proof.
  Intros m a; Unfold in_dom; Case (MapGet A m a).
  Intro; Discriminate.
  Intros y _; Exists y; Reflexivity.
Qed.

Lemma in_dom_none : (m:(Map A))(a:ad)(in_dom a m)=false->(MapGet A m a)=(NONE A).
Proof.
  Intros m a; Unfold in_dom; Case (MapGet A m a); Intros; Reflexivity Orelse Discriminate.
Qed.

Lemma in_dom_put :
  (m:(Map A))(a0:ad)(y0:A)(a:ad)(in_dom a (MapPut A m a0 y0))=(orb (ad_eq a a0) (in_dom a m)).
Proof.
  Intros m b y a; Unfold in_dom; Rewrite MapPut_semantics; Rewrite (ad_eq_comm a b).
  Case (ad_eq b a); Reflexivity.
Qed.

Lemma in_dom_put_behind :
  (m:(Map A))(a0:ad)(y0:A)(a:ad)
  (in_dom a (MapPut_behind A m a0 y0))=(orb (ad_eq a a0) (in_dom a m)).
Proof.
  Intros m b y a; Unfold in_dom; Rewrite MapPut_behind_semantics; Rewrite (ad_eq_comm a b).
  Case (ad_eq b a); Lookups.
Qed.

Lemma in_dom_remove :
  (m:(Map A))(a0:ad)(a:ad)(in_dom a (MapRemove A m a0))=(andb (negb (ad_eq a a0)) (in_dom a m)).
Proof.
  Intros m b a; Unfold in_dom; Rewrite MapRemove_semantics; Rewrite (ad_eq_comm a b).
  Case (ad_eq b a); Reflexivity.
Qed.

Lemma in_dom_merge :
  (m,m':(Map A))(a:ad)(in_dom a (MapMerge A m m'))=(orb (in_dom a m) (in_dom a m')).
Proof.
  Intros m m' a; Unfold in_dom; Rewrite MapMerge_semantics; Lookups.
Qed.

Lemma in_dom_delta :
  (m,m':(Map A))(a:ad)(in_dom a (MapDelta A m m'))=(xorb (in_dom a m) (in_dom a m')).
Proof.
  Intros m m' a; Unfold in_dom; Rewrite MapDelta_semantics; Lookups.
Qed.

End Dom.

Section InDom.

Variable A,B : Set.

Lemma in_dom_restrto :
  (m:(Map A))(m':(Map B))(a:ad)
  (in_dom A a (MapDomRestrTo A B m m'))=(andb (in_dom A a m) (in_dom B a m')).
Proof.
  Intros m m' a; Unfold in_dom; Rewrite MapDomRestrTo_semantics; Lookups.
Qed.

Lemma in_dom_restrby :
  (m:(Map A))(m':(Map B))(a:ad)
  (in_dom A a (MapDomRestrBy A B m m'))=(andb (in_dom A a m) (negb (in_dom B a m'))).
Proof.
  Intros m m' a; Unfold in_dom; Rewrite MapDomRestrBy_semantics; Lookups.
Qed.

End InDom.

(* Finite sets *)

Definition FSet := (Map unit).

Section FSetDefs.

Variable A : Set.

Definition in_FSet : ad->FSet->bool := (in_dom unit).

Fixpoint MapDom [m:(Map A)] : FSet :=
  Cases m of
    M0 => (M0 unit)
  | (M1 a _) => (M1 unit a tt)
  | (M2 m m') => (M2 unit (MapDom m) (MapDom m'))
  end.

Remark in_domain : (m:(Map A))(a:ad)(in_dom A a m)=(in_FSet a (MapDom m)).
Proof.
  Unfold in_FSet; Induction m.
  Reflexivity.
  Intros a y b; Simpl; Do 2 Rewrite in_dom_M1; Reflexivity.
  Unfold in_dom; Intros l IHl r IHr [|[p|p|]]; Simpl; Trivial.
Qed.

Lemma MapDom_semantics_1 :
  (m:(Map A))(a:ad)(y:A)(MapGet A m a)=(SOME A y)->(in_FSet a (MapDom m))=true.
Proof.
  Intros m a y found; Rewrite <- in_domain; Unfold in_dom; Rewrite found; Reflexivity.
Qed.

Lemma MapDom_semantics_2 :
  (m:(Map A))(a:ad)(in_FSet a (MapDom m))=true->{y:A | (MapGet A m a)=(SOME A y)}.
Proof.
  Intros m a; Rewrite <- in_domain; Apply in_dom_some.
Qed.

Lemma MapDom_semantics_3 : (m:(Map A))(a:ad)(MapGet A m a)=(NONE A)->(in_FSet a (MapDom m))=false.
Proof.
  Intros m a absent; Rewrite <- in_domain; Unfold in_dom; Rewrite absent; Reflexivity.
Qed.

Lemma MapDom_semantics_4 : (m:(Map A))(a:ad)(in_FSet a (MapDom m))=false->(MapGet A m a)=(NONE A).
Proof.
  Intros m a; Rewrite <- in_domain; Apply in_dom_none.
Qed.

Lemma MapDom_Dom : (m:(Map A))(a:ad)(in_dom A a m)=(in_FSet a (MapDom m)).
Proof.
  Exact in_domain.
Qed.

Definition FSetUnion : FSet->FSet->FSet := [s,s':FSet](MapMerge unit s s').

Lemma in_FSet_union :
  (s,s':FSet)(a:ad)(in_FSet a (FSetUnion s s'))=(orb (in_FSet a s) (in_FSet a s')).
Proof.
  Exact (in_dom_merge unit).
Qed.

Definition FSetInter : FSet->FSet->FSet := [s,s':FSet](MapDomRestrTo unit unit s s').

Lemma in_FSet_inter :
  (s,s':FSet)(a:ad)(in_FSet a (FSetInter s s'))=(andb (in_FSet a s) (in_FSet a s')).
Proof.
  Exact (in_dom_restrto unit unit).
Qed.

Definition FSetDiff : FSet->FSet->FSet := [s,s':FSet](MapDomRestrBy unit unit s s').

Lemma in_FSet_diff :
  (s,s':FSet)(a:ad)(in_FSet a (FSetDiff s s'))=(andb (in_FSet a s) (negb (in_FSet a s'))).
Proof.
  Exact (in_dom_restrby unit unit).
Qed.

Definition FSetDelta : FSet->FSet->FSet := [s,s':FSet](MapDelta unit s s').

Lemma in_FSet_delta :
  (s,s':FSet)(a:ad)(in_FSet a (FSetDelta s s'))=(xorb (in_FSet a s) (in_FSet a s')).
Proof.
  Exact (in_dom_delta unit).
Qed.

End FSetDefs.

Lemma FSet_Dom : (s:FSet)(MapDom unit s)=s.
Proof.
  Induction s; Simpl; Trivial.
  Intros a [ ]; Reflexivity.
  Intros l IHl r IHr; Rewrite IHl; Rewrite IHr; Reflexivity.
Qed.

End Domains.
