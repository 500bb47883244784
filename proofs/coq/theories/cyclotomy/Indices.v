(** Indices to a primitive root g modulo a prime q, and how characters determine a residue.

    For P dividing q − 1, the characters of order P agree on a and b when ind a ≡ ind b (mod P).
    If that holds for each prime power P ∥ q − 1, then a ≡ b (mod q). [glue_exponents] joins the
    exponents that a test finds for each prime p into one. *)

From mathcomp Require Import all_ssreflect all_algebra all_solvable all_field.
From Pseudofield Require Import PadicPowers.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** q is prime, and g is a primitive root modulo q. *)
Definition primitive_root (q g : nat) : Prop := prime q /\ has_order g q (q - 1).

(** The j in [0, q − 1) with g^j ≡ x (mod q). The sum has one term if x is prime to q. *)
Definition ind (q g x : nat) : nat := \sum_(0 <= j < q - 1 | g ^ j == x %[mod q]) j.

(** P is a power of the prime p, other than 1, and the highest one that divides m. *)
Definition exact_prime_power (p P m : nat) : Prop :=
  [/\ prime p, exists k, P = p ^ k.+1, P %| m & ~~ (p * P %| m)].

Lemma prime_power_gt1 p k : prime p -> 1 < p ^ k.+1.
Proof. by move=> prime_p; rewrite -(expn0 p) ltn_exp2l // prime_gt1. Qed.

Lemma exact_prime_powerP p P m :
  0 < m -> exact_prime_power p P m <-> p \in primes m /\ P = p ^ logn p m.
Proof.
move=> m_gt0; split=> [[prime_p [k ->]]|[p_m ->]].
  rewrite -expnS !pfactor_dvdn // -leqNgt -logn_gt0 => low high.
  by have -> : logn p m = k.+1 by apply/anti_leq/andP.
have prime_p : prime p by move: p_m; rewrite mem_primes => /andP [].
split; rewrite -?expnS ?pfactor_dvdn ?ltnn //.
by exists (logn p m).-1; rewrite prednK // logn_gt0.
Qed.

Section PrimeField.
Variable q : nat.
Hypothesis prime_q : prime q.

