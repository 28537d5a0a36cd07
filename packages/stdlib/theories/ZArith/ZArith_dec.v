(* Equality and the order on [Z] are decidable, in a form that programs can test. *)

Require Sumbool.
Require fast_integer.
Require zarith_aux.
Require auxiliary.
Require Zsyntax.

Lemma Dcompare_inf : (r:relation) {r = EGAL}+{r = INFERIEUR}+{r = SUPERIEUR}.
Proof.
  Destruct r; Auto.
Qed.

Lemma Zcompare_rec :
  (P:Set)(x,y:Z)
  ((Zcompare x y) = EGAL -> P) -> ((Zcompare x y) = INFERIEUR -> P)
  -> ((Zcompare x y) = SUPERIEUR -> P) -> P.
Proof.
  Intros P x y; Case (Zcompare x y); Auto.
Qed.

Section decidability.

Local inf_decidable := [P:Prop]{P}+{~P}.

Variables x,y : Z.

Theorem Z_eq_dec : (inf_decidable (x = y)).
Proof.
  Red; Elim (Zcompare_EGAL x y); Case (Zcompare x y); Auto;
    Intros _ tie; Right; Intro same; Generalize (tie same); Discriminate.
Qed.

Theorem Z_lt_dec : (inf_decidable (Zlt x y)).
Proof.
  Unfold inf_decidable Zlt; Case (Zcompare x y); Auto; Right; Discriminate.
Qed.

Theorem Z_le_dec : (inf_decidable (Zle x y)).
Proof.
  Unfold inf_decidable Zle; Case (Zcompare x y); Try (Left; Discriminate).
  Right; Intro differ; Apply differ; Reflexivity.
Qed.

Theorem Z_gt_dec : (inf_decidable (Zgt x y)).
Proof.
  Unfold inf_decidable Zgt; Case (Zcompare x y); Auto; Right; Discriminate.
Qed.

Theorem Z_ge_dec : (inf_decidable (Zge x y)).
Proof.
  Unfold inf_decidable Zge; Case (Zcompare x y); Try (Left; Discriminate).
  Right; Intro differ; Apply differ; Reflexivity.
Qed.

Theorem Z_lt_ge_dec : {`x < y`}+{`x >= y`}.
Proof.
  Exact Z_lt_dec.
Qed.

Theorem Z_le_gt_dec : {`x <= y`}+{`x > y`}.
Proof.
  Exact (sumbool_not ? ? Z_gt_dec).
Qed.

Theorem Z_gt_le_dec : {`x > y`}+{`x <= y`}.
Proof.
  Exact Z_gt_dec.
Qed.

Theorem Z_ge_lt_dec : {`x >= y`}+{`x < y`}.
Proof.
  Exact (sumbool_not ? ? Z_lt_dec).
Qed.

Theorem Z_le_lt_eq_dec : `x <= y` -> {`x < y`}+{x = y}.
Proof.
  Intro below; Apply Zcompare_rec with x y; Intro order.
  Right; Exact (proj1 ? ? (Zcompare_EGAL x y) order).
  Left; Exact order.
  Elim (below order).
Qed.

End decidability.

Theorem Z_zerop : (x:Z) {(`x = 0`)}+{(`x <> 0`)}.
Proof.
  Intro x; Exact (Z_eq_dec x `0`).
Qed.

Definition Z_notzerop := [x:Z](sumbool_not ? ? (Z_zerop x)).

Definition Z_noteq_dec := [x,y:Z](sumbool_not ? ? (Z_eq_dec x y)).
