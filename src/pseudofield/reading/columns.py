"""One column of a table, whose cells are separated by tabs, semicolons, commas, bars or spaces."""

import re
from collections.abc import Callable, Iterator
from itertools import chain

from pseudofield.reading.cells import Cells, Entry, is_heading, uncommented, unquoted
from pseudofield.reading.lines import Line, skip_rest
from pseudofield.reading.numbers import BLANKS, MAX_LENGTH, UnreadableNumber, quoted

SEPARATORS = "\t;,|"

_MAX_TITLES = 5
_IN_QUOTES = r'=?"(?:[^"]++|"")*+"'
_OPEN_QUOTE = re.compile(rf'(?:^|[{SEPARATORS}]) *+"(?:[^"]++|"")*+$')
_GROUPED_DIGITS = re.compile(r"\b[0-9]{1,3},[0-9]{3}\b")
_SPACED_OPERATOR = re.compile(r"[-+*/^−×] | [+*/^×]|[\^*!#)][0-9]*+ [-−]")

_Row = tuple[int, str]


def separator_of(row: str) -> str:
    """Return what separates the cells of the row; a newline, which no row holds, if it is one cell."""
    bare = re.sub(_IN_QUOTES, "_", row)
    spaced = " " in bare.strip() and not _SPACED_OPERATOR.search(bare)
    return next((mark for mark in SEPARATORS if mark in bare), " " if spaced else "\n")


def split(row: str, separator: str) -> list[str]:
    """Return the cells of a row, still in their quotes. `csv` would refuse the longest numbers."""
    if separator == "\n":
        return [row]
    if separator == " ":
        return re.findall(rf"(?:{_IN_QUOTES}|\S)++", uncommented(row))
    if '"' not in row:
        return row.split(separator)
    mark = re.escape(separator)
    return re.findall(rf"((?: *+{_IN_QUOTES})?+[^{mark}]*+){mark}", row + separator)


def read_column(
    lines: Iterator[Line], column: str, cells: Cells, note: Callable[[str], None]
) -> Iterator[Entry]:
    """Yield the numbers of the column with this heading, or at this position counted from 1."""
    rows = _rows(lines)
    by_position = column.isascii() and column.isdigit() and len(column) < 10
    if by_position and int(column) == 0:
        raise UnreadableNumber("there is no column 0; columns are counted from 1")
    if (first := next(rows, None)) is None:
        return
    if by_position:
        (number, row), index = first, int(column) - 1
        separator = separator_of(row)
        top = split(row, separator)
        if index >= len(top):
            cause = f"there is no column {column}: the first row, {quoted(row)}, has {len(top)}"
            yield number, UnreadableNumber(f"{cause}; if it is a title, put # before it")
            return
        if is_heading(top[index]):
            note(f"line {number}: skipped the header {quoted(row)}")
        else:
            rows = chain([first], rows)
        width = len(top)
    else:
        separator, index, width = _find_header(chain([first], rows), column, note)
    empty = True
    for number, row in rows:
        empty = False
        try:
            yield number, cells.read(number, _cell(row, separator, index, width))
        except UnreadableNumber as cause:
            yield number, UnreadableNumber(f"cannot read {quoted(row)}: {cause}")
    if empty:
        yield first[0], UnreadableNumber(f"cannot read {quoted(first[1])}: it is a header with no numbers")


def _find_header(rows: Iterator[_Row], name: str, note: Callable[[str], None]) -> tuple[str, int, int]:
    """Return the separator, the index of the named column and the number of columns."""
    titles: list[_Row] = []
    for number, row in rows:
        for separator in ("\n", separator_of(row), *SEPARATORS):
            headings = [unquoted(cell) for cell in split(row, separator)]
            found = [i for i, heading in enumerate(headings) if heading == name] or [
                i for i, heading in enumerate(headings) if heading.casefold() == name.strip().casefold()
            ]
            if len(found) > 1:
                raise UnreadableNumber(f"several columns are named {quoted(name)}; give --column a position")
            if found:
                for line, title in titles:
                    note(f"line {line}: skipped {quoted(title)}, which is above the header")
                return separator, found[0], len(headings)
        titles.append((number, row))
        if len(titles) > _MAX_TITLES:
            break
    raise UnreadableNumber(
        f"no column is named {quoted(name)}: the first row is {quoted(titles[0][1])}; "
        "give --column one of its headings, or a position from 1"
    )


def _cell(row: str, separator: str, index: int, width: int) -> str:
    """Return one cell, unless the row has a shape in which the cells may have shifted."""
    if len(row) > MAX_LENGTH:
        raise UnreadableNumber(f"it is longer than the limit of {MAX_LENGTH:,} characters")
    if '"' in row and _has_open_quote(row):
        raise UnreadableNumber("a quote is never closed, so the lines after it were not read either")
    found = split(row, separator)
    if len(found) > width:
        found = split(uncommented(row), separator)
    if len(found) <= index or (separator == " " and 1 < len(found) < width):
        raise UnreadableNumber(f"it has only {len(found)} of the {width} cells that the first row has")
    if found[width:] and ("".join(found[width:]).strip() or _GROUPED_DIGITS.search(row)):
        raise UnreadableNumber(
            f"it has more cells than the first row's {width}; quote a cell that holds the separator"
        )
    return uncommented(found[index])


def _has_open_quote(row: str) -> bool:
    return row.count('"') % 2 == 1 and _OPEN_QUOTE.search(re.sub(_IN_QUOTES, "_", row)) is not None


def _rows(lines: Iterator[Line]) -> Iterator[_Row]:
    """Yield the rows that hold anything. A cell in quotes may run over several lines."""
    for number, row, ended in lines:
        skipped = row.startswith("sep=") or not (uncommented(row) or re.match(rf"#[{SEPARATORS}]\w", row))
        skip_rest(lines, ended)
        if skipped or not row.strip(BLANKS + SEPARATORS + '"'):
            continue
        if '"' in row and _has_open_quote(row):
            parts, length = [row], len(row)
            for _, text, _ in lines:
                parts.append(text)
                length += len(text) + 1
                if text.count('"') % 2 or length > MAX_LENGTH:
                    break
            row = "\n".join(parts)
        yield number, row
