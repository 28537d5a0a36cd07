(* Vectors, with their laws, under one name. *)

Require Coq.Vectors.Fin Coq.Vectors.VectorDef Coq.Vectors.VectorSpec.

Include VectorDef.
Include VectorSpec.
