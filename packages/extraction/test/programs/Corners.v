(* Definitions that are awkward to type or to print. Their extractions must compile. *)

Require Bool.
Require EqNat.
Require PolyList.
Require ZArith.
Require Compare_dec.
Require Wf_nat.

(* Types and proofs where values are expected *)

Definition same := [X:Type; x:X]x.
Definition call := [X,Y:Type; f:X->Y; x:X](f x).
Definition ignore := [X:Type; x:X]O.
Definition with_a_type := (ignore Set (same Set nat)).
Definition with_a_proof := (ignore True (call True True [p]p I)).
Definition number_or_proof := [b:bool]<[b:bool]<[_:bool]Type>if b then nat else True>if b then O else I.
Definition self_applied := [f:(A:Set)A->A](f (A:Set)A->A f).
Definition church := (A:Set)(A->A)->A->A.
Definition power := [n,m:church][A:Set](m A->A (n A)).

(* Polymorphic values that are not functions *)

Definition empty := [A:Set](nil A).
Definition computed := [A:Set](app (empty A->A) (cons [x:A]x (nil ?))).
Definition nothing := [A:Set; impossible:O=(S O)](False_rec A (O_S O impossible)).

(* Inductive types *)

Inductive void : Set := .
Definition from_void := [A:Set; v:void]<A>Cases v of end.

Inductive vector [A:Set] : nat->Set :=
  vnil : (vector A O)
| vcons : (n:nat)A->(vector A n)->(vector A (S n)).

Definition first := [A:Set; n:nat; v:(vector A (S n))]
  <[n:nat]Cases n of O => unit | _ => A end>Cases v of vnil => tt | (vcons _ x _) => x end.

Inductive term : Set->Type :=
  number : nat->(term nat)
| test : (term nat)->(term bool)
| choose : (A:Set)(term bool)->(term A)->(term A)->(term A).

Fixpoint evaluate [A:Set; t:(term A)] : A :=
  <[A:Set]A>Cases t of
    (number n) => n
  | (test u) => Cases (evaluate nat u) of O => true | _ => false end
  | (choose B c u v) => if (evaluate bool c) then (evaluate B u) else (evaluate B v)
  end.

Fixpoint nest [n:nat] : (A:Set)A->(A->nat)->nat :=
  [A,x,size]Cases n of O => (size x) | (S p) => (nest p A*A (x,x) [y](size (Fst y))) end.

Inductive rose [A:Set] : Set := node : A->(list (rose A))->(rose A).
Inductive ordinal : Set := zero : ordinal | limit : (nat->ordinal)->ordinal.
Inductive loop : Set := again : loop->loop.
Record setoid : Type := { carrier : Set; tag : carrier; equal : carrier->carrier->bool }.
Definition reflexive := [s:setoid](equal s (tag s) (tag s)).
Definition Pair := [A,B:Set]A*B.
Definition State := [A:Set]nat->(Pair A nat).
Definition bind := [A,B:Set; m:(State A); f:A->(State B)][s:nat]let (a, t) = (m s) in (f a t).

(* Co-inductive types *)

CoInductive delayed [A:Set] : Set := now : A->(delayed A) | later : (delayed A)->(delayed A).
CoFixpoint never : (A:Set)(delayed A) := [A](later A (never A)).
Definition cycle := [b:bool]CoFix spin {spin : (delayed nat) := if b then (now nat O) else (later nat spin)}.

Fixpoint await [A:Set; fuel:nat] : (delayed A)->(option A) :=
  [d]Cases fuel of
    O => (None A)
  | (S rest) => Cases d of (now x) => (Some A x) | (later e) => (await A rest e) end
  end.

(* Loops *)

Fixpoint swap [n:nat] : nat->nat->nat := [a,b]Cases n of O => a | (S p) => (swap p b (S a)) end.

Definition inside := [n:nat]
  (S (Fix down {down [m:nat] : nat := Cases m of O => n | (S p) => (down p) end} (plus n n))).

Fixpoint count_all [rows:(list (list nat))] : nat->nat :=
  Cases rows of
    nil => [total]total
  | (cons row rest) =>
      (Fix along {along [l:(list nat)] : nat->nat :=
        [total]Cases l of nil => (count_all rest total) | (cons _ t) => (along t (S total)) end} row)
  end.

Definition parity := [k:nat]
  (negb (Fix ev {ev [n:nat] : bool := Cases n of O => true | (S p) => (od p) end
            with od [n:nat] : bool := Cases n of O => false | (S p) => (ev p) end} k)).

Definition mapped := [l:(list nat)]
  (map (Fix twice {twice [n:nat] : nat := Cases n of O => O | (S p) => (S (S (twice p))) end}) l).

Fixpoint all_zero [l:(list nat)] : bool :=
  Cases l of nil => true | (cons x rest) => (andb (beq_nat x O) (all_zero rest)) end.

(* What TypeScript narrows *)

Definition rematch := [x:(option nat)]
  let y = (Some nat (S O)) in
  Cases y of (Some n) => Cases y of (Some m) => (Some nat (plus n m)) | None => y end | None => y end.

Definition literals := [x:Z]Cases x of ZERO => (Zeq_bool x `1`) | _ => (Zeq_bool `1` `2`) end.

(* Names *)

Inductive A : Set := a : A | A' : A | _a : A.
Inductive Any : Set := any : Any->Any | Main : Any.
Definition été := [B:Set; x:B; x':A; x_:A; __:nat; case:nat](x, (x', (x_, (plus __ case)))).
Definition Error := [undefined:nat](S undefined).
