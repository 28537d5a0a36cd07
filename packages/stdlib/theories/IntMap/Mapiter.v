(* Iterating over a map: searching it, folding it, and turning it into an association list and
   back. A function that walks the trie carries [pf], which gives the full address of an entry
   from its address in the current subtree. *)

Require Bool.
Require Sumbool.
Require ZArith.
Require Addr.
Require Adist.
Require Addec.
Require Map.
Require Mapaxioms.
Require Fset.
Require PolyList.

Section MapIter.

Variable A : Set.

(* Splits on the value of the boolean [b], and records it as hypothesis [H]. *)
Tactic Definition Branch b H := Case (sumbool_of_bool b); Intro H; Rewrite H.

(* Searching for the first entry that satisfies [f] *)

Section MapSweepDef.

Variable f : ad->A->bool.

Definition MapSweep2 := [a0:ad; y:A]if (f a0 y) then (SOME ? (a0,y)) else (NONE ?).

Fixpoint MapSweep1 [pf:ad->ad; m:(Map A)] : (option (ad*A)) :=
  Cases m of
    M0 => (NONE ?)
  | (M1 a y) => (MapSweep2 (pf a) y)
  | (M2 m m') =>
      Cases (MapSweep1 ([a:ad](pf (ad_double a))) m) of
        (SOME r) => (SOME ? r)
      | NONE => (MapSweep1 ([a:ad](pf (ad_double_plus_un a))) m')
      end
  end.

Definition MapSweep := [m:(Map A)](MapSweep1 ([a:ad]a) m).

Remark sweep_finds :
  (m:(Map A))(pf:ad->ad)(e:ad*A)
  (MapSweep1 pf m)=(SOME ? e)
  ->{a:ad | (Fst e)=(pf a) /\ (MapGet A m a)=(SOME A (Snd e)) /\ (f (Fst e) (Snd e))=true}.
Proof.
  Induction m.
  Intros; Discriminate.
  Intros a y pf e; Simpl; Unfold MapSweep2; Branch '(f (pf a) y) good; Intro found;
    [Injection found | Discriminate found].
  Intro E; Rewrite <- E; Exists a; Rewrite ad_eq_correct; Auto.
  Intros l IHl r IHr pf e; Generalize (IHl [a:ad](pf (ad_double a)) e); Unfold MapSweep1;
    Fold MapSweep1.
  Case (MapSweep1 [a:ad](pf (ad_double a)) l).
  Intros _ found; Case (IHr ? ? found); Intros a entry; Exists (ad_double_plus_un a).
  Rewrite <- (Map2_semantics_2 A l r a); Exact entry.
  Intros e' inside found; Case (inside found); Intros a entry; Exists (ad_double a).
  Rewrite <- (Map2_semantics_1 A l r a); Exact entry.
Qed.

Lemma MapSweep_semantics_1_1 :
  (m:(Map A))(pf:ad->ad)(a:ad)(y:A)(MapSweep1 pf m)=(SOME ? (a,y))->(f a y)=true.
Proof.
  Intros m pf a y found; Case (sweep_finds ? ? ? found); Intros b (_,(_,good)); Exact good.
Qed.

Lemma MapSweep_semantics_1 : (m:(Map A))(a:ad)(y:A)(MapSweep m)=(SOME ? (a,y))->(f a y)=true.
Proof.
  Intro m; Exact (MapSweep_semantics_1_1 m [a:ad]a).
Qed.

Lemma MapSweep_semantics_2_1 :
  (m:(Map A))(pf:ad->ad)(a:ad)(y:A)(MapSweep1 pf m)=(SOME ? (a,y))->{a':ad | a=(pf a')}.
Proof.
  Intros m pf a y found; Case (sweep_finds ? ? ? found); Intros b (E,_); Exists b; Exact E.
Qed.

Lemma MapSweep_semantics_2_2 :
  (m:(Map A))(pf,fp:ad->ad)
  ((a0:ad)(fp (pf a0))=a0)->(a:ad)(y:A)(MapSweep1 pf m)=(SOME ? (a,y))
  ->(MapGet A m (fp a))=(SOME ? y).
Proof.
  Intros m pf fp inverse a y found; Case (sweep_finds ? ? ? found); Simpl; Intros b (E,(entry,_)).
  Rewrite E; Rewrite inverse; Exact entry.
Qed.

Lemma MapSweep_semantics_2 :
  (m:(Map A))(a:ad)(y:A)(MapSweep m)=(SOME ? (a,y))->(MapGet A m a)=(SOME ? y).
Proof.
  Intro m; Exact (MapSweep_semantics_2_2 m [a:ad]a [a:ad]a (refl_equal ad)).
Qed.

Lemma MapSweep_semantics_3_1 :
  (m:(Map A))(pf:ad->ad)
  (MapSweep1 pf m)=(NONE ?)->(a:ad)(y:A)(MapGet A m a)=(SOME ? y)->(f (pf a) y)=false.
Proof.
  Induction m; Simpl.
  Intros; Discriminate.
  Intros b z pf none a y; Branch '(ad_eq b a) same; Intro entry;
    [Injection entry | Discriminate entry].
  Intro E; Rewrite <- E; Rewrite <- (ad_eq_complete ? ? same); Generalize none; Unfold MapSweep2.
  Case (f (pf b) z); Intro; Reflexivity Orelse Discriminate.
  Intros l IHl r IHr pf; Generalize (IHl [a:ad](pf (ad_double a))).
  Case (MapSweep1 [a:ad](pf (ad_double a)) l); [Intros even none | Intros; Discriminate].
  Intros [|[p|p|]].
  Exact (even (refl_equal ? ?) ad_z).
  Exact (IHr ? none (ad_x p)).
  Exact (even (refl_equal ? ?) (ad_x p)).
  Exact (IHr ? none ad_z).
Qed.

Lemma MapSweep_semantics_3 :
  (m:(Map A))(MapSweep m)=(NONE ?)->(a:ad)(y:A)(MapGet A m a)=(SOME ? y)->(f a y)=false.
Proof.
  Intro m; Exact (MapSweep_semantics_3_1 m [a:ad]a).
Qed.

Lemma MapSweep_semantics_4_1 :
  (m:(Map A))(pf:ad->ad)(a:ad)(y:A)
  (MapGet A m a)=(SOME A y)->(f (pf a) y)=true
  ->{a':ad & {y':A | (MapSweep1 pf m)=(SOME ? (a',y'))}}.
