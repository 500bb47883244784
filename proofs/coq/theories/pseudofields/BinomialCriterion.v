(** Proposition 2.8 of Lenstra and Pomerance for the pair (n, f), with integer bounds.

    At a root x of f in characteristic p, the products of the x + a over the proper subsets of
    {0, …, B} are distinct and nonzero. For a product determines its values at all d conjugates of
    x, and those determine a polynomial of degree below d. Lemma 6.4 then applies. *)

From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences Thresholds LargeGroup PseudofieldRoots.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma natr_inj_below_char (R : ringType) p a b :
  p \in [char R] -> (a < p)%N -> (b < p)%N -> a%:R = b%:R :> R -> a = b.
Proof.
move=> char_p; wlog ba : a b / (b <= a)%N => [sym|] ap bp.
  by case/orP: (leq_total b a) => /sym; [apply|move=> /(_ bp ap) + /esym => /[apply]].
move/eqP; rewrite -subr_eq0 -natrB // -(dvdn_charf char_p) -eqn_mod_dvd //.
by rewrite !modn_small // => /eqP.
Qed.

Section Products.
Variables (F : fieldType) (n d p B : nat) (f : {poly int}) (x : F).
Hypotheses (pair : pseudofield_pair n f d) (char_p : p \in [char F]) (p_dvd : (p %| n)%N).
Hypotheses (fx : value x f = 0) (B_lt_p : (B < p)%N) (B_lt_d : (B < d)%N).
Hypothesis congruences : forall a : nat, (0 < a <= B)%N -> binomial_congruence n f a.
Implicit Types S T : {set 'I_B.+1}.

Let factor_root (a : 'I_B.+1) : F := - (a : nat)%:R.
Let product S : {poly F} := \prod_(y <- map factor_root (enum S)) ('X - y%:P).

Let factor_root_inj : injective factor_root.
Proof.
move=> a b /oppr_inj same; apply: ord_inj.
by apply: natr_inj_below_char char_p _ _ same; apply: leq_trans B_lt_p.
Qed.

Let product_inj : injective product.
Proof.
move=> S T same; apply/setP => a; move/(congr1 (fun g => root g (factor_root a))): same.
by rewrite !root_prod_XsubC !mem_map // !mem_enum.
Qed.

Let size_product S : S != setT -> (size (product S) <= d)%N.
Proof.
rewrite -properT => /proper_card; rewrite size_prod_XsubC size_map -cardE cardsT card_ord.
by move/leq_trans; apply.
Qed.

Let product_value S :
  exists2 g, congruent n f (g ^+ n) (g \Po 'X^n) & forall y, (product S).[y] = value y g.
Proof.
exists (\prod_(a <- enum S) ('X + (Posz a)%:P)) => [|y]; last first.
  rewrite /product big_map horner_prod rmorph_prod; apply: eq_bigr => a _.
  by rewrite hornerXsubC opprK rmorphD /= valueX valueC.
elim/big_ind: _ => [|g h g_n h_n|[[|a] aB] _].
- by rewrite expr1n rmorph1; reflexivity.
- by rewrite exprMn comp_polyM; apply: congruent_mul.
- by rewrite addr0 comp_polyX; reflexivity.
- by rewrite comp_polyD comp_polyX comp_polyC; apply: congruences.
Qed.

Let product_at_conjugate S i : (product S).[x ^+ (n ^ i)] = (product S).[x] ^+ (n ^ i).
Proof.
by have [g g_n values] := product_value S; rewrite !values (value_at_conjugate pair char_p).
Qed.

Lemma binomial_criterion_at_root : exceeds_power (2 ^ B.+1) n d 3 -> exists k, n = (p ^ k)%N.
Proof.
have [[n_gt1 d_gt0] _ _ _ _] := pair; move=> large.
have [m x_p] := frobenius_is_conjugate pair char_p p_dvd fx.
have eq0 := vanishes_on_conjugates pair char_p p_dvd fx.
pose G := [seq (product S).[x] | S <- enum [set~ setT]].
apply: (@large_group_in_field F n d p m G) (charf_prime char_p) _ _ _ _ => //.
- rewrite map_inj_in_uniq ?enum_uniq // => S T; rewrite !mem_enum !inE => S_proper T_proper same.
  apply/product_inj/subr0_eq/eq0 => [|i].
    by apply: leq_trans (size_add _ _) _; rewrite size_opp geq_max !size_product.
  by rewrite hornerD hornerN !product_at_conjugate same subrr.
- move=> y /mapP [S]; rewrite mem_enum !inE => S_proper ->; split.
    have : product S != 0 by apply/monic_neq0/monic_prod_XsubC.
    apply: contra_neq => vanishes; apply: eq0 (size_product S_proper) _ => i.
    by rewrite product_at_conjugate vanishes expr0n eqn0Ngt expn_gt0 ltnW.
  by have [g g_n ->] := product_value S; apply: (value_frobenius_power pair).
- rewrite size_map -cardE cardsC1 -cardsT -powersetT card_powerset cardsT card_ord.
  by rewrite prednK ?expn_gt0.
Qed.
End Products.

Theorem binomial_criterion n f d p B :
  pseudofield_pair n f d -> prime p -> (p %| n)%N -> (B < p)%N -> (B < d)%N ->
  exceeds_power (2 ^ B.+1) n d 3 ->
  (forall a : nat, (0 < a <= B)%N -> binomial_congruence n f a) ->
  exists k, n = (p ^ k)%N.
Proof.
move=> pair p_prime p_dvd B_lt_p B_lt_d large congruences.
have [[_ d_gt0] [f_monic size_f] _ _ _] := pair.
have [F char_p] := closed_field_of_char p_prime.
have [|x fx] := monic_has_root F f_monic; first by rewrite size_f.
exact: (binomial_criterion_at_root pair char_p p_dvd fx B_lt_p).
Qed.
