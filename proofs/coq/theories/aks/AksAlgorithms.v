(** The two versions of the AKS algorithm and Bernstein's test, with their real bounds as printed.
    Each is its integer form, read through RealBounds.v. *)

From Coq Require Import Reals Lra.
From mathcomp Require Import all_ssreflect all_algebra zify.
From Pseudofield Require Import Congruences Thresholds RealBounds.
From Pseudofield Require Import Grid PrimeCongruences CyclicCriterion Almostfields.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Delimit Scope R_scope with real.

(** ord_r(n) > (log₂n)². *)
Definition large_order (n r : nat) : Prop :=
  0 < r /\ forall k, 0 < k -> n ^ k = 1 %[mod r] -> (log2 (INR n) ^ 2 < INR k)%real.

(** Algorithm 5.1 of Linowitz outputs PRIME, having found r. *)
Definition aks_accepts (n r : nat) : Prop :=
  [/\ ~ perfect_power n, forall a, 1 <= a <= r -> ~ (1 < gcdn a n < n)
    & n <= r \/ forall a : nat, 0 < a -> (INR a <= sqrt (INR (totient r)) * log2 (INR n))%real ->
                  binomial_congruence n ('X^r - 1) a].

(** The loop of the first AKS algorithm may stop at r. *)
Definition suitable (n r : nat) : Prop :=
  r = n \/ exists q, [/\ r < n, prime r /\ prime q, q %| r - 1,
    (4 * sqrt (INR r) * log2 (INR n) <= INR q)%real & n ^ ((r - 1) %/ q) <> 1 %[mod r]].

Lemma cyclic_prime_real n r (sign : bool) :
  1 < n -> ~ perfect_power n -> large_order n r -> (forall a, 1 < a <= r -> ~~ (a %| n)) ->
  (forall a : nat, 0 < a -> (INR a <= sqrt (INR (totient r)) * log2 (INR n))%real ->
     binomial_congruence n ('X^r - 1) ((-1) ^+ sign * a%:R)) ->
  prime n.
Proof.
move=> n_gt1 not_power [r_gt0 order] none congruences; have log_gt0 := log2_gt0 n_gt1.
have [o [o_below o_above]] := floor_exists (pow2_ge_0 (log2 (INR n))).
have [|b [b_below b_above]] := @floor_exists (sqrt (INR (totient r)) * log2 (INR n)).
  by have := sqrt_pos (INR (totient r)); nra.
apply: (@cyclic_prime n r o.+1 b sign) => //.
- by move=> k /andP [k_gt0 /(INR_leq k o) k_small] /(order k k_gt0); lra.
- exact/log2_squared_lt.
- by apply/exceeds_power_log2; rewrite // /Rdiv Rinv_1 Rmult_1_r.
by move=> a /andP [a_gt0 /INR_leq a_small]; apply: congruences => //; lra.
Qed.

(** LIN-Lem-7.11-repaired. It does not matter whether r is the least modulus. *)
Theorem LIN_Lem_7_11_repaired : forall n r, 1 < n -> large_order n r -> aks_accepts n r -> prime n.
Proof.
move=> n r n_gt1 order [not_power no_gcd last_steps].
have divisor a : 1 < a <= r -> a %| n -> a = n.
  move=> a_in a_dvd; have := no_gcd a; rewrite (gcdn_idPl a_dvd).
  by have := dvdn_leq (ltnW n_gt1) a_dvd; clear -a_in; lia.
have [p p_prime p_dvd] := pdivP n_gt1; have p_le := dvdn_leq (ltnW n_gt1) p_dvd.
have [n_r | r_n] := leqP n r; first by rewrite -(divisor p) // prime_gt1 // (leq_trans p_le).
case: last_steps => [|congruences]; first by rewrite leqNgt r_n.
apply: (@cyclic_prime_real n r false) => // [a a_in | a].
  by apply/negP => /(divisor a a_in); clear -a_in r_n; lia.
by rewrite mul1r natz; apply: congruences.
Qed.

Lemma prime_accepted n r : prime n -> aks_accepts n r.
Proof.
move=> n_prime; split=> [|a _|]; first exact: prime_not_power.
  by have [_ /(_ _ (dvdn_gcdr a n))] := primeP n_prime; move: (gcdn a n); clear; lia.
by right=> a _ _; apply: prime_binomial_congruence.
Qed.

(** LIN-Alg-5.1-repaired. Step 2 ends, at r = n^(o+1) − 1 with o = ⌊(log₂n)²⌋ + 1 at the latest. *)
Theorem LIN_Alg_5_1_repaired : forall n, 1 < n ->
  (exists r, coprime n r /\ large_order n r) /\
  forall r, large_order n r -> (aks_accepts n r <-> prime n).
Proof.
move=> n n_gt1; split=> [|r order]; last first.
  by split; [apply: LIN_Lem_7_11_repaired | apply: prime_accepted].
have [o [_ o_above]] := floor_exists (pow2_ge_0 (log2 (INR n))).
exists (n ^ o.+1).+1; split; first by rewrite -(@coprime_pexpl o.+1) // coprimenS.
split=> // k k_gt0 returns; apply: Rlt_le_trans o_above _; apply/INR_leq.
apply: contra_eqT returns; rewrite -ltnNge => /ltnW k_small.
by rewrite !modn_small ?ltnS ?leq_exp2l ?expn_gt0 ?(ltnW n_gt1) // gtn_eqF // -(exp1n k) ltn_exp2r.
Qed.

(** The prime q divides the order of n, and q² ≥ 16r·(log₂n)² > q·(log₂n)². *)
Lemma suitable_order n r q : 1 < n -> prime r -> prime q -> q %| r - 1 -> coprime n r ->
  (4 * sqrt (INR r) * log2 (INR n) <= INR q)%real -> n ^ ((r - 1) %/ q) <> 1 %[mod r] ->
  large_order n r.
Proof.
move=> n_gt1 r_prime q_prime q_dvd n_r q_large moved.
split=> [|k k_gt0 returns]; first exact: prime_gt0.
have /INR_leq q_le_k : q <= k.
  apply: dvdn_leq k_gt0 _; apply: contra_notT moved; rewrite -prime_coprime // => /eqP q_k.
  have [a b + _] := egcdnP k (prime_gt0 q_prime); rewrite q_k => bezout.
  have one x y : x = 1 %[mod r] -> x ^ y = 1 %[mod r].
    by rewrite -modnXm => ->; rewrite modnXm exp1n.
  have : (n ^ (r - 1)) ^ a = 1 %[mod r].
    by apply: one; rewrite subn1 -totient_prime // cyclic.Euler_exp_totient.
  rewrite -{1}(divnK q_dvd) -expnM -mulnA (mulnC q) bezout mulnDr muln1 expnD mulnA (mulnC _ k).
  by rewrite expnM -modnMml (one _ _ returns) modnMml mul1n.
have /INR_leq q_le_r : q <= r.
  by apply: leq_trans (dvdn_leq _ q_dvd) (leq_subr _ _); rewrite subn_gt0 prime_gt1.
apply: Rlt_le_trans q_le_k; rewrite -(sqrt_sqrt _ (pos_INR r)) in q_le_r.
have /sqrt_lt_R0 root_gt0 := proj1 (INR_ltn 0 r) (prime_gt0 r_prime).
move: (sqrt _) (log2 _) root_gt0 (log2_gt0 n_gt1) q_large q_le_r; clear => s L s_gt0 L_gt0 *.
have : (4 * L <= s)%real by nra.
by nra.
Qed.

(** BED-Thm-1.3.1. *)
Theorem BED_Thm_1_3_1 : forall n r, 1 < n -> suitable n r ->
  prime n <->
  [/\ ~ perfect_power n, forall j, 1 < j <= r -> j < n -> coprime n j
    & forall a : nat, 0 < a -> (INR a <= 2 * sqrt (INR r) * log2 (INR n))%real ->
        binomial_congruence n ('X^r - 1) (- a%:Z)].
Proof.
move=> n r n_gt1 stops; split=> [n_prime | [not_power coprimes congruences]].
  split=> [|j /andP [/ltnW j_gt0 _] jn | a _ _]; first exact: prime_not_power.
    by rewrite prime_coprime // gtnNdvd.
  exact: prime_binomial_congruence.
have none a : 1 < a <= r -> a < n -> ~~ (a %| n).
  move=> a_in /(coprimes a a_in); apply: contraTN => /gcdn_idPr.
  by rewrite /coprime => ->; clear -a_in; lia.
case: stops => [rn | [q [r_n [r_prime q_prime] q_dvd q_large moved]]].
  apply/negPn/primePn => -[|[a /andP [a_gt1 an]]]; first by rewrite ltnNge n_gt1.
  by apply/negP/none; rewrite // a_gt1 rn ltnW.
apply: (@cyclic_prime_real n r true) => // [|a a_in | a a_gt0 a_small].
- by apply: suitable_order q_dvd _ q_large moved; rewrite // coprimes // prime_gt1 /=.
- by apply: none => //; clear -a_in r_n; lia.
rewrite mulN1r natz; apply: congruences => //.
have /INR_leq /sqrt_le_1_alt := totient_le r.
by have := log2_gt0 n_gt1; have := sqrt_pos (INR r); nra.
Qed.

(** BED-Thm-5.2.1-repaired. *)
Theorem BED_Thm_5_2_1_repaired : forall n f d e v,
  almostfield n f d e v -> ((2 * INR d * log2 (INR n)) ^ 2 < INR e)%real ->
  prime n <-> ~ perfect_power n /\ almostfield_congruence n f (n ^ d) e v.
Proof.
move=> n f d e v almost e_large; have [[n_gt1 _] _ _ _ _] := almost.
split=> [n_prime | [not_power congruence]].
  by split; [apply: prime_not_power | apply: prime_almostfield_congruence].
apply: prime_of_power => // p; apply: almostfield_criterion almost congruence _.
apply/exceeds_power_log2 => //; rewrite /Rdiv Rinv_1 Rmult_1_r; set t := (_ * _)%real.
have : (t ^ 2 = (2 * INR d * log2 (INR n)) ^ 2 * INR e)%real.
  rewrite [LHS]Rpow_mult_distr pow2_sqrt; last exact: pos_INR.
  by rewrite INR_muln INR_expn INR_muln /=; lra.
move: t (2 * _ * _)%real e_large; clear => t x e_large square.
have e_gt0 : (0 < INR e)%real by nra.
have : (t ^ 2 < INR e ^ 2)%real by nra.
by clear square e_large; nra.
Qed.
