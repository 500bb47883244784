(** The deterministic Jacobi sum test, which needs no saturated extension.

    Fix a prime r that divides n. For each p, let H be the numbers that have a symbol modulo r for
    every character of p. It holds r, and a generator a_p of U_j, where j is the level of p. It
    holds nothing of U_j₀ outside U_j, since that would generate the excluded 1 + p^(j−1). So a
    power of r, or r/b if p = 2, is a power of a_p, and the symbols turn that into
    χ(r) = χ(ρ·ν^m). *)

From mathcomp Require Import all_ssreflect all_algebra all_field zify.
From Pseudofield Require Import Congruences PadicPowers SaturationIndex Indices.
From Pseudofield Require Import JacobiSumTest Symbols.
Set Implicit Arguments.
Unset Strict Implicit.

(** j₀. *)
Definition lowest_level (p : nat) : nat := if p == 2 then 2 else 1.

(** Some character of p excludes a. *)
Definition excluded (n s : nat) (g u : nat -> nat) (p a : nat) : Prop :=
  exists P q, is_pair s p P q /\ excludes n p P q (g q) (u P) a.

(** j is a level of p, and χ(ν) = ψ(a_p) for each character χ of p. *)
Definition is_level (n s : nat) (g u : nat -> nat) (p j nu : nat) : Prop :=
  exists kappa, [/\ is_saturation_index n p kappa, lowest_level p <= j <= kappa,
    j = lowest_level p \/ excluded n s g u p (1 + p ^ (j - 1))
  & forall P q, is_pair s p P q ->
      if j < kappa then admits n p P q (g q) (u P) (1 + p ^ j) (ind q (g q) nu)
      else ind q (g q) nu
           = (if (p == 2) && (n %% 4 == 3) then 2 else p - 1) * ind q (g q) n %[mod P]].

(** b is one of the numbers to try, when the level of 2 is j. *)
Definition is_candidate (j b : nat) : Prop := (b = 2 ^ (j - 1) - 1 \/ b = 2 ^ j - 1) /\ b %% 4 = 3.

(** Each character χ of 2 admits b, with χ(ρ) = ψ(b), and the others have χ(ρ) = 1. *)
Definition is_coset (n s : nat) (g u : nat -> nat) (b rho : nat) : Prop :=
  coprime rho s /\ forall p P q, is_pair s p P q ->
    if p == 2 then admits n p P q (g q) (u P) b (ind q (g q) rho) else ind q (g q) rho = 0 %[mod P].

