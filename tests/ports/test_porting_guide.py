"""Follow docs/porting.md in an empty folder: save each file it shows, and run each command."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

BLOCK = re.compile(r"Save this as `([^`]+)`:\n\n```js\n(.*?)```|```console\n(.*?)```", re.DOTALL)


@pytest.mark.skipif(os.name != "posix", reason="the guide's commands are for a POSIX shell")
def test_the_guide_leads_from_an_empty_folder_to_a_passing_group(spec, tmp_path):
    guide = (spec.parent / "docs" / "porting.md").read_text(encoding="utf-8")
    blocks = BLOCK.findall(guide)
    assert len(blocks) == guide.count("```") // 2
    (tmp_path / "spec").symlink_to(spec)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])

    printed = ""
    for name, source, session in blocks:
        if name:
            (tmp_path / name).write_text(source, encoding="utf-8")
            continue
        lines = session.splitlines(keepends=True)
        commands = "".join(line[2:] for line in lines if line.startswith("$ "))
        shown = "".join(line for line in lines if not line.startswith("$ "))
        done = subprocess.run(
            ["sh", "-c", commands],
            cwd=tmp_path,
            env=os.environ | {"PATH": path},
            capture_output=True,
            encoding="utf-8",
            timeout=200,
            check=False,
        )
        # An ellipsis stands for a count of cases, which grows with the vectors.
        assert re.fullmatch(".+".join(map(re.escape, shown.split("…"))), done.stdout), done
        printed += done.stdout
    assert re.findall(r"^bounds +(\w+)", printed, re.MULTILINE) == ["unsupported", "failed", "passed"]
