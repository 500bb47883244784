(** Section 6 of Lenstra and Pomerance: the ring R = A/pA, and its group G = {β ≠ 0 : σβ = βⁿ}.

    R meets the hypotheses of Proposition 5.4 with p for n. So its only stable ideals are 0 and R,
    which makes the members of G, and their differences, units. *)

From mathcomp Require Import all_ssreflect all_algebra ring.
From Pseudofield Require Import Congruences Thresholds Separated LargeGroup Presentations Quotients.
From Pseudofield Require Import Conjugates Structure Pseudofields CyclicUnits.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** π maps A onto R with kernel pA, and σ induces τ on R. *)
Definition reduction (A R : finComRingType) (p : nat) (sigma : A -> A)
    (pi : {rmorphism A -> R}) (tau : {rmorphism R -> R}) : Prop :=
  [/\ forall y, exists x, y = pi x,
      forall x, pi x = 0 <-> divides p%:R x
    & forall x, tau (pi x) = pi (sigma x)].

(** Membership of G. *)
Definition frobenius_group (R : finComRingType) (n : nat) (tau : R -> R) (beta : R) : bool :=
  (beta != 0) && (tau beta == beta ^+ n).

Section Reduction.
Variables (A : finComRingType) (alpha : A) (n d p : nat) (sigma : {rmorphism A -> A}).
Hypotheses (axioms : pseudofield alpha n d sigma) (p_prime : prime p) (p_dvd : (p %| n)%N).

Lemma reduction_exists : exists R pi tau, @reduction A R p sigma pi tau.
Proof.
have [[_ d_gt0 _] _ _ _ _] := axioms.
have [f [f_monic size_f by_f]] := presentation_exists (pseudofield_weak axioms).
have [|R [gamma mod_p]] := presented_ring_exists (prime_gt1 p_prime) f_monic.
  by rewrite size_f.
have [|pi pi_alpha] := presents_lift by_f _ (presents_root mod_p).
  by have /dvdnP [c ->] := p_dvd; rewrite natrM (presents_eq0 mod_p) mulr0.
have onto y : exists x, y = pi x.
  by have [g ->] := mod_p.1 y; exists (value alpha g); rewrite rmorph_value pi_alpha.
have kernel x : pi x = 0 <-> divides p%:R x.
  split=> [|[c ->]]; last by rewrite rmorphM rmorph_nat (presents_eq0 mod_p) mulr0.
  have [g ->] := by_f.1 x; rewrite rmorph_value pi_alpha => /mod_p.2 [u [v]].
  rewrite subr0 => ->; exists (value alpha u).
  by rewrite rmorphD !rmorphM rmorph_nat /= (presents_root by_f) mul0r addr0 mulrC.
have [x|tau induced] := factor_through (psi := [rmorphism of pi \o sigma]) onto.
  by move=> /kernel /(rmorph_divides sigma); rewrite rmorph_nat => /kernel.
by exists R, pi, tau.
Qed.

Variables (R : finComRingType) (pi : {rmorphism A -> R}) (tau : {rmorphism R -> R}).
Hypothesis reduced : reduction p sigma pi tau.
Local Notation G := (frobenius_group n tau).

Let n_gt1 : (1 < n)%N. Proof. by case: axioms => -[]. Qed.

Let p_eq0 : p%:R = 0 :> R.
Proof. by have [_ kernel _] := reduced; rewrite -(rmorph_nat pi); apply/kernel/divides_refl. Qed.

Lemma reduction_weak : weak_pseudofield (pi alpha) p d tau.
Proof.
have [[_ d_gt0 _] _ _ alpha_n [returns moves]] := axioms; have [onto _ induced] := reduced.
have iterated k x : iter k tau (pi x) = pi (iter k sigma x) by elim: k => //= k ->.
split.
- by rewrite prime_gt0.
- by apply/characteristic_prime; rewrite // inE p_prime p_eq0 /=.
- apply: (@card_spanned _ (pi alpha)) (prime_gt0 p_prime) p_eq0 _ => y; have [x ->] := onto y.
  have [g small ->] := (card_and_span (pseudofield_weak axioms)).2 x.
  by exists g; rewrite ?rmorph_value.
- split=> [|l l_prime l_dvd]; rewrite iterated ?returns // -rmorphB.
  exact/rmorph_is_unit/moves.
- by exists 'X^n; rewrite induced alpha_n valueXn rmorphX.
Qed.

Lemma reduction_zero_or_unit beta : divides beta (tau beta) -> beta = 0 \/ is_unit beta.
Proof. exact: (zero_or_unit reduction_weak p_prime). Qed.

Lemma solutions_apart beta gamma :
  tau beta = beta ^+ n -> tau gamma = gamma ^+ n -> beta != gamma -> is_unit (beta - gamma).
Proof.
move=> beta_n gamma_n /eqP differ; have [|/subr0_eq|] // := @reduction_zero_or_unit (beta - gamma).
by rewrite rmorphB beta_n gamma_n; apply: divides_subXX.
Qed.

Let zero_solution : tau 0 = 0 ^+ n.
Proof. by rewrite rmorph0 expr0n gtn_eqF // ltnW. Qed.

