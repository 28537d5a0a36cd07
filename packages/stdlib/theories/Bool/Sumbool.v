(* Booleans as decisions, and the connectives on decisions. *)

Lemma sumbool_of_bool : (b:bool){b=true}+{b=false}.
Proof.
  Destruct b; Auto.
Qed.

Hints Resolve sumbool_of_bool : bool.

Lemma bool_eq_rec : (b:bool)(P:bool->Set)((b=true)->(P true))->((b=false)->(P false))->(P b).
Proof.
  Destruct b; Auto.
Qed.

Lemma bool_eq_ind : (b:bool)(P:bool->Prop)((b=true)->(P true))->((b=false)->(P false))->(P b).
Proof.
  Destruct b; Auto.
Qed.

Section connectives.

Variables A,B,C,D : Prop.
Hypothesis H1 : {A}+{B}.
Hypothesis H2 : {C}+{D}.

Lemma sumbool_and : {A /\ C}+{B \/ D}.
Proof.
  Case H1; Auto; Case H2; Auto.
Qed.

Lemma sumbool_or : {A \/ C}+{B /\ D}.
Proof.
  Case H1; Auto; Case H2; Auto.
Qed.

Lemma sumbool_not : {B}+{A}.
Proof.
  Case H1; Auto.
Qed.

End connectives.

Hints Resolve sumbool_and sumbool_or sumbool_not : core.
