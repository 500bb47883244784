(** What one character tells about the divisors r of n: χ(r) = χ(n)^m, where r = n^m p-adically.

    The test (T) and the certificate (C1), (C2) are two cases of one congruence, [twisted_test].
    It says that γ = τ(χ)/β has γⁿ = η^−n·σγ, for a unit β and a root of unity η. In characteristic
    r, formula (31) gives γ^r = χ(r)^−r·σ^m γ. So γ^(n^m − r) is (χ(r)/η^m)^r, a Q-th root of unity.
    But γ has a finite order, and n^m − r is divisible by a high power of Q, so both are 1.

    Until the last section, P and Q need not be prime powers. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences PadicPowers SaturationIndex Indices.
From Pseudofield Require Import RootsOfUnity JacobiSums Saturated.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma coprime_cofactor Q M : (0 < M)%N -> exists u N, coprime Q u /\ (M %| Q ^ N * u)%N.
Proof.
elim/ltn_ind: M => M IH M_gt0; have [QM|common] := boolP (coprime Q M).
  by exists M, 0%N; rewrite mul1n.
have d_gt1 : (1 < gcdn Q M)%N by rewrite ltn_neqAle eq_sym common gcdn_gt0 M_gt0 orbT.
have [|u [N [Qu rest]]] := IH (M %/ gcdn Q M)%N (ltn_Pdiv d_gt1 M_gt0).
  by rewrite divn_gt0 ?(ltnW d_gt1) // dvdn_leq // dvdn_gcdr.
exists u, N.+1; rewrite -(divnK (dvdn_gcdr Q M)) expnSr mulnAC.
by rewrite dvdn_mul // dvdn_gcdl.
Qed.

Section Descent.
Variables (F : fieldType) (n Q w : nat) (z : F) (gamma : F -> F).
Hypotheses (n_gt1 : (1 < n)%N) (nQ : coprime n Q) (prim_z : Q.-primitive_root z).
Hypothesis gamma_neq0 : gamma z != 0.
Hypothesis gamma_n :
  forall i, let y := z ^+ (n ^ i) in y ^+ (w * n) * gamma y ^+ n = gamma (y ^+ n).

Lemma gamma_iterate i : z ^+ (i * w * n ^ i) * gamma z ^+ (n ^ i) = gamma (z ^+ (n ^ i)).
Proof.
elim: i => [|i IH]; first by rewrite mul1r.
rewrite [in RHS]expnSr [in RHS]exprM -gamma_n -IH exprMn mulrA -!exprM -exprD -expnSr.
by rewrite -(mulnA _ _ n) (mulnCA (n ^ i)%N) -expnSr -mulnDl.
Qed.

Lemma gamma_finite_order : exists2 M, (0 < M)%N & gamma z ^+ M = 1.
Proof.
have Q_gt0 := prim_order_gt0 prim_z; pose i := (totient Q * Q)%N.
have power_gt1 : (1 < n ^ i)%N by rewrite -(exp1n i) ltn_exp2r // muln_gt0 totient_gt0 Q_gt0.
have back : z ^+ (n ^ i) = z ^+ 1.
  apply/eqP; rewrite (eq_prim_root_expr prim_z) expnM.
  by rewrite (eq_mod_exp _ (cyclic.Euler_exp_totient nQ)) exp1n.
have /eqP no_twist : z ^+ (i * w * n ^ i) == 1.
  by rewrite -(prim_order_dvd prim_z) -mulnA dvdn_mulr // dvdn_mull.
exists (n ^ i - 1)%N; first by rewrite subn_gt0.
apply: (mulIf gamma_neq0); rewrite -exprSr subn1 prednK 1?ltnW // mul1r.
by have := gamma_iterate i; rewrite no_twist mul1r back.
Qed.

Lemma twists_agree r h :
  coprime r Q -> z ^+ (h * r) * gamma z ^+ r = gamma (z ^+ r) ->
  exists N, forall m, r = n ^ m %[mod Q ^ N] -> h = m * w %[mod Q].
Proof.
move=> rQ gamma_r; have [M M_gt0 gamma_M] := gamma_finite_order.
have [u [N [Qu /dvdnP [c def_c]]]] := coprime_cofactor Q M_gt0.
exists N.+1 => m rm.
have same_z : z ^+ (n ^ m) = z ^+ r.
  by apply/esym/eqP; rewrite (eq_prim_root_expr prim_z); apply/eqP/(eq_mod_dvd _ rm)/dvdn_exp.
have unity : (gamma z ^+ u) ^+ (Q ^ N.+1) = 1.
  by rewrite -exprM expnSr mulnA (mulnC u) def_c (mulnC c) !exprM gamma_M !expr1n.
have same_gamma : gamma z ^+ (n ^ m) ^+ u = gamma z ^+ r ^+ u.
  by rewrite exprAC -(expr_mod _ unity) -rm expr_mod // exprAC.
have := gamma_iterate m; rewrite mulnC exprM same_z -gamma_r => /(congr1 (fun x => x ^+ u)).
rewrite !exprMn same_gamma => /mulIf; rewrite !expf_neq0 // => /(_ isT) /eqP.
rewrite -!exprM (eq_prim_root_expr prim_z) => /eqP twists.
apply: (@eq_mod_cancel _ (r * u)); first by rewrite coprimeMr Qu coprime_sym rQ.
by rewrite mulnC mulnA -twists mulnAC.
Qed.
End Descent.

(** J_P^⌊n/P⌋·J_ν·σβ = η^−n·βⁿ with η = ζ^w, and β ≠ 0, at each root y of Ψ in a field
    where n = 0. *)
Definition twisted_test (n q g P Q : nat) (psi beta : {poly int}) (w : nat) : Prop :=
  forall (F : fieldType) (y rho : F),
  n%:R = 0 :> F -> value y psi = 0 -> Q.-primitive_root y -> q.-primitive_root rho ->
  value y beta != 0 /\
  y ^+ (w * n) * value (y ^+ (Q %/ P)) (jacobi_quotient q g P n) * value (y ^+ n) beta
  = value y beta ^+ n.

(** (T), with ζ^w for χ(n). *)
Definition jacobi_congruence (n q g P Q : nat) (psi : {poly int}) (w : nat) : Prop :=
  congruent n psi ('X^(w * n) * (jacobi_quotient q g P n \Po 'X^(Q %/ P))) 1.

