"""The runner, against adapters that misbehave in every way we could think of."""

import os
import sys
import time
from pathlib import Path
from textwrap import dedent
from xml.etree import ElementTree

import pytest

from pseudofield.conformance import wording
from pseudofield.conformance.cases import Case, Group
from pseudofield.conformance.channel import CannotStart, Channel
from pseudofield.conformance.runner import GroupReport, Reply, Report, examine

PRELUDE = """
import json, os, subprocess, sys, time

def right(n):
    return {"value": 2 * n} if n >= 0 else {"rejected": "negative"}

def serve(answer=lambda request, n: right(n)):
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **answer(request, request["input"]["n"])}), flush=True)

def say(line):
    input()
    sys.stdout.buffer.write(line)
    sys.stdout.flush()
    time.sleep(60)
"""
CASES = (
    Case("double", {"n": 1000}, {"value": 2000}, "page.md#doubling"),
    Case("double", {"n": 7}, {"value": 14}, "page.md#doubling", "a small one"),
    Case("double", {"n": 0}, {"value": 0}, "page.md#doubling"),
    Case("refuse", {"n": -1}, {"rejected": "negative"}, "page.md#signs"),
)
GROUPS = [Group(name, CASES) for name in "abcde"]
PATIENT, BRIEF = 60, 0.5


def run(body, groups=GROUPS[:2], timeout=PATIENT, **options):
    return examine([sys.executable, "-S", "-c", PRELUDE + dedent(body)], groups, timeout, **options)


def standings(report):
    return [str(group.standing) for group in report.groups]


def junit_totals(report):
    root = ElementTree.fromstring(wording.to_junit(report))
    return {key: int(root.get(key)) for key in ("failures", "errors", "skipped") if int(root.get(key))}


def test_right_answers_are_clean():
    report = run("serve()")
    assert (standings(report), report.clean, junit_totals(report)) == (["passed"] * 2, True, {})


def test_an_unsupported_group_is_reported_and_not_counted_as_passed():
    report = run("serve(lambda r, n: right(n) if r['group'] == 'a' else {'unsupported': True})")
    assert (report.clean, junit_totals(report)) == (True, {"skipped": 2})
    assert wording.summary(report) == "Groups: 1 passed, 1 unsupported."


def test_a_port_that_passes_nothing_is_not_clean():
    report = run("serve(lambda r, n: {'unsupported': True})")
    assert (report.clean, junit_totals(report)) == (False, {"skipped": 4, "failures": 1})


@pytest.mark.parametrize("dodged", [7, -1])
def test_a_port_cannot_dodge_part_of_a_group(dodged):
    report = run(
        f"serve(lambda r, n: {{'unsupported': True}} if (r['group'], n) == ('b', {dodged}) else right(n))"
    )
    assert (standings(report), report.clean) == (["passed", "incomplete"], False)
    assert junit_totals(report) == {"failures": 1}


def test_a_mismatch_shows_the_smallest_case_both_values_and_the_section():
    report = run("serve(lambda r, n: {'value': 3 * n})", GROUPS[:1])
    assert list(wording.findings(report)) == [
        [
            "a / double: the smallest failing case",
            '  input     {"n": 7}',
            "  expected  14",
            "  got       21",
            "  note      a small one",
            "  read      spec/page.md#doubling",
        ]
    ]
    assert wording.tally(report.groups[0]) == "3 of 4 cases wrong, in double, refuse"
    assert (report.clean, junit_totals(report)) == (False, {"failures": 2})


def test_a_mismatch_in_a_long_value_says_where():
    group = Group("a", (Case("list", {"n": 1}, {"value": {"f": list(range(999))}}, "page.md"),))
    report = run("serve(lambda r, n: {'value': {'f': [i + (i == 500) for i in range(999)]}})", [group])
    (paragraph,) = wording.findings(report)
    assert "  where     value.f[500] is 501, and should be 500" in paragraph
    assert max(map(len, paragraph)) < 500


