(** The sums J_ν and J_P of a pair, as lists of integers modulo ξ^P − 1.

    They come from the factorials (iA)! modulo q, where A = (q − 1)/P, by [jacobi_count_binomials].
    That costs q small products and no table of size q. Numbers up to P are unary. *)

From Coq Require Import ZArith Setoid.
From mathcomp Require Import all_ssreflect all_algebra ssrZ zify.
From Pseudofield Require Import Congruences Loops BinaryIntegers Packing ListPolynomials ListRings.
From Pseudofield Require Import Indices JacobiSums JacobiCounts.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope Z_scope.

(** m!, (m + A)!, …, (m + count·A)! modulo q, given the first. *)
Fixpoint factorials (q A : Z) (count : nat) (m first : Z) : seq Z :=
  first :: if count is count.+1 then
    factorials q A count (m + A) (fold_range (m + 1) (m + A + 1) (fun x f => f * x mod q) first)
  else [::].

(** The lists of j₁, …, j_(P−2). *)
Definition jacobi_lists (q g : Z) (P : nat) : seq (seq Z) :=
  if (P <= 2)%N then [::] else
  let A := (q - 1) / Z.of_nat P in
  let f := factorials q A P 0 1 in
  let inverses := [seq power_mod x (q - 2) q | x <- f] in
  let binomial j k :=
    if (k <= j)%N then nth 0 f j * nth 0 inverses k * nth 0 inverses (j - k) mod q else 0 in
  let points := mkseq (fun w => power (-1) A * power_mod g (A * Z.of_nat w) q) P in
  let jacobi_list a :=
    let transform := mkseq (fun k => binomial (P - a * k %% P)%N k) P in
    [seq - (A * (evaluate y transform + 1) mod q) | y <- points] in
  map jacobi_list (iota 1 (P - 2)).

(** J_ν and J_P, for ν < P. *)
Definition multiple_jacobi_lists (q g : Z) (P nu : nat) : seq Z * seq Z :=
  let times := ring_mul (quotient 0 (poly_sub (poly_shift P [:: 1]) [:: 1])) in
  let sums := jacobi_lists q g P in
  let J_nu := foldr times [:: 1] (take (nu - 1) sums) in
  let signed_q := if divides (Z.of_nat P) ((q - 1) / 2) then q else - q in
  (J_nu, poly_scale signed_q (foldr times J_nu (drop (nu - 1) sums))).

(** ind(n) mod P. *)
Definition index_modulo (n q g : Z) (P : nat) : nat :=
  let A := (q - 1) / Z.of_nat P in
  let target := power_mod (n mod q) A q in
  find (fun h => power_mod g (A * Z.of_nat h) q =? target) (iota 0 P).

Local Open Scope ring_scope.

Section Soundness.
Variables q g P : nat.
Hypotheses (root_g : primitive_root q g) (P_gt1 : (1 < P)%N) (Pq : (P %| q - 1)%N).
Let prime_q : prime q := proj1 root_g.
Let q_gt1 := prime_gt1 prime_q.
Let A := ((q - 1) %/ P)%N.
Let def_q : (q - 1 = P * A)%N. Proof. by rewrite mulnC divnK. Qed.
Let def_A : ((Z.of_nat q - 1) / Z.of_nat P)%Z = Z.of_nat A.
Proof. by rewrite of_nat_div; congr Z.div; clear -q_gt1; lia. Qed.

(** A binary integer, read in F_q. *)
Definition residue (x : Z) : 'F_q := (int_of_Z x)%:~R.
Arguments residue : simpl never.

Lemma residueD x y : residue (x + y) = residue x + residue y.
Proof. by rewrite /residue -intrD; congr _%:~R; clear; lia. Qed.

Lemma residueM x y : residue (x * y) = residue x * residue y.
Proof. by rewrite /residue -intrM; congr _%:~R; clear; lia. Qed.

Lemma residue_nat k : residue (Z.of_nat k) = k%:R.
Proof. by rewrite /residue pmulrn; congr _%:~R; clear; lia. Qed.

Lemma residue_mod x : residue (x mod Z.of_nat q) = residue x.
Proof.
rewrite {2}(Z_div_mod_eq_full x (Z.of_nat q)) residueD residueM residue_nat.
by rewrite char_Fp_0 // mul0r add0r.
Qed.

Lemma residueX x k : residue (x ^ Z.of_nat k) = residue x ^+ k.
Proof.
elim: k => // k IH; rewrite Nat2Z.inj_succ Z.pow_succ_r ?residueM ?IH ?exprS //.
exact: Nat2Z.is_nonneg.
Qed.

