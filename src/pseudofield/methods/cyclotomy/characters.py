"""Steps 4 and 5 of `cyclotomy` as work: an extension for each Q, and Lemma 2 for each character."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from pseudofield.algebra.extensions import RegularPowers, SaturatedExtension, find_extension
from pseudofield.algebra.jacobi_sums import JacobiSumWitness, conjugate, multiple_jacobi_sums
from pseudofield.contracts import demand
from pseudofield.integers.characters import index_modulo
from pseudofield.integers.modular import power_mod
from pseudofield.integers.witnesses import Witness
from pseudofield.methods.cyclotomy import plans
from pseudofield.proving.run import Run
from pseudofield.proving.work import Half
from pseudofield.rings.cost import jacobi_sum_seconds
from pseudofield.rings.polynomials import Polynomial


class Pair(NamedTuple):
    """A character modulo q of order P = p^k ∥ q − 1."""

    q: int
    p: int
    k: int

    @property
    def P(self) -> int:
        return int(self.p**self.k)


class Extension(NamedTuple):
    """What defines a `SaturatedExtension`. f is empty if the search gave up."""

    p: int
    Q: int
    zeta: Half
    f: Polynomial


class Root(NamedTuple):
    """β^P = ζ^e·J_P for the character of order P modulo q (Theorem 4). β is written in powers of ζ."""

    q: int
    P: int
    e: int
    beta: Polynomial


@lru_cache(maxsize=64)
def build(n: int, found: Extension) -> SaturatedExtension:
    """Rebuild an extension, and so recheck it, in whichever process needs it."""
    return SaturatedExtension(n, found.p, found.Q, found.f, found.zeta)


def find_extensions(n: int, pairs: Sequence[Pair], run: Run) -> list[Extension] | Witness | None:
    """Return an extension for each Q, or None if a search gave up. The dearest come first."""
    powers = sorted({(pair.p, pair.k) for pair in pairs})
    costs = {(p, plans.root_order(n, p, k)): 3 * plans.power_seconds(n, p**k) for p, k in powers}
    orders = tuple(sorted(costs, reverse=True))
    found = run.each(_extension, (n, orders), range(len(orders)), [costs[order] for order in orders])
    return found if isinstance(found, Witness) or all(extension.f for extension in found) else None


def _extension(n: int, orders: tuple[tuple[int, int], ...], i: int) -> Extension | Witness:
    R = find_extension(n, *orders[i])
    if isinstance(R, SaturatedExtension):
        return Extension(R.p, R.Q, R.zeta_coefficients, R.f)
    return Extension(*orders[i], (), ()) if R is None else R


def check_characters(
    n: int, extensions: Sequence[Extension], pairs: Sequence[Pair], run: Run
) -> list[Root] | Witness:
    seconds = [plans.power_seconds(n, pair.P) + jacobi_sum_seconds(pair.q, pair.P) for pair in pairs]
    return run.each(_character, (n, tuple(extensions), tuple(pairs)), range(len(pairs)), seconds)


def _character(n: int, extensions: tuple[Extension, ...], pairs: tuple[Pair, ...], i: int) -> Root | Witness:
    pair = pairs[i]
    Q = plans.root_order(n, pair.p, pair.k)
    root = check_character(build(n, next(found for found in extensions if found.Q == Q)), pair.q, pair.P)
    return root if isinstance(root, Witness) else Root(pair.q, pair.P, *root)


def check_character(R: SaturatedExtension, q: int, P: int) -> tuple[int, tuple[int, ...]] | Witness:
    """The test of Lemma 2. If it passes, return e and β with β^P = ζ^e·J_P (Theorem 4), β in powers of ζ."""
    n, Q, ring = R.n, R.Q, R.ring
    demand(
        (q - 1) % P == 0 and Q % P == 0 and n % q != 0, "MIH-Lem-2: χ has values in the extension", q=q, P=P
    )
    J = multiple_jacobi_sums(q, P)
    power = RegularPowers(ring, R.substitute(J[P], Q // P), P * Q)
    left = ring.multiply(power(n // P), R.substitute(J[n % P], Q // P))
    if not ring.equal(left, R.zeta(-n * index_modulo(n, q, P) * (Q // P))):
        return JacobiSumWitness(q, P)

    # The group of units has order Q·M with M prime to p, so the exponent 1/P mod M gives a root up to ⟨ζ⟩.
    M = (n**ring.degree - 1) // Q
    beta = power((1 + -pow(M, -1, P) % P * M) // P)
    reciprocal = ring.combine([power_mod(q, -P, n)], [R.substitute(conjugate(J[P]), Q // P)])
    return R.logarithm(ring.multiply(ring.power(beta, P), reciprocal)), R.coordinates(beta)
