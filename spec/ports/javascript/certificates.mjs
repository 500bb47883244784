// certificates.md: the verifier. A condition that fails throws Invalid; a document that gets no
// judgement throws Refusal. So only a check that runs to its end makes a certificate valid.

import { Budget } from "./budget.mjs";
import { readEnvelope, readFields, readKind } from "./certificate-schema.mjs";
import { demand, hasNoDivisor } from "./conditions.mjs";
import { multiple } from "./curves.mjs";
import { cyclotomy, factoredCyclotomy } from "./cyclotomy-kinds.mjs";
import {
  PSI_13, decidingBases, isPrime, log2SquaredIsBelow, order, passesStrongTest,
  perfectPower, powerMod, primeDivisors, root, totient, valuation,
} from "./integers.mjs";
import { orbitSize, partPrimeTo, productsOutnumberRoots } from "./methods/berrizbeitia.mjs";
import { count, kummerBase } from "./methods/lp-sharp.mjs";
import { lucasV } from "./methods/lucas-lehmer.mjs";
import {
  bitLength, cyclic, degree, distinct, gcd, interval, isMonic, max, min, product, refuseUnless, stretch,
} from "./notation.mjs";
import { failedAxiom } from "./pseudofields.mjs";
import { Ring, equal, isZero, wholeRecord } from "./rings.mjs";

const DEEPEST = 100;

// Every certificate

/** The prime that `document`, a value from readJson, proves. `number`, if given, is the one it must be for. */
export function verify(document, number = null, budget = new Budget()) {
  const { n, proof } = readEnvelope(document);
  demand("N1", number === null || number === n);
  checkProof(n, proof, budget, { depth: 0, proved: new Set() });
  return n;
}

/** `proved` holds the numbers of the finished steps of the innermost chain. */
function checkProof(n, proof, budget, { depth, proved }) {
  refuseUnless(depth <= DEEPEST, `proofs are nested more than ${DEEPEST} deep`);
  const kind = readKind(proof);
  demand("N2", n >= 2n);
  KINDS[kind](n, readFields(kind, proof), budget, { depth: depth + 1, proved });
}

// Elementary kinds

function trial(n, _, budget) {
  demand("T1", hasNoDivisor(n, root(n, 2n), budget));
}

function strongBases(n) {
  demand("B1", n < PSI_13);
  demand("B2", n === 2n || (n % 2n === 1n && decidingBases(n).every((a) => passesStrongTest(n, a))));
}

function wilson(n, _, budget) {
  budget.products(n, n);
  let factorial = 1n;
  for (const k of interval(2n, n - 1n)) factorial = (factorial * k) % n;
  demand("W1", factorial === n - 1n);
}

// pocklington and morrison. N is n − sign, L is F + sign, and x(m) is taken modulo n.

const orderProof = (sign, x) => (n, { base, factors }, budget, inner) => {
  const N = n - sign;
  const qs = factors.map((factor) => factor.n);
  demandL1L2L3(n, N, qs, budget);
  // The q may share factors, so the whole of F can dwarf n. One that reaches N is large enough.
  const F = qs.reduce((part, q) => (part < N ? part * q ** valuation(N, q) : part), 1n);
  demand("L4", (F + sign) ** 2n > n);
  for (const factor of factors) checkProof(factor.n, factor.proof, budget, inner);
  demand("L5", x(base, N, n) === 0n);
  demand("L6", qs.every((q) => gcd(x(base, N / q, n), n) === 1n));
};

const morrison = orderProof(-1n, (base, m, n) => (lucasV(base, m, n) + n - 2n) % n);

function demandL1L2L3(n, N, qs, budget) {
  demand("L1", n % 2n === 1n);
  budget.products(qs.length, n);
  demand("L2", qs.length > 0 && qs.every((q) => q > 1n) && productDivides(qs, N));
  demand("L3", distinct(qs));
  budget.powers(qs.length + 1, n);
}

/** Dividing as we go never builds a product larger than N. */
function productDivides(qs, N) {
  for (const q of qs) {
    if (N % q !== 0n) return false;
    N /= q;
  }
  return true;
}

// chains.md

