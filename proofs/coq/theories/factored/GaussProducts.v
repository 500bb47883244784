(** A product τ of Gauss sums, read in a full ring.

    Let x be a root of f in characteristic r, and write τ_i for τ at the point σⁱx. The Jacobi sums
    tie τ_iⁿ to τ_(i+1), and formula (31) ties τ₀^r to τ_m. Those two laws pass to products, and
    they are all that the descent for one pair uses. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences PadicPowers Indices RootsOfUnity.
From Pseudofield Require Import JacobiSums OnePair FullRings.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma prim_root_of_any_order (K : closedFieldType) m :
  m%:R != 0 :> K -> exists z : K, m.-primitive_root z.
Proof.
move=> m_neq0; have m_gt0 : (0 < m)%N by case: m m_neq0; rewrite ?eqxx.
have [zs] := closed_field_poly_normal ('X^m - 1 : {poly K}).
rewrite (monicP (monic_Xn_sub_1 _ m_gt0)) scale1r => factors.
suff /hasP [z _ prim_z] : has m.-primitive_root zs by exists z.
apply: cyclic.has_prim_root => //.
- by apply/allP => z; rewrite -root_prod_XsubC -factors.
- by rewrite -separable_prod_XsubC -factors separable_Xn_sub_1.
- by rewrite -ltnS -(size_prod_XsubC zs id) -factors size_Xn_sub_1.
Qed.

Section Products.
Variables (n F : nat) (f sigma : {poly int}) (zeta : nat -> {poly int}).
Hypotheses (n_gt1 : (1 < n)%N) (full : full_ring n F f sigma zeta).
Variables (K : closedFieldType) (r : nat) (x : K).
Hypotheses (char_r : r \in [char K]) (rn : (r %| n)%N) (root_x : value x f = 0).
Local Notation point := (point sigma x).
Let nF := full_order_coprime full.

(** Some τ has τⁿ = J·στ and τ^r = θ^−r·σ^m τ, as a Gauss sum has with θ = χ(r). *)
Definition gauss_laws (J : {poly int}) (theta : K) : Prop :=
  theta ^+ F = 1 /\ exists t : nat -> K,
  [/\ t 0%N != 0, forall i j, (n ^ i = n ^ j %[mod F])%N -> t i = t j,
      forall i, value (point i) J * t i.+1 = t i ^+ n
    & forall m, r = n ^ m %[mod F] -> theta ^+ r * t 0%N ^+ r = t m].

Lemma gauss_laws1 : gauss_laws 1 1.
Proof.
split; first exact: expr1n.
by exists (fun=> 1); split=> *; rewrite ?oner_neq0 ?rmorph1 ?expr1n ?mulr1.
Qed.

Lemma gauss_lawsM J theta J' theta' :
  gauss_laws J theta -> gauss_laws J' theta' -> gauss_laws (J * J') (theta * theta').
Proof.
move=> [unity [t [t0 period step frobenius]]] [unity' [t' [t0' period' step' frobenius']]].
split; first by rewrite exprMn unity unity' mulr1.
exists (fun i => t i * t' i); split=> [|i j ij|i|m rm]; first exact: mulf_neq0.
- by rewrite (period i j) // (period' i j).
- by rewrite rmorphM mulrACA step step' exprMn.
- by rewrite !exprMn mulrACA (frobenius m) // (frobenius' m).
Qed.

Lemma gauss_laws_pair p Q q g P :
  exact_prime_power p Q F -> primitive_root q g -> coprime n q ->
  (1 < P)%N -> (P %| q - 1)%N -> (P %| Q)%N ->
  gauss_laws (jacobi_quotient q g P n \Po zeta p ^+ (Q %/ P))
             (value x (zeta p) ^+ (Q %/ P * ind q g r)).
Proof.
move=> power root_g nq P_gt1 Pq PQ; have rq := coprime_dvdl rn nq.
have PF : (P %| F)%N by have [_ _ /(dvdn_trans PQ)] := power.
have [rho prim_rho] := prim_root_of_any_order (char_coprime_neq0 char_r rq).
have := dvdn_prim_root (zeta_order full char_r rn root_x power) PQ.
rewrite exprM; set xi := _ ^+ (Q %/ P) => prim_xi.
have same a b : a = b %[mod F] -> xi ^+ a = xi ^+ b.
  by move/(eq_mod_dvd PF) => ab; rewrite -(prim_expr_mod prim_xi) ab prim_expr_mod.
split; first by apply/eqP; rewrite -exprM -(prim_order_dvd prim_xi) dvdn_mull.
exists (fun i => tau q g rho (xi ^+ (n ^ i))); split=> [|i j /same -> //|i|m /same <-].
- exact: tau_neq0 prim_xi.
- rewrite value_comp rmorphX /= (zeta_point full char_r rn root_x _ power) exprAC expnSr exprM.
  by rewrite tau_power // prim_root_exp_coprime // coprimeXl // (coprime_dvdr PF).
- by rewrite -exprM tau_frobenius //; apply/eqP; rewrite -(prim_order_dvd prim_xi).
Qed.

(** If J·σβ = η^−n·βⁿ, then θ = η^m for some m with n^m as close to r as we like. *)
Lemma gauss_laws_descent J theta eta beta N :
  gauss_laws J theta -> eta ^+ F = 1 -> (forall i, value (point i) beta != 0) ->
  (forall i, eta ^+ (n ^ i.+1) * value (point i) J * value (point i.+1) beta
             = value (point i) beta ^+ n) ->
  exists2 m, r = n ^ m %[mod F ^ N] & theta = eta ^+ m.
Proof.
move=> [+ [t [t0 period step frobenius]]] + beta_neq0 test; have rF := coprime_dvdl rn nF.
have [z prim_z] := prim_root_of_any_order (char_coprime_neq0 char_r rF).
move=> /(prim_rootP prim_z) [[h /= _] def_theta] /(prim_rootP prim_z) [[w /= _] def_eta].
pose gamma y := if [pick i : 'I_(size f - 1) | z ^+ (n ^ i) == y] is Some i
                then t i / value (point i) beta else 0.
have gammaE i : gamma (z ^+ (n ^ i)) = t i / value (point i) beta.
  rewrite /gamma; case: pickP => [j|none].
    rewrite (eq_prim_root_expr prim_z) => /eqP ji.
    by rewrite (period _ _ ji) (point_period n_gt1 full char_r rn root_x ji).
  have [_ D_gt0 order_D _ _] := full; have /negbT/negP [] := none (Ordinal (ltn_pmod i D_gt0)).
  by rewrite (eq_prim_root_expr prim_z); apply/eqP/(eq_expn_mod _ _ nF order_D)/modn_mod.
have [|i||N' agree] := @twists_agree K n F w z gamma n_gt1 nF prim_z _ _ r h rF.
- by rewrite (gammaE 0%N) mulf_neq0 ?invr_eq0.
- rewrite /= -!(exprM z) -expnSr !gammaE mulnCA -expnSr exprM -def_eta expr_div_n -step !mulrA.
  by apply/eqP; rewrite eqr_div ?expf_neq0 // -test [t _ * _]mulrC; apply/eqP/mulrAC.
- have [j rj xj] := frobenius_point n_gt1 full char_r rn root_x.
  rewrite -[in RHS](prim_expr_mod prim_z) rj prim_expr_mod // gammaE (gammaE 0%N) exprM -def_theta.
  by rewrite expr_div_n mulrA (frobenius j) // -xj value_frobenius.
have [m rm] := full_ring_divisors n_gt1 full (N + N') rn.
exists m; first by apply: eq_mod_dvd rm; rewrite dvdn_exp2l // leq_addr.
apply/eqP; rewrite def_theta def_eta -exprM (eq_prim_root_expr prim_z) mulnC.
by apply/eqP/agree/(eq_mod_dvd _ rm); rewrite dvdn_exp2l // leq_addl.
Qed.
End Products.
