(** * Stacks: counting what is piled up *)

(** This chapter stands on the one before. *)

From Course Require Import Counting.

Inductive stack (A : Type) : Type :=
  | bottom
  | push (top : A) (rest : stack A).

Fixpoint height {A} (s : stack A) : tally :=
  match s with
  | bottom _ => blank
  | push _ _ rest => mark (height rest)
  end.

(** ** Piling *)

Fixpoint pile {A} (s t : stack A) : stack A :=
  match s with
  | bottom _ => t
  | push _ top rest => push A top (pile rest t)
  end.

(** Heights add up. Reason by induction on [s]. *)

Theorem height_pile : forall A (s t : stack A),
  height (pile s t) = join (height s) (height t).
Proof.
Admitted.

(* begin details : A hint *)
(** In the second case, [simpl] brings the goal to where the hypothesis
    rewrites it. *)
(* end details *)
