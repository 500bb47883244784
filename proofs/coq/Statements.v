(** All that a reader must trust: the definitions, and each final theorem under its ledger id.

    The proofs are in theories/ and checker/. They are loaded but not imported, so no name or
    notation of theirs changes what is written here. They have their own copies of these
    definitions, and Coq checks that the copies agree. examples/ meets the hypotheses of each theorem.

    For a verdict of `--formal`, the first theorem is enough. Every ring here has 1 ≠ 0: the papers'
    lemmas say nothing of interest about the zero ring.

    How to read the notation:

      a %| b, a %/ b, a %% b     a divides b; the quotient, rounded down; the remainder
      a = b %[mod m]             a ≡ b (mod m)
      k.+1, n`!, 'C(n, k), `|a|  k + 1, n!, the binomial coefficient, |a|
      ~ P, ~~ P; a <> b, a != b  not P; a ≠ b
      [/\ P, Q & R]              P and Q and R
      nat, int, R                the naturals, where a − b is 0 if a < b; the integers; the reals
      (…)%N, (…)%R, (…)%real     read this in the naturals (so does %coq_nat); in a ring; in R
      x ^+ k                     the k-th power in a ring
      n%:R, n%:Z, a%:~R, INR n   a natural in a ring; in the integers; an integer in a ring; a real
      {poly A}, 'X, c%:P         A[X], its variable, a constant. Over Z/n we use integer polynomials
      size f, f`_i, f.[x]        deg f + 1, the coefficient of X^i, f(x)
      f \Po g, f^`()             f(g), the derivative
      comRingType, fieldType     a commutative ring with 1 ≠ 0, a field. finComRingType is finite
      {rmorphism A -> B}, #|A|   a ring homomorphism, the number of elements
      iter k sigma, cancel f g   σ^k; g(f(x)) = x for all x
      \sum_(a <= i < b | P) …    the sum over the i in [a, b) with P. 'I_r is the set of the i < r
      x \in l, @f                x is in the list l; f, with the arguments that Coq would infer *)

From Coq Require Import Reals.
From Coq Require List Znumtheory.
From mathcomp Require Import all_ssreflect all_algebra cyclotomic.
From Pseudofield Require Check TrialDivision FactoredPart Pseudofields Conjugates Separated
  Structure CyclicUnits FrobeniusGroup PrimePower Tensors PowerSums GaussianPeriods Introspection
  AksAlgorithms RadicalCount Proth LinearFactors Kummer SharpTheorems GaussSums SumsInRings Symbols
  SaturationIndex Saturated JacobiSumTest SieveBound SieveSlots DeterministicTest
  Components Bleichenbacher CubeRoot FullRings Amalgams FactoredCyclotomy.
Set Implicit Arguments.
Unset Strict Implicit.
Delimit Scope R_scope with real.

(** * The certificate checker *)

(** PF-checker. If the certificate checker accepts, the number that the certificate names is prime,
    in the sense of Coq's standard library. This holds whatever [check] computes, so its text need
    not be read. [subject c] is the first integer in c, and the number that the executable prints. *)
Theorem PF_checker : forall c : Check.certificate,
  Check.check c = true -> Znumtheory.prime (Check.subject c).
Proof. exact: Check.PF_checker. Qed.

(** * Elementary tests *)

(** PF-trial-division. An integer n > 1 is prime exactly when it has no divisor in [2, √n]. *)
Theorem PF_trial_division : forall n,
  1 < n -> (prime n <-> forall d, 2 <= d -> d ^ 2 <= n -> ~ d %| n).
Proof. exact: TrialDivision.PF_trial_division. Qed.

