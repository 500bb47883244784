import pytest

from pseudofield.conformance.cases import Difference, first_difference, load_groups


@pytest.mark.parametrize(
    ("expected", "got"),
    [(1, True), (True, 1), (0, False), (1, 1.0), (1, "1"), (None, False), (None, 0), ([], {}), ("1", "01")],
)
def test_values_that_only_look_alike_differ_at_any_depth(expected, got):
    assert first_difference(expected, got)
    assert first_difference({"x": [0, expected]}, {"x": [0, got]}).path == ".x[1]"
    assert first_difference({"x": [0, expected]}, {"x": [0, expected]}) is None


def test_an_object_may_have_more_keys_but_not_fewer():
    assert first_difference({"x": {"y": 1}}, {"x": {"y": 1, "z": 2}, "w": 3}) is None
    assert first_difference({"x": None}, {}) == Difference(".x", None, ...)


@pytest.mark.parametrize("got", [[1], [1, 2, 3]])
def test_an_array_has_exactly_its_length(got):
    assert first_difference([1, 2], got) == Difference(".length", 2, len(got))


def test_groups_come_from_the_bottom_up():
    names = [group.name for group in load_groups()]
    chain = [
        "integers",
        "rings",
        "period-systems",
        "axioms",
        "congruences",
        "lp",
        "cyclotomy",
        "certificates",
    ]
    assert [name for name in names if name in chain] == chain


def test_missing_vectors_are_an_error_and_not_an_empty_run(tmp_path):
    with pytest.raises(FileNotFoundError):
        load_groups(tmp_path)
