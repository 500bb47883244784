"""The Solovay–Strassen test: an odd prime n has a^((n−1)/2) ≡ (a/n) ≠ 0 (mod n) for every a ≢ 0."""

from fractions import Fraction
from math import gcd

from pseudofield.integers.modular import jacobi
from pseudofield.integers.witnesses import EulerWitness, Factor, Witness
from pseudofield.methods.probable.bases import BaseTest, decide_by
from pseudofield.proving.chains import long_power
from pseudofield.proving.results import Result
from pseudofield.proving.run import Run


def _passes(n: int, a: int, run: Run) -> bool:
    symbol = jacobi(a, n)
    return symbol != 0 and long_power(a, n // 2, n, run) == symbol % n


def decide(n: int, run: Run) -> Result:
    def witness(a: int) -> Witness:
        """Both sides can be 0, as for n = 9 and a = 3. Then the common factor is the evidence."""
        common = gcd(a, n)
        return Factor(common) if common > 1 else EulerWitness(a)

    test = BaseTest(
        "PF-solovay-strassen",
        "Check a^((n−1)/2) ≡ (a/n) ≠ 0 (mod n) for each base a.",
        _passes,
        witness,
        odd_only=True,
        default_rounds=64,
        liars=Fraction(1, 2),
    )
    return decide_by(test, n, run)
