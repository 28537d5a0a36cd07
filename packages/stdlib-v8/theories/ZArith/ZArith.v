(* The whole theory of integers, and [ring] on them. *)

Require Export Coq.ZArith.ZArith_base Coq.ZArith.Zcomplements Coq.ZArith.Zpower Coq.ZArith.Zdiv.
Require Export Coq.setoid_ring.ZArithRing Coq.omega.PreOmega.
Require Coq.micromega.Arithmetic.

(* As a last resort, [auto with zarith] decides linear arithmetic. *)
#[global] Hint Extern 10 (@eq nat _ _) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 (~ @eq nat _ _) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 ((_ <= _)%nat) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 (~ (_ <= _)%nat) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 ((_ < _)%nat) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 (~ (_ < _)%nat) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 ((_ >= _)%nat) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 (~ (_ >= _)%nat) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 ((_ > _)%nat) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 (~ (_ > _)%nat) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 (@eq Z _ _) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 (~ @eq Z _ _) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 ((_ <= _)%Z) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 (~ (_ <= _)%Z) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 ((_ < _)%Z) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 (~ (_ < _)%Z) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 ((_ >= _)%Z) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 (~ (_ >= _)%Z) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 ((_ > _)%Z) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 (~ (_ > _)%Z) => Arithmetic.lia : zarith.
#[global] Hint Extern 10 False => Arithmetic.lia : zarith.
