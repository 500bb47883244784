from math import prod

import pytest
import sympy

from pseudofield import prove, verify
from pseudofield.integers.witnesses import Factor
from pseudofield.methods import cyclotomy
from pseudofield.methods.cyclotomy_levels import Orbit, find_orbit
from pseudofield.methods.run import Run

NAME = "cyclotomy-deterministic"


def started(n):
    run = Run(n, NAME)
    run.step("test", "test", "")
    return run


def members(orbit, s):
    return {rho * pow(orbit.nu, i, s) % s for rho in orbit.cosets for i in range(sympy.n_order(orbit.nu, s))}


def test_verdicts_agree_with_sympy():
    for n in (*range(2, 120), *range(820, 1000), 1093**2, 252601, 3215031751, 3825123056546413051):
        result = prove(n, NAME)
        assert result.verdict == ("prime" if sympy.isprime(n) else "composite")
        assert verify(result.certificate, n) if result else result.witness.proves_composite(n)


# Saturation indices that are large at 2 from either side, large at 3, and small.
@pytest.mark.parametrize("n", [2**89 - 1, 3 * 2**66 + 1, 2 * 3**30 + 1, 10**30 + 57])
def test_primes_in_every_case_are_proved_with_a_valid_certificate(n):
    assert sympy.isprime(n)
    result = prove(n, NAME)
    assert (result.verdict, result.method) == ("prime", NAME)
    assert verify(result.certificate, n)


def test_every_contract_holds_at_the_full_level():
    assert prove(2**31 - 1, NAME, contracts="full")


@pytest.mark.parametrize(
    ("n", "primes"),
    [(703, (3,)), (3281, (3,)), (10585, (3,)), (38081, (5,)), (11041, (7,)), (1999, (5, 7, 13, 17, 19))],
)
def test_the_orbit_holds_every_prime_factor(n, primes):
    s = prod(primes)
    assert {r % s for r in sympy.primefactors(n)} <= members(find_orbit(n, primes, started(n)), s)


def test_a_number_that_is_1_modulo_4_can_need_the_second_coset():
    n = 23 * 3851
    orbit = find_orbit(n, (3,), started(n))
    assert (orbit.nu, orbit.cosets) == (1, (1, 23 % 3))


def test_factors_at_different_levels_are_split_by_the_gcd():
    outcome = find_orbit(1729, (3,), started(1729))
    assert isinstance(outcome, Factor)
    assert outcome.divisor in sympy.divisors(1729)[1:-1]


def test_the_division_finds_a_factor_exactly_when_the_orbit_holds_it():
    primes, orbit = (2, 3, 5, 7, 11, 13), Orbit(17, (1, 19), {})
    held = members(orbit, prod(primes))
    for r in sympy.primerange(23, 400):
        parameters = cyclotomy.Parameters(r * 1000003, primes)
        found = [
            cyclotomy.divide_by_orbit(parameters, 17, rho, started(parameters.n)) for rho in orbit.cosets
        ]
        assert (Factor(r) in found) == (r in held)


def test_a_proof_resumes_from_its_checkpoint(tmp_path):
    n, path = 2**89 - 1, tmp_path / "checkpoint"
    assert prove(n, NAME, checkpoint=path, time_limit=1e-9).verdict == "undecided"
    assert verify(prove(n, NAME, checkpoint=path).certificate, n)


def test_the_congruences_give_the_same_verdicts_one_bit_at_a_time(monkeypatch):
    monkeypatch.setattr("pseudofield.methods.ring_powers.SLICE_SECONDS", 0)
    assert [prove(n, NAME).verdict for n in (2**31 - 1, 65537 * 65539)] == ["prime", "composite"]