Lemma lowest_level_deep p j : prime p -> lowest_level p <= j -> 2 < p ^ j.
Proof.
move=> prime_p /(leq_pexp2l (prime_gt0 prime_p)); apply: leq_trans; rewrite /lowest_level.
by case: eqVneq => [-> //|p_odd]; rewrite ltn_neqAle eq_sym p_odd prime_gt1.
Qed.

(** The square roots of 1 modulo 2^j that are 3 modulo 4. *)
Lemma candidate_exists j r :
  2 <= j -> r %% 4 = 3 -> r * r = 1 %[mod 2 ^ j] ->
  exists2 b, is_candidate j b & r = b %[mod 2 ^ j].
Proof.
move=> j_ge2 r3 square.
suff [b b_is rb] : exists2 b, b = 2 ^ (j - 1) - 1 \/ b = 2 ^ j - 1 & r = b %[mod 2 ^ j].
  by exists b => //; split; rewrite // -(eq_mod_dvd (dvdn_exp2l 2 j_ge2) rb).
have def_j : 2 ^ j = 2 * 2 ^ (j - 1) by rewrite -expnS subn1 prednK // ltnW.
have /dvdnP [c def_c] : 2 ^ (j - 1) %| r + 1.
  move: square (divn_eq r 4); rewrite r3; move: (r %/ 4) => t + def_r.
  have -> : r * r = 2 * ((r + 1) * t.*2.+1) + 1 by rewrite def_r; clear; lia.
  move/eqP; rewrite (eqn_modDr 1 _ 0) mod0n def_j -/(dvdn _ _) dvdn_pmul2l // Gauss_dvdl //.
  by rewrite coprimeXl // coprime2n /= odd_double.
have M_gt0 : 0 < 2 ^ (j - 1) by rewrite expn_gt0.
move: (2 ^ (j - 1)) M_gt0 def_c def_j => M M_gt0 def_c ->.
exists (if odd c then M - 1 else 2 * M - 1); first by case: odd; [left | right].
apply/eqP; rewrite -(eqn_modDr 1) def_c -muln_modl modn2.
by case: odd; rewrite subnK ?muln_gt0 ?modnn // mul1n modn_small // ltn_Pmull.
Qed.

Section Orbit.
Variables (n s r nu : nat) (g u : nat -> nat) (F : closedFieldType).
Hypotheses (n_gt1 : 1 < n) (admissible : admissible_modulus n s).
Hypotheses (char_r : r \in [char F]%R) (rn : r %| n).
Hypothesis roots : forall q, prime q -> q %| s -> primitive_root q (g q).
Hypothesis tests :
  forall p P q, is_pair s p P q -> regular_part n p P (u P) /\ passes_test n p P q (g q).
Local Notation index x := (fun q => ind q (g q) x).

Section OnePrime.
Variables p j : nat.
Hypotheses (prime_p : prime p) (np : coprime n p) (level_j : is_level n s g u p j nu).

Let symbol P q := symbol_in F p (logn p P).-1 q (g q) (u P).

Let laws P q : is_pair s p P q -> symbol_laws n r p P q (g q) (u P) (symbol P q).
Proof.
move=> pair; have [prime_q qs [_ [k def_P] _ _]] := pair; have [regular test] := tests pair.
have [_ _ Pq nq _] := pair_facts admissible pair.
rewrite /symbol def_P pfactorK // in regular test Pq *.
by apply: symbol_in_laws => //; apply: roots.
Qed.

(** a is in H, and its symbol for the character modulo q is ξ^(e q). *)
Definition in_H (a : nat) (e : nat -> nat) : Prop :=
  forall P q, is_pair s p P q -> symbol P q a (e q).

Lemma in_H1 : in_H 1 (fun=> 0).
Proof. by move=> P q /laws /symbol1. Qed.

Lemma in_H_r : in_H r (index r).
Proof. by move=> P q /laws /symbol_r. Qed.

Lemma in_HM a b e f : in_H a e -> in_H b f -> in_H (a * b) (fun q => e q + f q).
Proof. by move=> Ha Hb P q pair; apply: (symbolM (laws pair)); [apply: Ha | apply: Hb]. Qed.

Lemma in_HX a e m : in_H a e -> in_H (a ^ m) (fun q => m * e q).
Proof. by move=> Ha; elim: m => [|m IH]; [apply: in_H1 | rewrite expnS; apply: in_HM]. Qed.

Lemma in_H_unique a e f P q : in_H a e -> in_H a f -> is_pair s p P q -> e q = f q %[mod P].
Proof. by move=> He Hf pair; apply/(symbol_exponent (laws pair) _ (He _ _ pair))/Hf. Qed.

Lemma in_H_period : exists E, forall P q, is_pair s p P q ->
  P %| p ^ E /\ forall a b e, a = b %[mod p ^ E] -> symbol P q a e -> symbol P q b e.
Proof.
pose P q := p ^ logn p (q - 1).
have [q|E large] := @eventually_all _ [seq q <- primes s | p \in primes (q - 1)] (fun q E =>
    P q %| p ^ E /\ forall a b e, a = b %[mod p ^ E] -> symbol (P q) q a e -> symbol (P q) q b e).
  rewrite mem_filter => /andP [pq qs].
  have /laws /symbol_period [E period] : is_pair s p (P q) q by apply/(pair_primes admissible).
  exists (maxn (logn p (q - 1)) E) => M; rewrite geq_max => /andP [kM EM].
  by split=> [|a b e ab]; [|apply/period/(eq_mod_dvd _ ab)]; apply: dvdn_exp2l.
exists E => _ q /(pair_primes admissible) [qs [pq ->]].
by apply: large; rewrite // mem_filter pq.
Qed.

Lemma in_H_generated x y z e f :
  in_H x e -> in_H z f -> 2 < p ^ level p x -> coprime p z -> y = z %[mod p ^ level p x] ->
  exists m, in_H y (fun q => f q + m * e q).
Proof.
move=> Hx Hz deep pz yz; have [E period] := in_H_period.
have [m /esym ym] := level_generates prime_p E deep pz yz.
by exists m => P q pair; apply: (proj2 (period P q pair)) ym (in_HM Hz (in_HX m Hx) pair).
Qed.

Lemma excluded_not_in_H a e : excluded n s g u p a -> ~ in_H a e.
Proof. by move=> [P [q [pair out]]] /(_ P q pair); apply: (symbol_excluded (laws pair)). Qed.

Let j_low : lowest_level p <= j. Proof. by have [kappa [_ /andP []]] := level_j. Qed.
Let j_deep : 2 < p ^ j := lowest_level_deep prime_p j_low.

Lemma generator_in_H : exists2 a, level p a = j & in_H a (index nu).
Proof.
have [_ [/(saturation_indexP prime_p n_gt1 np) -> /andP [_ high] _]] := level_j.
case: ltnP => [_|low] symbols.
  exists (1 + p ^ j) => [|P q pair]; first by rewrite -[p ^ j]mul1n level_of ?coprimen1.
  apply: (symbol_admitted (laws pair)) (symbols P q pair).
  by rewrite -coprime_modl -modnDmr (eqP (dvdn_exp (deep_gt0 j_deep) _)) // coprime_modl coprime1n.
exists (n ^ saturation_exponent p n) => [|P q pair]; first exact/anti_leq/andP.
have Hn : in_H n (index n) by move=> ? ? /laws /symbol_n.
exact/(symbol_exponent (laws pair) _ (in_HX _ Hn pair))/esym/symbols.
Qed.

(** H holds all that is congruent modulo p^j to one of its members. *)
Lemma in_H_close y z f : in_H z f -> coprime p z -> y = z %[mod p ^ j] ->
  exists m, in_H y (fun q => f q + m * ind q (g q) nu).
Proof.
move=> Hz pz yz; have [a level_a Ha] := generator_in_H.
by apply: in_H_generated Ha Hz _ pz _; rewrite level_a.
Qed.

(** H meets U_j₀ in U_j. *)
Lemma in_H_deep x e : in_H x e -> 1 < x -> x = 1 %[mod p ^ lowest_level p] -> x = 1 %[mod p ^ j].
Proof.
move=> Hx x_gt1 /(levelP prime_p _ x_gt1) low; apply/(levelP prime_p _ x_gt1).
have [kappa [_ _ [-> //|out] _]] := level_j; rewrite leqNgt; apply/negP => shallow.
have deep := lowest_level_deep prime_p low.
have [|m] := in_H_generated (y := 1 + p ^ (j - 1)) Hx in_H1 deep (coprimen1 p).
  by rewrite -modnDmr (eqP (dvdn_exp2l _ _)) // leq_psubRL ?add1n // (deep_gt0 deep).
exact: excluded_not_in_H.
Qed.

Let r_gt1 : 1 < r := prime_gt1 (GRing.charf_prime char_r).
Let rp : coprime r p := coprime_dvdl rn np.

(** The case of a power of r that lies in U_j₀, with an exponent prime to p. *)
Lemma principal_exponent c : coprime c p -> r ^ c = 1 %[mod p ^ lowest_level p] ->
  exists m, forall P q, is_pair s p P q -> ind q (g q) r = m * ind q (g q) nu %[mod P].
Proof.
move=> cp principal; have Hrc := in_HX c in_H_r.
have rc_gt1 : 1 < r ^ c.
  rewrite -(expn0 r) ltn_exp2l // lt0n; apply: contraTneq cp => ->.
  by rewrite /coprime gcd0n gtn_eqF ?prime_gt1.
have [m Hm] := in_H_close in_H1 (coprimen1 p) (in_H_deep Hrc rc_gt1 principal).
have [E period] := in_H_period.
have [|t inverse] := linear_congruence (m := p ^ E) 0 1 _ (coprimeXr E cp).
  by rewrite expn_gt0 prime_gt0.
exists (t * m) => P q pair; have /= agree := in_H_unique Hrc Hm pair.
rewrite -mulnA -modnMmr -agree modnMmr mulnA (mulnC t) -modnMml.
by rewrite (eq_mod_dvd (proj1 (period P q pair)) inverse) modnMml mul1n.
Qed.

Lemma odd_exponent : p != 2 ->
  exists m, forall P q, is_pair s p P q -> ind q (g q) r = m * ind q (g q) nu %[mod P].
Proof.
move=> p_odd; apply: (principal_exponent (coprimePn (prime_gt0 prime_p))).
by rewrite /lowest_level (negPf p_odd) -totient_prime // cyclic.Euler_exp_totient.
Qed.

Hypothesis p2 : p = 2.

Lemma coset_in_H b rho : is_candidate j b -> is_coset n s g u b rho -> in_H b (index rho).
Proof.
move=> [_ b3] [_ symbols] P q pair; apply: (symbol_admitted (laws pair)).
  by rewrite p2 coprimen2 -(odd_mod b (d := 4)) // b3.
by have := symbols p P q pair; rewrite {1}p2.
Qed.

Lemma coset_exponent : r %% 4 = 3 -> exists b, [/\ is_candidate j b, ~ excluded n s g u p b &
  forall rho, is_coset n s g u b rho -> exists m, forall P q, is_pair s p P q ->
    ind q (g q) r = ind q (g q) rho + m * ind q (g q) nu %[mod P]].
Proof.
move=> r3; have j_ge2 : 2 <= j by move: j_low; rewrite p2.
have [|b candidate] := candidate_exists j_ge2 r3; rewrite -[in 2 ^ j]p2.
  apply: in_H_deep (in_HM in_H_r in_H_r) (ltn_mul r_gt1 r_gt1) _.
  by rewrite p2 -modnMm r3.
move=> rb; exists b; split=> // [out|rho /(coset_in_H candidate) Hb].
  by have [|m] := in_H_close in_H_r _ (esym rb); [rewrite coprime_sym | apply: excluded_not_in_H].
have [|m Hm] := in_H_close Hb _ rb.
  by rewrite p2 coprime2n -(odd_mod b (d := 4)) // (proj2 candidate).
by exists m => P q; apply: in_H_unique in_H_r Hm.
Qed.

(** At most one b is admitted: the product of two would be in U_j. *)
Lemma one_coset b b' rho rho' :
  is_candidate j b -> is_coset n s g u b rho ->
  is_candidate j b' -> is_coset n s g u b' rho' -> b = b'.
Proof.
move=> candidate coset candidate' coset'.
have small a : is_candidate j a -> 1 < a < 2 ^ j.
  move=> [a_is a3]; rewrite (leq_trans _ (leq_mod a 4)) ?a3 //=.
  by case: a_is => ->; rewrite subn1 prednK ?expn_gt0 // leq_exp2l // leq_subr.
have product a e : is_candidate j a -> in_H a e -> b * a = 1 %[mod 2 ^ j].
  move=> candidate_a Ha; rewrite -[in 2 ^ j]p2.
  have [/andP [b_gt1 _] /andP [a_gt1 _]] := (small _ candidate, small _ candidate_a).
  apply: in_H_deep (in_HM (coset_in_H candidate coset) Ha) (ltn_mul b_gt1 a_gt1) _.
  by rewrite p2 -modnMm (proj2 candidate) (proj2 candidate_a).
have [/andP [_ b_small] /andP [_ b_small']] := (small _ candidate, small _ candidate').
rewrite -(modn_small b_small) -(modn_small b_small').
apply: (@eq_mod_cancel _ b).
  by rewrite coprimeXl // coprime2n -(odd_mod b (d := 4)) // (proj2 candidate).
rewrite (product _ _ candidate (coset_in_H candidate coset)).
by rewrite (product _ _ candidate' (coset_in_H candidate' coset')).
Qed.
End OnePrime.
End Orbit.
