"""The port's verifier against certificates that the Python prover writes, whole and tampered with."""

import json
import random
import re
import subprocess
from functools import cache

import pytest
import sympy
from certificates.chaining import SOUND_STEPS
from certificates.forging import forgeries
from certificates.full_rings import SOUND_RINGS
from certificates.hostile import COSTLY, TEXTS

from pseudofield import prove, verify
from pseudofield.certificates.conditions import TEXTS as LABELS

CURVE_25519 = 2**255 - 19

# A name, which starts with the certificate's kind, and the arguments of `prove` that lead to it.
SAMPLES = {
    "trial": (96953, "trial"),
    "strong-bases": (2**61 - 1, "auto"),
    "wilson": (97, "wilson"),
    "pocklington": (3 * 2**189 + 1, "lucas-lehmer"),
    "pocklington, nested": (136 * (2**89 - 1) + 1, "lucas-lehmer"),
    "morrison": (2**127 - 1, "lucas-lehmer"),
    "aks": (677, "aks"),
    "pseudofield": (101, "lp"),
    "sharp-cyclotomic": (101, "lp-sharp"),
    "sharp-kummer": (2**61 - 1, "lp-sharp"),
    "radical, n ≡ 1": (1013, "berrizbeitia"),
    "radical, n ≡ 3": (83, "berrizbeitia"),
    "radical, one constant": (1009, "bernstein"),
    "cyclotomy": (2**64 + 13, "cyclotomy"),
}
BUILT = {certificate["proof"]["kind"]: certificate for _, certificate in reversed(SOUND_STEPS + SOUND_RINGS)}
"""The kinds that are taken ready made."""
NAMES = [*SAMPLES, *BUILT]


@cache
def sample(name):
    return BUILT.get(name) or prove(*SAMPLES[name], seed=1).certificate


@pytest.fixture
def verify_file(node, port, tmp_path):
    """Run verify.mjs on a certificate, or on the bytes of a file."""

    def run(content, *arguments):
        path = tmp_path / "certificate.json"
        path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        command = [node, port / "verify.mjs", path, *map(str, arguments)]
        return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=False)

    return run


@pytest.fixture
def judge(node, port):
    """The port's answer to each of many certificates: "valid", the label that fails, or "refused"."""

    def run(certificates):
        requests = "".join(
            json.dumps({"id": i, "group": "certificates", "op": "verify", "input": {"certificate": c}}) + "\n"
            for i, c in enumerate(certificates)
        )
        command = [node, port / "adapter.mjs"]
        output = subprocess.check_output(command, input=requests, encoding="utf-8", timeout=200)
        return [json.loads(line).get("rejected", "valid") for line in output.splitlines()]

    return run


def python_answer(certificate):
    result = verify(certificate)
    return "valid" if result.valid else result.condition or "refused"


