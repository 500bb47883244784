(** The linear factors of a Kummer pseudofield.

    σ^k turns a factor uX + v into ζuX + v, so one factor gives e, whose roots share their e-th
    power. We start from the X + a. In the reflected case σX = γ/X, and X·σ(X + a) = aX + γ gives as
    many again. *)

From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect all_algebra all_field ring.
From Pseudofield Require Import Congruences Thresholds PseudofieldRoots.
From Pseudofield Require Import Bags LinearFactors Substitution Introspection Grid.
From Pseudofield Require Import PrimeCongruences SharpCriterion Kummer.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Factors.
Variables (n k e p b : nat) (g : {poly int}).
Hypotheses (data : kummer_data n g k e) (p_prime : prime p) (p_dvd : (p %| n)%N).
Let zeta : {poly int} := 'X^((n ^ k - 1) %/ e).
Let f := g \Po 'X^e.
Let member u v := introspective p f n ((u \Po 'X^e) * 'X + (v \Po 'X^e)).

Let f_stable : stable p f n.
Proof. by have [_ _ /(congruent_divisor p_dvd)] := kummer_pair data. Qed.

Let member_twist u v j : member u v -> member (zeta ^+ j * u) v.
Proof.
move=> uv; elim: j => [|j]; first by rewrite mul1r.
move/(introspective_conjugate (stableX k f_stable)); apply: introspective_congruent f_stable _.
apply: congruent_divisor p_dvd _.
rewrite comp_polyD (comp_polyM _ 'X) comp_polyX !(kummer_fixes data) (kummer_twist data).
by rewrite mulrA -comp_polyM exprSr (mulrAC _ u); reflexivity.
Qed.

Section AtRoot.
Variables (K : fieldType) (y : K).
Hypotheses (char_p : p \in [char K]) (gy : value y g = 0).

Lemma zeta_order : e.-primitive_root (value y zeta).
Proof.
have [_ _ zeta_e zeta_units] := data; have n_eq0 := char_multiple char_p p_dvd.
apply: primitive_by_primes (kummer_gt0 data) _ _ => [|l l_prime l_dvd].
  by rewrite -rmorphX /= (congruent_value n_eq0 gy zeta_e) rmorph1.
have := invertible_value n_eq0 gy (zeta_units l l_prime l_dvd).
by rewrite rmorphB rmorph1 rmorphX subr_eq0.
Qed.

Lemma generator_neq0 : y != 0.
Proof.
have [_ e_dvd _ _] := data; apply: contra_eq_neq (prim_expr_order zeta_order) => y_eq0.
rewrite valueXn -exprM divnK // y_eq0 expr0n gtn_eqF ?subn_gt0 ?(kummer_size data) //.
by rewrite eq_sym oner_neq0.
Qed.

(** The two roots of a quadratic g are y and yⁿ. *)
Lemma generator_norm : k = 2%N -> y ^+ n.+1 = (g`_0)%:~R.
Proof.
have [+ _ _ _] := data; move=> + k_eq2; rewrite k_eq2 => pair.
have [_ [g_monic size_g] _ _ _] := pair.
have := @all_roots_prod_XsubC _ (map_poly intr g) (conjugates n 2 y).
rewrite size_map_monic // uniq_rootsE (conjugates_uniq pair char_p) // (eqP (monic_map _ g_monic)).
rewrite /= !rootE -!/(value _ g) !(conjugate_is_root pair char_p) // eqxx.
move=> /(_ size_g isT isT) /(congr1 (horner^~ 0)); rewrite horner_coef0 coef_map /= => ->.
by rewrite scale1r horner_prod !big_cons big_nil !hornerXsubC !sub0r mulr1 mulrNN -exprS.
Qed.
End AtRoot.

(** Factors whose roots are not 0 and have different e-th powers give e each, and X is one more. *)
Lemma twisted_factors (T : finType) (u v : T -> {poly int}) :
  (forall a, member (u a) (v a)) ->
  (forall (K : fieldType) (y : K), p \in [char K] -> value y g = 0 ->
     (forall a, value y (v a) != 0) /\
     different_factors (fun a => value y (u a) ^+ e) (fun a => value y (v a) ^+ e)) ->
  linear_factors n p f 'X^e (#|T| * e + 1).
Proof.
move=> members different; rewrite addn1 -{2}[e]card_ord -card_prod -card_option.
pose U (t : option (T * 'I_e)) := if t is Some (a, j) then zeta ^+ j * u a else 1.
pose V (t : option (T * 'I_e)) := if t is Some (a, _) then v a else 0.
apply: (@linear_factors_family _ _ _ _ _ U V p_prime) => [[[a j]|] | K x char_p].
- exact/member_twist/members.
- by rewrite rmorph1 rmorph0 mul1r addr0; apply: introspective_X.
rewrite value_radical valueXn; move: (x ^+ e) => y gy.
have [v_neq0 [ue_neq0 distinct]] := different K y char_p gy.
have order := zeta_order char_p gy.
have U_power a j : value y (U (Some (a, j))) ^+ e = value y (u a) ^+ e.
  by rewrite rmorphM rmorphX exprMn exprAC (prim_expr_order order) expr1n mul1r.
have u_neq0 a : value y (u a) != 0.
  by move: (ue_neq0 a); rewrite expf_eq0 (kummer_gt0 data).
split=> [[[a j]|] | [[a j]|] [[a' j']|] //]; rewrite ?rmorph0 ?rmorph1 ?mulr0 ?mul1r.
- by move: (ue_neq0 a); rewrite -(U_power a j) expf_eq0 (kummer_gt0 data).
- exact: oner_neq0.
- move=> same; have same_a : a = a'.
    by apply: distinct; rewrite -(U_power a j) -(U_power a' j') -!exprMn same.
  move: same; rewrite -same_a !rmorphM => /(mulIf (v_neq0 a)) /(mulIf (u_neq0 a)) /eqP.
  by rewrite !(rmorphX _ _ zeta) (eq_prim_root_expr order) !modn_small // => /eqP /ord_inj ->.
- by move/esym/eqP; rewrite (negPf (v_neq0 a)).
by move/eqP; rewrite (negPf (v_neq0 a')).
Qed.

Hypothesis congruences : forall a : nat, (0 < a <= b)%N -> introspective p f n ('X + a%:R).
Hypothesis powers_differ : forall a a' : nat, (a' < a <= b)%N -> a ^ e <> a' ^ e %[mod p].

Let constant (a : 'I_b) : {poly int} := a.+1%:R.

Let member_constant a : member 1 (constant a).
Proof. by rewrite /member rmorph1 mul1r rmorph_nat; apply: congruences => /=. Qed.

Let constants_differ (K : fieldType) (y : K) : p \in [char K] ->
  (forall a, value y (constant a) != 0) /\ injective (fun a => value y (constant a) ^+ e).
Proof.
move=> char_p; have differ a a' : (a' < a <= b)%N -> a%:R ^+ e != a'%:R ^+ e :> K.
  move=> /[dup] /andP [/ltnW le _] /powers_differ /eqP.
  by rewrite -subr_eq0 -!natrX -natrB -?(dvdn_charf char_p) -?eqn_mod_dvd // leq_expn2r.
split=> [a | a a']; rewrite !rmorph_nat.
  by apply: contra_neq (differ a.+1 0%N (ltn_ord a)) => ->.
move=> same; apply: ord_inj; case: (ltngtP a a') => // less.
  by have := differ a'.+1 a.+1; rewrite ltnS less ltn_ord same eqxx => /(_ isT).
by have := differ a.+1 a'.+1; rewrite ltnS less ltn_ord same eqxx => /(_ isT).
Qed.

Theorem kummer_factors : linear_factors n p f 'X^e (b * e + 1).
Proof.
rewrite -[b in (b * e)%N]card_ord; apply: (twisted_factors member_constant) => K y char_p _.
have [neq0 distinct] := constants_differ y char_p.
split=> //; split=> [_ | a a']; rewrite rmorph1 expr1n ?oner_neq0 // !mul1r.
by move/distinct.
Qed.

Theorem reflected_factors : k = 2%N -> (e %| n.+1)%N ->
  (forall a a' : nat, (0 < a <= b)%N -> (0 < a' <= b)%N ->
     ~~ (p %| `|(((a * a') ^ e)%:R - g`_0)%R|)%N) ->
  linear_factors n p f 'X^e (2 * b * e + 1).
Proof.
move=> k_eq2 e_dvd not_norm; pose gamma : {poly int} := 'X^(n.+1 %/ e).
pose u (t : 'I_b + 'I_b) := if t is inr a then constant a else 1.
pose v (t : 'I_b + 'I_b) := if t is inl a then constant a else gamma.
rewrite mul2n -addnn -[b in (b + b)%N]card_ord -card_sum.
apply: (@twisted_factors _ u v) => [[a | a] | K y char_p gy]; first exact: member_constant.
  have := introspectiveM (introspective_X _ _ _)
    (introspective_conjugate f_stable (congruences (a := a.+1) (ltn_ord a))).
  rewrite /member /= comp_polyD comp_polyX !rmorph_nat comp_Xn -exprM mulnC divnK //.
  by rewrite mulrDr -exprS addrC mulrC.
have [neq0 distinct] := constants_differ y char_p.
have gamma_neq0 : value y gamma != 0 by rewrite valueXn expf_neq0 // (generator_neq0 char_p).
have apart a a' : value y (constant a) ^+ e * value y (constant a') ^+ e != value y gamma ^+ e.
  rewrite valueXn -exprM divnK // (generator_norm char_p) // !rmorph_nat -exprMn -natrM -natrX.
  have := not_norm a.+1 a'.+1 (ltn_ord a) (ltn_ord a').
  by rewrite (dvdn_abs_char _ char_p) rmorphB rmorph_nat subr_eq0.
split=> [[a | a] // |]; first exact: neq0.
split=> [[a | a] | [a | a] [a' | a']]; rewrite /= ?rmorph1 ?expr1n ?mul1r ?oner_neq0 ?expf_neq0 //.
- by move/distinct => ->.
- by move/esym/eqP; rewrite (negPf (apart _ _)).
- by move/eqP; rewrite (negPf (apart _ _)).
by move/(mulIf (expf_neq0 _ gamma_neq0))/distinct => ->.
Qed.
End Factors.

Theorem kummer_criterion n g k e p S c i :
  kummer_data n g k e -> prime p -> (p %| n)%N -> (1 < e)%N ->
  linear_factors n p (g \Po 'X^e) 'X^e S -> (c < e)%N ->
  exceeds_power (sharp_count S e c i).+1 n (k * e) 3 -> exists m, n = (p ^ m)%N.
Proof.
move=> data p_prime p_dvd e_gt1; apply: sharp_criterion (kummer_pair data) _ _ _ _ => //.
by have := kummer_fixes data 'X; rewrite comp_polyX.
Qed.
