(* Lists whose length is in their type, and their functions. *)

Require Import Coq.Arith.PeanoNat.
Require Coq.Vectors.Fin.

Inductive t (A : Type) : nat -> Type :=
  | nil : t A 0
  | cons : forall (h : A) (n : nat), t A n -> t A (S n).

Local Notation "[ ]" := (nil _) (format "[ ]").
Local Notation "h :: t" := (cons _ h _ t) (at level 60, right associativity).

(** * Case analysis at a known length *)

Definition case0 {A} (P : t A 0 -> Type) (H : P (nil A)) (v : t A 0) : P v :=
  match v as w in t _ k return (match k return t A k -> Type with O => P | S _ => fun _ => IDProp end) w with
  | nil _ => H
  | cons _ _ _ _ => idProp
  end.

Definition caseS {A} (P : forall n, t A (S n) -> Type) (H : forall h n t, P n (h :: t)) {n} (v : t A (S n)) : P n v :=
  match v as w in t _ k return (match k return t A k -> Type with O => fun _ => IDProp | S m => P m end) w with
  | nil _ => idProp
  | cons _ h n t => H h n t
  end.

Definition caseS' {A} {n : nat} (v : t A (S n)) : forall (P : t A (S n) -> Type) (H : forall h t, P (h :: t)), P v :=
  caseS (fun n v => forall P : t A (S n) -> Type, (forall h t, P (h :: t)) -> P v) (fun h _ t P H => H h t) v.

Definition rectS {A} (P : forall n, t A (S n) -> Type) (bas : forall a : A, P 0 (a :: []))
    (rect : forall a n (v : t A (S n)), P n v -> P (S n) (a :: v)) : forall {n} (v : t A (S n)), P n v :=
  fix rectS_fix (n : nat) : forall v : t A (S n), P n v :=
    match n return forall v : t A (S n), P n v with
    | O => fun v => caseS' v (P 0) (fun a w => case0 (fun w => P 0 (a :: w)) (bas a) w)
    | S m => fun v => caseS' v (P (S m)) (fun a w => rect a m w (rectS_fix m w))
    end.

