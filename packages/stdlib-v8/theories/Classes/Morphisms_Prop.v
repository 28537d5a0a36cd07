(* The connectives and the quantifiers respect implication and equivalence. *)

Require Import Coq.Classes.Morphisms Coq.Program.Basics.

#[global] Instance not_impl_morphism : Proper (impl --> impl) not | 1.
Proof. exact (fun A B f denial b => denial (f b)). Qed.

#[global] Instance not_iff_morphism : Proper (iff ++> iff) not.
Proof. exact (fun A B both => not_iff_compat both). Qed.

#[global] Instance and_impl_morphism : Proper (impl ==> impl ==> impl) and | 1.
Proof. exact (fun A A' f B B' g ab => conj (f (proj1 ab)) (g (proj2 ab))). Qed.

#[global] Instance and_iff_morphism : Proper (iff ==> iff ==> iff) and.
Proof.
  apply (proper_sym_impl_iff_2 iff_Symmetric iff_Symmetric).
  intros A A' f B B' g. apply and_impl_morphism; [exact (proj1 f) | exact (proj1 g)].
Qed.

#[global] Instance or_impl_morphism : Proper (impl ==> impl ==> impl) or | 1.
Proof. exact (fun A A' f B B' g => or_ind (fun a => or_introl (f a)) (fun b => or_intror (g b))). Qed.

#[global] Instance or_iff_morphism : Proper (iff ==> iff ==> iff) or.
Proof.
  apply (proper_sym_impl_iff_2 iff_Symmetric iff_Symmetric).
  intros A A' f B B' g. apply or_impl_morphism; [exact (proj1 f) | exact (proj1 g)].
Qed.

#[global] Instance iff_iff_iff_impl_morphism : Proper (iff ==> iff ==> iff) impl.
Proof.
  apply (proper_sym_impl_iff_2 iff_Symmetric iff_Symmetric).
  exact (fun A A' f B B' g ab a' => proj1 g (ab (proj2 f a'))).
Qed.

#[global] Instance ex_impl_morphism {A : Type} : Proper (pointwise_relation A impl ==> impl) (@ex A) | 1.
Proof. exact (fun P Q f some => match some with ex_intro _ a p => ex_intro Q a (f a p) end). Qed.

#[global] Instance ex_flip_impl_morphism {A : Type} :
  Proper (pointwise_relation A (flip impl) ==> flip impl) (@ex A) | 1.
Proof. exact (fun P Q => ex_impl_morphism Q P). Qed.

#[global] Instance ex_iff_morphism {A : Type} : Proper (pointwise_relation A iff ==> iff) (@ex A).
Proof. intros P Q both. split; apply ex_impl_morphism; intro a; [exact (proj1 (both a)) | exact (proj2 (both a))]. Qed.

#[global] Instance all_impl_morphism {A : Type} : Proper (pointwise_relation A impl ==> impl) (@all A) | 1.
Proof. exact (fun P Q f each a => f a (each a)). Qed.

#[global] Instance all_flip_impl_morphism {A : Type} :
  Proper (pointwise_relation A (flip impl) ==> flip impl) (@all A) | 1.
Proof. exact (fun P Q => all_impl_morphism Q P). Qed.

#[global] Instance all_iff_morphism {A : Type} : Proper (pointwise_relation A iff ==> iff) (@all A).
Proof. intros P Q both. split; apply all_impl_morphism; intro a; [exact (proj1 (both a)) | exact (proj2 (both a))]. Qed.
