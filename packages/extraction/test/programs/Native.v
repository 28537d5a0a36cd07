(* Each language's own types, through every form of directive. *)

Require NativeTypeScript.
Read Module PolyList.

Ocaml Extract Inductive unit => unit [ "()" ].
Ocaml Extract Inductive sumbool => bool [ true false ].
Ocaml Extract Inductive option => option [ Some None ].
Ocaml Extract Inductive prod => "$1 * $2" [ "$1, $2" ].
Ocaml Extract Inductive PolyList.list => list [ "[]" "(::)" ].
Ocaml Extract Inductive nat => int [ "0" "Stdlib.succ" ] Cases [ "$1 = 0" ] [ "$1 > 0" "$1 - 1" ].
Ocaml Extract Inlined Constant plus => "(+)".
Ocaml Extract Constant mult => "fun a b -> a * b".

Haskell Extract Inductive unit => "()" [ "()" ].
Haskell Extract Inductive sumbool => Bool [ True False ].
Haskell Extract Inductive option => Maybe [ Just Nothing ].
Haskell Extract Inductive prod => "(,)" [ "(,)" ].
Haskell Extract Inductive PolyList.list => "[$1]" [ "[]" "$1 : $2" ].
Haskell Extract Inductive nat => Integer [ "0" succ ] Cases [ "$1 == 0" ] [ "$1 > 0" "$1 - 1" ].
Haskell Extract Inlined Constant plus => "(+)".
Haskell Extract Constant mult => "(*)".

TypeScript Extract Inductive unit => undefined [ undefined ].
TypeScript Extract Inductive prod => "readonly [$1, $2]" [ "[$1, $2]" ] Cases [ true "$1[0]" "$1[1]" ].
TypeScript Extract Constant mult => "(a, b) => a * b".
