(** The kinds [sharp-cyclotomic] and [sharp-kummer], with the labels of spec/certificates.md. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect all_algebra ssrZ zify.
From Pseudofield Require Import Congruences Substitution Introspection PrimeCongruences.
From Pseudofield Require Import SharpCriterion SharpCyclotomic Kummer SharpKummer.
From Pseudofield Require Import Loops BinaryIntegers ListPolynomials ListRings AksNumbers AksRings.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope Z_scope.

Definition valid_sharp_cyclotomic (n r b : Z) : bool :=
  [&& not_perfect_power n (* D1 *), no_divisor n (b * b) (* D2 *),
      [&& 2 <? r, is_prime r, ~~ divides r n & has_order_at_least n r (r - 1)] (* S1 *),
      count_suffices n (r - 1) (r - 1) (2 * b) (* S2 *)
    & binomials_hold n (cyclic r) (range 1 (b + 1)) (* D3 *)].

(** Y − c if k = 1, and Y^k − Y − c otherwise. *)
Definition kummer_base (k c : Z) : seq Z := - c :: if k =? 1 then [:: 1] else cyclic (k - 1).

(** Condition K5. *)
Definition reflections_apart (n e c b : Z) : bool :=
  all_range 1 (b + 1) (fun a => all_range 1 (b + 1) (fun a' =>
    apart n (power_mod (a * a') e n + c) 0)).

Definition valid_sharp_kummer (n k e c b : Z) : bool :=
  let reflected := (k =? 2) && divides e (n + 1) in
  [&& [&& 0 <? k, 1 <? e & divides e (power n k - 1)] (* K1 *),
      not_perfect_power n (* D1 *), no_divisor n b (* D2 *),
      count_suffices n (k * e) e ((if reflected then 2 * b else b) * e + 1) (* S2 *)
    & let g := kummer_base k c in let N := power n k in
      [&& is_pseudofield n g k (* F2 to F4 *),
          has_root_order (quotient n g) N ((N - 1) / e) e e (* K2, K3 *),
          powers_apart n e (range 0 (b + 1)) (* K4, and 0 by D2 *),
          if reflected then reflections_apart n e c b else true (* K5 *)
        & binomials_hold n (poly_spread e g) (range 1 (b + 1)) (* D3 *)]].

Lemma binomial_at_factor n p f (a : nat) :
  (p %| n)%N -> binomial_congruence n f a%:R -> introspective p f n ('X + a%:R).
Proof. by move=> p_dvd /introspective_binomial /(congruent_divisor p_dvd); rewrite rmorph_nat. Qed.

Theorem valid_sharp_cyclotomic_prime n r b :
  (1 < n)%N -> valid_sharp_cyclotomic (Z.of_nat n) (Z.of_nat r) (Z.of_nat b) -> prime n.
Proof.
move=> n_gt1 /and5P [/no_perfect_power not_power + /and4P [/Z.ltb_lt r_big]].
have r_gt2 : (2 < r)%N by lia.
have -> : Z.of_nat r - 1 = Z.of_nat (r - 1) by lia.
rewrite -Nat2Z.inj_mul -(Nat2Z.inj_mul 2) is_primeE Nat2Z.id dividesE.
move=> /no_divisorP none r_prime r_n /has_order_at_leastP order.
case/(count_sufficesP (ltnW n_gt1)) => [|c [i [c_small large]]]; first by rewrite subn_gt0 ltnW.
move/first_binomials_holdP; rewrite polyZ_cyclic => congruences.
apply: prime_of_power => // p p_prime p_dvd.
apply: (cyclotomic_criterion r_prime r_gt2 r_n order p_prime p_dvd _ c_small large).
apply: cyclotomic_factors => // [|a /congruences /congruent_cyclotomic].
  exact: factor_above none p_prime p_dvd.
exact: binomial_at_factor.
Qed.

Lemma first_powers_apartP n e b p a a' :
  powers_apart (Z.of_nat n) (Z.of_nat e) (range 0 (Z.of_nat b + 1)) -> prime p -> (p %| n)%N ->
  (a' < a <= b)%N -> (a ^ e <> a' ^ e %[mod p])%N.
Proof.
rewrite rangeE (_ : Z.to_nat _ = b.+1); last lia.
move=> /(@powers_apartP n e _ p a' a) /[apply] /[apply]; rewrite size_iota => differ a_in /esym.
by move/(_ a_in): differ; rewrite !nth_iota //; clear -a_in; lia.
Qed.

Lemma reflections_apartP n k e c b p a a' :
  reflections_apart (Z.of_nat n) (Z.of_nat e) (Z.of_nat c) (Z.of_nat b) -> prime p -> (p %| n)%N ->
  (0 < a <= b)%N -> (0 < a' <= b)%N ->
  ~~ (p %| `|(((a * a') ^ e)%N%:R - (polyZ (kummer_base k (Z.of_nat c)))`_0)%R|)%N.
Proof.
move=> /all_rangeP each p_prime p_dvd a_in a'_in.
have /all_rangeP /(_ (Z.of_nat a') ltac:(lia)) := each (Z.of_nat a) ltac:(lia).
rewrite -Nat2Z.inj_mul power_mod_nat -Nat2Z.inj_add => /(@apartP _ _ 0) /(_ p_prime p_dvd) /eqP.
rewrite plusE multE -modnDml modn_dvdm // modnDml mod0n coef_polyZ; cbn [nth kummer_base].
by move: (_ ^ e)%N => x; rewrite (_ : `|_|%N = (x + c)%N) // natz; clear; lia.
Qed.

Theorem valid_sharp_kummer_prime n k e c b : (1 < n)%N ->
  valid_sharp_kummer (Z.of_nat n) (Z.of_nat k) (Z.of_nat e) (Z.of_nat c) (Z.of_nat b) -> prime n.
Proof.
move=> n_gt1; rewrite /valid_sharp_kummer power_nat.
have -> : Z.of_nat (n ^ k) - 1 = Z.of_nat (n ^ k - 1).
  by rewrite Nat2Z.inj_sub //; apply/leP; rewrite expn_gt0 ltnW.
have -> : Z.of_nat n + 1 = Z.of_nat n.+1 by lia.
rewrite !dividesE -of_nat_div -Nat2Z.inj_mul; set reflected := (_ =? 2) && _.
have -> : (if reflected then 2 * Z.of_nat b else Z.of_nat b) * Z.of_nat e + 1 =
    Z.of_nat ((if reflected then 2 * b else b) * e + 1)%N by case: reflected; lia.
case/and5P=> /and3P [_ /Z.ltb_lt e_big e_dvd] /no_perfect_power not_power _.
have e_gt1 : (1 < e)%N by clear -e_big; lia.
case/(count_sufficesP (ltnW n_gt1) (ltnW e_gt1)) => c' [i [c_small large]].
case/and5P=> /(is_pseudofieldP n_gt1) pair /(has_root_orderP (ltnW e_gt1)) [zeta_e zeta_units].
move=> /first_powers_apartP differ reflections /first_binomials_holdP.
rewrite polyZ_spread ?Nat2Z.id => [congruences|]; last by clear -e_big; lia.
have data := And4 pair e_dvd zeta_e zeta_units; apply: prime_of_power => // p p_prime p_dvd.
apply: (kummer_criterion data p_prime p_dvd e_gt1 _ c_small large).
have members a a_in := binomial_at_factor p_dvd (congruences a a_in).
have powers_differ a a' := differ p a a' p_prime p_dvd.
case: ifP reflections => [/andP [k_eq2 e_next] reflections | _ _]; last first.
  exact: kummer_factors data _ _ _ _.
apply: (reflected_factors data) => // [|a a']; first by clear -k_eq2; lia.
exact: reflections_apartP reflections _ _.
Qed.
