(* Lists of addresses: membership, repetition (a list "stutters" when an address occurs twice in
   it), the set of the elements of a list, and the list of the domain of a map. *)

Require Addr.
Require Addec.
Require Map.
Require Fset.
Require Mapaxioms.
Require Mapsubset.
Require Mapcard.
Require Mapcanon.
Require Mapc.
Require Bool.
Require Sumbool.
Require PolyList.
Require Arith.
Require Mapiter.
Require Mapfold.

Section MapLists.

(* Splits on the value of the boolean [b], and records it as hypothesis [H]. *)
Tactic Definition Branch b H := Case (sumbool_of_bool b); Intro H; Rewrite H.

Fixpoint ad_in_list [a:ad; l:(list ad)] : bool :=
  Cases l of nil => false | (cons a' l') => (orb (ad_eq a a') (ad_in_list a l')) end.

Fixpoint ad_list_stutters [l:(list ad)] : bool :=
  Cases l of nil => false | (cons a l') => (orb (ad_in_list a l') (ad_list_stutters l')) end.

Lemma ad_in_list_forms_circuit :
  (x:ad)(l:(list ad))
  (ad_in_list x l)=true->{l1:(list ad) & {l2:(list ad) | l=(app l1 (cons x l2))}}.
Proof.
  Induction l; Simpl.
  Intro; Discriminate.
  Intros a t IH; Branch '(ad_eq x a) same; Intro inside.
  Exists (nil ad); Exists t; Rewrite (ad_eq_complete ? ? same); Reflexivity.
  Case (IH inside); Intros u (v,E); Exists (cons a u); Exists v; Rewrite E; Reflexivity.
Qed.

Lemma ad_list_stutters_has_circuit :
  (l:(list ad))
  (ad_list_stutters l)=true
  ->{x:ad
     & {l0:(list ad) & {l1:(list ad) & {l2:(list ad) | l=(app l0 (cons x (app l1 (cons x l2))))}}}}.
Proof.
  Induction l; Simpl.
  Intro; Discriminate.
  Intros a t IH stutters; Case (orb_true_elim ? ? stutters); Intro found.
  Case (ad_in_list_forms_circuit a t found); Intros u (v,E).
  Exists a; Exists (nil ad); Exists u; Exists v; Rewrite E; Reflexivity.
  Case (IH found); Intros x (s,(u,(v,E))).
  Exists x; Exists (cons a s); Exists u; Exists v; Rewrite E; Reflexivity.
Qed.

(* The set of the elements *)

Fixpoint Elems [l:(list ad)] : FSet :=
  Cases l of nil => (M0 unit) | (cons a l') => (MapPut ? (Elems l') a tt) end.

Lemma Elems_canon : (l:(list ad))(mapcanon ? (Elems l)).
Proof.
  Induction l; Simpl; Intros; [Apply M0_canon | Apply MapPut_canon; Assumption].
Qed.

