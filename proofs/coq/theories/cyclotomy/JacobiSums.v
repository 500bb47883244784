(** The Jacobi sums of a character modulo a prime q, as integer polynomials in ξ = χ(g).

    Their values at a root of unity ξ of order P, in any field, are quotients of Gauss sums. The
    order P is any divisor of q − 1 above 1. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences PadicPowers Indices GaussSums RootsOfUnity.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** j_a = j(χ, χ^a). *)
Definition jacobi_sum (q g a : nat) : {poly int} :=
  - \sum_(2 <= x < q) 'X^(ind q g x + a * ind q g (q + 1 - x)).

(** J_ν = j₁ ⋯ j_(ν−1) for ν < P, and J_P = χ(−1)·q·J_(P−1). *)
Definition multiple_jacobi_sum (q g P nu : nat) : {poly int} :=
  if (nu < P)%N then \prod_(1 <= a < nu) jacobi_sum q g a
  else (if (P %| (q - 1) %/ 2)%N then 1 else -1) * q%:R * \prod_(1 <= a < P - 1) jacobi_sum q g a.

(** J_P^⌊a/P⌋·J_(a mod P), which is τ(χ)^a/τ(χ^a). *)
Definition jacobi_quotient (q g P a : nat) : {poly int} :=
  multiple_jacobi_sum q g P P ^+ (a %/ P) * multiple_jacobi_sum q g P (a %% P).

(** The character modulo q with χ(g) = ξ. *)
Definition character_mod (F : fieldType) (q g : nat) (xi : F) (x : nat) : F :=
  if (q %| x)%N then 0 else xi ^+ ind q g x.

Section Values.
Variables (F : fieldType) (q g : nat).
Hypothesis root_g : primitive_root q g.
Let prime_q : prime q := proj1 root_g.
Let q_gt1 := prime_gt1 prime_q.
Local Notation chi := (@character_mod F q g).

Lemma character_mod_coprime xi x : coprime x q -> chi xi x = xi ^+ ind q g x.
Proof. by rewrite /character_mod coprime_sym prime_coprime // => /negPf ->. Qed.

Lemma coprime_small x : (0 < x < q)%N -> coprime x q.
Proof. by case/andP=> x_gt0 xq; rewrite coprime_sym prime_coprime // gtnNdvd. Qed.

Lemma character_mod_mul xi eta x : chi xi x * chi eta x = chi (xi * eta) x.
Proof. by rewrite /character_mod; case: ifP; rewrite ?mul0r ?exprMn. Qed.

Lemma character_mod_exp xi a x : (0 < a)%N -> chi xi x ^+ a = chi (xi ^+ a) x.
Proof. by case: a => // a _; rewrite /character_mod; case: ifP; rewrite ?expr0n // exprAC. Qed.

Lemma character_mod_character xi : xi ^+ (q - 1) = 1 -> character q (chi xi).
Proof.
move=> unity; split=> [x|x y||x]; rewrite /character_mod.
- by rewrite ind_mod /dvdn modn_mod.
- rewrite Euclid_dvdM //.
  case: ifPn => [/orP [] ->|/norP [qx qy]]; rewrite ?mul0r ?mulr0 // (negPf qx) (negPf qy).
  by rewrite -exprD -(expr_mod _ unity) ind_mul ?expr_mod // coprime_sym prime_coprime.
- by rewrite Euclid_dvd1 // ind1.
by rewrite coprime_sym prime_coprime // negbK => ->.
Qed.

Lemma character_mod_primitive xi : xi ^+ (q - 1) = 1 -> xi != 1 -> primitive q (chi xi).
Proof.
move=> unity nontrivial d /(proj2 (primeP prime_q)) /pred2P [] ->; rewrite ?ltnn // => _.
exists g; split; rewrite ?modn1 ?character_mod_coprime ?coprime_root //.
by rewrite ind_root // expr_mod.
Qed.

Lemma value_jacobi_sum xi a :
  value xi (jacobi_sum q g a) = character_jacobi_sum q (chi xi) (chi (xi ^+ a)).
Proof.
rewrite rmorphN rmorph_sum; congr (- _); rewrite [RHS]big_ltn 1?ltnW // [in RHS]big_ltn //=.
rewrite addnK {1 4}/character_mod dvdn0 dvdnn mul0r mulr0 !add0r.
apply: eq_big_nat => x /andP [x_gt1 xq].
rewrite valueXn exprD exprM !character_mod_coprime // coprime_small //.
  by rewrite subn_gt0 ltn_addr //= ltn_psubLR ?prime_gt0 // addnC ltn_add2r.
by rewrite ltnW.
Qed.

Variable rho : F.
Hypothesis prim_rho : q.-primitive_root rho.
Let rho_q := prim_expr_order prim_rho.

Definition tau (xi : F) : F := gauss_sum q (chi xi) rho.

Lemma tau1 : tau 1 = 1.
Proof.
have /eqP := sum_unity_powers rho_q; rewrite -[X in X == 1]expr1 -(prim_order_dvd prim_rho).
rewrite Euclid_dvd1 // mulr0 -(big_mkord xpredT) big_ltn 1?ltnW // addr_eq0 => /eqP one.
rewrite [RHS]one; congr (- _); rewrite big_ltn 1?ltnW // {1}/character_mod dvdn0 mul0r add0r.
by apply: eq_big_nat => x /coprime_small /character_mod_coprime ->; rewrite expr1n mul1r.
Qed.

