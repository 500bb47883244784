(** The ring R[X]/(f) exists, for a finite ring R and a monic f. Its elements are the remainders.

    The theorems speak of any ring with a given presentation, and this file shows that they speak
    of something. *)

From mathcomp Require Import all_ssreflect all_algebra ring.
From Pseudofield Require Import Congruences Separated Presentations.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Pdiv.CommonRing Pdiv.RingMonic.
Local Open Scope ring_scope.

Section Remainders.
Variables (R : finComRingType) (f : {poly R}) (d : nat).
Hypotheses (f_monic : f \is monic) (size_f : size f = d.+2).

Definition remainder := 'rV[R]_d.+1.
Canonical remainder_eqType := [eqType of remainder].
Canonical remainder_choiceType := [choiceType of remainder].
Canonical remainder_countType := [countType of remainder].
Canonical remainder_finType := [finType of remainder].
Canonical remainder_zmodType := [zmodType of remainder].

Let reduce (g : {poly R}) : remainder := poly_rV (rmodp g f).
Let mul (x y : remainder) := reduce (rVpoly x * rVpoly y).

Let reduceK g : rVpoly (reduce g) = rmodp g f.
Proof. by rewrite poly_rV_K // -ltnS -size_f size_remainder. Qed.

Let liftK (x : remainder) : reduce (rVpoly x) = x.
Proof. by rewrite /reduce rmodp_small ?rVpolyK // size_f ltnS size_poly. Qed.

Let reduceD g h : reduce (g + h) = reduce g + reduce h.
Proof. by rewrite /reduce rmodpD // linearD. Qed.

Let reduceM g h : reduce (g * h) = mul (reduce g) (reduce h).
Proof. by rewrite /mul !reduceK /reduce rmodp_mulmr // (mulrC _ h) (mulrC _ h) rmodp_mulmr. Qed.

Let mulA : associative mul.
Proof. by move=> x y z; rewrite -[x]liftK -[y]liftK -[z]liftK -!reduceM mulrA. Qed.

Let mulC : commutative mul.
Proof. by move=> x y; rewrite /mul mulrC. Qed.

Let mul1 : left_id (reduce 1) mul.
Proof. by move=> x; rewrite -[x]liftK -reduceM mul1r. Qed.

Let mulD : left_distributive mul +%R.
Proof. by move=> x y z; rewrite /mul linearD mulrDl reduceD. Qed.

Let one_neq0 : reduce 1 != 0.
Proof.
apply: contra_neq (oner_neq0 [ringType of {poly R}]) => /(congr1 rVpoly).
by rewrite reduceK linear0 rmodp_small // size_poly1 size_f.
Qed.

Let ring := RingType remainder (ComRingMixin mulA mulC mul1 mulD one_neq0).
Local Canonical ring.
Let com_ring := ComRingType remainder mulC.
Local Canonical com_ring.

Lemma quotient_exists : exists (Q : finComRingType) (pi : {rmorphism {poly R} -> Q}),
  (forall x, exists g, x = pi g) /\ forall g, pi g = 0 <-> divides f g.
Proof.
have morphism : rmorphism reduce.
  by split=> // g h; apply: (addIr (reduce h)); rewrite -reduceD !subrK.
exists [finComRingType of remainder], (RMorphism morphism).
split=> [x|g /=]; first by exists (rVpoly x); rewrite /= liftK.
split=> [/(congr1 rVpoly)|[c ->]]; last by rewrite /reduce rmodp_mull // linear0.
rewrite reduceK linear0 => no_remainder; exists (rdivp g f).
by rewrite {1}(rdivp_eq f_monic g) no_remainder addr0.
Qed.
End Remainders.

(** A root of f can be adjoined to R, and R keeps its characteristic. *)
Lemma adjoin_root (R : finComRingType) (f : {poly int}) : f \is monic -> (1 < size f)%N ->
  exists (Q : finComRingType) (pi : {rmorphism {poly R} -> Q}),
    (forall x, exists g, x = pi g) /\ forall g, pi g = 0 <-> divides (map_poly intr f) g.
Proof.
move=> f_monic size_f; apply: (@quotient_exists _ _ (size f).-2); first exact: monic_map.
by rewrite size_map_monic //; case: (size f) size_f => [|[]].
Qed.

Lemma value_at_X (R : comRingType) (g : {poly int}) : value 'X g = map_poly intr g :> {poly R}.
Proof.
elim/poly_ind: g => [|g c IH]; first by rewrite !rmorph0.
by rewrite !rmorphD !rmorphM /= IH valueX valueC map_polyX map_polyC /= rmorph_int.
Qed.

Lemma Zp_characteristic n : (1 < n)%N -> has_characteristic [comRingType of 'Z_n] n.
Proof.
move=> n_gt1 k; rewrite /dvdn -(val_Zp_nat n_gt1).
by split=> [-> //|/eqP k_eq0]; apply: val_inj.
Qed.

Theorem presented_ring_exists n (f : {poly int}) : (1 < n)%N -> f \is monic -> (1 < size f)%N ->
  exists (A : finComRingType) (alpha : A), presents n f alpha.
Proof.
move=> n_gt1 f_monic size_f; have char_n := Zp_characteristic n_gt1.
have [A [pi [onto kernel]]] := adjoin_root [finComRingType of 'Z_n] f_monic size_f.
have valueE g : value (pi 'X) g = pi (map_poly intr g) by rewrite -rmorph_value value_at_X.
have lift (h : {poly 'Z_n}) : exists g, h = map_poly intr g.
  exists (map_poly (fun c : 'Z_n => Posz c) h); apply/polyP => i.
  by rewrite coef_map coef_map_id0 //= -pmulrn natr_Zp.
exists A, (pi 'X); split=> [beta|g].
  by have [h ->] := onto beta; have [g ->] := lift h; exists g.
split=> [|/congruent_value ->]; rewrite ?rmorph0 //; first last.
- by rewrite valueE; apply/kernel/divides_refl.
- rewrite -(rmorph_nat pi) -(rmorph_nat (polyC_rmorphism _)).
  by rewrite (characteristic_eq0 char_n) !rmorph0.
rewrite valueE => /kernel [h]; have [v ->] := lift h.
move/eqP; rewrite -rmorphM -subr_eq0 -rmorphB /= => /eqP /polyP multiple.
exists (map_poly (fun c => (c %/ n)%Z) (g - v * f)), v.
rewrite subr0 (mulrC f); apply/(canRL (subrK _))/polyP => i.
rewrite mulr_natl coefMn coef_map_id0 ?div0z // -mulr_natr natz divzK //.
by apply/(characteristic_int _ char_n); rewrite -coef_map multiple coef0.
Qed.
