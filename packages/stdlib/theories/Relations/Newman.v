(* Newman's lemma: a relation that terminates and is locally confluent is confluent. *)

Require Rstar.

Section Newman.

Variable A : Type.
Variable R : A->A->Prop.

Local Rstar := (Rstar A R).

Local Rstar_reflexive := (Rstar_reflexive A R).

Local Rstar_transitive := (Rstar_transitive A R).

Local Rstar_Rstar' := (Rstar_Rstar' A R).

(* Two elements are coherent when they have a common reduct. *)

Definition coherence := [x:A][y:A] (exT2 ? (Rstar x) (Rstar y)).

Theorem coherence_intro : (x:A)(y:A)(z:A)(Rstar x z)->(Rstar y z)->(coherence x y).
Proof.
  Intros x y z; Exists z; Assumption.
Qed.

Lemma Rstar_coherence : (x:A)(y:A)(Rstar x y)->(coherence x y).
Proof.
  Intros x y path; Exact (coherence_intro x y y path (Rstar_reflexive y)).
Qed.

Lemma coherence_sym : (x:A)(y:A)(coherence x y)->(coherence y x).
Proof.
  Intros x y (z,from_x,from_y); Exists z; Assumption.
Qed.

Definition confluence := [x:A](y:A)(z:A)(Rstar x y)->(Rstar x z)->(coherence y z).

Definition local_confluence := [x:A](y:A)(z:A)(R x y)->(R x z)->(coherence y z).

Definition noetherian := (x:A)(P:A->Prop)((y:A)((z:A)(R y z)->(P z))->(P y))->(P x).

Section Newman_section.

Hypothesis Hyp1 : noetherian.
Hypothesis Hyp2 : (x:A)(local_confluence x).

(* The induction step: [x] reduces to [y] and to [z], and its successors are confluent. *)

Section Induct.

Variable x : A.
Hypothesis hyp_ind : (u:A)(R x u)->(confluence u).
Variables y,z : A.
Hypothesis h1 : (Rstar x y).
Hypothesis h2 : (Rstar x z).

Section Newman_.

Variable u : A.
Hypothesis t1 : (R x u).
Hypothesis t2 : (Rstar u y).

Theorem Diagram : (v:A)(u1:(R x v))(u2:(Rstar v z))(coherence y z).
Proof.
  Intros v x_v v_z; Case (Hyp2 x u v t1 x_v); Intros w u_w v_w.
  Case (hyp_ind u t1 y w t2 u_w); Intros s y_s w_s.
  Case (hyp_ind v x_v s z (Rstar_transitive v w s v_w w_s) v_z); Intros t s_t z_t.
  Exact (coherence_intro y z t (Rstar_transitive y s t y_s s_t) z_t).
Qed.

Theorem caseRxy : (coherence y z).
Proof.
  Apply (Rstar_Rstar' x z h2 [_,end_point:A](coherence y end_point)).
  Exact (coherence_sym x y (Rstar_coherence x y h1)).
  Exact Diagram.
Qed.

End Newman_.

Theorem Ind_proof : (coherence y z).
Proof.
  Apply (Rstar_Rstar' x y h1 [_,end_point:A](coherence end_point z)).
  Exact (Rstar_coherence x z h2).
  Exact caseRxy.
Qed.

End Induct.

Theorem Newman : (x:A)(confluence x).
Proof.
  Intro x; Exact (Hyp1 x confluence Ind_proof).
Qed.

End Newman_section.

End Newman.
