(* The laws of commutative semi-rings and rings up to an equivalence, which [Add Setoid Ring] asks
   for, and their first consequences. *)

Require Export Bool.
Require Export Setoid.

Implicit Arguments On.

(* Between [| and |], the signs + * - 0 1 stand for Aplus, Amult, Aopp, Azero and Aone,
   and == stands for Aequiv. *)

Grammar ring formula : constr :=
  formula_expr [ expr($p) ] -> [$p]
| formula_eq [ expr($p) "==" expr($c) ] -> [ (Aequiv $p $c) ]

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

Section Setoid_rings.

Variable A : Type.
Variable Aequiv : A->A->Prop.
Variable S : (Setoid_Theory A Aequiv).

Add Setoid A Aequiv S.

Variables Aplus,Amult : A->A->A.
Variables Aone,Azero : A.
Variable Aopp : A->A.
Variable Aeq : A->A->bool.

Variable plus_morph :
  (a,a0,a1,a2:A)(Aequiv a a0) -> (Aequiv a1 a2) -> (Aequiv (Aplus a a1) (Aplus a0 a2)).
Variable mult_morph :
  (a,a0,a1,a2:A)(Aequiv a a0) -> (Aequiv a1 a2) -> (Aequiv (Amult a a1) (Amult a0 a2)).
Variable opp_morph : (a,a0:A)(Aequiv a a0) -> (Aequiv (Aopp a) (Aopp a0)).

Add Morphism Aplus : Aplus_ext.
Proof.
  Exact plus_morph.
Qed.

Add Morphism Amult : Amult_ext.
Proof.
  Exact mult_morph.
Qed.

Add Morphism Aopp : Aopp_ext.
Proof.
  Exact opp_morph.
Qed.

Section Theory_of_semi_setoid_rings.

Record Semi_Setoid_Ring_Theory : Prop := {
  SSR_plus_sym : (n,m:A)[| n + m == m + n |];
  SSR_plus_assoc : (n,m,p:A)[| n + (m + p) == (n + m) + p |];
  SSR_mult_sym : (n,m:A)[| n*m == m*n |];
  SSR_mult_assoc : (n,m,p:A)[| n*(m*p) == (n*m)*p |];
  SSR_plus_zero_left : (n:A)[| 0 + n == n |];
  SSR_mult_one_left : (n:A)[| 1*n == n |];
  SSR_mult_zero_left : (n:A)[| 0*n == 0 |];
  SSR_distr_left : (n,m,p:A)[| (n + m)*p == n*p + m*p |];
  SSR_plus_reg_left : (n,m,p:A)[| n + m == n + p |] -> [| m == p |];
  SSR_eq_prop : (x,y:A)(Is_true (Aeq x y)) -> [| x == y |]
}.

Variable T : Semi_Setoid_Ring_Theory.

Local plus_sym := (SSR_plus_sym T).
Local plus_assoc := (SSR_plus_assoc T).
Local mult_sym := (SSR_mult_sym T).
Local mult_assoc := (SSR_mult_assoc T).
Local plus_zero_left := (SSR_plus_zero_left T).
Local mult_one_left := (SSR_mult_one_left T).
Local mult_zero_left := (SSR_mult_zero_left T).
Local distr_left := (SSR_distr_left T).
Local plus_reg_left := (SSR_plus_reg_left T).
Local equiv_refl := (Seq_refl A Aequiv S).
Local equiv_sym := (Seq_sym A Aequiv S).
Local equiv_trans := (Seq_trans A Aequiv S).

(* The laws from right to left *)

Lemma SSR_mult_assoc2 : (n,m,p:A)[| (n*m)*p == n*(m*p) |].
Proof.
  Intros; Apply equiv_sym; Apply mult_assoc.
Qed.

Lemma SSR_plus_assoc2 : (n,m,p:A)[| (n + m) + p == n + (m + p) |].
Proof.
  Intros; Apply equiv_sym; Apply plus_assoc.
Qed.

Lemma SSR_plus_zero_left2 : (n:A)[| n == 0 + n |].
Proof.
  Intros; Apply equiv_sym; Apply plus_zero_left.
Qed.

Lemma SSR_mult_one_left2 : (n:A)[| n == 1*n |].
Proof.
  Intros; Apply equiv_sym; Apply mult_one_left.
Qed.

Lemma SSR_mult_zero_left2 : (n:A)[| 0 == 0*n |].
Proof.
  Intros; Apply equiv_sym; Apply mult_zero_left.
Qed.

Lemma SSR_distr_left2 : (n,m,p:A)[| n*p + m*p == (n + m)*p |].
Proof.
  Intros; Apply equiv_sym; Apply distr_left.
