"""What the tests of Fermat, Solovay–Strassen and Miller–Rabin share: bases, rounds and the verdict."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import chain

from pseudofield.contracts import demand
from pseudofield.integers.digits import to_decimal
from pseudofield.integers.witnesses import Factor, Witness
from pseudofield.proving.results import Result
from pseudofield.proving.run import InvalidOption, Run
from pseudofield.rings import cost

MAX_ROUNDS = 10_000


@dataclass(frozen=True)
class BaseTest:
    """A congruence that a prime n meets at every base a ≢ 0 (mod n)."""

    statement: str
    text: str
    passes: Callable[[int, int, Run], bool]
    witness: Callable[[int], Witness]
    odd_only: bool
    default_rounds: int
    liars: Fraction | None
    """A proved bound on the share of the bases in [2, n − 2] at which a composite n passes, if any."""


def chosen_rounds(run: Run, default: int) -> int:
    rounds = run.options.rounds
    if rounds is not None and not 1 <= rounds <= MAX_ROUNDS:
        raise InvalidOption(f"the number of rounds must be from 1 to {MAX_ROUNDS:,}")
    return default if rounds is None else rounds


def random_bases(n: int, count: int, run: Run) -> Iterator[int]:
    """Draw from [2, n − 2], since an odd n always passes at ±1. That range is empty for n < 4: take n − 1."""
    return (run.rng.randint(2, n - 2) if n >= 4 else n - 1 for _ in range(count))


def decide_by(test: BaseTest, n: int, run: Run) -> Result:
    """Try the given bases, then the random ones. Only the random ones count towards the error bound."""
    given = run.options.bases
    if given is not None and not given:
        raise InvalidOption("the list of bases is empty")
    rounds = chosen_rounds(run, 0 if given else test.default_rounds)

    if n == 2 or (n % 2 == 0 and test.odd_only):
        run.step("parity", test.statement, "The only even prime is 2.")
        return run.composite(Factor(2)) if n > 2 else run.probable_prime("2 passes by convention")

    run.step("bases", test.statement, test.text)
    # At a multiple of n even a prime fails, so such a base says nothing.
    fixed = [a % n for a in given or () if a % n]
    run.parameters(bases=[to_decimal(a) for a in fixed], rounds=rounds)
    if not fixed and not rounds:
        return run.undecided("every base given is a multiple of n, so nothing was tested")
    run.afford((len(fixed) + rounds) * cost.power_seconds(n))
    for a in chain(fixed, random_bases(n, rounds, run)):
        demand(0 < a < n, f"{test.statement}: the base is not a multiple of n", n=n, a=a)
        if not test.passes(n, a, run):
            return run.composite(test.witness(a))

    counts = {"given": len(fixed), "random": rounds}
    passed = "passed " + " and ".join(f"{k} {kind} base{'s' * (k > 1)}" for kind, k in counts.items() if k)
    if test.liars is None:
        return run.probable_prime(f"{passed}; no error bound holds, as a Carmichael number passes every unit")
    if not rounds:
        return run.probable_prime(f"{passed}; no error bound holds for bases that were not drawn at random")
    return run.probable_prime(passed, test.liars**rounds)
