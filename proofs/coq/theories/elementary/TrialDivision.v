(** Trial division, and Wilson's theorem.

    A composite has a prime factor of at most its square root. Every proof that finds the prime
    factors of n large ends with that fact ([prime_by_large_factors]). *)

From mathcomp Require Import all_ssreflect zify.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma prime_by_large_factors n : 1 < n -> (forall p, prime p -> p %| n -> n < p ^ 2) -> prime n.
Proof.
move=> n_gt1 large; apply: ltn_pdiv2_prime; first exact: ltnW.
exact: large (pdiv_prime n_gt1) (pdiv_dvd n).
Qed.

Theorem PF_trial_division : forall n,
  1 < n -> (prime n <-> forall d, 2 <= d -> d ^ 2 <= n -> ~ d %| n).
Proof.
move=> n n_gt1; split=> [/primeP [_ only] d d_gt1 d_small /only|none]; first nia.
apply: prime_by_large_factors => // p /prime_gt1 p_gt1 p_n.
by rewrite ltnNge; apply/negP => /(none p p_gt1).
Qed.

Theorem LIN_Thm_2_2_repaired : forall n, 1 < n -> (prime n <-> n %| (n - 1)`! + 1).
Proof. by move=> n n_gt1; rewrite Wilson // subn1 addn1. Qed.
