from textwrap import dedent

import pytest

from pseudofield.audit.loading import Selection
from pseudofield.audit.runner import Request, audit

PRELUDE = """\
from fractions import Fraction
from itertools import product
from hypothesis import strategies
from pseudofield.audit import *
N = exhaustive("n < {size}", range, size=10)
"""


@pytest.fixture
def ledger_of(tmp_path):
    """Audit claims given as source text, and optionally a file of proofs."""

    def run(claims, proofs=None, **options):
        folder = tmp_path / str(len(list(tmp_path.iterdir())))
        (folder / "proofs").mkdir(parents=True)
        (folder / "claims.py").write_text(PRELUDE + dedent(claims), encoding="utf-8")
        if proofs is not None:
            text = "from pseudofield.audit.proofs import *\n" + dedent(proofs)
            (folder / "proofs" / "all.py").write_text(text, encoding="utf-8")
            options["proofs"] = folder / "proofs"
        return audit(Request(Selection(files=(folder / "claims.py",)), **options))

    return run
