"""The cells of a row: where they part, and whether each is a number, perhaps in quotes, or a heading."""

import re

from pseudofield.reading.decoding import COMMENT
from pseudofield.reading.numbers import BLANKS
from pseudofield.reading.spelling import WORD

SEPARATORS = "\t;,|"
PADDING = BLANKS + SEPARATORS + '"'
"""What a spreadsheet puts around a lone cell, and all that it writes for an empty row."""
NUMBERED = re.compile(rf"#[{SEPARATORS}]\w")
"""`#,n` is a table's header, and no comment."""
IN_QUOTES = r'=?"(?:[^"]++|"")*+"'
RULE = re.compile(r"(?=.*?(?:[-=─━═]{3}|-:? ?\||\| ?:?-))[-=+|:\s\u2500-\u257f]++$")

_WHOLE = re.compile(IN_QUOTES + r"|Phi ?\([^,]{0,99}+, ?|\\,|\{,\}")  # These commas separate nothing.
_SPACED_OPERATOR = re.compile(r"[-+*/^−×<] | [+*/^×<\\]|[\^*!#)][0-9]*+ [-−]")
_TOTAL = re.compile(
    rf"""[{SEPARATORS} "]*+(?:(?:grand |sub-?)?totals?|sum|average)[ :="]*+(?:[{SEPARATORS}0-9]|$)""", re.I
)
_QUOTED = re.compile(r"""=?"([^"]*+)"|'(.*)'|[“„]([^“”]*+)[”“]|‘(.*)’|'([0-9]++)""", re.DOTALL)
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|NAME\?|(?:NUM|VALUE|REF|NULL|DIV/0)!)")
_NO_VALUE = re.compile(r"nan|inf(?:inity)?|null|none|n/?a|[a-f]{6,}", re.IGNORECASE)
_NUMBERED_HEADING = re.compile(r"\b(?:column|col|field|unnamed:) ?[0-9]{1,2}\b", re.IGNORECASE)


def separator_of(row: str) -> str:
    """Return what separates the cells of the row; a newline, which no row holds, if it is one cell."""
    bare = _WHOLE.sub("_", row)
    spaced = " " in bare.strip() and not _SPACED_OPERATOR.search(bare)
    return next((mark for mark in SEPARATORS if mark in bare), " " if spaced else "\n")


def split(row: str, separator: str) -> list[str]:
    """Return the cells of a row, still in their quotes. `csv` would refuse the longest numbers."""
    if separator == "\n":
        return [row]
    if separator == " ":
        return re.findall(rf"(?:{IN_QUOTES}|\S)++", uncommented(row))
    if '"' not in row:
        return row.split(separator)
    mark = re.escape(separator)
    return re.findall(rf"((?: *+{IN_QUOTES})?+[^{mark}]*+){mark}", row + separator)


def unquoted(cell: str) -> str:
    """Return the cell without blanks and quotes; `="97"` and `'97` are how a spreadsheet marks text."""
    cell = cell.strip(BLANKS)
    match = _QUOTED.fullmatch(cell)
    return match[match.lastindex or 0].strip(BLANKS) if match else cell


def uncommented(text: str) -> str:
    """Return the text before any comment. A spreadsheet's `#NUM!` is a lost number, not a comment."""
    text = text.strip(BLANKS)
    comment = COMMENT.search(text) if "#" in text or "//" in text or "`" in text else None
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


def is_title(row: str) -> bool:
    """Prose may mention a number, as `The first 100 primes` does, but has none for a cell."""
    if RULE.match(row):
        return True
    if not (is_heading(row) or row.endswith(":") or re.search(WORD, row)):
        return False
    separator = separator_of(row)
    return separator == " " or not any(unquoted(cell).isdigit() for cell in split(row, separator))


def is_total(row: str) -> bool:
    """The mark is the row's first cell. In a later one, the same word is a remark on a candidate."""
    return _TOTAL.match(row) is not None
