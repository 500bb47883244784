// What the checkers of every kind share.

import { leastDivisor, root } from "./integers.mjs";
import { min } from "./notation.mjs";

export class Invalid extends Error {
  constructor(label) {
    super(`condition ${label} fails`);
    this.label = label;
  }
}

export function demand(label, holds) {
  if (holds !== true) throw new Invalid(label);
}

/** For a check that returns the label of the first condition to fail, or null. */
export const demandAll = (failed) => demand(failed, failed === null);

/** Whether n has no divisor in [2, limit]. A small divisor is found however large the limit. */
export function hasNoDivisor(n, limit, budget) {
  if (leastDivisor(n, min(limit, 1000n)) !== null) return false;
  budget.divisions(min(limit, root(n, 2n)), n);
  return leastDivisor(n, limit) === null;
}