function chain(n, { steps }, budget, { depth }) {
  demand("H1", steps.some((step) => step.n === n));
  const proved = new Set();
  for (const step of steps) {
    checkProof(step.n, step.proof, budget, { depth, proved });
    proved.add(step.n);
  }
}

function earlier(n, _, budget, { proved }) {
  demand("H2", proved.has(n));
}

function nMinus1(n, { factors }, budget, inner) {
  const [N, qs] = [n - 1n, factors.map((factor) => factor.n)];
  demandL1L2L3(n, N, qs, budget);
  for (const factor of factors) checkProof(factor.n, factor.proof, budget, inner);
  const F = product(qs.map((q) => q ** valuation(N, q)));
  const [s, r] = [N / F / (2n * F), (N / F) % (2n * F)];
  demand("M1", n < (F + 1n) * (2n * F * F + (r - 1n) * F + 1n));
  const discriminant = r * r - 8n * s;
  demand("M2", s === 0n || discriminant < 0n || root(discriminant, 2n) ** 2n !== discriminant);
  const powers = factors.map(({ n: q, base }) => powerMod(base, N / q, n));
  demand("L5", powers.every((y, i) => powerMod(y, qs[i], n) === 1n));
  demand("L6", powers.every((y) => gcd(y - 1n, n) === 1n));
}

function elliptic(n, { s, q, proof, ...curve }, budget, inner) {
  budget.powers(bitLength(n) / 8n + 8n, n); // An inversion for each addition.
  const [a, b, x, y] = [curve.a, curve.b, curve.x, curve.y].map((value) => value % n);
  demand("E1", gcd(n, 6n) === 1n);
  demand("E2", gcd(4n * a ** 3n + 27n * b * b, n) === 1n);
  demand("E3", (x ** 3n + a * x + b - y * y) % n === 0n);
  demand("E4", (n + 1n - s * q) ** 2n <= 4n * n);
  const c = q * q + 6n * q + 1n - n;
  demand("E5", c > 0n && c * c > 16n * q * (q + 1n) ** 2n);
  checkProof(q, proof, budget, inner);
  const U = multiple(s, [x, y], a, n);
  demand("E6", Array.isArray(U) && multiple(q, U, a, n) === null);
}

// The AKS family

/** Whether (log₂n)² is below a rational. For an integer m, ⌊x⌋ < m says x < m, so no floor need be found. */
const logSquaredIsBelow = (n, bound, budget) => log2SquaredIsBelow(n, bound, (w) => budget.logarithm(w));

function demandD1(n, budget) {
  budget.powers(1, n);
  demand("D1", perfectPower(n) === null);
}

function demandD1D2(n, limit, budget) {
  demandD1(n, budget);
  demand("D2", hasNoDivisor(n, limit, budget));
}

/** `modulus` builds f, once its degree d is known to be affordable. */
function demandD3(n, d, modulus, b, budget) {
  budget.ringPowers(b + 1n, n, d);
  const { held, failed } = new Ring(n, modulus()).congruences(b);
  demand("D3", failed === null);
  wholeRecord(held, b);
}

function demandAxioms(A) {
  const failed = failedAxiom(A);
  demand({ "LP-Eq-2.3": "F2", "LP-Eq-2.4": "F3", "LP-Eq-2.5": "F4" }[failed], failed === null);
}

function demandS2(n, d, S, e, budget) {
  budget.spend(Number(e) ** 2 * Math.max(1, Number(bitLength(S / e)) / 4));
  const size = count(S, e);
  demand("S2", size > 0n && logSquaredIsBelow(n, [3n * (bitLength(size) - 1n) ** 2n, d], budget));
}

/** Whether ζ^(o/l) − 1 is a unit of R for each prime l that divides e. */
const hasFullOrder = (R, zeta, o, e) =>
  primeDivisors(e).every((l) => R.isUnit(R.subtract(R.power(zeta, o / l), R.one)));

const differByUnits = (values, n) => values.every((x, i) => values.slice(0, i).every((y) => gcd(x - y, n) === 1n));

function aks(n, { r, b }, budget) {
  demandD1D2(n, max(r, b), budget);
  budget.divisions(4n * root(r, 2n), r);
  demand("A1", r > 1n && logSquaredIsBelow(n, [order(n, r), 1n], budget));
  demand("A2", logSquaredIsBelow(n, [(b + 1n) ** 2n, totient(r)], budget));
  demandD3(n, r, () => cyclic(r), b, budget);
}