Lemma residue_exact x k : (k < q)%N -> residue x = k%:R -> (x mod Z.of_nat q)%Z = Z.of_nat k.
Proof.
move=> kq; rewrite -residue_mod; have [|low high] := Z.mod_pos_bound x (Z.of_nat q).
  by clear -kq; lia.
move: (x mod _)%Z low high => y /Z2Nat.id <-; move: (Z.to_nat y) => m high /eqP.
by rewrite residue_nat Fp_nat_eq // !modn_small // => [/eqP ->|] //; clear -high; lia.
Qed.

Lemma residue_evaluate y c :
  residue (evaluate y c) = \sum_(k < size c) residue (nth 0%Z c k) * residue y ^+ k.
Proof.
elim: c => [|x c IH]; first by rewrite big_ord0.
rewrite big_ord_recl /= residueD residueM IH mulr1 mulr_sumr; congr (_ + _).
by apply: eq_bigr => k _; rewrite exprS mulrCA.
Qed.

Lemma size_factorials step count m first :
  size (factorials (Z.of_nat q) step count m first) = count.+1.
Proof. by elim: count m first => //= count IH m first; rewrite IH. Qed.

Lemma factorialsP count m first i : (i <= count)%N -> residue first = m`!%:R ->
  residue (nth 0%Z (factorials (Z.of_nat q) (Z.of_nat A) count (Z.of_nat m) first) i)
  = (m + i * A)`!%:R.
Proof.
elim: count m first i => [|count IH] m first [|i] //=; rewrite ?addn0 // => i_small start.
rewrite -Nat2Z.inj_add mulSn addnA; apply: IH => //.
pose invariant x f := residue f = (Z.to_nat (x - 1))`!%:R.
have at_nat k f : invariant (Z.of_nat k + 1)%Z f <-> residue f = k`!%:R.
  by rewrite /invariant Z.add_simpl_r Nat2Z.id.
apply/at_nat; apply: fold_range_ind => [||x f x_in]; [by clear; lia | exact/at_nat |].
have [k ->] : exists k, x = (Z.of_nat k + 1)%Z by exists (Z.to_nat (x - 1)); clear -x_in; lia.
move/at_nat => fk; have -> : (Z.of_nat k + 1)%Z = Z.of_nat k.+1 by clear; lia.
by apply/at_nat; rewrite residue_mod residueM fk residue_nat factS natrM mulrC.
Qed.

Lemma factorial_neq0 m : (m < q)%N -> m`!%:R != 0 :> 'F_q.
Proof.
elim: m => [|m IH] mq; first exact: oner_neq0.
by rewrite factS natrM mulf_neq0 ?IH ?(ltnW mq) // Fp_nat_neq0 // (coprime_small root_g).
Qed.

Lemma binomial_from_factorials j k : (k <= j <= P)%N ->
  let f := factorials (Z.of_nat q) (Z.of_nat A) P 0 1 in
  let inverses := [seq power_mod x (Z.of_nat q - 2) (Z.of_nat q) | x <- f] in
  residue (nth 0%Z f j * nth 0%Z inverses k * nth 0%Z inverses (j - k)) = 'C(j * A, k * A)%:R.
Proof.
move=> /andP [kj jP] f inverses.
have entry i : (i <= P)%N -> residue (nth 0%Z f i) = (i * A)`!%:R.
  by move=> iP; apply: (@factorialsP P 0).
have inverse i : (i <= P)%N -> (i * A)`!%:R * residue (nth 0%Z inverses i) = 1.
  move=> iP; rewrite (nth_map 0%Z) ?size_factorials // power_modE residue_mod.
  have -> : (Z.of_nat q - 2)%Z = Z.of_nat (q - 2) by clear -q_gt1; lia.
  rewrite residueX entry // -exprS subnSK // Fp_fermat // factorial_neq0 //.
  by rewrite (leq_ltn_trans (leq_mul iP (leqnn A))) // -def_q ltn_subrL (ltnW q_gt1).
rewrite !residueM entry // -(bin_fact (leq_mul kj (leqnn A))) -mulnBl !natrM -!mulrA.
by rewrite (mulrA (k * A)`!%:R) mulrACA !inverse ?mulr1 // (leq_trans _ jP) ?leq_subr.
Qed.

Lemma polyZ_mkseq c m : polyZ (mkseq c m) = \sum_(w < m) constZ (c w) * 'X^w.
Proof.
elim: m => [|m IH]; first by rewrite big_ord0.
by rewrite big_ord_recr /= -IH /mkseq -addn1 iotaD map_cat polyZ_cat size_mkseq polyZ_const mulrC.
Qed.