Lemma Fp_nat_eq a b : (a%:R == b%:R :> 'F_q)%R = (a == b %[mod q]).
Proof. by rewrite -val_eqE /= !val_Fp_nat. Qed.

Lemma Fp_nat_neq0 a : (a%:R != 0 :> 'F_q)%R = coprime a q.
Proof. by rewrite -(dvdn_charf (char_Fp prime_q)) coprime_sym prime_coprime. Qed.

Lemma Fp_fermat (x : 'F_q) : (x != 0 -> x ^+ (q - 1) = 1)%R.
Proof.
move=> x0; apply: (mulfI x0); rewrite -exprS subn1 prednK ?prime_gt0 // mulr1.
by rewrite -[RHS]expf_card card_Fp.
Qed.

Lemma sum_Fp (V : zmodType) (f : 'F_q -> V) : (\sum_x f x = \sum_(0 <= x < q) f x%:R)%R.
Proof.
rewrite -[in index_iota _ q](Fp_cast prime_q) big_mkord.
by apply: eq_bigr => x _; rewrite natr_Zp.
Qed.

Lemma primitive_rootE g : primitive_root q g <-> ((q - 1).-primitive_root (g%:R : 'F_q))%R.
Proof.
have unity i : reflect (g ^ i = 1 %[mod q]) (g%:R ^+ i == 1 :> 'F_q)%R.
  by rewrite -natrX (Fp_nat_eq _ 1); apply: eqP.
split=> [[_ order_g]|prim_g]; last first.
  by split=> // i; rewrite (prim_order_dvd prim_g); split=> /unity.
have [||u prim_g u_dvd] := @prim_order_exists _ (q - 1) (g%:R : 'F_q)%R.
- by rewrite subn_gt0 prime_gt1.
- exact/eqP/unity/order_g.
suff /eqP -> : q - 1 == u by [].
by rewrite eqn_dvd u_dvd andbT; apply/order_g/unity; rewrite prim_expr_order.
Qed.

Lemma primitive_root_exists : exists2 g, g < q & primitive_root q g.
Proof.
have /hasP [g _ prim_g] : has (q - 1).-primitive_root%R (enum (predC1 (0 : 'F_q)%R)).
  apply: has_prim_root; rewrite ?subn_gt0 ?prime_gt1 ?enum_uniq //.
    by apply/allP => x; rewrite mem_enum unity_rootE => /Fp_fermat ->.
  by rewrite -cardE cardC1 card_Fp // subn1.
by exists g; [rewrite -[X in _ < X](Fp_cast prime_q) | apply/primitive_rootE; rewrite natr_Zp].
Qed.
End PrimeField.

Section Index.
Variables q g : nat.
Hypothesis root_g : primitive_root q g.
Let prime_q : prime q := proj1 root_g.
Let prim_g := proj1 (primitive_rootE prime_q g) root_g.
Local Notation ind := (ind q g).

Lemma ind_mod x : ind (x %% q) = ind x.
Proof. by rewrite /(ind _) modn_mod. Qed.

Lemma ind_of_power x j : g ^ j = x %[mod q] -> ind x = j %% (q - 1).
Proof.
move=> gj; rewrite /(ind _) -gj big_mkord.
rewrite (big_pred1 (Ordinal (ltn_pmod j (prim_order_gt0 prim_g)))) // => i.
by rewrite -Fp_nat_eq // !natrX (eq_prim_root_expr prim_g) modn_small.
Qed.

Lemma expn_ind x : coprime x q -> g ^ ind x = x %[mod q].
Proof.
rewrite -Fp_nat_neq0 // => /(Fp_fermat prime_q) /(prim_rootP prim_g) [j /esym /eqP].
by rewrite -natrX Fp_nat_eq // => /eqP gj; rewrite (ind_of_power gj) (modn_small (ltn_ord j)).
Qed.

Lemma ind1 : ind 1 = 0.
Proof. by rewrite (@ind_of_power 1 0) ?mod0n. Qed.

Lemma ind_root : ind g = 1 %% (q - 1).
Proof. exact: ind_of_power. Qed.

Lemma coprime_root : coprime g q.
Proof.
rewrite -(coprime_pexpl _ _ (prim_order_gt0 prim_g)) -coprime_modl.
by rewrite (proj2 (proj2 root_g _)) // coprime_modl coprime1n.
Qed.

Lemma ind_mul P x y :
  P %| q - 1 -> coprime x q -> coprime y q -> ind (x * y) = ind x + ind y %[mod P].
Proof.
move=> Pq xq yq; rewrite (@ind_of_power _ (ind x + ind y)) ?modn_dvdm // expnD.
by apply: eq_mod_mul; apply: expn_ind.
Qed.

Lemma ind_exp P x m : P %| q - 1 -> coprime x q -> ind (x ^ m) = m * ind x %[mod P].
Proof.
move=> Pq xq; rewrite (@ind_of_power _ (m * ind x)) ?modn_dvdm // mulnC expnM.
exact/eq_mod_exp/expn_ind.
Qed.

Lemma ind_minus_one : 2 < q -> 2 * ind (q - 1) = q - 1.
Proof.
move=> q_gt2; have q1_gt1 : 1 < q - 1 by rewrite ltn_subRL.
have q1q : coprime (q - 1) q by rewrite subn1 coprimePn // prime_gt0.
have minus_one := expn_ind q1q.
have small : ind (q - 1) < q - 1 by rewrite (ind_of_power minus_one) ltn_pmod // ltnW.
have /dvdnP [[|[|k]] twice] : q - 1 %| 2 * ind (q - 1).
- rewrite (prim_order_dvd prim_g) mulnC exprM -natrX -(Fp_nat_mod prime_q) minus_one.
  by rewrite Fp_nat_mod // natrB ?prime_gt0 // char_Fp_0 // sub0r sqrrN expr1n.
- move/eqP: twice minus_one; rewrite muln_eq0 /= => /eqP ->.
  rewrite expn0 (modn_small (ltnW q_gt2)) modn_small ?ltn_subrL ?(prime_gt0 prime_q) // => one.
  by rewrite -one in q1_gt1.
- by rewrite twice mul1n.
- by move: small; rewrite -(@ltn_pmul2l 2) // twice ltn_pmul2r // ltnW.
Qed.

(** The characters of prime power order tell residues apart. *)
Lemma eq_mod_by_characters a b :
  coprime a q -> coprime b q ->
  (forall p P, exact_prime_power p P (q - 1) -> ind a = ind b %[mod P]) -> a = b %[mod q].
Proof.
move=> aq bq agree; have q1_gt0 := prim_order_gt0 prim_g.
rewrite -(expn_ind aq) -(expn_ind bq); apply/(eq_expn_mod _ _ coprime_root (proj2 root_g)).
apply/eqP/modn_partP => // p p_q1; apply: (agree p).
by apply/exact_prime_powerP; rewrite ?p_part.
Qed.
End Index.

(** * Gluing *)

(** Finitely many claims, each true for all large N, are true together for some N. *)
Lemma eventually_all (T : eqType) (s : seq T) (A : T -> nat -> Prop) :
  (forall x, x \in s -> exists N, forall M, N <= M -> A x M) ->
  exists N, forall M, N <= M -> forall x, x \in s -> A x M.
Proof.
elim: s => [|y s IH] each; first by exists 0.
have [N1 head] := each y (mem_head y s).
have [|N2 tail] := IH; first by move=> x xs; apply/each/mem_behead.
exists (maxn N1 N2) => M; rewrite geq_max => /andP [N1M N2M] x.
by case/predU1P => [->|]; [apply: head | apply: tail].
Qed.

(** The Chinese remainder theorem, for powers of distinct primes. *)
Lemma chinese_primes (ps : seq nat) (A : nat -> nat -> Prop) N :
  uniq ps -> all prime ps -> (forall p, p \in ps -> exists m, A p m) ->
  exists m, forall p, p \in ps -> exists2 m_p, A p m_p & m = m_p %[mod p ^ N].
Proof.
elim: ps => [|l ps IH] /=; first by exists 0.
move=> /andP [l_new distinct] /andP [prime_l prime_ps] each.
have [m_l A_l] := each l (mem_head l ps).
have [//|//||m rest] := IH; first by move=> p p_ps; apply/each/mem_behead.
have apart : coprime (l ^ N) (\prod_(p <- ps) p ^ N).
  rewrite big_seq; elim/big_ind: _ => [|a b|p p_ps]; rewrite ?coprimen1 ?coprimeMr //.
    by move=> ->.
  rewrite coprimeXl // coprimeXr // prime_coprime // dvdn_prime2 ?(allP prime_ps p) //.
  by apply: contraNneq l_new => ->.
exists (chinese (l ^ N) (\prod_(p <- ps) p ^ N) m_l m) => p /predU1P [->|p_ps].
  by exists m_l; rewrite ?chinese_modl.
have [m_p A_p m_mod] := rest p p_ps; exists m_p; rewrite // -m_mod.
by apply: eq_mod_dvd (chinese_modr apart _ _); rewrite (big_rem p) //= dvdn_mulr.
Qed.

Lemma eq_mod_squarefree s a b :
  0 < s -> (forall q, prime q -> ~~ (q * q %| s)) ->
  (forall q, prime q -> q %| s -> a = b %[mod q]) -> a = b %[mod s].
Proof.
move=> s_gt0 squarefree each; apply/eqP/modn_partP => // q.
rewrite mem_primes => /and3P [prime_q _ qs]; apply: eq_mod_dvd (each q prime_q qs).
rewrite p_part -{3}(expn1 q) dvdn_exp2l // leqNgt -pfactor_dvdn //.
exact: squarefree.
Qed.

(** s is a product of distinct primes q, and n is prime to each q and each q − 1. *)
Definition admissible_modulus (n s : nat) : Prop :=
  0 < s /\ forall q, prime q -> q %| s -> ~~ (q * q %| s) /\ coprime n (q * (q - 1)).

(** (P, q) is a pair of s: q is a prime that divides s, and P = p^k ∥ q − 1 with k ≥ 1. *)
Definition is_pair (s p P q : nat) : Prop := [/\ prime q, q %| s & exact_prime_power p P (q - 1)].

(** If for each p one exponent m has χ(r) = χ(ρ)·χ(ν)^m for all characters χ of p, then r is
    ρ·ν^i modulo s for some i. *)
Theorem glue_exponents n s (g : nat -> nat) r rho nu :
  admissible_modulus n s -> (forall q, prime q -> q %| s -> primitive_root q (g q)) ->
  coprime r s -> coprime rho s -> coprime nu s ->
  (forall p, prime p -> exists m, forall P q, is_pair s p P q ->
     ind q (g q) r = ind q (g q) rho + m * ind q (g q) nu %[mod P]) ->
  exists i, r = rho * nu ^ i %[mod s].
Proof.
move=> [s_gt0 admissible] roots rs rho_s nu_s exponents.
pose ps := [seq p <- iota 0 s | prime p].
have /(_ ps) := fun ps (prime_ps : all prime ps) p p_ps => exponents p (allP prime_ps p p_ps).
move/(_ (filter_all _ _))/(chinese_primes s) => [||i glued].
- by rewrite filter_uniq ?iota_uniq.
- exact: filter_all.
exists i; apply: eq_mod_squarefree => // q prime_q.
  apply/negP => qqs; have qs := dvdn_trans (dvdn_mulr q (dvdnn q)) qqs.
  by have [/negP] := admissible q prime_q qs.
move=> qs; have root_g := roots q prime_q qs.
have [rho_q nu_q] := (coprime_dvdr qs rho_s, coprime_dvdr qs nu_s).
apply: (eq_mod_by_characters root_g (coprime_dvdr qs rs)) => [|p P power_P].
  by rewrite coprimeMl rho_q coprimeXl.
have [prime_p [k def_P] Pq _] := power_P.
have P_lt_s : P < s.
  rewrite (leq_ltn_trans (dvdn_leq _ Pq)) ?subn_gt0 ?prime_gt1 //.
  by rewrite (leq_trans _ (dvdn_leq s_gt0 qs)) // ltn_subrL (prime_gt0 prime_q).
have [|m agree im] := glued p.
  rewrite mem_filter prime_p mem_iota (leq_ltn_trans _ P_lt_s) // def_P.
  by rewrite (leq_pexp2l (prime_gt0 prime_p) (ltn0Sn k)).
have {}im : i = m %[mod P].
  apply: eq_mod_dvd im; rewrite def_P dvdn_exp2l // ltnW // (ltn_trans _ P_lt_s) //.
  by rewrite def_P ltn_expl // prime_gt1.
rewrite agree // ind_mul ?coprimeXl // -[RHS]modnDmr ind_exp //.
by rewrite -modnMml im modnMml modnDmr.
Qed.
