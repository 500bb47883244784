// certificates.md and factored-cyclotomy.md: the two kinds that rest on Jacobi sums.

import { demand, demandAll, hasNoDivisor } from "./conditions.mjs";
import { powerMod, primeDivisors, root, valuation } from "./integers.mjs";
import { failedSaturation } from "./jacobi-sums.mjs";
import { failedEquation, finalDivision, orbitLength, pairsOf } from "./methods/cyclotomy.mjs";
import { bitLength, degree, distinct, every, gcd, isMonic, lcm, product } from "./notation.mjs";
import { Ring, equal, isZero } from "./rings.mjs";

/** The entries by key, if their keys are exactly those wanted, each once. Otherwise null. */
function matched(entries, wanted, keyOf) {
  const byKey = new Map(entries.map((entry) => [keyOf(entry), entry]));
  const keys = new Set(wanted.map(keyOf));
  return entries.length === keys.size && every(keys, (key) => byKey.has(key)) ? byKey : null;
}

const pairKey = ({ q, P }) => `${q} ${P}`;
const isPrime = (p, budget) => p >= 2n && hasNoDivisor(p, root(p, 2n), budget);

function demandP1P2(primes, budget) {
  budget.spend(primes.length * (2000 + 2 * primes.length)); // Their product grows a word at a time.
  demand("P1", primes.every((q) => isPrime(q, budget)));
  demand("P2", distinct(primes));
}

/** The pairs, once P4 holds. */
function demandP4(n, primes, budget) {
  budget.divisions(2 * primes.length, n);
  demand("P4", primes.every((q) => gcd(n, q * (q - 1n)) === 1n));
  for (const q of primes) budget.divisions(8n * root(q, 2n), q);
  // A saturation index is a few powers with the exponent p − 1, at up to twice the size of n.
  for (const p of new Set(primes.flatMap((q) => primeDivisors(q - 1n)))) {
    budget.divisions(4n * root(p, 2n), p);
    budget.products(8n * bitLength(p), n);
  }
  return pairsOf(n, primes);
}

function demandC0C1C2(extension, pair, { beta, e }, budget) {
  const { R, Q } = extension;
  demand("C0", beta.length === R.f.length - 1);
  budget.table(pair.q, pair.P);
  budget.ringProducts(pair.P ** 2n + 8n * bitLength(Q) + degree(R.f), R.n, beta.length);
  demandAll(failedEquation(extension, pair, R.element(beta), e));
}

function demandP7(n, s, period, budget) {
  budget.products(period, s);
  demand("P7", finalDivision(n, s) === null);
}

export function cyclotomy(n, { primes, rings, roots }, budget) {
  demandP1P2(primes, budget);
  const s = product(primes);
  demand("P3", s * s > n);
  const pairs = demandP4(n, primes, budget);
  const ringOf = matched(rings, pairs, ({ Q }) => Q);
  demand("P5", ringOf !== null);
  const rootOf = matched(roots, pairs, pairKey);
  demand("P6", rootOf !== null);

  const extensions = new Map();
  for (const { p, Q } of pairs) {
    if (extensions.has(Q)) continue;
    const { psi } = ringOf.get(Q);
    budget.products(2n * bitLength(BigInt(psi.length)) ** 2n, Q);
    budget.ringProducts(p + 4n * bitLength(Q) + degree(psi), n, psi.length);
    demandAll(failedSaturation(n, p, Q, psi));
    const R = new Ring(n, psi);
    extensions.set(Q, { R, zeta: R.X, Q, sigma: R.power(R.X, n % Q) });
  }
  for (const pair of pairs) demandC0C1C2(extensions.get(pair.Q), pair, rootOf.get(pairKey(pair)), budget);
  demandP7(n, s, orbitLength(n, primes), budget);
}

/** Q_p by p, once U1 to U4 hold. */
function demandOrders(n, { f, sigma, zetas }, budget) {
  const D = degree(f);
  demand("U1", isMonic(f) && [sigma, ...zetas.map(({ zeta }) => zeta)].every((x) => x.length === f.length - 1));
  const ps = zetas.map(({ p }) => p);
  demand("U2", distinct(ps) && ps.every((p) => isPrime(p, budget)));
  budget.ringProducts(2 * f.length + ps.length, n, D);
  const N = n ** D - 1n;
  const Qs = ps.map((p) => p ** valuation(N, p));
  demand("U3", Qs.every((Q) => Q > 2n));
  const F = product(Qs);
  demand("U4", primeDivisors(D).every((l) => powerMod(n, D / l, F) !== 1n % F));
  return new Map(ps.map((p, i) => [p, Qs[i]]));
}

/** 1 + w + … + w^(count − 1), by doubling. */
function sumOfPowers(R, w, count) {
  let [total, power] = [R.one, w];
  for (const bit of count.toString(2).slice(1)) {
    [total, power] = [R.add(total, R.multiply(total, power)), R.multiply(power, power)];
    if (bit === "1") [total, power] = [R.add(total, power), R.multiply(power, w)];
  }
  return total;
}

/** The ring with each of its roots of unity, by p, once U5 to U7 hold. */
function demandRootsOfUnity(n, ring, orders, budget) {
  const R = new Ring(n, ring.f);
  const sigma = R.element(ring.sigma);
  demand("U5", isZero(R.evaluate(ring.f, sigma)));
  const extensions = new Map();
  for (const { p, zeta: coefficients } of ring.zetas) {
    const [Q, zeta] = [orders.get(p), R.element(coefficients)];
    budget.ringProducts(8n * bitLength(Q) + degree(ring.f), n, ring.f.length);
    demand("U6", isZero(sumOfPowers(R, R.power(zeta, Q / p), p)));
    demand("U7", equal(R.evaluate(zeta, sigma), R.power(zeta, n % Q)));
    extensions.set(p, { R, zeta, Q, sigma });
  }
  return extensions;
}

export function factoredCyclotomy(n, { primes, rings, roots }, budget) {
  demandP1P2(primes, budget);
  const pairs = demandP4(n, primes, budget);
  const rootOf = matched(roots, pairs, pairKey);
  demand("P6", rootOf !== null);
  const orders = rings.map((ring) => demandOrders(n, ring, budget));
  const placeOf = (pair) => Number(rootOf.get(pairKey(pair)).ring);
  demand("P8", pairs.every((pair) => (orders[placeOf(pair)]?.get(pair.p) ?? 1n) % pair.P === 0n));

  let [S, period] = [product(primes), orbitLength(n, primes)];
  rings.forEach(({ f }, i) => {
    budget.divisions(primes.length, S);
    const F = product([...orders[i].values()]);
    const u = orbitLength(n, primes.filter((q) => orders[i].has(q)));
    if (lcm(F, u) % degree(f) === 0n) [S, period] = [lcm(S, F), lcm(period, degree(f))];
  });
  demand("P3", S * S > n);

  const extensions = rings.map((ring, i) => demandRootsOfUnity(n, ring, orders[i], budget));
  for (const pair of pairs) demandC0C1C2(extensions[placeOf(pair)].get(pair.p), pair, rootOf.get(pairKey(pair)), budget);
  demandP7(n, S, period, budget);
}
