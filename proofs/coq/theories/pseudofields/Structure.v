(** Proposition 5.4 of Lenstra and Pomerance: what follows from the axioms of a pseudofield when
    (2.3) is weakened to (5.1).

    Everything comes from one interpolation. If g has degree below d, and an ideal holds all the
    conjugates σⁱg(α) = g(σⁱα), then it holds the coefficients of g. The zero ideal gives (a) to
    (d), a stable ideal gives (e), and the kernel of a map to a field gives (f). *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences Separated Presentations Conjugates.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Pdiv.CommonRing Pdiv.RingMonic.
Local Open Scope ring_scope.

(** The hypotheses of Proposition 5.4: (2.1), (2.2), (2.4), (2.5) and (5.1). *)
Definition weak_pseudofield (A : finComRingType) (alpha : A) n d (sigma : A -> A) : Prop :=
  [/\ (0 < n)%N /\ (0 < d)%N, has_characteristic A n, (#|A| <= n ^ d)%N,
      has_period sigma alpha d & exists g, sigma alpha = value alpha g].

Lemma kernel_ideal (A C : comRingType) (phi : {rmorphism A -> C}) : is_ideal (fun x => phi x = 0).
Proof.
split=> [|x y|c x]; rewrite ?rmorph0 ?rmorphD ?rmorphM //; last by move->; rewrite mulr0.
by move=> -> ->; rewrite addr0.
Qed.

Lemma divides_int (A : comRingType) (m : nat) (c : int) : (m %| c)%Z -> divides (m%:R : A) c%:~R.
Proof. by move=> /dvdzP [k ->]; exists k%:~R; rewrite intrM. Qed.

Section Structure.
Variables (A : finComRingType) (alpha : A) (n d : nat) (sigma : {rmorphism A -> A}).
Hypothesis axioms : weak_pseudofield alpha n d sigma.

Let n_gt0 : (0 < n)%N. Proof. by case: axioms => -[]. Qed.
Let d_gt0 : (0 < d)%N. Proof. by case: axioms => -[]. Qed.
Let char_n : has_characteristic A n. Proof. by case: axioms. Qed.
Let period : has_period sigma alpha d. Proof. by case: axioms. Qed.
Let stays : exists g, sigma alpha = value alpha g. Proof. by case: axioms. Qed.
Let apart := orbit_separated d_gt0 period stays.

Lemma interpolation (I : A -> Prop) (g : {poly int}) : is_ideal I -> (size g <= d)%N ->
  (forall j, I (iter j sigma (value alpha g))) -> forall i, I (g`_i)%:~R.
Proof.
move=> ideal small conjugates i; rewrite -coef_map.
apply: (coefficients_in_ideal ideal apart) => [|_ /mapP [j _ ->]].
  by rewrite size_mkseq (leq_trans (size_poly _ _)).
by have := conjugates j; rewrite rmorph_value.
Qed.

Lemma powers_independent (g : {poly int}) :
  (size g <= d)%N -> value alpha g = 0 -> forall i, (n %| g`_i)%Z.
Proof.
move=> small vanishes i; apply/(characteristic_int _ char_n).
apply: (interpolation (kernel_ideal [rmorphism of idfun]) small) => j /=.
by rewrite vanishes rmorph0.
Qed.

Lemma card_and_span : #|A| = (n ^ d)%N /\ spans d alpha.
Proof. by apply: independent_spans powers_independent; case: axioms. Qed.

Let span := card_and_span.2.

Lemma alpha_generates : generates alpha.
Proof. exact: spans_generates span. Qed.

Lemma sigma_returns beta : iter d sigma beta = beta.
Proof. by have [g _ ->] := span beta; rewrite rmorph_value /= period.1. Qed.

Lemma unique_coordinates beta : exists a : nat -> int,
  beta = \sum_(i < d) (a i)%:~R * alpha ^+ i /\
  forall b : nat -> int, beta = \sum_(i < d) (b i)%:~R * alpha ^+ i ->
  forall i, (i < d)%N -> (b i = a i %[mod n])%Z.
Proof.
have [g small ->] := span beta; exists (nth 0 g); split=> [|b]; first exact: value_wide.
rewrite -value_poly => same i id; apply/eqP; rewrite eqz_mod_dvd.
have -> : b i - g`_i = (\poly_(j < d) b j - g)`_i by rewrite coefB coef_poly id.
apply: powers_independent; last by rewrite rmorphB /= same subrr.
by apply: leq_trans (size_add _ _) _; rewrite size_opp geq_max size_poly.
Qed.

Lemma product_of_conjugates (f : {poly int}) : f \is monic -> size f = d.+1 -> value alpha f = 0 ->
  map_poly intr f = \prod_(i < d) ('X - (iter i sigma alpha)%:P).
Proof.
move=> f_monic size_f root_f; apply/subr0_eq/(separated_roots_eq0 apart) => [|x /mapP [j]].
  rewrite size_mkseq size_sub_monic ?monic_map ?monic_prod_XsubC ?size_map_monic //.
  by rewrite size_prod_XsubC /index_enum -enumT size_enum_ord.
rewrite mem_iota /= => jd ->; rewrite hornerD hornerN horner_prod (bigD1 (Ordinal jd)) //=.
by rewrite hornerXsubC subrr mul0r subr0 -/(value _ f) -rmorph_value root_f rmorph0.
Qed.

Lemma presentation_exists :
  exists f : {poly int}, [/\ f \is monic, size f = d.+1 & presents n f alpha].
Proof.
have [g small top] := span (alpha ^+ d); pose f := 'X^d - g.
have lower : (size (- g) < size ('X^d : {poly int}))%N by rewrite size_opp size_polyXn.
have f_monic : f \is monic by rewrite monicE lead_coefDl // lead_coefXn.
have size_f : size f = d.+1 by rewrite size_addl // size_polyXn.
have root_f : value alpha f = 0 by rewrite rmorphB /= valueXn top subrr.
exists f; split=> //; split=> [|h]; first exact: alpha_generates.
split=> [|/(congruent_value (characteristic_eq0 char_n) root_f) ->]; last exact: rmorph0.
rewrite {1}(rdivp_eq f_monic h) rmorphD rmorphM /= root_f mulr0 add0r => /powers_independent.
rewrite -ltnS -size_f size_remainder // => /(_ isT) multiple.
exists (map_poly (fun c => (c %/ n)%Z) (rmodp h f)), (rdivp h f).
rewrite subr0 {1}(rdivp_eq f_monic h) addrC (mulrC f); congr (_ + _); apply/polyP => i.
by rewrite mulr_natl coefMn coef_map_id0 ?div0z // -mulr_natr natz divzK.
Qed.

(** The integers in an ideal are the multiples of the least positive one. *)
Lemma least_integer_in_ideal (I : pred A) : is_ideal I ->
  exists2 m : nat, I m%:R & forall c : int, I c%:~R -> (m %| c)%Z.
Proof.
move=> [I0 ID IM]; have some : exists m, (0 < m)%N && I m%:R.
  by exists n; rewrite n_gt0 characteristic_eq0.
have [m /andP [m_gt0 Im] least] := ex_minnP some; exists m => // c Ic; apply/dvdz_mod0P.
have : I (c %% m)%Z%:~R by rewrite /modz -mulNr rmorphD rmorphM; apply/ID/IM.
have := @ltz_pmod c m m_gt0; have := @modz_ge0 c m (lt0n_neq0 m_gt0).
by case: (c %% m)%Z => [[|k]|] // _; rewrite ltz_nat ltnNge => /negP km Ik; case: km; apply: least.
Qed.

Lemma stable_ideals (I : pred A) : is_ideal I ->
  (forall beta, I beta -> I (sigma beta)) <->
  exists m, (m %| n)%N /\ forall beta, I beta <-> divides m%:R beta.
Proof.
move=> ideal; have [I0 _ IM] := ideal; split=> [stable|[m [_ multiples]] beta]; last first.
  by move=> /multiples /(rmorph_divides sigma); rewrite rmorph_nat => /multiples.
have [m Im least] := least_integer_in_ideal ideal; exists m.
split=> [|beta]; first by apply: (least n); rewrite -pmulrn characteristic_eq0.
split=> [|[c ->]]; last exact: IM.
have [g small ->] := span beta => Ig; apply: divides_value => i.
by apply/divides_int/least/(interpolation ideal small); elim=> //= j /stable.
Qed.

(** In prime characteristic the only stable ideals are 0 and A. *)
Lemma zero_or_unit beta : prime n -> divides beta (sigma beta) -> beta = 0 \/ is_unit beta.
Proof.
move=> /primeP [_ divisors] stable; pose I x := [exists c, x == c * beta].
have IP x : reflect (divides beta x) (I x) by apply: exists_eqP.
have ideal : is_ideal I.
  have [zero add mul] := divides_ideal beta.
  by split=> [|x y /IP Ix /IP Iy|c x /IP Ix]; apply/IP; auto.
have [|m [/divisors /pred2P [] -> multiples]] := (stable_ideals ideal).1.
- by move=> x /IP /(rmorph_divides sigma) /(divides_trans stable) /IP.
- by right; apply/IP/multiples/divides_refl.
- have /IP /multiples [c ->] := divides_refl beta.
  by left; rewrite characteristic_eq0 ?mulr0.
Qed.

Lemma frobenius_is_power p : prime p -> (p %| n)%N -> exists i, forall j,
  (forall beta, divides p%:R (beta ^+ p - iter j sigma beta)) <-> (j = i %[mod d])%N.
Proof.
move=> p_prime p_dvd; have [F char_p] := closed_field_of_char p_prime.
have [f [f_monic size_f presentation]] := presentation_exists.
have [|x fx] := monic_has_root F f_monic; first by rewrite size_f.
have [|chi chi_alpha] := presents_lift presentation _ fx.
  by apply/eqP; rewrite -(dvdn_charf char_p).
have [i x_p] : exists i, x ^+ p = chi (iter i sigma alpha).
  have : (map_poly chi (map_poly intr f)).[x ^+ p] = 0.
    rewrite -chi_alpha -rmorphX horner_map -/(value _ f) rmorph_value rmorphX chi_alpha.
    by rewrite value_frobenius // fx -(Frobenius_autE char_p) rmorph0.
  rewrite product_of_conjugates ?(presents_root presentation) // rmorph_prod horner_prod.
  move=> /eqP /prodf_eq0 [i _]; rewrite rmorphB /= map_polyX map_polyC hornerXsubC subr_eq0.
  by move/eqP; exists i.
have chi_p beta : chi beta ^+ p = chi (iter i sigma beta).
  by have [g _ ->] := span beta; rewrite !rmorph_value /= -x_p chi_alpha value_frobenius.
exists i => j; split=> [/(_ alpha) [c /(congr1 chi)]|same beta].
  rewrite rmorphM rmorph_nat (charf0 char_p) mulr0 rmorphB rmorphX chi_p -rmorphB.
  apply: contra_eq => differ; apply/is_unit_neq0/rmorph_is_unit.
  by apply: (conjugates_apart d_gt0 period stays); rewrite eq_sym.
rewrite -(iter_mod _ (sigma_returns beta)) same iter_mod ?sigma_returns //.
have [g small difference] := span (beta ^+ p - iter i sigma beta).
rewrite difference; apply: divides_value => k; apply: divides_int.
apply/(characteristic_int _ ((characteristic_prime _ p_prime).2 char_p)); rewrite -(rmorph_int chi).
apply: (interpolation (kernel_ideal chi) small) => l.
by rewrite -difference !rmorphB !rmorphX /= chi_p iterC subrr.
Qed.
End Structure.

(** LP-Prop-5.4. *)
Theorem LP_Prop_5_4 :
  forall (A : finComRingType) (alpha : A) (n d : nat) (sigma : {rmorphism A -> A}),
  (0 < n)%N -> (0 < d)%N -> bijective sigma -> has_characteristic A n -> (#|A| <= n ^ d)%N ->
  has_period sigma alpha d -> (exists g, sigma alpha = value alpha g) ->
  [/\ (* a *) forall beta, exists a : nat -> int,
        beta = \sum_(i < d) (a i)%:~R * alpha ^+ i /\
        forall b : nat -> int, beta = \sum_(i < d) (b i)%:~R * alpha ^+ i ->
        forall i, (i < d)%N -> (b i = a i %[mod n])%Z,
      (* b *) #|A| = (n ^ d)%N /\ (forall beta, iter d sigma beta = beta),
      (* c, d *) exists f : {poly int},
        map_poly intr f = \prod_(i < d) ('X - (iter i sigma alpha)%:P) /\ presents n f alpha,
      (* e *) forall I : A -> bool, is_ideal I ->
        (forall beta, I beta -> I (sigma beta)) <->
        (exists m, (m %| n)%N /\ forall beta, I beta <-> divides m%:R beta)
    & (* f *) forall p, prime p -> (p %| n)%N -> exists i, forall j,
        (forall beta, divides p%:R (beta ^+ p - iter j sigma beta)) <-> (j = i %[mod d])%N].
Proof.
move=> A alpha n d sigma n_gt0 d_gt0 _ char_n few period stays.
have axioms : weak_pseudofield alpha n d sigma by [].
split.
- exact: unique_coordinates axioms.
- by split; [case: (card_and_span axioms)|apply: sigma_returns axioms].
- have [f [f_monic size_f presentation]] := presentation_exists axioms.
  by exists f; rewrite (product_of_conjugates axioms) ?(presents_root presentation).
- exact: stable_ideals axioms.
- exact: frobenius_is_power axioms.
Qed.
