(** The cyclotomic polynomial of a prime power Q, and its roots in a field. *)

From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** Φ_Q, for a power Q > 1 of the prime p. *)
Definition Phi (p Q : nat) : {poly int} := \sum_(0 <= i < p) 'X^(i * (Q %/ p)).

(** z is a root of unity of order exactly m. *)
Definition root_of_order (F : fieldType) (m : nat) (z : F) : Prop :=
  forall i, z ^+ i = 1 <-> (m %| i)%N.

Lemma root_of_orderP (F : fieldType) m (z : F) :
  (0 < m)%N -> root_of_order m z <-> m.-primitive_root z.
Proof.
move=> m_gt0; split=> [order_z|prim_z i]; last by rewrite (prim_order_dvd prim_z); split=> /eqP.
have [u prim_z u_dvd] := prim_order_exists m_gt0 (proj2 (order_z m) (dvdnn m)).
suff /eqP -> : m == u by [].
by rewrite eqn_dvd u_dvd andbT; apply/order_z/prim_expr_order.
Qed.

Lemma prim_root_neq0 (F : fieldType) m (z : F) : m.-primitive_root z -> z != 0.
Proof.
move=> prim_z; apply: contra_eq_neq (prim_expr_order prim_z) => ->.
by rewrite expr0n gtn_eqF ?(prim_order_gt0 prim_z) // eq_sym oner_neq0.
Qed.

Lemma prim_root_natr (F : fieldType) m (z : F) : m.-primitive_root z -> m%:R != 0 :> F.
Proof.
move=> prim_z; have m_gt0 := prim_order_gt0 prim_z; apply/negP => m0.
have [r char_r] := natf0_char m_gt0 m0; have rm : (r %| m)%N by rewrite (dvdn_charf char_r).
have prim_y := dvdn_prim_root prim_z rm; have := prim_order_dvd prim_y 1.
rewrite Euclid_dvd1 ?(charf_prime char_r) // -(fmorph_eq1 [rmorphism of Frobenius_aut char_r]) /=.
by rewrite Frobenius_autE (prim_expr_order prim_y) eqxx.
Qed.

Lemma char_coprime_neq0 (F : fieldType) r m : r \in [char F] -> coprime r m -> m%:R != 0 :> F.
Proof. by move=> char_r; rewrite -(dvdn_charf char_r) prime_coprime ?(charf_prime char_r). Qed.

Lemma char_dvd_eq0 (F : fieldType) r n : r \in [char F] -> (r %| n)%N -> n%:R = 0 :> F.
Proof. by move=> char_r; rewrite (dvdn_charf char_r) => /eqP. Qed.

Lemma congruent_Xn_mod n f P k : congruent n f 'X^P 1 -> congruent n f 'X^k 'X^(k %% P).
Proof.
move=> period; rewrite {1}(divn_eq k P) exprD mulnC exprM.
by rewrite period expr1n mul1r; reflexivity.
Qed.

Lemma congruent_comp_inner n f a b c :
  congruent n f b c -> congruent n f (a \Po b) (a \Po c).
Proof.
move=> bc; elim/poly_ind: a => [|a x IH]; first by rewrite !comp_poly0; reflexivity.
by rewrite !comp_poly_MXaddC IH bc; reflexivity.
Qed.

Section PrimePower.
Variables p k : nat.
Hypothesis prime_p : prime p.
Let p_gt0 := prime_gt0 prime_p.

Lemma PhiE : Phi p (p ^ k.+1) = \sum_(i < p) 'X^(p ^ k) ^+ i.
Proof. by rewrite /Phi expnS mulKn // big_mkord; apply: eq_bigr => i _; rewrite mulnC exprM. Qed.

