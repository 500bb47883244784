"""Leave out any one step of a proving method, and some vector fails."""

import re
from dataclasses import replace
from pathlib import Path

import pytest
from certificates.forging import document
from conformance.stepwise import METHODS

from pseudofield.conformance.cases import load_groups
from pseudofield.conformance.wire import read_input

GROUPS = {group.name: group for group in load_groups()}
PAGES = Path(__file__).parents[2] / "spec" / "methods"

# The parts of two steps of lucas-lehmer are left out one by one.
PARTS = {
    "factor": ["bound −", "bound +", "recursion"],
    "order": ["power −", "power +", "gcds −", "gcds +"],
}
UNSEEN = {
    ("lp-sharp", "trial-division"),
    ("lucas-lehmer", "cube-root"),
    ("cyclotomy", "final-division"),
    ("cyclotomy-deterministic", "levels"),
    ("cyclotomy-deterministic", "orbit-division"),
}
"""The specification says why no vector can catch these."""


def steps_of(method):
    page = (PAGES / f"{method}.md").read_text("utf-8").split("## Steps")[1]
    heads = re.findall(r"(?m)^\d\. ((?:`[a-z-]+`(?:, | and )?)+)", page)
    steps = [step for head in heads for step in re.findall(r"[a-z-]+(?=`)", head)]
    parts = PARTS if method == "lucas-lehmer" else {}
    return [part for step in steps for part in parts.get(step, [step])]


def cases_of(method):
    """The port gives no witnesses or parameters, so its own group is cut down to verdicts and steps."""
    for name in (f"{method}-composites", f"{method}-certified"):
        yield from GROUPS[name].cases if name in GROUPS else ()
    for case in GROUPS[method].cases:
        if (value := case.expected.get("value")) and 2 <= int(case.input["n"]) < 100_000:
            pinned = {key: value[key] for key in ("n", "verdict", "step") if key in value}
            yield replace(case, expected={"value": pinned}, kinds=[] if "certificate" in value else None)


def failures(method, left_out):
    for case in cases_of(method):
        arguments = read_input(case.input)
        verdict, step, proof = METHODS[method](does=lambda step: step != left_out, **arguments)
        value = {"n": case.input["n"], "verdict": verdict, "step": step}
        if not case.accepts({"value": value | {"certificate": proof and document(arguments["n"], **proof)}}):
            yield case, value


@pytest.mark.parametrize("method", METHODS)
def test_the_port_passes_with_every_step(method):
    assert list(failures(method, None)) == []


@pytest.mark.parametrize(
    ("method", "step"),
    [(method, step) for method in METHODS for step in steps_of(method) if (method, step) not in UNSEEN],
)
def test_the_port_fails_without_any_one_step(method, step):
    assert next(failures(method, step), None)


def test_every_step_that_no_vector_catches_is_owned_up_to():
    page = (PAGES.parent / "conformance.md").read_text("utf-8").split("### What no vector catches")[1]
    for method, step in UNSEEN:
        assert step in steps_of(method)
        assert re.search(rf"\| `{method}`: [^|]*`{step}`", page)
