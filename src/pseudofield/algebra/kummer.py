"""Kummer pseudofields: an e-th root adjoined to a small pseudofield (`PF-kummer`).

The base is R = (Z/n)[Y]/(g) of degree k, with g = Y − c or Y^k − Y − c, and e divides n^k − 1.
The extension is (Z/n)[X]/(g(X^e)). That modulus is sparse, so the kernel reduces by folding.
"""

from pseudofield.algebra.pseudofields import Pseudofield, by_theorem, frobenius
from pseudofield.contracts import UnmetHypothesis, demand
from pseudofield.integers.primes import factorization
from pseudofield.integers.witnesses import Witness
from pseudofield.rings.polynomials import Polynomial, binomial, from_terms
from pseudofield.rings.witnesses import FrobeniusWitness


def kummer_modulus(k: int, e: int, c: int) -> Polynomial:
    """Return g(X^e)."""
    return binomial(e, c) if k == 1 else from_terms({k * e: 1, e: -1, 0: -c})


def kummer_pseudofield(n: int, k: int, e: int, c: int) -> Pseudofield | Witness | None:
    """Return the pseudofield of degree k·e, a witness that n is composite, or None if this c gives none."""
    demand(pow(n, k, e) == 1 % e, "PF-kummer: e divides n^k − 1", n=n, k=k, e=e)
    g = kummer_modulus(k, 1, c)
    try:
        base = Pseudofield(n, g)
    except UnmetHypothesis as unmet:
        # Modulo g itself, g(Y)ⁿ = 0. So (2.3), which is g(Yⁿ) = 0, cannot fail for a prime.
        return FrobeniusWitness(g, g) if unmet.statement == "LP-Eq-2.3" else None
    if e == 1:
        return base
    ring = frobenius(base).ring
    zeta = ring.power(ring.generator, (n**k - 1) // e)
    primitive = ring.equal(ring.power(zeta, e), ring.one) and all(
        ring.is_unit(ring.subtract(ring.power(zeta, e // l), ring.one)) for l in factorization(e)
    )
    return by_theorem(n, kummer_modulus(k, e, c)) if primitive else None
