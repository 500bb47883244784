"""Rough costs of the kernel on a current processor. They steer searches and refusals, never a verdict."""

from math import log2


def multiplication_seconds(bits: float) -> float:
    """One squaring of an integer of this size: Toom–Cook, then an FFT."""
    limbs = bits / 64 + 1
    return float(min(3.4e-9 * limbs**1.5, 2.1e-8 * limbs * log2(limbs + 2)))


def modular_seconds(bits: int) -> float:
    """One step of an exponentiation modulo an integer of this size."""
    return 1e-8 + 3.3 * multiplication_seconds(bits)


def suits_unrolling(bits: int, degree: int) -> bool:
    """For a sparse modulus, is `UnrolledRing` quicker than packing?"""
    return 2 <= degree <= min(24, bits // 60)


def product_seconds(bits: int, degree: int, *, dense: bool = False) -> float:
    """One step of an exponentiation in a ring of this degree, for n of this many bits."""
    if not dense and suits_unrolling(bits, degree):
        products = degree**1.6 * (1.7e-7 + 1.4 * multiplication_seconds(bits))
        return float(products + 0.7 * degree * modular_seconds(bits))
    size = degree * (2 * bits + 2 * degree.bit_length() + 16)
    reduction = 7e-7 + degree * (3e-8 + modular_seconds(bits))
    squaring = multiplication_seconds(size)
    return 3.8 * squaring + 3 * reduction if dense else squaring + reduction


def orbit_step_seconds(bits: int, margin: int) -> float:
    """One step of the final division of a cyclotomy proof, when s is 2^margin times √n."""
    survivors = 2.0 ** -min(max(margin - 2, 0), 13)
    return 2e-8 + bits * 2e-11 + survivors * (1e-6 + 12 * modular_seconds(bits // 2))


def ring_bytes(bits: int, degree: int) -> int:
    """The memory that one exponentiation needs, with GMP's scratch space and the unpacked coefficients."""
    return degree * (8 * bits + 400)


def duration(seconds: float) -> str:
    """Write an estimate in the largest unit that fits."""
    for unit, size in (("years", 31_557_600), ("days", 86_400), ("hours", 3600), ("minutes", 60)):
        if seconds >= 2 * size:
            count = seconds / size
            if count > 1e40:  # Callers cap what they estimate, to keep it within a float.
                return f"1e+40 {unit} or more"
            return f"{count:.0f} {unit}" if count < 1e6 else f"{count:.0e} {unit}"
    return f"{seconds:.0f} seconds" if seconds >= 2 else "a second"
