import sys
from pathlib import Path

from . import GROUPS, render

folder = Path(__file__).resolve().parents[3] / "spec" / "vectors"
for group in sys.argv[1:] or GROUPS:
    (folder / f"{group}.json").write_bytes(render(group).encode())
