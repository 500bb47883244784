"""From a certificate to the tree that `proofs/coq/checker/Check.v` reads, with its hints.

A mistake here can make the checker reject a good certificate. It cannot make it accept a composite.
"""

from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

from pseudofield.formal.trees import Tree
from pseudofield.integers.digits import from_decimal
from pseudofield.integers.orbits import orbit_length
from pseudofield.integers.primes import is_small_prime
from pseudofield.integers.strong import STRONG_BASES_LIMIT
from pseudofield.methods.cyclotomy import cyclotomy
from pseudofield.methods.elementary import lucas_lehmer
from pseudofield.proving.results import Prime, Undecided
from pseudofield.proving.run import Run

_TRIAL_LIMIT = 1 << 24

_Data: TypeAlias = Callable[[int, Mapping[str, Any]], Tree]


def _integers(value: Any) -> Tree:
    if isinstance(value, list):
        return list(map(_integers, value))
    return from_decimal(value) if isinstance(value, str) else int(value)


def _keys(*names: str) -> _Data:
    """The data of a kind that takes no hints are the values of its keys."""
    return lambda n, proof: [_integers(proof[name]) for name in names]


def _cyclotomy(n: int, proof: Mapping[str, Any]) -> Tree:
    primes = proof["primes"]
    period = orbit_length(n, primes) if all(is_small_prime(q) and n % q for q in primes) else 0
    rings = [_keys("Q", "psi")(n, ring) for ring in proof["rings"]]
    roots = [_keys("q", "P", "beta", "e")(n, root) for root in proof["roots"]]
    return [primes, period, [rings, roots]]


_KINDS: dict[str, tuple[int, _Data]] = {
    "strong-bases": (0, _keys()),
    "trial": (1, _keys()),
    "wilson": (2, _keys()),
    "pocklington": (3, _keys("base")),
    "morrison": (4, _keys("base")),
    "aks": (5, _keys("r", "b")),
    "pseudofield": (6, _keys("f", "b")),
    "sharp-cyclotomic": (7, _keys("r", "b")),
    "sharp-kummer": (8, _keys("k", "e", "c", "b")),
    "radical": (9, _keys("g", "e", "o", "constants")),
    "cyclotomy": (10, _cyclotomy),
}
"""The number of each kind in `Check.v`, and its data. The checker rejects the kind 0."""


def translate(n: int, proof: Mapping[str, Any]) -> Tree:
    """Translate a proof that meets the grammar. It need not be valid."""
    if proof["kind"] == "strong-bases" and n < STRONG_BASES_LIMIT:
        proof = _replacement(n) or proof
    code, data = _KINDS[proof["kind"]]
    factors = [translate(from_decimal(entry["n"]), entry["proof"]) for entry in proof.get("factors", ())]
    return [n, code, data(n, proof) if n > 1 else [], factors]


def _replacement(n: int) -> Mapping[str, Any] | None:
    """Prove n prime, if it is, without the published search that `strong-bases` rests on."""
    if n < _TRIAL_LIMIT:
        return {"kind": "trial"}
    result = lucas_lehmer.decide(n, Run(n, "lucas-lehmer"))
    if isinstance(result, Undecided):
        result = cyclotomy.decide(n, Run(n, "cyclotomy"))
    return result.certificate["proof"] if isinstance(result, Prime) else None
