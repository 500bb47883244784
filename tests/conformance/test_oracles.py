"""The committed vectors agree with SymPy and python-flint. Nothing here computes with this package."""

from itertools import combinations

import pytest
import sympy
from conformance.oracles import (
    ORACLES,
    Rejected,
    Ring,
    X,
    aks_parameters,
    jacobi,
    lp_parameters,
    multiple_sum,
    of_system,
    poly,
)
from flint import fmpz_mod_poly_ctx

from pseudofield.conformance.cases import first_difference, load_groups
from pseudofield.conformance.wire import read_input

GROUPS = {group.name: group for group in load_groups()}


def cases(group, op):
    found = [(read_input(case.input), case.expected) for case in GROUPS[group].cases if case.op == op]
    assert found
    return found


@pytest.mark.parametrize("name", ORACLES)
def test_an_oracle_gives_the_same_answers(name):
    for arguments, expected in cases(*name.split()):
        try:
            answer = {"value": ORACLES[name](**arguments)}
        except Rejected as rejection:
            answer = {"rejected": str(rejection)}
        assert first_difference(answer, expected) is None, list(arguments)
        assert first_difference(expected, answer) is None, list(arguments)


def test_each_sum_needs_every_interval():
    for arguments, expected in cases("sums", "contains"):
        intervals, target = arguments["intervals"], arguments["target"]
        assert ORACLES["semigroups contains"](intervals, target) == expected["value"]
        for fewer in combinations(intervals, len(intervals) - 1):
            assert not ORACLES["semigroups contains"](fewer, target)


def test_euclid_gives_a_proper_factor_or_the_gcd_modulo_each_prime():
    for arguments, expected in cases("rings", "euclid"):
        n, f, x = (arguments[key] for key in "nfx")
        if factor := expected["value"].get("factor"):
            assert 1 < int(factor) < n
            assert n % int(factor) == 0
            continue
        for field in map(fmpz_mod_poly_ctx, sympy.primefactors(n)):
            assert field(list(f)).gcd(field(list(x))) == field([int(c) for c in expected["value"]["gcd"]])


def test_the_deciding_bases_are_the_first_primes_and_decide():
    for arguments, expected in cases("integers", "deciding_bases"):
        if bases := expected.get("value"):
            assert bases == list(sympy.primerange(bases[-1] + 1))
            assert sympy.ntheory.primetest.mr(arguments["n"], bases) == sympy.isprime(arguments["n"])


@pytest.mark.parametrize(
    "method", [name for name, group in GROUPS.items() if group.cases[0].op in ("prove", "certify")]
)
def test_verdicts_are_true(method):
    for arguments, expected in cases(method, GROUPS[method].cases[0].op):
        n, verdict = arguments["n"], expected.get("value", {}).get("verdict")
        if verdict is None or (verdict in ("probable-prime", "undecided") and "bases" in arguments):
            continue
        truth = ("neither",) if n < 2 else ("prime", "probable-prime") if sympy.isprime(n) else ("composite",)
        assert verdict in truth, n


@pytest.mark.parametrize(
    ("method", "passes"),
    [
        ("fermat", lambda n, a: pow(a, n - 1, n) == 1),
        ("solovay-strassen", lambda n, a: n % 2 and 0 != pow(a, n // 2, n) == jacobi(a, n) % n),
        ("miller-rabin", lambda n, a: n % 2 and sympy.ntheory.primetest.mr(n, [a])),
    ],
)
def test_given_bases_fail_where_the_oracle_says(method, passes):
    for arguments, expected in cases(method, "prove"):
        if "bases" in arguments and "value" in expected:
            n, witness = arguments["n"], expected["value"].get("witness", {})
            failing = [str(a % n) for a in arguments["bases"] if a % n and not passes(n, a % n)]
            assert bool(failing) == (expected["value"]["verdict"] == "composite")
            assert "base" not in witness or witness["base"] == failing[0]


@pytest.mark.parametrize(("method", "oracle"), [("aks", aks_parameters), ("lp", lp_parameters)])
def test_the_two_main_methods_pin_their_parameters_and_every_constant(method, oracle):
    for arguments, expected in cases(method, "prove"):
        n, result = arguments["n"], expected.get("value", {})
        if result.get("parameters") and "period_system" not in arguments:
            assert oracle(n).items() <= result["parameters"].items()
        if result.get("verdict") == "prime" and result["step"] == "congruences":
            assert result["held"] == list(range(1, result["parameters"]["b"] + 1))
            if method == "lp":
                f = of_system(n, result["parameters"]["period_system"])["f"]
                assert result["certificate"]["proof"]["f"] == f


@pytest.mark.parametrize("group", ["certificates", "chains", "factored-cyclotomy"])
def test_only_primes_have_valid_certificates(group):
    for arguments, expected in cases(group, "verify"):
        if "value" in expected:
            assert sympy.isprime(int(expected["value"]))
            assert expected["value"] == arguments["certificate"]["n"]


@pytest.mark.parametrize(("n", "label", "pairs"), [("99", "P5", 2), ("8357", "C2", 3)])
def test_the_forgeries_do_hold_the_roots_that_the_paper_asks_for(n, label, pairs):
    (proof,) = (
        arguments["certificate"]["proof"]
        for arguments, expected in cases("certificates", "verify")
        if expected.get("rejected") == label and arguments["certificate"]["n"] == n
    )
    for root in proof["roots"][:pairs]:
        q, P = root["q"], root["P"]
        Q, psi = min((int(ring["Q"]), ring["psi"]) for ring in proof["rings"] if int(ring["Q"]) % P == 0)
        ring = Ring(int(n), [int(c) for c in psi])
        J = multiple_sum(q, P, P)(X ** (Q // P))
        assert ring.power(poly(map(int, root["beta"])), P) == ring.reduce(X ** int(root["e"]) * J)


def test_the_polynomials_of_fields_are_irreducible_and_of_the_right_degree():
    for arguments, expected in cases("fields", "irreducible"):
        n, D = arguments["n"], arguments["D"]
        assert ("value" in expected) == (D > 0 and sympy.isprime(n))
        if f := [int(c) for c in expected.get("value", ())]:
            assert D <= len(f) - 1 < 2 * D
            assert f[-1] == 1
            assert fmpz_mod_poly_ctx(n)(f).is_irreducible()
