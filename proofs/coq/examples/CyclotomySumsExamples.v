(** The identities of Gauss sums, for the character of order 4 modulo 5, in characteristic 3. *)

From mathcomp Require Import all_ssreflect all_algebra.
From Pseudofield Require Import Congruences PadicPowers Indices RootsOfUnity GaussSums.
From Pseudofield Require Import JacobiSums Symbols.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma root_2_mod_5 : primitive_root 5 2.
Proof.
split=> // i; rewrite (@expn_mod_period 2 5 4) // /dvdn.
by case: (i %% 4)%N (@ltn_pmod i 4 isT) => [|[|[|[|]]]].
Qed.

(** The hypotheses of the section below can be met. *)
Lemma field_with_roots :
  exists (F : fieldType) (xi rho : F), [/\ 3%:R = 0 :> F, root_of_order 4 xi & root_of_order 5 rho].
Proof.
have [F char_3] := @closed_field_of_char 3 isT.
have [xi prim_xi] := @prim_root_exists 2 1 isT F (char_coprime_neq0 (m := 2) char_3 isT).
have [rho prim_rho] := @prim_root_exists 5 0 isT F (char_coprime_neq0 (m := 5) char_3 isT).
by exists F, xi, rho; split; [apply: charf0 | apply/root_of_orderP ..].
Qed.

Section Sums.
Variables (F : fieldType) (xi rho : F).
Hypothesis three : 3%:R = 0 :> F.
Hypotheses (order_xi : root_of_order 4 xi) (order_rho : root_of_order 5 rho).
Let chi := character_mod 5 2 xi.
Let tau chi := gauss_sum 5 chi rho.
Let rho_5 : rho ^+ 5 = 1. Proof. exact/order_rho. Qed.
Let char_chi : character 5 chi. Proof. exact/(character_mod_character root_2_mod_5)/order_xi. Qed.

Let primitive_power a : ~~ (4 %| a)%N -> primitive 5 (character_mod 5 2 (xi ^+ a)).
Proof.
move=> nontrivial; apply: (character_mod_primitive root_2_mod_5).
  by rewrite -exprM; apply/order_xi/dvdn_mull.
by apply: contra nontrivial => /eqP /order_xi.
Qed.

Example MIH_Eq_16_example : chi 2 * gauss_sum 5 chi (rho ^+ 2) = tau chi.
Proof. exact: MIH_Eq_16. Qed.

Example MIH_Eq_24_example : tau chi * tau (fun x => (chi x)^-1) = chi 4 * 5%:R.
Proof. exact: MIH_Eq_24 (primitive_power 1 isT) _. Qed.

Example MIH_Eq_25_example :
  character_jacobi_sum 5 chi chi * tau (fun x => chi x * chi x) = tau chi * tau chi.
Proof.
apply: MIH_Eq_25 => // d d5 /(primitive_power 2 isT d d5) [a].
by rewrite -character_mod_mul; exists a.
Qed.

Example MIH_Eq_27_repaired_example :
  value xi (multiple_jacobi_sum 5 2 4 3) = tau chi ^+ 3 / tau (character_mod 5 2 (xi ^+ 3)).
Proof.
by have [] := @MIH_Eq_27_repaired F 5 2 4 3 xi rho root_2_mod_5 order_rho isT isT order_xi isT.
Qed.

Example MIH_Eq_31_example : chi 3 ^+ 3 * tau chi ^+ 3 = tau (fun x => chi x ^+ 3).
Proof. exact: MIH_Eq_31. Qed.

Example MIH_Eq_32_example : chi 3 ^+ 18 * tau chi ^+ 9 = tau (fun x => chi x ^+ 9).
Proof. exact: (@MIH_Eq_32 F 5 3 2). Qed.

Example MIH_Eq_33_example : chi 3 ^+ 2 * tau chi ^+ 8 = 1.
Proof.
apply: (@MIH_Eq_33 F 5 3 2) (primitive_power 1 isT) _ _ _ _ _ => // x.
by rewrite character_mod_exp // expr1 -(expr_mod _ (proj2 (order_xi 4%N) isT)).
Qed.

Example MIH_Eq_36_example :
  tau chi ^+ 15 = value xi (jacobi_quotient 5 2 4 15) * tau (character_mod 5 2 (xi ^+ 15)).
Proof. exact: (@MIH_Eq_36 F 5 2 4 15 xi rho root_2_mod_5). Qed.
End Sums.

Example MIH_Eq_35_example : passes_test 7 2 4 5 2.
Proof. exact: (@MIH_Eq_35 7 2 1 5 2 isT isT root_2_mod_5). Qed.
