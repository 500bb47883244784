(** Cyclotomy with a factored part: one exponent for the Jacobi sums and all the anchored rings.

    Powers of n that are p-adically close have exponents that are p-adically close. So one m agrees,
    at every prime of every ring, with each good exponent for r. The pairs then give r ≡ n^m modulo
    s. In an anchored ring, its primes and those that it shares with s fix m modulo the degree. *)

From mathcomp Require Import all_ssreflect all_algebra.
From Pseudofield Require Import Congruences PadicPowers SaturationIndex Indices OnePair.
From Pseudofield Require Import JacobiSumTest FullRings Amalgams.
Set Implicit Arguments.
Unset Strict Implicit.

(** A ring of order F and degree D is anchored: D divides lcm(F, u), where u is the order of n
    modulo gcd(F, s). *)
Definition anchored (n s F D : nat) : Prop :=
  exists u, has_order n (gcdn F s) u /\ D %| lcmn F u.

Lemma eq_mod_lcm m d a b : a = b %[mod m] -> a = b %[mod d] -> a = b %[mod lcmn m d].
Proof.
wlog ba : a b / b <= a.
  by move=> ordered ? ?; case: (leqP b a) => [|/ltnW] /ordered ->.
move=> /eqP modulo_m /eqP modulo_d; apply/eqP.
by rewrite eqn_mod_dvd // dvdn_lcm -!eqn_mod_dvd // modulo_m.
Qed.

(** Modulo each Q ∥ B, m is any l for which n^l is close enough to r. *)
Lemma common_exponent n r B : 1 < n -> 0 < B -> coprime n B ->
  (forall p N, p \in primes B -> exists l, r = n ^ l %[mod p ^ N]) ->
  exists m N, forall p k l,
    prime p -> p ^ k.+1 %| B -> r = n ^ l %[mod p ^ N] -> m = l %[mod p ^ k.+1].
Proof.
move=> n_gt1 B_gt0 nB powers; pose N := \max_(p < B.+1) saturation_index p n + B.
have [m glued] := chinese_primes B (primes_uniq B) (all_primes B) (fun p => powers p N).
exists m, N => p k l prime_p QB rl; have pB : p %| B by apply/(dvdn_trans _ QB)/dvdn_exp.
have [|m_p rm same] := glued p; first by rewrite mem_primes prime_p B_gt0.
apply: (@eq_mod_dvd _ (p ^ B)).
  by rewrite dvdn_exp2l // (leq_trans _ (ltnW (ltn_logl p B_gt0))) // -pfactor_dvdn.
rewrite same; apply: (saturated_exponent_unique prime_p n_gt1 (coprime_dvdr pB nB)).
apply: eq_mod_dvd (etrans (esym rm) rl); rewrite dvdn_exp2l // leq_add2r.
have p_small : p < B.+1 by rewrite ltnS dvdn_leq.
exact: (leq_bigmax (Ordinal p_small)).
Qed.

Theorem PF_factored_cyclotomy :
  forall (n s k : nat) (g F : nat -> nat)
         (f sigma : nat -> {poly int}) (zeta : nat -> nat -> {poly int}),
  1 < n -> admissible_modulus n s -> (forall q, prime q -> q %| s -> primitive_root q (g q)) ->
  (forall i, i < k -> full_ring n (F i) (f i) (sigma i) (zeta i)) ->
  (forall p P q, is_pair s p P q -> exists i Q beta e,
     [/\ i < k, exact_prime_power p Q (F i), P %| Q
       & root_equations n q (g q) P Q (f i) (sigma i) (zeta i p) beta e]) ->
  forall r, r %| n -> exists m, r = n ^ m %[mod s] /\
    forall i, i < k -> anchored n s (F i) (size (f i) - 1) -> r = n ^ m %[mod F i].
