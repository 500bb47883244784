"""The checker for cyclotomy certificates (`PF-cyclotomy-certificate`). Every exponent in it is small.

s  a product of distinct primes q        P = p^k ∥ q − 1        Q = p^max(k, κ), κ the saturation index
R  the ring (Z/n)[X]/(Ψ) for Q, ζ = X    χ  the character modulo q with χ(g) = ζ^(Q/P), g least
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from math import gcd, prod
from typing import Any

from pseudofield.certificates.document import Refused, array, big, bigs, fields, small
from pseudofield.certificates.session import Session, need
from pseudofield.integers.characters import cyclotomic_numbers, index_modulo
from pseudofield.integers.modular import order, saturation_index
from pseudofield.integers.orbits import divisor_in_orbit, orbit_length
from pseudofield.integers.primes import factorization, is_small_prime
from pseudofield.rings.cost import orbit_step_seconds
from pseudofield.rings.polynomials import Polynomial, binomial
from pseudofield.rings.ring import Element


def cyclotomy(n: int, proof: Mapping[str, Any], session: Session) -> None:
    primes, rings, roots = fields(proof, "primes", "rings", "roots")
    primes = [small(q, "each of primes") for q in array(primes, "primes")]
    rings = [fields(entry, "Q", "psi") for entry in array(rings, "rings")]
    rings = [(big(Q, "Q"), bigs(psi, "psi")) for Q, psi in rings]
    roots = [fields(entry, "q", "P", "beta", "e") for entry in array(roots, "roots")]
    roots = [((small(q, "q"), small(P, "P")), (bigs(beta, "beta"), big(e, "e"))) for q, P, beta, e in roots]
    session.afford(sum(3e-7 * q + 1e-4 for q in primes), 100 * max(primes, default=0) + 4 * sum(primes))

    need(all(map(is_small_prime, primes)), "P1", "each q is prime")
    need(len(set(primes)) == len(primes), "P2", "the q are distinct")
    need(prod(primes) ** 2 > n, "P3", "s² > n")
    need(all(gcd(n, q * (q - 1)) == 1 for q in primes), "P4", "n is prime to s·λ(s)")
    pairs = [(q, p, k) for q in primes for p, k in factorization(q - 1).items()]
    if any(p**k > 256 for _, p, k in pairs):
        raise Refused("too costly: a prime power that divides some q − 1 is past the limit of 256")
    kappa = {p: saturation_index(n, p) for p in {p for _, p, _ in pairs}}
    orders = {p ** max(k, kappa[p]): p for _, p, k in pairs}
    need(sorted(Q for Q, _ in rings) == sorted(orders), "P5", "there is exactly one ring for each Q")
    given = sorted(pair for pair, _ in roots)
    need(given == sorted((q, p**k) for q, p, k in pairs), "P6", "there is exactly one root for each (P, q)")

    length = orbit_length(n, primes)
    margin = prod(primes).bit_length() - n.bit_length() // 2
    session.afford(min(length, 1 << 200) * orbit_step_seconds(2 * prod(primes).bit_length(), margin))
    psi, root = dict(rings), dict(roots)
    for _, p, k in pairs:
        Q = p ** max(k, kappa[p])
        session.afford_products(n, len(psi[Q]), p + len(psi[Q]) + 6 * Q.bit_length(), dense=True)
        session.afford(1e-7 * p ** (3 * k))

    extensions = {Q: Extension(n, p, Q, psi[Q], session) for Q, p in orders.items()}
    for q, p, k in pairs:
        beta, e = root[q, p**k]
        _check_root(extensions[p ** max(k, kappa[p])], q, p**k, beta, e, session)
    need(divisor_in_orbit(n, primes, 0, length) is None, "P7", "no nⁱ mod s is a divisor of n in (1, √n]")


class Extension:
    """R, once it is known that ζ has order Q and that σ: ζ ↦ ζⁿ is an automorphism."""

    def __init__(self, n: int, p: int, Q: int, psi: Polynomial, session: Session) -> None:
        need(len(psi) == order(n, Q) + 1 and psi[-1] == 1, "R1", f"Ψ is monic of degree ord_Q(n), Q = {p}^k")
        self.Q, self.ring = Q, (ring := session.ring(n, psi))
        self.zeta = cache(lambda exponent: ring.power(ring.generator, exponent))
        self.powers = cache(lambda exponent, count: ring.powers(self.zeta(exponent), count))
        need(ring.is_zero(self.substitute([1] * p, Q // p)), "R2", f"Φ_Q(ζ) = 0, Q = {p}^k")
        need(ring.is_zero(self.substitute(psi, n % Q)), "R3", f"Ψ(ζⁿ) = 0, Q = {p}^k")

    def substitute(self, g: Sequence[int], exponent: int) -> Element:
        """Return g(ζ^exponent)."""
        return self.ring.combine(g, self.powers(exponent, len(g)))


def _check_root(R: Extension, q: int, P: int, beta: Polynomial, e: int, session: Session) -> None:
    ring, n, Q, where = R.ring, R.ring.n, R.Q, f"for P = {P}, q = {q}"
    need(len(beta) == ring.degree, "C0", f"β has deg Ψ coefficients, {where}")
    (l, nu), h, root = divmod(n, P), index_modulo(n, q, P), ring.element(beta)
    J_nu, J_P = (R.substitute(J, Q // P) for J in _multiple_jacobi_sums(q, P, nu, session))
    need(ring.equal(ring.power(root, P), ring.multiply(R.zeta(e % Q), J_P)), "C1", f"β^P = ζ^e·J_P, {where}")
    left = ring.multiply(R.substitute(beta, n % Q), J_nu)
    right = ring.multiply(R.zeta((e * l - n * h * (Q // P)) % Q), ring.power(root, nu))
    need(ring.equal(left, right), "C2", f"σ(β)·J_ν = ζ^(e·l − n·h·Q/P)·β^ν, {where}")


def _multiple_jacobi_sums(q: int, P: int, nu: int, session: Session) -> tuple[list[int], list[int]]:
    """Return J_ν and J_P as integer polynomials in χ(g), by Mihăilescu's (21) and (26)."""
    # Without their signs the sums are counts. No coefficient of a product reaches q^P, so this ring is exact.
    ring = session.ring(q**P, binomial(P, 1))
    numbers = cyclotomic_numbers(q, P) if P > 2 else Counter()
    unsigned = {1: ring.one}
    for a in range(1, P - 1):
        counts = [0] * P
        for (i, j), count in numbers.items():
            counts[(i + a * j) % P] += count
        unsigned[a + 1] = ring.multiply(unsigned[a], ring.element(counts))
    J_nu, J_before_P = ([(-1) ** (a - 1) * c for c in ring.coefficients(unsigned[a])] for a in (nu, P - 1))
    chi_of_minus_one = -1 if (q - 1) // 2 % P else 1
    return J_nu, [chi_of_minus_one * q * c for c in J_before_P]
