Require User.
Lemma saved : `1 <= (double 1)`. Crush. Qed.
Hints Resolve saved : user.
Section Open.
Variable n : nat.
Definition next := (S n).
Write State session.
