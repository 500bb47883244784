(** The sharp count in its two kinds of pseudofield, through to Lemma 6.4 with its real bound. *)

From Coq Require Import Reals Lra.
From mathcomp Require Import all_ssreflect all_algebra.
From Pseudofield Require Import Congruences Thresholds RealBounds PrimePower.
From Pseudofield Require Import Bags Introspection Grid SharpCriterion.
From Pseudofield Require Import SharpCyclotomic Kummer SharpKummer.
Set Implicit Arguments.
Unset Strict Implicit.
Delimit Scope R_scope with real.

(** For some c and i, the count N(S, e, c, i) is above n^√(d/3) − 1. *)
Definition count_is_large (n d e S : nat) : Prop :=
  exists c i, c < e /\ (group_bound n d - 1 < INR (sharp_count S e c i))%real.

Lemma count_is_largeP n d e S : 1 < n -> count_is_large n d e S ->
  exists c i, c < e /\ exceeds_power (sharp_count S e c i).+1 n d 3.
Proof.
move=> n_gt1 [c [i [ce large]]]; exists c, i; split=> //.
by apply/exceeds_group_bound; rewrite // S_INR; lra.
Qed.

(** PF-sharp-cyclotomic. *)
Theorem PF_sharp_cyclotomic : forall n r b p : nat, let f := cyclotomic_prime r in
  prime r -> 2 < r -> ~~ (r %| n) -> order_at_least n r (r - 1) ->
  prime p -> p %| n -> b * b < p ->
  (forall a : nat, 0 < a <= b -> introspective p f n ('X + a%:R)) ->
  linear_factors n p f 1 (2 * b) /\
  (count_is_large n (r - 1) (r - 1) (2 * b) -> exists m, n = p ^ m).
Proof.
move=> n r b p f r_prime r_gt2 r_n order p_prime p_dvd p_large congruences.
have factors := cyclotomic_factors r_prime r_gt2 r_n order p_prime p_large congruences.
split=> // /count_is_largeP [|c [i []]]; last exact: cyclotomic_criterion factors.
by apply: leq_trans (prime_gt1 p_prime) (dvdn_leq _ p_dvd); case: (n) r_n; rewrite ?dvdn0.
Qed.

(** The pseudofield is reflected, and no (aa′)^e is g(0) modulo p. *)
Definition reflects (n : nat) (g : {poly int}) (k e b p : nat) : Prop :=
  [/\ k = 2, e %| n + 1
    & forall a a', 0 < a <= b -> 0 < a' <= b -> ~~ (p %| `|(((a * a') ^ e)%N%:R - g`_0)%R|)].

(** PF-sharp-kummer. *)
Theorem PF_sharp_kummer : forall (n k e b p S : nat) (g : {poly int}), let f := (g \Po 'X^e)%R in
  kummer_data n g k e -> 1 < e -> prime p -> p %| n ->
  (forall a : nat, 0 < a <= b -> introspective p f n ('X + a%:R)) ->
  (forall a a', a' < a <= b -> a ^ e <> a' ^ e %[mod p]) ->
  S = b * e + 1 \/ S = 2 * b * e + 1 /\ reflects n g k e b p ->
  linear_factors n p f 'X^e S /\ (count_is_large n (k * e) e S -> exists m, n = p ^ m).
Proof.
move=> n k e b p S g f data e_gt1 p_prime p_dvd congruences differ cases.
have factors : linear_factors n p f 'X^e S.
  case: cases => [-> | [-> [k_eq2 /[!addn1] e_dvd apart]]].
    exact: kummer_factors data _ _ _ _.
  by rewrite -addn1; apply: (reflected_factors data).
have [[[n_gt1 _] _ _ _ _] _ _ _] := data.
by split=> // /(count_is_largeP n_gt1) [c [i []]]; apply: kummer_criterion data _ _ _ factors.
Qed.
