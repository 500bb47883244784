"""As much of a factorization as comes cheaply. Nothing here proves that a large factor is prime."""

from math import prod

import gmpy2

from pseudofield.deadline import interruptible, keep_deadline
from pseudofield.integers.primes import perfect_power, primes_up_to, valuation


def smooth_part(m: int, bound: int) -> tuple[dict[int, int], int]:
    """Return {p: exponent} for the primes up to `bound` that divide m ≥ 1, and what remains of m."""
    radical = gmpy2.gcd(m, gmpy2.primorial(bound))
    exponents = {p: valuation(m, p) for p in primes_up_to(bound) if radical % p == 0}
    return exponents, int(m // prod((gmpy2.mpz(p) ** k for p, k in exponents.items()), start=gmpy2.mpz(1)))


def probable_prime_factors(m: int, effort: int) -> set[int]:
    """Split m by Pollard's rho method, `effort` steps a piece, and return the pieces that look prime."""
    found, pieces = set(), [m] * (m > 1)
    while pieces:
        keep_deadline()
        if gmpy2.is_prime(piece := pieces.pop(), 1):
            found.add(piece)
        elif divisor := power[0] if (power := perfect_power(piece)) else _rho(piece, effort):
            pieces += [divisor] if power else [divisor, piece // divisor]
    return found


def _rho(m: int, effort: int) -> int | None:
    """Brent's cycle search on x² + c. A c that meets every factor at once gives way to the next."""
    for c in range(1, 6):
        x, length, common = gmpy2.mpz(2), 1, 1
        while common == 1:
            if length > effort:
                return None
            anchor, product = x, gmpy2.mpz(1)
            for _ in interruptible(range(length)):
                x = (x * x + c) % m
                product = product * (x - anchor) % m or product
            common, length = (m if x == anchor else gmpy2.gcd(product, m)), 2 * length
        if common < m:
            return int(common)
    return None
