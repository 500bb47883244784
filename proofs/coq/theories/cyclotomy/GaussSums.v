(** Gauss and Jacobi sums over a finite field K, with values in any field F.

    A character is a multiplicative map that is 0 at 0, of any order. With the sign that Mihăilescu
    uses, τ(χ) = −Σ χ(x)·ψ(x) and j(χ, χ′) = −Σ χ(x)·χ′(1 − x), where ψ turns sums into products.
    Each identity comes from one change of variable. *)

From mathcomp Require Import all_ssreflect all_algebra ring.
From Pseudofield Require Import PadicPowers.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section GaussSums.
Variables (K : finFieldType) (F : fieldType) (psi : K -> F).
Hypotheses (psi0 : psi 0 = 1) (psiD : forall x y, psi (x + y) = psi x * psi y).

Definition character (chi : K -> F) : Prop := chi 0 = 0 /\ {morph chi : x y / x * y}.
Definition gauss (chi : K -> F) : F := - \sum_x chi x * psi x.
Definition jacobi (chi chi' : K -> F) : F := - \sum_x chi x * chi' (1 - x).

Lemma eq_gauss chi chi' : chi =1 chi' -> gauss chi = gauss chi'.
Proof. by move=> same; congr (- _); apply: eq_bigr => x _; rewrite same. Qed.

Lemma fixed_by_scaling (c x : F) : c != 1 -> x = c * x -> x = 0.
Proof. by move=> c1 cx; apply: contraNeq c1 => x0; apply/eqP/(mulIf x0); rewrite mul1r. Qed.

Lemma sum_character chi g : character chi -> g != 0 -> chi g != 1 -> \sum_x chi x = 0.
Proof.
move=> [_ chiM] g0 /fixed_by_scaling; apply.
by rewrite {1}(reindex_inj (mulfI g0)) mulr_sumr; apply: eq_bigr => x _; rewrite chiM.
Qed.

(** τ(χ)·τ(χ′) = j(χ, χ′)·τ(χχ′), if χχ′ is not trivial. *)
Lemma gauss_mul chi chi' g :
  character chi -> character chi' -> g != 0 -> chi g * chi' g != 1 ->
  gauss chi * gauss chi' = jacobi chi chi' * gauss (fun x => chi x * chi' x).
Proof.
move=> [chi0 chiM] [_ chiM'] g0 nontrivial.
pose S s := \sum_x chi x * chi' (s - x).
have scale t s : t != 0 -> S (t * s) = chi t * chi' t * S s.
  move=> t0; rewrite /S (reindex_inj (mulfI t0)) mulr_sumr; apply: eq_bigr => x _ /=.
  by rewrite -mulrBr chiM chiM' mulrACA.
have S_value s : S s = chi s * chi' s * S 1.
  have [->|s0] := eqVneq s 0; last by rewrite -scale // mulr1.
  by rewrite chi0 !mul0r; apply: (fixed_by_scaling nontrivial); rewrite -scale // mulr0.
rewrite !mulrNN -/(S 1); transitivity (\sum_s S s * psi s).
  under [RHS]eq_bigr do rewrite mulr_suml.
  rewrite exchange_big mulr_suml; apply: eq_bigr => x _.
  rewrite mulr_sumr [RHS](reindex_inj (addIr x)); apply: eq_bigr => y _ /=.
  by rewrite addrK psiD; ring.
by rewrite mulr_sumr; apply: eq_bigr => s _; rewrite S_value; ring.
Qed.

Hypothesis psi1 : psi 1 != 1.

Lemma sum_additive t : t != 0 -> \sum_x psi (t * x) = 0.
Proof.
move=> t0; rewrite -(reindex_inj (mulfI t0) (P := xpredT)) /=; apply: (fixed_by_scaling psi1).
by rewrite {1}(reindex_inj (addrI 1)) mulr_sumr; apply: eq_bigr => x _; rewrite psiD.
Qed.

(** τ(χ)·τ(χ⁻¹) = χ(−1)·|K|, if χ is not trivial. *)
Lemma gauss_mul_inverse chi chi' g :
  character chi -> chi' 0 = 0 -> (forall x, x != 0 -> chi x * chi' x = 1) ->
  g != 0 -> chi g != 1 -> gauss chi * gauss chi' = chi (-1) * #|K|%:R.
Proof.
move=> char_chi chi0' inverse g0 nontrivial; have [_ chiM] := char_chi.
rewrite mulrNN mulr_sumr; transitivity (\sum_y \sum_t chi t * psi ((t + 1) * y)).
  apply: eq_bigr => y _; have [->|y0] := eqVneq y 0.
    under [RHS]eq_bigr do rewrite mulr0 psi0 mulr1.
    by rewrite chi0' mul0r mulr0 (sum_character char_chi g0).
  rewrite (reindex_inj (mulIf y0)) mulr_suml; apply: eq_bigr => t _ /=.
  by rewrite mulrDl mul1r psiD chiM mulrACA -(mulrA (chi t)) inverse // mulr1.
rewrite exchange_big (bigD1 (-1)) //= [X in _ + X]big1 => [|t]; last first.
  by rewrite -addr_eq0 -mulr_sumr => /sum_additive ->; rewrite mulr0.
under eq_bigr do rewrite addNr mul0r psi0.
by rewrite addr0 -mulr_sumr sumr_const.
Qed.
End GaussSums.

(** * The Frobenius map, for any modulus m and in any commutative ring *)

(** τ(χ), for a character χ modulo m and an m-th root of unity ρ. *)
Definition gauss_sum (R : comRingType) (m : nat) (chi : nat -> R) (rho : R) : R :=
  - \sum_(0 <= x < m) chi x * rho ^+ x.

Theorem MIH_Eq_31 : forall (R : comRingType) (m r : nat) (chi : nat -> R) (rho : R),
  prime r -> r%:R = 0 :> R -> coprime r m -> rho ^+ m = 1 ->
  (forall x, chi (x %% m)%N = chi x) -> (forall x y, chi (x * y)%N = chi x * chi y) ->
  chi r ^+ r * gauss_sum m chi rho ^+ r = gauss_sum m (fun x => chi x ^+ r) rho.
Proof.
move=> R m r chi rho prime_r r0 rm rho_m periodic chiM.
have char_r : r \in [char R] by rewrite inE prime_r r0 /=.
rewrite -[gauss_sum _ _ _ ^+ r](Frobenius_autE char_r) rmorphN rmorph_sum mulrN mulr_sumr.
congr (- _); rewrite !big_mkord.
pose times_r (x : 'I_m) := Ordinal (ltn_pmod (r * x) (leq_ltn_trans (leq0n x) (ltn_ord x))).
have injective_r : injective times_r.
  move=> x y [] /eq_mod_cancel; rewrite coprime_sym !modn_small // => /(_ rm).
  exact: val_inj.
rewrite [RHS](reindex_inj injective_r); apply: eq_bigr => x _ /=.
by rewrite Frobenius_autE periodic expr_mod // chiM !exprMn mulnC exprM mulrA.
Qed.