Qed.

(* Consequences of commutativity *)

Lemma SSR_plus_permute : (n,m,p:A)[| n + (m + p) == m + (n + p) |].
Proof.
  Intros n m p; Rewrite (plus_assoc n m p); Rewrite (plus_sym n m).
  Apply equiv_sym; Apply plus_assoc.
Qed.

Lemma SSR_mult_permute : (n,m,p:A)[| n*(m*p) == m*(n*p) |].
Proof.
  Intros n m p; Rewrite (mult_assoc n m p); Rewrite (mult_sym n m).
  Apply equiv_sym; Apply mult_assoc.
Qed.

Lemma SSR_distr_right : (n,m,p:A)[| n*(m + p) == (n*m) + (n*p) |].
Proof.
  Intros n m p; Rewrite (mult_sym n [| m + p |]).
  Rewrite (mult_sym n m); Rewrite (mult_sym n p); Apply distr_left.
Qed.

Lemma SSR_distr_right2 : (n,m,p:A)[| (n*m) + (n*p) == n*(m + p) |].
Proof.
  Intros; Apply equiv_sym; Apply SSR_distr_right.
Qed.

Lemma SSR_mult_zero_right : (n:A)[| n*0 == 0 |].
Proof.
  Intro n; Rewrite (mult_sym n Azero); Apply mult_zero_left.
Qed.

Lemma SSR_mult_zero_right2 : (n:A)[| 0 == n*0 |].
Proof.
  Intros; Apply equiv_sym; Apply SSR_mult_zero_right.
Qed.

Lemma SSR_plus_zero_right : (n:A)[| n + 0 == n |].
Proof.
  Intro n; Rewrite (plus_sym n Azero); Apply plus_zero_left.
Qed.

Lemma SSR_plus_zero_right2 : (n:A)[| n == n + 0 |].
Proof.
  Intros; Apply equiv_sym; Apply SSR_plus_zero_right.
Qed.

Lemma SSR_mult_one_right : (n:A)[| n*1 == n |].
Proof.
  Intro n; Rewrite (mult_sym n Aone); Apply mult_one_left.
Qed.

Lemma SSR_mult_one_right2 : (n:A)[| n == n*1 |].
Proof.
  Intros; Apply equiv_sym; Apply SSR_mult_one_right.
Qed.

Lemma SSR_plus_reg_right : (n,m,p:A)[| m + n == p + n |] -> [| m == p |].
Proof.
  Intros n m p same; Apply plus_reg_left with n.
  Rewrite (plus_sym n m); Rewrite (plus_sym n p); Exact same.
Qed.

End Theory_of_semi_setoid_rings.

Section Theory_of_setoid_rings.

Record Setoid_Ring_Theory : Prop := {
  STh_plus_sym : (n,m:A)[| n + m == m + n |];
  STh_plus_assoc : (n,m,p:A)[| n + (m + p) == (n + m) + p |];
  STh_mult_sym : (n,m:A)[| n*m == m*n |];
  STh_mult_assoc : (n,m,p:A)[| n*(m*p) == (n*m)*p |];
  STh_plus_zero_left : (n:A)[| 0 + n == n |];
  STh_mult_one_left : (n:A)[| 1*n == n |];
  STh_opp_def : (n:A)[| n + (-n) == 0 |];
  STh_distr_left : (n,m,p:A)[| (n + m)*p == n*p + m*p |];
  STh_eq_prop : (x,y:A)(Is_true (Aeq x y)) -> [| x == y |]
}.

Variable T : Setoid_Ring_Theory.

Local plus_sym := (STh_plus_sym T).
Local plus_assoc := (STh_plus_assoc T).
Local mult_sym := (STh_mult_sym T).
Local mult_assoc := (STh_mult_assoc T).
Local plus_zero_left := (STh_plus_zero_left T).
Local mult_one_left := (STh_mult_one_left T).
Local opp_def := (STh_opp_def T).
Local distr_left := (STh_distr_left T).
Local equiv_refl := (Seq_refl A Aequiv S).
Local equiv_sym := (Seq_sym A Aequiv S).
Local equiv_trans := (Seq_trans A Aequiv S).

(* The laws from right to left *)

Lemma STh_mult_assoc2 : (n,m,p:A)[| (n*m)*p == n*(m*p) |].
Proof.
  Intros; Apply equiv_sym; Apply mult_assoc.
Qed.

Lemma STh_plus_assoc2 : (n,m,p:A)[| (n + m) + p == n + (m + p) |].
Proof.
  Intros; Apply equiv_sym; Apply plus_assoc.
