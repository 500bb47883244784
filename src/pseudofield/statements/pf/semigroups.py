"""The search behind `pseudofield semigroup`."""

from pseudofield.algebra.semigroups import IntervalUnion
from pseudofield.statements.claims import sampled, statement
from pseudofield.statements.lp.semigroups import some_intervals
from pseudofield.statements.toolkit.intervals import Intervals, generates_one


@statement(
    "PF-semigroup-search",
    "For a finite union S of open intervals in (0, 1), the search of `pseudofield semigroup` finds members "
    "of S that add up to 1 exactly when 1 ∈ S*.",
    tightened={"it never finds any": lambda S: IntervalUnion(S).summands() is None},
    uses=["LP-Lem-9.6"],
    instances=sampled("up to three intervals", some_intervals, count=250),
)
def search_decides(S: Intervals) -> bool:
    return (IntervalUnion(S).summands() is not None) == generates_one(S)
