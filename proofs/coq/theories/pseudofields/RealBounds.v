(** From the integer predicate [exceeds_power] to the real bounds that the papers print, and back.

    Taking logarithms, x > n^√(a/b) says √(a/b) < ln x / ln n, and a fraction fits between. *)

From Coq Require Import Reals Lra Lia.
From mathcomp Require Import all_ssreflect zify.
From Pseudofield Require Import Thresholds.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope R_scope.

Definition log2 (x : R) : R := ln x / ln 2.

Lemma INR_muln a b : INR (a * b)%nat = INR a * INR b.
Proof. exact: mult_INR. Qed.

Lemma INR_expn a k : INR (expn a k) = INR a ^ k.
Proof. by elim: k => // k IH; rewrite expnS INR_muln IH. Qed.

Lemma INR_leq a b : leq a b <-> INR a <= INR b.
Proof. by split=> [/leP /le_INR|/INR_le /leP]. Qed.

Lemma INR_ltn a b : leq a.+1 b <-> INR a < INR b.
Proof. by split=> [/ltP /lt_INR|/INR_lt /ltP]. Qed.

Lemma floor_exists y : 0 <= y -> exists B, INR B <= y < INR B.+1.
Proof.
move=> y_ge0; have [above close] := archimed y.
have up_gt0 : Z.lt 0 (up y) by apply: lt_IZR; lra.
exists (Z.to_nat (Z.sub (up y) 1)).
by rewrite S_INR INR_IZR_INZ Z2Nat.id ?minus_IZR; [lra|lia].
Qed.

Lemma fraction_between y z : 0 <= y < z -> exists u v, y * INR v < INR u <= z * INR v.
Proof.
move=> [y_ge0 yz]; have gap : 0 < / (z - y) by apply: Rinv_0_lt_compat; lra.
have [w [_]] := floor_exists (Rlt_le _ _ gap); move: w.+1 => v above.
have fine : 1 < (z - y) * INR v by rewrite -(Rinv_r (z - y)); nra.
have [|u floor] := @floor_exists (y * INR v); first by have := pos_INR v; nra.
by exists u.+1, v; rewrite S_INR in floor *; lra.
Qed.

Lemma ln_lt_iff y z : 0 < y -> 0 < z -> y < z <-> ln y < ln z.
Proof. by split; [apply: ln_increasing|apply: ln_lt_inv]. Qed.

Lemma ln_gt0 n : leq 2 n -> 0 < ln (INR n).
Proof. by move/INR_ltn => /= n_gt1; rewrite -ln_1; apply: ln_increasing; lra. Qed.

Lemma log2_gt0 n : leq 2 n -> 0 < log2 (INR n).
Proof. by move/ln_gt0 => positive; apply: Rdiv_lt_0_compat positive (@ln_gt0 2 isT). Qed.

Lemma fraction_above_sqrt a b u v : leq 1 b ->
  leq (a * expn v 2).+1 (b * expn u 2) <-> sqrt (INR a / INR b) * INR v < INR u.
Proof.
move=> /INR_ltn /= b_gt0; rewrite INR_ltn !(INR_muln _ (expn _ _)) !INR_expn.
have ratio_ge0 : 0 <= INR a / INR b by apply: Rle_mult_inv_pos (pos_INR a) b_gt0.
set s := sqrt _; have -> : INR a * INR v ^ 2 = INR b * (s * INR v) ^ 2.
  by rewrite Rpow_mult_distr pow2_sqrt //; field; lra.
have : 0 <= s * INR v by apply: Rmult_le_pos (sqrt_pos _) (pos_INR v).
move: (s * INR v) (pos_INR u) => t u_ge0 t_ge0; split=> [/(Rmult_lt_reg_l _ _ _ b_gt0)|less].
  by nra.
by apply: Rmult_lt_compat_l; nra.
Qed.

Lemma powers_by_logs n x u v : leq 1 n -> leq 1 x ->
  leq (expn n u) (expn x v) <-> INR u * ln (INR n) <= INR v * ln (INR x).
Proof.
move=> /INR_ltn n_gt0 /INR_ltn x_gt0; rewrite INR_leq !INR_expn -!ln_pow //.
have := ln_lt_iff (pow_lt _ v x_gt0) (pow_lt _ u n_gt0).
by move=> [up down]; split=> less; apply: Rnot_lt_le; [move/down|move/up]; lra.
Qed.

Lemma exceeds_power_ln x n a b : leq 1 x -> leq 2 n -> leq 1 b ->
  exceeds_power x n a b <-> sqrt (INR a / INR b) * ln (INR n) < ln (INR x).
Proof.
move=> x_gt0 n_gt1 b_gt0; have ln_n := ln_gt0 n_gt1.
have logs u v := powers_by_logs u v (ltnW n_gt1) x_gt0.
split=> [[u [v [/(fraction_above_sqrt _ _ _ b_gt0) above /logs below]]]|less].
  by apply: Rnot_le_lt => more; have := pos_INR v; nra.
have ratio : ln (INR x) = ln (INR x) / ln (INR n) * ln (INR n) by field; lra.
have [|u [v [above below]]] := @fraction_between (sqrt (INR a / INR b)) (ln (INR x) / ln (INR n)).
  by split; [apply: sqrt_pos|nra].
by exists u, v; split; [apply/fraction_above_sqrt|apply/logs; rewrite ratio; nra].
Qed.

Theorem exceeds_powerP x n a b : leq 1 x -> leq 2 n -> leq 1 b ->
  exceeds_power x n a b <-> Rpower (INR n) (sqrt (INR a / INR b)) < INR x.
Proof.
move=> x_gt0 n_gt1 b_gt0; rewrite exceeds_power_ln // -[X in X < ln _]ln_exp.
by symmetry; apply: ln_lt_iff (exp_pos _) _; apply/(INR_ltn 0).
Qed.

Theorem exceeds_power_log2 k n a b : leq 2 n -> leq 1 b ->
  exceeds_power (expn 2 k) n a b <-> sqrt (INR a / INR b) * log2 (INR n) < INR k.
Proof.
move=> n_gt1 b_gt0; have ln_2 : 0 < ln 2 := @ln_gt0 2 isT.
rewrite exceeds_power_ln ?expn_gt0 // INR_expn -[INR 2]/2 ln_pow; last lra.
have -> : ln (INR n) = log2 (INR n) * ln 2 by rewrite /log2; field; lra.
by split; nra.
Qed.

Theorem log2_squared_lt n t : leq 2 n -> leq 1 t ->
  exceeds_power 2 n 1 t <-> log2 (INR n) ^ 2 < INR t.
Proof.
move=> n_gt1 t_gt0; rewrite (@exceeds_power_log2 1) //= Rmult_1_r.
move/INR_ltn: t_gt0 (log2_gt0 n_gt1) => /= t_gt0; move: (log2 _) => L L_gt0.
have ratio_gt0 : 0 < 1 / INR t by apply: Rdiv_lt_0_compat; lra.
have -> : L * L = INR t * (sqrt (1 / INR t) * L) ^ 2.
  by rewrite Rpow_mult_distr pow2_sqrt; [field|]; lra.
have : 0 < sqrt (1 / INR t) * L by apply: Rmult_lt_0_compat (sqrt_lt_R0 _ _) _.
move: (_ * L) => s s_gt0; have <- : s ^ 2 < 1 <-> s < 1 by split; nra.
by move: (s ^ 2) => square; split; nra.
Qed.
