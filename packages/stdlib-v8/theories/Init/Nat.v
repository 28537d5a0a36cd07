(* The functions on natural numbers. This module is loaded but not imported: one writes [Nat.add]. *)

Require Import Coq.Init.Logic Coq.Init.Datatypes.
Require Coq.Init.Decimal Coq.Init.Hexadecimal Coq.Init.Number.

Local Open Scope nat_scope.

Definition t := nat.

Definition zero := O.
Definition one := S O.
Definition two := S (S O).

(** * Arithmetic *)

Definition succ := S.

Definition pred (n : nat) : nat := match n with O => n | S u => u end.

Fixpoint add (n m : nat) {struct n} : nat := match n with O => m | S p => S (add p m) end.
Notation "n + m" := (add n m) : nat_scope.

Fixpoint mul (n m : nat) {struct n} : nat := match n with O => O | S p => m + mul p m end.
Notation "n * m" := (mul n m) : nat_scope.

Fixpoint sub (n m : nat) {struct n} : nat :=
  match n with
  | O => n
  | S k => match m with O => n | S l => sub k l end
  end.
Notation "n - m" := (sub n m) : nat_scope.

Fixpoint pow (n m : nat) {struct m} : nat := match m with O => S O | S m => n * pow n m end.
Notation "n ^ m" := (pow n m) : nat_scope.

Definition double (n : nat) := n + n.

Definition square (n : nat) := n * n.

Definition iter (n : nat) {A} (f : A -> A) (x : A) : A := nat_rect (fun _ => A) x (fun _ => f) n.

(** * Tail-recursive arithmetic *)

Fixpoint tail_add (n m : nat) {struct n} : nat := match n with O => m | S n => tail_add n (S m) end.

(* [r + n * m] *)
Fixpoint tail_addmul (r n m : nat) {struct n} : nat :=
  match n with O => r | S n => tail_addmul (tail_add m r) n m end.

Definition tail_mul (n m : nat) := tail_addmul O n m.

(** * From and to digits *)

Fixpoint of_uint_acc (d : Decimal.uint) (acc : nat) :=
  match d with
  | Decimal.Nil => acc
  | Decimal.D0 d => of_uint_acc d (tail_mul 10 acc)
  | Decimal.D1 d => of_uint_acc d (S (tail_mul 10 acc))
  | Decimal.D2 d => of_uint_acc d (S (S (tail_mul 10 acc)))
  | Decimal.D3 d => of_uint_acc d (S (S (S (tail_mul 10 acc))))
  | Decimal.D4 d => of_uint_acc d (S (S (S (S (tail_mul 10 acc)))))
  | Decimal.D5 d => of_uint_acc d (S (S (S (S (S (tail_mul 10 acc))))))
  | Decimal.D6 d => of_uint_acc d (S (S (S (S (S (S (tail_mul 10 acc)))))))
  | Decimal.D7 d => of_uint_acc d (S (S (S (S (S (S (S (tail_mul 10 acc))))))))
  | Decimal.D8 d => of_uint_acc d (S (S (S (S (S (S (S (S (tail_mul 10 acc)))))))))
  | Decimal.D9 d => of_uint_acc d (S (S (S (S (S (S (S (S (S (tail_mul 10 acc))))))))))
  end.

Definition of_uint (d : Decimal.uint) := of_uint_acc d O.

Fixpoint of_hex_uint_acc (d : Hexadecimal.uint) (acc : nat) :=
  match d with
  | Hexadecimal.Nil => acc
  | Hexadecimal.D0 d => of_hex_uint_acc d (tail_mul 16 acc)
  | Hexadecimal.D1 d => of_hex_uint_acc d (S (tail_mul 16 acc))
  | Hexadecimal.D2 d => of_hex_uint_acc d (S (S (tail_mul 16 acc)))
  | Hexadecimal.D3 d => of_hex_uint_acc d (S (S (S (tail_mul 16 acc))))
  | Hexadecimal.D4 d => of_hex_uint_acc d (S (S (S (S (tail_mul 16 acc)))))
  | Hexadecimal.D5 d => of_hex_uint_acc d (S (S (S (S (S (tail_mul 16 acc))))))
  | Hexadecimal.D6 d => of_hex_uint_acc d (S (S (S (S (S (S (tail_mul 16 acc)))))))
  | Hexadecimal.D7 d => of_hex_uint_acc d (S (S (S (S (S (S (S (tail_mul 16 acc))))))))
  | Hexadecimal.D8 d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (tail_mul 16 acc)))))))))
  | Hexadecimal.D9 d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (tail_mul 16 acc))))))))))
  | Hexadecimal.Da d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (tail_mul 16 acc)))))))))))
  | Hexadecimal.Db d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (S (tail_mul 16 acc))))))))))))
  | Hexadecimal.Dc d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (S (S (tail_mul 16 acc)))))))))))))
  | Hexadecimal.Dd d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (S (S (S (tail_mul 16 acc))))))))))))))
  | Hexadecimal.De d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (S (S (S (S (tail_mul 16 acc)))))))))))))))
  | Hexadecimal.Df d => of_hex_uint_acc d (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (tail_mul 16 acc))))))))))))))))
  end.

