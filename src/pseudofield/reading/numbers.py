"""Numbers as people write them: `2^127-1`, `31#+1`, `0xFFFFFFFB`, `1,000,003`.

    sum     = product {("+" | "-") product}
    product = signed {("*" | "/") signed}
    signed  = ("+" | "-") signed | atom ["!" | "#"] [superscript | "^" signed]
    atom    = literal | "(" sum ")" | "{" sum "}"

The whole text is read or it is refused. `calculator` does the arithmetic, and keeps it within the limits.
"""

import re
import unicodedata
from collections.abc import Callable

from gmpy2 import mpz

from pseudofield.reading.calculator import Calculator, UnreadableNumber

__all__ = ["BLANKS", "MAX_LENGTH", "UnreadableNumber", "parse_number", "quoted"]

MAX_LENGTH = 1_000_000
MAX_NESTING = 100
MAX_TOKENS = 20_000

BLANKS = " \t\n\r\f\v\x1a\xa0\u2007\u2009\u202f\u3000\u200b\u200e\u200f\u202a\u202c\u202d\u2060\ufeff"
"""Spaces, and the invisible marks that copying and pasting leaves around a number."""

_SPELLINGS = str.maketrans("０１２３４５６７８９−–×·⋅∗÷’\xa0\u2007\u2009\u202f", "0123456789--****/'    ")
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(_SUPERSCRIPTS, "0123456789")
_CLOSING = {"(": ")", "{": "}"}