def variants(value):
    """Every value that differs from this one by one small change."""
    if isinstance(value, dict):
        yield value | {"extra": 0}
        for key, item in value.items():
            yield {k: v for k, v in value.items() if k != key}
            yield from (value | {key: changed} for changed in variants(item))
    elif isinstance(value, list) and value:
        yield from ([], value[1:], [*value, value[0]], value[::-1])
        for i in {0, len(value) // 2, len(value) - 1}:
            yield from ([*value[:i], changed, *value[i + 1 :]] for changed in variants(value[i]))
    elif isinstance(value, int):
        yield from (*({0, 1, value - 1, value + 1, 2 * value} - {value}), str(value), float(value))
    elif isinstance(value, str) and value.isdigit():
        yield from map(str, sorted({0, 1, int(value) - 1, int(value) + 1, int(value) + 2} - {int(value)}))
        yield from ("0" + value, value + "\n")


def seeded_prime(digits):
    return int(sympy.nextprime(random.Random(digits).randrange(10 ** (digits - 1), 9 * 10 ** (digits - 1))))


@pytest.mark.parametrize(
    ("n", "method"), [(CURVE_25519, "cyclotomy"), (seeded_prime(200), "auto")], ids=["2^255-19", "200 digits"]
)
def test_a_large_certificate_from_the_command_is_valid_until_one_root_changes(
    cli, verify_file, tmp_path, n, method
):
    assert cli("prove", n, "--method", method, "--jobs", 1, "--certificate", "written.json").returncode == 0
    written = (tmp_path / "written.json").read_bytes()
    done = verify_file(written, n)
    assert (done.returncode, done.stdout) == (0, f"valid: {n} is prime\n")

    tampered = json.loads(written)
    beta = tampered["proof"]["roots"][-1]["beta"]
    beta[0] = str(int(beta[0]) + 1)
    done = verify_file(tampered)
    assert (done.returncode, done.stdout) == (1, "invalid: condition C1 fails\n")


def test_the_samples_have_every_kind_in_the_schema(spec):
    schema = json.loads((spec / "certificate.schema.json").read_text(encoding="utf-8"))
    kinds = [d["properties"]["kind"] for d in schema["$defs"].values() if "kind" in d.get("properties", {})]
    assert [sample(name)["proof"]["kind"] for name in NAMES] == [name.split(",")[0] for name in NAMES]
    assert {"earlier", *(name.split(",")[0] for name in NAMES)} == {
        k for d in kinds for k in d.get("enum") or [d["const"]]
    }


def test_the_port_names_every_label(port):
    source = "".join(path.read_text(encoding="utf-8") for path in port.rglob("*.mjs"))
    assert set(re.findall(r'"([A-Z][0-9])"', source)) == set(LABELS)


def test_a_certificate_of_every_kind_is_valid(judge):
    assert judge(map(sample, NAMES)) == ["valid"] * len(NAMES)


@pytest.mark.parametrize("method", ["auto", "lp", "aks", "lp-sharp", "lucas-lehmer", "cyclotomy"])
def test_certificates_for_the_smallest_primes_are_valid(judge, method):
    primes = list(sympy.primerange(60))
    assert judge(prove(p, method).certificate for p in primes) == ["valid"] * len(primes)


def test_a_prime_below_s_does_not_count_as_its_own_divisor(judge):
    # Modulo 5, ζ = 2 and J₂ = −3 = ζ, so β = 1 and e = 3. The orbit modulo s = 6 holds 5 itself.
    rings, roots = [{"Q": "4", "psi": ["3", "1"]}], [{"q": 3, "P": 2, "beta": ["1"], "e": "3"}]
    proof = {"kind": "cyclotomy", "primes": [2, 3], "rings": rings, "roots": roots}
    assert judge([trial(5) | {"proof": proof}]) == ["valid"]


def test_no_proof_is_valid_for_a_composite(judge):
    forged = []
    for name in NAMES:
        p = int(sample(name)["n"])
        nearby = [n for n in range(p - 12, p + 13) if not sympy.isprime(n)]
        pseudoprimes = [561, 2047, 74513, 1093**2] + [3215031751] * (name != "wilson")
        forged += [sample(name) | {"n": str(n)} for n in nearby + pseudoprimes]
    answers = judge(forged)
    assert len(answers) == len(forged)
    assert not {"valid", "refused"} & set(answers)


@pytest.mark.parametrize("name", NAMES)
def test_both_verifiers_give_the_same_answer_to_every_small_change(judge, name):
    tampered = list(variants(sample(name)))
    answers = judge(tampered)
    assert [(c, a) for c, a in zip(tampered, answers, strict=True) if a != python_answer(c)] == []
    assert all(sympy.isprime(int(c["n"])) for c, a in zip(tampered, answers, strict=True) if a == "valid")
    assert "refused" in answers
    assert len(set(answers) - {"valid", "refused", "N2"}) > 0


def trial(n):
    return {"format": "pseudofield-certificate", "version": 1, "n": str(n), "proof": {"kind": "trial"}}


@pytest.mark.parametrize(
    ("content", "arguments", "status", "message"),
    [
        (trial(2), [], 0, "valid: 2 is prime"),
        (b"\xef\xbb\xbf" + json.dumps(trial(97)).encode(), [97], 0, "valid: 97 is prime"),
        (trial(2), [15], 1, "invalid: condition N1 fails"),
        (trial(15), [], 1, "invalid: condition T1 fails"),
        (trial(2), ["2a"], 2, "N must be a string of digits"),
        (trial(2), [2, 2], 2, "usage"),
        (trial(CURVE_25519), [], 2, "more than about an hour"),
        (trial(2) | {"n": "9" * 315653}, [], 2, "more than 2^20 bits"),
        (trial(2) | {"proof": {"kind": "constructor"}}, [], 2, "whose kind is one of"),
        (trial(2) | {"__proto__": {}}, [], 2, "exactly the keys"),
        (b'{"n": "15", "\\u006e": "2"}', [], 2, 'the key "n" is repeated'),
        (json.dumps(trial(2)).encode()[:-1], [], 2, "not JSON"),
        (json.dumps(trial(2)).encode() * 2, [], 2, "not JSON"),
        (b"", [], 2, "not JSON"),
        (b"[" * 100000, [], 2, "nested more than"),
        (b"\xff", [], 2, "cannot read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_command_tells_valid_from_invalid_from_refused(verify_file, content, arguments, status, message):
    done = verify_file(content, *arguments)
    assert done.returncode == status
    assert message in (done.stderr if status == 2 else done.stdout)


def test_a_forgery_fails_at_the_final_division(judge):
    assert judge(forgeries()) == ["P7"] * len(forgeries())


@pytest.mark.parametrize("name", TEXTS)
def test_odd_json_is_read_as_the_specification_says(verify_file, name):
    text, answer = TEXTS[name]
    assert verify_file(text).returncode == {"valid": 0, "N2": 1, "refused": 2}[answer]


@pytest.mark.slow
@pytest.mark.parametrize(("build", "label"), COSTLY)
def test_a_document_built_to_be_costly_gets_its_answer(verify_file, build, label):
    done = verify_file(build())
    assert (done.returncode, done.stdout) == (
        (1, f"invalid: condition {label} fails\n") if label else (2, "")
    )


@pytest.mark.parametrize(("seconds", "status"), [("60", 0), ("0.001", 2), ("soon", 2)])
def test_the_budget_can_be_set(verify_file, seconds, status):
    assert verify_file(trial(10**12 + 39), "--max-seconds", seconds).returncode == status
