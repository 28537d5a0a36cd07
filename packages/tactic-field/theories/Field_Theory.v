(* A commutative field as one record, and its first properties. *)

Require Ring.
Require Field_Compl.

Record Field_Theory : Type := {
  A : Type;
  Aplus : A->A->A;
  Amult : A->A->A;
  Aone : A;
  Azero : A;
  Aopp : A->A;
  Aeq : A->A->bool;
  Ainv : A->A;
  Aminus : (option A);
  Adiv : (option A);
  RT : (Ring_Theory Aplus Amult Aone Azero Aopp Aeq);
  Th_inv_def : (n:A)~(n==Azero) -> (Amult (Ainv n) n)==Aone
}.

Section Theory_of_fields.

Variable T : Field_Theory.

Local AT := (A T).
Local AplusT := (Aplus T).
Local AmultT := (Amult T).
Local AoneT := (Aone T).
Local AzeroT := (Azero T).
Local AoppT := (Aopp T).
Local AinvT := (Ainv T).

(* The ring *)

Lemma AplusT_sym : (r1,r2:AT)(AplusT r1 r2)==(AplusT r2 r1).
Proof.
  Exact (Th_plus_sym (RT T)).
Qed.

Lemma AplusT_assoc : (r1,r2,r3:AT)(AplusT (AplusT r1 r2) r3)==(AplusT r1 (AplusT r2 r3)).
Proof.
  Exact (Th_plus_assoc2 (RT T)).
Qed.

Lemma AmultT_sym : (r1,r2:AT)(AmultT r1 r2)==(AmultT r2 r1).
Proof.
  Exact (Th_mult_sym (RT T)).
Qed.

Lemma AmultT_assoc : (r1,r2,r3:AT)(AmultT (AmultT r1 r2) r3)==(AmultT r1 (AmultT r2 r3)).
Proof.
  Exact (Th_mult_assoc2 (RT T)).
Qed.

Lemma AplusT_Ol : (r:AT)(AplusT AzeroT r)==r.
Proof.
  Exact (Th_plus_zero_left (RT T)).
Qed.

Lemma AmultT_1l : (r:AT)(AmultT AoneT r)==r.
Proof.
  Exact (Th_mult_one_left (RT T)).
Qed.

Lemma AplusT_AoppT_r : (r:AT)(AplusT r (AoppT r))==AzeroT.
Proof.
  Exact (Th_opp_def (RT T)).
Qed.

Lemma AmultT_AplusT_distr :
  (r1,r2,r3:AT)(AmultT r1 (AplusT r2 r3))==(AplusT (AmultT r1 r2) (AmultT r1 r3)).
Proof.
  Exact (Th_distr_right (RT T)).
Qed.

Lemma AmultT_Or : (r:AT)(AmultT r AzeroT)==AzeroT.
Proof.
  Exact (Th_mult_zero_right (RT T)).
Qed.

Lemma AmultT_Ol : (r:AT)(AmultT AzeroT r)==AzeroT.
Proof.
  Exact (Th_mult_zero_left (RT T)).
Qed.

Lemma AmultT_1r : (r:AT)(AmultT r AoneT)==r.
Proof.
  Exact (Th_mult_one_right (RT T)).
Qed.

Lemma r_AplusT_plus : (r,r1,r2:AT)(AplusT r r1)==(AplusT r r2) -> r1==r2.
Proof.
  Exact (Th_plus_reg_left (RT T)).
Qed.

(* Inverses *)

Lemma AinvT_r : (r:AT)~r==AzeroT -> (AmultT r (AinvT r))==AoneT.
Proof.
  Intros r nonzero; Rewrite (AmultT_sym r (AinvT r)); Exact (Th_inv_def T r nonzero).
Qed.

Lemma r_AmultT_mult : (r,r1,r2:AT)(AmultT r r1)==(AmultT r r2) -> ~r==AzeroT -> r1==r2.
Proof.
  Intros r r1 r2 same nonzero; Rewrite <- (AmultT_1l r1); Rewrite <- (AmultT_1l r2).
  Rewrite <- (AinvT_r r nonzero); Rewrite (AmultT_sym r (AinvT r)).
  Rewrite (AmultT_assoc (AinvT r) r r1); Rewrite same; Symmetry; Apply AmultT_assoc.
Qed.

Lemma without_div_O_contr : (r1,r2:AT)~(AmultT r1 r2)==AzeroT -> ~r1==AzeroT /\ ~r2==AzeroT.
Proof.
  Intros r1 r2 nonzero; Split; Intro zero; Apply nonzero; Rewrite zero.
  Apply AmultT_Ol.
  Apply AmultT_Or.
Qed.

End Theory_of_fields.
