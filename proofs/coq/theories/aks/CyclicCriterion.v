(** The criterion of Agrawal, Kayal and Saxena, modulo X^r − 1, with integer bounds.

    Let x be a primitive r-th root of unity in characteristic p, and suppose that n is not a power
    of p. If the grid of side s sends x to s² different points, then those points, or the x^(nⁱ) if
    they are more, make the group so large that the grid of side s + 1 does the same. But there are
    only φ(r) primitive roots. *)

From mathcomp Require Import all_ssreflect all_algebra all_field cyclic.
From Pseudofield Require Import Congruences Thresholds BinomialCriterion.
From Pseudofield Require Import Bags LinearFactors Substitution Introspection Grid PrimeCongruences.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Lemma totient_count r : totient r = count (coprime r) (iota 0 r).
Proof. by rewrite totient_count_coprime -sum1_count [RHS]big_mkcond /index_iota subn0. Qed.

Lemma totient_le r : totient r <= r.
Proof. by rewrite totient_count -[X in _ <= X](size_iota 0) count_size. Qed.

(** If (log₂n)² < t and s² ≤ t, then s·log₂n < t. *)
Lemma power_below_exp2 n o t s :
  1 < n -> exceeds_power 2 n 1 o -> o <= t -> s * s <= t -> n ^ s < 2 ^ t.
Proof.
move=> n_gt1 [u [v [/[!mul1n] above below]]] ot st.
have t_gt0 : 0 < t by apply: leq_trans ot; case: (o) above.
apply: (@exceeds_power_exp _ _ t 1) => //; last by rewrite mul1n.
exists (t * u), v; split; last by rewrite mulnC expnM (expnAC 2) leq_expn2r.
rewrite mul1n expnMn -(mulnn t) -mulnA ltn_pmul2l //.
by apply: leq_trans above _; rewrite leq_mul.
Qed.

Lemma order_gt1 n o : 1 < n -> exceeds_power 2 n 1 o -> 1 < o.
Proof.
move=> n_gt1 large; rewrite ltnNge; apply/negP => o_le1.
by have := @power_below_exp2 n o 1 1 n_gt1 large o_le1 isT; rewrite ltnNge n_gt1.
Qed.

Local Open Scope ring_scope.

Lemma primitive_root_exists (F : closedFieldType) r :
  r%:R != 0 :> F -> exists x : F, r.-primitive_root x.
