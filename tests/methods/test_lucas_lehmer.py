from math import factorial

import pytest
import sympy

from pseudofield import UnmetHypothesis, prove, verify
from pseudofield.methods import chains, lucas_lehmer
from pseudofield.methods.run import Run


def test_the_mersenne_exponents_are_those_of_the_tables():
    found = [p for p in sympy.primerange(700) if prove(2**p - 1, "lucas-lehmer")]
    assert found == [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607]  # OEIS A000043.


@pytest.mark.parametrize(
    ("n", "kind"),
    [
        (3 * 2**189 + 1, "pocklington"),
        (3 * 2**206 - 1, "morrison"),
        (factorial(77) + 1, "pocklington"),
        (factorial(94) - 1, "morrison"),
    ],
)
def test_special_forms(n, kind):
    assert prove(n, "lucas-lehmer").certificate["proof"]["kind"] == kind
    assert verify(prove(n).certificate)
    assert prove(n).method == "lucas-lehmer"


def test_pratts_recursion_proves_the_large_factors():
    certificate = prove(10**40 + 121, "lucas-lehmer").certificate
    assert verify(certificate)
    assert any(factor["proof"]["kind"] != "trial" for factor in certificate["proof"]["factors"])


def test_too_little_factoring_is_undecided():
    result = prove(sympy.nextprime(3**500), "lucas-lehmer")
    assert result.verdict == "undecided"
    assert "cyclotomy" in result.reason


@pytest.mark.parametrize(
    ("n", "kind"), [(2**32 + 1, "euler"), (2**67 - 1, "lucas"), (15, "factor"), (1729, "factor")]
)
def test_each_way_of_rejecting_a_composite(n, kind):
    assert prove(n, "lucas-lehmer", contracts="full").witness.to_json()["kind"] == kind


@pytest.mark.parametrize(
    ("n", "sign", "primes"), [(85, -1, [2]), (97, -1, [2, 5]), (19, -1, [3]), (323, 1, [2])]
)
def test_a_proof_needs_a_large_enough_factored_part(n, sign, primes):
    part = lucas_lehmer.FactoredPart(n, sign, {q: {"kind": "trial"} for q in primes})
    with pytest.raises(UnmetHypothesis):
        lucas_lehmer.prove_from(part, Run(n, "lucas-lehmer"))


@pytest.mark.parametrize("n", [2**89 - 1, 2**67 - 1, 3 * 2**66 + 1, 2**64 + 1, 3215031751, 10**20 + 39])
def test_sliced_chains_give_the_same_values_as_whole_ones(monkeypatch, n):
    def values():
        run = Run(n, "auto")
        run.step("order", "PF-morrison", "")
        strong = [chains.strong_test(n, a, run) for a in (2, 3, 11)]
        return chains.long_power(5, n - 1, n, run), chains.long_lucas(4, n + 1, n, run), strong

    whole = values()
    monkeypatch.setattr(chains, "SLICE_SECONDS", 3e-7)
    assert values() == whole
    assert whole[0] == pow(5, n - 1, n)
