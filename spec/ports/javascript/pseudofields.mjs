// pseudofields.md: the axioms, period systems, Gaussian periods and tensor products.

import { inverseMod, isPrime, leastDivisor, powerMod, primeDivisors, primitiveRoot } from "./integers.mjs";
import { cyclic, degree, gcd, interval, mod, product, refuseUnless, sum, zeros } from "./notation.mjs";
import { Ring, equal, isZero } from "./rings.mjs";
import { factorWitness, frobeniusWitness } from "./witnesses.mjs";

// The axioms

/** The function that takes i ≥ 0 to σⁱα, in a ring that meets axiom 2.3. */
export function conjugates(A) {
  const sigmaAlpha = A.power(A.X, A.n);
  return function conjugate(i) {
    if (i <= 1n) return i === 0n ? A.X : sigmaAlpha;
    const half = conjugate(i / 2n);
    const even = A.evaluate(half, half);
    return i % 2n === 0n ? even : A.evaluate(even, sigmaAlpha);
  };
}

/** The id of the first axiom that the ring fails, or null for a pseudofield. */
export function failedAxiom(A) {
  const d = degree(A.f);
  const conjugate = conjugates(A);
  if (!isZero(A.evaluate(A.f, conjugate(1n)))) return "LP-Eq-2.3";
  if (!equal(conjugate(d), A.X)) return "LP-Eq-2.4";
  if (!primeDivisors(d).every((l) => A.isUnit(A.subtract(conjugate(d / l), A.X)))) return "LP-Eq-2.5";
  return null;
}

// Period systems. A system is an array of [r, q].

export const systemDegree = (system) => product(system.map(([, q]) => q));

/** The id of the first condition that the system fails, or null for a period system. */
export function failedPeriodCondition(n, system) {
  for (const [r, q] of system) {
    if (!isPrime(r) || n % r === 0n) return "LP-Eq-2.9";
    if (q <= 1n || (r - 1n) % q !== 0n) return "LP-Eq-2.10";
    if (primeDivisors(q).some((l) => powerMod(n, (r - 1n) / l, r) === 1n)) return "LP-Eq-2.11";
  }
  const coprime = system.every(([, q], i) => gcd(q, systemDegree(system.slice(0, i))) === 1n);
  return coprime ? null : "LP-Eq-2.12";
}

/** LP-Alg-3.1 with its bounds widened by w. Null if it fails. */
export function searchPeriodSystem(n, D, w) {
  refuseUnless(n >= 2n && D >= 1n && w >= 1n, "the search needs n ≥ 2, D ≥ 1 and w ≥ 1");
  const rOf = new Map();
  for (let r = 2n; r ** 11n < w ** 11n * D ** 6n; r++) {
    if (!isPrime(r) || n % r === 0n) continue;
    for (const q of primeDivisors(r - 1n)) {
      if (q ** 11n < w ** 11n * D ** 3n && !rOf.has(q) && powerMod(n, (r - 1n) / q, r) !== 1n) rOf.set(q, r);
    }
  }
  for (const d of interval(D, 2n * D - 1n)) {
    const primes = primeDivisors(d);
    if (product(primes) === d && primes.every((q) => rOf.has(q))) return primes.map((q) => [rOf.get(q), q]);
  }
  return null;
}

/** PF-widening. n must not be a perfect power, or this may never end. */
export function widenedSearch(n, D) {
  for (let widening = 1n; ; widening *= 2n) {
    const system = searchPeriodSystem(n, D, widening);
    if (system !== null) return { system, widening };
  }
}

// Power sums. p[k] is the k-th, and p[0] is not used.

export function powerSums(f, m, n) {
  const a = [...f].reverse();
  const p = [0n];
  for (let k = 1; k <= m; k++) {
    let total = BigInt(k) * (a[k] ?? 0n);
    for (let i = 1; i < Math.min(k, a.length); i++) total += a[i] * p[k - i];
    p.push(mod(-total, n));
  }
  return p;
}

/** The monic polynomial with these power sums. quotient(x, k) divides x by k. */
function fromPowerSums(p, quotient) {
  const a = [1n];
  for (let k = 1; k < p.length; k++) {
    let total = 0n;
    for (let i = 1; i <= k; i++) total += p[i] * a[k - i];
    a.push(quotient(-total, BigInt(k)));
  }
  return a.reverse();
}

// Gaussian periods

/** The ring spanned by η₀, …, η_(q−1). An element is its q coordinates. */
export class Periods {
  constructor(r, q) {
    refuseUnless(isPrime(r) && q >= 1n && (r - 1n) % q === 0n, "periods need a prime r, and q dividing r − 1");
    Object.assign(this, { r, q, c: new Array(Number(r)).fill(null) });
    const g = primitiveRoot(r);
    for (let j = 0n, x = 1n; j < r - 1n; j++, x = (x * g) % r) this.c[Number(x)] = Number(j % q);
  }

  timesEta(v) {
    const { r, q, c } = this;
    const result = zeros(q).fill((-(r - 1n) / q) * v[c.at(-1)]);
    for (let y = 1; y < c.length - 1; y++) result[c[y + 1]] += v[c[y]];
    return result;
  }

  /** f_{r,q}. */
  polynomial() {
    const p = [0n];
    let power = zeros(this.q).fill(-1n);
    while (p.length <= this.q) {
      power = this.timesEta(power);
      p.push(-sum(power));
    }
    return fromPowerSums(p, (x, k) => x / k);
  }

  /** LP-Prop-8.1, for a period pair: {f} for a pseudofield, or {witness} for a composite. */
  frobeniusCheck(n) {
    const { r, q, c } = this;
    const f = this.polynomial().map((a) => mod(a, n));
    const ring = new Ring(n, f);
    const G = ring.power(ring.X, n);
    const value = G.reduceRight((v, a) => this.timesEta(v).map((x) => mod(x - a, n)), zeros(q));
    if (value.every((x, i) => x === (i === c[Number(n % r)] ? 1n : 0n))) return { f };
    return { witness: frobeniusWitness(cyclic(r), c.map((i) => (i === 0 ? 1n : 0n))) };
  }
}

// Tensor products

/** LP-Prop-7.4: {f} for the product, or {witness} for a factor of n. */
export function tensorProduct(n, f1, f2) {
  const [d1, d2] = [degree(f1), degree(f2)];
  const m = d1 * d2;
  refuseUnless(d1 > 1n && d2 > 1n && gcd(d1, d2) === 1n, "a tensor product needs coprime degrees above 1");
  refuseUnless(n > m, "a tensor product needs n above its degree");
  const divisor = leastDivisor(n, m);
  if (divisor !== null) return { witness: factorWitness(divisor) };
  const [p1, p2] = [powerSums(f1, m, n), powerSums(f2, m, n)];
  const p = p1.map((x, k) => (x * p2[k]) % n);
  return { f: fromPowerSums(p, (x, k) => mod(x * inverseMod(k, n), n)) };
}

/** LP-Alg-8.3: {f} for the pseudofield of a period system, or {witness} for a composite. */
export function pseudofieldOf(n, system) {
  refuseUnless(failedPeriodCondition(n, system) === null, "this is no period system for n");
  refuseUnless(systemDegree(system) < n, "the degree of the system must be below n");
  const checks = system.map(([r, q]) => new Periods(r, q).frobeniusCheck(n));
  const failure = checks.find((check) => check.witness);
  if (failure) return failure;
  if (checks.length === 0) return { f: [n - 1n, 1n] };
  return checks.reduce((A, B) => (A.witness ? A : tensorProduct(n, A.f, B.f)));
}