Proof.
move=> n s k g F f sigma zeta n_gt1 admissible roots full pairs r rn.
pose B := \prod_(i < k) F i.
have FB i : i < k -> F i %| B by move=> ik; rewrite /B (bigD1 (Ordinal ik)) // dvdn_mulr.
have close i N : i < k -> exists l, forall p, p %| F i -> r = n ^ l %[mod p ^ N].
  move/full/(full_ring_divisors n_gt1)/(_ r N rn) => [l rl].
  by exists l => p pF; apply: eq_mod_dvd rl; apply: dvdn_exp2r.
have [||p N|m [N common]] := @common_exponent n r B n_gt1.
- by apply: prodn_gt0 => i; apply: full_order_gt0 n_gt1 (full i (ltn_ord i)).
- rewrite /B; elim/big_ind: _ => [|a b na nb|i _]; rewrite ?coprimen1 ?coprimeMr ?na //.
  exact: full_order_coprime (full i (ltn_ord i)).
- rewrite mem_primes => /and3P [prime_p _]; rewrite Euclid_dvd_prod // big_orE.
  by case/existsP=> -[i /= ik] pF; have [l rl] := close i N ik; exists l; apply: rl.
have modulo_s : r = n ^ m %[mod s].
  have [s_gt0 each] := admissible; apply: eq_mod_by_parts s_gt0 _ => q _ [prime_q [j ->] Qs _].
  have qs : q %| s by apply/(dvdn_trans _ Qs)/dvdn_exp.
  have [squarefree] := each q prime_q qs; rewrite coprimeMr => /andP [nq _].
  have {j Qs} -> : j = 0.
    apply: contraNeq squarefree; rewrite -lt0n => j_gt0.
    by apply: dvdn_trans Qs; rewrite mulnn dvdn_exp2l.
  have root_g := roots q prime_q qs.
  apply: (eq_mod_by_characters root_g (coprime_dvdl rn nq) (coprimeXl m nq)) => p P power_P.
  have pair : is_pair s p P q by []; have [prime_p P_gt1 Pq _ _] := pair_facts admissible pair.
  have [i [Q [beta [e [ik power_Q PQ equations]]]]] := pairs p P q pair.
  have [|N' agree] := root_equations_logarithms n_gt1 (full i ik) _ equations; first by [].
  have [l /(_ p (exact_prime_power_dvd power_Q)) rl] := close i (N + N') ik.
  rewrite ind_exp // (agree r l) //; last by apply: eq_mod_dvd rl; rewrite dvdn_exp2l // leq_addl.
  have [_ [j def_Q] QF _] := power_Q; apply/esym/eq_mod_mul => //; apply: (eq_mod_dvd PQ).
  rewrite def_Q; apply: common => //; first by rewrite -def_Q (dvdn_trans QF) ?FB.
  by apply: eq_mod_dvd rl; rewrite dvdn_exp2l // leq_addr.
exists m; split=> // i ik [u [order_u anchor]]; have nF := full_order_coprime (full i ik).
have [l rl] := full_ring_divisors n_gt1 (full i ik) N.+1 rn.
have modulo_F : r = n ^ l %[mod F i] by apply: eq_mod_dvd rl; apply: dvdn_exp.
have [_ _ order_D _ _] := full i ik; rewrite modulo_F; apply/esym/(eq_expn_mod _ _ nF order_D).
apply/(eq_mod_dvd anchor)/eq_mod_lcm.
  apply: eq_mod_by_parts (full_order_gt0 n_gt1 (full i ik)) _ => p Q power.
  have [prime_p [j def_Q] QF _] := power; rewrite def_Q.
  apply: common => //; first by rewrite -def_Q (dvdn_trans QF) ?FB.
  by apply: eq_mod_dvd rl; rewrite expnS dvdn_mull // dvdn_exp2r // (exact_prime_power_dvd power).
apply/(eq_expn_mod _ _ (coprime_dvdr (dvdn_gcdl _ s) nF) order_u).
by rewrite -(eq_mod_dvd (dvdn_gcdr _ _) modulo_s) (eq_mod_dvd (dvdn_gcdl _ _) modulo_F).
Qed.
