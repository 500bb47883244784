"""Saturated cyclotomic extensions of least degree, and roots in them (Mihăilescu, section 2).

Q = p^k with k at least the saturation index       u = ord_Q(n)       ζ  a root of unity of order Q

The extension is (Z/n)[ζ] = (Z/n)[X]/(Ψ). Ψ is dense with coefficients as large as n, so we compute in an
isomorphic Kummer pseudofield, whose modulus is sparse and tiny, and change basis only for the certificate.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from math import gcd

from pseudofield.algebra.kummer import kummer_modulus, kummer_pseudofield
from pseudofield.contracts import demand
from pseudofield.integers.modular import order, saturation_index
from pseudofield.integers.primes import divisors, is_small_prime, valuation
from pseudofield.integers.witnesses import EulerWitness, Factor, Witness
from pseudofield.rings.kernel import quotient_ring
from pseudofield.rings.matrices import invert
from pseudofield.rings.polynomials import Polynomial
from pseudofield.rings.ring import Element, Ring
from pseudofield.rings.witnesses import FrobeniusWitness

_MOST_TRIES = 5000
_SUSPICIOUS_FROM = 12


@dataclass(frozen=True)
class SaturatedExtension:
    """(Z/n)[X]/(f) with an element ζ, given by its coefficients, that makes it a saturated extension."""

    n: int
    p: int
    Q: int
    f: Polynomial
    zeta_coefficients: Polynomial

    def __post_init__(self) -> None:
        n, p, Q, ring = self.n, self.p, self.Q, self.ring
        prime_power = is_small_prime(p) and n % p != 0 and p ** valuation(Q, p) == Q
        saturated = prime_power and valuation(Q, p) >= saturation_index(n, p)
        demand(saturated, "MIH-Eq-6: Q is a power of p, at least the saturation index", n=n, p=p, Q=Q)
        demand(ring.degree == order(n, Q), "MIH-Thm-2: the degree is ord_Q(n)", n=n, Q=Q, degree=ring.degree)
        demand(isinstance(self._to_zeta_basis, list), "MIH-Thm-2: ζ generates the ring", n=n, Q=Q)
        demand(ring.is_zero(self.substitute([1] * p, Q // p)), "MIH-Thm-2: Φ_Q(ζ) = 0", n=n, Q=Q)
        demand(ring.is_zero(self.substitute(self.psi, n % Q)), "MIH-Thm-2: Ψ(ζⁿ) = 0", n=n, Q=Q)

    @cached_property
    def ring(self) -> Ring:
        return quotient_ring(self.n, self.f)

    @cached_property
    def psi(self) -> Polynomial:
        """The monic polynomial of degree u with Ψ(ζ) = 0."""
        return (*(-c % self.n for c in self.coordinates(self.zeta(self.ring.degree))), 1)

    def zeta(self, exponent: int) -> Element:
        return self._zeta_power(exponent % self.Q)

    def substitute(self, g: Sequence[int], exponent: int) -> Element:
        """Return g(ζ^exponent)."""
        return self.ring.combine(g, [self.zeta(exponent * i) for i in range(len(g))])

    def coordinates(self, x: Element) -> Polynomial:
        """Write x as a polynomial in ζ."""
        assert isinstance(self._to_zeta_basis, list)  # The constructor demanded it.
        return self.ring.coefficients(self.ring.combine(self.ring.coefficients(x), self._to_zeta_basis))

    def logarithm(self, w: Element, size: int | None = None) -> int:
        """Return e with (ζ^(Q/size))^e = w, by halving the exponent of p; any e if there is none."""
        size, ring = size or self.Q, self.ring
        if size == self.p:
            return next((e for e in range(size) if ring.equal(self.zeta(e * (self.Q // size)), w)), 0)
        lower: int = self.p ** (valuation(size, self.p) // 2)
        e = self.logarithm(ring.power(w, size // lower), lower)
        rest = ring.multiply(w, ring.power(self.zeta(-(self.Q // size)), e))
        return e + lower * self.logarithm(rest, size // lower)

    @cached_property
    def _zeta_power(self) -> Callable[[int], Element]:
        zeta = self.ring.element(self.zeta_coefficients)
        return cache(lambda exponent: self.ring.power(zeta, exponent))

    @cached_property
    def _to_zeta_basis(self) -> list[Element] | Factor | None:
        ring = self.ring
        inverse = invert([ring.coefficients(x) for x in ring.powers(self.zeta(1), ring.degree)], self.n)
        return [ring.element(row) for row in inverse] if isinstance(inverse, list) else inverse


class RegularPowers:
    """Powers x^E with E near a multiple of n^u/m, for one long exponentiation in all (Remark 5).

    Each digit of such an E in base n is r·⌊n/m⌋ + r′ with r and r′ at most about m, and σ multiplies an
    exponent by n for free. An E past n is right only if σx = xⁿ, as it is when n is prime.
    """

    def __init__(self, ring: Ring, x: Element, m: int) -> None:
        self.ring, self.x, self.stride = ring, x, max(1, ring.n // m)
        self.y = ring.power(x, self.stride)

    def __call__(self, exponent: int) -> Element:
        ring, x, y = self.ring, self.x, self.y
        factors: list[tuple[Element, int]] = []
        while True:
            exponent, digit = divmod(exponent, ring.n)
            factors += zip((y, x), divmod(digit, self.stride), strict=True)
            if not exponent:
                break
            x, y = sigma(ring, x), sigma(ring, y)
        result = ring.one  # The small powers share their squarings.
        for bit in reversed(range(max(r for _, r in factors).bit_length())):
            result = ring.multiply(result, result)
            for base, r in factors:
                if r >> bit & 1:
                    result = ring.multiply(result, base)
        return result


def sigma(ring: Ring, x: Element) -> Element:
    """Substitute Xⁿ for X."""
    return ring.combine(ring.coefficients(x), _frobenius_matrix(ring))


@lru_cache(maxsize=32)
def _frobenius_matrix(ring: Ring) -> list[Element]:
    return ring.powers(ring.power(ring.generator, ring.n), ring.degree)


def find_extension(n: int, p: int, Q: int) -> SaturatedExtension | Witness | None:
    """Look for ζ as z^((n^u − 1)/Q) with z = X + a (Theorem 5). None means that the search gave up."""
    f = _small_modulus(n, order(n, Q))
    if not isinstance(f, tuple):
        return f
    ring = quotient_ring(n, f)
    for a in range(_MOST_TRIES):
        z = ring.element((a, 1))
        power = RegularPowers(ring, z, Q)
        if not ring.equal(ring.multiply(power(n - 1), z), sigma(ring, z)):
            return FrobeniusWitness(f, (a, 1))
        # Now σ sends z and ζ^(Q/p) − 1 to multiples of themselves. By Lenstra–Pomerance (6.2), each of
        # them is a unit, or zero, or has coefficients that share a proper factor with n.
        zeta = power((n**ring.degree - 1) // Q)
        tests = (z, ring.subtract(ring.power(zeta, Q // p), ring.one))
        common = max(gcd(n, *ring.coefficients(x)) for x in tests)
        if common == 1:
            inverse = invert([ring.coefficients(x) for x in ring.powers(zeta, ring.degree)], n)
            return (
                inverse
                if isinstance(inverse, Factor)
                else SaturatedExtension(n, p, Q, f, ring.coefficients(zeta))
            )
        if witness := Factor(common) if common < n else _guard(n, a):
            return witness
    return None


@lru_cache(maxsize=32)
def _small_modulus(n: int, u: int) -> Polynomial | Witness | None:
    """Find a Kummer pseudofield of degree u. The smaller its base, the cheaper the search."""
    k = next(k for k in divisors(u) if (n**k - 1) % (u // k) == 0)
    for c in range(2, _MOST_TRIES):
        field = kummer_pseudofield(n, k, u // k, c)
        if field is not None:
            return field if isinstance(field, Witness) else kummer_modulus(k, u // k, c)
        if witness := _guard(n, c):
            return witness
    return None


def _guard(n: int, tries: int) -> Witness | None:
    """A Carmichael number may have no non-residue to find, so a long search also tries quadratic characters.

    Lemma 2 for them is Euler's criterion, which every odd composite fails at half the bases or more.
    """
    witness = EulerWitness(tries)
    return witness if tries >= _SUSPICIOUS_FROM and witness.proves_composite(n) else None
