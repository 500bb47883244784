(** The certificate checker, and the theorem that a number which it accepts is prime.

    A certificate is the tree [n; kind; data; factors]. The factors are certificates themselves.
    The data of each kind are described beside its check. They include hints, which are not trusted.
    No kind stands for [strong-bases], which rests on a search that has no formal proof. *)

From Coq Require Import ZArith.
From Coq Require Znumtheory.
From mathcomp Require Import all_ssreflect ssrZ zify.
From Pseudofield Require Import Loops Trees BinaryIntegers CheckElementary CheckAksFamily.
From Pseudofield Require Import Pairs FinalDivision.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope Z_scope.

Definition certificate : Set := tree.

(** The number that a certificate is about. *)
Definition subject (c : certificate) : Z := if c is Node (Leaf n :: _) then n else 0.

(** The data are [primes; t; [rings; roots]], where t is a hint: the order of n modulo s. *)
Definition check_cyclotomy (n : Z) (data : tree) : bool :=
  let primes := numbers (item data 0) in
  check_pairs n primes (item data 2) && final_division n (product primes) (number (item data 1)).

Lemma check_cyclotomy_sound n data : 1 < n -> check_cyclotomy n data -> prime (Z.to_nat n).
Proof.
move=> n_gt1 /andP [pairs divided].
exact: final_division_sound n_gt1 divided (fun r _ => @check_pairs_sound _ _ _ n_gt1 pairs r).
Qed.

(** One step, given that the factors are prime. *)
Definition check_step (n kind : Z) (data : tree) (factors : seq Z) : bool :=
  if kind =? 1 then is_prime n else
  if kind =? 2 then check_wilson n else
  if kind =? 3 then check_pocklington n (number (item data 0)) factors else
  if kind =? 4 then check_morrison n (number (item data 0)) factors else
  if kind =? 5 then check_aks n data else
  if kind =? 6 then check_pseudofield n data else
  if kind =? 7 then check_sharp_cyclotomic n data else
  if kind =? 8 then check_sharp_kummer n data else
  if kind =? 9 then check_radical n data else
  if kind =? 10 then check_cyclotomy n data else
  false.

Fixpoint check (c : certificate) : bool :=
  if c is Node [:: Leaf n; Leaf kind; data; Node factors] then
    [&& 1 <? n, all check factors & check_step n kind data (map subject factors)]
  else false.

Lemma check_step_sound n kind data qs : (1 < n)%N -> all prime qs ->
  check_step (Z.of_nat n) kind data (map Z.of_nat qs) -> prime n.
Proof.
move=> n_gt1 primes; have above_one : 1 < Z.of_nat n by lia.
rewrite /check_step.
case: (kind =? 1); first by rewrite is_primeE Nat2Z.id.
case: (kind =? 2); first exact: check_wilson_sound n_gt1.
case: (kind =? 3); first exact: check_pocklington_sound n_gt1 primes.
case: (kind =? 4); first exact: check_morrison_sound n_gt1 primes.
rewrite -[n in prime n]Nat2Z.id.
case: (kind =? 5); first exact: check_aks_sound above_one.
case: (kind =? 6); first exact: check_pseudofield_sound above_one.
case: (kind =? 7); first exact: check_sharp_cyclotomic_sound above_one.
case: (kind =? 8); first exact: check_sharp_kummer_sound above_one.
case: (kind =? 9); first exact: check_radical_sound above_one.
case: (kind =? 10); first exact: check_cyclotomy_sound above_one.
by [].
Qed.

Arguments check_step : simpl never.

Lemma check_sound c : check c -> exists2 n, subject c = Z.of_nat n & prime n.
Proof.
move: c; fix IH 1 => -[|[|[n|] // [|[kind|] // [|data [|[|factors] // [|]]]]]] //.
case/and3P => /Z.ltb_lt n_gt1; fold check => proved.
have [qs -> primes] : exists2 qs, map subject factors = map Z.of_nat qs & all prime qs.
  elim: factors proved => [|c factors more] /=; first by exists [::].
  by case/andP => /(IH c) [q -> prime_q] /more [qs -> ?]; exists (q :: qs); rewrite //= prime_q.
clear IH; have n_nat : n = Z.of_nat (Z.to_nat n) by lia.
by rewrite {1}n_nat => /check_step_sound step; exists (Z.to_nat n); rewrite // step //; lia.
Qed.

Lemma standard_prime n : prime n -> Znumtheory.prime (Z.of_nat n).
Proof.
case/primeP => n_gt1 only; apply/Znumtheory.prime_alt; split=> [|d d_in]; first lia.
move/Znumtheory.Zdivide_mod/Z.eqb_eq; rewrite -(Z2Nat.id d) -/(divides _ _) ?dividesE; last lia.
by move/only; lia.
Qed.

Theorem PF_checker : forall c : certificate, check c = true -> Znumtheory.prime (subject c).
Proof. by move=> c /check_sound [n -> /standard_prime]. Qed.
