(** The checks inside one ring of a cyclotomy certificate: R1–R3, and C1 and C2 for a pair. *)

From Coq Require Import ZArith Setoid.
From mathcomp Require Import all_ssreflect all_algebra ssrZ zify.
From Pseudofield Require Import Congruences Loops BinaryIntegers ListPolynomials ListRings.
From Pseudofield Require Import PadicPowers SaturationIndex Indices RootsOfUnity.
From Pseudofield Require Import JacobiSums Saturated OnePair JacobiLists.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope Z_scope.

(** u is the order of a modulo m. *)
Definition is_order (a m u : Z) : bool :=
  let a := a mod m in let period k := power_mod a k m =? 1 mod m in
  [&& 0 <? u, period u & all (fun l => ~~ period (u / l)) (prime_divisors u)].

(** R1. Check it first: with another Ψ, products in the ring may grow without bound. *)
Definition check_degree (n Q : Z) (psi : seq Z) : bool :=
  (last 0 psi =? 1) && is_order n Q (Z.of_nat (size psi - 1)).

(** k ↦ x^k, from a table with a row for each hexadecimal digit. Apply it to x once, and keep the
    function, since Q can be as large as n and every pair needs several powers of ζ. *)
Fixpoint powers_of (R : list_ring) (rows : nat) (x : seq Z) : Z -> seq Z :=
  if rows is rows.+1 then
    let row := traject (ring_mul R x) [:: 1] 17 in
    let higher := powers_of R rows (nth [:: 1] row 16) in
    fun k => let low := nth [:: 1] row (Z.to_nat (k mod 16)) in
             if k <? 16 then low else ring_mul R low (higher (k / 16))
  else ring_pow R x.

Definition powers_of_zeta (R : list_ring) (Q : Z) : Z -> seq Z :=
  powers_of R (Z.to_nat (Z.log2 Q / 4 + 1)) [:: 0; 1].

Section Checks.
Variables (R : list_ring) (zeta : Z -> seq Z).

(** ζ^k·a(ζ^step), not yet reduced. That is cheap when the coefficients of a are small. *)
Fixpoint at_power (a : seq Z) (k step : Z) : seq Z :=
  if a is c :: a then poly_add (poly_scale c (zeta k)) (at_power a (k + step) step) else [::].

(** R2 and R3. *)
Definition check_extension (p Q : Z) : bool :=
  ring_eq R (at_power (nseq (Z.to_nat p) 1) 0 (Q / p)) [::] &&
  ring_eq R (ring_comp R (defining R) (zeta (modulus R mod Q))) [::].

(** C1 and C2, for an e in [0, Q). *)
Definition check_root (q g P Q : Z) (beta : seq Z) (e : Z) : bool :=
  let n := modulus R in let nu := n mod P in
  let h := Z.of_nat (index_modulo n q g (Z.to_nat P)) in
  let J := multiple_jacobi_lists q g (Z.to_nat P) (Z.to_nat nu) in
  let at_xi a := reduce R (at_power a 0 (Q / P)) in
  let sigma_beta := ring_comp R beta (zeta (n mod Q)) in
  let twist := zeta ((e * (n / P) - Q / P * h * n) mod Q) in
  ring_eq R (ring_pow R beta P) (ring_mul R (zeta e) (at_xi J.2)) &&
  ring_eq R (ring_mul R (at_xi J.1) sigma_beta) (ring_mul R twist (ring_pow R beta nu)).
End Checks.

Local Close Scope Z_scope.

Lemma is_orderP a m u : 0 < m -> is_order (Z.of_nat a) (Z.of_nat m) (Z.of_nat u) -> has_order a m u.
Proof.
move=> m_gt0; rewrite /is_order -of_nat_mod -[1%Z]/(Z.of_nat 1) -of_nat_mod power_mod_nat modnXm.
case/and3P=> positive /Z.eqb_spec /Nat2Z.inj period least.
have u_gt0 : 0 < u by clear -positive; lia.
have am : coprime a m.
  by rewrite -(coprime_pexpl _ _ u_gt0) -coprime_modl period coprime_modl coprime1n.
