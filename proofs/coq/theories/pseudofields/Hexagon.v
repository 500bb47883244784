(** The geometry of numbers in Lemma 6.4 of Lenstra and Pomerance.

    Let n = qp. A lattice of index d in Z² has a nonzero point in the hexagon on which i·log q,
    j·log p and their sum are at most √(d/3)·log n in size. The paper cites Minkowski's theorem. We
    count instead: a hexagon of side h holds more than 3h² integer points, so two share a class. *)

From mathcomp Require Import all_ssreflect zify.
From Pseudofield Require Import Thresholds.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma two_in_one_class (T U : finType) (class : T -> U) :
  #|U| < #|T| -> exists s t, s <> t /\ class s = class t.
Proof.
move=> fewer; have /injectivePn [s [t /eqP st same]] : ~~ injectiveb class.
  by apply/injectiveP => /leq_card; rewrite leqNgt fewer.
by exists s, t.
Qed.

Section Points.
Variable h : nat.

(** The hexagon around (h, h), as its centre and three rhombi. *)
Definition hexagon_point (s : option ('I_3 * 'I_h * 'I_h)) : nat * nat :=
  if s is Some (rhombus, u, v) then
    match nat_of_ord rhombus with
    | 0 => (h + u.+1, h - v)
    | 1 => (h - v, h + v - u.+1)
    | _ => (h + v - u.+1, h + u.+1)
    end
  else (h, h).

Lemma hexagon_point_bounds s (x := (hexagon_point s).1) (y := (hexagon_point s).2) :
  [/\ x <= 2 * h, y <= 2 * h & h <= x + y <= 3 * h].
Proof. by case: s @x @y => [[[[[|[|k]] _k] [u uh]] [v vh]]|] /=; split; lia. Qed.

Lemma hexagon_point_inj : injective hexagon_point.
Proof.
case=> [[[[k k3] [u uh]] [v vh]]|] [[[[k' k3'] [u' uh']] [v' vh']]|] //=.
- move=> same; apply/eqP; rewrite (inj_eq Some_inj) !xpair_eqE -!val_eqE /=.
  by case: k k' k3 k3' same => [|[|k]] [|[|k']] ? ? []; lia.
- by case: k k3 => [|[|k]] ? []; lia.
- by case: k' k3' => [|[|k]] ? []; lia.
Qed.
End Points.

(** Minkowski's theorem for the lattice of the (i, j) with d | iu + jv. The point is given as a
    difference (i, j) − (i', j') of pairs of natural numbers. *)
Lemma hexagon a b d h u v : 0 < a -> 0 < b -> 0 < d -> a * b * d <= 3 * h ^ 2 ->
  exists i j i' j', [/\ (i, j) <> (i', j'), i * u + j * v = i' * u + j' * v %[mod d],
                        a * i + b * j <= 2 * h & a * i' + b * j' <= 2 * h].
Proof.
move=> a_gt0 b_gt0 d_gt0 area.
pose residue m (m_gt0 : 0 < m) x := Ordinal (ltn_pmod x m_gt0).
pose class s := let: (x, y) := @hexagon_point h s in
  (residue a a_gt0 x, residue b b_gt0 y, residue d d_gt0 (x %/ a * u + y %/ b * v)).
have [|s [t [st]]] := @two_in_one_class _ _ class.
  by rewrite card_option !card_prod !card_ord ltnS -(mulnA 3).
have {st} : hexagon_point s <> hexagon_point t by move/hexagon_point_inj.
rewrite {}/class; move: (hexagon_point_bounds s) (hexagon_point_bounds t).
case: (hexagon_point s) (hexagon_point t) => x y [x' y'] /= {s t area}.
move=> [x_le y_le sum_le] [x_le' y_le' sum_le'] differ [same_a same_b].
move: (divn_eq x a) (divn_eq x' a) (divn_eq y b) (divn_eq y' b); rewrite -same_a -same_b.
move: (x %/ a) (x' %/ a) (y %/ b) (y' %/ b) (x %% a) (y %% b) => I I' J J' r s.
move=> {same_a same_b} ex ex' ey ey' same_d.
exists (I - I'), (J - J'), (I' - I), (J' - J); split.
- case=> eI eJ; case: differ; rewrite ex ex' ey ey'.
  by have [-> ->] : I = I' /\ J = J' by clear -eI eJ; lia.
- apply/eqP; rewrite -(eqn_modDr (minn I I' * u + minn J J' * v)).
  have split_min m m' : m - m' + minn m m' = m by clear; lia.
  by rewrite addnACA [X in _ == X %[mod d]]addnACA -!mulnDl !split_min
    (minnC I) (minnC J) !split_min same_d.
- by clear same_d differ; rewrite !mulnBr; lia.
- by clear same_d differ; rewrite !mulnBr; lia.
Qed.

(** The hexagon is drawn at the scale 2vT, where T is so large that rounding does no harm. *)
Lemma fine_scale d u v : d * v ^ 2 < 3 * u ^ 2 ->
  exists T h, h < u * T /\ d * (v * T).+1 ^ 2 <= 3 * h ^ 2.
Proof.
move=> above; have u_gt0 : 0 < u by case: u above.
have [T eT] : exists T, T = 2 * d * v + d + 6 * u by eexists.
have [h eh] : exists h, u * T = h.+1 by exists (u * T).-1; rewrite prednK // muln_gt0; lia.
exists T, h; split; first by rewrite eh.
have gap : (d * v ^ 2).+1 * (T * T) <= 3 * (u * T) ^ 2.
  by rewrite expnMn (mulnA 3) leq_mul.
have rounding : 2 * d * v * T + d + 6 * (u * T) <= T * T.
  have : d <= d * T by rewrite leq_pmulr //; clear -eT u_gt0; lia.
  by move: (congr1 (muln^~ T) eT); clear; lia.
by rewrite eh in gap rounding; clear -gap rounding; lia.
Qed.

(** Two products q^i·p^j below x whose exponents lie in one class of the lattice. *)
Theorem small_products q p d x u v : 1 < q * p -> 0 < d -> exceeds_power x (q * p) d 3 ->
  exists i j i' j', [/\ (i, j) <> (i', j'), i * u + j * v = i' * u + j' * v %[mod d],
                        q ^ i * p ^ j < x & q ^ i' * p ^ j' < x].
Proof.
set n := q * p => n_gt1 d_gt0 [s [t [/fine_scale [T [h [h_lt area]]] below]]].
have /andP [q_gt0 p_gt0] : (0 < q) && (0 < p) by rewrite -muln_gt0 ltnW.
pose M := 2 * (t * T).
have scaled_log y : 0 < y -> exists a, n ^ a <= y ^ M < n ^ a.+1.
  move=> y_gt0; exists (trunc_log n (y ^ M)).
  by apply: trunc_log_bounds; rewrite // expn_gt0 y_gt0.
have [a /andP [a_le /ltnW a_ge]] := scaled_log q q_gt0.
have [b /andP [b_le /ltnW b_ge]] := scaled_log p p_gt0.
have sum_le : a + b <= M by rewrite -(leq_exp2l _ _ n_gt1) expnD [n ^ M]expnMn leq_mul.
have means : a.+1 * b.+1 <= (t * T).+1 ^ 2.
  rewrite -(@leq_pmul2l (2 ^ 2)) // -expnMn; apply: leq_trans (nat_AGM2 _ _) _.
  by rewrite leq_sqr mulnS addSn addnS.
have small i j : a.+1 * i + b.+1 * j <= 2 * h -> q ^ i * p ^ j < x.
  move=> inside; rewrite ltnNge; apply: contraL (leq_expn2r (2 * T) below) => /(leq_expn2r M) big.
  rewrite -ltnNge -!expnM mulnCA; apply: leq_ltn_trans big _.
  apply: (@leq_ltn_trans (n ^ (a.+1 * i + b.+1 * j))).
    by rewrite expnMn expnD !(expnAC _ _ M) (expnM n) (expnM n) leq_mul ?leq_expn2r.
  by rewrite ltn_exp2l //; clear -inside h_lt; lia.
have [|i [j [i' [j' [differ same /small lt /small lt']]]]] :=
  @hexagon a.+1 b.+1 d h u v isT isT d_gt0.
  by apply: leq_trans area; rewrite mulnC leq_mul.
by exists i, j, i', j'.
Qed.
