"""One number over several lines, with no mark at their ends: an RFC's hexadecimal, or wrapped decimal.

Only its shape shows where a number ends: the rows are of one length, but for the first and the last.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from pseudofield.reading.labels import Block, read_blocks
from pseudofield.reading.source import Entry, Source, fields

_LABELLED = re.compile(r"(?:([^\W\d]\w{0,19})\s*+[=:]\s*+)?(.*)")
_PAGE_BREAK = re.compile(r".*\[Page [0-9]++\]|(?:RFC [0-9]++|Internet-Draft) .* [0-9]{4}", re.IGNORECASE)
_OF_NO_PRIME = re.compile(
    r"(?!.*(?:prime|order|modulus|\b[pqnr]\b))"
    r".*\b(generator|cofactor|seed|(?<=curve )[ab]|(?<=of )g)(?: is)?:",
    re.IGNORECASE,
)
_HEXADECIMAL, _DECIMAL = "0123456789abcdefABCDEF", "0123456789"
_LEAST_DIGITS = 16
_SETTLE = "delete it if the number goes on, and if not, put a label such as p = before the next"


def recognises(source: Source) -> bool:
    """Look for words of one even width. Rows of digits alone are a grid, so a letter must be among them."""
    if not any(_is_spaced(text) and (source.column is None or _split(text)[0]) for text in source.top()):
        return False
    return any(_is_spaced(text) and re.search("[a-fA-F]", _split(text)[1]) for _, text in source.opening())


def read(source: Source) -> Iterator[Entry]:
    return read_blocks(source, _blocks(source, _HEXADECIMAL), "0x")


def read_decimal(source: Source) -> Iterator[Entry]:
    return read_blocks(source, _blocks(source, _DECIMAL), "")


def _split(text: str) -> tuple[str, str]:
    """Return the label, if any, and the rest."""
    match = _LABELLED.match(text)
    assert match is not None
    return match[1] or "", match[2]


def _is_spaced(text: str) -> bool:
    words = _split(text)[1].removeprefix("0x").split()
    digits = "".join(words)
    if len(words) < 2 or len(digits) < _LEAST_DIGITS or digits.strip(_HEXADECIMAL):
        return False
    width = len(words[1])
    regular = all(len(word) == width for word in words[1:-1]) and max(map(len, words)) == width
    # Two words might as well be a row of a table.
    return regular and width in (2, 4, 8, 16) and (len(words) > 2 or len(words[0]) == width)


@dataclass
class _Shaped(Block):
    gaps: set[int] = field(default_factory=set)
    """The distances between its rows, in lines, leaving out page breaks."""
    interruption: int = 0
    """The line of some prose after a full row, which may be a page break of a kind that is not known."""

    @property
    def has_ended(self) -> bool:
        return len(self.rows) > 1 and len(self.rows[-1]) < len(self.rows[-2])

    def closed(self) -> Block:
        lengths = list(map(len, self.rows))
        if len(set(lengths[1:-1])) > 1 or (len(lengths) > 2 and max(lengths) > lengths[1]):
            self.fault = self.fault or "its rows differ in length; if it is several, put blank lines between"
        double_spaced = len(self.gaps) == 1 and len(lengths) > 2 and self.has_ended
        if self.gaps - {1} and not double_spaced:
            self.fault = self.fault or f"a blank line follows a full row; {_SETTLE}"
        return self


def _blocks(source: Source, alphabet: str) -> Iterator[Block]:
    block: _Shaped | None = None
    label, page_break = "", False
    for number, text in source.rows():
        if _PAGE_BREAK.fullmatch(text):
            page_break = True
            continue
        name, rest = _split(text)
        marked = alphabet == _HEXADECIMAL and rest.startswith("0x")
        digits = "".join(fields(rest))[2 * marked :]
        strays = sum(character not in alphabet for character in digits)
        is_row = bool(digits) and 4 * strays <= len(digits) and not re.search(r"[\^*]", digits)
        if block and not (name or is_row or block.has_ended):
            if number == block.last + 1 and (" " not in text or text.isupper()):
                block.fault = f"line {number} may be a damaged part of it"
            if len(block.rows) > 1 and not re.search("[:=]", text):
                block.interruption = block.interruption or number
                source.skip(number, text)
                continue
        if block and (
            name or marked or not is_row or (block.has_ended and number - block.last not in block.gaps)
        ):
            yield block.closed()
            block = None
        if not is_row:
            told = _OF_NO_PRIME.fullmatch(text[-200:])
            label = name if not rest else told[1] if told else ""
            if rest:
                source.skip(number, text)
        elif block is None:
            block, label = _Shaped(name or label, number), ""
            if len(digits) < _LEAST_DIGITS and not source.chosen:
                block.fault = "it is too short to be sure that it is hexadecimal; --format hex-block reads it"
        elif block.interruption:
            block.fault = f"line {block.interruption} interrupts it after a full row; {_SETTLE}"
        elif not page_break:
            block.gaps.add(number - block.last)
        if block:
            if strays:
                block.fault = f"line {number} has a character that is not one of its digits"
            block.add(number, digits)
        page_break = False
    if block:
        yield block.closed()
