(** The argument that all tests of the AKS family share, inside one field of characteristic p.

    Write n = qp. If n acts on the linear factors as a ring map would, so do p, q and each qⁱp^j.
    Two such exponents that agree at x agree on the whole group that the factors generate. When
    that group is large they are therefore equal. So unless n is a power of p, the grid of exponents
    sends x to as many different points, and each test shows that there is no room for them. *)

From mathcomp Require Import all_ssreflect all_algebra all_field cyclic.
From Pseudofield Require Import Congruences Thresholds LargeGroup LinearFactors.
From Pseudofield Require Import Substitution Introspection.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** The qⁱ·P^j with i and j below s. *)
Definition grid (q P s : nat) : seq nat := [seq q ^ i * P ^ j | i <- iota 0 s, j <- iota 0 s].

Lemma size_grid q P s : size (grid q P s) = s * s.
Proof. by rewrite size_allpairs size_iota. Qed.

Lemma gridP q P s m : m \in grid q P s -> exists i j, [/\ i < s, j < s & m = q ^ i * P ^ j].
Proof. by case/allpairsP=> -[i j]; rewrite !mem_iota => -[]; exists i, j. Qed.

Lemma grid_uniq q p k s : prime p -> 0 < q -> 0 < k -> ~~ p.-nat q -> uniq (grid q (p ^ k) s).
Proof.
move=> p_prime q_gt0 k_gt0 not_power.
apply: allpairs_uniq (iota_uniq _ _) (iota_uniq _ _) _ => -[i j] [i' j'] _ _ /=.
rewrite -!expnM => same; apply: contraNeq not_power => differ.
have [|m power] := power_of_equal_products p_prime q_gt0 _ same.
  by case=> ii' /eqP; rewrite eqn_pmul2l // => /eqP jj'; rewrite ii' jj' eqxx in differ.
by apply: pnat_dvd (dvdn_mulr p (dvdnn q)) _; rewrite power pnatX pnat_id.
Qed.

(** It is enough to refute that n/p has another prime factor. *)
Lemma power_by_cofactor n p :
  prime p -> p %| n -> (~~ p.-nat (n %/ p) -> False) -> exists k, n = p ^ k.
Proof.
move=> p_prime p_dvd refute; have /p_natP [k cofactor] : p.-nat (n %/ p) by apply/negPn/negP.
by exists k.+1; rewrite expnSr -cofactor divnK.
Qed.

(** The order of N modulo m is at least D. *)
Definition order_at_least (N m D : nat) : Prop := forall k, 0 < k < D -> N ^ k <> 1 %[mod m].

Local Open Scope ring_scope.

Section Orders.
Variable F : fieldType.
Implicit Type x : F.

Lemma primitive_by_primes m x : (0 < m)%N -> x ^+ m = 1 ->
  (forall l, prime l -> (l %| m)%N -> x ^+ (m %/ l) != 1) -> m.-primitive_root x.
Proof.
move=> m_gt0 xm proper; have [k x_k /dvdnP [c mck]] := prim_order_exists m_gt0 xm.
case: c mck => [|[|c]] mck; [by rewrite mck in m_gt0 | by rewrite mck mul1n |].
have [l l_prime l_dvd] := @pdivP c.+2 isT.
have := proper l l_prime; rewrite mck dvdn_mulr // -(prim_order_dvd x_k) -divn_mulAC //.
by rewrite dvdn_mull // => /(_ isT).
Qed.

Lemma powers_uniq m x N D : m.-primitive_root x -> coprime N m -> order_at_least N m D ->
  uniq [seq x ^+ k | k <- mkseq (expn N) D].
Proof.
move=> x_m N_m order; rewrite -map_comp map_inj_in_uniq ?iota_uniq // => i j.
rewrite !mem_iota /= !add0n; wlog ij : i j / (i <= j)%N => [sym|] iD jD same.
  by case/orP: (leq_total i j) => ?; [|symmetry]; apply: sym.
apply/eqP; rewrite eqn_leq ij leqNgt -subn_gt0; apply/negP => gap.
apply: (order (j - i)%N); first by rewrite gap (leq_ltn_trans (leq_subr _ _)).
have y_m : m.-primitive_root (x ^+ (N ^ i)) by rewrite prim_root_exp_coprime // coprimeXl.
by apply/eqP; rewrite -(eq_prim_root_expr y_m) expr1 -exprM -expnD subnKC // same.
Qed.
End Orders.

