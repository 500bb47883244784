(** A factored part F of n − 1 that passes only the cube root of n.

    Every divisor of n is 1 modulo F. If n = (cF + 1)(dF + 1), then c + d and cd/2 are the two
    digits r and s of (n − 1)/F in base 2F, so r² − 8s = (c − d)². *)

From mathcomp Require Import all_ssreflect all_algebra zify.
From Pseudofield Require Import PadicPowers FactoredPart.
Set Implicit Arguments.
Unset Strict Implicit.

(** Each prime of F may have a base of its own. *)
Lemma pocklington_by_parts p N F : prime p -> 0 < N -> F %| N ->
  (forall q, prime q -> q %| F -> exists a : int,
     full_order p N (q ^ logn q F) (fun m => a ^+ m - 1)%R) -> F %| p - 1.
Proof.
move=> prime_p N_gt0 F_N each; apply/dvdn_partP => [|q]; first exact: dvdn_gt0 F_N.
rewrite mem_primes p_part => /and3P [prime_q _ /(each q prime_q) [a]].
exact/pocklington_prime/(dvdn_trans (pfactor_dvdnn q F)).
Qed.

Section Digits.
Variables n F s r : nat.
Hypotheses (n_gt1 : 1 < n) (digits : n = (2 * F * s + r) * F + 1).
Let F_gt0 : 0 < F. Proof. by move: n_gt1; rewrite digits; case: (F); rewrite ?muln0. Qed.

Lemma square_gives_factors x : 0 < s -> r ^ 2 = 8 * s + x ^ 2 -> ~~ prime n.
Proof.
move=> s_gt0 square; have [d def_r] : exists d, r = x + 2 * d.
  have /(congr1 odd) := square; rewrite oddD oddM !oddX /= => parity.
  by exists (r - x)./2; have : x <= r by [rewrite -leq_sqr square leq_addl]; clear -parity; lia.
have product : (x + d) * d = 2 * s by move: square; rewrite def_r; clear; lia.
have factors : n = (d * F + 1) * ((x + d) * F + 1) by rewrite digits def_r; clear -product; nia.
have d_gt0 : 0 < d by case: (d) product; clear -s_gt0; lia.
apply/primePn; right; exists (d * F + 1); last by rewrite factors dvdn_mulr.
by rewrite factors; move: F_gt0; clear -d_gt0; nia.
Qed.

Hypotheses (odd_n : odd n) (r_small : r < 2 * F) (one_is_odd : odd F || odd r).
Hypothesis large : n < (F + 1) * (2 * F ^ 2 + r * F + 1 - F).

Lemma factors_give_digits c d :
  0 < c -> 0 < d -> n = (c * F + 1) * (d * F + 1) -> c + d = r /\ c * d = 2 * s.
Proof.
move=> c_gt0 d_gt0 factors; have cofactor : c * d * F + (c + d) = 2 * F * s + r.
  by apply/eqP; rewrite -(eqn_pmul2r F_gt0); move: factors; rewrite digits; clear; lia.
have /dvdnP [h even] : 2 %| c * d.
  move: (congr1 odd cofactor) odd_n one_is_odd; rewrite dvdn2 factors !(oddD, oddM).
  by case: (odd c); case: (odd d); case: (odd F); case: (odd r).
have sum_small : c + d < 2 * F + r.
  have : (F + 1) * ((c + d - 1) * F + 1) <= n.
    by rewrite factors; case: (c) c_gt0 => // a _; case: (d) d_gt0 => // b _; clear; nia.
  by move/leq_ltn_trans/(_ large); rewrite ltn_mul2l => /andP [_]; move: F_gt0; clear; nia.
rewrite even in cofactor *; move: (c + d) cofactor sum_small => t cofactor t_small.
suff same : h = s by rewrite same in cofactor *; clear -cofactor; lia.
by clear -cofactor t_small r_small; nia.
Qed.

Lemma prime_by_digits : (forall p, prime p -> p %| n -> F %| p - 1) ->
  s = 0 \/ (forall x, r ^ 2 <> 8 * s + x ^ 2) -> prime n.
Proof.
move=> each no_square; have form a : a %| n -> exists c, a = c * F + 1.
  move: a; apply: divisor_ind (ltnW n_gt1) _ _ _ => [|p prime_p|_ _ _ _ [c ->] [d ->]].
  - by exists 0.
  - by case/(each p prime_p)/dvdnP=> c def_p; exists c; rewrite -def_p subnK ?prime_gt0.
  - by exists (c * d * F + c + d); clear; lia.
apply/negPn/primePn => -[|[a /andP [a_gt1 a_small] an]]; first by rewrite ltnNge n_gt1.
have [[c def_a] [d def_b]] := (form _ (dvdn_div an), form a an).
have factors : n = (c * F + 1) * (d * F + 1) by rewrite -def_a -def_b divnK.
have d_gt0 : 0 < d by case: (d) def_b a_gt1 => // ->.
have c_gt0 : 0 < c by case: (c) factors a_small => // ->; rewrite mul1n def_b ltnn.
have [sum product] := factors_give_digits c_gt0 d_gt0 factors.
case: no_square => [s0|/(_ (maxn c d - minn c d))]; first by clear -c_gt0 d_gt0 product s0; lia.
apply; rewrite -sum; clear -product.
by case: leqP => [|/ltnW] /subnK; move: (_ - _) => e def_e; subst; lia.
Qed.
End Digits.

Theorem PF_cube_root : forall (n F s r : nat) (a : nat -> int),
  1 < n -> odd n -> n - 1 = (2 * F * s + r) * F -> r < 2 * F -> coprime F (2 * F * s + r) ->
  (forall q, prime q -> q %| F ->
     (n%:Z %| (a q ^+ (n - 1) - 1)%R)%Z /\ coprimez (a q ^+ ((n - 1) %/ q) - 1) n) ->
  n < (F + 1) * (2 * F ^ 2 + r * F + 1 - F) ->
  prime n <-> s = 0 \/ forall x, r ^ 2 <> 8 * s + x ^ 2.
Proof.
move=> n F s r a n_gt1 odd_n digits r_small apart bases large.
have one_is_odd : odd F || odd r.
  rewrite -implyNb -dvdn2; apply/implyP => /coprime_dvdl /(_ apart).
  by rewrite coprime2n oddD !oddM.
have def_n : n = (2 * F * s + r) * F + 1 by rewrite -digits subnK // ltnW.
split=> [prime_n|].
  have [|s_gt0] := posnP s; [by left | right=> x].
  by move/(square_gives_factors n_gt1 def_n s_gt0); rewrite prime_n.
apply: (prime_by_digits n_gt1 def_n) => // p prime_p pn.
apply: (@pocklington_by_parts p (n - 1)); rewrite ?subn_gt0 ?{1}digits ?dvdn_mull //.
move=> q prime_q /(bases q prime_q) [whole part]; exists (a q); rewrite -?digits.
apply: (full_order_of_coprime prime_p pn) => // l prime_l.
by rewrite Euclid_dvdX // dvdn_prime2 // => /andP [/eqP ->].
Qed.
