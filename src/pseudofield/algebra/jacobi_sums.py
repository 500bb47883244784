"""Gauss and Jacobi sums (Mihăilescu, "Cyclotomy Primality Proofs and their Certificates", section 3).

χ is the character modulo the prime q, of prime-power order P, that sends the least primitive root to ξ.
A sum is an integer polynomial in ξ with P coefficients, meant modulo Φ_P. It does not depend on n.
The Gauss sum τ(χ) lives in a ring of degree φ(P)·(q − 1), so we only ever hold J_ν = τ(χ)^ν/τ(χ^ν).
"""

from dataclasses import dataclass
from functools import lru_cache
from math import gcd
from typing import Any

from pseudofield.contracts import Level, ensure
from pseudofield.integers.characters import cyclotomic_numbers, index_modulo
from pseudofield.integers.primes import factorization, is_small_prime
from pseudofield.integers.witnesses import Witness
from pseudofield.rings.kernel import KernelRing, quotient_ring
from pseudofield.rings.polynomials import Polynomial, binomial, divide, from_terms, multiply


def cyclotomic_polynomial(P: int) -> Polynomial:
    """Return Φ_P, for a prime power P."""
    (p,) = factorization(P)
    return from_terms(dict.fromkeys(range(0, P, P // p), 1))


def conjugate(J: Polynomial) -> Polynomial:
    """Replace ξ by 1/ξ."""
    return (J[0], *J[:0:-1])


def _has_norm(J: Polynomial, norm: int) -> bool:
    """Is J times its complex conjugate equal to `norm`? The modulus is too large to hide a difference."""
    modulus = 4 * (sum(map(abs, J)) ** 2 + norm)
    return divide(multiply(J, conjugate(J), modulus), cyclotomic_polynomial(len(J)), modulus)[1] == (norm,)


@ensure(lambda q, result: all(sum(j) == 2 - q for j in result), "MIH-Eq-21: each sum has q − 2 terms")
@ensure(lambda q, result: all(_has_norm(j, q) for j in result), "MIH-Eq-49: |j(χ, χ^a)|² = q", Level.FULL)
def jacobi_sums(q: int, P: int) -> list[Polynomial]:
    """Return j(χ, χ^a) = −Σ χ(x)·χ^a(1 − x) for a = 1, …, P − 2: formula (21)."""
    numbers = cyclotomic_numbers(q, P).items() if P > 2 else ()
    sums = []
    for a in range(1, P - 1):
        j = [0] * P
        for (x, one_minus_x), count in numbers:
            j[(x + a * one_minus_x) % P] -= count
        sums.append(tuple(j))
    return sums


@lru_cache(maxsize=4096)  # This is how a batch shares its sums.
def multiple_jacobi_sums(q: int, P: int) -> dict[int, Polynomial]:
    """Return {ν: J_ν} for ν = 1, …, P: formula (26). J_P is τ(χ)^P."""
    bound = q**P  # No coefficient is this large, so arithmetic modulo 2·bound is exact.
    ring = KernelRing(2 * bound, binomial(P, 1))
    chi_of_minus_one = 1 if (q - 1) // 2 % P == 0 else -1
    J = [ring.one]
    for factor in [*jacobi_sums(q, P), (chi_of_minus_one * q,)]:
        J.append(ring.multiply(J[-1], ring.element(factor)))
    signed = (tuple((c + bound) % (2 * bound) - bound for c in ring.coefficients(x)) for x in J)
    return dict(enumerate(signed, 1))


@dataclass(frozen=True, repr=False)
class JacobiSumWitness(Witness):
    """τ(χ)ⁿ ≠ χ(n)^−n·τ(χⁿ) modulo n, though (31) makes them equal for a prime."""

    q: int
    P: int

    def proves_composite(self, n: int) -> bool:
        q, P = self.q, self.P
        if (
            P < 2
            or len(factorization(P)) > 1
            or not is_small_prime(q)
            or (q - 1) % P
            or gcd(n, q * P) > 1
            or n < 2
        ):
            return False
        ring, J = quotient_ring(n, cyclotomic_polynomial(P)), multiple_jacobi_sums(q, P)
        left = ring.multiply(ring.power(ring.element(J[P]), n // P), ring.element(J[n % P]))
        return not ring.equal(left, ring.power(ring.generator, -n * index_modulo(n, q, P) % P))

    def to_json(self) -> dict[str, Any]:
        return {"kind": "jacobi-sum", "q": self.q, "P": self.P}

    def __str__(self) -> str:
        return f"τ(χ)^n ≢ χ(n)^−n·τ(χ^n) (mod n) for χ of order {self.P} modulo {self.q}"
