(** Arithmetic in (Z/n)[X]/(f), with no quotient: congruences between integer polynomials.

    Most proofs pass at once to a root x of f in a field of characteristic p, for a prime p that
    divides n. There a congruence becomes an equation ([congruent_value]). *)

From Coq Require Import Setoid Morphisms.
From mathcomp Require Import all_ssreflect all_algebra all_field ring.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** g ≡ h modulo n and f. *)
Definition congruent (n : nat) (f g h : {poly int}) : Prop :=
  exists u v, g - h = n%:R * u + f * v.

(** g is a unit modulo n and f. *)
Definition invertible (n : nat) (f g : {poly int}) : Prop :=
  exists w, congruent n f (w * g) 1.

(** (X + a)ⁿ ≡ Xⁿ + a modulo n and f. *)
Definition binomial_congruence (n : nat) (f : {poly int}) (a : int) : Prop :=
  congruent n f (('X + a%:P) ^+ n) ('X^n + a%:P).

(** The pair (n, f) is a pseudofield of degree d. *)
Definition pseudofield_pair (n : nat) (f : {poly int}) (d : nat) : Prop :=
  [/\ (1 < n)%N /\ (0 < d)%N,
      f \is monic /\ size f = d.+1,
      congruent n f (f \Po 'X^n) 0,
      congruent n f 'X^(n ^ d) 'X
    & forall l, prime l -> (l %| d)%N -> invertible n f ('X^(n ^ (d %/ l)) - 'X)].

(** * [congruent n f] is a congruence, so [rewrite] works with it *)

#[export] Instance congruent_equivalence n f : Equivalence (congruent n f).
Proof.
split.
- by move=> g; exists 0, 0; ring.
- by move=> g h [u [v gh]]; exists (- u), (- v); rewrite -opprB gh; ring.
- move=> g h k [u [v gh]] [u' [v' hk]]; exists (u + u'), (v + v').
  by rewrite -(subrKA h) gh hk; ring.
Qed.

#[export] Instance congruent_add n f :
  Proper (congruent n f ==> congruent n f ==> congruent n f) +%R.
Proof.
move=> g h [u [v gh]] g' h' [u' [v' gh']]; exists (u + u'), (v + v').
by rewrite opprD addrACA gh gh'; ring.
Qed.

#[export] Instance congruent_opp n f : Proper (congruent n f ==> congruent n f) -%R.
Proof. by move=> g h [u [v gh]]; exists (- u), (- v); rewrite -opprD gh; ring. Qed.

#[export] Instance congruent_mul n f :
  Proper (congruent n f ==> congruent n f ==> congruent n f) *%R.
Proof.
move=> g h [u [v gh]] g' h' [u' [v' gh']]; exists (u * g' + h * u'), (v * g' + h * v').
have -> : g * g' - h * h' = (g - h) * g' + h * (g' - h') by ring.
by rewrite gh gh'; ring.
Qed.

#[export] Instance congruent_exp n f :
  Proper (congruent n f ==> eq ==> congruent n f) (@GRing.exp _).
Proof.
move=> g h gh k _ <-; elim: k => [|k IH]; first by rewrite !expr0; reflexivity.
by rewrite !exprS; apply: congruent_mul.
Qed.

(** * The value of an integer polynomial at an element of a commutative ring *)

Section Value.
Variables (R : comRingType) (x : R).

Definition value (g : {poly int}) : R := (map_poly intr g).[x].

Lemma value_is_rmorphism : rmorphism value.
Proof. exact: (horner_is_lrmorphism (fun c : int => mulrC x c%:~R)). Qed.
Canonical value_additive := Additive value_is_rmorphism.
Canonical value_rmorphism := RMorphism value_is_rmorphism.

Lemma valueX : value 'X = x.
Proof. by rewrite /value map_polyX hornerX. Qed.

Lemma valueXn k : value 'X^k = x ^+ k.
Proof. by rewrite rmorphX /= valueX. Qed.

Lemma valueC c : value c%:P = c%:~R.
Proof. by rewrite /value map_polyC hornerC. Qed.

Lemma congruent_value n f g h :
  n%:R = 0 :> R -> value f = 0 -> congruent n f g h -> value g = value h.
Proof.
move=> n0 f0 [u [v gh]]; apply: subr0_eq.
by rewrite -rmorphB gh rmorphD !rmorphM rmorph_nat /= n0 f0 !mul0r addr0.
Qed.

Lemma invertible_value n f g : n%:R = 0 :> R -> value f = 0 -> invertible n f g -> value g != 0.
Proof.
move=> n0 f0 [w /(congruent_value n0 f0)]; rewrite rmorphM rmorph1 /=.
by apply: contra_eq_neq => ->; rewrite mulr0 eq_sym oner_neq0.
Qed.
End Value.

Lemma value_comp (R : comRingType) (x : R) g h : value x (g \Po h) = value (value x h) g.
Proof. by rewrite /value map_comp_poly horner_comp. Qed.

Lemma rmorph_value (R S : comRingType) (phi : {rmorphism R -> S}) x g :
  phi (value x g) = value (phi x) g.
Proof.
rewrite /value -horner_map -map_poly_comp; congr (_.[_]).
by apply: eq_map_poly => c /=; rewrite rmorph_int.
Qed.

Lemma value_frobenius (R : comRingType) p (x : R) g :
  p \in [char R] -> value (x ^+ p) g = value x g ^+ p.
Proof. by move=> char_p; rewrite -!(Frobenius_autE char_p) rmorph_value. Qed.

(** * Where the roots come from *)

Lemma closed_field_of_char p : prime p -> exists F : closedFieldType, p \in [char F].
Proof.
move=> prime_p; have [F [embed _]] := countable_algebraic_closure [countFieldType of 'F_p].
by exists F; apply: (rmorph_char embed); apply: char_Fp.
Qed.

Lemma size_map_monic (R : ringType) (f : {poly int}) :
  f \is monic -> size (map_poly intr f : {poly R}) = size f.
Proof. by move=> /eqP lead_f; rewrite size_map_poly_id0 // lead_f oner_neq0. Qed.

Lemma monic_has_root (F : closedFieldType) (f : {poly int}) :
  f \is monic -> (1 < size f)%N -> exists x : F, value x f = 0.
Proof.
move=> monic_f size_f.
have /closed_rootP [x /rootP fx] : size (map_poly intr f : {poly F}) != 1%N.
  by rewrite size_map_monic // gtn_eqF.
by exists x.
Qed.
