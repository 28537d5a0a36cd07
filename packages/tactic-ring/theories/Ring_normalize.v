(* The checker behind [Ring]. It brings two expressions to Horner form and compares them; if they
   agree, they have equivalent values in every commutative semi-ring or ring. *)

Require Ring_theory.

Implicit Arguments On.

(* Computing, with coefficients in any type *)

Section Computation.

Variable C : Type.
Variables cplus,cmult : C->C->C.
Variables cone,czero,cminus : C.
Variable ceq : C->C->bool.

Inductive expression : Type :=
  Ezero : expression
| Eone : expression
| Econstant : C->expression
| Eatom : nat->expression
| Eplus : expression->expression->expression
| Emult : expression->expression->expression
| Eopp : expression->expression.

(* In the variables x0, x1..., [(Hnode p q)] is p*x0 + q, where q is in the variables x1, x2...
   A variable is known by its place, so no operation compares variables. *)
Inductive horner : Type :=
  Hzero : horner
| Hconstant : C->horner
| Hnode : horner->horner->horner.

Fixpoint atom [n:nat] : horner :=
  Cases n of O => (Hnode (Hconstant cone) Hzero) | (S m) => (Hnode Hzero (atom m)) end.

Fixpoint shift [c:C; q:horner] : horner :=
  Cases q of
    Hzero => (Hconstant c)
  | (Hconstant d) => (Hconstant (cplus c d))
  | (Hnode q1 q0) => (Hnode q1 (shift c q0))
  end.

Fixpoint add [p:horner] : horner->horner := [q]
  Cases p of
    Hzero => q
  | (Hconstant c) => (shift c q)
  | (Hnode p1 p0) =>
      Cases q of
        Hzero => p
      | (Hconstant d) => (shift d p)
      | (Hnode q1 q0) => (Hnode (add p1 q1) (add p0 q0))
      end
  end.

Fixpoint scale [c:C; q:horner] : horner :=
  Cases q of
    Hzero => Hzero
  | (Hconstant d) => (Hconstant (cmult c d))
  | (Hnode q1 q0) => (Hnode (scale c q1) (scale c q0))
  end.

(* Applies [f] to the coefficient of each power of x0. *)
Fixpoint spread [f:horner->horner; q:horner] : horner :=
  Cases q of
    Hzero => Hzero
  | (Hconstant _) => (Hnode Hzero (f q))
  | (Hnode q1 q0) => (Hnode (spread f q1) (f q0))
  end.

Fixpoint multiply [p:horner] : horner->horner := [q]
  Cases p of
    Hzero => Hzero
  | (Hconstant c) => (scale c q)
  | (Hnode p1 p0) =>
      Cases q of
        Hzero => Hzero
      | (Hconstant d) => (scale d p)
      | (Hnode _ _) => (add (Hnode (multiply p1 q) Hzero) (spread (multiply p0) q))
      end
  end.

Fixpoint normalize [e:expression] : horner :=
  Cases e of
    Ezero => Hzero
  | Eone => (Hconstant cone)
  | (Econstant c) => (Hconstant c)
  | (Eatom n) => (atom n)
  | (Eplus a b) => (add (normalize a) (normalize b))
  | (Emult a b) => (multiply (normalize a) (normalize b))
  | (Eopp a) => (scale cminus (normalize a))
  end.

Fixpoint is_constant [c:C; q:horner] : bool :=
  Cases q of
    Hzero => (ceq czero c)
  | (Hconstant d) => (ceq d c)
  | (Hnode q1 q0) => (andb (is_constant czero q1) (is_constant c q0))
  end.

Fixpoint agree [p:horner] : horner->bool := [q]
  Cases p of
    Hzero => (is_constant czero q)
  | (Hconstant c) => (is_constant c q)
  | (Hnode p1 p0) =>
      Cases q of
        Hzero => (is_constant czero p)
      | (Hconstant d) => (is_constant d p)
      | (Hnode q1 q0) => (andb (agree p1 q1) (agree p0 q0))
      end
  end.

Definition identical [a,b:expression] : Prop := (Is_true (agree (normalize a) (normalize b))).

End Computation.

