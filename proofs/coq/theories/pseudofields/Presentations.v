(** Rings given by a presentation: A is (Z/n)[X]/(f), and α is the class of X.

    We say so with no quotient: g ↦ g(α) maps Z[X] onto A, and its kernel is (n, f). Quotients.v
    shows that such a ring exists. *)

From mathcomp Require Import all_ssreflect all_algebra ring.
From Pseudofield Require Import Congruences Separated.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Pdiv.CommonRing Pdiv.RingMonic.
Local Open Scope ring_scope.

Definition has_characteristic (A : comRingType) (n : nat) : Prop :=
  forall k : nat, k%:R = 0 :> A <-> (n %| k)%N.

(** A = Z[α]. *)
Definition generates (A : comRingType) (alpha : A) : Prop :=
  forall beta, exists g, beta = value alpha g.

(** X ↦ α is an isomorphism from (Z/n)[X]/(f) to A. *)
Definition presents (A : comRingType) (n : nat) (f : {poly int}) (alpha : A) : Prop :=
  generates alpha /\ forall g, value alpha g = 0 <-> congruent n f g 0.

(** The powers of α below d span A. *)
Definition spans (A : comRingType) (d : nat) (alpha : A) : Prop :=
  forall beta, exists2 g : {poly int}, (size g <= d)%N & beta = value alpha g.

(** The homomorphism theorem. *)
Lemma factor_through (R A C : ringType) (pi : {rmorphism R -> A}) (psi : {rmorphism R -> C}) :
  (forall y, exists x, y = pi x) -> (forall x, pi x = 0 -> psi x = 0) ->
  exists phi : {rmorphism A -> C}, forall x, phi (pi x) = psi x.
Proof.
move=> onto kernel.
have lift y : exists x, y == pi x by have [x ->] := onto y; exists x.
pose phi y := psi (xchoose (lift y)).
have phiE x : phi (pi x) = psi x.
  apply: subr0_eq; rewrite -rmorphB kernel // rmorphB.
  by rewrite -(eqP (xchooseP (lift (pi x)))) subrr.
