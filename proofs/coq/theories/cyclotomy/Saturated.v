(** Saturated extensions, and Mihăilescu's Lemma 1.

    Let r be a prime that divides n, and z a root of Ψ in characteristic r. By R2 it has order Q.
    By R3 each z^(n^i) is a root of Ψ, and by R1 there is no other. But z^r is a root too, so r is
    a power of n modulo Q. As Q ≥ p^κ, that lifts to every power of p. *)

From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences PadicPowers SaturationIndex RootsOfUnity.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** (Z/n)[X]/(Ψ) is a saturated extension of order Q: Q is a power of p with Q ≥ p^κ, and R1, R2
    and R3 hold. *)
Definition saturated_extension (n p Q : nat) (psi : {poly int}) : Prop :=
  [/\ exists kappa k, [/\ is_saturation_index n p kappa, (kappa <= k)%N & Q = (p ^ k)%N],
      psi \is monic /\ has_order n Q (size psi - 1),
      congruent n psi (Phi p Q) 0
    & congruent n psi (psi \Po 'X^(n %% Q)) 0].

(** * The roots of Ψ, for any order Q *)

Section Roots.
Variables (F : fieldType) (n r Q : nat) (psi : {poly int}) (z : F).
Hypotheses (char_r : r \in [char F]) (rn : (r %| n)%N).
Hypotheses (root_z : value z psi = 0) (prim_z : Q.-primitive_root z).
Hypothesis R3 : congruent n psi (psi \Po 'X^(n %% Q)) 0.

Lemma conjugate_root i : value (z ^+ (n ^ i)) psi = 0.
Proof.
elim: i => // i root_y; have := congruent_value (char_dvd_eq0 char_r rn) root_y R3.
rewrite value_comp valueXn rmorph0 expr_mod -?exprM -?expnSr //.
by rewrite mulnC exprM (prim_expr_order prim_z) expr1n.
Qed.

Lemma divisor_is_power :
  coprime n Q -> psi \is monic -> has_order n Q (size psi - 1) -> exists i, r = n ^ i %[mod Q].
Proof.
move=> nQ monic_psi R1; pose conjugates := mkseq (fun i => z ^+ (n ^ i)) (size psi - 1).
suff /mapP [i _ /eqP] : z ^+ r \in conjugates.
  by rewrite (eq_prim_root_expr prim_z) => /eqP; exists i.
apply/negPn/negP => new.
have /eqP [] := monic_neq0 (monic_map [rmorphism of *~%R (1 : F)] monic_psi).
apply: (@roots_geq_poly_eq0 _ _ (z ^+ r :: conjugates)) => /=.
- apply/andP; split; last by apply/allP => _ /mapP [i _ ->]; apply/rootP/conjugate_root.
  apply/rootP; rewrite -/(value _ _) value_frobenius // root_z.
  by rewrite -(Frobenius_autE char_r) rmorph0.
- rewrite new map_inj_in_uniq ?iota_uniq // => i j; rewrite !mem_iota /= => iu ju /eqP.
  by rewrite (eq_prim_root_expr prim_z) => /eqP /(eq_expn_mod _ _ nQ R1); rewrite !modn_small.
- by rewrite size_map_monic // size_mkseq subn1 leqSpred.
Qed.
End Roots.

(** * Saturated extensions *)

Section Saturated.
Variables (n p Q : nat) (psi : {poly int}).
Hypotheses (n_gt1 : (1 < n)%N) (prime_p : prime p) (np : coprime n p).
Hypothesis saturated : saturated_extension n p Q psi.

Lemma saturated_order : exists2 k, (saturation_index p n <= k.+1)%N & Q = (p ^ k.+1)%N.
Proof.
have [[kappa [k [/(saturation_indexP prime_p n_gt1 np) -> deep ->]]] _ _ _] := saturated.
have k_gt0 := leq_trans (saturation_index_gt0 prime_p n_gt1 np) deep.
by exists k.-1; rewrite prednK.
Qed.

Lemma saturated_coprime : coprime n Q.
Proof. by have [k _ ->] := saturated_order; apply: coprimeXr. Qed.

Lemma saturated_period : congruent n psi 'X^Q 1.
Proof.
have [[_ _ R2 _] [k _ def_Q]] := (saturated, saturated_order).
by rewrite -(subrK 1 'X^Q) def_Q -Phi_factor // -def_Q R2 mulr0 add0r; reflexivity.
Qed.

Lemma saturated_root (F : closedFieldType) r :
  r \in [char F] -> (r %| n)%N -> exists2 z : F, value z psi = 0 & Q.-primitive_root z.
Proof.
move=> char_r rn; have [_ [monic_psi R1] R2 _] := saturated; have [k _ def_Q] := saturated_order.
have [|z root_z] := monic_has_root F monic_psi.
  by rewrite -subn_gt0 (order_gt0 _ saturated_coprime R1) // def_Q expn_gt0 prime_gt0.
exists z; rewrite // def_Q Phi_root_order ?(char_coprime_neq0 char_r (coprime_dvdl rn np)) //.
by rewrite -def_Q (congruent_value (char_dvd_eq0 char_r rn) root_z R2) rmorph0.
Qed.

Lemma saturated_divisors N r : (r %| n)%N -> exists m, r = n ^ m %[mod p ^ N].
Proof.
move: r; apply: divisor_ind (ltnW n_gt1) _ _ _ => [|r prime_r rn|a b _ _ [i ai] [j bj]].
- by exists 0%N.
- have [F char_r] := closed_field_of_char prime_r.
  have [z root_z prim_z] := saturated_root char_r rn; have [_ [monic_psi R1] _ R3] := saturated.
  have [i ri] := divisor_is_power char_r rn root_z prim_z R3 saturated_coprime monic_psi R1.
  apply: (saturated_power_lifts prime_p n_gt1 np (i := i)); apply: eq_mod_dvd ri.
  by have [k deep ->] := saturated_order; apply: dvdn_exp2l.
- by exists (i + j)%N; rewrite expnD; apply: eq_mod_mul.
Qed.
End Saturated.

Theorem MIH_Lem_1 : forall (n p Q : nat) (psi : {poly int}),
  (1 < n)%N -> prime p -> ~~ (p %| n)%N -> saturated_extension n p Q psi ->
  forall r N, (r %| n)%N -> exists m, r = n ^ m %[mod p ^ N].
Proof.
move=> n p Q psi n_gt1 prime_p; rewrite -prime_coprime // coprime_sym => np saturated r N.
exact: saturated_divisors saturated N r.
Qed.

Theorem MIH_Thm_3 : forall (n p Q j : nat) (psi : {poly int}),
  (1 < n)%N -> prime p -> ~~ (p %| n)%N -> saturated_extension n p Q psi ->
  saturated_extension n p (Q * p ^ j) (psi \Po 'X^(p ^ j)).
Proof.
move=> n p Q j psi n_gt1 prime_p; rewrite -prime_coprime // coprime_sym => np saturated.
have [_ [monic_psi R1] R2 R3] := saturated.
have pj_gt0 : (0 < p ^ j)%N by rewrite expn_gt0 prime_gt0.
have [k deep def_Q] := saturated_order n_gt1 prime_p np saturated.
have substitute g h : congruent n psi g h ->
    congruent n (psi \Po 'X^(p ^ j)) (g \Po 'X^(p ^ j)) (h \Po 'X^(p ^ j)).
  case=> u [v gh]; exists (u \Po 'X^(p ^ j)), (v \Po 'X^(p ^ j)).
  by rewrite -rmorphB gh rmorphD !rmorphM rmorph_nat.
have swap a b : 'X^a \Po 'X^b = 'X^(a * b) :> {poly int}.
  by rewrite rmorphX /= comp_polyX -exprM mulnC.
have R2' := substitute _ _ R2; have R3' := substitute _ _ R3; rewrite comp_poly0 in R2' R3'.
have period := substitute _ _ (saturated_period n_gt1 prime_p np saturated).
rewrite swap rmorph1 in period; split.
- exists (saturation_index p n), (k.+1 + j)%N; rewrite expnD def_Q (leq_trans deep) ?leq_addr //.
  by split=> //; apply/saturation_indexP.
- rewrite monicE lead_coef_comp ?size_polyXn // lead_coefXn expr1n mulr1 subn1 size_comp_poly.
  by rewrite size_polyXn -subn1 def_Q -expnD in R1 *; split=> //; apply: saturated_order_lifts.
- rewrite -R2' /Phi rmorph_sum /=; under [X in congruent _ _ _ X]eq_bigr do rewrite swap -mulnA.
  by rewrite divn_mulAC ?def_Q ?dvdn_exp //; reflexivity.
rewrite -R3' -!comp_polyA !swap; apply: congruent_comp_inner.
rewrite (congruent_Xn_mod (p ^ j * _) period) modnMmr mulnC -muln_modl; reflexivity.
Qed.
