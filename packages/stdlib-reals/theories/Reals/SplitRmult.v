(* The tactic [SplitRmult], which reduces ``a*b*c <> 0`` to one such goal for each factor. *)

Require Rbase.

Tactic Definition SplitRmult :=
  Match Context With
  | [|- ~(Rmult ?1 ?2)==R0] -> Apply mult_non_zero; Split; Try SplitRmult.
