"""Checkers for AKS and Lenstra–Pomerance. They repeat every congruence, so they cost what the proof did."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from math import gcd
from typing import Any

from gmpy2 import comb

from pseudofield.certificates.document import bigs, fields, small
from pseudofield.certificates.session import Session, need
from pseudofield.integers.logarithms import floor_log2_squared, floor_sqrt_log2
from pseudofield.integers.modular import order
from pseudofield.integers.primes import factorization, is_small_prime, least_divisor, perfect_power, totient
from pseudofield.rings.cost import modular_seconds
from pseudofield.rings.polynomials import binomial, from_terms
from pseudofield.rings.ring import Element, Ring


def _smalls(proof: Mapping[str, Any], *names: str) -> list[int]:
    return [small(value, name) for name, value in zip(names, fields(proof, *names), strict=True)]


def aks(n: int, proof: Mapping[str, Any], session: Session) -> None:
    r, b = _smalls(proof, "r", "b")
    session.afford_products(n, r + 1, (b + 1) * n.bit_length())
    need_no_power_or_divisor(n, max(r, b), session)
    need(r > 1 and order(n, r) > floor_log2_squared(n), "A1", "ord_r(n) > (log₂n)²")
    need(b >= floor_sqrt_log2(n, totient(r)), "A2", "b ≥ ⌊√φ(r)·log₂n⌋")
    need_congruences(session.ring(n, binomial(r, 1)), b)


def pseudofield(n: int, proof: Mapping[str, Any], session: Session) -> None:
    f, b = fields(proof, "f", "b")
    f, b = bigs(f, "f"), small(b, "b")
    d = len(f) - 1
    need(d > 0 and f[-1] == 1, "F1", "f is monic, of degree d > 0")
    session.afford_products(n, d, (b + 1) * n.bit_length(), dense=True)
    need_no_power_or_divisor(n, b, session)
    need(d > floor_log2_squared(n, Fraction(1, 3)), "G1", "d > (log₂n)²/3")
    need(b >= floor_sqrt_log2(n, Fraction(d, 3)), "G2", "b ≥ ⌊√(d/3)·log₂n⌋")
    need_congruences(_need_pseudofield(n, f, session), b)


def sharp_cyclotomic(n: int, proof: Mapping[str, Any], session: Session) -> None:
    r, b = _smalls(proof, "r", "b")
    session.afford_products(n, r + 1, (b + 1) * n.bit_length())
    need_no_power_or_divisor(n, b * b, session)
    generates = r > 2 and is_small_prime(r) and n % r != 0 and order(n, r) == r - 1
    need(generates, "S1", "r is an odd prime, and n generates (Z/r)*")
    _need_count(n, r - 1, r - 1, 2 * b)
    need_congruences(session.ring(n, binomial(r, 1)), b)


def sharp_kummer(n: int, proof: Mapping[str, Any], session: Session) -> None:
    k, e, c, b = _smalls(proof, "k", "e", "c", "b")
    need(k > 0 and e > 1 and pow(n, k, e) == 1, "K1", "k ≥ 1, e ≥ 2, and e divides n^k − 1")
    session.afford_products(n, k * e, (b + 1) * n.bit_length() * (1 if c < 1 << 12 else 4))
    session.afford_products(n, k, 4 * k * n.bit_length(), dense=True)
    session.afford(2 * b * b * (1e-7 + modular_seconds(n.bit_length())))
    need_no_power_or_divisor(n, b, session)
    reflected = k == 2 and (n + 1) % e == 0
    _need_count(n, k * e, e, (2 if reflected else 1) * b * e + 1)

    f = binomial(e, c) if k == 1 else from_terms({k * e: 1, e: -1, 0: -c})
    base = _need_pseudofield(n, f[::e], session)
    zeta = base.power(base.generator, (n**k - 1) // e)
    need(base.equal(base.power(zeta, e), base.one), "K2", "ζ^e = 1")
    roots = (base.power(zeta, e // l) for l in factorization(e))
    need(all(base.is_unit(base.subtract(x, base.one)) for x in roots), "K3", "each ζ^(e/l) − 1 is a unit")

    powers = [pow(a, e, n) for a in range(1, b + 1)]
    differences = (x - y for i, x in enumerate(powers) for y in powers[:i])
    need(all(gcd(x, n) == 1 for x in differences), "K4", "the a^e differ by units")
    products = (x * y + c for i, x in enumerate(powers) for y in powers[i:])
    need(not reflected or all(gcd(x, n) == 1 for x in products), "K5", "each (a·a′)^e + c is a unit")
    need_congruences(session.ring(n, f), b)


def need_no_power_or_divisor(n: int, limit: int, session: Session) -> None:
    session.afford(limit * (7e-8 + n.bit_length() * 3e-11))
    need(perfect_power(n) is None, "D1", "n is not a perfect power")
    need(least_divisor(n, limit) is None, "D2", f"n has no divisor in [2, {limit}]")


def need_congruences(ring: Ring, b: int) -> None:
    x_to_n = ring.power(ring.generator, ring.n)
    for a in range(1, b + 1):
        left, right = ring.power(ring.element((a, 1)), ring.n), ring.add(x_to_n, ring.element((a,)))
        need(ring.equal(left, right), "D3", f"(X + {a})ⁿ = Xⁿ + {a}")


def _need_pseudofield(n: int, f: Sequence[int], session: Session) -> Ring:
    """Compute axioms (2.3)–(2.5) of Lenstra–Pomerance in (Z/n)[X]/(f)."""
    d = len(f) - 1
    session.afford(d * d * d.bit_length() * (1e-7 + modular_seconds(n.bit_length())))
    ring = session.ring(n, f)
    alpha, sigma_alpha = ring.generator, ring.power(ring.generator, n)

    def conjugate(i: int) -> Element:
        """Return σⁱα. σ^j sends an element g(α) to g(σ^j α)."""
        if i == 1:
            return sigma_alpha
        half = conjugate(i // 2)
        double = ring.evaluate(ring.coefficients(half), half)
        return ring.evaluate(ring.coefficients(double), sigma_alpha) if i % 2 else double

    need(ring.is_zero(ring.evaluate(f, sigma_alpha)), "F2", "f(αⁿ) = 0")
    need(ring.equal(conjugate(d), alpha), "F3", "σ^d α = α")
    differences = (ring.subtract(conjugate(d // l), alpha) for l in factorization(d))
    need(all(ring.is_unit(x) for x in differences), "F4", "each σ^(d/l) α − α is a unit")
    return ring


def _need_count(n: int, d: int, e: int, S: int) -> None:
    """S linear factors, distinct in products of degree below e, must make #G larger than n^√(d/3)."""
    c, i = (e - 1) // 2, 0
    while (S - i) ** 2 * (c - i) > (i + 1) ** 2 * (S - i + e - 1 - c):
        i += 1
    count = comb(S, i) * comb(c, i) * comb(S - i + e - 1 - c, e - 1 - c)
    need(count >> floor_sqrt_log2(n, Fraction(d, 3)) > 1, "S2", "the count of G passes n^√(d/3)")