Proof.
  Intros m pf a y entry good; Generalize (MapSweep_semantics_3_1 m pf); Case (MapSweep1 pf m).
  Intro none; ElimType False; Exact (eq_true_false_abs ? good (none (refl_equal ? ?) a y entry)).
  Intros (b,z) _; Exists b; Exists z; Reflexivity.
Qed.

Lemma MapSweep_semantics_4 :
  (m:(Map A))(a:ad)(y:A)
  (MapGet A m a)=(SOME A y)->(f a y)=true->{a':ad & {y':A | (MapSweep m)=(SOME ? (a',y'))}}.
Proof.
  Intro m; Exact (MapSweep_semantics_4_1 m [a:ad]a).
Qed.

End MapSweepDef.

Variable B : Set.

(* The union of the maps that [f] gives for each entry *)

Fixpoint MapCollect1 [f:ad->A->(Map B); pf:ad->ad; m:(Map A)] : (Map B) :=
  Cases m of
    M0 => (M0 B)
  | (M1 a y) => (f (pf a) y)
  | (M2 m1 m2) =>
      (MapMerge B (MapCollect1 f [a0:ad](pf (ad_double a0)) m1)
        (MapCollect1 f [a0:ad](pf (ad_double_plus_un a0)) m2))
  end.

Definition MapCollect := [f:ad->A->(Map B); m:(Map A)](MapCollect1 f [a:ad]a m).

(* Combining the entries with an operation *)

Section MapFoldDef.

Variable M : Set.
Variable neutral : M.
Variable op : M->M->M.

Fixpoint MapFold1 [f:ad->A->M; pf:ad->ad; m:(Map A)] : M :=
  Cases m of
    M0 => neutral
  | (M1 a y) => (f (pf a) y)
  | (M2 m1 m2) =>
      (op (MapFold1 f [a0:ad](pf (ad_double a0)) m1)
        (MapFold1 f [a0:ad](pf (ad_double_plus_un a0)) m2))
  end.

Definition MapFold := [f:ad->A->M; m:(Map A)](MapFold1 f [a:ad]a m).

Lemma MapFold_empty : (f:ad->A->M)(MapFold f (M0 A))=neutral.
Proof.
  Reflexivity.
Qed.

Lemma MapFold_M1 : (f:ad->A->M)(a:ad)(y:A)(MapFold f (M1 A a y))=(f a y).
Proof.
  Reflexivity.
Qed.

Variable State : Set.
Variable f : State->ad->A->State*M.

