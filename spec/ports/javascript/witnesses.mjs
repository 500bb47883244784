// witnesses.md: the two kinds of evidence for a composite that `lp` and `aks` give.

import { termsOf } from "./notation.mjs";

const sparse = (f) => termsOf(f).map(([exponent, coefficient]) => [exponent, String(coefficient)]);

export const factorWitness = (divisor) => ({ kind: "factor", divisor: String(divisor) });
export const frobeniusWitness = (modulus, h) => ({ kind: "frobenius", modulus: sparse(modulus), h: sparse(h) });
