(** * Counting: numbers from nothing *)

(** A proof in this course is _alive_. Press Next under a piece of code to
    check one sentence, and watch the goals change. *)

(** ** Tallies *)

(** A [tally] is one of two things:
    - [blank], on which nothing is marked;
    - [mark t], which has one more mark than [t]. *)

Inductive tally : Type :=
  | blank
  | mark (t : tally).

Fixpoint join (s t : tally) : tally :=
  match s with
  | blank => t
  | mark r => mark (join r t)
  end.

Compute join (mark blank) (mark blank).

(** Joining a blank on the left changes nothing, by the very definition. On the
    right it takes an induction, whose hypothesis is
[[
    IH : join r blank = r
]]
*)

Theorem join_blank : forall t, join t blank = t.
Proof.
  induction t as [| r IH].
  - reflexivity.
  - simpl. rewrite IH. reflexivity.
Qed.

(** ** Your turn *)

(** Replace [Admitted] with a proof that ends in [Qed]. *)

Theorem join_mark : forall s t, join s (mark t) = mark (join s t).
Proof.
Admitted.

(** A definition can be an exercise too. Put [:=] and a body in place of the
    dot, so that [twice t] has two marks for each of [t]. *)

Definition twice (t : tally) : tally. Admitted.

Example twice_one : twice (mark blank) = mark (mark blank).
Admitted.

(* begin hide *)
Definition three := mark (mark (mark blank)).
(* end hide *)

(** The tally [three] has been defined for you. *)

Compute join three blank.

(** The next chapter keeps tallies of stacks. *)