(* The same, with a state handed from each entry to the next. *)
Fixpoint MapFold1_state [state:State; pf:ad->ad; m:(Map A)] : State*M :=
  Cases m of
    M0 => (state,neutral)
  | (M1 a y) => (f state (pf a) y)
  | (M2 m1 m2) =>
      Cases (MapFold1_state state [a0:ad](pf (ad_double a0)) m1) of
        (state1,x1) =>
          Cases (MapFold1_state state1 [a0:ad](pf (ad_double_plus_un a0)) m2) of
            (state2,x2) => (state2,(op x1 x2))
          end
      end
  end.

Definition MapFold_state := [state:State](MapFold1_state state [a:ad]a).

Lemma pair_sp : (B,C:Set)(x:B*C)x=(Fst x,Snd x).
Proof.
  Intros X Y (x,y); Reflexivity.
Qed.

Lemma MapFold_state_stateless_1 :
  (m:(Map A))(g:ad->A->M)(pf:ad->ad)
  ((state:State)(a:ad)(y:A)(Snd (f state a y))=(g a y))
  ->(state:State)(Snd (MapFold1_state state pf m))=(MapFold1 g pf m).
Proof.
  Intros m g pf stateless; Generalize pf; Elim m; Simpl; Trivial.
  Intros l IHl r IHr path s; Rewrite <- (IHl [a:ad](path (ad_double a)) s).
  Case (MapFold1_state s [a:ad](path (ad_double a)) l); Intros s' x.
  Rewrite <- (IHr [a:ad](path (ad_double_plus_un a)) s').
  Case (MapFold1_state s' [a:ad](path (ad_double_plus_un a)) r); Reflexivity.
Qed.

Lemma MapFold_state_stateless :
  (g:ad->A->M)
  ((state:State)(a:ad)(y:A)(Snd (f state a y))=(g a y))
  ->(state:State)(m:(Map A))(Snd (MapFold_state state m))=(MapFold g m).
Proof.
  Intros g stateless s m; Exact (MapFold_state_stateless_1 m g [a:ad]a stateless s).
Qed.

End MapFoldDef.

Lemma MapCollect_as_Fold :
  (f:ad->A->(Map B))(m:(Map A))(MapCollect f m)=(MapFold (Map B) (M0 B) (MapMerge B) f m).
Proof.
  Reflexivity.
Qed.

(* Association lists, where the first entry for an address counts *)

Definition alist := (list (ad*A)).

Definition anil := (nil (ad*A)).

Definition acons := (!cons (ad*A)).

Definition aapp := (!app (ad*A)).

Definition alist_of_Map := (MapFold alist anil aapp [a:ad; y:A](acons (pair ? ? a y) anil)).

Fixpoint alist_semantics [l:alist] : ad->(option A) :=
  Cases l of
    nil => [_:ad](NONE A)
  | (cons (a,y) l') => [a0:ad]if (ad_eq a a0) then (SOME A y) else (alist_semantics l' a0)
  end.

Lemma alist_semantics_app :
  (l,l':alist)(a:ad)
  (alist_semantics (aapp l l') a)
  =(Cases (alist_semantics l a) of NONE => (alist_semantics l' a) | (SOME y) => (SOME A y) end).
Proof.
  Unfold aapp; Induction l; Simpl; Trivial.
  Intros (b,y) t IH l' a; Case (ad_eq b a); Trivial.
Qed.

Remark listed :
  (m:(Map A))(pf:ad->ad)(a:ad)(y:A)
  (alist_semantics (MapFold1 alist anil aapp [b:ad; z:A](acons (b,z) anil) pf m) a)=(SOME A y)
  ->{b:ad | a=(pf b) /\ (MapGet A m b)=(SOME A y)}.
Proof.
  Induction m.
  Intros; Discriminate.
  Intros b z pf a y; Simpl; Branch '(ad_eq (pf b) a) same; Intro found;
    [Exists b | Discriminate found].
  Rewrite ad_eq_correct; Rewrite (ad_eq_complete ? ? same); Auto.
  Intros l IHl r IHr pf a y; Generalize (IHl [b:ad](pf (ad_double b)) a y).
  Unfold MapFold1; Rewrite alist_semantics_app.
  Match Context With [ |- (?1=? -> ?) -> ? ] -> Case ?1.
  Intros _ found; Case (IHr ? ? ? found); Intros b entry; Exists (ad_double_plus_un b).
  Rewrite <- (Map2_semantics_2 A l r b); Exact entry.
  Intros z inside found; Case (inside found); Intros b entry; Exists (ad_double b).
  Rewrite <- (Map2_semantics_1 A l r b); Exact entry.
Qed.

Remark unlisted :
  (m:(Map A))(pf:ad->ad)(a:ad)
  (alist_semantics (MapFold1 alist anil aapp [b:ad; z:A](acons (b,z) anil) pf m) (pf a))=(NONE A)
  ->(MapGet A m a)=(NONE A).
Proof.
  Induction m; Simpl; Trivial.
  Intros b z pf a; Branch '(ad_eq b a) same; Trivial.
  Rewrite (ad_eq_complete ? ? same); Rewrite ad_eq_correct; Trivial.
  Intros l IHl r IHr pf a; Rewrite alist_semantics_app.
  Match Context With [ |- [(alist_semantics ?1 ?)] ] ->
    Case (option_sum A (alist_semantics ?1 (pf a))).
  Intros (y,E); Rewrite E; Intro; Discriminate.
  Intro E; Rewrite E; Generalize a E; Intros [|[p|p|]] even odd.
  Exact (IHl [b:ad](pf (ad_double b)) ad_z even).
  Exact (IHr [b:ad](pf (ad_double_plus_un b)) (ad_x p) odd).
  Exact (IHl [b:ad](pf (ad_double b)) (ad_x p) even).
  Exact (IHr [b:ad](pf (ad_double_plus_un b)) ad_z odd).
Qed.

Lemma alist_of_Map_semantics_1_1 :
  (m:(Map A))(pf:ad->ad)(a:ad)(y:A)
  (alist_semantics (MapFold1 alist anil aapp [a0:ad][y:A](acons (a0,y) anil) pf m) a)=(SOME A y)
  ->{a':ad | a=(pf a')}.
Proof.
  Intros m pf a y found; Case (listed ? ? ? ? found); Intros b (E,_); Exists b; Exact E.
Qed.

Definition ad_inj := [pf:ad->ad](a0,a1:ad)(pf a0)=(pf a1)->a0=a1.

Lemma ad_comp_double_inj : (pf:ad->ad)(ad_inj pf)->(ad_inj [a0:ad](pf (ad_double a0))).
Proof.
  Intros pf injective a b E; Exact (ad_double_inj a b (injective ? ? E)).
Qed.

Lemma ad_comp_double_plus_un_inj :
  (pf:ad->ad)(ad_inj pf)->(ad_inj [a0:ad](pf (ad_double_plus_un a0))).
Proof.
  Intros pf injective a b E; Exact (ad_double_plus_un_inj a b (injective ? ? E)).
Qed.

Lemma alist_of_Map_semantics_1 :
  (m:(Map A))(pf:ad->ad)
  (ad_inj pf)
  ->(a:ad)
    (MapGet A m a)
    =(alist_semantics (MapFold1 alist anil aapp [a0:ad; y:A](acons (pair ? ? a0 y) anil) pf m)
       (pf a)).
Proof.
  Intros m pf injective a; Generalize (unlisted m pf a) (listed m pf (pf a)).
  Match Context With [ |- (?1=? -> ?) -> ? ] -> Case ?1; Auto.
  Intros y _ found; Case (found y); Trivial.
  Intros b (E,entry); Rewrite (injective ? ? E); Exact entry.
Qed.

Lemma alist_of_Map_semantics : (m:(Map A))(eqm A (MapGet A m) (alist_semantics (alist_of_Map m))).
Proof.
  Intro m; Exact (alist_of_Map_semantics_1 m [a:ad]a [a,b:ad; E:a=b]E).
Qed.

Fixpoint Map_of_alist [l:alist] : (Map A) :=
  Cases l of nil => (M0 A) | (cons (a,y) l') => (MapPut A (Map_of_alist l') a y) end.

Lemma Map_of_alist_semantics : (l:alist)(eqm A (alist_semantics l) (MapGet A (Map_of_alist l))).
Proof.
  Unfold eqm; Induction l; Simpl; Trivial.
  Intros (b,y) t IH a; Rewrite MapPut_semantics; Rewrite IH; Reflexivity.
Qed.

Lemma Map_of_alist_of_Map : (m:(Map A))(eqmap A (Map_of_alist (alist_of_Map m)) m).
Proof.
  Intros m a; Rewrite <- Map_of_alist_semantics; Symmetry; Exact (alist_of_Map_semantics m a).
Qed.

Lemma alist_of_Map_of_alist :
  (l:alist)(eqm A (alist_semantics (alist_of_Map (Map_of_alist l))) (alist_semantics l)).
Proof.
  Intros l a; Rewrite <- alist_of_Map_semantics; Symmetry; Exact (Map_of_alist_semantics l a).
Qed.

(* Over a monoid, folding a map is folding its list *)

Lemma fold_right_aapp :
  (M:Set)(neutral:M)(op:M->M->M)
  ((a,b,c:M)(op (op a b) c)=(op a (op b c)))->((a:M)(op neutral a)=a)
  ->(f:ad->A->M)(l,l':alist)
    (fold_right [r:ad*A][m:M]let (a,y) = r in (op (f a y) m) neutral (aapp l l'))
    =(op (fold_right [r:ad*A][m:M]let (a,y) = r in (op (f a y) m) neutral l)
       (fold_right [r:ad*A][m:M]let (a,y) = r in (op (f a y) m) neutral l')).
Proof.
  Intros M neutral op assoc left_unit f l l'; Unfold aapp; Elim l; Simpl; Auto.
  Intros (a,y) t IH; Rewrite assoc; Rewrite IH; Reflexivity.
Qed.

Lemma MapFold_as_fold_1 :
  (M:Set)(neutral:M)(op:M->M->M)
  ((a,b,c:M)(op (op a b) c)=(op a (op b c)))->((a:M)(op neutral a)=a)->((a:M)(op a neutral)=a)
  ->(f:ad->A->M)(m:(Map A))(pf:ad->ad)
    (MapFold1 M neutral op f pf m)
    =(fold_right [r:(ad*A)][m:M]let (a,y)
      =r in (op (f a y) m) neutral
        (MapFold1 alist anil aapp [a:ad; y:A](acons (pair ? ? a y) anil) pf m)).
Proof.
  Intros M neutral op assoc left_unit right_unit f; Induction m; Simpl; Auto.
  Intros l IHl r IHr pf; Rewrite (fold_right_aapp M neutral op assoc left_unit f).
  Rewrite IHl; Rewrite IHr; Reflexivity.
Qed.

Lemma MapFold_as_fold :
  (M:Set)(neutral:M)(op:M->M->M)
  ((a,b,c:M)(op (op a b) c)=(op a (op b c)))->((a:M)(op neutral a)=a)->((a:M)(op a neutral)=a)
  ->(f:ad->A->M)(m:(Map A))
    (MapFold M neutral op f m)
    =(fold_right [r:(ad*A)][m:M]let (a,y) = r in (op (f a y) m) neutral (alist_of_Map m)).
Proof.
  Intros M neutral op assoc left_unit right_unit f m.
  Exact (MapFold_as_fold_1 M neutral op assoc left_unit right_unit f m [a:ad]a).
Qed.

(* Union is concatenation *)

Lemma alist_MapMerge_semantics :
  (m,m':(Map A))
  (eqm A (alist_semantics (aapp (alist_of_Map m') (alist_of_Map m)))
    (alist_semantics (alist_of_Map (MapMerge A m m')))).
Proof.
  Intros m m' a; Rewrite alist_semantics_app; Do 3 Rewrite <- alist_of_Map_semantics.
  Rewrite MapMerge_semantics; Reflexivity.
Qed.

Lemma alist_MapMerge_semantics_disjoint :
  (m,m':(Map A))
  (eqmap A (MapDomRestrTo A A m m') (M0 A))
  ->(eqm A (alist_semantics (aapp (alist_of_Map m) (alist_of_Map m')))
      (alist_semantics (alist_of_Map (MapMerge A m m')))).
Proof.
  Intros m m' disjoint a; Rewrite alist_semantics_app; Do 3 Rewrite <- alist_of_Map_semantics.
  Generalize (disjoint a); Rewrite MapMerge_semantics; Rewrite MapDomRestrTo_semantics.
  Case (MapGet A m a); Case (MapGet A m' a); Intros; Reflexivity Orelse Discriminate.
Qed.

Lemma alist_semantics_disjoint_comm :
  (l,l':alist)
  (eqmap A (MapDomRestrTo A A (Map_of_alist l) (Map_of_alist l')) (M0 A))
  ->(eqm A (alist_semantics (aapp l l')) (alist_semantics (aapp l' l))).
Proof.
  Intros l l' disjoint a; Do 2 Rewrite alist_semantics_app.
  Generalize (disjoint a); Rewrite MapDomRestrTo_semantics; Do 2 Rewrite <- Map_of_alist_semantics.
  Case (alist_semantics l a); Case (alist_semantics l' a); Intros; Reflexivity Orelse Discriminate.
Qed.

End MapIter.
