(** The products of Gauss sums, for the complex character of order 4 modulo 5. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences Separated Indices GaussSums JacobiSums SumsInRings.
From Pseudofield Require CyclotomySumsExamples.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition xi : algC := sval (@C_prim_root_exists 4 isT).
Definition rho : algC := sval (@C_prim_root_exists 5 isT).
Definition chi (a : nat) := character_mod 5 2 (xi ^+ a).
Local Notation root_2 := CyclotomySumsExamples.root_2_mod_5.

Lemma root_xi : root_of_unity 4 xi. Proof. exact/complex_root/(svalP (C_prim_root_exists _)). Qed.
Lemma root_rho : root_of_unity 5 rho. Proof. exact/complex_root/(svalP (C_prim_root_exists _)). Qed.

Lemma unit_5 : is_unit (5%:R : algC).
Proof. by exists 5%:R^-1; rewrite mulVf // pnatr_eq0. Qed.

Lemma unity a : (xi ^+ a) ^+ 4 = 1.
Proof. by rewrite -exprM; apply/root_xi.1/dvdn_mull. Qed.

Lemma into a : character_into 5 xi (chi a).
Proof.
split; first exact: (character_mod_character root_2 (unity a)).
exists (fun x => a * ind 5 2 x)%N => x unit_x.
by rewrite /chi (character_mod_coprime root_2) ?exprM.
Qed.

Lemma primitive_chi a : ~~ (4 %| a)%N -> primitive 5 (chi a).
Proof.
move=> nontrivial; apply: (character_mod_primitive root_2 (unity a)).
by apply: contra nontrivial => /eqP /root_xi.1.
Qed.

Example MIH_Eq_24_example : gauss_sum 5 (chi 1) rho * gauss_sum 5 (chi 3) rho = chi 1 4 * 5%:R.
Proof.
apply: (MIH_Eq_24 _ root_xi root_rho (into 1) (into 3) (primitive_chi 1 isT)) => // x unit_x.
by rewrite character_mod_mul -exprD (unity 1) (character_mod_coprime root_2) ?expr1n.
Qed.

Example MIH_Eq_25_example :
  character_jacobi_sum 5 (chi 1) (chi 1) * gauss_sum 5 (fun x => chi 1 x * chi 1 x) rho
  = gauss_sum 5 (chi 1) rho * gauss_sum 5 (chi 1) rho.
Proof.
apply: (MIH_Eq_25 _ root_xi root_rho (into 1) (into 1)) => // d d5.
by case/(primitive_chi 2 isT d d5) => a; rewrite /chi -character_mod_mul; exists a.
Qed.

Local Notation tau a := (prime_gauss_sum 5 2 (xi ^+ a) rho).

Example MIH_Eq_27_repaired_example : value xi (multiple_jacobi_sum 5 2 4 3) * tau 3 = tau 1 ^+ 3.
Proof. exact: (@MIH_Eq_27_repaired _ 5 2 4 3 _ _ root_2 unit_5 root_rho isT isT root_xi isT).2. Qed.

Example MIH_Eq_36_example : tau 1 ^+ 15 = value xi (jacobi_quotient 5 2 4 15) * tau 15.
Proof. exact: (@MIH_Eq_36 _ 5 2 4 15 _ _ root_2 unit_5 root_rho isT isT root_xi _).1. Qed.
