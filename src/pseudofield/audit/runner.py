"""Derive the ledger: search every chosen row, run its proofs, and find where the code enforces it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from pseudofield.audit import proofs
from pseudofield.audit.enforcement import sites
from pseudofield.audit.ledger import Attempt, Ledger, Row, Status, Verdict
from pseudofield.audit.loading import CannotAudit, Library, Selection, is_packaged, load
from pseudofield.audit.search import examine
from pseudofield.audit.workers import Lost, cores, run_all
from pseudofield.statements.claims import Claim, Statement

SECONDS = 30
"""The CPU time that one row or one proof may use."""

DEEP_SECONDS = 1200


@dataclass(frozen=True)
class Request:
    selection: Selection
    seed: int = 0
    deep: bool = False
    proofs: Path | None = None
    jobs: int | None = None
    time_limit: float | None = None


def audit(request: Request, progress: Callable[[int, int], None] = lambda done, total: None) -> Ledger:
    """Return the ledger. It depends on the selection, the seed and the depth, and not on the scheduling."""
    library = load(request.selection)
    claims, jobs = library.chosen, request.jobs or cores()
    tagged = _tagged_proofs(request.proofs, library) if request.proofs else []
    limit = request.time_limit or (DEEP_SECONDS if request.deep else SECONDS)
    total = len(claims) + len(tagged)

    rows: dict[str, Row] = {}
    for index, row, seconds in run_all(partial(_examine, request), len(claims), limit, jobs):
        claim = claims[index]
        if isinstance(row, Lost):
            row = Row(claim.id, Status.FAILED, claim.text, claim.uses, reason=row.reason)
        rows[claim.id] = replace(row, seconds=seconds)
        progress(len(rows), total)

    # A solver's search depends on every term that its process has seen, so each proof gets a new one.
    attempts: dict[int, Attempt] = {}
    for index, attempt, seconds in run_all(partial(_attempt, request), len(tagged), limit, jobs, fresh=True):
        proof = tagged[index]
        if isinstance(attempt, Lost):
            attempt = proof.outcome(Verdict.NOT_CONFIRMED, attempt.reason)
        attempts[index] = attempt
        rows[proof.id] = replace(rows[proof.id], seconds=rows[proof.id].seconds + seconds)
        progress(len(rows) + len(attempts), total)

    finished = [Row(module, Status.FAILED, "", reason=why) for module, why in library.broken_modules.items()]
    for claim in claims:
        own = [attempts[index] for index, proof in enumerate(tagged) if proof.id == claim.id]
        row = _weigh(rows[claim.id], own or _absent(claim, request.proofs))
        if claim.id in library.faults:
            row = replace(row, status=Status.FAILED, reason=library.faults[claim.id])
        finished.append(replace(row, enforced_in=sites().get(claim.id, ())))
    texts = {id: claim.text for id, claim in library.known.items()}
    return Ledger(tuple(finished), request.seed, request.deep, texts)


def _examine(request: Request, index: int) -> Row:
    return examine(load(request.selection).chosen[index], request.seed, request.deep)


def _attempt(request: Request, index: int) -> Attempt:
    assert request.proofs
    library = load(request.selection)
    proof = _tagged_proofs(request.proofs, library)[index]
    return proof.attempt(library.known[proof.id])


def _tagged_proofs(folder: Path, library: Library) -> list[proofs.Proof]:
    """The proofs of the chosen rows. A proof of no row at all is a mistake, and must not pass unseen."""
    found, chosen = proofs.read(folder), {claim.id for claim in library.chosen}
    for proof in found:
        if proof.id not in library.known and not is_packaged(proof.id):
            raise CannotAudit(f"{proof.file} has a proof of {proof.id}, and there is no such row")
    return [proof for proof in found if proof.id in chosen]


def _absent(claim: Claim, folder: Path | None) -> list[Attempt]:
    if not (isinstance(claim, Statement) and claim.symbolic):
        return []
    if folder is None:
        return [Attempt(Verdict.NOT_RUN, "pass --proofs with the source tree's proofs folder")]
    return [Attempt(Verdict.NOT_CONFIRMED, f"{folder} has no proof of this row")]


def _weigh(row: Row, attempts: list[Attempt]) -> Row:
    """A proof can raise the status only of a row that is true on real instances."""
    row = replace(row, proofs=tuple(attempts))
    if row.status.fails:
        return row
    for attempt in attempts:
        if attempt.verdict is Verdict.NOT_CONFIRMED:
            return replace(row, status=Status.FAILED, reason=f"Its proof is not confirmed: {attempt.detail}")
    bounds = [attempt.bound for attempt in attempts if attempt.verdict is Verdict.CONFIRMED]
    if not bounds or row.status not in (Status.EXHAUSTIVE, Status.SEARCHED):
        return row
    return replace(row, status=Status.PROVED if None in bounds else Status.EXHAUSTIVE)