Local Notation "a ≡ b" := (congruent 0 ('X^P - 1) a b) (at level 70).

Lemma jacobi_listsP :
  exists2 list, jacobi_lists (Z.of_nat q) (Z.of_nat g) P = map list (iota 1 (P - 2))
              & (2 < P)%N -> forall a, polyZ (list a) ≡ jacobi_sum q g a.
Proof.
rewrite /jacobi_lists def_A; case: leqP => [/eqP ->|_]; first by exists (fun=> [::]).
eexists=> [|_ a]; first reflexivity.
have period : 'X^P ≡ 1 by exists 0, 1; rewrite mul0r add0r mulr1.
rewrite (jacobi_sum_counts q g a (ltnW P_gt1) period) /= -map_comp polyZ_mkseq -sumrN.
set counts := bigop _ _ _; set sums := bigop _ _ _; suff -> : counts = sums by reflexivity.
apply: eq_bigr => w _ /=; rewrite constZN mulNr -constZ_nat; congr (- (constZ _ * _)).
apply: residue_exact; first exact/jacobi_count_small/ltnW.
rewrite (jacobi_count_binomials root_g def_q) residueM residueD addrC residue_nat residue_evaluate.
rewrite size_mkseq; congr (_ * (_ + _)); apply: eq_bigr => k _; rewrite nth_mkseq //.
congr (_ * _ ^+ _); last first.
  rewrite residueM powerE power_modE residue_mod -Nat2Z.inj_mul !residueX residue_nat.
  by rewrite -exprM.
case: leqP => [kj|jk]; first by rewrite residue_mod binomial_from_factorials // kj leq_subr.
by rewrite bin_small // ltn_pmul2r // divn_gt0 ?(ltnW P_gt1) // dvdn_leq // subn_gt0.
Qed.

Theorem multiple_jacobi_listsP nu : (nu < P)%N ->
  let J := multiple_jacobi_lists (Z.of_nat q) (Z.of_nat g) P nu in
  polyZ J.1 ≡ multiple_jacobi_sum q g P nu /\ polyZ J.2 ≡ multiple_jacobi_sum q g P P.
Proof.
move=> nuP; rewrite /multiple_jacobi_lists /multiple_jacobi_sum nuP ltnn.
have [list -> listP] := jacobi_listsP; rewrite -map_take -map_drop; set R := quotient _ _.
have product start s : {subset s <= iota 1 (P - 2)} ->
    polyZ (foldr (ring_mul R) start (map list s)) ≡ \prod_(a <- s) jacobi_sum q g a * polyZ start.
  elim: s => [_|a s IH inside]; first by rewrite big_nil mul1r; reflexivity.
  have P_gt2 : (2 < P)%N by rewrite -subn_gt0; case: (P - 2)%N (inside a (mem_head a s)).
  rewrite big_cons -mulrA -IH -?listP // => [|b bs]; last exact/inside/mem_behead.
  by have := ring_mulP R; rewrite /= polyZ_sub polyZ_shift polyZ_const mulr1; apply.
cbv zeta; cbn [fst snd]; rewrite polyZ_scale.
rewrite (product _ _ (@mem_drop _ _ _)) (product _ _ (@mem_take _ _ _)) polyZ_const mulr1; split.
  by rewrite take_iota (minn_idPl _); [reflexivity | clear -nuP; lia].
rewrite [X in _ * X]mulrC -big_cat cat_take_drop /index_iota -subnDA.
have -> : ((Z.of_nat q - 1) / 2)%Z = Z.of_nat ((q - 1) %/ 2).
  by rewrite of_nat_div; congr Z.div; clear -q_gt1; lia.
by rewrite dividesE; case: ifP; rewrite ?constZN constZ_nat ?mul1r ?mulN1r; reflexivity.
Qed.

Theorem index_moduloE n :
  coprime n q -> index_modulo (Z.of_nat n) (Z.of_nat q) (Z.of_nat g) P = (ind q g n %% P)%N.
Proof.
move=> nq; rewrite /index_modulo def_A -of_nat_mod; set found := fun h => _.
have foundE h : found h = (h == ind q g n %[mod P]).
  rewrite -(eq_prim_root_expr (omega_order root_g def_q)) (omega_ind root_g _ nq) -exprM -!natrX.
  rewrite Fp_nat_eq // /found -Nat2Z.inj_mul !power_mod_nat modnXm.
  by apply/Z.eqb_spec/eqP => [/Nat2Z.inj|->].
have some : has found (iota 0 P).
  by apply/hasP; exists (ind q g n %% P)%N; rewrite ?foundE ?modn_mod // mem_iota ltn_pmod // ltnW.
have := nth_find 0%N some; move: some; rewrite has_find size_iota => small.
by rewrite nth_iota // foundE add0n modn_small // => /eqP.
Qed.
End Soundness.
