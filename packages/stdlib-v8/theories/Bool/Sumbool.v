(* Booleans that carry proofs. *)

Lemma sumbool_of_bool (b : bool) : {b = true} + {b = false}.
Proof. destruct b; [left | right]; reflexivity. Defined.

Lemma bool_eq_rec (b : bool) (P : bool -> Set) : (b = true -> P true) -> (b = false -> P false) -> P b.
Proof. destruct b; intros yes no; [apply yes | apply no]; reflexivity. Defined.

Lemma bool_eq_ind (b : bool) (P : bool -> Prop) : (b = true -> P true) -> (b = false -> P false) -> P b.
Proof. destruct b; intros yes no; [apply yes | apply no]; reflexivity. Defined.

Lemma sumbool_and (A B C D : Prop) : {A} + {B} -> {C} + {D} -> {A /\ C} + {B \/ D}.
Proof. intros [a | b] second; [destruct second as [c | d]; [left | right] | right]; auto. Defined.

Lemma sumbool_or (A B C D : Prop) : {A} + {B} -> {C} + {D} -> {A \/ C} + {B /\ D}.
Proof. intros [a | b] second; [left | destruct second as [c | d]; [left | right]]; auto. Defined.

Lemma sumbool_not (A B : Prop) : {A} + {B} -> {B} + {A}.
Proof. intros [a | b]; [right | left]; assumption. Defined.

Lemma bool_of_sumbool (A B : Prop) : {A} + {B} -> {b : bool | if b then A else B}.
Proof. intros [a | b]; [exists true | exists false]; assumption. Defined.

Arguments bool_of_sumbool [A B] _.

#[global] Hint Resolve sumbool_of_bool : bool.
#[global] Hint Resolve sumbool_and sumbool_or : core.
#[global] Hint Immediate sumbool_not : core.
