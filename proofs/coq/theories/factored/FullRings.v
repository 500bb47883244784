(** Full rings, and the one exponent that they give for all their primes.

    Let r be a prime that divides n, and x a root of f in characteristic r. The map σ walks from x
    through roots of f, and raises each ζ_p to the power n at each step. As n has order D modulo F,
    the walk meets all D roots, x^r among them. So r is a power of n modulo F. Since F has the whole
    power of each of its primes in n^D − 1, that lifts to every power of F. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences PadicPowers Indices RootsOfUnity.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** (Z/n)[X]/(f) is a full ring of order F: U1 to U7 hold for σX = sigma and ζ_p = zeta p. *)
Definition full_ring (n F : nat) (f sigma : {poly int}) (zeta : nat -> {poly int}) : Prop :=
  let D := size f - 1 in
  [/\ f \is monic, 0 < D, has_order n F D, congruent n f (f \Po sigma) 0
    & forall p Q, exact_prime_power p Q F ->
      [/\ 2 < Q, ~~ (p * Q %| n ^ D - 1), congruent n f (Phi p Q \Po zeta p) 0
        & congruent n f (zeta p \Po sigma) (zeta p ^+ (n %% Q))]].

Lemma all_primes m : all prime (primes m).
Proof. by apply/allP => p; rewrite mem_primes => /andP []. Qed.

Lemma eq_mod_by_parts F a b :
  0 < F -> (forall p Q, exact_prime_power p Q F -> a = b %[mod Q]) -> a = b %[mod F].
Proof.
move=> F_gt0 each; apply/eqP/modn_partP => // p pF; apply: (each p).
by apply/exact_prime_powerP; rewrite ?p_part.
Qed.

Lemma exact_prime_power_dvd p Q F : exact_prime_power p Q F -> p %| F.
Proof. by case=> _ [k ->] + _; apply/dvdn_trans/dvdn_exp. Qed.

Section FullRing.
Variables (n F : nat) (f sigma : {poly int}) (zeta : nat -> {poly int}).
Hypotheses (n_gt1 : 1 < n) (full : full_ring n F f sigma zeta).
Local Notation D := (size f - 1).

Let D_gt0 : 0 < D. Proof. by case: full. Qed.
Let order_D : has_order n F D. Proof. by case: full. Qed.
Let power_gt1 : 1 < n ^ D. Proof. by rewrite -{1}(exp1n D) ltn_exp2r. Qed.

Lemma full_order_dvd : F %| n ^ D - 1.
Proof. exact/(eq1_modP _ (ltnW power_gt1))/order_D. Qed.

Lemma full_order_gt0 : 0 < F.
Proof. by apply: dvdn_gt0 full_order_dvd; rewrite subn_gt0. Qed.

Lemma full_order_coprime : coprime n F.
Proof.
by rewrite -(coprime_pexpl _ _ D_gt0) -coprime_modl (proj2 (order_D D)) // coprime_modl coprime1n.
Qed.

(** * Lifting *)

Lemma full_level p Q : exact_prime_power p Q F -> p ^ level p (n ^ D) = Q.
Proof.
move=> power; have [_ _ _ _ /(_ p Q power) [_ whole _ _]] := full; have [prime_p k QF _] := power.
have : exact_prime_power p Q (n ^ D - 1) by split; rewrite // (dvdn_trans QF full_order_dvd).
by case/exact_prime_powerP; rewrite ?subn_gt0.
Qed.

Lemma full_power_lifts r j N : r = n ^ j %[mod F] -> exists m, r = n ^ m %[mod F ^ N].
Proof.
move=> rj; pose M := F * N; have F_gt0 := full_order_gt0.
have part p : p \in primes F ->
    [/\ prime p, 2 < p ^ level p (n ^ D) & p ^ level p (n ^ D) %| F].
  move=> pF; have power : exact_prime_power p (p ^ logn p F) F by apply/exact_prime_powerP.
  by rewrite (full_level power); have [_ _ _ _ /(_ _ _ power) []] := full; case: power.
have [|k glued] := @chinese_primes (primes F) (fun p k => r = n ^ j * (n ^ D) ^ k %[mod p ^ M]) M
                                   (primes_uniq F) (all_primes F).
  move=> p pF; have [prime_p deep QF] := part p pF.
  apply: level_generates (eq_mod_dvd QF rj) => //; rewrite coprimeXr // coprime_sym.
  by apply: coprime_dvdr full_order_coprime; move: pF; rewrite mem_primes => /and3P [].
exists (j + D * k); apply/eqP/modn_partP => [|p]; first by rewrite expn_gt0 F_gt0.
rewrite inE /= -logn_gt0 p_part lognX muln_gt0 logn_gt0 => /andP [_ pF].
have [[prime_p deep _] [k_p rk same]] := (part p pF, glued p pF).
apply: (@eq_mod_dvd _ (p ^ M)); first by rewrite dvdn_exp2l // mulnC leq_mul // ltnW // ltn_logl.
have pM_gt0 : 0 < p ^ M by rewrite expn_gt0 prime_gt0.
have period : (n ^ D) ^ p ^ M = 1 %[mod p ^ M].
  apply/(levelP prime_p); first by rewrite -{1}(exp1n (p ^ M)) ltn_exp2r.
  by rewrite level_exp // pfactorK // leq_addl.
rewrite rk expnD expnM; apply: eq_mod_mul => //.
by rewrite (expn_mod_period k period) same -expn_mod_period.
Qed.

