(** Each theorem of the AKS family, applied to a case that meets all its hypotheses.
    The checker's conditions do the arithmetic, in binary. *)

From Coq Require Import ZArith Reals Lra Setoid.
From mathcomp Require Import all_ssreflect all_algebra ssrZ zify.
From Pseudofield Require Import Congruences Thresholds RealBounds PrimePower.
From Pseudofield Require Import Bags LinearFactors Substitution Introspection Grid PrimeCongruences.
From Pseudofield Require Import RadicalCount SharpCriterion SharpCyclotomic Kummer SharpTheorems.
From Pseudofield Require Import Almostfields Proth AksAlgorithms.
From Pseudofield Require Import Loops BinaryIntegers ListPolynomials ListRings.
From Pseudofield Require Import AksNumbers AksRings CheckSharp CheckRadical.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Delimit Scope R_scope with real.
Local Open Scope ring_scope.

(** Over Q, the factors X, X + 1 and X + 2 give 18 rational functions with one simple pole, and at
    most two zeros. *)
Example PF_sharp_count_example : exists y : nat -> {fraction {poly rat}},
  forall k, (k < 18)%N -> y k != 0 /\ forall j, (j < k)%N -> y j <> y k.
Proof.
pose embed := [rmorphism of @FracField.tofrac [idomainType of {poly rat}]].
pose factor j := embed 1%:P * embed 'X + embed j%:R%:P.
apply: (@PF_sharp_count _ _ _ [rmorphism of embed \o polyC] [rmorphism of idfun] (embed 'X)
  (fun y => y != 0) (fun _ => 1) (fun j => j%:R) (fun j => (factor j)^-1) 3 4 1 1).
- move=> g _; rewrite map_poly_comp horner_map -/(comp_poly 'X g) comp_polyXr => /eqP.
  by rewrite tofrac_eq0 => /eqP.
- exact: oner_neq0.
- by move=> y z; apply: mulf_neq0.
- move=> j _; have neq0 : factor j != 0.
    by rewrite /factor -rmorphM -rmorphD tofrac_eq0 mul1r -size_poly_eq0 size_XaddC.
  by split; [| rewrite invr_eq0 | apply: mulfV | apply/eqP].
- by move=> j k /andP [jk _]; apply/eqP; rewrite /= !mul1r Num.Theory.eqr_nat gtn_eqF.
by [].
Qed.

Lemma power_computed n f a m b (R := quotient (Z.of_nat n) f) :
  ring_eq R (ring_pow R a (Z.of_nat m)) b -> congruent n (polyZ f) (polyZ a ^+ m) (polyZ b).
Proof. by move/ring_eqP; rewrite ring_powP /= !Nat2Z.id. Qed.

(** * Introspection modulo 2 and X³ − 1, where the composite 10 acts as 1 does *)

Lemma introspective_10 : introspective 2 ('X^3 - 1) 10 ('X + 1).
Proof.
have := @power_computed 2 (cyclic (Z.of_nat 3)) [:: 1; 1]%Z 10
  (poly_add (monomial 10) [:: 1%Z]) isT.
rewrite polyZ_cyclic polyZ_add polyZ_monomial polyZ_linear polyZ_const.
by rewrite /introspective comp_polyD comp_polyX rmorph1.
Qed.

Lemma prime_introspective p f (a : nat) : prime p -> introspective p f p ('X + a%:R).
Proof. by move/(prime_binomial_congruence f a%:R); apply: binomial_at_factor. Qed.

Example LIN_Lem_7_5_example : introspective 2 ('X^3 - 1) 5 ('X + 1).
Proof.
exact: (@LIN_Lem_7_5 10 2 3 _ isT isT isT introspective_10 (@prime_introspective 2 _ 1 isT)).
Qed.

Example LIN_Lem_7_6_example :
  introspective 2 ('X^3 - 1) (10 * 10) ('X + 1) /\ introspective 2 ('X^3 - 1) 10 (('X + 1) * 'X).
Proof.
have [exponents polynomials] := @LIN_Lem_7_6 2 3 10 10 _ 'X introspective_10.
by split; [apply: exponents introspective_10 | apply/polynomials/introspective_X].
Qed.

Example PF_one_frobenius_example :
  congruent 7 (polyZ [:: 1; 0; 1]%Z \Po 'X^3) (('X - 1) ^+ (7 ^ 2)) ('X^(7 ^ 2) - 1).
Proof.
apply: PF_one_frobenius; first by apply: (@is_stableP 7); vm_compute.
by have := @prime_binomial_congruence 7 (polyZ [:: 1; 0; 1]%Z \Po 'X^3) (-1) isT; rewrite -polyCN.
Qed.

(** * The two AKS algorithms *)

Lemma large_order_31 : large_order 31 29.
Proof.
have order : order_at_least 31 29 28 by apply: has_order_at_leastP; vm_compute.
have small : (log2 (INR 31) ^ 2 < INR 28)%real.
  by apply/(@log2_squared_lt 31 28 isT isT)/(@exceeds_logP 1 31 1 28 isT); vm_compute.
split=> // k k_gt0 returns; apply: Rlt_le_trans small _; apply/INR_leq.
by rewrite leqNgt; apply/negP => k_small; apply: order returns; rewrite k_gt0.
Qed.

(** Here r < n, so the algorithm reaches the congruences. *)
Example LIN_Lem_7_11_repaired_example : prime 31.
Proof. exact: (@LIN_Lem_7_11_repaired 31 29 isT large_order_31 (@prime_accepted 31 29 isT)). Qed.

Example LIN_Alg_5_1_repaired_example : aks_accepts 31 29.
Proof. by have [_ /(_ 29%N large_order_31) [_]] := @LIN_Alg_5_1_repaired 31 isT; apply. Qed.

(** The least prime for which the loop stops below n. *)
Example BED_Thm_1_3_1_example n (r := (n - 2)%N) : Z.of_nat n = 11701%Z ->
  ~ perfect_power n /\ (r < n)%N /\ suitable n r.
Proof.
move=> n_eq; have n_gt1 : (1 < n)%N by lia.
have r_eq : Z.of_nat r = 11699%Z by lia.
have [q q_eq] : exists q, Z.of_nat q = 5849%Z by exists r./2; lia.
have primes m : is_prime (Z.of_nat m) -> prime m by rewrite is_primeE Nat2Z.id.
have q_large : exceeds_power (2 ^ q) n (4 * 4 * r) 1.
  by apply: exceeds_logP (ltnW n_gt1) _; rewrite Nat2Z.inj_mul n_eq q_eq r_eq; vm_compute.
have stops : suitable n r.
  right; exists q; split; [lia | by split; apply: primes; rewrite ?r_eq ?q_eq; vm_compute | | |].
  - by rewrite (_ : r - 1 = 2 * q)%N ?dvdn_mull //; lia.
  - move/exceeds_power_log2: q_large; rewrite /Rdiv Rinv_1 Rmult_1_r INR_muln => /(_ n_gt1 isT).
    rewrite (sqrt_mult_alt _ _ (pos_INR _)) (INR_muln 4 4) (sqrt_square _ (pos_INR 4)).
    by rewrite [INR 4]/=; lra.
  move/(congr1 Z.of_nat); rewrite -power_mod_nat of_nat_div of_nat_mod Nat2Z.inj_sub; last lia.
  by rewrite n_eq r_eq q_eq; vm_compute.
have n_prime : prime n by apply: primes; rewrite n_eq; vm_compute.
have [not_power _ _] := (BED_Thm_1_3_1 n_gt1 stops).1 n_prime.
by do 2?split=> //; lia.
Qed.

(** * Radical extensions *)

Lemma binomial_computed n t m k :
  (power (Z.of_nat n) (Z.of_nat t) <? choose (Z.of_nat m) (Z.of_nat k))%Z -> (n ^ t < 'C(m, k))%N.
Proof. by rewrite power_nat chooseE => /Z.ltb_lt /Nat2Z.inj_lt /ltP. Qed.

(** g = Y − 2, e = 50, o = 100 and the one constant 1. *)
Example PF_radical_count_example : exists k, (101 = 101 ^ k)%N.
Proof.
pose g := [:: -2; 1]%Z; have [_ g_monic size_g] := @has_degreeP g 1 isT.
have [|o_dvd primes] := @same_primesP 101 100 50 isT isT; first by vm_compute.
have [|zeta_o zeta_units] := @has_root_orderP 101 g 101 1 100 50 isT; first by vm_compute.
apply: (@PF_radical_count 101 101 1 50 1 100 50 1 7 _ (fun _ => 1) isT isT isT g_monic size_g
  _ o_dvd primes zeta_o zeta_units _ isT isT _ _ _ isT).
- by apply: is_stableP; vm_compute.
- by apply: has_order_at_leastP; vm_compute.
- by [].
- by move=> j [|k] /andP [].
- by move=> j _; apply: prime_binomial_congruence.
by apply: binomial_computed; vm_compute.
Qed.

(** 3 generates the units modulo 401, and 400 > (2·log₂401)². *)
Example BED_Thm_5_2_1_repaired_example :
  almostfield_congruence 401 (polyZ [:: -3; 1]%Z) (401 ^ 1) 400 'X.
Proof.
pose f := [:: -3; 1]%Z; have [_ f_monic size_f] := @has_degreeP f 1 isT.
have [|v_order v_units] := @has_root_orderP 401 f 401 1 400 400 isT; first by vm_compute.
have almost : almostfield 401 (polyZ f) 1 400 'X.
  by split; [by split..| | apply: v_order | apply: v_units].
have small : (log2 (INR 401) ^ 2 < INR 100)%real.
  by apply/(@log2_squared_lt 401 100 isT isT)/(@exceeds_logP 1 401 1 100 isT); vm_compute.
have [|/(_ isT) [_ congruence] _] := BED_Thm_5_2_1_repaired almost; last exact: congruence.
by rewrite (INR_muln 4 100); move: (log2 _) (INR 100) small => L t; rewrite /=; lra.
Qed.

Example BED_Lem_3_3_3_example : prime 13.
Proof. exact: (@BED_Lem_3_3_3 13 2 (Posz 2) isT isT isT isT). Qed.

Example BED_Cor_3_4_1_example : prime 7.
Proof.
apply: (@BED_Cor_3_4_1 7 3 (Posz 3) isT isT isT isT).
have := @power_computed 7 (poly_sub (monomial 2) [:: (-2)%Z]) [:: 1; 1]%Z 7
  (poly_sub [:: 1%Z] [:: 0; 1]%Z) isT.
rewrite 2!polyZ_sub polyZ_X polyZ_linear polyZ_monomial.
by rewrite !polyZ_const (addrC 'X).
Qed.

(** * The sharp count *)

Lemma count_computed n d e S : (1 < n)%N -> (0 < e)%N ->
  count_suffices (Z.of_nat n) (Z.of_nat d) (Z.of_nat e) (Z.of_nat S) -> count_is_large n d e S.
Proof.
move=> n_gt1 e_gt0 /(count_sufficesP (ltnW n_gt1) e_gt0) [c [i [ce large]]].
exists c, i; split=> //; move/(exceeds_group_bound d (ltn0Sn _) n_gt1): large.
by rewrite S_INR; lra.
Qed.

(** r = 11 and b = 3. *)
Example PF_sharp_cyclotomic_example : exists m, (101 = 101 ^ m)%N.
Proof.
have [||_] := @PF_sharp_cyclotomic 101 11 3 101 isT isT isT _ isT isT isT.
- by apply: has_order_at_leastP; vm_compute.
- by move=> a _; apply: prime_introspective.
by apply; apply: (@count_computed 101 10 10 6 isT isT); vm_compute.
Qed.

(** g = Y² − Y − 1 and e = 26, which divides 103 + 1. *)
Definition golden : {poly int} := polyZ (kummer_base 2 1).

Lemma kummer_103 : kummer_data 103 golden 2 26.
Proof.
have [|zeta_e zeta_units] :=
  @has_root_orderP 103 (kummer_base 2 1) (103 * 103) ((103 ^ 2 - 1) %/ 26) 26 26 isT.
  by vm_compute.
split; [| by vm_compute | exact: zeta_e | exact: zeta_units].
by apply: (@is_pseudofieldP 103 _ 2 isT); vm_compute.
Qed.

Example PF_kummer_example : pseudofield_pair 103 (golden \Po 'X^26) (2 * 26).
Proof. exact: (PF_kummer kummer_103).1. Qed.

(** The reflected case, with b = 1. *)
Example PF_sharp_kummer_example : exists m, (103 = 103 ^ m)%N.
Proof.
have [|||_] := @PF_sharp_kummer 103 2 26 1 103 53 _ kummer_103 isT isT isT.
- by move=> a _; apply: prime_introspective.
- by move=> [|[|a]] [|a'] /andP [].
- right; split=> //; split=> // a a'.
  by apply: (@reflections_apartP 103 2 26 1 1 103 a a' _ isT isT); vm_compute.
by apply; apply: (@count_computed 103 52 26 53 isT isT); vm_compute.
Qed.