suff morphism : rmorphism phi by exists (RMorphism morphism).
split; [|split; last by rewrite -(rmorph1 pi) phiE rmorph1]; move=> y y'.
  by have [[x ->] [x' ->]] := (onto y, onto y'); rewrite -rmorphB !phiE rmorphB.
by have [[x ->] [x' ->]] := (onto y, onto y'); rewrite -rmorphM !phiE rmorphM.
Qed.

Lemma size_sub_monic (R : ringType) (f g : {poly R}) d :
  f \is monic -> g \is monic -> size f = d.+1 -> size g = d.+1 -> (size (f - g)%R <= d)%N.
Proof.
move=> /eqP f_lead /eqP g_lead size_f size_g; apply/leq_sizeP => i.
rewrite coefB leq_eqVlt => /predU1P [<-|di]; last by rewrite !nth_default ?size_f ?size_g ?subrr.
by move: f_lead g_lead; rewrite !lead_coefE size_f size_g => -> ->; rewrite subrr.
Qed.

Lemma size_remainder (R : ringType) (f g : {poly R}) : f \is monic -> (size (rmodp g f) < size f)%N.
Proof. by move/monic_neq0; apply: ltn_rmodpN0. Qed.

Lemma small_congruent0 n (f g : {poly int}) :
  f \is monic -> (size g < size f)%N -> congruent n f g 0 -> exists u, g = u *+ n.
Proof.
move=> f_monic small [u [v]]; rewrite subr0 mulr_natl => g_eq; exists (rmodp u f).
rewrite -(rmodp_small small) g_eq rmodpD // mulrC rmodp_mull // addr0.
by elim: (n) => [|k IH]; rewrite ?rmod0p // !mulrS rmodpD // IH.
Qed.

Section Ring.
Variables (A : comRingType) (alpha : A).

Lemma value_wide d (g : {poly int}) :
  (size g <= d)%N -> value alpha g = \sum_(i < d) (g`_i)%:~R * alpha ^+ i.
Proof.
move=> small; rewrite /value (@horner_coef_wide _ d); last exact: leq_trans (size_poly _ _) _.
by apply: eq_bigr => i _; rewrite coef_map.
Qed.

Lemma value_poly d (a : nat -> int) :
  value alpha (\poly_(i < d) a i) = \sum_(i < d) (a i)%:~R * alpha ^+ i.
Proof.
by rewrite (value_wide (size_poly _ _)); apply: eq_bigr => i _; rewrite coef_poly ltn_ord.
Qed.

Lemma divides_value x (g : {poly int}) :
  (forall i, divides x (g`_i)%:~R) -> divides x (value alpha g).
Proof.
move=> coefficients; rewrite (value_wide (leqnn _)); apply: ideal_sum (divides_ideal x) _ => i _.
by apply: divides_trans (coefficients i) _; rewrite mulrC; eexists.
Qed.

Lemma characteristic_int n (c : int) : has_characteristic A n -> c%:~R = 0 :> A <-> (n %| c)%Z.
Proof.
move=> char_n; case: c => k; first exact: char_n.
apply: iff_trans (char_n k.+1); rewrite NegzE mulrNz.
by split=> /eqP; [rewrite oppr_eq0|rewrite -oppr_eq0] => /eqP.
Qed.

Lemma characteristic_eq0 n : has_characteristic A n -> n%:R = 0 :> A.
Proof. by move=> char_n; apply/char_n. Qed.

Lemma characteristic_prime p : prime p -> has_characteristic A p <-> p \in [char A].
Proof.
move=> p_prime; split=> [/characteristic_eq0 p_eq0|char_p k]; first by rewrite inE p_prime p_eq0 /=.
by rewrite (dvdn_charf char_p); split=> /eqP.
Qed.

Lemma spans_generates d : spans d alpha -> generates alpha.
Proof. by move=> span beta; have [g _ ->] := span beta; exists g. Qed.

Lemma generates_spans (f : {poly int}) d :
  f \is monic -> size f = d.+1 -> value alpha f = 0 -> generates alpha -> spans d alpha.
Proof.
move=> f_monic size_f root_f gen beta; have [g ->] := gen beta.
exists (rmodp g f); first by rewrite -ltnS -size_f size_remainder.
by rewrite {1}(rdivp_eq f_monic g) rmorphD rmorphM /= root_f mulr0 add0r.
Qed.

Lemma generated_eq (C : comRingType) (phi psi : {rmorphism A -> C}) :
  generates alpha -> phi alpha = psi alpha -> phi =1 psi.
Proof. by move=> gen same beta; have [g ->] := gen beta; rewrite !rmorph_value same. Qed.

Variables (n : nat) (f : {poly int}).
Hypothesis presentation : presents n f alpha.

Lemma presents_congruent g h : congruent n f g h <-> value alpha g = value alpha h.
Proof.
have := presentation.2 (g - h); rewrite /congruent subr0 rmorphB /= => -[to from].
by split=> [/from /subr0_eq //|same]; apply: to; rewrite same subrr.
Qed.

Lemma presents_root : value alpha f = 0.
Proof. by apply/presentation.2; exists 0, 1; ring. Qed.

Lemma presents_eq0 : n%:R = 0 :> A.
Proof.
by rewrite -(rmorph_nat (value_rmorphism alpha)); apply/presentation.2; exists 1, 0; ring.
Qed.

Lemma presents_invertible g : invertible n f g <-> is_unit (value alpha g).
Proof.
split=> [[w /presents_congruent]|[c]].
  by rewrite rmorphM rmorph1 => inverse; exists (value alpha w).
have [w ->] := presentation.1 c => inverse.
by exists w; apply/presents_congruent; rewrite rmorphM rmorph1.
Qed.

(** α may be sent to any root of f in a ring where n = 0. *)
Lemma presents_lift (C : comRingType) (gamma : C) :
  n%:R = 0 :> C -> value gamma f = 0 -> exists phi : {rmorphism A -> C}, phi alpha = gamma.
Proof.
move=> n_eq0 root_f.
have [g /presentation.2 /(congruent_value n_eq0 root_f)|phi /(_ 'X) /=] :=
  @factor_through _ _ _ (value_rmorphism alpha) (value_rmorphism gamma) presentation.1.
  by rewrite rmorph0.
by rewrite !valueX; exists phi.
Qed.

Hypothesis f_monic : f \is monic.

Lemma presents_small (g : {poly int}) :
  (size g < size f)%N -> value alpha g = 0 -> forall i, (n %| g`_i)%Z.
Proof.
move=> small /presentation.2 /(small_congruent0 f_monic small) [u ->] i.
by rewrite coefMn -mulr_natr natz dvdz_mull.
Qed.

Lemma presents_characteristic : (1 < size f)%N -> has_characteristic A n.
Proof.
move=> size_f k; split=> [k_eq0|/dvdnP [c ->]]; last by rewrite natrM presents_eq0 mulr0.
have := @presents_small (Posz k)%:P (leq_ltn_trans (size_polyC_leq1 _) size_f).
by rewrite valueC => /(_ k_eq0 0%N); rewrite coefC.
Qed.

Lemma presents_least_degree (g : {poly int}) :
  (1 < n)%N -> g \is monic -> value alpha g = 0 -> (size f <= size g)%N.
Proof.
move=> n_gt1 /eqP lead_g root_g; rewrite leqNgt; apply/negP => /presents_small.
by move=> /(_ root_g (size g).-1); rewrite -lead_coefE lead_g dvdz1 gtn_eqF.
Qed.
End Ring.

(** * Counting the combinations of d elements with coefficients below n *)

Lemma card_onto (T U : finType) (h : T -> U) : (forall y, exists x, y = h x) -> (#|U| <= #|T|)%N.
Proof.
move=> onto; apply: leq_trans (leq_image_card h _); apply/subset_leq_card/subsetP => y _.
by have [x ->] := onto y; apply: image_f.
Qed.

Section Counting.
Variables (A : finComRingType) (alpha : A) (n d : nat).

Definition combination (v : nat -> A) (a : {ffun 'I_d -> 'I_n}) : A :=
  \sum_(i < d) (a i : nat)%:R * v i.

Let count : #|{ffun 'I_d -> 'I_n}| = (n ^ d)%N.
Proof. by rewrite card_ffun !card_ord. Qed.

Lemma card_combinations (v : nat -> A) : (0 < n)%N -> n%:R = 0 :> A ->
  (forall beta, exists c : nat -> int, beta = \sum_(i < d) (c i)%:~R * v i) -> (#|A| <= n ^ d)%N.
Proof.
move=> n_gt0 n_eq0 span; rewrite -count; apply: card_onto (combination v) _ => beta.
have n_neq0 : Posz n != 0 by rewrite -lt0n.
have reduced c : (`|(c %% n)%Z| < n)%N by rewrite -ltz_nat gez0_abs ?modz_ge0 ?ltz_pmod.
have [c ->] := span beta; exists [ffun i : 'I_d => Ordinal (reduced (c i))].
apply: eq_bigr => i _; rewrite ffunE /= pmulrn gez0_abs ?modz_ge0 //.
by rewrite {1}(divz_eq (c i) n) rmorphD rmorphM /= -pmulrn n_eq0 mulr0 add0r.
Qed.

Lemma card_spanned : (0 < n)%N -> n%:R = 0 :> A -> spans d alpha -> (#|A| <= n ^ d)%N.
Proof.
move=> n_gt0 n_eq0 span; apply: (@card_combinations (GRing.exp alpha)) => // beta.
by have [g small ->] := span beta; exists (nth 0 g); apply: value_wide.
Qed.

(** Independent powers fill a ring with at most n^d elements. *)
Lemma independent_spans : (#|A| <= n ^ d)%N ->
  (forall g : {poly int}, (size g <= d)%N -> value alpha g = 0 -> forall i, (n %| g`_i)%Z) ->
  #|A| = (n ^ d)%N /\ spans d alpha.
Proof.
move=> few independent.
pose digits (a : {ffun 'I_d -> 'I_n}) := \poly_(i < d) oapp (fun j => Posz (a j)) 0 (insub i).
have digitsE a (i : 'I_d) : (digits a)`_i = a i by rewrite coef_poly ltn_ord valK.
have combinationE a : combination (GRing.exp alpha) a = value alpha (digits a).
  by rewrite (value_wide _ (size_poly _ _)); apply: eq_bigr => i _; rewrite digitsE.
have distinct : injective (combination (GRing.exp alpha)).
  move=> a b same; apply/ffunP => i; apply/val_inj/eqP.
  have : (n %| (digits a - digits b)`_i)%Z.
    apply: independent; last by rewrite rmorphB /= -!combinationE same subrr.
    by apply: leq_trans (size_add _ _) _; rewrite size_opp geq_max !size_poly.
  by rewrite coefB !digitsE -eqz_mod_dvd !modz_nat !modn_small.
rewrite -count in few *; split=> [|beta].
  by apply/eqP; rewrite eqn_leq few (leq_card _ distinct).
by have /codomP [a ->] := inj_card_onto distinct few beta; exists (digits a); rewrite ?size_poly.
Qed.
End Counting.
