// node verify.mjs FILE [N]: check a certificate, and that it is for N if N is given.
// Exits with 0 if it is valid, 1 if it is invalid, 2 if it is refused, and 4 on an error of our own.

import { readFileSync } from "node:fs";

import { decimal } from "./certificate-schema.mjs";
import { Invalid, verify } from "./certificates.mjs";
import { readJson } from "./json.mjs";
import { Refusal, refuseUnless } from "./notation.mjs";

function readText(path) {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(path)); // Drops a byte order mark.
  } catch (error) {
    throw new Refusal(`cannot read ${path}: ${error.message}`);
  }
}

function main([path, number, ...extra]) {
  try {
    refuseUnless(path !== undefined && !path.startsWith("-") && extra.length === 0, "usage: node verify.mjs FILE [N]");
    const n = verify(readJson(readText(path)), number === undefined ? null : decimal(number, "N"));
    console.log(`valid: ${n} is prime`);
    return 0;
  } catch (error) {
    if (error instanceof Invalid) {
      console.log(`invalid: ${error.message}`);
      return 1;
    }
    console.error(error instanceof Refusal ? `refused: ${error.message}` : error);
    return error instanceof Refusal ? 2 : 4;
  }
}

process.exitCode = main(process.argv.slice(2));
