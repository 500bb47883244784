"""The port passes the vectors, and the vectors catch faults that other provers have shipped."""

import re
import shutil

import pytest

COVERED = [
    "integers",
    "bounds",
    "rings",
    "period-systems",
    "period-polynomials",
    "tensor-products",
    "axioms",
    "parameters",
    "congruences",
    "aks",
    "lp",
    "jacobi-sums",
    "certificates",
]


def outcomes(report):
    return dict(re.findall(r"^([a-z0-9-]+) {2,}([a-z]+|not run) {2,}", report, re.MULTILINE))


def test_the_port_passes_the_groups_it_covers_and_declares_the_rest_unsupported(cli, node, port, spec):
    done = cli("conformance", "--timeout", 60, "--", node, port / "adapter.mjs")
    groups = [path.stem for path in (spec / "vectors").glob("*.json")]
    passed = [*COVERED, "aks-composites", "lp-composites", "forgeries", "chains", "factored-cyclotomy"]
    assert outcomes(done.stdout) == dict.fromkeys(groups, "unsupported") | dict.fromkeys(passed, "passed")
    assert done.returncode == 0


def test_the_port_imports_only_itself_and_node(port):
    source = "".join(path.read_text(encoding="utf-8") for path in port.rglob("*.mjs"))
    assert set(re.findall(r'from "([^."][^"]*)"', source)) == {"node:fs", "node:readline"}


def fault(name, group, file, right, wrong, outcome="failed"):
    # Each run repeats the groups below its own, so only the faults at the bottom are quick.
    marks = [] if group == COVERED[0] else [pytest.mark.slow]
    return pytest.param(group, file, right, wrong, outcome, id=name, marks=marks)


FAULTS = [
    fault(
        "a floating-point root misses powers",
        "integers",
        "integers.mjs",
        "const m = root(n, k);",
        "const m = n < 2n ** 1000n ? BigInt(Math.floor(Number(n) ** (1 / Number(k)))) : root(n, k);",
    ),
    fault(
        "a floating-point root calls primes powers",
        "integers",
        "integers.mjs",
        "if (m ** k !== n) continue;",
        "if (m ** k !== n && !(n < 2n ** 1000n && Number.isInteger(Math.sqrt(Number(n))))) continue;",
    ),
    fault(
        "n is cut to a machine word before its order is taken",
        "integers",
        "integers.mjs",
        "const residue = mod(n, r);",
        "const residue = mod(BigInt.asIntN(64, n), r);",
    ),
    fault(
        "input is read up to the first non-digit",
        "integers",
        "certificate-schema.mjs",
        "const digits = typeof",
        "value = /^[0-9]*/.exec(value)[0];\n  const digits = typeof",
    ),
    fault(
        "input is limited to 4,300 digits",
        "integers",
        "certificate-schema.mjs",
        "MOST_DIGITS = 315653",
        "MOST_DIGITS = 4300",
    ),
    fault(
        "a bound in doubles has no margin",
        "bounds",
        "integers.mjs",
        "return refine((w) => log2Bounds",
        "const estimate = (Math.log2(Number(n)) ** 2 * Number(a)) / Number(b);\n"
        "  if (Number.isFinite(estimate)) return BigInt(Math.floor(estimate));\n"
        "  return refine((w) => log2Bounds",
    ),
    fault(
        "a bound in doubles overflows",
        "bounds",
        "integers.mjs",
        "function log2Bounds(n, w) {",
        "function log2Bounds(n, w) {\n  if (Number(n) === Infinity) n = BigInt(Number.MAX_VALUE);",
    ),
    fault(
        "a non-invertible element raises",
        "rings",
        "rings.mjs",
        "if (m > 1n) return { factor: m };",
        'if (m > 1n) throw new RangeError("not invertible");',
        outcome="broken",
    ),
    fault(
        "a is reduced modulo r",
        "congruences",
        "rings.mjs",
        "= this.congruenceSides(a);",
        "= this.congruenceSides(a % BigInt(this.X.length));",
    ),
    fault("a starts at 2", "congruences", "rings.mjs", "a of interval(1n, b)", "a of interval(2n, b)"),
    fault(
        "the congruence is checked at X = 2 alone",
        "congruences",
        "rings.mjs",
        "this.power(this.X, this.n);\n    return [this.power(this.element([a, 1n])",
        "this.power(this.element([2n]), this.n);\n    return [this.power(this.element([a + 2n])",
    ),
    fault(
        "n below 2 is composite",
        "aks",
        "methods/aks.mjs",
        "return neither();",
        'return composite("below-2", factorWitness(n));',
    ),
    fault(
        "a trial prime is its own factor",
        "aks",
        "methods/aks.mjs",
        'if (p === n) return prime("trial-division", { kind: "trial" });',
        "",
    ),
    fault(
        "a negative n is not foreseen",
        "lp",
        "methods/lp.mjs",
        "if (n < 2n)",
        "if (n === 0n || n === 1n)",
    ),
    fault(
        "the Jacobi-sum test loops on a square",
        "jacobi-sums",
        "methods/cyclotomy.mjs",
        "export function passesJacobiSumTest(n, q, P) {",
        'import { jacobi } from "../integers.mjs";\n'
        "export function passesJacobiSumTest(n, q, P) {\n"
        "  for (let a = 2n; n % 2n === 1n && jacobi(a, n) !== -1n; a++);",
        outcome="broken",
    ),
    fault(
        "a certificate is not tied to its number",
        "certificates",
        "certificates.mjs",
        'demand("N1", number === null || number === n);',
        "",
    ),
    fault(
        "the certificate of 2 fails",
        "certificates",
        "certificates.mjs",
        "hasNoDivisor(n, root(n, 2n), budget)",
        "hasNoDivisor(n, root(n, 2n) + 1n, budget)",
    ),
]


@pytest.mark.parametrize(("group", "file", "right", "wrong", "outcome"), FAULTS)
def test_a_planted_fault_fails_its_own_group_and_none_below(
    cli, node, port, tmp_path, request, group, file, right, wrong, outcome
):
    faulty = shutil.copytree(port, tmp_path / "faulty")
    source = (faulty / file).read_text(encoding="utf-8")
    assert source.count(right) == 1
    (faulty / file).write_text(source.replace(right, wrong), encoding="utf-8")

    below = COVERED[: COVERED.index(group)]
    only = [word for name in [*below, group] for word in ("--only", name)]
    patience = 5 if "loops" in request.node.name else 60
    done = cli("conformance", *only, "--timeout", patience, "--", node, faulty / "adapter.mjs")
    assert outcomes(done.stdout) == dict.fromkeys(below, "passed") | {group: outcome}
    assert done.returncode == 1
