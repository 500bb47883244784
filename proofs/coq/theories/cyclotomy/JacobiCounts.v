(** Jacobi sums from factorials, with no table of indices.

    Modulo ξ^P − 1, the coefficients of −j_a are counts below q, so their residues modulo q fix
    them. Let A = (q − 1)/P. In F_q the character is x ↦ x^A, and so the Fourier transform of the
    counts consists of sums Σ x^i·(1 − x)^j. By the binomial theorem each of those is, up to sign,
    one binomial coefficient C(j′A, kA). *)

From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect all_algebra all_field zify.
From Pseudofield Require Import Congruences PadicPowers Indices RootsOfUnity GaussSums JacobiSums.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** The number of x in [2, q − 1] with ind(x) + a·ind(1 − x) ≡ w (mod P). *)
Definition jacobi_count (q g P a w : nat) : nat :=
  (\sum_(2 <= x < q) (ind q g x + a * ind q g (q + 1 - x) == w %[mod P]))%N.

Lemma jacobi_count_small q g P a w : (0 < q -> jacobi_count q g P a w < q)%N.
Proof.
move=> q_gt0; apply: (@leq_ltn_trans (\sum_(2 <= x < q) 1)%N).
  by apply: leq_sum => x _; apply: leq_b1.
by rewrite sum_nat_const_nat muln1 ltn_subrL.
Qed.

Lemma jacobi_sum_counts n f q g P a :
  (0 < P)%N -> congruent n f 'X^P 1 ->
  congruent n f (jacobi_sum q g a) (- \sum_(w < P) (jacobi_count q g P a w)%:R * 'X^w).
Proof.
move=> P_gt0 period; apply: congruent_opp.
under [X in congruent _ _ _ X]eq_bigr do rewrite natr_sum mulr_suml.
rewrite exchange_big /=; elim/big_rec2: _ => [|x ? ? _ IH]; first reflexivity.
apply: congruent_add IH; set E := (_ + _)%N; rewrite (bigD1 (Ordinal (ltn_pmod E P_gt0))) //=.
rewrite modn_mod eqxx mul1r big1 ?addr0 => [|w]; first exact: congruent_Xn_mod.
by rewrite -val_eqE eq_sym (modn_small (ltn_ord w)) => /negPf ->; rewrite mul0r.
Qed.

Section Counts.
Variables q g : nat.
Hypothesis root_g : primitive_root q g.
Let prime_q : prime q := proj1 root_g.
Let q_gt1 := prime_gt1 prime_q.
Let prim_g := proj1 (primitive_rootE prime_q g) root_g.

Lemma Fp_minus_one : (q - 1)%:R = -1 :> 'F_q.
Proof. by rewrite natrB ?(ltnW q_gt1) // char_Fp_0 // sub0r. Qed.

Lemma power_sum m : (0 < m)%N -> \sum_(x : 'F_q) x ^+ m = - (q - 1 %| m)%N%:R.
Proof.
move=> m_gt0; have zero : 0 ^+ m = 0 :> 'F_q by rewrite expr0n gtn_eqF.
have [/dvdnP [c def_m]|] := boolP (q - 1 %| m)%N.
  rewrite (bigD1 0) //= zero add0r (eq_bigr (fun=> 1)) => [|x x0].
    by rewrite sumr_const cardC1 card_Fp // -subn1 Fp_minus_one.
  by rewrite def_m mulnC exprM Fp_fermat // expr1n.
rewrite (prim_order_dvd prim_g) oppr0 => /fixed_by_scaling; apply.
rewrite {1}(reindex_inj (mulfI (prim_root_neq0 prim_g))) mulr_sumr.
by apply: eq_bigr => x _; rewrite exprMn.
Qed.

Lemma binomial_moment k j :
  (0 < k < q - 1)%N -> (j <= q - 1)%N ->
  \sum_(x : 'F_q) x ^+ (q - 1 - k) * (1 - x) ^+ j = - ((-1) ^+ k * 'C(j, k)%:R).
Proof.
move=> /andP [k_gt0 k_small] j_small.
transitivity (\sum_(t < j.+1) (-1) ^+ t * 'C(j, t)%:R * \sum_(x : 'F_q) x ^+ (q - 1 - k + t)).
  under eq_bigr do rewrite exprBn mulr_sumr.
  rewrite exchange_big; apply: eq_bigr => t _; rewrite mulr_sumr; apply: eq_bigr => x _ /=.
  by rewrite expr1n mulr1 exprD mulr_natr mulrnAr mulrnAl mulrCA.
rewrite (eq_bigr (fun t : 'I__ => if t == k :> nat then - ((-1) ^+ k * 'C(j, k)%:R) else 0)).
  rewrite -big_mkcond /=; have [kj|jk] := ltnP k j.+1; first exact: (big_pred1 (Ordinal kj)).
  by rewrite bin_small // mulr0 oppr0 big1.