Definition rect2 {A B} (P : forall n, t A n -> t B n -> Type) (bas : P 0 [] [])
    (rect : forall n v1 v2, P n v1 v2 -> forall a b, P (S n) (a :: v1) (b :: v2)) :
    forall {n} (v1 : t A n) (v2 : t B n), P n v1 v2 :=
  fix rect2_fix (n : nat) (v1 : t A n) {struct v1} : forall v2 : t B n, P n v1 v2 :=
    match v1 in t _ k return forall v2 : t B k, P k v1 v2 with
    | nil _ => fun v2 => case0 (P 0 []) bas v2
    | cons _ h1 n' t1 => fun v2 => caseS' v2 (P (S n') (h1 :: t1)) (fun h2 t2 => rect n' t1 t2 (rect2_fix n' t1 t2) h1
      h2)
    end.

(** * Elements *)

Definition hd {A} := @caseS A (fun n v => A) (fun h n t => h).
Arguments hd {A n} v.

Definition tl {A} := @caseS A (fun n v => t A n) (fun h n t => t).
Arguments tl {A n} v.

Definition uncons {A} {n : nat} (v : t A (S n)) : A * t A n := (hd v, tl v).

Definition last {A} := @rectS A (fun _ _ => A) (fun a => a) (fun _ _ _ H => H).
Arguments last {A n} v.

Definition nth {A} : forall {m}, t A m -> Fin.t m -> A :=
  fix nth_fix (m : nat) (v' : t A m) (p : Fin.t m) {struct p} : A :=
    match p in Fin.t m' return t A m' -> A with
    | Fin.F1 => fun v => hd v
    | @Fin.FS k p' => fun v => nth_fix k (tl v) p'
    end v'.

Definition nth_order {A} {n} (v : t A n) {p} (H : p < n) := nth v (Fin.of_nat_lt H).

(** * Building and cutting *)

Definition const {A} (a : A) : forall n, t A n := nat_rect (t A) [] (fun n x => cons A a n x).

Fixpoint replace {A n} (v : t A n) (p : Fin.t n) (a : A) {struct p} : t A n :=
  match p in Fin.t k return t A k -> t A k with
  | @Fin.F1 k => fun v' => caseS' v' (fun _ => t A (S k)) (fun h t => a :: t)
  | @Fin.FS k p' => fun v' => caseS' v' (fun _ => t A (S k)) (fun h t => h :: replace t p' a)
  end v.

Definition replace_order {A n} (v : t A n) {p} (H : p < n) := replace v (Fin.of_nat_lt H).

Fixpoint shiftin {A} {n : nat} (a : A) (v : t A n) {struct v} : t A (S n) :=
  match v in t _ k return t A (S k) with [] => a :: [] | h :: t => h :: shiftin a t end.

Definition shiftout {A} := @rectS A (fun n _ => t A n) (fun a => []) (fun h _ _ H => h :: H).
Arguments shiftout {A n} v.

Definition shiftrepeat {A} := @rectS A (fun n _ => t A (S (S n))) (fun h => h :: h :: []) (fun h _ _ H => h :: H).
Arguments shiftrepeat {A n} v.

Fixpoint take {A} {n} (p : nat) (le : p <= n) (v : t A n) {struct p} : t A p :=
  match p return p <= n -> t A p with
  | O => fun _ => []
  | S p' =>
    match v in t _ k return S p' <= k -> t A (S p') with
    | [] => fun le => False_rect _ (Nat.nle_succ_0 p' le)
    | x :: xs => fun le => x :: take p' (le_S_n p' _ le) xs
    end
  end le.

Fixpoint append {A} {n} {p} (v : t A n) (w : t A p) {struct v} : t A (n + p) :=
  match v in t _ k return t A (k + p) with [] => w | a :: v' => a :: append v' w end.

Fixpoint splitat {A} (l : nat) {r : nat} {struct l} : t A (l + r) -> t A l * t A r :=
  match l return t A (l + r) -> t A l * t A r with
  | O => fun v => ([], v)
  | S l' => fun v => let (v1, v2) := splitat l' (tl v) in (hd v :: v1, v2)
  end.

Fixpoint rev_append_tail {A n p} (v : t A n) (w : t A p) {struct v} : t A (Nat.tail_add n p) :=
  match v in t _ k return t A (Nat.tail_add k p) with [] => w | a :: v' => rev_append_tail v' (a :: w) end.

Definition rev_append {A n p} (v : t A n) (w : t A p) : t A (n + p) :=
  eq_rect _ (t A) (rev_append_tail v w) _ (Nat.tail_add_spec n p).

Definition rev {A n} (v : t A n) : t A n := eq_rect_r (t A) (rev_append v []) (plus_n_O n).

(** * Maps and folds *)

Definition map {A} {B} (f : A -> B) : forall {n} (v : t A n), t B n :=
  fix map_fix (n : nat) (v : t A n) {struct v} : t B n :=
    match v in t _ k return t B k with [] => [] | a :: v' => f a :: map_fix _ v' end.

Definition map2 {A B C} (g : A -> B -> C) : forall n : nat, t A n -> t B n -> t C n :=
  @rect2 A B (fun n _ _ => t C n) (nil C) (fun _ _ _ H a b => g a b :: H).
Arguments map2 {A B C} g {n} v1 v2 : rename.

Definition fold_left {A B : Type} (f : B -> A -> B) : forall (b : B) {n} (v : t A n), B :=
  fix fold_left_fix (b : B) (n : nat) (v : t A n) {struct v} : B :=
    match v with [] => b | a :: w => fold_left_fix (f b a) _ w end.

Definition fold_right {A B : Type} (f : A -> B -> B) : forall {n} (v : t A n) (b : B), B :=
  fix fold_right_fix (n : nat) (v : t A n) (b : B) {struct v} : B :=
    match v with [] => b | a :: w => f a (fold_right_fix _ w b) end.

Definition fold_right2 {A B C} (g : A -> B -> C -> C) (c : C) :=
  @rect2 A B (fun _ _ _ => C) c (fun _ _ _ H a b => g a b H).

Definition fold_left2 {A B C : Type} (f : A -> B -> C -> A) (a : A) {n} (v : t B n) (w : t C n) : A :=
  rect2 (fun _ _ _ => A -> A) (fun a => a) (fun _ _ _ rest b c a => rest (f a b c)) v w a.

(** * Predicates *)

Inductive Forall {A} (P : A -> Prop) : forall {n} (v : t A n), Prop :=
  | Forall_nil : Forall P []
  | Forall_cons {n} x (v : t A n) : P x -> Forall P v -> Forall P (x :: v).

Inductive Exists {A} (P : A -> Prop) : forall {n}, t A n -> Prop :=
  | Exists_cons_hd {m} x (v : t A m) : P x -> Exists P (x :: v)
  | Exists_cons_tl {m} x (v : t A m) : Exists P v -> Exists P (x :: v).

Inductive In {A} (a : A) : forall {n}, t A n -> Prop :=
  | In_cons_hd {m} (v : t A m) : In a (a :: v)
  | In_cons_tl {m} x (v : t A m) : In a v -> In a (x :: v).

Inductive Forall2 {A B} (P : A -> B -> Prop) : forall {n}, t A n -> t B n -> Prop :=
  | Forall2_nil : Forall2 P [] []
  | Forall2_cons {m} x1 x2 (v1 : t A m) v2 : P x1 x2 -> Forall2 P v1 v2 -> Forall2 P (x1 :: v1) (x2 :: v2).

Inductive Exists2 {A B} (P : A -> B -> Prop) : forall {n}, t A n -> t B n -> Prop :=
  | Exists2_cons_hd {m} x1 x2 (v1 : t A m) (v2 : t B m) : P x1 x2 -> Exists2 P (x1 :: v1) (x2 :: v2)
  | Exists2_cons_tl {m} x1 x2 (v1 : t A m) v2 : Exists2 P v1 v2 -> Exists2 P (x1 :: v1) (x2 :: v2).

(** * From and to lists *)

Fixpoint of_list {A} (l : list A) : t A (length l) :=
  match l return t A (length l) with Datatypes.nil => [] | Datatypes.cons h tail => h :: of_list tail end.

Definition to_list {A} {n} (v : t A n) : list A := fold_right (fun h H => Datatypes.cons h H) v Datatypes.nil.

Module VectorNotations.
  Declare Scope vector_scope.
  Delimit Scope vector_scope with vector.
  Notation "[ ]" := (nil _) (format "[ ]") : vector_scope.
  Notation "h :: t" := (cons _ h _ t) (at level 60, right associativity) : vector_scope.
  Notation "[ x ]" := (cons _ x _ (nil _)) : vector_scope.
  Notation "[ x ; y ; .. ; z ]" := (cons _ x _ (cons _ y _ .. (cons _ z _ (nil _)) ..)) : vector_scope.
  Notation "v [@ p ]" := (nth v p) (at level 1, format "v [@ p ]") : vector_scope.
  Infix "++" := append : vector_scope.
  Open Scope vector_scope.
End VectorNotations.
