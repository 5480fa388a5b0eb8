import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { describe } from "vitest";
import { split } from "../../packages/splitdir/src/index.js";
import { runs } from "../support/generate.js";
import { layout, test } from "./support.js";

const SHAPE = "find d ! -type d -printf '%P\\n' | LC_ALL=C sort | xargs -d '\\n'";
const inD = (files) => `mkdir d; (cd d; ${files})`;

describe.concurrent("splitdir", () => {
  test.for([
    ["mkdir i l; touch {i,l}/f.{1,2}.x", "-r -n 2 --group-by '.*\\.'", "1/i/f.1.x 1/l/f.1.x 2/i/f.2.x 2/l/f.2.x"],
    ["touch a-p1 b c-p2 d-p1 e", "--parts 4 --group-by 'p\\d'", "1/a-p1 1/d-p1 2/b 3/c-p2 4/e"],
    ["touch a b", "-n 1 --group-by '\\d*'", "1/a 2/b"],
    ["touch é1 è1 é2 è2", "-n 2 --group-by ^.", "1/è1 1/è2 2/é1 2/é2"],
    ["mkdir 1; touch 1/a-p1 1/b c d-p1", "-n 3 --group-by 'p\\d'", "1/a-p1 1/b 1/d-p1 2/c"],
    [
      "mkdir 1; touch {.,1}/f.{1,2}.x f.{1,3}.y 1/f~2.2.z",
      "--group-by '.*\\.' --rename-clashes",
      "1/f.1.x 1/f.2.x 1/f.3.y 1/f~2.1.x 1/f~2.1.y 1/f~2.2.z 1/f~3.2.x",
    ],
  ])("groups %s with %s", async ([files, words, expected], { scratch, expect }) => {
    const script = `${inD(files)}; splitdir --prefix '' --digits 1 ${words} d >/dev/null; ${SHAPE}`;
    expect(await scratch.output(script)).toBe(`${expected}\n`);
  });

  test("--group-by waits for the whole of a list, and the library takes a RegExp", async ({ scratch, expect }) => {
    const script = `${inD("touch 1a 2b 3a")}; printf '%s\\0' d/* | splitdir -0 -n 2 --group-by '\\D' --into d`;
    expect(await scratch.output(`${script} >/dev/null; ${SHAPE}`)).toBe("dir_0001/1a dir_0001/3a dir_0002/2b\n");
    scratch.write({ "e/1a": "", "e/2b": "", "e/3a": "" });
    await split(`${scratch.path}/e`, { files: 2, groupBy: /[A-Z]/gi });
    expect(readdirSync(`${scratch.path}/e/dir_0001`)).toEqual(["1a", "3a"]);
  });

  test.for([
    ["at 2003 a.AAE a.json; at 2001 a.HEIC", "--keep-together", "2001/a.AAE 2001/a.HEIC 2001/a.json"],
    ["mkdir j r; at 2003 j/a.jpg; at 2001 r/a.cr2", "-r --keep-together", "2001/j/a.jpg 2001/r/a.cr2"],
    [
      "mkdir x y; at 2001 x/{a,b}.jpg; at 2002 y/a.jpg; at 2003 {x,y}/a.AAE y/b.xmp",
      "-r --keep-together",
      "2001/x/a.AAE 2001/x/a.jpg 2001/x/b.jpg 2001/y/b.xmp 2002/y/a.AAE 2002/y/a.jpg",
    ],
    ["mkdir -p x/{1,2}; at 2003 x/1/a; at 2001 x/2/a", "-r --keep-folders", "2001/x/1/a 2001/x/2/a"],
  ])("dates %s with %s", async ([files, words, expected], { scratch, expect }) => {
    const script = `at() { touch -d $1-06-01 "\${@:2}"; }; ${inD(files)}; splitdir --by year ${words} d >/dev/null`;
    expect(await scratch.output(`${script}; ${SHAPE}`)).toBe(`${expected}\n`);
  });

  test("--by day takes the day of the month", async ({ scratch, expect }) => {
    expect(await scratch.output(`${inD("touch -d 2024-05-31T12:00 a")}; splitdir --by day d`)).toBe(
      "d/2024-05-31\t1\n",
    );
  });

  test("a list's files lose their folders, so no folder misses a set", async ({ scratch, expect }) => {
    const script = "mkdir x y; touch x/{1..4} y/{5..8}; printf '%s\\0' ?/* | splitdir -0 --ratio a=3,b=1 --into e";
    expect(await scratch.output(script)).toBe("e/a\t6\ne/b\t2\n");
  });

  test("a later copy of a namesake keeps its own date", async ({ scratch, expect }) => {
    const copy = "splitdir -r --copy --by year --keep-together --into e d";
    const script = `mkdir -p d/{x,y}; touch -d 2001-06-01 d/x/a; ${copy}; touch -d 2002-06-01 d/y/a; ${copy}`;
    expect(await scratch.output(script)).toBe("e/2001\t1\ne/2002\t1\n");
  });

  test.for([
    ["touch {frame,take}.000{1,2}.png", /^splitdir: d\/frame.0001.png: .* of the 2 files .*'frame'; --group-by.*\n$/],
    ["touch 'Mr. '{Jones,Smith}.pdf", /Mr\. Jones.*--group-by/],
    ["touch www.{a..j}.html", /of the 10 files/],
    ["mkdir {0..9}; touch {0..9}/1.jpg", /leave it out if they are separate/],
    ["touch a.{jpg,cr2,mp4}{,.xmp} b.{en,fr,de}.srt c.part{1,2}.rar e.7z.00{1,2} f-1.2{,.min}.js", /^$/],
    ["mkdir i m; touch {i,m}/1.png i/v.1.png m/v.2.png", /^$/],
  ])("after %s, --keep-together says %s", async ([files, said], { scratch, expect }) => {
    const result = await scratch.run(`${inD(files)}; splitdir -r --keep-together d`);
    expect(result).toMatchObject({ stderr: expect.stringMatching(said), status: 0 });
  });

  test.for([
    ["touch 1 2", ["a=8,b=1,c=0"], /^splitdir: e\/b: stays empty: with only 2 files, .*\n$/],
    [
      "touch {1..10}",
      ["a=8,b=2", "a=6,b=2,c=2"],
      /^splitdir: e\/a: holds 8 of 10 files already, where its share is 6;.*\n$/,
    ],
    ["touch {1..10}", ["a=8,b=2", "a=4,b=1"], /^$/],
    ["mkdir x; touch x/{1..10}", ["a=8,b=2", "a=1,b=1 --stratify"], /^splitdir: e\/a\/x: holds 8 of 10 .*\n$/],
    [
      "mkdir x y; touch {x,y}/{1..4}",
      ["a=3,b=1"],
      /^splitdir: d\/x\/: none of its 4 files is in e\/b; --stratify.*\n$/,
    ],
    ["mkdir x y; touch {x,y}/{1..4}", ["a=1,b=1"], /^.*2 folders in all miss a set.*\n$/],
    ["mkdir x y; touch {x,y}/{1..4}", ["a=3,b=1 --stratify"], /^$/],
    ["mkdir x y; touch {x,y}/{1..4}", ["a=1,b=1 --keep-folders"], /^$/],
    ["mkdir x y; touch {x,y}/{1..3}", ["a=3,b=1"], /^$/],
  ])("after %s, --ratio %s says %s", async ([files, ratios, said], { scratch, expect }) => {
    const script = ratios.map((ratio) => `splitdir -r --link --into e --ratio ${ratio} d`).join("; ");
    expect(await scratch.run(`${inD(files)}; ${script}`)).toMatchObject({
      stderr: expect.stringMatching(said),
      status: 0,
    });
  });

  test.for([
    ["--stratify d", /goes with --ratio/],
    ["--stratify --ratio a=1 -0 --into e", /can't be used together/],
    ["--stratify --ratio a=1 -r --keep-folders d", /can't be used together/],
    ["--group-by a --keep-together d", /can't be used together/],
    ["--group-by '(' d", /needs a regular expression/],
  ])("refuses %s", async ([words, message], { scratch, expect }) => {
    expect(await scratch.run(`mkdir d; splitdir ${words}`)).toMatchObject({
      stderr: expect.stringMatching(message),
      status: 2,
    });
  });
});

describe("--stratify", () => {
  /** The most by which a set's count of the files in `folder` is off its share. */
  function worstMiss(paths, folder, ratio) {
    const sum = Object.values(ratio).reduce((a, b) => a + b);
    const counts = Object.keys(ratio).map((set) => paths.filter((path) => path.startsWith(`${set}/${folder}`)).length);
    const total = counts.reduce((a, b) => a + b);
    return Math.max(...Object.values(ratio).map((weight, set) => Math.abs(counts[set] - (total * weight) / sum)));
  }
  const filesIn = (folder) => Object.keys(layout(folder)).filter((path) => !path.endsWith("/"));

  test("keeps each folder to within one as files are added, and no file changes its set", async ({
    scratch,
    expect,
  }) => {
    const [folder, into] = [`${scratch.path}/d`, `${scratch.path}/e`];
    const weight = fc.integer({ min: 1, max: 9 });
    const waves = fc.array(fc.array(fc.nat(9), { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 4 });
    async function check(ratio, counts, link) {
      for (const path of [folder, into]) rmSync(path, { recursive: true, force: true });
      for (const path of [folder, into]) mkdirSync(path);
      let before = [];
      for (const [wave, added] of counts.entries()) {
        for (const [kind, count] of added.entries()) {
          for (const side of ["images", "labels"]) {
            mkdirSync(`${folder}/${side}/${kind}`, { recursive: true });
            for (let n = 0; n < count; n++) writeFileSync(`${folder}/${side}/${kind}/${kind}-${wave}-${n}`, "");
          }
        }
        const onNotice = (_, message) => expect(message).toMatch(/stays empty/);
        await split(folder, {
          recursive: true,
          stratify: true,
          keepTogether: true,
          sort: "shuffle",
          ratio,
          into,
          link,
          onNotice,
        });
        const paths = filesIn(into);
        expect(paths).toEqual(
          expect.arrayContaining([...before, ...paths.map((path) => path.replace("images", "labels"))]),
        );
        for (const kind of added.keys()) expect(worstMiss(paths, `images/${kind}/`, ratio)).toBeLessThanOrEqual(1);
        before = paths;
      }
    }
    await fc.assert(
      fc.asyncProperty(fc.record({ a: weight, b: weight, c: weight }), waves, fc.boolean(), check),
      runs(40),
    );
  });

  test.for([
    ["many small folders add up to the ratio", "mkdir {1..30}; for n in {1..30}; do touch $n/$n-{1..3}; done", [""]],
    ["images that lack a label count too", "mkdir i l m; touch i/{1..21} l/{1..14} m/{8..18}", ["i/", "l/", "m/"]],
  ])("%s", async ([, files, folders], { scratch, expect }) => {
    await scratch.output(`${inD(files)}; splitdir -r --keep-together --stratify --ratio a=8,b=1,c=1 d`);
    const paths = filesIn(`${scratch.path}/d`);
    for (const folder of folders) expect(worstMiss(paths, folder, { a: 8, b: 1, c: 1 })).toBeLessThanOrEqual(1);
  });
});