have [v order_v] := order_exists m_gt0 am; have /order_v /dvdnP [c def_u] := period.
have [c_gt1|] := ltnP 1 c; last by case: c def_u u_gt0 => [|[|//]] -> //; rewrite mul1n.
have l_u : pdiv c %| u by rewrite def_u dvdn_mulr // pdiv_dvd.
have /negP [] := all_prime_divisors u_gt0 least (pdiv_prime c_gt1) l_u.
rewrite -of_nat_div power_mod_nat modnXm; apply/Z.eqb_spec; congr Z.of_nat; apply/order_v.
by rewrite def_u -divn_mulAC ?pdiv_dvd // dvdn_mull.
Qed.

Local Open Scope ring_scope.

Lemma powers_ofP R rows x k : polyZ (powers_of R rows x (Z.of_nat k)) ≡ polyZ x ^+ k within R.
Proof.
elim: rows x k => [|rows IH] x k; first by rewrite -{2}(Nat2Z.id k); apply: ring_powP.
have entry d : (d < 17)%N ->
    polyZ (nth [:: 1%Z] (traject (ring_mul R x) [:: 1%Z] 17) d) ≡ polyZ x ^+ d within R.
  move/nth_traject => ->; elim: d => [|d IHd]; first by rewrite polyZ_const; reflexivity.
  by rewrite exprS -IHd; apply: ring_mulP.
have digit : (k %% 16 < 17)%N by rewrite ltnS ltnW // ltn_pmod.
cbn [powers_of]; rewrite -[16%Z]/(Z.of_nat 16) -of_nat_mod -of_nat_div Nat2Z.id.
case: ifP => small; first by rewrite entry // modn_small; [reflexivity | clear -small; lia].
by rewrite ring_mulP IH !entry // -exprM -exprD addnC mulnC -divn_eq; reflexivity.
Qed.

Section Soundness.
Variables (n : nat) (psi : seq Z) (R : list_ring) (bound : Z).
Local Notation zeta := (powers_of_zeta R bound).
Hypotheses (modulus_R : modulus R = Z.of_nat n) (defining_R : defining R = psi).
Local Notation "a ≡ b" := (congruent n (polyZ psi) a b) (at level 70).

Let inside a b : a ≡ b within R <-> a ≡ b.
Proof. by rewrite modulus_R defining_R Nat2Z.id. Qed.

Let mulP a b : polyZ (ring_mul R a b) ≡ polyZ a * polyZ b.
Proof. exact/inside/ring_mulP. Qed.

Let powP a k : polyZ (ring_pow R a (Z.of_nat k)) ≡ polyZ a ^+ k.
Proof. by rewrite -{2}(Nat2Z.id k); apply/inside/ring_powP. Qed.

Lemma zetaP k : polyZ (zeta (Z.of_nat k)) ≡ 'X^k.
Proof. by rewrite -polyZ_X; apply/inside/powers_ofP. Qed.

Lemma at_powerP a step : polyZ (at_power zeta a 0 (Z.of_nat step)) ≡ polyZ a \Po 'X^step.
Proof.
rewrite -[_ \Po _]mul1r -(expr0 'X) -[0%Z]/(Z.of_nat 0).
elim: a 0%N => [|c a IH] k; first by rewrite comp_poly0 mulr0; reflexivity.
rewrite polyZ_cons_comp mulrDr mulrA -exprD -IH mulrC -zetaP -polyZ_scale -polyZ_add.
by rewrite Nat2Z.inj_add; reflexivity.
Qed.

Lemma at_zetaP a k : polyZ (ring_comp R a (zeta (Z.of_nat k))) ≡ polyZ a \Po 'X^k.
Proof. by rewrite -(congruent_comp_inner _ (zetaP k)); apply/inside/ring_compP. Qed.

Theorem check_extensionP p k :
  (1 < n)%N -> prime p -> coprime n p -> (saturation_index p n <= k)%N ->
  check_degree (Z.of_nat n) (Z.of_nat (p ^ k)) psi ->
  check_extension R zeta (Z.of_nat p) (Z.of_nat (p ^ k)) ->
  saturated_extension n p (p ^ k) (polyZ psi).
Proof.
move=> n_gt1 prime_p np deep /andP [/Z.eqb_spec /polyZ_monic [monic_psi size_psi] R1].
rewrite /check_extension modulus_R defining_R => /andP [] /ring_eqP /inside + /ring_eqP /inside.
rewrite -of_nat_div -of_nat_mod Nat2Z.id at_powerP at_zetaP => R2 R3; split=> //.
- by exists (saturation_index p n), k; split=> //; apply/saturation_indexP.
- by rewrite size_psi; split=> //; apply: is_orderP R1; rewrite expn_gt0 prime_gt0.
suff <- : polyZ (nseq p 1%Z) \Po 'X^(p ^ k %/ p) = Phi p (p ^ k) by [].
rewrite /Phi; move: (_ %/ p)%N => step; elim: (p) => [|i IH]; first by rewrite big_geq ?comp_poly0.
rewrite polyZ_cons_comp IH big_nat_recl // mulr_sumr; congr (_ + _).
by apply: eq_bigr => j _; rewrite mulSn exprD.
Qed.

Variables q g P Q : nat.
Hypotheses (root_g : primitive_root q g) (nq : coprime n q).
Hypotheses (P_gt1 : (1 < P)%N) (Pq : (P %| q - 1)%N) (PQ : (P %| Q)%N) (Q_gt0 : (0 < Q)%N).
Hypothesis period : 'X^Q ≡ 1.

Lemma congruent_exponents i j : i = j %[mod Q] -> 'X^i ≡ 'X^j.
Proof. by move=> ij; rewrite (congruent_Xn_mod i period) ij -congruent_Xn_mod //; reflexivity. Qed.

Lemma at_xiP a J : congruent 0 ('X^P - 1) (polyZ a) J ->
  polyZ (reduce R (at_power zeta a 0 (Z.of_nat (Q %/ P)))) ≡ J \Po 'X^(Q %/ P).
Proof.
move=> [u [v /(canRL (subrK _)) def_a]]; rewrite (proj1 (inside _ _) (reduceP R _)).
rewrite at_powerP def_a mul0r add0r.
rewrite comp_polyD comp_polyM rmorphB rmorph1 rmorphX /= comp_polyX -exprM divnK //.
by rewrite period subrr mul0r add0r; reflexivity.
Qed.

Lemma twistP a b : 'X^b * polyZ (zeta ((Z.of_nat a - Z.of_nat b) mod Z.of_nat Q)) ≡ 'X^a.
Proof.
have [|low _] := Z.mod_pos_bound (Z.of_nat a - Z.of_nat b) (Z.of_nat Q); first by clear -Q_gt0; lia.
rewrite -(Z2Nat.id _ low) zetaP -exprD; apply/congruent_exponents/Nat2Z.inj.
by rewrite !of_nat_mod Nat2Z.inj_add Z2Nat.id // Zplus_mod_idemp_r Zplus_minus.
Qed.

Theorem check_rootP beta e :
  check_root R zeta (Z.of_nat q) (Z.of_nat g) (Z.of_nat P) (Z.of_nat Q) beta (Z.of_nat e) ->
  root_congruences n q g P Q (polyZ psi) (polyZ beta) e.
Proof.
rewrite /check_root modulus_R -!of_nat_mod -!of_nat_div !Nat2Z.id index_moduloE // -!Nat2Z.inj_mul.
have [J_nu J_P] := multiple_jacobi_listsP root_g P_gt1 Pq (ltn_pmod n (ltnW P_gt1)).
case/andP=> /ring_eqP /inside + /ring_eqP /inside.
rewrite !mulP (at_xiP J_nu) (at_xiP J_P) at_zetaP zetaP !powP => C1 C2; split; first exact: C1.
rewrite (congruent_comp_inner _ (congruent_Xn_mod n period)) mulrAC -mulrA C2 mulrA.
rewrite -(twistP (e * (n %/ P)) (Q %/ P * (ind q g n %% P) * n)).
apply: congruent_mul; last reflexivity.
apply: congruent_mul; last reflexivity.
by apply/congruent_exponents/eq_mod_mul; rewrite // muln_modr divnK // modn_mod.
Qed.
End Soundness.
