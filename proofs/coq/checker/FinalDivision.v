(** The last step of a cyclotomy proof: trial division by the powers of n modulo s.

    The powers are taken in blocks, as the products of one n^(k·L) with 1, n, …, n^(L−1). Only those
    up to √n matter, and the sieve finds them. The period t is a hint. *)

From Coq Require Import ZArith Zpow_facts.
From mathcomp Require Import all_ssreflect ssrZ zify.
From Pseudofield Require Import TrialDivision Loops BinaryIntegers OrbitSieve.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Definition final_division (n s t : Z) : bool :=
  let root := Z.sqrt n in
  let harmless x := [|| x <=? 1, root <? x | ~~ divides x n] in
  let L := Z.min 1024 (Z.sqrt t + 1) in
  let ratio := n mod s in
  let stride := power_mod n L s in
  [&& (* P3 *) root <? s, 0 <? t, power_mod n t s =? 1 &
      (* P7 *)
      let powers := traject (fun b => b * ratio mod s) 1 (Z.to_nat L) in
      let block := all_small_products s root harmless powers in
      (fold_range 0 (t / L + 1) (fun _ '(a, ok) => (a * stride mod s, ok && block a)) (1, true)).2].

Lemma final_divisionP n s t i : 1 < n -> final_division n s t -> 0 <= i ->
  1 < n ^ i mod s <= Z.sqrt n -> ~~ divides (n ^ i mod s) n.
Proof.
move=> n_gt1 /and4P [/Z.ltb_lt large /Z.ltb_lt t_gt0]; rewrite !power_modE => /Z.eqb_eq period.
have s_gt1 : 1 < s by have := Z.sqrt_pos n; clear -n_gt1 large; lia.
have : 0 < Z.min 1024 (Z.sqrt t + 1) by have := Z.sqrt_nonneg t; clear; lia.
move: (Z.min _ _) => L L_gt0; cbv zeta; set powers := traject _ _ _.
set block := all_small_products _ _ _ _ => checked i_ge0.
have blocks k : 0 <= k < t / L + 1 -> block (n ^ (L * k) mod s).
  pose P m (state : Z * bool) := state.1 = n ^ (L * m) mod s /\
    (state.2 -> 0 <= k < m -> block (n ^ (L * k) mod s)).
  move: checked; set state := fold_range _ _ _ _; suff [] : P (t / L + 1) state by [].
  apply: fold_range_ind => [||m [a ok] m_in [/= -> IH]].
  - by have := Z.div_pos t L; clear -t_gt0 L_gt0; lia.
  - by split; [rewrite Z.mul_0_r Z.mod_1_l|clear; lia].
  split=> [|/andP [/IH before here] k_in] /=.
    by rewrite -Zmult_mod -Z.pow_add_r ?Z.mul_add_distr_l ?Z.mul_1_r //; clear -m_in L_gt0; nia.
  by have [-> //|?] := Z.eq_dec k m; apply: before; lia.
have in_powers j : 0 <= j < L -> n ^ j mod s \in powers.
  move=> j_in; apply/trajectP; exists (Z.to_nat j); first by clear -j_in; lia.
  rewrite -{1}(Z2Nat.id j); last by case: j_in.
  elim: (Z.to_nat j) => [|k IH]; first exact: Z.mod_1_l.
  by rewrite iterS -IH -Zmult_mod Nat2Z.inj_succ Z.pow_succ_r 1?Z.mul_comm //; apply: Zle_0_nat.
have [k [j [k_in j_in ->]]] : exists k j, [/\ 0 <= k < t / L + 1, 0 <= j < L &
    n ^ i mod s = (n ^ (L * k) mod s * (n ^ j mod s)) mod s].
  clear -i_ge0 t_gt0 L_gt0 period s_gt1; have r_in := Z.mod_pos_bound i t t_gt0.
  have j_in := Z.mod_pos_bound (i mod t) L L_gt0; have k_ge0 := Z.div_pos (i mod t) L.
  have turns_ge0 := Z.div_pos i t i_ge0 t_gt0; exists (i mod t / L), ((i mod t) mod L).
  split=> //; first by have := Z.div_le_mono (i mod t) t L; lia.
  rewrite -Zmult_mod -Z.pow_add_r -?Z_div_mod_eq_full; try nia.
  rewrite {1}(Z_div_mod_eq_full i t) Z.pow_add_r ?Z.pow_mul_r; try nia.
  rewrite -Zmult_mod_idemp_l Zpower_mod ?period ?Z.pow_1_l ?Z.mod_1_l ?Z.mul_1_l //; lia.
move=> x_in; have := all_small_productsP (blocks k k_in) _ (in_powers j j_in).
have := Z.mod_pos_bound (n ^ (L * k)) s.
by move: x_in; move: (_ mod s) (n ^ (L * k) mod s) => x a; case: (divides x n); clear -s_gt1; lia.
Qed.

Theorem final_division_sound n s t : 1 < n -> final_division n s t ->
  (forall r, prime r -> (r %| Z.to_nat n)%N -> exists i, (r = Z.to_nat n ^ i %[mod Z.to_nat s])%N) ->
  prime (Z.to_nat n).
Proof.
move=> n_gt1 checked in_orbit; have /andP [/Z.ltb_lt large _] := checked.
have n_nat : Z.of_nat (Z.to_nat n) = n by clear -n_gt1; lia.
have s_nat : Z.of_nat (Z.to_nat s) = s by have := Z.sqrt_nonneg n; clear -large; lia.
apply: prime_by_large_factors => [|r prime_r r_n]; first by clear -n_gt1; lia.
rewrite ltnNge -mulnn -le_sqrt n_nat; apply/negP => /Z.leb_le r_small.
have [i /(congr1 Z.of_nat)] := in_orbit r prime_r r_n.
rewrite !of_nat_mod of_nat_exp n_nat s_nat Z.mod_small => [r_power|]; last first.
  by clear -large r_small; lia.
have := final_divisionP n_gt1 checked (Zle_0_nat i); rewrite -r_power -{2}n_nat dividesE r_n.
by have := prime_gt1 prime_r; clear -r_small; lia.
Qed.
