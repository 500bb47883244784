"""Power series over Z/n in nearly linear time. A series lists its constant term first."""

from collections.abc import Sequence
from itertools import dropwhile
from operator import not_

import gmpy2


def multiply(u: Sequence[int], v: Sequence[int], n: int, stop: int, start: int = 0) -> list[int]:
    """Return the coefficients start, …, stop − 1 of u·v. Those of u and v must be in [0, n)."""
    u, v = _significant(u[:stop]), _significant(v[:stop])
    width = (max(1, min(len(u), len(v))) * n * n).bit_length() + 1
    product = gmpy2.pack(u, width) * gmpy2.pack(v, width)
    wanted = gmpy2.f_mod_2exp(product, stop * width) >> (start * width)
    coefficients = [int(c) % n for c in gmpy2.unpack(wanted, width)[: stop - start]]
    return coefficients + [0] * (stop - start - len(coefficients))


def _significant(u: Sequence[int]) -> list[int]:
    """Drop trailing zeros: a short factor makes a much cheaper product."""
    return list(dropwhile(not_, reversed(u)))[::-1]


def newton_lengths(length: int) -> list[int]:
    """Return the precisions past 1 through which a Newton iteration reaches `length`."""
    return [*newton_lengths((length + 1) // 2), length] if length > 1 else []


def refine_reciprocal(u: Sequence[int], v: list[int], n: int, length: int) -> list[int]:
    """Extend v, the first terms of 1/u, to `length` terms: at most twice as many as it has."""
    error = multiply(u, v, n, length, start=len(v))
    return v + [-c % n for c in multiply(error, v, n, length - len(v))]


def reciprocal(u: Sequence[int], n: int, length: int) -> list[int]:
    """Return the first `length` terms of 1/u, for u with constant term 1."""
    v = [1]
    for precision in newton_lengths(length):
        v = refine_reciprocal(u, v, n, precision)
    return v[:length]
