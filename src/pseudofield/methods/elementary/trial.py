"""Trial division: a composite n has a divisor in [2, √n]."""

from math import isqrt

from pseudofield.contracts import demand
from pseudofield.integers.digits import to_decimal
from pseudofield.integers.primes import least_divisor
from pseudofield.integers.witnesses import Factor, Witness
from pseudofield.proving.results import Result
from pseudofield.proving.run import Run
from pseudofield.proving.work import SLICE_SECONDS, Outcome, Unfinished

_BLOCK = 1 << 22
_MOST_RANGES = 1024
_SECONDS_PER_INTEGER = SLICE_SECONDS / _BLOCK


def decide(n: int, run: Run) -> Result:
    run.step("trial-division", "PF-trial-division", "Look for a divisor of n up to √n.")
    limit = isqrt(n)
    run.parameters(limit=to_decimal(limit))
    # Small factors are common, so look for them before asking whether the whole search is affordable.
    if p := least_divisor(n, min(limit, _BLOCK * 64 // max(64, n.bit_length()))):
        return run.composite(Factor(p))
    if limit > _BLOCK:
        run.afford(min(limit, 1 << 900) * _SECONDS_PER_INTEGER)
        length = max(_BLOCK, limit // _MOST_RANGES + 1)
        starts = range(0, limit + 1, length)
        receipts = run.each(_search, (n, length), starts, min(length, 1 << 900) * _SECONDS_PER_INTEGER)
        if isinstance(receipts, Witness):
            return run.composite(receipts)
        ranges = [(start, start + length) for start in starts]
        demand(receipts == ranges, "PF-trial-division: every integer up to √n was tried", n=n)
    return run.prime("trial")


def _search(n: int, length: int, start: int, state: tuple[int, ...] = ()) -> Outcome:
    """Search the next block of [start, start + length)."""
    first = state[0] if state else start
    stop = min(first + _BLOCK, start + length)
    if p := least_divisor(n, min(stop - 1, isqrt(n)), max(first, 2)):
        return Factor(p)
    return (start, stop) if stop == start + length else Unfinished((stop,))
