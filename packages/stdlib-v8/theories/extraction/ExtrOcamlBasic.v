(* Extracts booleans, options, pairs and lists as OCaml's own. *)

Require Coq.extraction.Extraction.

Extract Inductive unit => unit [ "()" ].
Extract Inductive bool => bool [ true false ].
Extract Inductive sumbool => bool [ true false ].
Extract Inductive option => option [ Some None ].
Extract Inductive sumor => option [ Some None ].
Extract Inductive prod => "( * )" [ "( , )" ].
Extract Inductive list => list [ "[]" "( :: )" ].

Extract Inlined Constant andb => "$1 && $2".
Extract Inlined Constant orb => "$1 || $2".