_TOKEN = re.compile(
    rf"""[ \t]*+(
          0[xX][0-9a-fA-F]++(?:_[0-9a-fA-F]++)*+
        | [0-9]++(?:[_,' ][0-9]++)*+
        | [{_SUPERSCRIPTS}]++ | \*\* | !! | .
    )""",
    re.VERBOSE | re.DOTALL,
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([,' ])[0-9]{3}(?:\1[0-9]{3})*+")

_MISTAKES = (
    (r"\ufffd|\x00", "it has bytes that are not UTF-8 or UTF-16 text; save it as UTF-8"),
    (r"[\r\n]", "it runs over several lines; give one number at a time"),
    (r"\\$", "it ends in a backslash, so the rest of it is missing"),
    (
        r"^[-+]?[0-9][0-9.,]*+ ?[eE][-+]?[0-9]",
        "scientific notation may have been rounded; write every digit, or an exact form such as 10^5+3",
    ),
    (r"^(\d{4}-\d\d-\d\d|\d\d?/\d\d?/\d{4})$", "it looks like a date; if it is not, put it in parentheses"),
    (r"[0-9]\.|\.[0-9]", "it has a decimal point; write a whole number, without points"),
    (r"[ \t]#", "a primorial has no space before its #, as in 31#+1"),
    (r"!!", "!! has two meanings; write (n!)! or the product itself"),
    (r"^(?=.*[a-fA-F])[0-9a-fA-F]{8,}+$", "hexadecimal needs 0x in front"),
)
_ANY_MISTAKE = re.compile("|".join(pattern for pattern, _ in _MISTAKES))


def parse_number(text: str, note: Callable[[str], None]) -> int:
    """Return the integer that all of `text` spells, or raise `UnreadableNumber`.

    `note` is told of each choice that the writer may not have meant.

    >>> parse_number("(10^23-1)/9", print)
    11111111111111111111111
    >>> parse_number("3,000", print)
    read 3,000 as one number
    3000
    """
    try:
        parser = _Parser(_tidied(text))
        value = parser.whole()
    except UnreadableNumber as cause:
        raise UnreadableNumber(f"cannot read {quoted(text)}: {cause}") from None
    if parser.grouped:
        note(f"read {_shortened(parser.grouped)} as one number")
    return int(value)


def quoted(text: str) -> str:
    """Return someone's text in a form that is short and safe to print."""
    return repr(_shortened(text))


def _shortened(text: str) -> str:
    return text if len(text) <= 60 else f"{text[:30]}…{text[-20:]}"


def _tidied(text: str) -> str:
    """Return the text with one spelling for each sign, unless it shows a well-known mistake."""
    if len(text) > MAX_LENGTH:
        raise UnreadableNumber(f"it is longer than the limit of {MAX_LENGTH:,} characters")
    text = re.sub(r"\\\r?\n", "", text.strip(BLANKS)).translate(_SPELLINGS)
    if not text:
        raise UnreadableNumber("it is empty; write a number such as 97 or 2^127-1")
    if _ANY_MISTAKE.search(text):
        raise UnreadableNumber(next(advice for pattern, advice in _MISTAKES if re.search(pattern, text)))
    return text


class _Parser:
    """Recursive descent, one method for each rule of the grammar. The empty token ends the text."""

    def __init__(self, text: str) -> None:
        self._tokens = enumerate(match[1] for match in _TOKEN.finditer(text))
        self._calculator = Calculator()
        self._next = ""
        self.grouped = ""
        self._take()

    def whole(self) -> mpz:
        value = self._sum(0)
        if self._next:
            raise self._unexpected("an operator")
        return value

    def _take(self) -> str:
        taken = self._next
        count, self._next = next(self._tokens, (0, ""))
        if count >= MAX_TOKENS:
            raise UnreadableNumber(f"it has more than the limit of {MAX_TOKENS:,} numbers and signs")
        return taken

    def _sum(self, depth: int) -> mpz:
        value = self._product(depth)
        while self._next in ("+", "-"):
            sign = 1 if self._take() == "+" else -1
            value = self._calculator.add(value, sign * self._product(depth))
        return value

    def _product(self, depth: int) -> mpz:
        value = self._signed(depth)
        while self._next in ("*", "/"):
            operation = self._calculator.multiply if self._take() == "*" else self._calculator.divide
            value = operation(value, self._signed(depth))
        return value

    def _signed(self, depth: int) -> mpz:
        if depth > MAX_NESTING:
            raise UnreadableNumber(f"it is nested deeper than the limit of {MAX_NESTING}")
        if self._next in ("+", "-"):
            return self._signed(depth + 1) if self._take() == "+" else -self._signed(depth + 1)
        value = self._atom(depth)
        if self._next in ("!", "#"):
            operation = self._calculator.factorial if self._take() == "!" else self._calculator.primorial
            value = operation(value)
        if self._next in ("^", "**"):
            self._take()
            return self._calculator.power(value, self._signed(depth + 1))
        if self._next and self._next[0] in _SUPERSCRIPTS:
            return self._calculator.power(value, self._calculator.literal(self._take().translate(_LOWERED)))
        return value

    def _atom(self, depth: int) -> mpz:
        if self._next in _CLOSING:
            closing = _CLOSING[self._take()]
            value = self._sum(depth + 1)
            if self._next != closing:
                raise self._unexpected(f"an operator or {closing!r}")
            self._take()
            return value
        if not "0" <= self._next[:1] <= "9":
            raise self._unexpected("a number")
        literal = self._take()
        if literal[:2] in ("0x", "0X"):
            return self._calculator.literal(literal[2:].replace("_", ""), base=16)
        if grouped := _GROUPED.fullmatch(literal):
            self.grouped = self.grouped or literal
            return self._calculator.literal(literal.replace(grouped[1], ""))
        if not (digits := literal.replace("_", "")).isdigit():
            raise UnreadableNumber("its digits are not grouped in threes; give one number at a time")
        return self._calculator.literal(digits)

    def _unexpected(self, wanted: str) -> UnreadableNumber:
        found = quoted(self._next) if self._next else "the end"
        if not self._next.isascii():
            found += f" ({unicodedata.name(self._next[0], 'no character').lower()})"
        return UnreadableNumber(
            f"found {found} where {wanted} should be; use the digits 0-9 and + - * / ^ ! # ( )"
        )
