"""NewPGen's sieve files, as PFGW's `newpgenformats.txt` describes them.

The header is limit:letter:length:base:mask, and each row is k and n. The mask's four lowest bits choose
among k·bⁿ + 1, k·bⁿ − 1 and the same with the next power.
"""

import re
from collections.abc import Iterator

from pseudofield.reading.formats.abc import Sieve, rows, unread
from pseudofield.reading.source import Entry, Source

HEADER = re.compile(r"[0-9]++:(?:[A-Za-z1-3]:[0-9]++|[A-Z]{2}:[0-9]):[0-9]")

_READABLE = re.compile(r"[0-9]++:(.):[0-9]++:([0-9]++):([0-9]{1,6})")
_LOW_BITS = {"P": 1, "M": 2, "T": 3, "C": 5, "K": 7, "S": 10, "J": 11, "B": 15}
_PRIMORIAL = 0x40
_FIXED_K = 0x100
_DOUBLING = 0x400


def recognises(source: Source) -> bool:
    return any(map(HEADER.match, source.top()))


def read(source: Source) -> Iterator[Entry]:
    sieve = None
    for number, text in rows(source, HEADER):
        if sieve is None or ":" in text:
            sieve = Sieve(_expressions(text))
        else:
            yield from sieve.read(source, number, text)


def _expressions(header: str) -> list[str]:
    if not (match := _READABLE.fullmatch(header)):
        raise unread(header, "NewPGen's is limit:letter:length:base:mask")
    letter, b, mask = match[1], match[2], int(match[3])
    flags = mask & ~15
    known = (0, _PRIMORIAL, _DOUBLING, _FIXED_K if letter in "PM" else 0)
    if _LOW_BITS.get(letter) != mask & 15 or flags not in known:
        raise unread(header, f"only the types {', '.join(_LOW_BITS)} of k*b^n±1 and k*n#±1 are read; use ABC")
    first = "$a*$b#" if flags == _PRIMORIAL else f"$a*{b}^$b"
    second = f"{2 if flags in (_PRIMORIAL, _DOUBLING) else b}*{first}"
    forms = (f"{first}+1", f"{first}-1", f"{second}+1", f"{second}-1")
    return [form for bit, form in enumerate(forms) if mask >> bit & 1]
