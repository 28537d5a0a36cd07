(* Binary integers: the types [positive] and [Z], their addition, multiplication and comparison.

   Facts on [positive] are mostly carried over from [nat] by the injection [convert].
   Facts on [Z] then follow by cases on the signs. *)

Require Le.
Require Lt.
Require Plus.
Require Mult.
Require Minus.

Section fast_integers.

(* [xH] is 1, [(xO p)] is 2p, and [(xI p)] is 2p+1. *)
Inductive positive : Set :=
  xI : positive->positive
| xO : positive->positive
| xH : positive.

Inductive Z : Set :=
  ZERO : Z
| POS : positive->Z
| NEG : positive->Z.

(* The outcome of a comparison: equal, less or greater. *)
Inductive relation : Set :=
  EGAL : relation
| INFERIEUR : relation
| SUPERIEUR : relation.

(* Successor and addition *)

Fixpoint add_un [x:positive] : positive :=
  Cases x of (xI x') => (xO (add_un x')) | (xO x') => (xI x') | xH => (xO xH) end.

(* [(add_carry x y)] is x+y+1. *)
Fixpoint add [x,y:positive] : positive :=
  Cases x of
    (xI x') => Cases y of
                 (xI y') => (xO (add_carry x' y'))
               | (xO y') => (xI (add x' y'))
               | xH => (xO (add_un x'))
               end
  | (xO x') => Cases y of
                 (xI y') => (xI (add x' y'))
               | (xO y') => (xO (add x' y'))
               | xH => (xI x')
               end
  | xH => Cases y of (xI y') => (xO (add_un y')) | (xO y') => (xI y') | xH => (xO xH) end
  end
with add_carry [x,y:positive] : positive :=
  Cases x of
    (xI x') => Cases y of
                 (xI y') => (xI (add_carry x' y'))
               | (xO y') => (xO (add_carry x' y'))
               | xH => (xI (add_un x'))
               end
  | (xO x') => Cases y of
                 (xI y') => (xO (add_carry x' y'))
               | (xO y') => (xI (add x' y'))
               | xH => (xO (add_un x'))
               end
  | xH => Cases y of (xI y') => (xI (add_un y')) | (xO y') => (xO (add_un y')) | xH => (xI xH) end
  end.

Remark carry_is_successor : (x,y:positive) (add_carry x y) = (add_un (add x y)).
Proof.
  Induction x; Destruct y; Simpl; Intros; Try Rewrite H; Reflexivity.
Qed.

(* The injection into [nat] *)

(* [(positive_to_nat x m)] is x times m. *)
Fixpoint positive_to_nat [x:positive] : nat->nat :=
  [pow2:nat]Cases x of
    (xI x') => (plus pow2 (positive_to_nat x' (plus pow2 pow2)))
  | (xO x') => (positive_to_nat x' (plus pow2 pow2))
  | xH => pow2
  end.

Definition convert := [x:positive](positive_to_nat x (S O)).

(* [(anti_convert n)] is n+1. *)
Fixpoint anti_convert [n:nat] : positive :=
  Cases n of O => xH | (S x') => (add_un (anti_convert x')) end.

Lemma convert_add_un :
  (x:positive)(m:nat) (positive_to_nat (add_un x) m) = (plus m (positive_to_nat x m)).
Proof.
  Induction x; Simpl; Intros; Trivial.
  Rewrite H; Apply plus_assoc_r.
Qed.

Theorem convert_add_carry :
  (x,y:positive)(m:nat)
  (positive_to_nat (add_carry x y) m) = (plus m (positive_to_nat (add x y) m)).
Proof.
  Intros; Rewrite carry_is_successor; Apply convert_add_un.
Qed.

Theorem cvt_carry : (x,y:positive) (convert (add_carry x y)) = (S (convert (add x y))).
Proof.
  Intros x y; Exact (convert_add_carry x y (S O)).
Qed.

Theorem add_verif :
  (x,y:positive)(m:nat)
  (positive_to_nat (add x y) m) = (plus (positive_to_nat x m) (positive_to_nat y m)).
Proof.
  Induction x; Destruct y; Simpl; Intros;
    Try (Rewrite convert_add_carry Orelse Rewrite convert_add_un); Try Rewrite H; Auto with arith.
  Apply plus_permute_2_in_4.
  Do 2 Rewrite plus_assoc_r; Auto with arith.
  Apply plus_permute.
Qed.

Theorem convert_add : (x,y:positive) (convert (add x y)) = (plus (convert x) (convert y)).
Proof.
  Intros x y; Exact (add_verif x y (S O)).
Qed.

Theorem bij1 : (m:nat) (convert (anti_convert m)) = (S m).
Proof.
  Unfold convert; Induction m; Simpl; Trivial.
  Intros n step; Rewrite convert_add_un; Rewrite step; Reflexivity.
Qed.

Theorem compare_positive_to_nat_O : (p:positive)(m:nat) (le m (positive_to_nat p m)).
Proof.
  Induction p; Simpl; Intros; Auto with arith.
  Apply le_trans with (plus m m); Auto with arith.
Qed.

Theorem compare_convert_O : (p:positive) (lt O (convert p)).
Proof.
  Intro p; Exact (compare_positive_to_nat_O p (S O)).
Qed.

(* Predecessor *)

(* [(double_moins_un x)] is 2x-1. *)
Fixpoint double_moins_un [x:positive] : positive :=
  Cases x of (xI x') => (xI (xO x')) | (xO x') => (xI (double_moins_un x')) | xH => xH end.

(* The predecessor of 1 is taken to be 1. *)
Definition sub_un :=
  [x:positive]Cases x of (xI x') => (xO x') | (xO x') => (double_moins_un x') | xH => xH end.

Lemma sub_add_one : (x:positive) (sub_un (add_un x)) = x.
Proof.
  Destruct x; Simpl; Trivial.
  Induction p; Simpl; Intros; Try Rewrite H; Reflexivity.
Qed.

Lemma is_double_moins_un : (x:positive) (add_un (double_moins_un x)) = (xO x).
Proof.
  Induction x; Simpl; Intros; Try Rewrite H; Reflexivity.
Qed.

Lemma add_sub_one : (x:positive) (x = xH) \/ (add_un (sub_un x)) = x.
Proof.
  Destruct x; Auto.
  Intro p; Right; Exact (is_double_moins_un p).
Qed.

(* [convert] is injective *)

Lemma ZL0 : (S (S O)) = (plus (S O) (S O)).
Proof.
  Reflexivity.
Qed.

Lemma ZL1 : (y:positive) (xO (add_un y)) = (add_un (add_un (xO y))).
Proof.
  Reflexivity.
Qed.

Lemma ZL2 :
  (y:positive)(m:nat)
  (positive_to_nat y (plus m m)) = (plus (positive_to_nat y m) (positive_to_nat y m)).
Proof.
  Induction y; Simpl; Intros; Trivial.
  Rewrite (H (plus m m)); Apply plus_permute_2_in_4.
Qed.

Remark convert_xO : (p:positive) (convert (xO p)) = (plus (convert p) (convert p)).
Proof.
  Intro p; Exact (ZL2 p (S O)).
Qed.

Remark convert_xI : (p:positive) (convert (xI p)) = (S (plus (convert p) (convert p))).
Proof.
  Intro p; Exact (eq_S ? ? (convert_xO p)).
Qed.

Lemma ZL3 : (x:nat) (add_un (anti_convert (plus x x))) = (xO (anti_convert x)).
Proof.
  Induction x; Simpl; Trivial.
  Intros n step; Rewrite <- plus_n_Sm; Simpl; Rewrite step; Reflexivity.
Qed.

Lemma ZL4 : (y:positive) (EX h:nat | (convert y) = (S h)).
Proof.
  Intro y; Exists (pred (convert y)); Exact (S_pred ? O (compare_convert_O y)).
Qed.

Lemma ZL5 : (x:nat) (anti_convert (plus (S x) (S x))) = (xI (anti_convert x)).
Proof.
  Intro x; Rewrite <- plus_n_Sm; Simpl; Rewrite ZL3; Reflexivity.
Qed.

Lemma bij2 : (x:positive) (anti_convert (convert x)) = (add_un x).
Proof.
  Induction x; Trivial; Intros p step.
  Rewrite convert_xI; Simpl; Rewrite ZL3; Rewrite step; Reflexivity.
  Rewrite <- (sub_add_one (anti_convert (convert (xO p)))); Rewrite convert_xO.
  Rewrite ZL3; Rewrite step; Exact (sub_add_one (xI p)).
Qed.

Remark convert_injective : (x,y:positive) (convert x) = (convert y) -> x = y.
Proof.
  Intros x y same; Rewrite <- (sub_add_one x); Rewrite <- bij2.
  Rewrite same; Rewrite bij2; Apply sub_add_one.
Qed.

(* Comparison of positive numbers *)

(* [r] is the answer in case of a tie: it records how the digits already seen compare. *)
Fixpoint compare [x,y:positive] : relation->relation :=
  [r:relation]Cases x of
    (xI x') => Cases y of
                 (xI y') => (compare x' y' r)
               | (xO y') => (compare x' y' SUPERIEUR)
               | xH => SUPERIEUR
               end
  | (xO x') => Cases y of
                 (xI y') => (compare x' y' INFERIEUR)
               | (xO y') => (compare x' y' r)
               | xH => SUPERIEUR
               end
  | xH => Cases y of (xI y') => INFERIEUR | (xO y') => INFERIEUR | xH => r end
  end.

Remark compare_tie :
  (r:relation)(x,y:positive)
  (compare x y r)
  = (Cases (compare x y EGAL) of EGAL => r | INFERIEUR => INFERIEUR | SUPERIEUR => SUPERIEUR end).
Proof.
  Intros r x; Generalize r; Clear r; Elim x; Destruct y; Simpl; Trivial; Intro q.
  Rewrite (H SUPERIEUR); Case (compare p q EGAL); Reflexivity.
  Rewrite (H INFERIEUR); Case (compare p q EGAL); Reflexivity.
Qed.

Remark compare_swap :
  (x,y:positive)
  (compare x y EGAL)
  = (Cases (compare y x EGAL) of
       EGAL => EGAL | INFERIEUR => SUPERIEUR | SUPERIEUR => INFERIEUR
     end).
Proof.
  Induction x; Destruct y; Simpl; Trivial; Intro q;
    Rewrite (compare_tie SUPERIEUR); Rewrite (compare_tie INFERIEUR);
    Rewrite H; Case (compare q p EGAL); Reflexivity.
Qed.

Theorem compare_convert1 :
  (x,y:positive) ~(compare x y SUPERIEUR) = EGAL /\ ~(compare x y INFERIEUR) = EGAL.
Proof.
  Intros x y; Rewrite (compare_tie SUPERIEUR); Rewrite (compare_tie INFERIEUR).
  Case (compare x y EGAL); Split; Discriminate.
Qed.

Theorem compare_convert_EGAL : (x,y:positive) (compare x y EGAL) = EGAL -> x = y.
Proof.
  Induction x; Destruct y; Simpl; Trivial; Try (Intros; Discriminate); Intros q same.
  Rewrite (H q same); Reflexivity.
  Elim (proj1 ? ? (compare_convert1 p q) same).
  Elim (proj2 ? ? (compare_convert1 p q) same).
  Rewrite (H q same); Reflexivity.
Qed.

Lemma ZL6 : (p:positive) (positive_to_nat p (S(S O))) = (plus (convert p) (convert p)).
Proof.
  Exact convert_xO.
Qed.

Lemma ZL7 : (m,n:nat) (lt m n) -> (lt (plus m m) (plus n n)).
Proof.
  Intros; Apply lt_plus_plus; Assumption.
Qed.

Lemma ZL8 : (m,n:nat) (lt m n) -> (lt (S (plus m m)) (plus n n)).
Proof.
  Intros m n less; Exact (le_lt_plus_plus (S m) n m n less less).
Qed.

Tactic Definition BreakTie r :=
  Intros x y; Rewrite (compare_tie r); Generalize (compare_convert_EGAL x y);
  Case (compare x y EGAL); Auto; Intros; Discriminate.

Lemma ZLSI : (x,y:positive) (compare x y SUPERIEUR) = INFERIEUR -> (compare x y EGAL) = INFERIEUR.
Proof.
  BreakTie SUPERIEUR.
Qed.

Lemma ZLIS : (x,y:positive) (compare x y INFERIEUR) = SUPERIEUR -> (compare x y EGAL) = SUPERIEUR.
Proof.
  BreakTie INFERIEUR.
Qed.

Lemma ZLII :
  (x,y:positive) (compare x y INFERIEUR) = INFERIEUR -> (compare x y EGAL) = INFERIEUR \/ x = y.
Proof.
  BreakTie INFERIEUR.
Qed.

Lemma ZLSS :
  (x,y:positive) (compare x y SUPERIEUR) = SUPERIEUR -> (compare x y EGAL) = SUPERIEUR \/ x = y.
Proof.
  BreakTie SUPERIEUR.
Qed.

Theorem compare_convert_INFERIEUR :
  (x,y:positive) (compare x y EGAL) = INFERIEUR -> (lt (convert x) (convert y)).
Proof.
  Induction x; Destruct y; Try (Intros; Discriminate);
    Intros q less; Simpl in less; Repeat Rewrite convert_xI; Repeat Rewrite convert_xO.
  Apply lt_n_S; Apply ZL7; Auto.
  Apply ZL8; Apply H; Apply ZLSI; Assumption.
  Elim (ZLII p q less); Intro order.
    Apply lt_S; Apply ZL7; Auto.
    Rewrite order; Apply lt_n_Sn.
  Apply ZL7; Auto.
  Apply lt_S; Exact (ZL8 O ? (compare_convert_O q)).
  Exact (ZL8 O ? (compare_convert_O q)).
Qed.

Theorem compare_convert_SUPERIEUR :
  (x,y:positive) (compare x y EGAL) = SUPERIEUR -> (gt (convert x) (convert y)).
Proof.
  Intros x y greater; Red; Apply compare_convert_INFERIEUR.
  Rewrite compare_swap; Rewrite greater; Reflexivity.
Qed.

Lemma Dcompare : (r:relation) r = EGAL \/ r = INFERIEUR \/ r = SUPERIEUR.
Proof.
  Destruct r; Auto.
Qed.

Theorem convert_compare_INFERIEUR :
  (x,y:positive) (lt (convert x) (convert y)) -> (compare x y EGAL) = INFERIEUR.
Proof.
  Intros x y less; Elim (Dcompare (compare x y EGAL)); [Intro same | Intros [order|order]].
  Rewrite (compare_convert_EGAL x y same) in less; Elim (lt_n_n ? less).
  Exact order.
  Elim (lt_not_sym ? ? less (compare_convert_SUPERIEUR x y order)).
Qed.

Theorem convert_compare_SUPERIEUR :
  (x,y:positive) (gt (convert x) (convert y)) -> (compare x y EGAL) = SUPERIEUR.
Proof.
  Intros x y greater; Rewrite compare_swap.
  Rewrite (convert_compare_INFERIEUR y x greater); Reflexivity.
Qed.

Theorem convert_compare_EGAL : (x:positive) (compare x x EGAL) = EGAL.
Proof.
  Induction x; Auto.
Qed.

(* Subtraction *)

(* Binary natural numbers. *)
Inductive entier : Set :=
  Nul : entier
| Pos : positive->entier.

(* 2x+1, 2x and 2x-2. *)
Definition Un_suivi_de := [x:entier]Cases x of Nul => (Pos xH) | (Pos p) => (Pos (xI p)) end.

Definition Zero_suivi_de := [x:entier]Cases x of Nul => Nul | (Pos p) => (Pos (xO p)) end.

Definition double_moins_deux :=
  [x:positive]Cases x of
    (xI x') => (Pos (xO (xO x')))
  | (xO x') => (Pos (xO (double_moins_un x')))
  | xH => Nul
  end.

Lemma ZS : (p:entier) (Zero_suivi_de p) = Nul -> p = Nul.
Proof.
  Destruct p; Trivial; Intros; Discriminate.
Qed.

Lemma US : (p:entier) ~(Un_suivi_de p) = Nul.
Proof.
  Destruct p; Intros; Discriminate.
Qed.

Lemma USH : (p:entier) (Un_suivi_de p) = (Pos xH) -> p = Nul.
Proof.
  Destruct p; Trivial; Intros; Discriminate.
Qed.

Lemma ZSH : (p:entier) ~(Zero_suivi_de p) = (Pos xH).
Proof.
  Destruct p; Intros; Discriminate.
Qed.

(* [(sub_pos x y)] is x-y and [(sub_neg x y)] is x-y-1, unless that is negative. *)
Fixpoint sub_pos [x,y:positive] : entier :=
  Cases x of
    (xI x') => Cases y of
                 (xI y') => (Zero_suivi_de (sub_pos x' y'))
               | (xO y') => (Un_suivi_de (sub_pos x' y'))
               | xH => (Pos (xO x'))
               end
  | (xO x') => Cases y of
                 (xI y') => (Un_suivi_de (sub_neg x' y'))
               | (xO y') => (Zero_suivi_de (sub_pos x' y'))
               | xH => (Pos (double_moins_un x'))
               end
  | xH => Cases y of
            (xI y') => (Pos (double_moins_un y'))
          | (xO y') => (double_moins_deux y')
          | xH => Nul
          end
  end
with sub_neg [x,y:positive] : entier :=
  Cases x of
    (xI x') => Cases y of
                 (xI y') => (Un_suivi_de (sub_neg x' y'))
               | (xO y') => (Zero_suivi_de (sub_pos x' y'))
               | xH => (Pos (double_moins_un x'))
               end
  | (xO x') => Cases y of
                 (xI y') => (Zero_suivi_de (sub_neg x' y'))
               | (xO y') => (Un_suivi_de (sub_neg x' y'))
               | xH => (double_moins_deux x')
               end
  | xH => Cases y of
            (xI y') => (Pos (xO y'))
          | (xO y') => (Pos (double_moins_un y'))
          | xH => Nul
          end
  end.

Theorem sub_pos_x_x : (x:positive) (sub_pos x x) = Nul.
Proof.
  Induction x; Simpl; Intros; Try Rewrite H; Reflexivity.
Qed.

Local add_entier := [y:positive][d:entier]Cases d of Nul => y | (Pos h) => (add y h) end.

Remark add_one : (p:positive) (add_un p) = (add xH p).
Proof.
  Destruct p; Reflexivity.
Qed.

(* The two premises say x >= y and x > y in a way that follows the recursion of subtraction. *)
Remark subtraction_inverts_addition :
  (x,y:positive)
  ((compare x y SUPERIEUR) = SUPERIEUR -> (add_entier y (sub_pos x y)) = x)
  /\ ((compare x y INFERIEUR) = SUPERIEUR -> (add_un (add_entier y (sub_neg x y))) = x).
Proof.
  Induction x; Destruct y; Split; Try (Intros; Discriminate); Trivial; Simpl; Intro order;
    Try (Elim (H p0); Intros exact borrow;
         Generalize (exact order) Orelse Generalize (borrow order);
         Case (sub_pos p p0); Case (sub_neg p p0); Simpl; Intros;
         Match Context With [ sum : ? = p |- ? ] -> Rewrite <- sum;
         Try Rewrite carry_is_successor; Reflexivity).
  Change (add_un (add xH (double_moins_un p))) = (xI p).
  Rewrite <- add_one; Rewrite is_double_moins_un; Reflexivity.
  Change (add xH (double_moins_un p)) = (xO p).
  Rewrite <- add_one; Apply is_double_moins_un.
  Case p; Simpl; Intros; Try Rewrite is_double_moins_un; Reflexivity.
Qed.

Remark positive_difference :
  (x,y:positive)
  (compare x y EGAL) = SUPERIEUR
  -> (EX h:positive | (sub_pos x y) = (Pos h) /\ (add y h) = x
                      /\ h = (Cases (sub_neg x y) of Nul => xH | (Pos k) => (add_un k) end)).
Proof.
  Intros x y greater; Generalize (subtraction_inverts_addition x y).
  Rewrite (compare_tie SUPERIEUR); Rewrite (compare_tie INFERIEUR); Rewrite greater.
  Intros (exact, borrow); Generalize (exact (refl_equal ? ?)); Case (sub_pos x y); Simpl.
  Intro same; Rewrite same in greater; Rewrite convert_compare_EGAL in greater; Discriminate.
  Intros h sum; Exists h; Repeat Split; Trivial.
  Apply convert_injective; Apply simpl_plus_l with (convert y).
  Rewrite <- convert_add; Transitivity (convert (add_un (add_entier y (sub_neg x y)))).
  Rewrite sum; Rewrite borrow; Reflexivity.
  Case (sub_neg x y); Unfold convert add_entier; Intros; Repeat Rewrite convert_add_un.
  Apply plus_sym.
  Rewrite add_verif; Apply plus_permute.
Qed.

Theorem ZL10 :
  (x,y:positive) (compare x y EGAL) = SUPERIEUR -> (sub_pos x y) = (Pos xH) -> (sub_neg x y) = Nul.
Proof.
  Intros x y greater; Elim (positive_difference x y greater); Intros h (difference, (_, last)).
  Rewrite difference; Rewrite last; Case (sub_neg x y); Trivial.
  Destruct p; Intros; Discriminate.
Qed.

Lemma ZL11 : (x:positive) (x = xH) \/ ~(x = xH).
Proof.
  Destruct x; Auto; Right; Discriminate.
Qed.

Lemma ZL12 : (q:positive) (add_un q) = (add q xH).
Proof.
  Destruct q; Reflexivity.
Qed.

Lemma ZL12bis : (q:positive) (add_un q) = (add xH q).
Proof.
  Exact add_one.
Qed.

Theorem ZL13 : (x,y:positive) (add_carry x y) = (add_un (add x y)).
Proof.
  Exact carry_is_successor.
Qed.

Theorem ZL14 : (x,y:positive) (add x (add_un y)) = (add_un (add x y)).
Proof.
  Intros; Apply convert_injective; Unfold convert.
  Repeat (Rewrite add_verif Orelse Rewrite convert_add_un); Apply plus_permute.
Qed.

Theorem ZL15 : (q,z:positive) ~z = xH -> (add_carry q (sub_un z)) = (add q z).
Proof.
  Intros q z not_one; Rewrite ZL13; Rewrite <- ZL14; Elim (add_sub_one z); Intro same.
  Elim (not_one same).
  Rewrite same; Reflexivity.
Qed.

Theorem sub_pos_SUPERIEUR :
  (x,y:positive)
  (compare x y EGAL) = SUPERIEUR
  -> (EX h:positive | (sub_pos x y) = (Pos h) /\ (add y h) = x
                        /\ (h = xH \/ (sub_neg x y) = (Pos (sub_un h)))).
Proof.
  Intros x y greater; Elim (positive_difference x y greater); Intros h (difference, (sum, last)).
  Exists h; Repeat Split; Trivial.
  Rewrite last; Case (sub_neg x y); Auto.
  Intro k; Rewrite sub_add_one; Auto.
Qed.

(* Swapping the two sides of a comparison *)

Lemma ZC1 : (x,y:positive) (compare x y EGAL) = SUPERIEUR -> (compare y x EGAL) = INFERIEUR.
Proof.
  Intros x y order; Rewrite compare_swap; Rewrite order; Reflexivity.
Qed.

Lemma ZC2 : (x,y:positive) (compare x y EGAL) = INFERIEUR -> (compare y x EGAL) = SUPERIEUR.
Proof.
  Intros x y order; Rewrite compare_swap; Rewrite order; Reflexivity.
Qed.

Lemma ZC3 : (x,y:positive) (compare x y EGAL) = EGAL -> (compare y x EGAL) = EGAL.
Proof.
  Intros x y order; Rewrite compare_swap; Rewrite order; Reflexivity.
Qed.

Definition Op :=
  [r:relation]Cases r of EGAL => EGAL | INFERIEUR => SUPERIEUR | SUPERIEUR => INFERIEUR end.

Lemma ZC4 : (x,y:positive) (compare x y EGAL) = (Op (compare y x EGAL)).
Proof.
  Exact compare_swap.
Qed.

(* The laws of addition on positive numbers *)

Theorem add_sym : (x,y:positive) (add x y) = (add y x).
Proof.
  Intros; Apply convert_injective; Repeat Rewrite convert_add; Apply plus_sym.
Qed.

Lemma bij3 : (x:positive) (sub_un (anti_convert (convert x))) = x.
Proof.
  Intro x; Rewrite bij2; Apply sub_add_one.
Qed.

Lemma convert_intro : (x,y:positive) (convert x) = (convert y) -> x = y.
Proof.
  Exact convert_injective.
Qed.

Lemma simpl_add_r : (x,y,z:positive) (add x z) = (add y z) -> x = y.
Proof.
  Intros x y z same; Apply convert_intro; Apply simpl_plus_l with (convert z).
  Repeat Rewrite <- convert_add; Rewrite (add_sym z x); Rewrite same; Rewrite add_sym; Reflexivity.
Qed.

Lemma simpl_add_l : (x,y,z:positive) (add x y) = (add x z) -> y = z.
Proof.
  Intros x y z; Rewrite (add_sym x y); Rewrite (add_sym x z); Apply simpl_add_r.
Qed.

Theorem add_assoc : (x,y,z:positive) (add x (add y z)) = (add (add x y) z).
Proof.
  Intros; Apply convert_intro; Repeat Rewrite convert_add; Apply plus_assoc_l.
Qed.

Local true_sub := [x,y:positive]Cases (sub_pos x y) of Nul => xH | (Pos z) => z end.

Theorem sub_add : (x,y:positive) (compare x y EGAL) = SUPERIEUR -> (add y (true_sub x y)) = x.
Proof.
  Intros x y greater; Elim (sub_pos_SUPERIEUR x y greater); Intros h (difference, (sum, _)).
  Unfold true_sub; Rewrite difference; Exact sum.
Qed.

Theorem true_sub_convert :
  (x,y:positive)
  (compare x y EGAL) = SUPERIEUR -> (convert (true_sub x y)) = (minus (convert x) (convert y)).
Proof.
  Intros x y greater; Apply plus_minus; Rewrite <- convert_add; Rewrite sub_add; Trivial.
Qed.

Remark add_is_greater : (x,y:positive) (compare (add x y) x EGAL) = SUPERIEUR.
Proof.
  Intros; Apply convert_compare_SUPERIEUR; Rewrite convert_add; Red; Red.
  Rewrite plus_sym; Exact (le_reg_r ? ? (convert x) (compare_convert_O y)).
Qed.

Remark add_then_subtract : (x,y:positive) (true_sub (add x y) x) = y.
Proof.
  Intros; Apply simpl_add_l with x; Apply sub_add; Apply add_is_greater.
Qed.

Remark trichotomy :
  (x,y:positive)(P:positive->positive->Prop)
  (P x x) -> ((h:positive) (P x (add x h))) -> ((h:positive) (P (add y h) y)) -> (P x y).
Proof.
  Intros x y P equal less greater.
  Elim (Dcompare (compare x y EGAL)); [Intro order | Intros [order|order]].
  Rewrite <- (compare_convert_EGAL x y order); Exact equal.
  Rewrite <- (sub_add y x (ZC2 x y order)); Apply less.
  Rewrite <- (sub_add x y order); Apply greater.
Qed.

(* Addition and opposite on [Z] *)

Definition Zplus :=
  [x,y:Z]Cases x of
    ZERO => y
  | (POS x') => Cases y of
                  ZERO => x
                | (POS y') => (POS (add x' y'))
                | (NEG y') => Cases (compare x' y' EGAL) of
                                EGAL => ZERO
                              | INFERIEUR => (NEG (true_sub y' x'))
                              | SUPERIEUR => (POS (true_sub x' y'))
                              end
                end
  | (NEG x') => Cases y of
                  ZERO => x
                | (POS y') => Cases (compare x' y' EGAL) of
                                EGAL => ZERO
                              | INFERIEUR => (POS (true_sub y' x'))
                              | SUPERIEUR => (NEG (true_sub x' y'))
                              end
                | (NEG y') => (NEG (add x' y'))
                end
  end.

Definition Zopp := [x:Z]Cases x of ZERO => ZERO | (POS x) => (NEG x) | (NEG x) => (POS x) end.

Theorem Zero_left : (x:Z) (Zplus ZERO x) = x.
Proof.
  Reflexivity.
Qed.

Theorem Zopp_Zopp : (x:Z) (Zopp (Zopp x)) = x.
Proof.
  Destruct x; Reflexivity.
Qed.

Theorem Zero_right : (x:Z) (Zplus x ZERO) = x.
Proof.
  Destruct x; Reflexivity.
Qed.

Theorem Zplus_inverse_r : (x:Z) (Zplus x (Zopp x)) = ZERO.
Proof.
  Destruct x; Simpl; Intros; Try Rewrite convert_compare_EGAL; Reflexivity.
Qed.

Theorem Zopp_Zplus : (x,y:Z) (Zopp (Zplus x y)) = (Zplus (Zopp x) (Zopp y)).
Proof.
  Destruct x; Destruct y; Simpl; Trivial; Intro q; Case (compare p q EGAL); Reflexivity.
Qed.

Theorem Zplus_sym : (x,y:Z) (Zplus x y) = (Zplus y x).
Proof.
  Destruct x; Destruct y; Simpl; Trivial; Intro q;
    Rewrite (add_sym p q) Orelse (Rewrite (ZC4 p q); Case (compare q p EGAL)); Reflexivity.
Qed.

Theorem Zplus_inverse_l : (x:Z) (Zplus (Zopp x) x) = ZERO.
Proof.
  Intro x; Rewrite Zplus_sym; Apply Zplus_inverse_r.
Qed.

Theorem Zopp_intro : (x,y:Z) (Zopp x) = (Zopp y) -> x = y.
Proof.
  Intros x y same; Rewrite <- (Zopp_Zopp x); Rewrite same; Apply Zopp_Zopp.
Qed.

Theorem Zopp_NEG : (x:positive) (Zopp (NEG x)) = (POS x).
Proof.
  Reflexivity.
Qed.

(* Associativity: first for two positive terms, then for the other signs by symmetry *)

Remark cancel_to_zero : (x:positive) (Zplus (POS x) (NEG x)) = ZERO.
Proof.
  Intro x; Exact (Zplus_inverse_r (POS x)).
Qed.

Remark cancel_to_positive : (x,h:positive) (Zplus (POS (add x h)) (NEG x)) = (POS h).
Proof.
  Intros; Simpl; Rewrite add_is_greater; Rewrite add_then_subtract; Reflexivity.
Qed.

Remark cancel_to_negative : (x,h:positive) (Zplus (POS x) (NEG (add x h))) = (NEG h).
Proof.
  Intros; Rewrite Zplus_sym; Apply Zopp_intro; Rewrite Zopp_Zplus; Exact (cancel_to_positive x h).
Qed.

Remark cancel_common_part :
  (x,y,z:positive) (Zplus (POS (add x y)) (NEG (add x z))) = (Zplus (POS y) (NEG z)).
Proof.
  Intros; Pattern y z; Apply trichotomy; Intros; Try Rewrite add_assoc.
  Do 2 Rewrite cancel_to_zero; Reflexivity.
  Do 2 Rewrite cancel_to_negative; Reflexivity.
  Do 2 Rewrite cancel_to_positive; Reflexivity.
Qed.

Theorem weak_assoc :
  (x,y:positive)(z:Z) (Zplus (POS x) (Zplus (POS y) z)) = (Zplus (Zplus (POS x) (POS y)) z).
Proof.
  Destruct z; [Reflexivity | Simpl; Intro; Rewrite add_assoc; Reflexivity | Intro p].
  Change (Zplus (POS x) (Zplus (POS y) (NEG p))) = (Zplus (POS (add x y)) (NEG p)).
  Rewrite (add_sym x y); Pattern y p; Apply trichotomy; Intros.
  Rewrite cancel_to_zero; Rewrite cancel_to_positive; Reflexivity.
  Rewrite cancel_to_negative; Rewrite cancel_common_part; Reflexivity.
  Rewrite <- add_assoc; Do 2 Rewrite cancel_to_positive; Exact (Zplus_sym (POS x) (POS h)).
Qed.

Local associate := [x,y,z:Z](Zplus x (Zplus y z)) = (Zplus (Zplus x y) z).

Remark associate_opposites : (x,y,z:Z) (associate (Zopp x) (Zopp y) (Zopp z)) -> (associate x y z).
Proof.
  Intros x y z opposites; Red; Apply Zopp_intro; Repeat Rewrite Zopp_Zplus; Exact opposites.
Qed.

Remark associate_positive : (p:positive)(y,z:Z) (associate (POS p) y z).
Proof.
  Destruct y; [Red; Reflexivity | Exact (weak_assoc p) | Intro q].
  Destruct z; [Red; Repeat Rewrite Zero_right; Reflexivity | Idtac | Idtac]; Intro r; Red;
    Rewrite (Zplus_sym (Zplus (POS p) (NEG q))); Rewrite (Zplus_sym (NEG q)).
  Do 2 Rewrite weak_assoc; Rewrite (Zplus_sym (POS p)); Reflexivity.
  Do 2 Rewrite (Zplus_sym (POS p)); Symmetry.
  Exact (associate_opposites (NEG r) (NEG q) (POS p) (weak_assoc r q (NEG p))).
Qed.

Theorem Zplus_assoc : (x,y,z:Z) (Zplus x (Zplus y z)) = (Zplus (Zplus x y) z).
Proof.
  Destruct x; [Reflexivity | Exact associate_positive | Intros p y z].
  Exact (associate_opposites (NEG p) y z (associate_positive p (Zopp y) (Zopp z))).
Qed.

Lemma Zplus_simpl : (n,m,p,q:Z) n = m -> p = q -> (Zplus n p) = (Zplus m q).
Proof.
  Intros n m p q left right; Rewrite left; Rewrite right; Reflexivity.
Qed.

(* Multiplication *)

(* [(times1 x f y)] is x times [(f y)]. *)
Fixpoint times1 [x:positive] : (positive->positive)->positive->positive :=
  [f:positive->positive][y:positive]Cases x of
    (xI x') => (add (f y) (times1 x' [z:positive](xO (f z)) y))
  | (xO x') => (times1 x' [z:positive](xO (f z)) y)
  | xH => (f y)
  end.

Local times := [x:positive](times1 x [y:positive]y).

Theorem times1_convert :
  (x,y:positive)(f:positive->positive)
  (convert (times1 x f y)) = (mult (convert x) (convert (f y))).
Proof.
  Induction x; Intros; [Rewrite convert_xI | Rewrite convert_xO | Idtac]; Simpl; Auto;
    Try Rewrite convert_add; Rewrite H; Rewrite convert_xO;
    Rewrite mult_plus_distr; Rewrite mult_plus_distr_r; Reflexivity.
Qed.

Theorem times_convert : (x,y:positive) (convert (times x y)) = (mult (convert x) (convert y)).
Proof.
  Intros x y; Exact (times1_convert x y [z:positive]z).
Qed.

Definition Zmult :=
  [x,y:Z]Cases x of
    ZERO => ZERO
  | (POS x') => Cases y of
                  ZERO => ZERO
                | (POS y') => (POS (times x' y'))
                | (NEG y') => (NEG (times x' y'))
                end
  | (NEG x') => Cases y of
                  ZERO => ZERO
                | (POS y') => (NEG (times x' y'))
                | (NEG y') => (POS (times x' y'))
                end
  end.

Tactic Definition ThroughNat :=
  Intros; Apply convert_intro; Repeat (Rewrite times_convert Orelse Rewrite convert_add).

Theorem times_assoc : ((x,y,z:positive) (times x (times y z)) = (times (times x y) z)).
Proof.
  ThroughNat; Apply mult_assoc_l.
Qed.

Theorem times_sym : (x,y:positive) (times x y) = (times y x).
Proof.
  ThroughNat; Apply mult_sym.
Qed.

Theorem Zmult_sym : (x,y:Z) (Zmult x y) = (Zmult y x).
Proof.
  Destruct x; Destruct y; Simpl; Intros; Try Rewrite times_sym; Reflexivity.
Qed.

Theorem Zmult_assoc : (x,y,z:Z) (Zmult x (Zmult y z)) = (Zmult (Zmult x y) z).
Proof.
  Destruct x; Destruct y; Destruct z; Simpl; Intros; Try Rewrite times_assoc; Reflexivity.
Qed.

Theorem Zmult_one : (x:Z) (Zmult (POS xH) x) = x.
Proof.
  Destruct x; Reflexivity.
Qed.

Theorem times_add_distr : (x,y,z:positive) (times x (add y z)) = (add (times x y) (times x z)).
Proof.
  ThroughNat; Apply mult_plus_distr_r.
Qed.

Theorem lt_mult_left : (x,y,z:nat) (lt x y) -> (lt (mult (S z) x) (mult (S z) y)).
Proof.
  Intros x y z; Exact (mult_lt z x y).
Qed.

Theorem times_true_sub_distr :
  (x,y,z:positive)
  (compare y z EGAL) = SUPERIEUR -> (times x (true_sub y z)) = (true_sub (times x y) (times x z)).
Proof.
  Intros x y z greater; Pattern 2 y; Rewrite <- (sub_add y z greater).
  Rewrite times_add_distr; Rewrite add_then_subtract; Reflexivity.
Qed.

Theorem Zero_mult_left : (x:Z) (Zmult ZERO x) = ZERO.
Proof.
  Reflexivity.
Qed.

Theorem Zero_mult_right : (x:Z) (Zmult x ZERO) = ZERO.
Proof.
  Destruct x; Reflexivity.
Qed.

Theorem Zopp_Zmult : (x,y:Z) (Zmult (Zopp x) y) = (Zopp (Zmult x y)).
Proof.
  Destruct x; Destruct y; Reflexivity.
Qed.

Theorem Zmult_Zopp_Zopp : (x,y:Z) (Zmult (Zopp x) (Zopp y)) = (Zmult x y).
Proof.
  Destruct x; Destruct y; Reflexivity.
Qed.

Remark distribute_over_difference :
  (x,y,z:positive)
  (Zmult (POS x) (Zplus (POS y) (NEG z))) = (Zplus (POS (times x y)) (NEG (times x z))).
Proof.
  Intros; Pattern y z; Apply trichotomy; Intros; Try Rewrite times_add_distr.
  Do 2 Rewrite cancel_to_zero; Reflexivity.
  Do 2 Rewrite cancel_to_negative; Reflexivity.
  Do 2 Rewrite cancel_to_positive; Reflexivity.
Qed.

Theorem weak_Zmult_plus_distr_r :
  (x:positive)(y,z:Z) (Zmult (POS x) (Zplus y z)) = (Zplus (Zmult (POS x) y) (Zmult (POS x) z)).
Proof.
  Destruct y; Destruct z; Trivial; Intro q.
  Simpl; Rewrite times_add_distr; Reflexivity.
  Exact (distribute_over_difference x p q).
  Rewrite Zplus_sym; Rewrite distribute_over_difference; Rewrite Zplus_sym; Reflexivity.
  Simpl; Rewrite times_add_distr; Reflexivity.
Qed.

Theorem Zmult_plus_distr_r : (x,y,z:Z) (Zmult x (Zplus y z)) = (Zplus (Zmult x y) (Zmult x z)).
Proof.
  Destruct x; [Reflexivity | Exact weak_Zmult_plus_distr_r | Intros p y z].
  Apply Zopp_intro; Rewrite Zopp_Zplus; Repeat Rewrite <- Zopp_Zmult.
  Exact (weak_Zmult_plus_distr_r p y z).
Qed.

(* Comparison on [Z] *)

Definition Zcompare :=
  [x,y:Z]Cases x of
    ZERO => Cases y of ZERO => EGAL | (POS y') => INFERIEUR | (NEG y') => SUPERIEUR end
  | (POS x') => Cases y of
                  ZERO => SUPERIEUR
                | (POS y') => (compare x' y' EGAL)
                | (NEG y') => SUPERIEUR
                end
  | (NEG x') => Cases y of
                  ZERO => INFERIEUR
                | (POS y') => INFERIEUR
                | (NEG y') => (Op (compare x' y' EGAL))
                end
  end.

Theorem Zcompare_EGAL : (x,y:Z) (Zcompare x y) = EGAL <-> x = y.
Proof.
  Split.
  Case x; Case y; Simpl; Trivial; Try (Intros; Discriminate); Intros q p;
    Generalize (compare_convert_EGAL p q); Case (compare p q EGAL); Intros same order;
    Discriminate order Orelse (Rewrite same; Reflexivity).
  Intro same; Rewrite same; Case y; Simpl; Intros; Try Rewrite convert_compare_EGAL; Reflexivity.
Qed.

Theorem Zcompare_ANTISYM : (x,y:Z) (Zcompare x y) = SUPERIEUR <-> (Zcompare y x) = INFERIEUR.
Proof.
  Destruct x; Destruct y; Simpl; Intros;
    Try (Rewrite (ZC4 p p0); Case (compare p0 p EGAL)); Split; Trivial; Intro; Discriminate.
Qed.

Theorem le_minus : (i,h:nat) (le (minus i h) i).
Proof.
  Induction i; Destruct h; Simpl; Auto.
Qed.

Lemma ZL16 : (p,q:positive) (lt (minus (convert p) (convert q)) (convert p)).
Proof.
  Intros p q; Elim (ZL4 p); Intros m left; Elim (ZL4 q); Intros n right.
  Rewrite left; Rewrite right; Exact (le_n_S ? ? (le_minus m n)).
Qed.

Lemma ZL17 : (p,q:positive) (lt (convert p) (convert (add p q))).
Proof.
  Intros p q; Exact (compare_convert_SUPERIEUR ? ? (add_is_greater p q)).
Qed.

Theorem Zcompare_Zopp : (x,y:Z) (Zcompare x y) = (Zcompare (Zopp y) (Zopp x)).
Proof.
  Destruct x; Destruct y; Simpl; Trivial; Intro q; Rewrite (ZC4 p q); Trivial.
  Case (compare q p EGAL); Reflexivity.
Qed.

(* Two numbers compare as their difference compares with zero. The rest follows by algebra. *)
Remark compare_difference : (x,y:Z) (Zcompare x y) = (Zcompare (Zplus x (Zopp y)) ZERO).
Proof.
  Destruct x; Destruct y; Simpl; Trivial; Intro q; Case (compare p q EGAL); Reflexivity.
Qed.

Remark compare_translated : (x,y,z:Z) (Zcompare (Zplus z x) (Zplus z y)) = (Zcompare x y).
Proof.
  Intros; Rewrite (compare_difference x y); Rewrite compare_difference.
  Rewrite Zopp_Zplus; Rewrite Zplus_assoc; Rewrite (Zplus_sym z x); Rewrite <- (Zplus_assoc x z).
  Rewrite Zplus_inverse_r; Rewrite Zero_right; Reflexivity.
Qed.

Theorem weaken_Zcompare_Zplus_compatible :
  ((x,y:Z)(z:positive) (Zcompare (Zplus (POS z) x) (Zplus (POS z) y)) = (Zcompare x y))
  -> (x,y,z:Z) (Zcompare (Zplus z x) (Zplus z y)) = (Zcompare x y).
Proof.
  Intros _; Exact compare_translated.
Qed.

Theorem weak_Zcompare_Zplus_compatible :
  (x,y:Z)(z:positive) (Zcompare (Zplus (POS z) x) (Zplus (POS z) y)) = (Zcompare x y).
Proof.
  Intros; Apply compare_translated.
Qed.

Theorem Zcompare_Zplus_compatible : (x,y,z:Z) (Zcompare (Zplus z x) (Zplus z y)) = (Zcompare x y).
Proof.
  Exact compare_translated.
Qed.

Theorem Zcompare_trans_SUPERIEUR :
  (x,y,z:Z) (Zcompare x y) = SUPERIEUR -> (Zcompare y z) = SUPERIEUR -> (Zcompare x z) = SUPERIEUR.
Proof.
  Intros x y z; Rewrite (compare_difference x y); Rewrite (compare_difference y z).
  Rewrite (compare_difference x z).
  Replace (Zplus x (Zopp z)) with (Zplus (Zplus x (Zopp y)) (Zplus y (Zopp z))).
  Case (Zplus x (Zopp y)); Case (Zplus y (Zopp z)); Trivial; Intros; Discriminate.
  Rewrite <- Zplus_assoc; Rewrite (Zplus_assoc (Zopp y)); Rewrite Zplus_inverse_l; Reflexivity.
Qed.

Lemma SUPERIEUR_POS :
  (x,y:Z) (Zcompare x y) = SUPERIEUR -> (EX h:positive | (Zplus x (Zopp y)) = (POS h)).
Proof.
  Intros x y; Rewrite compare_difference; Case (Zplus x (Zopp y)); Try (Intros; Discriminate).
  Intros h _; Exists h; Reflexivity.
Qed.

End fast_integers.
