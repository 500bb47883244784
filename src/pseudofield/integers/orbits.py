"""The last step of a cyclotomy proof: trial division by the powers of n modulo s = ∏q.

There are millions of powers, but only those up to √n matter, and s is chosen a few thousand times larger.
We find the small ones without computing the rest (`PF-orbit-sieve`). By the Chinese remainder theorem,

    (nⁱ mod s)/s ≡ Σ_q (nⁱ·(s/q)⁻¹ mod q)/q   (mod 1),

and the term for q repeats with period ord_q(n). So each term is tabulated once, rounded up to B bits,
and whole blocks of i are summed in the slots of one big integer.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import gcd, isqrt, lcm, prod
from typing import Any

import gmpy2

from pseudofield.deadline import interruptible, keep_deadline
from pseudofield.integers.modular import order

BLOCK = 1 << 16
_SLOT = 32


def orbit_length(n: int, primes: Sequence[int]) -> int:
    """Return the order of n modulo the product of these primes, or moduli that are prime to each other."""
    return lcm(*(_period(n, q) for q in primes))


def _period(n: int, modulus: int) -> int:
    """A large modulus is a factored part. Its period is short, and factoring it again would be slow."""
    if modulus < 1 << 26 or gcd(n, modulus) > 1:
        return order(n, modulus)
    x, period = (step := gmpy2.mpz(n) % modulus), 1
    while x != 1:
        x, period = x * step % modulus, period + 1
    return period


def divisor_in_orbit(
    n: int, primes: Sequence[int], start: int, stop: int, *, ratio: int | None = None, first: int = 1
) -> int | None:
    """Return a divisor of n in (1, √n] that is first·ratioⁱ mod s for some i in [start, stop), if any is.

    The ratio is n unless another is given.
    """
    s, root = gmpy2.mpz(prod(primes)), isqrt(n)
    step, r, previous = (n if ratio is None else ratio) % s, gmpy2.mpz(first), 0
    for i in small_powers(int(step), tuple(primes), root, start, stop, first):
        r, previous = r * gmpy2.powmod(step, i - previous, s) % s, i
        if 1 < r <= root and n % r == 0:
            return int(r)
    return None


def small_powers(
    n: int, primes: tuple[int, ...], bound: int, start: int, stop: int, first: int = 1
) -> Iterator[int]:
    """Yield in order every i in [start, stop) with first·nⁱ mod s ≤ bound, and a few other i."""
    B = _SLOT - 1 - len(primes).bit_length()  # The sum of all the terms then fits in a slot.
    length, tables = _tables(n, primes, first, B)
    # Rounding adds less than one unit a term, so the low B bits of a wanted sum are below 2^j.
    j = min(B, ((bound << B) // prod(primes) + len(primes) + 1).bit_length())
    ones, window = _repeat(gmpy2.mpz(1), 1, length), gmpy2.bit_mask(_SLOT * length)
    leading, carries = ones * ((1 << B) - (1 << j)), ones << B
    for block in interruptible(range(start, stop, length)):
        sums = sum((table >> _SLOT * (block % period)) & window for period, table in tables)
        small = (((sums & leading) + leading) & carries) ^ carries  # No carry: bits j to B − 1 are all 0.
        bit = small.bit_scan1()
        while bit is not None and block + bit // _SLOT < stop:
            yield block + bit // _SLOT
            bit = small.bit_scan1(bit + 1)


@lru_cache(maxsize=1)
def _tables(n: int, primes: tuple[int, ...], first: int, B: int) -> tuple[int, list[tuple[int, Any]]]:
    """Return the length of a block, and (period, sum of terms) for groups of q with a short common period."""
    s, length = prod(primes), min(BLOCK, orbit_length(n, primes))
    groups: list[tuple[int, Any]] = []
    for period, q in sorted(((_period(n, q), q) for q in primes), reverse=True):
        residues = [first * pow(s // q, -1, q) % q]
        while (known := len(residues)) < period:
            keep_deadline()
            step = pow(n, known, q)
            residues += [x * step % q for x in residues[: period - known]]
        table = gmpy2.pack([((x << B) + q - 1) // q for x in residues], _SLOT)
        for k, (other_period, other) in enumerate(groups):
            if (common := lcm(period, other_period)) <= max(other_period, 2 * length):
                groups[k] = common, _repeat(table, period, common) + _repeat(other, other_period, common)
                break
        else:
            groups.append((period, table))
    return length, [(period, _repeat(table, period, period + length)) for period, table in groups]


def _repeat(table: Any, period: int, count: int) -> Any:
    """Continue a table of `period` slots periodically to `count` slots."""
    while period < count:
        table, period = table | table << _SLOT * period, 2 * period
    return gmpy2.f_mod_2exp(table, _SLOT * count)
