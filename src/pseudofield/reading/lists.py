"""Numbers from a file or a pipe: one a line, a list in brackets, or one column of a table.

Nothing is skipped or guessed in silence. A bad line yields its reason, and the other lines are still read.
"""

import re
from collections.abc import Callable, Iterator
from typing import BinaryIO

from pseudofield.reading.brackets import read_list
from pseudofield.reading.cells import Cells, Entry, is_heading, uncommented, unquoted
from pseudofield.reading.columns import SEPARATORS, read_column, separator_of, split
from pseudofield.reading.lines import Line, read_lines, skip_rest
from pseudofield.reading.numbers import BLANKS, MAX_LENGTH, UnreadableNumber, quoted

_MAX_ROWS_REPORTED = 10
_SIGNED_INTEGERS = re.compile(r"[-+−]?[0-9]++(?: ++[-+−]?[0-9]++)++")
_SEVERAL = "choose one with --column, or put them in [brackets] with commas to have them all read"


def read_numbers(
    stream: BinaryIO, column: str | None, note: Callable[[str], None]
) -> Iterator[tuple[int, int | UnreadableNumber]]:
    """Yield each line number with its number, or with the reason why it has none, as the lines arrive.

    `column` is a heading or a position counted from 1. A fault of the whole file is reported at line 1.

    >>> from io import BytesIO
    >>> list(read_numbers(BytesIO(b"97\\n[2, 3]\\n31#+1  # Euclid"), None, print))
    [(1, 97), (2, 2), (2, 3), (3, 200560490131)]
    """
    lines, cells = read_lines(stream), Cells(note)
    try:
        if column is None:
            yield from _OneColumn(cells, note).read(lines)
        else:
            yield from read_column(lines, column, cells, note)
    except UnreadableNumber as cause:
        yield 1, cause
    cells.finish()


class _OneColumn:
    """Reads a file that should have one number a line, and notices when it is a table after all."""

    def __init__(self, cells: Cells, note: Callable[[str], None]) -> None:
        self._cells, self._note = cells, note
        self._separators: set[str] = set()
        self._rows = self._last_row = 0

    def read(self, lines: Iterator[Line]) -> Iterator[Entry]:
        header, started = None, False
        for number, line, ended in lines:
            if len(line) < 600 and line.isdigit() and line.isascii():
                started = True
                yield number, int(line)
                continue
            text = uncommented(line)
            if text.startswith(("[", "{")):
                yield from read_list((number, line.lstrip(BLANKS), ended), lines, self._cells, self._note)
            elif not ended:
                skip_rest(lines, ended)
                if line.lstrip(BLANKS).startswith("#"):
                    continue
                cause = f"the line passes the limit of {MAX_LENGTH:,} characters; a list needs [brackets]"
                yield number, UnreadableNumber(f"cannot read {quoted(line)}: {cause}")
            elif not text.strip(BLANKS + SEPARATORS + '"') or (not started and text[:-1] == "sep="):
                continue
            elif not (started or header) and self._is_header(text):
                header = number, text
                self._note(f"line {number}: skipped the header {quoted(text)}")
                continue
            elif (value := self._read_line(number, text)) is not None:
                yield number, value
            started = True
        if header and not started:
            cause = "it is not a number, and as a header it has no numbers below it"
            yield header[0], UnreadableNumber(f"cannot read {quoted(header[1])}: {cause}")
        if (more := self._rows - _MAX_ROWS_REPORTED) > 0:
            yield self._last_row, UnreadableNumber(f"{more:,} more lines, up to here, have several columns")

    def _is_header(self, text: str) -> bool:
        separator = separator_of(text)
        headings = [cell for cell in split(text, separator.strip(" ") or "\n") if unquoted(cell)]
        if not (headings and all(map(is_heading, headings))):
            return False
        if len(headings) > 1:
            self._separators.add(separator)
        return True

    def _read_line(self, number: int, text: str) -> int | UnreadableNumber | None:
        """`101,103` is one number, with a note, unless an earlier line had commas between its columns."""
        if is_heading(text):
            cause = "it is not a number, and only the first line can be a header; put # before a remark"
            return UnreadableNumber(f"cannot read {quoted(text)}: {cause}")
        if not self._separators:
            text = text.rstrip(BLANKS + SEPARATORS)  # The empty cells that a spreadsheet adds.
        separator = " " if _SIGNED_INTEGERS.fullmatch(text) else separator_of(text)
        found = split(text, separator)
        if len(found) == 1:
            return self._cells.read(number, text)
        signed = separator == " " and any(cell[0] in "-+−" for cell in found[1:])
        if not (separator in self._separators or separator == "\t" or signed):
            value = self._cells.read(number, text, advice="; if those are columns, choose one with --column")
            if isinstance(value, int) or not _has_columns(found, separator):
                return value
        self._separators.add(separator)
        self._rows, self._last_row = self._rows + 1, number
        if self._rows > _MAX_ROWS_REPORTED:
            return None
        return UnreadableNumber(f"cannot read {quoted(text)}: it has several columns; {_SEVERAL}")


def _has_columns(found: list[str], separator: str) -> bool:
    """Tell a row of a table from one bad number, such as `1,2E+17` or `2^3 x 5`."""
    if separator == " ":
        return all(cell.isalnum() for cell in found) and any(cell.isdigit() for cell in found)
    return not (separator == "," and len(found) == 2 and re.fullmatch(r"[0-9]++[eE][-+]?[0-9]++", found[1]))
