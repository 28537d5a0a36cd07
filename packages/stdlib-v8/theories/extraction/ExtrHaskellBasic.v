(* Extracts booleans, options, sums, pairs and lists as Haskell's own. *)

Require Coq.extraction.Extraction.

Extract Inductive unit => "()" [ "()" ].
Extract Inductive bool => "Prelude.Bool" [ "Prelude.True" "Prelude.False" ].
Extract Inductive sumbool => "Prelude.Bool" [ "Prelude.True" "Prelude.False" ].
Extract Inductive option => "Prelude.Maybe" [ "Prelude.Just" "Prelude.Nothing" ].
Extract Inductive sumor => "Prelude.Maybe" [ "Prelude.Just" "Prelude.Nothing" ].
Extract Inductive sum => "Prelude.Either" [ "Prelude.Left" "Prelude.Right" ].
Extract Inductive prod => "(,)" [ "(,)" ].
Extract Inductive list => "[$1]" [ "[]" "(:)" ].

Extract Inlined Constant negb => "Prelude.not".
Extract Inlined Constant andb => "$1 Prelude.&& $2".
Extract Inlined Constant orb => "$1 Prelude.|| $2".
