"""The lines of a file, a pipe or a terminal, whatever their encoding and line ends, in bounded memory."""

import codecs
import re
from collections.abc import Iterator
from io import StringIO
from typing import BinaryIO

from pseudofield.reading.numbers import MAX_LENGTH, UnreadableNumber
from pseudofield.reading.spelling import REMARK

Line = tuple[int, str, bool]
"""A line number, the text, and whether the line ends there: a very long line comes in several pieces."""

COMMENT = re.compile(r"^#|^```|(?<=\s)#(?! {0,4}[-+*/^−] {0,4}[0-9(][^A-Za-z]{0,40}+(?![A-Za-z]))|" + REMARK)
"""Where a comment or a code fence starts. `31 #+1` has none, and is refused since it could be either."""

_TAIL = 4096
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
    b"0\x82": "binary, perhaps DER; have OpenSSL write it as PEM",
    b"%PDF": "a PDF document; save it as plain text",
    b"{\\rtf": "rich text; save it as plain text",
}
_LINE_END = re.compile("\r\n?|[\x85\u2028\u2029]")
_CONTINUED = re.compile(r"(?<![G-Zg-z:])\\[ \t]*$")


def read_lines(stream: BinaryIO) -> Iterator[Line]:
    """Yield each line as soon as it has arrived. Lines joined by a backslash take the number of the first."""
    number = first = 1
    joined, rest, continued = StringIO(), "", False
    for text in _decoded(stream):
        *lines, rest = (rest + text).split("\n")
        for line in lines:
            number += 1
            if "\\" in line and _CONTINUED.search(line[-_TAIL:]) and not COMMENT.search(line):
                joined.write(line.rstrip()[:-1])
                continued = True
            elif not continued:
                yield first, line, True
                first = number
            elif line.strip():
                yield first, joined.getvalue() + line, True
                first, joined, continued = number, StringIO(), False
        if joined.tell() + len(rest) > MAX_LENGTH + _TAIL:
            piece, rest = _cut(joined.getvalue() + rest)
            yield first, piece, False
            joined = StringIO()
    if rest or continued:
        yield first, joined.getvalue() + (rest if rest.strip() or not continued else "\\"), True


def skip_rest(lines: Iterator[Line], ended: bool) -> None:
    """Drop the remaining pieces of a line."""
    while not ended:
        _, _, ended = next(lines, (0, "", True))


def _cut(text: str) -> tuple[str, str]:
    """Cut near the end of the text, between two items of a list if it is one."""
    places = (text.rfind(mark, -_TAIL, -2) for mark in (", ", ',"', ","))
    place = next((place for place in places if place > 0), -_TAIL)
    return text[:place], text[place:]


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
