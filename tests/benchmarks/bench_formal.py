"""`verify --formal` beside `verify`, and Coq on an exported certificate.

It needs `make -C proofs/coq checker`. Whole commands are timed, with the processes that they start.
"""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from harness import Measure, Row, output

DEVELOPMENT = Path(__file__).resolve().parents[2] / "proofs" / "coq"
PSEUDOFIELD = sys.executable, "-m", "pseudofield"

CHECKED = {
    "500 digits": (10**499 + 153, "auto"),
    "1,000 digits": (10**999 + 7, "auto"),
    "`lp-sharp`, 128 bits": (2**128 - 159, "lp-sharp"),
}
EXPORTED = {"2²⁵⁵ − 19": 2**255 - 19, "P-384": 2**384 - 2**128 - 2**96 + 2**32 - 1}


def measured(*command):
    environment = os.environ | {"PSEUDOFIELD_CHECKER": str(DEVELOPMENT / "build" / "pseudofield-checker")}
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, command
    return Measure(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def certify(n, method, path):
    """Prove in another process, since a command's peak memory starts at that of its parent."""
    output(*PSEUDOFIELD, "prove", str(n), "--method", method, "--seed=1", "--certificate", path)


def rows():
    with TemporaryDirectory() as folder:
        path, exported = Path(folder, "certificate.json"), Path(folder, "Exported.v")
        for name, (n, method) in CHECKED.items():
            certify(n, method, path)
            formal, plain = (measured(*PSEUDOFIELD, "verify", path, *flag) for flag in (["--formal"], []))
            yield Row(f"`verify --formal`, {name}", formal, "`verify`", plain.seconds)
        for name, n in EXPORTED.items():
            certify(n, "auto", path)
            exported.write_text(output(*PSEUDOFIELD, "export", path, "--to", "coq"))
            in_coq = measured("coqc", "-Q", DEVELOPMENT, "Pseudofield", exported)
            plain = measured(*PSEUDOFIELD, "verify", path)
            yield Row(f"`coqc` on the export, {name}", in_coq, "`verify`", plain.seconds)
