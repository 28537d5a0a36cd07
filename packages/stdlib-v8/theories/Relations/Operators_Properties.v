(* The laws of closures, and the agreement of their three definitions. *)

Require Import Coq.Relations.Relation_Definitions Coq.Relations.Relation_Operators.

(* Any of the closures' constructors, chained. *)
Local Hint Constructors clos_refl clos_trans clos_trans_1n clos_trans_n1 : closures.
Local Hint Constructors clos_refl_trans clos_refl_trans_1n clos_refl_trans_n1 : closures.
Local Hint Constructors clos_refl_sym_trans_1n clos_refl_sym_trans_n1 : closures.

(** * Transitive closure *)

Lemma clos_t1n_trans (A : Type) (R : relation A) (x y : A) : clos_trans_1n A R x y -> clos_trans A R x y.
Proof. intro H. induction H; eauto with closures. Qed.

Lemma clos_tn1_trans (A : Type) (R : relation A) (x y : A) : clos_trans_n1 A R x y -> clos_trans A R x y.
Proof. intro H. induction H; eauto with closures. Qed.

Lemma clos_trans_t1n (A : Type) (R : relation A) (x y : A) : clos_trans A R x y -> clos_trans_1n A R x y.
Proof. intro H. induction H as [| x y z _ first _ second]; [| induction first]; eauto with closures. Qed.

Lemma clos_trans_tn1 (A : Type) (R : relation A) (x y : A) : clos_trans A R x y -> clos_trans_n1 A R x y.
Proof. intro H. induction H as [| x y z _ first _ second]; [| induction second]; eauto with closures. Qed.

Lemma clos_trans_t1n_iff (A : Type) (R : relation A) (x y : A) : clos_trans A R x y <-> clos_trans_1n A R x y.
Proof. split; [apply clos_trans_t1n | apply clos_t1n_trans]. Qed.

Lemma clos_trans_tn1_iff (A : Type) (R : relation A) (x y : A) : clos_trans A R x y <-> clos_trans_n1 A R x y.
Proof. split; [apply clos_trans_tn1 | apply clos_tn1_trans]. Qed.

Lemma clos_trans_transp_permute (A : Type) (R : relation A) (x y : A) :
  transp A (clos_trans A R) x y <-> clos_trans A (transp A R) x y.
Proof. unfold transp. split; intro H; induction H; eauto with closures. Qed.

(** * Reflexive and transitive closure *)

Lemma clos_rt_is_preorder (A : Type) (R : relation A) : preorder A (clos_refl_trans A R).
Proof. split; [exact (rt_refl A R) | exact (rt_trans A R)]. Qed.

Lemma clos_rt_idempotent (A : Type) (R : relation A) :
  inclusion A (clos_refl_trans A (clos_refl_trans A R)) (clos_refl_trans A R).
Proof. intros x y H. induction H; eauto with closures. Qed.

Lemma clos_r_clos_rt (A : Type) (R : relation A) : inclusion A (clos_refl A R) (clos_refl_trans A R).
Proof. intros x y H. induction H; eauto with closures. Qed.

Lemma clos_rt_t (A : Type) (R : relation A) (x y z : A) :
  clos_refl_trans A R x y -> clos_trans A R y z -> clos_trans A R x z.
Proof. intro H. induction H; eauto with closures. Qed.

Lemma clos_rt1n_step (A : Type) (R : relation A) (x y : A) : R x y -> clos_refl_trans_1n A R x y.
Proof. eauto with closures. Qed.

Lemma clos_rtn1_step (A : Type) (R : relation A) (x y : A) : R x y -> clos_refl_trans_n1 A R x y.
Proof. eauto with closures. Qed.

Lemma clos_rt1n_rt (A : Type) (R : relation A) (x y : A) : clos_refl_trans_1n A R x y -> clos_refl_trans A R x y.
Proof. intro H. induction H; eauto with closures. Qed.

Lemma clos_rtn1_rt (A : Type) (R : relation A) (x y : A) : clos_refl_trans_n1 A R x y -> clos_refl_trans A R x y.
Proof. intro H. induction H; eauto with closures. Qed.

Lemma clos_rt_rt1n (A : Type) (R : relation A) (x y : A) : clos_refl_trans A R x y -> clos_refl_trans_1n A R x y.
Proof. intro H. induction H as [| | x y z _ first _ second]; [| | induction first]; eauto with closures. Qed.

Lemma clos_rt_rtn1 (A : Type) (R : relation A) (x y : A) : clos_refl_trans A R x y -> clos_refl_trans_n1 A R x y.
Proof. intro H. induction H as [| | x y z _ first _ second]; [| | induction second]; eauto with closures. Qed.

Lemma clos_rt_rt1n_iff (A : Type) (R : relation A) (x y : A) : clos_refl_trans A R x y <-> clos_refl_trans_1n A R x y.
Proof. split; [apply clos_rt_rt1n | apply clos_rt1n_rt]. Qed.

Lemma clos_rt_rtn1_iff (A : Type) (R : relation A) (x y : A) : clos_refl_trans A R x y <-> clos_refl_trans_n1 A R x y.
Proof. split; [apply clos_rt_rtn1 | apply clos_rtn1_rt]. Qed.

Lemma clos_refl_trans_ind_left (A : Type) (R : relation A) (x : A) (P : A -> Prop) :
  P x -> (forall y z : A, clos_refl_trans A R x y -> P y -> R y z -> P z) -> forall z : A, clos_refl_trans A R x z ->
  P z.
Proof. intros base step z H. apply clos_rt_rtn1 in H. induction H; eauto using clos_rtn1_rt. Qed.

Lemma rt1n_ind_right (A : Type) (R : relation A) (P : A -> Prop) (z : A) :
  P z -> (forall x y : A, R x y -> clos_refl_trans_1n A R y z -> P y -> P x) ->
  forall x : A, clos_refl_trans_1n A R x z -> P x.
Proof. intros base step x H. induction H; eauto. Qed.

Lemma clos_refl_trans_ind_right (A : Type) (R : relation A) (P : A -> Prop) (z : A) :
  P z -> (forall x y : A, R x y -> P y -> clos_refl_trans A R y z -> P x) -> forall x : A, clos_refl_trans A R x z ->
  P x.
Proof. intros base step x H. apply clos_rt_rt1n in H. revert x H. apply rt1n_ind_right; eauto using clos_rt1n_rt. Qed.

(** * Reflexive, symmetric and transitive closure *)

Lemma clos_rst_is_equiv (A : Type) (R : relation A) : equivalence A (clos_refl_sym_trans A R).
Proof. split; [exact (rst_refl A R) | exact (rst_trans A R) | exact (rst_sym A R)]. Qed.

Lemma clos_rt_clos_rst (A : Type) (R : relation A) : inclusion A (clos_refl_trans A R) (clos_refl_sym_trans A R).
Proof. intros x y H. induction H; eauto using rst_step, rst_refl, rst_sym, rst_trans. Qed.

Lemma clos_rst_idempotent (A : Type) (R : relation A) :
  inclusion A (clos_refl_sym_trans A (clos_refl_sym_trans A R)) (clos_refl_sym_trans A R).
Proof. intros x y H. induction H; eauto using rst_step, rst_refl, rst_sym, rst_trans. Qed.

Lemma clos_rst1n_rst (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans A R x y.
Proof.
  intro H. induction H as [| x y z step _ IH]; [apply rst_refl |].
  apply (rst_trans A R x y z); [destruct step; [| apply rst_sym]; apply rst_step |]; assumption.
Qed.

Lemma clos_rstn1_rst (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans A R x y.
Proof.
  intro H. induction H as [| y z step _ IH]; [apply rst_refl |].
  apply (rst_trans A R x y z IH). destruct step; [| apply rst_sym]; apply rst_step; assumption.
Qed.

Lemma clos_rst1n_trans (A : Type) (R : relation A) (x y z : A) :
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans_1n A R y z -> clos_refl_sym_trans_1n A R x z.
Proof. intro H. induction H; eauto with closures. Qed.

Lemma clos_rstn1_trans (A : Type) (R : relation A) (x y z : A) :
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans_n1 A R y z -> clos_refl_sym_trans_n1 A R x z.
Proof. intros first second. induction second; eauto with closures. Qed.

Lemma clos_rst1n_sym (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans_1n A R x y -> clos_refl_sym_trans_1n A R y x.
Proof.
  intro H. induction H as [| x y z step _ IH]; [constructor |].
  apply (clos_rst1n_trans A R z y x IH), (rst1n_trans A R y x x); [tauto | constructor].
Qed.

Lemma clos_rstn1_sym (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans_n1 A R x y -> clos_refl_sym_trans_n1 A R y x.
Proof.
  intro H. induction H as [| y z step _ IH]; [constructor |].
  apply (clos_rstn1_trans A R z y x); [apply (rstn1_trans A R z z y); [tauto | constructor] | exact IH].
Qed.

Lemma clos_rst_rst1n (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans A R x y -> clos_refl_sym_trans_1n A R x y.
Proof.
  intro H. induction H; [eauto with closures | constructor | apply clos_rst1n_sym | eapply clos_rst1n_trans];
  eassumption.
Qed.

Lemma clos_rst_rstn1 (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans A R x y -> clos_refl_sym_trans_n1 A R x y.
Proof.
  intro H. induction H; [eauto with closures | constructor | apply clos_rstn1_sym | eapply clos_rstn1_trans];
  eassumption.
Qed.

Lemma clos_rst_rst1n_iff (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans A R x y <-> clos_refl_sym_trans_1n A R x y.
Proof. split; [apply clos_rst_rst1n | apply clos_rst1n_rst]. Qed.

Lemma clos_rst_rstn1_iff (A : Type) (R : relation A) (x y : A) :
  clos_refl_sym_trans A R x y <-> clos_refl_sym_trans_n1 A R x y.
Proof. split; [apply clos_rst_rstn1 | apply clos_rstn1_rst]. Qed.

(** * Older names

   Some of them hide constructors of [Relation_Operators]. *)

Notation R_rt1n := clos_rt1n_step (only parsing).
Notation R_rtn1 := clos_rtn1_step (only parsing).
Notation rt1n_trans := clos_rt1n_rt (only parsing).
Notation rt1n_trans_equiv := clos_rt_rt1n_iff (only parsing).
Notation rtn1_trans := clos_rtn1_rt (only parsing).
Notation rtn1_trans_equiv := clos_rt_rtn1_iff (only parsing).
Notation rts1n_rts := clos_rst1n_rst (only parsing).
Notation rts1n_sym := clos_rst1n_sym (only parsing).
Notation rts_1n_trans := clos_rst1n_trans (only parsing).
Notation rts_rts1n := clos_rst_rst1n (only parsing).
Notation rts_rts1n_equiv := clos_rst_rst1n_iff (only parsing).
Notation rts_rtsn1 := clos_rst_rstn1 (only parsing).
Notation rts_rtsn1_equiv := clos_rst_rstn1_iff (only parsing).
Notation rtsn1_rts := clos_rstn1_rst (only parsing).
Notation rtsn1_sym := clos_rstn1_sym (only parsing).
Notation rtsn1_trans := clos_rstn1_trans (only parsing).
Notation t1n_trans := clos_t1n_trans (only parsing).
Notation t1n_trans_equiv := clos_trans_t1n_iff (only parsing).
Notation tn1_trans := clos_tn1_trans (only parsing).
Notation tn1_trans_equiv := clos_trans_tn1_iff (only parsing).
Notation trans_rt1n := clos_rt_rt1n (only parsing).
Notation trans_rtn1 := clos_rt_rtn1 (only parsing).
Notation trans_t1n := clos_trans_t1n (only parsing).
Notation trans_tn1 := clos_trans_tn1 (only parsing).
