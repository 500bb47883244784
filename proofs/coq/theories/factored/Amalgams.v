(** The tests that a full ring can hold: Theorem 8 as repaired, and the certificate of one pair.

    For an amalgam the descent gives ∏ χ(r) = η^m. The factors have coprime orders, so they agree
    one by one. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences PadicPowers Indices RootsOfUnity JacobiSums OnePair.
From Pseudofield Require Import FullRings GaussProducts.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** A ring of order F serves the character of order P modulo q, with its prime p and Q = Q_p. *)
Definition serves (n F p Q q g P : nat) : Prop :=
  [/\ exact_prime_power p Q F, primitive_root q g, coprime n q
    & [/\ 1 < P, P %| q - 1 & P %| Q]%N].

Lemma coprime_orders_separate (K : fieldType) (I : finType) (Q a b : I -> nat) (z : I -> K) i :
  (forall j, (Q j).-primitive_root (z j)) -> (forall j, j != i -> coprime (Q i) (Q j)) ->
  \prod_j z j ^+ a j = \prod_j z j ^+ b j -> a i = b i %[mod Q i].
Proof.
move=> prim_z apart; pose c := (\prod_(j | j != i) Q j)%N.
have only e : (\prod_j z j ^+ e j) ^+ c = z i ^+ (c * e i).
  rewrite -prodrXl (bigD1 i) //= big1 => [|j ji]; first by rewrite mulr1 -exprM mulnC.
  by apply/eqP; rewrite -exprM -(prim_order_dvd (prim_z j)) dvdn_mull // /c (bigD1 j) // dvdn_mulr.
move/(congr1 (fun y => y ^+ c))/eqP; rewrite !only (eq_prim_root_expr (prim_z i)) => /eqP.
apply: eq_mod_cancel; rewrite /c; elim/big_ind: _ => [|u v|]; rewrite ?coprimen1 ?coprimeMr //.
by move=> ->.
Qed.

Section Tests.
Variables (n F : nat) (f sigma : {poly int}) (zeta : nat -> {poly int}).
Hypotheses (n_gt1 : (1 < n)%N) (full : full_ring n F f sigma zeta).

Lemma served_logarithms p Q q g P w : serves n F p Q q g P ->
  (forall (K : closedFieldType) r (x : K) N, r \in [char K] -> (r %| n)%N -> value x f = 0 ->
     exists2 m, r = n ^ m %[mod F ^ N] & Q %/ P * ind q g r = m * w %[mod Q]) ->
  w = Q %/ P * ind q g n %[mod Q] /\ logarithms_agree n p q g P.
Proof.
move=> [power root_g nq [_ Pq PQ]] at_roots; have pF := exact_prime_power_dvd power.
have [prime_p [k def_Q] _ _] := power; rewrite def_Q in PQ at_roots *.
apply: logarithms_from_primes => // [|r N prime_r rn].
  exact: coprime_dvdr pF (full_order_coprime full).
have [K [x [char_r root_x]]] := full_ring_root full prime_r.
have [m rm agree] := at_roots K r x N char_r rn root_x.
by exists m => //; apply: eq_mod_dvd rm; apply: dvdn_exp2r.
Qed.

Lemma zeta_unity (K : fieldType) r (x : K) p Q w :
  r \in [char K] -> (r %| n)%N -> value x f = 0 -> exact_prime_power p Q F ->
  value x (zeta p) ^+ w ^+ F = 1.
Proof.
move=> char_r rn root_x power; have prim_z := zeta_order full char_r rn root_x power.
by apply/eqP; rewrite -exprM -(prim_order_dvd prim_z) dvdn_mull //; case: power.
Qed.

Theorem root_equations_logarithms p Q q g P beta e :
  serves n F p Q q g P -> root_equations n q g P Q f sigma (zeta p) beta e ->
  logarithms_agree n p q g P.
