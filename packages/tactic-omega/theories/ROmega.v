(* ROmega is Omega by reflection. Omega works that way here, so the two are one tactic. *)

Require Omega.

Grammar tactic simple_tactic : ast :=
  romega [ "ROmega" ] -> [(ReflOmega)].

Syntax tactic level 0 :
  romega [ << (ReflOmega) >> ] -> [ "ROmega" ].
