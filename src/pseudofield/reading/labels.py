"""Numbers that stand under labels, as a group's p, q and g do, of which only some are meant to be prime."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from pseudofield.reading.numbers import MAX_LENGTH, UnreadableNumber, quoted
from pseudofield.reading.source import Entry, Source
from pseudofield.reading.spelling import TOO_LONG

_OF_A_PRIME = re.compile(r"|[pqnr]|.*prime.*|.*order", re.IGNORECASE)


@dataclass
class Block:
    """The digits of one number, from the lines `first` to `last`. With a `fault` it is refused."""

    label: str
    first: int
    last: int = 0
    rows: list[str] = field(default_factory=list)
    size: int = 0
    fault: str = ""

    def add(self, line: int, digits: str) -> None:
        self.last, self.size = line, self.size + len(digits)
        if self.size > MAX_LENGTH:
            self.fault = TOO_LONG
        if not (self.fault and self.rows):
            self.rows.append(digits)


def read_blocks(source: Source, blocks: Iterator[Block], prefix: str) -> Iterator[Entry]:
    """Yield the numbers that have a prime's label or none, or else the label that --column gives."""
    wanted, skipped, found = source.column, "", False
    for block in blocks:
        label, place = (
            block.label,
            f"lines {block.first} to {block.last}" if block.last > block.first else f"line {block.first}",
        )
        if not (_OF_A_PRIME.fullmatch(label) if wanted is None else label.casefold() == wanted.casefold()):
            skipped = label
            if wanted is None:
                source.repeat(
                    "skipped {:,} more labelled numbers",
                    f"{place}: skipped {quoted(label)}; --column chooses a label",
                )
            continue
        found = True
        if block.fault:
            yield block.first, UnreadableNumber(f"cannot read the number on {place}: {block.fault}")
            continue
        source.repeat(
            "read {:,} more blocks as one number each",
            f"{place}: read {quoted(label) if label else 'the digits'} as one number",
        )
        yield block.first, source.number(block.first, prefix + ("".join(block.rows).lstrip("0") or "0"))
    if not found and (skipped or wanted is not None):
        missing = "as a prime" if wanted is None else quoted(wanted)
        raise UnreadableNumber(
            f"no number is labelled {missing}; give --column a label, such as {quoted(skipped or 'p')}"
        )
