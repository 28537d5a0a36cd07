(* The notation of functional languages for [unit] and its member. *)

Notation "()" := unit : type_scope.
Notation "()" := tt.
