(** Gauss and Jacobi sums of characters of any order, to any modulus m.

    With the sign that Mihăilescu uses, τ(χ) = −Σ χ(x)·ρ^x and j(χ, χ′) = −Σ χ(x)·χ′(1 − x). Each
    identity comes from multiplying the variable by a unit. Where a sum depends on an s that is no
    unit, a primitive character has a unit a with a·s = s and χ(a) ≠ 1, so the sum is 0. *)

From mathcomp Require Import all_ssreflect all_algebra.
From Pseudofield Require Import PadicPowers RootsOfUnity.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** χ is a Dirichlet character modulo m. *)
Definition character (R : comRingType) (m : nat) (chi : nat -> R) : Prop :=
  [/\ forall x, chi (x %% m)%N = chi x, forall x y, chi (x * y)%N = chi x * chi y,
      chi 1%N = 1 & forall x, ~~ coprime x m -> chi x = 0].

(** χ comes from no smaller modulus d. *)
Definition primitive (R : comRingType) (m : nat) (chi : nat -> R) : Prop :=
  forall d, (d %| m)%N -> (d < m)%N -> exists a, [/\ coprime a m, a = 1 %[mod d] & chi a != 1].

(** τ(χ), for an m-th root of unity ρ. *)
Definition gauss_sum (R : comRingType) (m : nat) (chi : nat -> R) (rho : R) : R :=
  - \sum_(0 <= x < m) chi x * rho ^+ x.

