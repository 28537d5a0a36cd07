(* The laws of commutative semi-rings and rings, which [Add Ring] asks for, and their first
   consequences. [Aeq] tells constants apart: it may always answer [false]. *)

Require Export Bool.

Implicit Arguments On.

(* Between [| and |], the signs + * - 0 1 stand for Aplus, Amult, Aopp, Azero and Aone. *)

Grammar ring formula : constr :=
  formula_expr [ expr($p) ] -> [$p]
| formula_eq [ expr($p) "==" expr($c) ] -> [ (eqT A $p $c) ]

with expr : constr := RIGHTA
  expr_plus [ expr($p) "+" expr($c) ] -> [ (Aplus $p $c) ]
| expr_expr1 [ expr1($p) ] -> [$p]

with expr1 : constr := RIGHTA
  expr1_plus [ expr1($p) "*" expr1($c) ] -> [ (Amult $p $c) ]
| expr1_final [ final($p) ] -> [$p]

with final : constr :=
  final_var [ prim:var($id) ] -> [ $id ]
| final_constr [ "[" constr:constr($c) "]" ] -> [ $c ]
| final_app [ "(" application($r) ")" ] -> [ $r ]
| final_0 [ "0" ] -> [ Azero ]
| final_1 [ "1" ] -> [ Aone ]
| final_uminus [ "-" expr($c) ] -> [ (Aopp $c) ]

with application : constr := LEFTA
  app_cons [ application($p) application($c1) ] -> [ ($p $c1) ]
| app_tail [ expr($c1) ] -> [ $c1 ].

Grammar constr constr0 :=
  formula_in_constr [ "[" "|" ring:formula($c) "|" "]" ] -> [ $c ].

Section Theory_of_semi_rings.

Variable A : Type.
Variables Aplus,Amult : A->A->A.
Variables Aone,Azero : A.
Variable Aeq : A->A->bool.

Record Semi_Ring_Theory : Prop := {
  SR_plus_sym : (n,m:A)[| n + m == m + n |];
  SR_plus_assoc : (n,m,p:A)[| n + (m + p) == (n + m) + p |];
  SR_mult_sym : (n,m:A)[| n*m == m*n |];
  SR_mult_assoc : (n,m,p:A)[| n*(m*p) == (n*m)*p |];
  SR_plus_zero_left : (n:A)[| 0 + n == n |];
  SR_mult_one_left : (n:A)[| 1*n == n |];
  SR_mult_zero_left : (n:A)[| 0*n == 0 |];
  SR_distr_left : (n,m,p:A)[| (n + m)*p == n*p + m*p |];
  SR_plus_reg_left : (n,m,p:A)[| n + m == n + p |] -> [| m == p |];
  SR_eq_prop : (x,y:A)(Is_true (Aeq x y)) -> [| x == y |]
}.

Variable T : Semi_Ring_Theory.

Local plus_sym := (SR_plus_sym T).
Local plus_assoc := (SR_plus_assoc T).
Local mult_sym := (SR_mult_sym T).
Local mult_assoc := (SR_mult_assoc T).
Local plus_zero_left := (SR_plus_zero_left T).
Local mult_one_left := (SR_mult_one_left T).
Local mult_zero_left := (SR_mult_zero_left T).
Local distr_left := (SR_distr_left T).
Local plus_reg_left := (SR_plus_reg_left T).

(* The laws from right to left *)

Lemma SR_mult_assoc2 : (n,m,p:A)[| (n*m)*p == n*(m*p) |].
Proof.
  Intros; Symmetry; Apply mult_assoc.
Qed.

Lemma SR_plus_assoc2 : (n,m,p:A)[| (n + m) + p == n + (m + p) |].
Proof.
  Intros; Symmetry; Apply plus_assoc.
Qed.

Lemma SR_plus_zero_left2 : (n:A)[| n == 0 + n |].
Proof.
  Intros; Symmetry; Apply plus_zero_left.
Qed.

Lemma SR_mult_one_left2 : (n:A)[| n == 1*n |].
Proof.
  Intros; Symmetry; Apply mult_one_left.
Qed.

Lemma SR_mult_zero_left2 : (n:A)[| 0 == 0*n |].
Proof.
  Intros; Symmetry; Apply mult_zero_left.
Qed.

Lemma SR_distr_left2 : (n,m,p:A)[| n*p + m*p == (n + m)*p |].
Proof.
  Intros; Symmetry; Apply distr_left.
Qed.

(* Consequences of commutativity *)

