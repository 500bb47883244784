import pytest
from sympy import isprime, jacobi_symbol

from pseudofield.algebra.radicals import RadicalRing
from pseudofield.certificates.verifier import verify
from pseudofield.contracts import UnmetHypothesis, checking
from pseudofield.integers.witnesses import EulerWitness, Factor, StrongWitness
from pseudofield.methods.berrizbeitia import Parameters, choose_constants, decide
from pseudofield.methods.run import InvalidOption, Options, Run
from pseudofield.methods.work import OutOfReach, Workforce
from pseudofield.rings.witnesses import FrobeniusWitness


def prove(n, *bases, **settings):
    return decide(n, Run(n, "berrizbeitia", Options(bases=bases or None), **settings))


def test_verdicts_agree_with_sympy_and_carry_their_evidence():
    for n in range(2, 500):
        result = prove(n)
        assert verify(result.certificate, n) if isprime(n) else result.witness.proves_composite(n)


@pytest.mark.parametrize("n", [29, 53, 61])
def test_the_primes_that_algorithm_1_rejects_go_to_trial_division(n):
    assert (prove(n).verdict, prove(n).step) == ("prime", "trial-division")


@pytest.mark.parametrize(
    ("n", "k", "degree", "b"),
    [
        # (log₂n)² is between 128 and 256 for these, so s = 8.
        (4093, 2, 256, 64),
        (4001, 5, 256, 8),
        (4079, 4, 1024, 16),
        # Here s = 10, and k ≥ s leaves one congruence.
        (8229 * 1024 + 1, 10, 1024, 1),
        (8223 * 1024 - 1, 10, 4096, 1),
    ],
)
def test_the_number_of_congruences_halves_as_k_grows(n, k, degree, b):
    result = prove(n)
    assert [result.parameters[name] for name in ("k", "degree", "b")] == [k, degree, b]
    assert jacobi_symbol(result.parameters["a"], n) == -1
    assert verify(result.certificate, n)


@pytest.mark.parametrize(
    ("n", "kind"),
    [(65537, "pocklington"), (3 * 2**189 + 1, "pocklington"), (2**521 - 1, "morrison"), (239, "radical")],
)
def test_no_congruence_is_needed_once_two_to_the_k_passes_the_root(n, kind):
    result = prove(n)
    assert (result.step, result.certificate["proof"]["kind"]) == ("proth", kind)
    assert verify(result.certificate, n)


@pytest.mark.parametrize(
    ("n", "bases", "step", "witness"),
    [
        (10**30, (), "trial-division", Factor),
        (1093**2, (), "perfect-power", Factor),
        (3 * 5 * 7, (), "base", Factor),
        (2**32 + 1, (), "euler", EulerWitness),
        (5 * 11, (), "euler", EulerWitness),
        (5 * 7, (), "conjugate", EulerWitness),
        (11 * 131 * 331, (), "conjugate", FrobeniusWitness),
        (29 * 113, (), "constants", Factor),
        (43 * 89, (), "constants", Factor),
        (139 * 281, (), "congruences", FrobeniusWitness),
        (4481 * 26881, (), "congruences", FrobeniusWitness),
        (3 * 5 * 7, (2,), "base", StrongWitness),
        (7 * 31, (5,), "base", Factor),
        (5 * 7, (1,), "base", FrobeniusWitness),
        (5 * 7, (0,), "trial-division", Factor),
        (7 * 19, (-1,), "constants", Factor),
        (4099 * 4111, (-1,), "congruences", FrobeniusWitness),
    ],
)
def test_each_step_rejects_some_composite_with_a_witness(n, bases, step, witness):
    result = prove(n, *bases)
    assert (result.verdict, result.step, type(result.witness)) == ("composite", step, witness)
    assert result.witness.proves_composite(n)


def test_a_root_of_unity_outside_the_powers_of_a_splits_n():
    n = 2**32 + 1  # 2 has order 64 modulo both factors, and so has A, which is no power of 2 modulo n.
    A = next(x for x in range(8, n, 6700417) if x % 641 == 2)
    assert choose_constants(n, A, 64, 2) in (Factor(641), Factor(6700417))


def test_constants_skip_repeated_powers():
    # Modulo 17, 4 has order 4, and the classes are ±1, ±4; ±2, ±8; ±3, ±5; ±6, ±7.
    assert choose_constants(17, 4, 4, 4) == (1, 2, 3, 6)


@pytest.mark.parametrize(("n", "base", "u"), [(101, 2, 1), (149, -1, 2), (193, 2, 2), (31, 2, 2), (43, 1, 1)])
def test_a_given_base_runs_the_weakly_conditioned_test(n, base, u):
    result = prove(n, base)
    assert (result.step, result.parameters["u"]) == ("congruences", u)
    assert verify(result.certificate, n)


def test_a_prime_with_no_room_for_the_constants_is_still_proved():
    result = prove(101, -1)  # 64 constants are wanted, and there are 50 squares.
    assert (result.verdict, result.step) == ("prime", "trial-division")


@pytest.mark.parametrize("bases", [(1,), (202,), (2, 3)])
def test_an_unsuitable_base_is_refused_and_never_a_verdict(bases):
    with pytest.raises(InvalidOption):
        prove(101, *bases)


@pytest.mark.parametrize(("S", "unmet"), [((1, 2, 10), "distinct"), ((1, 101), "distinct"), ((1, 2), "#G")])
def test_parameters_need_enough_distinct_factors(S, unmet):
    with pytest.raises(UnmetHypothesis, match=unmet):
        Parameters(RadicalRing(101, (-2, 1), 64, 4), S)


def test_a_lost_congruence_stops_the_proof():
    class Forgetful(Workforce):
        def complete(self, stage):
            return super().complete(stage)[: -1 if stage.name == "congruences" else None]

    with pytest.raises(UnmetHypothesis, match="held for every m"):
        prove(101, workforce=Forgetful())


def test_full_contracts_hold():
    with checking("full"):
        assert prove(101) and prove(43)


@pytest.mark.parametrize("n", [2**1048575 + 5, 2**1048575 + 3, 3 * 2**1048570 + 1], ids=["1", "3", "proth"])
@pytest.mark.parametrize("bases", [(), (-1,)])
def test_a_number_far_past_reach_is_refused_before_any_long_work(n, bases):
    class Limited(Workforce):
        def afford(self, seconds, memory):
            if seconds > 600:
                raise OutOfReach

        def complete(self, stage):
            pytest.fail("work began")

    with pytest.raises(OutOfReach):
        prove(n, *bases, workforce=Limited())
