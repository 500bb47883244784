"""Searching every possible witness for a small cyclotomy certificate, with none of the prover's code."""

from itertools import product

import sympy
from sympy.ntheory.modular import crt

from pseudofield.integers.modular import saturation_index
from pseudofield.rings.model import ModelRing
from pseudofield.rings.polynomials import divide, from_terms


def document(n, kind, **proof):
    return {"format": "pseudofield-certificate", "version": 1, "n": str(n), "proof": {"kind": kind, **proof}}


def cyclotomy_document(n, primes, rings, roots):
    rings = [{"Q": str(Q), "psi": [str(c % n) for c in psi]} for Q, psi in rings.items()]
    roots = [
        {"q": q, "P": P, "beta": [str(c) for c in beta], "e": str(e)} for (q, P), (beta, e) in roots.items()
    ]
    return document(n, "cyclotomy", primes=primes, rings=rings, roots=roots)


def root_order(n, P):
    (p,) = sympy.primefactors(P)
    return max(P, p ** saturation_index(n, p))


def _glue(n, solutions):
    """Solve modulo each prime power in n, and combine in every way."""
    moduli = [p**k for p, k in sympy.factorint(n).items()]
    for parts in product(*(list(solutions(m)) for m in moduli)):
        yield tuple(int(crt(moduli, column)[0]) for column in zip(*parts, strict=True))


def every_psi(n, Q):
    """Every monic factor of Φ_Q modulo n whose degree is ord_Q(n). Condition R2 allows no other Ψ."""
    (p,) = sympy.primefactors(Q)
    phi = from_terms(dict.fromkeys(range(0, Q, Q // p), 1))

    def factors(m):
        monic = ((*tail, 1) for tail in product(range(m), repeat=sympy.n_order(n, Q)))
        return (psi for psi in monic if not divide(phi, psi, m)[1])

    return list(_glue(n, factors))


def every_root(n, psi, q, P):
    """Every (β, e) with β^P = ζ^e·τ(χ)^P. Condition C1 allows no other."""
    Q, g = root_order(n, P), sympy.primitive_root(q)
    ind = {pow(g, i, q): i for i in range(q - 1)}
    R = ModelRing(n, psi)
    xi = R.powers(R.power(R.generator, Q // P), P)
    J = R.combine([q], [xi[ind[q - 1] % P]])
    for a in range(1, P - 1):
        J = R.multiply(
            J, R.combine([-1] * (q - 2), [xi[(ind[x] + a * ind[q + 1 - x]) % P] for x in range(2, q)])
        )
    powers = {}
    for m in (p**k for p, k in sympy.factorint(n).items()):
        part = ModelRing(m, psi)
        for beta in product(range(m), repeat=R.degree):
            powers.setdefault((m, part.power(beta, P)), []).append(beta)
    for e in range(Q):
        target = R.multiply(R.power(R.generator, e), J)
        for beta in _glue(n, lambda m, target=target: powers.get((m, tuple(c % m for c in target)), [])):
            yield beta, e
