"""The kernel's form for low degree and large n, where cyclotomy proofs spend their time.

Packing pads each coefficient to twice its length. Here they stay apart, and a product is Karatsuba's
method written out as straight-line code, once for each shape of modulus. That code is built from the degree
and the exponents of f alone. `print(product_source(2, (0,), square=True))` shows an example.
"""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import combinations, zip_longest
from typing import Any, TypeAlias

import gmpy2

from pseudofield.rings import polynomials
from pseudofield.rings.polynomials import Polynomial
from pseudofield.rings.powers import FastRing

Coefficients: TypeAlias = tuple[Any, ...]
"""`degree` values of type `mpz`, each in [0, n)."""

Formula: TypeAlias = list[str]
"""A polynomial whose coefficients are Python expressions. The empty string is zero."""


class UnrolledRing(FastRing):
    def __init__(self, n: int, f: Sequence[int]) -> None:
        super().__init__(n, f)
        self._n = gmpy2.mpz(n)
        tail = {j: gmpy2.mpz(-c if 2 * c < n else n - c) for j, c in enumerate(self.f[:-1]) if c}
        shape = self.degree, tuple(tail), tuple(j for j, c in tail.items() if c == 1)
        self._square = _compiled(*shape, square=True)(self._n, *tail.values())
        self._product = _compiled(*shape, square=False)(self._n, *tail.values())

    def element(self, g: Sequence[int]) -> Coefficients:
        if len(g) > self.degree:
            _, g = polynomials.divide(g, self.f, self.n)
        return tuple(c % self._n for c in (*g, *[0] * (self.degree - len(g))))

    def coefficients(self, x: Coefficients) -> Polynomial:
        return tuple(map(int, x))

    def equal(self, x: Coefficients, y: Coefficients) -> bool:
        return x == y

    def multiply(self, x: Coefficients, y: Coefficients) -> Coefficients:
        return self._product(x, y)

    def combine(self, scalars: Sequence[int], elements: Sequence[Coefficients]) -> Coefficients:
        terms = [(gmpy2.mpz(c), elements[k]) for k, c in enumerate(scalars) if c]
        return tuple(sum([c * x[i] for c, x in terms]) % self._n for i in range(self.degree))

    def _constant(self, x: Coefficients) -> int | None:
        return None if any(x[1:]) else int(x[0])


def product_source(d: int, tail: tuple[int, ...], ones: tuple[int, ...] = (), *, square: bool) -> str:
    """Write a product modulo n and X^d − Σ c_j·X^j, with j in `tail`, and c_j = 1 for j in `ones`."""
    x = [f"x{i}" for i in range(d)]
    y = x if square else [f"y{i}" for i in range(d)]
    code = _Code([f"{', '.join(x)}, = x", *([] if square else [f"{', '.join(y)}, = y"])])
    z = code.product(x, y)
    while len(z) > d:
        top = code.name(z.pop())
        for j in tail:
            z[len(z) - d + j] += f" + {top}" if j in ones else f" + c{j} * {top}"
    code.lines.append(f"return {', '.join(f'({value}) % n' for value in z)},")
    header = (
        f"def bind(n, {', '.join(f'c{j}' for j in tail)}):\n    def product({'x' if square else 'x, y'}):"
    )
    return "\n        ".join([header, *code.lines]) + "\n    return product\n"


@cache
def _compiled(
    d: int, tail: tuple[int, ...], ones: tuple[int, ...], *, square: bool
) -> Callable[..., Callable[..., Coefficients]]:
    namespace: dict[str, Callable[..., Callable[..., Coefficients]]] = {}
    exec(product_source(d, tail, ones, square=square), namespace)
    return namespace["bind"]


class _Code:
    """Lines of straight-line code, written as the formulas ask for them."""

    def __init__(self, lines: list[str]) -> None:
        self.lines = lines

    def name(self, expression: str) -> str:
        """Compute an expression once, and return the variable that holds it."""
        if expression.isidentifier():
            return expression
        self.lines.append(f"t{len(self.lines)} = {expression}")
        return f"t{len(self.lines) - 1}"

    def add(self, x: Formula, y: Formula) -> Formula:
        return [self.name(f"{a} + {b}" if a and b else a or b) for a, b in zip_longest(x, y, fillvalue="")]

    def product(self, x: Formula, y: Formula) -> Formula:
        """Cut both into two or three parts. Then xᵢ·yⱼ + xⱼ·yᵢ = (xᵢ + xⱼ)(yᵢ + yⱼ) − xᵢ·yᵢ − xⱼ·yⱼ."""
        if len(x) == 1:
            return [f"{x[0]} * {y[0]}"]
        if x is y and len(x) == 2:
            return [f"{x[0]} * {x[0]}", f"({x[0]} + {x[0]}) * {x[1]}", f"{x[1]} * {x[1]}"]
        size = len(x) // 3 if len(x) == 3 else (len(x) + 1) // 2
        xs = [x[i : i + size] for i in range(0, len(x), size)]
        ys = xs if x is y else [y[i : i + size] for i in range(0, len(y), size)]
        diagonal = [list(map(self.name, self.product(a, b))) for a, b in zip(xs, ys, strict=True)]
        z = [""] * (2 * len(x) - 1)

        def accumulate(start: int, sign: str, terms: Formula) -> None:
            for k, term in enumerate(terms, start):
                z[k] = f"{z[k]} {sign} {term}" if z[k] else term

        for i, terms in enumerate(diagonal):
            accumulate(2 * i * size, "+", terms)
        for i, j in combinations(range(len(xs)), 2):
            a = self.add(xs[i], xs[j])
            accumulate((i + j) * size, "+", self.product(a, a if x is y else self.add(ys[i], ys[j])))
            accumulate((i + j) * size, "-", diagonal[i])
            accumulate((i + j) * size, "-", diagonal[j])
        return z
