"""One column of a table, whose cells are separated by tabs, semicolons, commas, bars or spaces."""

import re
from collections.abc import Callable, Iterator
from itertools import chain

from pseudofield.reading.cells import (
    IN_QUOTES,
    NUMBERED,
    PADDING,
    SEPARATORS,
    is_heading,
    is_total,
    separator_of,
    split,
    uncommented,
    unquoted,
)
from pseudofield.reading.decoding import Line, skip_rest
from pseudofield.reading.numbers import MAX_LENGTH, UnreadableNumber, quoted
from pseudofield.reading.source import Entry, Row, Source, refusal
from pseudofield.reading.spelling import TOO_LONG

_MAX_TITLES = 5
_OPEN_QUOTE = re.compile(rf'(?:^|[{SEPARATORS}]) *+"(?:[^"]++|"")*+$')
_SUMMING = re.compile(r"\b(?:total|sum)", re.IGNORECASE)
_GROUPED_DIGITS = re.compile(r"\b[0-9]{1,3},[0-9]{3}\b")


def recognises(source: Source) -> bool:
    return source.column is not None


def read(source: Source) -> Iterator[Entry]:
    return read_rows(source, _rows(source.lines()))


def read_rows(source: Source, rows: Iterator[Row]) -> Iterator[Entry]:
    """Yield the numbers of the column that has the chosen heading, or position counted from 1."""
    if (first := next(rows, None)) is None:
        return
    if (column := source.column) is None:
        cause = "it starts a table; choose a column with --column, by heading or position"
        yield refusal(first[0], first[1].replace("\t", " "), cause)
        return
    if column.isascii() and column.isdigit() and len(column) < 10:
        (number, row), index = first, int(column) - 1
        if index < 0:
            raise UnreadableNumber("there is no column 0; columns are counted from 1")
        separator = separator_of(row)
        top = split(row, separator)
        if index >= len(top):
            cause = f"there is no column {column}: the first row, {quoted(row)}, has {len(top)}"
            yield number, UnreadableNumber(f"{cause}; if it is a title, put # before it")
            return
        if is_heading(top[index]):
            source.note(f"line {number}: skipped the header {quoted(row)}")
        else:
            rows = chain([first], rows)
    else:
        separator, index, top = _find_header(chain([first], rows), column, source.note)
    count = total = 0
    value: int | UnreadableNumber | None = None
    for number, row in rows:
        try:
            found = source.number(number, _cell(row, separator, index, len(top)))
        except UnreadableNumber as cause:
            _, found = refusal(number, row, f"{cause}")
        if not source.chosen and (is_total(row) or (found == total and count > 1 and _SUMMING.search(row))):
            source.note(
                f"line {number}: skipped the totals row {quoted(row)}; --format table reads every row"
            )
            continue
        if not isinstance(found, int) and _moves_column(split(row, separator), top, index):
            yield refusal(number, row, "it starts a table with other columns, so the rest was not read")
            return
        yield number, (value := found)
        count, total = count + 1, total + (value if isinstance(value, int) else 0)
    if value is None:
        yield refusal(*first, "it is a header with no numbers")
    elif count > 3 and isinstance(value, int):
        source.doubt_total(number, value, total, "table")


def _find_header(rows: Iterator[Row], name: str, note: Callable[[str], None]) -> tuple[str, int, list[str]]:
    """Return the separator, the index of the named column and the headings."""
    titles: list[Row] = []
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
                return separator, found[0], headings
        titles.append((number, row))
        if len(titles) > _MAX_TITLES:
            break
    raise UnreadableNumber(
        f"no column is named {quoted(name)}: the first row is {quoted(titles[0][1])}; "
        "give --column one of its headings, or a position from 1"
    )


def _moves_column(cells: list[str], top: list[str], index: int) -> bool:
    """Is this a header that shares a heading with the first, and has another over the chosen column?"""
    new, old = ([unquoted(cell).casefold() for cell in row] for row in (cells, top))
    shared = set(filter(is_heading, old)).intersection(new)
    is_header = len(new) > 1 and all(map(is_heading, filter(None, new)))
    return is_header and is_heading(old[index]) and bool(shared) and new[index : index + 1] != [old[index]]


def _cell(row: str, separator: str, index: int, width: int) -> str:
    """Return one cell, unless the row has a shape in which the cells may have shifted."""
    if len(row) > MAX_LENGTH:
        raise UnreadableNumber(TOO_LONG)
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
    return row.count('"') % 2 == 1 and _OPEN_QUOTE.search(re.sub(IN_QUOTES, "_", row)) is not None


def _rows(lines: Iterator[Line]) -> Iterator[Row]:
    """Yield the rows that hold anything. A cell in quotes may run over several lines."""
    for number, row, ended in lines:
        skipped = row.startswith("sep=") or not (uncommented(row) or NUMBERED.match(row))
        skip_rest(lines, ended)
        if skipped or not row.strip(PADDING):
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
