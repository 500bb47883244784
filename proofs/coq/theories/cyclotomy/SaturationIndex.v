(** The saturation index κ of n at a prime p.

    A small power of n has level exactly κ, and p^κ > 2. So that power generates the numbers that
    are 1 modulo p^κ, and what is known of the powers of n modulo p^κ lifts to every power of p. *)

From mathcomp Require Import all_ssreflect cyclic zify.
From Pseudofield Require Import PadicPowers.
Set Implicit Arguments.
Unset Strict Implicit.

(** κ is the exponent of p in n^t − 1, where t = 2 if p = 2 and n ≡ 3 (mod 4), and t = ord_p(n)
    otherwise. *)
Definition is_saturation_index (n p kappa : nat) : Prop :=
  exists t, [/\ if (p == 2) && (n %% 4 == 3) then t = 2 else has_order n p t,
                p ^ kappa %| n ^ t - 1
              & ~~ (p ^ kappa.+1 %| n ^ t - 1)].

Section Index.
Variables p n : nat.
Hypotheses (prime_p : prime p) (n_gt1 : 1 < n) (coprime_np : coprime n p).
Let p_gt0 := prime_gt0 prime_p.

(** An exponent that serves as well as the t in the definition of κ. *)
Definition saturation_exponent : nat := if (p == 2) && (n %% 4 == 3) then 2 else p - 1.
Definition saturation_index : nat := level p (n ^ saturation_exponent).

Let power_gt1 t : 0 < t -> 1 < n ^ t.
Proof. by move=> t_gt0; rewrite -(exp1n t) ltn_exp2r. Qed.

Lemma saturation_exponent_gt0 : 0 < saturation_exponent.
Proof. by rewrite /saturation_exponent; case: ifP; rewrite // subn_gt0 prime_gt1. Qed.

