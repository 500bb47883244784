"""Numbers from a file or a pipe. Its format is decided once, from its opening lines.

Nothing is skipped or guessed in silence. A bad line yields its reason, and the other lines are still read,
unless their meaning depends on it.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import BinaryIO

from pseudofield.reading.decoding import read_lines
from pseudofield.reading.formats import (
    abc,
    bfile,
    blocks,
    bullets,
    grid,
    lines,
    moduli,
    newpgen,
    numpy,
    openssl,
    pem,
    ruled,
    table,
)
from pseudofield.reading.numbers import UnreadableNumber
from pseudofield.reading.source import Entry, Source


@dataclass(frozen=True)
class Format:
    """`title` names it in a note. One that nothing recognises is read only when the user asks for it."""

    title: str
    recognises: Callable[[Source], bool] | None
    read: Callable[[Source], Iterator[Entry]]
    has_columns: bool = False


FORMATS = {
    "abc": Format("a PFGW sieve file", abc.recognises, abc.read),
    "newpgen": Format("a NewPGen sieve file", newpgen.recognises, newpgen.read),
    "moduli": Format("OpenSSH moduli", moduli.recognises, moduli.read),
    "pem": Format("PEM parameters", pem.recognises, pem.read),
    "openssl": Format("OpenSSL's hexadecimal", openssl.recognises, openssl.read, has_columns=True),
    "hex-block": Format(
        "blocks of hexadecimal", blocks.recognises, blocks.read_hexadecimal, has_columns=True
    ),
    "ruled": Format("a ruled table", ruled.recognises, ruled.read, has_columns=True),
    "table": Format("", table.recognises, table.read, has_columns=True),
    "numpy": Format("a printed array", numpy.recognises, numpy.read),
    "bullets": Format("a list with bullets", bullets.recognises, bullets.read),
    "b-file": Format("an OEIS b-file, with an index before each number", bfile.recognises, bfile.read),
    "grid": Format("rows of several numbers", grid.recognises, grid.read),
    "lines": Format("", lambda _: True, lines.read),
    "octal": Format("", None, lines.read_octal),
    "wrapped": Format("", None, blocks.read_decimal, has_columns=True),
}
"""In the order in which they are tried. With --column, the search ends at `table`."""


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
        yield from FORMATS[name].read(source)
    except UnreadableNumber as cause:
        yield source.line, cause
    source.finish()


def _recognise(source: Source) -> str:
    name, found = next(
        (name, form) for name, form in FORMATS.items() if form.recognises and form.recognises(source)
    )
    if found.title:
        other = (
            "; for one number a line, give --format lines" if name in ("bullets", "b-file", "grid") else ""
        )
        source.note(f"reading {found.title} (--format {name}){other}")
    return name
