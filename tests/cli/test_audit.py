"""`audit` and `show`, as a user runs them."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from pseudofield.cli.main import pseudofield

MANUAL = (Path(__file__).parents[2] / "docs" / "audit.md").read_text(encoding="utf-8")
TRUE = """\
from pseudofield.audit import statement
print("loading")
statement("MY-true", "1 < 2 \\x1b[2J")(lambda: print("running") is None)
"""


def invoke(*arguments):
    return CliRunner().invoke(pseudofield, list(map(str, arguments)))


def test_the_manuals_true_false_and_vacuous_claims_print_what_the_manual_shows(cli, tmp_path):
    (tmp_path / "my_claims.py").write_text(
        re.search(r"```python\n(.*?)```", MANUAL, re.S)[1], encoding="utf-8"
    )
    result = cli("audit", "--file", "my_claims.py")
    assert result.returncode == 1
    assert [line.split()[1] for line in result.stdout.splitlines()[1:4]] == [
        "exhaustive",
        "failed",
        "vacuous",
    ]
    assert f"$ pseudofield audit --file my_claims.py\n{result.stdout}```" in MANUAL
    assert not (tmp_path / ".hypothesis").exists()


def test_json_stays_clean_when_a_claim_prints_and_reports_go_into_new_folders(cli, tmp_path):
    (tmp_path / "c.py").write_text(TRUE)
    result = cli(
        "audit", "--file", "c.py", "--json", "--html", "a/site", "--junit", "b/j.xml", "--errata", "e.md"
    )
    assert (result.returncode, json.loads(result.stdout)["status"]) == (0, "exhaustive")
    assert (tmp_path / "a/site/statements/MY-true.html").exists()
    assert ElementTree.parse(tmp_path / "b/j.xml").getroot().get("tests") == "1"
    assert (tmp_path / "e.md").read_text(encoding="utf-8").startswith("# Errata")


def test_a_row_in_json_has_the_documented_keys_and_is_the_same_in_any_selection():
    alone = json.loads(invoke("audit", "pf-no-overflow", "--json", "--seed", 5).stdout)
    together = invoke("audit", "PF-slot-*", "PF-no-overflow", "--json", "--seed", 5).stdout
    assert alone in map(json.loads, together.splitlines())
    documented = MANUAL.partition("### JSON keys")[2].partition("\n## ")[0]
    assert set(alone) == set(re.findall(r"\w+", " ".join(re.findall(r"^\| (`.*?) \|", documented, re.M))))
    assert any(place.startswith("pseudofield/rings/kernel.py:") for place in alone["enforced_in"])
    assert (alone["status"], alone["proofs"][0]["verdict"]) == ("searched", "not run")


def test_show_gives_the_evidence_and_the_neighbours_of_a_row():
    result = invoke("show", "PF-slot-sums")
    assert result.exit_code == 0
    assert re.search(r"Hypotheses +n ≥ 1 — needed", result.stdout)
    assert re.search(r"Used by +PF-no-overflow", result.stdout)


def test_show_does_not_pass_control_characters_to_the_terminal(tmp_path):
    (tmp_path / "c.py").write_text(TRUE)
    assert r"1 < 2 \x1b[2J" in invoke("show", "MY-true", "--file", tmp_path / "c.py").stdout


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["audit", "PF-no-overflow", "XY-*"], "no statement matches 'XY-*'"),
        (["show", "PF-no-overfow"], "did you mean PF-no-overflow"),
        (["show", ""], "no statement matches ''"),
        (["audit", "--file", "missing.py"], "cannot read missing.py"),
        (["audit", "--file", "."], "cannot read ."),
        (["audit", "PF-no-overflow", "--proofs", "missing"], "missing is not a folder of proofs"),
        (["audit", "--junit", "file/report.xml"], "cannot write file"),
        (["audit", "--html", "file/site"], "cannot write file"),
        (["audit", "--time-limit", "nan"], "--time-limit must be above 0"),
    ],
)
def test_a_request_that_cannot_be_met_is_refused(tmp_path, monkeypatch, arguments, words):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").touch()
    result = invoke(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (b"x = 1\ndef f(:", "line 2: SyntaxError"),
        (b"\xff\xfe\x00", "SyntaxError"),
        (b"\nimport no_such_module", "line 2: ModuleNotFoundError"),
        (b"raise SystemExit(0)", "line 1: SystemExit"),
        (
            b"from pseudofield.audit import *\nalias('a b', of='c')",
            "line 2: InvalidClaim: 'a b' is not an id",
        ),
        (b"", "declares no statement"),
    ],
)
def test_a_broken_claims_file_is_refused_with_its_line(tmp_path, source, words):
    (tmp_path / "c.py").write_bytes(source)
    result = invoke("audit", "--file", tmp_path / "c.py")
    assert result.exit_code == 2
    assert words in result.stderr
