(** Introspection: the exponents m with g(X)^m ≡ g(X^m).

    They are closed under products, and so are the polynomials g. Modulo a prime p that divides n,
    the exponent p is introspective for every g, and so n/p is whenever n is. *)

From Coq Require Import Setoid.
From mathcomp Require Import all_ssreflect all_algebra cyclic.
From Pseudofield Require Import Congruences Substitution.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** g(X)^m ≡ g(X^m) modulo n and f. *)
Definition introspective (n : nat) (f : {poly int}) (m : nat) (g : {poly int}) : Prop :=
  congruent n f (g ^+ m) (g \Po 'X^m).

Section Closure.
Variable n : nat.
Implicit Types f g h : {poly int}.

Lemma introspective_X f m : introspective n f m 'X.
Proof. by rewrite /introspective comp_polyX; reflexivity. Qed.

Lemma introspective_binomial f a : binomial_congruence n f a -> introspective n f n ('X + a%:P).
Proof. by rewrite /introspective comp_polyD comp_polyX comp_polyC. Qed.

Lemma introspectiveM f m g h :
  introspective n f m g -> introspective n f m h -> introspective n f m (g * h).
Proof. by move=> gm hm; rewrite /introspective exprMn comp_polyM; apply: congruent_mul. Qed.

Lemma introspective_mul f s t g :
  stable n f s -> introspective n f s g -> introspective n f t g -> introspective n f (s * t) g.
Proof.
move=> fs gs /(congruent_substitute fs); rewrite rmorphX /= comp_Xn_Xn /introspective (exprM g).
by apply: transitivity; apply: congruent_exp.
Qed.

Lemma introspective_exp f m g i :
  stable n f m -> introspective n f m g -> introspective n f (m ^ i) g.
Proof.
move=> fm gm; elim: i => [|i IH]; first by rewrite /introspective comp_polyXr; reflexivity.
by rewrite expnS; apply: introspective_mul.
Qed.

Lemma introspective_conjugate f m s g :
  stable n f s -> introspective n f m g -> introspective n f m (g \Po 'X^s).
Proof.
by move=> fs /(congruent_substitute fs); rewrite /introspective rmorphX /= !comp_Xn_Xn mulnC.
Qed.

Lemma introspective_congruent f m g h :
  stable n f m -> congruent n f g h -> introspective n f m g -> introspective n f m h.
Proof.
move=> fm gh gm; apply: transitivity (congruent_substitute fm gh).
by apply: transitivity gm; apply: congruent_exp; [symmetry|].
Qed.
End Closure.

(** LIN-Lem-7.6. *)
Theorem LIN_Lem_7_6 : forall (p r s t : nat) (f g : {poly int}),
  introspective p ('X^r - 1) s f ->
  (introspective p ('X^r - 1) t f -> introspective p ('X^r - 1) (s * t) f) /\
  (introspective p ('X^r - 1) s g -> introspective p ('X^r - 1) s (f * g)).
Proof.
move=> p r s t f g fs; split; last exact: introspectiveM.
exact: introspective_mul (cyclic_stable _ _ _) fs.
Qed.

(** LIN-Lem-7.5, for any g. Some power P of p is 1 modulo r. Then (n/p)·P is introspective by
    Lemma 7.6, and P has no effect on either side. *)
Theorem LIN_Lem_7_5 : forall (n p r : nat) (g : {poly int}),
  prime p -> (p %| n)%N -> coprime r n ->
  introspective p ('X^r - 1) n g -> introspective p ('X^r - 1) p g ->
  introspective p ('X^r - 1) (n %/ p) g.
Proof.
move=> n p r g p_prime p_dvd r_n gn gp; set f := 'X^r - 1; set q := (n %/ p)%N.
have p_r : coprime p r by rewrite coprime_sym (coprime_dvdr p_dvd).
have r_gt0 : (0 < totient r)%N.
  by rewrite totient_gt0; case: (r) p_r; rewrite // prime_coprime // dvdn0.
pose P := (p ^ totient r)%N.
have no_effect m : congruent p f (g \Po 'X^(P * m)) (g \Po 'X^m).
  apply: congruent_argument; apply: transitivity (cyclic_reduce _ _ _) _.
  by rewrite -modnMml Euler_exp_totient // modnMml mul1n; symmetry; apply: cyclic_reduce.
have powers k := introspective_exp k (cyclic_stable p r p) gp.
have gP : congruent p f (g ^+ P) g.
  by apply: transitivity (powers _) _; have := no_effect 1%N; rewrite muln1 comp_polyXr.
have : introspective p f (P * q) g.
  rewrite /P -(prednK r_gt0) expnSr -mulnA (mulnC p) divnK //.
  exact: introspective_mul (cyclic_stable _ _ _) (powers _) gn.
move=> gPq; apply: transitivity (no_effect q); apply: transitivity gPq.
by rewrite exprM; apply: congruent_exp; [symmetry|].
Qed.

(** PF-one-frobenius. *)
Theorem PF_one_frobenius : forall (n d e : nat) (f : {poly int}),
  congruent n f (f \Po 'X^n) 0 ->
  congruent n (f \Po 'X^e) (('X - 1) ^+ n) ('X^n - 1) ->
  congruent n (f \Po 'X^e) (('X - 1) ^+ (n ^ d)) ('X^(n ^ d) - 1).
Proof.
move=> n d e f /(stable_radical e) fn.
have := @introspective_exp n _ n ('X - 1) d fn.
by rewrite /introspective !comp_polyB !comp_polyX !rmorph1.
Qed.
