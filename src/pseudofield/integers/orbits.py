"""The last step of a cyclotomy proof: trial division by the powers of n modulo s."""

from collections.abc import Sequence
from math import lcm, prod

import gmpy2

from pseudofield.integers.modular import order


def orbit_length(n: int, primes: Sequence[int]) -> int:
    """Return the order of n modulo the product of these distinct primes."""
    return lcm(*(order(n, q) for q in primes))


def divisor_in_orbit(n: int, primes: Sequence[int], start: int, stop: int) -> int | None:
    """Return a divisor of n in (1, √n] that is nⁱ mod s for some i in [start, stop), if there is one."""
    s, root, big_n = gmpy2.mpz(prod(primes)), gmpy2.isqrt(n), gmpy2.mpz(n)
    step, r = big_n % s, gmpy2.powmod(n, start, s)
    for _ in range(start, stop):
        if r <= root and r > 1 and big_n % r == 0:
            return int(r)
        r = r * step % s
    return None
