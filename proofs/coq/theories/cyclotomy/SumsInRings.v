(** The identities of Gauss and Jacobi sums in any commutative ring, where Mihăilescu states them.

    Each is an identity in Z[X, Y], taken at roots ζ of Φ_u and ρ of Φ_m. It holds at all complex
    such pairs, since C is a field. So it holds modulo Φ_u(X) and Φ_m(Y), and so in every ring. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences Separated PadicPowers Indices RootsOfUnity.
From Pseudofield Require Import GaussSums JacobiSums.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Pdiv.CommonRing Pdiv.Ring Pdiv.RingMonic.
Local Open Scope ring_scope.

(** z has order m, and is a root of the m-th cyclotomic polynomial. *)
Definition root_of_unity (R : comRingType) (m : nat) (z : R) : Prop :=
  (forall i, z ^+ i = 1 <-> (m %| i)%N) /\ value z 'Phi_m = 0.

(** χ is a character modulo m whose values at the units are powers of ζ. *)
Definition character_into (R : comRingType) (m : nat) (zeta : R) (chi : nat -> R) : Prop :=
  character m chi /\ exists e, forall x, coprime x m -> chi x = zeta ^+ e x.

(** τ(χ), for the character modulo the prime q with χ(g) = ξ. *)
Definition prime_gauss_sum (R : comRingType) (q g : nat) (xi rho : R) : R :=
  gauss_sum q (fun x => if (q %| x)%N then 0 else xi ^+ ind q g x) rho.

Lemma root_of_unity_gt0 (R : comRingType) m (z : R) : root_of_unity m z -> (0 < m)%N.
Proof. by case: m => // -[_ /eqP]; rewrite Cyclotomic0 rmorph1 oner_eq0. Qed.

Lemma equal_powers (R : comRingType) m (z : R) i j :
  root_of_unity m z -> z ^+ i = z ^+ j <-> i = j %[mod m].
Proof.
move=> root_z; have [order _] := root_z; have /order z_m := dvdnn m.
split=> same; last by rewrite -(expr_mod i z_m) same expr_mod.
have m_gt0 := root_of_unity_gt0 root_z.
have whole : (m %| j + j * m.-1)%N by rewrite -mulnS prednK // dvdn_mull.
apply/eqP; rewrite -(eqn_modDr (j * m.-1)) (eqP whole); apply/order.
by rewrite exprD same -exprD; apply/order.
Qed.

(** * From the complex numbers to any ring *)

Lemma complex_root m (z : algC) : m.-primitive_root z -> root_of_unity m z.
Proof.
move=> prim_z; split; first exact/(root_of_orderP _ (prim_order_gt0 prim_z)).
by apply/eqP; rewrite /value (Cintr_Cyclotomic prim_z) -/(root _ _) root_cyclotomic.
Qed.

Lemma too_many_roots m (g : {poly algC}) : (0 < m)%N -> (size g < size 'Phi_m)%N ->
  (forall z, m.-primitive_root z -> g.[z] = 0) -> g = 0.
Proof.
move=> /C_prim_root_exists [z prim_z] small roots.
apply: (@roots_geq_poly_eq0 _ g [seq z ^+ k | k <- iota 0 m & coprime m k]).
- apply/allP => y /mapP [k]; rewrite mem_filter => /andP [mk _] ->.
  by apply/eqP/roots; rewrite prim_root_exp_coprime // coprime_sym.
- rewrite map_inj_in_uniq ?filter_uniq ?iota_uniq // => i j.
  rewrite !mem_filter !mem_iota => /and3P [_ _ im] /and3P [_ _ jm] /eqP.
  by rewrite (eq_prim_root_expr prim_z) !modn_small // => /eqP.
move: small; rewrite size_Cyclotomic totient_count_coprime size_map size_filter -sum1_count.
by rewrite [in X in _ -> X]big_mkcond /index_iota subn0.
Qed.

Lemma vanishes_at_root (R : comRingType) u (zeta : R) c : root_of_unity u zeta ->
  (forall z : algC, u.-primitive_root z -> value z c = 0) -> value zeta c = 0.
Proof.
move=> root_zeta complex; have monic_Phi := Cyclotomic_monic u.
have reduce (S : comRingType) (z : S) : root_of_unity u z -> value z c = value z (rmodp c 'Phi_u).
  by case=> _ Phi0; rewrite {1}(rdivp_eq monic_Phi c) rmorphD rmorphM /= Phi0 mulr0 add0r.
have injective_int : injective (intr : int -> algC) := @intr_inj _.
rewrite reduce //; suff -> : rmodp c 'Phi_u = 0 by rewrite rmorph0.
apply: (map_inj_poly injective_int) => //; rewrite map_poly0.
apply: (too_many_roots (root_of_unity_gt0 root_zeta)) => [|z prim_z].
  by rewrite size_map_inj_poly // ltn_rmodp monic_neq0.
by rewrite -(complex z prim_z) reduce //; apply: complex_root.
Qed.

(** D(z, r), for a polynomial D in Y over Z[X]. *)
Definition value2 (R : comRingType) (z r : R) (D : {poly {poly int}}) : R :=
  (map_poly (value z) D).[r].

Lemma value2_is_rmorphism (R : comRingType) (z r : R) : rmorphism (value2 z r).
Proof. exact: (rmorphismP [rmorphism of horner_eval r \o map_poly (value z)]). Qed.
Canonical value2_additive R z r := Additive (@value2_is_rmorphism R z r).
Canonical value2_rmorphism R z r := RMorphism (@value2_is_rmorphism R z r).

Lemma value2C (R : comRingType) (z r : R) c : value2 z r c%:P = value z c.
Proof. by rewrite /value2 map_polyC hornerC. Qed.

Lemma value2Y (R : comRingType) (z r : R) : value2 z r 'X = r.
Proof. by rewrite /value2 map_polyX hornerX. Qed.

(** An expression in two roots of unity that an integer polynomial computes in every ring. *)
Definition polynomial (f : forall R : comRingType, R -> R -> R) : Prop :=
  exists D, forall R z r, f R z r = value2 z r D.

Lemma transfer (R : comRingType) u m (zeta rho : R) f :
  root_of_unity u zeta -> root_of_unity m rho -> polynomial f ->
  (forall z r : algC, u.-primitive_root z -> m.-primitive_root r -> f _ z r = 0) ->
  f R zeta rho = 0.
Proof.
move=> root_zeta root_rho [D f_eq] complex; pose Phi_Y : {poly {poly int}} := map_poly polyC 'Phi_m.
have monic_Phi : Phi_Y \is monic by apply/monic_map/Cyclotomic_monic.
have reduce (S : comRingType) (z r : S) : root_of_unity m r -> f S z r = value2 z r (rmodp D Phi_Y).
  case=> _ Phi0; rewrite f_eq {1}(rdivp_eq monic_Phi D) rmorphD rmorphM /=.
  suff -> : value2 z r Phi_Y = 0 by rewrite mulr0 add0r.
  by rewrite /value2 -map_poly_comp (eq_map_poly (valueC z)).
rewrite reduce // /value2 (_ : map_poly _ _ = 0) ?horner0 //.
apply/polyP => i; rewrite coef0 coef_map; apply: (vanishes_at_root root_zeta) => z prim_z.
rewrite -coef_map (@too_many_roots m (map_poly _ _)) ?coef0 ?(root_of_unity_gt0 root_rho) //.
  by rewrite (leq_ltn_trans (size_poly _ _)) // -(size_map_polyC 'Phi_m) ltn_rmodp monic_neq0.
by move=> r prim_r; rewrite -(complex z r prim_z prim_r) reduce //; apply: complex_root.
Qed.

Lemma polynomial_value c : polynomial (fun _ z _ => value z c).
Proof. by exists c%:P => R z r; rewrite value2C. Qed.

Lemma polynomialB f g :
  polynomial f -> polynomial g -> polynomial (fun R z r => f R z r - g R z r).
Proof. by move=> [D fD] [E gE]; exists (D - E) => R z r; rewrite rmorphB fD gE. Qed.

Lemma polynomialM f g :
  polynomial f -> polynomial g -> polynomial (fun R z r => f R z r * g R z r).
Proof. by move=> [D fD] [E gE]; exists (D * E) => R z r; rewrite rmorphM fD gE. Qed.

Lemma polynomialX f k : polynomial f -> polynomial (fun R z r => f R z r ^+ k).
Proof. by move=> [D fD]; exists (D ^+ k) => R z r; rewrite rmorphX fD. Qed.

Lemma polynomial_gauss_sum m (chi : forall R : comRingType, R -> nat -> R) :
  (forall R z x, chi R z x = value z (chi _ 'X x)) ->
  polynomial (fun R z r => gauss_sum m (chi R z) r).
Proof.
move=> generic; exists (gauss_sum m (fun x => (chi _ 'X x)%:P) 'X) => R z r.
rewrite rmorphN rmorph_sum; congr (- _); apply: eq_bigr => x _.
by rewrite rmorphM rmorphX /= value2C value2Y generic.
Qed.

(** * Characters to any modulus *)

Section Characters.
Variables (R : comRingType) (m u : nat) (zeta rho : R).
Hypotheses (root_zeta : root_of_unity u zeta) (root_rho : root_of_unity m rho).

(** The function with z^e(x) at the units, and 0 elsewhere. *)
Definition powers (e : nat -> nat) (S : comRingType) (z : S) (x : nat) : S :=
  if coprime x m then z ^+ e x else 0.

Let generic e (S : comRingType) (z : S) x : powers e z x = value z (powers e 'X x).
Proof. by rewrite /powers; case: ifP; rewrite ?valueXn ?rmorph0. Qed.

Let powersM e e' (S : comRingType) (z : S) x :
  powers e z x * powers e' z x = powers (fun x => e x + e' x)%N z x.
Proof. by rewrite /powers; case: ifP; rewrite ?exprD ?mul0r. Qed.

Let exponents chi : character_into m zeta chi -> exists e, chi =1 powers e zeta.
Proof.
move=> [[_ _ _ chi0] [e values]]; exists e => x; rewrite /powers.
by case: ifPn => [/values|/chi0].
Qed.

Let same_powers (z : algC) i j : u.-primitive_root z -> zeta ^+ i = zeta ^+ j <-> z ^+ i = z ^+ j.
Proof. by move/complex_root => root_z; rewrite (equal_powers _ _ root_z); apply: equal_powers. Qed.

Let complex_character chi e (z : algC) :
  u.-primitive_root z -> chi =1 powers e zeta -> character m chi -> character m (powers e z).
Proof.
move=> /same_powers same chiE [periodic chiM chi1 _]; split=> [x|x y||x /negPf no_unit].
- by move: (periodic x); rewrite !chiE /powers coprime_modl; case: ifP => // _ /same.
- move: (chiM x y); rewrite !chiE /powers coprimeMl.
  by do 2 case: (coprime _ m); rewrite /= ?mul0r ?mulr0 // -!exprD => /same.
- by move: chi1; rewrite chiE /powers coprime1n => /(same _ 0%N).
by rewrite /powers no_unit.
Qed.

Let complex_primitive chi e (z : algC) chi_z : u.-primitive_root z ->
  chi =1 powers e zeta -> chi_z =1 powers e z -> primitive m chi -> primitive m chi_z.
Proof.
move=> /same_powers same chiE chi_zE primitive_chi d dm /(primitive_chi d dm) [a [am a1 moved]].
exists a; split=> //; apply: contra moved; rewrite chiE chi_zE /powers am.
by move=> /eqP /(same _ 0%N) ->.
Qed.

Lemma gauss_mul_in_ring chi chi' : (1 < m)%N ->
  character_into m zeta chi -> character_into m zeta chi' ->
  primitive m (fun x => chi x * chi' x) ->
  character_jacobi_sum m chi chi' * gauss_sum m (fun x => chi x * chi' x) rho
  = gauss_sum m chi rho * gauss_sum m chi' rho.
Proof.
move=> m_gt1 into into' primitive_product.
have [[e chiE] [e' chiE']] := (exponents into, exponents into').
pose j S z := character_jacobi_sum m (@powers e S z) (powers e' z).
have productE x : chi x * chi' x = powers e zeta x * powers e' zeta x by rewrite chiE chiE'.
have -> : character_jacobi_sum m chi chi' = j _ zeta.
  by congr (- _); apply: eq_bigr => x _; rewrite chiE chiE'.
rewrite (eq_gauss_sum m rho productE) (eq_gauss_sum m rho chiE) (eq_gauss_sum m rho chiE').
apply/subr0_eq/(transfer root_zeta root_rho (f := fun S z r =>
  j S z * gauss_sum m (fun x => powers e z x * powers e' z x) r
  - gauss_sum m (powers e z) r * gauss_sum m (powers e' z) r)) => [|z r prim_z prim_r].
  apply: polynomialB; apply: polynomialM; try exact: polynomial_gauss_sum (generic _).
    exists (j _ 'X)%:P => S z r; rewrite value2C rmorphN rmorph_sum; congr (- _).
    by apply: eq_bigr => x _; rewrite rmorphM /= -!generic.
  by apply: polynomial_gauss_sum => S z x; rewrite rmorphM /= -!generic.
apply/eqP; rewrite subr_eq0; apply/eqP/GaussSums.MIH_Eq_25 => //.
- exact: complex_character into.1.
- exact: complex_character into'.1.
- by apply: (complex_primitive prim_z _ (powersM e e' z) primitive_product) => x; rewrite -powersM.
exact: prim_expr_order.
Qed.

Lemma gauss_mul_inverse_in_ring chi chi' : (1 < m)%N ->
  character_into m zeta chi -> character_into m zeta chi' -> primitive m chi ->
  (forall x, coprime x m -> chi x * chi' x = 1) ->
  gauss_sum m chi rho * gauss_sum m chi' rho = chi (m - 1)%N * m%:R.
Proof.
move=> m_gt1 into into' primitive_chi inverse.
have [[e chiE] [e' chiE']] := (exponents into, exponents into').
rewrite (eq_gauss_sum m rho chiE) (eq_gauss_sum m rho chiE') chiE.
apply/subr0_eq/(transfer root_zeta root_rho (f := fun S z r =>
  gauss_sum m (powers e z) r * gauss_sum m (powers e' z) r - powers e z (m - 1) * m%:R)).
  apply: polynomialB; first by apply: polynomialM; apply: polynomial_gauss_sum (generic _).
  by exists (powers e 'X (m - 1) * m%:R)%:P => S z r; rewrite value2C rmorphM rmorph_nat generic.
move=> z r prim_z /complex_root [order_r _].
have inverseE x : powers e' z x = (powers e z x)^-1.
  move: (inverse x); rewrite chiE chiE' /powers; case: ifP; rewrite ?invr0 // -exprD => _ /(_ isT).
  by move/(same_powers _ 0 prim_z); rewrite exprD => /mulr1_eq.
rewrite (eq_gauss_sum m r inverseE) GaussSums.MIH_Eq_24 ?subrr //.
  exact: complex_character into.1.
exact: (complex_primitive prim_z chiE (frefl _)).
Qed.
End Characters.

Theorem MIH_Eq_24 : forall (R : comRingType) (m u : nat) (chi chi' : nat -> R) (zeta rho : R),
  (1 < m)%N -> root_of_unity u zeta -> root_of_unity m rho ->
  character_into m zeta chi -> character_into m zeta chi' -> primitive m chi ->
  (forall x, coprime x m -> chi x * chi' x = 1) ->
  gauss_sum m chi rho * gauss_sum m chi' rho = chi (m - 1)%N * m%:R.
Proof. by move=> R m u chi chi' zeta rho m_gt1 /gauss_mul_inverse_in_ring /[apply]; apply. Qed.

Theorem MIH_Eq_25 : forall (R : comRingType) (m u : nat) (chi chi' : nat -> R) (zeta rho : R),
  (1 < m)%N -> root_of_unity u zeta -> root_of_unity m rho ->
  character_into m zeta chi -> character_into m zeta chi' ->
  primitive m (fun x => chi x * chi' x) ->
  character_jacobi_sum m chi chi' * gauss_sum m (fun x => chi x * chi' x) rho
  = gauss_sum m chi rho * gauss_sum m chi' rho.
Proof. by move=> R m u chi chi' zeta rho m_gt1 /gauss_mul_in_ring /[apply]; apply. Qed.

(** * Characters modulo a prime *)

Section PrimeModulus.
Variables (R : comRingType) (q g P : nat) (xi rho : R).
Hypotheses (root_g : primitive_root q g) (root_rho : root_of_unity q rho).
Hypotheses (P_gt1 : (1 < P)%N) (P_dvd : (P %| q - 1)%N) (root_xi : root_of_unity P xi).
Local Notation tau a := (prime_gauss_sum q g (xi ^+ a) rho).

Let polynomial_tau a : polynomial (fun _ z r => prime_gauss_sum q g (z ^+ a) r).
Proof.
by apply: polynomial_gauss_sum => S z x; case: ifP; rewrite ?rmorph0 // !rmorphX /= valueX.
Qed.

Lemma tau_power_in_ring a : tau 1 ^+ a = value xi (jacobi_quotient q g P a) * tau a.
Proof.
apply/subr0_eq/(transfer root_xi root_rho (f := fun _ z r => prime_gauss_sum q g (z ^+ 1) r ^+ a
  - value z (jacobi_quotient q g P a) * prime_gauss_sum q g (z ^+ a) r)) => [|z r prim_z prim_r].
  by apply: polynomialB; [apply: polynomialX | apply: polynomialM (polynomial_value _) _].
by rewrite (tau_power root_g prim_r P_gt1 P_dvd prim_z) subrr.
Qed.

Lemma tau_unit a : is_unit (q%:R : R) -> is_unit (tau a).
Proof.
move=> unit_q; pose sign : {poly int} := if (P %| (q - 1) %/ 2)%N then 1 else -1.
have norm : tau 1 * tau (P - 1) = value xi (sign * q%:R).
  apply/subr0_eq/(transfer root_xi root_rho (f := fun _ z r => prime_gauss_sum q g (z ^+ 1) r
    * prime_gauss_sum q g (z ^+ (P - 1)) r - value z (sign * q%:R))) => [|z r prim_z prim_r].
    by apply: polynomialB (polynomial_value _); apply: polynomialM.
  rewrite (tau_mul_inverse root_g prim_r P_gt1 P_dvd prim_z).
  rewrite (character_minus_one root_g P_gt1 P_dvd prim_z) rmorphM rmorph_nat /sign.
  by case: ifP; rewrite ?rmorphN rmorph1 subrr.
have [c inverse] : is_unit (tau (P - 1) * tau 1).
  rewrite mulrC norm rmorphM rmorph_nat /sign.
  by case: ifP; rewrite ?rmorphN rmorph1 ?mulNr mul1r // => _; apply: is_unitN.
exists ((c * tau (P - 1)) ^+ a * value xi (jacobi_quotient q g P a)).
by rewrite -mulrA -tau_power_in_ring -exprMn -mulrA -inverse expr1n.
Qed.
End PrimeModulus.

Theorem MIH_Eq_27_repaired : forall (R : comRingType) (q g P nu : nat) (xi rho : R),
  primitive_root q g -> is_unit (q%:R : R) -> root_of_unity q rho ->
  (1 < P)%N -> (P %| q - 1)%N -> root_of_unity P xi -> (0 < nu <= P)%N ->
  let tau a := prime_gauss_sum q g (xi ^+ a) rho in
  is_unit (tau nu) /\ value xi (multiple_jacobi_sum q g P nu) * tau nu = tau 1%N ^+ nu.
Proof.
move=> R q g P nu xi rho root_g unit_q root_rho P_gt1 P_dvd root_xi /andP [_ nuP] /=.
split; first exact: (tau_unit root_g root_rho P_gt1).
rewrite (tau_power_in_ring root_g root_rho P_gt1) //; congr (value _ _ * _).
rewrite /jacobi_quotient; move: nuP; rewrite leq_eqVlt => /predU1P [->|nuP].
  by rewrite divnn modnn (ltnW P_gt1) {3}/multiple_jacobi_sum (ltnW P_gt1) big_geq // mulr1.
by rewrite divn_small // modn_small // mul1r.
Qed.

Theorem MIH_Eq_36 : forall (R : comRingType) (q g P n : nat) (xi rho : R),
  primitive_root q g -> is_unit (q%:R : R) -> root_of_unity q rho ->
  (1 < P)%N -> (P %| q - 1)%N -> root_of_unity P xi ->
  let tau a := prime_gauss_sum q g (xi ^+ a) rho in
  forall c, value xi (jacobi_quotient q g P n) = c <-> tau 1%N ^+ n = c * tau n.
Proof.
move=> R q g P n xi rho root_g unit_q root_rho P_gt1 P_dvd root_xi /= c.
rewrite (tau_power_in_ring root_g root_rho P_gt1) //; split=> [-> //|].
rewrite ![_ * prime_gauss_sum _ _ _ _]mulrC.
exact/is_unit_cancel/(tau_unit root_g root_rho P_gt1).
Qed.
