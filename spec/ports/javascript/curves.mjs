// chains.md: points on Y² = X³ + aX + b modulo an n that may be composite. A point is [x, y], or null for O.

import { inverseMod } from "./integers.mjs";
import { mod } from "./notation.mjs";

/** The sum, or undefined if its denominator is not a unit. */
function add(P, Q, a, n) {
  if (P === undefined || Q === undefined) return undefined;
  if (P === null || Q === null) return P ?? Q;
  const [[x1, y1], [x2, y2]] = [P, Q];
  if (x1 === x2 && (y1 + y2) % n === 0n) return null;
  const [rise, run] = x1 === x2 ? [3n * x1 * x1 + a, y1 + y2] : [y2 - y1, x2 - x1];
  const inverse = inverseMod(run, n);
  if (mod(run * inverse, n) !== 1n) return undefined;
  const slope = (rise * inverse) % n;
  const x3 = mod(slope * slope - x1 - x2, n);
  return [x3, mod(slope * (x1 - x3) - y1, n)];
}

/** k·P, or undefined if some sum on the way is not defined. */
export function multiple(k, P, a, n) {
  let total = null;
  for (const bit of k.toString(2)) {
    total = add(total, total, a, n);
    if (bit === "1") total = add(total, P, a, n);
  }
  return total;
}
