(** The cyclotomic pseudofield, and its 2b linear factors.

    When n generates the units modulo r, the map σ^(d/2) sends X to 1/X. So with X + a the group
    holds aX + 1. *)

From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect all_algebra all_field cyclic zify ring.
From Pseudofield Require Import Congruences Thresholds BinomialCriterion.
From Pseudofield Require Import Bags LinearFactors Substitution Introspection Grid SharpCriterion.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Lemma fermat_prime n r : prime r -> ~~ (r %| n) -> n ^ (r - 1) = 1 %[mod r].
Proof.
move=> r_prime r_n; rewrite subn1 -totient_prime // Euler_exp_totient //.
by rewrite coprime_sym prime_coprime.
Qed.

Lemma half_order n r : prime r -> 2 < r -> ~~ (r %| n) -> order_at_least n r (r - 1) ->
  r %| (n ^ r./2).+1.
Proof.
move=> r_prime r_gt2 r_n order.
have twice : r - 1 = r./2 * 2 by case: (even_prime r_prime) r_gt2; clear; lia.
have n_gt0 : 0 < n by case: (n) r_n; rewrite ?dvdn0.
move/eqP: (fermat_prime r_prime r_n); rewrite eqn_mod_dvd ?expn_gt0 ?n_gt0 // twice expnM.
rewrite (subn_sqr _ 1) Euclid_dvdM // addn1 -eqn_mod_dvd ?expn_gt0 ?n_gt0 //.
by case/orP=> // /eqP /order []; move: twice r_gt2; clear; lia.
Qed.

Local Open Scope ring_scope.

(** Φ_r, for a prime r. *)
Definition cyclotomic_prime (r : nat) : {poly int} := \sum_(i < r) 'X^i.

Section Cyclotomic.
Variables n r : nat.
Local Notation Phi := (cyclotomic_prime r).

