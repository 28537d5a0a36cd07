(* The notation [l^m] for the concatenation of lists. *)

Require PolyList.

Infix RIGHTA 7 "^" app.
