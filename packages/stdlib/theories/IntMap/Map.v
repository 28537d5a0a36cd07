(* Finite maps from addresses to values, as binary tries. Each operation comes with a lemma,
   named [..._semantics], that says what [MapGet] finds in its result. *)

Require Bool.
Require Sumbool.
Require ZArith.
Require Addr.
Require Adist.
Require Addec.

Section MapDefs.

Variable A : Set.

(* [M0] is empty and [M1] has one entry. [M2] holds the even addresses on its left and the odd
   ones on its right, both halved. *)
Inductive Map : Set :=
  M0 : Map
| M1 : ad->A->Map
| M2 : Map->Map->Map.

Inductive option : Set :=
  NONE : option
| SOME : A->option.

Lemma option_sum : (o:option){y:A | o=(SOME y)}+{o=NONE}.
Proof.
  Intros [|y]; [Right | Left; Exists y]; Reflexivity.
Qed.

(* Looking up an address *)

Fixpoint MapGet [m:Map] : ad->option :=
  Cases m of
    M0 => [a:ad]NONE
  | (M1 x y) => [a:ad]if (ad_eq x a) then (SOME y) else NONE
  | (M2 m1 m2) => [a:ad]
      Cases a of
        ad_z => (MapGet m1 ad_z)
      | (ad_x xH) => (MapGet m2 ad_z)
      | (ad_x (xO p)) => (MapGet m1 (ad_x p))
      | (ad_x (xI p)) => (MapGet m2 (ad_x p))
      end
  end.

Definition newMap := M0.

Definition MapSingleton := M1.

Definition eqm := [g,g':ad->option](a:ad)(g a)=(g' a).

(* Splits on the value of the boolean [b], and records it as hypothesis [H]. *)
Tactic Definition Branch b H := Case (sumbool_of_bool b); Intro H; Rewrite H.

(* Splits on the result of every lookup in the goal. *)
Tactic Definition Lookups :=
  Repeat (Match Context With [ |- [(MapGet ?1 ?2)] ] -> Case (MapGet ?1 ?2); Intros);
  Reflexivity.

Lemma newMap_semantics : (eqm (MapGet newMap) [a:ad]NONE).
Proof.
  Intro a; Reflexivity.
Qed.

Lemma MapSingleton_semantics :
  (a:ad)(y:A)(eqm (MapGet (MapSingleton a y)) [a':ad]if (ad_eq a a') then (SOME y) else NONE).
Proof.
  Intros a y a'; Reflexivity.
Qed.

Lemma M1_semantics_1 : (a:ad)(y:A)(MapGet (M1 a y) a)=(SOME y).
Proof.
  Intros a y; Simpl; Rewrite ad_eq_correct; Reflexivity.
Qed.

Lemma M1_semantics_2 : (a,a':ad)(y:A)(ad_eq a a')=false->(MapGet (M1 a y) a')=NONE.
Proof.
  Intros a a' y differ; Simpl; Rewrite differ; Reflexivity.
Qed.

Lemma Map2_semantics_1 : (m,m':Map)(eqm (MapGet m) [a:ad](MapGet (M2 m m') (ad_double a))).
Proof.
  Unfold eqm; Intros m m' [|p]; Reflexivity.
Qed.

Lemma Map2_semantics_1_eq :
  (m,m':Map)(f:ad->option)(eqm (MapGet (M2 m m')) f)->(eqm (MapGet m) [a:ad](f (ad_double a))).
Proof.
  Intros m m' f same a; Rewrite <- (same (ad_double a)); Exact (Map2_semantics_1 m m' a).
Qed.

