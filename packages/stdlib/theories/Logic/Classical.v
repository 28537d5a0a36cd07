(* Classical logic, with quantifiers over sets. *)

Require Export Classical_Prop.
Require Export Classical_Pred_Set.
