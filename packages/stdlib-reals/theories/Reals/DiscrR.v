(* The tactic [DiscrR], which proves that two integer constants of [R] differ. *)

Require Rbase.

(* Fails unless the term is built from 0 and 1 by the ring operations. *)
Recursive Tactic Definition Isrealint trm :=
  Match trm With
  | [``0``] -> Idtac
  | [``1``] -> Idtac
  | [``?1+?2``] -> (Isrealint ?1); (Isrealint ?2)
  | [``?1-?2``] -> (Isrealint ?1); (Isrealint ?2)
  | [``?1*?2``] -> (Isrealint ?1); (Isrealint ?2)
  | [``-?1``] -> (Isrealint ?1)
  | _ -> Fail.

(* Proves ``n > 0`` for a positive literal n. *)
Recursive Tactic Definition Sup0 :=
  Match Context With
  | [|- ``1 > 0``] -> Exact Rlt_R0_R1
  | [|- ``1+?1 > 0``] -> Cut ``?1 > 0``; [Exact (gt0_plus_gt0_is_gt0 R1 ?1 Rlt_R0_R1) | Sup0].

(* The difference of the two sides normalises to a sum of ones, or of minus ones.
   On any other goal the tactic does nothing. *)
Tactic Definition DiscrR :=
  Try Match Context With
  | [|- ~(?1==?2)] ->
      Isrealint ?1; Isrealint ?2; Apply Rminus_not_eq; Ring ``?1-?2``;
      (Match Context With
       | [|- [``-1``]] -> Repeat Rewrite <- Ropp_distr1; Apply Ropp_neq
       | _ -> Idtac);
      Apply Rgt_not_eq; Sup0.
