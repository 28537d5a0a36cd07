(* Equality on [nat] is decidable. These proofs are transparent, so they compute. *)

Require Decidable.

Theorem O_or_S : (n:nat)({m:nat|(S m)=n})+{O=n}.
Proof.
  NewInduction n; [Right | Left; Exists n]; Reflexivity.
Defined.

Theorem eq_nat_dec : (n,m:nat){n=m}+{~(n=m)}.
Proof.
  NewInduction n; NewInduction m.
  Left; Reflexivity.
  Right; Apply O_S.
  Right; Apply sym_not_eq; Apply O_S.
  Elim (IHn m); [Left | Right]; Auto.
Defined.

Hints Resolve O_or_S eq_nat_dec : arith.

Theorem dec_eq_nat : (x,y:nat)(decidable (x=y)).
Proof.
  Intros x y; Unfold decidable; Elim (eq_nat_dec x y); Auto.
Defined.
