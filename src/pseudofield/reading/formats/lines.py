"""One number a line, or a list in brackets: the format of a file that shows no sign of another."""

import re
from collections.abc import Iterator
from itertools import islice

from pseudofield.reading.brackets import read_list
from pseudofield.reading.cells import (
    PADDING,
    RULE,
    SEPARATORS,
    is_heading,
    is_total,
    separator_of,
    split,
    uncommented,
    unquoted,
)
from pseudofield.reading.decoding import skip_rest
from pseudofield.reading.formats import abc, newpgen
from pseudofield.reading.numbers import BLANKS, GROUPED, MAX_LENGTH, Habits, UnreadableNumber, quoted
from pseudofield.reading.source import Entry, Source, fields, refusal
from pseudofield.reading.spelling import LABEL

_MAX_ROWS_REPORTED = 10
_SIGNED_INTEGERS = re.compile(r"[-+−]?[0-9]++(?: ++[-+−]?[0-9]++)++")
_INDEXED = re.compile(r"[1-9](?:,[1-9][0-9]{2})++|[1-9](?: [1-9][0-9]{2})++|[1-9][0-9]{1,2} [1-9][0-9]{2}")
_SEVERAL = "choose one with --column, or have them all read with --format grid"
_LONG = 30
_USUAL_WIDTHS = (50, 60, 64, 70, 72, 75, 76, 80, 100)


def read(source: Source) -> Iterator[Entry]:
    if source.chosen:
        source.habits = Habits(octal=False, longest_grouped=MAX_LENGTH)
    return _OneColumn(source).read()


def read_octal(source: Source) -> Iterator[Entry]:
    source.habits = Habits(octal=True)
    return _OneColumn(source).read()


