(* Numerals as lists of decimal digits, for the functions of [Number Notation]. *)

Require Import Coq.Init.Datatypes.

(** The most significant digit comes first. *)
Inductive uint :=
  | Nil
  | D0 (_ : uint) | D1 (_ : uint) | D2 (_ : uint) | D3 (_ : uint) | D4 (_ : uint) | D5 (_ : uint) | D6 (_ : uint)
  | D7 (_ : uint) | D8 (_ : uint) | D9 (_ : uint).

Notation zero := (D0 Nil).

Variant signed_int := Pos (d : uint) | Neg (d : uint).
Notation int := signed_int.

Fixpoint nb_digits d :=
  match d with
  | Nil => O
  | D0 d | D1 d | D2 d | D3 d | D4 d | D5 d | D6 d | D7 d | D8 d | D9 d => S (nb_digits d)
  end.

Fixpoint nzhead d := match d with D0 d => nzhead d | _ => d end.

Definition unorm d := match nzhead d with Nil => zero | d => d end.

Definition norm d :=
  match d with
  | Pos d => Pos (unorm d)
  | Neg d => match nzhead d with Nil => Pos zero | d => Neg d end
  end.

Definition opp (d : int) := match d with Pos d => Neg d | Neg d => Pos d end.

Definition abs (d : int) : uint := match d with Pos d => d | Neg d => d end.

Fixpoint revapp (d d' : uint) :=
  match d with
  | Nil => d'
  | D0 d => revapp d (D0 d') | D1 d => revapp d (D1 d') | D2 d => revapp d (D2 d') | D3 d => revapp d (D3 d')
  | D4 d => revapp d (D4 d') | D5 d => revapp d (D5 d') | D6 d => revapp d (D6 d') | D7 d => revapp d (D7 d')
  | D8 d => revapp d (D8 d') | D9 d => revapp d (D9 d')
  end.

Definition rev d := revapp d Nil.

Definition app d d' := revapp (rev d) d'.

(** With the least significant digit first. *)
Module Little.
  Fixpoint succ d :=
    match d with
    | Nil => D1 Nil
    | D0 d => D1 d | D1 d => D2 d | D2 d => D3 d | D3 d => D4 d | D4 d => D5 d | D5 d => D6 d | D6 d => D7 d
    | D7 d => D8 d | D8 d => D9 d | D9 d => D0 (succ d)
    end.
End Little.
