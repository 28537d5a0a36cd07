(* Equations as objects: how casts compose, and what an equation between dependent pairs says of their parts. *)

Require Import Coq.Init.Logic Coq.Init.Datatypes Coq.Init.Specif.
Import EqNotations.

Set Implicit Arguments.

(* Most of these hold by computation, once each equation is [eq_refl]. *)
Local Ltac trivialize :=
  intros; repeat match goal with e : _ = _ |- _ => destruct e end; exact eq_refl.

(** * The algebra of equations *)

Lemma eq_trans_refl_l A (x y : A) (e : x = y) : eq_trans eq_refl e = e.
Proof. trivialize. Defined.

Lemma eq_trans_refl_r A (x y : A) (e : x = y) : eq_trans e eq_refl = e.
Proof. trivialize. Defined.

Lemma eq_sym_involutive A (x y : A) (e : x = y) : eq_sym (eq_sym e) = e.
Proof. trivialize. Defined.

Lemma eq_trans_sym_inv_l A (x y : A) (e : x = y) : eq_trans (eq_sym e) e = eq_refl.
Proof. trivialize. Defined.

Lemma eq_trans_sym_inv_r A (x y : A) (e : x = y) : eq_trans e (eq_sym e) = eq_refl.
Proof. trivialize. Defined.

