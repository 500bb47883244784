// What the verifier finds too costly, which certificates.md leaves free. These are rough estimates in
// floating point. They can only refuse a certificate: none of them makes one valid or invalid.

import { bitLength, refuseUnless } from "./notation.mjs";

const HOUR = 3600e9; // In nanoseconds, as is every cost below.
const LARGEST_TABLE = 2 ** 25;
const LARGEST_ELEMENT = 2 ** 27; // In bits. A BigInt holds at most 2³⁰.

const bits = (n) => Number(bitLength(n));

export class Budget {
  left = HOUR;

  spend(cost) {
    this.left -= cost;
    refuseUnless(this.left >= 0, "checking it would take more than about an hour");
  }

  /** Divisions of n by a small number. */
  divisions(count, n) {
    this.spend(Number(count) * (100 + bits(n) / 8));
  }

  /** Products modulo n. */
  products(count, n) {
    this.spend(Number(count) * (100 + bits(n) ** 1.5 / 20));
  }

  /** Powers modulo n, with exponents the size of n. */
  powers(count, n) {
    this.products(2 * Number(count) * bits(n), n);
  }

  /** Products in a ring of degree d modulo n. */
  ringProducts(count, n, d) {
    const size = Number(d) * (2 * bits(n) + 64);
    refuseUnless(size <= LARGEST_ELEMENT, "one element of its ring would need too much memory");
    this.spend(Number(count) * (2000 + 15 * size));
  }

  /** Powers in a ring of degree d modulo n, with exponents the size of n. */
  ringPowers(count, n, d) {
    this.ringProducts(2 * Number(count) * bits(n), n, d);
  }

  /** The three axioms in degree d: some log²d substitutions, of d products each. */
  axioms(n, d) {
    this.ringPowers(1, n, d);
    this.ringProducts(Number(d) * bits(d) ** 2, n, d);
  }

  /** Passes over a table. */
  table(length, passes) {
    refuseUnless(length <= LARGEST_TABLE, "one of its tables would need too much memory");
    this.spend(Number(length) * (200 + 10 * Number(passes)));
  }
}
