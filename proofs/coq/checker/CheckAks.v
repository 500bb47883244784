(** The kinds [aks] and [pseudofield], with the labels of spec/certificates.md. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra ssrZ zify.
From Pseudofield Require Import Congruences Thresholds BinomialCriterion.
From Pseudofield Require Import PrimeCongruences CyclicCriterion.
From Pseudofield Require Import Loops BinaryIntegers ListPolynomials AksNumbers AksRings.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope Z_scope.

Definition valid_aks (n r b : Z) : bool :=
  [&& not_perfect_power n (* D1 *), no_divisor n (Z.max r b) (* D2 *), 1 <? r
    & let totient := phi r in let order := find_order n r totient in
      [&& has_order_at_least n r order, exceeds_log 1 n 1 order (* A1 *),
          exceeds_log (b + 1) n totient 1 (* A2 *)
        & binomials_hold n (cyclic r) (range 1 (b + 1)) (* D3 *)]].

Lemma phiE r : phi (Z.of_nat r) = Z.of_nat (totient r).
Proof.
rewrite /phi totient_count rangeE count_map Z.sub_0_r Nat2Z.id; congr Z.of_nat.
by apply: eq_count => a; apply: prime_toE.
Qed.

Lemma of_nat_next b : Z.of_nat b + 1 = Z.of_nat b.+1.
Proof. lia. Qed.

Theorem valid_aks_prime n r b :
  (1 < n)%N -> valid_aks (Z.of_nat n) (Z.of_nat r) (Z.of_nat b) -> prime n.
Proof.
move=> n_gt1; rewrite /valid_aks phiE /find_order naturalE; move: (Z.to_nat _) => o.
have -> : Z.max (Z.of_nat r) (Z.of_nat b) = Z.of_nat (maxn r b) by lia.
case/and4P=> /no_perfect_power not_power /no_divisorP none r_gt1.
case/and4P=> /has_order_at_leastP order /(@exceeds_logP 1 n 1 o (ltnW n_gt1)) o_large.
rewrite {1}of_nat_next => /(@exceeds_logP _ _ _ 1 (ltnW n_gt1)) b_large.
move=> /first_binomials_holdP congruences; apply: (@cyclic_prime n r o b false) => //.
- by clear -r_gt1; lia.
- by move=> a a_in; apply: none; clear -a_in; lia.
by move=> a /congruences; rewrite polyZ_cyclic mul1r.
Qed.

Definition valid_pseudofield (n : Z) (f : seq Z) (b : Z) : bool :=
  let d := Z.of_nat (size f).-1 in
  [&& has_degree f d (* F1 *), not_perfect_power n (* D1 *), no_divisor n b (* D2 *)
    & [&& exceeds_log d n d 3 (* G1 *), exceeds_log (b + 1) n d 3 (* G2 *),
          is_pseudofield n f d (* F2 to F4 *) & binomials_hold n f (range 1 (b + 1)) (* D3 *)]].

Theorem valid_pseudofield_prime n f b :
  (1 < n)%N -> valid_pseudofield (Z.of_nat n) f (Z.of_nat b) -> prime n.
Proof.
move=> n_gt1; rewrite /valid_pseudofield {1}of_nat_next; move: (size f).-1 => d.
case/and4P=> /has_degreeP [d_gt0 _ _] /no_perfect_power not_power /no_divisorP none.
have exceeds k := @exceeds_logP k n d 3 (ltnW n_gt1).
case/and4P=> /exceeds d_large /exceeds b_large.
move=> /(is_pseudofieldP n_gt1) pair /first_binomials_holdP congruences.
apply: prime_of_power => // p p_prime p_dvd.
apply: (binomial_criterion (B := minn b d.-1) pair) => //.
- exact: leq_ltn_trans (geq_minl _ _) (factor_above none p_prime p_dvd).
- by apply: leq_ltn_trans (geq_minr _ _) _; rewrite prednK.
- by case: leqP; rewrite ?prednK.
by move=> a a_in; rewrite -natz; apply: congruences; clear -a_in; lia.
Qed.
