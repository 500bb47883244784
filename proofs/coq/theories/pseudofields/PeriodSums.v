(** Gaussian periods of an additive character χ of a finite field K.

    Let #K − 1 = eq. The q-th powers in K* are the h with h^e = 1, and the period η(a) is the sum of
    χ(ah) over them. Fourier inversion shows that #K is a combination of differences of periods, and
    that the periods span the sums that the q-th powers fix. *)

From mathcomp Require Import all_ssreflect all_algebra all_field cyclic.
From Pseudofield Require Import Separated.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Periods.
Variables (K : finFieldType) (e q : nat).
Hypothesis card_K : #|K| = (e * q).+1.
Implicit Types a b h x y : K.

Let eq_gt0 : (0 < e * q)%N. Proof. by rewrite -ltnS -card_K finRing_gt1. Qed.
Let e_gt0 : (0 < e)%N. Proof. by case: (e) eq_gt0. Qed.

Lemma unit_power_card a : a != 0 -> a ^+ (e * q) = 1.
Proof. by move=> a_neq0; apply: (mulfI a_neq0); rewrite -exprS -card_K expf_card mulr1. Qed.

Lemma residue_neq0 h : h ^+ e = 1 -> h != 0.
Proof. by move=> h_e; have := oner_neq0 K; rewrite -h_e expf_eq0 e_gt0. Qed.

Lemma power_residueP h : reflect (exists2 x, x != 0 & h = x ^+ q) (h ^+ e == 1).
Proof.
apply: (iffP eqP) => [h_e|[x x_neq0 ->]]; last by rewrite -exprM mulnC unit_power_card.
have /hasP [g] : has (e * q).-primitive_root (enum (predC1 (0 : K))).
  apply: has_prim_root; rewrite ?enum_uniq // -?cardE ?cardC1 ?card_K //.
  by apply/allP => a; rewrite mem_enum unity_rootE => /unit_power_card ->.
rewrite mem_enum => g_neq0 primitive.
have [[i /= _] h_i] := prim_rootP primitive (unit_power_card (residue_neq0 h_e)).
have /dvdnP [k i_eq] : (q %| i)%N.
  by rewrite -(dvdn_pmul2l e_gt0) (prim_order_dvd primitive) mulnC exprM -h_i h_e.
by exists (g ^+ k); rewrite ?expf_neq0 // -exprM -i_eq.
Qed.

Variables (C : comRingType) (chi : K -> C).
Hypotheses (chi0 : chi 0 = 1) (chiD : forall a b, chi (a + b) = chi a * chi b).
Hypothesis chi_sum : \sum_a chi a = 0.

Definition transform (c : K -> C) a : C := \sum_x c x * chi (a * x).

Definition period_at a : C := \sum_(h | h ^+ e == 1) chi (a * h).

Lemma fourier_inversion c y : \sum_a transform c a * chi (- (a * y)) = #|K|%:R * c y.
Proof.
under eq_bigr do rewrite mulr_suml.
rewrite exchange_big (bigD1 y) //= [X in _ + X]big1 => [|x].
  by under eq_bigr do rewrite -mulrA -chiD subrr chi0 mulr1; rewrite sumr_const addr0 mulr_natl.
rewrite -subr_eq0 => /mulIf one_to_one; rewrite -[RHS](mulr0 (c x)) -[in RHS]chi_sum.
rewrite [in RHS](reindex_inj one_to_one) mulr_sumr.
by apply: eq_bigr => a _; rewrite -mulrA -chiD mulrBr.
Qed.

Lemma period_as_coset a : a != 0 -> period_at a = \sum_(x | x ^+ e == a ^+ e) chi x.
Proof.
move=> a_neq0; rewrite [RHS](reindex_inj (mulfI a_neq0)); apply: eq_bigl => h.
by rewrite exprMn -[X in _ = (_ == X)]mulr1 (inj_eq (mulfI (expf_neq0 e a_neq0))).
Qed.

Lemma period_eq a b : a != 0 -> a ^+ e = b ^+ e -> period_at a = period_at b.
Proof.
move=> a_neq0 same; rewrite !period_as_coset ?same //.
by have := expf_neq0 e a_neq0; rewrite same expf_eq0 e_gt0.
Qed.

Lemma period_differences k : k != 0 -> k ^+ e != 1 ->
  \sum_a (period_at (a * k) - period_at a) * chi (- (a * k)) = #|K|%:R.
Proof.
move=> k_neq0 /negPf outside.
have inversion y : \sum_a period_at a * chi (- (a * y)) = #|K|%:R * (y ^+ e == 1)%:R.
  rewrite -(fourier_inversion (fun x => (x ^+ e == 1)%:R)); apply: eq_bigr => a _; congr (_ * _).
  by rewrite /period_at big_mkcond; apply: eq_bigr => x _; rewrite mulr_natl mulrb.
under eq_bigr do rewrite mulrBl.
rewrite sumrB inversion outside mulr0 subr0.
have := inversion 1; rewrite expr1n eqxx mulr1 (reindex_inj (mulIf k_neq0)) => <-.
by apply: eq_bigr => a _; rewrite mulr1.
Qed.

Lemma invariant_coefficients c h y : is_unit (#|K|%:R : C) -> h != 0 ->
  (forall a, transform c (a * h) = transform c a) -> c (h * y) = c y.
Proof.
move=> /is_unit_cancel cancel_K h_neq0 fixed; apply: cancel_K.
rewrite -!fourier_inversion [RHS](reindex_inj (mulIf h_neq0)).
by apply: eq_bigr => a _; rewrite fixed mulrA.
Qed.

(** From here on, the powers of ν below q represent the cosets of the q-th powers. *)
Variable nu : K.
Hypothesis primitive : q.-primitive_root (nu ^+ e).

Lemma coset_of a : a != 0 -> {i : 'I_q | a ^+ e = (nu ^+ i) ^+ e}.
Proof.
move/unit_power_card; rewrite exprM => /(prim_rootP primitive) [i a_e].
by exists i; rewrite exprAC.
Qed.

Lemma generator_neq0 : nu != 0.
Proof.
by have := oner_neq0 K; rewrite -(prim_expr_order primitive) -exprM expf_eq0 eq_gt0.
Qed.

Lemma periods_span c : (forall h y, h ^+ e = 1 -> c (h * y) = c y) ->
  transform c 1 = \sum_(i < q) (c (nu ^+ i) - c 0) * period_at (nu ^+ i).
Proof.
move=> invariant; have nu_neq0 i : nu ^+ i != 0 by rewrite expf_neq0 // generator_neq0.
transitivity (\sum_(i < q) \sum_(x | x ^+ e == (nu ^+ i) ^+ e) (c x - c 0) * chi x); last first.
  apply: eq_bigr => i _; rewrite period_as_coset // mulr_sumr; apply: eq_bigr => x /eqP same.
  by rewrite -(invariant (x / nu ^+ i) (nu ^+ i)) ?divfK // expr_div_n same divff // expf_neq0.
have -> : transform c 1 = transform c 1 - c 0 * \sum_x chi x by rewrite chi_sum mulr0 subr0.
rewrite (exchange_big_dep xpredT) //= mulr_sumr -sumrB.
apply: eq_bigr => x _; rewrite mul1r -mulrBl.
have [->|/coset_of [i x_e]] := eqVneq x 0; first by rewrite subrr mul0r big1.
rewrite (big_pred1 i) // => j.
by rewrite /= x_e !(exprAC nu _ e) (eq_prim_root_expr primitive) !modn_small // eq_sym.
Qed.
End Periods.
