(** The radical count: the criterion behind the tests of Berrizbeitia and of Bernstein.

    Let x be a root of g(X^e) in characteristic p. Then x^h has order o·e. One of its powers η is a
    primitive z-th root of unity, and X ↦ ηX turns each congruence into z of them. The D points
    x^(Nⁱ) are different and fix η, so the group is large. Unless n is a power of p, the grid then
    sends x to more roots than g(X^e) has. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences LinearFactors Substitution.
From Pseudofield Require Import Introspection Grid PrimeCongruences.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Lemma coprime_by_primes N m :
  0 < N -> 0 < m -> (forall l, prime l -> l %| m -> l %| N.-1) -> coprime N m.
Proof.
move=> N_gt0 m_gt0 primes_m; rewrite coprime_has_primes //; apply/hasPn => l.
rewrite mem_primes => /and3P [l_prime _ /(primes_m l l_prime) l_dvd].
by rewrite /= mem_primes l_prime N_gt0 -prime_coprime // (coprime_dvdl l_dvd) // coprimePn.
Qed.

Local Open Scope ring_scope.

Section AtRoot.
Variables (F : fieldType) (n p d e h o D s t : nat) (g : {poly int}) (m : nat -> int) (x : F).
Let N := (n ^ d)%N.
Let z := gcdn o e.
Let f := g \Po 'X^e.
Hypotheses (n_gt1 : (1 < n)%N) (e_gt0 : (0 < e)%N) (o_gt0 : (0 < o)%N).
Hypotheses (char_p : p \in [char F]) (p_dvd : (p %| n)%N) (fx : value x f = 0).
Hypotheses (g_stable : stable n g n) (o_dvd : (o %| N - 1)%N).
Hypothesis same_primes : forall l, prime l -> (l %| o)%N <-> (l %| e)%N.
Hypothesis zeta_o : congruent n g ('X^h ^+ o) 1.
Hypothesis zeta_units : forall l, prime l -> (l %| e)%N -> invertible n g ('X^h ^+ (o %/ l) - 1).
Hypothesis order : order_at_least N (o * e) D.
Hypothesis m_neq0 : forall j, (j < s)%N -> ~~ (p %| `|m j|)%N.
Hypothesis m_differ : forall j k, (j < k < s)%N -> ~~ (p %| `|(m j ^+ z - m k ^+ z)%R|)%N.
Hypothesis congruences : forall j, (j < s)%N -> binomial_congruence n f (m j).

Let n_eq0 : n%:R = 0 :> F := char_multiple char_p p_dvd.

Let root_order (y : F) : value y f = 0 -> (o * e).-primitive_root (y ^+ h).
Proof.
rewrite value_radical => gy.
have zeta k : value (y ^+ e) ('X^h ^+ k) = y ^+ h ^+ (k * e).
  by rewrite rmorphX /= valueXn -!exprM mulnC -mulnA.
apply: primitive_by_primes => [||l l_prime]; first by rewrite muln_gt0 o_gt0.
  by rewrite -zeta (congruent_value n_eq0 gy zeta_o) rmorph1.
move=> l_dvd; have l_e : (l %| e)%N.
  by move: l_dvd; rewrite Euclid_dvdM // => /orP [/(same_primes l_prime)|].
have := invertible_value n_eq0 gy (zeta_units l_prime l_e).
by rewrite rmorphB rmorph1 /= zeta subr_eq0 divn_mulAC //; apply/same_primes.
Qed.

(** At any root y, η is y^twist. *)
Let twist := (h * (o * e %/ z))%N.

Let eta_order (y : F) : value y f = 0 -> z.-primitive_root (y ^+ twist).
Proof.
by move/root_order => y_order; rewrite exprM dvdn_prim_root // dvdn_mull ?dvdn_gcdr.
Qed.

Let factor (ij : 'I_z * 'I_s) := ('X + (m ij.2)%:P) \Po 'X^((twist * ij.1).+1).

Let value_factor (y : F) ij : value y (factor ij) = y ^+ twist ^+ ij.1 * y + (m ij.2)%:~R.
Proof. by rewrite value_radical rmorphD /= valueX valueC exprSr exprM. Qed.

Let n_acts : acts_on_roots F f factor n.
Proof.
split=> [|y fy]; first exact: ltnW.
split=> [|[i j]]; first exact: (stable_root char_p p_dvd (stable_radical e g_stable)).
rewrite !value_radical exprAC.
apply: (introspective_value char_p p_dvd (introspective_binomial (congruences (ltn_ord j)))).
have /eqP eta_e : y ^+ twist ^+ (i * e) == 1.
  by rewrite -(prim_order_dvd (eta_order fy)) dvdn_mull ?dvdn_gcdr.
by rewrite value_radical exprSr exprMn (exprM y) -(exprM _ i) eta_e mul1r -value_radical.
Qed.

Let different :
  different_factors (fun ij : 'I_z * 'I_s => x ^+ twist ^+ ij.1) (fun ij => (m ij.2)%:~R).
Proof.
have eta := eta_order fx; have eta_z i : x ^+ twist ^+ i ^+ z = 1.
  by rewrite exprAC (prim_expr_order eta) expr1n.
have vanishes k := dvdn_abs_char k char_p.
split=> [[i _] | [i j] [i' j']] /=.
  apply: contra_eq_neq (eta_z i) => ->.
  by rewrite expr0n gtn_eqF ?(prim_order_gt0 eta) // eq_sym oner_neq0.
move=> same; have same_j : j = j'.
  move/(congr1 (fun y => y ^+ z)): same; rewrite !exprMn !eta_z !mul1r => powers.
  apply: ord_inj; have := @m_differ j j'; have := @m_differ j' j.
  rewrite !vanishes !rmorphB !rmorphX /= powers subrr eqxx !ltn_ord.
  by case: ltngtP => // _; [move/(_ isT) | move=> _ /(_ isT)].
rewrite -{}same_j in same *; congr (_, _); apply: ord_inj.
have := m_neq0 (ltn_ord j); rewrite vanishes => /mulIf /(_ _ _ same) /eqP.
by rewrite (eq_prim_root_expr eta) !modn_small // => /eqP.
Qed.

Lemma radical_grid : ~~ p.-nat (n %/ p)%N -> (n ^ t < 'C(z * s + D - 1, z * s))%N ->
  exists points : seq F,
    [/\ uniq points, size points = (t.+1 * t.+1)%N & forall y, y \in points -> value y f = 0].
Proof.
move=> not_power large; have N_gt0 : (0 < N)%N by rewrite expn_gt0 ltnW.
have q_acts := acts_cofactor char_p p_dvd n_acts; have p_acts := acts_char char_p f factor.
exists [seq x ^+ k | k <- grid (n %/ p) p t.+1]; rewrite size_map size_grid.
split=> // [|_ /mapP [k /(acts_grid q_acts p_acts) [_ /(_ x fx) [root _]] ->] //].
have D_gt1 : (1 < D)%N.
  apply: contraTT large; rewrite -!leqNgt => D_le1.
  apply: (@leq_trans 'C(z * s, z * s)); last by rewrite binn expn_gt0 ltnW.
  by rewrite leq_bin2l // leq_subLR addnC leq_add2r.
have N_coprime : coprime N (o * e).
  apply: coprime_by_primes; rewrite ?muln_gt0 ?o_gt0 // -subn1 => l l_prime.
  by rewrite Euclid_dvdM // => /orP [|/(same_primes l_prime)] /dvdn_trans; apply.
have points_uniq : uniq [seq x ^+ k | k <- mkseq (expn N) D].
  apply: (@map_uniq _ _ (fun y => y ^+ h)); rewrite -map_comp (eq_map (fun k => exprAC x k h)).
  exact: powers_uniq (root_order fx) N_coprime order.
apply: (grid_points_uniq different _ points_uniq _ _ q_acts p_acts); rewrite ?size_mkseq //.
- move=> k k_in; have [i ->] : exists i, k = (N ^ i)%N.
    by case/predU1P: k_in => [-> | /mapP [i _ ->]]; [exists 0%N | exists i].
  split=> [|ij]; first exact/actsX/actsX.
  have eta_fixed : x ^+ twist ^+ (N ^ i) = x ^+ twist ^+ 1.
    apply/eqP; rewrite (eq_prim_root_expr (eta_order fx)) -modnXm.
    have /eqP -> : N == 1 %[mod z] by rewrite eqn_mod_dvd // (dvdn_trans (dvdn_gcdl _ _)).
    by rewrite modnXm exp1n.
  by rewrite value_factor (exprAC x) eta_fixed.
- exact: grid_uniq (charf_prime char_p) q_acts.1 (ltn0Sn 0) not_power.
rewrite divnK // card_prod !card_ord -bin_sub ?leq_addl // addnK -subn1 addnBA ?(ltnW D_gt1) //.
exact: ltnW.
Qed.
End AtRoot.

(** PF-radical-count. The constants are m 0, …, m (s − 1), and t is ⌊√(de)⌋ or more. Any h will do
    for which ζ = Y^h has order o. *)
Theorem PF_radical_count :
  forall (n p d e h o D s t : nat) (g : {poly int}) (m : nat -> int),
  let N := (n ^ d)%N in let z := gcdn o e in let L := (z * s)%N in let zeta := 'X^h in
  (1 < n)%N -> (0 < d)%N -> (0 < e)%N -> g \is monic -> size g = d.+1 ->
  congruent n g (g \Po 'X^n) 0 ->
  (o %| N - 1)%N -> (forall l, prime l -> (l %| o)%N <-> (l %| e)%N) ->
  congruent n g (zeta ^+ o) 1 ->
  (forall l, prime l -> (l %| e)%N -> invertible n g (zeta ^+ (o %/ l) - 1)) ->
  order_at_least N (o * e) D ->
  prime p -> (p %| n)%N ->
  (forall j, (j < s)%N -> ~~ (p %| `|m j|)%N) ->
  (forall j k, (j < k < s)%N -> ~~ (p %| `|(m j ^+ z - m k ^+ z)%R|)%N) ->
  (forall j, (j < s)%N -> binomial_congruence n (g \Po 'X^e) (m j)) ->
  (d * e < t.+1 ^ 2)%N -> (n ^ t < 'C(L + D - 1, L))%N ->
  exists k, n = (p ^ k)%N.
Proof.
move=> n p d e h o D s t g m N z L zeta n_gt1 d_gt0 e_gt0 g_monic size_g g_stable o_dvd same_primes
  zeta_o zeta_units order p_prime p_dvd m_neq0 m_differ congruences t_large large.
have o_gt0 : (0 < o)%N by apply: dvdn_gt0 o_dvd; rewrite subn_gt0 -(exp1n d) ltn_exp2r.
have [f_monic size_f] := monic_radical g_monic size_g e_gt0.
have [F char_p] := closed_field_of_char p_prime.
have [|x fx] := monic_has_root F f_monic; first by rewrite size_f ltnS muln_gt0 d_gt0.
apply: power_by_cofactor => // not_power.
have [points [points_uniq size_points roots]] := radical_grid n_gt1 e_gt0 o_gt0 char_p p_dvd fx
  g_stable o_dvd same_primes zeta_o zeta_units order m_neq0 m_differ congruences not_power large.
by have := few_roots f_monic points_uniq roots; rewrite size_f size_points ltnNge t_large.
Qed.
