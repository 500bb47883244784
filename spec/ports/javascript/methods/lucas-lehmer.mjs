// methods/lucas-lehmer.md: the part that the verifier needs.

import { mod } from "../notation.mjs";

/** V_m modulo n, where V₀ = 2 and V₁ = P. */
export function lucasV(P, m, n) {
  let [v, next] = [mod(2n, n), mod(P, n)];
  for (const bit of m.toString(2)) {
    const middle = mod(v * next - P, n);
    [v, next] = bit === "1" ? [middle, mod(next * next - 2n, n)] : [mod(v * v - 2n, n), middle];
  }
  return v;
}