Lemma eq_trans_assoc A (x y z t : A) (e : x = y) (e' : y = z) (e'' : z = t) :
  eq_trans e (eq_trans e' e'') = eq_trans (eq_trans e e') e''.
Proof. trivialize. Defined.

Lemma eq_trans_sym_distr A (x y z : A) (e : x = y) (e' : y = z) :
  eq_sym (eq_trans e e') = eq_trans (eq_sym e') (eq_sym e).
Proof. trivialize. Defined.

Lemma eq_refl_map_distr A B x (f : A -> B) : f_equal f (eq_refl x) = eq_refl (f x).
Proof. trivialize. Defined.

Lemma eq_sym_map_distr A B (x y : A) (f : A -> B) (e : x = y) : eq_sym (f_equal f e) = f_equal f (eq_sym e).
Proof. trivialize. Defined.

Lemma eq_trans_map_distr A B x y z (f : A -> B) (e : x = y) (e' : y = z) :
  f_equal f (eq_trans e e') = eq_trans (f_equal f e) (f_equal f e').
Proof. trivialize. Defined.

Lemma f_equal_compose A B C (a b : A) (f : A -> B) (g : B -> C) (e : a = b) :
  f_equal g (f_equal f e) = f_equal (fun a => g (f a)) e.
Proof. trivialize. Defined.

(* [Hf] is natural, so both sides are the same detour through [Hf a]. *)
Lemma eq_id_comm_l A (f : A -> A) (Hf : forall a, a = f a) a : f_equal f (Hf a) = Hf (f a).
Proof.
  assert (natural : forall b (e : a = b), f_equal f e = eq_trans (eq_trans (eq_sym (Hf a)) e) (Hf b)).
  { intros b e. destruct e. exact (eq_sym (eq_trans_sym_inv_l (Hf a))). }
  apply (eq_trans (natural (f a) (Hf a))).
  exact (eq_trans (f_equal (fun e => eq_trans e (Hf (f a))) (eq_trans_sym_inv_l (Hf a))) (eq_trans_refl_l (Hf (f a)))).
Defined.

Lemma eq_id_comm_r A (f : A -> A) (Hf : forall a, f a = a) a : f_equal f (Hf a) = Hf (f a).
Proof.
  assert (flipped := eq_trans (eq_sym_map_distr f (Hf a)) (eq_id_comm_l f (fun b => eq_sym (Hf b)) a)).
  exact (eq_stepl (eq_trans (f_equal (@eq_sym _ _ _) flipped) (eq_sym_involutive _)) (eq_sym_involutive _)).
Defined.

(** * Casts *)

Lemma f_equal_dep (A : Type) (B : A -> Type) (f : forall x, B x) (x y : A) (H : x = y) : rew H in f x = f y.
Proof. trivialize. Defined.

Lemma f_equal_dep2 {A A' B B'} (f : A -> A') (g : forall a : A, B a -> B' (f a))
    {x1 x2 : A} {y1 : B x1} {y2 : B x2} (H : x1 = x2) :
  rew H in y1 = y2 -> rew f_equal f H in g x1 y1 = g x2 y2.
Proof. destruct H. exact (@f_equal _ _ (g x1) y1 y2). Defined.

Lemma rew_opp_r A (P : A -> Type) (x y : A) (H : x = y) (a : P y) : rew H in rew <- H in a = a.
Proof. trivialize. Defined.

Lemma rew_opp_l A (P : A -> Type) (x y : A) (H : x = y) (a : P x) : rew <- H in rew H in a = a.
Proof. trivialize. Defined.

Lemma rew_const A P (x y : A) (e : x = y) (k : P) : rew [fun _ => P] e in k = k.
Proof. trivialize. Defined.

Lemma rew_map A B (P : B -> Type) (f : A -> B) x1 x2 (H : x1 = x2) (y : P (f x1)) :
  rew [fun x => P (f x)] H in y = rew f_equal f H in y.
Proof. trivialize. Defined.

Lemma rew_swap A (P : A -> Type) x1 x2 (H : x1 = x2) (y1 : P x1) (y2 : P x2) : rew H in y1 = y2 -> y1 = rew <- H in y2.
Proof. destruct H. exact (fun e => e). Defined.

Lemma rew_compose A (P : A -> Type) x1 x2 x3 (H1 : x1 = x2) (H2 : x2 = x3) (y : P x1) :
  rew H2 in rew H1 in y = rew (eq_trans H1 H2) in y.
Proof. trivialize. Defined.

Lemma rew_pair A (P Q : A -> Type) x1 x2 (y1 : P x1) (y2 : Q x1) (H : x1 = x2) :
  (rew H in y1, rew H in y2) = rew [fun x => (P x * Q x)%type] H in (y1, y2).
Proof. trivialize. Defined.

Lemma map_subst {A} {P Q : A -> Type} (f : forall x, P x -> Q x) {x y} (H : x = y) (z : P x) :
  rew H in f x z = f y (rew H in z).
Proof. trivialize. Defined.

Lemma map_subst_map {A B} {P : A -> Type} {Q : B -> Type} (f : A -> B) (g : forall x, P x -> Q (f x))
    {x y} (H : x = y) (z : P x) :
  rew f_equal f H in g x z = g y (rew H in z).
Proof. trivialize. Defined.

(** * Projections of an existence whose witness is a proof *)

Definition ex_proj1 (A : Prop) (P : A -> Prop) (x : ex P) : A := match x with ex_intro _ a _ => a end.

Definition ex_proj2 (A : Prop) (P : A -> Prop) (x : ex P) : P (ex_proj1 x) :=
  match x return P (ex_proj1 x) with ex_intro _ _ b => b end.

Definition ex_of_ex2 (A : Prop) (P Q : A -> Prop) (X : ex2 P Q) : ex P :=
  ex_intro P (let (a, _, _) := X in a) (let (x, p, _) as s return (P (let (a, _, _) := s in a)) := X in p).

Definition ex_proj3 (A : Prop) (P Q : A -> Prop) (x : ex2 P Q) : Q (ex_proj1 (ex_of_ex2 x)) :=
  match x return Q (ex_proj1 (ex_of_ex2 x)) with ex_intro2 _ _ _ _ b => b end.

Unset Implicit Arguments.

(** * Existences *)

Lemma ex_eta {A : Prop} {P : A -> Prop} (p : exists a : A, P a) :
  p = ex_intro (fun a => P a) (ex_proj1 p) (ex_proj2 p).
Proof. destruct p. exact eq_refl. Defined.

Lemma ex2_eta {A : Prop} {P Q : A -> Prop} (p : exists2 a : A, P a & Q a) :
  p = ex_intro2 (fun a => P a) (fun a => Q a) (ex_proj1 (ex_of_ex2 p)) (ex_proj2 (ex_of_ex2 p)) (ex_proj3 p).
Proof. destruct p. exact eq_refl. Defined.

Definition ex_proj1_eq {A : Prop} {P : A -> Prop} {u v : exists a : A, P a} (p : u = v) :
  ex_proj1 u = ex_proj1 v := f_equal (@ex_proj1 _ _) p.

Lemma ex_proj2_eq {A : Prop} {P : A -> Prop} {u v : exists a : A, P a} (p : u = v) :
  rew [fun a => P a] ex_proj1_eq p in ex_proj2 u = ex_proj2 v.
Proof. trivialize. Defined.

Definition ex_of_ex2_eq {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a} (p : u = v) :
  ex_of_ex2 u = ex_of_ex2 v := f_equal (@ex_of_ex2 _ _ _) p.

Definition ex_proj1_of_ex2_eq {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a} (p : u = v) :
  ex_proj1 (ex_of_ex2 u) = ex_proj1 (ex_of_ex2 v) := ex_proj1_eq (ex_of_ex2_eq p).

Lemma ex_proj2_of_ex2_eq {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a} (p : u = v) :
  rew [fun a => P a] ex_proj1_of_ex2_eq p in ex_proj2 (ex_of_ex2 u) = ex_proj2 (ex_of_ex2 v).
Proof. trivialize. Defined.

Lemma ex_proj3_eq {A : Prop} {P Q : A -> Prop} {u v : exists2 a : A, P a & Q a} (p : u = v) :
  rew [fun a => Q a] ex_proj1_of_ex2_eq p in ex_proj3 u = ex_proj3 v.
Proof. trivialize. Defined.

Lemma rew_ex {A' : Type} {x : A'} {P : A' -> Prop} (Q : forall a, P a -> Prop)
    (u : exists p : P x, Q x p) {y} (H : x = y) :
  rew [fun a => exists p : P a, Q a p] H in u =
  ex_intro (Q y) (rew H in ex_proj1 u)
    (match H as x0 in _ = a return Q a (rew [P] x0 in ex_proj1 u) with eq_refl => ex_proj2 u end).
Proof. destruct H, u. exact eq_refl. Defined.

Lemma rew_ex2 {A' : Type} {x : A'} {P : A' -> Prop} (Q R : forall a, P a -> Prop)
    (u : exists2 p : P x, Q x p & R x p) {y} (H : x = y) :
  rew [fun a => exists2 p : P a, Q a p & R a p] H in u =
  ex_intro2 (Q y) (R y) (rew H in ex_proj1 (ex_of_ex2 u))
    (match H as x0 in _ = a return Q a (rew [P] x0 in ex_proj1 (ex_of_ex2 u)) with eq_refl => ex_proj2 (ex_of_ex2 u)
      end)
    (match H as x0 in _ = a return R a (rew [P] x0 in ex_proj1 (ex_of_ex2 u)) with eq_refl => ex_proj3 u end).
Proof. destruct H, u. exact eq_refl. Defined.

(** * Subsets *)

Lemma sig_eta {A : Type} {P : A -> Prop} (p : {a : A | P a}) : p = exist (fun a => P a) (proj1_sig p) (proj2_sig p).
Proof. destruct p. exact eq_refl. Defined.

Lemma sig2_eta {A : Type} {P Q : A -> Prop} (p : {a : A | P a & Q a}) :
  p = exist2 (fun a => P a) (fun a => Q a) (proj1_sig (sig_of_sig2 p)) (proj2_sig (sig_of_sig2 p)) (proj3_sig p).
Proof. destruct p. exact eq_refl. Defined.

Definition proj1_sig_eq {A : Type} {P : A -> Prop} {u v : {a : A | P a}} (p : u = v) :
  proj1_sig u = proj1_sig v := f_equal (@proj1_sig _ _) p.

Lemma proj2_sig_eq {A : Type} {P : A -> Prop} {u v : {a : A | P a}} (p : u = v) :
  rew [fun a => P a] proj1_sig_eq p in proj2_sig u = proj2_sig v.
Proof. trivialize. Defined.

Definition sig_of_sig2_eq {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}} (p : u = v) :
  sig_of_sig2 u = sig_of_sig2 v := f_equal (@sig_of_sig2 _ _ _) p.

Definition proj1_sig_of_sig2_eq {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}} (p : u = v) :
  proj1_sig (sig_of_sig2 u) = proj1_sig (sig_of_sig2 v) := proj1_sig_eq (sig_of_sig2_eq p).

Lemma proj2_sig_of_sig2_eq {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}} (p : u = v) :
  rew [fun a => P a] proj1_sig_of_sig2_eq p in proj2_sig (sig_of_sig2 u) = proj2_sig (sig_of_sig2 v).
Proof. trivialize. Defined.

Lemma proj3_sig_eq {A : Type} {P Q : A -> Prop} {u v : {a : A | P a & Q a}} (p : u = v) :
  rew [fun a => Q a] proj1_sig_of_sig2_eq p in proj3_sig u = proj3_sig v.
Proof. trivialize. Defined.

Lemma eq_sig {A : Type} {P : A -> Prop} (u v : {a : A | P a}) (p : proj1_sig u = proj1_sig v)
  (q : rew [fun a => P a] p in proj2_sig u = proj2_sig v) : u = v.
Proof. destruct u, v. simpl in p, q. destruct p. exact (f_equal _ q). Defined.

Lemma rew_sig {A : Type} {x : A} {P : A -> Type} (Q : forall a, P a -> Prop)
    (u : {p : P x | Q x p}) {y} (H : x = y) :
  rew [fun a => {p : P a | Q a p}] H in u =
  exist (Q y) (rew H in proj1_sig u)
    (match H as x0 in _ = a return Q a (rew [P] x0 in proj1_sig u) with eq_refl => proj2_sig u end).
Proof. destruct H, u. exact eq_refl. Defined.

Lemma rew_sig2 {A : Type} {x : A} {P : A -> Type} (Q R : forall a, P a -> Prop)
    (u : {p : P x | Q x p & R x p}) {y} (H : x = y) :
  rew [fun a => {p : P a | Q a p & R a p}] H in u =
  exist2 (Q y) (R y) (rew H in proj1_sig (sig_of_sig2 u))
    (match H as x0 in _ = a return Q a (rew [P] x0 in proj1_sig (sig_of_sig2 u)) with eq_refl => proj2_sig
      (sig_of_sig2 u) end)
    (match H as x0 in _ = a return R a (rew [P] x0 in proj1_sig (sig_of_sig2 u)) with eq_refl => proj3_sig u end).
Proof. destruct H, u. exact eq_refl. Defined.

(** * Dependent pairs *)

Lemma sigT_eta {A : Type} {P : A -> Type} (p : {a : A & P a}) : p = existT (fun a => P a) (projT1 p) (projT2 p).
Proof. destruct p. exact eq_refl. Defined.

Lemma sigT2_eta {A : Type} {P Q : A -> Type} (p : {a : A & P a & Q a}) :
  p = existT2 (fun a => P a) (fun a => Q a) (projT1 (sigT_of_sigT2 p)) (projT2 (sigT_of_sigT2 p)) (projT3 p).
Proof. destruct p. exact eq_refl. Defined.

Definition projT1_eq {A : Type} {P : A -> Type} {u v : {a : A & P a}} (p : u = v) :
  projT1 u = projT1 v := f_equal (@projT1 _ _) p.

Lemma projT2_eq {A : Type} {P : A -> Type} {u v : {a : A & P a}} (p : u = v) :
  rew [fun a => P a] projT1_eq p in projT2 u = projT2 v.
Proof. trivialize. Defined.

Definition sigT_of_sigT2_eq {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}} (p : u = v) :
  sigT_of_sigT2 u = sigT_of_sigT2 v := f_equal (@sigT_of_sigT2 _ _ _) p.

Definition projT1_of_sigT2_eq {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}} (p : u = v) :
  projT1 (sigT_of_sigT2 u) = projT1 (sigT_of_sigT2 v) := projT1_eq (sigT_of_sigT2_eq p).

