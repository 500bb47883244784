"""A certificate for a proved prime whose own proof the verifier has no kind for, or no time for."""

from collections.abc import Callable
from dataclasses import replace
from math import ceil, inf

from pseudofield.certificates.document import Refused
from pseudofield.certificates.verifier import survey
from pseudofield.contracts import demand
from pseudofield.methods.cyclotomy import cyclotomy, plans
from pseudofield.proving.results import Composite, Prime, Result
from pseudofield.proving.run import Run


def by_cyclotomy(n: int, run: Run) -> Result:
    run.step("certificate", "PF-cyclotomy-certificate", "n is prime. Have `cyclotomy` write a certificate.")
    second = cyclotomy.decide(n, Run(n, "cyclotomy", rng=run.rng, workforce=run.workforce))
    demand(not isinstance(second, Composite), "PF-witness: a proved prime has no witness", n=n)
    if not isinstance(second, Prime):
        return run.undecided("n passed every step, but `cyclotomy` found no certificate for it")
    return run.prime(**second.certificate["proof"])


def affordably(method: Callable[[int, Run], Result], n: int, run: Run) -> Result:
    """Run a method, and replace a certificate that `verify` would refuse as too costly."""
    result = method(n, run)
    if not isinstance(result, Prime):
        return result
    try:
        survey(result.certificate)
    except Refused:
        if n.bit_length() <= plans.MAX_BITS and result.certificate["proof"]["kind"] != "cyclotomy":
            return by_cyclotomy(n, run)
        # No cheaper proof is known, and one that took hours is not thrown away.
        needed = ceil(survey(result.certificate, inf).seconds)
        return replace(result, parameters={**result.parameters, "max_seconds": 2 * needed})
    return result
