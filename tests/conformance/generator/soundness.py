"""Groups that catch a port which leaves out a step. A prime passes a weakened test, so they need other means.

Some ask more questions of an operation that a port has already. Those pin only what any honest port answers.
The rest ask for each prime's certificate, and for the step that decided.
"""

import random
from fractions import Fraction
from functools import partial
from itertools import combinations_with_replacement

from certificates.forging import document, forgeries

from .building import PSI, Operation

CARMICHAEL = (294409, 56052361, 118901521, 172947529, 216821881)
"""(6k + 1)(12k + 1)(18k + 1), for k = 6, 35, 45, 51 and 55."""

_CYCLOTOMY = {
    "a Carmichael number may offer no root of unity": CARMICHAEL,
    "a composite that can have every saturated extension, so that only (T) shows it": (
        *(390937, 2746477, 16853077, 42702661, 46094401),
    ),
    "a cube that passes (T) for some s": (1093**3,),
}

COMPOSITES = {
    "trial": {"the least divisor is √n, or the last prime below it": (1009**2, 1019 * 1021, 5 * 7)},
    "wilson": {"a square or a Carmichael number": (49, 121, 1105, 2465)},
    "aks": {"no factor is below r": (1009 * 1013, 829 * 3313), "a cube with no factor below r": (1093**3,)},
    "aks-2002": {"r is above a factor": (1009 * 1013, 294409)},
    "lp": {"no factor is below d": (313 * 1249, 829 * 3313, *CARMICHAEL[1:3])},
    "lp-sharp": {
        "a Kummer pseudofield can exist, so that only the congruences show it": (
            *(13747, 83333, 88357, 219781, 282133, 390937, 514447, 994507, 2746477),
        ),
        "no c gives a Kummer pseudofield": (31417, *CARMICHAEL),
    },
    "berrizbeitia": {
        "2^k > √n, so only Euler's criterion shows it": (161, 209, 481, 545),
        "it passes Euler's criterion, and fails step 5": (1302451, 1530787, 3116107),
        "it passes Euler's criterion, and the constants give a factor": (3277, 3281, 49141),
        "only the congruences show it": (120453761, 358922497, 924940801),
    },
    "bernstein": {"a Carmichael number": (1105, 2465, 294409)},
    "lucas-lehmer": {
        "n − 1 factors, and only step 4.1 shows it": (33, 35, 55, 65, 77),
        "n + 1 factors, and only step 4.1 shows it": (203, 255, 299, 527, 707),
        "it passes step 4.1 for n − 1, so it needs the gcds and the bound on F": (
            *(341, 703, 3277, 3281, 8911, 14089, 1530787, 42984589),
        ),
        "it passes step 4.1 for n + 1, so it needs the gcds and the bound on F": (275, 1127, 3239),
    },
    "cyclotomy": _CYCLOTOMY,
    "cyclotomy-deterministic": _CYCLOTOMY,
    "solovay-strassen": {"it passes the strong test to each of the first prime bases": (PSI[1], *PSI[3:])},
    "miller-rabin": {"it passes to each of the first prime bases": (2152302898747, 3474749660383)},
    "agrawal-biswas": {"a Carmichael number passes any test on constants": CARMICHAEL},
    "kim": {"a Carmichael number passes any test on constants": CARMICHAEL[:2]},
    "auto": {"it passes to each of the first prime bases": (1373653, 25326001, 2152302898747, 3474749660383)},
}


def _pin(*keys):
    return lambda result, arguments: {key: result[key] for key in ("n", "verdict", *keys)}


def _or_undecided(n):
    return {"or": {"n": str(n), "verdict": "undecided"}}


def composites(method):
    yield (prove := Operation("prove", f"methods/{method}.md#steps", _pin()))
    for note, numbers in COMPOSITES[method].items():
        for n in numbers:
            prove.add(note, n=n, more=_or_undecided(n))


_POWERS = {"perfect-power": (29**2, 1093**2, 1093**3)}
_JACOBI_PRIMES = {
    "trial": (2, 3, 23),
    "trial cyclotomy factored-cyclotomy": (29, 1009),
    "cyclotomy factored-cyclotomy": (10**9 + 7, 2**32 + 15),
}