Inductive atoms [A:Type] : Type := No_atom : (atoms A) | More_atoms : A->(atoms A)->(atoms A).

Section Meaning.

Variable A : Type.
Variable equiv : A->A->Prop.
Variables Aplus,Amult : A->A->A.
Variables Aone,Azero : A.
Variable Aopp : A->A.
Variable Aminus : A.
Variable Aeq : A->A->bool.
Variable signed : bool.

(* One set of laws serves all structures. In a ring, [Aminus] is the opposite of one. A semi-ring
   is not [signed]: there [Aminus] is one, and [Aopp] is the identity. *)
Record Laws : Prop := {
  law_refl : (x:A)(equiv x x);
  law_sym : (x,y:A)(equiv x y) -> (equiv y x);
  law_trans : (x,y,z:A)(equiv x y) -> (equiv y z) -> (equiv x z);
  law_plus : (a,b,c,d:A)(equiv a b) -> (equiv c d) -> (equiv (Aplus a c) (Aplus b d));
  law_mult : (a,b,c,d:A)(equiv a b) -> (equiv c d) -> (equiv (Amult a c) (Amult b d));
  law_plus_sym : (a,b:A)(equiv [| a + b |] [| b + a |]);
  law_plus_assoc : (a,b,c:A)(equiv [| a + (b + c) |] [| (a + b) + c |]);
  law_mult_sym : (a,b:A)(equiv [| a*b |] [| b*a |]);
  law_mult_assoc : (a,b,c:A)(equiv [| a*(b*c) |] [| (a*b)*c |]);
  law_plus_zero : (a:A)(equiv [| 0 + a |] a);
  law_mult_one : (a:A)(equiv [| 1*a |] a);
  law_mult_zero : (a:A)(equiv [| 0*a |] Azero);
  law_distr : (a,b,c:A)(equiv [| (a + b)*c |] [| a*c + b*c |]);
  law_eq : (a,b:A)(Is_true (Aeq a b)) -> (equiv a b);
  law_opp : (a,b:A)(equiv a b) -> (equiv [| Aminus*a |] (Aopp b));
  law_minus_minus : (equiv [| Aminus*Aminus |] Aone);
  law_minus : (Is_true signed) -> (equiv [| 1 + Aminus |] Azero)
}.

Variable L : Laws.

Local refl := (law_refl L).
Local sym := (law_sym L).
Local trans := (law_trans L).
Local sum := (law_plus L).
Local product := (law_mult L).

(* Rearranging *)

Lemma plus_zero_right : (a:A)(equiv [| a + 0 |] a).
Proof.
  Intro a; Exact (trans (law_plus_sym L a Azero) (law_plus_zero L a)).
Qed.

Lemma mult_zero_right : (a:A)(equiv [| a*0 |] Azero).
Proof.
  Intro a; Exact (trans (law_mult_sym L a Azero) (law_mult_zero L a)).
Qed.

Lemma distr_right : (a,b,c:A)(equiv [| a*(b + c) |] [| a*b + a*c |]).
Proof.
  Intros a b c; Apply trans with 1:=(law_mult_sym L a [| b + c |]).
  Exact (trans (law_distr L b c a) (sum (law_mult_sym L b a) (law_mult_sym L c a))).
Qed.

Lemma plus_permute : (a,b,c:A)(equiv [| a + (b + c) |] [| b + (a + c) |]).
Proof.
  Intros a b c; Apply trans with 1:=(law_plus_assoc L a b c).
  Exact (trans (sum (law_plus_sym L a b) (refl c)) (sym (law_plus_assoc L b a c))).
Qed.

Lemma mult_permute : (a,b,c:A)(equiv [| a*(b*c) |] [| b*(a*c) |]).
Proof.
  Intros a b c; Apply trans with 1:=(law_mult_assoc L a b c).
  Exact (trans (product (law_mult_sym L a b) (refl c)) (sym (law_mult_assoc L b a c))).
Qed.

Lemma exchange : (a,b,c,d:A)(equiv [| (a + b) + (c + d) |] [| (a + c) + (b + d) |]).
Proof.
  Intros a b c d; Apply trans with 1:=(sym (law_plus_assoc L a b [| c + d |])).
  Exact (trans (sum (refl a) (plus_permute b c d)) (law_plus_assoc L a c [| b + d |])).
