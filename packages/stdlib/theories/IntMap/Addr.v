(* Addresses: natural numbers in binary, the keys of finite maps. This module defines their
   exclusive or, their bits, and the operations that add or drop the lowest bit. *)

Require Bool.
Require ZArith.

Inductive ad : Set :=
  ad_z : ad
| ad_x : positive->ad.

Lemma ad_sum : (a:ad){p:positive | a=(ad_x p)}+{a=ad_z}.
Proof.
  Intros [|p]; [Right | Left; Exists p]; Reflexivity.
Qed.

(* Exclusive or *)

Fixpoint p_xor [p:positive] : positive->ad :=
  [p2]
  Cases p of
    xH =>
      Cases p2 of
        xH => ad_z
      | (xO p'2) => (ad_x (xI p'2))
      | (xI p'2) => (ad_x (xO p'2))
      end
  | (xO p') =>
      Cases p2 of
        xH => (ad_x (xI p'))
      | (xO p'2) => Cases (p_xor p' p'2) of ad_z => ad_z | (ad_x p'') => (ad_x (xO p'')) end
      | (xI p'2) => Cases (p_xor p' p'2) of ad_z => (ad_x xH) | (ad_x p'') => (ad_x (xI p'')) end
      end
  | (xI p') =>
      Cases p2 of
        xH => (ad_x (xO p'))
      | (xO p'2) => Cases (p_xor p' p'2) of ad_z => (ad_x xH) | (ad_x p'') => (ad_x (xI p'')) end
      | (xI p'2) => Cases (p_xor p' p'2) of ad_z => ad_z | (ad_x p'') => (ad_x (xO p'')) end
      end
  end.

Definition ad_xor :=
  [a,a':ad]
  Cases a of
    ad_z => a'
  | (ad_x p) => Cases a' of ad_z => a | (ad_x p') => (p_xor p p') end
  end.

Lemma ad_xor_neutral_left : (a:ad)(ad_xor ad_z a)=a.
Proof.
  Reflexivity.
Qed.

Lemma ad_xor_neutral_right : (a:ad)(ad_xor a ad_z)=a.
Proof.
  Intros [|p]; Reflexivity.
Qed.

Lemma ad_xor_comm : (a,a':ad)(ad_xor a a')=(ad_xor a' a).
Proof.
  Intros [|p] [|q]; Simpl; Trivial.
  Generalize q; Elim p; [Intros r IH | Intros r IH | Idtac]; Intros [s|s|]; Simpl; Try Rewrite IH;
    Reflexivity.
Qed.

Lemma ad_xor_nilpotent : (a:ad)(ad_xor a a)=ad_z.
Proof.
  Intros [|p]; Simpl; Trivial.
  Elim p; Simpl; Trivial; Intros q IH; Rewrite IH; Reflexivity.
Qed.

(* An address is determined by its bits, numbered from the lowest *)

Fixpoint ad_bit_1 [p:positive] : nat->bool :=
  Cases p of
    xH => [n:nat]Cases n of O => true | (S _) => false end
  | (xO p) => [n:nat]Cases n of O => false | (S n') => (ad_bit_1 p n') end
  | (xI p) => [n:nat]Cases n of O => true | (S n') => (ad_bit_1 p n') end
  end.

Definition ad_bit := [a:ad]Cases a of ad_z => [_:nat]false | (ad_x p) => (ad_bit_1 p) end.

Definition eqf := [f,g:nat->bool](n:nat)(f n)=(g n).

Lemma ad_faithful_1 : (a:ad)(eqf (ad_bit ad_z) (ad_bit a))->ad_z=a.
Proof.
  Intros [|p]; Trivial.
  Intro same; ElimType False; Generalize same; Elim p.
  Intros q _ bits; Exact (diff_false_true (bits O)).
  Intros q IH bits; Exact (IH [n:nat](bits (S n))).
  Intro bits; Exact (diff_false_true (bits O)).
Qed.

Lemma ad_faithful_2 : (a:ad)(eqf (ad_bit (ad_x xH)) (ad_bit a))->(ad_x xH)=a.
Proof.
  Intros [|[p|p|]] same; Trivial; Try Case (diff_true_false (same O)).
  Generalize (ad_faithful_1 (ad_x p) [n:nat](same (S n))); Intro; Discriminate.
Qed.

Lemma ad_faithful_3 :
  (a:ad)(p:positive)
  ((p':positive)(eqf (ad_bit (ad_x p)) (ad_bit (ad_x p')))->p=p')
  ->(eqf (ad_bit (ad_x (xO p))) (ad_bit a))->(ad_x (xO p))=a.
Proof.
  Intros [|[q|q|]] p IH same; Try Case (diff_false_true (same O)).
  Symmetry; Apply ad_faithful_1; Intro n; Symmetry; Exact (same n).
  Rewrite (IH q [n:nat](same (S n))); Reflexivity.
Qed.

Lemma ad_faithful_4 :
  (a:ad)(p:positive)
  ((p':positive)(eqf (ad_bit (ad_x p)) (ad_bit (ad_x p')))->p=p')
  ->(eqf (ad_bit (ad_x (xI p))) (ad_bit a))->(ad_x (xI p))=a.
Proof.
  Intros [|[q|q|]] p IH same; Try Case (diff_true_false (same O)).
  Rewrite (IH q [n:nat](same (S n))); Reflexivity.
  Symmetry; Apply ad_faithful_2; Intro n; Symmetry; Exact (same n).
Qed.

Lemma ad_faithful : (a,a':ad)(eqf (ad_bit a) (ad_bit a'))->a=a'.
Proof.
  Intros [|p]; [Exact ad_faithful_1 | Elim p].
  Intros q IH a; Apply ad_faithful_4.
  Intros r same; Generalize (IH ? same); Intro E; Injection E; Trivial.
  Intros q IH a; Apply ad_faithful_3.
  Intros r same; Generalize (IH ? same); Intro E; Injection E; Trivial.
  Exact ad_faithful_2.
Qed.

(* Exclusive or acts bit by bit *)

Definition adf_xor := [f,g:nat->bool; n:nat](xorb (f n) (g n)).

Lemma ad_xor_sem_1 : (a':ad)(ad_bit (ad_xor ad_z a') O)=(ad_bit a' O).
Proof.
  Reflexivity.
Qed.

Lemma ad_xor_sem_2 : (a':ad)(ad_bit (ad_xor (ad_x xH) a') O)=(negb (ad_bit a' O)).
Proof.
  Intros [|[p|p|]]; Reflexivity.
Qed.

Lemma ad_xor_sem_3 : (p:positive)(a':ad)(ad_bit (ad_xor (ad_x (xO p)) a') O)=(ad_bit a' O).
Proof.
  Intros p [|[q|q|]]; Simpl; Try Case (p_xor p q); Reflexivity.
Qed.

Lemma ad_xor_sem_4 : (p:positive)(a':ad)(ad_bit (ad_xor (ad_x (xI p)) a') O)=(negb (ad_bit a' O)).
Proof.
  Intros p [|[q|q|]]; Simpl; Try Case (p_xor p q); Reflexivity.
Qed.

Lemma ad_xor_sem_5 : (a,a':ad)(ad_bit (ad_xor a a') O)=(adf_xor (ad_bit a) (ad_bit a') O).
Proof.
  Intros [|[p|p|]] [|[q|q|]]; Simpl; Try Case (p_xor p q); Reflexivity.
Qed.

Lemma ad_xor_sem_6 :
  (n:nat)
  ((a,a':ad)(ad_bit (ad_xor a a') n)=(adf_xor (ad_bit a) (ad_bit a') n))
  ->(a,a':ad)(ad_bit (ad_xor a a') (S n))=(adf_xor (ad_bit a) (ad_bit a') (S n)).
Proof.
  Unfold adf_xor; Intros n IH [|p].
  Intro a; Symmetry; Exact (false_xorb (ad_bit a (S n))).
  Intros [|q].
  Symmetry; Exact (xorb_false (ad_bit (ad_x p) (S n))).
  Generalize p q; Intros [r|r|] [s|s|];
    Try (Generalize (IH (ad_x r) (ad_x s)); Simpl; Case (p_xor r s); Trivial); Simpl;
    Try Case (ad_bit_1 r n); Try Case (ad_bit_1 s n); Reflexivity.
Qed.

Lemma ad_xor_semantics : (a,a':ad)(eqf (ad_bit (ad_xor a a')) (adf_xor (ad_bit a) (ad_bit a'))).
Proof.
  Intros a a' n; Generalize a a'; Elim n; [Exact ad_xor_sem_5 | Exact ad_xor_sem_6].
Qed.

Lemma eqf_sym : (f,f':nat->bool)(eqf f f')->(eqf f' f).
Proof.
  Unfold eqf; Auto.
Qed.

Lemma eqf_refl : (f:nat->bool)(eqf f f).
Proof.
  Unfold eqf; Reflexivity.
Qed.

Lemma eqf_trans : (f,f',f'':nat->bool)(eqf f f')->(eqf f' f'')->(eqf f f'').
Proof.
  Intros f g h first second n; Rewrite (first n); Exact (second n).
Qed.

Lemma adf_xor_eq : (f,f':nat->bool)(eqf (adf_xor f f') [n:nat]false)->(eqf f f').
Proof.
  Intros f g zero n; Apply xorb_eq; Exact (zero n).
Qed.

Lemma ad_xor_eq : (a,a':ad)(ad_xor a a')=ad_z->a=a'.
Proof.
  Intros a a' zero; Apply ad_faithful; Apply adf_xor_eq; Intro n.
  Rewrite <- (ad_xor_semantics a a' n); Rewrite zero; Reflexivity.
Qed.

Lemma adf_xor_assoc :
  (f,f',f'':nat->bool)(eqf (adf_xor (adf_xor f f') f'') (adf_xor f (adf_xor f' f''))).
Proof.
  Intros f g h n; Unfold adf_xor; Apply xorb_assoc.
Qed.

Lemma eqf_xor_1 :
  (f,f',f'',f''':nat->bool)(eqf f f')->(eqf f'' f''')->(eqf (adf_xor f f'') (adf_xor f' f''')).
Proof.
  Intros f f' g g' first second n; Unfold adf_xor; Rewrite (first n); Rewrite (second n);
    Reflexivity.
Qed.

Lemma ad_xor_assoc : (a,a',a'':ad)(ad_xor (ad_xor a a') a'')=(ad_xor a (ad_xor a' a'')).
Proof.
  Intros a b c; Apply ad_faithful; Intro n.
  Repeat (Rewrite ad_xor_semantics; Unfold adf_xor); Apply xorb_assoc.
Qed.

(* Adding and dropping the lowest bit *)

Definition ad_double := [a:ad]Cases a of ad_z => ad_z | (ad_x p) => (ad_x (xO p)) end.

Definition ad_double_plus_un := [a:ad]Cases a of ad_z => (ad_x xH) | (ad_x p) => (ad_x (xI p)) end.

Definition ad_div_2 :=
  [a:ad]
  Cases a of
    ad_z => ad_z
  | (ad_x xH) => ad_z
  | (ad_x (xO p)) => (ad_x p)
  | (ad_x (xI p)) => (ad_x p)
  end.

Lemma ad_double_div_2 : (a:ad)(ad_div_2 (ad_double a))=a.
Proof.
  Intros [|p]; Reflexivity.
Qed.

Lemma ad_double_plus_un_div_2 : (a:ad)(ad_div_2 (ad_double_plus_un a))=a.
Proof.
  Intros [|p]; Reflexivity.
Qed.

Lemma ad_double_inj : (a0,a1:ad)(ad_double a0)=(ad_double a1)->a0=a1.
Proof.
  Intros a b E; Rewrite <- (ad_double_div_2 a); Rewrite E; Apply ad_double_div_2.
Qed.

Lemma ad_double_plus_un_inj : (a0,a1:ad)(ad_double_plus_un a0)=(ad_double_plus_un a1)->a0=a1.
Proof.
  Intros a b E; Rewrite <- (ad_double_plus_un_div_2 a); Rewrite E; Apply ad_double_plus_un_div_2.
Qed.

Definition ad_bit_0 :=
  [a:ad]
  Cases a of
    ad_z => false
  | (ad_x (xO _)) => false
  | _ => true
  end.

Lemma ad_double_bit_0 : (a:ad)(ad_bit_0 (ad_double a))=false.
Proof.
  Intros [|p]; Reflexivity.
Qed.

Lemma ad_double_plus_un_bit_0 : (a:ad)(ad_bit_0 (ad_double_plus_un a))=true.
Proof.
  Intros [|p]; Reflexivity.
Qed.

Lemma ad_div_2_double : (a:ad)(ad_bit_0 a)=false->(ad_double (ad_div_2 a))=a.
Proof.
  Intros [|[p|p|]] bit; Reflexivity Orelse Discriminate bit.
Qed.

Lemma ad_div_2_double_plus_un : (a:ad)(ad_bit_0 a)=true->(ad_double_plus_un (ad_div_2 a))=a.
Proof.
  Intros [|[p|p|]] bit; Reflexivity Orelse Discriminate bit.
Qed.

Lemma ad_bit_0_correct : (a:ad)(ad_bit a O)=(ad_bit_0 a).
Proof.
  Intros [|[p|p|]]; Reflexivity.
Qed.

Lemma ad_div_2_correct : (a:ad)(n:nat)(ad_bit (ad_div_2 a) n)=(ad_bit a (S n)).
Proof.
  Intros [|[p|p|]]; Reflexivity.
Qed.

Lemma ad_xor_bit_0 : (a,a':ad)(ad_bit_0 (ad_xor a a'))=(xorb (ad_bit_0 a) (ad_bit_0 a')).
Proof.
  Intros a a'; Do 3 Rewrite <- ad_bit_0_correct; Exact (ad_xor_sem_5 a a').
Qed.

Lemma ad_xor_div_2 : (a,a':ad)(ad_div_2 (ad_xor a a'))=(ad_xor (ad_div_2 a) (ad_div_2 a')).
Proof.
  Intros [|[p|p|]] [|[q|q|]]; Simpl; Try Case (p_xor p q); Reflexivity.
Qed.

Lemma ad_neg_bit_0 : (a,a':ad)(ad_bit_0 (ad_xor a a'))=true->(ad_bit_0 a)=(negb (ad_bit_0 a')).
Proof.
  Intros a a'; Rewrite ad_xor_bit_0; Case (ad_bit_0 a); Case (ad_bit_0 a'); Simpl; Auto.
Qed.

Lemma ad_neg_bit_0_1 : (a,a':ad)(ad_xor a a')=(ad_x xH)->(ad_bit_0 a)=(negb (ad_bit_0 a')).
Proof.
  Intros a a' E; Apply ad_neg_bit_0; Rewrite E; Reflexivity.
Qed.

Lemma ad_neg_bit_0_2 :
  (a,a':ad)(p:positive)(ad_xor a a')=(ad_x (xI p))->(ad_bit_0 a)=(negb (ad_bit_0 a')).
Proof.
  Intros a a' p E; Apply ad_neg_bit_0; Rewrite E; Reflexivity.
Qed.

Lemma ad_same_bit_0 : (a,a':ad)(p:positive)(ad_xor a a')=(ad_x (xO p))->(ad_bit_0 a)=(ad_bit_0 a').
Proof.
  Intros a a' p E; Apply xorb_eq; Rewrite <- ad_xor_bit_0; Rewrite E; Reflexivity.
Qed.
