// rings.md: arithmetic in (Z/n)[X]/(f). An element is an array of d coefficients in [0, n).

import { inverseMod } from "./integers.mjs";
import { gcd, interval, isMonic, mod, refuseUnless, zeros } from "./notation.mjs";
import { Kernel } from "./packed-arithmetic.mjs";

export const equal = (x, y) => x.length === y.length && x.every((c, i) => c === y[i]);
export const isZero = (x) => x.every((c) => c === 0n);

/** g without its leading zeros. */
const trim = (g) => g.slice(0, g.findLastIndex((c) => c !== 0n) + 1);

/** The deg f coefficients of the remainder of g on division by a monic f, modulo n. */
function remainder(g, f, n) {
  const d = f.length - 1;
  const rest = [...g, ...zeros(Math.max(d - g.length, 0))];
  while (rest.length > d) {
    const c = mod(rest.pop(), n);
    if (c !== 0n) for (let j = 0; j < d; j++) rest[rest.length - d + j] -= c * f[j];
  }
  return rest.map((c) => mod(c, n));
}

/** {gcd} for the monic generator of the ideal (f, x) modulo n, or {factor} for a proper divisor of n. */
export function euclid(n, f, x) {
  let [h, g] = [f, x].map((y) => trim(y.map((c) => c % n)));
  while (g.length > 0) {
    const m = gcd(g.at(-1), n);
    if (m > 1n) return { factor: m };
    const inverse = inverseMod(g.at(-1), n);
    g = g.map((c) => (c * inverse) % n);
    [h, g] = [g, trim(remainder(h, g, n))];
  }
  return { gcd: h };
}

export class Ring {
  constructor(n, f) {
    refuseUnless(n >= 2n && isMonic(f), "a ring needs n ≥ 2 and a monic f of degree at least 1");
    f = f.map((c) => mod(c, n));
    Object.assign(this, { n, f, kernel: new Kernel(n, f) });
    this.one = this.element([1n]);
    this.X = this.element([0n, 1n]);
  }

  element(g) {
    return remainder(g, this.f, this.n);
  }

  add(x, y) {
    return x.map((c, i) => mod(c + y[i], this.n));
  }

  subtract(x, y) {
    return x.map((c, i) => mod(c - y[i], this.n));
  }

  multiply(x, y) {
    const { kernel } = this;
    return kernel.unpack(kernel.multiply(kernel.pack(x), kernel.pack(y)));
  }

  power(x, m) {
    refuseUnless(m >= 0n, "an exponent must not be negative");
    const { kernel } = this;
    const base = kernel.pack(x);
    let result = 1n;
    for (const bit of m.toString(2)) {
      result = kernel.multiply(result, result);
      if (bit === "1") result = kernel.multiply(result, base);
    }
    return kernel.unpack(result);
  }

  /** g(x), by Horner's rule. */
  evaluate(g, x) {
    const { kernel, n } = this;
    const packed = kernel.pack(x);
    return kernel.unpack(g.reduceRight((y, c) => kernel.reduce(kernel.multiply(y, packed) + mod(c, n)), 0n));
  }

  isUnit(x) {
    for (const moduli = [this.n]; moduli.length > 0; ) {
      const m = moduli.pop();
      const { gcd: h, factor } = euclid(m, this.f, x);
      if (factor === undefined && h.length > 1) return false;
      if (factor === undefined) continue;
      // The page goes on with the factor and its cofactor. Only their primes matter, so none need be in both.
      let rest = m;
      for (let shared = factor; shared > 1n; shared = gcd(rest, shared * shared)) rest /= shared;
      moduli.push(factor, ...(rest > 1n ? [rest] : []));
    }
    return true;
  }

  /** Both sides of the congruence for a (LIN-Lem-9.13): (X + a)ⁿ and Xⁿ + a. */
  congruenceSides(a) {
    this.Xn ??= this.power(this.X, this.n);
    return [this.power(this.element([a, 1n]), this.n), this.add(this.Xn, this.element([a]))];
  }

  /** Check a = 1, …, b, for b < n. Return the record of the a that held, and the first that failed or null. */
  congruences(b) {
    const held = [];
    for (const a of interval(1n, b)) {
      const [left, right] = this.congruenceSides(a);
      if (!equal(left, right)) return { held, failed: a };
      held.push(this.subtract(left, this.Xn)[0]); // What the arithmetic used, whatever the loop meant.
    }
    return { held, failed: null };
  }
}

/** The record, if it is all of [1, b]. Verdicts cannot show that a congruence was skipped, but this can. */
export function wholeRecord(held, b) {
  if (!equal(held, [...interval(1n, b)])) throw new Error("the congruences checked are not those of [1, b]");
  return held;
}
