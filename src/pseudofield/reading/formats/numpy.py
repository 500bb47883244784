"""Arrays as NumPy prints them: `[2 3 5]`, `[[2. 3.] [5. 7.]]`, `array([2, 3, 5], dtype=uint64)`."""

import re
from collections.abc import Iterator

from pseudofield.reading.numbers import UnreadableNumber
from pseudofield.reading.source import Entry, Source, refusal

_ITEM = r"-?(?:0|[1-9][0-9]*+)(?:\.[0-9]*+)?(?:e[-+][0-9]++)?"
_START = re.compile(
    rf"(?:np\.)?array\(\[|\[[\[\s]*+{_ITEM}(?:\s++(?:{_ITEM}|\.\.\.))++[\s\]]*+$|\[\[\s*+{_ITEM}\]$"
)
_PART = re.compile(
    r"[\s,]++|(?:np\.)?array\(|(?:dtype|shape)=(?:\([0-9, ]*+\)|[\w.]++)|([\[\]]|[^\s,\[\])]++)"
)


def recognises(source: Source) -> bool:
    return any(map(_START.match, source.top()))


def read(source: Source) -> Iterator[Entry]:
    depth = 0
    held: tuple[int, str] | None = None  # The end of the file may have cut the last item short.
    for number, text in source.below_titles(_START, cut_at=" "):
        for part in filter(None, _PART.findall(text)):
            if held:
                yield held[0], source.number(*held)
            held = None
            if part in "[]":
                depth = max(0, depth + (1 if part == "[" else -1))
            elif depth == 0:
                yield refusal(number, text, "it has text outside the brackets of an array")
                break
            elif part == "...":
                yield refusal(number, part, "NumPy left numbers out here; print the array's tolist()")
            else:
                held = number, part
    if depth:
        raise UnreadableNumber("the array has no closing bracket; is it cut short?")