# For each method, its primes by the kinds of certificate that they may have, and composites by their step.
CERTIFIED = {
    "trial": ({"trial": (2, 3, 97, 96953)}, {"trial-division": (4, 97**2)}),
    "wilson": ({"wilson": (2, 3, 97)}, {"factorial": (4, 561)}),
    "aks-2002": ({"trial": (2, 97, 1009)}, _POWERS | {"congruences": (80021 * 80039,)}),
    "lp-sharp": (
        {
            "trial sharp-cyclotomic sharp-kummer": (2, 3, 5, 7, 11, 13, 97),
            "sharp-cyclotomic sharp-kummer": (10007, 65537, 96953, 1000003, 2**31 - 1),
        },
        _POWERS,
    ),
    "berrizbeitia": (
        {
            "trial": (2, 23, 97),
            "pocklington": (257, 3 * 2**30 + 1),
            "morrison": (127, 2**31 - 1),
            "radical": (83, 101, 103, 239, 1009, 1013),
        },
        _POWERS
        | {"euler": (161, 1711), "conjugate": (1302451,), "constants": (3277,), "congruences": (120453761,)},
    ),
    "bernstein": (
        {"radical": (2, 3, 401, 1009, 10007)},
        _POWERS,
    ),
    "lucas-lehmer": (
        {
            "trial": (2,),
            "pocklington morrison n-minus-1": (
                97,
                65537,
                2**31 - 1,
                2**127 - 1,
                3 * 2**94 - 1,
                3 * 2**189 + 1,
            ),
        },
        _POWERS | {"trial-division": (4, 28)},
    ),
    "cyclotomy": (_JACOBI_PRIMES, _POWERS | {"trial-division": (15, 23 * 1009)}),
    "cyclotomy-deterministic": (
        _JACOBI_PRIMES,
        _POWERS | {"trial-division": (15, 23 * 1009), "gauss-sums": (4294967279 * 4294967291,)},
    ),
    "auto": ({"": (2, 96953, 2**61 - 1, 2**89 - 1, 10**30 + 57)}, {}),
}


def certified(method):
    def pin(result, arguments):
        return _pin(*["step"] * (int(arguments["n"]) in stepped))(result, arguments)

    primes, steps = CERTIFIED[method]
    stepped = {n: step for step, numbers in steps.items() for n in numbers}
    yield (certify := Operation("certify", f"methods/{method}.md#steps", pin))
    for kinds, numbers in primes.items():
        for n in numbers:
            certify.add(n=n, more={"kinds": kinds.split()})
    for n, step in stepped.items():
        certify.add(f"the step {step} is the first to show it", n=n)
    if method == "lucas-lehmer":
        for n in (1000000123, 1000000427, 2 * 1000000289 + 1):
            note = "the primes below 100 are not enough, so step 3 must do more or give up"
            certify.add(
                note, n=n, more={"kinds": ["pocklington", "morrison", "n-minus-1"], **_or_undecided(n)}
            )
    if method == "bernstein":
        for n in (172116181, 276959986009939, 684416901956761):
            certify.add("it has an almostfield, so that only the congruence may show it", n=n)


def forged():
    yield (verify := Operation("verify", "certificates.md#cyclotomy"))
    for certificate in forgeries():
        verify.add("a composite that meets every other condition", certificate=certificate, rejected="P7")
    for label, certificate, note in (
        ("F4", document(5, "pseudofield", f=list("2434311"), b=3), "not 0, and not a unit"),
        ("K3", document(1387, "sharp-kummer", k=1, e=18, c=2, b=1), "not 0, and not a unit"),
    ):
        verify.add(note, certificate=certificate, rejected=label, section="certificates.md#the-aks-family")


def sums():
    """Narrow intervals just above integers, and a target that one sum of them reaches, using them all."""
    yield (contains := Operation("contains", "semigroups.md#steps"))
    draw, width = random.Random(0), Fraction(1, 100)
    for size in (3, 3, 3, 3, 4, 4, 4, 5):
        while True:
            ends = [1000 + int(900 * draw.random()) for _ in range(size)]
            parts = [*ends, *ends[: ends[0] % 3]]
            every = (c for k in range(2 * len(parts)) for c in combinations_with_replacement(ends, k))
            if sum(sum(c) == sum(parts) for c in every) == 1:
                break
        intervals = [[Fraction(a), a + width] for a in ends]
        contains.add(f"it takes all {size}", intervals=intervals, target=sum(parts) + width)
        contains.add("the lower end of that sum", intervals=intervals, target=Fraction(sum(parts)))
        contains.add("the upper end of that sum", intervals=intervals, target=sum(parts) + len(parts) * width)


GROUPS = {
    **{f"{method}-composites": partial(composites, method) for method in COMPOSITES},
    "forgeries": forged,
    "sums": sums,
    **{f"{method}-certified": partial(certified, method) for method in CERTIFIED},
}

EXTENDS = {f"{method}-composites": method for method in COMPOSITES}
EXTENDS |= {"forgeries": "certificates", "sums": "semigroups"}
