(** Powers modulo high powers of a prime p.

    Write U_j for the numbers that are 1 modulo p^j, and let p^j > 2. The binomial theorem shows
    that a p-th power moves an element of U_j exactly one level down. So an element of U_j that is
    not in U_(j+1) generates U_j modulo every power of p. *)

From mathcomp Require Import all_ssreflect cyclic zify.
Set Implicit Arguments.
Unset Strict Implicit.

(** u is the order of a modulo m. *)
Definition has_order (a m u : nat) : Prop := forall i, a ^ i = 1 %[mod m] <-> u %| i.

(** * Congruences and orders *)

Lemma eq_mod_dvd d m a b : d %| m -> a = b %[mod m] -> a = b %[mod d].
Proof. by move=> dm ab; rewrite -(modn_dvdm a dm) ab modn_dvdm. Qed.

Lemma eq_mod_mul m a b c d : a = b %[mod m] -> c = d %[mod m] -> a * c = b * d %[mod m].
Proof. by move=> ab cd; rewrite -modnMm ab cd modnMm. Qed.

Lemma eq_mod_exp m a b k : a = b %[mod m] -> a ^ k = b ^ k %[mod m].
Proof. by move=> ab; rewrite -modnXm ab modnXm. Qed.

Lemma eq_mod_cancel m c a b : coprime m c -> c * a = c * b %[mod m] -> a = b %[mod m].
Proof.
move=> mc; wlog ba : a b / b <= a.
  by move=> ordered ab; case: (leqP b a) => [|/ltnW] /ordered ->.
by move/eqP; rewrite eqn_mod_dvd ?leq_mul // -mulnBr Gauss_dvdr // -eqn_mod_dvd // => /eqP.
Qed.

Lemma eq1_modP m x : 0 < x -> reflect (x = 1 %[mod m]) (m %| x - 1).
Proof. by move=> x_gt0; rewrite -eqn_mod_dvd //; apply: eqP. Qed.

Lemma linear_congruence m c a b : 0 < m -> coprime c m -> exists t, a + c * t = b %[mod m].
Proof.
move=> m_gt0 cm; exists (c ^ (totient m).-1 * (m.-1 * a + b)).
rewrite mulnA -expnS prednK ?totient_gt0 // -modnDmr -modnMml Euler_exp_totient //.
by rewrite modnMml modnDmr mul1n addnA -mulSn prednK // mulnC modnMDl.
Qed.

Lemma expn_mod_period a m u i : a ^ u = 1 %[mod m] -> a ^ i = a ^ (i %% u) %[mod m].
Proof.
move=> au; rewrite {1}(divn_eq i u) expnD (mulnC _ u) expnM.
by rewrite -modnMml (eq_mod_exp _ au) modnMml exp1n mul1n.
Qed.

Lemma order_exists a m : 0 < m -> coprime a m -> exists u, has_order a m u.
Proof.
move=> m_gt0 am.
have some_period : exists u, (0 < u) && (a ^ u == 1 %[mod m]).
  by exists (totient m); rewrite totient_gt0 m_gt0 Euler_exp_totient /=.