@pytest.mark.parametrize(
    ("n", "answer"),
    [
        (0, {"value": False}),
        (7, {"value": 14.0}),
        (7, {"value": "14"}),
        (7, {"rejected": "negative"}),
        (-1, {"rejected": "another label"}),
        (-1, {"value": "negative"}),
    ],
)
def test_a_nearly_right_answer_fails(n, answer):
    assert standings(run(f"serve(lambda r, n: {answer} if n == {n} else right(n))", GROUPS[:1])) == ["failed"]


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("", "exited with status 0 without answering"),
        ("input(); sys.exit(3)", "exited with status 3 without answering"),
        ("os.close(1); time.sleep(60)", "closed its output"),
        ("print('{\"id\": 1, \"value\": 2000}', end='')", "in the middle of a line"),
        (r"say(b'Welcome!\n')", "not JSON"),
        (r"say(b'\n')", "not JSON"),
        (r"say(b'\xff\xfe\x1b[2J\n')", "not JSON"),
        (r"say(b'[' * 100000 + b'\n')", "not JSON"),
        (r"say(b'2000\n')", "not a JSON object"),
        (r"""say(b'{"id": 1, "value": 1, "value": 2000}\n')""", "repeats a key"),
        (r"""say(b'{"id": 2, "value": 2000}\n')""", "without the id 1"),
        (r"""say(b'{"id": true, "value": 2000}\n')""", "without the id 1"),
        (r"""say(b'{"value": 2000}\n')""", "without the id 1"),
        (r"""say(b'{"id": 1}\n')""", "exactly one of"),
        (r"""say(b'{"id": 1, "value": 2000, "rejected": "negative"}\n')""", "exactly one of"),
        (r"""say(b'{"id": 1, "unsupported": 1}\n')""", "exactly one of"),
        (r"""say(b'{"id": 1, "rejected": true}\n')""", "exactly one of"),
        ("while True: print(input())", "exactly one of"),
        ("while True: print('y')", "not JSON"),
        ("while True: print('y' * 4096, end='')", "more than 4 MB"),
    ],
)
def test_an_adapter_that_never_answers_is_tried_once(body, reason):
    report = run(body)
    assert (standings(report), report.clean) == (["broken", "not run"], False)
    assert reason in report.groups[0].broke.reason
    assert report.groups[0].broke.reason.isprintable()
    assert junit_totals(report) == {"errors": 4}


@pytest.mark.parametrize(
    "body", ["time.sleep(60)", "sys.stdin.read()", "while True: os.write(2, b'y' * 4096)"]
)
def test_silence_is_a_break(body):
    report = run(body, timeout=BRIEF)
    assert standings(report) == ["broken", "not run"]
    assert "no answer within 0.5 s" in report.groups[0].broke.reason


def test_an_adapter_that_answers_without_reading_is_caught():
    group = Group("a", (Case("long", {"text": "y" * (1 << 21)}, {"value": 0}, "page.md"),))
    report = run('print(\'{"id": 1, "value": 0}\', flush=True); time.sleep(60)', [group], timeout=3)
    assert report.groups[0].broke.reason == "does not read its input"


def test_a_crash_is_not_the_rejection_that_was_due_and_later_groups_still_run():
    report = run("serve(lambda r, n: 1 / 0 if (r['group'], n) == ('a', -1) else right(n))")
    assert (standings(report), report.clean) == (["broken", "passed"], False)
    assert report.groups[0].broke.case == CASES[-1]
    assert b"ZeroDivisionError" in wording.to_junit(report)


def test_the_third_break_ends_the_run():
    report = run("serve(lambda r, n: right(n) if n else os._exit(1))", GROUPS)
    assert standings(report) == ["broken"] * 3 + ["not run"] * 2


@pytest.mark.parametrize(
    ("ending", "timeout", "reason"),
    [
        ("sys.exit(3)", PATIENT, "exited with status 3"),
        ("print('Goodbye')", PATIENT, "wrote more"),
        ("time.sleep(60)", 3, "still running"),
    ],
)
def test_an_adapter_must_end_cleanly(ending, timeout, reason):
    report = run(f"serve(); {ending}", timeout=timeout)
    assert (standings(report), report.clean, junit_totals(report)) == (["passed"] * 2, False, {"errors": 1})
    assert reason in report.bad_ending.reason


def test_a_talkative_standard_error_blocks_nothing():
    heard = []
    assert run("os.write(2, b'y' * 1000000); serve()", relay=heard.append).clean
    assert sum(map(len, heard)) == 1000000


def has_ended(pid):
    """An orphan is a zombie until something reaps it, which in a container may be never."""
    for _ in range(500):
        try:
            os.kill(pid, 0)
            if Path("/proc").is_dir() and ") Z " in Path(f"/proc/{pid}/stat").read_text():
                return True
        except (ProcessLookupError, FileNotFoundError):
            return True
        time.sleep(0.02)
    return False


@pytest.mark.skipif(sys.platform == "win32", reason="probes processes with signal 0")
@pytest.mark.parametrize(("then", "clean"), [("serve()", True), (r"say(b'?\n')", False)])
def test_no_process_is_left_behind(tmp_path, then, clean):
    body = f"""
        import signal
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        child = subprocess.Popen([sys.executable, "-S", "-c", "import time; time.sleep(60)"])
        with open({str(tmp_path / "pids")!r}, "w") as file:
            print(os.getpid(), child.pid, file=file)
        {then}
    """
    assert run(body).clean == clean
    assert [has_ended(int(pid)) for pid in (tmp_path / "pids").read_text().split()] == [True, True]