(** Formula (31), for the character with χ(g) = ξ. *)
Lemma tau_frobenius r xi :
  r \in [char F] -> coprime r q -> xi ^+ (q - 1) = 1 ->
  xi ^+ (ind q g r * r) * tau xi ^+ r = tau (xi ^+ r).
Proof.
move=> char_r rq /character_mod_character char_chi; have prime_r := charf_prime char_r.
rewrite exprM -character_mod_coprime // MIH_Eq_31 ?(charf0 char_r) //.
by apply: eq_gauss_sum => x; rewrite character_mod_exp // prime_gt0.
Qed.

Variables (P : nat) (xi : F).
Hypotheses (P_gt1 : (1 < P)%N) (P_dvd : (P %| q - 1)%N) (prim_xi : P.-primitive_root xi).
Local Notation J nu := (value xi (multiple_jacobi_sum q g P nu)).

Let unity a : (xi ^+ a) ^+ (q - 1) = 1.
Proof. by apply/eqP; rewrite -exprM -(prim_order_dvd prim_xi) dvdn_mull. Qed.

Lemma character_minus_one : chi xi (q - 1) = if (P %| (q - 1) %/ 2)%N then 1 else -1.
Proof.
have q_gt2 : (2 < q)%N by rewrite -(ltn_subRL 1) (leq_trans P_gt1) // dvdn_leq // subn_gt0.
rewrite character_mod_coprime ?coprime_small ?subn_gt0 ?q_gt1 ?ltn_subrL ?(ltnW q_gt1) //.
have twice := ind_minus_one root_g q_gt2.
rewrite -{2}twice mulKn // (prim_order_dvd prim_xi).
have /eqP := unity 1; rewrite -{1}twice mulnC exprM sqrf_eq1.
by case: eqP => // _ /eqP.
Qed.

Let char_chi a := character_mod_character (unity a).

Let primitive_chi a : (0 < a < P)%N -> primitive q (chi (xi ^+ a)).
Proof.
case/andP=> a_gt0 aP; apply: character_mod_primitive => //.
by rewrite -(prim_order_dvd prim_xi) gtnNdvd.
Qed.

Lemma jacobi_product_tau nu : (0 < nu < P)%N ->
  value xi (\prod_(1 <= a < nu) jacobi_sum q g a) * tau (xi ^+ nu) = tau xi ^+ nu.
Proof.
elim: nu => [//|[_ _|nu IH /= nuP]]; first by rewrite big_geq // rmorph1 mul1r.
have product x : chi xi x * chi (xi ^+ nu.+1) x = chi (xi ^+ nu.+2) x.
  by rewrite character_mod_mul -exprS.
rewrite big_nat_recr // rmorphM /= [RHS]exprS -IH ?(ltnW nuP) // [RHS]mulrCA -mulrA.
rewrite value_jacobi_sum -(MIH_Eq_25 q_gt1 (char_chi 1) (char_chi nu.+1)) //.
  by rewrite (eq_gauss_sum q rho product).
by move=> d dq /(@primitive_chi nu.+2 nuP d dq) [a]; rewrite -product; exists a.
Qed.

Lemma tau_mul_inverse : tau xi * tau (xi ^+ (P - 1)) = chi xi (q - 1) * q%:R.
Proof.
rewrite -(MIH_Eq_24 (rho := rho) q_gt1 (char_chi 1) (@primitive_chi 1 P_gt1)); last first.
  exact/(root_of_orderP _ (ltnW q_gt1)).
congr (_ * _); apply: eq_gauss_sum => x; rewrite /character_mod; case: ifP; rewrite ?invr0 // => _.
apply/esym/mulr1_eq; rewrite -exprMn -exprD subnKC ?(ltnW P_gt1) //.
by rewrite (prim_expr_order prim_xi) expr1n.
Qed.

Lemma tau_power_order : J P = tau xi ^+ P.
Proof.
rewrite /multiple_jacobi_sum ltnn -[in RHS](subnKC (ltnW P_gt1)) exprS.
rewrite -jacobi_product_tau ?subn_gt0 ?P_gt1 ?ltn_subrL ?(ltnW P_gt1) // mulrCA tau_mul_inverse.
by rewrite character_minus_one mulrC !rmorphM rmorph_nat; case: ifP; rewrite ?rmorphN rmorph1.
Qed.

Lemma tau_power_small nu : (nu < P)%N -> J nu * tau (xi ^+ nu) = tau xi ^+ nu.
Proof.
rewrite /multiple_jacobi_sum => nuP; rewrite nuP.
case: nu nuP => [_|nu nuP]; last exact: jacobi_product_tau.
by rewrite big_geq // rmorph1 tau1 mulr1.
Qed.

(** Formula (36). *)
Lemma tau_power a : value xi (jacobi_quotient q g P a) * tau (xi ^+ a) = tau xi ^+ a.
Proof.
rewrite rmorphM rmorphX /= tau_power_order -mulrA -(prim_expr_mod prim_xi).
by rewrite tau_power_small ?ltn_pmod ?(ltnW P_gt1) // -exprM -exprD mulnC -divn_eq.
Qed.

Lemma tau_neq0 : tau xi != 0.
Proof. exact: gauss_sum_neq0 q_gt1 (char_chi 1) (@primitive_chi 1 P_gt1) prim_rho. Qed.
End Values.
