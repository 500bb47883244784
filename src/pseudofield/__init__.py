"""A primality prover in which every lemma is a checked contract.

The names below, and those of `pseudofield.audit`, are the whole public library.
"""

from pseudofield.algebra.knapsack import SearchTooLong
from pseudofield.algebra.period_systems import PeriodPair, PeriodSystem
from pseudofield.algebra.periods import period_polynomial, pseudofield_of
from pseudofield.algebra.pseudofields import Pseudofield
from pseudofield.algebra.semigroups import IntervalUnion
from pseudofield.algebra.tensor import tensor_product
from pseudofield.certificates.verifier import Verification
from pseudofield.contracts import ContractViolation, UnmetHypothesis
from pseudofield.execution.checkpoints import BadCheckpoint
from pseudofield.formal.checker import CheckerUnavailable
from pseudofield.formal.verifying import verify
from pseudofield.integers.witnesses import Factor, Witness
from pseudofield.lattice import jacobi_sum
from pseudofield.prover import NotDecided, irreducible_polynomial, is_prime, prove
from pseudofield.proving.results import Composite, Neither, Prime, ProbablePrime, Result, Step, Undecided
from pseudofield.proving.run import InvalidOption

__all__ = [
    "BadCheckpoint",
    "CheckerUnavailable",
    "Composite",
    "ContractViolation",
    "Factor",
    "IntervalUnion",
    "InvalidOption",
    "Neither",
    "NotDecided",
    "PeriodPair",
    "PeriodSystem",
    "Prime",
    "ProbablePrime",
    "Pseudofield",
    "Result",
    "SearchTooLong",
    "Step",
    "Undecided",
    "UnmetHypothesis",
    "Verification",
    "Witness",
    "irreducible_polynomial",
    "is_prime",
    "jacobi_sum",
    "period_polynomial",
    "prove",
    "pseudofield_of",
    "tensor_product",
    "verify",
]
