"""The main loop of the AKS family: (X + a)ⁿ = Xⁿ + a, for many a, in one ring."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from pseudofield.algebra.introspection import introspective
from pseudofield.contracts import demand
from pseudofield.integers.witnesses import Witness
from pseudofield.proving.run import Run
from pseudofield.proving.work import SLICE_SECONDS, Outcome, Unfinished
from pseudofield.rings import cost
from pseudofield.rings.kernel import quotient_ring
from pseudofield.rings.polynomials import Polynomial
from pseudofield.rings.witnesses import FrobeniusWitness


@dataclass(frozen=True)
class Congruences:
    """The record of the a for which the congruence held.

    Composites nearly always fail at a = 1, so no verdict shows that enough were checked. This does.
    """

    held: frozenset[int]

    def demand_all(self, constants: Iterable[int], description: str) -> None:
        missing = [a for a in constants if a not in self.held]
        demand(not missing, description, missing=missing)


def congruence_seconds(n: int, degree: int, *, dense: bool = False) -> float:
    return n.bit_length() * cost.product_seconds(n.bit_length(), degree, dense=dense)


def afford_congruences(n: int, degree: int, count: int, run: Run, *, dense: bool = False) -> None:
    run.afford(count * congruence_seconds(n, degree, dense=dense), cost.ring_bytes(n.bit_length(), degree))


def check_congruences(n: int, f: Polynomial, constants: Sequence[int], run: Run) -> Congruences | Witness:
    receipts = run.each(_congruence, (n, f), constants, _seconds_modulo(n, f))
    return receipts if isinstance(receipts, Witness) else Congruences(frozenset(a for (a,) in receipts))


@lru_cache(maxsize=1)
def _seconds_modulo(n: int, f: Polynomial) -> float:
    return congruence_seconds(n, len(f) - 1, dense=sum(map(bool, f)) > 4)


def _congruence(n: int, f: Polynomial, a: int, state: tuple[int, ...] = (0, 1)) -> Outcome:
    """`state` is how many leading bits of n are done, then the coefficients of X + a to that power."""
    ring, h = quotient_ring(n, f), (a, 1)
    slice_bits = int(n.bit_length() * SLICE_SECONDS / _seconds_modulo(n, f)) + 1
    done, head = state[0], state[1:]
    rest = f"{n:b}"[done:]
    if len(rest) > slice_bits:
        power = ring.continue_power(ring.element(head), ring.element(h), rest[:slice_bits])
        return Unfinished((done + slice_bits, *ring.coefficients(power)))
    fact = introspective(ring, h, n, head, rest)
    # The receipt is read from the fact, so it names the constant that was really used.
    return FrobeniusWitness(f, h) if fact is None else fact.h[:1]
