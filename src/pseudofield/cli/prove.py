"""`pseudofield prove`: its options, and the numbers that they name."""

import io
import os
import re
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing
from pathlib import Path
from typing import BinaryIO, cast

import click

from pseudofield.certificates.document import FORMAT
from pseudofield.cli.arguments import NUMERIC, refuse_options
from pseudofield.cli.outputs import refuse_clashes, refuse_foreign
from pseudofield.cli.progress import ProgressBar, note
from pseudofield.cli.session import Entry, Session
from pseudofield.cli.status import Refusal
from pseudofield.contracts import Level
from pseudofield.execution.cluster import Unreachable, dask_executor
from pseudofield.execution.files import why_unwritable
from pseudofield.execution.machine import processors
from pseudofield.methods.catalogue import METHODS
from pseudofield.prover import Prover
from pseudofield.proving.run import InvalidOption, Options
from pseudofield.reading.lists import read_numbers
from pseudofield.reading.numbers import UnreadableNumber, parse_number

_PATH = click.Path(path_type=Path, readable=False)


@click.command("prove", context_settings=NUMERIC)
@click.argument("numbers", nargs=-1, callback=refuse_options, metavar="[N ...]")
@click.option("--file", metavar="PATH|-", help="Read numbers from a file, or from standard input.")
@click.option("--column", metavar="INDEX|NAME", help="The column to read, when the file has several.")
@click.option("--method", type=click.Choice(METHODS), default="auto", metavar="NAME", help=", ".join(METHODS))
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object a line.")
@click.option("--explain", is_flag=True, help="Show each step, its values and the contracts that held.")
@click.option("--certificate", metavar="PATH", help="Write a prime's certificate here; a folder for several.")
@click.option("--contracts", type=click.Choice([level.value for level in Level]), default="standard")
@click.option("--jobs", type=click.IntRange(1, 4096), metavar="K", help="Processes. Default: every core.")
@click.option("--seed", type=int, metavar="S", help="Make random choices repeatable.")
@click.option("--time-limit", type=float, metavar="SECONDS", help="Give up on a number after this long.")
@click.option("--checkpoint", type=_PATH, help="Save finished work here, and resume from it.")
@click.option("--scheduler", metavar="ADDRESS", help="Do the work on a Dask cluster.")
@click.option("--period-system", metavar="R:Q,...", help="For lp: period pairs of your own.")
@click.option("--bases", metavar="A,...", help="Fixed bases, for the methods that use bases.")
@click.option(
    "--rounds", type=click.IntRange(1, 10_000), metavar="K", help="For probable tests: random rounds."
)
def command(
    numbers: tuple[str, ...],
    file: str | None,
    column: str | None,
    method: str,
    as_json: bool,
    explain: bool,
    certificate: str | None,
    contracts: str,
    jobs: int | None,
    seed: int | None,
    time_limit: float | None,
    checkpoint: Path | None,
    scheduler: str | None,
    period_system: str | None,
    bases: str | None,
    rounds: int | None,
) -> None:
    """Decide whether each N is prime.

    N may be an expression, such as 2^127-1 or 27!+1. With no N and no file, standard input is read.
    """
    if not numbers and file is None:
        if sys.stdin is None or sys.stdin.isatty():
            raise click.UsageError("Give a number, or --file.")
        file = "-"
    if column is not None and file is None:
        raise click.UsageError("--column needs --file.")
    options = Options(_period_system(period_system), _bases(bases), rounds)

    with ExitStack() as resources:
        stream = (
            None
            if file is None
            else sys.stdin.buffer
            if file == "-"
            else resources.enter_context(open(file, "rb"))
        )
        entries = _entries(numbers, stream, "standard input" if file == "-" else f"{file}", column)
        destination = _certificate_path(certificate, checkpoint, file)
        if checkpoint is not None or (destination is not None and not destination.is_dir()):
            entries = _only_one(
                entries, "--checkpoint" if checkpoint else "--certificate, unless it names a folder,"
            )
        executor, bar = None, ProgressBar()
        try:
            if scheduler is not None:
                executor, threads = resources.enter_context(dask_executor(scheduler))
                jobs = jobs or max(threads, 2)
                if not threads:
                    note(f"the scheduler at {scheduler} has no workers yet; the proof will wait for one")
            jobs = jobs or processors()
            prover = Prover(method, contracts, jobs, seed, time_limit, checkpoint, executor, options, bar)
        except (Unreachable, InvalidOption) as error:
            raise Refusal(str(error)) from None
        resources.enter_context(closing(prover))
        status = Session(prover, bar, as_json, explain, destination).decide_all(entries)
    sys.exit(status)


class _AnswerFirst(io.BufferedIOBase):
    """Flushes the results before it waits for input, since the sender may be waiting for them."""

    def __init__(self, stream: BinaryIO) -> None:
        self._read = getattr(stream, "read1", stream.read)

    def read1(self, size: int = -1, /) -> bytes:
        sys.stdout.flush()
        return self._read(size)


def _entries(
    numbers: tuple[str, ...], stream: BinaryIO | None, name: str, column: str | None
) -> Iterator[Entry]:
    for text in numbers:
        try:
            yield parse_number(text, note)
        except UnreadableNumber as error:
            yield str(error)
    empty = not numbers
    for line, number in (
        () if stream is None else read_numbers(cast(BinaryIO, _AnswerFirst(stream)), column, note)
    ):
        empty = False
        yield f"{name}, line {line}: {number}" if isinstance(number, UnreadableNumber) else number
    if empty:
        yield f"{name} holds no numbers"


def _only_one(entries: Iterator[Entry], option: str) -> Iterator[Entry]:
    first = next(entries)
    if next(entries, None) is not None:
        raise Refusal(f"{option} takes exactly one number")
    return iter([first])


def _certificate_path(text: str | None, checkpoint: Path | None, file: str | None) -> Path | None:
    """Check every destination before the work. A path that ends in a slash is a folder, made if need be."""
    path = None if text in (None, "-") else Path(f"{text}")
    refuse_clashes({"--checkpoint": checkpoint, "--certificate": path}, [Path(file)] if file else [])
    if text is None or path is None:
        return None if text is None else Path(text)
    if text.endswith(("/", os.sep)):
        path.mkdir(parents=True, exist_ok=True)
    if why := why_unwritable(path / "certificate" if path.is_dir() else path):
        raise Refusal(f"cannot write the certificate {path}: {why}")
    refuse_foreign("--certificate", path, "a certificate", FORMAT)
    return path


def _period_system(text: str | None) -> tuple[tuple[int, int], ...] | None:
    """Read 13:3,31:5, or the [[13, 3], [31, 5]] that --json prints."""
    if text is None:
        return None
    values = [int(digits) for digits in re.findall("[0-9]{1,30}", text)]
    if not re.fullmatch(r"[\s\[\](),:]*([0-9]{1,30}[\s,:]+[0-9]{1,30}(?![0-9])[\s\[\](),;]*)+", text):
        raise click.BadParameter("write pairs r:q, as in 13:3,31:5", param_hint="--period-system")
    return tuple(zip(values[::2], values[1::2], strict=True))


def _bases(text: str | None) -> tuple[int, ...] | None:
    try:
        return None if text is None else tuple(parse_number(base, note) for base in text.split(","))
    except UnreadableNumber as error:
        raise click.BadParameter(str(error), param_hint="--bases") from None
