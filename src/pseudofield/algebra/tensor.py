"""Tensor products of pseudofields through power sums (Lenstra–Pomerance, section 7).

For a monic f, the series f♭ is f with its coefficients reversed, and L(u) = t·u′/u. The coefficient of
t^j in −L(f♭) is the sum of the j-th powers of the roots of f, and power sums multiply under ⊗.
"""

from collections.abc import Sequence
from math import gcd

import gmpy2

from pseudofield.algebra.pseudofields import Pseudofield, by_theorem
from pseudofield.contracts import Level, demand, ensure
from pseudofield.integers.primes import least_divisor
from pseudofield.integers.witnesses import Factor
from pseudofield.rings import series


def log_derivative(u: Sequence[int], n: int, m: int) -> list[int]:
    """Return L(u) modulo t^(m+1), for u with constant term 1 (Proposition 7.3(b))."""
    derivative = [i * c % n for i, c in enumerate(u)]
    return series.multiply(derivative, series.reciprocal(u, n, m + 1), n, m + 1)


def inverse_log_derivative(s: Sequence[int], n: int) -> list[int] | Factor:
    """Return u with L(u) = s modulo t^(m+1), or a prime factor of n up to m (Proposition 7.3(c))."""
    m = len(s) - 1
    demand(n > m, "LP-Prop-7.3: n > m, so a prime factor up to m is a proper one", n=n, m=m)
    if p := least_divisor(n, m):
        return Factor(p)
    # Newton's iteration. If L(u) = s − δ with δ ≡ 0 (mod t^k), then u·(1 + ∫δ/t) is right up to t^(2k).
    u, reciprocal = [1], [1]
    for length in series.newton_lengths(m + 1):
        k = len(u)
        if k > 1:
            reciprocal = series.refine_reciprocal(u, reciprocal, n, k)
        delta = series.multiply(series.multiply(s, u, n, length, start=k), reciprocal, n, length - k)
        integral = [c * gmpy2.invert(i, n) % n for i, c in enumerate(delta, k)]
        u += series.multiply(u, integral, n, length - k)
    return u


def _power_sums(f: Sequence[int], n: int, m: int) -> list[int]:
    """Return the first m power sums of the roots of f by Newton's identities, as a check on `log_derivative`."""
    flat, sums = [*reversed(f), *[0] * m], [0]
    for k in range(1, m + 1):
        sums.append(-(k * flat[k] + sum(flat[i] * sums[k - i] for i in range(1, min(k, len(f))))) % n)
    return sums


def _power_sums_multiply(a: Pseudofield, b: Pseudofield, product: Pseudofield | Factor, m: int) -> bool:
    if isinstance(product, Factor):
        return product.proves_composite(a.n)
    x, y, z = (_power_sums(field.f, a.n, m) for field in (a, b, product))
    return all((x[j] * y[j] - z[j]) % a.n == 0 for j in range(m + 1))


@ensure(
    lambda a, b, result: isinstance(result, Factor) or result.degree == a.degree * b.degree,
    "LP-Prop-7.1: the degrees multiply",
)
@ensure(
    lambda a, b, result: _power_sums_multiply(a, b, result, 12), "LP-Prop-7.2: the first power sums multiply"
)
@ensure(
    lambda a, b, result: _power_sums_multiply(a, b, result, a.degree * b.degree),
    "LP-Prop-7.2: all d₁d₂ power sums multiply",
    Level.FULL,
)
def tensor_product(a: Pseudofield, b: Pseudofield) -> Pseudofield | Factor:
    """Return A ⊗ B, or a factor of n met on the way (Proposition 7.4). n must exceed the new degree."""
    demand(a.n == b.n, "LP-Prop-7.1: equal characteristic", a=a, b=b)
    demand(a.degree > 1 and b.degree > 1, "LP-Prop-7.1: degrees above 1", a=a, b=b)
    demand(gcd(a.degree, b.degree) == 1, "LP-Prop-7.1: coprime degrees", a=a, b=b)
    n, m = a.n, a.degree * b.degree
    left, right = log_derivative(a.f[::-1], n, m), log_derivative(b.f[::-1], n, m)
    flat = inverse_log_derivative([-x * y % n for x, y in zip(left, right, strict=True)], n)
    return flat if isinstance(flat, Factor) else by_theorem(n, flat[::-1])
