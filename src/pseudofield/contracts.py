"""Contracts that name the statement they enforce.

Every description has the form "LP-Prop-7.1: coprime degrees". There are two lines of defence:

* `demand` is ordinary code. It runs at every level and under `python -O`, so a verdict may rest on it.
* `require` and `ensure` are icontract's conditions, gated by the current `Level`. They check the same
  mathematics a second way, and nothing may rest on them.
"""

import inspect
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from enum import StrEnum
from functools import wraps
from reprlib import Repr
from typing import Any, TypeVar

import icontract

_Function = TypeVar("_Function", bound=Callable[..., Any])


class Level(StrEnum):
    """How much is checked: nothing, what is cheap, or every invariant that can be computed."""

    OFF = "off"
    STANDARD = "standard"
    FULL = "full"


_level: ContextVar[Level] = ContextVar("level", default=Level.STANDARD)
_held: ContextVar[dict[str, None] | None] = ContextVar("held", default=None)


class _Brief(Repr):
    """A repr that stays short, and never meets the interpreter's limit on digits."""

    def __init__(self) -> None:
        super().__init__()
        self.maxother = self.maxstring = 100

    def repr_int(self, x: int, level: int) -> str:
        return str(x) if x.bit_length() <= 256 else f"<{x.bit_length()}-bit integer>"


brief = _Brief().repr


class _Unmet(Exception):
    def __init__(self, description: str, values: Mapping[str, str]) -> None:
        super().__init__(description, values)
        self.statement = description.partition(":")[0]

    def __str__(self) -> str:
        description, values = self.args
        shown = ", ".join(f"{name} = {value}" for name, value in values.items())
        return f"{description} does not hold" + (f" for {shown}" if shown else "")


class ContractViolation(_Unmet, AssertionError):
    """A `require` or `ensure` failed. `statement` is the id of the statement that it enforces."""


class UnmetHypothesis(_Unmet, ValueError):
    """A value does not meet the hypothesis of a theorem. `statement` is the id of that theorem."""


def current_level() -> Level:
    return _level.get()


@contextmanager
def checking(level: Level | str) -> Iterator[None]:
    """Check contracts at `level` inside the block, and keep a record of those that hold."""
    outer_level, outer_held = _level.set(Level(level)), _held.set({})
    try:
        yield
    finally:
        _held.reset(outer_held)
        _level.reset(outer_level)


def take_held() -> list[str]:
    """Return the descriptions that have held in this `checking` block since the last call."""
    held = _held.get() or {}
    descriptions = list(held)
    held.clear()
    return descriptions


def record_held(description: str) -> None:
    if (held := _held.get()) is not None:
        held[description] = None


def demand(condition: bool, description: str, **values: object) -> None:
    """Raise `UnmetHypothesis` unless `condition` is true, whatever the level."""
    if not condition:
        raise UnmetHypothesis(description, {name: brief(value) for name, value in values.items()})
    record_held(description)


def require(
    condition: Callable[..., bool], description: str, level: Level = Level.STANDARD
) -> Callable[[_Function], _Function]:
    """A precondition, checked from `level` up."""
    return icontract.require(**_gated(condition, description, level))


def ensure(
    condition: Callable[..., bool], description: str, level: Level = Level.STANDARD
) -> Callable[[_Function], _Function]:
    """A postcondition, checked from `level` up. The condition may name `result`."""
    return icontract.ensure(**_gated(condition, description, level))


def _gated(condition: Callable[..., bool], description: str, level: Level) -> dict[str, Any]:
    """Arguments for icontract, which fixes `enabled` at import; our level is chosen for each proof."""
    active = {level, Level.FULL}
    names = inspect.signature(condition).parameters

    @wraps(condition)
    def gate(**arguments: object) -> bool:
        if _level.get() not in active:
            return True
        # What a condition calls is not itself checked, or the cost of `full` would compound.
        with checking(Level.OFF):
            holds = condition(**arguments)
        if holds:
            record_held(description)
        return holds

    @wraps(condition)
    def violation(**arguments: object) -> ContractViolation:
        return ContractViolation(description, {name: brief(arguments[name]) for name in names})

    return {"condition": gate, "description": description, "error": violation, "enabled": True}
