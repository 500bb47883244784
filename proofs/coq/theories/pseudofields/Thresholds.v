(** The irrational thresholds of the AKS family, stated with integers alone.

    x > n^√(a/b) holds just when some fraction u/v lies above √(a/b) and still has n^(u/v) ≤ x.
    One predicate thus serves for all of

      #G > n^√(d/3) − 1      [exceeds_power (#G + 1) n d 3]
      k > √(d/3)·log₂n       [exceeds_power (2 ^ k) n d 3]
      t > (log₂n)²           [exceeds_power 2 n 1 t].

    RealBounds.v proves these readings. *)

From mathcomp Require Import all_ssreflect zify.
Set Implicit Arguments.
Unset Strict Implicit.

(** x > n^√(a/b). *)
Definition exceeds_power (x n a b : nat) : Prop :=
  exists u v, a * v ^ 2 < b * u ^ 2 /\ n ^ u <= x ^ v.

Lemma leq_expn2r m n e : m <= n -> m ^ e <= n ^ e.
Proof. by case: e => // e; rewrite leq_exp2r. Qed.

(** A checker needs only an upper bound c/K for log₂n. *)
Lemma exceeds_power_of_log2 n a b k c K :
  n ^ K <= 2 ^ c -> a * c ^ 2 < b * (k * K) ^ 2 -> exceeds_power (2 ^ k) n a b.
Proof.
move=> log_n below; exists (k * K), c; split=> //.
by rewrite mulnC expnM (expnAC 2) leq_expn2r.
Qed.

Lemma exceeds_power_mono x y n a b : x <= y -> exceeds_power x n a b -> exceeds_power y n a b.
Proof.
move=> xy [u [v [above below]]]; exists u, v; split=> //.
exact: leq_trans below (leq_expn2r _ xy).
Qed.

(** If e ≤ √(a/b), then n^e < x. *)
Lemma exceeds_power_exp x n a b e :
  1 < n -> exceeds_power x n a b -> b * e ^ 2 <= a -> n ^ e < x.
Proof.
move=> n_gt1 [u [v [above below]]] e_small.
have : b * (e * v) ^ 2 < b * u ^ 2.
  by apply: leq_ltn_trans above; rewrite expnMn mulnA leq_mul.
rewrite ltn_mul2l ltn_sqr -(ltn_exp2l _ u n_gt1) => /andP [_ /leq_trans /(_ below)].
by rewrite expnM !ltnNge; apply/contra/leq_expn2r.
Qed.
