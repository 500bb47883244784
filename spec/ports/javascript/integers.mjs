// integers.md: primitives, exact bounds on logarithms, and strong tests.

import { bitLength, gcd, interval, max, mod, refuseUnless } from "./notation.mjs";

// Tools that the page takes for granted

export function powerMod(a, m, n) {
  a = mod(a, n);
  let result = 1n % n;
  for (const bit of m.toString(2)) {
    result = (result * result) % n;
    if (bit === "1") result = (result * a) % n;
  }
  return result;
}

/** The inverse modulo n of an a that is prime to n. For any other a it is no inverse. */
export function inverseMod(a, n) {
  let [r, nextR, t, nextT] = [n, mod(a, n), 0n, 1n];
  while (nextR !== 0n) {
    const quotient = r / nextR;
    [r, nextR, t, nextT] = [nextR, r - quotient * nextR, nextT, t - quotient * nextT];
  }
  return mod(t, n);
}

/** ⌊n^(1/k)⌋, by Newton's method from above. */
export function root(n, k) {
  if (n < 2n) return n;
  const half = bitLength(n) / k / 2n;
  // Starting from the root of the leading bits keeps the number of steps small when k is large.
  let x = half === 0n ? 4n : (root(n >> (half * k), k) + 1n) << half;
  for (;;) {
    const next = ((k - 1n) * x + n / x ** (k - 1n)) / k;
    if (next >= x) return x;
    x = next;
  }
}

/** The exponent of p > 1 in m > 0. */
export function valuation(m, p) {
  const squares = [];
  for (let square = p; m % square === 0n; square *= square) squares.push(square);
  // One binary digit of the exponent at a time, so that a large one takes few divisions.
  let k = 0n;
  for (const square of squares.reverse()) {
    k *= 2n;
    if (m % square === 0n) [m, k] = [m / square, k + 1n];
  }
  return k;
}

/** The primes that divide m ≥ 1, in increasing order. By trial division, so for auxiliary numbers only. */
export function primeDivisors(m) {
  const primes = [];
  for (let p = 2n; p * p <= m; p++) {
    if (m % p !== 0n) continue;
    primes.push(p);
    m /= p ** valuation(m, p);
  }
  return m > 1n ? [...primes, m] : primes;
}

export const isPrime = (m) => m >= 2n && leastDivisor(m, root(m, 2n)) === null;

// Primitives

export function leastDivisor(n, limit) {
  refuseUnless(n >= 2n, "least_divisor needs n ≥ 2");
  for (let p = 2n; p <= limit && p * p <= n; p++) if (n % p === 0n) return p;
  return n <= limit ? n : null;
}

/** [m, k] with n = m^k and k > 1 as large as possible, or null. */
export function perfectPower(n) {
  refuseUnless(n >= 2n, "perfect_power needs n ≥ 2");
  for (const k of interval(2n, bitLength(n) - 1n)) {
    if (!isPrime(k)) continue;
    const m = root(n, k);
    if (m ** k !== n) continue;
    const [base, exponent] = perfectPower(m) ?? [m, 1n];
    return [base, exponent * k];
  }
  return null;
}

export function order(n, r) {
  refuseUnless(r >= 1n && gcd(n, r) === 1n, "order needs r ≥ 1 and gcd(n, r) = 1");
  const residue = mod(n, r);
  let k = totient(r);
  for (const l of primeDivisors(k)) {
    while (k % l === 0n && powerMod(residue, k / l, r) === 1n) k /= l;
  }
  return k;
}

export function totient(r) {
  refuseUnless(r >= 1n, "totient needs r ≥ 1");
  return primeDivisors(r).reduce((phi, p) => (phi / p) * (p - 1n), r);
}

export function primitiveRoot(q) {
  refuseUnless(isPrime(q), "primitive_root needs a prime");
  const primes = primeDivisors(q - 1n);
  for (let g = 1n; ; g++) if (primes.every((l) => powerMod(g, (q - 1n) / l, q) !== 1n)) return g;
}

export function jacobi(a, n) {
  refuseUnless(n > 0n && n % 2n === 1n, "jacobi needs an odd n > 0");
  let sign = 1n;
  for (a = mod(a, n); a !== 0n; [a, n] = [n % a, a]) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
  }
  return n === 1n ? sign : 0n;
}

