"""What the audit finds: one row of plain data for each statement."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

Shown = Mapping[str, str]
"""An instance as text: each variable's name and value."""


class Status(StrEnum):
    PROVED = "proved"
    EXHAUSTIVE = "exhaustive"
    SEARCHED = "searched"
    REFUTED = "refuted"
    ALIAS = "alias"
    CITED = "cited"
    VACUOUS = "vacuous"
    FAILED = "failed"

    @property
    def fails(self) -> bool:
        return self in (Status.VACUOUS, Status.FAILED)


class Finding(StrEnum):
    """What came of dropping a hypothesis, or of tightening a conclusion."""

    NEEDED = "needed"
    FALSE = "false"
    UNDEFINED = "undefined"
    NONE_FOUND = "none found"


@dataclass(frozen=True)
class Probe:
    """One attempt to make a check fail. `tried` counts the instances it ran on until it did."""

    name: str
    result: Finding
    tried: int
    counterexample: Shown | None = None


@dataclass(frozen=True)
class Row:
    id: str
    status: Status
    statement: str
    uses: tuple[str, ...] = ()
    instances: int = 0
    searched: tuple[str, ...] = ()
    hypotheses: tuple[Probe, ...] = ()
    tightened: tuple[Probe, ...] = ()
    counterexample: Shown | None = None
    failures: int = 0
    reason: str = ""
    repair: str | None = None
    alias_of: str | None = None
    numerics: Shown = field(default_factory=dict)
    enforced_in: tuple[str, ...] = ()
    seconds: float = field(default=0.0, compare=False)


def spell(instance: Shown) -> str:
    return ", ".join(f"{name} = {value}" for name, value in instance.items()) or "the claim has no variables"
