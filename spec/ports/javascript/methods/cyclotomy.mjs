// methods/cyclotomy.md: the two theorems and the final division, without the prover's searches.

import { order, primeDivisors, root, saturationIndex, valuation } from "../integers.mjs";
import { Character, cyclotomic } from "../jacobi-sums.mjs";
import { lcm, max, mod } from "../notation.mjs";
import { Ring, equal } from "../rings.mjs";

/** Every pair, in the order of `primes` and then of p, with its p and Q. */
export function pairsOf(n, primes) {
  const saturation = new Map();
  return primes.flatMap((q) =>
    primeDivisors(q - 1n).map((p) => {
      const k = valuation(q - 1n, p);
      if (!saturation.has(p)) saturation.set(p, p ** saturationIndex(n, p));
      return { q, p, P: p ** k, Q: max(p ** k, saturation.get(p)) };
    }),
  );
}

/** Whether (T) holds in (Z/n)[ξ]/(Φ_P) (PF-jacobi-sum-test). */
export function passesJacobiSumTest(n, q, P) {
  const R = new Ring(n, cyclotomic(P));
  const chi = new Character(q, P);
  const J = chi.multipleSums(R, R.X);
  return equal(R.multiply(R.power(J[P], n / P), J[n % P]), R.power(R.X, mod(-n * chi.exponent(n), P)));
}

/** The first of C1 and C2 that β and e fail, or null. In R, ζ has order Q and σ takes X to `sigma`. */
export function failedEquation({ R, zeta, Q, sigma }, { q, P }, beta, e) {
  const { n } = R;
  const zetaTo = (exponent) => R.power(zeta, mod(exponent, Q));
  const chi = new Character(q, P);
  const J = chi.multipleSums(R, zetaTo(Q / P));
  if (!equal(R.power(beta, P), R.multiply(zetaTo(e), J[P]))) return "C1";

  const [nu, l, h] = [n % P, n / P, chi.exponent(n)];
  const left = R.multiply(R.evaluate(beta, sigma), J[nu]);
  const right = R.multiply(zetaTo(e * l - n * h * (Q / P)), R.power(beta, nu));
  return equal(left, right) ? null : "C2";
}

/** ord_s(n), where s is the product of `primes`. */
export const orbitLength = (n, primes) => primes.map((q) => order(n, q)).reduce(lcm, 1n);

/** Step 6: a divisor of n in (1, √n] that is some nⁱ mod s, or null. n must be prime to s > 1. */
export function finalDivision(n, s) {
  const [step, limit] = [n % s, root(n, 2n)];
  for (let x = step; x !== 1n; x = (x * step) % s) if (x <= limit && n % x === 0n) return x;
  return null;
}
