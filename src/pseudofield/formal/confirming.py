"""What `formal` adds to `prove`."""

from dataclasses import replace

from pseudofield.certificates.document import Refused
from pseudofield.contracts import ContractViolation, brief
from pseudofield.deadline import Stopped
from pseudofield.formal.checker import CheckerUnavailable, accepts
from pseudofield.proving.results import Prime, Undecided


def confirm(result: Prime, checker: str) -> Prime | Undecided:
    """Let a verdict of the prover stand only if the checker accepts its certificate."""
    try:
        accepted = accepts(checker, result.n, result.certificate["proof"])
    except (CheckerUnavailable, Refused, Stopped) as failure:
        reason = f"a proof was found, but not checked formally: {failure}"
        return Undecided(result.n, result.method, "formal", result.parameters, result.steps, reason)
    if not accepted:
        raise ContractViolation(
            "PF-checker: the proved checker accepts the certificate", {"n": brief(result.n)}
        )
    return replace(result, formal=True)
