"""The methods by name. A method is a module with `decide(n, run)`, for n ≥ 2, loaded when first used."""

from collections.abc import Callable
from importlib import import_module

from pseudofield.methods.results import Result
from pseudofield.methods.run import Run

PROVING = (
    "auto",
    "lp",
    "lp-sharp",
    "aks",
    "aks-2002",
    "berrizbeitia",
    "bernstein",
    "cyclotomy",
    "cyclotomy-deterministic",
    "lucas-lehmer",
    "trial",
    "wilson",
)
PROBABLE = ("fermat", "solovay-strassen", "miller-rabin", "agrawal-biswas", "kim")
METHODS = PROVING + PROBABLE

READERS = {
    "period_system": ("lp",),
    "bases": ("fermat", "solovay-strassen", "miller-rabin", "berrizbeitia"),
    "rounds": PROBABLE,
}
"""The methods that read each field of `Options`."""


def decider(method: str) -> Callable[[int, Run], Result]:
    decide: Callable[[int, Run], Result] = import_module(f"{__package__}.{method.replace('-', '_')}").decide
    return decide
