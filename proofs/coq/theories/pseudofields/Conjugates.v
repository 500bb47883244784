(** Proposition 5.2 of Lenstra and Pomerance: the conjugates σⁱα differ by units.

    The difference σʰα − α divides σʰβ − β for each β in Z[α], so by telescoping it divides every
    σ^(ch) α − α. If d does not divide h, one of those is a unit by (2.5). *)

From mathcomp Require Import all_ssreflect all_algebra.
From Pseudofield Require Import Congruences Separated PseudofieldRoots.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** (2.4) and (2.5). *)
Definition has_period (A : comRingType) (sigma : A -> A) (alpha : A) (d : nat) : Prop :=
  iter d sigma alpha = alpha /\
  forall l, prime l -> (l %| d)%N -> is_unit (iter (d %/ l) sigma alpha - alpha).

(** σⁱ for an integer i, where τ is the inverse of σ. *)
Definition power_of (A : Type) (sigma tau : A -> A) (i : int) : A -> A :=
  match i with Posz k => iter k sigma | Negz k => iter k.+1 tau end.

Lemma iter_is_rmorphism (A : ringType) (sigma : {rmorphism A -> A}) k : rmorphism (iter k sigma).
Proof.
elim: k => [|k [sub [mul one]]] //.
by do ![split] => [x y|x y|]; rewrite /= ?sub ?mul ?one ?rmorphB ?rmorphM ?rmorph1.
Qed.
Canonical iter_additive A sigma k := Additive (@iter_is_rmorphism A sigma k).
Canonical iter_rmorphism A sigma k := RMorphism (@iter_is_rmorphism A sigma k).

Lemma iter_mod (T : Type) (s : T -> T) x d k : iter d s x = x -> iter (k %% d) s x = iter k s x.
Proof. by move=> returns; rewrite [in RHS](divn_eq k d) addnC iterD iterM (iter_fix _ returns). Qed.

Lemma iterC (T : Type) (s : T -> T) i j x : iter i s (iter j s x) = iter j s (iter i s x).
Proof. by rewrite -!iterD addnC. Qed.

Lemma cofactor_not_multiple d l : (0 < d)%N -> prime l -> (l %| d)%N -> ~~ (d %| d %/ l)%N.
Proof.
move=> d_gt0 l_prime l_dvd; rewrite gtnNdvd ?ltn_Pdiv ?prime_gt1 //.
by rewrite divn_gt0 ?prime_gt0 // dvdn_leq.
Qed.

Lemma iter_frobenius (A : ringType) (sigma : {rmorphism A -> A}) beta n k :
  sigma beta = beta ^+ n -> iter k sigma beta = beta ^+ (n ^ k).
Proof. by move=> beta_n; elim: k => //= k ->; rewrite rmorphX beta_n -exprM expnS. Qed.

Section Conjugates.
Variables (A : comRingType) (sigma : {rmorphism A -> A}) (alpha : A) (d : nat).
Hypotheses (d_gt0 : (0 < d)%N) (period : has_period sigma alpha d).
Hypothesis stays : exists g, sigma alpha = value alpha g.

Lemma conjugate_in_subring k : exists g, iter k sigma alpha = value alpha g.
Proof.
have [h sigma_h] := stays; elim: k => [|k [g IH]]; first by exists 'X; rewrite valueX.
by exists (g \Po h); rewrite /= IH rmorph_value sigma_h value_comp.
Qed.

Lemma conjugate_moves h : ~~ (d %| h)%N -> is_unit (iter h sigma alpha - alpha).
Proof.
have [returns moves] := period; set delta := _ - alpha.
have [zero add _] := divides_ideal delta.
have multiples c : divides delta (iter (c * h) sigma alpha - alpha).
  elim: c => [|c IH]; first by rewrite subrr.
  rewrite mulSn iterD -(subrKA (iter (c * h) sigma alpha)); apply: add IH.
  by have [g ->] := conjugate_in_subring (c * h); rewrite rmorph_value; apply: divides_horner.
move=> /(maximal_divisor_multiple d_gt0) [l [c [l_prime l_dvd same]]].
apply: divides_trans (multiples c) _.
by rewrite -(iter_mod _ returns) same iter_mod //; apply: moves.
Qed.

Lemma conjugates_apart i j :
  (i != j %[mod d])%N -> is_unit (iter i sigma alpha - iter j sigma alpha).
Proof.
wlog ji : i j / (j <= i)%N => [sym|].
  case/orP: (leq_total j i) => /sym // apart; rewrite eq_sym -opprB => /apart.
  exact: is_unitN.
rewrite eqn_mod_dvd // => /conjugate_moves /(rmorph_is_unit (iter_rmorphism sigma j)).
by rewrite rmorphB /= -iterD subnKC.
Qed.

Lemma orbit_separated : separated (mkseq (fun i => iter i sigma alpha) d).
Proof.
apply: separated_mkseq => i j /andP [ij jd]; apply: conjugates_apart.
by rewrite !modn_small ?ltn_eqF // (ltn_trans ij).
Qed.

Lemma negative_conjugate tau i : cancel sigma tau ->
  exists2 k : nat, power_of sigma tau i alpha = iter k sigma alpha & (k = i %[mod d])%Z.
Proof.
move=> inverse; case: i => [k|k]; first by exists k.
exists (k.+1 * d.-1)%N; last first.
  apply/eqP; rewrite eqz_mod_dvd NegzE opprK -PoszD -mulnSr prednK //.
  exact: dvdn_mull.
have undo m beta : iter m tau (iter m sigma beta) = beta.
  by elim: m => // m IH; rewrite iterSr /= inverse.
by rewrite -[RHS](undo k.+1) -iterD -mulnS prednK // iterM (iter_fix _ period.1).
Qed.
End Conjugates.

(** LP-Prop-5.2. *)
Theorem LP_Prop_5_2 :
  forall (A : comRingType) (alpha : A) (d : nat) (sigma : {rmorphism A -> A}) (tau : A -> A),
  (0 < d)%N -> cancel sigma tau -> cancel tau sigma ->
  has_period sigma alpha d -> (exists g, sigma alpha = value alpha g) ->
  forall i j : int, (i <> j %[mod d])%Z ->
  is_unit (power_of sigma tau i alpha - power_of sigma tau j alpha).
Proof.
move=> A alpha d sigma tau d_gt0 inverse _ period stays i j.
have [k -> <-] := negative_conjugate d_gt0 period i inverse.
have [l -> <-] := negative_conjugate d_gt0 period j inverse.
by rewrite !modz_nat => /eqP; apply: conjugates_apart.
Qed.
