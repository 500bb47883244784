(** Proofs from a factored part F of n − 1 (Pocklington) or of n + 1 (Morrison).

    Both give, for each prime p that divides n, an element g of a field of characteristic p whose
    order is a multiple of F. For Pocklington g is the base, and g^p = g. For Morrison it is a root
    of X² − PX + 1, and g^p is g or 1/g. So F divides p − 1 or p + 1. *)

From mathcomp Require Import all_ssreflect all_algebra all_field zify ring.
From Pseudofield Require Import Congruences TrialDivision.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** V₀ = 2, V₁ = P, and V_(m+2) = P·V_(m+1) − V_m. *)
Fixpoint lucas (P : int) (m : nat) : int :=
  match m with
  | 0 => 2
  | 1 => P
  | (k.+1 as m').+1 => P * lucas P m' - lucas P k
  end.

(** p divides x(N), but x(N/q) for no prime q that divides F. *)
Definition full_order (p N F : nat) (x : nat -> int) : Prop :=
  (p%:Z %| x N)%Z /\ forall q, prime q -> (q %| F)%N -> ~~ (p%:Z %| x (N %/ q)%N)%Z.

Lemma full_order_of_coprime n p N F (x : nat -> int) : prime p -> (p %| n)%N ->
  (n%:Z %| x N)%Z -> (forall q, prime q -> (q %| F)%N -> coprimez (x (N %/ q)%N) n) ->
  full_order p N F x.
Proof.
move=> prime_p p_n whole parts; split=> [|q prime_q q_F]; first exact: dvdn_trans whole.
by rewrite dvdzE -prime_coprime // coprime_sym (coprime_dvdr p_n) //; apply: parts.
Qed.

Lemma dvdz_charf (K : ringType) p (x : int) : p \in [char K] -> (p%:Z %| x)%Z = (x%:~R == 0 :> K).
Proof. by move=> char_p; rewrite dvdzE (dvdn_charf char_p); case: x => k //; rewrite oppr_eq0. Qed.

Section Field.
Variables (K : fieldType) (p : nat) (g : K).
Hypothesis char_p : p \in [char K].

Lemma order_is_multiple N F (x : nat -> int) : (0 < N)%N -> (F %| N)%N ->
  (forall m, ((x m)%:~R == 0 :> K) = (g ^+ m == 1)) -> full_order p N F x ->
  forall k, g ^+ k = 1 -> (F %| k)%N.
Proof.
move=> N_gt0 F_N vanishes [whole parts] k g_k; have F_gt0 := dvdn_gt0 N_gt0 F_N.
pose y := g ^+ (N %/ F).
have yF : y ^+ F = 1 by apply/eqP; rewrite -exprM divnK // -vanishes -(dvdz_charf _ char_p).
have [m order_m m_F] := prim_order_exists F_gt0 yF.
suff <- : m = F by rewrite (prim_order_dvd order_m) exprAC g_k expr1n.
have /dvdnP [c F_cm] := m_F; have [c_le1|c_gt1] := leqP c 1.
  by move: F_gt0; rewrite F_cm; case: (c) c_le1 => [|[|]] //; rewrite mul1n.
have [q prime_q q_c] := pdivP c_gt1.
have q_F : (q %| F)%N by rewrite F_cm dvdn_mulr.
case/negP: (parts q prime_q q_F); rewrite (dvdz_charf _ char_p) vanishes.
rewrite -(divnK F_N) -muln_divA // exprM -(prim_order_dvd order_m).
by rewrite F_cm -divn_mulAC // dvdn_mull.
Qed.

Hypothesis g_neq0 : g != 0.

Lemma frobenius_fixes : g ^+ p = g -> g ^+ (p - 1) = 1.
Proof.
move=> fixed; apply: (mulIf g_neq0).
by rewrite -exprSr subn1 prednK ?mul1r // prime_gt0 // (charf_prime char_p).
Qed.

Lemma lucas_trace P m : P%:~R = g + g^-1 -> (lucas P m)%:~R = g ^+ m + g ^- m.
Proof.
move=> trace; elim/ltn_ind: m => -[|[|m]] IH; [by rewrite expr0 invr1|by rewrite expr1|].
rewrite -[lucas _ _]/(P * lucas P m.+1 - lucas P m) rmorphB rmorphM /= trace.
rewrite (IH m.+1) // (IH m) // !exprS; move: (g ^+ m) (expf_neq0 m g_neq0) => y y_neq0.
by field; rewrite y_neq0.
Qed.
End Field.

Lemma trace_eq (K : fieldType) (y z : K) : y != 0 -> z != 0 ->
  (y + y^-1 == z + z^-1) = (y == z) || (y * z == 1).
Proof.
move=> y_neq0 z_neq0; rewrite -subr_eq0.
have -> : y + y^-1 - (z + z^-1) = (y - z) * (y * z - 1) / (y * z) by field; rewrite z_neq0.
by rewrite mulf_eq0 invr_eq0 (negPf (mulf_neq0 y_neq0 z_neq0)) orbF mulf_eq0 !subr_eq0.
Qed.

Lemma trace_exists (K : closedFieldType) (P : K) : exists2 g : K, g != 0 & P = g + g^-1.
Proof.
have [g] := @solve_monicpoly K 2%N (nth 0 [:: -1; P]) isT.
rewrite !big_ord_recl big_ord0 /= expr0 expr1 mulr1 addr0 => root.
have inverse : g * (P - g) = 1 by rewrite mulrBr -expr2 root; ring.
have g_neq0 : g != 0 by apply: contra_eq_neq inverse => ->; rewrite mul0r eq_sym oner_neq0.
by exists g; rewrite // (mulr1_eq inverse) addrC subrK.
Qed.

(** * One prime at a time *)

Lemma pocklington_prime p N F (a : int) : prime p -> (0 < N)%N -> (F %| N)%N ->
  full_order p N F (fun m => a ^+ m - 1) -> (F %| p - 1)%N.
Proof.
move=> prime_p N_gt0 F_N full; have [K char_p] := closed_field_of_char prime_p.
have vanishes m : ((a ^+ m - 1)%:~R == 0 :> K) = (a%:~R ^+ m == 1 :> K).
  by rewrite rmorphB rmorphX subr_eq0.
apply: (order_is_multiple char_p N_gt0 F_N vanishes full).
apply: frobenius_fixes => //; last by rewrite -(Frobenius_autE char_p) rmorph_int.
case: full => + _; rewrite (dvdz_charf _ char_p) vanishes.
by apply: contraTneq => ->; rewrite expr0n gtn_eqF // eq_sym oner_neq0.
Qed.

Lemma morrison_prime p N F P : prime p -> (0 < N)%N -> (F %| N)%N ->
  full_order p N F (fun m => lucas P m - 2) -> (F %| p - 1)%N \/ (F %| p + 1)%N.
Proof.
move=> prime_p N_gt0 F_N full; have [K char_p] := closed_field_of_char prime_p.
have [g g_neq0 trace] := @trace_exists K P%:~R.
have vanishes m : ((lucas P m - 2)%:~R == 0 :> K) = (g ^+ m == 1).
  rewrite rmorphB subr_eq0 /= -[2]/(lucas P 0) !(lucas_trace g_neq0) //.
  by rewrite trace_eq ?expf_neq0 // mulr1 orbb.
have multiple := order_is_multiple char_p N_gt0 F_N vanishes full.
have /eqP : g ^+ p + g ^- p = g + g^-1.
  by rewrite -exprVn -!(Frobenius_autE char_p) -rmorphD -trace rmorph_int.
rewrite trace_eq ?expf_neq0 // => /orP [] /eqP conjugate; [left|right]; apply: multiple.
  exact: frobenius_fixes.
by rewrite exprD.
Qed.

Local Close Scope ring_scope.

Lemma prime_by_minus_one n F : 1 < n -> n < (F + 1) ^ 2 ->
  (forall p, prime p -> p %| n -> F %| p - 1) -> prime n.
Proof.
move=> n_gt1 large each; apply: prime_by_large_factors => // p prime_p /(each p prime_p) /dvdn_leq.
by move=> F_le; apply: (leq_trans large); rewrite leq_sqr; have := prime_gt1 prime_p; lia.
Qed.

Lemma prime_by_plus_or_minus_one n F : 1 < n -> n < (F - 1) ^ 2 ->
  (forall p, prime p -> p %| n -> F %| p - 1 \/ F %| p + 1) -> prime n.
Proof.
move=> n_gt1 large each; apply: prime_by_large_factors => // p prime_p p_n.
apply: (leq_trans large); rewrite leq_sqr; have := prime_gt1 prime_p.
by case: (each p prime_p p_n) => /dvdn_leq; lia.
Qed.

(** * The theorems *)

Theorem PF_pocklington : forall (n F : nat) (a : int),
  1 < n -> F %| n - 1 ->
  (n%:Z %| (a ^+ (n - 1) - 1)%R)%Z ->
  (forall q, prime q -> q %| F -> coprimez (a ^+ ((n - 1) %/ q) - 1) n) ->
  (forall p, prime p -> p %| n -> F %| p - 1) /\ (n < (F + 1) ^ 2 -> prime n).
Proof.
move=> n F a n_gt1 F_N whole parts.
suff each p : prime p -> p %| n -> F %| p - 1 by split=> // /prime_by_minus_one; apply.
move=> prime_p p_n; apply: (@pocklington_prime p (n - 1) F a); rewrite ?subn_gt0 //.
exact: (full_order_of_coprime prime_p p_n).
Qed.

Theorem PF_morrison : forall (n F : nat) (P : int),
  1 < n -> F %| n + 1 ->
  (n%:Z %| (lucas P (n + 1) - 2)%R)%Z ->
  (forall q, prime q -> q %| F -> coprimez (lucas P ((n + 1) %/ q) - 2) n) ->
  (forall p, prime p -> p %| n -> F %| p - 1 \/ F %| p + 1) /\ (n < (F - 1) ^ 2 -> prime n).
Proof.
move=> n F P n_gt1 F_N whole parts.
suff each p : prime p -> p %| n -> F %| p - 1 \/ F %| p + 1.
  by split=> // /prime_by_plus_or_minus_one; apply.
move=> prime_p p_n; apply: (@morrison_prime p (n + 1) F P) => //; first by rewrite addn1.
exact: (full_order_of_coprime prime_p p_n).
Qed.
