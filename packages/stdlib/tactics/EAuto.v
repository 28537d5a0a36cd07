(* EApply, EAuto and Prolog.
   They are in the initial state already; this module is for scripts that require it. *)

Declare ML Module "tactics-core".
