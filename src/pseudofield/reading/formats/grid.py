"""Rows of several numbers, all of them candidates: comma-separated terms, or a grid under a title."""

import re
from collections.abc import Iterator
from itertools import chain, islice, pairwise

from pseudofield.reading.cells import (
    SEPARATORS,
    is_heading,
    is_title,
    is_total,
    separator_of,
    split,
    unquoted,
)
from pseudofield.reading.numbers import GROUPED, UnreadableNumber
from pseudofield.reading.source import Entry, Source, refusal
from pseudofield.reading.spelling import WORD, looks_like_list

_TRIMMINGS = re.compile(r"^A[0-9]{6}:?\s++|(?:\.\.\.|…|(?<=[0-9])\.)$")
_INTEGER = re.compile(r"-?(?:0|[1-9][0-9]*+)(?:\.0)?")
_INDIAN_GROUPS = re.compile(r"[0-9]{1,2}(?:,[0-9]{2})+,[0-9]{3}")


def recognises(source: Source) -> bool:
    """The rows of a table are not in order when read one after another; those of a grid are."""
    body = source.body()
    number, first = next(body, (0, ""))
    separator = _separator(first)
    top = _cells(first, separator)
    if len(top) < (2 if ", " in first else 3) or not all(map(_INTEGER.fullmatch, top)):
        return False
    if (GROUPED.fullmatch(" ".join(first.split())[:4000]) or _INDIAN_GROUPS.fullmatch(first[:4000])) and not (
        looks_like_list(top) or "  " in first
    ):
        return False
    above = next((text for line, text in source.opening() if line == number - 1), "")
    headings = _cells(above, separator)
    if len(headings) == len(top) and all(map(is_heading, headings)):
        return False
    rows = [top, *(_cells(text, separator) for _, text in islice(body, 9) if not is_title(text))]
    if separator != " " and len(top) > 2 and (len(rows) == 1 or _runs_on(source, number, separator)):
        return True
    sizes = [(len(cell), cell) for row in rows for cell in row if cell.isdigit()]
    in_order = all(a < b for a, b in pairwise(sizes)) or all(a > b for a, b in pairwise(sizes))
    return in_order and (len(top) > 2 or len(rows) == 1)


def read(source: Source) -> Iterator[Entry]:
    rows = source.below_titles(cut_at=" " + SEPARATORS)
    if (first := next(rows, None)) is None:
        return
    separator = _separator(first[1])
    for number, text in chain([first], rows):
        cells = _cells(text, separator)
        if is_total(text) or text.lower().rstrip(".") == "end":
            source.skip(number, text)
        elif re.search(WORD, text):
            yield refusal(number, text, "it is not a row of numbers; put # before a remark")
        elif not source.chosen and any(re.fullmatch("0[0-9]{2}", cell) for cell in cells):
            yield refusal(number, text, "its digits may be grouped in threes; --format grid reads each group")
        else:
            values = [source.number(number, cell) for cell in cells]
            faults = [value for value in values if isinstance(value, UnreadableNumber)]
            # Spaces also stand inside a number, so the neighbours of a bad cell may be parts of it.
            if faults and separator == " " and len(cells) > 1:
                yield refusal(number, text, f"one cell spoils the row ({faults[0]})")
            else:
                yield from ((number, value) for value in values)


def _separator(row: str) -> str:
    separator = separator_of(_TRIMMINGS.sub("", row))
    return " " if separator in "\t\n" else separator


def _cells(row: str, separator: str) -> list[str]:
    row = _TRIMMINGS.sub("", row)
    is_expression = separator == " " and separator_of(row) == "\n"
    return [cell for cell in map(unquoted, [row] if is_expression else split(row, separator)) if cell]


def _runs_on(source: Source, number: int, separator: str) -> bool:
    """Terms that are wrapped over several lines have a comma at the end of each, and a space after others."""
    line = source.raw(number).strip()
    return line.endswith(separator) and f"{separator} " in line
