"""One cell of a file: a number, perhaps in quotes, or a heading."""

import re
from collections.abc import Callable

from pseudofield.reading.lines import COMMENT
from pseudofield.reading.numbers import BLANKS, UnreadableNumber, parse_number

Entry = tuple[int, int | UnreadableNumber]
"""A line number, and the number found there or the reason why there is none."""

_MAX_NOTES = 3
_QUOTED = re.compile(r"""=?"([^"]*+)"|'(.*)'|[“„]([^“”]*+)[”“]|‘(.*)’|'([0-9]++)""", re.DOTALL)
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|NAME\?|(?:NUM|VALUE|REF|NULL|DIV/0)!)")
_NO_VALUE = re.compile(r"nan|inf(?:inity)?|null|none|n/?a|[a-f]{6,}", re.IGNORECASE)
_NUMBERED_HEADING = re.compile(r"\b(?:column|col|field|unnamed:) ?[0-9]{1,2}\b", re.IGNORECASE)


class Cells:
    """Reads the cells of one file, and passes on only the first few notes about grouped digits."""

    def __init__(self, note: Callable[[str], None]) -> None:
        self._note = note
        self._notes = 0

    def read(self, line: int, cell: str, advice: str = "") -> int | UnreadableNumber:
        """Return the number in the cell. `advice` is added to the note, if its digits are grouped."""
        if len(cell) < 600 and cell.isascii() and cell.isdigit():
            return int(cell)
        try:
            return parse_number(unquoted(cell), lambda remark: self._remark(f"line {line}: {remark}{advice}"))
        except UnreadableNumber as cause:
            return cause.with_traceback(None)

    def finish(self) -> None:
        if self._notes > _MAX_NOTES:
            self._note(f"read grouped digits as one number in {self._notes - _MAX_NOTES:,} more places")

    def _remark(self, remark: str) -> None:
        self._notes += 1
        if self._notes <= _MAX_NOTES:
            self._note(remark)


def unquoted(cell: str) -> str:
    """Return the cell without blanks and quotes; `="97"` and `'97` are how a spreadsheet marks text."""
    cell = cell.strip(BLANKS)
    match = _QUOTED.fullmatch(cell)
    return match[match.lastindex or 0].strip(BLANKS) if match else cell


def uncommented(text: str) -> str:
    """Return the text before any comment. A spreadsheet's `#NUM!` is a lost number, not a comment."""
    text = text.strip(BLANKS)
    comment = COMMENT.search(text)
    if comment is None or _SPREADSHEET_ERROR.match(text):
        return text
    return text[: comment.start()].rstrip(BLANKS)


def is_heading(cell: str) -> bool:
    """Words are a heading. Whatever could be a damaged number, such as `5a`, `M127` or `NaN`, is not."""
    text = _NUMBERED_HEADING.sub("column", unquoted(cell))
    return (
        any(map(str.isalpha, text))
        and not any(map(str.isnumeric, text))
        and not (_NO_VALUE.fullmatch(text) or _SPREADSHEET_ERROR.match(text))
    )