Lemma Map2_semantics_2 : (m,m':Map)(eqm (MapGet m') [a:ad](MapGet (M2 m m') (ad_double_plus_un a))).
Proof.
  Unfold eqm; Intros m m' [|p]; Reflexivity.
Qed.

Lemma Map2_semantics_2_eq :
  (m,m':Map)(f:ad->option)
  (eqm (MapGet (M2 m m')) f)->(eqm (MapGet m') [a:ad](f (ad_double_plus_un a))).
Proof.
  Intros m m' f same a; Rewrite <- (same (ad_double_plus_un a)); Exact (Map2_semantics_2 m m' a).
Qed.

Lemma MapGet_M2_bit_0_0 :
  (a:ad)(ad_bit_0 a)=false->(m,m':Map)(MapGet (M2 m m') a)=(MapGet m (ad_div_2 a)).
Proof.
  Intros [|[p|p|]] bit; Reflexivity Orelse Discriminate bit.
Qed.

Lemma MapGet_M2_bit_0_1 :
  (a:ad)(ad_bit_0 a)=true->(m,m':Map)(MapGet (M2 m m') a)=(MapGet m' (ad_div_2 a)).
Proof.
  Intros [|[p|p|]] bit; Reflexivity Orelse Discriminate bit.
Qed.

Lemma MapGet_M2_bit_0_if :
  (m,m':Map)(a:ad)
  (MapGet (M2 m m') a)=(if (ad_bit_0 a) then (MapGet m' (ad_div_2 a)) else (MapGet m (ad_div_2 a))).
Proof.
  Intros m m' [|[p|p|]]; Reflexivity.
Qed.

Lemma MapGet_M2_bit_0 :
  (m,m',m'':Map)(a:ad)
  (if (ad_bit_0 a) then (MapGet (M2 m' m) a) else (MapGet (M2 m m'') a))=(MapGet m (ad_div_2 a)).
Proof.
  Intros m m' m'' [|[p|p|]]; Reflexivity.
Qed.

Lemma Map2_semantics_3 :
  (m,m':Map)
  (eqm (MapGet (M2 m m'))
    [a:ad]
    Cases (ad_bit_0 a) of false => (MapGet m (ad_div_2 a)) | true => (MapGet m' (ad_div_2 a)) end).
Proof.
  Exact MapGet_M2_bit_0_if.
Qed.

Lemma Map2_semantics_3_eq :
  (m,m':Map)(f,f':ad->option)
  (eqm (MapGet m) f)->(eqm (MapGet m') f')
  ->(eqm (MapGet (M2 m m'))
      [a:ad]Cases (ad_bit_0 a) of false => (f (ad_div_2 a)) | true => (f' (ad_div_2 a)) end).
Proof.
  Intros m m' f f' even odd a; Rewrite <- (even (ad_div_2 a)); Rewrite <- (odd (ad_div_2 a)).
  Exact (MapGet_M2_bit_0_if m m' a).
Qed.

(* Adding an entry *)

(* The map with two entries, where [p] is the exclusive or of their addresses. *)
Fixpoint MapPut1 [a:ad; y:A; a':ad; y':A; p:positive] : Map :=
  Cases p of
    (xO p') =>
      let m = (MapPut1 (ad_div_2 a) y (ad_div_2 a') y' p') in
      Cases (ad_bit_0 a) of false => (M2 m M0) | true => (M2 M0 m) end
  | _ =>
      Cases (ad_bit_0 a) of
        false => (M2 (M1 (ad_div_2 a) y) (M1 (ad_div_2 a') y'))
      | true => (M2 (M1 (ad_div_2 a') y') (M1 (ad_div_2 a) y))
      end
  end.

Lemma MapGet_if_commute :
  (b:bool)(m,m':Map)(a:ad)
  (MapGet (if b then m else m') a)=(if b then (MapGet m a) else (MapGet m' a)).
Proof.
  Intros [|]; Reflexivity.
Qed.

Lemma MapGet_if_same : (m:Map)(b:bool)(a:ad)(MapGet (if b then m else m) a)=(MapGet m a).
Proof.
  Intros m [|]; Reflexivity.
Qed.

Lemma MapGet_M2_bit_0_2 :
  (m,m',m'':Map)(a:ad)
  (MapGet (if (ad_bit_0 a) then (M2 m m') else (M2 m' m'')) a)=(MapGet m' (ad_div_2 a)).
Proof.
  Intros m m' m'' [|[p|p|]]; Reflexivity.
Qed.

Remark ad_eq_halves :
  (a,b:ad)
  (ad_eq a b)
  =(if (xorb (ad_bit_0 a) (ad_bit_0 b)) then false else (ad_eq (ad_div_2 a) (ad_div_2 b))).
Proof.
  Intros [|[p|p|]] [|[q|q|]]; Reflexivity.
Qed.

Remark get_pair :
  (p:positive)(a,a':ad)(y,y':A)
  (ad_xor a a')=(ad_x p)
  ->(b:ad)
    (MapGet (MapPut1 a y a' y' p) b)
    =(if (ad_eq a b) then (SOME y) else if (ad_eq a' b) then (SOME y') else NONE).
Proof.
  Induction p; [Intros q _ | Intros q IH | Idtac]; Intros a a' y y' E b; Simpl;
    Rewrite (ad_eq_halves a b); Rewrite (ad_eq_halves a' b);
    [ Rewrite (ad_neg_bit_0_2 ? ? ? E)
    | Rewrite (ad_same_bit_0 ? ? ? E)
    | Rewrite (ad_neg_bit_0_1 ? ? E) ];
    Case (ad_bit_0 a'); Cbv Beta Iota Delta [negb]; Rewrite MapGet_M2_bit_0_if;
    Case (ad_bit_0 b); Simpl; Trivial; Apply IH; Rewrite <- ad_xor_div_2; Rewrite E; Reflexivity.
Qed.

Lemma MapPut1_semantics_1 :
  (p:positive)(a,a':ad)(y,y':A)(ad_xor a a')=(ad_x p)->(MapGet (MapPut1 a y a' y' p) a)=(SOME y).
Proof.
  Intros p a a' y y' E; Rewrite (get_pair p a a' y y' E); Rewrite ad_eq_correct; Reflexivity.
Qed.

Lemma MapPut1_semantics_2 :
  (p:positive)(a,a':ad)(y,y':A)(ad_xor a a')=(ad_x p)->(MapGet (MapPut1 a y a' y' p) a')=(SOME y').
Proof.
  Intros p a a' y y' E; Rewrite (get_pair p a a' y y' E).
  Rewrite (ad_xor_eq_false ? ? ? E); Rewrite ad_eq_correct; Reflexivity.
Qed.

Lemma MapGet_M2_both_NONE :
  (m,m':Map)(a:ad)
  (MapGet m (ad_div_2 a))=NONE->(MapGet m' (ad_div_2 a))=NONE->(MapGet (M2 m m') a)=NONE.
Proof.
  Intros m m' a even odd; Rewrite MapGet_M2_bit_0_if; Case (ad_bit_0 a); Assumption.
Qed.

Lemma MapPut1_semantics_3 :
  (p:positive)(a,a',a0:ad)(y,y':A)
  (ad_xor a a')=(ad_x p)->(ad_eq a a0)=false->(ad_eq a' a0)=false
  ->(MapGet (MapPut1 a y a' y' p) a0)=NONE.
Proof.
  Intros p a a' b y y' E differ differ'; Rewrite (get_pair p a a' y y' E).
  Rewrite differ; Rewrite differ'; Reflexivity.
Qed.

Lemma MapPut1_semantics :
  (p:positive)(a,a':ad)(y,y':A)
  (ad_xor a a')=(ad_x p)
  ->(eqm (MapGet (MapPut1 a y a' y' p)) [a0:ad]if (ad_eq a a0) then (SOME y) else if (ad_eq a' a0)
      then (SOME y') else NONE).
Proof.
  Exact get_pair.
Qed.

Lemma MapPut1_semantics' :
  (p:positive)(a,a':ad)(y,y':A)
  (ad_xor a a')=(ad_x p)
  ->(eqm (MapGet (MapPut1 a y a' y' p)) [a0:ad]if (ad_eq a' a0) then (SOME y') else if (ad_eq a a0)
      then (SOME y) else NONE).
Proof.
  Intros p a a' y y' E b; Rewrite (get_pair p a a' y y' E); Branch '(ad_eq a' b) same; Trivial.
  Rewrite <- (ad_eq_complete ? ? same); Rewrite (ad_xor_eq_false ? ? ? E); Reflexivity.
Qed.

Fixpoint MapPut [m:Map] : ad->A->Map :=
  Cases m of
    M0 => M1
  | (M1 a y) => [a':ad; y':A]
      Cases (ad_xor a a') of ad_z => (M1 a' y') | (ad_x p) => (MapPut1 a y a' y' p) end
  | (M2 m1 m2) => [a:ad; y:A]
      Cases a of
        ad_z => (M2 (MapPut m1 ad_z y) m2)
      | (ad_x xH) => (M2 m1 (MapPut m2 ad_z y))
      | (ad_x (xO p)) => (M2 (MapPut m1 (ad_x p) y) m2)
      | (ad_x (xI p)) => (M2 m1 (MapPut m2 (ad_x p) y))
      end
  end.

Lemma MapPut_semantics_1 : (a:ad)(y:A)(a0:ad)(MapGet (MapPut M0 a y) a0)=(MapGet (M1 a y) a0).
Proof.
  Reflexivity.
Qed.

Lemma MapPut_semantics_2_1 :
  (a:ad)(y,y':A)(a0:ad)
  (MapGet (MapPut (M1 a y) a y') a0)=(if (ad_eq a a0) then (SOME y') else NONE).
Proof.
  Intros a y y' b; Simpl; Rewrite ad_xor_nilpotent; Reflexivity.
Qed.

Lemma MapPut_semantics_2_2 :
  (a,a':ad)(y,y':A)(a0:ad)(a'':ad)
  (ad_xor a a')=a''
  ->(MapGet (MapPut (M1 a y) a' y') a0)
    =(if (ad_eq a' a0) then (SOME y') else if (ad_eq a a0) then (SOME y) else NONE).
Proof.
  Intros a a' y y' b [|p] E; Simpl; Rewrite E.
  Rewrite (ad_xor_eq ? ? E); Simpl; Case (ad_eq a' b); Reflexivity.
  Exact (MapPut1_semantics' p a a' y y' E b).
Qed.

Lemma MapPut_semantics_2 :
  (a,a':ad)(y,y':A)(a0:ad)
  (MapGet (MapPut (M1 a y) a' y') a0)
  =(if (ad_eq a' a0) then (SOME y') else if (ad_eq a a0) then (SOME y) else NONE).
Proof.
  Intros a a' y y' b; Apply MapPut_semantics_2_2 with (ad_xor a a'); Reflexivity.
Qed.

Lemma MapPut_semantics_3_1 :
  (m,m':Map)(a:ad)(y:A)
  (MapPut (M2 m m') a y)
  =(if (ad_bit_0 a) then (M2 m (MapPut m' (ad_div_2 a) y)) else (M2 (MapPut m (ad_div_2 a) y) m')).
Proof.
  Intros m m' [|[p|p|]]; Reflexivity.
Qed.

Lemma MapPut_semantics :
  (m:Map)(a:ad)(y:A)
  (eqm (MapGet (MapPut m a y)) [a':ad]if (ad_eq a a') then (SOME y) else (MapGet m a')).
Proof.
  Unfold eqm; Induction m.
  Reflexivity.
  Intros a y a' y'; Exact (MapPut_semantics_2 a a' y y').
  Intros l IHl r IHr [|[p|p|]] y [|[q|q|]]; Simpl; Try Rewrite IHl; Try Rewrite IHr; Reflexivity.
Qed.

(* Adding an entry unless the address has one *)

Fixpoint MapPut_behind [m:Map] : ad->A->Map :=
  Cases m of
    M0 => M1
  | (M1 a y) => [a':ad; y':A]
      Cases (ad_xor a a') of ad_z => m | (ad_x p) => (MapPut1 a y a' y' p) end
  | (M2 m1 m2) => [a:ad; y:A]
      Cases a of
        ad_z => (M2 (MapPut_behind m1 ad_z y) m2)
      | (ad_x xH) => (M2 m1 (MapPut_behind m2 ad_z y))
      | (ad_x (xO p)) => (M2 (MapPut_behind m1 (ad_x p) y) m2)
      | (ad_x (xI p)) => (M2 m1 (MapPut_behind m2 (ad_x p) y))
      end
  end.

Lemma MapPut_behind_semantics_3_1 :
  (m,m':Map)(a:ad)(y:A)
  (MapPut_behind (M2 m m') a y)
  =(if (ad_bit_0 a) then (M2 m (MapPut_behind m' (ad_div_2 a) y))
    else (M2 (MapPut_behind m (ad_div_2 a) y) m')).
Proof.
  Intros m m' [|[p|p|]]; Reflexivity.
Qed.

Remark get_behind :
  (m:Map)(a:ad)(y:A)(b:ad)
  (MapGet (MapPut_behind m a y) b)
  =(Cases (MapGet m b) of
      (SOME z) => (SOME z)
    | NONE => if (ad_eq a b) then (SOME y) else NONE
    end).
Proof.
  Induction m.
  Reflexivity.
  Intros a y a' y' b; Simpl; Case (ad_sum (ad_xor a a')).
  Intros (p,E); Rewrite E; Rewrite (get_pair p a a' y y' E); Case (ad_eq a b); Reflexivity.
  Intro E; Rewrite E; Rewrite (ad_xor_eq ? ? E); Simpl; Case (ad_eq a' b); Reflexivity.
  Intros l IHl r IHr [|[p|p|]] y [|[q|q|]]; Simpl; Try Rewrite IHl; Try Rewrite IHr; Lookups.
Qed.

Lemma MapPut_behind_as_before_1 :
  (a,a',a0:ad)
  (ad_eq a' a0)=false
  ->(y,y':A)(MapGet (MapPut (M1 a y) a' y') a0)=(MapGet (MapPut_behind (M1 a y) a' y') a0).
Proof.
  Intros a a' b differ y y'; Rewrite MapPut_semantics; Rewrite get_behind; Rewrite differ; Lookups.
Qed.

Lemma MapPut_behind_as_before :
  (m:Map)(a:ad)(y:A)(a0:ad)
  (ad_eq a a0)=false->(MapGet (MapPut m a y) a0)=(MapGet (MapPut_behind m a y) a0).
Proof.
  Intros m a y b differ; Rewrite MapPut_semantics; Rewrite get_behind; Rewrite differ; Lookups.
Qed.

Lemma MapPut_behind_new :
  (m:Map)(a:ad)(y:A)
  (MapGet (MapPut_behind m a y) a)
  =(Cases (MapGet m a) of (SOME y') => (SOME y') | _ => (SOME y) end).
Proof.
  Intros m a y; Rewrite get_behind; Rewrite ad_eq_correct; Reflexivity.
Qed.

Lemma MapPut_behind_semantics :
  (m:Map)(a:ad)(y:A)
  (eqm (MapGet (MapPut_behind m a y))
    [a':ad]
    Cases (MapGet m a') of
      (SOME y') => (SOME y')
    | _ => if (ad_eq a a') then (SOME y) else NONE
    end).
Proof.
  Exact get_behind.
Qed.

(* Removing an entry *)

(* Like [M2], but builds no node for fewer than two entries. *)
Definition makeM2 :=
  [m,m':Map]
  Cases m m' of
    M0 M0 => M0
  | M0 (M1 a y) => (M1 (ad_double_plus_un a) y)
  | (M1 a y) M0 => (M1 (ad_double a) y)
  | _ _ => (M2 m m')
  end.

Lemma makeM2_M2 : (m,m':Map)(eqm (MapGet (makeM2 m m')) (MapGet (M2 m m'))).
Proof.
  Unfold eqm; Intros [|a y|l r] [|a' y'|l' r']; Try Reflexivity.
  Intros [|[q|q|]]; Reflexivity.
  Generalize a'; Intros [|p] [|[q|q|]]; Reflexivity.
  Generalize a; Intros [|p] [|[q|q|]]; Reflexivity.
Qed.

Fixpoint MapRemove [m:Map] : ad->Map :=
  Cases m of
    M0 => [_:ad]M0
  | (M1 a y) => [a':ad]Cases (ad_eq a a') of true => M0 | false => m end
  | (M2 m1 m2) => [a:ad]
      if (ad_bit_0 a) then (makeM2 m1 (MapRemove m2 (ad_div_2 a)))
      else (makeM2 (MapRemove m1 (ad_div_2 a)) m2)
  end.

Lemma MapRemove_semantics :
  (m:Map)(a:ad)(eqm (MapGet (MapRemove m a)) [a':ad]if (ad_eq a a') then NONE else (MapGet m a')).
Proof.
  Unfold eqm; Induction m.
  Intros a b; Case (ad_eq a b); Reflexivity.
  Intros a y a' b; Simpl; Branch '(ad_eq a a') removed; Simpl.
  Rewrite (ad_eq_complete ? ? removed); Case (ad_eq a' b); Reflexivity.
  Branch '(ad_eq a' b) same; Trivial.
  Rewrite <- (ad_eq_complete ? ? same); Rewrite removed; Reflexivity.
  Intros l IHl r IHr a b; Rewrite (ad_eq_halves a b); Rewrite MapGet_M2_bit_0_if; Simpl.
  Case (ad_bit_0 a); Rewrite makeM2_M2; Rewrite MapGet_M2_bit_0_if; Case (ad_bit_0 b); Simpl;
    Trivial.
Qed.

(* The number of entries *)

Fixpoint MapCard [m:Map] : nat :=
  Cases m of
    M0 => O
  | (M1 _ _) => (S O)
  | (M2 m m') => (plus (MapCard m) (MapCard m'))
  end.

(* Union, where the second map takes precedence *)

Fixpoint MapMerge [m:Map] : Map->Map :=
  Cases m of
    M0 => [m':Map]m'
  | (M1 a y) => [m':Map](MapPut_behind m' a y)
  | (M2 m1 m2) => [m':Map]
      Cases m' of
        M0 => m
      | (M1 a' y') => (MapPut m a' y')
      | (M2 m'1 m'2) => (M2 (MapMerge m1 m'1) (MapMerge m2 m'2))
      end
  end.

Lemma MapMerge_semantics :
  (m,m':Map)
  (eqm (MapGet (MapMerge m m'))
    [a0:ad]Cases (MapGet m' a0) of (SOME y') => (SOME y') | NONE => (MapGet m a0) end).
Proof.
  Unfold eqm; Induction m.
  Intros m' b; Simpl; Lookups.
  Intros a y m'; Exact (get_behind m' a y).
  Intros l IHl r IHr [|a y|l' r'].
  Reflexivity.
  Intro b; Apply trans_eq with 1:=(MapPut_semantics (M2 l r) a y b).
  Simpl; Case (ad_eq a b); Reflexivity.
  Intros [|[q|q|]]; Simpl; Trivial.
Qed.

(* Symmetric difference: the entries whose address is in one map only *)

Fixpoint MapDelta [m:Map] : Map->Map :=
  Cases m of
    M0 => [m':Map]m'
  | (M1 a y) => [m':Map]Cases (MapGet m' a) of NONE => (MapPut m' a y) | _ => (MapRemove m' a) end
  | (M2 m1 m2) => [m':Map]
      Cases m' of
        M0 => m
      | (M1 a' y') => Cases (MapGet m a') of NONE => (MapPut m a' y') | _ => (MapRemove m a') end
      | (M2 m'1 m'2) => (makeM2 (MapDelta m1 m'1) (MapDelta m2 m'2))
      end
  end.

Remark get_toggled :
  (m:Map)(a:ad)(y:A)(b:ad)
  (MapGet (MapDelta (M1 a y) m) b)
  =(if (ad_eq a b) then Cases (MapGet m b) of NONE => (SOME y) | _ => NONE end else (MapGet m b)).
Proof.
  Intros m a y b; Simpl; Branch '(ad_eq a b) same; [Rewrite <- (ad_eq_complete ? ? same) | Idtac];
    Case (MapGet m a); Intros; (Rewrite MapPut_semantics Orelse Rewrite MapRemove_semantics);
    (Rewrite ad_eq_correct Orelse Rewrite same); Reflexivity.
Qed.

Remark get_delta :
  (m,m':Map)(b:ad)
  (MapGet (MapDelta m m') b)
  =(Cases (MapGet m b) (MapGet m' b) of
      NONE (SOME y) => (SOME y)
    | (SOME y) NONE => (SOME y)
    | _ _ => NONE
    end).
Proof.
  Induction m.
  Intros m' b; Simpl; Lookups.
  Intros a y m' b; Rewrite get_toggled; Simpl; Case (ad_eq a b); Lookups.
  Intros l IHl r IHr [|a y|l' r'] b.
  Unfold MapDelta; Case (MapGet (M2 l r) b); Reflexivity.
  Apply trans_eq with 1:=(get_toggled (M2 l r) a y b).
  Case (MapGet (M2 l r) b); Simpl; Case (ad_eq a b); Reflexivity.
  Apply trans_eq with 1:=(makeM2_M2 (MapDelta l l') (MapDelta r r') b).
  Do 3 Rewrite MapGet_M2_bit_0_if; Case (ad_bit_0 b); Trivial.
Qed.

Lemma MapDelta_semantics_comm : (m,m':Map)(eqm (MapGet (MapDelta m m')) (MapGet (MapDelta m' m))).
Proof.
  Intros m m' a; Do 2 Rewrite get_delta; Lookups.
Qed.

(* Reads the result of a symmetric difference from two hypotheses on its operands. *)
Tactic Definition Difference :=
  Intros first second; Rewrite get_delta; Rewrite first; Rewrite second; Reflexivity.

Lemma MapDelta_semantics_1_1 :
  (a:ad)(y:A)(m':Map)(a0:ad)
  (MapGet (M1 a y) a0)=NONE->(MapGet m' a0)=NONE->(MapGet (MapDelta (M1 a y) m') a0)=NONE.
Proof.
  Intros a y m b; Difference.
Qed.

Lemma MapDelta_semantics_1 :
  (m,m':Map)(a:ad)(MapGet m a)=NONE->(MapGet m' a)=NONE->(MapGet (MapDelta m m') a)=NONE.
Proof.
  Intros m m' a; Difference.
Qed.

Lemma MapDelta_semantics_2_1 :
  (a:ad)(y:A)(m':Map)(a0:ad)(y0:A)
  (MapGet (M1 a y) a0)=NONE->(MapGet m' a0)=(SOME y0)->(MapGet (MapDelta (M1 a y) m') a0)=(SOME y0).
Proof.
  Intros a y m b z; Difference.
Qed.

Lemma MapDelta_semantics_2_2 :
  (a:ad)(y:A)(m':Map)(a0:ad)(y0:A)
  (MapGet (M1 a y) a0)=(SOME y0)->(MapGet m' a0)=NONE->(MapGet (MapDelta (M1 a y) m') a0)=(SOME y0).
Proof.
  Intros a y m b z; Difference.
Qed.

Lemma MapDelta_semantics_2 :
  (m,m':Map)(a:ad)(y:A)
  (MapGet m a)=NONE->(MapGet m' a)=(SOME y)->(MapGet (MapDelta m m') a)=(SOME y).
Proof.
  Intros m m' a y; Difference.
Qed.

Lemma MapDelta_semantics_3_1 :
  (a0:ad)(y0:A)(m':Map)(a:ad)(y,y':A)
  (MapGet (M1 a0 y0) a)=(SOME y)->(MapGet m' a)=(SOME y')->(MapGet (MapDelta (M1 a0 y0) m') a)=NONE.
Proof.
  Intros a y m b z z'; Difference.
Qed.

Lemma MapDelta_semantics_3 :
  (m,m':Map)(a:ad)(y,y':A)
  (MapGet m a)=(SOME y)->(MapGet m' a)=(SOME y')->(MapGet (MapDelta m m') a)=NONE.
Proof.
  Intros m m' a y y'; Difference.
Qed.

Lemma MapDelta_semantics :
  (m,m':Map)
  (eqm (MapGet (MapDelta m m'))
    [a0:ad]
    Cases (MapGet m a0) (MapGet m' a0) of
      NONE (SOME y') => (SOME y')
    | (SOME y) NONE => (SOME y)
    | _ _ => NONE
    end).
Proof.
  Exact get_delta.
Qed.

(* The test for [M0] *)

Definition MapEmptyp := [m:Map]Cases m of M0 => true | _ => false end.

Lemma MapEmptyp_correct : (MapEmptyp M0)=true.
Proof.
  Reflexivity.
Qed.

Lemma MapEmptyp_complete : (m:Map)(MapEmptyp m)=true->m=M0.
Proof.
  Intros [|a y|l r] empty; Reflexivity Orelse Discriminate empty.
Qed.

End MapDefs.
