(* Of the tactics of this module, Bantam has those on the integers. *)

Require Export Coq.micromega.Lia.
