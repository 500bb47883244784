"""A file as each format sees it: its opening rows, all its rows, and somewhere to put its doubts."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, dropwhile
from typing import TypeAlias

from pseudofield.reading.cells import NUMBERED, PADDING, SEPARATORS, is_title, uncommented, unquoted
from pseudofield.reading.decoding import Line, skip_rest
from pseudofield.reading.numbers import (
    BLANKS,
    GROUPED,
    MAX_LENGTH,
    Habits,
    UnreadableNumber,
    parse_number,
    quoted,
)

Entry: TypeAlias = tuple[int, int | UnreadableNumber]
"""A line number, and the number found there or the reason why there is none."""

Row: TypeAlias = tuple[int, str]
"""A line number, and text that is neither blank nor a comment."""

_OPENING_LINES = 60
_OPENING_CHARACTERS = 100_000
_MAX_NOTES = 3


def refusal(line: int, text: str, cause: str) -> Entry:
    return line, UnreadableNumber(f"cannot read {quoted(text)}: {cause}")


def fields(row: str) -> list[str]:
    """Split a row of a format that uses spaces, as it is or as a spreadsheet has saved it."""
    return re.findall(r'[^\s,;"]++', row)


class Source:
    """`chosen` says that the user named the format, which settles the doubts about it."""

    def __init__(
        self, lines: Iterator[Line], column: str | None, chosen: bool, note: Callable[[str], None]
    ) -> None:
        self.column, self.chosen, self.note = column, chosen, note
        self.habits = Habits()
        self.line = 1
        """How far `rows` has got, which is where a fault of the whole file is reported."""
        self._lines = dropwhile(lambda line: line[2] and _is_blank(line[1]), lines)
        self._ahead: list[Line] = []
        self._repeats = Counter[str]()

    def opening(self) -> Iterator[Row]:
        """Look at the first rows without using them up. A line is waited for only when it is asked for."""
        size = 0
        for index in range(_OPENING_LINES):
            if index == len(self._ahead):
                if size > _OPENING_CHARACTERS or (line := next(self._lines, None)) is None:
                    return
                self._ahead.append(line)
            number, text, ended = self._ahead[index]
            size += len(text)
            if text := _content(
                text if len(text) < _OPENING_CHARACTERS else re.sub("[^ ,]*+$", "", text[:2000])
            ):
                yield number, text
            if not ended:
                return

    def top(self) -> Iterator[str]:
        """Look at the titles, and at the first row below them."""
        for _, text in self.opening():
            yield text
            if not is_title(text):
                return

    def body(self) -> Iterator[Row]:
        """Look at the opening rows below the titles."""
        return dropwhile(lambda row: is_title(row[1]), self.opening())

    def raw(self, number: int) -> str:
        """Look again at an opening line, as it was written."""
        return next(text for line, text, _ in self._ahead if line == number)

    def lines(self) -> Iterator[Line]:
        """Use the file up, from its start."""
        return chain(self._ahead, self._lines)

    def rows(self, cut_at: str = "") -> Iterator[Row]:
        """Like `lines`, for the rows. One that is too long is refused, or cut at a character of `cut_at`."""
        lines, rest = self.lines(), ""
        for self.line, text, ended in lines:
            text, rest = rest + text, ""
            if not ended and uncommented(text) != text.strip(BLANKS):
                skip_rest(lines, ended)
            elif not ended:
                if not (cut := max(map(text.rfind, cut_at), default=-1) + 1):
                    raise UnreadableNumber(
                        f"the line passes the limit of {MAX_LENGTH:,} characters; the rest was not read"
                    )
                text, rest = text[:cut], text[cut:]
            if text := _content(text):
                yield self.line, text

    def below_titles(self, start: re.Pattern[str] | None = None, cut_at: str = "") -> Iterator[Row]:
        """Like `rows`, from the first that is no title or that matches `start`."""
        rows = self.rows(cut_at)
        for number, text in rows:
            if not is_title(text) or (start and start.match(text)):
                return chain([(number, text)], rows)
            self.skip(number, text)
        return rows

    def number(self, line: int, cell: str, advice: str = "") -> int | UnreadableNumber:
        """Return the number in the cell. `advice` is added to the note, if its digits are grouped."""
        if len(cell) < 600 and cell.isascii() and cell.isdigit() and cell[0] != "0":
            return int(cell)
        text, habits = unquoted(cell), self.habits
        if "," in text and text != cell.strip(BLANKS):  # The quotes are there to hold it together.
            habits = replace(habits, longest_grouped=MAX_LENGTH)
        try:
            return parse_number(text, lambda doubt: self._doubt(line, doubt, advice), habits)
        except UnreadableNumber as cause:
            return cause.with_traceback(None)

    def skip(self, line: int, text: str) -> None:
        self.repeat("skipped {:,} more lines of text", f"line {line}: skipped {quoted(text)}")

    def doubt_total(self, line: int, last: int, total: int, settled_by: str) -> None:
        if 2 * last == total > 0 and not self.chosen:
            self.note(
                f"line {line}: the last number is the sum of the others; if it is a total, put # before it, "
                f"and if not, --format {settled_by} drops this note"
            )

    def repeat(self, summary: str, message: str) -> None:
        """Pass on only the first few notes of a kind. `finish` counts the rest, in the words of `summary`."""
        self._repeats[summary] += 1
        if self._repeats[summary] <= _MAX_NOTES:
            self.note(message)

    def finish(self) -> None:
        for summary, times in self._repeats.items():
            if times > _MAX_NOTES:
                self.note(summary.format(times - _MAX_NOTES))

    def _doubt(self, line: int, doubt: str, advice: str) -> None:
        if not doubt.endswith("as one number"):
            self.repeat("read {:,} more doubtful spellings in the same way", f"line {line}: {doubt}")
            return
        self.repeat("read grouped digits as one number in {:,} more places", f"line {line}: {doubt}{advice}")
        if self.habits.longest_grouped < 3:  # This writer groups digits, and some groups look like a list.
            self.habits = replace(self.habits, longest_grouped=3)


def _is_blank(line: str) -> bool:
    return not (_content(line) or NUMBERED.match(line))


def _content(line: str) -> str:
    """Drop the comment, and the quotes and empty cells that a spreadsheet adds."""
    text = uncommented(line).rstrip(BLANKS + SEPARATORS)
    if text.startswith("sep=") or not text.strip(PADDING):
        return ""
    is_grouped = "," in text and GROUPED.fullmatch(text[1:-1])  # Then its quotes say that it is one number.
    return uncommented(unquoted(text)) if text[0] == '"' and not is_grouped else text