class _OneColumn:
    """Reads a file that should have one number a line, and notices when it is something else after all."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._separators = set() if source.chosen else _opening_separators(source)
        self._rows = self._last_row = 0

    def read(self) -> Iterator[Entry]:
        source, lines, wrapping = self._source, self._source.lines(), _Wrapping(self._source)
        header, started, watching = None, False, False
        first = last = n = total = 0  # Of the short lines of digits, in case the last is a total.
        for number, line, ended in lines:
            if len(line) < _LONG and line.isdigit() and line.isascii() and line[0] != "0" and not watching:
                if not first:
                    started, first = True, number
                last, n = number, int(line)
                total += n
                yield number, n
                continue
            text = uncommented(line)
            watching = wrapping.see(number, text)
            if text.isascii() and text.isdigit() and ended:
                yield number, source.number(number, text)
            elif text.startswith(("[", "{")):
                yield from read_list((number, line.lstrip(BLANKS), ended), lines, source)
            elif not ended:
                skip_rest(lines, ended)
                if line.lstrip(BLANKS).startswith(("#", "//")):
                    continue
                cause = f"the line passes the limit of {MAX_LENGTH:,} characters; a list needs [brackets]"
                yield refusal(number, line, cause)
            elif not text.strip(PADDING) or (not started and text[:-1] == "sep="):
                continue
            elif not (started or header) and self._is_header(text):
                header = number, text
                source.note(f"line {number}: skipped the header {quoted(text)}")
                continue
            elif abc.HEADER.match(text) or newpgen.HEADER.match(text):
                yield refusal(number, text, "it starts a sieve file; give that a file of its own")
                return
            elif (entry := self._read_line(number, text)) is not None:
                yield entry
            started = True
        wrapping.end()
        if last - first >= 3:
            source.doubt_total(last, n, total, "lines")
        if header and not started:
            yield refusal(*header, "it is not a number, and as a header it has no numbers below it")
        if (more := self._rows - _MAX_ROWS_REPORTED) > 0:
            yield self._last_row, UnreadableNumber(f"{more:,} more lines, up to here, have several columns")

    def _is_header(self, text: str) -> bool:
        separator = separator_of(text)
        headings = [cell for cell in split(text, separator.strip(" ") or "\n") if unquoted(cell)]
        if not (headings and all(map(is_heading, headings))):
            return False
        if len(headings) > 1 and not self._source.chosen:
            self._separators.add(separator)
        return True

    def _read_line(self, number: int, text: str) -> Entry | None:
        """`101,103` is one number, with a note, unless another line had commas between its columns."""
        source = self._source
        if RULE.match(text) or (is_total(text) and not self._rows):
            source.skip(number, text)
            return None
        if is_heading(text):
            return refusal(
                number,
                text,
                "it is not a number, and only the first line can be a header; put # before a remark",
            )
        if re.match("[-–] +[-−]?[0-9]", text) and not source.chosen:
            return refusal(
                number, text, "its dash may be a bullet or a sign; give --format bullets or --format lines"
            )
        if not self._separators:
            text = text.rstrip(BLANKS + SEPARATORS)  # The empty cells that a spreadsheet adds.
        separator = " " if _SIGNED_INTEGERS.fullmatch(text) else separator_of(text)
        found = split(text, separator)
        if len(found) == 1:
            return number, source.number(number, text)
        signed = separator == " " and any(cell[0] in "-+−" for cell in found[1:])
        if not (separator in self._separators or separator == "\t" or signed):
            value = source.number(
                number, text, advice="" if source.chosen else f"; if those are columns, {_SEVERAL}"
            )
            if isinstance(value, int) or GROUPED.fullmatch(text) or not _has_columns(found, separator):
                return number, value
        if not source.chosen:
            self._separators.add(separator)
        self._rows, self._last_row = self._rows + 1, number
        if self._rows > _MAX_ROWS_REPORTED:
            return None
        grouped = "; --format lines reads it as one number" if GROUPED.fullmatch(text) else ""
        return refusal(number, text, f"it has several columns; {_SEVERAL}{grouped}")


def _opening_separators(source: Source) -> set[str]:
    """A first row such as `1,323` is an index and a number if the next is `2,377` or `7,1891`."""
    rows = (text for _, text in islice(source.body(), 2))
    if not _INDEXED.fullmatch(first := next(rows, "")):
        return set()
    top, cells = fields(first), fields(second := next(rows, ""))
    separator = first[len(top[0])]
    if len(cells) != len(top) or separator not in second:
        return set()
    counts_on = cells[0] == str(int(top[0]) + 1) and not any(cell[0] == "0" for cell in cells)
    return {separator} if counts_on or not GROUPED.fullmatch(second) else set()


def _has_columns(found: list[str], separator: str) -> bool:
    """Tell a row of a table from one bad number, such as `1,2E+17` or `2^3 x 5`."""
    if re.match(LABEL, found[0]) and "[" in found[0]:
        return False
    if separator == " ":
        return all(cell.isalnum() for cell in found) and any(cell.isdigit() for cell in found)
    return not (separator == "," and len(found) == 2 and re.fullmatch(r"[0-9]++[eE][-+]?[0-9]++", found[1]))


class _Wrapping:
    """Watches for long lines of equal length and then a shorter last one, which may be one number."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._first = self._width = self._full = self._short = 0

    def see(self, number: int, text: str) -> bool:
        """Return whether the next line is wanted too."""
        text = unquoted(text.rstrip(BLANKS + SEPARATORS))
        width = len(text) if text.isdigit() and not self._source.chosen else 0
        if not width:
            if text or self._short:
                self.end()
        elif width == self._width and not self._short:
            self._full += 1
        elif width < self._width and not self._short:
            self._short = number
        else:
            self._first, self._width, self._full, self._short = number, width * (width >= _LONG), 1, 0
        return self._width > 0

    def end(self) -> None:
        if self._short and (self._full > 1 or self._width in _USUAL_WIDTHS):
            self._source.repeat(
                "{:,} more runs of lines may each be one wrapped number",
                f"lines {self._first} to {self._short} were judged singly, but may be one wrapped number; "
                "--format wrapped joins them, and --format lines drops this note",
            )
        self._width = self._short = 0
