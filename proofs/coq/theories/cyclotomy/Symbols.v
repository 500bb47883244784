(** One character in the deterministic test: the numbers that it admits, and its symbol ψ on them.

    Fix a prime r that divides n, and put λ = τ(χ)^u. Say that a has the symbol ξ^e modulo r if
    λ^a = ξ^(−e·a·u)·σ_a λ at every root ξ of Φ_P. Symbols multiply. By (T) the order of λ is a
    power of p, so they depend only on a modulo a power of p. The symbol of n is χ(n) by (T), and
    that of r is χ(r) by formula (31). *)

From mathcomp Require Import all_ssreflect all_algebra all_field.
From Pseudofield Require Import Congruences PadicPowers Indices RootsOfUnity JacobiSums OnePair.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** u is the largest divisor of n^ord_P(n) − 1 that is prime to p. *)
Definition regular_part (n p P u : nat) : Prop :=
  exists t j, [/\ has_order n P t, (n ^ t - 1 = p ^ j * u)%N & ~~ (p %| u)%N].

(** (T), in (Z/n)[ξ]/(Φ_P). *)
Definition passes_test (n p P q g : nat) : Prop :=
  congruent n (Phi p P) ('X^(ind q g n * n) * jacobi_quotient q g P n) 1.

(** χ admits a, with ψ(a) = ξ^e. *)
Definition admits (n p P q g u a e : nat) : Prop :=
  congruent n (Phi p P) ('X^(e * a * u) * jacobi_quotient q g P a ^+ u) 1.

(** χ excludes a: no x(a) − ξ^h is 0 modulo a divisor of n above 1. *)
Definition excludes (n p P q g u a : nat) : Prop :=
  forall d h, (1 < d)%N -> (d %| n)%N ->
  ~ congruent d (Phi p P) (jacobi_quotient q g P a ^+ u) 'X^h.

(** What the proof needs of a relation "a has the symbol ξ^e". *)
Record symbol_laws (n r p P q g u : nat) (symbol : nat -> nat -> Prop) : Prop := {
  symbol1 : symbol 1%N 0%N;
  symbolM a b e f : symbol a e -> symbol b f -> symbol (a * b)%N (e + f)%N;
  symbol_exponent a e f : symbol a e -> symbol a f <-> e = f %[mod P];
  symbol_period : exists E, forall a b e, a = b %[mod p ^ E] -> symbol a e -> symbol b e;
  symbol_n : symbol n (ind q g n);
  symbol_r : symbol r (ind q g r);
  symbol_admitted a e : coprime a p -> admits n p P q g u a e -> symbol a e;
  symbol_excluded a e : excludes n p P q g u a -> ~ symbol a e
}.

Section Character.
Variables (F : closedFieldType) (n r p k q g u : nat).
Local Notation P := (p ^ k.+1)%N.
Hypotheses (n_gt1 : (1 < n)%N) (char_r : r \in [char F]) (rn : (r %| n)%N).
Hypotheses (prime_p : prime p) (root_g : primitive_root q g) (Pq : (P %| q - 1)%N).
Hypotheses (np : coprime n p) (nq : coprime n q).
Hypotheses (regular : regular_part n p P u) (test : passes_test n p P q g).

(** At every root ξ of Φ_P, and with every root ρ of Φ_q in the Gauss sums. *)
Definition symbol_in (a e : nat) : Prop :=
  coprime a p /\ forall xi rho : F, P.-primitive_root xi -> q.-primitive_root rho ->
  xi ^+ (e * a * u) * tau q g rho xi ^+ u ^+ a = tau q g rho (xi ^+ a) ^+ u.

Let P_gt1 : (1 < P)%N := prime_power_gt1 k prime_p.
Let n0 := char_dvd_eq0 char_r rn.

Let some_xi : exists xi : F, P.-primitive_root xi.
Proof. exact/prim_root_exists/(char_coprime_neq0 char_r (coprime_dvdl rn np)). Qed.

Let some_rho : exists rho : F, q.-primitive_root rho.
Proof.
exact: (prim_root_exists 0 (proj1 root_g) (char_coprime_neq0 char_r (coprime_dvdl rn nq))).
Qed.

Let conjugate (xi : F) a : coprime a p -> P.-primitive_root xi -> P.-primitive_root (xi ^+ a).
Proof. by move=> ap prim_xi; rewrite prim_root_exp_coprime // coprimeXr. Qed.

Lemma tau_test (xi rho : F) : P.-primitive_root xi -> q.-primitive_root rho ->
  xi ^+ (ind q g n * n) * tau q g rho xi ^+ n = tau q g rho (xi ^+ n).
Proof.
move=> prim_xi prim_rho; have := congruent_value n0 (prim_root_Phi prime_p prim_xi) test.
rewrite -(tau_power root_g prim_rho P_gt1 Pq prim_xi) rmorphM rmorph1 /= valueXn mulrA => ->.
by rewrite mul1r.
Qed.

(** The order of λ is a power of p. *)
Lemma lambda_order : exists E, forall xi rho : F,
  P.-primitive_root xi -> q.-primitive_root rho -> tau q g rho xi ^+ u ^+ (p ^ E * P) = 1.
Proof.
have [t [j [order_t def_u _]]] := regular; exists j => xi rho prim_xi prim_rho.
have back : xi ^+ (n ^ t) = xi ^+ 1.
  by apply/eqP; rewrite (eq_prim_root_expr prim_xi); apply/eqP/order_t.
have := @gamma_iterate F n (ind q g n) xi (tau q g rho)
  (fun i => tau_test (conjugate (coprimeXl i np) prim_xi) prim_rho) t.
rewrite back => /(congr1 (fun x => x ^+ P)); rewrite exprMn (exprAC xi).
rewrite (prim_expr_order prim_xi) expr1n mul1r expr1 => fixed; rewrite exprAC in fixed.
rewrite -(exprM _ u) mulnA (mulnC u) -def_u mulnC exprM.
apply: (mulIf (expf_neq0 P (tau_neq0 root_g prim_rho P_gt1 Pq prim_xi))).
by rewrite -exprSr subn1 prednK ?mul1r // expn_gt0 (ltnW n_gt1).
Qed.

Lemma symbol_in_period :
  exists E, forall a b e, a = b %[mod p ^ E] -> symbol_in a e -> symbol_in b e.
Proof.
have [E order] := lambda_order; exists (E + k.+1)%N => a b e; rewrite expnD => ab [ap symbol].
have abP : a = b %[mod P] by apply: eq_mod_dvd ab; apply: dvdn_mull.
split=> [|xi rho prim_xi prim_rho].
  by rewrite -(coprime_pexpr _ _ (ltn0Sn k)) -coprime_modl -abP coprime_modl coprimeXr.
have same : xi ^+ a = xi ^+ b by apply/eqP; rewrite (eq_prim_root_expr prim_xi) abP.
rewrite -same -symbol // -(expr_mod b (order _ _ prim_xi prim_rho)) -ab expr_mod ?order //.
by rewrite !(mulnC e) !exprM same.
Qed.

Lemma symbol_in_exponent a e f : symbol_in a e -> symbol_in a f <-> e = f %[mod P].
Proof.
move=> [ap symbol_e]; split=> [[_ symbol_f]|ef]; last first.
  split=> // xi rho prim_xi prim_rho; rewrite -symbol_e // !exprM.
  by rewrite -(prim_expr_mod prim_xi) -ef prim_expr_mod.
have [[xi prim_xi] [rho prim_rho]] := (some_xi, some_rho).
have := symbol_e _ _ prim_xi prim_rho; rewrite -symbol_f // => /mulIf.
rewrite !expf_neq0 ?(tau_neq0 _ _ _ _ prim_xi) // => /(_ isT) /eqP.
rewrite (eq_prim_root_expr prim_xi) -!mulnA (mulnC e) (mulnC f) => /eqP; apply: eq_mod_cancel.
have [t [j [_ _ pu]]] := regular.
by rewrite coprimeXl // coprimeMr coprime_sym ap prime_coprime.
Qed.

Lemma symbol_in_quotient a e : coprime a p -> symbol_in a e <->
  forall xi : F, P.-primitive_root xi ->
  xi ^+ (e * a * u) * value xi (jacobi_quotient q g P a) ^+ u = 1.
Proof.
move=> ap; split=> [[_ symbol] xi prim_xi|quotient]; last first.
  split=> // xi rho prim_xi prim_rho.
  by rewrite exprAC -(tau_power root_g prim_rho P_gt1 Pq prim_xi) exprMn mulrA quotient // mul1r.
have [rho prim_rho] := some_rho.
apply: (mulIf (expf_neq0 u (tau_neq0 root_g prim_rho P_gt1 Pq (conjugate ap prim_xi)))).
by rewrite -mulrA -exprMn tau_power // exprAC symbol // mul1r.
Qed.

Theorem symbol_in_laws : symbol_laws n r p P q g u symbol_in.
Proof.
split.
- by split=> [|xi rho _ _]; rewrite ?coprime1n // mul1r.
- move=> a b e f [ap symbol_a] [bp symbol_b]; split=> [|xi rho prim_xi prim_rho].
    by rewrite coprimeMl ap.
  rewrite [in RHS]exprM -symbol_b ?conjugate // -symbol_a // exprMn mulrA -!exprM -exprD.
  by rewrite !mulnDl addnC !mulnA (mulnC a f) (mulnAC _ u b).
- exact: symbol_in_exponent.
- exact: symbol_in_period.
- by split=> // xi rho prim_xi prim_rho; rewrite -tau_test // exprMn -(exprM xi) (exprAC _ u).
- split=> [|xi rho prim_xi prim_rho]; first exact: coprime_dvdl np.
  rewrite -tau_frobenius ?(coprime_dvdl rn nq) //.
    by rewrite exprMn -(exprM xi) (exprAC _ u).
  by apply/eqP; rewrite -(prim_order_dvd prim_xi).
- move=> a e ap admitted; apply/symbol_in_quotient => // xi prim_xi.
  have := congruent_value n0 (prim_root_Phi prime_p prim_xi) admitted.
  by rewrite rmorphM rmorph1 /= valueXn rmorphX.
move=> a e excluded symbol; have [z prim_z] := some_xi.
have {}symbol := proj1 (symbol_in_quotient e (proj1 symbol)) symbol.
apply: (excluded r (P.-1 * (e * a * u))%N (prime_gt1 (charf_prime char_r)) rn).
apply: (congruent_by_roots prime_p char_r prim_z) => xi prim_xi.
apply: (mulfI (expf_neq0 (e * a * u) (prim_root_neq0 prim_xi))).
rewrite valueXn rmorphX symbol // -exprD -mulSn prednK ?(ltnW P_gt1) //.
by rewrite exprM (prim_expr_order prim_xi) expr1n.
Qed.
End Character.

Theorem MIH_Eq_35 : forall n p k q g : nat, let P := (p ^ k.+1)%N in
  prime n -> prime p -> primitive_root q g -> (P %| q - 1)%N -> coprime n (q * P) ->
  passes_test n p P q g.
Proof.
move=> n p k q g P prime_n prime_p root_g Pq; rewrite coprimeMr coprime_pexpr // => /andP [nq np].
have [F char_n] := closed_field_of_char prime_n; have P_gt1 := prime_power_gt1 k prime_p.
have [z prim_z] := prim_root_exists k prime_p (char_coprime_neq0 char_n np).
have [rho prim_rho] := prim_root_exists 0 (proj1 root_g) (char_coprime_neq0 char_n nq).
apply: (congruent_by_roots prime_p char_n prim_z) => xi prim_xi.
have conjugate : P.-primitive_root (xi ^+ n) by rewrite prim_root_exp_coprime // coprimeXr.
apply: (mulIf (tau_neq0 root_g prim_rho P_gt1 Pq conjugate)).
rewrite rmorphM rmorph1 /= valueXn -mulrA tau_power // tau_frobenius ?mul1r //.
by apply/eqP; rewrite -(prim_order_dvd prim_xi).
Qed.
