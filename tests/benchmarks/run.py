"""Print the table of `docs/performance.md`: `python tests/benchmarks/run.py [NAME ...]`.

It needs Linux, the `test` extra, and Debian's `pari-gp` and `libmath-prime-util-gmp-perl`.
"""

import sys
from importlib import import_module
from pathlib import Path

if __name__ == "__main__":
    names = sys.argv[1:] or sorted(
        path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py")
    )
    print("| Task | Seconds | MB | Peer | Peer's seconds | Ratio |\n|---|--:|--:|---|--:|--:|")
    for name in names:
        for row in import_module(f"bench_{name}").rows():
            print(row, flush=True)
