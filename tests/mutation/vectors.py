"""The conformance vectors, in this process, where a mutant is. The default tests run them over a pipe."""

import pytest

from pseudofield.conformance.adapter import answer
from pseudofield.conformance.cases import load_groups


@pytest.mark.parametrize("group", load_groups(), ids=lambda group: group.name)
def test_every_answer_is_the_expected_one(group):
    for case in group.cases:
        assert case.accepts(answer(group.extends or group.name, case.op, case.input)), case