move=> [t /= tj] _; rewrite power_sum ?addn_gt0 ?subn_gt0 ?k_small //.
have [->|tk] := eqVneq t k; first by rewrite subnK ?(ltnW k_small) // dvdnn mulrN1.
case: dvdnP => [[[|[|c]]]|_]; rewrite ?oppr0 ?mulr0 //.
all: by move: (q - 1)%N k_small j_small; clear -k_gt0 tj tk; lia.
Qed.

Variables P A : nat.
Hypothesis def_q : (q - 1 = P * A)%N.
Let omega : 'F_q := g%:R ^+ A.

Let P_gt0 : (0 < P)%N. Proof. by move: q_gt1; rewrite -subn_gt0 def_q muln_gt0 => /andP []. Qed.
Let A_gt0 : (0 < A)%N. Proof. by move: q_gt1; rewrite -subn_gt0 def_q muln_gt0 => /andP []. Qed.

Lemma omega_order : P.-primitive_root omega.
Proof. by have := dvdn_prim_root prim_g (m := P); rewrite def_q mulKn // dvdn_mulr //; apply. Qed.

Lemma omega_ind x : coprime x q -> omega ^+ ind q g x = x%:R ^+ A.
Proof. by move=> xq; rewrite exprAC -natrX -Fp_nat_mod // expn_ind // Fp_nat_mod. Qed.

(** The Fourier coefficient of the counts at −k. *)
Lemma count_transform a k : (0 < k < P)%N ->
  \sum_(2 <= x < q) omega ^- (ind q g x + a * ind q g (q + 1 - x)) ^+ k
  = - ((-1) ^+ (k * A) * 'C((P - a * k %% P) * A, k * A)%:R).
Proof.
move=> /andP [k_gt0 kP]; have akP := ltn_pmod (a * k) P_gt0.
rewrite -binomial_moment ?def_q ?muln_gt0 ?k_gt0 ?A_gt0 ?ltn_pmul2r ?leq_pmul2r ?leq_subr //.
rewrite -mulnBl sum_Fp // [RHS]big_ltn ?(ltnW q_gt1) // [in RHS]big_ltn //= subrr !expr0n.
rewrite !gtn_eqF ?muln_gt0 ?subn_gt0 ?kP ?akP // mul0r mulr0 !add0r.
apply: eq_big_nat => x /andP [x_gt1 xq].
have -> : 1 - x%:R = (q + 1 - x)%:R :> 'F_q.
  by rewrite natrB ?natrD ?char_Fp_0 ?add0r // ltnW // ltn_addr.
rewrite !(mulnC _ A) !exprM -!omega_ind ?(coprime_small root_g); try by clear -x_gt1 xq; lia.
rewrite exprVn; apply: mulr1_eq; rewrite -!(exprM omega) -!exprD; apply/eqP.
rewrite -(prim_order_dvd omega_order); apply/dvdnP.
move: (ind q g x) (ind q g (q + 1 - x)) => u v; exists (u + v * (a * k %/ P).+1)%N.
move: (a * k %/ P)%N (a * k %% P)%N (divn_eq (a * k) P) akP => c d; clear -kP; nia.
Qed.

Theorem jacobi_count_binomials a w :
  (jacobi_count q g P a w)%:R =
  A%:R * (1 + \sum_(k < P) 'C((P - a * k %% P) * A, k * A)%:R * ((-1) ^+ A * omega ^+ w) ^+ k).
Proof.
pose E x := (ind q g x + a * ind q g (q + 1 - x))%N.
have inversion : P%:R * (jacobi_count q g P a w)%:R
               = \sum_(k < P) omega ^+ w ^+ k * \sum_(2 <= x < q) omega ^- E x ^+ k.
  under [RHS]eq_bigr do rewrite mulr_sumr.
  rewrite natr_sum mulr_sumr exchange_big; apply: eq_bigr => x _ /=.
  under eq_bigr do rewrite -exprMn.
  have unity m : omega ^+ m ^+ P = 1 by rewrite exprAC (prim_expr_order omega_order) expr1n.
  rewrite sum_unity_powers; last by rewrite expr_div_n !unity divr1.
  rewrite -(eq_prim_root_expr omega_order) eq_sym (can2_eq (divfK _) (mulfK _)) ?mul1r //.
  1,2: by rewrite !expf_neq0 // Fp_nat_neq0 // coprime_root.
rewrite -[LHS]opprK -[X in - X]mulN1r -{1}Fp_minus_one def_q mulnC natrM -mulrA inversion -mulrN.
congr (_ * _); rewrite -sumrN !(bigD1 (Ordinal P_gt0) (P := xpredT)) //= addrA; congr (_ + _).
  under eq_bigr do rewrite expr0.
  by rewrite sumr_const_nat natrB // char_Fp_0 // sub0r bin0 !mul1r opprK.
apply: eq_bigr => k; rewrite -val_eqE -lt0n => k_gt0.
rewrite /E count_transform ?k_gt0 ?ltn_ord // mulrN opprK [in RHS]exprMn -(exprM (-1)) (mulnC A).
by rewrite [LHS]mulrC [RHS]mulrCA mulrA.
Qed.
End Counts.
