(* What every file starts with. *)
