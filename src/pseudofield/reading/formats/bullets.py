"""A list as Markdown and word processors write it: `- 97`, `• 97`, `1. 97`."""

import re
from collections.abc import Iterator

from pseudofield.reading.source import Entry, Source, refusal

_ITEM = re.compile(r"(?:[-–*+•·◦‣]|[0-9]{1,6}[.)])\s++`?(?=[-−]?[0-9(MFR$]|fib|Phi)(.*?)`?$")


def recognises(source: Source) -> bool:
    return any(map(_ITEM.match, source.top()))


def read(source: Source) -> Iterator[Entry]:
    for number, text in source.below_titles(_ITEM):
        if item := _ITEM.match(text):
            yield number, source.number(number, item[1])
        else:
            yield refusal(number, text, "it is not a bullet and a number; put # before a remark")
