(** From linear factors in a pseudofield to a prime power: the sharp count, then Lemma 6.4.

    The degree is d = ke, and the coefficients of the factors lie in a subring that σ^k fixes. So
    at the e conjugates x^(n^(ki)) of a root x, each factor is the same linear polynomial. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences Thresholds LargeGroup PseudofieldRoots.
From Pseudofield Require Import Bags LinearFactors Substitution Introspection Grid.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** Modulo p and f there are S polynomials u·X + v with σβ = βⁿ, whose coefficients are polynomials
    in y. In every residue field they have degree 1, and no two are proportional. *)
Definition linear_factors (n p : nat) (f y : {poly int}) (S : nat) : Prop :=
  exists u v : nat -> {poly int}, forall j, (j < S)%N ->
    introspective p f n ((u j \Po y) * 'X + (v j \Po y)) /\
    forall (K : fieldType) (x : K), p%:R = 0 :> K -> value x f = 0 ->
      value x (u j \Po y) <> 0 /\
      forall i, (i < j)%N -> value x (u i * v j \Po y) <> value x (u j * v i \Po y).

Lemma linear_factors_family n p f y (T : finType) (u v : T -> {poly int}) : prime p ->
  (forall j, introspective p f n ((u j \Po y) * 'X + (v j \Po y))) ->
  (forall (K : fieldType) (x : K), p \in [char K] -> value x f = 0 ->
     different_factors (fun j => value (value x y) (u j)) (fun j => value (value x y) (v j))) ->
  linear_factors n p f y #|T|.
Proof.
move=> p_prime members different.
case: (pickP T) => [t _ | /eq_card0 ->]; last by exists (fun _ => 0), (fun _ => 0).
exists (u \o nth t (enum T)), (v \o nth t (enum T)) => j j_T; split=> //= K x p_eq0 fx.
have [|u_neq0 distinct] := different K x _ fx; first by rewrite inE p_prime p_eq0 /=.
split=> [|i ij]; rewrite !value_comp; first exact/eqP.
rewrite !rmorphM => /distinct /eqP.
by rewrite nth_uniq ?enum_uniq -?cardE ?ltn_eqF // (ltn_trans ij).
Qed.

Theorem sharp_criterion n f k e p y S c i :
  pseudofield_pair n f (k * e) -> prime p -> (p %| n)%N -> (1 < e)%N ->
  congruent n f (y \Po 'X^(n ^ k)) y -> linear_factors n p f y S -> (c < e)%N ->
  exceeds_power (sharp_count S e c i).+1 n (k * e) 3 -> exists m, n = (p ^ m)%N.
Proof.
move=> pair p_prime p_dvd e_gt1 y_fixed [u [v factors]] ce large.
have [[n_gt1 d_gt0] [f_monic size_f] f_stable _ _] := pair.
have [F char_p] := closed_field_of_char p_prime.
have [|x fx] := monic_has_root F f_monic; first by rewrite size_f.
have [m x_p] := frobenius_is_conjugate pair char_p p_dvd fx.
pose U (j : 'I_S) := value x (u j \Po y); pose V (j : 'I_S) := value x (v j \Po y).
pose factor (j : 'I_S) := (u j \Po y) * 'X + (v j \Po y).
have value_factor z j : value z y = value x y -> value z (factor j) = U j * z + V j.
  by move=> same; rewrite rmorphD rmorphM /= valueX /U /V !value_comp same.
have n_acts : acts_on_roots F f factor n.
  apply: (acts_introspective char_p (dvdnn p) (ltnW n_gt1) (congruent_divisor p_dvd f_stable)).
  by move=> j; case: (factors j (ltn_ord j)).
have at_conjugate a j : value (x ^+ (n ^ a)) (factor j) = (U j * x + V j) ^+ (n ^ a).
  by have [_ /(_ x fx) [_ ->]] := actsX a n_acts; rewrite value_factor.
have y_value a : value (x ^+ (n ^ (k * a))) y = value x y.
  elim: a => [|a <-]; first by rewrite muln0.
  have root := conjugate_is_root pair char_p p_dvd (k * a) fx.
  by rewrite -(congruent_value (char_multiple char_p p_dvd) root y_fixed) value_radical
    -exprM -expnD mulnSr.
have different : different_factors U V.
  have at_x (j : 'I_S) := (factors j (ltn_ord j)).2 F x (charf0 char_p) fx.
  split=> [j | j j']; first exact/eqP/(at_x j).1.
  rewrite -!rmorphM /= => same; apply: ord_inj.
  by case: (ltngtP j j') => // [/(at_x j').2 | /(at_x j).2] [].
pose exponents := mkseq (fun a => n ^ (k * a))%N e.
have points_uniq : uniq [seq x ^+ a | a <- exponents].
  rewrite -map_comp map_inj_in_uniq ?iota_uniq // => a a'; rewrite !mem_iota /= => ae a'e /eqP.
  have k_gt0 : (0 < k)%N by case: (k) d_gt0.
  by rewrite (eq_conjugates pair char_p) // -!muln_modr // eqn_pmul2l // !modn_small // => /eqP.
have [||||||Q [Q_uniq]] :=
  @many_elements F _ U V x exponents different _ points_uniq _ (frobenius_power n (k * e) p m) c i;
  rewrite ?size_mkseq //.
- by move=> _ /mapP [a _ ->]; split=> [|j]; rewrite ?expn_gt0 1?ltnW // -at_conjugate value_factor.
- by split; [apply: frobenius_power1 | apply: frobenius_powerM].
- exact: frobenius_powerV.
- move=> j; split; rewrite -at_conjugate ?(root_returns pair char_p) -?x_p ?value_frobenius //;
    by rewrite value_factor.
rewrite card_ord => size_Q members.
by apply: (large_group_in_field n_gt1 d_gt0 p_prime p_dvd Q_uniq members); rewrite size_Q.
Qed.
