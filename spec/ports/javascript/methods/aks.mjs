// methods/aks.md: Agrawal–Kayal–Saxena (LIN-Alg-5.1-repaired).

import { floorLog2Squared, floorSqrtLog2, leastDivisor, order, perfectPower, totient } from "../integers.mjs";
import { cyclic, gcd, resultsOf } from "../notation.mjs";
import { Ring, wholeRecord } from "../rings.mjs";
import { factorWitness, frobeniusWitness } from "../witnesses.mjs";

/** Step 2 (LIN-Lem-7.2). */
export function aksParameters(n) {
  const bound = floorLog2Squared(n);
  let r = 2n;
  while (gcd(n, r) !== 1n || order(n, r) <= bound) r++;
  return { r, b: floorSqrtLog2(n, [totient(r), 1n]) };
}

export function aks(n) {
  const { parameters, neither, composite, prime } = resultsOf("aks", n);
  if (n < 2n) return neither();

  const power = perfectPower(n);
  if (power !== null) return composite("perfect-power", factorWitness(power[0]));

  const { r, b } = Object.assign(parameters, aksParameters(n));

  const p = leastDivisor(n, r);
  if (p === n) return prime("trial-division", { kind: "trial" });
  if (p !== null) return composite("trial-division", factorWitness(p));

  const { held, failed } = new Ring(n, cyclic(r)).congruences(b);
  if (failed !== null) return composite("congruences", frobeniusWitness(cyclic(r), [failed, 1n]));
  return prime("congruences", { kind: "aks", r, b }, wholeRecord(held, b)); // LIN-Lem-7.11-repaired
}