have [u /andP [u_gt0 /eqP au] least] := ex_minnP some_period.
exists u => i; rewrite (expn_mod_period i au); split=> [ai|/eqP -> //].
by apply: contraLR (ltn_pmod i u_gt0); rewrite -leqNgt -lt0n => rest; rewrite least // rest ai /=.
Qed.

Lemma order_dvd_totient a m u : coprime a m -> has_order a m u -> u %| totient m.
Proof. by move=> am order_u; apply/order_u/Euler_exp_totient. Qed.

Lemma order_gt0 a m u : 0 < m -> coprime a m -> has_order a m u -> 0 < u.
Proof. by move=> m_gt0 am /(order_dvd_totient am); apply: dvdn_gt0; rewrite totient_gt0. Qed.

Lemma eq_expn_mod a m u i j :
  coprime a m -> has_order a m u -> a ^ i = a ^ j %[mod m] <-> i = j %[mod u].
Proof.
move=> am order_u; split=> [|ij]; last first.
  have au : a ^ u = 1 %[mod m] by apply/order_u.
  by rewrite (expn_mod_period i au) ij -expn_mod_period.
wlog ji : i j / j <= i.
  by move=> ordered ij; case: (leqP j i) => [|/ltnW] /ordered ->.
move=> ij; apply/eqP; rewrite eqn_mod_dvd //; apply/order_u.
apply: (@eq_mod_cancel _ (a ^ j)); first by rewrite coprime_sym coprimeXl.
by rewrite -expnD subnKC // muln1.
Qed.

(** What holds of 1 and of the primes of n, and passes to products, holds of every divisor. *)
Lemma divisor_ind (A : nat -> Prop) n :
  0 < n -> A 1 -> (forall r, prime r -> r %| n -> A r) ->
  (forall a b, a %| n -> b %| n -> A a -> A b -> A (a * b)) -> forall r, r %| n -> A r.
Proof.
move=> n_gt0 A1 A_prime A_mul; elim/ltn_ind=> r IH rn.
have r_gt0 : 0 < r := dvdn_gt0 n_gt0 rn.
have [r_gt1|r_le1] := ltnP 1 r; last by have -> : r = 1 by lia.
have first_n : pdiv r %| n := dvdn_trans (pdiv_dvd r) rn.
have rest_n : r %/ pdiv r %| n := dvdn_trans (dvdn_div (pdiv_dvd r)) rn.
rewrite -(divnK (pdiv_dvd r)); apply: A_mul => //; last exact/A_prime/first_n/pdiv_prime.
by apply: IH rest_n; rewrite ltn_Pdiv // prime_gt1 // pdiv_prime.
Qed.

(** * Lifting the exponent *)

Lemma binomial_start a d : exists c, (1 + a) ^ d = 1 + a * (d + a * ('C(d, 2) + a * c)).
Proof.
elim: d => [|d [c IH]]; first by exists 0; rewrite !muln0.
by exists (c + 'C(d, 2) + a * c); rewrite expnS IH binS bin1; lia.
Qed.

Section Levels.
Variable p : nat.
Hypothesis prime_p : prime p.
Let p_gt0 := prime_gt0 prime_p.

(** The largest j with x in U_j. *)
Definition level (x : nat) : nat := logn p (x - 1).

Lemma level_gt1 x : 0 < level x -> 1 < x.
Proof. by case: x => [|[|x]]; rewrite // /level logn0. Qed.

Lemma levelP j x : 1 < x -> reflect (x = 1 %[mod p ^ j]) (j <= level x).
Proof. by move=> x_gt1; rewrite -pfactor_dvdn ?subn_gt0 //; apply/eq1_modP/ltnW. Qed.

Lemma levelE x : 1 < x -> exists2 u, coprime p u & x = 1 + u * p ^ level x.
Proof.
rewrite -subn_gt0 => x_gt1; have [u pu def_x] := pfactor_coprime prime_p x_gt1.
by exists u; rewrite // -def_x subnKC // ltnW // -subn_gt0.
Qed.

Lemma level_of u j : coprime p u -> level (1 + u * p ^ j) = j.
Proof. by move=> pu; rewrite /level addKn logn_Gauss // pfactorK. Qed.

Lemma level_exp_coprime x d : 0 < level x -> coprime p d -> level (x ^ d) = level x.
Proof.
move=> j_gt0 pd; have [u pu] := levelE (level_gt1 j_gt0).
move: (level x) j_gt0 => j j_gt0 ->; have [c ->] := binomial_start (u * p ^ j) d.
rewrite mulnAC level_of // coprimeMr pu prime_coprime // dvdn_addl -?prime_coprime //.
by rewrite dvdn_mulr // dvdn_mull // dvdn_exp.
Qed.

Lemma deep_gt0 j : 2 < p ^ j -> 0 < j.
Proof. by case: j. Qed.

Lemma level_exp_prime x : 2 < p ^ level x -> level (x ^ p) = (level x).+1.
Proof.
move=> deep; have j_gt0 := deep_gt0 deep; have [u pu] := levelE (level_gt1 j_gt0).
move: (level x) deep j_gt0 => j deep j_gt0 ->; have [c ->] := binomial_start (u * p ^ j) p.
have p_dvd : p %| u * p ^ j by rewrite dvdn_mull // dvdn_exp.
have /dvdnP [w ->] : p * p %| u * p ^ j * ('C(p, 2) + u * p ^ j * c).
  have [p_gt2|p_le2] := ltnP 2 p.
    by rewrite dvdn_mul // dvdn_add ?(dvdn_mulr c) // prime_dvd_bin.
  rewrite dvdn_mulr // dvdn_mull // mulnn dvdn_exp2l //.
  by rewrite -(ltn_exp2l _ _ (prime_gt1 prime_p)) (leq_ltn_trans p_le2).
have -> : u * p ^ j * (p + w * (p * p)) = u * (w * p + 1) * p ^ j.+1 by rewrite expnS; clear; lia.
by rewrite level_of // coprimeMr pu /coprime gcdnMDl gcdn1.
Qed.

Lemma level_exp x d : 2 < p ^ level x -> 0 < d -> level (x ^ d) = level x + logn p d.
Proof.
move=> deep d_gt0; have [e pe {1}->] := pfactor_coprime prime_p d_gt0.
elim: (logn p d) => [|k IH]; first by rewrite muln1 addn0 level_exp_coprime // deep_gt0.
rewrite expnSr mulnA expnM level_exp_prime IH ?addnS //.
by rewrite (leq_trans deep) // leq_pexp2l // leq_addr.
Qed.

(** x generates U_j modulo every power of p, where j is its level. *)
Lemma level_generates x y z N :
  2 < p ^ level x -> coprime p z -> y = z %[mod p ^ level x] ->
  exists m, y = z * x ^ m %[mod p ^ N].
Proof.
move=> deep pz yz; have j_gt0 := deep_gt0 deep; have x_gt1 := level_gt1 j_gt0.
have px : coprime p x by rewrite -coprime_modr (levelP 1 x_gt1 j_gt0) coprime_modr coprimen1.
suff [m yzx] : exists m, y = z * x ^ m %[mod p ^ (level x + N)].
  by exists m; apply: eq_mod_dvd yzx; rewrite dvdn_exp2l // leq_addl.
elim: N => [|N [m]]; first by exists 0; rewrite addn0 muln1.
have level_step : level (x ^ p ^ N) = level x + N by rewrite level_exp ?expn_gt0 ?p_gt0 ?pfactorK.
have [|u pu] := @levelE (x ^ p ^ N); first by rewrite level_gt1 // level_step ltn_addr.
rewrite level_step addnS expnS; set M := p ^ (_ + _); set w := z * _ => step yw.
have [|t digit] := @linear_congruence p (w * u) (w %/ M) (y %/ M) p_gt0.
  by rewrite coprime_sym !coprimeMr pz pu coprimeXr.
exists (m + p ^ N * t); rewrite expnD mulnA -/w expnM step.
have [c ->] := binomial_start (u * M) t; move: ('C(t, 2) + _) => {}c.
have /dvdnP [M' def_M] : p %| M by rewrite dvdn_exp // ltn_addr.
have -> : w * (1 + u * M * (t + u * M * c)) = w * u * u * c * M' * (p * M) + (w + w * u * t * M).
  by rewrite {2}def_M; clearbody w M; clear; lia.
rewrite modnMDl {1}(divn_eq w M) addnAC -mulnDl -yw {1}(divn_eq y M).
by rewrite -modnDml -[RHS]modnDml -!muln_modl digit.
Qed.
End Levels.
