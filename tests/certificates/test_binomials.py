import json
from pathlib import Path

import jsonschema
import pytest

from pseudofield.certificates.document import certificate
from pseudofield.certificates.verifier import verify

SCHEMA = json.loads((Path(__file__).parents[2] / "spec/certificate.schema.json").read_text("utf-8"))


def radical(n, g, e, o, S):
    texts = {"g": [str(c % n) for c in g], "o": str(o), "constants": [str(m) for m in S]}
    return certificate(n, "radical", {"e": e, **texts})


@pytest.mark.parametrize("model", [False, True])
@pytest.mark.parametrize(
    "values",
    [
        (101, (-2, 1), 50, 100, [1]),
        (13, (-2, 1), 16, 4, [1, 2, 4]),
        (7, (-2, -2, 1), 16, 16, [1]),
        (3, (1, 2, 0, 1), 26, 26, [2]),
    ],
)
def test_proofs_written_out_from_the_theorem_are_valid(values, model):
    jsonschema.validate(radical(*values), SCHEMA)
    assert verify(radical(*values), model=model)


# Each breaks the named condition and none before it.
BROKEN = [
    ("X8", (101, (-2, 1), 1, 1, [1])),
    ("X1", (101, (-2, 2), 50, 100, [1])),
    ("X1", (101, (1,), 50, 100, [1])),
    ("X1", (101, (-2, 1), 0, 100, [1])),
    ("D1", (1093**2, (-2, 1), 273, 273, [1])),
    ("X2", (101, (-2, 1), 50, 0, [1])),
    ("X2", (101, (-2, 1), 50, 200, [1])),
    ("X3", (101, (-2, 1), 150, 100, [1])),
    ("X4", (111, (-2, 1), 110, 110, [1])),
    ("X5", (101, (-2, 1), 50, 50, [1])),
    ("X6", (101, (-4, 1), 50, 100, [1])),
    ("X6", (1729, (-1, 1), 1728, 1728, [1])),
    ("X7", (13, (-2, 1), 16, 4, [1, 2, 5])),
    ("X7", (101, (-2, 1), 50, 100, [0])),
    ("X8", (101, (-2, 1), 10, 100, [1])),
    ("X8", (101, (-2, 1), 50, 100, [])),
    ("X9", (4481 * 26881, (-3, 1), 256, 128, [1, 2])),
]


@pytest.mark.parametrize("model", [False, True])
@pytest.mark.parametrize(("label", "values"), BROKEN)
def test_each_condition_is_checked(label, values, model):
    assert verify(radical(*values), model=model).condition == label


def test_too_few_conjugates_do_not_count_as_e():
    # With a = −1 modulo 257 the root has degree 1: 256 linear factors, and no two can be multiplied.
    assert verify(radical(257, (1, 1), 128, 2, range(1, 129))).condition == "X8"


@pytest.mark.parametrize(("e", "d", "count"), [(2**52, 1, 0), (2, 10**5, 1), (2, 1, 2 * 10**5)])
def test_a_costly_document_is_refused_unjudged(e, d, count):
    outcome = verify(radical(101, (1,) * (d + 1), e, 2, [1] * count))
    assert (outcome.valid, outcome.condition, outcome.reason[:10]) == (False, None, "too costly")
