"""Searches for residues that a prime has plenty of."""

from collections.abc import Iterator
from itertools import count
from math import gcd

import gmpy2

from pseudofield.integers.witnesses import Factor


def non_squares(n: int, sign: int) -> Iterator[int | Factor]:
    """Yield in order the bases that, for a prime n, are not squares in the cyclic group of order n + sign.

    They are the a with (a/n) = −1, or the P with ((P − 2)/n) = 1 and ((P + 2)/n) = −1. A factor met on the
    way is yielded too. n is odd and not a square, so neither runs out.
    """
    modulus = gmpy2.mpz(n)
    for base in count(2 if sign < 0 else 3):
        wanted = {base: -1} if sign < 0 else {base - 2: 1, base + 2: -1}
        symbols = {x: gmpy2.jacobi(x, modulus) for x in wanted}
        yield from (Factor(gcd(x, n)) for x in wanted if symbols[x] == 0 and x % n)
        if symbols == wanted:
            yield base