function pseudofield(n, { f, b }, budget) {
  demand("F1", isMonic(f));
  const d = degree(f);
  demandD1D2(n, b, budget);
  demand("G1", logSquaredIsBelow(n, [3n * d, 1n], budget));
  demand("G2", logSquaredIsBelow(n, [3n * (b + 1n) ** 2n, d], budget));
  budget.axioms(n, d);
  demandAxioms(new Ring(n, f));
  demandD3(n, d, () => f, b, budget);
}

function sharpCyclotomic(n, { r, b }, budget) {
  demandD1D2(n, b * b, budget);
  budget.divisions(4n * root(r, 2n), r);
  demand("S1", r > 2n && isPrime(r) && n % r !== 0n && order(n, r) === r - 1n);
  demandS2(n, r - 1n, 2n * b, r - 1n, budget);
  demandD3(n, r, () => cyclic(r), b, budget);
}

function sharpKummer(n, { k, e, c, b }, budget) {
  demand("K1", k >= 1n && e >= 2n && powerMod(n, k, e) === 1n);
  demandD1D2(n, b, budget);
  const reflected = k === 2n && (n + 1n) % e === 0n;
  demandS2(n, k * e, (reflected ? 2n : 1n) * b * e + 1n, e, budget);

  budget.axioms(n, k);
  const g = kummerBase(k, c);
  const B = new Ring(n, g);
  demandAxioms(B);
  budget.ringPowers(k + bitLength(e), n, k);
  const zeta = B.power(B.X, (n ** k - 1n) / e);
  demand("K2", equal(B.power(zeta, e), B.one));
  demand("K3", hasFullOrder(B, zeta, e, e));

  budget.powers(b * b, n);
  const powers = [...interval(1n, b)].map((a) => powerMod(a, e, n));
  demand("K4", differByUnits(powers, n));
  demand("K5", !reflected || powers.every((x) => powers.every((y) => gcd(x * y + c, n) === 1n)));
  demandD3(n, k * e, () => stretch(g, e), b, budget);
}

function radical(n, { g, e, o, constants }, budget) {
  demand("X1", isMonic(g) && e > 0n);
  demandD1(n, budget);
  const d = degree(g);
  budget.ringPowers(d * (2n + bitLength(e)), n, d);
  budget.divisions(4n * root(e, 2n), e);
  const N = n ** d;
  const h = partPrimeTo(N - 1n, e);
  demand("X2", o > 0n && ((N - 1n) / h) % o === 0n);
  demand("X3", primeDivisors(e).every((l) => o % l === 0n));

  const R = new Ring(n, g);
  demand("X4", isZero(R.evaluate(g, R.power(R.X, n))));
  const zeta = R.power(R.X, h);
  demand("X5", equal(R.power(zeta, o), R.one));
  demand("X6", hasFullOrder(R, zeta, o, e));

  const z = gcd(o, e);
  budget.powers(constants.length ** 2, n);
  const powers = constants.map((m) => powerMod(m, z, n));
  demand("X7", differByUnits([0n, ...powers], n));
  const [L, D] = [z * BigInt(constants.length), orbitSize(N, o, e)];
  budget.ringPowers(constants.length + 1, n, d * e);
  budget.spend(Number(min(L, D)) ** 2);
  demand("X8", productsOutnumberRoots(n, d, e, L, D));
  const B = new Ring(n, stretch(g, e));
  demand("X9", constants.every((m) => equal(...B.congruenceSides(m))));
}

const KINDS = {
  trial,
  "strong-bases": strongBases,
  wilson,
  pocklington: orderProof(1n, (base, m, n) => (powerMod(base, m, n) + n - 1n) % n),
  morrison,
  "n-minus-1": nMinus1,
  "n-plus-1": morrison,
  elliptic,
  chain,
  earlier,
  aks,
  pseudofield,
  "sharp-cyclotomic": sharpCyclotomic,
  "sharp-kummer": sharpKummer,
  radical,
  cyclotomy,
  "factored-cyclotomy": factoredCyclotomy,
};
