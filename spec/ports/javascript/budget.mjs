// What the verifier finds too costly, which certificates.md leaves free. These are rough estimates in
// floating point. They can only refuse a certificate: none of them makes one valid or invalid.

import { bitLength, refuseUnless } from "./notation.mjs";

const LARGEST_TABLE = 2 ** 25;
const LARGEST_ELEMENT = 2 ** 27; // In bits. A BigInt holds at most 2³⁰.

const bits = (n) => Number(bitLength(n));

export class Budget {
  constructor(seconds = 3600) {
    this.left = seconds * 1e9;
    this.limit = seconds === 3600 ? "an hour" : `${seconds} s`;
  }

  /** Every cost is in nanoseconds. */
  spend(cost) {
    this.left -= cost;
    refuseUnless(this.left >= 0, `checking it would take more than about ${this.limit}`);
  }

  /** Turning digits into BigInts. Space costs next to nothing. */
  reading(text) {
    let printed = 0;
    for (let i = 0; i < text.length; i++) if (text[i] > " ") printed++;
    this.spend(200 * printed);
  }

  /** An enclosure of a logarithm to w bits. */
  logarithm(w) {
    this.products(3n * w, 1n << w);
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
