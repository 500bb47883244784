"""The model of an elliptic step: the chord and the tangent, and one bit of the multiplier at a time."""

from math import gcd, isqrt
from typing import TypeAlias

from pseudofield.certificates.conditions import Claim, Condition, Obligations
from pseudofield.certificates.session import Session

_Point: TypeAlias = tuple[int, int] | None


def elliptic(
    n: int, session: Session, a: int, b: int, x: int, y: int, s: int, q: int, proof: object
) -> Obligations:
    yield Condition("E1", gcd(n, 6) == 1, (n,))
    yield Condition("E2", gcd(4 * pow(a, 3, n) + 27 * pow(b, 2, n), n) == 1, (n,))
    yield Condition("E3", pow(y, 2, n) == (pow(x, 3, n) + a * x + b) % n, (n,))
    yield Condition("E4", abs(s * q - (n + 1)) <= isqrt(4 * n), (n,))
    # Square q − 1 − √n > 2·n^¼ twice.
    yield Condition("E5", q - 1 > isqrt(n) and ((q - 1) ** 2 + n) ** 2 > 4 * n * (q + 1) ** 2, (n,))
    yield Claim(q, proof)
    yield Condition("E6", _has_order(q, s, (x % n, y % n), a, n), (n,))


def _has_order(q: int, s: int, P: _Point, a: int, n: int) -> bool:
    try:
        U = _times(s, P, a, n)
        return U is not None and _times(q, U, a, n) is None
    except ValueError:  # From pow, for a denominator that is not a unit.
        return False


def _times(k: int, P: _Point, a: int, n: int) -> _Point:
    total = None
    while k:
        if k % 2 == 1:
            total = _sum(total, P, a, n)
        k, P = k // 2, _sum(P, P, a, n)
    return total


def _sum(P: _Point, Q: _Point, a: int, n: int) -> _Point:
    if P is None:
        return Q
    if Q is None:
        return P
    (x1, y1), (x2, y2) = P, Q
    if (x2, y2) == (x1, -y1 % n):
        return None
    rise, run = (3 * x1 * x1 + a, 2 * y1) if P == Q else (y2 - y1, x2 - x1)
    slope = rise * pow(run, -1, n) % n
    x3 = (slope * slope - x1 - x2) % n
    return x3, (slope * (x1 - x3) - y1) % n
