// conformance.md: node adapter.mjs answers one line of JSON with another.

import { createInterface } from "node:readline";

import { decimal } from "./certificate-schema.mjs";
import { verify } from "./certificates.mjs";
import { Invalid } from "./conditions.mjs";
import * as integers from "./integers.mjs";
import { Character, failedSaturation, overTheIntegers } from "./jacobi-sums.mjs";
import { readCertificate, readJson, writeJson } from "./json.mjs";
import { aks, aksParameters } from "./methods/aks.mjs";
import { passesJacobiSumTest } from "./methods/cyclotomy.mjs";
import { count } from "./methods/lp-sharp.mjs";
import { lp, lpParameters } from "./methods/lp.mjs";
import { Refusal, bitLength, degree } from "./notation.mjs";
import * as pseudofields from "./pseudofields.mjs";
import { Ring, euclid } from "./rings.mjs";

// Types. readJson has made each number a BigInt already.

const polynomial = (coefficients) => coefficients.map(BigInt);
const fraction = (text) => text.split("/").map(BigInt);
const READERS = {
  a: BigInt, exponent: BigInt, n: BigInt, number: BigInt,
  f: polynomial, f1: polynomial, f2: polynomial, g: polynomial, psi: polynomial, x: polynomial, y: polynomial,
  c: fraction, power: fraction,
};

const readInput = (input) =>
  Object.fromEntries(Object.entries(input).map(([key, value]) => [key, key in READERS ? READERS[key](value) : value]));

const decimals = (values) => values.map(String);

// The groups

/** The value, unless `failed` is the label of a condition. */
function unless(failed, value) {
  if (failed !== null) throw new Invalid(failed);
  return value;
}

/** An operation on the ring (n, f), whose x and y are elements. */
const inRing = (operation) => ({ n, f, x = [], y = [], ...input }) => {
  const R = new Ring(n, f);
  return operation(R, { ...input, x: R.element(x), y: R.element(y) });
};

/** A Jacobi sum of the character (q, P), as an integer polynomial. */
const integerSum = (sumIn) => (input) => {
  const chi = new Character(input.q, input.P);
  return decimals(overTheIntegers(chi, (R) => sumIn(R, chi, input)));
};

const verifying = { verify: ({ certificate, number }) => String(verify(certificate, number)) };

const GROUPS = {
  integers: {
    decimal({ text }) {
      const value = decimal(text, "text");
      return { bits: bitLength(value), next: String(value + 1n) };
    },
    least_divisor: ({ n, limit }) => integers.leastDivisor(n, limit),
    perfect_power({ n }) {
      const power = integers.perfectPower(n);
      return power && { m: String(power[0]), k: power[1] };
    },
    order: ({ n, r }) => integers.order(n, r),
    totient: ({ r }) => integers.totient(r),
    primitive_root: ({ q }) => integers.primitiveRoot(q),
    jacobi: ({ a, n }) => integers.jacobi(a, n),
    saturation_index: ({ n, p }) => integers.saturationIndex(n, p),
    strong_test: ({ n, a }) => integers.passesStrongTest(n, a),
    deciding_bases: ({ n }) => integers.decidingBases(n),
  },
  bounds: {
    floor_log2_squared: ({ n, c }) => String(integers.floorLog2Squared(n, c)),
    floor_sqrt_log2: ({ n, c }) => String(integers.floorSqrtLog2(n, c)),
    floor_ln_power: ({ n, power }) => String(integers.floorLnPower(n, power)),
  },
  rings: {
    element: inRing((R, { g }) => decimals(R.element(g))),
    add: inRing((R, { x, y }) => decimals(R.add(x, y))),
    subtract: inRing((R, { x, y }) => decimals(R.subtract(x, y))),
    multiply: inRing((R, { x, y }) => decimals(R.multiply(x, y))),
    power: inRing((R, { x, exponent }) => decimals(R.power(x, exponent))),
    evaluate: inRing((R, { g, x }) => decimals(R.evaluate(g, x))),
    euclid: inRing((R, { x }) => {
      const { gcd, factor } = euclid(R.n, R.f, x);
      return gcd ? { gcd: decimals(gcd) } : { factor: String(factor) };
    }),
    is_unit: inRing((R, { x }) => R.isUnit(x)),
  },
  "period-systems": {
    check: ({ n, period_system: system }) =>
      unless(pseudofields.failedPeriodCondition(n, system), pseudofields.systemDegree(system)),
    search: ({ n, D, w }) => pseudofields.searchPeriodSystem(n, D, w),
    widen({ n, D }) {
      const { system, widening } = pseudofields.widenedSearch(n, D);
      return { period_system: system, widening };
    },
  },
  "period-polynomials": {
    polynomial: ({ r, q }) => decimals(new pseudofields.Periods(r, q).polynomial()),
    frobenius_check: ({ n, r, q }) => "f" in new pseudofields.Periods(r, q).frobeniusCheck(n),
  },
  "tensor-products": {
    power_sums: ({ n, f, count }) => decimals(pseudofields.powerSums(f, count, n).slice(1)),
    tensor({ n, f1, f2 }) {
      const { f, witness } = pseudofields.tensorProduct(n, f1, f2);
      return f ? { f: decimals(f) } : { factor: witness.divisor };
    },
    of_system({ n, period_system: system }) {
      const { f, witness } = pseudofields.pseudofieldOf(n, system);
      return f ? { f: decimals(f) } : { witness };
    },
  },
  axioms: {
    conjugate: inRing((A, { i }) => decimals(pseudofields.conjugates(A)(i))),
    check: inRing((A) => unless(pseudofields.failedAxiom(A), degree(A.f))),
  },
  parameters: {
    aks: ({ n }) => aksParameters(n),
    lp: ({ n }) => lpParameters(n),
    sharp_count: ({ S, e }) => String(count(S, e)),
  },
  congruences: {
    sides: inRing((R, { a }) => {
      const [left, right] = R.congruenceSides(a).map(decimals);
      return { left, right };
    }),
    range: inRing((R, { b }) => {
      const { held, failed } = R.congruences(b);
      return { holds: failed === null, held };
    }),
  },
  aks: { prove: ({ n }) => aks(n) },
  lp: { prove: ({ n, period_system: system }) => lp(n, system) },
  "jacobi-sums": {
    sum: integerSum((R, chi, { i }) => R.element(chi.jacobiSum(i))),
    multiple_sum: integerSum((R, chi, { nu }) => chi.multipleSums(R, R.X)[nu]),
    saturated: ({ n, p, Q, psi }) => unless(failedSaturation(n, p, Q, psi), degree(psi)),
    test: ({ n, q, P }) => passesJacobiSumTest(n, q, P),
  },
  certificates: {
    ...verifying,
    verify_text: ({ text, number }) => String(verify(readCertificate(text), number)),
  },
  chains: verifying,
  "factored-cyclotomy": verifying,
};

// The protocol

function answer({ group, op, input }) {
  const operation = GROUPS[group]?.[op];
  if (operation === undefined) return { unsupported: true };
  try {
    return { value: operation(readInput(input)) };
  } catch (error) {
    if (error instanceof Invalid) return { rejected: error.label };
    if (error instanceof Refusal) return { rejected: op.startsWith("verify") ? "refused" : "precondition" };
    throw error; // A crash is never a rejection.
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const request = readJson(line);
  console.log(writeJson({ id: request.id, ...answer(request) }));
}
