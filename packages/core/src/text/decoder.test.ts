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

test.each([
  ["macintosh", "\xdb", "€"],
  ["koi8-u", "\xae", "ў"],
  ["windows-1255", "\xca", "\u05ba"],
  ["cp932", "\x87\x40", "①"],
  ["CP949", "\x81\x41", "갂"],
  ["cp936", "\x80", "€"],
  ["Latin-1", "\x80\xe9", "€é"],
  ["euc_jp", "\xc5\xec", "東"],
  ["utf-16-be", "\0a", "a"],
])("%s follows the Encoding standard", (label, bytes, text) => {
  expect(decodeText(latin1(bytes), { encoding: encodingForLabel(label) })).toBe(text);
});

function warningsOn(hex, sizes) {
  const warnings = [];
  const page = Buffer.concat([Buffer.from("<td class=a>"), Buffer.from(hex, "hex"), Buffer.from("<td>12")]);
  runMachine((sink) => new Decoder(sink, { onWarning: (message) => warnings.push(message) }), cut(page, sizes));
  return warnings;
}

test.each([
  ["windows-1251", "cde0f1e5ebe5ede8e520e3eef0eee4e020e7e020eff0eef8ebfbe920e3eee4"],
  ["koi8-r", "eec1d3c5ccc5cec9c520c7cfd2cfc4c120dac120d0d2cfdbccd9ca20c7cfc4"],
  ["windows-1250", "a3b9637a6e61207370727a656461bf206b7369b9bf656b20777a726f73b3612077206369b9677520726f6b75"],
  ["windows-1253", "a2e8f1efe9f3ece120f0f9ebdef3e5f9ed20e3e9e120f4ef20ddf4eff2"],
  ["windows-1254", "536174fdfe206465f065726c657269206765e7656e2079fd6c2064fcfe74fc"],
  ["shift_jis", "938c8b9e937382cc906c8cfb82cd919d82a682c482a282dc82b7"],
  ["euc-kr", "bcadbfefc0c720c0ceb1b8b0a120b4c3befabdc0b4cfb4d9"],
  ["gb18030", "b1b1bea9cad0b5c4c8cbbfdacafdc1bfd5fdd4dad4f6bcd3"],
  ["iso-2022-jp", "1b2442456c357e4554244842673a65495c1b2842"],
])("undeclared %s gets one notice that names it", (encoding, hex) => {
  for (const sizes of [[999], [5]]) {
    expect(warningsOn(hex, sizes)).toEqual([expect.stringMatching(`--encoding ${encoding}$`)]);
  }
});

test.each(["Größe: 5 m³", "«\xa0été\xa0»", "São Paulo, Zürich, Málaga, Tromsø", "¿Qué? £5 ± 3°C", "\xa0\xa0\xa0\xa0"])(
  "Western %j gets none",
  (text) => {
    expect(warningsOn(latin1(text).toString("hex"), [999])).toEqual([]);
  },
);

test("a byte that windows-1252 lacks gets a notice, even with too little text to name another encoding", () => {
  expect(warningsOn("618162", [999])).toEqual([expect.stringContaining("--encoding")]);
});
