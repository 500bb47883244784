(** Proposition 8.1 of Lenstra and Pomerance: a Gaussian period η with σₙη = ηⁿ makes a pseudofield.

    Every period is a conjugate σₙⁱη = η^(nⁱ), and the q periods span the fixed ring. For (2.5) the
    paper shows that the polynomial of η is separable. We see it directly: σₙʲη − η divides all its
    conjugates, and a combination of those is r, a unit. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences Separated Presentations Conjugates Structure.
From Pseudofield Require Import Pseudofields PeriodSums.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** C is (Z/n)[ζ], with Φ_r(ζ) = 0, and σ_a sends ζ to ζ^a. *)
Definition cyclotomic_ring (C : comRingType) (n r : nat) (zeta : C)
    (sigma_ : nat -> {rmorphism C -> C}) : Prop :=
  presents n (\sum_(i < r) 'X^i) zeta /\ forall a, ~ (r %| a)%N -> sigma_ a zeta = zeta ^+ a.

(** η: the sum of the ζ^a over the q-th powers a in (Z/r)*. *)
Definition gaussian_period (C : comRingType) (r q : nat) (zeta : C) : C :=
  \sum_(1 <= a < r | [exists x : 'I_r, x ^ q == a %[mod r]]%N) zeta ^+ a.

(** Δ^q fixes β. *)
Definition fixed_by_powers (C : comRingType) (r q : nat) (sigma_ : nat -> {rmorphism C -> C})
    (beta : C) : Prop :=
  forall x, ~ (r %| x)%N -> sigma_ (x ^ q)%N beta = beta.

(** t₀, …, t_(q−1) represent the cosets of the q-th powers in (Z/r)*. *)
Definition coset_representatives (r q : nat) (t : nat -> nat) : Prop :=
  (forall i, (i < q)%N -> ~ (r %| t i)%N) /\
  forall i j x, (i < q)%N -> (j < q)%N -> (t i = t j * x ^ q %[mod r])%N -> i = j.

Lemma coprime_is_unit (C : comRingType) n r : n%:R = 0 :> C -> coprime r n -> (0 < r)%N ->
  is_unit (r%:R : C).
Proof.
move=> n_eq0 /eqP co /(egcdnP n) [u v bezout _]; exists u%:R.
by rewrite -natrM bezout co natrD natrM n_eq0 mulr0 add0r.
Qed.

Lemma finite_is_unit (A : finComRingType) (C : comRingType) (iota : {rmorphism A -> C}) x :
  injective iota -> is_unit (iota x) -> is_unit x.
Proof.
move=> embeds /is_unit_cancel cancel_x.
have /injF_onto /(_ 1) /codomP [y one] : injective ( *%R x); last by exists y; rewrite mulrC.
by move=> y z same; apply/embeds/cancel_x; rewrite -!rmorphM same.
Qed.

Section Periods.
Variables (C : comRingType) (n r q : nat) (zeta : C) (sigma_ : nat -> {rmorphism C -> C}).
Hypotheses (r_prime : prime r) (q_dvd : (q %| r - 1)%N) (ring : cyclotomic_ring n r zeta sigma_).
Local Notation K := [finFieldType of 'F_r].
Local Notation e := ((r - 1) %/ q)%N.

(** * a ↦ ζ^a is an additive character of F_r, and η is its period at 1 *)

Let chi (a : K) : C := zeta ^+ a.
Local Notation eta := (period_at e chi).

Let card_K : #|K| = (e * q).+1.
Proof. by rewrite card_Fp // divnK // subn1 prednK ?prime_gt0. Qed.

Let eq_residues a b : (a%:R == b%:R :> K) = (a == b %[mod r])%N.
Proof. by rewrite -val_eqE /= !val_Fp_nat. Qed.

Let residue_neq0P a : reflect (~ (r %| a)%N) (a%:R != 0 :> K).
Proof. by rewrite -(dvdn_charf (char_Fp r_prime)); apply: negP. Qed.

Let sum_residues (F : nat -> C) : \sum_(a : K) F a = \sum_(a < r) F a.
Proof. by rewrite -(big_mkord xpredT F) Fp_cast // big_mkord. Qed.

Let chi_sum : \sum_a chi a = 0.
Proof.
rewrite sum_residues -[RHS](presents_root ring.1) rmorph_sum.
by apply: eq_bigr => i _; rewrite /= valueXn.
Qed.

Let chi_nat k : chi k%:R = zeta ^+ k.
Proof.
rewrite /chi val_Fp_nat // expr_mod //; apply: subr0_eq.
by rewrite subrX1 -sum_residues chi_sum mulr0.
Qed.

Let chiD a b : chi (a + b) = chi a * chi b.
Proof. by rewrite -exprD -chi_nat natrD !natr_Zp. Qed.

Let sigma_chi k a : k%:R != 0 :> K -> sigma_ k (chi a) = chi (k%:R * a).
Proof.
by move=> /residue_neq0P /ring.2 zeta_k; rewrite rmorphX zeta_k -exprM -chi_nat natrM natr_Zp.
Qed.

Let sigma_eta k a : k%:R != 0 :> K -> sigma_ k (eta a) = eta (k%:R * a).
Proof. by move=> k_neq0; rewrite rmorph_sum; apply: eq_bigr => h _; rewrite sigma_chi // mulrA. Qed.

Let gaussian_periodE : gaussian_period r q zeta = eta 1.
Proof.
rewrite /gaussian_period big_geq_mkord big_mkcond /=.
rewrite -(sum_residues (fun a =>
  if [exists x : 'I_r, x ^ q == a %[mod r]]%N && (0 < a)%N then zeta ^+ a else 0)).
rewrite -big_mkcond; apply: eq_big => [h|h _]; last by rewrite mul1r.
apply/andP/(power_residueP card_K) => [[/existsP [x]]|[x x_neq0 h_x]].
  rewrite -eq_residues natr_Zp natrX lt0n => /eqP x_q h_neq0; exists (x : nat)%:R => //.
  apply: contra h_neq0 => /eqP x_eq0; rewrite -x_q x_eq0 expr0n.
  by case: (q) card_K (finRing_gt1 K) => // ->; rewrite muln0.
split; last by rewrite lt0n h_x; apply: (expf_neq0 q x_neq0).
apply/existsP; exists (cast_ord (Fp_cast r_prime) x).
by rewrite -eq_residues natrX /= !natr_Zp h_x.
Qed.

(** * Δ^q fixes η, and part (a) *)

Lemma period_fixed : fixed_by_powers r q sigma_ (gaussian_period r q zeta).
Proof.
move=> x /residue_neq0P x_neq0; rewrite gaussian_periodE sigma_eta natrX ?expf_neq0 // mulr1.
by apply: (period_eq card_K); rewrite ?expf_neq0 // expr1n -exprM mulnC unit_power_card.
Qed.

Hypothesis r_not_dvd : ~ (r %| n)%N.

Lemma prime_period : prime n -> gaussian_period r q zeta ^+ n = sigma_ n (gaussian_period r q zeta).
Proof.
move=> n_prime; have char_n : n \in [char C] by rewrite inE n_prime (presents_eq0 ring.1) /=.
by apply: (generated_eq (phi := [rmorphism of Frobenius_aut char_n]) ring.1.1); rewrite ring.2.
Qed.

(** * The powers of n represent the cosets, so their q periods span the fixed ring *)

Hypothesis order_q : forall k, ((n ^ e) ^ k = 1 %[mod r])%N <-> (q %| k)%N.
Let nu : K := n%:R.
Let nu_neq0 : nu != 0. Proof. exact/residue_neq0P. Qed.
Let q_gt0 : (0 < q)%N. Proof. by case: (q) card_K (finRing_gt1 K) => // ->; rewrite muln0. Qed.

Let primitive : q.-primitive_root (nu ^+ e).
Proof.
have kills k : ((nu ^+ e) ^+ k == 1) = (q %| k)%N.
  by rewrite -!natrX (eq_residues _ 1); apply/eqP/idP => /order_q.
have [|m primitive m_dvd] := @prim_order_exists _ q (nu ^+ e) q_gt0.
  by apply/eqP; rewrite kills.
suff /eqP q_m : q == m by rewrite {1}q_m.
by rewrite eqn_dvd m_dvd -kills prim_expr_order ?eqxx.
Qed.

Let r_unit : is_unit (#|K|%:R : C).
Proof.
rewrite card_Fp //; apply: coprime_is_unit (presents_eq0 ring.1) _ (prime_gt0 r_prime).
by rewrite prime_coprime //; apply/negP.
Qed.

Let fixed_span beta : fixed_by_powers r q sigma_ beta ->
  exists c : nat -> int, beta = \sum_(i < q) (c i)%:~R * eta (nu ^+ i).
Proof.
have [|||g small ->] := @generates_spans _ zeta ('X^r - 1) r _ _ _ ring.1.1 beta.
- exact: monic_Xn_sub_1 (prime_gt0 r_prime).
- exact: size_Xn_sub_1 (prime_gt0 r_prime).
- by rewrite subrX1 rmorphM /= (presents_root ring.1) mulr0.
pose c (x : K) : C := (g`_x)%:~R.
have -> : value zeta g = transform chi c 1.
  rewrite (value_wide _ small) -(sum_residues (fun i => (g`_i)%:~R * zeta ^+ i)).
  by apply: eq_bigr => x _; rewrite mul1r.
have conjugate k a : k%:R != 0 :> K -> sigma_ k (transform chi c a) = transform chi c (k%:R * a).
  move=> k_neq0; rewrite rmorph_sum; apply: eq_bigr => x _.
  by rewrite rmorphM rmorph_int sigma_chi // mulrA.
move=> fixed; exists (fun i => g`_(nu ^+ i) - g`_0).
rewrite (periods_span card_K chi_sum primitive) => [|h y].
  by apply: eq_bigr => i _; rewrite rmorphB.
move=> /eqP /(power_residueP card_K) [x x_neq0 ->].
apply: (invariant_coefficients (chi := chi)) => // [|a]; first exact: expf_neq0.
have [->|a_neq0] := eqVneq a 0; first by rewrite mul0r.
have /residue_neq0P /fixed /(congr1 (sigma_ a)) : (x : nat)%:R != 0 :> K by rewrite natr_Zp.
by rewrite !conjugate ?natrX ?natr_Zp ?expf_neq0 // !mulr1.
Qed.

(** * If σₙη = ηⁿ, then the periods are powers of η, and differ by units *)

Hypothesis eta_n : gaussian_period r q zeta ^+ n = sigma_ n (gaussian_period r q zeta).

Let eta_power a i : a != 0 -> eta (nu ^+ i * a) = eta a ^+ (n ^ i).
Proof.
move=> a_neq0; have a_neq0' : (a : nat)%:R != 0 :> K by rewrite natr_Zp.
have /iter_frobenius <- : sigma_ n (eta a) = eta a ^+ n.
  move/(congr1 (sigma_ a)): eta_n; rewrite gaussian_periodE rmorphX !sigma_eta // natr_Zp !mulr1.
  by rewrite mulrC.
by elim: i => [|i /= <-]; rewrite ?mul1r // sigma_eta // exprS mulrA.
Qed.

Let conjugate_period i : eta 1 ^+ (n ^ i) = eta (nu ^+ i).
Proof. by rewrite -eta_power ?mulr1 ?oner_neq0. Qed.

Let period_moves j : ~~ (q %| j)%N -> is_unit (eta (nu ^+ j) - eta 1).
Proof.
move=> j_outside; have k_neq0 := expf_neq0 j nu_neq0; apply: divides_trans r_unit.
rewrite -(period_differences (e := e) (chi := chi) erefl chiD chi_sum k_neq0); last first.
  by rewrite exprAC -(prim_order_dvd primitive).
apply: ideal_sum (divides_ideal _) _ => a _.
have [zero _ multiple] := divides_ideal (eta (nu ^+ j) - eta 1); rewrite mulrC; apply: multiple.
have [->|a_neq0] := eqVneq a 0; first by rewrite mul0r subrr.
have [i same] := coset_of card_K primitive a_neq0.
rewrite (period_eq card_K _ a_neq0 same) (@period_eq _ _ _ card_K _ _ (a * _) (nu ^+ i * nu ^+ j)).
- by rewrite eta_power // -(conjugate_period i); apply: divides_subXX.
- exact: mulf_neq0.
- by rewrite !exprMn same.
Qed.

(** * Part (b) *)

Variables (A : finComRingType) (iota : {rmorphism A -> C}) (alpha : A).
Hypotheses (embeds : injective iota) (alpha_eta : iota alpha = gaussian_period r q zeta).
Hypothesis all_fixed : forall x, fixed_by_powers r q sigma_ (iota x).

Let alpha_power i : iota (alpha ^+ (n ^ i)) = eta (nu ^+ i).
Proof. by rewrite rmorphX alpha_eta gaussian_periodE conjugate_period. Qed.

Lemma period_pseudofield : (1 < n)%N -> has_characteristic C n ->
  exists sigma, pseudofield alpha n q sigma.
Proof.
move=> n_gt1 char_C.
have char_A : has_characteristic A n.
  move=> k; apply: iff_trans (char_C k); rewrite -(rmorph_nat iota) -(rmorph0 iota).
  by split=> [->|/embeds].
have span x : exists c : nat -> int, x = \sum_(i < q) (c i)%:~R * alpha ^+ (n ^ i).
  have [c sum] := fixed_span (all_fixed x); exists c; apply: embeds; rewrite sum rmorph_sum.
  by apply: eq_bigr => i _; rewrite rmorphM rmorph_int alpha_power.
have gen : generates alpha.
  move=> x; have [c ->] := span x; exists (\sum_(i < q) (c i)%:P * 'X^(n ^ i)).
  by rewrite rmorph_sum; apply: eq_bigr => i _; rewrite rmorphM /= valueC valueXn.
have [g /= root|sigma /(_ 'X) /=] :=
  @factor_through _ _ _ (value_rmorphism alpha) (value_rmorphism (alpha ^+ n)) gen.
  apply: embeds; rewrite rmorph_value rmorphX alpha_eta eta_n -alpha_eta -!rmorph_value.
  by rewrite root !rmorph0.
rewrite !valueX => alpha_n.
have returns : iter q sigma alpha = alpha.
  apply: embeds; rewrite (iter_frobenius _ alpha_n) alpha_power alpha_eta gaussian_periodE.
  by apply: (period_eq card_K); rewrite ?expf_neq0 // exprAC prim_expr_order ?expr1n.
exists sigma; split=> //.
- split=> //; apply: bijective_of_period q_gt0 _ => x.
  by have [g ->] := gen x; rewrite rmorph_value /= returns.
- have n_eq0 := characteristic_eq0 char_A.
  exact: (card_combinations (v := fun i => alpha ^+ (n ^ i)) (ltnW n_gt1) n_eq0).
split=> // l l_prime l_dvd; apply: (finite_is_unit embeds).
rewrite rmorphB (iter_frobenius _ alpha_n) alpha_power alpha_eta gaussian_periodE.
by apply/period_moves/cofactor_not_multiple.
Qed.

Lemma period_polynomial sigma f t : pseudofield alpha n q sigma -> f \is monic ->
  presents n f alpha -> coset_representatives r q t ->
  map_poly intr f = \prod_(i < q) ('X - (sigma_ (t i) (gaussian_period r q zeta))%:P).
Proof.
move=> axioms f_monic by_f [units distinct]; have [_ _ _ alpha_n _] := axioms.
have t_neq0 (i : 'I_q) : (t i)%:R != 0 :> K by apply/residue_neq0P/units.
pose coset i := coset_of card_K primitive (t_neq0 i).
have permutes : injective (fun i => sval (coset i)).
  move=> i j /= same; have : ((t i)%:R / (t j)%:R) ^+ e == 1 :> K.
    by rewrite expr_div_n (svalP (coset i)) same -(svalP (coset j)) divff ?expf_neq0.
  move=> /(power_residueP card_K) [x _ ratio]; apply/val_inj/(distinct i j x) => //; apply/eqP.
  by rewrite -eq_residues natrM natrX natr_Zp -ratio mulrC divfK.
have -> : map_poly intr f = map_poly iota (map_poly intr f).
  by apply/polyP => i; rewrite !coef_map /= rmorph_int.
rewrite (characteristic_polynomial_splits axioms) // rmorph_prod (reindex_inj permutes).
apply: eq_bigr => i _; rewrite rmorphB /= map_polyX map_polyC /= (iter_frobenius _ alpha_n).
by rewrite alpha_power gaussian_periodE sigma_eta // mulr1 (period_eq card_K _ _ (svalP (coset i))).
Qed.
End Periods.

Lemma cyclotomic_monic r (Phi : {poly int} := \sum_(i < r) 'X^i) :
  (0 < r)%N -> Phi \is monic /\ size Phi = r.
Proof.
have -> : Phi = \poly_(i < r) 1 by rewrite poly_def; apply: eq_bigr => i _; rewrite scale1r.
by move=> r_gt0; rewrite monicE lead_coef_poly ?size_poly_eq.
Qed.

(** LP-Prop-8.1. *)
Theorem LP_Prop_8_1 : forall (n r q : nat) (C : comRingType) (zeta : C) sigma_,
  (1 < n)%N -> prime r -> ~ (r %| n)%N -> (q %| r - 1)%N ->
  (forall k, ((n ^ ((r - 1) %/ q)) ^ k = 1 %[mod r])%N <-> (q %| k)%N) ->
  cyclotomic_ring n r zeta sigma_ ->
  let eta := gaussian_period r q zeta in
  (* a *) (prime n -> eta ^+ n = sigma_ n eta) /\
  (* b *) (eta ^+ n = sigma_ n eta ->
    forall (A : finComRingType) (iota : {rmorphism A -> C}), injective iota ->
    (forall beta, fixed_by_powers r q sigma_ beta <-> exists x, beta = iota x) ->
    exists (alpha : A) sigma (f : {poly int}),
      [/\ iota alpha = eta, pseudofield alpha n q sigma, f \is monic, presents n f alpha
        & forall t, coset_representatives r q t ->
          map_poly intr f = \prod_(i < q) ('X - (sigma_ (t i) eta)%:P)]).
Proof.
move=> n r q C zeta sigma_ n_gt1 r_prime r_not_dvd q_dvd order_q ring eta.
split=> [|eta_n A iota embeds image]; first exact: prime_period.
have /image [alpha /esym alpha_eta] := period_fixed r_prime q_dvd ring.
have all_fixed x : fixed_by_powers r q sigma_ (iota x) by apply/image; exists x.
have [phi_monic size_phi] := cyclotomic_monic (prime_gt0 r_prime).
have [|sigma axioms] :=
  period_pseudofield r_prime q_dvd ring r_not_dvd order_q eta_n embeds alpha_eta all_fixed n_gt1.
  by apply: presents_characteristic ring.1 phi_monic _; rewrite size_phi prime_gt1.
have [f [f_monic _ by_f]] := presentation_exists (pseudofield_weak axioms).
exists alpha, sigma, f; split=> // t.
exact: (period_polynomial r_prime q_dvd ring r_not_dvd order_q eta_n alpha_eta axioms).
Qed.
