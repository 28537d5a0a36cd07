(* The tactics, notations and combinators that go with Coq's command [Program], which Bantam lacks. *)

Require Export Coq.Program.Utils Coq.Program.Equality Coq.Program.Basics Coq.Program.Combinators Coq.Program.Syntax.
Require Export Coq.Logic.ProofIrrelevance.
