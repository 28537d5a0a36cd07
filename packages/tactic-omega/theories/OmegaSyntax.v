(* The tactic Omega and its commands come with the plugin. [Require Omega] is the way to use them. *)

Declare ML Module "omega".
