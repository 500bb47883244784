"""Wilson's theorem: n > 1 is prime exactly when (n − 1)! ≡ −1 (mod n)."""

from itertools import pairwise
from math import prod

from pseudofield.contracts import demand, ensure
from pseudofield.integers.classical import WilsonWitness, range_product
from pseudofield.integers.digits import to_decimal
from pseudofield.integers.witnesses import Witness
from pseudofield.proving.results import Result
from pseudofield.proving.run import Run
from pseudofield.proving.work import SLICE_SECONDS, Outcome, Unfinished

_SECONDS_PER_FACTOR = 1e-7
_SLICE = int(SLICE_SECONDS / _SECONDS_PER_FACTOR)
_MOST_SEGMENTS = 64


def decide(n: int, run: Run) -> Result:
    run.step("factorial", "LIN-Thm-2.2-repaired", "Check (n − 1)! ≡ −1 (mod n).")
    residue = _factorial(n, run)
    run.parameters(residue=to_decimal(residue))
    return run.prime("wilson") if residue == n - 1 else run.composite(WilsonWitness())


@ensure(
    lambda n, result: result in (0, n - 1) or (n, result) == (4, 2),
    "LIN-Thm-2.2-repaired: (n − 1)! is −1 or 0 modulo n, or 2 for n = 4",
)
def _factorial(n: int, run: Run) -> int:
    """Return (n − 1)! modulo n."""
    seconds = min(n, 1 << 900) * _SECONDS_PER_FACTOR
    run.afford(seconds)
    count = min(_MOST_SEGMENTS, n // _SLICE + 1)
    receipts = run.each(_segment, (n, count), range(count), seconds / count)
    if isinstance(receipts, Witness):
        return 0
    joined = all(left[1] == right[0] for left, right in pairwise([(0, 1), *receipts, (n, 0)]))
    demand(joined, "LIN-Thm-2.2-repaired: the segments make up 1, …, n − 1", n=n)
    return prod(product for _, _, product in receipts) % n


def _segment(n: int, count: int, i: int, state: tuple[int, ...] = ()) -> Outcome:
    """Multiply the i-th of `count` segments of [1, n). `state` is the next factor and the product so far."""
    start, stop = 1 + (n - 1) * i // count, 1 + (n - 1) * (i + 1) // count
    low, product = state or (start, 1)
    high = min(low + _SLICE, stop)
    product = product * range_product(low, high, n) % n
    if product == 0:
        return WilsonWitness()
    return (start, stop, product) if high == stop else Unfinished((high, product))
