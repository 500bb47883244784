"""The lines of a file, a pipe or a terminal, whatever their encoding and line ends, in bounded memory."""

import codecs
import re
from collections.abc import Iterator
from typing import BinaryIO

from pseudofield.cli.numbers import MAX_LENGTH, UnreadableNumber

Line = tuple[int, str, bool]
"""A line number, the text, and whether the line ends there: a very long line comes in several pieces."""

COMMENT = re.compile(r"^#|(?<=\s)#(?![ \t]*+[-+*/^−][-+*/^−#!()0-9 \t]*+(?:$|[,;\]}])(?<![-+*/^−]))")
"""Where a comment starts. `31#+1` has none; nor has `31 #+1`, which is refused since it could be either."""

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_NOT_TEXT = {
    b"PK\x03\x04": "a workbook or a zip archive; save it as CSV or plain text",
    b"\xd0\xcf\x11\xe0": "a workbook or an office document; save it as CSV or plain text",
    b"\x1f\x8b": "compressed with gzip; unpack it first",
    b"%PDF": "a PDF document; save it as plain text",
    b"{\\rtf": "rich text; save it as plain text",
}
_LINE_END = re.compile("\r\n?|[\x85\u2028\u2029]")
_CONTINUED = re.compile(r"(?<![G-Zg-z:])\\[ \t]*$")


def read_lines(stream: BinaryIO) -> Iterator[Line]:
    """Yield each line as soon as it has arrived. Lines joined by a backslash take the number of the first."""
    number = first = 1
    held, continued = "", False
    for text in _decoded(stream):
        *lines, rest = text.split("\n")
        for line in lines:
            number += 1
            if held or continued or "\\" in line:
                if continued and not line.strip():
                    continue
                line = held + line
                if _CONTINUED.search(line, max(0, len(line) - 80)) and not _has_comment(line):
                    held, continued = line.rstrip()[:-1], True
                    continue
                held, continued = "", False
            yield first, line, True
            first = number
        if rest:
            held, continued = held + rest, False
        if len(held) > MAX_LENGTH + 80:
            yield first, held[:-80], False
            held = held[-80:]
    if held or continued:
        yield first, held + "\\" * continued, True


def _has_comment(line: str) -> bool:
    return "#" in line and COMMENT.search(line) is not None


def _decoded(stream: BinaryIO) -> Iterator[str]:
    """Yield the text as it arrives, with every line end a newline and every undecodable byte U+FFFD."""
    read = getattr(stream, "read1", stream.read)  # `read` would wait for a pipe to fill the block.
    block = more = read(1 << 16)
    while more and _too_short_to_tell(block):
        block += (more := read(1 << 16))
    decoder = codecs.getincrementaldecoder(_encoding(block))(errors="replace")
    after_return = False
    while block:
        if text := decoder.decode(block):
            yield _LINE_END.sub("\n", text.removeprefix("\n") if after_return else text)
            after_return = text.endswith("\r")
        block = more and read(1 << 16)  # A terminal signals its end only once.
    yield decoder.decode(b"", final=True)


def _too_short_to_tell(start: bytes) -> bool:
    return len(start) < 2 or any(mark != start and mark.startswith(start) for mark in (*_MARKS, *_NOT_TEXT))


def _encoding(start: bytes) -> str:
    for signature, kind in _NOT_TEXT.items():
        if start.startswith(signature):
            raise UnreadableNumber(f"the file is {kind}")
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    if 0 in start[:2]:  # An ASCII character in UTF-16 without a mark.
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return "utf-8"
