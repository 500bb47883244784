(** The theorem of the deterministic test: the primes p, put together.

    The residue of r modulo 4 decides the coset ρ. Then each p has its exponent of ν, and the
    Chinese remainder theorem joins them. *)

From mathcomp Require Import all_ssreflect all_algebra zify.
From Pseudofield Require Import Congruences PadicPowers Indices JacobiSumTest Symbols Levels.
Set Implicit Arguments.
Unset Strict Implicit.

(** p divides some q − 1. *)
Definition has_pair (s p : nat) : Prop := exists P q, is_pair s p P q.

Lemma has_pair_decidable n s p : admissible_modulus n s -> has_pair s p \/ ~ has_pair s p.
Proof.
move=> admissible.
have [/hasP [q qs pq]|/hasPn none] := boolP (has (fun q => p \in primes (q - 1)) (primes s)).
  by left; exists (p ^ logn p (q - 1)), q; apply/(pair_primes admissible).
by right=> -[P [q /(pair_primes admissible) [/none /negP not_pq [/not_pq]]]].
Qed.

Theorem PF_deterministic_cyclotomy :
  forall (n s nu : nat) (g u level : nat -> nat) (cosets : nat -> Prop),
  1 < n -> admissible_modulus n s -> (forall q, prime q -> q %| s -> primitive_root q (g q)) ->
  (forall p P q, is_pair s p P q -> regular_part n p P (u P) /\ passes_test n p P q (g q)) ->
  coprime nu s -> (forall p, has_pair s p -> is_level n s g u p (level p) nu) ->
  cosets 1 ->
  (has_pair s 2 -> forall b, is_candidate (level 2) b ->
     excluded n s g u 2 b \/ exists rho, cosets rho /\ is_coset n s g u b rho) ->
  (forall r, prime r -> r %| n -> exists rho i, cosets rho /\ r = rho * nu ^ i %[mod s]) /\
  (has_pair s 2 -> forall b b' rho rho',
     is_candidate (level 2) b -> is_coset n s g u b rho ->
     is_candidate (level 2) b' -> is_coset n s g u b' rho' -> b = b').
Proof.
move=> n s nu g u level cosets n_gt1 admissible roots tests nu_s levels coset1 candidates.
have used p : has_pair s p -> prime p /\ coprime n p by move=> [P [q /(pair_facts admissible) []]].
split=> [r prime_r rn|two]; last first.
  have [[F char_r] [_ n2]] := (closed_field_of_char (pdiv_prime n_gt1), used 2 two).
  exact: (one_coset n_gt1 admissible char_r (pdiv_dvd n) roots tests _ n2 (levels 2 two)).
have [F char_r] := closed_field_of_char prime_r.
pose fits rho p := exists m, forall P q, is_pair s p P q ->
  ind q (g q) r = ind q (g q) rho + m * ind q (g q) nu %[mod P].
pose trivial_at rho p := forall P q, is_pair s p P q -> ind q (g q) rho = 0 %[mod P].
have trivial1 p : trivial_at 1 p by move=> P q [prime_q qs _]; rewrite ind1 //; apply: roots.
have unused rho p : ~ has_pair s p -> fits rho p.
  by move=> none; exists 0 => P q pair; case: none; exists P, q.
have untwisted rho p : trivial_at rho p ->
    (exists m, forall P q, is_pair s p P q -> ind q (g q) r = m * ind q (g q) nu %[mod P]) ->
    fits rho p.
  by move=> trivial [m agree]; exists m => P q pair; rewrite -modnDml trivial // mod0n agree.
have [rho [coset_rho rho_s fits2 trivial]] :
    exists rho, [/\ cosets rho, coprime rho s, fits rho 2 & forall p, p != 2 -> trivial_at rho p].
  have [two|/(unused 1) fits2] := has_pair_decidable 2 admissible; last first.
    by exists 1; rewrite coprime1n.
  have [prime2 n2] := used 2 two; have [r1|r3] : r %% 4 = 1 \/ r %% 4 = 3.
  - by have := coprime_dvdl rn n2; rewrite coprimen2; clear; lia.
  - exists 1; split; rewrite ?coprime1n //; apply: untwisted => //.
    exact: (principal_exponent n_gt1 admissible char_r rn roots tests prime2 n2
                               (levels 2 two) (c := 1)).
  have [b [candidate admitted exponent]] :=
    coset_exponent n_gt1 admissible char_r rn roots tests prime2 n2 (levels 2 two) erefl r3.
  have [//|[rho [coset_rho coset]]] := candidates two b candidate; have [rho_s symbols] := coset.
  by exists rho; split=> [||| p /negPf p_odd P q /symbols]; rewrite ?p_odd //; apply: exponent.
have rs := coprime_dvdl rn (admissible_coprime n_gt1 admissible).
have [p prime_p|i] := glue_exponents admissible roots rs rho_s nu_s; last by exists rho, i.
have [-> //|p_odd] := eqVneq p 2.
have [some|/unused] := has_pair_decidable p admissible; last exact.
apply: untwisted (trivial p p_odd) _; have [_ np] := used p some.
exact: (odd_exponent n_gt1 admissible char_r rn roots tests prime_p np (levels p some)).
Qed.