(** (C1) and (C2) in (Z/n)[X]/(f), for ζ = z. The factor χ(n)^−n is taken to the left. *)
Definition root_equations (n q g P Q : nat) (f sigma z beta : {poly int}) (e : nat) : Prop :=
  let J nu := multiple_jacobi_sum q g P nu \Po z ^+ (Q %/ P) in
  congruent n f (beta ^+ P) (z ^+ e * J P) /\
  congruent n f (z ^+ (Q %/ P * ind q g n * n) * (beta \Po sigma) * J (n %% P)%N)
                (z ^+ (e * (n %/ P)) * beta ^+ (n %% P)).

(** (C1) and (C2) for ζ = X. *)
Definition root_congruences (n q g P Q : nat) (psi beta : {poly int}) (e : nat) : Prop :=
  root_equations n q g P Q psi 'X^n 'X beta e.

(** χ(r) = χ(n)^l whenever r divides n, and is p-adically close enough to n^l. *)
Definition logarithms_agree (n p q g P : nat) : Prop :=
  exists N, forall r l, (r %| n)%N -> r = n ^ l %[mod p ^ N] -> ind q g r = l * ind q g n %[mod P].

Local Close Scope ring_scope.

(** From the primes of n to all its divisors. The root of unity in a test can only be χ(n). *)
Lemma logarithms_from_primes n p k q g P w (Q := p ^ k) :
  1 < n -> prime p -> coprime n p -> primitive_root q g -> coprime n q -> P %| q - 1 -> P %| Q ->
  (forall r N, prime r -> r %| n ->
     exists2 m, r = n ^ m %[mod p ^ N] & Q %/ P * ind q g r = m * w %[mod Q]) ->
  w = Q %/ P * ind q g n %[mod Q] /\ logarithms_agree n p q g P.
Proof.
move=> n_gt1 prime_p np root_g nq Pq PQ primes; pose N := saturation_index p n + k.
have agree r l : r %| n -> r = n ^ l %[mod p ^ N] -> Q %/ P * ind q g r = l * w %[mod Q].
  move=> rn rl; suff [m rm ->] :
      exists2 m, r = n ^ m %[mod p ^ N] & Q %/ P * ind q g r = m * w %[mod Q].
    by apply: eq_mod_mul => //; apply: (saturated_exponent_unique prime_p n_gt1 np); rewrite -rm.
  move: r rn {rl}; apply: divisor_ind (ltnW n_gt1) _ _ _ => [|r|a b an bn].
  - by exists 0; rewrite // ind1 // muln0.
  - exact: primes.
  move=> [i ai ind_a] [j bj ind_b]; exists (i + j); first by rewrite expnD; apply: eq_mod_mul.
  rewrite mulnDl -modnDm -ind_a -ind_b modnDm -mulnDr -{2 4}(divnK PQ) -!muln_modr.
  by rewrite ind_mul ?(coprime_dvdl _ nq).
have root_w : w = Q %/ P * ind q g n %[mod Q] by rewrite (agree n 1) ?mul1n.
split=> //; exists N => r l rn /(agree r l rn).
rewrite -[X in _ = X -> _]modnMmr root_w modnMmr mulnCA -{2 4}(divnK PQ) -!muln_modr => /eqP.
have : 0 < Q %/ P * P by rewrite divnK // expn_gt0 prime_gt0.
by rewrite muln_gt0 => /andP [/eqn_pmul2l -> _] /eqP.
Qed.

Local Open Scope ring_scope.

Section Pair.
Variables (n q g P Q : nat) (psi : {poly int}).
Hypotheses (n_gt1 : (1 < n)%N) (root_g : primitive_root q g) (nq : coprime n q).
Hypotheses (P_gt1 : (1 < P)%N) (Pq : (P %| q - 1)%N) (PQ : (P %| Q)%N).