Lemma Elems_app : (l,l':(list ad))(Elems (app l l'))=(FSetUnion (Elems l) (Elems l')).
Proof.
  Intros l l'; Elim l; Simpl; Trivial.
  Intros a t IH; Apply FSet_ext_c.
  Apply MapPut_canon; Apply Elems_canon.
  Exact (MapMerge_canon ? ? ? (Elems_canon (cons a t)) (Elems_canon l')).
  Intro b; Rewrite IH; Unfold in_FSet FSetUnion;
    Repeat (Rewrite in_dom_put Orelse Rewrite in_dom_merge); Apply orb_assoc.
Qed.

Lemma Elems_rev : (l:(list ad))(Elems (rev l))=(Elems l).
Proof.
  Induction l; Simpl; Trivial.
  Intros a t IH; Rewrite Elems_app; Rewrite IH; Symmetry;
    Exact (MapPut_as_Merge_c ? ? (Elems_canon t) a tt).
Qed.

Lemma ad_in_elems_in_list : (l:(list ad))(a:ad)(in_FSet a (Elems l))=(ad_in_list a l).
Proof.
  Unfold in_FSet; Induction l; Simpl; Trivial.
  Intros b t IH a; Rewrite in_dom_put; Rewrite IH; Reflexivity.
Qed.

(* A list stutters when it is longer than its set is large *)

Remark card_cons :
  (a:ad)(l:(list ad))
  (MapCard ? (MapPut ? (Elems l) a tt))
  =(if (ad_in_list a l) then (MapCard ? (Elems l)) else (S (MapCard ? (Elems l)))).
Proof.
  Intros a l; Rewrite <- ad_in_elems_in_list; Branch '(in_FSet a (Elems l)) member.
  Case (in_dom_some unit ? ? member); Intro u; Apply MapCard_Put_1_conv.
  Apply MapCard_Put_2_conv; Exact (in_dom_none unit ? ? member).
Qed.

Lemma ad_list_not_stutters_card :
  (l:(list ad))(ad_list_stutters l)=false->(length l)=(MapCard ? (Elems l)).
Proof.
  Induction l; Simpl; Trivial.
  Intros a t IH; Rewrite card_cons; Case (ad_in_list a t); Simpl; Auto.
  Intro; Discriminate.
Qed.

Lemma ad_list_card : (l:(list ad))(le (MapCard ? (Elems l)) (length l)).
Proof.
  Induction l; Simpl; Trivial.
  Intros a t IH; Rewrite card_cons; Case (ad_in_list a t); Auto with arith.
Qed.

Lemma ad_list_stutters_card :
  (l:(list ad))(ad_list_stutters l)=true->(lt (MapCard ? (Elems l)) (length l)).
Proof.
  Induction l; Simpl.
  Intro; Discriminate.
  Intros a t IH; Rewrite card_cons; Case (ad_in_list a t); Intro stutters.
  Exact (le_n_S ? ? (ad_list_card t)).
  Exact (lt_n_S ? ? (IH stutters)).
Qed.

Lemma ad_list_not_stutters_card_conv :
  (l:(list ad))(length l)=(MapCard ? (Elems l))->(ad_list_stutters l)=false.
Proof.
  Intros l E; Apply not_true_is_false; Intro stutters.
  Generalize (ad_list_stutters_card l stutters); Rewrite E; Exact (lt_n_n (MapCard ? (Elems l))).
Qed.

Lemma ad_list_stutters_card_conv :
  (l:(list ad))(lt (MapCard ? (Elems l)) (length l))->(ad_list_stutters l)=true.
Proof.
  Intros l less; Apply not_false_is_true; Intro distinct.
  Rewrite (ad_list_not_stutters_card l distinct) in less; Exact (lt_n_n ? less).
Qed.

(* Concatenation and reversal *)

Remark in_both :
  (l,l':(list ad))(x:ad)(ad_in_list x (app l l'))=(orb (ad_in_list x l) (ad_in_list x l')).
Proof.
  Intros l l' x; Elim l; Simpl; Trivial.
  Intros a t IH; Rewrite IH; Apply orb_assoc.
Qed.

Remark contrapose : (b,c:bool)(b=true->c=true)->c=false->b=false.
Proof.
  Intros [|] c implies E; Trivial.
  Rewrite <- E; Symmetry; Auto.
Qed.

Lemma ad_in_list_l : (l,l':(list ad))(a:ad)(ad_in_list a l)=true->(ad_in_list a (app l l'))=true.
Proof.
  Intros l l' a inside; Rewrite in_both; Rewrite inside; Reflexivity.
Qed.

Lemma ad_list_stutters_app_l :
  (l,l':(list ad))(ad_list_stutters l)=true->(ad_list_stutters (app l l'))=true.
Proof.
  Intros l l'; Elim l; Simpl.
  Intro; Discriminate.
  Intros a t IH; Rewrite in_both; Case (ad_in_list a t); Trivial.
  Intro stutters; Rewrite (IH stutters); Apply orb_b_true.
Qed.

Lemma ad_in_list_r : (l,l':(list ad))(a:ad)(ad_in_list a l')=true->(ad_in_list a (app l l'))=true.
Proof.
  Intros l l' a inside; Rewrite in_both; Rewrite inside; Apply orb_b_true.
Qed.

Lemma ad_list_stutters_app_r :
  (l,l':(list ad))(ad_list_stutters l')=true->(ad_list_stutters (app l l'))=true.
Proof.
  Intros l l' stutters; Elim l; Simpl; Trivial.
  Intros a t IH; Rewrite IH; Apply orb_b_true.
Qed.

Lemma ad_list_stutters_app_conv_l :
  (l,l':(list ad))(ad_list_stutters (app l l'))=false->(ad_list_stutters l)=false.
Proof.
  Intros l l'; Apply contrapose; Apply ad_list_stutters_app_l.
Qed.

Lemma ad_list_stutters_app_conv_r :
  (l,l':(list ad))(ad_list_stutters (app l l'))=false->(ad_list_stutters l')=false.
Proof.
  Intros l l'; Apply contrapose; Apply ad_list_stutters_app_r.
Qed.

Lemma ad_in_list_app_1 : (l,l':(list ad))(x:ad)(ad_in_list x (app l (cons x l')))=true.
Proof.
  Intros l l' x; Apply ad_in_list_r; Simpl; Rewrite ad_eq_correct; Reflexivity.
Qed.

Lemma ad_in_list_app :
  (l,l':(list ad))(x:ad)(ad_in_list x (app l l'))=(orb (ad_in_list x l) (ad_in_list x l')).
Proof.
  Exact in_both.
Qed.

Lemma ad_in_list_rev : (l:(list ad))(x:ad)(ad_in_list x (rev l))=(ad_in_list x l).
Proof.
  Intros l x; Do 2 Rewrite <- ad_in_elems_in_list; Rewrite Elems_rev; Reflexivity.
Qed.

Lemma ad_list_has_circuit_stutters :
  (l0,l1,l2:(list ad))(x:ad)(ad_list_stutters (app l0 (cons x (app l1 (cons x l2)))))=true.
Proof.
  Intros l0 l1 l2 x; Apply ad_list_stutters_app_r; Simpl; Rewrite ad_in_list_app_1; Reflexivity.
Qed.

Lemma ad_list_stutters_prev_l :
  (l,l':(list ad))(x:ad)(ad_in_list x l)=true->(ad_list_stutters (app l (cons x l')))=true.
Proof.
  Intros l l' x inside; Case (ad_in_list_forms_circuit x l inside); Intros u (v,E).
  Rewrite E; Rewrite app_ass; Exact (ad_list_has_circuit_stutters u v l' x).
Qed.

Lemma ad_list_stutters_prev_conv_l :
  (l,l':(list ad))(x:ad)(ad_list_stutters (app l (cons x l')))=false->(ad_in_list x l)=false.
Proof.
  Intros l l' x; Apply contrapose; Apply ad_list_stutters_prev_l.
Qed.

Lemma ad_list_stutters_prev_r :
  (l,l':(list ad))(x:ad)(ad_in_list x l')=true->(ad_list_stutters (app l (cons x l')))=true.
Proof.
  Intros l l' x inside; Apply ad_list_stutters_app_r; Simpl; Rewrite inside; Reflexivity.
Qed.

Lemma ad_list_stutters_prev_conv_r :
  (l,l':(list ad))(x:ad)(ad_list_stutters (app l (cons x l')))=false->(ad_in_list x l')=false.
Proof.
  Intros l l' x; Apply contrapose; Apply ad_list_stutters_prev_r.
Qed.

Lemma ad_list_Elems :
  (l,l':(list ad))
  (MapCard ? (Elems l))=(MapCard ? (Elems l'))->(length l)=(length l')
  ->(ad_list_stutters l)=(ad_list_stutters l').
Proof.
  Intros l l' cards lengths; Branch '(ad_list_stutters l') E.
  Apply ad_list_stutters_card_conv; Rewrite cards; Rewrite lengths;
    Exact (ad_list_stutters_card l' E).
  Apply ad_list_not_stutters_card_conv; Rewrite cards; Rewrite lengths;
    Exact (ad_list_not_stutters_card l' E).
Qed.

Lemma ad_list_app_length : (l,l':(list ad))(length (app l l'))=(plus (length l) (length l')).
Proof.
  Induction l; Simpl; Auto.
Qed.

Lemma ad_list_stutters_permute :
  (l,l':(list ad))(ad_list_stutters (app l l'))=(ad_list_stutters (app l' l)).
Proof.
  Intros l l'; Apply ad_list_Elems.
  Do 2 Rewrite Elems_app; Apply MapCard_ext; Exact (FSetUnion_comm (Elems l) (Elems l')).
  Do 2 Rewrite ad_list_app_length; Apply plus_sym.
Qed.

Lemma ad_list_rev_length : (l:(list ad))(length (rev l))=(length l).
Proof.
  Induction l; Simpl; Trivial.
  Intros a t IH; Rewrite ad_list_app_length; Rewrite IH; Rewrite plus_sym; Reflexivity.
Qed.

Lemma ad_list_stutters_rev : (l:(list ad))(ad_list_stutters (rev l))=(ad_list_stutters l).
Proof.
  Intro l; Apply ad_list_Elems; [Rewrite Elems_rev; Reflexivity | Apply ad_list_rev_length].
Qed.

Lemma ad_list_app_rev : (l,l':(list ad))(x:ad)(app (rev l) (cons x l'))=(app (rev (cons x l)) l').
Proof.
  Intros l l' x; Simpl; Rewrite app_ass; Reflexivity.
Qed.

(* The domain of a map, as a list *)

Section ListOfDomDef.

Variable A : Set.

Definition ad_list_of_dom := (MapFold A (list ad) (nil ad) (!app ad) [a:ad][_:A](cons a (nil ad))).

Lemma ad_in_list_of_dom_in_dom : (m:(Map A))(a:ad)(ad_in_list a (ad_list_of_dom m))=(in_dom A a m).
Proof.
  Intros m a; Unfold in_dom; Rewrite (alist_of_Map_semantics A m a).
  Unfold ad_list_of_dom alist_of_Map MapFold; Generalize [b:ad]b; Elim m; Simpl; Trivial.
  Intros b y pf; Rewrite ad_eq_comm; Case (ad_eq (pf b) a); Reflexivity.
  Intros l IHl r IHr pf; Rewrite in_both; Rewrite alist_semantics_app; Rewrite IHl; Rewrite IHr.
  Match Context With [ |- [(alist_semantics ? ?1 ?)] ] -> Case (alist_semantics A ?1 a);
    Reflexivity.
Qed.

Lemma Elems_of_list_of_dom : (m:(Map A))(eqmap unit (Elems (ad_list_of_dom m)) (MapDom A m)).
Proof.
  Intro m; Apply FSet_ext; Intro a; Rewrite ad_in_elems_in_list; Rewrite ad_in_list_of_dom_in_dom;
    Apply MapDom_Dom.
Qed.

Lemma Elems_of_list_of_dom_c : (m:(Map A))(mapcanon A m)->(Elems (ad_list_of_dom m))=(MapDom A m).
Proof.
  Intros m canon; Apply (mapcanon_unique unit).
  Apply Elems_canon.
  Exact (MapDom_canon A m canon).
  Apply Elems_of_list_of_dom.
Qed.

Lemma ad_list_of_dom_card_1 :
  (m:(Map A))(pf:ad->ad)
  (length (MapFold1 A (list ad) (nil ad) (app 1!ad) [a:ad][_:A](cons a (nil ad)) pf m))
  =(MapCard A m).
Proof.
  Induction m; Simpl; Trivial.
  Intros l IHl r IHr pf; Rewrite ad_list_app_length; Rewrite IHl; Rewrite IHr; Reflexivity.
Qed.

Lemma ad_list_of_dom_card : (m:(Map A))(length (ad_list_of_dom m))=(MapCard A m).
Proof.
  Intro m; Exact (ad_list_of_dom_card_1 m [a:ad]a).
Qed.

Lemma ad_list_of_dom_not_stutters : (m:(Map A))(ad_list_stutters (ad_list_of_dom m))=false.
Proof.
  Intro m; Apply ad_list_not_stutters_card_conv; Rewrite ad_list_of_dom_card.
  Rewrite (MapCard_ext unit ? ? (Elems_of_list_of_dom m)); Apply MapCard_Dom.
Qed.

End ListOfDomDef.

Lemma ad_list_of_dom_Dom_1 :
  (A:Set)(m:(Map A))(pf:ad->ad)
  (MapFold1 A (list ad) (nil ad) (app 1!ad) [a:ad][_:A](cons a (nil ad)) pf m)
  =(MapFold1 unit (list ad) (nil ad) (app 1!ad) [a:ad][_:unit](cons a (nil ad)) pf (MapDom A m)).
Proof.
  Induction m; Simpl; Trivial.
  Intros l IHl r IHr pf; Rewrite IHl; Rewrite IHr; Reflexivity.
Qed.

Lemma ad_list_of_dom_Dom :
  (A:Set)(m:(Map A))(ad_list_of_dom A m)=(ad_list_of_dom unit (MapDom A m)).
Proof.
  Intros A m; Exact (ad_list_of_dom_Dom_1 A m [a:ad]a).
Qed.

End MapLists.
