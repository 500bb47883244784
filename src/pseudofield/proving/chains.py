"""Modular powers and Lucas sequences that may take hours, cut into slices that can be saved and stopped."""

import gmpy2

from pseudofield.integers.chains import advance_lucas, advance_power, double_lucas, lucas_v, reducer
from pseudofield.integers.modular import power_mod
from pseudofield.integers.strong import passes_strong_test
from pseudofield.integers.witnesses import Witness
from pseudofield.proving.run import Run
from pseudofield.proving.work import SLICE_SECONDS, Outcome, Receipt, Unfinished
from pseudofield.rings.cost import modular_seconds


def long_power(a: int, exponent: int, n: int, run: Run) -> int:
    """Return a^exponent mod n."""
    seconds = exponent.bit_length() * modular_seconds(n.bit_length())
    if seconds < SLICE_SECONDS:
        return power_mod(a, exponent, n)
    return _value(run.each(_power, (n, a, exponent), [0], seconds))


def long_lucas(P: int, m: int, n: int, run: Run) -> int:
    """Return V_m(P) mod n, for m ≥ 1."""
    seconds = m.bit_length() * modular_seconds(n.bit_length())
    if seconds < SLICE_SECONDS:
        return lucas_v(P, m, n)
    return _value(run.each(_lucas, (n, P, m), [0], seconds))


def strong_test(n: int, a: int, run: Run) -> bool:
    """Does the odd n ≥ 3 pass the strong test to base a?"""
    seconds = n.bit_length() * modular_seconds(n.bit_length())
    if seconds < SLICE_SECONDS:
        return passes_strong_test(n, a)
    twos = gmpy2.bit_scan1(n - 1)
    x = long_power(a, n >> twos, n, run)
    return x == 1 or bool(
        _value(run.each(_reaches_minus_one, (n, x, twos), [0], seconds * twos / n.bit_length()))
    )


def _value(receipts: list[Receipt] | Witness) -> int:
    assert not isinstance(receipts, Witness)  # The tasks below compute a value, and never judge n.
    return receipts[0][0]


def _slice(n: int) -> int:
    return int(SLICE_SECONDS / modular_seconds(n.bit_length())) + 1


def _power(n: int, a: int, exponent: int, _: int, state: tuple[int, ...] = (0, 1)) -> Outcome:
    done, y = state
    stop = done + _slice(n)
    y = advance_power(y, a, f"{exponent:b}"[done:stop], n)
    return (y,) if stop >= exponent.bit_length() else Unfinished((stop, y))


def _lucas(n: int, P: int, m: int, _: int, state: tuple[int, ...] = ()) -> Outcome:
    done, v, w = state or (0, 2, P)
    stop, bits = done + _slice(n), f"{m:b}"
    ladder = bits.rstrip("0")[done:stop]  # Trailing zeros need only V_m, at half the cost.
    v, w = advance_lucas((v, w), P, ladder, n)
    v = double_lucas(v, len(bits[done:stop]) - len(ladder), n)
    return (v,) if stop >= len(bits) else Unfinished((stop, v, w))


def _reaches_minus_one(n: int, x: int, twos: int, _: int, state: tuple[int, ...] = ()) -> Outcome:
    """Is one of the first `twos` repeated squares of x equal to −1?"""
    done, x = state or (0, x)
    stop = min(done + _slice(n), twos)
    square = gmpy2.mpz(x)
    reduce = reducer(n)
    for _ in range(done, stop):
        if square == n - 1:
            return (1,)
        square = reduce(square * square)
    return (0,) if stop == twos else Unfinished((stop, int(square)))
