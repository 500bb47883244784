"""Powers and compositions in (Z/n)[X]/(f) that may take long, done in slices."""

from collections.abc import Sequence
from functools import lru_cache
from math import isqrt

from pseudofield.integers.witnesses import Witness
from pseudofield.proving.run import Run
from pseudofield.proving.work import SLICE_SECONDS, Outcome, Receipt, Unfinished
from pseudofield.rings import cost
from pseudofield.rings.kernel import quotient_ring
from pseudofield.rings.polynomials import Polynomial
from pseudofield.rings.ring import Element, Ring


def _step_seconds(n: int, f: Polynomial) -> float:
    return 1.3 * cost.product_seconds(n.bit_length(), len(f) - 1, dense=True)


def _receipts(outcome: list[Receipt] | Witness) -> list[Receipt]:
    if isinstance(outcome, Witness):
        raise TypeError("arithmetic alone yields no witness")
    return outcome


def ring_powers(n: int, f: Polynomial, bases: Sequence[Polynomial], e: int, run: Run) -> list[Polynomial]:
    """Return the coefficients of each base to the power e ≥ 0."""
    seconds = e.bit_length() * _step_seconds(n, f)
    return _receipts(run.each(power_slice, (n, f, tuple(bases), e), range(len(bases)), seconds))


def power_slice(
    n: int, f: Polynomial, bases: tuple[Polynomial, ...], e: int, i: int, state: tuple[int, ...] = (0, 1)
) -> Outcome:
    """`state` is how many leading bits of e are done, then the coefficients of the base to that power."""
    ring, done = quotient_ring(n, f), state[0] + int(SLICE_SECONDS / _step_seconds(n, f)) + 1
    bits = f"{e:b}"[state[0] : done]
    power = ring.coefficients(ring.continue_power(ring.element(state[1:]), ring.element(bases[i]), bits))
    return power if done >= e.bit_length() else Unfinished((done, *power))


def composition_seconds(n: int, degree: int) -> float:
    """2√d products, and d multiples of a whole element by a residue."""
    bits = n.bit_length()
    products = 2 * (isqrt(degree) + 1) * cost.product_seconds(bits, degree, dense=True)
    return products + 3 * degree**2 * cost.multiplication_seconds(bits)


def composition(n: int, f: Polynomial, h: Polynomial, y: Polynomial, run: Run) -> Polynomial:
    """Return the coefficients of h(y)."""
    seconds = composition_seconds(n, len(f) - 1)
    block = isqrt(len(h)) + 1
    arguments = (n, f, h, y, block, int(block * SLICE_SECONDS / seconds) + 1)
    (value,) = _receipts(run.each(_horner, arguments, range(1), seconds))
    return value


@lru_cache(maxsize=1)
def _table(ring: Ring, y: Polynomial, block: int) -> list[Element]:
    return ring.powers(ring.element(y), block + 1)


def _horner(
    n: int,
    f: Polynomial,
    h: Polynomial,
    y: Polynomial,
    block: int,
    slice_blocks: int,
    _item: int,
    state: tuple[int, ...] = (0,),
) -> Outcome:
    """`Ring.evaluate`, resumable. `state` is how many leading blocks of h are done, then their value."""
    ring, done = quotient_ring(n, f), state[0] + slice_blocks
    table, value, starts = _table(ring, y, block), ring.element(state[1:]), range(0, len(h), block)[::-1]
    for start in starts[state[0] : done]:
        value = ring.add(ring.multiply(value, table[block]), ring.combine(h[start : start + block], table))
    if done < len(starts):
        return Unfinished((done, *ring.coefficients(value)))
    _table.cache_clear()  # It holds √d elements, which can be gigabytes.
    return ring.coefficients(value)
