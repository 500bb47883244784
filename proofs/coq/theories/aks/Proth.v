(** The early stops of Berrizbeitia's two tests, when a power of 2 above √n divides n − 1 or n + 1.

    The first is Pocklington's theorem. In the second Y = 1 + √(1 − a) has a power of order 2^(k+1),
    and Y^p is Y or Yⁿ, so each prime factor p is 1 or n modulo 2^(k+1). *)

From mathcomp Require Import all_ssreflect all_algebra all_field zify ring.
From Pseudofield Require Import Congruences FactoredPart Grid PrimeCongruences.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** The only candidate below K is p = K − 1, and that divides n only if it is n. *)
Lemma no_small_factor n p K : 1 < p < K -> 2 %| K -> K %| n + 1 -> n < K * K -> p %| n ->
  p = 1 %[mod 2 * K] \/ p = n %[mod 2 * K] -> n = p.
Proof.
move=> p_in K_even /dvdnP [m nm] n_small p_dvd.
rewrite (@modn_small p) 1?(@modn_small 1); try by clear -p_in; lia.
case=> [|residue]; first by clear -p_in; lia.
move: (n %/ (2 * K)) (divn_eq n (2 * K)); rewrite -{}residue => j nj.
have Kp : K = p.+1.
  apply/eqP; rewrite eqn_leq (andP p_in).2 andbT dvdn_leq //.
  by rewrite -(dvdn_addr _ (dvdn_mull (j * 2) (dvdnn K))) addnS -mulnA -nj -addn1 nm dvdn_mull.
have : p %| j * 2.
  by move: p_dvd; rewrite nj dvdn_addl // mulnA Kp mulnS dvdn_addl // dvdn_mull.
rewrite Gauss_dvdl; last by rewrite coprimen2; clear -Kp K_even; lia.
case: j nj => [// | j] nj /(dvdn_leq (ltn0Sn j)).
by clear -nj n_small Kp; nia.
Qed.

Local Open Scope ring_scope.

(** BED-Lem-3.3.3. *)
Theorem BED_Lem_3_3_3 : forall (n k : nat) (a : int),
  (1 < n)%N -> (2 ^ k %| n - 1)%N -> (n < 4 ^ k)%N ->
  (n%:Z %| (a ^+ ((n - 1) %/ 2) + 1)%R)%Z -> prime n.
Proof.
move=> n k a n_gt1 k_dvd n_small euler.
have even : (2 %| n - 1)%N.
  by apply: dvdn_trans k_dvd; apply: dvdn_exp => //; case: (k) n_small; rewrite // ltnNge ltnW.
apply: (proj2 (@PF_pocklington n (2 ^ k) a n_gt1 k_dvd _ _)).
- by rewrite -(divnK even) exprM subr_sqr_1 dvdz_mull.
- move=> q q_prime; rewrite Euclid_dvdX // dvdn_prime2 // => /andP [/eqP -> _].
  have /dvdzP [c /(canRL (addrK 1)) ->] := euler.
  rewrite coprimez_sym /coprimez -addrA gcdzMDl -/(coprimez _ _) coprimezE /= coprimen2.
  by clear -even n_gt1; lia.
by apply: leq_trans n_small _; rewrite (expnAC 2 2) leq_sqr leq_addr.
Qed.

Lemma factor_residue n k (a : int) p : (0 < k)%N -> (2 ^ k %| n + 1)%N ->
  (n%:Z %| (a ^+ ((n - 1) %/ 2) + 1)%R)%Z ->
  congruent n ('X^2 - (1 - a)%:P) ((1 + 'X) ^+ n) (1 - 'X) -> prime p -> (p %| n)%N ->
  p = 1 %[mod 2 * 2 ^ k] \/ p = n %[mod 2 * 2 ^ k].
Proof.
move=> k_gt0 k_dvd euler conjugate p_prime p_dvd.
have n_odd : odd n by have := dvdn_trans (dvdn_exp k_gt0 (dvdnn 2)) k_dvd; clear; lia.
have [F char_p] := closed_field_of_char p_prime; have n_eq0 := char_multiple char_p p_dvd.
have [s square] := @closed_field_root F 2 (1 - a)%:~R isT; pose Y := 1 + s.
have Yn : Y ^+ n = 1 - s.
  have := @congruent_value _ s _ _ _ _ n_eq0 _ conjugate.
  rewrite !(rmorphB (value_rmorphism s)) /= valueXn valueC square subrr.
  by rewrite rmorphX rmorphD !rmorph1 /= valueX; apply.
have Yp : Y ^+ p = Y ^+ 1 \/ Y ^+ p = Y ^+ n.
  have : s ^+ p ^+ 2 == s ^+ 2 by rewrite exprAC square -(Frobenius_autE char_p) rmorph_int.
  rewrite Yn eqf_sqr -!(Frobenius_autE char_p) rmorphD rmorph1 /=.
  by case/orP=> /eqP ->; [left | right].
pose h := ((n + 1) %/ 2 ^ k * ((n - 1) %/ 2))%N.
have half : Y ^+ h ^+ (2 ^ k) = -1.
  have norm : Y ^+ (n + 1) = a%:~R.
    by rewrite exprD Yn -subr_sqr square expr1n rmorphB rmorph1 opprB addrC subrK.
  rewrite -exprM mulnAC divnK // exprM norm; apply/eqP.
  by have := dvdn_trans p_dvd euler; rewrite (dvdn_abs_char _ char_p) rmorphD rmorphX addr_eq0.
have order : (2 * 2 ^ k).-primitive_root (Y ^+ h).
  apply: primitive_by_primes => [||l l_prime]; first by rewrite -expnS expn_gt0.
    by rewrite mulnC exprM half sqrrN expr1n.
  rewrite -{1}expnS Euclid_dvdX // dvdn_prime2 // andbT => /eqP ->.
  rewrite mulKn // half eq_sym -addr_eq0 -(dvdn_charf char_p 2) dvdn_prime2 //.
  by apply: contraTneq p_dvd => ->; rewrite dvdn2 n_odd.
by case: Yp => same; [left | right]; apply/eqP;
  rewrite -(eq_prim_root_expr order) !(exprAC Y h) same.
Qed.

(** BED-Cor-3.4.1. It needs no Jacobi symbol. *)
Theorem BED_Cor_3_4_1 : forall (n k : nat) (a : int),
  (1 < n)%N -> (2 ^ k %| n + 1)%N -> (n < 4 ^ k)%N ->
  (n%:Z %| (a ^+ ((n - 1) %/ 2) + 1)%R)%Z ->
  congruent n ('X^2 - (1 - a)%:P) ((1 + 'X) ^+ n) (1 - 'X) -> prime n.
Proof.
move=> n k a n_gt1 k_dvd; rewrite (expnAC 2 2) => n_small euler conjugate.
have k_gt0 : (0 < k)%N by case: (k) n_small; rewrite // ltnNge ltnW.
apply/negPn/primePns => -[|[p [p_prime p_small p_dvd]]]; first by rewrite ltnNge n_gt1.
have p_in : (1 < p < 2 ^ k)%N by rewrite prime_gt1 //= -ltn_sqr (leq_ltn_trans p_small).
have := no_small_factor p_in (dvdn_exp k_gt0 (dvdnn 2)) k_dvd n_small p_dvd
  (factor_residue k_gt0 k_dvd euler conjugate p_prime p_dvd).
by clear -p_small n_gt1; nia.
Qed.
