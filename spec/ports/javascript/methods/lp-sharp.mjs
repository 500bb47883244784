// methods/lp-sharp.md: the part that the verifier needs.

import { binomial, polynomial } from "../notation.mjs";

/** count(S, e), for e ≥ 1 (PF-sharp-count). */
export function count(S, e) {
  const c = (e - 1n) / 2n;
  let i = 0n;
  while ((S - i) ** 2n * (c - i) > (i + 1n) ** 2n * (S - i + e - 1n - c)) i++;
  return binomial(S, i) * binomial(c, i) * binomial(S - i + e - 1n - c, e - 1n - c);
}

/** The g of a Kummer pseudofield: Y − c, or Y^k − Y − c. */
export const kummerBase = (k, c) => (k === 1n ? [-c, 1n] : polynomial([[0n, -c], [1n, -1n], [k, 1n]]));