/** MIH-Eq-6. */
export function saturationIndex(n, p) {
  refuseUnless(n >= 2n && isPrime(p) && n % p !== 0n, "saturation_index needs n ≥ 2 and a prime p ∤ n");
  const t = p === 2n && n % 4n === 3n ? 2n : order(n, p);
  // n^t may be huge, so work modulo ever higher powers of p.
  for (let modulus = p * p; ; modulus *= modulus) {
    const residue = powerMod(n, t, modulus) - 1n;
    if (residue !== 0n) return valuation(residue, p);
  }
}

// Exact bounds on logarithms. A rational is [numerator, denominator].

/** Steps 1 to 3: a lower and an upper bound on 2^w·log₂n. */
function log2Bounds(n, w) {
  if ((n & (n - 1n)) === 0n) return [(bitLength(n) - 1n) << w, (bitLength(n) - 1n) << w];
  let [low, high, shift] = [n, n, 0n];
  for (let round = 0n; round < w; round++) {
    const drop = max(bitLength(high) - (w + 4n), 0n);
    low = (low >> drop) ** 2n;
    high = (-(-high >> drop)) ** 2n;
    shift = 2n * (shift + drop);
  }
  return [shift + bitLength(low) - 1n, shift + bitLength(high)];
}

/** Step 4: a lower and an upper bound on 2^(2w)·ln n. */
function lnBounds(n, w) {
  let T = 0n;
  for (const k of interval(1n, w)) T += (1n << (w - k)) / k;
  const [low, high] = log2Bounds(n, w);
  return [low * T, high * (T + w + 1n)];
}

/** Double the precision w until both of floors(w) agree. */
function refine(floors) {
  for (let w = 32n; ; w *= 2n) {
    const [low, high] = floors(w);
    if (low === high) return low;
  }
}

export function floorLog2Squared(n, [a, b] = [1n, 1n]) {
  refuseUnless(n >= 1n && a >= 0n && b > 0n, "floor_log2_squared needs n ≥ 1 and c ≥ 0");
  return refine((w) => log2Bounds(n, w).map((bound) => (a * bound * bound) / (b << (2n * w))));
}

/** Whether (log₂n)² < a/b. This needs only the precision that parts the two, and `pay(w)` is told of each. */
export function log2SquaredIsBelow(n, [a, b], pay) {
  for (let w = 32n; ; w *= 2n) {
    pay(w);
    const [low, high] = log2Bounds(n, w).map((bound) => b * bound * bound);
    if (low >= a << (2n * w)) return false;
    if (high < a << (2n * w) || b * bitLength(n) ** 2n <= a) return true;
  }
}

export const floorSqrtLog2 = (n, c) => root(floorLog2Squared(n, c), 2n);

export function floorLnPower(n, [a, b]) {
  refuseUnless(n >= 2n && a > 0n && b > 0n, "floor_ln_power needs n ≥ 2 and x > 0");
  return refine((w) => lnBounds(n, w).map((bound) => root((bound ** a) >> (2n * w * a), b)));
}

// Strong tests (PF-strong-bases)

const FIRST_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
export const PSI_13 = 3317044064679887385961981n;
const PSI = [
  [4, 3215031751n],
  [7, 341550071728321n],
  [9, 3825123056546413051n],
  [12, 318665857834031151167461n],
  [13, PSI_13],
];

export function passesStrongTest(n, a) {
  refuseUnless(n >= 3n && n % 2n === 1n, "the strong test needs an odd n ≥ 3");
  const s = valuation(n - 1n, 2n);
  let x = powerMod(a, (n - 1n) >> s, n);
  if (x === 1n) return true;
  for (let i = 0n; i < s; i++, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

export function decidingBases(n) {
  refuseUnless(n >= 3n && n % 2n === 1n && n < PSI_13, "deciding bases need an odd n in [3, ψ₁₃)");
  const [k] = PSI.find(([, psi]) => n < psi);
  return FIRST_PRIMES.slice(0, k).filter((a) => a < n);
}
