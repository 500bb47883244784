"""The counts behind Jacobi sums. Indices are to the least primitive root modulo the odd prime q."""

import sys
from array import array
from collections import Counter
from functools import lru_cache

from pseudofield.deadline import interruptible
from pseudofield.integers.modular import primitive_root

_RUN = 1 << 16


@lru_cache(maxsize=2)
def _lower_indices(q: int) -> "array[int]":
    """Return ind(x) for 0 < x < q/2. The rest follow from ind(−x) = ind(x) + (q − 1)/2."""
    g, half = primitive_root(q), q // 2
    ind, x = array("I", [0]) * (half + 1), 1
    for start in interruptible(range(0, half, _RUN)):
        for i in range(start, min(start + _RUN, half)):
            if x > half:
                ind[q - x] = i + half
            else:
                ind[x] = i
            x = x * g % q
    return ind


def index_modulo(x: int, q: int, P: int) -> int:
    """Return ind(x) mod P, for P dividing q − 1 and x prime to q."""
    root, target = pow(primitive_root(q), (q - 1) // P, q), pow(x, (q - 1) // P, q)
    return next(h for h in range(P) if pow(root, h, q) == target)


def cyclotomic_numbers(q: int, P: int) -> Counter[tuple[int, int]]:
    """Count the x ≠ 0, 1 modulo q by (ind(x) mod P, ind(1 − x) mod P). P divides q − 1, and P ≤ 256."""
    half = q // 2
    residues = memoryview(bytes([i % P for i in _lower_indices(q)]))
    # As ind(1 − x) = ind(x − 1) + half, we count neighbours; reading two bytes at a time does that in C.
    neighbours: Counter[int] = Counter()
    for start in interruptible((1, 2)):
        neighbours.update(residues[start : start + (half + 1 - start) // 2 * 2].cast("H"))
    # x and 1 − x give mirror images, and x = 1/2 is its own.
    middle = (residues[half] + half) % P
    counts = Counter({(middle, middle): 1})
    for two_bytes, count in neighbours.items():
        before, i = two_bytes.to_bytes(2, sys.byteorder)
        counts[i, (before + half) % P] += count
        counts[(before + half) % P, i] += count
    return counts
