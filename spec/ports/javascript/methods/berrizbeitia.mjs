// methods/berrizbeitia.md: the quantities in PF-radical-count, which the verifier needs.

import { powerMod, primeDivisors, root, valuation } from "../integers.mjs";
import { binomial } from "../notation.mjs";

/** The largest divisor of m that is prime to e. For m = N − 1 this is h. */
export const partPrimeTo = (m, e) => primeDivisors(e).reduce((h, l) => h / l ** valuation(h, l), m);

/** D, the order of N modulo o·e. It divides e, given that N ≡ 1 (mod o) and that each prime of e divides o. */
export function orbitSize(N, o, e) {
  let D = e;
  for (const l of primeDivisors(e)) while (D % l === 0n && powerMod(N, D / l, o * e) === 1n) D /= l;
  return D;
}

/** Condition 6. */
export const productsOutnumberRoots = (n, d, e, L, D) => binomial(L + D - 1n, L) > n ** root(d * e, 2n);
