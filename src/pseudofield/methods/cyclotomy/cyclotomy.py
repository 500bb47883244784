"""Mihăilescu, "Cyclotomy Primality Proofs and their Certificates", section 6, with a sound certificate.

s  a product of primes q, with s² > n      t  the order of n modulo s      P = p^k ∥ q − 1
χ  a character of order P modulo q         Q  the order of ζ in the saturated extension that holds χ

Lemma 2 for every (P, q) puts each divisor of n among the t powers of n modulo s, which are then tried.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import gcd, prod

from pseudofield.certificates.verifier import verify
from pseudofield.contracts import Level, demand, ensure
from pseudofield.integers.digits import to_decimal
from pseudofield.integers.orbits import BLOCK, divisor_in_orbit, orbit_length
from pseudofield.integers.primes import factorization, is_small_prime
from pseudofield.integers.witnesses import Factor, Witness
from pseudofield.methods.cyclotomy import plans
from pseudofield.methods.cyclotomy.characters import (
    Extension,
    Pair,
    Root,
    build,
    check_characters,
    find_extensions,
)
from pseudofield.proving.results import Composite, Prime, Result
from pseudofield.proving.run import Run
from pseudofield.proving.steps import divide_up_to, reject_perfect_power
from pseudofield.proving.work import Span
from pseudofield.rings.cost import cyclotomy_seconds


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
    def pairs(self) -> tuple[Pair, ...]:
        """The largest q come first, so that shared work ends evenly."""
        return tuple(Pair(q, p, k) for q in reversed(self.primes) for p, k in factorization(q - 1).items())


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
    extensions = find_extensions(n, pairs, run)
    if isinstance(extensions, Witness):
        return run.composite(extensions)
    if extensions is None:
        return run.undecided("the search for a saturated extension gave up")
    run.note(degrees={to_decimal(R.Q): len(R.f) - 1 for R in extensions})

    run.step("jacobi-sums", "MIH-Lem-2", "Check J_P^⌊n/P⌋·J_ν = χ(n)^−n for each (P, q), where ν = n mod P.")
    run.note(characters=len(pairs))
    roots = check_characters(n, extensions, pairs, run)
    if isinstance(roots, Witness):
        return run.composite(roots)
    covered = [(root.q, root.P) for root in roots] == [(pair.q, pair.P) for pair in pairs]
    demand(covered, "PF-jacobi-sum-test: Lemma 2 held for every (P, q)", n=n)

    run.step(
        "final-division", "PF-jacobi-sum-test", "Every divisor of n is some nⁱ mod s. Try those up to √n."
    )
    if witness := divide_by_orbit(parameters, n, 1, run):
        return run.composite(witness)
    return run.prime("cyclotomy", **_proof(parameters, extensions, roots))


def certify(n: int, run: Run) -> Result:
    """Conclude for an n that another method has proved prime."""
    run.step("certificate", "PF-cyclotomy-certificate", "n is prime. Have `cyclotomy` write a certificate.")
    second = decide(n, Run(n, "cyclotomy", rng=run.rng, workforce=run.workforce))
    demand(not isinstance(second, Composite), "PF-witness: a proved prime has no witness", n=n)
    if not isinstance(second, Prime):
        return run.undecided("n passed every step, but `cyclotomy` found no certificate for it")
    return run.prime(**second.certificate["proof"])


def choose_parameters(n: int, run: Run) -> Parameters | Result:
    """Steps A and B. A tiny n is one of the auxiliary primes or shares a factor with them, and ends here."""
    if (settled := divide_up_to(n, plans.LARGEST_P, run, "PF-jacobi-sum-test")) is not None:
        return settled
    # Every character of order 2 is 1 at a square, so the search for a root of unity might never end.
    if (decided := reject_perfect_power(n, run, "PF-jacobi-sum-test")) is not None:
        return decided

    run.step("parameters", "PF-jacobi-sum-test", "Choose s > √n, of primes q for which the test is cheap.")
    run.afford(cyclotomy_seconds(n.bit_length()))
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
    blocks = [Span(start, min(start + length, t)) for start in range(0, t, length)]
    seconds = [(stop - start) * plans.division_seconds(n) for start, stop in blocks]
    tried = run.each(_division_task, (n, primes, ratio, first, t, length), range(0, t, length), seconds)
    if isinstance(tried, Witness):
        return tried
    demand(tried == blocks, "PF-orbit-sieve: every residue of the orbit was tried", n=n, t=t)
    return None


def _division_task(
    n: int, primes: tuple[int, ...], ratio: int, first: int, t: int, length: int, start: int
) -> Span | Factor:
    stop = min(start + length, t)
    divisor = divisor_in_orbit(n, primes, start, stop, ratio=ratio, first=first)
    return Span(start, stop) if divisor is None else Factor(divisor)


def _proof(
    parameters: Parameters, extensions: Sequence[Extension], roots: Sequence[Root]
) -> dict[str, object]:
    rings = [build(parameters.n, found) for found in extensions]
    return {
        "primes": list(parameters.primes),
        "rings": [{"Q": to_decimal(R.Q), "psi": list(map(to_decimal, R.psi))} for R in rings],
        "roots": [
            {"q": q, "P": P, "beta": list(map(to_decimal, beta)), "e": to_decimal(e)}
            for q, P, e, beta in roots
        ],
    }
