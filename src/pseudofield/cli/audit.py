"""`pseudofield audit`: try to refute each statement, and print the ledger."""

import signal
import sys
import time

import click

from pseudofield.audit.ledger import spell
from pseudofield.audit.search import OutOfTime, examine
from pseudofield.statements import claims_of, matches, modules


def _expire(*_: object) -> None:
    raise OutOfTime("the row's time limit")


@click.command("audit")
@click.argument("patterns", nargs=-1, metavar="[ID-OR-GLOB]...")
@click.option("--deep", is_flag=True, help="Search at least ten times as far.")
@click.option("--seed", default=0)
@click.option("--times", is_flag=True, help="Show each row's CPU time.")
def command(patterns: tuple[str, ...], deep: bool, seed: int, times: bool) -> None:
    """Try to refute each statement, and print the ledger."""
    patterns, failed = patterns or ("*",), False
    signal.signal(signal.SIGPROF, _expire)
    for module in modules(patterns):
        try:
            claims = claims_of(module)
        except Exception as error:
            click.echo(f"{module}: cannot be imported: {error!r}")
            failed = True
            continue
        for claim in claims:
            if any(matches(claim.id, pattern) for pattern in patterns):
                start = time.process_time()
                signal.setitimer(signal.ITIMER_PROF, 600 if deep else 20)
                row = examine(claim, seed, deep)
                signal.setitimer(signal.ITIMER_PROF, 0)
                spent = f" {time.process_time() - start:.2f} s" if times else ""
                click.echo(f"{row.id:32} {row.status:10} {row.instances:7}{spent} {row.reason[:300]}")
                if row.counterexample is not None:
                    click.echo(f"    counterexample: {spell(row.counterexample)}")
                for probe in (*row.hypotheses, *row.tightened) if not row.repair else ():
                    click.echo(f"    {probe.name}: {probe.result} ({probe.tried} tried)")
                failed |= row.status.fails
    sys.exit(failed)