def test_a_command_that_cannot_start_is_not_a_failing_port(tmp_path):
    with pytest.raises(CannotStart, match="no-such-adapter"):
        examine([str(tmp_path / "no-such-adapter")], GROUPS)


def test_a_group_that_extends_another_asks_in_its_name():
    adapter = "serve(lambda r, n: right(n) if r['group'] == 'a' else {'unsupported': True})"
    assert standings(run(adapter, [Group("a-more", CASES, extends="a")])) == ["passed"]


@pytest.mark.parametrize(
    ("answer", "standing", "totals"),
    [
        ("{'unsupported': True}", "in part", {"skipped": 8}),
        ("{'rejected': 'precondition'}", "in part", {"skipped": 8}),
        ("{'value': 15}", "failed", {"failures": 4}),
    ],
)
def test_only_a_wrong_value_fails_a_group_that_extends_another(answer, standing, totals):
    groups = [*(Group(f"a-{i}", CASES, extends="a") for i in range(4)), GROUPS[1]]
    report = run(f"serve(lambda r, n: {answer} if (r['group'], n) == ('a', 7) else right(n))", groups)
    assert (standings(report), junit_totals(report)) == ([standing] * 4 + ["passed"], totals)
    assert report.clean == (standing == "in part")


@pytest.mark.parametrize(("first", "standing"), [(2000, "in part"), (2001, "failed")])
def test_a_slow_port_ends_a_group_that_extends_another_and_breaks_nothing(monkeypatch, first, standing):
    def exchange(channel, request, exchange=Channel.exchange):
        channel._timeout = BRIEF if b'"n": 7' in request else PATIENT  # Starting may be slow.
        return exchange(channel, request)

    monkeypatch.setattr(Channel, "exchange", exchange)
    groups = [*(Group(f"a-{i}", CASES, extends="a") for i in range(3)), Group("b", CASES[2:])]
    adapter = f"serve(lambda r, n: time.sleep(60) if n == 7 else {{'value': {first}}} if n > 7 else right(n))"
    report = run(adapter, groups)
    assert (standings(report), report.clean) == ([standing] * 3 + ["passed"], standing == "in part")
    assert standing == "failed" or "1 of 4 cases right, and then no answer" in wording.tally(report.groups[0])


def test_a_crash_breaks_a_group_that_extends_another():
    assert standings(run("serve(lambda r, n: 1 / 0)", [Group("a-more", CASES, extends="a")])) == ["broken"]


def prime_with(n, kind):
    proof = {"format": "pseudofield-certificate", "version": 1, "n": str(n), "proof": {"kind": kind}}
    return {"verdict": "prime", "certificate": proof}


@pytest.mark.parametrize(
    ("value", "complaint"),
    [
        (prime_with(97, "trial"), None),
        ({"verdict": "undecided"}, None),
        ({"verdict": "composite"}, 'should be "prime"'),
        ({"verdict": "prime"}, "it is missing"),
        (prime_with(2, "trial"), "condition N1 fails"),
        (prime_with(97, "aks"), "malformed"),
        (prime_with(97, "wilson"), "its kind is wilson, and should be trial"),
    ],
)
def test_a_prime_must_bring_a_valid_certificate_for_itself(value, complaint):
    due, excused = ({"value": {"verdict": verdict}} for verdict in ("prime", "undecided"))
    case = Case("certify", {"n": "97"}, due, "certificates.md", excused=excused, kinds=["trial"])
    report = Report((GroupReport(Group("a", (case,)), [Reply(case, {"value": value}, 0)]),), None)
    assert report.clean == (complaint is None)
    assert report.clean or complaint in "".join(*wording.findings(report))


@pytest.mark.parametrize(("supported", "warned"), [(["a", "b"], True), (["a", "a-certified", "b"], False)])
def test_the_report_says_where_only_verdicts_were_compared(supported, warned):
    names = ["a", "b", "a-certified"]
    adapter = f"serve(lambda r, n: right(n) if r['group'] in {supported} else {{'unsupported': True}})"
    caveat = wording.caveat(run(adapter, [Group(name, CASES) for name in names]), names)
    assert caveat.startswith("Only verdicts were compared for a,") if warned else caveat is None


def test_the_report_does_not_replace_a_file_of_another_kind(cli, tmp_path):
    (adapter := tmp_path / "adapter.py").write_text("print()")
    done = cli("conformance", "--junit", "adapter.py", "--", sys.executable, "adapter.py")
    assert (done.returncode, adapter.read_text()) == (2, "print()")
