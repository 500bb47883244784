// methods/lp.md: Lenstra–Pomerance (LP-Alg-3.3).

import { floorLnPower, floorLog2Squared, floorSqrtLog2, leastDivisor, perfectPower } from "../integers.mjs";
import { max, refuseUnless, resultsOf } from "../notation.mjs";
import { failedPeriodCondition, pseudofieldOf, systemDegree, widenedSearch } from "../pseudofields.mjs";
import { Ring, wholeRecord } from "../rings.mjs";
import { factorWitness, frobeniusWitness } from "../witnesses.mjs";

/** Step 2, for an n that is no perfect power. */
export function lpParameters(n, given = null) {
  const sized = (system) => {
    const d = systemDegree(system);
    return { period_system: system, d, b: floorSqrtLog2(n, [d, 3n]) };
  };
  const bound = floorLog2Squared(n, [1n, 3n]);
  if (given !== null) {
    refuseUnless(failedPeriodCondition(n, given) === null, "this is no period system for n");
    refuseUnless(systemDegree(given) > bound, "the degree of the system must be above (log₂n)²/3");
    return sized(given);
  }
  const D = 1n + max(bound, floorLnPower(n, [46n, 25n]));
  const { system, widening } = widenedSearch(n, D);
  return { D, widening, bounds_widened: widening > 1n, ...sized(system) };
}

export function lp(n, given = null) {
  const { parameters, neither, composite, prime } = resultsOf("lp", n);
  if (n < 2n) return neither();

  const power = perfectPower(n);
  if (power !== null) return composite("perfect-power", factorWitness(power[0]));

  const { period_system: system, d, b } = Object.assign(parameters, lpParameters(n, given));

  const p = leastDivisor(n, max(d, b));
  if (p === n) return prime("trial-division", { kind: "trial" });
  if (p !== null) return composite("trial-division", factorWitness(p));

  const { f, witness } = pseudofieldOf(n, system);
  if (witness) return composite("pseudofield", witness);

  const { held, failed } = new Ring(n, f).congruences(b);
  if (failed !== null) return composite("congruences", frobeniusWitness(f, [failed, 1n]));
  return prime("congruences", { kind: "pseudofield", f: f.map(String), b }, wholeRecord(held, b)); // LP-Prop-2.8
}
