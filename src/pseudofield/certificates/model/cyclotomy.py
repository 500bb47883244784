"""The model of cyclotomy certificates: no sieve, no packed tables, and no symmetry to halve a count."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import combinations
from math import isqrt, prod

from pseudofield.certificates.conditions import Condition, Conditions
from pseudofield.certificates.model.definitions import are_units, is_prime, order, part, primes_of, value
from pseudofield.certificates.session import Session
from pseudofield.rings.ring import Ring


def cyclotomy(
    n: int,
    session: Session,
    primes: Sequence[int],
    rings: Sequence[tuple[int, Sequence[int]]],
    roots: Sequence[tuple[int, int, Sequence[int], int]],
) -> Conditions:
    s = prod(primes)
    yield Condition("P1", all(is_prime(q) for q in primes))
    yield Condition("P2", all(q != other for q, other in combinations(primes, 2)))
    yield Condition("P3", s > isqrt(n))
    yield Condition("P4", are_units(primes, n) and are_units((q - 1 for q in primes), n))

    saturation = cache(lambda p: _saturation(n, p))
    pairs = [(q, p, part(q - 1, p)) for q in primes for p in primes_of(q - 1)]
    prime_of = {max(P, saturation(p)): p for _, p, P in pairs}
    yield Condition("P5", Counter(Q for Q, _ in rings) == Counter(list(prime_of)))
    yield Condition("P6", Counter((q, P) for q, P, _, _ in roots) == Counter((q, P) for q, _, P in pairs))

    psi_of, root_of = dict(rings), {(q, P): (beta, e) for q, P, beta, e in roots}
    for Q, p in prime_of.items():
        psi = psi_of[Q]
        yield Condition("R1", order(n, Q, len(psi)) == len(psi) - 1 and psi[-1] == 1, (p,))
        R = session.ring(n, psi)
        yield Condition("R2", not any(value(R, [1] * p, R.power(R.generator, Q // p))), (p,))
        yield Condition("R3", not any(value(R, psi, R.power(R.generator, n % Q))), (p,))
    for q, p, P in pairs:
        Q = max(P, saturation(p))
        yield from _equations(session.ring(n, psi_of[Q]), Q, q, P, *root_of[q, P])
    yield Condition("P7", not _has_divisor_among_powers(n, s))


def _saturation(n: int, p: int) -> int:
    """Return p^κ, by Mihăilescu's (6)."""
    power = n * n if p == 2 and n % 4 == 3 else n
    while power % p != 1:
        power *= n
    return part(power - 1, p)


def _equations(R: Ring, Q: int, q: int, P: int, coefficients: Sequence[int], e: int) -> Conditions:
    yield Condition("C0", len(coefficients) == R.degree, (P, q))
    n, zeta, beta, ind = R.n, R.generator, R.element(coefficients), _indices(q)
    xi = R.powers(R.power(zeta, Q // P), P)
    cyclotomic_numbers = Counter((ind[x] % P, ind[q + 1 - x] % P) for x in range(2, q))
    J = {1: R.one}
    for a in range(1, P - 1):
        jacobi_sum = [0] * P
        for (i, j), count in cyclotomic_numbers.items():
            jacobi_sum[(i + a * j) % P] -= count
        J[a + 1] = R.multiply(J[a], R.combine(jacobi_sum, xi))
    J[P] = R.multiply(R.combine([q], [xi[ind[q - 1] % P]]), J[P - 1])

    yield Condition("C1", R.power(beta, P) == R.multiply(R.power(zeta, e % Q), J[P]), (P, q))
    nu, l, h = n % P, n // P, ind[n % q] % P
    left = R.multiply(value(R, beta, R.power(zeta, n % Q)), J[nu])
    right = R.multiply(R.power(zeta, (e * l - n * h * Q // P) % Q), R.power(beta, nu))
    yield Condition("C2", left == right, (P, q))


def _indices(q: int) -> list[int]:
    """Return the index of each x in [1, q), to the least g whose powers reach them all."""
    g = next(g for g in range(1, q) if order(g, q, q) == q - 1)
    ind, x = [0] * q, 1
    for i in range(q - 1):
        ind[x], x = i, x * g % q
    return ind


def _has_divisor_among_powers(n: int, s: int) -> bool:
    root, step, x = isqrt(n), n % s, n % s
    while x != 1:
        if x <= root and n % x == 0:
            return True
        x = x * step % s
    return False
