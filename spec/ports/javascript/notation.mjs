// notation.md: symbols, data and results.
// Every integer is a BigInt. Only the lengths and indices of arrays are Numbers.

/** Input that a page calls an error of usage, or a certificate that gets no judgement. */
export class Refusal extends Error {}

export function refuseUnless(condition, reason) {
  if (!condition) throw new Refusal(reason);
}

/** The remainder in [0, m). JavaScript's % keeps the sign of a. */
export function mod(a, m) {
  const remainder = a % m;
  return remainder < 0n ? remainder + m : remainder;
}

export function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export const lcm = (a, b) => (a / gcd(a, b)) * b;
export const max = (a, b) => (a > b ? a : b);
export const min = (a, b) => (a < b ? a : b);
export const sum = (values) => values.reduce((a, b) => a + b, 0n);
export const product = (values) => values.reduce((a, b) => a * b, 1n);
export const distinct = (values) => new Set(values).size === values.length;

export function bitLength(a) {
  const hex = a.toString(16);
  return BigInt(4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16)));
}

/** The integers of [a, b]. */
export function* interval(a, b) {
  for (let i = a; i <= b; i++) yield i;
}

export function every(values, holds) {
  for (const value of values) if (!holds(value)) return false;
  return true;
}

/** C(m, k), which is 0 when k > m. */
export function binomial(m, k) {
  if (k > m) return 0n;
  if (2n * k > m) k = m - k;
  let result = 1n;
  for (const i of interval(1n, k)) result = (result * (m - k + i)) / i;
  return result;
}

// A polynomial is the array of its coefficients, constant term first.

export const degree = (f) => BigInt(f.length - 1);
export const isMonic = (f) => f.length > 1 && f.at(-1) === 1n;
export const zeros = (length) => new Array(Number(length)).fill(0n);

/** The sum of some terms [exponent, coefficient]. */
export function polynomial(terms) {
  const f = zeros(terms.reduce((top, [exponent]) => max(top, exponent), 0n) + 1n);
  for (const [exponent, coefficient] of terms) f[Number(exponent)] += coefficient;
  return f;
}

/** The terms [exponent, coefficient] of f that are not zero. */
export const termsOf = (f) => f.flatMap((c, i) => (c === 0n ? [] : [[BigInt(i), c]]));

/** X^r − 1. */
export const cyclic = (r) => polynomial([[0n, -1n], [r, 1n]]);

/** g(X^e). */
export const stretch = (g, e) => polynomial(termsOf(g).map(([i, c]) => [i * e, c]));

/** The ways in which a method can end, in the shape of their JSON. `parameters` is filled in as it goes. */
export function resultsOf(method, n) {
  const parameters = {};
  const result = (verdict, step, more) => ({ n: String(n), verdict, method, step, parameters, ...more });
  const certificate = (proof) => ({ format: "pseudofield-certificate", version: 1n, n: String(n), proof });
  return {
    parameters,
    neither: () => result("neither", "below-2"),
    composite: (step, witness) => result("composite", step, { witness }),
    prime: (step, proof, held = []) => result("prime", step, { held, certificate: certificate(proof) }),
  };
}