Lemma projT2_of_sigT2_eq {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}} (p : u = v) :
  rew [fun a => P a] projT1_of_sigT2_eq p in projT2 (sigT_of_sigT2 u) = projT2 (sigT_of_sigT2 v).
Proof. trivialize. Defined.

Lemma projT3_eq {A : Type} {P Q : A -> Type} {u v : {a : A & P a & Q a}} (p : u = v) :
  rew [fun a => Q a] projT1_of_sigT2_eq p in projT3 u = projT3 v.
Proof. trivialize. Defined.

Lemma eq_sigT {A : Type} {P : A -> Type} (u v : {a : A & P a}) (p : projT1 u = projT1 v)
  (q : rew [fun a => P a] p in projT2 u = projT2 v) : u = v.
Proof. destruct u, v. simpl in p, q. destruct p. exact (f_equal _ q). Defined.

Lemma rew_sigT {A : Type} {x : A} {P : A -> Type} (Q : forall a, P a -> Prop)
    (u : {p : P x & Q x p}) {y} (H : x = y) :
  rew [fun a => {p : P a & Q a p}] H in u =
  existT (Q y) (rew H in projT1 u)
    (match H as x0 in _ = a return Q a (rew [P] x0 in projT1 u) with eq_refl => projT2 u end).
Proof. destruct H, u. exact eq_refl. Defined.

Lemma rew_sigT2 {A : Type} {x : A} {P : A -> Type} (Q R : forall a, P a -> Prop)
    (u : {p : P x & Q x p & R x p}) {y} (H : x = y) :
  rew [fun a => {p : P a & Q a p & R a p}] H in u =
  existT2 (Q y) (R y) (rew H in projT1 (sigT_of_sigT2 u))
    (match H as x0 in _ = a return Q a (rew [P] x0 in projT1 (sigT_of_sigT2 u)) with eq_refl => projT2 (sigT_of_sigT2
      u) end)
    (match H as x0 in _ = a return R a (rew [P] x0 in projT1 (sigT_of_sigT2 u)) with eq_refl => projT3 u end).
Proof. destruct H, u. exact eq_refl. Defined.
