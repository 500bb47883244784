"""The search for the cheapest pseudofield in which the sharp count proves n prime.

Estimated costs only rank the plans. `lp_sharp.Parameters` checks the chosen one exactly.
"""

from bisect import bisect_left
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import count
from typing import TypeAlias

from pseudofield.algebra.counting import sharp_count, threshold_bits
from pseudofield.integers.modular import order
from pseudofield.integers.primes import is_small_prime, primes_up_to
from pseudofield.methods.congruences import congruence_seconds

_BASE_DEGREES = (1, 2, 3, 4, 6)
_MOST_CONGRUENCES = 1 << 20


@dataclass(frozen=True)
class Cyclotomic:
    """(Z/n)[X]/(Φ_r). σ^(d/2) turns α + a into (1 + aα)/α, which doubles the linear factors."""

    r: int

    @property
    def degree(self) -> int:
        return self.r - 1

    @property
    def e(self) -> int:
        """Products of fewer than this many linear factors are distinct."""
        return self.degree

    def linear_factors(self, b: int) -> int:
        return 2 * b


@dataclass(frozen=True)
class Kummer:
    """An e-th root over a base of degree k. σ^k turns α + a into ζα + a, which gives e factors for one.

    `reflected` says that k = 2 and e divides n + 1. Then σα is a unit of the base over α, which doubles them.
    """

    k: int
    e: int
    reflected: bool

    @property
    def degree(self) -> int:
        return self.k * self.e

    def linear_factors(self, b: int) -> int:
        return (2 if self.reflected else 1) * b * self.e + 1


Shape: TypeAlias = Cyclotomic | Kummer


def count_suffices(n: int, shape: Shape, b: int) -> bool:
    """Do b congruences make #G at least 2^(B+1), which is above n^√(d/3)?"""
    return sharp_count(shape.linear_factors(b), shape.e).bit_length() > threshold_bits(n, shape.degree) + 1


def plan_seconds(n: int, shape: Shape, b: int) -> float:
    """The congruences, the b² checks that the factors differ, and the search for a Kummer generator."""
    search = 8 * shape.k * (3e-5 + congruence_seconds(n, shape.k)) if isinstance(shape, Kummer) else 0
    # A lone congruence cannot be shared between processors, so it is charged as two.
    return max(b, 2) * (3e-5 + congruence_seconds(n, shape.degree)) + 1e-7 * b * b + search


def cheapest_plan(n: int, excluded: Collection[Shape] = ()) -> tuple[Shape, int]:
    """Return a shape and its least number of congruences. n must not be a square."""
    best: tuple[Shape, int] | None = None
    seconds = float("inf")
    enough = n.bit_length() ** 2
    for shape in _shapes(n, enough):
        if best is not None and isinstance(shape, Cyclotomic) and shape.r > 30 + enough // 16:
            break
        affordable = range(1, 1 + bisect_left(_COUNTS, seconds, key=lambda b: plan_seconds(n, shape, b)))
        if affordable and shape not in excluded and count_suffices(n, shape, affordable[-1]):
            b = affordable[bisect_left(affordable, True, key=lambda b: count_suffices(n, shape, b))]
            best, seconds = (shape, b), plan_seconds(n, shape, b)
    assert best is not None  # `_shapes` is endless, and the loop breaks only with a plan.
    return best


_COUNTS = range(1, _MOST_CONGRUENCES)


def _shapes(n: int, enough: int) -> Iterator[Shape]:
    for k in _BASE_DEGREES:
        # One congruence suffices once e passes k·(log₂n)²/19, and below a 30th of that too many are needed.
        for e in _small_divisors(n**k - 1, 8 + k * enough // 8):
            if 600 * e > k * enough and e > 1 and all(pow(n, j, e) != 1 for j in range(1, k)):
                yield Kummer(k, e, reflected=k == 2 and (n + 1) % e == 0)
    for r in count(3 + enough // 1200 * 2, 2):
        if is_small_prime(r) and n % r and order(n, r) == r - 1:
            yield Cyclotomic(r)


def _small_divisors(m: int, limit: int) -> list[int]:
    """Return the divisors of m up to `limit`, largest first."""
    found = [1]
    for p in primes_up_to(limit):
        multiples = found
        while m % p == 0 and (multiples := [d * p for d in multiples if d * p <= limit]):
            found, m = found + multiples, m // p
    return sorted(found, reverse=True)
