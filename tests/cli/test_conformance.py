import os
import signal
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from pseudofield.conformance.cases import load_groups

OURS = (sys.executable, "-m", "pseudofield.conformance.adapter")
NOTHING = """
import json, sys
for line in sys.stdin:
    print(json.dumps({"id": json.loads(line)["id"], "unsupported": True}), flush=True)
"""
WITH_DOUBLES = """
from math import log2
from pseudofield.conformance import adapter
adapter.OPERATIONS["bounds"]["floor_log2_squared"] = lambda n, c: str(int(c * log2(n) ** 2))
adapter.main()
"""


def python(source):
    return sys.executable, "-c", source


def test_the_python_implementation_passes_every_group(cli, tmp_path):
    done = cli("conformance", "--timeout", 100, "--junit", "report.xml", "--", *OURS)
    names = [group.name for group in load_groups()]
    assert (done.returncode, done.stderr) == (0, ""), done.stdout
    assert done.stdout.endswith(f"Groups: {len(names)} passed.\n")
    report = ElementTree.parse(tmp_path / "report.xml").getroot()
    assert [suite.get("name") for suite in report] == names
    assert [report.get(key) for key in ("failures", "errors", "skipped")] == ["0"] * 3


def test_a_fault_is_shown_in_its_own_group(cli):
    done = cli("conformance", "--only", "rings", "--only", "bounds", "--", *python(WITH_DOUBLES))
    assert done.returncode == 1
    assert [line.split()[:2] for line in done.stdout.splitlines()[:2]] == [
        ["bounds", "failed"],
        ["rings", "passed"],
    ]
    assert "spec/integers.md#exact-bounds-on-logarithms" in done.stdout
    assert done.stdout.endswith("Groups: 1 passed, 1 failed. Start with bounds.\n")


def test_a_port_that_supports_nothing_exits_1(cli):
    done = cli("conformance", "--only", "aks", *python(NOTHING))
    assert done.returncode == 1
    assert "1 unsupported" in done.stdout


def test_a_hang_exits_1_and_a_flood_of_notes_is_cut(cli):
    flood = python("import sys, time; sys.stderr.write('y' * 10**6); time.sleep(60)")
    done = cli("conformance", "--timeout", 2, "--", *flood)
    assert done.returncode == 1
    assert "no answer within 2 s" in done.stdout
    assert done.stderr.startswith("y" * 100_000 + "\n(the rest")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((), "Missing argument"),
        (("--", "./no-such-adapter"), "cannot start './no-such-adapter'"),
        (("--", "."), "cannot start '.'"),
        (("--", ""), "cannot start ''"),
        (("--only", "integer", "--", *OURS), "choose from integers, bounds"),
        (("--timeout", "0", "--", *OURS), "--timeout"),
        (("--timeout", "nan", "--", *OURS), "--timeout"),
        (("--junit", "no/such/folder.xml", "--", *OURS), "cannot write"),
    ],
)
def test_bad_usage_exits_2_before_any_work(cli, arguments, message):
    done = cli("conformance", *arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_a_signal_to_the_runner_ends_the_adapter_too(name):
    adapter = python("import os, sys, time; input(); print(os.getpid(), file=sys.stderr); time.sleep(60)")
    with subprocess.Popen(
        [sys.executable, "-m", "pseudofield", "conformance", "--timeout", "60", "--", *adapter],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(
            signal.SIGINT, signal.SIG_DFL
        ),  # A background job inherits it ignored.
    ) as runner:
        pid = int(runner.stderr.readline())
        runner.send_signal(getattr(signal, name))
        assert runner.wait(60) == 128 + getattr(signal, name)
    with pytest.raises(ProcessLookupError):
        os.kill(pid, 0)
