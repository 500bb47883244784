"""A task's receipts and states as flat lists of integers, for a checkpoint (`spec/checkpoints.md`)."""

from collections.abc import Callable
from functools import cache
from typing import Any, get_args, get_origin, get_type_hints

from pseudofield.proving.work import Half, Unfinished


def pack(record: tuple[Any, ...]) -> list[int]:
    values: list[int] = []
    for value in record:
        values += pack(value) if isinstance(value, tuple) else [value]
    return values


def unpack(kind: Any, values: list[int]) -> Any:
    """Undo `pack`. Each field takes its integers from the front of `values`."""
    if kind is int:
        return values.pop(0)
    if fields := _fields(kind):
        return kind(*(unpack(hint, values) for hint in fields))
    count = len(values) // 2 if kind == Half else len(values)
    taken, values[:count] = tuple(values[:count]), []
    return taken


def kinds(task: Callable[..., Any]) -> tuple[Any, Any]:
    """Return the types of a task's receipt and of its state, as its return annotation names them."""
    hint = get_type_hints(task).get("return")
    members = [hint, *get_args(hint)]
    states = (get_args(member)[0] for member in members if get_origin(member) is Unfinished)
    return next(filter(_fields, members), tuple), next(states, tuple)


@cache
def _fields(kind: Any) -> list[Any]:
    return list(get_type_hints(kind, include_extras=True).values()) if hasattr(kind, "_fields") else []