Qed.

Lemma STh_plus_zero_left2 : (n:A)[| n == 0 + n |].
Proof.
  Intros; Apply equiv_sym; Apply plus_zero_left.
Qed.

Lemma STh_mult_one_left2 : (n:A)[| n == 1*n |].
Proof.
  Intros; Apply equiv_sym; Apply mult_one_left.
Qed.

Lemma STh_distr_left2 : (n,m,p:A)[| n*p + m*p == (n + m)*p |].
Proof.
  Intros; Apply equiv_sym; Apply distr_left.
Qed.

Lemma STh_opp_def2 : (n:A)[| 0 == n + (-n) |].
Proof.
  Intros; Apply equiv_sym; Apply opp_def.
Qed.

(* Consequences of commutativity *)

Lemma STh_plus_permute : (n,m,p:A)[| n + (m + p) == m + (n + p) |].
Proof.
  Intros n m p; Rewrite (plus_assoc n m p); Rewrite (plus_sym n m).
  Apply equiv_sym; Apply plus_assoc.
Qed.

Lemma STh_mult_permute : (n,m,p:A)[| n*(m*p) == m*(n*p) |].
Proof.
  Intros n m p; Rewrite (mult_assoc n m p); Rewrite (mult_sym n m).
  Apply equiv_sym; Apply mult_assoc.
Qed.

(* Zero absorbs, and opposites are unique *)

Lemma Saux1 : (a:A)[| a + a == a |] -> [| a == 0 |].
Proof.
  Intros a same; Apply equiv_trans with [| (a + a) + (-a) |].
  Rewrite <- (plus_assoc a a (Aopp a)); Rewrite (opp_def a); Rewrite (plus_sym a Azero).
  Apply equiv_sym; Apply plus_zero_left.
  Rewrite same; Apply opp_def.
Qed.

Lemma STh_mult_zero_left : (n:A)[| 0*n == 0 |].
Proof.
  Intro n; Apply Saux1.
  Rewrite <- (distr_left Azero Azero n); Rewrite (plus_zero_left Azero); Apply equiv_refl.
Qed.

Lemma STh_mult_zero_left2 : (n:A)[| 0 == 0*n |].
Proof.
  Intros; Apply equiv_sym; Apply STh_mult_zero_left.
Qed.

Lemma Saux2 : (x,y,z:A)[| x + y == 0 |] -> [| x + z == 0 |] -> [| y == z |].
Proof.
  Intros x y z with_y with_z; Apply equiv_trans with [| y + (x + z) |].
  Rewrite with_z; Rewrite (plus_sym y Azero); Apply equiv_sym; Apply plus_zero_left.
  Rewrite (plus_assoc y x z); Rewrite (plus_sym y x); Rewrite with_y; Apply plus_zero_left.
Qed.

Lemma STh_opp_mult_left : (x,y:A)[| -(x*y) == (-x)*y |].
Proof.
  Intros x y; Apply Saux2 with [| x*y |]; [Apply opp_def | Idtac].
  Rewrite <- (distr_left x (Aopp x) y); Rewrite (opp_def x); Apply STh_mult_zero_left.
Qed.

Lemma STh_opp_mult_left2 : (x,y:A)[| (-x)*y == -(x*y) |].
Proof.
  Intros; Apply equiv_sym; Apply STh_opp_mult_left.
Qed.

(* Units on the right *)

Lemma STh_mult_zero_right : (n:A)[| n*0 == 0 |].
Proof.
  Intro n; Rewrite (mult_sym n Azero); Apply STh_mult_zero_left.
Qed.

Lemma STh_mult_zero_right2 : (n:A)[| 0 == n*0 |].
Proof.
  Intros; Apply equiv_sym; Apply STh_mult_zero_right.
Qed.

Lemma STh_plus_zero_right : (n:A)[| n + 0 == n |].
Proof.
  Intro n; Rewrite (plus_sym n Azero); Apply plus_zero_left.
Qed.

Lemma STh_plus_zero_right2 : (n:A)[| n == n + 0 |].
Proof.
  Intros; Apply equiv_sym; Apply STh_plus_zero_right.
Qed.

Lemma STh_mult_one_right : (n:A)[| n*1 == n |].
Proof.
  Intro n; Rewrite (mult_sym n Aone); Apply mult_one_left.
Qed.

Lemma STh_mult_one_right2 : (n:A)[| n == n*1 |].
Proof.
  Intros; Apply equiv_sym; Apply STh_mult_one_right.
Qed.

(* Opposites *)

