"""Checkers that need only integers: trial division, fixed bases, Wilson's theorem, and n ± 1."""

from collections.abc import Callable, Mapping
from math import gcd, isqrt, prod
from typing import Any

from pseudofield.certificates.document import array, big, fields, small
from pseudofield.certificates.session import Session, need
from pseudofield.integers.chains import advance_power, all_but_one, lucas_v
from pseudofield.integers.primes import least_divisor, valuation
from pseudofield.integers.strong import STRONG_BASES_LIMIT, is_prime_by_bases
from pseudofield.rings.cost import modular_seconds


def trial(n: int, proof: Mapping[str, Any], session: Session) -> None:
    fields(proof)
    session.afford(min(isqrt(n), 1 << 200) * 7e-8)
    need(least_divisor(n, isqrt(n)) is None, "T1", "n has no divisor in [2, √n]")


def strong_bases(n: int, proof: Mapping[str, Any], session: Session) -> None:
    fields(proof)
    need(n < STRONG_BASES_LIMIT, "B1", f"n < {STRONG_BASES_LIMIT}")
    need(is_prime_by_bases(n), "B2", "n passes the strong test to the bases that decide its range")


def wilson(n: int, proof: Mapping[str, Any], session: Session) -> None:
    fields(proof)
    session.afford(min(n, 1 << 200) * 1e-7)
    factorial = 1
    for k in range(2, n):
        factorial = factorial * k % n
    need(factorial == n - 1, "W1", "(n − 1)! ≡ −1 (mod n)")


def pocklington(n: int, proof: Mapping[str, Any], session: Session) -> None:
    _order_proof(n, -1, 1, lambda x, m: advance_power(1, x, f"{m:b}", n), proof, session)


def morrison(n: int, proof: Mapping[str, Any], session: Session) -> None:
    _order_proof(n, 1, 2, lambda x, m: lucas_v(x, m, n), proof, session)


def _order_proof(
    n: int,
    sign: int,
    identity: int,
    power: Callable[[int, int], int],
    proof: Mapping[str, Any],
    session: Session,
) -> None:
    """Show that the base has order divisible by F modulo each prime factor of n, where F divides n + sign."""
    base, factors = fields(proof, "base", "factors")
    base, N = small(base, "base"), n + sign
    entries = [fields(entry, "n", "proof") for entry in array(factors, "factors")]
    primes = [big(q, "a factor's n") for q, _ in entries]
    steps = n.bit_length() + len(primes).bit_length() * sum(q.bit_length() for q in primes)
    session.afford(steps * (2e-7 + modular_seconds(n.bit_length())))

    need(n % 2 == 1, "L1", "n is odd")
    need(len(primes) > 0 and min(primes) > 1 and N % prod(primes) == 0, "L2", "the factors divide n ± 1")
    need(len(set(primes)) == len(primes), "L3", "the factors are distinct")
    F = prod(q ** valuation(N, q) for q in primes)
    need((F - sign) ** 2 > n, "L4", "the factored part is large enough")
    for q, (_, nested) in zip(primes, entries, strict=True):
        session.check_nested(q, nested, session)
    values = all_but_one(power(base, N // prod(primes)), primes, power)
    need(power(values[0], primes[0]) == identity, "L5", "the order of the base divides n ± 1")
    need(all(gcd(y - identity, n) == 1 for y in values), "L6", "no order divides (n ± 1)/q for a factor q")
