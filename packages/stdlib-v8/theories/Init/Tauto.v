(* [tauto] and [intuition] need no loading. This module is for the scripts that require it. *)
