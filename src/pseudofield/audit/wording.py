"""A row's evidence in words, the same in every report."""

from collections.abc import Iterator

from pseudofield.audit.ledger import Attempt, Finding, Ledger, Probe, Row, Status, Verdict, spell
from pseudofield.audit.loading import prefix
from pseudofield.statements import SOURCES

_KINDS = {
    "Thm": "Theorem",
    "Prop": "Proposition",
    "Lem": "Lemma",
    "Cor": "Corollary",
    "Alg": "Algorithm",
    "Def": "Definition",
    "Fact": "Fact",
    "Conj": "Conjecture",
    "Eq": "formula",
    "Sec": "section",
}


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def place(id: str) -> str:
    """Where in its paper the statement is, such as "Proposition 2.8", or nothing for one of our own."""
    _, kind, number, *_ = (*id.split("-"), "", "")
    if kind not in _KINDS or prefix(id) not in SOURCES:
        return ""
    return f"formula ({number})" if kind == "Eq" else f"{_KINDS[kind]} {number}"


def source(id: str) -> str:
    if prefix(id) not in SOURCES:
        return "A user's own claim"
    cited = ", ".join(filter(None, (SOURCES[prefix(id)], place(id))))
    return f"Our repair of {cited}" if id.endswith("-repaired") else cited


def evidence(row: Row) -> str:
    """One sentence on the search, or nothing if there was none."""
    where = f": {'; '.join(row.searched)}" if row.searched else ""
    if row.status is Status.REFUTED:
        return f"False on {row.failures:,} of {counted(row.instances, 'instance')}{where}" if where else ""
    if not row.searched:
        return ""
    met = f"{counted(row.instances, 'instance')}{' met every hypothesis' if row.hypotheses else ''}"
    return f"{met}{where}"


def finding(probe: Probe) -> str:
    at = f" at {spell(probe.counterexample)}" if probe.counterexample else ""
    match probe.result:
        case Finding.NEEDED:
            return f"needed: without it the claim is false{at}"
        case Finding.FALSE:
            return f"false{at}"
        case Finding.UNDEFINED:
            return f"without it the conclusion cannot be computed{at}"
        case Finding.NONE_FOUND if not probe.tried:
            return "none found: no instance put this to the test"
        case Finding.NONE_FOUND:
            return f"no counterexample found in {counted(probe.tried, 'instance')}"
        case Finding.NOT_TRIED:
            return "not dropped: the counterexample meets it"


def proof(attempt: Attempt) -> str:
    who = f"{attempt.engine} ({attempt.file}): " if attempt.engine else "Its proof was "
    if attempt.verdict is Verdict.CONFIRMED:
        return f"{who}confirmed {attempt.detail}" + (f"; only for {attempt.bound}" if attempt.bound else "")
    return f"{who}{attempt.verdict}: {attempt.detail}"


def remark(row: Row) -> str:
    """A few words for a table."""
    return "; ".join(_remarks(row))


def _remarks(row: Row) -> Iterator[str]:
    if row.status.fails:
        yield row.reason
    elif row.status is Status.REFUTED:
        yield f"repaired in {row.repair}"
    elif row.status is Status.ALIAS:
        yield f"same as {row.alias_of}"
    elif row.status is Status.CITED:
        yield row.reason.partition(".")[0].lower()
    else:
        for attempt in row.proofs[:1]:
            ran = attempt.verdict is Verdict.CONFIRMED
            yield f"{attempt.engine}{', bounded' if attempt.bound else ''}" if ran else "proof not run"
        results = [probe.result for probe in row.hypotheses]
        if results:
            yield f"hypotheses needed: {results.count(Finding.NEEDED)} of {len(results)}"
        for result in (Finding.UNDEFINED, Finding.NONE_FOUND):
            if names := [probe.name for probe in row.hypotheses if probe.result is result]:
                yield f"{result} without {', '.join(f'“{name}”' for name in names)}"
        if row.tightened:
            sharp = all(probe.result is Finding.FALSE for probe in row.tightened)
            yield "false when tightened" if sharp else "none found when tightened"


def summary(ledger: Ledger) -> str:
    counts = ", ".join(f"{count} {status}" for status, count in ledger.tally().items() if count)
    search = f"seed {ledger.seed}{', deep' if ledger.deep else ''}"
    verdict = "The audit is clean." if ledger.clean else "The audit FAILED."
    return f"{counted(len(ledger.rows), 'statement')} ({search}): {counts}. {verdict}"


def unrun_proofs(ledger: Ledger) -> str:
    """Say how to run the proofs that were not, if there are any."""
    waiting = {row.id: a.detail for row in ledger.rows for a in row.proofs if a.verdict is Verdict.NOT_RUN}
    advice = "; ".join(dict.fromkeys(waiting.values()))
    return f"Symbolic proofs were not run for {counted(len(waiting), 'row')}: {advice}." if waiting else ""


def details(row: Row, ledger: Ledger) -> dict[str, list[str]]:
    """Everything that is known about a row, under headings."""
    heading = {Status.REFUTED: "Erratum", Status.CITED: "Why cited"}.get(row.status, "Problem")
    sections = {
        "Statement": [row.statement],
        "Source": [source(row.id)],
        "Status": [f"{row.status}: {row.status.meaning}"],
        heading: [row.reason],
        "Counterexample": [spell(row.counterexample)] if row.counterexample is not None else [],
        "Repair": [f"{row.repair}: {ledger.texts.get(row.repair, '')}"] if row.repair else [],
        "Same as": [row.alias_of or ""],
        "Evidence": [*map(proof, row.proofs), evidence(row)],
        "Numerics": [f"{label}: {value}" for label, value in row.numerics.items()],
        "Hypotheses": [f"{probe.name} — {finding(probe)}" for probe in row.hypotheses],
        "Tightened": [f"{probe.name} — {finding(probe)}" for probe in row.tightened],
        "Uses": [] if row.alias_of else [", ".join(row.uses)],
        "Enforced in": [f"{site} ({site.kind}) {site.text}".strip() for site in row.enforced_in],
    }
    return {name: kept for name, lines in sections.items() if (kept := [line for line in lines if line])}
