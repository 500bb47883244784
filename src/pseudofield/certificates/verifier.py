"""`verify`: read the envelope, and hand the proof to the checker for its kind.

The conditions, and the theorems that make them enough, are in `spec/certificates.md`.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from operator import index
from typing import Any, SupportsIndex

from pseudofield.certificates import aks_family, binomials, cyclotomy, elementary
from pseudofield.certificates.document import FORMAT, VERSION, Refused, big, fields, read_json, small
from pseudofield.certificates.session import Invalid, Session, need
from pseudofield.contracts import brief
from pseudofield.integers.digits import abbreviate, to_decimal
from pseudofield.rings.kernel import KernelRing
from pseudofield.rings.model import ModelRing

DEFAULT_MAX_SECONDS = 3600.0
_MAX_DEPTH = 100

_CHECKERS: dict[str, Callable[[int, Mapping[str, Any], Session], None]] = {
    "trial": elementary.trial,
    "strong-bases": elementary.strong_bases,
    "wilson": elementary.wilson,
    "pocklington": elementary.pocklington,
    "morrison": elementary.morrison,
    "aks": aks_family.aks,
    "pseudofield": aks_family.pseudofield,
    "sharp-cyclotomic": aks_family.sharp_cyclotomic,
    "sharp-kummer": aks_family.sharp_kummer,
    "radical": binomials.radical,
    "cyclotomy": cyclotomy.cyclotomy,
}


@dataclass(frozen=True, repr=False)
class Verification:
    """True only when the certificate proves n prime.

    `condition` labels the condition that failed. It is None when the certificate is valid, and when it was
    refused unjudged: malformed, of an unknown version, or too costly. `n` is None if it could not be read.
    """

    n: int | None
    valid: bool
    condition: str | None
    reason: str

    def __bool__(self) -> bool:
        return self.valid

    def __repr__(self) -> str:
        return f"Verification(n={brief(self.n)}, valid={self.valid}, reason={self.reason!r})"

    def to_json(self) -> dict[str, Any]:
        """Return the object that `pseudofield verify --json` prints."""
        n = None if self.n is None else to_decimal(self.n)
        return {"n": n, "valid": self.valid, "condition": self.condition, "reason": self.reason}


def verify(
    certificate: Mapping[str, Any] | str | bytes,
    number: SupportsIndex | None = None,
    *,
    model: bool = False,
    max_seconds: float = DEFAULT_MAX_SECONDS,
) -> Verification:
    """Check a certificate, given parsed or as JSON text. A bad document is reported, never raised.

    With `number`, it must be a certificate for that number. `model` uses the schoolbook arithmetic.
    A certificate whose estimated cost in the default arithmetic passes `max_seconds` is refused.
    """
    n, wanted = None, None if number is None else index(number)
    try:
        text, proof = _open(certificate)
        n = big(text, "n")
        need(wanted in (None, n), "N1", f"the certificate is for the number asked about, not {abbreviate(n)}")
        _check(n, proof, Session(ModelRing if model else KernelRing, _check, max_seconds))
    except Refused as refusal:
        return Verification(n, False, None, str(refusal))
    except Invalid as failure:
        label, requirement = failure.args
        return Verification(n, False, label, f"condition {label} fails: {requirement}")
    return Verification(n, True, None, f"every condition of a {proof['kind']} proof holds")


def _open(document: object) -> list[Any]:
    if isinstance(document, str | bytes):
        document = read_json(document)
    if not isinstance(document, Mapping) or document.get("format") != FORMAT:
        raise Refused(f'malformed: not a certificate, which is an object with "format": "{FORMAT}"')
    if (version := small(document.get("version"), "version")) != VERSION:
        raise Refused(f"unknown version {version}: this release reads version {VERSION}")
    return fields(document, "format", "version", "n", "proof")[2:]


def _check(n: int, proof: object, session: Session) -> None:
    if (
        not isinstance(proof, Mapping)
        or not isinstance(kind := proof.get("kind"), str)
        or kind not in _CHECKERS
    ):
        raise Refused(f"malformed: a proof is an object whose kind is one of {', '.join(_CHECKERS)}")
    if session.depth == _MAX_DEPTH:
        raise Refused(f"too costly: proofs are nested more than {_MAX_DEPTH} deep")
    need(n >= 2, "N2", "n ≥ 2")
    session.depth += 1
    _CHECKERS[kind](n, {name: value for name, value in proof.items() if name != "kind"}, session)
    session.depth -= 1
