(** A pseudofield (n, f), seen from one root x of f in a field of characteristic p, for p | n.

    There the automorphism σⁱ becomes evaluation at the conjugate x^(nⁱ). The d conjugates are
    distinct, so they are all the roots of f, and x^p is one of them. These are Propositions 5.2,
    5.4(a) and 5.4(f) of Lenstra and Pomerance, with no quotient and no ideal. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences LargeGroup.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** If d does not divide k, then some d/l with l prime is a multiple of k modulo d. *)
Lemma maximal_divisor_multiple d k : (0 < d)%N -> ~~ (d %| k)%N ->
  exists l c, [/\ prime l, (l %| d)%N & (c * k = d %/ l %[mod d])%N].
Proof.
move=> d_gt0 not_dvd; have k_gt0 : (0 < k)%N by case: k not_dvd; rewrite ?dvdn0.
have /dvdnP [e de] := dvdn_gcdr k d.
have /pdivP [l l_prime /dvdnP [c ec]] : (1 < e)%N.
  case: e de => [|[|]] // de; first by rewrite de in d_gt0.
  by rewrite de mul1n dvdn_gcdl in not_dvd.
have [a b bezout _] := egcdnP d k_gt0.
rewrite ec mulnAC in de; exists l, (c * a)%N; split=> //; first by rewrite de dvdn_mull.
by rewrite -mulnA bezout mulnDr mulnA modnMDl {3}de mulnK ?prime_gt0.
Qed.

Section Roots.
Variables (F : fieldType) (n d p : nat) (f : {poly int}).
Hypotheses (pair : pseudofield_pair n f d) (char_p : p \in [char F]) (p_dvd : (p %| n)%N).
Implicit Types x : F.

Let n_eq0 : n%:R = 0 :> F.
Proof. by apply/eqP; rewrite -(dvdn_charf char_p). Qed.

Lemma conjugate_is_root x i : value x f = 0 -> value (x ^+ (n ^ i)) f = 0.
Proof.
have [_ _ stable _ _] := pair; move=> fx; elim: i => // i IH.
by have := congruent_value n_eq0 IH stable; rewrite value_comp valueXn rmorph0 -exprM -expnSr.
Qed.

Lemma root_returns x : value x f = 0 -> x ^+ (n ^ d) = x.
Proof.
have [_ _ _ returns _] := pair; move=> fx.
by have := congruent_value n_eq0 fx returns; rewrite valueXn valueX.
Qed.

Lemma root_period x k : value x f = 0 -> x ^+ (n ^ k) = x -> (d %| k)%N.
Proof.
have [[_ d_gt0] _ _ _ moves] := pair; move=> fx fixed.
apply: contraT => /(maximal_divisor_multiple d_gt0) [l [c [l_prime l_dvd multiple]]].
have := invertible_value n_eq0 fx (moves l l_prime l_dvd).
rewrite rmorphB /= valueXn valueX -(iterated_power_mod _ (root_returns fx)) -multiple.
by rewrite iterated_power_mod ?root_returns // (iterated_power_dvd fixed) ?dvdn_mull // subrr eqxx.
Qed.

Lemma eq_conjugates x i j : value x f = 0 -> (x ^+ (n ^ i) == x ^+ (n ^ j)) = (i == j %[mod d]).
Proof.
move=> fx; apply/eqP/eqP => [|same]; last first.
  by rewrite -(iterated_power_mod _ (root_returns fx)) same iterated_power_mod ?root_returns.
wlog ji : i j / (j <= i)%N => [sym|same].
  by case/orP: (leq_total j i) => /sym // + /esym => /[apply].
apply/eqP; rewrite eqn_mod_dvd //; apply: root_period (conjugate_is_root j fx) _.
by rewrite -exprM -expnD subnKC.
Qed.

Definition conjugates x : seq F := mkseq (fun i => x ^+ (n ^ i)) d.

Lemma conjugates_uniq x : value x f = 0 -> uniq (conjugates x).
Proof.
move=> fx; rewrite map_inj_in_uniq ?iota_uniq // => i j; rewrite !mem_iota /= => id jd /eqP.
by rewrite eq_conjugates // !modn_small // => /eqP.
Qed.

Lemma vanishes_on_conjugates x (g : {poly F}) :
  value x f = 0 -> (size g <= d)%N -> (forall i, g.[x ^+ (n ^ i)] = 0) -> g = 0.
Proof.
move=> fx size_g vanishes; apply: (roots_geq_poly_eq0 _ (conjugates_uniq fx)).
  by apply/allP => _ /mapP [i _ ->]; apply/rootP.
by rewrite size_mkseq.
Qed.

Lemma root_is_conjugate x y : value x f = 0 -> value y f = 0 -> exists m, y = x ^+ (n ^ m).
Proof.
have [_ [f_monic size_f] _ _ _] := pair; move=> fx fy.
suff /mapP [m _ ->] : y \in conjugates x by exists m.
apply: contraT => y_new; have := @max_poly_roots _ (map_poly intr f) (y :: conjugates x).
rewrite -size_poly_gt0 size_map_monic // size_f /= y_new conjugates_uniq // size_mkseq ltnn.
apply=> //; apply/andP; split; first exact/rootP.
by apply/allP => _ /mapP [i _ ->]; apply/rootP/conjugate_is_root.
Qed.

Lemma frobenius_is_conjugate x : value x f = 0 -> exists m, x ^+ p = x ^+ (n ^ m).
Proof.
move=> fx; apply: root_is_conjugate => //.
by rewrite value_frobenius // fx -(Frobenius_autE char_p) rmorph0.
Qed.

(** The rest is about a g with σg = gⁿ. *)
Lemma value_at_conjugate x g i : value x f = 0 -> congruent n f (g ^+ n) (g \Po 'X^n) ->
  value (x ^+ (n ^ i)) g = value x g ^+ (n ^ i).
Proof.
move=> fx g_n; elim: i => // i IH; rewrite expnSr !exprM -IH.
have := congruent_value n_eq0 (conjugate_is_root i fx) g_n.
by rewrite value_comp valueXn rmorphX.
Qed.

Lemma value_frobenius_power x g m : value x f = 0 -> congruent n f (g ^+ n) (g \Po 'X^n) ->
  x ^+ p = x ^+ (n ^ m) -> frobenius_power n d p m (value x g).
Proof.
move=> fx g_n x_p; split; rewrite -value_at_conjugate // ?root_returns //.
by rewrite -value_frobenius // x_p.
Qed.
End Roots.
