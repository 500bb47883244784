"""A table drawn with rules: Markdown's and a database's, with bars, or one whose dashes mark its columns."""

import re
from collections.abc import Iterator
from itertools import chain, pairwise

from pseudofield.reading.cells import RULE, is_heading, uncommented
from pseudofield.reading.decoding import skip_rest
from pseudofield.reading.formats import table
from pseudofield.reading.numbers import BLANKS
from pseudofield.reading.source import Entry, Row, Source

_BARS = str.maketrans("│┃║", "|||")
_BOLD = re.compile(r"(?<![^|]) *+\*\*([^|*]++)\*\* *+(?![^|])")
_FOOTER = re.compile(r"\([0-9]++ rows?\)")


def recognises(source: Source) -> bool:
    """One unbroken rule may only underline a title."""
    return any(RULE.match(text) and (source.column or len(set(text)) > 1) for text in source.top())


def read(source: Source) -> Iterator[Entry]:
    header, rule = _header(source)
    spans = [] if re.search("[+|│┃┼]", rule) else [dashes.span() for dashes in re.finditer(r"\S++", rule)]
    rows = _rows(source, header, spans)
    if source.column is None and (first := next(rows, None)):
        source.column = None if re.search(r"[\t|]|\S  +\S", first[1]) else "1"
        rows = chain([first], rows)
    return table.read_rows(source, rows)


def _header(source: Source) -> tuple[int, str]:
    """Return the number of the header's line, which is between two rules or above one, and its rule."""
    rows, above = source.opening(), 0
    for number, text in rows:
        if not RULE.match(text):
            above = number
            continue
        (below, headings), (last, closing) = next(rows, (0, "")), next(rows, (0, ""))
        if is_heading(headings) and RULE.match(closing):
            return below, source.raw(last).expandtabs()
        return above if len(set(text)) > 1 else 0, source.raw(number).expandtabs()
    return 0, ""


def _rows(source: Source, header: int, spans: list[tuple[int, int]]) -> Iterator[Row]:
    """Yield the rows without their rules, with bars or tabs between the cells."""
    lines = source.lines()
    for number, line, ended in lines:
        skip_rest(lines, ended)
        text = line.translate(_BARS).strip(BLANKS)
        if not uncommented(text) or RULE.match(text) or _FOOTER.fullmatch(text):
            continue
        if number < header:
            source.skip(number, text)
        elif not ended:
            yield number, line
        elif len(spans) > 1:
            yield number, "\t".join(_cut(line.expandtabs(), spans))
        elif "|" in text:
            text = _BOLD.sub(r"\1", text.removeprefix("|").removesuffix("|"))
            yield number, text.replace("`", "").replace("\t", " ")
        else:
            yield number, text


def _cut(line: str, spans: list[tuple[int, int]]) -> Iterator[str]:
    """Cut between the dashes. A word that straddles a cut spoils both its cells, which then end in dots."""
    start, spoilt = 0, False
    for (_, left), (right, _) in pairwise(spans):
        gaps = (i for i in range(right - 1, left - 1, -1) if not line[i : i + 1].strip())
        cut = next(gaps, None)
        yield line[start : cut or right].strip() + "…" * (spoilt or cut is None)
        start, spoilt = cut or right, cut is None
    yield line[start:].strip() + "…" * spoilt