Proof.
move=> r_neq0; have r_gt0 : (0 < r)%N by case: (r) r_neq0; rewrite ?eqxx.
have [roots] := closed_field_poly_normal ('X^r - 1 : {poly F}).
rewrite (monicP (monic_Xn_sub_1 _ r_gt0)) scale1r => splits.
suff /hasP [x _ x_r] : has r.-primitive_root roots by exists x.
apply: has_prim_root => //.
- by apply/allP => y; rewrite -root_prod_XsubC -splits.
- by rewrite -separable_prod_XsubC -splits separable_Xn_sub_1.
by rewrite -ltnS -(size_prod_XsubC roots id) -splits size_Xn_sub_1.
Qed.

Lemma few_primitive_roots (F : fieldType) r (x : F) exponents :
  r.-primitive_root x -> all (coprime r) exponents -> uniq [seq x ^+ m | m <- exponents] ->
  (size exponents <= totient r)%N.
Proof.
move=> x_r /allP units points_uniq.
rewrite totient_count -size_filter -(size_map (GRing.exp x)) -(size_map (GRing.exp x) (filter _ _)).
apply: uniq_leq_size points_uniq _ => _ /mapP [m /units r_m ->].
rewrite -(prim_expr_mod x_r) map_f // mem_filter coprime_modr r_m mem_iota.
exact: ltn_pmod (prim_order_gt0 x_r).
Qed.

Section AtRoot.
Variables (F : fieldType) (n p r o b : nat) (sign : bool) (x : F).
Hypotheses (n_gt1 : (1 < n)%N) (char_p : p \in [char F]) (p_dvd : (p %| n)%N).
Hypotheses (r_lt_p : (r < p)%N) (n_r : coprime n r) (x_r : r.-primitive_root x).
Hypotheses (order : order_at_least n r o) (o_large : exceeds_power 2 n 1 o).
Hypothesis b_large : exceeds_power (2 ^ b.+1) n (totient r) 1.
Hypothesis congruences :
  forall a : nat, (0 < a <= b)%N -> binomial_congruence n ('X^r - 1) ((-1) ^+ sign * a%:R).
Let q := (n %/ p)%N.
Hypothesis not_power : ~~ p.-nat q.

(** No more than r factors are needed, and so few are different modulo p. *)
Let S := minn b.+1 r.
Let constant (a : 'I_S) : int := (-1) ^+ sign * (a : nat)%:R.
Let acting := acts_on_roots F ('X^r - 1) (fun a => 'X + (constant a)%:P).

Let n_acts : acting n.
Proof.
apply: (acts_introspective char_p p_dvd (ltnW n_gt1) (cyclic_stable _ _ _)) => -[[|a] a_S].
  by rewrite /constant mulr0 addr0; apply: introspective_X.
by apply/introspective_binomial/congruences; exact: leq_trans a_S (geq_minl _ _).
Qed.

Let q_acts : acting q := acts_cofactor char_p p_dvd n_acts.
Let p_acts : acting p := acts_char char_p _ _.

Let different : different_factors (fun _ => 1 : F) (fun a => (constant a)%:~R).
Proof.
have below_p (a : 'I_S) : (a < p)%N.
  by apply: ltn_trans r_lt_p; apply: leq_trans (geq_minr b.+1 r).
split=> [_|a a']; first exact: oner_neq0.
rewrite !mul1r !rmorphMsign !rmorph_nat => /(can_inj (signrMK sign)) /esym same.
exact/ord_inj/(natr_inj_below_char char_p _ _ same).
Qed.

Let grid_coprime s : all (coprime r) (grid q p s).
Proof.
apply/allP => _ /gridP [i [j [_ _ ->]]].
by rewrite coprimeMr !coprimeXr // (coprime_dvdr (n := n)) ?dvdn_div // coprime_sym.
Qed.

Let next_grid s exponents :
  uniq [seq x ^+ m | m <- exponents] -> all (coprime r) exponents ->
  (forall m, m \in exponents -> acting m) ->
  (o <= size exponents)%N -> (s * s <= size exponents)%N ->
  uniq [seq x ^+ m | m <- grid q p s.+1].
Proof.
move=> points_uniq units all_act o_t s_t; set t := size exponents in o_t s_t.
have t_gt1 : (1 < t)%N := leq_trans (order_gt1 n_gt1 o_large) o_t.
have t_small : (t <= totient r)%N := few_primitive_roots x_r units points_uniq.
apply: (grid_points_uniq different _ points_uniq t_gt1 _ q_acts p_acts).
- by rewrite rmorphB rmorph1 /= valueXn prim_expr_order // subrr.
- move=> m m_in; split=> [|a]; last by rewrite rmorphD /= valueX valueC mul1r.
  by case/predU1P: m_in => [-> | /all_act].
- exact: grid_uniq (charf_prime char_p) q_acts.1 (ltn0Sn 0) not_power.
have : (n ^ s < 2 ^ minn b.+1 t)%N.
  case: (leqP b.+1 t) => _; last exact: power_below_exp2 o_large o_t s_t.
  by apply: exceeds_power_exp b_large _; rewrite // mul1n (leq_trans s_t).
rewrite divnK // card_ord => below; rewrite -ltnS (leq_trans below) // exp2_le_binomialS //.
  by rewrite leq_min geq_minl (leq_trans (geq_minr _ _)) // (leq_trans t_small) ?totient_le.
by rewrite prednK ?geq_minr // ltnW.
Qed.

Lemma cyclic_contradiction : False.
Proof.
suff /(_ (totient r).+1) /(few_primitive_roots x_r (grid_coprime _)) :
    forall s, uniq [seq x ^+ m | m <- grid q p s].
  by rewrite size_grid mulSn addSn ltnNge leq_addr.
elim=> [// | s IH]; have [o_s | /ltnW s_o] := leqP o (s * s).
  by apply: (next_grid IH); rewrite ?size_grid // => m; apply: acts_grid.
apply: (next_grid (powers_uniq x_r n_r order)); rewrite ?size_mkseq //.
  by apply/allP => _ /mapP [i _ ->]; rewrite coprimeXr // coprime_sym.
by move=> _ /mapP [i _ ->]; apply/actsX/n_acts.
Qed.
End AtRoot.

(** The constants are 1, …, b, or their negatives. *)
Theorem cyclic_criterion n p r o b (sign : bool) :
  (1 < n)%N -> prime p -> (p %| n)%N -> (0 < r < p)%N -> coprime n r ->
  order_at_least n r o -> exceeds_power 2 n 1 o -> exceeds_power (2 ^ b.+1) n (totient r) 1 ->
  (forall a : nat, (0 < a <= b)%N -> binomial_congruence n ('X^r - 1) ((-1) ^+ sign * a%:R)) ->
  exists k, n = (p ^ k)%N.
Proof.
move=> n_gt1 p_prime p_dvd /andP [r_gt0 r_lt_p] n_r order o_large b_large congruences.
have [F char_p] := closed_field_of_char p_prime.
have [|x x_r] := @primitive_root_exists F r; first by rewrite -(dvdn_charf char_p) gtnNdvd.
apply: power_by_cofactor => //.
exact: (cyclic_contradiction n_gt1 char_p p_dvd r_lt_p n_r x_r order o_large b_large congruences).
Qed.

Corollary cyclic_prime n r o b (sign : bool) :
  (1 < n)%N -> ~ perfect_power n -> (0 < r)%N -> (forall a, (1 < a <= r)%N -> ~~ (a %| n)%N) ->
  order_at_least n r o -> exceeds_power 2 n 1 o -> exceeds_power (2 ^ b.+1) n (totient r) 1 ->
  (forall a : nat, (0 < a <= b)%N -> binomial_congruence n ('X^r - 1) ((-1) ^+ sign * a%:R)) ->
  prime n.
Proof.
move=> n_gt1 not_power r_gt0 no_divisor order o_large b_large congruences.
apply: prime_of_power => // p p_prime p_dvd.
apply: cyclic_criterion order o_large b_large congruences => //.
  by rewrite r_gt0 (factor_above no_divisor).
apply: contraT => common; have := no_divisor (gcdn n r).
by rewrite dvdn_gcdl ltn_neqAle eq_sym common gcdn_gt0 r_gt0 orbT dvdn_leq ?dvdn_gcdr //; apply.
Qed.
