"""Trial division: a composite n has a divisor in [2, √n]."""

from math import isqrt

from pseudofield.contracts import demand
from pseudofield.integers.digits import to_decimal
from pseudofield.integers.primes import least_divisor
from pseudofield.integers.witnesses import Factor, Witness
from pseudofield.methods.results import Result
from pseudofield.methods.run import Run
from pseudofield.methods.work import Outcome, Unfinished

_BLOCK = 1 << 21
_LANES = 64
_SECONDS_PER_INTEGER = 4e-8


def decide(n: int, run: Run) -> Result:
    run.step("trial-division", "PF-trial-division", "Look for a divisor of n up to √n.")
    limit = isqrt(n)
    run.parameters(limit=to_decimal(limit))
    # Small factors are common, so look for them before asking whether the whole search is affordable.
    if p := least_divisor(n, min(limit, _BLOCK * 64 // max(64, n.bit_length()))):
        return run.composite(Factor(p))
    seconds = min(limit, 1 << 900) * _SECONDS_PER_INTEGER
    run.afford(seconds)
    lanes = range(min(_LANES, limit // _BLOCK + 1) if limit > _BLOCK else 0)
    receipts = run.each(_search_lane, (n,), lanes, seconds / max(1, len(lanes)))
    if isinstance(receipts, Witness):
        return run.composite(receipts)
    searched = [lane for lane, _ in receipts] == list(lanes) and all(end > limit for _, end in receipts)
    demand(searched, "PF-trial-division: every block up to √n was searched", n=n)
    return run.prime("trial")


def _search_lane(n: int, lane: int, state: tuple[int, ...] = ()) -> Outcome:
    """Search one block. Lane i takes the blocks i, i + _LANES, …, so small divisors come first overall."""
    start = state[0] if state else lane * _BLOCK
    if p := least_divisor(n, min(isqrt(n), start + _BLOCK - 1), max(start, 2)):
        return Factor(p)
    start += _LANES * _BLOCK
    return (lane, start) if start > isqrt(n) else Unfinished((start,))
