(** Proposition 7.1 of Lenstra and Pomerance: the tensor product of pseudofields of coprime degrees.

    The product is given by its universal property, which yields σ₁ ⊗ σ₂ at once. That it keeps the
    characteristic is seen on one model of it, A₂[X]/(f₁). *)

From mathcomp Require Import all_ssreflect all_algebra.
From Pseudofield Require Import Congruences Separated Presentations Quotients.
From Pseudofield Require Import Conjugates Structure Pseudofields.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Pdiv.CommonRing Pdiv.RingMonic.
Local Open Scope ring_scope.

(** A is A₁ ⊗ A₂, with x ⊗ y = i₁(x)·i₂(y): those products span A, and any two ring maps from A₁ and
    A₂ to one ring extend to A. For rings of characteristic n, ⊗ over Z and over Z/n agree. *)
Definition tensor_product (A1 A2 A : comRingType)
    (i1 : {rmorphism A1 -> A}) (i2 : {rmorphism A2 -> A}) : Prop :=
  (forall beta, exists terms : seq (A1 * A2), beta = \sum_(t <- terms) i1 t.1 * i2 t.2) /\
  forall (C : comRingType) (phi1 : {rmorphism A1 -> C}) (phi2 : {rmorphism A2 -> C}),
  exists phi : {rmorphism A -> C},
    (forall x, phi (i1 x) = phi1 x) /\ (forall y, phi (i2 y) = phi2 y).

Lemma tensor_product_exists (A1 : comRingType) (A2 : finComRingType) (alpha : A1) n f :
  f \is monic -> (1 < size f)%N -> presents n f alpha -> n%:R = 0 :> A2 ->
  exists (A : finComRingType) i1 i2, @tensor_product A1 A2 A i1 i2 /\ forall y, i2 y = 0 -> y = 0.