Lemma closed_field_root (F : closedFieldType) e (y : F) : (0 < e)%N -> exists x, x ^+ e = y.
Proof.
move=> e_gt0; have /closed_rootP [x] : size ('X^e - y%:P) != 1%N.
  rewrite size_addl size_polyXn ?gtn_eqF // size_opp.
  exact: leq_ltn_trans (size_polyC_leq1 _) _.
by rewrite rootE !hornerE hornerXn subr_eq0 => /eqP; exists x.
Qed.

Lemma few_roots (F : fieldType) (f : {poly int}) (points : seq F) : f \is monic -> uniq points ->
  (forall y, y \in points -> value y f = 0) -> (size points < size f)%N.
Proof.
move=> f_monic points_uniq roots; rewrite -(size_map_monic F f_monic).
apply: max_poly_roots points_uniq; first exact/monic_neq0/monic_map.
by apply/allP => y /roots /rootP.
Qed.

Section Action.
Variables (F : fieldType) (T : finType) (domain : F -> Prop) (factor : T -> F -> F).

(** The m-th power maps the domain to itself, and commutes there with each factor. *)
Definition acts (m : nat) : Prop :=
  (0 < m)%N /\
  forall y, domain y -> domain (y ^+ m) /\ forall j, factor j (y ^+ m) = factor j y ^+ m.

Lemma actsM m m' : acts m -> acts m' -> acts (m * m').
Proof.
move=> [m_gt0 by_m] [m'_gt0 by_m']; split=> [|y /by_m [/by_m' [stays second] first]].
  by rewrite muln_gt0 m_gt0.
by rewrite exprM; split=> // j; rewrite second first -!exprM.
Qed.

Lemma actsX m i : acts m -> acts (m ^ i).
Proof. by move=> by_m; elim: i => [// | i IH]; rewrite expnS; apply: actsM. Qed.

Lemma acts_grid q P s m : acts q -> acts P -> m \in grid q P s -> acts m.
Proof. by move=> by_q by_P /gridP [i [j [_ _ ->]]]; apply: actsM; apply: actsX. Qed.

(** At x, and at its powers with the given exponents, factor j is u j · X + v j. *)
Theorem grid_points_uniq (u v : T -> F) x exponents q P s (e := size exponents) :
  different_factors u v -> domain x -> uniq [seq x ^+ m | m <- exponents] -> (1 < e)%N ->
  (forall m, m \in 1%N :: exponents ->
     acts m /\ forall j, factor j (x ^+ m) = u j * x ^+ m + v j) ->
  acts q -> acts P -> uniq (grid q P s.+1) -> ((q * P) ^ s <= 'C(#|T| + e.-1, e.-1))%N ->
  uniq [seq x ^+ m | m <- grid q P s.+1].
Proof.
move=> different x_in points_uniq two_points linear by_q by_P distinct large.
have at_power m j : acts m -> factor j (x ^+ m) = (u j * x + v j) ^+ m.
  by case=> _ /(_ x x_in) [_ ->]; have [_ ->] := linear 1%N (mem_head _ _).
have small m : m \in grid q P s.+1 -> (0 < m <= 'C(#|T| + e.-1, e.-1))%N.
  move=> m_in; have [-> _] := acts_grid by_q by_P m_in; apply: leq_trans large.
  have [i [j [i_s j_s ->]]] := gridP m_in.
  by rewrite expnMn leq_mul // leq_pexp2l ?by_q.1 ?by_P.1.
rewrite map_inj_in_uniq // => m m' m_in m'_in same.
apply: (equal_exponents different two_points points_uniq) (small _ m_in) (small _ m'_in) _.
  move=> k k_in; have [by_k at_k] := linear k (@mem_behead _ (1%N :: _) _ k_in).
  by split=> [|j]; [case: by_k | rewrite -at_k at_power].
by move=> j; rewrite -!at_power ?same //; apply: (acts_grid by_q by_P (s := s.+1)).
Qed.
End Action.

(** * Integer polynomials, on the roots of f *)

Definition acts_on_roots (F : fieldType) (T : finType) (f : {poly int}) (g : T -> {poly int}) :=
  acts (fun y : F => value y f = 0) (fun j y => value y (g j)).

Section Polynomials.
Variables (F : fieldType) (p : nat).
Hypothesis char_p : p \in [char F].

Lemma char_multiple n : (p %| n)%N -> n%:R = 0 :> F.
Proof. by rewrite (dvdn_charf char_p) => /eqP. Qed.

Lemma acts_char T f g : @acts_on_roots F T f g p.
Proof.
split=> [|y fy]; first exact/prime_gt0/(charf_prime char_p).
split=> [|j]; rewrite value_frobenius //.
by rewrite fy -(Frobenius_autE char_p) rmorph0.
Qed.

(** The p-th power is injective, so it can be cancelled. *)
Lemma acts_cofactor T f g n :
  (p %| n)%N -> @acts_on_roots F T f g n -> acts_on_roots F f g (n %/ p).
Proof.
move=> p_dvd; rewrite -{1}(divnK p_dvd) => -[/[!muln_gt0] /andP [q_gt0 _] by_n].
split=> // y /by_n; rewrite exprM value_frobenius // => -[/eqP + commutes].
rewrite expf_eq0 => /andP [_ /eqP stays]; split=> // j; move: (commutes j).
by rewrite exprM value_frobenius // -!(Frobenius_autE char_p) => /fmorph_inj.
Qed.

Lemma introspective_value n f m g (y : F) :
  (p %| n)%N -> introspective n f m g -> value y f = 0 -> value (y ^+ m) g = value y g ^+ m.
Proof.
move=> /char_multiple n_eq0 gm /(congruent_value n_eq0) /(_ gm).
by rewrite value_comp valueXn rmorphX.
Qed.

Lemma stable_root n f m (y : F) :
  (p %| n)%N -> stable n f m -> value y f = 0 -> value (y ^+ m) f = 0.
Proof.
move=> /char_multiple n_eq0 fm /(congruent_value n_eq0) /(_ fm).
by rewrite value_comp valueXn rmorph0.
Qed.

Lemma acts_introspective (T : finType) n f (g : T -> {poly int}) m :
  (p %| n)%N -> (0 < m)%N -> stable n f m -> (forall j, introspective n f m (g j)) ->
  acts_on_roots F f g m.
Proof.
move=> p_dvd m_gt0 fm gm; split=> // y fy.
by split=> [|j]; [apply: stable_root fm fy | apply: introspective_value (gm j) fy].
Qed.
End Polynomials.