Lemma frobenius_groupP beta : reflect (is_unit beta /\ tau beta = beta ^+ n) (G beta).
Proof.
apply: (iffP andP) => [[beta_neq0 /eqP beta_n]|[/is_unit_neq0 -> ->]] //; split=> //.
by rewrite -[beta]subr0; apply: solutions_apart.
Qed.

Let one_in : G 1.
Proof. by rewrite /frobenius_group oner_neq0 rmorph1 expr1n /=. Qed.

Let product_in beta gamma : G beta -> G gamma -> G (beta * gamma).
Proof.
move=> /frobenius_groupP [unit beta_n] /frobenius_groupP [unit' gamma_n]; apply/frobenius_groupP.
by split; [apply: is_unitM|rewrite rmorphM beta_n gamma_n exprMn].
Qed.

Lemma frobenius_group_cyclic :
  exists gamma, is_unit gamma /\ forall beta, G beta <-> exists k, beta = gamma ^+ k.
Proof.
have listed beta : (beta \in enum G) = G beta by rewrite mem_enum.
have [||gamma []] := @unit_group_cyclic _ (enum G).
- split=> [|beta gamma|beta]; rewrite ?listed //; first exact: product_in.
  move=> /frobenius_groupP [[c inverse] beta_n]; exists c; rewrite listed; split=> //.
  apply/frobenius_groupP; split; first by exists beta; rewrite mulrC.
  rewrite -[LHS]mulr1 -(expr1n _ n) inverse exprMn -beta_n.
  by rewrite mulrCA -rmorphM -inverse rmorph1 mulr1.
- move=> beta; rewrite listed => /frobenius_groupP [_ beta_n] /eqP.
  by apply: solutions_apart; rewrite // rmorph1 expr1n.
rewrite listed => gamma_in powers; exists gamma; split; first by case/frobenius_groupP: gamma_in.
move=> beta; split=> [|[k ->]]; first by rewrite -listed; apply: powers.
by elim: k => // k IH; rewrite exprS product_in.
Qed.

Lemma alpha_in_group : (1 < d)%N -> G (pi alpha).
Proof.
have [_ _ _ alpha_n _] := axioms; have [_ _ induced] := reduced.
move=> /(alpha_is_unit axioms) /(rmorph_is_unit pi) unit.
by apply/frobenius_groupP; rewrite induced alpha_n rmorphX.
Qed.

Lemma large_frobenius_group : exceeds_power #|G|.+1 n d 3 -> exists k, n = (p ^ k)%N.
Proof.
have [[_ d_gt0 _] _ _ _ _] := axioms.
have [m /(_ m) [_ /(_ erefl) power]] := frobenius_is_power reduction_weak p_prime (dvdnn p).
have solves beta : beta \in 0 :: enum G -> tau beta = beta ^+ n.
  by rewrite inE mem_enum => /predU1P [->|/frobenius_groupP []].
rewrite cardE; apply: (@large_group _ n d p m (0 :: enum G)) => // [|beta /solves beta_n].
  split=> [|beta gamma /solves beta_n /solves]; last exact: solutions_apart.
  by rewrite /= enum_uniq mem_enum unfold_in /frobenius_group eqxx.
split; rewrite -(iter_frobenius _ beta_n); first exact: (sigma_returns reduction_weak).
by have [c] := power beta; rewrite p_eq0 mulr0 => /subr0_eq.
Qed.
End Reduction.

(** LP-Sec-6-zero-or-unit. *)
Theorem LP_Sec_6_zero_or_unit : forall (A R : finComRingType) (alpha : A) n d p sigma pi tau,
  pseudofield alpha n d sigma -> prime p -> (p %| n)%N -> @reduction A R p sigma pi tau ->
  forall beta, divides beta (tau beta) -> beta = 0 \/ is_unit beta.
Proof.
move=> A R alpha n d p sigma pi tau axioms p_prime _.
exact: (reduction_zero_or_unit axioms p_prime).
Qed.

(** LP-Sec-6-cyclic-group. *)
Theorem LP_Sec_6_cyclic_group : forall (A R : finComRingType) (alpha : A) n d p sigma pi tau,
  pseudofield alpha n d sigma -> prime p -> (p %| n)%N -> @reduction A R p sigma pi tau ->
  exists gamma, is_unit gamma /\
    forall beta, frobenius_group n tau beta <-> exists k, beta = gamma ^+ k.
Proof.
move=> A R alpha n d p sigma pi tau axioms p_prime _.
exact: (frobenius_group_cyclic axioms p_prime).
Qed.

(** LP-Sec-6-alpha-in-G-repaired. *)
Theorem LP_Sec_6_alpha_in_G_repaired : forall (A R : finComRingType) (alpha : A) n d p sigma pi tau,
  pseudofield alpha n d sigma -> prime p -> (p %| n)%N -> @reduction A R p sigma pi tau ->
  (1 < d)%N -> frobenius_group n tau (pi alpha).
Proof.
move=> A R alpha n d p sigma pi tau axioms p_prime _.
exact: (alpha_in_group axioms p_prime).
Qed.
