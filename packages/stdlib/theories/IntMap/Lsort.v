(* The order in which a trie holds its addresses: lexicographic, from the lowest bit. The
   association list of a map is sorted in this order, and a sorted list is determined by its
   lookups. *)

Require Bool.
Require Sumbool.
Require Arith.
Require ZArith.
Require Addr.
Require Adist.
Require Addec.
Require Map.
Require PolyList.
Require Mapiter.

Section LSort.

Variable A : Set.

(* Splits on the value of the boolean [b], and records it as hypothesis [H]. *)
Tactic Definition Branch b H := Case (sumbool_of_bool b); Intro H; Rewrite H.

(* The order on addresses *)

Fixpoint ad_less_1 [a,a':ad; p:positive] : bool :=
  Cases p of
    (xO p') => (ad_less_1 (ad_div_2 a) (ad_div_2 a') p')
  | _ => (andb (negb (ad_bit_0 a)) (ad_bit_0 a'))
  end.

Definition ad_less :=
  [a,a':ad]Cases (ad_xor a a') of ad_z => false | (ad_x p) => (ad_less_1 a a' p) end.

Remark less_halves :
  (a,b:ad)
  (ad_less a b)
  =(if (xorb (ad_bit_0 a) (ad_bit_0 b)) then (ad_bit_0 b) else (ad_less (ad_div_2 a) (ad_div_2 b))).
Proof.
  Unfold ad_less; Intros [|[p|p|]] [|[q|q|]]; Simpl; Try Case (p_xor p q); Reflexivity.
Qed.

Lemma ad_bit_0_less : (a,a':ad)(ad_bit_0 a)=false->(ad_bit_0 a')=true->(ad_less a a')=true.
Proof.
  Intros a b even odd; Rewrite less_halves; Rewrite even; Rewrite odd; Reflexivity.
Qed.

Lemma ad_bit_0_gt : (a,a':ad)(ad_bit_0 a)=true->(ad_bit_0 a')=false->(ad_less a a')=false.
Proof.
  Intros a b odd even; Rewrite less_halves; Rewrite odd; Rewrite even; Reflexivity.
Qed.

Lemma ad_less_not_refl : (a:ad)(ad_less a a)=false.
Proof.
  Intro a; Unfold ad_less; Rewrite ad_xor_nilpotent; Reflexivity.
Qed.

Lemma ad_ind_double :
  (a:ad)(P:ad->Prop)
  (P ad_z)->((a:ad)(P a)->(P (ad_double a)))->((a:ad)(P a)->(P (ad_double_plus_un a)))->(P a).
Proof.
  Intros [|p] P zero even odd; [Exact zero | Elim p].
  Intro q; Exact (odd (ad_x q)).
  Intro q; Exact (even (ad_x q)).
  Exact (odd ad_z zero).
Qed.

Lemma ad_rec_double :
  (a:ad)(P:ad->Set)
  (P ad_z)->((a:ad)(P a)->(P (ad_double a)))->((a:ad)(P a)->(P (ad_double_plus_un a)))->(P a).
Proof.
  Intros [|p] P zero even odd; [Exact zero | Elim p].
  Intro q; Exact (odd (ad_x q)).
  Intro q; Exact (even (ad_x q)).
  Exact (odd ad_z zero).
Qed.

Lemma ad_less_def_1 : (a,a':ad)(ad_less (ad_double a) (ad_double a'))=(ad_less a a').
Proof.
  Intros a b; Rewrite less_halves; Case a; Case b; Reflexivity.
Qed.

Lemma ad_less_def_2 :
  (a,a':ad)(ad_less (ad_double_plus_un a) (ad_double_plus_un a'))=(ad_less a a').
Proof.
  Intros a b; Rewrite less_halves; Case a; Case b; Reflexivity.
Qed.

Lemma ad_less_def_3 : (a,a':ad)(ad_less (ad_double a) (ad_double_plus_un a'))=true.
Proof.
  Intros a b; Rewrite less_halves; Case a; Case b; Reflexivity.
Qed.

Lemma ad_less_def_4 : (a,a':ad)(ad_less (ad_double_plus_un a) (ad_double a'))=false.
Proof.
  Intros a b; Rewrite less_halves; Case a; Case b; Reflexivity.
Qed.

Lemma ad_less_z : (a:ad)(ad_less a ad_z)=false.
Proof.
  Unfold ad_less; Intros [|p]; Simpl; Trivial.
  Elim p; Simpl; Trivial.
Qed.

Lemma ad_z_less_1 : (a:ad)(ad_less ad_z a)=true->{p:positive | a=(ad_x p)}.
Proof.
  Intros [|p] less; [Discriminate less | Exists p; Reflexivity].
Qed.

Lemma ad_z_less_2 : (a:ad)(ad_less ad_z a)=false->a=ad_z.
Proof.
  Unfold ad_less; Intros [|p]; Simpl; Trivial.
  Intro E; ElimType False; Apply eq_true_false_abs with 2:=E; Elim p; Simpl; Trivial.
Qed.

(* Splits the address [a] into its lowest bit and its half, named [half]. *)
Tactic Definition Halve a half :=
  Case (ad_double_or_double_plus_un a); Intro parts; Case parts; Intro half; Intro E; Rewrite E;
  Clear E parts.

Tactic Definition CompareHalves :=
  Repeat First [ Rewrite ad_less_def_1 | Rewrite ad_less_def_2
               | Rewrite ad_less_def_3 | Rewrite ad_less_def_4 ].

Lemma ad_less_trans : (a,a',a'':ad)(ad_less a a')=true->(ad_less a' a'')=true->(ad_less a a'')=true.
Proof.
  Intro a; Pattern a; Apply ad_ind_double;
    [ Intros b c _; Branch '(ad_less ad_z c) E; Trivial;
      Rewrite (ad_z_less_2 c E); Rewrite ad_less_z; Trivial
    | Idtac | Idtac ];
    Intros x IH b c; Halve b y; Halve c z; CompareHalves; Intros; Trivial; Try Discriminate;
    Apply IH with y; Assumption.
Qed.

(* Three ways to say that a list is sorted *)

Fixpoint alist_sorted [l:(alist A)] : bool :=
  Cases l of
    nil => true
  | (cons (a,_) l') =>
      Cases l' of nil => true | (cons (a',y') l'') => (andb (ad_less a a') (alist_sorted l')) end
  end.

Fixpoint alist_nth_ad [n:nat; l:(alist A)] : ad :=
  Cases l of
    nil => ad_z
  | (cons (a,y) l') => Cases n of O => a | (S n') => (alist_nth_ad n' l') end
  end.

(* Each entry comes before the next. *)
Definition alist_sorted_1 :=
  [l:(alist A)](n:nat)
  (le (S (S n)) (length l))->(ad_less (alist_nth_ad n l) (alist_nth_ad (S n) l))=true.

Lemma alist_sorted_imp_1 : (l:(alist A))(alist_sorted l)=true->(alist_sorted_1 l).
Proof.
  Unfold alist_sorted_1; Induction l.
  Intros _ n bound; Case (le_Sn_O ? bound).
  Intros (a,y) [|(b,z) t] IH sorted n bound.
  Case (le_Sn_O ? (le_S_n ? ? bound)).
  Case (andb_prop (ad_less a b) (alist_sorted (cons (b,z) t)) sorted); Intros first rest.
  Generalize n bound; Intros [|k] inside; [Exact first | Exact (IH rest k (le_S_n ? ? inside))].
Qed.

(* Each entry comes before all later ones. *)
Definition alist_sorted_2 :=
  [l:(alist A)](m,n:nat)
  (lt m n)->(le (S n) (length l))->(ad_less (alist_nth_ad m l) (alist_nth_ad n l))=true.

Lemma alist_sorted_1_imp_2 : (l:(alist A))(alist_sorted_1 l)->(alist_sorted_2 l).
Proof.
  Intros l next m n less; Elim less.
  Exact (next m).
  Intros k _ IH bound; Apply ad_less_trans with (alist_nth_ad k l).
  Exact (IH (le_trans_S ? ? bound)).
  Exact (next k bound).
Qed.

Remark sorted_head :
  (l:(alist A))(a:ad)(y:A)
  (alist_sorted_2 (cons (a,y) l))->(n:nat)(le (S n) (length l))
  ->(ad_less a (alist_nth_ad n l))=true.
Proof.
  Intros l a y sorted n bound; Exact (sorted O (S n) (lt_O_Sn n) (le_n_S ? ? bound)).
Qed.

Remark sorted_rest : (l:(alist A))(a:ad)(y:A)(alist_sorted_2 (cons (a,y) l))->(alist_sorted_2 l).
Proof.
  Intros l a y sorted m n less bound;
    Exact (sorted (S m) (S n) (lt_n_S ? ? less) (le_n_S ? ? bound)).
Qed.

Lemma alist_sorted_2_imp : (l:(alist A))(alist_sorted_2 l)->(alist_sorted l)=true.
Proof.
  Induction l; Trivial.
  Intros (a,y) [|(b,z) t] IH sorted; Trivial.
  Apply (andb_true_intro (ad_less a b) (alist_sorted (cons (b,z) t))); Split.
  Apply (sorted_head ? ? ? sorted O); Simpl; Auto with arith.
  Exact (IH (sorted_rest ? ? ? sorted)).
Qed.

(* Concatenating sorted lists *)

Lemma app_length : (C:Set)(l,l':(list C))(length (app l l'))=(plus (length l) (length l')).
Proof.
  Induction l; Simpl; Auto.
Qed.

Lemma aapp_length : (l,l':(alist A))(length (aapp A l l'))=(plus (length l) (length l')).
Proof.
  Exact (app_length ad*A).
Qed.

Lemma alist_nth_ad_aapp_1 :
  (l,l':(alist A))(n:nat)(le (S n) (length l))->(alist_nth_ad n (aapp A l l'))=(alist_nth_ad n l).
Proof.
  Unfold aapp; Induction l.
  Intros l' n bound; Case (le_Sn_O ? bound).
  Intros (a,y) t IH l' [|n]; Simpl; Auto with arith.
Qed.

Lemma alist_nth_ad_aapp_2 :
  (l,l':(alist A))(n:nat)
  (le (S n) (length l'))->(alist_nth_ad (plus (length l) n) (aapp A l l'))=(alist_nth_ad n l').
Proof.
  Unfold aapp; Induction l; Trivial.
  Intros (a,y) t IH; Exact IH.
Qed.

Lemma interval_split :
  (p,q,n:nat)(le (S n) (plus p q))->{n':nat | (le (S n') q) /\ n=(plus p n')}+{(le (S n) p)}.
Proof.
  Induction p.
  Intros q n bound; Left; Exists n; Auto.
  Intros k IH q [|n] bound.
  Right; Auto with arith.
  Case (IH q n (le_S_n ? ? bound)).
  Intros (i,(inside,E)); Left; Exists i; Rewrite E; Auto.
  Right; Auto with arith.
Qed.

Lemma alist_conc_sorted :
  (l,l':(alist A))
  (alist_sorted_2 l)->(alist_sorted_2 l')
  ->((n,n':nat)
     (le (S n) (length l))->(le (S n') (length l'))
     ->(ad_less (alist_nth_ad n l) (alist_nth_ad n' l'))=true)
  ->(alist_sorted_2 (aapp A l l')).
Proof.
  Intros l l' sorted sorted' across m n less; Rewrite aapp_length; Intro bound.
  Case (interval_split ? ? ? bound).
  Intros (j,(inside,En)); Generalize less; Rewrite En; Rewrite (alist_nth_ad_aapp_2 l l' j inside).
  Case (interval_split ? ? ? (lt_trans ? ? ? less bound)).
  Intros (i,(within,Em)); Rewrite Em; Rewrite (alist_nth_ad_aapp_2 l l' i within); Intro before.
  Exact (sorted' i j (simpl_lt_plus_l ? ? ? before) inside).
  Intros within _; Rewrite (alist_nth_ad_aapp_1 l l' m within); Exact (across m j within inside).
  Intro inside; Rewrite (alist_nth_ad_aapp_1 l l' n inside).
  Rewrite (alist_nth_ad_aapp_1 l l' m (lt_trans ? ? ? less inside)); Exact (sorted m n less inside).
Qed.

(* The list of a map is sorted *)

Lemma alist_nth_ad_semantics :
  (l:(alist A))(n:nat)
  (le (S n) (length l))->{y:A | (alist_semantics A l (alist_nth_ad n l))=(SOME A y)}.
Proof.
  Induction l.
  Intros n bound; ElimType False; Exact (le_Sn_O ? bound).
  Intros (a,y) t IH [|n] bound; Simpl.
  Rewrite ad_eq_correct; Exists y; Reflexivity.
  Case (ad_eq a (alist_nth_ad n t)); [Exists y; Reflexivity | Exact (IH n (le_S_n ? ? bound))].
Qed.

Lemma alist_of_Map_nth_ad :
  (m:(Map A))(pf:ad->ad)(l:(alist A))
  l=(MapFold1 A (alist A) (anil A) (aapp A) [a0:ad][y:A](acons A (a0,y) (anil A)) pf m)
  ->(n:nat)(le (S n) (length l))->{a':ad | (alist_nth_ad n l)=(pf a')}.
Proof.
  Intros m pf l E n bound; Case (alist_nth_ad_semantics l n bound); Intros y found.
  Apply (alist_of_Map_semantics_1_1 A m pf (alist_nth_ad n l) y); Rewrite <- E; Exact found.
Qed.

Definition ad_monotonic := [pf:ad->ad](a,a':ad)(ad_less a a')=true->(ad_less (pf a) (pf a'))=true.

Lemma ad_double_monotonic : (ad_monotonic ad_double).
Proof.
  Intros a b; Rewrite ad_less_def_1; Trivial.
Qed.

Lemma ad_double_plus_un_monotonic : (ad_monotonic ad_double_plus_un).
Proof.
  Intros a b; Rewrite ad_less_def_2; Trivial.
Qed.

Lemma ad_comp_monotonic :
  (pf,pf':ad->ad)(ad_monotonic pf)->(ad_monotonic pf')->(ad_monotonic [a0:ad](pf (pf' a0))).
Proof.
  Unfold ad_monotonic; Auto.
Qed.

Lemma ad_comp_double_monotonic :
  (pf:ad->ad)(ad_monotonic pf)->(ad_monotonic [a0:ad](pf (ad_double a0))).
Proof.
  Intros pf monotonic; Exact (ad_comp_monotonic ? ? monotonic ad_double_monotonic).
Qed.

Lemma ad_comp_double_plus_un_monotonic :
  (pf:ad->ad)(ad_monotonic pf)->(ad_monotonic [a0:ad](pf (ad_double_plus_un a0))).
Proof.
  Intros pf monotonic; Exact (ad_comp_monotonic ? ? monotonic ad_double_plus_un_monotonic).
Qed.

Lemma alist_of_Map_sorts_1 :
  (m:(Map A))(pf:ad->ad)
  (ad_monotonic pf)
  ->(alist_sorted_2
      (MapFold1 A (alist A) (anil A) (aapp A) [a:ad][y:A](acons A (a,y) (anil A)) pf m)).
Proof.
  Induction m; Try (Intros; Apply alist_sorted_1_imp_2; Apply alist_sorted_imp_1; Reflexivity).
  Intros l IHl r IHr pf monotonic; Simpl; Apply alist_conc_sorted.
  Exact (IHl ? (ad_comp_double_monotonic pf monotonic)).
  Exact (IHr ? (ad_comp_double_plus_un_monotonic pf monotonic)).
  Intros i j even odd.
  Case (alist_of_Map_nth_ad l [a:ad](pf (ad_double a)) ? (refl_equal ? ?) i even); Intros a Ea.
  Case (alist_of_Map_nth_ad r [a:ad](pf (ad_double_plus_un a)) ? (refl_equal ? ?) j odd);
    Intros b Eb.
  Rewrite Ea; Rewrite Eb; Apply monotonic; Apply ad_less_def_3.
Qed.

Lemma alist_of_Map_sorts : (m:(Map A))(alist_sorted (alist_of_Map A m))=true.
Proof.
  Intro m; Apply alist_sorted_2_imp; Apply (alist_of_Map_sorts_1 m [a:ad]a); Red; Trivial.
Qed.

Lemma alist_of_Map_sorts1 : (m:(Map A))(alist_sorted_1 (alist_of_Map A m)).
Proof.
  Intro m; Apply alist_sorted_imp_1; Apply alist_of_Map_sorts.
Qed.

Lemma alist_of_Map_sorts2 : (m:(Map A))(alist_sorted_2 (alist_of_Map A m)).
Proof.
  Intro m; Apply alist_sorted_1_imp_2; Apply alist_of_Map_sorts1.
Qed.

(* Sorted lists with the same lookups are equal *)

Lemma ad_less_total : (a,a':ad){(ad_less a a')=true}+{(ad_less a' a)=true}+{a=a'}.
Proof.
  Intro a; Pattern a; Apply ad_rec_double;
    [ Intro b; Branch '(ad_less ad_z b) E; Auto; Rewrite (ad_z_less_2 b E); Auto | Idtac | Idtac ];
    Intros x IH b; Halve b y; CompareHalves; Auto; Case (IH y); Auto; Intro E; Rewrite E; Auto.
Qed.

Remark below_all :
  (a:ad)(l:(alist A))
  ((n:nat)(le (S n) (length l))->(ad_less a (alist_nth_ad n l))=true)
  ->(alist_semantics A l a)=(NONE A).
Proof.
  Induction l; Trivial.
  Intros (b,y) t IH below; Simpl; Branch '(ad_eq b a) same.
  Generalize (below O (lt_O_Sn ?)); Simpl; Rewrite (ad_eq_complete ? ? same);
    Rewrite ad_less_not_refl; Intro; Discriminate.
  Apply IH; Intros n bound; Exact (below (S n) (le_n_S ? ? bound)).
Qed.

Lemma alist_too_low :
  (l:(alist A))(a,a':ad)(y:A)
  (ad_less a a')=true->(alist_sorted_2 (cons (a',y) l))
  ->(alist_semantics A (cons (a',y) l) a)=(NONE A).
Proof.
  Intros l a b y less sorted; Apply below_all; Intros [|n] bound; [Exact less | Simpl].
  Exact (ad_less_trans ? ? ? less (sorted_head ? ? ? sorted n (le_S_n ? ? bound))).
Qed.

Lemma alist_semantics_nth_ad :
  (l:(alist A))(a:ad)(y:A)
  (alist_semantics A l a)=(SOME A y)->{n:nat | (le (S n) (length l)) /\ (alist_nth_ad n l)=a}.
Proof.
  Induction l.
  Intros; Discriminate.
  Intros (b,z) t IH a y; Simpl; Branch '(ad_eq b a) same; Intro found.
  Exists O; Split; [Apply le_n_S; Apply le_O_n | Exact (ad_eq_complete ? ? same)].
  Case (IH a y found); Intros n (bound,E); Exists (S n); Auto with arith.
Qed.

Lemma alist_semantics_tail :
  (l:(alist A))(a:ad)(y:A)
  (alist_sorted_2 (cons (a,y) l))
  ->(eqm A (alist_semantics A l) [a0:ad]if (ad_eq a a0) then (NONE A) else
      (alist_semantics A (cons (a,y) l) a0)).
Proof.
  Intros l a y sorted b; Simpl; Branch '(ad_eq a b) same; Trivial.
  Rewrite <- (ad_eq_complete ? ? same); Exact (below_all a l (sorted_head ? ? ? sorted)).
Qed.

Lemma alist_semantics_same_tail :
  (l,l':(alist A))(a:ad)(y:A)
  (alist_sorted_2 (cons (a,y) l))->(alist_sorted_2 (cons (a,y) l'))
  ->(eqm A (alist_semantics A (cons (a,y) l)) (alist_semantics A (cons (a,y) l')))
  ->(eqm A (alist_semantics A l) (alist_semantics A l')).
Proof.
  Intros l l' a y sorted sorted' same b.
  Rewrite (alist_semantics_tail l a y sorted b); Rewrite (alist_semantics_tail l' a y sorted' b).
  Rewrite (same b); Reflexivity.
Qed.

Lemma alist_sorted_tail :
  (l:(alist A))(a:ad)(y:A)(alist_sorted_2 (cons (a,y) l))->(alist_sorted_2 l).
Proof.
  Exact sorted_rest.
Qed.

Lemma alist_canonical :
  (l,l':(alist A))
  (eqm A (alist_semantics A l) (alist_semantics A l'))->(alist_sorted_2 l)->(alist_sorted_2 l')
  ->l=l'.
Proof.
  Induction l.
  Intros [|(b,z) u] same; Trivial.
  Generalize (same b); Simpl; Rewrite ad_eq_correct; Intro; Discriminate.
  Intros (a,y) t IH [|(b,z) u] same sorted sorted'.
  Generalize (same a); Simpl; Rewrite ad_eq_correct; Intro; Discriminate.
  Case (ad_less_total a b); [Intros [less|less] | Intro E].
  Generalize (same a); Rewrite (alist_too_low u a b z less sorted'); Simpl; Rewrite ad_eq_correct;
    Intro; Discriminate.
  Generalize (same b); Rewrite (alist_too_low t b a y less sorted); Simpl; Rewrite ad_eq_correct;
    Intro; Discriminate.
  Cut y=z.
  Intro F; Generalize same sorted'; Rewrite <- E; Rewrite <- F; Intros lookups other.
  Rewrite (IH u (alist_semantics_same_tail t u a y sorted other lookups)); Trivial.
  Exact (sorted_rest ? ? ? sorted).
  Exact (sorted_rest ? ? ? other).
  Generalize (same b); Simpl; Rewrite E; Rewrite ad_eq_correct; Intro F; Injection F; Trivial.
Qed.

End LSort.
