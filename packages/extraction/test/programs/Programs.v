(* Programs whose extractions are run, and compared with what Coq computes.
   [results] holds one list of numbers for each kind of program. *)

Require Arith.
Require Compare_dec.
Require Wf_nat.
Require Euclid.
Require Streams.
Require PolyList.
Require ZArith.

Definition numbers := (list nat).
Definition none : numbers := (nil nat).
Definition of_bool := [b:bool]if b then (1) else (0).

(* A sort, from the proof that it is one *)

Inductive sorted : numbers->Prop :=
  sorted_nil : (sorted none)
| sorted_one : (x:nat)(sorted (cons x none))
| sorted_cons : (x,y:nat)(l:numbers)(le x y)->(sorted (cons y l))->(sorted (cons x (cons y l))).

Hints Resolve sorted_nil sorted_one sorted_cons.

Fixpoint at_most [n:nat] : nat->bool :=
  [m]Cases n of O => true | (S p) => Cases m of O => false | (S q) => (at_most p q) end end.

Lemma at_most_spec : (n,m:nat)if (at_most n m) then (le n m) else (le m n).
Proof.
  Induction n; Destruct m; Simpl; Auto with arith.
  Intro q; Generalize (H q); Case (at_most n0 q); Auto with arith.
Qed.

Definition compare_nat : (n,m:nat){(le n m)}+{(le m n)}.
Proof.
  Intros n m; Generalize (at_most_spec n m); Case (at_most n m); Auto.
Defined.

Fixpoint insert [x:nat; l:numbers] : numbers :=
  Cases l of
    nil => (cons x none)
  | (cons y rest) => if (compare_nat x y) then [_](cons x l) else [_](cons y (insert x rest))
  end.

Lemma insert_sorted : (x:nat)(l:numbers)(sorted l)->(sorted (insert x l)).
Proof.
  Induction 1; Simpl; Auto.
  Intro y; Case (compare_nat x y); Auto.
  Intros y z rest; Case (compare_nat x y); Auto; Case (compare_nat x z); Auto.
Qed.

Definition sort : numbers->{l:numbers | (sorted l)}.
Proof.
  Intro l; Elim l.
  Exists none; Auto.
  Intros x rest (result, ok); Exists (insert x result); Apply insert_sorted; Exact ok.
Defined.

Definition check_sort :=
  let (l, _) = (sort (cons (3) (cons (1) (cons (4) (cons (1) (cons (5) (cons (0) none))))))) in l.

(* Euclidean division *)

Definition divide : (b,a:nat)(diveucl a (S b)).
Proof.
  Intros b a; Elim a.
  Apply divex with O O; Auto with arith.
  Intros n (q, r, small, sum); Generalize (at_most_spec b r).
  Cut (at_most b r)=false->(lt r b).
  Case (at_most b r); Intros strict compared.
  Apply divex with (S q) O; Auto with arith.
  Rewrite sum; Rewrite (le_antisym r b); Auto with arith.
  Simpl; Rewrite <- plus_n_O; Auto with arith.
  Apply divex with q (S r); Auto with arith.
  Rewrite sum; Auto.
  Generalize r; Elim b; Simpl; [Intros; Discriminate H | Destruct r0; Auto with arith].
Defined.

Definition check_division := let (q, r, _, _) = (divide (4) (23)) in (cons q (cons r none)).

(* Well-founded recursion: how many times a number can be halved *)

Definition accessible : (bound,n:nat)(lt n bound)->(Acc nat lt n).
Proof.
  Induction bound.
  Intros n impossible; Apply Acc_intro; Intros; Case (lt_n_O n impossible).
  Intros p below n small; Apply Acc_intro; Intros m smaller; Apply below.
  Apply lt_le_trans with n; Auto with arith.
Defined.

Fixpoint half [n:nat] : nat := Cases n of (S (S p)) => (S (half p)) | _ => O end.

Lemma half_smaller : (n:nat)(le (half n) n) /\ (lt (half (S n)) (S n)).
Proof.
  Induction n; Auto with arith.
  Intros p (first, second); Split; [Auto with arith | Simpl; Auto with arith].
