// packed-arithmetic.md: an element of (Z/n)[X]/(f) in one BigInt, so that a product is one multiplication.

import { bitLength, max, mod, sum, termsOf, zeros } from "./notation.mjs";

export class Kernel {
  constructor(n, f) {
    const d = BigInt(f.length - 1);
    const tail = f.slice(0, -1).map((c) => mod(-c, n));
    const terms = termsOf(tail);
    const folding = terms.length <= 3 && terms.every(([j]) => 2n * j <= d);
    const folds = terms.some(([j]) => j > 0n) ? 2n : 1n;

    const P = d * (3n * n) ** 2n;
    const Y = folding ? P * (1n + sum(tail)) ** folds : 2n * P;
    const s = bitLength(n) - 1n;
    const t = max(2n * s, bitLength(Y)) - s;
    const W = 2n * t;
    Object.assign(this, { n, d, s, t, W, mu: (1n << (s + t)) / n, lowSlots: (1n << (d * W)) - 1n });
    this.M = this.pack(zeros(d).fill((1n << t) - 1n));

    if (folding) this.terms = terms;
    else Object.assign(this, { tail: this.pack(tail), R: this.pack(reciprocal(n, f)) });
  }

  /** Σ yᵢ·2^(iW). Halving keeps this, and unpack, from taking quadratic time. */
  pack(y) {
    if (y.length <= 1) return y[0] ?? 0n;
    const half = y.length >> 1;
    return this.pack(y.slice(0, half)) | (this.pack(y.slice(half)) << (BigInt(half) * this.W));
  }

  /** The coefficients of y, each in [0, n). */
  unpack(y, length = this.d, coefficients = []) {
    if (length === 1n) {
      coefficients.push(y % this.n);
      return coefficients;
    }
    const half = length / 2n;
    this.unpack(BigInt.asUintN(Number(half * this.W), y), half, coefficients);
    return this.unpack(y >> (half * this.W), length - half, coefficients);
  }

  /** Bring each of d slots into [0, 3n) (PF-no-overflow). */
  reduce(y) {
    const { n, s, t, mu, M } = this;
    return y - (((((y >> s) & M) * mu) >> t) & M) * n;
  }

  multiply(x, y) {
    return this.reduce(this.terms ? this.fold(x * y) : this.divide(x * y));
  }

  /** Write the tail in place of X^d, at most twice (PF-slot-fold, PF-fold-count). */
  fold(y) {
    const { d, W, terms, lowSlots } = this;
    for (let upper = y >> (d * W); upper !== 0n; upper = y >> (d * W)) {
      y &= lowSlots;
      for (const [j, c] of terms) y += (upper * c) << (j * W);
    }
    return y;
  }

  /** The remainder of y on division by f (PF-slot-sums). Here d ≥ 2, as a constant tail folds. */
  divide(y) {
    const { d, W, R, tail, lowSlots } = this;
    const Q = this.reduce((this.reduce(y >> (d * W)) * R) >> ((d - 2n) * W));
    return (y + Q * tail) & lowSlots;
  }
}

/** R = ⌊X^(2d−2)/f⌋, by long division. */
function reciprocal(n, f) {
  const d = f.length - 1;
  const [fromTop, terms] = [[1n], termsOf([...f].reverse()).slice(1).map(([i, c]) => [Number(i), c])];
  for (let k = 1; k <= d - 2; k++) {
    let c = 0n;
    for (const [i, coefficient] of terms) if (i <= k) c -= coefficient * fromTop[k - i];
    fromTop.push(mod(c, n));
  }
  return fromTop.reverse();
}