Proof.
move=> served [C1 C2]; pose w := (Q %/ P * ind q g n)%N.
have [|//] := served_logarithms (w := w) served => K r x N char_r rn root_x.
have [power root_g nq [P_gt1 Pq PQ]] := served.
have prim_z := zeta_order full char_r rn root_x power.
have at_point i := congruent_value (char_dvd_eq0 char_r rn) (point_root full char_r rn root_x i).
have zetaE i := zeta_point full char_r rn root_x i power.
have laws := gauss_laws_pair full char_r rn root_x power root_g nq P_gt1 Pq PQ.
have [i|i|m rm /eqP] := gauss_laws_descent n_gt1 full char_r rn root_x (beta := beta) N laws
                                           (zeta_unity w char_r rn root_x power).
- have [rho prim_rho] := prim_root_of_any_order (char_coprime_neq0 char_r (coprime_dvdl rn nq)).
  have prim_y : Q.-primitive_root (value (point sigma x i) (zeta p)).
    rewrite zetaE prim_root_exp_coprime // coprimeXl //.
    by apply: coprime_dvdr (full_order_coprime full); case: power.
  have prim_xi := dvdn_prim_root prim_y PQ.
  have : value (point sigma x i) (beta ^+ P) != 0; last by rewrite rmorphX expf_eq0 (ltnW P_gt1).
  rewrite (at_point _ _ i C1) rmorphM /= value_comp !rmorphX /=.
  rewrite (tau_power_order root_g prim_rho) //.
  by rewrite mulf_neq0 // expf_neq0 // ?(prim_root_neq0 prim_y) ?(tau_neq0 _ _ _ _ prim_xi).
- move: (at_point _ _ i C1) (at_point _ _ i C2) => {C1 C2}.
  rewrite value_comp !rmorphM !rmorphX /= !value_comp !rmorphX /= => C1 C2.
  rewrite [in RHS](divn_eq n P) exprD (mulnC _ P) [in RHS]exprM C1 exprMn -[in RHS]exprM.
  rewrite [RHS]mulrAC -C2 [LHS]mulrAC mulrA [LHS]mulrAC; congr (_ * _ * _ * _).
  by rewrite zetaE -!exprM expnSr mulnCA.
by rewrite -exprM (eq_prim_root_expr prim_z) (mulnC w) => /eqP; exists m.
Qed.

Theorem amalgam_logarithms (I : finType) (p Q q g P w : I -> nat) :
  (forall i, serves n F (p i) (Q i) (q i) (g i) (P i)) -> injective p ->
  congruent n f (\prod_i (zeta (p i) ^+ (w i * n)
     * (jacobi_quotient (q i) (g i) (P i) n \Po zeta (p i) ^+ (Q i %/ P i)))) 1 ->
  forall i, w i = Q i %/ P i * ind (q i) (g i) n %[mod Q i] /\
            logarithms_agree n (p i) (q i) (g i) (P i).
Proof.
move=> served distinct test i; apply: served_logarithms (served i) _ => K r x N char_r rn root_x.
have power j : exact_prime_power (p j) (Q j) F by case: (served j).
pose z j := value x (zeta (p j)).
have laws : gauss_laws n F sigma r x
    (\prod_j (jacobi_quotient (q j) (g j) (P j) n \Po zeta (p j) ^+ (Q j %/ P j)))
    (\prod_j z j ^+ (Q j %/ P j * ind (q j) (g j) r)).
  apply: (big_ind2 (gauss_laws n F sigma r x)) => [||j _]; [exact: gauss_laws1|exact: gauss_lawsM|].
  by have [_ ? ? [? ? ?]] := served j; apply: (gauss_laws_pair full).
have [|k|k|m rm] := gauss_laws_descent n_gt1 full char_r rn root_x
                                       (eta := \prod_j z j ^+ w j) (beta := 1) N laws.
- by rewrite -prodrXl big1 // => j _; apply: zeta_unity char_r rn root_x (power j).
- by rewrite rmorph1 oner_neq0.
- have := congruent_value (char_dvd_eq0 char_r rn) (point_root full char_r rn root_x k) test.
  rewrite big_split rmorphM !rmorph1 mulr1 expr1n; apply: etrans; congr (_ * _).
  rewrite rmorph_prod -prodrXl; apply: eq_bigr => j _.
  by rewrite rmorphX /= (zeta_point full char_r rn root_x k (power j)) -!exprM expnSr mulnCA.
rewrite -prodrXl; under [in RHS]eq_bigr do rewrite -exprM mulnC.
move/(coprime_orders_separate (Q := Q) (i := i)) => agree; exists m => //; apply: agree => j.
  exact: (zeta_order full char_r rn root_x (power j)).
have [[prime_i [a ->] _ _] [prime_j [b ->] _ _]] := (power i, power j).
by rewrite coprime_pexpl // coprime_pexpr // prime_coprime // dvdn_prime2 // inj_eq // eq_sym.
Qed.
End Tests.

Theorem MIH_Thm_8_repaired :
  forall (n F k : nat) (f sigma : {poly int}) (zeta : nat -> {poly int}) (p Q q g P w : nat -> nat),
  (1 < n)%N -> full_ring n F f sigma zeta ->
  (forall i, (i < k)%N -> serves n F (p i) (Q i) (q i) (g i) (P i)) ->
  (forall i j, (i < k)%N -> (j < k)%N -> p i = p j -> i = j) ->
  congruent n f (\prod_(0 <= i < k) (zeta (p i) ^+ (w i * n)
     * (jacobi_quotient (q i) (g i) (P i) n \Po zeta (p i) ^+ (Q i %/ P i)))) 1 ->
  forall i, (i < k)%N ->
    w i = Q i %/ P i * ind (q i) (g i) n %[mod Q i] /\ logarithms_agree n (p i) (q i) (g i) (P i).
Proof.
move=> n F k f sigma zeta p Q q g P w n_gt1 full served distinct; rewrite big_mkord => test i ik.
apply: (amalgam_logarithms n_gt1 full _ _ test (Ordinal ik)) => [j|j l same]; first exact: served.
exact/val_inj/distinct/same/ltn_ord/ltn_ord.
Qed.