Lemma STh_opp_mult_right : (x,y:A)[| -(x*y) == x*(-y) |].
Proof.
  Intros x y; Rewrite (mult_sym x y); Rewrite (mult_sym x (Aopp y)); Apply STh_opp_mult_left.
Qed.

Lemma STh_opp_mult_right2 : (x,y:A)[| x*(-y) == -(x*y) |].
Proof.
  Intros; Apply equiv_sym; Apply STh_opp_mult_right.
Qed.

Lemma STh_plus_opp_opp : (x,y:A)[| (-x) + (-y) == -(x + y) |].
Proof.
  Intros x y; Apply Saux2 with [| x + y |]; [Idtac | Apply opp_def].
  Rewrite (STh_plus_permute [| x + y |] (Aopp x) (Aopp y)); Rewrite <- (plus_assoc x y (Aopp y)).
  Rewrite (opp_def y); Rewrite (STh_plus_zero_right x).
  Rewrite (plus_sym (Aopp x) x); Apply opp_def.
Qed.

Lemma STh_plus_permute_opp : (n,m,p:A)[| (-m) + (n + p) == n + ((-m) + p) |].
Proof.
  Intros; Apply STh_plus_permute.
Qed.

Lemma STh_opp_opp : (n:A)[| -(-n) == n |].
Proof.
  Intro n; Apply Saux2 with (Aopp n); [Idtac | Rewrite (plus_sym (Aopp n) n)]; Apply opp_def.
Qed.

Lemma STh_opp_opp2 : (n:A)[| n == -(-n) |].
Proof.
  Intros; Apply equiv_sym; Apply STh_opp_opp.
Qed.

Lemma STh_mult_opp_opp : (x,y:A)[| (-x)*(-y) == x*y |].
Proof.
  Intros x y; Rewrite <- (STh_opp_mult_left x (Aopp y)); Rewrite <- (STh_opp_mult_right x y).
  Apply STh_opp_opp.
Qed.

Lemma STh_mult_opp_opp2 : (x,y:A)[| x*y == (-x)*(-y) |].
Proof.
  Intros; Apply equiv_sym; Apply STh_mult_opp_opp.
Qed.

Lemma STh_opp_zero : [| -0 == 0 |].
Proof.
  Rewrite <- (plus_zero_left (Aopp Azero)); Apply opp_def.
Qed.

(* Cancellation and distributivity *)

Lemma STh_plus_reg_left : (n,m,p:A)[| n + m == n + p |] -> [| m == p |].
Proof.
  Intros n m p same; Apply Saux2 with [| (-(n + m)) + n |].
  Rewrite <- (plus_assoc [| -(n + m) |] n m).
  Rewrite (plus_sym [| -(n + m) |] [| n + m |]); Apply opp_def.
  Rewrite <- (plus_assoc [| -(n + m) |] n p); Rewrite <- same.
  Rewrite (plus_sym [| -(n + m) |] [| n + m |]); Apply opp_def.
Qed.

Lemma STh_plus_reg_right : (n,m,p:A)[| m + n == p + n |] -> [| m == p |].
Proof.
  Intros n m p same; Apply STh_plus_reg_left with n.
  Rewrite (plus_sym n m); Rewrite (plus_sym n p); Exact same.
Qed.

Lemma STh_distr_right : (n,m,p:A)[| n*(m + p) == (n*m) + (n*p) |].
Proof.
  Intros n m p; Rewrite (mult_sym n [| m + p |]).
  Rewrite (mult_sym n m); Rewrite (mult_sym n p); Apply distr_left.
Qed.

Lemma STh_distr_right2 : (n,m,p:A)[| (n*m) + (n*p) == n*(m + p) |].
Proof.
  Intros; Apply equiv_sym; Apply STh_distr_right.
Qed.

End Theory_of_setoid_rings.

Implicit Arguments Off.

(* Every ring is a semi-ring. *)

Definition Semi_Setoid_Ring_Theory_of : Setoid_Ring_Theory -> Semi_Setoid_Ring_Theory.
Proof.
  Intros T; Split.
  Exact (STh_plus_sym T).
  Exact (STh_plus_assoc T).
  Exact (STh_mult_sym T).
  Exact (STh_mult_assoc T).
  Exact (STh_plus_zero_left T).
  Exact (STh_mult_one_left T).
  Exact (STh_mult_zero_left T).
  Exact (STh_distr_left T).
  Exact (STh_plus_reg_left T).
  Exact (STh_eq_prop T).
Defined.

Coercion Semi_Setoid_Ring_Theory_of : Setoid_Ring_Theory >-> Semi_Setoid_Ring_Theory.

End Setoid_rings.