Lemma Phi_factor : ('X^(p ^ k) - 1) * Phi p (p ^ k.+1) = 'X^(p ^ k.+1) - 1.
Proof. by rewrite PhiE -subrX1 -exprM -expnSr. Qed.

Let monic_Xn1 j : ('X^(p ^ j) - 1 : {poly int}) \is monic.
Proof. by rewrite monic_Xn_sub_1 // expn_gt0 p_gt0. Qed.

Lemma Phi_monic : Phi p (p ^ k.+1) \is monic.
Proof. by rewrite -(monicMl _ (monic_Xn1 k)) Phi_factor. Qed.

Lemma size_Phi : size (Phi p (p ^ k.+1)) = (totient (p ^ k.+1)).+1.
Proof.
have := size_monicM (monic_Xn1 k) (monic_neq0 Phi_monic).
rewrite Phi_factor !size_Xn_sub_1 ?expn_gt0 ?p_gt0 // totient_pfactor //= => sizes.
by apply/eqP; rewrite -(eqn_add2l (p ^ k)) addnS -mulSn prednK // -expnS sizes.
Qed.

Lemma Phi_root_order (F : fieldType) (z : F) :
  p%:R != 0 :> F -> value z (Phi p (p ^ k.+1)) = 0 -> (p ^ k.+1).-primitive_root z.
Proof.
move=> p0 root_z; have /(congr1 (value z)) /esym := Phi_factor.
rewrite rmorphM /= root_z mulr0 rmorphB rmorph1 /= valueXn => /subr0_eq zQ.
have [|u prim_z] := prim_order_exists _ zQ; first by rewrite expn_gt0 p_gt0.
case/dvdn_pfactor=> // j; rewrite leq_eqVlt => /predU1P [-> <- //|jk def_u].
have /eqP unity : z ^+ (p ^ k) == 1 by rewrite -(prim_order_dvd prim_z) def_u dvdn_exp2l.
case/eqP: p0; rewrite -[RHS]root_z PhiE rmorph_sum -[p in LHS]card_ord -sumr_const.
by apply: eq_bigr => i _; rewrite rmorphX /= valueXn unity expr1n.
Qed.

Lemma prim_root_Phi (F : fieldType) (z : F) :
  (p ^ k.+1).-primitive_root z -> value z (Phi p (p ^ k.+1)) = 0.
Proof.
move=> prim_z; have /(congr1 (value z)) /eqP := Phi_factor.
rewrite rmorphM !rmorphB rmorph1 /= !valueXn (prim_expr_order prim_z) subrr mulf_eq0 subr_eq0.
by rewrite -(prim_order_dvd prim_z) dvdn_Pexp2l ?prime_gt1 // ltnn => /eqP.
Qed.

Lemma prim_root_exists (F : closedFieldType) :
  p%:R != 0 :> F -> exists z : F, (p ^ k.+1).-primitive_root z.
Proof.
move=> p0; have [|z /(Phi_root_order p0)] := monic_has_root F Phi_monic; last by exists z.
by rewrite size_Phi ltnS totient_gt0 expn_gt0 p_gt0.
Qed.

(** What vanishes at every root of Φ_Q in characteristic r is 0 modulo r and Φ_Q. *)
Lemma congruent_by_roots (F : fieldType) r (z : F) (g h : {poly int}) :
  r \in [char F] -> (p ^ k.+1).-primitive_root z ->
  (forall y : F, (p ^ k.+1).-primitive_root y -> value y g = value y h) ->
  congruent r (Phi p (p ^ k.+1)) g h.
Proof.
move=> char_r prim_z agree; set f := Phi _ _.
have division := Pdiv.RingMonic.rdivp_eq Phi_monic (g - h); rewrite -/f in division.
have := Pdiv.CommonRing.ltn_rmodpN0 (g - h) (monic_neq0 Phi_monic); rewrite -/f.
move: (Pdiv.CommonRing.rdivp _ _) (Pdiv.CommonRing.rmodp _ _) division => v w division small.
pose units := enum [pred i : 'I_(p ^ k.+1) | coprime (p ^ k.+1) i].
pose roots := [seq z ^+ i | i : 'I_(p ^ k.+1) <- units].
have w0 : map_poly intr w = 0 :> {poly F}.
  apply: (@roots_geq_poly_eq0 _ _ roots).
  - apply/allP => y /mapP [i]; rewrite mem_enum inE coprime_sym.
    rewrite -(prim_root_exp_coprime _ prim_z) => /[swap] <- prim_y; apply/rootP.
    have /(congr1 (value y)) := division.
    by rewrite rmorphB rmorphD rmorphM /= agree // subrr prim_root_Phi // mulr0 add0r.
  - rewrite map_inj_uniq ?enum_uniq // => i j /eqP.
    by rewrite (eq_prim_root_expr prim_z) !modn_small // => /eqP /val_inj.
  - rewrite size_map -cardE -sum1_card (leq_trans (size_poly _ _)) // -ltnS (leq_trans small) //.
    by rewrite size_Phi totient_count_coprime big_mkord [X in (_ < X.+1)%N]big_mkcond.
exists (\poly_(i < size w) (w`_i %/ r)%Z), v; rewrite division addrC [v * _]mulrC; congr (_ + _).
apply/polyP => i; rewrite mulr_natl coefMn coef_poly; case: ltnP => [_|large]; last first.
  by rewrite mul0rn nth_default.
have : (w`_i)%:~R == 0 :> F by rewrite -(coef_map [additive of intr]) w0 coef0.
rewrite -mulr_natr natz => vanishes; rewrite divzK // dvdzE (dvdn_charf char_r).
by case: (w`_i) vanishes => // m; rewrite NegzE mulrNz oppr_eq0.
Qed.
End PrimePower.
