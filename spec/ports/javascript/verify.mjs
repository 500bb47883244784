// node verify.mjs [--max-seconds S] FILE [N]: check a certificate, and that it is for N if N is given.
// Exits with 0 if it is valid, 1 if it is invalid, 2 if it is refused, and 4 on an error of our own.

import { readFileSync } from "node:fs";

import { Budget } from "./budget.mjs";
import { decimal } from "./certificate-schema.mjs";
import { verify } from "./certificates.mjs";
import { Invalid } from "./conditions.mjs";
import { decode, readCertificate } from "./json.mjs";
import { Refusal, refuseUnless } from "./notation.mjs";

function readText(path) {
  try {
    return decode(readFileSync(path));
  } catch (error) {
    throw new Refusal(`cannot read ${path}: ${error.message}`);
  }
}

function main(words) {
  try {
    const option = words.indexOf("--max-seconds");
    const seconds = option < 0 ? undefined : Number(words.splice(option, 2)[1]);
    const [path, number, ...extra] = words;
    const usable = path !== undefined && !path.startsWith("-") && extra.length === 0 && (option < 0 || seconds >= 0);
    refuseUnless(usable, "usage: node verify.mjs [--max-seconds S] FILE [N]");
    const [text, budget] = [readText(path), new Budget(seconds)];
    budget.reading(text);
    const n = verify(readCertificate(text), number === undefined ? null : decimal(number, "N"), budget);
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
