(* Classical logic, with quantifiers over types. *)

Require Export Classical_Prop.
Require Export Classical_Pred_Type.