Qed.

(* What each operation does to u*x + v *)

Remark node_zero : (x,u,v,b:A)(equiv u Azero) -> (equiv v b) -> (equiv [| u*x + v |] b).
Proof.
  Intros x u v b Hu Hv; Apply trans with 2:=(law_plus_zero L b).
  Exact (sum (trans (product Hu (refl x)) (law_mult_zero L x)) Hv).
Qed.

Remark node_add : (x,u,v,a,b,c,d:A)
  (equiv u [| a + c |]) -> (equiv v [| b + d |]) ->
  (equiv [| u*x + v |] [| (a*x + b) + (c*x + d) |]).
Proof.
  Intros x u v a b c d Hu Hv; Apply trans with 2:=(exchange [| a*x |] [| c*x |] b d).
  Exact (sum (trans (product Hu (refl x)) (law_distr L a c x)) Hv).
Qed.

Remark node_scale : (x,u,v,k,a,b:A)
  (equiv u [| k*a |]) -> (equiv v [| k*b |]) -> (equiv [| u*x + v |] [| k*(a*x + b) |]).
Proof.
  Intros x u v k a b Hu Hv; Apply trans with 2:=(sym (distr_right k [| a*x |] b)).
  Exact (sum (trans (product Hu (refl x)) (sym (law_mult_assoc L k a x))) Hv).
Qed.

Remark node_multiply : (x,u,v,k,a,b:A)
  (equiv u [| a*k |]) -> (equiv v [| b*k |]) -> (equiv [| (u*x + 0) + v |] [| (a*x + b)*k |]).
Proof.
  Intros x u v k a b Hu Hv; Apply trans with 1:=(sum (plus_zero_right [| u*x |]) (refl v)).
  Apply trans with 2:=(law_mult_sym L k [| a*x + b |]); Apply node_scale.
  Exact (trans Hu (law_mult_sym L a k)).
  Exact (trans Hv (law_mult_sym L b k)).
Qed.

(* The checker is sound if the coefficients map into the structure *)

Section Coefficients.

Variable C : Type.
Variables cplus,cmult : C->C->C.
Variables cone,czero,cminus : C.
Variable ceq : C->C->bool.
Variable image : C->A.

Hypothesis image_plus : (c,d:C)(equiv (image (cplus c d)) (Aplus (image c) (image d))).
Hypothesis image_mult : (c,d:C)(equiv (image (cmult c d)) (Amult (image c) (image d))).
Hypothesis image_one : (equiv (image cone) Aone).
Hypothesis image_zero : (equiv (image czero) Azero).
Hypothesis image_minus : (equiv (image cminus) Aminus).
Hypothesis image_eq : (c,d:C)(Is_true (ceq c d)) -> (equiv (image c) (image d)).

Fixpoint value [x:nat->A; e:(expression C)] : A :=
  Cases e of
    Ezero => Azero
  | Eone => Aone
  | (Econstant c) => (image c)
  | (Eatom n) => (x n)
  | (Eplus a b) => (Aplus (value x a) (value x b))
  | (Emult a b) => (Amult (value x a) (value x b))
  | (Eopp a) => (Aopp (value x a))
  end.

Fixpoint at [p:(horner C)] : (nat->A)->A := [x]
  Cases p of
    Hzero => Azero
  | (Hconstant c) => (image c)
  | (Hnode p1 p0) => (Aplus (Amult (at p1 x) (x O)) (at p0 [n:nat](x (S n))))
  end.

Remark atom_sound : (n:nat; x:nat->A)(equiv (at (atom cone n) x) (x n)).
Proof.
  Induction n; Simpl.
  Intro x; Apply trans with 2:=(law_mult_one L (x O)).
  Exact (trans (plus_zero_right ?) (product image_one (refl (x O)))).
  Intros m IH x; Exact (node_zero (x O) (refl Azero) (IH [n:nat](x (S n)))).
Qed.

