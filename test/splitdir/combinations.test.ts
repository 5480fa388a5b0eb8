import { mkdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import { split, splitFiles, undo } from "../../packages/splitdir/src/index.js";
import { latin1, runs } from "../support/generate.js";
import { layout, test } from "./support.js";

const file = fc.record({
  path: fc
    .tuple(
      fc.constantFrom("", "", "x/", "x/y/", "z\n\xff/"),
      fc.constantFrom("a", "b", "42", "73", "train", "2001", "\t\\"),
      fc.constantFrom("", "", ".jpg", ".xmp"),
    )
    .map((parts) => parts.join("")),
  text: fc.constantFrom("", "1", "2", "three"),
  year: fc.constantFrom(2001, 2002),
});
const count = fc.integer({ min: 1, max: 4 });
const settings = fc
  .tuple(
    fc.oneof(
      ...["files", "parts", "maxSize"].map((key) => fc.record({ [key]: count })),
      fc.record({ ratio: fc.record({ train: count, test: count }) }),
      fc.record({ by: fc.constantFrom("year", "hash") }),
    ),
    fc.constantFrom({}, {}, { copy: true }, { link: true }, { symlink: true }),
    fc.constantFrom(
      {},
      { recursive: true },
      { recursive: true, keepFolders: true },
      { isList: true, renameClashes: true },
    ),
    fc.record({ keepTogether: fc.boolean(), sort: fc.constantFrom("name", "size", "mtime", "shuffle") }),
  )
  .map((parts) => Object.assign({}, ...parts));

test("any tree, split in any way, keeps every promise", async ({ scratch, far, expect }) => {
  const [folder, manifest] = [`${scratch.path}/d`, `${scratch.path}/m`];
  const places = { here: folder, near: `${scratch.path}/e`, far: `${far.path}/e` };
  const state = () => ({ ...layout(scratch.path, true), ...layout(far.path, true), m: "", "e/": "" });
  const files = fc.uniqueArray(file, { minLength: 1, maxLength: 10, selector: ({ path }) => path });

  async function check(tree, { isList, ...options }, place, stopAfter) {
    const into = places[options.link && place === "far" ? "near" : isList && place === "here" ? "near" : place];
    const stays = options.copy || options.link || options.symlink;
    // Where files stay in the destination itself, they may have the names that its directories need.
    fc.pre(!(stays && into === folder && (options.ratio || options.by)));
    const paths = tree.map(({ path }) => latin1(`${folder}/${path}`));
    function afresh() {
      for (const path of [manifest, ...Object.values(places)]) rmSync(path, { recursive: true, force: true });
      for (const [index, { path, text, year }] of tree.entries()) {
        mkdirSync(latin1(dirname(`${folder}/${path}`)), { recursive: true });
        writeFileSync(paths[index], text);
        utimesSync(paths[index], new Date(year, 5), new Date(year, 5));
      }
    }
    async function run(more = {}, stop = Infinity) {
      const [moves, stopper] = [[], new AbortController()];
      const onMove = (from, to) => {
        if (moves.push(`${from} ${to}`) !== stop) return;
        stopper.abort();
        // A run looks at its signal only every few milliseconds.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 12);
      };
      const all = {
        ...options,
        into,
        manifest,
        onMove,
        onProblem: expect.unreachable,
        signal: stopper.signal,
        ...more,
      };
      await (isList ? splitFiles(paths, all) : split(folder, all)).catch((error) =>
        expect(error.name, error.stack).toBe("AbortError"),
      );
      return moves;
    }

    afresh();
    const before = state();
    const planned = await run({ dryRun: true });
    expect(state()).toEqual(before);
    expect(await run()).toEqual(planned);
    expect(planned.length).toBe(tree.filter(({ path }) => isList || options.recursive || !path.includes("/")).length);
    const after = state();
    expect([await run(), state()]).toEqual([[], after]);

    afresh();
    await run({}, stopAfter);
    await run();
    expect(state()).toEqual(after);
    expect(await undo(manifest, { dryRun: true })).toMatchObject({ moved: planned.length, problems: 0 });
    expect(await undo(manifest)).toMatchObject({ moved: planned.length, problems: 0 });
    expect(state()).toEqual(before);
  }
  await fc.assert(fc.asyncProperty(files, settings, fc.constantFrom(...Object.keys(places)), count, check), runs(150));
});