(** * The roots of f *)

Section Points.
Local Open Scope ring_scope.
Variables (K : fieldType) (r : nat) (x : K).
Hypotheses (char_r : r \in [char K]) (rn : (r %| n)%N) (root_x : value x f = 0).
Let n0 := char_dvd_eq0 char_r rn.

(** σⁱx. *)
Definition point (i : nat) : K := iter i (fun y => value y sigma) x.

Lemma point_root i : value (point i) f = 0.
Proof.
elim: i => //= i root_y; have [_ _ _ U5 _] := full.
by rewrite -value_comp (congruent_value n0 root_y U5) rmorph0.
Qed.

Lemma zeta_order p Q : exact_prime_power p Q F -> Q.-primitive_root (value x (zeta p)).
Proof.
move=> power; have [_ _ _ _ /(_ p Q power) [_ _ U6 _]] := full.
have [prime_p [k def_Q] _ _] := power; rewrite def_Q Phi_root_order //.
  apply/(char_coprime_neq0 char_r)/(coprime_dvdl rn).
  exact: coprime_dvdr (exact_prime_power_dvd power) full_order_coprime.
by rewrite -def_Q -value_comp (congruent_value n0 root_x U6) rmorph0.
Qed.

Lemma zeta_point p Q i :
  exact_prime_power p Q F -> value (point i) (zeta p) = value x (zeta p) ^+ (n ^ i).
Proof.
move=> power; have [_ _ _ _ /(_ p Q power) [_ _ _ U7]] := full; elim: i => //= i IH.
rewrite -value_comp (congruent_value n0 (point_root i) U7) rmorphX /= IH exprAC.
by rewrite (prim_expr_mod (zeta_order power)) -exprM -expnS.
Qed.

Lemma eq_mod_by_zetas a b :
  (forall p Q, exact_prime_power p Q F -> value x (zeta p) ^+ a = value x (zeta p) ^+ b) ->
  a = b %[mod F].
Proof.
move=> same; apply: eq_mod_by_parts full_order_gt0 _ => p Q power.
by apply/eqP; rewrite -(eq_prim_root_expr (zeta_order power)) (same p Q).
Qed.

Lemma point_inj i j : point i = point j -> i = j %[mod D].
Proof.
move=> same; apply/(eq_expn_mod _ _ full_order_coprime order_D)/eq_mod_by_zetas => p Q power.
by rewrite -!(zeta_point _ power) same.
Qed.

Lemma every_root y : value y f = 0 -> exists2 j, (j < D)%N & y = point j.
Proof.
move=> root_y; suff /mapP [j] : y \in mkseq point D by rewrite mem_iota; exists j.
have [monic_f _ _ _ _] := full; apply/negPn/negP => new.
have /eqP [] := monic_neq0 (monic_map [rmorphism of *~%R (1 : K)] monic_f).
apply: (@roots_geq_poly_eq0 _ _ (y :: mkseq point D)) => /=.
- by apply/andP; split; [apply/rootP | apply/allP => _ /mapP [i _ ->]; apply/rootP/point_root].
- rewrite new map_inj_in_uniq ?iota_uniq // => i j; rewrite !mem_iota /= => iD jD /point_inj.
  by rewrite !modn_small.
- by rewrite size_map_monic // size_mkseq subn1 leqSpred.
Qed.

Lemma point_period i j : (n ^ i = n ^ j %[mod F])%N -> point i = point j.
Proof.
suff reduced m : point m = point (m %% D).
  by move/(eq_expn_mod _ _ full_order_coprime order_D); rewrite (reduced i) (reduced j) => ->.
by have [l lD ml] := every_root (point_root m); rewrite (point_inj ml) modn_small.
Qed.

Lemma frobenius_point : exists2 j, r = n ^ j %[mod F] & x ^+ r = point j.
Proof.
have [|j _ xj] := @every_root (x ^+ r).
  by rewrite value_frobenius // root_x -(Frobenius_autE char_r) rmorph0.
exists j => //; apply: eq_mod_by_zetas => p Q power.
by rewrite -(zeta_point _ power) -xj value_frobenius.
Qed.
End Points.

Lemma full_ring_root r : prime r ->
  exists (K : closedFieldType) (x : K), (r \in [char K] /\ value x f = 0)%R.
Proof.
case/closed_field_of_char=> K char_r; have [monic_f + _ _ _] := full.
by rewrite subn_gt0 => /(monic_has_root K monic_f) [x root_x]; exists K, x.
Qed.

Lemma full_ring_divisors r N : r %| n -> exists m, r = n ^ m %[mod F ^ N].
Proof.
move: r; apply: divisor_ind (ltnW n_gt1) _ _ _ => [|r prime_r rn|a b _ _ [i ai] [j bj]].
- by exists 0.
- have [K [x [char_r root_x]]] := full_ring_root prime_r.
  by have [j /full_power_lifts] := frobenius_point char_r rn root_x.
- by exists (i + j); rewrite expnD; apply: eq_mod_mul.
Qed.
End FullRing.

Theorem PF_full_ring : forall (n F : nat) (f sigma : {poly int}) (zeta : nat -> {poly int}),
  1 < n -> full_ring n F f sigma zeta ->
  forall r N, r %| n -> exists m, r = n ^ m %[mod F ^ N].
Proof. exact: full_ring_divisors. Qed.
