(** The heart of Lemma 6.4 of Lenstra and Pomerance: a large group makes n a power of p.

    Let n = qp. On the group, raising to the power n has order dividing d, and raising to the power
    p or q is an iterate of it. So the effect of the exponent q^i·p^j depends only on a residue
    modulo d, and the hexagon gives two small exponents U, U' with one effect. The polynomial
    X^U − X^U' has too many roots, so U = U', and unique factorization does the rest. *)

From mathcomp Require Import all_ssreflect all_algebra.
From Pseudofield Require Import Thresholds Hexagon Separated.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Lemma power_of_equal_products q p i j i' j' : prime p -> 0 < q ->
  (i, j) <> (i', j') -> q ^ i * p ^ j = q ^ i' * p ^ j' -> exists k, q * p = p ^ k.
Proof.
move=> p_prime q_gt0 differ same; have p_gt0 := prime_gt0 p_prime.
suff /p_natP [k ->] : p.-nat q by exists k.+1; rewrite expnSr.
apply/pnatP => // r r_prime r_dvd; rewrite inE; apply: contra_notT differ => r_neq_p.
have same_i : i = i'.
  move/(congr1 (logn r))/eqP: same; rewrite !lognM ?expn_gt0 ?q_gt0 ?p_gt0 //.
  rewrite !lognX (logn_prime r p_prime) (negPf r_neq_p) !muln0 !addn0.
  by rewrite eqn_pmul2r => [/eqP|]; rewrite // logn_gt0 mem_primes r_prime q_gt0.
move/eqP: same; rewrite same_i eqn_pmul2l ?expn_gt0 ?q_gt0 //.
by rewrite eqn_exp2l ?prime_gt1 // => /eqP ->.
Qed.

Local Open Scope ring_scope.

Section Powers.
Variables (R : ringType) (y : R).

Lemma iterated_power_eq e e' k : y ^+ e = y ^+ e' -> y ^+ (e ^ k) = y ^+ (e' ^ k).
Proof. by move=> same; elim: k => // k IH; rewrite !expnS !exprM same exprAC IH exprAC. Qed.

Lemma iterated_power_dvd n d k : y ^+ (n ^ d) = y -> (d %| k)%N -> y ^+ (n ^ k) = y.
Proof.
by move=> returns /dvdnP [c ->]; rewrite mulnC expnM (@iterated_power_eq _ 1) ?exp1n.
Qed.

Lemma iterated_power_mod n d k : y ^+ (n ^ d) = y -> y ^+ (n ^ (k %% d)) = y ^+ (n ^ k).
Proof.
move=> returns; rewrite [in RHS](divn_eq k d) expnD exprM.
by rewrite (iterated_power_dvd returns (dvdn_mull _ _)).
Qed.
End Powers.

(** What Lemma 6.4 needs of a member y of G: on y, the power p is the m-th iterate of the power n,
    whose d-th iterate is the identity. *)
Definition frobenius_power (R : ringType) (n d p m : nat) (y : R) : Prop :=
  y ^+ (n ^ d) = y /\ y ^+ p = y ^+ (n ^ m).

Section Closure.
Variables n d p m : nat.
Local Notation member := (frobenius_power n d p m).

Lemma frobenius_power1 (R : ringType) : member (1 : R).
Proof. by split; rewrite !expr1n. Qed.

Lemma frobenius_powerM (R : comRingType) (y z : R) : member y -> member z -> member (y * z).
Proof. by move=> [yd yp] [zd zp]; split; rewrite !exprMn ?yd ?zd ?yp ?zp. Qed.

Lemma frobenius_powerV (F : fieldType) (y : F) : member y -> member y^-1.
Proof. by move=> [yd yp]; split; rewrite !exprVn ?yd ?yp. Qed.
End Closure.

Lemma power_of_product (R : ringType) q p d m (y : R) i j (n := (q * p)%N) :
  (0 < d)%N -> frobenius_power n d p m y ->
  y ^+ (q ^ i * p ^ j) = y ^+ (n ^ ((i * (m * d.-1).+1 + j * m) %% d)).
Proof.
move=> d_gt0 [returns y_p].
have y_pk k : y ^+ (p ^ k) = y ^+ (n ^ (m * k)) by rewrite expnM; apply: iterated_power_eq.
have y_q : y ^+ q = y ^+ (n ^ (m * d.-1).+1).
  rewrite expnSr exprM -y_pk -exprM mulnCA -expnSr prednK // mulnC exprM y_pk.
  by rewrite (iterated_power_dvd returns (dvdn_mull _ _)).
rewrite iterated_power_mod // exprM (iterated_power_eq _ y_q) exprAC y_pk.
by rewrite -exprM -expnM -expnD addnC (mulnC i) (mulnC j).
Qed.

(** Here G comes with 0 added, and so has the size that the hypothesis compares. *)
Theorem large_group (R : comRingType) n d p m (G0 : seq R) :
  (1 < n)%N -> (0 < d)%N -> prime p -> (p %| n)%N -> separated G0 ->
  (forall y, y \in G0 -> frobenius_power n d p m y) ->
  exceeds_power (size G0) n d 3 -> exists k, n = (p ^ k)%N.
Proof.
move=> + d_gt0 p_prime /dvdnP [q nq]; rewrite {n}nq => n_gt1 sep members large.
have q_gt0 : (0 < q)%N by case: (q) n_gt1.
have [i [j [i' [j' [differ same small small']]]]] :=
  small_products (m * d.-1).+1 m n_gt1 d_gt0 large.
apply: (power_of_equal_products p_prime q_gt0 differ).
apply: (separated_equal_powers sep small small') => y /members member.
by rewrite !(power_of_product _ _ d_gt0 member) same.
Qed.

Lemma frobenius_power0 (R : ringType) n d p m :
  (0 < n)%N -> (0 < p)%N -> frobenius_power n d p m (0 : R).
Proof. by move=> n_gt0 p_gt0; split; rewrite !expr0n !eqn0Ngt !expn_gt0 n_gt0 ?p_gt0. Qed.

(** Lemma 6.4 for the image of G in a field. *)
Theorem large_group_in_field (F : fieldType) n d p m (G : seq F) :
  (1 < n)%N -> (0 < d)%N -> prime p -> (p %| n)%N -> uniq G ->
  (forall y, y \in G -> y != 0 /\ frobenius_power n d p m y) ->
  exceeds_power (size G).+1 n d 3 -> exists k, n = (p ^ k)%N.
Proof.
move=> n_gt1 d_gt0 p_prime p_dvd G_uniq members.
apply: (@large_group _ n d p m (0 :: G)) => // [|y /predU1P [->|/members [] //]].
  by apply: separated_in_field; rewrite /= G_uniq andbT; apply/negP => /members [/eqP].
exact: frobenius_power0 (ltnW n_gt1) (prime_gt0 p_prime).
Qed.
