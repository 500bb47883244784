"""Mihăilescu, "Cyclotomy Primality Proofs and their Certificates", section 6, with a sound certificate.

s  a product of primes q, with s² > n      t  the order of n modulo s      P = p^k ∥ q − 1
χ  a character of order P modulo q         Q  the order of ζ in the saturated extension that holds χ

Lemma 2 for every (P, q) puts each divisor of n among the t powers of n modulo s, which are then tried.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import gcd, prod

from pseudofield.algebra.extensions import RegularPowers, SaturatedExtension, find_extension
from pseudofield.algebra.jacobi_sums import JacobiSumWitness, conjugate, multiple_jacobi_sums
from pseudofield.certificates.verifier import verify
from pseudofield.contracts import Level, demand, ensure
from pseudofield.integers.characters import index_modulo
from pseudofield.integers.digits import to_decimal
from pseudofield.integers.modular import power_mod
from pseudofield.integers.orbits import BLOCK, divisor_in_orbit, orbit_length
from pseudofield.integers.primes import factorization, is_small_prime
from pseudofield.integers.witnesses import Factor, Witness
from pseudofield.methods.cyclotomy import plans
from pseudofield.proving.results import Prime, Result
from pseudofield.proving.run import Run
from pseudofield.proving.steps import divide_up_to, reject_perfect_power
from pseudofield.proving.work import Outcome, Receipt


@dataclass(frozen=True)
class Parameters:
    """Primes q whose product s meets the hypotheses of Corollary 1."""

    n: int
    primes: tuple[int, ...]

    def __post_init__(self) -> None:
        n, primes = self.n, self.primes
        distinct = len(set(primes)) == len(primes) and all(map(is_small_prime, primes))
        demand(distinct, "PF-jacobi-sum-test: s is a product of distinct primes", primes=primes)
        demand(prod(primes) ** 2 > n, "PF-jacobi-sum-test: s² > n", n=n, primes=primes)
        coprime = all(gcd(n, q * (q - 1)) == 1 for q in primes)
        demand(coprime, "PF-jacobi-sum-test: n is prime to s·λ(s)", n=n, primes=primes)

    @property
    def pairs(self) -> tuple[tuple[int, int, int], ...]:
        """Every (q, p, k) with p^k ∥ q − 1. The largest q come first, so that shared work ends evenly."""
        return tuple((q, p, k) for q in reversed(self.primes) for p, k in factorization(q - 1).items())


@ensure(
    lambda result: not isinstance(result, Prime) or verify(result.certificate, max_seconds=1e9).valid,
    "PF-cyclotomy-certificate: the verifier accepts the certificate",
    Level.FULL,
)
def decide(n: int, run: Run) -> Result:
    parameters = choose_parameters(n, run)
    if not isinstance(parameters, Parameters):
        return parameters
    pairs = parameters.pairs

    run.step("extensions", "MIH-Thm-2", "Build a saturated cyclotomic extension of least degree for each Q.")
    costs = {
        (p, plans.root_order(n, p, k)): 3 * plans.power_seconds(n, p**k)
        for p, k in sorted({x[1:] for x in pairs})
    }
    orders = tuple(sorted(costs, key=lambda order: (-order[0], -order[1])))
    found = run.each(_extension_task, (n, orders), range(len(orders)), [costs[order] for order in orders])
    if isinstance(found, Witness):
        return run.composite(found)
    if not all(found):
        return run.undecided("the search for a saturated extension gave up")
    extensions = [_extension(n, receipt) for receipt in found]
    run.note(degrees={to_decimal(R.Q): R.ring.degree for R in extensions})

    run.step("jacobi-sums", "MIH-Lem-2", "Check J_P^⌊n/P⌋·J_ν = χ(n)^−n for each (P, q), where ν = n mod P.")
    run.note(characters=len(pairs))
    seconds = [plans.power_seconds(n, p**k) + plans.jacobi_sum_seconds(q, p**k) for q, p, k in pairs]
    roots = run.each(_character_task, (n, tuple(found), pairs), range(len(pairs)), seconds)
    if isinstance(roots, Witness):
        return run.composite(roots)
    covered = [root[:2] for root in roots] == [(q, p**k) for q, p, k in pairs]
    demand(covered, "PF-jacobi-sum-test: Lemma 2 held for every (P, q)", n=n)

    run.step(
        "final-division", "PF-jacobi-sum-test", "Every divisor of n is some nⁱ mod s. Try those up to √n."
    )
    if witness := divide_by_orbit(parameters, n, 1, run):
        return run.composite(witness)
    return run.prime(
        "cyclotomy",
        primes=list(parameters.primes),
        rings=[{"Q": to_decimal(R.Q), "psi": _decimals(R.psi)} for R in extensions],
        roots=[{"q": q, "P": P, "beta": _decimals(beta), "e": to_decimal(e)} for q, P, e, *beta in roots],
    )


def choose_parameters(n: int, run: Run) -> Parameters | Result:
    """Steps A and B. A tiny n is one of the auxiliary primes or shares a factor with them, and ends here."""
    if (settled := divide_up_to(n, plans.LARGEST_P, run, "PF-jacobi-sum-test")) is not None:
        return settled
    # Every character of order 2 is 1 at a square, so the search for a root of unity might never end.
    if (decided := reject_perfect_power(n, run, "PF-jacobi-sum-test")) is not None:
        return decided

    run.step("parameters", "PF-jacobi-sum-test", "Choose s > √n, of primes q for which the test is cheap.")
    run.afford(plans.estimate_seconds(n.bit_length()))
    if n.bit_length() > plans.MAX_BITS:
        return run.undecided(f"cyclotomy has parameters for numbers of up to {plans.MAX_BITS:,} bits")
    primes = run.plan(plans.choose_primes, n)
    if q := next((q for q in primes if n % q == 0), None):
        return run.prime("trial") if q == n else run.composite(Factor(q))
    run.parameters(s=to_decimal(prod(primes)), t=orbit_length(n, primes), primes=list(primes))
    return Parameters(n, primes)


def divide_by_orbit(parameters: Parameters, ratio: int, first: int, run: Run) -> Witness | None:
    """Try as a divisor every first·ratioⁱ mod s that is at most √n."""
    n, primes = parameters.n, parameters.primes
    t = orbit_length(ratio, primes)
    length = BLOCK * max(8, t // (4096 * BLOCK))
    blocks = [(start, min(start + length, t)) for start in range(0, t, length)]
    seconds = [(stop - start) * plans.division_seconds(n) for start, stop in blocks]
    tried = run.each(_division_task, (n, primes, ratio, first, t, length), range(0, t, length), seconds)
    if isinstance(tried, Witness):
        return tried
    demand(tried == blocks, "PF-orbit-sieve: every residue of the orbit was tried", n=n, t=t)
    return None


def check_character(R: SaturatedExtension, q: int, P: int) -> tuple[int, tuple[int, ...]] | Witness:
    """The test of Lemma 2. If it passes, return e and β with β^P = ζ^e·J_P (Theorem 4), β in powers of ζ."""
    n, Q, ring = R.n, R.Q, R.ring
    demand(
        (q - 1) % P == 0 and Q % P == 0 and n % q != 0, "MIH-Lem-2: χ has values in the extension", q=q, P=P
    )
    J = multiple_jacobi_sums(q, P)
    power = RegularPowers(ring, R.substitute(J[P], Q // P), P * Q)
    left = ring.multiply(power(n // P), R.substitute(J[n % P], Q // P))
    if not ring.equal(left, R.zeta(-n * index_modulo(n, q, P) * (Q // P))):
        return JacobiSumWitness(q, P)

    # The group of units has order Q·M with M prime to p, so the exponent 1/P mod M gives a root up to ⟨ζ⟩.
    M = (n**ring.degree - 1) // Q
    beta = power((1 + -pow(M, -1, P) % P * M) // P)
    reciprocal = ring.combine([power_mod(q, -P, n)], [R.substitute(conjugate(J[P]), Q // P)])
    return R.logarithm(ring.multiply(ring.power(beta, P), reciprocal)), R.coordinates(beta)


def _decimals(values: Sequence[int]) -> list[str]:
    return [to_decimal(value) for value in values]


@lru_cache(maxsize=64)
def _extension(n: int, receipt: Receipt) -> SaturatedExtension:
    """Rebuild an extension, and so recheck it, in whichever process needs it."""
    p, Q, *rest = receipt
    u = len(rest) // 2
    return SaturatedExtension(n, p, Q, tuple(rest[u:]), tuple(rest[:u]))


def _extension_task(n: int, orders: tuple[tuple[int, int], ...], i: int) -> Outcome:
    R = find_extension(n, *orders[i])
    if isinstance(R, SaturatedExtension):
        return (R.p, R.Q, *R.zeta_coefficients, *R.f)
    return () if R is None else R


def _character_task(
    n: int, found: tuple[Receipt, ...], pairs: tuple[tuple[int, int, int], ...], i: int
) -> Outcome:
    q, p, k = pairs[i]
    Q = plans.root_order(n, p, k)
    root = check_character(_extension(n, next(receipt for receipt in found if receipt[1] == Q)), q, p**k)
    return root if isinstance(root, Witness) else (q, p**k, root[0], *root[1])


def _division_task(
    n: int, primes: tuple[int, ...], ratio: int, first: int, t: int, length: int, start: int
) -> Outcome:
    stop = min(start + length, t)
    divisor = divisor_in_orbit(n, primes, start, stop, ratio=ratio, first=first)
    return (start, stop) if divisor is None else Factor(divisor)
