(** The Jacobi sum test and its certificate: the pairs, put together.

    Each pair gives χ(r) = χ(n)^m for every m with n^m p-adically close to r, and Lemma 1 gives an
    m that is close enough for all the pairs of p. The characters of the pairs determine r mod s. *)

From mathcomp Require Import all_ssreflect all_algebra.
From Pseudofield Require Import Congruences PadicPowers Indices JacobiSums Saturated OnePair.
Set Implicit Arguments.
Unset Strict Implicit.

Section Pairs.
Variables n s : nat.
Hypotheses (n_gt1 : 1 < n) (admissible : admissible_modulus n s).

Lemma admissible_coprime : coprime n s.
Proof.
have [s_gt0 each] := admissible; rewrite coprime_has_primes ?(ltnW n_gt1) //.
apply/hasPn => q; rewrite !mem_primes => /and3P [prime_q _ qs]; have [_] := each q prime_q qs.
rewrite coprimeMr coprime_sym prime_coprime // => /andP [qn _].
by rewrite /= mem_primes (negPf qn) !andbF.
Qed.

Lemma pair_facts p P q :
  is_pair s p P q -> [/\ prime p, 1 < P, P %| q - 1, coprime n q & coprime n p].
Proof.
move=> [prime_q qs [prime_p [k def_P] Pq _]]; have [_] := proj2 admissible q prime_q qs.
rewrite coprimeMr => /andP [nq nq1]; split; rewrite // ?def_P ?prime_power_gt1 //.
by apply: coprime_dvdr nq1; apply: dvdn_trans Pq; rewrite def_P dvdn_exp.
Qed.

Lemma pair_primes p P q :
  is_pair s p P q <-> q \in primes s /\ p \in primes (q - 1) /\ P = p ^ logn p (q - 1).
Proof.
rewrite mem_primes (proj1 admissible) /=; split=> [[prime_q ->]|[/andP [prime_q qs] power]].
  by move/exact_prime_powerP; rewrite prime_q subn_gt0 prime_gt1 // => /(_ isT).
by split=> //; apply/exact_prime_powerP; rewrite // subn_gt0 prime_gt1.
Qed.

Variable g : nat -> nat.
Hypothesis roots : forall q, prime q -> q %| s -> primitive_root q (g q).

Theorem divisors_in_orbit :
  (forall p P q, is_pair s p P q ->
     logarithms_agree n p q (g q) P /\ forall N r, r %| n -> exists m, r = n ^ m %[mod p ^ N]) ->
  forall r, r %| n -> exists i, r = n ^ i %[mod s].
Proof.
move=> pairs r rn; have ns := admissible_coprime.
have [|i] := glue_exponents admissible roots (coprime_dvdl rn ns) (coprime1n s) ns; last first.
  by rewrite mul1n; exists i.