Remark shift_sound : (c:C; q:(horner C); x:nat->A)
  (equiv (at (shift cplus c q) x) (Aplus (image c) (at q x))).
Proof.
  Induction q; Simpl.
  Intro x; Apply sym; Apply plus_zero_right.
  Intros d x; Apply image_plus.
  Intros q1 IH1 q0 IH0 x; Exact (trans (sum (refl ?) (IH0 ?)) (plus_permute ? ? ?)).
Qed.

Remark add_sound : (p,q:(horner C); x:nat->A)
  (equiv (at (add cplus p q) x) (Aplus (at p x) (at q x))).
Proof.
  Induction p.
  Intros q x; Exact (sym (law_plus_zero L (at q x))).
  Exact shift_sound.
  Intros p1 IH1 p0 IH0 q x; Case q.
  Exact (sym (plus_zero_right (at (Hnode p1 p0) x))).
  Intro d; Exact (trans (shift_sound d (Hnode p1 p0) x) (law_plus_sym L ? ?)).
  Intros q1 q0; Simpl; Apply node_add; Trivial.
Qed.

Remark scale_sound : (c:C; q:(horner C); x:nat->A)
  (equiv (at (scale cmult c q) x) (Amult (image c) (at q x))).
Proof.
  Induction q; Simpl; Intros.
  Apply sym; Apply mult_zero_right.
  Apply image_mult.
  Apply node_scale; Trivial.
Qed.

Remark spread_sound : (f:(horner C)->(horner C); k:A; x:nat->A)
  ((q:(horner C))(equiv (at (f q) [n:nat](x (S n))) (Amult k (at q [n:nat](x (S n)))))) ->
  (q:(horner C))(equiv (at (spread f q) x) (Amult k (at q x))).
Proof.
  Intros f k x scales; Induction q; Simpl.
  Apply sym; Apply mult_zero_right.
  Intro c; Exact (node_zero (x O) (refl Azero) (scales (Hconstant c))).
  Intros; Apply node_scale; Trivial.
Qed.

Remark multiply_sound : (p,q:(horner C); x:nat->A)
  (equiv (at (multiply cplus cmult p q) x) (Amult (at p x) (at q x))).
Proof.
  Induction p.
  Intros q x; Exact (sym (law_mult_zero L (at q x))).
  Exact scale_sound.
  Intros p1 IH1 p0 IH0 q x; Case q.
  Exact (sym (mult_zero_right (at (Hnode p1 p0) x))).
  Intro d; Exact (trans (scale_sound d (Hnode p1 p0) x) (law_mult_sym L ? ?)).
  Intros q1 q0; LetTac r := (Hnode q1 q0).
  Apply trans with 1:=(add_sound (Hnode (multiply cplus cmult p1 r) (Hzero C))
                                 (spread (multiply cplus cmult p0) r) x).
  Exact (node_multiply (x O) (IH1 r x) (spread_sound [s:(horner C)](IH0 s [n:nat](x (S n))) r)).
Qed.

Remark normalize_sound : (x:nat->A; e:(expression C))
  (equiv (at (normalize cplus cmult cone cminus e) x) (value x e)).
Proof.
  Induction e; Simpl.
  Apply refl.
  Exact image_one.
  Intro c; Apply refl.
  Intro n; Apply atom_sound.
  Intros a IHa b IHb; Exact (trans (add_sound ? ? x) (sum IHa IHb)).
  Intros a IHa b IHb; Exact (trans (multiply_sound ? ? x) (product IHa IHb)).
  Intros a IHa; Apply trans with 2:=(law_opp L IHa).
  Exact (trans (scale_sound cminus ? x) (product image_minus (refl ?))).
Qed.

Remark is_constant_sound : (q:(horner C); c:C; x:nat->A)
  (Is_true (is_constant czero ceq c q)) -> (equiv (at q x) (image c)).
Proof.
  Induction q; Simpl.
  Intros c x same; Exact (trans (sym image_zero) (image_eq same)).
  Auto.
  Intros q1 IH1 q0 IH0 c x both; Case (andb_prop2 ? ? both); Intros high low.
  Exact (node_zero (x O) (trans (IH1 czero x high) image_zero) (IH0 c [n:nat](x (S n)) low)).
