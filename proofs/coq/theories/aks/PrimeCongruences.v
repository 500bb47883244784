(** What holds of a prime: it meets every congruence, and it is the only prime power that is not a
    perfect power. *)

From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect all_algebra ring.
From Pseudofield Require Import Congruences.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Definition perfect_power (n : nat) : Prop := exists m k, 1 < k /\ n = m ^ k.

Lemma prime_not_power n : prime n -> ~ perfect_power n.
Proof.
move=> n_prime [m [k [k_gt1 nmk]]].
have := logn_prime n n_prime; rewrite eqxx {2}nmk lognX => /eqP.
by rewrite muln_eq1 gtn_eqF.
Qed.

Lemma prime_of_power n :
  1 < n -> ~ perfect_power n -> (forall p, prime p -> p %| n -> exists k, n = p ^ k) -> prime n.
Proof.
move=> n_gt1 not_power power; have [p p_prime /(power p p_prime) [[|[|k]] npk]] := pdivP n_gt1.
- by rewrite npk in n_gt1.
- by rewrite npk.
- by case: not_power; exists p, k.+2.
Qed.

Lemma factor_above n limit p :
  (forall a, 1 < a <= limit -> ~~ (a %| n)) -> prime p -> p %| n -> limit < p.
Proof. by move=> none /prime_gt1 p_gt1; apply: contraTltn => small; rewrite none ?p_gt1. Qed.

Local Open Scope ring_scope.

Lemma dvdn_abs_char (R : ringType) p (k : int) :
  p \in [char R] -> (p %| `|k|)%N = (k%:~R == 0 :> R).
Proof. by move/dvdn_charf => ->; case: k => k //; rewrite NegzE rmorphN oppr_eq0. Qed.

Lemma prime_power_sum (R : comRingType) p (y z : R) :
  prime p -> exists w, (y + z) ^+ p - (y ^+ p + z ^+ p) = p%:R * w.
Proof.
case: p => // p p_prime; rewrite exprDn big_ord_recl big_ord_recr /= /bump /= add1n.
rewrite subnn subn0 bin0 binn !expr0 mulr1 mul1r !mulr1n addrCA addrK.
elim/big_ind: _ => [|_ _ [w ->] [w' ->]|i _]; [by exists 0; rewrite mulr0|..].
  by exists (w + w'); rewrite mulrDr.
have /dvdnP [c ->] : (p.+1 %| 'C(p.+1, 1 + i))%N by rewrite prime_dvd_bin //= add1n ltnS.
by rewrite mulrnA -[_ *+ p.+1]mulr_natl; eexists.
Qed.

Lemma prime_binomial_congruence p f a : prime p -> binomial_congruence p f a.
Proof.
move=> p_prime; have [w sum] := prime_power_sum 'X a%:P p_prime.
have /dvdzP [c fermat] : (p %| a ^+ p - a)%Z.
  have char_p := char_Fp p_prime.
  rewrite dvdzE (dvdn_abs_char _ char_p) rmorphB rmorphX.
  by rewrite -(Frobenius_autE char_p) rmorph_int subrr.
exists (w + c%:P), 0; rewrite mulr0 addr0 mulrDr -sum.
have -> : p%:R * c%:P = a%:P ^+ p - a%:P.
  by rewrite -rmorphX -rmorphB /= fermat -natz mulr_natr mulr_natl rmorphMn.
by move: (_ ^+ p) 'X^p (a%:P ^+ p) => x y z; ring.
Qed.
