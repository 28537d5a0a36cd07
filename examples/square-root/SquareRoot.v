(* The integer square root with its remainder, computed two binary digits at a time. *)

Require ZArith.
Require ZArithRing.
Require Omega.

Inductive root [n:Z] : Set :=
  Root : (s,r:Z)`n = s*s + r`->`0 <= r <= 2*s`->(root n).

(* From the root of [n] to that of [n] with two more digits. *)
Lemma extend : (n,digits:Z)(root n)->`0 <= digits <= 3`->(root `4*n + digits`).
Proof.
  Intros n digits (s, r, exact, bounded) small.
  Case (Z_le_gt_dec `4*s + 1` `4*r + digits`); Intro compared.
  Apply Root with `2*s + 1` `4*r + digits - (4*s + 1)`; [Rewrite exact; Ring | Omega].
  Apply Root with `2*s` `4*r + digits`; [Rewrite exact; Ring | Omega].
Qed.

Lemma zero_root : (root `0`).
Proof.
  Apply Root with `0` `0`; Omega.
Qed.

Lemma positive_root : (p:positive)(root (POS p)).
Proof.
  Fix 1; Intros [[q|q|]|[q|q|]|].
  Apply (extend (POS q) `3` (positive_root q)); Omega.
  Apply (extend (POS q) `1` (positive_root q)); Omega.
  Apply (extend `0` `3` zero_root); Omega.
  Apply (extend (POS q) `2` (positive_root q)); Omega.
  Apply (extend (POS q) `0` (positive_root q)); Omega.
  Apply (extend `0` `2` zero_root); Omega.
  Apply (extend `0` `1` zero_root); Omega.
Qed.

Theorem square_root : (n:Z)`0 <= n`->(root n).
Proof.
  Intros [|p|p] natural.
  Exact zero_root.
  Exact (positive_root p).
  Elim natural; Reflexivity.
Qed.

Require NativeTypeScript.

TypeScript Extraction "square-root.ts" square_root.
