(* All the modules on finite maps indexed by binary numbers. *)

Require Export Addr.
Require Export Adist.
Require Export Addec.
Require Export Map.
Require Export Fset.
Require Export Mapaxioms.
Require Export Mapiter.
Require Export Mapsubset.
Require Export Lsort.
Require Export Mapfold.
Require Export Mapcard.
Require Export Mapcanon.
Require Export Mapc.
Require Export Maplists.
Require Export Adalloc.