(** j(χ, χ′). *)
Definition character_jacobi_sum (R : comRingType) (m : nat) (chi chi' : nat -> R) : R :=
  - \sum_(0 <= x < m) chi x * chi' (m + 1 - x)%N.

Lemma eq_gauss_sum (R : comRingType) m (chi chi' : nat -> R) rho :
  chi =1 chi' -> gauss_sum m chi rho = gauss_sum m chi' rho.
Proof. by move=> same; congr (- _); apply: eq_bigr => x _; rewrite same. Qed.

Lemma characterX (R : comRingType) m (chi : nat -> R) k :
  (0 < k)%N -> character m chi -> character m (fun x => chi x ^+ k).
Proof.
move=> k_gt0 [periodic chiM chi1 chi0]; split=> [x|x y||x /chi0 ->].
all: by rewrite ?periodic ?chiM ?exprMn ?chi1 ?expr1n // expr0n gtn_eqF.
Qed.

Lemma character_neq0 (R : comRingType) m (chi : nat -> R) x :
  character m chi -> (0 < m)%N -> coprime x m -> chi x != 0.
Proof.
move=> [periodic chiM chi1 _] m_gt0 /(linear_congruence 0 1 m_gt0) [y inverse].
apply: contra_eq_neq chi1 => chi0.
by rewrite -periodic -inverse periodic chiM chi0 mul0r eq_sym oner_neq0.
Qed.

(** * The Frobenius map, in any commutative ring *)

Theorem MIH_Eq_16 : forall (R : comRingType) (m a : nat) (chi : nat -> R) (rho : R),
  character m chi -> rho ^+ m = 1 -> coprime a m ->
  chi a * gauss_sum m chi (rho ^+ a) = gauss_sum m chi rho.
Proof.
move=> R m a chi rho [periodic chiM _ _] rho_m am; rewrite mulrN mulr_sumr; congr (- _).
pose times_a (x : 'I_m) := Ordinal (ltn_pmod (a * x) (leq_ltn_trans (leq0n x) (ltn_ord x))).
have injective_a : injective times_a.
  move=> x y [] /eq_mod_cancel; rewrite coprime_sym !modn_small // => /(_ am).
  exact: val_inj.
rewrite !big_mkord [RHS](reindex_inj injective_a); apply: eq_bigr => x _ /=.
by rewrite periodic expr_mod // chiM exprM mulrA.
Qed.

Theorem MIH_Eq_31 : forall (R : comRingType) (m r : nat) (chi : nat -> R) (rho : R),
  character m chi -> rho ^+ m = 1 -> prime r -> r%:R = 0 :> R -> coprime r m ->
  chi r ^+ r * gauss_sum m chi rho ^+ r = gauss_sum m (fun x => chi x ^+ r) rho.
Proof.
move=> R m r chi rho char_chi rho_m prime_r r0 rm.
have char_r : r \in [char R] by rewrite inE prime_r r0 /=.
rewrite -(MIH_Eq_16 (characterX (prime_gt0 prime_r) char_chi) rho_m rm); congr (_ * _).
rewrite -(Frobenius_autE char_r) rmorphN rmorph_sum; congr (- _); apply: eq_bigr => x _ /=.
by rewrite Frobenius_autE exprMn exprAC.
Qed.

Theorem MIH_Eq_32 : forall (R : comRingType) (m r k : nat) (chi : nat -> R) (rho : R),
  character m chi -> rho ^+ m = 1 -> prime r -> r%:R = 0 :> R -> coprime r m ->
  chi r ^+ (k * r ^ k) * gauss_sum m chi rho ^+ (r ^ k)
  = gauss_sum m (fun x => chi x ^+ (r ^ k)) rho.
Proof.
move=> R m r k chi rho char_chi rho_m prime_r r0 rm; elim: k => [|k IH]; first by rewrite mul1r.
have power_gt0 : (0 < r ^ k)%N by rewrite expn_gt0 prime_gt0.
rewrite expnSr (eq_gauss_sum m rho (fun x => exprM (chi x) _ r)).
rewrite -(MIH_Eq_31 (characterX power_gt0 char_chi)) // -IH exprMn mulrA.
by rewrite -!(exprM (chi r)) -exprD -exprM mulSn mulnA.
Qed.

(** * Products, in a field *)

Lemma fixed_by_scaling (F : fieldType) (c x : F) : c != 1 -> x = c * x -> x = 0.
Proof. by move=> c1 cx; apply: contraNeq c1 => x0; apply/eqP/(mulIf x0); rewrite mul1r. Qed.

Lemma sum_unity_powers (F : fieldType) P (y : F) :
  y ^+ P = 1 -> \sum_(k < P) y ^+ k = P%:R * (y == 1)%:R.
Proof.
move=> unity; have [->|y1] := eqVneq y 1.
  by under eq_bigr do rewrite expr1n; rewrite sumr_const card_ord mulr1.
by apply: (@mulfI _ (y - 1)); rewrite ?subr_eq0 // -subrX1 unity subrr !mulr0.
Qed.

Section Products.
Variables (F : fieldType) (m' : nat) (rho : F).
Local Notation m := m'.+2.
Local Notation K := 'Z_m.
Implicit Types (chi : nat -> F) (x y s t a : K).

Let unitE x : (x \is a GRing.unit) = coprime x m.
Proof. by rewrite coprime_sym. Qed.

Let chiM chi x y : character m chi -> chi (x * y) = chi x * chi y.
Proof. by case=> periodic <- _ _; apply: periodic. Qed.

Let gauss_sumE chi : gauss_sum m chi rho = - \sum_(x : K) chi x * rho ^+ x.
Proof. by rewrite /gauss_sum big_mkord. Qed.

Let rhoD x y : rho ^+ m = 1 -> rho ^+ (x + y)%R = rho ^+ x * rho ^+ y.
Proof. by move=> rho_m; rewrite -exprD; apply: expr_mod. Qed.

(** If s is no unit, only 0 is fixed by χ(a) for all the units a that fix s. *)
Lemma primitive_vanishes chi s (S : F) :
  character m chi -> primitive m chi -> s \isn't a GRing.unit ->
  (forall a, a \is a GRing.unit -> a * s = s -> S = chi a * S) -> S = 0.
Proof.
move=> [periodic _ _ _] primitive_chi; rewrite unitE => common scaled.
have d_gt1 : (1 < gcdn s m)%N by rewrite ltn_neqAle eq_sym common gcdn_gt0 orbT.
have [a [am a1 moved]] := primitive_chi _ (dvdn_div (dvdn_gcdr s m)) (ltn_Pdiv d_gt1 (ltn0Sn _)).
apply: (fixed_by_scaling moved); rewrite -periodic; apply: (scaled (inZp a)).
  by rewrite unitE coprime_modl.
apply: val_inj; rewrite /= modnMml -[RHS](modn_small (ltn_ord s)) -[in RHS](mul1n s).
have : (a * s = 1 * s %[mod m %/ gcdn s m * s])%N by rewrite -!muln_modl a1.
by apply: eq_mod_dvd; rewrite -{1}(divnK (dvdn_gcdr s m)) dvdn_mul // dvdn_gcdl.
Qed.

Lemma gauss_mul chi chi' :
  character m chi -> character m chi' -> primitive m (fun x : nat => chi x * chi' x) ->
  rho ^+ m = 1 ->
  character_jacobi_sum m chi chi' * gauss_sum m (fun x : nat => chi x * chi' x) rho
  = gauss_sum m chi rho * gauss_sum m chi' rho.
Proof.
move=> char_chi char_chi' primitive_product rho_m.
have char_product : character m (fun x : nat => chi x * chi' x).
  have [[period M one zero] [period' M' one' _]] := (char_chi, char_chi').
  by split=> [x|x y||x /zero ->]; rewrite ?period ?period' ?one ?one' ?mul0r ?mulr1 // M M' mulrACA.
pose S s := \sum_(x : K) chi x * chi' (s - x).
have scale a s : a \is a GRing.unit -> S (a * s) = chi a * chi' a * S s.
  move=> unit_a; rewrite /S (reindex_inj (mulrI unit_a)) mulr_sumr; apply: eq_bigr => x _.
  by rewrite -mulrBr !chiM // mulrACA.
have S_value s : S s = chi s * chi' s * S 1.
  have [unit_s|no_unit] := boolP (s \is a GRing.unit); first by rewrite -scale // mulr1.
  have [_ _ _ ->] := char_chi; rewrite -?unitE // !mul0r.
  by apply: (primitive_vanishes char_product _ no_unit) => // a /scale <- ->.
have -> : character_jacobi_sum m chi chi' = - S 1.
  rewrite /character_jacobi_sum big_mkord; congr (- _); apply: eq_bigr => x _; congr (_ * _).
  have [periodic _ _ _] := char_chi'; rewrite /= modnDm !periodic.
  by rewrite addnBA 1?addnC // ltnW.
rewrite !gauss_sumE !mulrNN; transitivity (\sum_s S s * rho ^+ s).
  by rewrite mulr_sumr; apply: eq_bigr => s _; rewrite (S_value s) mulrA [S 1 * _]mulrC.
under [LHS]eq_bigr do rewrite mulr_suml.
rewrite exchange_big mulr_suml; apply: eq_bigr => x _.
rewrite mulr_sumr (reindex_inj (addIr x)); apply: eq_bigr => y _.
by rewrite addrK rhoD // [RHS]mulrACA [rho ^+ x * _]mulrC.
Qed.

Lemma gauss_mul_inverse chi : character m chi -> primitive m chi -> m.-primitive_root rho ->
  gauss_sum m chi rho * gauss_sum m (fun x : nat => (chi x)^-1) rho = chi (m - 1)%N * m%:R.
Proof.
move=> char_chi primitive_chi prim_rho; have rho_m := prim_expr_order prim_rho.
pose S y := \sum_(t : K) chi t * rho ^+ (t * y)%R.
have scale a y : a \is a GRing.unit -> S y = chi a * S (a * y).
  move=> unit_a; rewrite /S (reindex_inj (mulrI unit_a)) mulr_sumr; apply: eq_bigr => t _.
  by rewrite (@chiM chi) // -(mulrA (chi a)) (mulrC a) -(mulrA t).
have S_value y : S y = S 1 / chi y.
  have [unit_y|no_unit] := boolP (y \is a GRing.unit).
    by rewrite (scale y 1) // mulr1 [chi y * _]mulrC mulfK // (character_neq0 char_chi) -?unitE.
  have [_ _ _ ->] := char_chi; rewrite -?unitE // invr0 mulr0.
  by apply: (primitive_vanishes char_chi _ no_unit) => // a /(scale a y) {1}-> ->.
rewrite !gauss_sumE mulrNN; transitivity (\sum_(y : K) S y * rho ^+ y).
  rewrite mulr_sumr; apply: eq_bigr => y _; rewrite S_value mulrA; congr (_ / _ * _).
  by apply: eq_bigr => t _; rewrite mulr1.
transitivity (\sum_(t : K) chi t * (m%:R * (t == -1)%:R)); last first.
  rewrite (bigD1 (-1)) // eqxx mulr1 big1 => [|t /negPf ->]; last by rewrite !mulr0.
  by have [periodic _ _ _] := char_chi; rewrite /= addr0 periodic.
under eq_bigr do rewrite mulr_suml.
rewrite exchange_big; apply: eq_bigr => t _.
have -> : (t == -1) = (rho ^+ (t + 1)%R == 1).
  by rewrite -addr_eq0 -(prim_order_dvd prim_rho) /dvdn (modn_small (ltn_ord _)).
rewrite -sum_unity_powers ?mulr_sumr; last by rewrite exprAC rho_m expr1n.
apply: eq_bigr => y _; rewrite -mulrA -rhoD // -{2}[y]mul1r -mulrDl -exprM.
by congr (_ * _); apply: expr_mod.
Qed.
End Products.

Theorem MIH_Eq_25 : forall (F : fieldType) (m : nat) (chi chi' : nat -> F) (rho : F),
  (1 < m)%N -> character m chi -> character m chi' -> primitive m (fun x => chi x * chi' x) ->
  rho ^+ m = 1 ->
  character_jacobi_sum m chi chi' * gauss_sum m (fun x => chi x * chi' x) rho
  = gauss_sum m chi rho * gauss_sum m chi' rho.
Proof. by move=> F [|[|m]] // chi chi' rho _; apply: gauss_mul. Qed.

Theorem MIH_Eq_24 : forall (F : fieldType) (m : nat) (chi : nat -> F) (rho : F),
  (1 < m)%N -> character m chi -> primitive m chi -> root_of_order m rho ->
  gauss_sum m chi rho * gauss_sum m (fun x => (chi x)^-1) rho = chi (m - 1)%N * m%:R.
Proof.
move=> F [|[|m]] // chi rho _ char_chi primitive_chi /root_of_orderP prim_rho.
exact/gauss_mul_inverse/prim_rho.
Qed.

Lemma gauss_sum_neq0 (F : fieldType) m (chi : nat -> F) rho :
  (1 < m)%N -> character m chi -> primitive m chi -> m.-primitive_root rho ->
  gauss_sum m chi rho != 0.
Proof.
move=> m_gt1 char_chi primitive_chi prim_rho; have m_gt0 := ltnW m_gt1.
have : chi (m - 1)%N * m%:R != 0.
  by rewrite mulf_neq0 ?(prim_root_natr prim_rho) // (character_neq0 char_chi) // subn1 coprimePn.
by rewrite -(@MIH_Eq_24 F m chi rho) ?mulf_eq0 => [/norP []||||] //; apply/root_of_orderP.
Qed.

Theorem MIH_Eq_33 : forall (F : fieldType) (m r t : nat) (chi : nat -> F) (rho : F),
  (1 < m)%N -> character m chi -> primitive m chi -> root_of_order m rho ->
  prime r -> r%:R = 0 :> F -> coprime r m -> (forall x, chi x ^+ (r ^ t) = chi x) ->
  chi r ^+ t * gauss_sum m chi rho ^+ (r ^ t - 1) = 1.
Proof.
move=> F m r t chi rho m_gt1 char_chi primitive_chi /(root_of_orderP _ (ltnW m_gt1)) prim_rho.
move=> prime_r r0 rm fixed; apply: (mulIf (gauss_sum_neq0 m_gt1 char_chi primitive_chi prim_rho)).
rewrite -mulrA -exprSr subn1 prednK ?expn_gt0 ?prime_gt0 // mul1r -{1}(fixed r) -exprM mulnC.
by rewrite MIH_Eq_32 ?(prim_expr_order prim_rho) //; apply: eq_gauss_sum.
Qed.
