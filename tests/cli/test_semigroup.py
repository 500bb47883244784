import json
from fractions import Fraction as F

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from pseudofield.cli.semigroup import command
from pseudofield.reading.rationals import parse_rational

LN_3_OVER_2 = F("0.405465108108164381978013115464")  # OEIS A016578


def run(*arguments):
    return CliRunner().invoke(command, arguments, catch_exceptions=False)


def test_a_missed_target_exits_zero_with_an_enclosure(cli):
    done = cli("semigroup", "1/3..0.5", "--json")
    answer = json.loads(done.stdout)
    low, high = map(F, answer["measure"])
    assert (done.returncode, answer["contains_target"], "summands" in answer) == (0, False, False)
    assert low < LN_3_OVER_2 < high <= low + F(1, 10**20)


def test_the_summands_lie_in_the_intervals_and_add_up():
    answer = json.loads(run("3..3.2", "3.8..3.9", "--target", "10", "--json").stdout)
    summands = [F(text) for text in answer["summands"]]
    assert answer["contains_target"] is True
    assert sum(summands) == 10
    assert all(3 < x < F("3.2") or F("3.8") < x < F("3.9") for x in summands)


def test_too_many_summands_to_list_are_given_with_their_count():
    result = run("1/(10^5+2)..1/10^5", "--target", "10^30", "--json")
    answer = json.loads(result.stdout)
    assert answer["summands"] is None
    assert sum(F(term["summand"]) * int(term["count"]) for term in answer["terms"]) == 10**30
    assert "too many" in result.stderr


def test_ends_past_the_interpreter_s_limit_on_digits_are_printed():
    assert f"1{'0' * 4399}1 × 1/" in run("1/(10^4400+2)..1/10^4400").stdout


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.1", F(1, 10)),
        (".25", F(1, 4)),
        ("2.5e-3", F(1, 400)),
        ("1E3", 1000),
        (" 2 / 6 ", F(1, 3)),
        ("1/2**10", F(1, 1024)),
        ("(3!+1)/(10^9+1)", F(7, 10**9 + 1)),
    ],
)
def test_ends_are_read_exactly(text, value):
    assert parse_rational(text, pytest.fail) == value


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["1/2..1/3"], "empty"),
        (["1..1"], "empty"),
        (["1/2"], "A..B"),
        (["0...5"], "A..B"),
        (["-1..2"], "from 0 up"),
        (["1/0..2"], "from 0 up"),
        (["1/2+1..2"], "from 0 up"),
        (["1/2*3..2"], "from 0 up"),
        (["0,25..1"], "cannot read"),
        (["1..inf"], "cannot read"),
        (["1e-99999..1"], "limit"),
        (["1..2", "--target", "0"], "above 0"),
        (["1..2", "--jsn"], "No such option"),
    ],
)
def test_bad_input_is_refused_with_its_cause(arguments, cause):
    result = run(*arguments)
    assert result.exit_code == 2
    assert cause in result.stderr


@given(st.lists(st.text("0123456789./^e-()", max_size=6), min_size=3, max_size=3))
def test_any_text_gets_an_answer_or_a_refusal(texts):
    assert run(f"{texts[0]}..{texts[1]}", f"--target={texts[2]}").exit_code in (0, 2)
