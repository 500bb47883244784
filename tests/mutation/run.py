"""Mutation testing of `certificates/`, `methods/` and `algebra/`.

The tests run once to learn which lines each reaches. Then, for each mutant, a forked process swaps in the
changed function and runs the tests that reach the change, quickest first, until one fails.

mutmut skips decorated functions, and every lemma here is decorated with its contracts.
"""

import argparse
import functools
import gc
import os
import re
import resource
import signal
import sys
import time
import types
from collections import Counter, defaultdict
from fnmatch import fnmatch
from importlib import import_module
from math import inf
from pathlib import Path

import pytest
from _pytest.runner import runtestprotocol
from mutants import mutants

import pseudofield

PACKAGE = Path(pseudofield.__file__).parent
TESTS = Path(__file__).parents[1]
SUITES = ["certificates", "methods", "algebra", "test_prover.py", "mutation/vectors.py"]
SUITES += ["execution/test_checkpoints.py", "execution/test_crew.py"]
IN_PROCESS = "not threads_and_processes and not local_worker"
"""A mutant that hung in a worker process would never be timed out."""
LAYERS = ["certificates/*", "methods/*", "proving/*", "algebra/*"]
SECONDS_A_MUTANT = 2.5
"""Slower tests than fit in this are not tried, so a survivor may still be caught by the full suite."""


def passes(item):
    return not any(report.failed for report in runtestprotocol(item, log=False))


def in_child(function, *arguments):
    """Fork a process that exits with 0 only if the function returns true."""
    if pid := os.fork():
        return pid
    try:
        os._exit(0 if function(*arguments) else 1)
    finally:
        os._exit(1)


def code_objects(code):
    yield code
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from code_objects(constant)


def read_survivors(path):
    """Return each (file, text) in the output of an earlier run. Lines may have moved since."""
    return set(re.findall(r"^survived (\S+):\d+: (.*)$", path.read_text("utf-8"), re.MULTILINE))


class Mutation:
    def __init__(self, globs, only):
        self.only = only
        files = sorted(PACKAGE.rglob("*.py"))
        self.files = [
            path for path in files if any(fnmatch(path.relative_to(PACKAGE).as_posix(), g) for g in globs)
        ]
        for path in self.files:
            import_module(f"pseudofield.{path.parent.name}.{path.stem}")
        self.reaching, self.seconds, self.scores = defaultdict(set), {}, defaultdict(Counter)

    def pytest_runtestloop(self, session):
        self.caches = [x for x in gc.get_objects() if isinstance(x, functools._lru_cache_wrapper)]
        self.caches = [cache for cache in self.caches if cache.__module__.startswith("pseudofield")]
        self.functions = defaultdict(list)
        for function in (x for x in gc.get_objects() if type(x) is types.FunctionType):
            self.functions[function.__code__.co_filename, function.__code__.co_qualname].append(function)
        for item in session.items:
            self.trace(item)
        gc.freeze()
        if os.waitpid(in_child(self.all_pass, session.items, inf), 0)[1]:
            pytest.exit("some test fails when run again with no mutation, so it would kill every mutant", 2)
        running = {}
        for path in self.files:
            name = f"{path.parent.name}/{path.name}"
            for mutant in mutants(path.read_text("utf-8")):
                if self.only is not None and (name, mutant.text) not in self.only:
                    continue
                while len(running) >= os.cpu_count():
                    self.collect(running)
                pid = in_child(self.survives, str(path), mutant)
                running[pid] = path.parent.name, f"{name}:{mutant.lines[-1]}: {mutant.text}"
        while running:
            self.collect(running)
        for layer, score in self.scores.items():
            print(f"{layer}: {score['killed']} of {score.total()} mutants killed")
        return True

    def clear_caches(self):
        for cache in self.caches:
            cache.cache_clear()

    def trace(self, item):
        names, lines = {str(path) for path in self.files}, set()

        def on_line(frame, event, _):
            lines.add((frame.f_code.co_filename, frame.f_lineno))
            return on_line

        self.clear_caches()
        start = time.process_time()
        sys.settrace(lambda frame, *_: on_line if frame.f_code.co_filename in names else None)
        passed = passes(item)
        sys.settrace(None)
        if not passed:
            pytest.exit(f"{item.nodeid} fails before any mutation", 2)
        self.seconds[item] = (time.process_time() - start) / 2  # Tracing about doubles it.
        for line in lines:
            self.reaching[line].add(item)

    def survives(self, filename, mutant):
        code = next(
            c
            for c in code_objects(compile(mutant.tree, filename, "exec"))
            if c.co_qualname == mutant.function
        )
        for function in self.functions[filename, mutant.function]:
            function.__code__ = code
        items = set().union(*(self.reaching[filename, line] for line in mutant.lines))
        return self.all_pass(items, SECONDS_A_MUTANT)

    def all_pass(self, items, seconds):
        resource.setrlimit(resource.RLIMIT_AS, (1 << 32, 1 << 32))
        start = time.process_time()
        for item in sorted(items, key=self.seconds.get):
            if time.process_time() - start > seconds:
                break
            self.clear_caches()
            signal.setitimer(signal.ITIMER_PROF, 1 + 10 * self.seconds[item])  # A hang ends the process.
            if not passes(item):
                return False
        return True

    def collect(self, running):
        pid, status = os.wait()
        layer, description = running.pop(pid)
        self.scores[layer]["killed" if status else "survived"] += 1
        if not status:
            print(f"survived {description}", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("globs", nargs="*", default=LAYERS, help="the files to mutate, such as '*/lp*'")
    parser.add_argument("--retry", type=Path, help="try only the survivors in this output of an earlier run")
    options = parser.parse_args()
    mutation = Mutation(options.globs, options.retry and read_survivors(options.retry))
    suites = [str(TESTS / suite) for suite in SUITES]
    sys.exit(pytest.main(["-q", "-s", "--tb=no", "-k", IN_PROCESS, *suites], plugins=[mutation]))
