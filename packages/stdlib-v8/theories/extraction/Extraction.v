(* The commands of extraction need no module: their plugin is loaded when the first of them is read.
   This one is here for the scripts that say [Require Extraction]. *)