Qed.

Definition halvings : nat->nat := [n:nat]
  (Acc_rec nat lt [_]nat
    [m;_]<[m:nat]((k:nat)(lt k m)->nat)->nat>Cases m of
      O => [_]O
    | (S p) => [again](S (again (half (S p)) (proj2 ? ? (half_smaller p))))
    end
    n (accessible (S n) n (lt_n_Sn n))).

Definition check_recursion := (map halvings (cons (0) (cons (1) (cons (9) (cons (40) none))))).

(* Streams *)

CoFixpoint fibonacci : nat->nat->(Stream nat) := [a,b](Cons a (fibonacci b (plus a b))).
CoFixpoint ones : (Stream nat) := (Cons (1) twos) with twos : (Stream nat) := (Cons (2) ones).

Definition prefix := [A:Set; x:A; s:(Stream A)](Cons x s).
CoFixpoint from : nat->(Stream nat) := [n](prefix nat n (from (S n))).

Fixpoint take [A:Set; n:nat] : (Stream A)->(list A) :=
  [s]Cases n of O => (nil A) | (S p) => (cons (hd s) (take A p (tl s))) end.

Definition check_stream :=
  (app (take nat (8) (fibonacci (0) (1))) (app (take nat (3) ones) (take nat (3) (from (7))))).

(* Types that depend on values *)

Fixpoint nary [n:nat] : Set := Cases n of O => nat | (S p) => nat->(nary p) end.

Fixpoint sum_of [n:nat] : nat->(nary n) :=
  <[n:nat]nat->(nary n)>Cases n of O => [total]total | (S p) => [total,x](sum_of p (plus total x)) end.

Definition choice := [b:bool]if b then nat else bool.
Definition pick := [b:bool]<choice>if b then (6) else true.

Inductive packed : Type := pack : (A:Set)A->(A->nat)->packed.
Definition unpack := [p:packed]Cases p of (pack A x measure) => (measure x) end.

Definition both := [f:(A:Set)A->A](plus (f nat (2)) (of_bool (f bool true))).

Definition check_dependent : numbers :=
  (!cons nat (sum_of (3) (0) (1) (2) (3))
  (!cons nat (pick true)
  (cons (of_bool (pick false))
  (cons (unpack (pack bool false of_bool))
  (cons (both [A;x]x) none))))).

(* Recursion of other shapes, and names that are keywords or that clash *)

Fixpoint even [n:nat] : bool := Cases n of O => true | (S p) => (odd p) end
with odd [n:nat] : bool := Cases n of O => false | (S p) => (even p) end.

Fixpoint ackermann [n:nat] : nat->nat :=
  Cases n of
    O => S
  | (S p) => Fix inner {inner [m:nat] : nat := Cases m of O => (ackermann p (1)) | (S q) => (ackermann p (inner q)) end}
  end.

Fixpoint adders [n:nat] : (list nat->nat)->(list nat->nat) :=
  [found]Cases n of O => found | (S p) => (adders p (cons [x](plus n x) found)) end.

Inductive type : Set := object : type | Object : nat->type | data : type->type->type.

Fixpoint function [class:type] : nat :=
  Cases class of object => O | (Object new) => new | (data val val') => (plus (function val) (function val')) end.

Definition Function := [module:nat](function (data object (Object module))).

Definition check_shapes :=
  (cons (of_bool (even (7))) (cons (ackermann (2) (3)) (cons (Function (70))
  (map [f:nat->nat](f (10)) (adders (3) (nil nat->nat)))))).

(* Integers *)

Definition check_integers :=
  (map absolu (cons `12*(-5)+7` (cons (Zmin `3` `-4`) (cons (Zdiv2 `-11`) (cons (iter `5` Z Zs `2`) (nil Z)))))).

Definition results :=
  (cons check_sort (cons check_division (cons check_recursion (cons check_stream
  (cons check_dependent (cons check_shapes (cons check_integers (nil numbers)))))))).
