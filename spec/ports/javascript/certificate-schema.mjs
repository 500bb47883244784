// certificate.schema.json: the grammar. Each reader takes a value from readJson and a name for it,
// and returns the value with its decimals as BigInts, or refuses.

import { bitLength, refuseUnless } from "./notation.mjs";

const MOST_BITS = 2n ** 20n;
const MOST_DIGITS = 315653;

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

function number(value, name) {
  const inRange = typeof value === "bigint" && 0n <= value && value < 2n ** 53n;
  refuseUnless(inRange, `${name} must be an integer in [0, 2^53)`);
  return value;
}

export function decimal(value, name) {
  const digits = typeof value === "string" && /^(0|[1-9][0-9]*)$/.test(value);
  refuseUnless(digits, `${name} must be a string of digits with no sign and no leading zero`);
  const integer = value.length <= MOST_DIGITS ? BigInt(value) : null;
  refuseUnless(integer !== null && bitLength(integer) <= MOST_BITS, `${name} has more than 2^20 bits`);
  return integer;
}

const constant = (wanted) => (value, name) => {
  refuseUnless(value === wanted, `${name} must be ${wanted}`);
  return value;
};

const array = (item) => (value, name) => {
  refuseUnless(Array.isArray(value), `${name} must be an array`);
  return value.map((entry, i) => item(entry, `${name}[${i}]`));
};

const object = (fields) => (value, name) => {
  const keys = Object.keys(fields);
  const exact = isObject(value) && Object.keys(value).length === keys.length && keys.every((key) => key in value);
  refuseUnless(exact, `${name} must be an object with exactly the keys ${keys.join(", ")}`);
  return Object.fromEntries(keys.map((key) => [key, fields[key](value[key], `${name}.${key}`)]));
};

/** A proof, which is read when its turn comes. */
const later = (value) => value;
const coefficients = array(decimal);
const claims = array(object({ n: decimal, proof: later }));
const order = { base: number, factors: claims };

const FIELDS = {
  trial: {},
  "strong-bases": {},
  wilson: {},
  pocklington: order,
  morrison: order,
  "n-minus-1": { factors: array(object({ n: decimal, base: decimal, proof: later })) },
  "n-plus-1": { base: decimal, factors: claims },
  elliptic: { a: decimal, b: decimal, x: decimal, y: decimal, s: decimal, q: decimal, proof: later },
  chain: { steps: claims },
  earlier: {},
  aks: { r: number, b: number },
  pseudofield: { f: coefficients, b: number },
  "sharp-cyclotomic": { r: number, b: number },
  "sharp-kummer": { k: number, e: number, c: number, b: number },
  radical: { g: coefficients, e: number, o: decimal, constants: array(decimal) },
  cyclotomy: {
    primes: array(number),
    rings: array(object({ Q: decimal, psi: coefficients })),
    roots: array(object({ q: number, P: number, beta: coefficients, e: decimal })),
  },
  "factored-cyclotomy": {
    primes: array(number),
    rings: array(object({ f: coefficients, sigma: coefficients, zetas: array(object({ p: number, zeta: coefficients })) })),
    roots: array(object({ q: number, P: number, ring: number, beta: coefficients, e: decimal })),
  },
};

const envelope = object({
  format: constant("pseudofield-certificate"),
  version: constant(1n),
  n: decimal,
  proof: later,
});

export const readEnvelope = (document) => envelope(document, "certificate");

export function readKind(proof) {
  const known = isObject(proof) && typeof proof.kind === "string" && Object.hasOwn(FIELDS, proof.kind);
  refuseUnless(known, `a proof must be an object whose kind is one of ${Object.keys(FIELDS).join(", ")}`);
  return proof.kind;
}

export const readFields = (kind, proof) => object({ kind: constant(kind), ...FIELDS[kind] })(proof, "proof");
