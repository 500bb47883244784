"""One run of `prove` over many numbers: deciding each, printing it, and keeping its certificate."""

import hashlib
import json
import signal
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path
from traceback import walk_stack
from types import FrameType
from typing import TypeAlias

from pseudofield.cli import render
from pseudofield.cli.progress import ProgressBar, note
from pseudofield.cli.status import Status
from pseudofield.execution.checkpoints import BadCheckpoint, CheckpointWarning
from pseudofield.execution.crew import Stopped
from pseudofield.execution.files import write_atomically
from pseudofield.integers.digits import to_decimal
from pseudofield.methods.auto import small_factor
from pseudofield.prover import Prover
from pseudofield.proving.results import Prime, Result
from pseudofield.proving.run import InvalidOption

Entry: TypeAlias = int | str
"""A number, or why some text was not one."""

_STATUS = {
    "prime": Status.SUCCESS,
    "composite": Status.REJECTED,
    "neither": Status.REJECTED,
    "probable-prime": Status.UNSETTLED,
    "undecided": Status.UNSETTLED,
}
_GRACE_SECONDS = 0.5


@dataclass
class Session:
    prover: Prover
    bar: ProgressBar
    as_json: bool
    explain: bool
    certificate: Path | None

    def __post_init__(self) -> None:
        self._statuses = {Status.SUCCESS}
        self._show = self._json if self.as_json else render.explanation if self.explain else render.line

    def decide_all(self, entries: Iterable[Entry]) -> Status:
        write, is_instant = sys.stdout.write, self.prover.is_instant
        plain = not self.explain and self.certificate is None
        # Nine numbers in ten of a long list have a small factor, and their lines differ only in n.
        around: dict[int, list[str]] = {}
        for entry in entries:
            if isinstance(entry, str):
                self._complain(entry)
            elif not (plain and is_instant(entry) and (p := small_factor(entry))):
                write(self._decide(entry))
            elif p in around:
                write(str(entry).join(around[p]))
            else:
                write(text := self._decide(entry))
                around[p] = text.split(str(entry), 1)
        return max(self._statuses)

    def _decide(self, n: int) -> str:
        """Return the text to print, which is empty after a complaint."""
        result = self.prover.decide(n) if self.prover.is_instant(n) else self._decide_slowly(n)
        if result is None:
            return ""
        self._statuses.add(_STATUS[result.verdict])
        if (
            self.certificate is not None
        ):  # Before printing, so that a closed pipe cannot cost the certificate.
            self._keep_certificate(result, self.certificate)
        return self._show(result) + "\n"

    def _decide_slowly(self, n: int) -> Result | None:
        sys.stdout.flush()
        try:
            with warnings.catch_warnings(), _alarm(self.prover.time_limit):
                warnings.simplefilter("always", CheckpointWarning)
                warnings.showwarning = self._warn
                return self.prover.decide(n)
        except (InvalidOption, BadCheckpoint) as error:
            self._complain(str(error))
            return None
        finally:
            self.bar.clear()

    def _warn(self, message: Warning | str, *_: object, **__: object) -> None:
        (self._complain if isinstance(message, CheckpointWarning) else note)(str(message))

    def _complain(self, message: str) -> None:
        sys.stdout.flush()
        note(message)
        self._statuses.add(Status.BAD_INPUT)

    def _json(self, result: Result) -> str:
        steps = {"steps": [asdict(step) for step in result.steps]} if self.explain else {}
        return json.dumps(result.to_json() | steps)

    def _keep_certificate(self, result: Result, path: Path) -> None:
        if not isinstance(result, Prime):
            if not path.is_dir():
                note(f"only a proved prime has a certificate, so {path} was not written")
            return
        text = json.dumps(result.certificate) + "\n"
        if str(path) == "-":
            sys.stdout.write(text)
            return
        if path.is_dir():
            path /= _file_name(result.n)
        try:
            write_atomically(path, text)
        except OSError as error:
            self._complain(
                f"cannot write the certificate {path}: {error.strerror}. Here it is instead:\n{text}"
            )


def _file_name(n: int) -> str:
    digits = to_decimal(n)
    if len(digits) > 100:  # File systems limit the length of a name.
        digits = f"{digits[:20]}-{hashlib.sha256(digits.encode()).hexdigest()}"
    return f"{digits}.json"


@contextmanager
def _alarm(time_limit: float | None) -> Iterator[None]:
    """The prover looks at the clock between batches. This also ends a step that is not made of batches."""
    if time_limit is None or time_limit > 1e8 or not hasattr(signal, "setitimer"):
        yield
        return

    def ring(_: int, frame: FrameType | None) -> None:
        # Only a method's own computing is safe to abandon: elsewhere a pool or a file may be half changed.
        modules = (caller.f_globals.get("__name__", "").split(".")[:2] for caller, _ in walk_stack(frame))
        layers = (name[-1] for name in modules if name[0] == "pseudofield")
        if next((x for x in layers if x in ("methods", "proving", "execution")), "execution") != "execution":
            raise Stopped.at(time_limit)

    signal.signal(signal.SIGALRM, ring)
    signal.setitimer(signal.ITIMER_REAL, time_limit + _GRACE_SECONDS, _GRACE_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