Definition of_hex_uint (d : Hexadecimal.uint) := of_hex_uint_acc d O.

Definition of_num_uint (d : Number.uint) :=
  match d with Number.UIntDecimal d => of_uint d | Number.UIntHexadecimal d => of_hex_uint d end.

Fixpoint to_little_uint n acc := match n with O => acc | S n => to_little_uint n (Decimal.Little.succ acc) end.

Definition to_uint n := Decimal.rev (to_little_uint n Decimal.zero).

Definition to_num_uint n := Number.UIntDecimal (to_uint n).

(** * Comparisons *)

Fixpoint eqb (n m : nat) {struct n} : bool :=
  match n with
  | O => match m with O => true | S _ => false end
  | S n' => match m with O => false | S m' => eqb n' m' end
  end.

Fixpoint leb (n m : nat) {struct n} : bool :=
  match n with
  | O => true
  | S n' => match m with O => false | S m' => leb n' m' end
  end.

Definition ltb (n m : nat) := leb (S n) m.

Fixpoint compare (n m : nat) {struct n} : comparison :=
  match n with
  | O => match m with O => Eq | S _ => Lt end
  | S n' => match m with O => Gt | S m' => compare n' m' end
  end.

Infix "=?" := eqb (at level 70) : nat_scope.
Infix "<=?" := leb (at level 70) : nat_scope.
Infix "<?" := ltb (at level 70) : nat_scope.
Infix "?=" := compare (at level 70) : nat_scope.

Fixpoint max (n m : nat) {struct n} : nat :=
  match n with
  | O => m
  | S n' => match m with O => n | S m' => S (max n' m') end
  end.

Fixpoint min (n m : nat) {struct n} : nat :=
  match n with
  | O => O
  | S n' => match m with O => O | S m' => S (min n' m') end
  end.

(** * Parity and division *)

Fixpoint even (n : nat) : bool := match n with O => true | S O => false | S (S n') => even n' end.

Definition odd (n : nat) := negb (even n).

Fixpoint div2 (n : nat) : nat := match n with O => O | S O => O | S (S n') => S (div2 n') end.

(* Counts [x] down. Each time [u] passes zero it starts again from [y], and the quotient [q] grows. *)
Fixpoint divmod (x y q u : nat) {struct x} : nat * nat :=
  match x with
  | O => (q, u)
  | S x' => match u with O => divmod x' y (S q) y | S u' => divmod x' y q u' end
  end.

Definition div (x y : nat) : nat := match y with O => y | S y' => fst (divmod x y' O y') end.

Definition modulo (x y : nat) : nat := match y with O => x | S y' => y' - snd (divmod x y' O y') end.

Infix "/" := div : nat_scope.
Infix "mod" := modulo (at level 40, no associativity) : nat_scope.

Fixpoint gcd (a b : nat) {struct a} : nat := match a with O => b | S a' => gcd (b mod S a') (S a') end.

(** * Roots and logarithms *)

(* [p] is the result so far, and [r] the number of steps before it grows. *)
Fixpoint sqrt_iter (k p q r : nat) {struct k} : nat :=
  match k with
  | O => p
  | S k' => match r with O => sqrt_iter k' (S p) (S (S q)) (S (S q)) | S r' => sqrt_iter k' p q r' end
  end.

Definition sqrt (n : nat) := sqrt_iter n O O O.

Fixpoint log2_iter (k p q r : nat) {struct k} : nat :=
  match k with
  | O => p
  | S k' => match r with O => log2_iter k' (S p) (S q) q | S r' => log2_iter k' p (S q) r' end
  end.

Definition log2 (n : nat) := log2_iter (pred n) O (S O) O.

(** * Bits *)

Fixpoint testbit (a n : nat) {struct n} : bool := match n with O => odd a | S n => testbit (div2 a) n end.

Definition shiftl (a : nat) := nat_rect (fun _ => nat) a (fun _ => double).
Definition shiftr (a : nat) := nat_rect (fun _ => nat) a (fun _ => div2).

(* Combines the lowest [n] bits. *)
Fixpoint bitwise (op : bool -> bool -> bool) (n a b : nat) {struct n} : nat :=
  match n with
  | O => O
  | S n' => (if op (odd a) (odd b) then S O else O) + S (S O) * bitwise op n' (div2 a) (div2 b)
  end.

Definition land (a b : nat) := bitwise andb a a b.
Definition lor (a b : nat) := bitwise orb (max a b) a b.
Definition ldiff (a b : nat) := bitwise (fun b b' => andb b (negb b')) a a b.
Definition lxor (a b : nat) := bitwise xorb (max a b) a b.