Lemma saturation_index_deep : 2 < p ^ saturation_index.
Proof.
have c_gt0 := saturation_exponent_gt0.
have [p2|p_odd] := eqVneq p 2.
  suff /(leq_pexp2l p_gt0) : 2 <= saturation_index by apply: leq_trans; rewrite p2.
  apply/(levelP prime_p); first exact: power_gt1.
  move: coprime_np; rewrite /saturation_exponent p2 coprimen2 -modnXm /=.
  by case: eqP => [-> //|]; rewrite expn1; clear; lia.
suff /(leq_pexp2l p_gt0) : 1 <= saturation_index.
  by apply: leq_trans; rewrite ltn_neqAle eq_sym p_odd prime_gt1.
apply/(levelP prime_p); first exact: power_gt1.
by rewrite /saturation_exponent (negPf p_odd) /= subn1 -totient_prime // Euler_exp_totient.
Qed.

Lemma saturation_index_gt0 : 0 < saturation_index.
Proof. exact/deep_gt0/saturation_index_deep. Qed.

Lemma saturation_indexP kappa : is_saturation_index n p kappa <-> kappa = saturation_index.
Proof.
pose is_t t := if (p == 2) && (n %% 4 == 3) then t = 2 else has_order n p t.
have same_level t : is_t t -> 0 < n ^ t - 1 /\ saturation_index = level p (n ^ t).
  rewrite /is_t /saturation_index /saturation_exponent subn_gt0.
  case: ifP => _ order_t; first by rewrite order_t power_gt1.
  have nt_gt1 := power_gt1 (order_gt0 p_gt0 coprime_np order_t).
  have /dvdnP [d def_p] := order_dvd_totient coprime_np order_t.
  rewrite subn1 -totient_prime // def_p mulnC expnM level_exp_coprime //.
    exact/(levelP prime_p 1 nt_gt1)/order_t.
  by apply: coprime_dvdr (coprimenP p_gt0); rewrite -totient_prime // def_p dvdn_mulr.
split=> [[t [/same_level [nt_gt1 ->]]]|->].
  by rewrite !pfactor_dvdn // -leqNgt => low high; apply/anti_leq/andP.
have [t t_ok] : exists t, is_t t.
  by rewrite /is_t; case: (_ && _); [exists 2 | apply: order_exists].
have [nt_gt1 ->] := same_level t t_ok.
by exists t; rewrite !pfactor_dvdn // ltnn leqnn.
Qed.

(** A power of n modulo p^κ is a power of n modulo every power of p. *)
Lemma saturated_power_lifts r i N :
  r = n ^ i %[mod p ^ saturation_index] -> exists m, r = n ^ m %[mod p ^ N].
Proof.
case/(level_generates prime_p N saturation_index_deep) => [|m].
  by rewrite coprimeXr // coprime_sym.
by rewrite -expnM -expnD => rm; eexists; apply: rm.
Qed.

(** The exponent is determined modulo p^k by the power modulo p^(κ+k). *)
Lemma saturated_exponent_unique k i j :
  n ^ i = n ^ j %[mod p ^ (saturation_index + k)] -> i = j %[mod p ^ k].
Proof.
set M := p ^ (_ + _); have M_gt0 : 0 < M by rewrite expn_gt0 p_gt0.
have nM : coprime n M by apply: coprimeXr.
have [u order_u] := order_exists M_gt0 nM; have u_gt0 := order_gt0 M_gt0 nM order_u.
move/(eq_expn_mod _ _ nM order_u); apply: eq_mod_dvd.
rewrite pfactor_dvdn // -(leq_add2l saturation_index) -level_exp ?saturation_index_deep //.
apply/(levelP prime_p); rewrite -expnM.
  by rewrite power_gt1 // muln_gt0 saturation_exponent_gt0.
exact/order_u/dvdn_mull.
Qed.

(** Modulo p^k with k ≥ κ, the first power of n that is 1 has level exactly k. *)
Lemma saturated_order_lifts k j u :
  saturation_index <= k -> has_order n (p ^ k) u -> has_order n (p ^ (k + j)) (u * p ^ j).
Proof.
move=> deep order_u; have pk_gt0 : 0 < p ^ k by rewrite expn_gt0 p_gt0.
have u_gt0 := order_gt0 pk_gt0 (coprimeXr k coprime_np) order_u.
have low : k <= level p (n ^ u) by apply/(levelP prime_p _ (power_gt1 u_gt0))/order_u.
have deep_u : 2 < p ^ level p (n ^ u).
  exact: leq_trans saturation_index_deep (leq_pexp2l p_gt0 (leq_trans deep low)).
have level_u : level p (n ^ u) = k.
  pose e := saturation_exponent * p ^ (k - saturation_index).
  have e_gt0 : 0 < e by rewrite muln_gt0 saturation_exponent_gt0 expn_gt0 p_gt0.
  have level_e : level p (n ^ e) = k.
    by rewrite expnM level_exp ?saturation_index_deep ?expn_gt0 ?p_gt0 // pfactorK // subnKC.
  have /dvdnP [c def_e] : u %| e.
    by apply/order_u/(levelP prime_p _ (power_gt1 e_gt0)); rewrite level_e.
  move: e_gt0; rewrite def_e muln_gt0 => /andP [c_gt0 _].
  by apply/anti_leq; rewrite low -level_e def_e mulnC expnM (level_exp _ deep_u) // leq_addr.
have multiples c : n ^ (u * c) = 1 %[mod p ^ (k + j)] <-> p ^ j %| c.
  have [->|c_gt0] := posnP c; first by rewrite muln0 dvdn0.
  rewrite pfactor_dvdn // -(leq_add2l k) -[in k + logn p c]level_u -level_exp // -expnM.
  by apply: rwP; apply: levelP; rewrite // power_gt1 // muln_gt0 u_gt0.
move=> i; split=> [one|/dvdnP [c ->]]; last by rewrite mulnCA; apply/multiples/dvdn_mull.
have /dvdnP [c def_i] : u %| i by apply/order_u/(eq_mod_dvd _ one); rewrite dvdn_exp2l // leq_addr.
by rewrite def_i (mulnC c) dvdn_pmul2l // in one *; apply/multiples.
Qed.

(** No power of n has the level κ − 1. *)
Lemma saturation_index_least m :
  1 < saturation_index -> 1 + p ^ saturation_index.-1 <> n ^ m %[mod p ^ saturation_index].
Proof.
move=> kappa_gt1 power; set kappa := saturation_index in kappa_gt1 power.
have [t [def_t divides _]] := proj2 (saturation_indexP kappa) erefl.
have one j : j < kappa -> n ^ m = 1 %[mod p ^ j].
  move=> j_small; rewrite -(eq_mod_dvd (dvdn_exp2l p (ltnW j_small)) power) -modnDmr.
  by rewrite (eqP (dvdn_exp2l _ _)) // -ltnS prednK // ltnW.
have /dvdnP [c def_m] : t %| m.
  case: ifP def_t => [/andP [/eqP p2 /eqP n3] ->|_ order_t]; last exact/order_t/(one 1).
  have : 2 < kappa.
    apply/(levelP prime_p); rewrite ?power_gt1 ?saturation_exponent_gt0 //.
    rewrite /saturation_exponent p2 n3 /=.
    by rewrite -modnXm; have [->|->] : n %% 8 = 3 \/ n %% 8 = 7 by clear -n3; lia.
  move/one; rewrite p2 -modnXm n3 (@expn_mod_period 3 _ 2) // dvdn2 modn2.
  by case: odd.
have /eq1_modP : p ^ kappa %| n ^ t - 1 := divides.
rewrite expn_gt0 (ltnW n_gt1) => /(_ isT) /(eq_mod_exp c); rewrite exp1n -expnM mulnC -def_m -power.
move/(levelP prime_p); rewrite -[p ^ _]mul1n level_of ?coprimen1 // mul1n add1n ltnS expn_gt0 p_gt0.
by rewrite leqNgt prednK ?leqnn ?(ltnW kappa_gt1) // => /(_ isT).
Qed.
End Index.

(** The powers of n fill 1 + p^k·Z_p. *)
Definition powers_fill (n p k : nat) : Prop :=
  forall y N, y = 1 %[mod p ^ k] -> exists m, y = n ^ m %[mod p ^ N].

Theorem MIH_Eq_6 : forall n p kappa : nat,
  1 < n -> prime p -> ~~ (p %| n) -> is_saturation_index n p kappa ->
  [/\ 0 < kappa, powers_fill n p kappa & forall k, 0 < k < kappa -> ~ powers_fill n p k].
Proof.
move=> n p kappa n_gt1 prime_p; rewrite -prime_coprime // coprime_sym => np.
move/(saturation_indexP prime_p n_gt1 np) => ->; split; first exact: saturation_index_gt0.
  by move=> y N; apply: (saturated_power_lifts prime_p n_gt1 np (i := 0)).
move=> k /andP [k_gt0 small] /(_ (1 + p ^ (saturation_index p n).-1) (saturation_index p n)) [|m].
  by rewrite -modnDmr (eqP (dvdn_exp2l _ _)) // -ltnS (ltn_predK small).
exact/saturation_index_least/(leq_ltn_trans k_gt0).
Qed.
