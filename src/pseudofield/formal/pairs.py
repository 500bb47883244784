"""The rings and roots of a `cyclotomy` certificate, as the proved checker reads them. It needs no hints."""

from collections.abc import Mapping
from typing import Any

from pseudofield.certificates.document import big, bigs
from pseudofield.formal.trees import Tree


def pairs(n: int, proof: Mapping[str, Any]) -> Tree:
    rings = [(big(ring["Q"], "Q"), bigs(ring["psi"], "psi")) for ring in proof["rings"]]
    roots = [
        (root["q"], root["P"], bigs(root["beta"], "beta"), big(root["e"], "e")) for root in proof["roots"]
    ]
    return rings, roots
