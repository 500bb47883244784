"""Numbers from a file or a pipe. Its format is decided once, from its opening lines.

Nothing is skipped or guessed in silence. A bad line yields its reason, and the other lines are still read,
unless their meaning depends on it.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib import import_module
from types import ModuleType
from typing import BinaryIO

from pseudofield.reading.decoding import read_lines
from pseudofield.reading.numbers import UnreadableNumber
from pseudofield.reading.source import Entry, Source


@dataclass(frozen=True)
class Format:
    """A module of `formats/`, which is loaded when first used. `title` names the format in a note."""

    module: str
    title: str = ""
    has_columns: bool = False
    reader: str = "read"

    def load(self) -> ModuleType:
        return import_module(f"{__package__}.formats.{self.module}")


RECOGNISED = {
    "abc": Format("abc", "a PFGW sieve file"),
    "newpgen": Format("newpgen", "a NewPGen sieve file"),
    "moduli": Format("moduli", "OpenSSH moduli"),
    "pem": Format("pem", "PEM parameters"),
    "openssl": Format("openssl", "OpenSSL's hexadecimal", has_columns=True),
    "hex-block": Format("blocks", "blocks of hexadecimal", has_columns=True),
    "ruled": Format("ruled", "a ruled table", has_columns=True),
    "table": Format("table", has_columns=True),
    "numpy": Format("numpy", "a printed array"),
    "bullets": Format("bullets", "a list with bullets"),
    "b-file": Format("bfile", "an OEIS b-file, with an index before each number"),
    "grid": Format("grid", "rows of several numbers"),
}
"""In the order in which they are tried. With --column, the search ends at `table`."""

FORMATS = RECOGNISED | {
    "lines": Format("lines"),
    "octal": Format("lines", reader="read_octal"),
    "wrapped": Format("blocks", has_columns=True, reader="read_decimal"),
}


def read_numbers(
    stream: BinaryIO, column: str | None, note: Callable[[str], None], name: str | None = None
) -> Iterator[Entry]:
    """Yield each line number with its number, or with the reason why it has none, as the lines arrive.

    `column` is a heading, a label or a position counted from 1, and `name` is a key of `FORMATS`.

    >>> from io import BytesIO
    >>> list(read_numbers(BytesIO(b"97\\n[2, 3]\\n31#+1  # Euclid"), None, print))
    [(1, 97), (2, 2), (2, 3), (3, 200560490131)]
    """
    source = Source(read_lines(stream), column, name is not None, note)
    try:
        name = name or _recognise(source)
        if column is not None and not FORMATS[name].has_columns:
            raise UnreadableNumber(f"the format {name} has no columns; drop --column, or give --format table")
        yield from getattr(FORMATS[name].load(), FORMATS[name].reader)(source)
    except UnreadableNumber as cause:
        yield source.line, cause
    source.finish()


def _recognise(source: Source) -> str:
    name = next((name for name, form in RECOGNISED.items() if form.load().recognises(source)), "lines")
    if title := FORMATS[name].title:
        doubtful = name in ("numpy", "bullets", "b-file", "grid")
        other = "; for one number a line, give --format lines" if doubtful else ""
        source.note(f"reading {title} (--format {name}){other}")
    return name