Lemma congruent_cyclotomic g h : congruent n ('X^r - 1) g h -> congruent n Phi g h.
Proof. by move=> [u [v gh]]; exists u, (('X - 1) * v); rewrite gh subrX1 mulrCA mulrA. Qed.

Lemma cyclotomic_powers s t : s = t %[mod r] -> congruent n Phi 'X^s 'X^t.
Proof.
move=> same; apply: congruent_cyclotomic.
by rewrite (cyclic_reduce n r s) same -cyclic_reduce; reflexivity.
Qed.

Hypothesis r_prime : prime r.

Lemma cyclotomic_stable m : ~~ (r %| m)%N -> stable n Phi m.
Proof.
move=> r_m; apply: transitivity (congruent_modulus n Phi).
pose times (i : 'I_r) := Ordinal (ltn_pmod (m * i) (prime_gt0 r_prime)).
have times_inj : injective times.
  move=> i j [/eqP same]; apply: ord_inj.
  wlog ji : i j same / (j <= i)%N => [sym|].
    by case/orP: (leq_total j i) => ?; [|symmetry]; apply: sym; rewrite // eq_sym.
  move: same; rewrite eqn_mod_dvd ?leq_mul // -mulnBr Euclid_dvdM // (negPf r_m).
  by rewrite -eqn_mod_dvd // !modn_small // => /eqP.
rewrite {3}/cyclotomic_prime (reindex_inj times_inj) rmorph_sum /=.
elim/big_ind2: _ => [|g g' h h' gg' hh'|i _]; [reflexivity | exact: congruent_add |].
by rewrite comp_Xn -exprM; apply: cyclotomic_powers; rewrite modn_mod.
Qed.

Hypothesis r_n : ~~ (r %| n)%N.

(** Modulo X^m − 1, the polynomial Φ_r(X^m) is the unit r. *)
Lemma cyclotomic_unit m : ~~ (r %| m)%N -> invertible n Phi ('X^m - 1).
Proof.
move/cyclotomic_stable => [u [v /[!subr0] vanishes]].
have [w remainder] : exists w, Phi \Po 'X^m = r%:R + ('X^m - 1) * w.
  exists (\sum_(i < r) \sum_(j < i) 'X^m ^+ j).
  rewrite rmorph_sum mulr_sumr -[r in r%:R]card_ord -sumr_const -big_split /=.
  by apply: eq_bigr => i _; rewrite comp_Xn -subrX1 addrC subrK.
have [a b + _] := egcdnP n (prime_gt0 r_prime).
have /eqP -> : coprime r n by rewrite prime_coprime.
move/(congr1 (fun k => k%:R : {poly int})); rewrite natrD !natrM => bezout.
exists (- a%:R * w), (b%:R - a%:R * u), (- a%:R * v).
have -> : - a%:R * w * ('X^m - 1) = a%:R * r%:R - a%:R * (Phi \Po 'X^m).
  by rewrite remainder; move: 'X^m => Y; ring.
by rewrite bezout vanishes; ring.
Qed.

Lemma cyclotomic_pair : (1 < n)%N -> order_at_least n r (r - 1) -> pseudofield_pair n Phi (r - 1).
Proof.
move=> n_gt1 order; have r_gt1 := prime_gt1 r_prime.
have d_gt0 : (0 < r - 1)%N by rewrite subn_gt0.
split=> //.
- have -> : Phi = \poly_(i < r) 1 by rewrite poly_def; apply: eq_bigr => i _; rewrite scale1r.
  by rewrite monicE lead_coef_poly ?size_poly_eq ?subn1 ?prednK // ltnW.
- exact: cyclotomic_stable.
- exact: (@cyclotomic_powers _ 1 (fermat_prime r_prime r_n)).
move=> l l_prime l_dvd; set m := (n ^ _)%N.
have m_gt0 : (0 < m)%N by rewrite expn_gt0 ltnW.
rewrite -(subnK m_gt0) exprD -[X in _ - X]mul1r -mulrBl; apply: invertibleM.
  apply: cyclotomic_unit; rewrite -eqn_mod_dvd //; apply/eqP/order.
  by rewrite divn_gt0 ?(prime_gt0 l_prime) // dvdn_leq // ltn_Pdiv ?prime_gt1.
exists 'X^(r.-1); rewrite -exprD addn1 prednK ?(ltnW r_gt1) //.
by apply: (@cyclotomic_powers r 0); rewrite modnn mod0n.
Qed.
End Cyclotomic.

(** The factors are X + a for 0 ≤ a ≤ b, and aX + 1 for 2 ≤ a ≤ b. *)
Theorem cyclotomic_factors n r b p :
  prime r -> (2 < r)%N -> ~~ (r %| n)%N -> order_at_least n r (r - 1) -> prime p -> (b * b < p)%N ->
  (forall a : nat, (0 < a <= b)%N -> introspective p (cyclotomic_prime r) n ('X + a%:R)) ->
  linear_factors n p (cyclotomic_prime r) 1 (2 * b).
Proof.
move=> r_prime r_gt2 r_n order p_prime p_large congruences.
have n_stable := cyclotomic_stable p r_prime r_n.
have reflected a : (0 < a <= b)%N -> introspective p (cyclotomic_prime r) n (a%:R * 'X + 1).
  move/congruences/(introspective_conjugate (stableX r./2 n_stable)).
  move/(introspectiveM (introspective_X _ _ _)); apply: introspective_congruent n_stable _.
  rewrite comp_polyD comp_polyX rmorph_nat mulrDr -exprS addrC mulrC (@cyclotomic_powers p r _ 0).
    by reflexivity.
  by rewrite mod0n; apply/eqP/half_order.
pose u j := (if j <= b then 1 else j.+1 - b)%N; pose v j := (if j <= b then j else 1)%N.
have small (j : 'I_(2 * b)) : (0 < u j <= b /\ v j <= b)%N.
  by rewrite /u /v; case: j => j /=; case: ifP; clear; lia.
rewrite -[(2 * b)%N]card_ord.
apply: (@linear_factors_family _ _ _ _ _ (fun j : 'I__ => (u j)%:R) (fun j => (v j)%:R)) => //.
  move=> j; rewrite !rmorph_nat; have [] := small j; rewrite /u /v.
  case: ifP => _; last by move/reflected.
  rewrite mul1r; case: (j : nat) => [|a] _ ab; last exact: congruences.
  by rewrite addr0; apply: introspective_X.
move=> K x char_p _; split=> [j | j k]; rewrite !rmorph_nat.
  have [/andP [u_gt0 u_le] _] := small j; rewrite -(dvdn_charf char_p) gtnNdvd //.
  by apply: leq_ltn_trans p_large; rewrite -[u j]muln1 leq_mul // (leq_trans u_gt0).
have below_p (i i' : 'I_(2 * b)) : (u i * v i' < p)%N.
  have [[/andP [_ u_le] _] [_ v_le]] := (small i, small i').
  exact: leq_ltn_trans (leq_mul u_le v_le) p_large.
rewrite -!natrM => /(natr_inj_below_char char_p (below_p _ _) (below_p _ _)) same.
apply: ord_inj; move: (j : nat) (k : nat) same; rewrite /u /v; clear => j k.
do 2!case: ifP; rewrite ?mul1n ?muln1; try lia.
  by move=> ? ? /eqP; rewrite ?(eq_sym 1%N) muln_eq1; lia.
by move=> ? ? /eqP; rewrite ?(eq_sym 1%N) muln_eq1; lia.
Qed.

Theorem cyclotomic_criterion n r b p c i :
  prime r -> (2 < r)%N -> ~~ (r %| n)%N -> order_at_least n r (r - 1) -> prime p -> (p %| n)%N ->
  linear_factors n p (cyclotomic_prime r) 1 (2 * b) -> (c < r - 1)%N ->
  exceeds_power (sharp_count (2 * b) (r - 1) c i).+1 n (r - 1) 3 -> exists m, n = (p ^ m)%N.
Proof.
move=> r_prime r_gt2 r_n order p_prime p_dvd factors c_small large.
have n_gt1 : (1 < n)%N.
  by apply: leq_trans (prime_gt1 p_prime) (dvdn_leq _ p_dvd); case: (n) r_n; rewrite ?dvdn0.
apply: (@sharp_criterion n _ 1 _ p _ _ c i _ _ _ _ _ factors c_small); rewrite ?mul1n //.
- exact: cyclotomic_pair.
- by rewrite ltn_subRL.
by rewrite rmorph1; reflexivity.
Qed.
