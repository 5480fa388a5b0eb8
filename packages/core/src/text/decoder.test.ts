import fc from "fast-check";
import { expect, test } from "vitest";
import { chunkSizes, cut, latin1, mixOf, runs } from "../../../../test/support/generate.js";
import { runMachine } from "../machine.js";
import { Decoder, decodeText } from "./decoder.js";
import { encodingForLabel } from "./encodings.js";

test.each([
  ["a UTF-8 mark", "\xef\xbb\xbfa\xc3\xa9", {}, "aé"],
  ["UTF-16LE", "\xff\xfea\0\x3d\xd8\x00\xde", {}, "a😀"],
  ["UTF-16BE", "\xfe\xff\0a", {}, "a"],
  ["windows-1252", "\x93caf\xe9\x94", {}, "“café”"],
  ["a last byte that only starts a UTF-8 character", "caf\xe9", {}, "café"],
  ["half a mark", "\xef\xbb", {}, "ï»"],
  ["a bad byte at the end of the evidence", `\xc3\xa9${" ".repeat(1022)}\xff`, {}, `Ã©${" ".repeat(1022)}ÿ`],
  ["a bad byte past it", `\xc3\xa9${" ".repeat(1023)}\xff`, {}, `é${" ".repeat(1023)}\ufffd`],
  ["a declared encoding", "\x93\x8c", { declared: "shift_jis" }, "東"],
  ["a mark against a declaration", "\xef\xbb\xbf\xc3\xa9", { declared: "koi8-r" }, "é"],
  ["the user's choice against a mark", "\xff\xfe", { encoding: "windows-1252" }, "ÿþ"],
  ["utf-16 with a big-endian mark", "\xfe\xff\0a", { encoding: "utf-16le" }, "a"],
])("decodes %s", (_name, bytes, options, text) => {
  expect(decodeText(latin1(bytes), options)).toBe(text);
});

test("warns once of bad bytes", () => {
  const warnings = [];
  const options = { encoding: "utf-8", onWarning: (message) => warnings.push(message) };
  runMachine((sink) => new Decoder(sink, options), cut(latin1("\xff a \xff"), [1]));
  expect(warnings).toEqual([expect.stringContaining("--encoding")]);
});

test("chunks never show", () => {
  const pieces = [
    "a",
    "\xc3\xa9",
    "\xf0\x9f\x98\x80",
    "\xe2\x82",
    "\xff\xfe",
    "\xef\xbb\xbf",
    "\x93\x8c",
    " ".repeat(510),
  ];
  const encodings = fc.constantFrom(undefined, "utf-8", "shift_jis", "utf-16be", "gbk");
  const property = fc.property(mixOf(pieces, 12).map(latin1), chunkSizes, encodings, (bytes, sizes, declared) => {
    const chunked = runMachine((sink) => new Decoder(sink, { declared }), cut(bytes, sizes));
    expect(chunked).toEqual(Buffer.from(decodeText(bytes, { declared })));
  });
  fc.assert(property, runs(500));
});

test("every WHATWG encoding has a decoder", () => {
  const labels = `ibm866 koi8-r koi8-u macintosh x-mac-cyrillic windows-874 gbk gb18030 big5 euc-jp iso-2022-jp sjis
    euc-kr latin1 iso-8859-8-i x-user-defined`.split(/\s+/);
  labels.push(...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`));
  labels.push(...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((page) => `windows-125${page}`));
  for (const label of labels) {
    expect(encodingForLabel(label), label).toBeDefined();
    expect(decodeText(latin1("abc"), { encoding: encodingForLabel(label) })).toBe("abc");
  }
});