move=> p prime_p; pose qs := [seq q <- primes s | p \in primes (q - 1)].
have qs_pair q : q \in qs -> is_pair s p (p ^ logn p (q - 1)) q.
  by rewrite mem_filter => /andP [pq qs']; apply/pair_primes.
have [q /qs_pair /pairs [[N agree] _]|N close] := @eventually_all _ qs (fun q N => forall m,
    r = n ^ m %[mod p ^ N] -> ind q (g q) r = m * ind q (g q) n %[mod p ^ logn p (q - 1)]).
  by exists N => M NM m rm; apply/agree/(eq_mod_dvd _ rm)/dvdn_exp2l.
have [m rm] : exists m, qs != [::] -> r = n ^ m %[mod p ^ N].
  case: (qs) qs_pair => [|q rest /(_ q (mem_head _ _))]; first by exists 0.
  by case/pairs=> _ /(_ N r rn) [m rm]; exists m.
exists m => P q pair; have [prime_q q_dvd _] := pair; rewrite ind1; last exact: roots.
have [q_s [pq ->]] := proj1 (pair_primes _ _ _) pair.
have q_in : q \in qs by rewrite mem_filter pq.
by apply: (close N) => //; apply: rm; apply: contraTneq q_in => ->.
Qed.

Lemma twisted_tests_suffice :
  (forall p P q, is_pair s p P q -> exists Q psi beta w,
     [/\ P %| Q, saturated_extension n p Q psi & twisted_test n q (g q) P Q psi beta w]) ->
  forall r, r %| n -> exists i, r = n ^ i %[mod s].
Proof.
move=> tests; apply: divisors_in_orbit => p P q pair; have [prime_q qs _] := pair.
have [Q [psi [beta [w [PQ saturated test]]]]] := tests p P q pair.
have [prime_p P_gt1 Pq nq np] := pair_facts pair; split; last exact: saturated_divisors saturated.
by apply: twisted_test_logarithms saturated _ _ test; rewrite //; apply: roots.
Qed.
End Pairs.

Lemma final_division n s :
  1 < n -> n < s ^ 2 -> (forall r, r %| n -> exists i, r = n ^ i %[mod s]) ->
  ~~ prime n <-> exists i, let x := n ^ i %% s in [/\ 1 < x, x ^ 2 <= n & x %| n].
Proof.
move=> n_gt1 large orbit; split=> [/primePns [|[r [prime_r small rn]]]|[i [x_gt1 small xn]]].
- by rewrite ltnNge n_gt1.
- have [i ri] := orbit r rn; exists i; rewrite /= -ri modn_small ?prime_gt1 //.
  by rewrite -ltn_sqr (leq_ltn_trans small).
apply/primePn; right; exists (n ^ i %% s); rewrite // x_gt1 (leq_trans _ small) //.
by rewrite ltn_Pmulr // ltnW.
Qed.

Theorem MIH_Lem_2 : forall (n p k q g Q w : nat) (psi : {poly int}),
  let P := p ^ k.+1 in
  1 < n -> prime p -> primitive_root q g -> P %| q - 1 -> coprime n (q * P) ->
  P %| Q -> saturated_extension n p Q psi -> jacobi_congruence n q g P Q psi w ->
  w = Q %/ P * ind q g n %[mod Q] /\ logarithms_agree n p q g P.
Proof.
move=> n p k q g Q w psi P n_gt1 prime_p root_g Pq.
rewrite coprimeMr coprime_pexpr // => /andP [nq np] PQ saturated /jacobi_congruence_twisted test.
have P_gt1 : 1 < P by apply: prime_power_gt1.
exact: twisted_test_divisors saturated _ _ test.
Qed.

Theorem MIH_Cor_1_repaired : forall (n s : nat) (g : nat -> nat),
  1 < n -> admissible_modulus n s -> (forall q, prime q -> q %| s -> primitive_root q (g q)) ->
  (forall p P q, is_pair s p P q -> exists Q psi w,
     [/\ P %| Q, saturated_extension n p Q psi & jacobi_congruence n q (g q) P Q psi w]) ->
  forall r, r %| n -> exists i, r = n ^ i %[mod s].
Proof.
move=> n s g n_gt1 admissible roots tests.
apply: (twisted_tests_suffice n_gt1 admissible roots) => p P q /tests [Q [psi [w [PQ saturated]]]].
by move/jacobi_congruence_twisted => test; do 4!eexists; split; last exact: test.
Qed.

Theorem PF_jacobi_sum_test : forall (n s : nat) (g : nat -> nat),
  1 < n -> admissible_modulus n s -> (forall q, prime q -> q %| s -> primitive_root q (g q)) ->
  (forall p P q, is_pair s p P q -> exists Q psi,
     [/\ P %| Q, saturated_extension n p Q psi
       & jacobi_congruence n q (g q) P Q psi (Q %/ P * ind q (g q) n)]) ->
  (forall r, r %| n -> exists i, r = n ^ i %[mod s]) /\
  (n < s ^ 2 -> ~~ prime n <-> exists i, let x := n ^ i %% s in [/\ 1 < x, x ^ 2 <= n & x %| n]).
Proof.
move=> n s g n_gt1 admissible roots tests.
suff orbit : forall r, r %| n -> exists i, r = n ^ i %[mod s].
  by split=> // large; apply: final_division.
apply: (MIH_Cor_1_repaired n_gt1 admissible roots) => p P q /tests [Q [psi test]].
by exists Q, psi; eexists; apply: test.
Qed.

Theorem PF_cyclotomy_certificate : forall (n s : nat) (g : nat -> nat),
  1 < n -> admissible_modulus n s -> (forall q, prime q -> q %| s -> primitive_root q (g q)) ->
  let certified p P q := exists Q psi beta e,
    [/\ P %| Q, saturated_extension n p Q psi & root_congruences n q (g q) P Q psi beta e] in
  (forall p P q, is_pair s p P q -> certified p P q -> logarithms_agree n p q (g q) P) /\
  ((forall p P q, is_pair s p P q -> certified p P q) ->
   forall r, r %| n -> exists i, r = n ^ i %[mod s]).
Proof.
move=> n s g n_gt1 admissible roots certified.
have twisted p P q : is_pair s p P q -> certified p P q -> exists Q psi beta w,
    [/\ P %| Q, saturated_extension n p Q psi & twisted_test n q (g q) P Q psi beta w].
  move=> pair [Q [psi [beta [e [PQ saturated congruences]]]]].
  have [[prime_q qs _] [_ P_gt1 Pq _ _]] := (pair, pair_facts admissible pair).
  exists Q, psi, beta, (Q %/ P * ind q (g q) n); split=> //.
  exact: root_congruences_twisted (roots q prime_q qs) P_gt1 Pq PQ _ _ congruences.
split=> [p P q pair /(twisted _ _ _ pair) [Q [psi [beta [w [PQ saturated test]]]]]|all_pairs].
  have [[prime_q qs _] [prime_p P_gt1 Pq nq np]] := (pair, pair_facts admissible pair).
  by apply: twisted_test_logarithms saturated _ _ test; rewrite //; apply: roots.
apply: (twisted_tests_suffice n_gt1 admissible roots) => p P q pair.
exact/twisted/all_pairs.
Qed.
