(* Peano's axioms as theorems, addition, multiplication and the order on [nat]. *)

Require Logic.
Require LogicSyntax.
Require Datatypes.

(* Successor and predecessor *)

Definition eq_S := (f_equal nat nat S).

Hint eq_S : v62 := Resolve (f_equal nat nat S).
Hint eq_nat_unary : core := Resolve (f_equal nat).

Definition pred : nat->nat := [n:nat]Cases n of O => O | (S u) => u end.

Hint eq_pred : v62 := Resolve (f_equal nat nat pred).

Theorem pred_Sn : (m:nat)m=(pred (S m)).
Proof.
  Intro m; Exact (refl_equal nat m).
Qed.

Theorem eq_add_S : (n,m:nat)(S n)=(S m)->n=m.
Proof.
  Intros n m; Exact (f_equal nat nat pred (S n) (S m)).
Qed.

Hints Immediate eq_add_S : core v62.

Theorem not_eq_S : (n,m:nat)~n=m->~(S n)=(S m).
Proof.
  Intros n m differ same; Exact (differ (eq_add_S n m same)).
Qed.

Hints Resolve not_eq_S : core v62.

Definition IsSucc : nat->Prop := [n:nat]Cases n of O => False | (S p) => True end.

Theorem O_S : (n:nat)~O=(S n).
Proof.
  Intro n; Exact (eq_ind_r nat (S n) IsSucc I O).
Qed.

Hints Resolve O_S : core v62.

Theorem n_Sn : (n:nat)~n=(S n).
Proof.
  Intro n; Elim n.
  Apply O_S.
  Intro p; Apply not_eq_S.
Qed.

Hints Resolve n_Sn : core v62.

(* Addition *)

Fixpoint plus [n:nat] : nat->nat :=
  [m:nat]Cases n of O => m | (S p) => (S (plus p m)) end.

Hint eq_plus : v62 := Resolve (f_equal2 nat nat nat plus).
Hint eq_nat_binary : core := Resolve (f_equal2 nat nat).

Lemma plus_n_O : (n:nat)n=(plus n O).
Proof.
  Intro n; Elim n; Simpl.
  Apply refl_equal.
  Intro p; Apply eq_S.
Qed.

Hints Resolve plus_n_O : core v62.

Lemma plus_n_Sm : (n,m:nat)(S (plus n m))=(plus n (S m)).
Proof.
  Intros n m; Elim n; Simpl.
  Apply refl_equal.
  Intro p; Apply eq_S.
Qed.

Hints Resolve plus_n_Sm : core v62.

(* Multiplication *)

Fixpoint mult [n:nat] : nat->nat :=
  [m:nat]Cases n of O => O | (S p) => (plus m (mult p m)) end.

Hint eq_mult : core v62 := Resolve (f_equal2 nat nat nat mult).

Lemma mult_n_O : (n:nat)O=(mult n O).
Proof.
  Intro n; Elim n; Simpl.
  Apply refl_equal.
  Intros; Assumption.
Qed.

Hints Resolve mult_n_O : core v62.

Lemma mult_n_Sm : (n,m:nat)(plus (mult n m) n)=(mult n (S m)).
Proof.
  Intros n m; Elim n; Simpl.
  Apply refl_equal.
  Intros p step; Case step; Case (plus_n_Sm (plus m (mult p m)) p); Apply eq_S.
  (* What is left is the associativity of addition, by induction on its first term. *)
  Generalize (mult p m); Intro k; Elim m; Simpl.
  Apply refl_equal.
  Intro q; Apply eq_S.
Qed.

Hints Resolve mult_n_Sm : core v62.

(* Order *)

Inductive le [n:nat] : nat->Prop :=
  le_n : (le n n)
| le_S : (m:nat)(le n m)->(le n (S m)).

Hint constr_le : core v62 := Constructors le.

Definition lt := [n,m:nat](le (S n) m).

Hints Unfold lt : core v62.

Definition ge := [n,m:nat](le m n).

Hints Unfold ge : core v62.

Definition gt := [n,m:nat](lt m n).

Hints Unfold gt : core v62.

(* Case analysis, and induction on two numbers at once *)

Theorem nat_case : (n:nat)(P:nat->Prop)(P O)->((m:nat)(P (S m)))->(P n).
Proof.
  Intros n P zero successor; Case n; Assumption.
Qed.

Theorem nat_double_ind :
  (R:nat->nat->Prop)
  ((n:nat)(R O n))->((n:nat)(R (S n) O))->((n,m:nat)(R n m)->(R (S n) (S m)))
  ->(n,m:nat)(R n m).
Proof.
  Intros R left_zero right_zero step n; Elim n.
  Exact left_zero.
  Intros p below m; Case m.
  Apply right_zero.
  Intro q; Apply step; Apply below.
Qed.
