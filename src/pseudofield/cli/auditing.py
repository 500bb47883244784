"""What `audit` and `show` share: their options, their colours, and a run with a progress bar."""

import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from pseudofield.audit.ledger import Ledger, Status
from pseudofield.audit.loading import CannotAudit
from pseudofield.audit.runner import Request, audit
from pseudofield.cli.status import Refusal

COLOURS = {
    Status.PROVED: "bright_green",
    Status.EXHAUSTIVE: "green",
    Status.SEARCHED: "blue",
    Status.REFUTED: "yellow",
    Status.ALIAS: "magenta",
    Status.CITED: None,
    Status.VACUOUS: "red",
    Status.FAILED: "red",
}

_PATH = click.Path(path_type=Path)
_OPTIONS = (
    click.option("--deep", is_flag=True, help="Search ten times as far."),
    click.option(
        "--proofs", type=_PATH, metavar="DIR", help="Run the Z3 and CrossHair proofs in this folder."
    ),
    click.option(
        "--file",
        "files",
        type=_PATH,
        multiple=True,
        metavar="MY_CLAIMS.py",
        help="Take statements from this Python file, which is run.",
    ),
    click.option("--seed", default=0, metavar="S", help="The same seed gives the same ledger.  [default: 0]"),
    click.option("--json", "as_json", is_flag=True, help="Print one JSON object for each row."),
)


def search_options(command: Callable[..., Any]) -> Callable[..., Any]:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def run(request: Request) -> Ledger:
    def progress(done: int, total: int) -> None:
        if sys.stderr.isatty():
            line = f"auditing {'#' * (30 * done // total):.<30} {done}/{total}"
            click.echo(f"\r{line}" if done < total else f"\r{' ' * len(line)}\r", err=True, nl=False)

    try:
        return audit(request, progress)
    except CannotAudit as error:
        raise Refusal(printable(str(error))) from None


def printable(text: str) -> str:
    """Put text on one line, and keep it from steering the terminal."""
    return re.sub("[\x00-\x1f\x7f-\x9f]", lambda match: ascii(match[0])[1:-1], " ".join(text.split()))
