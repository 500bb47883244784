"""Rough costs of the kernel on a current processor. They steer searches and refusals, never a verdict."""

from math import log2


def multiplication_seconds(bits: float) -> float:
    """One squaring of an integer of this size: Toom–Cook, then an FFT."""
    limbs = bits / 64 + 1
    return float(min(3.4e-9 * limbs**1.5, 2.1e-8 * limbs * log2(limbs + 2)))


def modular_seconds(bits: int) -> float:
    """One step of an exponentiation modulo an integer of this size."""
    return 1e-8 + 3.3 * multiplication_seconds(bits)


def product_seconds(bits: int, degree: int, *, dense: bool = False) -> float:
    """One step of an exponentiation in a ring of this degree, for n of this many bits."""
    size = degree * (2 * bits + 2 * degree.bit_length() + 16)
    reduction = 7e-7 + degree * (3e-8 + modular_seconds(bits))
    squaring = multiplication_seconds(size)
    return 3.8 * squaring + 3 * reduction if dense else squaring + reduction


def ring_bytes(bits: int, degree: int) -> int:
    """The memory that one exponentiation needs, with GMP's scratch space and the unpacked coefficients."""
    return degree * (8 * bits + 400)


def duration(seconds: float) -> str:
    """Write an estimate in the largest unit that fits."""
    for unit, size in (("years", 31_557_600), ("days", 86_400), ("hours", 3600), ("minutes", 60)):
        if seconds >= 2 * size:
            count = seconds / size
            return f"{count:.0f} {unit}" if count < 1e6 else f"{count:.0e} {unit}"
    return f"{seconds:.0f} seconds" if seconds >= 2 else "a second"
