"""As much of a factorization as comes cheaply. Nothing here proves that a large factor is prime."""

from math import prod

import gmpy2

from pseudofield.integers.primes import perfect_power, primes_up_to, valuation


def smooth_part(m: int, bound: int) -> tuple[dict[int, int], int]:
    """Return {p: exponent} for the primes up to `bound` that divide m ≥ 1, and what remains of m."""
    radical = gmpy2.gcd(m, gmpy2.primorial(bound))
    exponents = {p: valuation(m, p) for p in primes_up_to(bound) if radical % p == 0}
    return exponents, int(m // prod((gmpy2.mpz(p) ** k for p, k in exponents.items()), start=gmpy2.mpz(1)))


def probable_prime_factors(m: int, effort: int) -> set[int]:
    """Split m by Pollard's rho method, `effort` steps a piece, and return the pieces that look prime."""
    if m == 1:
        return set()
    if gmpy2.is_prime(m, 1):
        return {m}
    power = perfect_power(m)
    divisor = power[0] if power else _rho(m, effort)
    if divisor is None:
        return set()
    return probable_prime_factors(divisor, effort) | probable_prime_factors(m // divisor, effort)


def _rho(m: int, effort: int) -> int | None:
    """Brent's cycle search on x² + c. A c that meets every factor at once gives way to the next."""
    for c in range(1, 6):
        x, length, common = gmpy2.mpz(2), 1, 1
        while common == 1:
            if length > effort:
                return None
            anchor, product = x, gmpy2.mpz(1)
            for _ in range(length):
                x = (x * x + c) % m
                product = product * (x - anchor) % m or product
            common, length = (m if x == anchor else gmpy2.gcd(product, m)), 2 * length
        if common < m:
            return int(common)
    return None
