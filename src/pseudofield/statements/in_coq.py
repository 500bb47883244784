"""The rows that must have a theorem in proofs/coq/Statements.v.

Being listed earns no status. `audit --proofs` fails a listed row whose theorem has gone or does not check.
"""

IN_COQ: frozenset[str] = frozenset(
    [
        # One id a line.
    ]
)
