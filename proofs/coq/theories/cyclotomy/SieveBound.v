(** The sieve for the final division.

    By the Chinese remainder theorem x/s ≡ Σ x_q/q modulo 1. Each of the K terms is rounded up to B
    bits, which adds less than K units of the last place. *)

From mathcomp Require Import all_ssreflect zify.
From Pseudofield Require Import PadicPowers Indices.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma rounding_up a q : 0 < q -> exists2 d, d < q & (a + q - 1) %/ q * q = a + d.
Proof.
move=> q_gt0; have := divn_eq (a + q - 1) q; have := ltn_pmod (a + q - 1) q_gt0.
by move: (_ %/ q * q) (_ %% q) => multiple rest; exists (q - 1 - rest); lia.
Qed.

Lemma partial_fractions s x (x_ : nat -> nat) :
  0 < s -> (forall q, prime q -> ~~ (q * q %| s)) ->
  (forall q, prime q -> q %| s -> x_ q * (s %/ q) = x %[mod q]) ->
  \sum_(0 <= q < s + 1 | prime q && (q %| s)) x_ q * (s %/ q) = x %[mod s].
Proof.
move=> s_gt0 squarefree residues; apply: eq_mod_squarefree => // q prime_q qs.
have q_small : q < s + 1 by rewrite addn1 ltnS dvdn_leq.
rewrite big_mkord (bigD1 (Ordinal q_small)) /= ?prime_q // -modnDmr.
rewrite (eqP (dvdn_sum _ _)) ?addn0 ?residues // => l; rewrite -val_eqE /= -andbA.
case/and3P=> prime_l ls lq; apply: dvdn_mull; move: qs; rewrite -{1}(divnK ls) Euclid_dvdM //.
by rewrite (dvdn_prime2 prime_q prime_l) eq_sym (negPf lq) orbF.
Qed.

Theorem PF_orbit_sieve : forall (n i s B : nat) (inverse : nat -> nat),
  1 < s -> (forall q, prime q -> ~~ (q * q %| s)) ->
  (forall q, prime q -> q %| s -> inverse q * (s %/ q) = 1 %[mod q]) ->
  let x := n ^ i %% s in
  let x_ q := n ^ i * inverse q %% q in
  let K := \sum_(0 <= q < s + 1 | prime q && (q %| s)) 1 in
  let S := \sum_(0 <= q < s + 1 | prime q && (q %| s)) (2 ^ B * x_ q + q - 1) %/ q in
  (exists c d, S * s = 2 ^ B * (x + c * s) + d /\ d < K * s) /\
  S %% 2 ^ B * s < 2 ^ B * x + K * s.
Proof.
move=> n i s B inverse s_gt1 squarefree inverses x x_ K S; have s_gt0 := ltnW s_gt1.
pose T := \sum_(0 <= q < s + 1 | prime q && (q %| s)) x_ q * (s %/ q).
have def_T : T = x + T %/ s * s.
  rewrite addnC /x -(@partial_fractions s _ x_) -?divn_eq // => q prime_q qs.
  by rewrite modnMml -mulnA -modnMmr inverses // modnMmr muln1.
have [d def_S small] : exists2 d, S * s = 2 ^ B * T + d & d + K <= K * s.
  rewrite /S /T /K; elim/big_rec3: _ => [|q K' T' S' /andP [prime_q qs] [d sum small]].
    by exists 0; rewrite ?muln0.
  have [e e_small term] := rounding_up (2 ^ B * x_ q) (prime_gt0 prime_q).
  exists (e * (s %/ q) + d).
    rewrite mulnDl sum -{1}(divnK qs) mulnCA term.
    by move: (2 ^ B) (s %/ q) (x_ q) => a b c; clear; lia.
  have : e * (s %/ q) < s.
    by rewrite -{2}(divnK qs) mulnC ltn_pmul2l // divn_gt0 ?prime_gt0 // dvdn_leq.
  by move: (e * _) => a; clear -small; lia.
have K_gt0 : 0 < K.
  have small_p : pdiv s < s + 1 by rewrite addn1 ltnS pdiv_leq.
  by rewrite /K big_mkord (bigD1 (Ordinal small_p)) //= pdiv_prime ?pdiv_dvd.
have {}small : d < K * s by apply: leq_trans small; rewrite -addn1 leq_add2l.
rewrite def_T in def_S; split; first by exists (T %/ s), d.
rewrite muln_modl def_S mulnDr addnAC mulnCA addnC modnMDl.
by rewrite (leq_ltn_trans (leq_mod _ _)) // ltn_add2l.
Qed.
