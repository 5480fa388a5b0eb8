import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { flatten, split, splitFiles, undo } from "../../packages/splitdir/src/index.js";
import { latin1, mixOf, runs } from "../support/generate.js";
import { layout, test } from "./support.js";

const byte = fc.integer({ min: 1, max: 255 }).map((code) => String.fromCharCode(code).replace("/", "_"));
const name = fc
  .oneof(
    mixOf([byte, byte, ..."\n\t\r\\.-~2aA", "\xc3\xa9"], 5),
    fc.constantFrom("dir_0001", "dir_0002", "dir_0003", "dir_7"),
  )
  .filter((text) => !["", ".", ".."].includes(text));
const count = fc.integer({ min: 1, max: 5 });
const settings = fc
  .tuple(
    fc.oneof(fc.record({ files: count }), fc.record({ parts: count }), fc.record({ maxSize: count.map((n) => n * 3) })),
    fc.record({ keepTogether: fc.boolean(), sort: fc.constantFrom("name", "natural", "size", "mtime") }),
  )
  .map(([capacity, order]) => ({ ...capacity, ...order, all: true }));

async function movesOf(start) {
  const moves = [];
  const summary = await start({ onMove: (from, to) => moves.push([from, to].map((path) => path.toString("latin1"))) });
  return { moves, problems: summary.problems };
}

test.for(["flatten", "undo"])("any names come back the same after split and %s", async (way, { scratch, expect }) => {
  const [folder, manifest] = [`${scratch.path}/d`, `${scratch.path}/m`];
  const property = fc.asyncProperty(
    fc.uniqueArray(name, { minLength: 1, maxLength: 12 }),
    settings,
    async (names, options) => {
      for (const path of [folder, manifest]) rmSync(path, { recursive: true, force: true });
      mkdirSync(folder);
      for (const one of names) writeFileSync(latin1(`${folder}/${one}`), latin1(one));
      const before = layout(folder);
      const there = (more) => split(folder, { ...options, manifest, ...more });
      const back = (more) => (way === "undo" ? undo(manifest, more) : flatten(folder, more));
      for (const step of [there, back]) {
        const planned = await movesOf((hooks) => step({ ...hooks, dryRun: true }));
        expect(await movesOf(step)).toEqual(planned);
        expect([planned.moves.length, planned.problems]).toEqual([names.length, 0]);
      }
      expect(layout(folder)).toEqual(before);
    },
  );
  await fc.assert(property, runs(100));
});

test("the library takes files as they come, and can be stopped", async ({ scratch, expect }) => {
  scratch.write({ a: "", b: "" });
  const into = `${scratch.path}/e`;
  expect(await splitFiles([`${scratch.path}/a`], { into })).toMatchObject({ moved: 1, directories: 1, problems: 0 });
  await expect(split(scratch.path, { into, signal: AbortSignal.abort(new Error("enough")) })).rejects.toThrow("enough");
  expect(Object.keys(layout(scratch.path))).toEqual(["b", "e/", "e/dir_0001/", "e/dir_0001/a"]);
});
