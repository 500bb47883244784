(** Kummer pseudofields: adjoin an e-th root X of the generator Y of a pseudofield of degree k.

    Then σ^k fixes Y and multiplies X by ζ = Y^((n^k − 1)/e), so σ has order ke. *)

From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect all_algebra ring.
From Pseudofield Require Import Congruences PseudofieldRoots Substitution.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma iterated_congruence n f m i : congruent n f 'X^m 'X -> congruent n f 'X^(m ^ i) 'X.
Proof.
by move=> fixed; elim: i => [|i IH]; [reflexivity | rewrite expnSr exprM IH].
Qed.

(** Proposition 5.2 of Lenstra and Pomerance, for a pair. *)
Lemma conjugate_invertible n f d j :
  pseudofield_pair n f d -> ~~ (d %| j)%N -> invertible n f ('X^(n ^ j) - 'X).
Proof.
move=> [[_ d_gt0] _ _ returns moves] /(maximal_divisor_multiple d_gt0) [l [c [l_prime l_dvd same]]].
have reduce i : congruent n f 'X^(n ^ i) 'X^(n ^ (i %% d)).
  by rewrite {1}(divn_eq i d) expnD exprM mulnC expnM (iterated_congruence _ returns); reflexivity.
have [u [v]] : congruent 0 ('X^(n ^ j) - 'X) 'X^(n ^ (c * j)) 'X.
  by rewrite mulnC expnM; apply: iterated_congruence; exists 0, 1; rewrite mulr0 add0r mulr1.
rewrite mul0r add0r => multiple; apply: (@invertible_factor _ _ _ v); rewrite -multiple.
by apply: invertible_congruent (moves l l_prime l_dvd); rewrite reduce -same -reduce; reflexivity.
Qed.

(** The hypotheses of PF-kummer. *)
Definition kummer_data (n : nat) (g : {poly int}) (k e : nat) : Prop :=
  let zeta := 'X^((n ^ k - 1) %/ e) in
  [/\ pseudofield_pair n g k, (e %| n ^ k - 1)%N, congruent n g (zeta ^+ e) 1
    & forall l, prime l -> (l %| e)%N -> invertible n g (zeta ^+ (e %/ l) - 1)].

Section Kummer.
Variables (n k e : nat) (g : {poly int}).
Hypothesis data : kummer_data n g k e.
Let zeta : {poly int} := 'X^((n ^ k - 1) %/ e).
Let f := g \Po 'X^e.

Lemma kummer_size : (1 < n ^ k)%N.
Proof. by have [[[n_gt1 k_gt0] _ _ _ _] _ _ _] := data; rewrite -(exp1n k) ltn_exp2r. Qed.

Lemma kummer_gt0 : (0 < e)%N.
Proof. by have [_ e_dvd _ _] := data; apply: dvdn_gt0 e_dvd; rewrite subn_gt0 kummer_size. Qed.

Lemma kummer_twist : 'X^(n ^ k) = (zeta \Po 'X^e) * 'X.
Proof.
have [_ e_dvd _ _] := data.
by rewrite comp_Xn -exprM mulnC divnK // -exprSr subn1 prednK // ltnW // kummer_size.
Qed.

Lemma kummer_fixes u : congruent n f ((u \Po 'X^e) \Po 'X^(n ^ k)) (u \Po 'X^e).
Proof.
have [[_ _ _ returns _] _ _ _] := data.
rewrite comp_Xn_Xn mulnC -comp_Xn_Xn; apply: congruent_radical.
by rewrite -{2}[u]comp_polyXr; apply: congruent_argument.
Qed.

Lemma kummer_twists j : congruent n f 'X^(n ^ (k * j)) ((zeta ^+ j \Po 'X^e) * 'X).
Proof.
have [[_ _ g_stable _ _] _ _ _] := data.
elim: j => [|j IH]; first by rewrite muln0 rmorph1 mul1r; reflexivity.
have := congruent_substitute (stableX k (stable_radical e g_stable)) IH.
rewrite comp_Xn -exprM -expnD -mulnS => ->.
by rewrite comp_polyM kummer_fixes comp_polyX kummer_twist exprSr comp_polyM mulrA; reflexivity.
Qed.

Lemma kummer_pair : pseudofield_pair n f (k * e).
Proof.
have [base e_dvd zeta_e zeta_units] := data.
have [[n_gt1 k_gt0] [g_monic size_g] g_stable _ _] := base.
split.
- by rewrite muln_gt0 k_gt0 kummer_gt0.
- exact: monic_radical kummer_gt0.
- exact: stable_radical.
- by rewrite kummer_twists (congruent_radical e zeta_e) rmorph1 mul1r; reflexivity.
move=> l l_prime l_dvd; have [l_e | l_not_e] := boolP (l %| e)%N.
  apply: (@invertible_congruent _ _ ((zeta ^+ (e %/ l) - 1 \Po 'X^e) * 'X)).
    by rewrite -muln_divA // kummer_twists comp_polyB rmorph1 mulrBl mul1r; reflexivity.
  apply: invertibleM; first exact/invertible_radical/zeta_units.
  exists 'X^(e * (n ^ k - 1)).-1; rewrite -exprSr prednK; last first.
    by rewrite muln_gt0 kummer_gt0 subn_gt0 kummer_size.
  by have := congruent_radical e zeta_e; rewrite rmorph1 -exprM divnK // comp_Xn -exprM.
have moved : ~~ (k %| k * e %/ l)%N.
  by rewrite dvdn_divRL // dvdn_pmul2l.
have := invertible_radical e (conjugate_invertible base moved).
by rewrite comp_polyB comp_Xn comp_polyX exprAC subrXX; apply: invertible_factor.
Qed.
End Kummer.

(** PF-kummer. *)
Theorem PF_kummer : forall (n k e : nat) (g : {poly int}), kummer_data n g k e ->
  pseudofield_pair n (g \Po 'X^e) (k * e) /\
  'X^(n ^ k) = ('X^((n ^ k - 1) %/ e) \Po 'X^e) * 'X :> {poly int}.
Proof. by move=> n k e g data; split; [apply: kummer_pair | apply: kummer_twist data]. Qed.
