"""The checker for Berrizbeitia's and Bernstein's proofs: the hypotheses of `PF-radical-count`."""

from collections.abc import Mapping
from itertools import combinations
from math import gcd, isqrt, prod
from typing import Any

from gmpy2 import comb, mpz

from pseudofield.certificates.document import big, bigs, fields, small
from pseudofield.certificates.session import Session, need
from pseudofield.integers.primes import divisors, factorization, perfect_power, valuation
from pseudofield.rings.cost import modular_seconds
from pseudofield.rings.polynomials import from_terms


def radical(n: int, proof: Mapping[str, Any], session: Session) -> None:
    g, e, o, S = fields(proof, "g", "e", "o", "constants")
    g, e, o, S = bigs(g, "g"), small(e, "e"), big(o, "o"), bigs(S, "constants")
    d, bits = len(g) - 1, n.bit_length()
    need(d > 0 and g[-1] == 1 and e > 0, "X1", "g is monic, of degree d > 0, and e > 0")
    session.afford_products(n, d * e, (len(S) + 1) * bits, dense=sum(-c % n for c in g[:-1]) >= 1 << 12)
    session.afford_products(n, d, (1 + e.bit_length()) * d * (bits + d), dense=True)
    session.afford(len(S) ** 2 * (3e-7 + 10 * modular_seconds(bits)))
    need(perfect_power(n) is None, "D1", "n is not a perfect power")

    N, primes = n**d, factorization(e)
    part = prod(l ** valuation(N - 1, l) for l in primes)
    need(o > 0 and part % o == 0, "X2", "o divides N − 1, and its primes divide e")
    need(all(o % l == 0 for l in primes), "X3", "each prime of e divides o")
    base = session.ring(n, g)
    need(base.is_zero(base.evaluate(g, base.power(base.generator, n))), "X4", "g(Yⁿ) = 0")
    zeta = base.power(base.generator, (N - 1) // part)
    need(base.equal(base.power(zeta, o), base.one), "X5", "ζ^o = 1")
    roots = (base.power(zeta, o // l) for l in primes)
    need(all(base.is_unit(base.subtract(x, base.one)) for x in roots), "X6", "each ζ^(o/l) − 1 is a unit")

    z = gcd(o, e)
    powers = [0, *(pow(m, z, n) for m in S)]
    distinct = all(gcd(x - y, n) == 1 for x, y in combinations(powers, 2))
    need(distinct, "X7", "the m^z are units, and differ by units")
    L, D = z * len(S), next(D for D in divisors(e) if pow(N, D, o * e) == 1 % (o * e))
    need(comb(L + D - 1, L) > mpz(n) ** isqrt(d * e), "X8", "the count of G passes n^⌊√(d·e)⌋")

    ring = session.ring(n, from_terms({j * e: c for j, c in enumerate(g)}))
    x_to_n = ring.power(ring.generator, n)
    for m in S:
        left, right = ring.power(ring.element((m, 1)), n), ring.add(x_to_n, ring.element((m,)))
        need(ring.equal(left, right), "X9", "(X + m)ⁿ = Xⁿ + m for each constant m")
