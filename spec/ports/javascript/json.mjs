// JSON as certificates.md reads it. JSON.parse will not do: it hides a repeated key, rounds past 2⁵³,
// and takes 1.0 for 1. Here an integer becomes a BigInt, and any other number a Number.

import { Refusal, refuseUnless } from "./notation.mjs";

const DEEPEST = 1000;
const SPACE = /[ \t\n\r]*/y;
const NUMBER = /-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?/y;
const WORD = /true|false|null/y;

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

  function items(close, readItem) {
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
    refuseUnless(depth <= DEEPEST, `JSON nested more than ${DEEPEST} deep`);
    if (take('"')) return string();
    if (take("[")) {
      const array = [];
      items("]", () => array.push(value(depth + 1)));
      return array;
    }
    if (take("{")) {
      const object = Object.create(null); // So that "__proto__" is a key like any other.
      items("}", () => {
        expect('"');
        const key = string();
        refuseUnless(!(key in object), `the key ${JSON.stringify(key)} is repeated`);
        expect(":");
        object[key] = value(depth + 1);
      });
      return object;
    }
    const number = match(NUMBER);
    if (number) return /[.eE]/.test(number) ? Number(number) : BigInt(number);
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
