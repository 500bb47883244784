"""One driver under one engine: what it reached, and the smallest failure that it found."""

import inspect
import sys
import traceback
import zlib
from collections import Counter
from dataclasses import dataclass, field, replace
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from pseudofield.audit.shrinking import draw, smallest
from pseudofield.check.driving import Case, Driver
from pseudofield.contracts import ContractViolation, Level, Place, UnmetHypothesis, checking, watching

_MOST_SHRINKS = 400


class Engine(StrEnum):
    EXAMPLES = "examples"
    HYPOTHESIS = "hypothesis"
    CROSSHAIR = "crosshair"


class Sighting(NamedTuple):
    place: Place
    description: str
    holds: bool


@dataclass(frozen=True)
class Failure:
    """`broken` is the condition that failed, or None if the code raised something else or never ended."""

    driver: str
    engine: Engine
    message: str
    arguments: dict[str, str] = field(default_factory=dict)
    broken: Sighting | None = None


@dataclass
class Tally:
    seen: Counter[tuple[Sighting, Engine]] = field(default_factory=Counter)
    failure: Failure | None = None


def cases(driver: Driver, seed: int, depth: int = 1) -> list[tuple[Engine, Case]]:
    drawn = draw(driver.strategy, depth * driver.draws, _own_seed(driver, seed))
    return [(Engine.EXAMPLES, x) for x in driver.examples] + [(Engine.HYPOTHESIS, x) for x in drawn]


def call(driver: Driver, case: Case, engine: Engine, tally: Tally) -> Failure | None:
    """Call the driver once under `full`, and count each condition that is evaluated."""
    failed: list[Sighting] = []

    def watcher(place: Place, description: str, holds: bool) -> None:
        tally.seen[sighting := Sighting(place, description, holds), engine] += 1
        if not holds:
            failed.append(sighting)

    try:
        with checking(Level.FULL), watching(watcher):
            driver.function(*case)
    except Exception as error:
        arguments = dict(zip(inspect.signature(driver.function).parameters, map(repr, case), strict=False))
        if isinstance(error, ContractViolation | UnmetHypothesis):
            broken = next((x for x in reversed(failed) if x.description == error.args[0]), None)
            return Failure(driver.name, engine, str(error), arguments, broken)
        frame = traceback.extract_tb(error.__traceback__)[-1]
        return Failure(
            driver.name, engine, f"{error!r} at {Path(frame.filename).name}:{frame.lineno}", arguments
        )
    return None


def search(driver: Driver, seed: int, depth: int) -> Tally:
    """Try the examples, then Hypothesis's values, as far as the first failure."""
    forget()
    tally = Tally()
    for engine, case in cases(driver, seed, depth):
        if failure := call(driver, case, engine, tally):
            return replace(tally, failure=shrunk(driver, failure, seed, depth))
    return tally


def glance(driver: Driver, seed: int) -> Tally:
    """Try a few cases, to learn which conditions a driver is about."""
    spread = driver.examples[:: len(driver.examples) // 3 + 1]
    return search(replace(driver, examples=spread, draws=min(3, driver.draws)), seed, 1)


def forget() -> None:
    """Empty every cache. One that another driver filled would hide the contracts behind it."""
    for name, module in list(sys.modules.items()):
        if name.startswith("pseudofield.") and not name.startswith("pseudofield.check.conditions"):
            for value in list(vars(module).values()):
                if hasattr(value, "cache_clear"):
                    value.cache_clear()


def shrunk(driver: Driver, failure: Failure, seed: int, depth: int) -> Failure:
    """Return the simplest case that Hypothesis finds to fail the same condition, or else the one at hand."""
    tried: dict[str, Failure | None] = {}

    def fails_alike(case: Case) -> bool:
        if repr(case) not in tried and len(tried) < depth * driver.draws + _MOST_SHRINKS:
            tried[repr(case)] = call(driver, case, Engine.HYPOTHESIS, Tally())
        return (other := tried.get(repr(case))) is not None and other.broken == failure.broken

    found = smallest(driver.strategy, fails_alike, depth * driver.draws, _own_seed(driver, seed))
    return (tried[repr(found[0])] if found else None) or failure


def _own_seed(driver: Driver, seed: int) -> int:
    return zlib.crc32(f"{seed} {driver.name}".encode())
