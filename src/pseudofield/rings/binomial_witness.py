"""The witness of the Agrawal–Biswas test as Kim modifies it."""

from dataclasses import dataclass
from typing import Any

from pseudofield.integers.witnesses import Witness
from pseudofield.rings.kernel import quotient_ring
from pseudofield.rings.polynomials import Polynomial, to_text
from pseudofield.rings.witnesses import FrobeniusWitness


@dataclass(frozen=True, repr=False)
class BinomialWitness(Witness):
    """(h + 1)ⁿ ≠ hⁿ + 1 modulo n and the monic `modulus`. For a prime n they are equal in any ring mod n."""

    modulus: Polynomial
    h: Polynomial

    def proves_composite(self, n: int) -> bool:
        if n < 2:
            return False
        ring = quotient_ring(n, self.modulus)
        h = ring.element(self.h)
        return not ring.equal(ring.power(ring.add(h, ring.one), n), ring.add(ring.power(h, n), ring.one))

    def to_json(self) -> dict[str, Any]:
        return {**FrobeniusWitness(self.modulus, self.h).to_json(), "kind": "binomial"}

    def __str__(self) -> str:
        return f"(h + 1)^n ≢ h^n + 1 (mod n, {to_text(self.modulus, 4)}) for h = {to_text(self.h, 4)}"
