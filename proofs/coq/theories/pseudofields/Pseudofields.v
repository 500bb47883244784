(** Pseudofields as Lenstra and Pomerance define them, by the axioms (2.1) to (2.5) on a ring.

    They are the rings (Z/n)[X]/(f) for the pairs (n, f) that the code uses (Proposition 2.6), and
    in prime characteristic they are the finite fields (Proposition 2.7). *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences Separated Presentations Quotients Conjugates Structure.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** (A, α) is a pseudofield of characteristic n and degree d, with Frobenius automorphism σ. *)
Definition pseudofield (A : finComRingType) (alpha : A) (n d : nat) (sigma : {rmorphism A -> A})
    : Prop :=
  [/\ [/\ (1 < n)%N, (0 < d)%N & bijective sigma],
      has_characteristic A n,
      (#|A| <= n ^ d)%N,
      sigma alpha = alpha ^+ n
    & has_period sigma alpha d].

Lemma bijective_of_period (T : Type) (s : T -> T) d :
  (0 < d)%N -> (forall x, iter d s x = x) -> bijective s.
Proof. by case: d => // d _ returns; exists (iter d s) => x; rewrite -?iterSr -?iterS. Qed.

Section Pseudofield.
Variables (A : finComRingType) (alpha : A) (n d : nat) (sigma : {rmorphism A -> A}).
Hypothesis axioms : pseudofield alpha n d sigma.

Lemma pseudofield_weak : weak_pseudofield alpha n d sigma.
Proof.
have [[/ltnW n_gt0 d_gt0 _] char_n few alpha_n period] := axioms.
by split=> //; exists 'X^n; rewrite valueXn.
Qed.

Lemma pair_of_pseudofield f :
  f \is monic -> size f = d.+1 -> presents n f alpha -> pseudofield_pair n f d.
Proof.
have [[n_gt1 d_gt0 _] _ _ alpha_n [returns moves]] := axioms.
move=> f_monic size_f presentation; split=> // [||l l_prime l_dvd].
- apply/(presents_congruent presentation).
  by rewrite value_comp valueXn -alpha_n -rmorph_value (presents_root presentation) !rmorph0.
- by apply/(presents_congruent presentation); rewrite valueXn valueX -(iter_frobenius _ alpha_n).
- apply/(presents_invertible presentation).
  by rewrite rmorphB /= valueXn valueX -(iter_frobenius _ alpha_n); apply: moves.
Qed.

Lemma characteristic_polynomial_unique f g : f \is monic -> size f = d.+1 -> presents n f alpha ->
  g \is monic -> presents n g alpha -> size g = d.+1 /\ forall i, (g`_i = f`_i %[mod n])%Z.
Proof.
have [[n_gt1 _ _] _ _ _ _] := axioms; move=> f_monic size_f by_f g_monic by_g.
have [root_f root_g] := (presents_root by_f, presents_root by_g).
have size_g : size g = d.+1.
  by apply/eqP; rewrite -size_f eqn_leq (presents_least_degree by_f) ?(presents_least_degree by_g).
split=> // i; apply/eqP; rewrite eqz_mod_dvd -coefB.
apply: (powers_independent pseudofield_weak); first exact: size_sub_monic.
by rewrite rmorphB /= root_f root_g subrr.
Qed.

Lemma characteristic_polynomial_splits f : f \is monic -> presents n f alpha ->
  map_poly intr f = \prod_(i < d) ('X - (iter i sigma alpha)%:P).
Proof.
move=> f_monic by_f; have [g [g_monic size_g by_g]] := presentation_exists pseudofield_weak.
have [size_f _] := characteristic_polynomial_unique g_monic size_g by_g f_monic by_f.
exact: (product_of_conjugates pseudofield_weak f_monic size_f (presents_root by_f)).
Qed.

(** α divides σ^(d/l) α − α. *)
Lemma alpha_is_unit : (1 < d)%N -> is_unit alpha.
Proof.
have [[/ltnW n_gt0 _ _] _ _ alpha_n [_ moves]] := axioms; move=> /pdivP [l l_prime l_dvd].
apply: divides_trans (moves l l_prime l_dvd); exists (alpha ^+ (n ^ (d %/ l)).-1 - 1).
by rewrite mulrBl mul1r -exprSr prednK ?expn_gt0 ?n_gt0 // (iter_frobenius _ alpha_n).
Qed.
End Pseudofield.

Lemma pseudofield_of_pair (A : finComRingType) (alpha : A) n f d :
  pseudofield_pair n f d -> presents n f alpha -> exists sigma, pseudofield alpha n d sigma.
Proof.
move=> [[n_gt1 d_gt0] [f_monic size_f] stable returns moves] presentation.
have n_eq0 := presents_eq0 presentation; have root_f := presents_root presentation.
have [|sigma alpha_n] := @presents_lift _ _ _ _ presentation _ (alpha ^+ n) n_eq0.
  by rewrite -valueXn -value_comp; apply/presentation.2.
have {}returns : iter d sigma alpha = alpha.
  move/(presents_congruent presentation): returns.
  by rewrite valueXn valueX (iter_frobenius _ alpha_n).
exists sigma; split=> //.
- split=> //; apply: bijective_of_period d_gt0 _ => beta.
  by have [g ->] := presentation.1 beta; rewrite rmorph_value /= returns.
- by apply: presents_characteristic presentation f_monic _; rewrite size_f.
- exact: card_spanned (ltnW n_gt1) n_eq0 (generates_spans f_monic size_f root_f presentation.1).
- split=> // l l_prime /(moves l l_prime) /(presents_invertible presentation).
  by rewrite rmorphB /= valueXn valueX (iter_frobenius _ alpha_n).
Qed.

(** PF-pseudofield-pair. *)
Theorem PF_pseudofield_pair : forall (n d : nat) (f : {poly int}),
  (1 < n)%N -> (0 < d)%N -> f \is monic -> size f = d.+1 ->
  (exists (A : finComRingType) (alpha : A), presents n f alpha) /\
  forall (A : finComRingType) (alpha : A), presents n f alpha ->
    pseudofield_pair n f d <-> exists sigma, pseudofield alpha n d sigma.
Proof.
move=> n d f n_gt1 d_gt0 f_monic size_f.
split=> [|A alpha presentation]; first by apply: presented_ring_exists; rewrite ?size_f.
split=> [pair|[sigma axioms]]; first exact: pseudofield_of_pair pair presentation.
exact: (pair_of_pseudofield axioms).
Qed.

(** LP-Prop-2.6. *)
Theorem LP_Prop_2_6 :
  forall (A : finComRingType) (alpha : A) (n d : nat) (sigma : {rmorphism A -> A}),
  pseudofield alpha n d sigma ->
  exists f : {poly int}, [/\ f \is monic, size f = d.+1, presents n f alpha
    & forall g : {poly int}, g \is monic -> presents n g alpha ->
      forall i, (g`_i = f`_i %[mod n])%Z].
Proof.
move=> A alpha n d sigma axioms.
have [f [f_monic size_f by_f]] := presentation_exists (pseudofield_weak axioms).
exists f; split=> // g g_monic by_g.
by case: (characteristic_polynomial_unique axioms f_monic size_f by_f g_monic by_g).
Qed.

(** LP-Sec-7-alpha-is-a-unit. *)
Theorem LP_Sec_7_alpha_is_a_unit :
  forall (A : finComRingType) (alpha : A) (n d : nat) (sigma : {rmorphism A -> A}),
  pseudofield alpha n d sigma -> (1 < d)%N -> is_unit alpha.
Proof. exact: alpha_is_unit. Qed.

(** * Prime characteristic *)

Section Prime.
Variables (A : finComRingType) (alpha : A) (p : nat).
Hypothesis char_p : p \in [char A].
Let p_prime := charf_prime char_p.
Let frobenius := [rmorphism of Frobenius_aut char_p].

Lemma sigma_is_frobenius d sigma beta : pseudofield alpha p d sigma -> sigma beta = beta ^+ p.
Proof.
move=> axioms; apply: (generated_eq (psi := frobenius)).
  exact: alpha_generates (pseudofield_weak axioms).
by case: axioms.
Qed.

Lemma pseudofield_is_field d sigma (beta : A) :
  pseudofield alpha p d sigma -> beta != 0 -> is_unit beta.
Proof.
move=> axioms /eqP beta_neq0.
have [] // := @zero_or_unit _ _ _ _ _ (pseudofield_weak axioms) beta p_prime.
by exists (beta ^+ p.-1); rewrite (sigma_is_frobenius _ axioms) -exprSr prednK ?prime_gt0.
Qed.

(** The degree is the length of the orbit of α. Then every element is a root of X^(p^d) − X. *)
Lemma field_is_pseudofield : (forall beta : A, beta != 0 -> is_unit beta) -> generates alpha ->
  pseudofield alpha p (order frobenius alpha) frobenius.
Proof.
move=> field gen; set d := order _ _; have d_gt0 : (0 < d)%N := order_gt0 _ _.
have apart (x y : A) : x != y -> is_unit (x - y) by rewrite -subr_eq0 => /field.
have one_to_one : injective frobenius.
  move=> x y; apply: contra_eq => /apart /(rmorph_is_unit frobenius) /is_unit_neq0.
  by rewrite rmorphB subr_eq0.
have returns beta : iter d frobenius beta = beta.
  by have [g ->] := gen beta; rewrite rmorph_value /= (iter_order one_to_one).
split=> //.
- by split=> //; [apply: prime_gt1|apply: injF_bij].
- exact/characteristic_prime.
- have q_gt1 : (1 < p ^ d)%N by rewrite -(exp1n d) ltn_exp2r // prime_gt1.
  have sep : separated (enum A) by split=> [|x y _ _ /apart]; rewrite ?enum_uniq.
  rewrite leqNgt cardE; apply: contraFN (gtn_eqF q_gt1) => many.
  apply/eqP/(separated_equal_powers sep many (ltn_trans q_gt1 many)) => x _.
  by rewrite -(@iter_frobenius _ frobenius).
- split=> // l l_prime l_dvd; apply: apart.
  have : (0 < d %/ l)%N by rewrite divn_gt0 ?prime_gt0 // dvdn_leq.
  apply: contraTneq => fixed; rewrite -(@findex_iter _ frobenius alpha (d %/ l)).
    by rewrite fixed findex0.
  by rewrite ltn_Pdiv ?prime_gt1.
Qed.
End Prime.

(** LP-Prop-2.7. *)
Theorem LP_Prop_2_7 : forall (p : nat) (A : finComRingType) (alpha : A),
  prime p -> has_characteristic A p ->
  ((exists n d sigma, pseudofield alpha n d sigma) <->
   (forall beta : A, beta <> 0 -> is_unit beta) /\ generates alpha) /\
  forall n d sigma, pseudofield alpha n d sigma -> forall beta, sigma beta = beta ^+ p.
Proof.
move=> p A alpha p_prime has_p; have char_p : p \in [char A] by apply/characteristic_prime.
have at_p n d sigma : pseudofield alpha n d sigma -> pseudofield alpha p d sigma.
  move=> axioms; have [_ has_n _ _ _] := axioms; suff <- : n = p by [].
  by apply/eqP; rewrite eqn_dvd; apply/andP; split; [apply/has_n/has_p|apply/has_p/has_n].
split=> [|n d sigma /at_p axioms beta]; last exact: sigma_is_frobenius axioms.
split=> [[n [d [sigma /at_p axioms]]]|[field gen]].
  split=> [beta /eqP|]; first exact: pseudofield_is_field axioms.
  exact: alpha_generates (pseudofield_weak axioms).
by do 3!eexists; apply: (field_is_pseudofield char_p) => // beta /eqP /field.
Qed.