Lemma SR_plus_permute : (n,m,p:A)[| n + (m + p) == m + (n + p) |].
Proof.
  Intros n m p; Rewrite (plus_assoc n m p); Rewrite (plus_sym n m).
  Symmetry; Apply plus_assoc.
Qed.

Lemma SR_mult_permute : (n,m,p:A)[| n*(m*p) == m*(n*p) |].
Proof.
  Intros n m p; Rewrite (mult_assoc n m p); Rewrite (mult_sym n m).
  Symmetry; Apply mult_assoc.
Qed.

Lemma SR_distr_right : (n,m,p:A)[| n*(m + p) == (n*m) + (n*p) |].
Proof.
  Intros n m p; Rewrite (mult_sym n [| m + p |]).
  Rewrite (mult_sym n m); Rewrite (mult_sym n p); Apply distr_left.
Qed.

Lemma SR_distr_right2 : (n,m,p:A)[| (n*m) + (n*p) == n*(m + p) |].
Proof.
  Intros; Symmetry; Apply SR_distr_right.
Qed.

Lemma SR_mult_zero_right : (n:A)[| n*0 == 0 |].
Proof.
  Intro n; Rewrite (mult_sym n Azero); Apply mult_zero_left.
Qed.

Lemma SR_mult_zero_right2 : (n:A)[| 0 == n*0 |].
Proof.
  Intros; Symmetry; Apply SR_mult_zero_right.
Qed.

Lemma SR_plus_zero_right : (n:A)[| n + 0 == n |].
Proof.
  Intro n; Rewrite (plus_sym n Azero); Apply plus_zero_left.
Qed.

Lemma SR_plus_zero_right2 : (n:A)[| n == n + 0 |].
Proof.
  Intros; Symmetry; Apply SR_plus_zero_right.
Qed.

Lemma SR_mult_one_right : (n:A)[| n*1 == n |].
Proof.
  Intro n; Rewrite (mult_sym n Aone); Apply mult_one_left.
Qed.

Lemma SR_mult_one_right2 : (n:A)[| n == n*1 |].
Proof.
  Intros; Symmetry; Apply SR_mult_one_right.
Qed.

Lemma SR_plus_reg_right : (n,m,p:A)[| m + n == p + n |] -> [| m == p |].
Proof.
  Intros n m p same; Apply plus_reg_left with n.
  Rewrite (plus_sym n m); Rewrite (plus_sym n p); Exact same.
Qed.

End Theory_of_semi_rings.

Section Theory_of_rings.

Variable A : Type.
Variables Aplus,Amult : A->A->A.
Variables Aone,Azero : A.
Variable Aopp : A->A.
Variable Aeq : A->A->bool.

Record Ring_Theory : Prop := {
  Th_plus_sym : (n,m:A)[| n + m == m + n |];
  Th_plus_assoc : (n,m,p:A)[| n + (m + p) == (n + m) + p |];
  Th_mult_sym : (n,m:A)[| n*m == m*n |];
  Th_mult_assoc : (n,m,p:A)[| n*(m*p) == (n*m)*p |];
  Th_plus_zero_left : (n:A)[| 0 + n == n |];
  Th_mult_one_left : (n:A)[| 1*n == n |];
  Th_opp_def : (n:A)[| n + (-n) == 0 |];
  Th_distr_left : (n,m,p:A)[| (n + m)*p == n*p + m*p |];
  Th_eq_prop : (x,y:A)(Is_true (Aeq x y)) -> [| x == y |]
}.

Variable T : Ring_Theory.

Local plus_sym := (Th_plus_sym T).
Local plus_assoc := (Th_plus_assoc T).
Local mult_sym := (Th_mult_sym T).
Local mult_assoc := (Th_mult_assoc T).
Local plus_zero_left := (Th_plus_zero_left T).
Local mult_one_left := (Th_mult_one_left T).
Local opp_def := (Th_opp_def T).
Local distr_left := (Th_distr_left T).

(* The laws from right to left *)

Lemma Th_mult_assoc2 : (n,m,p:A)[| (n*m)*p == n*(m*p) |].
Proof.
  Intros; Symmetry; Apply mult_assoc.
Qed.

Lemma Th_plus_assoc2 : (n,m,p:A)[| (n + m) + p == n + (m + p) |].
Proof.
  Intros; Symmetry; Apply plus_assoc.
Qed.

Lemma Th_plus_zero_left2 : (n:A)[| n == 0 + n |].
Proof.
  Intros; Symmetry; Apply plus_zero_left.
Qed.

