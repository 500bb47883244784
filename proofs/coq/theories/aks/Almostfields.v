(** Bernstein's criterion over an almostfield, with an integer bound.

    Take a root y of f in characteristic p, fixed by a power P ≤ N of p, and an e-th root x of v(y).
    Both N and P permute the e-th roots of v(y) and commute with the e factors ζ^j·X − 1. Unless n
    is a power of p, their grid sends x to more than e such roots. *)

From mathcomp Require Import all_ssreflect all_algebra all_field zify.
From Pseudofield Require Import Congruences Thresholds.
From Pseudofield Require Import Bags LinearFactors Substitution Introspection Grid PrimeCongruences.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** (Z/n)[x]/(f) is an almostfield of degree d, with parameters e and v. *)
Definition almostfield (n : nat) (f : {poly int}) (d e : nat) (v : {poly int}) : Prop :=
  [/\ (1 < n)%N /\ (0 < d)%N, f \is monic /\ size f = d.+1, (e %| n ^ d - 1)%N,
      congruent n f (v ^+ (n ^ d - 1)) 1
    & forall q, prime q -> (q %| e)%N -> invertible n f (v ^+ ((n ^ d - 1) %/ q) - 1)].

(** (t − 1)^N ≡ t^N − 1 modulo n, f(x) and t^e − v(x). Here t is ['X], over the polynomials in x. *)
Definition almostfield_congruence (n : nat) (f : {poly int}) (N e : nat) (v : {poly int}) : Prop :=
  exists A B C : {poly {poly int}},
    ('X - 1) ^+ N - ('X^N - 1) = n%:R * A + f%:P * B + ('X^e - v%:P) * C.

Lemma prime_almostfield_congruence p f d e v : prime p -> almostfield_congruence p f (p ^ d) e v.
Proof.
move=> /(prime_binomial_congruence 0 (-1)) /introspective_binomial.
case/(introspective_exp d) => [|A [B]]; first by rewrite /stable comp_poly0; reflexivity.
rewrite polyCN comp_polyB comp_polyX !rmorph1 mul0r addr0.
move/(congr1 (value ('X : {poly {poly int}}))).
rewrite rmorphM rmorph_nat !(rmorphB, rmorphX, rmorph1) /= valueX => multiple.
by exists (value 'X A), 0, 0; rewrite multiple !mulr0 !addr0.
Qed.

Lemma root_with_period (F : closedFieldType) p (f : {poly int}) d :
  p \in [char F] -> f \is monic -> size f = d.+1 -> (0 < d)%N ->
  exists (y : F) k, [/\ value y f = 0, (0 < k <= d)%N & y ^+ (p ^ k) = y].
Proof.
move=> char_p f_monic size_f d_gt0.
have [|x fx] := monic_has_root F f_monic; first by rewrite size_f.
have roots i : value (x ^+ (p ^ i)) f = 0.
  by have [_ /(_ x fx) []] := actsX i (acts_char char_p f (fun _ : unit => 0)).
have /(uniqPn 0) [i [j [ij]]] : ~~ uniq (mkseq (fun i => x ^+ (p ^ i)) d.+1).
  apply/negP => /(few_roots f_monic); rewrite size_mkseq size_f ltnn => few.
  by suff : false by []; apply: few => _ /mapP [i _ ->].
rewrite size_mkseq => jd; rewrite !nth_mkseq ?(ltn_trans ij) // => same.
exists (x ^+ (p ^ i)), (j - i)%N; split=> //; first by clear -ij jd; lia.
by rewrite -exprM -expnD subnKC // ltnW.
Qed.

Section AtRoot.
Variables (F : fieldType) (N P e s : nat) (w x : F).
Let zeta := w ^+ ((N - 1) %/ e).
Hypotheses (N_gt0 : (0 < N)%N) (P_gt0 : (0 < P)%N) (e_gt1 : (1 < e)%N) (e_dvd : (e %| N - 1)%N).
Hypotheses (zeta_order : e.-primitive_root zeta) (x_root : x ^+ e = w) (x_neq0 : x != 0).
Hypotheses (w_fixed : w ^+ P = w) (P_additive : forall t : F, (t - 1) ^+ P = t ^+ P - 1).
Hypothesis N_additive : forall t, t ^+ e = w -> (t - 1) ^+ N = t ^+ N - 1.

Let acting := acts (fun t => t ^+ e = w) (fun (j : 'I_e) t => zeta ^+ j * t - 1).

Let acts_if m : (0 < m)%N -> w ^+ m = w -> (forall t, t ^+ e = w -> (t - 1) ^+ m = t ^+ m - 1) ->
  acting m.
Proof.
move=> m_gt0 wm additive; split=> // t t_root; split=> [|j]; first by rewrite exprAC t_root.
rewrite additive exprMn (exprAC zeta); first by rewrite (exprAC w _ m) wm.
by rewrite (prim_expr_order zeta_order) expr1n mul1r.
Qed.

Let N_twists t : t ^+ e = w -> t ^+ N = zeta * t.
Proof. by move=> t_root; rewrite /zeta -t_root -exprM mulnC divnK // -exprSr subn1 prednK. Qed.

Lemma almostfield_grid : uniq (grid N P s.+1) -> ((N * P) ^ s < 2 ^ e)%N -> (s.+1 * s.+1 <= e)%N.
Proof.
move=> distinct large; have e_gt0 := ltnW e_gt1.
have N_acts : acting N.
  apply: acts_if N_additive => //.
  by rewrite -x_root exprAC N_twists // exprMn (prim_expr_order zeta_order) mul1r.
have P_acts : acting P by apply: acts_if.
have zeta_inj i j : (i < e)%N -> (j < e)%N -> zeta ^+ i = zeta ^+ j -> i = j.
  by move=> ie je /eqP; rewrite (eq_prim_root_expr zeta_order) !modn_small // => /eqP.
have different : different_factors (fun j : 'I_e => zeta ^+ j) (fun _ => -1).
  split=> [j | j k]; last by rewrite !mulrN1 => /oppr_inj /zeta_inj same; apply/ord_inj/same.
  by rewrite /zeta -x_root !expf_neq0.
have points_uniq : uniq [seq x ^+ m | m <- mkseq (expn N) e].
  have point i : x ^+ (N ^ i) = zeta ^+ i * x.
    elim: i => [|i IH]; first by rewrite mul1r.
    have [_ /(_ x x_root) [root _]] := actsX i N_acts.
    by rewrite expnSr exprM N_twists // IH mulrA -exprS.
  rewrite -map_comp map_inj_in_uniq ?iota_uniq // => i j; rewrite !mem_iota /= !point.
  by move=> ie je /(mulIf x_neq0); apply: zeta_inj.
have : uniq [seq x ^+ m | m <- grid N P s.+1].
  apply: (grid_points_uniq different _ points_uniq _ _ N_acts P_acts); rewrite ?size_mkseq //.
    by move=> m /predU1P [-> // | /mapP [i _ ->]]; split=> //; apply: actsX.
  by rewrite card_ord -ltnS (leq_trans large) // exp2_le_binomialS // prednK.
rewrite -(map_inj_uniq (mulIf (invr_neq0 x_neq0))) => /(max_unity_roots e_gt0).
rewrite !size_map size_grid; apply; apply/allP => _ /mapP [_ /mapP [m m_in ->] ->].
have [_ /(_ x x_root) [root _]] := acts_grid N_acts P_acts m_in.
by rewrite unity_rootE expr_div_n root -x_root divff ?expf_neq0.
Qed.
End AtRoot.

Lemma almostfield_size n f d e v : almostfield n f d e v -> (0 < n ^ d - 1)%N.
Proof. by case=> -[n_gt1 d_gt0] _ _ _ _; rewrite subn_gt0 -(exp1n d) ltn_exp2r. Qed.

(** The bound says e > √(4d²e)·log₂n, which is e > (2d·log₂n)². *)
Theorem almostfield_criterion n f d e v p :
  almostfield n f d e v -> almostfield_congruence n f (n ^ d) e v ->
  exceeds_power (2 ^ e) n ((2 * d) ^ 2 * e) 1 -> prime p -> (p %| n)%N -> exists k, n = (p ^ k)%N.
Proof.
move=> /[dup] /almostfield_size N_big [[n_gt1 d_gt0] [f_monic size_f] e_dvd v_order v_units].
move=> [A [B [C congruence]]] large p_prime p_dvd; apply: power_by_cofactor => // not_power.
have e_gt0 : (0 < e)%N := dvdn_gt0 N_big e_dvd.
have [F char_p] := closed_field_of_char p_prime; have n_eq0 := char_multiple char_p p_dvd.
have [y [k [fy /andP [k_gt0 kd] y_fixed]]] := root_with_period char_p f_monic size_f d_gt0.
pose w := value y v; have [x x_root] := closed_field_root w e_gt0.
have w_order : w ^+ (n ^ d - 1) = 1.
  by rewrite -rmorphX /= (congruent_value n_eq0 fy v_order) rmorph1.
have [s /andP [s_low s_high]] : exists s, (s * s <= e < s.+1 * s.+1)%N.
  by exists (Nat.sqrt e); have := PeanoNat.Nat.sqrt_spec' e; clear; lia.
have small : (n ^ (2 * d * s) < 2 ^ e)%N.
  by apply: exceeds_power_exp large _; rewrite // mul1n expnMn leq_mul.
have N_gt0 : (0 < n ^ d)%N by rewrite expn_gt0 ltnW.
suff : (s.+1 * s.+1 <= e)%N by rewrite leqNgt s_high.
apply: (@almostfield_grid F (n ^ d) (p ^ k) e s w x) => //.
- by rewrite expn_gt0 prime_gt0.
- rewrite -(@ltn_exp2l 2) //; apply: leq_ltn_trans small; apply: (@leq_trans (n ^ 1)) => //.
  by rewrite leq_exp2l //; clear -s_high e_gt0 d_gt0; nia.
- apply: primitive_by_primes => // [|q q_prime q_dvd]; first by rewrite -exprM divnK.
  have := invertible_value n_eq0 fy (v_units q q_prime q_dvd).
  by rewrite rmorphB rmorph1 rmorphX subr_eq0 -exprM muln_divA // divnK.
- apply: contra_eq_neq w_order => x_eq0.
  by rewrite -x_root x_eq0 -exprM expr0n gtn_eqF ?muln_gt0 ?e_gt0 // eq_sym oner_neq0.
- have [_ /(_ y fy) [_ /(_ tt)]] := actsX k (acts_char char_p f (fun _ : unit => v)).
  by rewrite y_fixed.
- move=> t; elim: (k) => // i IH.
  by rewrite expnSr !exprM IH -!(Frobenius_autE char_p) rmorphB rmorph1.
- move=> t t_root; have commutes : commr_rmorph (value_rmorphism y) t by move=> g; apply: mulrC.
  move/(congr1 (horner_morph commutes)): congruence.
  rewrite !(rmorphB, rmorphD, rmorphX, rmorphM, rmorph1, rmorph_nat) /=.
  rewrite horner_morphX !horner_morphC /=.
  by rewrite n_eq0 fy t_root subrr !mul0r !addr0 => /subr0_eq.
- apply: grid_uniq => //; apply: contra not_power; apply: pnat_dvd.
  exact: dvdn_exp d_gt0 (dvdn_div p_dvd).
apply: leq_ltn_trans small; rewrite (expnM n) leq_expn2r // mul2n -addnn expnD leq_mul //.
exact: leq_trans (leq_expn2r k (dvdn_leq (ltnW n_gt1) p_dvd)) (leq_pexp2l (ltnW n_gt1) kd).
Qed.
