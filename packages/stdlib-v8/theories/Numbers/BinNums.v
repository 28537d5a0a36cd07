(* Numbers in base two. *)

(* The outermost constructor is the lowest digit, and [xH] is the leading 1. *)
Inductive positive : Set := xI : positive -> positive | xO : positive -> positive | xH : positive.

Declare Scope positive_scope.
Delimit Scope positive_scope with positive.
Bind Scope positive_scope with positive.
Number Notation positive : positive_scope.
Arguments xO _%positive.
Arguments xI _%positive.

Inductive N : Set := N0 : N | Npos : positive -> N.

Declare Scope N_scope.
Delimit Scope N_scope with N.
Bind Scope N_scope with N.
Number Notation N : N_scope.
Arguments Npos _%positive.

Inductive Z : Set := Z0 : Z | Zpos : positive -> Z | Zneg : positive -> Z.

Declare Scope Z_scope.
Delimit Scope Z_scope with Z.
Bind Scope Z_scope with Z.
Number Notation Z : Z_scope.
Arguments Zpos _%positive.
Arguments Zneg _%positive.
