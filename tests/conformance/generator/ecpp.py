"""Cases for the method `ecpp`. Its search is free, so they pin verdicts, and ask for certificates."""

from .building import CHERNICK, POWERS, PSI, WORD_PRIMES, Operation
from .verdicts import LARGE_COMPOSITES, PSEUDOPRIMES, TINY, start

_BEYOND_BASES = (10**30 + 57, 2**127 - 1, 3 * 2**189 + 1)


def _pin(result, arguments):
    return {key: result[key] for key in ("n", "verdict")}


def verdicts():
    numbers = (*WORD_PRIMES, *_BEYOND_BASES, *PSI, CHERNICK)
    yield start("ecpp", _pin, TINY, PSEUDOPRIMES, POWERS, numbers, LARGE_COMPOSITES)


def certified():
    yield (certify := Operation("certify", "methods/ecpp.md#steps", _pin))
    for n in (2, 97, 2**64 - 59):
        certify.add(n=n, more={"kinds": ["trial", "strong-bases"]})
    for n in (2**64 + 13, *_BEYOND_BASES):
        certify.add(n=n, more={"kinds": ["chain"]})


GROUPS = {"ecpp": verdicts, "ecpp-certified": certified}
