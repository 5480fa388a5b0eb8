import fc from "fast-check";
import { latin1, mixOf } from "../support/generate.js";

const utf8 = (text) => Buffer.from(text).toString("latin1");
const TRAPS = [
  ..." '\"\\$`!#%&*;<=>?@[]^{|}~(),:+-",
  "a",
  "b",
  "if",
  "==",
  "%self",
  "$(x)",
  "\\\\",
  "\\%",
  utf8("é😀"),
];
const byte = (min, max) => fc.integer({ min, max }).map((code) => String.fromCharCode(code));

export const anyWord = mixOf([...TRAPS, "\n", "\t", "\r", ...Array(12).fill(byte(1, 255))], 7).map(latin1);
export const oneLineWord = anyWord.filter((word) => !word.includes("\n"));
export const printableWord = mixOf([...TRAPS, byte(32, 126)], 7).map(latin1);

/** Many words at once, because each shell takes a process. */
export const sample = (word, count) => fc.sample(word, count * Number(process.env.RUNS ?? 1));
export const nulEnded = (words) => Buffer.concat(words.flatMap((word) => [Buffer.from(word), Buffer.of(0)]));
export const fields = (bytes) => bytes.toString("latin1").split("\0");

export const HELPERS = {
  show: `#!/bin/sh\nprintf '%s\\0' "$@"\n`,
};
