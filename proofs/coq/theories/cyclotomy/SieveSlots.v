(** The sieve for the final division, as the library computes it.

    Let s be a product of coprime m. By the Chinese remainder theorem x/s ≡ Σ a·u/m modulo 1, if each
    a·u·(s/m) is x modulo m. Each u/m is rounded up to B bits, which adds less than a units of the
    last place to its term. *)

From mathcomp Require Import all_ssreflect zify.
From Pseudofield Require Import SieveBound.
Set Implicit Arguments.
Unset Strict Implicit.

Section Moduli.
Variables (K : nat) (m : nat -> nat).
Hypothesis coprime_moduli : forall j k, j < k -> k < K -> coprime (m j) (m k).
Let s := \prod_(0 <= k < K) m k.

Lemma modulus_divides k : k < K -> m k %| s.
Proof. by move=> small; rewrite /s big_mkord (bigD1 (Ordinal small)) //= dvdn_mulr. Qed.

Lemma equal_modulo_product x y : (forall k, k < K -> x = y %[mod m k]) -> x = y %[mod s].
Proof.
move=> each; rewrite /s; elim: {-2}K (leqnn K) => [|l IH] small; first by rewrite big_geq ?modn1.
have coprime_last : coprime (\prod_(0 <= k < l) m k) (m l).
  rewrite big_mkord; elim/big_ind: _ => [|a b|k _]; first exact: coprime1n.
    by rewrite coprimeMl => -> ->.
  exact: coprime_moduli.
apply/eqP; rewrite big_nat_recr //= chinese_remainder //.
by rewrite IH ?(ltnW small) // each // !eqxx.
Qed.

Lemma sum_of_partial_fractions x (y : nat -> nat) :
  (forall k, k < K -> y k * (s %/ m k) = x %[mod m k]) ->
  \sum_(0 <= k < K) y k * (s %/ m k) = x %[mod s].
Proof.
move=> residues; apply: equal_modulo_product => k small.
rewrite big_mkord (bigD1 (Ordinal small)) //= -modnDmr.
rewrite (eqP (dvdn_sum _ _)) ?addn0 ?residues // => j; rewrite -val_eqE /= => other.
have coprime_jk : coprime (m k) (m j).
  by case: ltngtP other => // order _; [rewrite coprime_sym |]; apply: coprime_moduli.
by rewrite dvdn_mull // -(Gauss_dvdl _ coprime_jk) divnK ?modulus_divides.
Qed.
End Moduli.

Theorem PF_orbit_slots : forall (K x B carry : nat) (m a u : nat -> nat),
  let s := \prod_(0 <= k < K) m k in
  x < s -> (forall j k, j < k -> k < K -> coprime (m j) (m k)) ->
  (forall k, k < K -> a k * u k * (s %/ m k) = x %[mod m k]) ->
  let S := carry + \sum_(0 <= k < K) a k * ((2 ^ B * u k + m k - 1) %/ m k) in
  S %% 2 ^ B * s <= 2 ^ B * x + (carry + \sum_(0 <= k < K) a k) * s.
Proof.
move=> K x B carry m a u s small coprime_moduli residues /=.
have s_gt0 : 0 < s by apply: leq_ltn_trans small.
pose T := \sum_(0 <= k < K) a k * u k * (s %/ m k).
have def_T : T = x + T %/ s * s.
  by rewrite addnC -{1}(modn_small small) -(sum_of_partial_fractions _ residues) -?divn_eq.
set S := \sum_(0 <= k < K) _.
have [d def_S bound] : exists2 d, S * s = 2 ^ B * T + d & d <= (\sum_(0 <= k < K) a k) * s.
  rewrite /S /T !big_mkord; elim/big_rec3: _ => [|k A T' S' _ [d sum bound]].
    by exists 0; rewrite ?muln0.
  have divides : m k %| s by apply: modulus_divides.
  have [e e_small term] := rounding_up (2 ^ B * u k) (dvdn_gt0 s_gt0 divides).
  exists (a k * (e * (s %/ m k)) + d).
    rewrite mulnDl sum -{1}(divnK divides) -mulnA (mulnCA (_ %/ _)) term.
    by move: (2 ^ B) (s %/ m k) (a k) (u k) => b c p q; clear; lia.
  rewrite mulnDl leq_add // leq_mul // -{2}(divnK divides) mulnC leq_mul //.
  exact: ltnW.
have whole : (carry + S) * s = T %/ s * (2 ^ B * s) + (2 ^ B * x + (carry * s + d)).
  by rewrite mulnDl def_S {1}def_T; move: (2 ^ B) (T %/ s) => b c; clear; lia.
rewrite muln_modl whole modnMDl (leq_trans (leq_mod _ _)) //.
by rewrite leq_add2l mulnDl leq_add2l.
Qed.
