"""The envelope of a certificate, and strict readers for its fields."""

import json
from collections.abc import Mapping
from typing import Any

from pseudofield.contracts import brief
from pseudofield.integers.digits import MAX_BITS, from_decimal, to_decimal

FORMAT = "pseudofield-certificate"
VERSION = 1


class Refused(Exception):
    """The document was not judged: it is malformed, of an unknown version, or too costly to check."""


def certificate(n: int, kind: str, proof: Mapping[str, object]) -> dict[str, Any]:
    return {"format": FORMAT, "version": VERSION, "n": to_decimal(n), "proof": {"kind": kind, **proof}}


def read_json(text: str | bytes) -> Any:
    """Parse JSON in UTF-8, UTF-16 or UTF-32. A repeated key is refused: readers disagree about it."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(members := dict(pairs)) < len(pairs):
            raise ValueError("an object repeats a key")
        return members

    try:
        text = text.removeprefix("\ufeff") if isinstance(text, str) else text
        return json.loads(text, object_pairs_hook=without_repeats)
    except RecursionError:
        raise Refused("malformed: the JSON is nested too deeply") from None
    except ValueError as error:
        raise Refused(f"malformed: not JSON ({str(error).partition(';')[0]})") from None


def fields(value: object, *names: str) -> list[Any]:
    """Read an object that has exactly these keys."""
    if not isinstance(value, Mapping):
        raise Refused(f"malformed: expected an object with the keys {', '.join(names)}")
    for key in [*names, *value]:
        if (key in names) != (key in value):
            raise Refused(
                f"malformed: the key {brief(key)} is {'missing' if key in names else 'not expected'}"
            )
    return [value[name] for name in names]


def array(value: object, name: str) -> list[Any]:
    if not isinstance(value, list):
        raise Refused(f"malformed: {name} must be an array")
    return value


def small(value: object, name: str) -> int:
    """Read a JSON number that is a non-negative integer below 2^53."""
    if type(value) is not int or not 0 <= value < 1 << 53:
        raise Refused(f"malformed: {name} must be an integer in [0, 2^53)")
    return value


def big(value: object, name: str) -> int:
    """Read a non-negative integer written as a decimal string with no leading zero."""
    if not isinstance(value, str) or not (value.isascii() and value.isdigit()) or value[0] == "0" != value:
        raise Refused(f"malformed: {name} must be a string of decimal digits with no leading zero")
    if len(value) > MAX_BITS // 3 or (number := from_decimal(value)).bit_length() > MAX_BITS:
        raise Refused(f"too costly: {name} is past the limit of 2^20 bits")
    return number


def bigs(value: object, name: str) -> tuple[int, ...]:
    return tuple(big(entry, f"each entry of {name}") for entry in array(value, name))
