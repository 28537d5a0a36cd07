(* The laws that [Add Ring] asks of a structure. *)

Require Import Coq.Classes.RelationClasses Coq.Classes.Morphisms.

Local Set Implicit Arguments.

Section Laws.

Variable R : Type.
Variables (rO rI : R) (radd rmul rsub : R -> R -> R) (ropp : R -> R).
Variable req : R -> R -> Prop.

Local Notation "0" := rO.
Local Notation "1" := rI.
Local Infix "+" := radd.
Local Infix "*" := rmul.
Local Infix "-" := rsub.
Local Notation "- x" := (ropp x).
Local Infix "==" := req (at level 70, no associativity).

Record semi_ring_theory : Prop := mk_srt {
  SRadd_0_l : forall n, 0 + n == n;
  SRadd_comm : forall n m, n + m == m + n;
  SRadd_assoc : forall n m p, n + (m + p) == (n + m) + p;
  SRmul_1_l : forall n, 1 * n == n;
  SRmul_0_l : forall n, 0 * n == 0;
  SRmul_comm : forall n m, n * m == m * n;
  SRmul_assoc : forall n m p, n * (m * p) == (n * m) * p;
  SRdistr_l : forall n m p, (n + m) * p == n * p + m * p
}.

Record ring_theory : Prop := mk_rt {
  Radd_0_l : forall x, 0 + x == x;
  Radd_comm : forall x y, x + y == y + x;
  Radd_assoc : forall x y z, x + (y + z) == (x + y) + z;
  Rmul_1_l : forall x, 1 * x == x;
  Rmul_comm : forall x y, x * y == y * x;
  Rmul_assoc : forall x y z, x * (y * z) == (x * y) * z;
  Rdistr_l : forall x y z, (x + y) * z == (x * z) + (y * z);
  Rsub_def : forall x y, x - y == x + - y;
  Ropp_def : forall x, x + (- x) == 0
}.

Record sring_eq_ext : Prop := mk_seqe {
  SRadd_ext : Proper (req ==> req ==> req) radd;
  SRmul_ext : Proper (req ==> req ==> req) rmul
}.

Record ring_eq_ext : Prop := mk_reqe {
  Radd_ext : Proper (req ==> req ==> req) radd;
  Rmul_ext : Proper (req ==> req ==> req) rmul;
  Ropp_ext : Proper (req ==> req) ropp
}.

End Laws.

(* Steps of [ring] and [ring_simplify]. *)
Ltac expand_differences theory := rewrite ?(Rsub_def theory).
Ltac replace_in_goal equation := rewrite equation.
Ltac replace_in_hypothesis equation H := rewrite equation in H.
