(* Numerals in either base: what the functions of [Number Notation] take and give. *)

Require Coq.Init.Decimal Coq.Init.Hexadecimal.

Variant uint := UIntDecimal (u : Decimal.uint) | UIntHexadecimal (u : Hexadecimal.uint).

Variant signed_int := IntDecimal (i : Decimal.int) | IntHexadecimal (i : Hexadecimal.int).
Notation int := signed_int.

Definition uint_of_uint (i : uint) := i.
Definition int_of_int (i : int) := i.
