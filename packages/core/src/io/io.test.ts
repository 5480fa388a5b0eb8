import { closeSync, fstatSync, openSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { runs } from "../../../../test/support/generate.js";
import { test } from "../../../../test/support/scratch.js";
import { Input } from "./input.js";
import { nameBatches } from "./name-list.js";
import { Output } from "./output.js";

test("output keeps its order and bytes, whatever the sizes of its pieces", ({ scratch, expect }) => {
  const length = fc.constantFrom(0, 1, 16_383, 16_384, 21_845, 21_846, 49_152, 65_535, 65_536, 65_537);
  const piece = fc.tuple(fc.constantFrom("bytes", "utf8", "latin1"), length);
  const property = fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
    const fd = openSync(join(scratch.path, "out"), "w");
    const out = new Output(fd, "out");
    const wanted = pieces.map(([kind, count], index) => {
      const text = (kind === "utf8" ? "€" : "àáâãäå"[index]).repeat(count);
      const bytes = Buffer.from(text, kind === "utf8" ? kind : "latin1");
      if (kind === "bytes") out.write(bytes);
      else out.print(text, kind);
      return bytes;
    });
    out.flush();
    closeSync(fd);
    expect(scratch.read("out", null).equals(Buffer.concat(wanted))).toBe(true);
  });
  fc.assert(property, runs(200));
});

test("an input knows its kind, and closes its descriptor", async ({ scratch, expect }) => {
  scratch.write({ file: "" });
  const paths = { file: join(scratch.path, "file"), directory: scratch.path, device: "/dev/zero" };
  for (const [kind, path] of Object.entries(paths)) {
    const input = Input.argument(Buffer.from(path));
    expect([input.kind, input.canStall, input.isStandard]).toEqual([kind, false, false]);
    input.close();
    expect(() => fstatSync(input.fd)).toThrow("EBADF");
  }
});

test("a list's last name needs no ending, but is dropped after an abort", async ({ scratch, expect }) => {
  scratch.write({ list: "\ufeffa\n\ufeffb\nhal" });
  async function namesUnder(signal) {
    const list = Input.file(Buffer.from(join(scratch.path, "list")));
    const names = [];
    for await (const batch of nameBatches(list, "lines", signal)) names.push(...batch);
    list.close();
    return names;
  }
  expect(await namesUnder()).toEqual(["a", "\xef\xbb\xbfb", "hal"]);
  expect(await namesUnder(AbortSignal.abort())).not.toContain("hal");
});
