"""What OpenSSL prints with -text: a label, then bytes in hexadecimal with a colon after all but the last."""

import re
from collections.abc import Iterator

from pseudofield.reading.formats.pem import MARK
from pseudofield.reading.labels import Block, read_blocks
from pseudofield.reading.source import Entry, Source

_BYTES = re.compile(r"(?:[0-9a-f]{2}:)*+(?:[0-9a-f]{2})?", re.IGNORECASE)
_DAMAGED = re.compile(r"\S*:\S{1,3}:\S.*")
_LABEL = re.compile(r"([^:]{1,60}):(?:\s++[0-9]++ \(0x([0-9a-f]++)\))?")  # A small value stays on the line.


def recognises(source: Source) -> bool:
    return any(
        (text.count(":") >= 7 and _BYTES.fullmatch(text)) or ("(0x" in text and _LABEL.fullmatch(text))
        for text in source.top()
    )


def read(source: Source) -> Iterator[Entry]:
    return read_blocks(source, _blocks(source), "0x")


def _blocks(source: Source) -> Iterator[Block]:
    label, block, in_pem = "", None, False
    for number, text in source.rows():
        if (mark := MARK.match(text)) or in_pem:  # It says the same again.
            in_pem = not mark or mark[1] == "BEGIN"
            continue
        if (sound := _BYTES.fullmatch(text)) or _DAMAGED.fullmatch(text) or (text.isdigit() and not block):
            block = block or Block(label, number)
            if not sound or (":" not in text and not block.rows):
                block.fault = f"line {number} is not pairs of hexadecimal digits between colons"
            block.add(number, text.replace(":", ""))
            if not text.endswith(":"):
                yield block
                block = None
            continue
        if block:
            yield _cut_short(block)
            # What follows may be its tail, and must not pass for a number.
            block = (
                None if _LABEL.fullmatch(text) else Block(label, number, number, fault="its start is missing")
            )
        if named := _LABEL.fullmatch(text):
            label = named[1]
            if named[2]:
                yield Block(label, number, number, [named[2]])
        else:
            source.skip(number, text)
    if block and block.rows:
        yield _cut_short(block)


def _cut_short(block: Block) -> Block:
    block.fault = block.fault or "it ends in a colon, so the rest of it is missing"
    return block
