"""The witness that every polynomial test shares."""

from dataclasses import dataclass
from typing import Any

from pseudofield.integers.digits import to_decimal
from pseudofield.integers.witnesses import Witness
from pseudofield.rings.kernel import quotient_ring
from pseudofield.rings.polynomials import Polynomial, to_text


@dataclass(frozen=True, repr=False)
class FrobeniusWitness(Witness):
    """h(X)ⁿ ≠ h(Xⁿ) modulo n and the monic `modulus`. For a prime n they are equal in (Z/n)[X] itself."""

    modulus: Polynomial
    h: Polynomial

    def proves_composite(self, n: int) -> bool:
        if n < 2:
            return False
        ring = quotient_ring(n, self.modulus)
        left = ring.power(ring.element(self.h), n)
        return not ring.equal(left, ring.evaluate(self.h, ring.power(ring.generator, n)))

    def to_json(self) -> dict[str, Any]:
        return {"kind": "frobenius", "modulus": _terms(self.modulus), "h": _terms(self.h)}

    def __str__(self) -> str:
        return f"h(X)^n ≢ h(X^n) (mod n, {to_text(self.modulus)}) for h = {to_text(self.h)}"


def _terms(f: Polynomial) -> list[list[int | str]]:
    return [[exponent, to_decimal(c)] for exponent, c in enumerate(f) if c]
