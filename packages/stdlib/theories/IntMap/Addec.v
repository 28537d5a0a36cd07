(* The boolean equality of addresses, and how it depends on their lowest bits and their halves. *)

Require Bool.
Require Sumbool.
Require ZArith.
Require Addr.

Section AddressEquality.

Fixpoint ad_eq_1 [p1,p2:positive] : bool :=
  Cases p1 p2 of
    xH xH => true
  | (xO p'1) (xO p'2) => (ad_eq_1 p'1 p'2)
  | (xI p'1) (xI p'2) => (ad_eq_1 p'1 p'2)
  | _ _ => false
  end.

Definition ad_eq :=
  [a,a':ad]
  Cases a a' of
    ad_z ad_z => true
  | (ad_x p) (ad_x p') => (ad_eq_1 p p')
  | _ _ => false
  end.

Lemma ad_eq_correct : (a:ad)(ad_eq a a)=true.
Proof.
  Intros [|p]; Simpl; Trivial.
  Elim p; Simpl; Trivial.
Qed.

Lemma ad_eq_complete : (a,a':ad)(ad_eq a a')=true->a=a'.
Proof.
  Intros [|p] [|q]; Simpl; Trivial; Try (Intro; Discriminate).
  Intro same; Apply (f_equal ? ? ad_x); Generalize q same; Clear same q.
  Elim p; [Intros r IH | Intros r IH | Idtac]; Intros [q|q|] same; Try Discriminate same;
    Try Rewrite (IH q same); Reflexivity.
Qed.

Lemma ad_eq_comm : (a,a':ad)(ad_eq a a')=(ad_eq a' a).
Proof.
  Intros [|p] [|q]; Simpl; Trivial.
  Generalize q; Elim p; [Intros r IH | Intros r IH | Idtac]; Intros [s|s|]; Simpl; Trivial.
Qed.

Lemma ad_xor_eq_true : (a,a':ad)(ad_xor a a')=ad_z->(ad_eq a a')=true.
Proof.
  Intros a a' E; Rewrite (ad_xor_eq ? ? E); Apply ad_eq_correct.
Qed.

Lemma ad_xor_eq_false : (a,a':ad)(p:positive)(ad_xor a a')=(ad_x p)->(ad_eq a a')=false.
Proof.
  Intros a a' p E; Apply not_true_is_false; Intro same.
  Rewrite (ad_eq_complete ? ? same) in E; Rewrite ad_xor_nilpotent in E; Discriminate E.
Qed.

(* Lowest bits and halves *)

(* Settles a statement about two addresses by looking at the lowest bit of each. *)
Tactic Definition Parities :=
  Intros [|[p|p|]] [|[q|q|]]; Simpl; Trivial; Intros; Try Discriminate.

Lemma ad_bit_0_1_not_double : (a:ad)(ad_bit_0 a)=true->(a0:ad)(ad_eq (ad_double a0) a)=false.
Proof.
  Intros [|[p|p|]] odd [|q]; Reflexivity Orelse Discriminate odd.
Qed.

Lemma ad_not_div_2_not_double :
  (a,a0:ad)(ad_eq (ad_div_2 a) a0)=false->(ad_eq a (ad_double a0))=false.
Proof.
  Parities.
Qed.

Lemma ad_bit_0_0_not_double_plus_un :
  (a:ad)(ad_bit_0 a)=false->(a0:ad)(ad_eq (ad_double_plus_un a0) a)=false.
Proof.
  Intros [|[p|p|]] even [|q]; Reflexivity Orelse Discriminate even.
Qed.

Lemma ad_not_div_2_not_double_plus_un :
  (a,a0:ad)(ad_eq (ad_div_2 a) a0)=false->(ad_eq (ad_double_plus_un a0) a)=false.
Proof.
  Intros a b; Rewrite (ad_eq_comm (ad_div_2 a)); Generalize a b; Parities.
Qed.

Lemma ad_bit_0_neq : (a,a':ad)(ad_bit_0 a)=false->(ad_bit_0 a')=true->(ad_eq a a')=false.
Proof.
  Parities.
Qed.

Lemma ad_div_eq : (a,a':ad)(ad_eq a a')=true->(ad_eq (ad_div_2 a) (ad_div_2 a'))=true.
Proof.
  Parities.
Qed.

Lemma ad_div_neq : (a,a':ad)(ad_eq (ad_div_2 a) (ad_div_2 a'))=false->(ad_eq a a')=false.
Proof.
  Parities.
Qed.

Lemma ad_div_bit_eq : (a,a':ad)(ad_bit_0 a)=(ad_bit_0 a')->(ad_div_2 a)=(ad_div_2 a')->a=a'.
Proof.
  Intros [|[p|p|]] [|[q|q|]]; Simpl; Trivial; Intros bit half; Try Discriminate; Injection half;
    Intro E; Rewrite E; Reflexivity.
Qed.

Lemma ad_div_bit_neq :
  (a,a':ad)(ad_eq a a')=false->(ad_bit_0 a)=(ad_bit_0 a')->(ad_eq (ad_div_2 a) (ad_div_2 a'))=false.
Proof.
  Parities.
Qed.

Lemma ad_neq :
  (a,a':ad)
  (ad_eq a a')=false->(ad_bit_0 a)=(negb (ad_bit_0 a')) \/ (ad_eq (ad_div_2 a) (ad_div_2 a'))=false.
Proof.
  Parities; Auto.
Qed.

Lemma ad_double_or_double_plus_un :
  (a:ad){a0:ad | a=(ad_double a0)}+{a1:ad | a=(ad_double_plus_un a1)}.
Proof.
  Intros [|[p|p|]].
  Left; Exists ad_z; Reflexivity.
  Right; Exists (ad_x p); Reflexivity.
  Left; Exists (ad_x p); Reflexivity.
  Right; Exists ad_z; Reflexivity.
Qed.

End AddressEquality.
