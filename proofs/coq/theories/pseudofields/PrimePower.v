(** Lemma 6.4 and Proposition 2.8 of Lenstra and Pomerance as printed: on an abstract pseudofield,
    and with real bounds. Each is its integer form, read through RealBounds.v. *)

From Coq Require Import Reals Lra.
From mathcomp Require Import all_ssreflect all_algebra.
From Pseudofield Require Import Congruences Thresholds RealBounds BinomialCriterion.
From Pseudofield Require Import Presentations Structure Pseudofields FrobeniusGroup.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Delimit Scope R_scope with real.
Local Open Scope R_scope.

(** √(d/3)·log₂n. *)
Definition threshold (n d : nat) : R := sqrt (INR d / 3) * log2 (INR n).

(** n^√(d/3). *)
Definition group_bound (n d : nat) : R := Rpower (INR n) (sqrt (INR d / 3)).

Lemma INR_3 : INR 3 = 3.
Proof. by rewrite /=; lra. Qed.

Lemma exceeds_group_bound x n d :
  (0 < x)%N -> (1 < n)%N -> exceeds_power x n d 3 <-> group_bound n d < INR x.
Proof. by rewrite /group_bound -INR_3 => x_gt0 n_gt1; apply: exceeds_powerP. Qed.

Lemma exceeds_threshold k n d : (1 < n)%N -> threshold n d < INR k -> exceeds_power (2 ^ k) n d 3.
Proof. by rewrite /threshold -INR_3 => n_gt1 above; apply/exceeds_power_log2. Qed.

Lemma threshold_below_degree n d : log2 (INR n) ^ 2 / 3 < INR d -> threshold n d < INR d.
Proof.
move=> large; have d_gt0 : 0 < INR d by nra.
have : threshold n d ^ 2 < INR d ^ 2 by rewrite Rpow_mult_distr pow2_sqrt; nra.
by move: (threshold n d) => t; nra.
Qed.

(** LP-Sec-6-degree-exceeds-B. *)
Theorem LP_Sec_6_degree_exceeds_B : forall n d B : nat,
  (1 < n)%N -> log2 (INR n) ^ 2 / 3 < INR d -> INR B <= threshold n d < INR B + 1 ->
  (B < d)%N /\ group_bound n d < 2 ^ (B + 1).
Proof.
move=> n d B n_gt1 /threshold_below_degree large [below above].
split; first by apply/INR_ltn; lra.
rewrite -[2]/(INR 2) -INR_expn; apply/exceeds_group_bound; rewrite ?expn_gt0 //.
by apply: exceeds_threshold; rewrite // plus_INR.
Qed.

Local Open Scope ring_scope.

(** LP-Lem-6.4. *)
Theorem LP_Lem_6_4 : forall (A R : finComRingType) (alpha : A) n d p sigma pi tau,
  pseudofield alpha n d sigma -> prime p -> (p %| n)%N -> @reduction A R p sigma pi tau ->
  (group_bound n d - 1 < INR #|frobenius_group n tau|)%real -> exists k, n = (p ^ k)%N.
Proof.
move=> A R alpha n d p sigma pi tau axioms p_prime p_dvd reduced large.
have [[n_gt1 _ _] _ _ _ _] := axioms.
apply: (large_frobenius_group axioms p_prime p_dvd reduced).
by apply/exceeds_group_bound; rewrite // S_INR; move: (INR _) large => size; lra.
Qed.

(** LP-Sec-6-small-group. *)
Theorem LP_Sec_6_small_group : forall (A R : finComRingType) (alpha : A) n d p sigma pi tau,
  pseudofield alpha n d sigma -> prime p -> (p %| n)%N -> @reduction A R p sigma pi tau ->
  (forall k, n <> (p ^ k)%N) -> (INR #|frobenius_group n tau| <= group_bound n d - 1)%real.
Proof.
move=> A R alpha n d p sigma pi tau axioms p_prime p_dvd reduced no_power.
by apply: Rnot_lt_le => /(LP_Lem_6_4 axioms p_prime p_dvd reduced) [k /no_power].
Qed.

(** LP-Prop-2.8. *)
Theorem LP_Prop_2_8 : forall (A : finComRingType) (alpha : A) n d sigma,
  pseudofield alpha n d sigma ->
  (forall a : nat, (0 < a)%N -> (INR a <= threshold n d)%real ->
     alpha ^+ n + a%:R = (alpha + a%:R) ^+ n) ->
  (log2 (INR n) ^ 2 / 3 < INR d)%real ->
  (exists p, [/\ prime p, (p %| n)%N & (threshold n d < INR p)%real]) ->
  exists p k, prime p /\ n = (p ^ k)%N.
Proof.
move=> A alpha n d sigma axioms binomials /threshold_below_degree d_large.
move=> [p [p_prime p_dvd p_large]]; have [[n_gt1 _ _] _ _ _ _] := axioms.
have [f [f_monic size_f by_f]] := presentation_exists (pseudofield_weak axioms).
have pair := pair_of_pseudofield axioms f_monic size_f by_f.
have [|B [below above]] := @floor_exists (threshold n d).
  exact: Rmult_le_pos (sqrt_pos _) (Rlt_le _ _ (log2_gt0 n_gt1)).
have [||||k power] := @binomial_criterion n f d p B pair p_prime p_dvd; last by exists p, k.
- by apply/INR_ltn; lra.
- by apply/INR_ltn; lra.
- exact: exceeds_threshold.
move=> a /andP [a_gt0 /INR_leq a_le]; apply/(presents_congruent by_f).
by rewrite rmorphX !rmorphD /= valueXn valueX valueC -binomials //; lra.
Qed.
