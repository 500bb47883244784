import subprocess
import sys

AS_ON_WINDOWS = """
import os, types
import click.core
click.core.os = types.SimpleNamespace(**{**vars(os), "name": "nt"})
from pseudofield.cli.main import main
main()
"""


def test_a_product_is_not_a_pattern_of_file_names_on_windows(tmp_path):
    (tmp_path / "23").touch()
    command = [sys.executable, "-c", AS_ON_WINDOWS, "prove", "2*3"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.stdout.startswith("6: composite")