(** LIN-Thm-2.2-repaired. Wilson: n > 1 is prime exactly when (n − 1)! ≡ −1 (mod n). *)
Theorem LIN_Thm_2_2_repaired : forall n, 1 < n -> (prime n <-> n %| (n - 1)`! + 1).
Proof. exact: TrialDivision.LIN_Thm_2_2_repaired. Qed.

(** PF-pocklington. Let F divide n − 1. If a^(n−1) ≡ 1 (mod n), and a^((n−1)/q) − 1 is prime to n
    for each prime q that divides F, then every prime factor of n is 1 modulo F. So n is prime if
    (F + 1)² > n. *)
Theorem PF_pocklington : forall (n F : nat) (a : int),
  1 < n -> F %| n - 1 ->
  (n%:Z %| (a ^+ (n - 1) - 1)%R)%Z ->
  (forall q, prime q -> q %| F -> coprimez (a ^+ ((n - 1) %/ q) - 1) n) ->
  (forall p, prime p -> p %| n -> F %| p - 1) /\ (n < (F + 1) ^ 2 -> prime n).
Proof. exact: FactoredPart.PF_pocklington. Qed.

(** The Lucas sequence V₀ = 2, V₁ = P, V_(m+2) = P·V_(m+1) − V_m. *)
Fixpoint lucas (P : int) (m : nat) : int :=
  match m with
  | 0 => 2%R
  | 1 => P
  | (k.+1 as m').+1 => (P * lucas P m' - lucas P k)%R
  end.

(** PF-morrison. Let F divide n + 1. If V_(n+1) ≡ 2 (mod n), and V_((n+1)/q) − 2 is prime to n for
    each prime q that divides F, then every prime factor of n is ±1 modulo F. So n is prime if
    (F − 1)² > n. *)
Theorem PF_morrison : forall (n F : nat) (P : int),
  1 < n -> F %| n + 1 ->
  (n%:Z %| (lucas P (n + 1) - 2)%R)%Z ->
  (forall q, prime q -> q %| F -> coprimez (lucas P ((n + 1) %/ q) - 2) n) ->
  (forall p, prime p -> p %| n -> F %| p - 1 \/ F %| p + 1) /\ (n < (F - 1) ^ 2 -> prime n).
Proof. exact: FactoredPart.PF_morrison. Qed.

(** PF-cube-root. Let n − 1 = (2Fs + r)·F with r < 2F and coprime factors, where n is odd and below
    (F + 1)(2F² + (r − 1)F + 1). Let each prime q of F have a base a(q) that meets Pocklington's
    conditions. Then n is prime exactly when s = 0 or r² − 8s is not a square. *)
Theorem PF_cube_root : forall (n F s r : nat) (a : nat -> int),
  1 < n -> odd n -> n - 1 = (2 * F * s + r) * F -> r < 2 * F -> coprime F (2 * F * s + r) ->
  (forall q, prime q -> q %| F ->
     (n%:Z %| (a q ^+ (n - 1) - 1)%R)%Z /\ coprimez (a q ^+ ((n - 1) %/ q) - 1) n) ->
  n < (F + 1) * (2 * F ^ 2 + r * F + 1 - F) ->
  prime n <-> s = 0 \/ forall x, r ^ 2 <> 8 * s + x ^ 2.
Proof. exact: CubeRoot.PF_cube_root. Qed.

(** * Arithmetic in (Z/n)[X]/(f) *)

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

(** The pair (n, f) is a pseudofield of degree d, as the code checks it. *)
Definition pseudofield_pair (n : nat) (f : {poly int}) (d : nat) : Prop :=
  [/\ (1 < n)%N /\ (0 < d)%N,
      f \is monic /\ size f = d.+1,
      congruent n f (f \Po 'X^n) 0,
      congruent n f 'X^(n ^ d) 'X
    & forall l, prime l -> (l %| d)%N -> invertible n f ('X^(n ^ (d %/ l)) - 'X)].

(** g(x), for x in a commutative ring. *)
Definition value (R : comRingType) (x : R) (g : {poly int}) : R := (map_poly intr g).[x].

(** Φ_r, for a prime r. *)
Definition cyclotomic_prime (r : nat) : {poly int} := \sum_(i < r) 'X^i.

Definition log2 (x : R) : R := (ln x / ln 2)%real.

(** * Lenstra and Pomerance *)

(** y is a multiple of x. *)
Definition divides (A : comRingType) (x y : A) : Prop := exists c, y = c * x.

Definition is_unit (A : comRingType) (x : A) : Prop := divides x 1.

Definition is_ideal (A : comRingType) (I : A -> Prop) : Prop :=
  [/\ I 0, forall x y, I x -> I y -> I (x + y) & forall c x, I x -> I (c * x)].

(** char A = n. *)
Definition has_characteristic (A : comRingType) (n : nat) : Prop :=
  forall k : nat, k%:R = 0 :> A <-> (n %| k)%N.

(** A = Z[α]. *)
Definition generates (A : comRingType) (alpha : A) : Prop :=
  forall beta, exists g, beta = value alpha g.

(** X ↦ α is an isomorphism from (Z/n)[X]/(f) to A. *)
Definition presents (A : comRingType) (n : nat) (f : {poly int}) (alpha : A) : Prop :=
  generates alpha /\ forall g, value alpha g = 0 <-> congruent n f g 0.

(** Axioms (2.4) and (2.5): σ^d α = α, and σ^(d/l) α − α is a unit for each prime l that divides d.
    *)
Definition has_period (A : comRingType) (sigma : A -> A) (alpha : A) (d : nat) : Prop :=
  iter d sigma alpha = alpha /\
  forall l, prime l -> (l %| d)%N -> is_unit (iter (d %/ l) sigma alpha - alpha).

(** Axioms (2.1) to (2.5): (A, α) is a pseudofield of characteristic n and degree d, with Frobenius
    automorphism σ. *)
Definition pseudofield (A : finComRingType) (alpha : A) (n d : nat) (sigma : {rmorphism A -> A})
    : Prop :=
  [/\ [/\ (1 < n)%N, (0 < d)%N & bijective sigma],
      has_characteristic A n,
      (#|A| <= n ^ d)%N,
      sigma alpha = alpha ^+ n
    & has_period sigma alpha d].

(** PF-pseudofield-pair. Let n > 1, and let f be monic of degree d > 0. The finite ring (Z/n)[X]/(f)
    exists. With α = X it meets the axioms (2.1) to (2.5) exactly when the pair (n, f) meets the
    congruences that the code checks. *)
Theorem PF_pseudofield_pair : forall (n d : nat) (f : {poly int}),
  (1 < n)%N -> (0 < d)%N -> f \is monic -> size f = d.+1 ->
  (exists (A : finComRingType) (alpha : A), presents n f alpha) /\
  forall (A : finComRingType) (alpha : A), presents n f alpha ->
    pseudofield_pair n f d <-> exists sigma, pseudofield alpha n d sigma.
Proof. exact: Pseudofields.PF_pseudofield_pair. Qed.

(** LP-Prop-2.6. A pseudofield (A, α) of characteristic n and degree d is (Z/n)[X]/(f), with α = X,
    for just one monic f over Z/n. That f has degree d. *)
Theorem LP_Prop_2_6 :
  forall (A : finComRingType) (alpha : A) (n d : nat) (sigma : {rmorphism A -> A}),
  pseudofield alpha n d sigma ->
  exists f : {poly int}, [/\ f \is monic, size f = d.+1, presents n f alpha
    & forall g : {poly int}, g \is monic -> presents n g alpha ->
      forall i, (g`_i = f`_i %[mod n])%Z].
Proof. exact: Pseudofields.LP_Prop_2_6. Qed.

(** LP-Prop-2.7. In prime characteristic p, (A, α) is a pseudofield exactly when A is a finite field
    that α generates. Then σβ = β^p for every β. *)
Theorem LP_Prop_2_7 : forall (p : nat) (A : finComRingType) (alpha : A),
  prime p -> has_characteristic A p ->
  ((exists n d sigma, pseudofield alpha n d sigma) <->
   (forall beta : A, beta <> 0 -> is_unit beta) /\ generates alpha) /\
  forall n d sigma, pseudofield alpha n d sigma -> forall beta, sigma beta = beta ^+ p.
Proof. exact: Pseudofields.LP_Prop_2_7. Qed.

(** σⁱ for an integer i, where τ is the inverse of σ. [Negz k] is −(k + 1). *)
Definition power_of (A : Type) (sigma tau : A -> A) (i : int) : A -> A :=
  match i with Posz k => iter k sigma | Negz k => iter k.+1 tau end.

(** LP-Prop-5.2. Let the automorphism σ meet (2.4) and (2.5), with σα in Z[α]. Then σⁱα − σʲα is a
    unit for all integers i ≢ j (mod d). *)
Theorem LP_Prop_5_2 :
  forall (A : comRingType) (alpha : A) (d : nat) (sigma : {rmorphism A -> A}) (tau : A -> A),
  (0 < d)%N -> cancel sigma tau -> cancel tau sigma ->
  has_period sigma alpha d -> (exists g, sigma alpha = value alpha g) ->
  forall i j : int, (i <> j %[mod d])%Z ->
  is_unit (power_of sigma tau i alpha - power_of sigma tau j alpha).
Proof. exact: Conjugates.LP_Prop_5_2. Qed.

(** LP-Lem-5.3. A polynomial that vanishes at k elements, which differ pairwise by units, is a
    multiple of the product of their linear factors. *)
Theorem LP_Lem_5_3 : forall (A : comRingType) (k : nat) (a : nat -> A) (g : {poly A}),
  (forall i j, (i < j < k)%N -> is_unit (a i - a j)) ->
  (forall i, (i < k)%N -> g.[a i] = 0) ->
  exists h, g = h * \prod_(i < k) ('X - (a i)%:P).
Proof. exact: Separated.LP_Lem_5_3. Qed.

(** LP-Prop-5.4. Assume (2.1), (2.2), (2.4) and (2.5), with σα in Z[α]. Then (a) the powers of α
    below d are a basis over Z/n; (b) #A = n^d and σ^d = 1; (c) f = ∏(X − σⁱα) lies over Z/n; (d) A
    is (Z/n)[X]/(f); (e) the ideals that σ maps into themselves are the mA with m | n; (f) for a
    prime p | n, just one i modulo d has β^p ≡ σⁱβ (mod pA) for all β. *)
Theorem LP_Prop_5_4 :
  forall (A : finComRingType) (alpha : A) (n d : nat) (sigma : {rmorphism A -> A}),
  (0 < n)%N -> (0 < d)%N -> bijective sigma -> has_characteristic A n -> (#|A| <= n ^ d)%N ->
  has_period sigma alpha d -> (exists g, sigma alpha = value alpha g) ->
  [/\ (* a *) forall beta, exists a : nat -> int,
        beta = \sum_(i < d) (a i)%:~R * alpha ^+ i /\
        forall b : nat -> int, beta = \sum_(i < d) (b i)%:~R * alpha ^+ i ->
        forall i, (i < d)%N -> (b i = a i %[mod n])%Z,
      (* b *) #|A| = (n ^ d)%N /\ (forall beta, iter d sigma beta = beta),
      (* c, d *) exists f : {poly int},
        map_poly intr f = \prod_(i < d) ('X - (iter i sigma alpha)%:P) /\ presents n f alpha,
      (* e *) forall I : A -> bool, is_ideal I ->
        (forall beta, I beta -> I (sigma beta)) <->
        (exists m, (m %| n)%N /\ forall beta, I beta <-> divides m%:R beta)
    & (* f *) forall p, prime p -> (p %| n)%N -> exists i, forall j,
        (forall beta, divides p%:R (beta ^+ p - iter j sigma beta)) <-> (j = i %[mod d])%N].
Proof. exact: Structure.LP_Prop_5_4. Qed.

(** The list G is a subgroup of the units. *)
Definition is_unit_group (R : comRingType) (G : seq R) : Prop :=
  [/\ 1 \in G, forall x y, x \in G -> y \in G -> x * y \in G
    & forall x, x \in G -> exists y, y \in G /\ y * x = 1].

(** LP-Lem-6.1. A finite group of units is cyclic if β − 1 is a unit for each of its members β ≠ 1.
    *)
Theorem LP_Lem_6_1 : forall (R : comRingType) (G : seq R),
  is_unit_group G -> (forall beta, beta \in G -> beta <> 1 -> is_unit (beta - 1)) ->
  exists gamma, gamma \in G /\ forall beta, beta \in G -> exists k, beta = gamma ^+ k.
Proof. exact: CyclicUnits.LP_Lem_6_1. Qed.

(** R is A/pA: π maps A onto R with kernel pA. And σ induces τ on R. *)
Definition reduction (A R : finComRingType) (p : nat) (sigma : A -> A)
    (pi : {rmorphism A -> R}) (tau : {rmorphism R -> R}) : Prop :=
  [/\ forall y, exists x, y = pi x,
      forall x, pi x = 0 <-> divides p%:R x
    & forall x, tau (pi x) = pi (sigma x)].

(** There is such a ring, so the theorems about it assume nothing more than the paper does. *)
Remark reduction_exists : forall (A : finComRingType) (alpha : A) n d p sigma,
  pseudofield alpha n d sigma -> prime p -> (p %| n)%N ->
  exists R pi tau, @reduction A R p sigma pi tau.
Proof. exact: FrobeniusGroup.reduction_exists. Qed.

(** β lies in G = {β ≠ 0 : σβ = βⁿ}. *)
Definition frobenius_group (R : finComRingType) (n : nat) (tau : R -> R) (beta : R) : bool :=
  (beta != 0) && (tau beta == beta ^+ n).

(** LP-Sec-6-zero-or-unit. Display (6.2): if σβ is a multiple of β in A/pA, then β is 0 or a unit.
    *)
Theorem LP_Sec_6_zero_or_unit : forall (A R : finComRingType) (alpha : A) n d p sigma pi tau,
  pseudofield alpha n d sigma -> prime p -> (p %| n)%N -> @reduction A R p sigma pi tau ->
  forall beta, divides beta (tau beta) -> beta = 0 \/ is_unit beta.
Proof. exact: FrobeniusGroup.LP_Sec_6_zero_or_unit. Qed.

(** LP-Sec-6-cyclic-group. Display (6.3): G is a cyclic group of units. *)
Theorem LP_Sec_6_cyclic_group : forall (A R : finComRingType) (alpha : A) n d p sigma pi tau,
  pseudofield alpha n d sigma -> prime p -> (p %| n)%N -> @reduction A R p sigma pi tau ->
  exists gamma, is_unit gamma /\
    forall beta, frobenius_group n tau beta <-> exists k, beta = gamma ^+ k.
Proof. exact: FrobeniusGroup.LP_Sec_6_cyclic_group. Qed.

(** LP-Sec-6-alpha-in-G-repaired. If d > 1, the image of α in A/pA lies in G. *)
Theorem LP_Sec_6_alpha_in_G_repaired : forall (A R : finComRingType) (alpha : A) n d p sigma pi tau,
  pseudofield alpha n d sigma -> prime p -> (p %| n)%N -> @reduction A R p sigma pi tau ->
  (1 < d)%N -> frobenius_group n tau (pi alpha).
Proof. exact: FrobeniusGroup.LP_Sec_6_alpha_in_G_repaired. Qed.

(** √(d/3)·log₂n. *)
Definition threshold (n d : nat) : R := (sqrt (INR d / 3) * log2 (INR n))%real.

(** n^√(d/3). *)
Definition group_bound (n d : nat) : R := (Rpower (INR n) (sqrt (INR d / 3)))%real.

(** LP-Lem-6.4. If #G > n^√(d/3) − 1, then n is a power of p. *)
Theorem LP_Lem_6_4 : forall (A R : finComRingType) (alpha : A) n d p sigma pi tau,
  pseudofield alpha n d sigma -> prime p -> (p %| n)%N -> @reduction A R p sigma pi tau ->
  (group_bound n d - 1 < INR #|frobenius_group n tau|)%real -> exists k, n = (p ^ k)%N.
Proof. exact: PrimePower.LP_Lem_6_4. Qed.

(** LP-Sec-6-small-group. If n is no power of p, then #G ≤ n^√(d/3) − 1. *)
Theorem LP_Sec_6_small_group : forall (A R : finComRingType) (alpha : A) n d p sigma pi tau,
  pseudofield alpha n d sigma -> prime p -> (p %| n)%N -> @reduction A R p sigma pi tau ->
  (forall k, n <> (p ^ k)%N) -> (INR #|frobenius_group n tau| <= group_bound n d - 1)%real.
Proof. exact: PrimePower.LP_Sec_6_small_group. Qed.

(** LP-Sec-6-degree-exceeds-B. If d > (log₂n)²/3 and B = ⌊√(d/3)·log₂n⌋, then d > B and 2^(B+1) >
    n^√(d/3). *)
Theorem LP_Sec_6_degree_exceeds_B : forall n d B : nat,
  (1 < n)%N -> (log2 (INR n) ^ 2 / 3 < INR d)%real -> (INR B <= threshold n d < INR B + 1)%real ->
  (B < d)%N /\ (group_bound n d < 2 ^ (B + 1))%real.
Proof. exact: PrimePower.LP_Sec_6_degree_exceeds_B. Qed.

(** LP-Prop-2.8. Let a pseudofield have degree d > (log₂n)²/3, with (α + a)ⁿ = αⁿ + a for 1 ≤ a ≤
    √(d/3)·log₂n. If n has a prime factor above that bound, then n is a prime power. *)
Theorem LP_Prop_2_8 : forall (A : finComRingType) (alpha : A) n d sigma,
  pseudofield alpha n d sigma ->
  (forall a : nat, (0 < a)%N -> (INR a <= threshold n d)%real ->
     alpha ^+ n + a%:R = (alpha + a%:R) ^+ n) ->
  (log2 (INR n) ^ 2 / 3 < INR d)%real ->
  (exists p, [/\ prime p, (p %| n)%N & (threshold n d < INR p)%real]) ->
  exists p k, prime p /\ n = (p ^ k)%N.
Proof. exact: PrimePower.LP_Prop_2_8. Qed.

(** LP-Sec-7-alpha-is-a-unit. In a pseudofield of degree above 1, α is a unit. *)
Theorem LP_Sec_7_alpha_is_a_unit :
  forall (A : finComRingType) (alpha : A) (n d : nat) (sigma : {rmorphism A -> A}),
  pseudofield alpha n d sigma -> (1 < d)%N -> is_unit alpha.
Proof. exact: Pseudofields.LP_Sec_7_alpha_is_a_unit. Qed.

(** A is A₁ ⊗ A₂, with x ⊗ y = i₁(x)·i₂(y): those products span A, and any two ring maps from A₁ and
    A₂ to one ring extend to A. For rings of characteristic n, ⊗ over Z and over Z/n agree. *)
Definition tensor_product (A1 A2 A : comRingType)
    (i1 : {rmorphism A1 -> A}) (i2 : {rmorphism A2 -> A}) : Prop :=
  (forall beta, exists terms : seq (A1 * A2), beta = \sum_(t <- terms) i1 t.1 * i2 t.2) /\
  forall (C : comRingType) (phi1 : {rmorphism A1 -> C}) (phi2 : {rmorphism A2 -> C}),
  exists phi : {rmorphism A -> C},
    (forall x, phi (i1 x) = phi1 x) /\ (forall y, phi (i2 y) = phi2 y).

(** LP-Prop-7.1. For pseudofields of characteristic n and coprime degrees d₁, d₂ > 1, A₁ ⊗ A₂ is a
    finite ring. With α₁ ⊗ α₂ it is a pseudofield of characteristic n and degree d₁d₂. *)
Theorem LP_Prop_7_1 :
  forall (A1 A2 : finComRingType) (alpha1 : A1) (alpha2 : A2) n d1 d2 sigma1 sigma2,
  pseudofield alpha1 n d1 sigma1 -> pseudofield alpha2 n d2 sigma2 ->
  (1 < d1)%N -> (1 < d2)%N -> coprime d1 d2 ->
  (exists (A : finComRingType) i1 i2, @tensor_product A1 A2 A i1 i2) /\
  forall (A : finComRingType) i1 i2, @tensor_product A1 A2 A i1 i2 ->
    exists sigma, pseudofield (i1 alpha1 * i2 alpha2) n (d1 * d2) sigma.
Proof. exact: Tensors.LP_Prop_7_1. Qed.

(** f♭: the coefficients of f in reverse. *)
Definition reversed (R : ringType) (f : {poly R}) : {poly R} :=
  \poly_(i < size f) f`_(size f - i.+1).

(** w = L(u) = t·u′/u, modulo n and t^(m+1). *)
Definition log_derivative (n m : nat) (u w : {poly int}) : Prop :=
  congruent n 'X^(m.+1) (w * u) ('X * u^`()).

(** The product term by term. *)
Definition hadamard (u v : {poly int}) : {poly int} := \poly_(i < size u) (u`_i * v`_i).

(** LP-Sec-7-log-derivative. D(u) = t·u′ obeys Leibniz's rule, and L(uv) = L(u) + L(v). *)
Theorem LP_Sec_7_log_derivative : forall (n m : nat) (u v : {poly int}),
  'X * (u * v)^`() = u * ('X * v^`()) + v * ('X * u^`()) /\
  forall wu wv, log_derivative n m u wu -> log_derivative n m v wv ->
    log_derivative n m (u * v) (wu + wv).
Proof. exact: PowerSums.LP_Sec_7_log_derivative. Qed.

(** LP-Prop-7.2. The characteristic polynomials f₁, f₂ and f in Proposition 7.1 have L(f♭) = −L(f₁♭)
    * L(f₂♭), modulo n and any t^(m+1). *)
Theorem LP_Prop_7_2 :
  forall (A1 A2 A : finComRingType) (alpha1 : A1) (alpha2 : A2) n d1 d2 sigma1 sigma2 i1 i2,
  pseudofield alpha1 n d1 sigma1 -> pseudofield alpha2 n d2 sigma2 ->
  (1 < d1)%N -> (1 < d2)%N -> coprime d1 d2 -> @tensor_product A1 A2 A i1 i2 ->
  forall f1 f2 f : {poly int}, f1 \is monic -> f2 \is monic -> f \is monic ->
  presents n f1 alpha1 -> presents n f2 alpha2 -> presents n f (i1 alpha1 * i2 alpha2) ->
  forall m w1 w2 w, log_derivative n m (reversed f1) w1 -> log_derivative n m (reversed f2) w2 ->
  log_derivative n m (reversed f) w -> congruent n 'X^(m.+1) w (- hadamard w1 w2).
Proof. exact: PowerSums.LP_Prop_7_2. Qed.

(** C is (Z/n)[ζ] = (Z/n)[X]/(Φ_r), and σ_a sends ζ to ζ^a. *)
Definition cyclotomic_ring (C : comRingType) (n r : nat) (zeta : C)
    (sigma_ : nat -> {rmorphism C -> C}) : Prop :=
  presents n (cyclotomic_prime r) zeta /\ forall a, ~ (r %| a)%N -> sigma_ a zeta = zeta ^+ a.

(** η: the sum of the ζ^a over the q-th powers a modulo r. *)
Definition gaussian_period (C : comRingType) (r q : nat) (zeta : C) : C :=
  \sum_(1 <= a < r | [exists x : 'I_r, x ^ q == a %[mod r]]%N) zeta ^+ a.

(** Δ^q fixes β. *)
Definition fixed_by_powers (C : comRingType) (r q : nat) (sigma_ : nat -> {rmorphism C -> C})
    (beta : C) : Prop :=
  forall x, ~ (r %| x)%N -> sigma_ (x ^ q)%N beta = beta.

(** t₀, …, t_(q−1) represent the cosets of the q-th powers in (Z/r)*. *)
Definition coset_representatives (r q : nat) (t : nat -> nat) : Prop :=
  (forall i, (i < q)%N -> ~ (r %| t i)%N) /\
  forall i j x, (i < q)%N -> (j < q)%N -> (t i = t j * x ^ q %[mod r])%N -> i = j.

(** LP-Prop-8.1. Let the prime r not divide n > 1, and let n^((r−1)/q) have order q modulo r. (a) If
    n is prime, then ηⁿ = σₙη. (b) If ηⁿ = σₙη, then the subring A that Δ^q fixes is, with η, a
    pseudofield of characteristic n and degree q. Its characteristic polynomial is the product of
    the X − τη over τ in Δ/Δ^q. *)
Theorem LP_Prop_8_1 : forall (n r q : nat) (C : comRingType) (zeta : C) sigma_,
  (1 < n)%N -> prime r -> ~ (r %| n)%N -> (q %| r - 1)%N ->
  (forall k, ((n ^ ((r - 1) %/ q)) ^ k = 1 %[mod r])%N <-> (q %| k)%N) ->
  cyclotomic_ring n r zeta sigma_ ->
  let eta := gaussian_period r q zeta in
  (* a *) (prime n -> eta ^+ n = sigma_ n eta) /\
  (* b *) (eta ^+ n = sigma_ n eta ->
    forall (A : finComRingType) (iota : {rmorphism A -> C}), injective iota ->
    (forall beta, fixed_by_powers r q sigma_ beta <-> exists x, beta = iota x) ->
    exists (alpha : A) sigma (f : {poly int}),
      [/\ iota alpha = eta, pseudofield alpha n q sigma, f \is monic, presents n f alpha
        & forall t, coset_representatives r q t ->
          map_poly intr f = \prod_(i < q) ('X - (sigma_ (t i) eta)%:P)]).
Proof. exact: GaussianPeriods.LP_Prop_8_1. Qed.

(** * The AKS family *)

(** ** Introspection *)

(** g(X)^m ≡ g(X^m) modulo n and f. *)
Definition introspective (n : nat) (f : {poly int}) (m : nat) (g : {poly int}) : Prop :=
  congruent n f (g ^+ m) (g \Po 'X^m).

(** LIN-Lem-7.5. Let the prime p divide n, and let r be prime to n. Modulo p and X^r − 1, if n and p
    are introspective for g, so is n/p. The source has g = X + a. *)
Theorem LIN_Lem_7_5 : forall (n p r : nat) (g : {poly int}),
  prime p -> (p %| n)%N -> coprime r n ->
  introspective p ('X^r - 1) n g -> introspective p ('X^r - 1) p g ->
  introspective p ('X^r - 1) (n %/ p) g.
Proof. exact: Introspection.LIN_Lem_7_5. Qed.

(** LIN-Lem-7.6. Modulo p and X^r − 1, let s be introspective for f. If t is too, so is st. If s is
    introspective for g too, it is for fg. *)
Theorem LIN_Lem_7_6 : forall (p r s t : nat) (f g : {poly int}),
  introspective p ('X^r - 1) s f ->
  (introspective p ('X^r - 1) t f -> introspective p ('X^r - 1) (s * t) f) /\
  (introspective p ('X^r - 1) s g -> introspective p ('X^r - 1) s (f * g)).
Proof. exact: Introspection.LIN_Lem_7_6. Qed.

(** ** The two AKS algorithms *)

Local Close Scope ring_scope.

Definition perfect_power (n : nat) : Prop := exists m k, 1 < k /\ n = m ^ k.

(** ord_r(n) > (log₂n)², or n has no order modulo r. *)
Definition large_order (n r : nat) : Prop :=
  0 < r /\ forall k, 0 < k -> n ^ k = 1 %[mod r] -> (log2 (INR n) ^ 2 < INR k)%real.

(** Algorithm 5.1 of Linowitz outputs PRIME, having found r in step 2: n passes steps 1 and 3, and
    then step 4 or step 5. *)
Definition aks_accepts (n r : nat) : Prop :=
  [/\ ~ perfect_power n, forall a, 1 <= a <= r -> ~ (1 < gcdn a n < n)
    & n <= r \/ forall a : nat, 0 < a -> (INR a <= sqrt (INR (totient r)) * log2 (INR n))%real ->
                  binomial_congruence n ('X^r - 1) a].

(** LIN-Lem-7.11-repaired. If the algorithm outputs PRIME for n > 1, then n is prime, whether or not
    r is the least modulus with a large order. *)
Theorem LIN_Lem_7_11_repaired : forall n r, 1 < n -> large_order n r -> aks_accepts n r -> prime n.
Proof. exact: AksAlgorithms.LIN_Lem_7_11_repaired. Qed.

(** LIN-Alg-5.1-repaired. For n > 1 step 2 finds an r, and the algorithm outputs PRIME exactly when
    n is prime. *)
Theorem LIN_Alg_5_1_repaired : forall n, 1 < n ->
  (exists r, coprime n r /\ large_order n r) /\
  forall r, large_order n r -> (aks_accepts n r <-> prime n).
Proof. exact: AksAlgorithms.LIN_Alg_5_1_repaired. Qed.

(** The loop of the first AKS algorithm may stop at r: either r = n, or r < n is prime, and r − 1
    has a prime factor q ≥ 4√r·log₂n with n^((r−1)/q) ≢ 1 (mod r). *)
Definition suitable (n r : nat) : Prop :=
  r = n \/ exists q, [/\ r < n, prime r /\ prime q, q %| r - 1,
    (4 * sqrt (INR r) * log2 (INR n) <= INR q)%real & n ^ ((r - 1) %/ q) <> 1 %[mod r]].

(** BED-Thm-1.3.1. Wherever the loop stops, n > 1 is prime exactly when it is not a perfect power,
    is prime to each j < n up to r, and has (X − a)ⁿ ≡ Xⁿ − a modulo n and X^r − 1 for 1 ≤ a ≤
    2√r·log₂n. *)
Theorem BED_Thm_1_3_1 : forall n r, 1 < n -> suitable n r ->
  prime n <->
  [/\ ~ perfect_power n, forall j, 1 < j <= r -> j < n -> coprime n j
    & forall a : nat, 0 < a -> (INR a <= 2 * sqrt (INR r) * log2 (INR n))%real ->
        binomial_congruence n ('X^r - 1) (- a%:Z)].
Proof. exact: AksAlgorithms.BED_Thm_1_3_1. Qed.

(** ** Berrizbeitia and Bernstein *)

(** The order of N modulo m is at least D. *)
Definition order_at_least (N m D : nat) : Prop := forall k, 0 < k < D -> N ^ k <> 1 %[mod m].

Local Open Scope ring_scope.

(** PF-radical-count. Let g be monic of degree d, and N = n^d. Modulo n and g let g(Yⁿ) = 0, and let
    ζ = Y^h have ζ^o = 1, with ζ^(o/l) − 1 a unit for each prime l of e. Here o divides N − 1 and
    has the same primes as e. Let N have order at least D modulo oe. Put z = gcd(o, e), and take s
    integers m whose z-th powers are distinct and not 0 modulo a prime factor p of n. Let each have
    (X + m)ⁿ ≡ Xⁿ + m modulo n and g(X^e). If C(zs + D − 1, zs) > n^t for some t ≥ ⌊√(de)⌋, then n
    is a power of p. *)
Theorem PF_radical_count :
  forall (n p d e h o D s t : nat) (g : {poly int}) (m : nat -> int),
  let N := (n ^ d)%N in let z := gcdn o e in let L := (z * s)%N in let zeta := 'X^h in
  (1 < n)%N -> (0 < d)%N -> (0 < e)%N -> g \is monic -> size g = d.+1 ->
  congruent n g (g \Po 'X^n) 0 ->
  (o %| N - 1)%N -> (forall l, prime l -> (l %| o)%N <-> (l %| e)%N) ->
  congruent n g (zeta ^+ o) 1 ->
  (forall l, prime l -> (l %| e)%N -> invertible n g (zeta ^+ (o %/ l) - 1)) ->
  order_at_least N (o * e) D ->
  prime p -> (p %| n)%N ->
  (forall j, (j < s)%N -> ~~ (p %| `|m j|)%N) ->
  (forall j k, (j < k < s)%N -> ~~ (p %| `|(m j ^+ z - m k ^+ z)%R|)%N) ->
  (forall j, (j < s)%N -> binomial_congruence n (g \Po 'X^e) (m j)) ->
  (d * e < t.+1 ^ 2)%N -> (n ^ t < 'C(L + D - 1, L))%N ->
  exists k, n = (p ^ k)%N.
Proof. exact: RadicalCount.PF_radical_count. Qed.

(** BED-Lem-3.3.3. Let 2^k > √n divide n − 1. If a^((n−1)/2) ≡ −1 (mod n), then n is prime. *)
Theorem BED_Lem_3_3_3 : forall (n k : nat) (a : int),
  (1 < n)%N -> (2 ^ k %| n - 1)%N -> (n < 4 ^ k)%N ->
  (n%:Z %| (a ^+ ((n - 1) %/ 2) + 1)%R)%Z -> prime n.
Proof. exact: Proth.BED_Lem_3_3_3. Qed.

(** BED-Cor-3.4.1. Let 2^k > √n divide n + 1. If a^((n−1)/2) ≡ −1 and (1 + √(1 − a))ⁿ ≡ 1 − √(1 − a)
    (mod n), then n is prime. *)
Theorem BED_Cor_3_4_1 : forall (n k : nat) (a : int),
  (1 < n)%N -> (2 ^ k %| n + 1)%N -> (n < 4 ^ k)%N ->
  (n%:Z %| (a ^+ ((n - 1) %/ 2) + 1)%R)%Z ->
  congruent n ('X^2 - (1 - a)%:P) ((1 + 'X) ^+ n) (1 - 'X) -> prime n.
Proof. exact: Proth.BED_Cor_3_4_1. Qed.

(** (Z/n)[x]/(f) is an almostfield of degree d, with parameters e and v. *)
Definition almostfield (n : nat) (f : {poly int}) (d e : nat) (v : {poly int}) : Prop :=
  [/\ (1 < n)%N /\ (0 < d)%N, f \is monic /\ size f = d.+1, (e %| n ^ d - 1)%N,
      congruent n f (v ^+ (n ^ d - 1)) 1
    & forall q, prime q -> (q %| e)%N -> invertible n f (v ^+ ((n ^ d - 1) %/ q) - 1)].

(** (t − 1)^N ≡ t^N − 1 modulo n, f(x) and t^e − v(x). Here t is ['X], over the polynomials in x. *)
Definition almostfield_congruence (n : nat) (f : {poly int}) (N e : nat) (v : {poly int}) : Prop :=
  exists A B C : {poly {poly int}},
    ('X - 1) ^+ N - ('X^N - 1) = n%:R * A + f%:P * B + ('X^e - v%:P) * C.

(** BED-Thm-5.2.1-repaired. Given an almostfield with e > (2d·log₂n)², n is prime exactly when it is
    not a perfect power and that congruence holds for N = n^d. *)
Theorem BED_Thm_5_2_1_repaired : forall n f d e v,
  almostfield n f d e v -> ((2 * INR d * log2 (INR n)) ^ 2 < INR e)%real ->
  prime n <-> ~ perfect_power n /\ almostfield_congruence n f (n ^ d) e v.
Proof. exact: AksAlgorithms.BED_Thm_5_2_1_repaired. Qed.

(** PF-one-frobenius. If f(xⁿ) ≡ 0 modulo n and f, and (t − 1)ⁿ ≡ tⁿ − 1 modulo n and f(t^e), then
    the same congruence holds with n^d as the exponent. *)
Theorem PF_one_frobenius : forall (n d e : nat) (f : {poly int}),
  congruent n f (f \Po 'X^n) 0 ->
  congruent n (f \Po 'X^e) (('X - 1) ^+ n) ('X^n - 1) ->
  congruent n (f \Po 'X^e) (('X - 1) ^+ (n ^ d)) ('X^(n ^ d) - 1).
Proof. exact: Introspection.PF_one_frobenius. Qed.

(** ** The sharp count *)

(** N(S, e, c, i), the count. *)
Definition sharp_count (S e c i : nat) : nat :=
  ('C(S, i) * 'C(c, i) * 'C(S - i + (e - 1 - c), e - 1 - c))%N.

(** PF-sharp-count. Let the ring R map into a ring A and into a field K, and let 1, α, …, α^(e−1) in
    A be independent over R. Take S linear polynomials uX + v over R whose images in K[X] have
    degree 1, no two of them proportional. If their values at α are units, with inverses w, then any
    set G that is closed under products and holds the values and their inverses has at least N(S, e,
    c, i) elements, for all c < e and all i. *)
Theorem PF_sharp_count :
  forall (R A : comRingType) (K : fieldType) (in_A : {rmorphism R -> A}) (in_K : {rmorphism R -> K})
    (alpha : A) (G : A -> Prop) (u v : nat -> R) (w : nat -> A) (S e c i : nat),
  (forall g : {poly R}, (size g <= e)%N -> (map_poly in_A g).[alpha] = 0 -> g = 0) ->
  G 1 -> (forall y z, G y -> G z -> G (y * z)) ->
  (forall j, (j < S)%N -> let factor := in_A (u j) * alpha + in_A (v j) in
     [/\ G factor, G (w j), factor * w j = 1 & in_K (u j) <> 0]) ->
  (forall j k, (j < k < S)%N -> in_K (u j * v k) <> in_K (u k * v j)) ->
  (c < e)%N ->
  exists y : nat -> A, forall k, (k < sharp_count S e c i)%N ->
    G (y k) /\ forall j, (j < k)%N -> y j <> y k.
Proof. exact: LinearFactors.PF_sharp_count. Qed.

(** Modulo p and f there are S polynomials u·X + v with σβ = βⁿ, whose coefficients u and v are
    polynomials in y. In every residue field they have degree 1, and no two are proportional. *)
Definition linear_factors (n p : nat) (f y : {poly int}) (S : nat) : Prop :=
  exists u v : nat -> {poly int}, forall j, (j < S)%N ->
    introspective p f n ((u j \Po y) * 'X + (v j \Po y)) /\
    forall (K : fieldType) (x : K), p%:R = 0 :> K -> value x f = 0 ->
      value x (u j \Po y) <> 0 /\
      forall i, (i < j)%N -> value x (u i * v j \Po y) <> value x (u j * v i \Po y).

(** (n, g) is a pseudofield of degree k, and e divides n^k − 1. In it ζ = Y^((n^k−1)/e) has ζ^e = 1,
    and ζ^(e/l) − 1 is a unit for each prime l that divides e. *)
Definition kummer_data (n : nat) (g : {poly int}) (k e : nat) : Prop :=
  let zeta := 'X^((n ^ k - 1) %/ e) in
  [/\ pseudofield_pair n g k, (e %| n ^ k - 1)%N, congruent n g (zeta ^+ e) 1
    & forall l, prime l -> (l %| e)%N -> invertible n g (zeta ^+ (e %/ l) - 1)].

(** PF-kummer. Then (n, g(X^e)) is a pseudofield of degree ke, in which σ^k X = ζX. *)
Theorem PF_kummer : forall (n k e : nat) (g : {poly int}), kummer_data n g k e ->
  pseudofield_pair n (g \Po 'X^e) (k * e) /\
  'X^(n ^ k) = ('X^((n ^ k - 1) %/ e) \Po 'X^e) * 'X :> {poly int}.
Proof. exact: Kummer.PF_kummer. Qed.

Local Close Scope ring_scope.

(** For some c and i, N(S, e, c, i) > n^√(d/3) − 1. *)
Definition count_is_large (n d e S : nat) : Prop :=
  exists c i, c < e /\ (group_bound n d - 1 < INR (sharp_count S e c i))%real.

(** PF-sharp-cyclotomic. Let n generate (Z/r)^× for an odd prime r, and let p > b² be a prime factor
    of n. If (X + a)ⁿ ≡ Xⁿ + a modulo p and Φ_r for a = 1, …, b, there are 2b linear factors over
    F_p. If their count is large, with d = e = r − 1, then n is a power of p. *)
Theorem PF_sharp_cyclotomic : forall n r b p : nat, let f := cyclotomic_prime r in
  prime r -> 2 < r -> ~~ (r %| n) -> order_at_least n r (r - 1) ->
  prime p -> p %| n -> b * b < p ->
  (forall a : nat, 0 < a <= b -> introspective p f n ('X + a%:R)) ->
  linear_factors n p f 1 (2 * b) /\
  (count_is_large n (r - 1) (r - 1) (2 * b) -> exists m, n = p ^ m).
Proof. exact: SharpTheorems.PF_sharp_cyclotomic. Qed.

(** k = 2, e divides n + 1, and no (aa′)^e with a and a′ in [1, b] is g(0) modulo p. *)
Definition reflects (n : nat) (g : {poly int}) (k e b p : nat) : Prop :=
  [/\ k = 2, e %| n + 1
    & forall a a', 0 < a <= b -> 0 < a' <= b -> ~~ (p %| `|(((a * a') ^ e)%N%:R - g`_0)%R|)].

(** PF-sharp-kummer. In a Kummer pseudofield with e ≥ 2, let (X + a)ⁿ ≡ Xⁿ + a modulo a prime factor
    p of n for a = 1, …, b, and let 0^e, …, b^e differ modulo p. Then there are S = be + 1 linear
    factors over the base, and S = 2be + 1 in the reflected case. If their count is large, n is a
    power of p. *)
Theorem PF_sharp_kummer : forall (n k e b p S : nat) (g : {poly int}), let f := (g \Po 'X^e)%R in
  kummer_data n g k e -> 1 < e -> prime p -> p %| n ->
  (forall a : nat, 0 < a <= b -> introspective p f n ('X + a%:R)) ->
  (forall a a', a' < a <= b -> a ^ e <> a' ^ e %[mod p]) ->
  S = b * e + 1 \/ S = 2 * b * e + 1 /\ reflects n g k e b p ->
  linear_factors n p f 'X^e S /\ (count_is_large n (k * e) e S -> exists m, n = p ^ m).
Proof. exact: SharpTheorems.PF_sharp_kummer. Qed.

(** * Cyclotomy *)

Local Open Scope ring_scope.

(** ** Gauss sums *)

(** z is a primitive m-th root of unity: it has order m, and Φ_m(z) = 0. *)
Definition root_of_unity (R : comRingType) (m : nat) (z : R) : Prop :=
  (forall i, z ^+ i = 1 <-> (m %| i)%N) /\ value z 'Phi_m = 0.

(** χ is a Dirichlet character modulo m. *)
Definition character (R : comRingType) (m : nat) (chi : nat -> R) : Prop :=
  [/\ forall x, chi (x %% m)%N = chi x, forall x y, chi (x * y)%N = chi x * chi y,
      chi 1%N = 1 & forall x, ~~ coprime x m -> chi x = 0].

(** χ is one whose values at the units are powers of ζ. *)
Definition character_into (R : comRingType) (m : nat) (zeta : R) (chi : nat -> R) : Prop :=
  character m chi /\ exists e, forall x, coprime x m -> chi x = zeta ^+ e x.

(** χ comes from no smaller modulus d. *)
Definition primitive (R : comRingType) (m : nat) (chi : nat -> R) : Prop :=
  forall d, (d %| m)%N -> (d < m)%N -> exists a, [/\ coprime a m, a = 1 %[mod d] & chi a != 1].

(** τ(χ), for an m-th root of unity ρ. *)
Definition gauss_sum (R : comRingType) (m : nat) (chi : nat -> R) (rho : R) : R :=
  - \sum_(0 <= x < m) chi x * rho ^+ x.

(** j(χ, χ′). *)
Definition character_jacobi_sum (R : comRingType) (m : nat) (chi chi' : nat -> R) : R :=
  - \sum_(0 <= x < m) chi x * chi' (m + 1 - x)%N.

(** MIH-Eq-16. For a unit a, putting ρ^a for ρ divides τ(χ) by χ(a). *)
Theorem MIH_Eq_16 : forall (R : comRingType) (m a : nat) (chi : nat -> R) (rho : R),
  character m chi -> rho ^+ m = 1 -> coprime a m ->
  chi a * gauss_sum m chi (rho ^+ a) = gauss_sum m chi rho.
Proof. exact: GaussSums.MIH_Eq_16. Qed.

(** MIH-Eq-24. For a primitive χ with the inverse χ′, τ(χ)·τ(χ′) = χ(−1)·m. *)
Theorem MIH_Eq_24 : forall (R : comRingType) (m u : nat) (chi chi' : nat -> R) (zeta rho : R),
  (1 < m)%N -> root_of_unity u zeta -> root_of_unity m rho ->
  character_into m zeta chi -> character_into m zeta chi' -> primitive m chi ->
  (forall x, coprime x m -> chi x * chi' x = 1) ->
  gauss_sum m chi rho * gauss_sum m chi' rho = chi (m - 1)%N * m%:R.
Proof. exact: SumsInRings.MIH_Eq_24. Qed.

(** MIH-Eq-25. If χχ′ is primitive, j(χ, χ′)·τ(χχ′) = τ(χ)·τ(χ′). *)
Theorem MIH_Eq_25 : forall (R : comRingType) (m u : nat) (chi chi' : nat -> R) (zeta rho : R),
  (1 < m)%N -> root_of_unity u zeta -> root_of_unity m rho ->
  character_into m zeta chi -> character_into m zeta chi' ->
  primitive m (fun x => chi x * chi' x) ->
  character_jacobi_sum m chi chi' * gauss_sum m (fun x => chi x * chi' x) rho
  = gauss_sum m chi rho * gauss_sum m chi' rho.
Proof. exact: SumsInRings.MIH_Eq_25. Qed.

(** MIH-Eq-31. In characteristic a prime r, χ(r)^r·τ(χ)^r = τ(χ^r). *)
Theorem MIH_Eq_31 : forall (R : comRingType) (m r : nat) (chi : nat -> R) (rho : R),
  character m chi -> rho ^+ m = 1 -> prime r -> r%:R = 0 :> R -> coprime r m ->
  chi r ^+ r * gauss_sum m chi rho ^+ r = gauss_sum m (fun x => chi x ^+ r) rho.
Proof. exact: GaussSums.MIH_Eq_31. Qed.

(** MIH-Eq-32. The same, k times over. *)
Theorem MIH_Eq_32 : forall (R : comRingType) (m r k : nat) (chi : nat -> R) (rho : R),
  character m chi -> rho ^+ m = 1 -> prime r -> r%:R = 0 :> R -> coprime r m ->
  chi r ^+ (k * r ^ k) * gauss_sum m chi rho ^+ (r ^ k)
  = gauss_sum m (fun x => chi x ^+ (r ^ k)) rho.
Proof. exact: GaussSums.MIH_Eq_32. Qed.

(** MIH-Eq-33. In such a field, if χ is primitive and χ^(r^t) = χ, then τ(χ)^(r^t − 1) = χ(r)^−t. *)
Theorem MIH_Eq_33 : forall (F : fieldType) (m r t : nat) (chi : nat -> F) (rho : F),
  (1 < m)%N -> character m chi -> primitive m chi -> (forall i, rho ^+ i = 1 <-> (m %| i)%N) ->
  prime r -> r%:R = 0 :> F -> coprime r m -> (forall x, chi x ^+ (r ^ t) = chi x) ->
  chi r ^+ t * gauss_sum m chi rho ^+ (r ^ t - 1) = 1.
Proof. exact: GaussSums.MIH_Eq_33. Qed.

(** ** Jacobi sums modulo a prime q, as polynomials in ξ = χ(g) *)

Local Close Scope ring_scope.

(** u is the order of a modulo m. *)
Definition has_order (a m u : nat) : Prop := forall i, a ^ i = 1 %[mod m] <-> u %| i.

(** q is prime, and g is a primitive root modulo q. *)
Definition primitive_root (q g : nat) : Prop := prime q /\ has_order g q (q - 1).

(** The j in [0, q − 1) with g^j ≡ x (mod q). The sum has one term if x is prime to q. *)
Definition ind (q g x : nat) : nat := \sum_(0 <= j < q - 1 | g ^ j == x %[mod q]) j.

Local Open Scope ring_scope.

(** j_a = j(χ, χ^a). *)
Definition jacobi_sum (q g a : nat) : {poly int} :=
  - \sum_(2 <= x < q) 'X^(ind q g x + a * ind q g (q + 1 - x)).

(** J_ν = j₁ ⋯ j_(ν−1) for ν < P, and J_P = χ(−1)·q·J_(P−1). *)
Definition multiple_jacobi_sum (q g P nu : nat) : {poly int} :=
  if (nu < P)%N then \prod_(1 <= a < nu) jacobi_sum q g a
  else (if (P %| (q - 1) %/ 2)%N then 1 else -1) * q%:R * \prod_(1 <= a < P - 1) jacobi_sum q g a.

(** J_P^⌊a/P⌋·J_(a mod P), which is τ(χ)^a/τ(χ^a). *)
Definition jacobi_quotient (q g P a : nat) : {poly int} :=
  multiple_jacobi_sum q g P P ^+ (a %/ P) * multiple_jacobi_sum q g P (a %% P).

(** τ(χ), for the character modulo q with χ(g) = ξ. *)
Definition prime_gauss_sum (R : comRingType) (q g : nat) (xi rho : R) : R :=
  gauss_sum q (fun x => if (q %| x)%N then 0 else xi ^+ ind q g x) rho.

(** MIH-Eq-27-repaired. For χ of order P modulo a prime q, in a ring where q is a unit, J_ν =
    τ(χ)^ν/τ(χ^ν) for ν = 1, …, P. *)
Theorem MIH_Eq_27_repaired : forall (R : comRingType) (q g P nu : nat) (xi rho : R),
  primitive_root q g -> is_unit (q%:R : R) -> root_of_unity q rho ->
  (1 < P)%N -> (P %| q - 1)%N -> root_of_unity P xi -> (0 < nu <= P)%N ->
  let tau a := prime_gauss_sum q g (xi ^+ a) rho in
  is_unit (tau nu) /\ value xi (multiple_jacobi_sum q g P nu) * tau nu = tau 1%N ^+ nu.
Proof. exact: SumsInRings.MIH_Eq_27_repaired. Qed.

(** MIH-Eq-36. For any n, with ν = n mod P, J_P^⌊n/P⌋·J_ν is c exactly when τ(χ)ⁿ = c·τ(χⁿ).
    The paper writes στ(χ) for τ(χⁿ). *)
Theorem MIH_Eq_36 : forall (R : comRingType) (q g P n : nat) (xi rho : R),
  primitive_root q g -> is_unit (q%:R : R) -> root_of_unity q rho ->
  (1 < P)%N -> (P %| q - 1)%N -> root_of_unity P xi ->
  let tau a := prime_gauss_sum q g (xi ^+ a) rho in
  forall c, value xi (jacobi_quotient q g P n) = c <-> tau 1%N ^+ n = c * tau n.
Proof. exact: SumsInRings.MIH_Eq_36. Qed.

(** Φ_Q, for a power Q > 1 of the prime p. *)
Definition Phi (p Q : nat) : {poly int} := \sum_(0 <= i < p) 'X^(i * (Q %/ p)).

(** The test (T): J_P^⌊n/P⌋·J_ν = χ(n)^−n in (Z/n)[ξ]/(Φ_P), where ν = n mod P. *)
Definition passes_test (n p P q g : nat) : Prop :=
  congruent n (Phi p P) ('X^(ind q g n * n) * jacobi_quotient q g P n) 1.

(** MIH-Eq-35. A prime n meets (T). *)
Theorem MIH_Eq_35 : forall n p k q g : nat, let P := (p ^ k.+1)%N in
  prime n -> prime p -> primitive_root q g -> (P %| q - 1)%N -> coprime n (q * P) ->
  passes_test n p P q g.
Proof. exact: Symbols.MIH_Eq_35. Qed.

(** ** Saturated extensions *)

Local Close Scope ring_scope.

(** κ is the exponent of p in n^t − 1, where t = 2 if p = 2 and n ≡ 3 (mod 4), and t = ord_p(n)
    otherwise. *)
Definition is_saturation_index (n p kappa : nat) : Prop :=
  exists t, [/\ if (p == 2) && (n %% 4 == 3) then t = 2 else has_order n p t,
                p ^ kappa %| n ^ t - 1
              & ~~ (p ^ kappa.+1 %| n ^ t - 1)].

(** The powers of n fill 1 + p^k·Z_p. *)
Definition powers_fill (n p k : nat) : Prop :=
  forall y N, y = 1 %[mod p ^ k] -> exists m, y = n ^ m %[mod p ^ N].

(** MIH-Eq-6. κ is the least k ≥ 1 for which the powers of n fill 1 + p^k·Z_p. *)
Theorem MIH_Eq_6 : forall n p kappa : nat,
  1 < n -> prime p -> ~~ (p %| n) -> is_saturation_index n p kappa ->
  [/\ 0 < kappa, powers_fill n p kappa & forall k, 0 < k < kappa -> ~ powers_fill n p k].
Proof. exact: SaturationIndex.MIH_Eq_6. Qed.

Local Open Scope ring_scope.

(** (Z/n)[X]/(Ψ) is a saturated extension of order Q: Q is a power of p with Q ≥ p^κ, Ψ is monic
    of degree ord_Q(n), and ζ = X has Φ_Q(ζ) = Ψ(ζⁿ) = 0. This is form (IV) of Theorem 2. *)
Definition saturated_extension (n p Q : nat) (psi : {poly int}) : Prop :=
  [/\ exists kappa k, [/\ is_saturation_index n p kappa, (kappa <= k)%N & Q = (p ^ k)%N],
      psi \is monic /\ has_order n Q (size psi - 1),
      congruent n psi (Phi p Q) 0
    & congruent n psi (psi \Po 'X^(n %% Q)) 0].

(** MIH-Thm-3. Adjoining a p^j-th root of ζ to a saturated extension of order Q gives one of order
    Q·p^j. *)
Theorem MIH_Thm_3 : forall (n p Q j : nat) (psi : {poly int}),
  (1 < n)%N -> prime p -> ~~ (p %| n)%N -> saturated_extension n p Q psi ->
  saturated_extension n p (Q * p ^ j) (psi \Po 'X^(p ^ j)).
Proof. exact: Saturated.MIH_Thm_3. Qed.

(** MIH-Lem-1. If a saturated extension exists, each divisor of n is a power of n modulo every power
    of p. That is what it means to be a p-adic power of n. *)
Theorem MIH_Lem_1 : forall (n p Q : nat) (psi : {poly int}),
  (1 < n)%N -> prime p -> ~~ (p %| n)%N -> saturated_extension n p Q psi ->
  forall r N, (r %| n)%N -> exists m, r = n ^ m %[mod p ^ N].
Proof. exact: Saturated.MIH_Lem_1. Qed.

(** ** The Jacobi sum test. In a ring of order Q, ζ is X and ξ is X^(Q/P) *)

(** (T), with ζ^w for χ(n). *)
Definition jacobi_congruence (n q g P Q : nat) (psi : {poly int}) (w : nat) : Prop :=
  congruent n psi ('X^(w * n) * (jacobi_quotient q g P n \Po 'X^(Q %/ P))) 1.

(** (C1) β^P = ζ^e·J_P, and (C2) χ(n)ⁿ·σβ·J_ν = ζ^(e·⌊n/P⌋)·β^ν, in (Z/n)[X]/(f). Here ζ = z, and
    σX = sigma. *)
Definition root_equations (n q g P Q : nat) (f sigma z beta : {poly int}) (e : nat) : Prop :=
  let J nu := multiple_jacobi_sum q g P nu \Po z ^+ (Q %/ P) in
  congruent n f (beta ^+ P) (z ^+ e * J P) /\
  congruent n f (z ^+ (Q %/ P * ind q g n * n) * (beta \Po sigma) * J (n %% P)%N)
                (z ^+ (e * (n %/ P)) * beta ^+ (n %% P)).

(** χ(r) = χ(n)^l whenever r divides n, and is p-adically close enough to n^l. *)
Definition logarithms_agree (n p q g P : nat) : Prop :=
  exists N, forall r l, (r %| n)%N -> r = n ^ l %[mod p ^ N] -> ind q g r = l * ind q g n %[mod P].

Local Close Scope ring_scope.

(** P is a power of the prime p, other than 1, and the highest one that divides m. *)
Definition exact_prime_power (p P m : nat) : Prop :=
  [/\ prime p, exists k, P = p ^ k.+1, P %| m & ~~ (p * P %| m)].

(** s is a product of distinct primes q, and n is prime to each q and each q − 1. *)
Definition admissible_modulus (n s : nat) : Prop :=
  0 < s /\ forall q, prime q -> q %| s -> ~~ (q * q %| s) /\ coprime n (q * (q - 1)).

(** (P, q) is a pair of s: q is a prime that divides s, and P = p^k ∥ q − 1 with k ≥ 1. *)
Definition is_pair (s p P q : nat) : Prop := [/\ prime q, q %| s & exact_prime_power p P (q - 1)].

(** MIH-Lem-2. If J_P^⌊n/P⌋·J_ν = η^−n in a saturated extension, for some η = ζ^w, then η = χ(n),
    and χ(r) = χ(n)^l for each divisor r of n, where r = n^l p-adically. *)
Theorem MIH_Lem_2 : forall (n p k q g Q w : nat) (psi : {poly int}),
  let P := p ^ k.+1 in
  1 < n -> prime p -> primitive_root q g -> P %| q - 1 -> coprime n (q * P) ->
  P %| Q -> saturated_extension n p Q psi -> jacobi_congruence n q g P Q psi w ->
  w = Q %/ P * ind q g n %[mod Q] /\ logarithms_agree n p q g P.
Proof. exact: JacobiSumTest.MIH_Lem_2. Qed.

(** MIH-Cor-1-repaired. If that holds for every pair of s, each divisor of n is a power of n modulo
    s. The primitive root modulo q is g(q). *)
Theorem MIH_Cor_1_repaired : forall (n s : nat) (g : nat -> nat),
  1 < n -> admissible_modulus n s -> (forall q, prime q -> q %| s -> primitive_root q (g q)) ->
  (forall p P q, is_pair s p P q -> exists Q psi w,
     [/\ P %| Q, saturated_extension n p Q psi & jacobi_congruence n q (g q) P Q psi w]) ->
  forall r, r %| n -> exists i, r = n ^ i %[mod s].
Proof. exact: JacobiSumTest.MIH_Cor_1_repaired. Qed.

(** PF-jacobi-sum-test. If (T) holds for every pair, each divisor of n is a power of n modulo s. If
    also s² > n, then n is composite exactly when some nⁱ mod s is a divisor of n in (1, √n]. *)
Theorem PF_jacobi_sum_test : forall (n s : nat) (g : nat -> nat),
  1 < n -> admissible_modulus n s -> (forall q, prime q -> q %| s -> primitive_root q (g q)) ->
  (forall p P q, is_pair s p P q -> exists Q psi,
     [/\ P %| Q, saturated_extension n p Q psi
       & jacobi_congruence n q (g q) P Q psi (Q %/ P * ind q (g q) n)]) ->
  (forall r, r %| n -> exists i, r = n ^ i %[mod s]) /\
  (n < s ^ 2 -> ~~ prime n <-> exists i, let x := n ^ i %% s in [/\ 1 < x, x ^ 2 <= n & x %| n]).
Proof. exact: JacobiSumTest.PF_jacobi_sum_test. Qed.

(** PF-cyclotomy-certificate. If a pair has β and e with (C1) and (C2) in a saturated extension,
    then χ(r) = χ(n)^l, where r = n^l p-adically. If every pair has them, each divisor of n is a
    power of n modulo s. *)
Theorem PF_cyclotomy_certificate : forall (n s : nat) (g : nat -> nat),
  1 < n -> admissible_modulus n s -> (forall q, prime q -> q %| s -> primitive_root q (g q)) ->
  let certified p P q := exists Q psi beta e, [/\ P %| Q, saturated_extension n p Q psi
    & root_equations n q (g q) P Q psi 'X^n 'X beta e] in
  (forall p P q, is_pair s p P q -> certified p P q -> logarithms_agree n p q (g q) P) /\
  ((forall p P q, is_pair s p P q -> certified p P q) ->
   forall r, r %| n -> exists i, r = n ^ i %[mod s]).
Proof. exact: JacobiSumTest.PF_cyclotomy_certificate. Qed.

(** PF-orbit-sieve. Let s be a product of K ≥ 1 distinct primes q, x = nⁱ mod s, x_q = nⁱ·(s/q)⁻¹
    mod q and S = Σ ⌈2^B·x_q/q⌉. Modulo 2^B, S is 2^B·x/s plus a number d/s in [0, K). So S mod 2^B
    is below 2^B·x/s + K. *)
Theorem PF_orbit_sieve : forall (n i s B : nat) (inverse : nat -> nat),
  1 < s -> (forall q, prime q -> ~~ (q * q %| s)) ->
  (forall q, prime q -> q %| s -> inverse q * (s %/ q) = 1 %[mod q]) ->
  let x := n ^ i %% s in
  let x_ q := n ^ i * inverse q %% q in
  let K := \sum_(0 <= q < s + 1 | prime q && (q %| s)) 1 in
  let S := \sum_(0 <= q < s + 1 | prime q && (q %| s)) (2 ^ B * x_ q + q - 1) %/ q in
  (exists c d, S * s = 2 ^ B * (x + c * s) + d /\ d < K * s) /\
  S %% 2 ^ B * s < 2 ^ B * x + K * s.
Proof. exact: SieveBound.PF_orbit_sieve. Qed.

(** PF-orbit-slots. Let s be a product of numbers m that are prime to each other, and x < s. For
    each m take a and u with a·u·(s/m) ≡ x (mod m). Put S = c + Σ a·⌈2^B·u/m⌉. Then S mod 2^B is at
    most 2^B·x/s + c + Σ a. *)
Theorem PF_orbit_slots : forall (K x B carry : nat) (m a u : nat -> nat),
  let s := \prod_(0 <= k < K) m k in
  x < s -> (forall j k, j < k -> k < K -> coprime (m j) (m k)) ->
  (forall k, k < K -> a k * u k * (s %/ m k) = x %[mod m k]) ->
  let S := carry + \sum_(0 <= k < K) a k * ((2 ^ B * u k + m k - 1) %/ m k) in
  S %% 2 ^ B * s <= 2 ^ B * x + (carry + \sum_(0 <= k < K) a k) * s.
Proof. exact: SieveSlots.PF_orbit_slots. Qed.

(** ** Full rings, amalgams, and cyclotomy with a factored part *)

(** (Z/n)[X]/(f) is a full ring of order F: f has degree D = ord_F(n), and σX = sigma is a
    root of f. Each Q = p^k ∥ F exceeds 2, is the whole power of p in n^D − 1, and has a root
    ζ_p = zeta p of Φ_Q that σ raises to the power n. *)
Definition full_ring (n F : nat) (f sigma : {poly int}) (zeta : nat -> {poly int}) : Prop :=
  let D := size f - 1 in
  [/\ f \is monic, 0 < D, has_order n F D, congruent n f (f \Po sigma) 0
    & forall p Q, exact_prime_power p Q F ->
      [/\ 2 < Q, ~~ (p * Q %| n ^ D - 1), congruent n f (Phi p Q \Po zeta p) 0
        & congruent n f (zeta p \Po sigma) (zeta p ^+ (n %% Q))]].

(** PF-full-ring. Each divisor of n is then a power of n modulo every power of F. *)
Theorem PF_full_ring : forall (n F : nat) (f sigma : {poly int}) (zeta : nat -> {poly int}),
  1 < n -> full_ring n F f sigma zeta ->
  forall r N, r %| n -> exists m, r = n ^ m %[mod F ^ N].
Proof. exact: FullRings.PF_full_ring. Qed.

Local Open Scope ring_scope.

(** A ring of order F serves the character of order P modulo q, with its prime p and Q = Q_p. *)
Definition serves (n F p Q q g P : nat) : Prop :=
  [/\ exact_prime_power p Q F, primitive_root q g, coprime n q
    & [/\ 1 < P, P %| q - 1 & P %| Q]%N].

(** MIH-Thm-8-repaired. Let one full ring serve k characters, whose primes p differ. If the product
    of their J_P^⌊n/P⌋·J_ν is η^−n, where η = ∏ ζ_p^w, then each ζ_p^w is χ(n), and χ(r) = χ(n)^l
    for each divisor r of n, where r = n^l p-adically. *)
Theorem MIH_Thm_8_repaired :
  forall (n F k : nat) (f sigma : {poly int}) (zeta : nat -> {poly int}) (p Q q g P w : nat -> nat),
  (1 < n)%N -> full_ring n F f sigma zeta ->
  (forall i, (i < k)%N -> serves n F (p i) (Q i) (q i) (g i) (P i)) ->
  (forall i j, (i < k)%N -> (j < k)%N -> p i = p j -> i = j) ->
  congruent n f (\prod_(0 <= i < k) (zeta (p i) ^+ (w i * n)
     * (jacobi_quotient (q i) (g i) (P i) n \Po zeta (p i) ^+ (Q i %/ P i)))) 1 ->
  forall i, (i < k)%N ->
    w i = Q i %/ P i * ind (q i) (g i) n %[mod Q i] /\ logarithms_agree n (p i) (q i) (g i) (P i).
Proof. exact: Amalgams.MIH_Thm_8_repaired. Qed.

Local Close Scope ring_scope.

(** A ring of order F and degree D is anchored: D divides lcm(F, u), where u is the order of n
    modulo gcd(F, s). *)
Definition anchored (n s F D : nat) : Prop :=
  exists u, has_order n (gcdn F s) u /\ D %| lcmn F u.

(** PF-factored-cyclotomy. Take k full rings, and let each pair of s meet (C1) and (C2) in one of
    them. Then each divisor of n is one and the same power of n modulo s and modulo the order of
    every anchored ring. *)
Theorem PF_factored_cyclotomy :
  forall (n s k : nat) (g F : nat -> nat)
         (f sigma : nat -> {poly int}) (zeta : nat -> nat -> {poly int}),
  1 < n -> admissible_modulus n s -> (forall q, prime q -> q %| s -> primitive_root q (g q)) ->
  (forall i, i < k -> full_ring n (F i) (f i) (sigma i) (zeta i)) ->
  (forall p P q, is_pair s p P q -> exists i Q beta e,
     [/\ i < k, exact_prime_power p Q (F i), P %| Q
       & root_equations n q (g q) P Q (f i) (sigma i) (zeta i p) beta e]) ->
  forall r, r %| n -> exists m, r = n ^ m %[mod s] /\
    forall i, i < k -> anchored n s (F i) (size (f i) - 1) -> r = n ^ m %[mod F i].
Proof. exact: FactoredCyclotomy.PF_factored_cyclotomy. Qed.

(** ** The deterministic test. Here x(a) = (J_P^⌊a/P⌋·J_(a mod P))^u, in (Z/n)[ξ]/(Φ_P) *)

Local Open Scope ring_scope.

(** u is the largest divisor of n^ord_P(n) − 1 that is prime to p. *)
Definition regular_part (n p P u : nat) : Prop :=
  exists t j, [/\ has_order n P t, (n ^ t - 1 = p ^ j * u)%N & ~~ (p %| u)%N].

(** χ admits a, with ψ(a) = ξ^e: x(a) = ξ^(−e·a·u). *)
Definition admits (n p P q g u a e : nat) : Prop :=
  congruent n (Phi p P) ('X^(e * a * u) * jacobi_quotient q g P a ^+ u) 1.

(** χ excludes a: no x(a) − ξ^h is 0 modulo a divisor of n above 1. *)
Definition excludes (n p P q g u a : nat) : Prop :=
  forall d h, (1 < d)%N -> (d %| n)%N ->
  ~ congruent d (Phi p P) (jacobi_quotient q g P a ^+ u) 'X^h.

Local Close Scope ring_scope.

Definition lowest_level (p : nat) : nat := if p == 2 then 2 else 1.

(** Some character of p excludes a. *)
Definition excluded (n s : nat) (g u : nat -> nat) (p a : nat) : Prop :=
  exists P q, is_pair s p P q /\ excludes n p P q (g q) (u P) a.

(** j is a level of p: 1 + p^(j−1) is excluded, unless j is lowest. And for each character χ of p,
    either j < κ and χ admits 1 + p^j with ψ = χ(ν), or j = κ and χ(ν) is χ(n)² or χ(n)^(p−1). *)
Definition is_level (n s : nat) (g u : nat -> nat) (p j nu : nat) : Prop :=
  exists kappa, [/\ is_saturation_index n p kappa, lowest_level p <= j <= kappa,
    j = lowest_level p \/ excluded n s g u p (1 + p ^ (j - 1))
  & forall P q, is_pair s p P q ->
      if j < kappa then admits n p P q (g q) (u P) (1 + p ^ j) (ind q (g q) nu)
      else ind q (g q) nu
           = (if (p == 2) && (n %% 4 == 3) then 2 else p - 1) * ind q (g q) n %[mod P]].

(** b is one of the numbers to try, when the level of 2 is j. *)
Definition is_candidate (j b : nat) : Prop := (b = 2 ^ (j - 1) - 1 \/ b = 2 ^ j - 1) /\ b %% 4 = 3.

(** Each character χ of 2 admits b, with χ(ρ) = ψ(b), and the others have χ(ρ) = 1. *)
Definition is_coset (n s : nat) (g u : nat -> nat) (b rho : nat) : Prop :=
  coprime rho s /\ forall p P q, is_pair s p P q ->
    if p == 2 then admits n p P q (g q) (u P) b (ind q (g q) rho) else ind q (g q) rho = 0 %[mod P].

(** p divides some q − 1. *)
Definition has_pair (s p : nat) : Prop := exists P q, is_pair s p P q.

(** PF-deterministic-cyclotomy. Let (T) hold for every pair, and let each p have a level, with ν.
    Let each b to try be excluded, or give one of the cosets, of which 1 is another. Then each prime
    that divides n is ρ·νⁱ modulo s for some coset ρ. At most one b gives a coset. *)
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
Proof. exact: DeterministicTest.PF_deterministic_cyclotomy. Qed.

(** * Bleichenbacher's theorem. A list l holds the ends (a, b) of some open intervals *)

Local Open Scope R_scope.

(** The union of the intervals. *)
Definition union (l : list (R * R)) (x : R) : Prop := exists a b, List.In (a, b) l /\ a < x < b.

(** 1 is a sum of members of S. *)
Definition generates_one (S : R -> Prop) : Prop :=
  exists terms, (forall x, List.In x terms -> S x) /\ List.fold_right Rplus 0 terms = 1.

(** h·v = Σ hᵢvᵢ. *)
Fixpoint dot (h : list nat) (v : list R) : R :=
  match h, v with k :: h, x :: v => INR k * x + dot h v | _, _ => 0 end.

(** h has an entry for each interval, and that entry is 0 if the interval is empty. *)
Definition multiplicities (h : list nat) (l : list (R * R)) : Prop :=
  List.Forall2 (fun k ends => fst ends = snd ends -> k = O) h l.

(** (9.5). *)
Definition misses_one (l : list (R * R)) : Prop :=
  forall h, multiplicities h l -> dot h (List.map snd l) <= 1 \/ 1 <= dot h (List.map fst l).

(** (9.3): t ≥ b₁ ≥ a₁ ≥ b₂ ≥ a₂ ≥ … ≥ 0, and the bᵢ are distinct and positive. *)
Fixpoint ordered (t : R) (l : list (R * R)) : Prop :=
  match l with
  | nil => 0 <= t
  | (a, b) :: rest => a <= b /\ 0 < b <= t /\ ~ List.In b (List.map snd rest) /\ ordered a rest
  end.

(** Each interval lies in (0, t). *)
Definition inside (t : R) (l : list (R * R)) : Prop :=
  forall a b, List.In (a, b) l -> 0 <= a /\ b <= t.

(** LP-Lem-9.6. Given (9.3), (9.5) holds exactly when 1 is no sum of members of the intervals. Any
    union of at most n intervals in (0, t) with no such sum is one of n intervals that meet both. *)
Theorem LP_Lem_9_6 : forall t l, 0 < t ->
  (ordered t l -> (misses_one l <-> ~ generates_one (union l))) /\
  forall n, inside t l -> (length l <= n)%coq_nat -> ~ generates_one (union l) ->
  exists l', (length l' = n /\ ordered t l' /\ misses_one l') /\ forall x, union l' x <-> union l x.
Proof. exact: Components.LP_Lem_9_6. Qed.

(** t ≥ b₁ > a₁ ≥ b₂ > a₂ ≥ … ≥ 0. *)
Fixpoint descend_from (t : R) (l : list (R * R)) : Prop :=
  match l with nil => 0 <= t | (a, b) :: rest => a < b <= t /\ descend_from a rest end.

(** Any finite union in (0, t) can be so listed. *)
Remark components : forall t l, 0 <= t -> inside t l ->
  exists l', descend_from t l' /\ (length l' <= length l)%coq_nat /\
    forall x, union l' x <-> union l x.
Proof. exact: Components.components. Qed.

(** The integral of dx/x over such intervals. The hypotheses below leave no interval with a = 0. *)
Fixpoint measure (l : list (R * R)) : R :=
  match l with nil => 0 | (a, b) :: rest => ln (b / a) + measure rest end.

(** LP-Sec-9-strict. Let S be a finite union of open intervals in (0, t), with t ≤ 1. If 1 is no sum
    of members of S, the integral of dx/x over S is below t. *)
Theorem LP_Sec_9_strict : forall t l,
  0 < t <= 1 -> descend_from t l -> ~ generates_one (union l) -> measure l < t.
Proof. exact: Bleichenbacher.LP_Sec_9_strict. Qed.

(** LP-Thm-3-finite-unions. Let S be closed under addition, with 1 ∉ S, and let 0 < t ≤ 1. Over each
    finite union of intervals in S ∩ (0, t), the integral of dx/x is at most t. *)
Theorem LP_Thm_3_finite_unions : forall (S : R -> Prop) t l,
  (forall x y, S x -> S y -> S (x + y)) -> ~ S 1 -> 0 < t <= 1 ->
  descend_from t l -> (forall x, union l x -> S x) -> measure l <= t.
Proof. exact: Bleichenbacher.LP_Thm_3_finite_unions. Qed.