Qed.

Remark agree_sound : (p,q:(horner C); x:nat->A)
  (Is_true (agree czero ceq p q)) -> (equiv (at p x) (at q x)).
Proof.
  Induction p.
  Intros q x same; Exact (sym (trans (!is_constant_sound q czero x same) image_zero)).
  Intros c q x same; Exact (sym (!is_constant_sound q c x same)).
  Intros p1 IH1 p0 IH0 q x; Case q.
  Intro same; Exact (trans (!is_constant_sound (Hnode p1 p0) czero x same) image_zero).
  Intros d same; Exact (!is_constant_sound (Hnode p1 p0) d x same).
  Simpl; Intros q1 q0 both; Case (andb_prop2 ? ? both); Intros high low.
  Exact (sum (product (IH1 q1 x high) (refl (x O))) (IH0 q0 [n:nat](x (S n)) low)).
Qed.

Theorem identical_sound : (x:nat->A; a,b:(expression C))
  (identical cplus cmult cone czero cminus ceq a b) -> (equiv (value x a) (value x b)).
Proof.
  Intros x a b same; Apply trans with 1:=(sym (normalize_sound x a)).
  Apply trans with 2:=(normalize_sound x b); Apply agree_sound; Exact same.
Qed.

End Coefficients.

Fixpoint lookup [l:(atoms A); n:nat] : A :=
  Cases l n of
    No_atom _ => Azero
  | (More_atoms x _) O => x
  | (More_atoms _ rest) (S m) => (lookup rest m)
  end.

(* The statements that the tactic uses hold these functions unfolded. Their conclusions then reduce
   to the goal without any choice of what to unfold, so the goal's own operations stay folded. *)
Local unfolded :=
  Eval Cbv Beta Delta [value lookup] in [l:(atoms A)](value [c:A]c (lookup l)).

(* The constants of the structure are the coefficients. *)
Theorem by_constants : (l:(atoms A); a,b:(expression A))
  (identical Aplus Amult Aone Azero Aminus Aeq a b) -> (equiv (unfolded l a) (unfolded l b)).
Proof.
  Intro l; Exact (!identical_sound A Aplus Amult Aone Azero Aminus Aeq [c:A]c
    [c,d:A](refl ?) [c,d:A](refl ?) (refl Aone) (refl Azero) (refl Aminus) (law_eq L) (lookup l)).
Qed.

End Meaning.

Implicit Arguments Off.

(* Structures with Leibniz equality *)

Lemma eq_of_eqT : (A:Set; x,y:A)x==y -> x=y.
Proof.
  Intros A x y same; Case same; Reflexivity.
Qed.

Section Leibniz.

Variable A : Type.
Variables Aplus,Amult : A->A->A.
Variables Aone,Azero : A.
Variable Aopp : A->A.
Variable Aeq : A->A->bool.

Tactic Definition LawsOfEquality :=
  Split;
  Try Solve [ Assumption | Exact (refl_eqT A) | Exact (sym_eqT A) | Exact (trans_eqT A)
            | Intros a b c d first second; Case first; Case second; Reflexivity ].

Lemma laws_of_semi_ring : (Semi_Ring_Theory Aplus Amult Aone Azero Aeq) ->
  (Laws (eqT A) Aplus Amult Aone Azero [x:A]x Aone Aeq false).
Proof.
  Intro T; Case T; Intros; LawsOfEquality.
  Intros a b same; Case same; Trivial.
  Trivial.
  Intro absurd; Case absurd.
Qed.

Lemma laws_of_ring : (Ring_Theory Aplus Amult Aone Azero Aopp Aeq) ->
  (Laws (eqT A) Aplus Amult Aone Azero Aopp (Aopp Aone) Aeq true).
Proof.
  Intro T; Case T; Intros; LawsOfEquality.
  Exact (Th_mult_zero_left T).
  Intros a b same; Case same; Rewrite (Th_opp_mult_left2 T Aone a).
  Apply congr_eqT with f:=Aopp; Trivial.
  Rewrite (Th_mult_opp_opp T Aone Aone); Trivial.
  Trivial.
Qed.

End Leibniz.
