"""What a Coq development says, read from its text. Only `with_coq` can tell whether it is proved.

The theorem of a row stands in Statements.v, and is named after its id: `LP_Prop_2_8` for `LP-Prop-2.8`.
"""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from textwrap import dedent

STATEMENTS = "Statements.v"

_HERE = Path(__file__).resolve().parent
# A wheel carries its own copy of Statements.v. An editable install reads the original.
PACKAGED = _HERE if (_HERE / STATEMENTS).is_file() else _HERE.parents[2] / "proofs" / "coq"

_NAME = r"[^\W\d][\w']*"
_SENTENCE = re.compile(r"\S.*?(?<!\.)\.(?=\s|\Z)", re.DOTALL)
_HEAD = re.compile(rf"(?:#\[.*?\]\s*|Local\s+|Global\s+)*(\w+)\s+({_NAME})")


@dataclass(frozen=True)
class Theorem:
    """`definitions` has, by name, those of the file that the statement needs, in the file's order."""

    name: str
    text: str
    definitions: dict[str, str]
    in_section: bool


def name_of(id: str) -> str:
    return re.sub(r"[-.]", "_", id)


@cache
def theorems(folder: Path) -> dict[str, Theorem]:
    """The theorems of the folder's Statements.v by name, or none if there is no such file."""
    found: dict[str, Theorem] = {}
    definitions: dict[str, str] = {}
    sections: set[str] = set()
    for keyword, name, text in _declarations(folder / STATEMENTS):
        if keyword == "Section":
            sections.add(name)
        elif keyword == "End":
            sections.discard(name)
        elif keyword in ("Definition", "Fixpoint"):
            definitions[name] = text
        elif keyword == "Theorem":
            found[name] = Theorem(name, text, _needed(text, definitions), bool(sections))
    return found


def examples(folder: Path) -> dict[str, str]:
    """Map the name of each `Example` under examples/ to the module that holds it."""
    return {
        name: path.stem
        for path in sorted(folder.glob("examples/*.v"))
        for keyword, name, _ in _declarations(path)
        if keyword == "Example"
    }


def _declarations(path: Path) -> list[tuple[str, str, str]]:
    """The keyword, the name and the text of each sentence that opens with two words."""
    source = path.read_text(encoding="utf-8-sig", errors="replace") if path.is_file() else ""
    heads = map(_HEAD.match, _SENTENCE.findall(_without_comments(source)))
    return [(head[1], head[2], re.sub(r"\s*\n", "\n", dedent(head.string))) for head in heads if head]


def _without_comments(source: str) -> str:
    """Comments nest, and a bracket inside a string does not count."""
    kept, depth = [], 0
    for piece in re.split(r'("[^"]*"|\(\*|\*\))', source):
        if piece == "(*":
            depth += 1
        elif piece == "*)" and depth:
            depth -= 1
        elif not depth:
            kept.append(piece)
    return "".join(kept)


def _needed(text: str, definitions: dict[str, str]) -> dict[str, str]:
    """A definition names only earlier ones, so one pass backwards finds them all."""
    names = set(re.findall(_NAME, text))
    for name in reversed(definitions):
        if name in names:
            names.update(re.findall(_NAME, definitions[name]))
    return {name: definition for name, definition in definitions.items() if name in names}
