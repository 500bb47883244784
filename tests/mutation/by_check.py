"""Mutation testing with `pseudofield check` as the only judge, on the output of `run.py --sample`.

A mutant gets the very cases that `check` would try, but only those that reach its line, and no CrossHair.
It is killed if one fails or hangs, or if a condition is then never reached or never refused.
"""

import argparse
import os
import signal
import time
from collections import Counter, defaultdict
from functools import partial
from pathlib import Path

from planting import Bed, listed

from pseudofield.check.driving import find_drivers
from pseudofield.check.engines import Tally, call, cases
from pseudofield.check.runner import Status, gather
from pseudofield.cli.ledger import auditing


class Judge:
    def __init__(self, faults):
        self.cases = [
            (driver, case, engine) for driver in find_drivers() for engine, case in cases(driver, 0)
        ]
        self.bed, self.tallies, self.seconds = Bed(faults), [], []
        for i, case in enumerate(self.cases):
            start, tally = time.process_time(), Tally()
            if failure := self.bed.trace(i, partial(call, *case, tally)):
                raise SystemExit(f"check fails before any mutation: {failure}")
            self.tallies.append(tally)
            self.seconds.append(time.process_time() - start)
        self.lacking = lacking(self.tallies)

    def survives(self, fault):
        """The drivers take turns, so that a long one that is blind to the fault does not hold up the rest."""
        spent, due = Counter(), {}
        for i in sorted(self.bed.reaching(fault), key=self.seconds.__getitem__):
            spent[name := self.cases[i][0].name] += self.seconds[i]
            due[i] = spent[name]
        for i in sorted(due, key=due.get):
            self.bed.clear_caches()
            self.tallies[i] = Tally()
            signal.setitimer(signal.ITIMER_PROF, 3 + 20 * self.seconds[i])  # A hang ends the process.
            if call(*self.cases[i], self.tallies[i]):
                return False
        signal.setitimer(signal.ITIMER_PROF, 0)
        return lacking(self.tallies) <= self.lacking


def lacking(tallies):
    return {(row.site, row.description) for row in gather(tallies)[0] if row.status is not Status.HELD}


@auditing()
def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "sample", type=Path, help="the output of run.py --sample, or of an earlier run of this"
    )
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    faults, scores = listed(options.sample, "(?:counts|survived)"), defaultdict(Counter)
    judge = Judge(faults)
    for fault, status in judge.bed.judge(faults, judge.survives, options.jobs):
        fate = "hung" if os.WIFSIGNALED(status) else "failed" if status else "survived"
        for layer in (fault.file.partition("/")[0], "all"):
            scores[layer][fate] += 1
        if fate != "failed":
            print(fate, fault)
    for layer, score in sorted(scores.items()):
        killed = score["failed"] + score["hung"]
        print(f"{layer}: {killed} of {score.total()} mutants killed, {score['hung']} by hanging")


if __name__ == "__main__":
    main()
