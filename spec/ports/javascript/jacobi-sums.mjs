// jacobi-sums.md: characters, Jacobi sums and saturated extensions.

import { isPrime, powerMod, primeDivisors, primitiveRoot } from "./integers.mjs";
import { degree, interval, isMonic, polynomial, refuseUnless } from "./notation.mjs";
import { Ring, isZero } from "./rings.mjs";

/** Φ_P, for a prime power P. */
export function cyclotomic(P) {
  const [p] = primeDivisors(P);
  return polynomial([...interval(0n, p - 1n)].map((i) => [(i * P) / p, 1n]));
}

/** ind[x] for x in [1, q), to the base primitive_root(q). */
function indices(q) {
  const ind = new Array(Number(q)).fill(0);
  const g = primitiveRoot(q);
  for (let j = 0, x = 1n; j < ind.length - 1; j++, x = (x * g) % q) ind[Number(x)] = j;
  return ind;
}

/** The character of order P modulo q. */
export class Character {
  constructor(q, P) {
    refuseUnless(q > 2n && isPrime(q), "a character needs an odd prime q");
    refuseUnless(P > 1n && (q - 1n) % P === 0n && primeDivisors(P).length === 1, "P must be a prime power in q − 1");
    Object.assign(this, { q, P, ind: indices(q).map((j) => j % Number(P)) });
  }

  /** The h in [0, P) with χ(x) = ξ^h, for a positive x that q does not divide. */
  exponent(x) {
    return BigInt(this.ind[Number(x % this.q)]);
  }

  /** j_a, as a polynomial in ξ modulo ξ^P − 1 (MIH-Eq-21). */
  jacobiSum(a) {
    const [q, P, multiple] = [this.q, this.P, a].map(Number);
    const counts = new Array(P).fill(0);
    for (let x = 2; x < q; x++) counts[(this.ind[x] + multiple * this.ind[q + 1 - x]) % P]++;
    return counts.map((count) => -BigInt(count));
  }

  /** The array with J_ν at index ν, for ν in [1, P], read in a ring with a root xi of Φ_P (MIH-Eq-26). */
  multipleSums(R, xi) {
    const { q, P } = this;
    const J = [null, R.one];
    for (const a of interval(1n, P - 2n)) J.push(R.multiply(J.at(-1), R.evaluate(this.jacobiSum(a), xi)));
    const sign = ((q - 1n) / 2n) % P === 0n ? 1n : -1n;
    return [...J, R.multiply(R.element([sign * q]), J.at(-1))];
  }
}

/** The remainder modulo Φ_P, over the integers, of the sum that `sumIn(R)` reads in R with ξ = X. */
export function overTheIntegers({ q, P }, sumIn) {
  // Modulo ξ^P − 1 the coefficients of any sum add up, in size, to less than q^P. Reducing modulo Φ_P takes
  // differences of two of them. So residues modulo 2·q^P, taken about 0, are the integers themselves.
  const bound = q ** P;
  return sumIn(new Ring(2n * bound, cyclotomic(P))).map((c) => (c < bound ? c : c - 2n * bound));
}

/** The first of R1, R2 and R3 that Ψ fails, or null for a saturated extension of order Q, a power of p. */
export function failedSaturation(n, p, Q, psi) {
  if (!isMonic(psi)) return "R1";
  // Q can be as large as n, so confirm the order without factoring φ(Q).
  const u = degree(psi);
  if (powerMod(n, u, Q) !== 1n || primeDivisors(u).some((l) => powerMod(n, u / l, Q) === 1n)) return "R1";
  const R = new Ring(n, psi);
  if (!isZero(R.evaluate(cyclotomic(p), R.power(R.X, Q / p)))) return "R2";
  if (!isZero(R.evaluate(psi, R.power(R.X, n % Q)))) return "R3";
  return null;
}
