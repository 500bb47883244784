"""The vectors, and what it takes for an answer to match one."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

_HERE = Path(__file__).resolve().parent
# A wheel carries its own copy. An editable install runs from the checkout, and reads the originals.
FOLDER = _HERE / "vectors" if (_HERE / "vectors").is_dir() else _HERE.parents[2] / "spec" / "vectors"


@dataclass(frozen=True)
class Case:
    """`expected` is an answer without its id. `section` is a link relative to `spec/`."""

    op: str
    input: Mapping[str, Any]
    expected: Mapping[str, Any]
    section: str
    note: str = ""

    @property
    def size(self) -> tuple[int, str]:
        """Of two cases, the smaller has the shorter input."""
        text = json.dumps(self.input)
        return len(text), text


@dataclass(frozen=True)
class Group:
    name: str
    cases: tuple[Case, ...]


def load_groups(folder: Path = FOLDER) -> list[Group]:
    """Return every group, from the bottom up."""
    documents = [json.loads(path.read_bytes()) for path in folder.glob("*.json")]
    if not documents:
        raise FileNotFoundError(2, "the conformance vectors are missing", str(folder))
    return [_group(document) for document in sorted(documents, key=lambda document: document["position"])]


def _group(document: Mapping[str, Any]) -> Group:
    cases = (
        Case(
            operation["op"],
            case["input"],
            {key: case[key] for key in ("value", "rejected") if key in case},
            case.get("section", operation["section"]),
            case.get("note", ""),
        )
        for operation in document["operations"]
        for case in operation["cases"]
    )
    return Group(document["group"], tuple(cases))


@dataclass(frozen=True)
class Difference:
    """The first place at which two JSON values part. `got` is `...` where a key is missing."""

    path: str
    expected: Any
    got: Any


def first_difference(expected: Any, got: Any, path: str = "") -> Difference | None:
    """Compare strictly, since Python holds that True == 1 == 1.0. Objects in `got` may have more keys."""
    if type(expected) is not type(got):
        return Difference(path, expected, got)
    if isinstance(expected, dict):
        parts = [(value, got.get(key, ...), f"{path}.{key}") for key, value in expected.items()]
    elif isinstance(expected, list):
        parts = [(x, y, f"{path}[{i}]") for i, (x, y) in enumerate(zip(expected, got, strict=False))]
        parts.append((len(expected), len(got), f"{path}.length"))
    else:
        return None if expected == got else Difference(path, expected, got)
    return next(filter(None, (first_difference(*part) for part in parts)), None)
