// JSON as certificates.md reads it. JSON.parse will not do: it hides a repeated key, rounds past 2⁵³,
// and takes 1.0 for 1. Here an integer becomes a BigInt, and any other number a Number.

import { Refusal, refuseUnless } from "./notation.mjs";

const DEEPEST = 500;
const LONGEST_INTEGER = 4300;
const SPACE = /[ \t\n\r]*/y;
const NUMBER = /-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?/y;
const WORD = /true|false|null/y;

/** UTF-8, UTF-16 or UTF-32, strictly. JSON starts with an ASCII character, so its zero bytes tell which. */
export function decode(bytes) {
  const start = bytes.subarray(0, 4).toString("hex");
  if (/^(0000....|..000000|fffe0000)/.test(start)) {
    const read = start.startsWith("0000") ? "readUInt32BE" : "readUInt32LE";
    const units = Buffer.alloc(bytes.length);
    let length = 0;
    for (let i = 0; i < bytes.length; i += 4) {
      const point = bytes[read](i);
      if (point >> 11 === 0xd800 >> 11) throw new RangeError("a surrogate is not UTF-32");
      length += units.write(String.fromCodePoint(point), length);
    }
    return units.toString("utf-8", 0, length);
  }
  const encoding = /^(00|feff)/.test(start) ? "utf-16be" : /^(..00|fffe)/.test(start) ? "utf-16le" : "utf-8";
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
}

/** A valid certificate has at least 12 characters for each array or object, and 4 for each comma. */
export function readCertificate(text) {
  let [containers, commas] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "[" || text[i] === "{") containers++;
    else if (text[i] === ",") commas++;
  }
  const sparse = Math.max(12 * containers, 4 * commas) <= text.length + 2 ** 21;
  refuseUnless(sparse, "the JSON has more values than any certificate of its length");
  return readJson(text.startsWith("\ufeff") ? text.slice(1) : text);
}

export function readJson(text) {
  let at = 0;
  const broken = () => new Refusal(`not JSON, at character ${at + 1}`);

  function match(pattern) {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  }

  function take(mark) {
    match(SPACE);
    if (text[at] !== mark) return false;
    at++;
    return true;
  }

  function expect(mark) {
    if (!take(mark)) throw broken();
  }

  function items(close, depth, readItem) {
    refuseUnless(depth < DEEPEST, `JSON nested more than ${DEEPEST} deep`);
    if (take(close)) return;
    do readItem();
    while (take(","));
    expect(close);
  }

  /** The rest of a string whose opening quote has been taken. */
  function string() {
    const start = at - 1;
    while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
    try {
      return JSON.parse(text.slice(start, ++at));
    } catch {
      at = start;
      throw broken();
    }
  }

  function value(depth) {
    if (take('"')) return string();
    if (take("[")) {
      const array = [];
      items("]", depth, () => array.push(value(depth + 1)));
      return array;
    }
    if (take("{")) {
      const object = Object.create(null); // So that "__proto__" is a key like any other.
      items("}", depth, () => {
        expect('"');
        const key = string();
        refuseUnless(!(key in object), `the key ${JSON.stringify(key)} is repeated`);
        expect(":");
        object[key] = value(depth + 1);
      });
      return object;
    }
    const number = match(NUMBER);
    if (number && /[.eE]/.test(number)) return Number(number);
    if (number) {
      const short = number.replace("-", "").length <= LONGEST_INTEGER;
      refuseUnless(short, `not JSON that a verifier reads: an integer has more than ${LONGEST_INTEGER} digits`);
      return BigInt(number);
    }
    const word = match(WORD);
    if (word) return JSON.parse(word);
    throw broken();
  }

  const document = value(0);
  match(SPACE);
  if (at < text.length) throw broken();
  return document;
}

/** One line of JSON, with each BigInt as a number. What can pass 2⁵³ must be made a string first. */
export function writeJson(value) {
  return JSON.stringify(value, (_, item) => {
    if (typeof item !== "bigint") return item;
    if (!Number.isSafeInteger(Number(item))) throw new RangeError(`${item} is too large for a JSON number`);
    return Number(item);
  });
}
