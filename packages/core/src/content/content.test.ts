import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chunkSizes, cut, latin1, runs } from "../../../../test/support/generate.js";
import { runMachine } from "../machine.js";
import { decompressing } from "./convert.js";
import { sniff } from "./sniff.js";

const read = (chunks) => runMachine((sink) => decompressing({ push: (chunk) => sink.write(chunk), end() {} }), chunks);

test("gzip members come back, however they are padded and cut", () => {
  const member = fc.record({ text: fc.string(), times: fc.constantFrom(1, 9000), padding: fc.nat(3) });
  const property = fc.property(fc.array(member, { minLength: 1, maxLength: 3 }), chunkSizes, (members, sizes) => {
    const texts = members.map(({ text, times }) => text.repeat(times));
    const file = Buffer.concat(members.flatMap(({ padding }, at) => [gzipSync(texts[at]), Buffer.alloc(padding)]));
    expect(read(cut(file, sizes)).toString()).toBe(texts.join(""));
  });
  fc.assert(property, runs(100));
});

test.each([65535, 65536, 65537, 131072])("a member of %i bytes ends at a buffer's edge", (length) => {
  expect(read([gzipSync(Buffer.alloc(length, "a"))]).length).toBe(length);
});

test("every cut and every changed checksum is an error", () => {
  const file = gzipSync("some text\n");
  for (let length = 3; length < file.length; length++)
    expect(() => read([file.subarray(0, length)])).toThrow(/cut short/);
  for (let at = file.length - 8; at < file.length; at++) expect(() => read([file.with(at, 0xaa)])).toThrow(/damaged/);
  expect(() => read([file, "appended"])).toThrow(/damaged/);
});

test.each(["", "B", "BZh9 is text", "(a)", "]", "\x1f\x8b", "LZIP"])("%j passes unchanged", (text) => {
  expect(read(cut(latin1(text), [1]))).toEqual(latin1(text));
});

const LOG = "12:00 \x1b[32mok\x1b[m\x07 step\b done\r\n";

test.each([
  ["an empty file", "", "text"],
  ["terminal output", LOG.repeat(99), "text"],
  ["a log after a crash", `${LOG}${"\0".repeat(4000)}${LOG}`, "text"],
  ["a log after copytruncate", `${"\0".repeat(4000)}${LOG}`, "text"],
  ["a log padded for a slow terminal", `${LOG}\0\0\0\0`.repeat(99), "text"],
  ["UTF-16 with its mark", "\xff\xfea\0b\0c\0d\0", "text"],
  ["UTF-16 without", "a\0b\0c\0d\0", "utf-16"],
  ["UTF-32", "\xff\xfe\0\0a\0\0\0b\0\0\0c\0\0\0", "binary"],
  ["a hole", "\0".repeat(9000), "zeros"],
  ["a PDF", "%PDF-1.4\n1 0 obj\n", "binary"],
  ["a tar of logs", `${"a.log".padEnd(257, "\0")}ustar\0${LOG.repeat(99)}`, "binary"],
  ["a program", readFileSync("/bin/sh", "latin1").slice(4), "binary"],
  ["deflated data", gzipSync(readFileSync("/bin/sh")).toString("latin1", 10), "binary"],
  ["zstd", "\x28\xb5\x2f\xfd\0", "compressed"],
])("%s is sniffed", (_name, bytes, kind) => {
  expect(sniff(latin1(bytes)).kind).toBe(kind);
});
