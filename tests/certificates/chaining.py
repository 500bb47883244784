"""Certificates of the kinds in spec/chains.md, with a note on each. PARI/GP found the curves."""

from certificates.forging import document

TRIAL, EARLIER = {"kind": "trial"}, {"kind": "earlier"}


def elliptic(n, *numbers, proof=TRIAL):
    return document(n, "elliptic", **dict(zip("abxysq", map(str, numbers), strict=True)), proof=proof)


def minus(n, bases, proof=TRIAL):
    factors = [{"n": str(q), "base": str(base), "proof": proof} for q, base in bases]
    return document(n, "n-minus-1", factors=factors)


def plus(n, base, *primes):
    return document(n, "n-plus-1", base=str(base), factors=[{"n": str(q), "proof": TRIAL} for q in primes])


def chain(n, *steps):
    return document(n, "chain", steps=[{"n": step["n"], "proof": step["proof"]} for step in steps])


def _curves(*steps):
    documents = [document(steps[0][-1], "strong-bases")]
    for n, a, x, y, s, q in steps:
        documents.append(elliptic(n, a, (y * y - x**3 - a * x) % n, x, y, s, q, proof=EARLIER))
    return chain(steps[-1][0], *documents)


_P, _R = 43630964829325274911, 132147152302870270675426296141557
CURVES = _curves(
    (_P, 0, 37072770371681123870, 18457839869214529154, 1568796679, (_P + 13164857772) // 1568796679),
    (
        *(_R, 132147152237868558693369200973557, 66474910464743596764054967879224),
        *(65282052016992429384368617117346, 3028746964909, _P),
    ),
)
ELEVEN, TWENTY_THREE = document(11, "trial"), minus(23, [(11, 2)], EARLIER)
FORTY_SEVEN = minus(47, [(23, 2)], EARLIER)
HIGH, LOW = (1013, 944, 345, 382, 493), (1013, 470, 400, 256, 204)

SOUND_STEPS = [
    ("sq is n + 1 + ⌊2√n⌋, which is past 2⌊√n⌋", elliptic(*HIGH, 3, 359)),
    ("sq is n + 1 − ⌊2√n⌋", elliptic(*LOW, 3, 317)),
    ("q is the least integer above (n^¼ + 1)²", elliptic(1511, 1032, 799, 1350, 931, 29, 53)),
    ("the curve and the point are read modulo n", elliptic(1013, *(c + 1013**9 for c in LOW[1:]), 3, 317)),
    ("s = 1 and q > n", elliptic(5, 2, 1, 0, 1, 1, 7)),
    ("no one base serves both primes", minus(1009, [(3, 2), (7, 2), (2, 11)])),
    ("F = 16 and s = 3", minus(1553, [(2, 3)])),
    ("F is odd", minus(2 * 3**3 * 5 + 1, [(3, 2)])),
    ("s = 0, and r² is a square", minus(97, [(2, 5 + 97 * 2**64)])),
    ("a base past 2^53", plus(2**127 - 1, 2**127 + 3, 2)),
    ("two elliptic steps", CURVES),
    ("n need not come last", chain(23, ELEVEN, TWENTY_THREE, FORTY_SEVEN)),
    ("a step is cited after an inner chain", chain(23, ELEVEN, chain(5, document(5, "trial")), TWENTY_THREE)),
]

PROJECTIVE_TRAPS = [
    (f"P has the orders {orders} modulo 1009 and 1013", elliptic(1009 * 1013, *curve, 1, 1022123))
    for orders, curve in {
        "2 and 2": (494482, 168573, 21983, 0),
        "2 and 3": (975445, 431740, 608266, 829398),
        "3 and 5": (626230, 509059, 363442, 163266),
        "5 and 7": (634130, 44774, 30795, 383952),
    }.items()
]
HALF_INFINITE = elliptic(1009 * 101, 43731, 57272, 12127, 4401, 105, 967)
SQUARE = elliptic(139**2, 133, 8754, 10785, 6398, 119, 163)

BROKEN_STEPS = [
    ("E1", "n is even", elliptic(1014, *LOW[1:], 3, 317)),
    ("E1", "n = 3", elliptic(3, 2, 1, 0, 1, 1, 7)),
    ("E2", "a cusp, whose points have order n", elliptic(1013, 0, 0, 1, 1, 1, 1013)),
    ("E2", "the curve is singular modulo one factor only", elliptic(5 * 1013, 5, 25, 0, 5, 1, 5051)),
    ("E3", "no sum reads b, so all else holds", elliptic(1013, 470, 401, 256, 204, 3, 317)),
    ("E4", "twice the order, so all else holds", elliptic(*LOW, 6, 317)),
    ("E4", "one past the upper end", elliptic(*HIGH, 1, 1078)),
    ("E4", "one past the lower end", elliptic(*LOW, 1, 950)),
    ("E4", "s = 0", elliptic(*LOW, 0, 317)),
    ("E5", "q = ⌊(n^¼ + 1)²⌋, and all else holds", elliptic(1201, 684, 242, 278, 146, 26, 47)),
    ("E5", "all else holds for 139², and q > (⌊n^¼⌋ + 1)²", SQUARE),
    ("E5", "q = 1", elliptic(*LOW, 951, 1)),
    ("T1", "q is the whole order, and not prime", elliptic(*LOW, 1, 951)),
    ("E6", "q·U is not O", elliptic(*LOW, 3, 331)),
    ("E6", "s·P = O", elliptic(1013, 0, 1, 0, 1, 3, 337)),
    ("E6", "s·P is O modulo 101 only, and has order q modulo 1009", HALF_INFINITE),
    *(("E6", note, certificate) for note, certificate in PROJECTIVE_TRAPS),
    ("L1", "", minus(4, [(3, 1)])),
    ("L2", "", minus(97, [])),
    ("L2", "", minus(97, [(5, 5)])),
    ("L3", "", minus(97, [(2, 5), (2, 7)])),
    ("T1", "a factor's proof comes before the bound", minus(2**61 - 1, [(6, 37)])),
    ("M1", "", minus(2**61 - 1, [(2, 37), (3, 37)])),
    ("M1", "all else holds for 31·1801, which equals the bound", minus(55831, [(q, 890) for q in (2, 3, 5)])),
    ("M1", "all else holds for 27, which equals the bound", minus(27, [(2, 26)])),
    ("M2", "all else holds for 17·97", minus(1649, [(2, 12)])),
    ("M2", "all else holds for 61·151", minus(9211, [(q, 46) for q in (2, 3, 5)])),
    ("M2", "all else holds for 7², and r² − 8s is 0", minus(49, [(3, 18)])),
    ("L5", "only the second base fails", minus(1009, [(2, 11), (7, 0)])),
    ("L5", "all else holds for 5·7", minus(35, [(17, 2)])),
    ("L6", "only the second base fails", minus(1009, [(3, 2), (2, 2)])),
    ("L6", "a^(N/q) − 1 is neither 0 nor a unit", minus(561, [(5, 2), (2, 2)])),
    ("L4", "n + 1 has no cube-root bound", plus(1583, 2**64, 2)),
    ("L5", "", plus(2047, 4 + 2047 * 2**64, 2)),
    ("L6", "", plus(31, 2 + 31 * 2**64, 2)),
    ("H1", "no step", chain(11)),
    ("H1", "every step is valid", chain(15, ELEVEN, TWENTY_THREE)),
    ("H2", "outside a chain", document(11, "earlier")),
    ("H2", "a step cites itself", chain(15, document(15, "earlier"))),
    ("H2", "the steps are in the wrong order", chain(23, TWENTY_THREE, ELEVEN)),
    ("H2", "a step is missing", chain(47, ELEVEN, FORTY_SEVEN)),
    ("H2", "only the innermost chain counts", chain(23, ELEVEN, chain(23, TWENTY_THREE))),
    (
        "H2",
        "a chain that has ended does not count",
        chain(23, chain(5, ELEVEN, document(5, "trial")), TWENTY_THREE),
    ),
    ("T1", "a step that nothing cites", chain(11, ELEVEN, document(15, "trial"))),
    ("N2", "", chain(11, document(1, "trial"), ELEVEN)),
]
