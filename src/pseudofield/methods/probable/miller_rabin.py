"""The Miller–Rabin test: Kim's Algorithm 2, with its loop started at i = 0."""

from fractions import Fraction

from pseudofield.integers.witnesses import StrongWitness
from pseudofield.methods.probable.bases import BaseTest, decide_by
from pseudofield.proving.chains import strong_test
from pseudofield.proving.results import Result
from pseudofield.proving.run import Run


def strong_trial(n: int, a: int, run: Run) -> StrongWitness | None:
    return None if strong_test(n, a, run) else StrongWitness(a)


_TEST = BaseTest(
    "KIM-Alg-2-repaired",
    "With n − 1 = 2^s·t and t odd, check a^t ≡ 1 or some a^(2^i·t) ≡ −1 with i < s, for each base a.",
    strong_trial,
    odd_only=True,
    default_rounds=32,
    liars=Fraction(1, 4),  # KIM-Sec-5.1-quarter
)


def decide(n: int, run: Run) -> Result:
    return decide_by(_TEST, n, run)