Lemma Th_mult_one_left2 : (n:A)[| n == 1*n |].
Proof.
  Intros; Symmetry; Apply mult_one_left.
Qed.

Lemma Th_distr_left2 : (n,m,p:A)[| n*p + m*p == (n + m)*p |].
Proof.
  Intros; Symmetry; Apply distr_left.
Qed.

Lemma Th_opp_def2 : (n:A)[| 0 == n + (-n) |].
Proof.
  Intros; Symmetry; Apply opp_def.
Qed.

(* Consequences of commutativity *)

Lemma Th_plus_permute : (n,m,p:A)[| n + (m + p) == m + (n + p) |].
Proof.
  Intros n m p; Rewrite (plus_assoc n m p); Rewrite (plus_sym n m).
  Symmetry; Apply plus_assoc.
Qed.

Lemma Th_mult_permute : (n,m,p:A)[| n*(m*p) == m*(n*p) |].
Proof.
  Intros n m p; Rewrite (mult_assoc n m p); Rewrite (mult_sym n m).
  Symmetry; Apply mult_assoc.
Qed.

(* Zero absorbs, and opposites are unique *)

Lemma aux1 : (a:A)[| a + a == a |] -> [| a == 0 |].
Proof.
  Intros a same; Transitivity [| (a + a) + (-a) |].
  Rewrite <- (plus_assoc a a (Aopp a)); Rewrite (opp_def a); Rewrite (plus_sym a Azero).
  Symmetry; Apply plus_zero_left.
  Rewrite same; Apply opp_def.
Qed.

Lemma Th_mult_zero_left : (n:A)[| 0*n == 0 |].
Proof.
  Intro n; Apply aux1.
  Rewrite <- (distr_left Azero Azero n); Rewrite (plus_zero_left Azero); Reflexivity.
Qed.

Lemma Th_mult_zero_left2 : (n:A)[| 0 == 0*n |].
Proof.
  Intros; Symmetry; Apply Th_mult_zero_left.
Qed.

Lemma aux2 : (x,y,z:A)[| x + y == 0 |] -> [| x + z == 0 |] -> [| y == z |].
Proof.
  Intros x y z with_y with_z; Transitivity [| y + (x + z) |].
  Rewrite with_z; Rewrite (plus_sym y Azero); Symmetry; Apply plus_zero_left.
  Rewrite (plus_assoc y x z); Rewrite (plus_sym y x); Rewrite with_y; Apply plus_zero_left.
Qed.

Lemma Th_opp_mult_left : (x,y:A)[| -(x*y) == (-x)*y |].
Proof.
  Intros x y; Apply aux2 with [| x*y |]; [Apply opp_def | Idtac].
  Rewrite <- (distr_left x (Aopp x) y); Rewrite (opp_def x); Apply Th_mult_zero_left.
Qed.

Lemma Th_opp_mult_left2 : (x,y:A)[| (-x)*y == -(x*y) |].
Proof.
  Intros; Symmetry; Apply Th_opp_mult_left.
Qed.

(* Units on the right *)

Lemma Th_mult_zero_right : (n:A)[| n*0 == 0 |].
Proof.
  Intro n; Rewrite (mult_sym n Azero); Apply Th_mult_zero_left.
Qed.

Lemma Th_mult_zero_right2 : (n:A)[| 0 == n*0 |].
Proof.
  Intros; Symmetry; Apply Th_mult_zero_right.
Qed.

Lemma Th_plus_zero_right : (n:A)[| n + 0 == n |].
Proof.
  Intro n; Rewrite (plus_sym n Azero); Apply plus_zero_left.
Qed.

Lemma Th_plus_zero_right2 : (n:A)[| n == n + 0 |].
Proof.
  Intros; Symmetry; Apply Th_plus_zero_right.
Qed.

Lemma Th_mult_one_right : (n:A)[| n*1 == n |].
Proof.
  Intro n; Rewrite (mult_sym n Aone); Apply mult_one_left.
Qed.

Lemma Th_mult_one_right2 : (n:A)[| n == n*1 |].
Proof.
  Intros; Symmetry; Apply Th_mult_one_right.
Qed.

(* Opposites *)

Lemma Th_opp_mult_right : (x,y:A)[| -(x*y) == x*(-y) |].
Proof.
  Intros x y; Rewrite (mult_sym x y); Rewrite (mult_sym x (Aopp y)); Apply Th_opp_mult_left.
Qed.

Lemma Th_opp_mult_right2 : (x,y:A)[| x*(-y) == -(x*y) |].
Proof.
  Intros; Symmetry; Apply Th_opp_mult_right.
