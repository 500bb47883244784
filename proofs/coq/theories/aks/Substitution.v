(** Substituting a power of X in a congruence, and the units of (Z/n)[X]/(f). *)

From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect all_algebra ring.
From Pseudofield Require Import Congruences.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma comp_Xn (h : {poly int}) k : 'X^k \Po h = h ^+ k.
Proof. by rewrite rmorphX /= comp_polyX. Qed.

Lemma comp_Xn_Xn (g : {poly int}) s t : (g \Po 'X^s) \Po 'X^t = g \Po 'X^(t * s).
Proof. by rewrite -comp_polyA comp_Xn exprM. Qed.

Lemma monic_radical (g : {poly int}) d e : g \is monic -> size g = d.+1 -> (0 < e)%N ->
  g \Po 'X^e \is monic /\ size (g \Po 'X^e) = (d * e).+1.
Proof.
move=> /eqP lead_g size_g e_gt0; have f_monic : g \Po 'X^e \is monic.
  by rewrite monicE lead_coef_comp ?size_polyXn // lead_g lead_coefXn expr1n.
by rewrite polySpred ?monic_neq0 // size_comp_poly size_g size_polyXn.
Qed.

Lemma value_radical (R : comRingType) (y : R) g e : value y (g \Po 'X^e) = value (y ^+ e) g.
Proof. by rewrite value_comp valueXn. Qed.

Section Congruences.
Variable n : nat.
Implicit Types f g h k : {poly int}.

Lemma congruent_modulus f : congruent n f f 0.
Proof. by exists 0, 1; ring. Qed.

Lemma congruent_divisor p f g h : (p %| n)%N -> congruent n f g h -> congruent p f g h.
Proof. by case/dvdnP=> q -> [u [v gh]]; exists (q%:R * u), v; rewrite gh natrM; ring. Qed.

(** X ↦ k is a ring map from the ring of f to that of f', if f(k) vanishes there. *)
Lemma congruent_substitute f f' k g h :
  congruent n f' (f \Po k) 0 -> congruent n f g h -> congruent n f' (g \Po k) (h \Po k).
Proof.
move=> [u' [v' /[!subr0] fk]] [u [v gh]].
exists ((u \Po k) + u' * (v \Po k)), (v' * (v \Po k)).
by rewrite -comp_polyB gh rmorphD !rmorphM rmorph_nat /= fk; ring.
Qed.

Lemma congruent_argument f g h k : congruent n f h k -> congruent n f (g \Po h) (g \Po k).
Proof.
move=> hk; elim/poly_ind: g => [|g c IH]; first by rewrite !comp_poly0; reflexivity.
by rewrite !comp_poly_MXaddC; apply: congruent_add; [apply: congruent_mul | reflexivity].
Qed.

(** X ↦ X^m is a ring map modulo n and f. *)
Definition stable f m := congruent n f (f \Po 'X^m) 0.

Lemma stableX f m i : stable f m -> stable f (m ^ i).
Proof.
move=> fm; elim: i => [|i IH]; first by rewrite /stable comp_polyXr; apply: congruent_modulus.
by rewrite /stable expnS -comp_Xn_Xn -(comp_poly0 'X^m); apply: congruent_substitute fm IH.
Qed.

Lemma congruent_radical e f g h :
  congruent n f g h -> congruent n (f \Po 'X^e) (g \Po 'X^e) (h \Po 'X^e).
Proof. exact/congruent_substitute/congruent_modulus. Qed.

Lemma stable_radical e f m : stable f m -> stable (f \Po 'X^e) m.
Proof. by move/(congruent_radical e); rewrite /stable comp_poly0 !comp_Xn_Xn mulnC. Qed.

Lemma invertible_congruent f g h : congruent n f g h -> invertible n f g -> invertible n f h.
Proof. by move=> gh [w wg]; exists w; rewrite -gh. Qed.

Lemma invertibleM f g h : invertible n f g -> invertible n f h -> invertible n f (g * h).
Proof. by move=> [v vg] [w wh]; exists (v * w); rewrite mulrACA vg mul1r. Qed.

Lemma invertible_factor f g h : invertible n f (g * h) -> invertible n f g.
Proof. by move=> [w wgh]; exists (w * h); rewrite mulrAC -mulrA. Qed.

Lemma invertible_radical e f g : invertible n f g -> invertible n (f \Po 'X^e) (g \Po 'X^e).
Proof. by move=> [w /(congruent_radical e)]; rewrite comp_polyM rmorph1; exists (w \Po 'X^e). Qed.

(** * Modulo X^r − 1 *)

Lemma cyclic_power r s : congruent n ('X^r - 1) 'X^(r * s) 1.
Proof. by exists 0, (\sum_(i < s) 'X^r ^+ i); rewrite exprM [LHS]subrX1 mulr0 add0r. Qed.

Lemma cyclic_reduce r s : congruent n ('X^r - 1) 'X^s 'X^(s %% r).
Proof.
rewrite {1}(divn_eq s r) exprD mulnC -[X in congruent _ _ _ X]mul1r.
by apply: congruent_mul (cyclic_power _ _) _ _ _; reflexivity.
Qed.

Lemma cyclic_stable r s : stable ('X^r - 1) s.
Proof.
rewrite /stable comp_polyB comp_Xn rmorph1 -exprM mulnC.
by rewrite /congruent subr0; apply: cyclic_power.
Qed.
End Congruences.