Lemma jacobi_congruence_twisted w :
  jacobi_congruence n q g P Q psi w -> twisted_test n q g P Q psi 1 w.
Proof.
move=> T F y rho n0 root_y _ _; have := congruent_value n0 root_y T.
by rewrite rmorphM /= value_comp !valueXn !rmorph1 oner_neq0 mulr1 expr1n.
Qed.

Lemma root_congruences_twisted beta e :
  root_congruences n q g P Q psi beta e -> twisted_test n q g P Q psi beta (Q %/ P * ind q g n).
Proof.
move=> [C1 C2] F y rho n0 root_y prim_y prim_rho; have prim_xi := dvdn_prim_root prim_y PQ.
move/(congruent_value n0 root_y): C1; move/(congruent_value n0 root_y): C2.
rewrite !rmorphM !rmorphX /= !value_comp !valueXn !valueX => C2 C1; split.
  have : value y beta ^+ P != 0; last by rewrite expf_eq0 (ltnW P_gt1).
  rewrite C1 (tau_power_order root_g prim_rho) // mulf_neq0 // expf_neq0 //.
    exact: prim_root_neq0 prim_y.
  exact: tau_neq0 prim_xi.
rewrite [in RHS](divn_eq n P) exprD (mulnC _ P) [in RHS]exprM C1 exprMn -exprM [RHS]mulrAC -C2.
by rewrite [LHS]mulrAC mulrA [LHS]mulrAC.
Qed.

(** For a prime r that divides n, χ(r) = η^m once r is close enough to n^m. *)
Lemma twisted_test_prime (F : closedFieldType) r (z : F) beta w :
  r \in [char F] -> (r %| n)%N -> value z psi = 0 -> Q.-primitive_root z -> coprime n Q ->
  congruent n psi (psi \Po 'X^(n %% Q)) 0 -> twisted_test n q g P Q psi beta w ->
  exists N, forall m, r = n ^ m %[mod Q ^ N] -> Q %/ P * ind q g r = m * w %[mod Q].
Proof.
move=> char_r rn root_z prim_z nQ R3 test; have rq := coprime_dvdl rn nq.
have [rho] := prim_root_exists 0 (proj1 root_g) (char_coprime_neq0 char_r rq).
rewrite expn1 => prim_rho.
have prim_y i : Q.-primitive_root (z ^+ (n ^ i)) by rewrite prim_root_exp_coprime // coprimeXl.
have {}test i := test F _ rho (char_dvd_eq0 char_r rn)
  (conjugate_root char_r rn root_z prim_z R3 i) (prim_y i) prim_rho.
have prim_xi i := dvdn_prim_root (prim_y i) PQ.
pose gamma y := tau q g rho (y ^+ (Q %/ P)) / value y beta.
apply: (@twists_agree F n Q w z gamma n_gt1 nQ prim_z) (coprime_dvdl rn nQ) _ => [|i y|].
- by rewrite mulf_neq0 ?invr_eq0 ?(tau_neq0 _ _ _ _ (prim_xi 0%N)) //; case: (test 0%N).
- have [beta_neq0 congruence] := test i; have [] := test i.+1; rewrite expnSr exprM => next_neq0 _.
  rewrite /gamma expr_div_n -(tau_power root_g prim_rho P_gt1 Pq (prim_xi i)) -/y.
  rewrite (exprAC y) !mulrA; apply/eqP; rewrite eqr_div ?expf_neq0 //.
  by rewrite -congruence mulrAC mulrC.
rewrite /gamma expr_div_n value_frobenius // mulrA -mulnA exprM tau_frobenius 1?exprAC //.
by apply/eqP; rewrite exprAC -(prim_order_dvd (prim_xi 0%N)).
Qed.

(** * In a saturated extension *)

Variable p : nat.
Hypotheses (prime_p : prime p) (np : coprime n p) (saturated : saturated_extension n p Q psi).

Lemma twisted_test_divisors beta w : twisted_test n q g P Q psi beta w ->
  w = Q %/ P * ind q g n %[mod Q] /\ logarithms_agree n p q g P.
Proof.
move=> test; have [k _ def_Q] := saturated_order n_gt1 prime_p np saturated.
rewrite def_Q; apply: logarithms_from_primes; rewrite -?def_Q // => r N prime_r rn.
have [F char_r] := closed_field_of_char prime_r; have [_ _ _ R3] := saturated.
have [z root_z prim_z] := saturated_root n_gt1 prime_p np saturated char_r rn.
have nQ := saturated_coprime n_gt1 prime_p np saturated.
have [N' agree] := twisted_test_prime char_r rn root_z prim_z nQ R3 test.
have [m] := saturated_divisors n_gt1 prime_p np saturated (N + k.+1 * N') rn.
rewrite expnD expnM -def_Q => rm.
by exists m; [|apply: agree]; apply: eq_mod_dvd rm; [apply: dvdn_mulr | apply: dvdn_mull].
Qed.

Lemma twisted_test_logarithms beta w :
  twisted_test n q g P Q psi beta w -> logarithms_agree n p q g P.
Proof. by case/twisted_test_divisors. Qed.
End Pair.
