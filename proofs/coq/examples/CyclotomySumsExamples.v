(** The identities of Gauss sums, for the character of order 4 modulo 5, in characteristic 3. *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import PadicPowers Indices RootsOfUnity GaussSums.
From Pseudofield Require Import JacobiSums Symbols.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma root_2_mod_5 : primitive_root 5 2.
Proof.
split=> // i; rewrite (@expn_mod_period 2 5 4) // /dvdn.
by case: (i %% 4)%N (@ltn_pmod i 4 isT) => [|[|[|[|]]]].
Qed.

(** The algebraic closure of F₃, and in it roots of unity of the orders 4 and 5. *)
Definition closure := countable_algebraic_closure [countFieldType of 'F_3].
Definition F : closedFieldType := tag closure.

Lemma char_3 : 3%N \in [char F].
Proof. by have [embed _] := tagged closure; apply: (rmorph_char embed); apply: char_Fp. Qed.

Definition has_xi := @prim_root_exists 2 1 isT F (char_coprime_neq0 (m := 2) char_3 isT).
Definition has_rho := @prim_root_exists 5 0 isT F (char_coprime_neq0 (m := 5) char_3 isT).
Definition xi : F := xchoose has_xi.
Definition rho : F := xchoose has_rho.
Definition chi := character_mod 5 2 xi.
Definition tau chi := gauss_sum 5 chi rho.

Lemma xi_4 : xi ^+ 4 = 1.
Proof. exact: prim_expr_order (xchooseP has_xi). Qed.

Lemma rho_5 : rho ^+ 5 = 1.
Proof. exact: prim_expr_order (xchooseP has_rho). Qed.

Lemma character_chi : character 5 chi.
Proof. exact: (character_mod_character root_2_mod_5 xi_4). Qed.

Example MIH_Eq_16_example : chi 2 * gauss_sum 5 chi (rho ^+ 2) = tau chi.
Proof. exact: (@MIH_Eq_16 F 5 2 chi rho character_chi rho_5). Qed.

Example MIH_Eq_31_example : chi 3 ^+ 3 * tau chi ^+ 3 = tau (fun x => chi x ^+ 3).
Proof. exact: (@MIH_Eq_31 F 5 3 chi rho character_chi rho_5 isT (charf0 char_3)). Qed.

Example MIH_Eq_32_example :
  chi 3 ^+ (2 * 3 ^ 2) * tau chi ^+ (3 ^ 2) = tau (fun x => chi x ^+ (3 ^ 2)).
Proof. exact: (@MIH_Eq_32 F 5 3 2 chi rho character_chi rho_5 isT (charf0 char_3)). Qed.

Example MIH_Eq_33_example : chi 3 ^+ 2 * tau chi ^+ (3 ^ 2 - 1) = 1.
Proof.
apply: (@MIH_Eq_33 F 5 3 2 chi rho isT character_chi _ _ isT (charf0 char_3) isT) => [||x].
- apply: (character_mod_primitive root_2_mod_5 xi_4).
  by rewrite -(prim_order_dvd (xchooseP has_xi) 1).
- exact/root_of_orderP/(xchooseP has_rho).
by rewrite character_mod_exp // -(expr_mod _ xi_4).
Qed.

Example MIH_Eq_35_example : passes_test 7 2 4 5 2.
Proof. exact: (@MIH_Eq_35 7 2 1 5 2 isT isT root_2_mod_5). Qed.