Proof.
move=> f_monic size_f by_f n_eq0; have [A [pi [onto kernel]]] := adjoin_root A2 f_monic size_f.
pose i2 := [rmorphism of pi \o polyC].
have [||i1 i1_alpha] := @presents_lift _ _ _ _ by_f _ (pi 'X).
- by rewrite -(rmorph_nat i2) n_eq0 rmorph0.
- by rewrite -rmorph_value value_at_X; apply/kernel/divides_refl.
exists A, i1, i2; split=> [|y /kernel [h multiple]]; last first.
  have small : (size y%:P < size (map_poly intr f : {poly A2}))%N.
    by rewrite size_map_monic // (leq_ltn_trans (size_polyC_leq1 _)).
  by apply: polyC_inj; rewrite -(rmodp_small small) multiple rmodp_mull // monic_map.
split=> [beta|C phi1 phi2].
  have [h ->] := onto beta; exists [seq (alpha ^+ i, h`_i) | i : 'I_(size h)].
  rewrite big_image -{1}[h]coefK poly_def rmorph_sum; apply: eq_bigr => i _.
  by rewrite -mul_polyC rmorphM /= !rmorphX i1_alpha mulrC.
have commutes : commr_rmorph phi2 (phi1 alpha) by move=> y; apply: mulrC.
have [h /kernel [c ->]|phi extends] :=
  factor_through (psi := [rmorphism of horner_morph commutes]) onto.
  rewrite rmorphM -value_at_X rmorph_value /= horner_morphX -rmorph_value.
  by rewrite (presents_root by_f) rmorph0 mulr0.
exists phi; split=> [x|y]; last by rewrite extends /= horner_morphC.
by have [g ->] := by_f.1 x; rewrite !rmorph_value i1_alpha extends /= horner_morphX.
Qed.

Lemma coprime_cofactor d1 d2 l : coprime d1 d2 -> (0 < d2)%N -> prime l -> (l %| d2)%N ->
  (d1 %| d1 * d2 %/ l)%N /\ (d1 * d2 %/ l != 0 %[mod d2])%N.
Proof.
move=> co d2_gt0 l_prime l_dvd; rewrite -muln_divA // dvdn_mulr // mod0n -/(dvdn _ _).
by rewrite Gauss_dvdr 1?coprime_sym // cofactor_not_multiple.
Qed.

(** (2.5), at a prime that divides the second degree. *)
Lemma product_moves (A1 A2 A : finComRingType) (i1 : {rmorphism A1 -> A}) (i2 : {rmorphism A2 -> A})
    alpha1 alpha2 n d1 d2 sigma1 sigma2 l (k := (d1 * d2 %/ l)%N) :
  pseudofield alpha1 n d1 sigma1 -> pseudofield alpha2 n d2 sigma2 ->
  (1 < d1)%N -> coprime d1 d2 -> prime l -> (l %| d2)%N ->
  is_unit (i1 (iter k sigma1 alpha1) * i2 (iter k sigma2 alpha2) - i1 alpha1 * i2 alpha2).
Proof.
move=> first second d1_gt1 co l_prime l_dvd.
have [_ _ _ _ [returns _]] := first; have [[_ d2_gt0] _ _ period stays] := pseudofield_weak second.
have [/eqP k_mod_d1 k_mod_d2] := coprime_cofactor co d2_gt0 l_prime l_dvd.
rewrite -(iter_mod _ returns) k_mod_d1 -mulrBr -rmorphB.
apply: is_unitM; apply: rmorph_is_unit; first exact: alpha_is_unit first d1_gt1.
exact: (conjugates_apart d2_gt0 period stays k_mod_d2).
Qed.

Section Tensor.
Variables (A1 A2 A : finComRingType) (i1 : {rmorphism A1 -> A}) (i2 : {rmorphism A2 -> A}).
Variables (alpha1 : A1) (alpha2 : A2) (n d1 d2 : nat).
Variables (sigma1 : {rmorphism A1 -> A1}) (sigma2 : {rmorphism A2 -> A2}).
Hypotheses (first : pseudofield alpha1 n d1 sigma1) (second : pseudofield alpha2 n d2 sigma2).
Hypothesis tensor : tensor_product i1 i2.

Lemma tensor_characteristic : has_characteristic A n.
Proof.
have [[_ d1_gt0 _] _ _ _ _] := first; have [_ char_n _ _ _] := second.
have [f [f_monic size_f by_f]] := presentation_exists (pseudofield_weak first).
have [|C [j1 [j2 [_ embeds]]]] := tensor_product_exists f_monic _ by_f (characteristic_eq0 char_n).
  by rewrite size_f.
have [phi _] := tensor.2 C j1 j2; move=> k; split=> [k_eq0|/char_n k_eq0].
  by apply/char_n/embeds; rewrite rmorph_nat -(rmorph_nat phi) k_eq0 rmorph0.
by rewrite -(rmorph_nat i2) k_eq0 rmorph0.
Qed.

(** The powers of α₁ below d₁ span A over A₂. *)
Lemma tensor_card : (#|A| <= n ^ (d1 * d2))%N.
Proof.
rewrite mulnC expnM -(card_and_span (pseudofield_weak second)).1 -[d1]card_ord -card_ffun.
pose expand (y : {ffun 'I_d1 -> A2}) := \sum_(i < d1) i1 (alpha1 ^+ i) * i2 (y i).
apply: (@card_onto _ _ expand) => beta; rewrite /expand.
have [terms ->] := tensor.1 beta; elim: terms => [|[x z] terms [y IH]].
  by exists 0; rewrite big_nil big1 // => i _; rewrite ffunE rmorph0 mulr0.
have [g /value_wide small ->] := (card_and_span (pseudofield_weak first)).2 x.
exists [ffun i : 'I_d1 => (g`_i)%:~R * z + y i].
rewrite big_cons IH /= small rmorph_sum mulr_suml -big_split; apply: eq_bigr => i _ /=.
by rewrite ffunE rmorphD !rmorphM !rmorph_int mulrDr mulrCA mulrA.
Qed.

Lemma tensor_pseudofield : (1 < d1)%N -> (1 < d2)%N -> coprime d1 d2 ->
  exists sigma, pseudofield (i1 alpha1 * i2 alpha2) n (d1 * d2) sigma /\
    forall k x y, iter k sigma (i1 x * i2 y) = i1 (iter k sigma1 x) * i2 (iter k sigma2 y).
Proof.
move=> d1_gt1 d2_gt1 co.
have [[n_gt1 d1_gt0 _] _ _ alpha1_n _] := first; have [[_ d2_gt0 _] _ _ alpha2_n _] := second.
have d_gt0 : (0 < d1 * d2)%N by rewrite muln_gt0 d1_gt0.
have [sigma [on1 on2]] := tensor.2 _ [rmorphism of i1 \o sigma1] [rmorphism of i2 \o sigma2].
have iterated k x y : iter k sigma (i1 x * i2 y) = i1 (iter k sigma1 x) * i2 (iter k sigma2 y).
  by elim: k => //= k ->; rewrite rmorphM on1 on2.
have returns beta : iter (d1 * d2) sigma beta = beta.
  have [terms ->] := tensor.1 beta; rewrite rmorph_sum; apply: eq_bigr => t _ /=.
  rewrite iterated {1}mulnC !iterM (iter_fix _ (sigma_returns (pseudofield_weak first) _)).
  by rewrite (iter_fix _ (sigma_returns (pseudofield_weak second) _)).
exists sigma; split=> //; split.
- by split=> //; apply: bijective_of_period returns.
- exact: tensor_characteristic.
- exact: tensor_card.
- by rewrite rmorphM on1 on2 /= alpha1_n alpha2_n !rmorphX exprMn.
split=> // l l_prime; rewrite iterated Euclid_dvdM // => /orP [] l_dvd.
  rewrite mulnC !(mulrC (i1 _)); apply: (product_moves _ _ second first) => //.
  by rewrite coprime_sym.
exact: (product_moves _ _ first second).
Qed.
End Tensor.

(** LP-Prop-7.1. *)
Theorem LP_Prop_7_1 :
  forall (A1 A2 : finComRingType) (alpha1 : A1) (alpha2 : A2) n d1 d2 sigma1 sigma2,
  pseudofield alpha1 n d1 sigma1 -> pseudofield alpha2 n d2 sigma2 ->
  (1 < d1)%N -> (1 < d2)%N -> coprime d1 d2 ->
  (exists (A : finComRingType) i1 i2, @tensor_product A1 A2 A i1 i2) /\
  forall (A : finComRingType) i1 i2, @tensor_product A1 A2 A i1 i2 ->
    exists sigma, pseudofield (i1 alpha1 * i2 alpha2) n (d1 * d2) sigma.
Proof.
move=> A1 A2 alpha1 alpha2 n d1 d2 sigma1 sigma2 first second d1_gt1 d2_gt1 co.
split=> [|A i1 i2 tensor]; last first.
  by have [sigma []] := tensor_pseudofield first second tensor d1_gt1 d2_gt1 co; exists sigma.
have [[f [f_monic size_f by_f _]] [_ char_n _ _ _]] := (LP_Prop_2_6 first, second).
have [|A [i1 [i2 [tensor _]]]] := tensor_product_exists f_monic _ by_f (characteristic_eq0 char_n).
  by rewrite size_f ltnW.
by exists A, i1, i2.
Qed.