Qed.

Lemma Th_plus_opp_opp : (x,y:A)[| (-x) + (-y) == -(x + y) |].
Proof.
  Intros x y; Apply aux2 with [| x + y |]; [Idtac | Apply opp_def].
  Rewrite (Th_plus_permute [| x + y |] (Aopp x) (Aopp y)); Rewrite <- (plus_assoc x y (Aopp y)).
  Rewrite (opp_def y); Rewrite (Th_plus_zero_right x).
  Rewrite (plus_sym (Aopp x) x); Apply opp_def.
Qed.

Lemma Th_plus_permute_opp : (n,m,p:A)[| (-m) + (n + p) == n + ((-m) + p) |].
Proof.
  Intros; Apply Th_plus_permute.
Qed.

Lemma Th_opp_opp : (n:A)[| -(-n) == n |].
Proof.
  Intro n; Apply aux2 with (Aopp n); [Idtac | Rewrite (plus_sym (Aopp n) n)]; Apply opp_def.
Qed.

Lemma Th_opp_opp2 : (n:A)[| n == -(-n) |].
Proof.
  Intros; Symmetry; Apply Th_opp_opp.
Qed.

Lemma Th_mult_opp_opp : (x,y:A)[| (-x)*(-y) == x*y |].
Proof.
  Intros x y; Rewrite <- (Th_opp_mult_left x (Aopp y)); Rewrite <- (Th_opp_mult_right x y).
  Apply Th_opp_opp.
Qed.

Lemma Th_mult_opp_opp2 : (x,y:A)[| x*y == (-x)*(-y) |].
Proof.
  Intros; Symmetry; Apply Th_mult_opp_opp.
Qed.

Lemma Th_opp_zero : [| -0 == 0 |].
Proof.
  Rewrite <- (plus_zero_left (Aopp Azero)); Apply opp_def.
Qed.

(* Cancellation and distributivity *)

Lemma Th_plus_reg_left : (n,m,p:A)[| n + m == n + p |] -> [| m == p |].
Proof.
  Intros n m p same; Apply aux2 with [| (-(n + m)) + n |].
  Rewrite <- (plus_assoc [| -(n + m) |] n m).
  Rewrite (plus_sym [| -(n + m) |] [| n + m |]); Apply opp_def.
  Rewrite <- (plus_assoc [| -(n + m) |] n p); Rewrite <- same.
  Rewrite (plus_sym [| -(n + m) |] [| n + m |]); Apply opp_def.
Qed.

Lemma Th_plus_reg_right : (n,m,p:A)[| m + n == p + n |] -> [| m == p |].
Proof.
  Intros n m p same; Apply Th_plus_reg_left with n.
  Rewrite (plus_sym n m); Rewrite (plus_sym n p); Exact same.
Qed.

Lemma Th_distr_right : (n,m,p:A)[| n*(m + p) == (n*m) + (n*p) |].
Proof.
  Intros n m p; Rewrite (mult_sym n [| m + p |]).
  Rewrite (mult_sym n m); Rewrite (mult_sym n p); Apply distr_left.
Qed.

Lemma Th_distr_right2 : (n,m,p:A)[| (n*m) + (n*p) == n*(m + p) |].
Proof.
  Intros; Symmetry; Apply Th_distr_right.
Qed.

End Theory_of_rings.

Hints Resolve Th_mult_zero_left Th_plus_reg_left : core.

Implicit Arguments Off.

(* Every ring is a semi-ring. *)

Definition Semi_Ring_Theory_of :
  (A:Type)(Aplus,Amult:A->A->A)(Aone,Azero:A)(Aopp:A->A)(Aeq:A->A->bool)
  (Ring_Theory Aplus Amult Aone Azero Aopp Aeq) -> (Semi_Ring_Theory Aplus Amult Aone Azero Aeq).
Proof.
  Intros A Aplus Amult Aone Azero Aopp Aeq T; Split.
  Exact (Th_plus_sym T).
  Exact (Th_plus_assoc T).
  Exact (Th_mult_sym T).
  Exact (Th_mult_assoc T).
  Exact (Th_plus_zero_left T).
  Exact (Th_mult_one_left T).
  Exact (Th_mult_zero_left T).
  Exact (Th_distr_left T).
  Exact (Th_plus_reg_left T).
  Exact (Th_eq_prop T).
Defined.

Coercion Semi_Ring_Theory_of : Ring_Theory >-> Semi_Ring_Theory.
