import { readFileSync } from "node:fs";
import { describe } from "vitest";
import { layout, test } from "./support.js";

const shape = "find d ! -type d | LC_ALL=C sort | cut -c 3- | xargs";

describe.concurrent("splitdir", () => {
  test.for([
    ["touch {1..7}", "--parts 3", "dir_0001/1 dir_0001/2 dir_0001/3 dir_0002/4 dir_0002/5 dir_0003/6 dir_0003/7"],
    ["touch a b", "--parts 5", "dir_0001/a dir_0002/b"],
    ["touch -t 200001010000 b; touch a", "-n 1 --sort mtime", "dir_0001/b dir_0002/a"],
    ["touch a9 a010 a11", "-n 1 --sort natural --prefix p- --digits 1", "p-1/a9 p-2/a010 p-3/a11"],
    ["touch a.x a-b a", "-n 2 --keep-together", "dir_0001/a dir_0001/a.x dir_0002/a-b"],
    ["touch .a b", "-a", "dir_0001/.a dir_0001/b"],
    [
      "touch a.jpg 'b(1).jpg' c.png d.txt",
      "--glob '*(1).jpg' --glob '[!ab].png'",
      "a.jpg d.txt dir_0001/b(1).jpg dir_0001/c.png",
    ],
    ["mkdir dir_0001; touch {.,dir_0001}/a.tar.gz", "--rename-clashes", "dir_0001/a.tar.gz dir_0001/a~2.tar.gz"],
    ["mkdir x; ln -s $PWD/x dir_0001; touch z", "", "dir_0002/dir_0001 dir_0002/z"],
    ["mkdir dir_0001; touch a; ln a dir_0001", "-n 1", "dir_0001/a dir_0002/a"],
    ["touch a m", "--manifest d/m", "dir_0001/a m"],
    ["head -c 1000 /dev/zero | tee a >b; echo >c", "--max-size 2KB", "dir_0001/a dir_0001/b dir_0002/c"],
  ])("%s; %s", async ([files, options, expected], { scratch, expect }) => {
    const script = `mkdir d; (cd d; ${files}); splitdir ${options} d >/dev/null; ${shape}`;
    expect(await scratch.output(script)).toBe(`${expected}\n`);
  });

  test("numbers get the digits that the listing needs", async ({ scratch, expect }) => {
    const script = "mkdir d; (cd d; seq -w 10000 | xargs touch); splitdir -n 1 --dry-run d | sed -n '1p;$p'";
    expect(await scratch.output(script)).toBe("d/00001\td/dir_00001/00001\nd/10000\td/dir_10000/10000\n");
  });

  test("names are escaped in records, or exact with -z", async ({ scratch, expect }) => {
    scratch.write({ "d/a\tb\n": "" });
    expect(await scratch.output("splitdir --dry-run d/")).toBe("d/a\\tb\\n\td/dir_0001/a\\tb\\n\n");
    expect(await scratch.output("splitdir -vz d")).toBe("d/a\tb\n\0d/dir_0001/a\tb\n\0");
  });

  test("with nothing to move it makes nothing", async ({ scratch, expect }) => {
    await scratch.output(
      "mkdir d; splitdir --into e/f d; splitdir -0 --into g; touch d/a; splitdir --dry-run --into h --manifest m d",
    );
    expect(layout(scratch.path)).toEqual({ "d/": "", "d/a": "" });
  });

  test.for([
    ["d d", /give one DIR/],
    ["-0", /needs --into/],
    ["-0 --into e d", /takes the place of DIR/],
    ["d/a", /d\/a: is not a directory/],
    ["--into d/a d", /d\/a: is not a directory/],
    ["--into d d/dir_0001", /lies in the series itself/],
    ["--parts 1 d", /already has more than 1 directories/],
    ["--parts 2 -n 2 d", /can't be used with/],
    ["--flatten -n 2 d", /can't be used together/],
    ["--max-size 1X d", /needs a size/],
    ["--prefix a/b d", /can't hold a slash/],
    ["--manifest d/a d", /d\/a: is not a manifest/],
    ["--undo d/a", /d\/a: is not a manifest/],
    ["--undo newer", /version 3 manifest/],
    ["--undo damaged", /damaged: 'oops' is not two paths/],
    ["-0 --into e <<<d/a", /end each name with NUL/],
    ["''", /can't be empty/],
  ])("refuses %s, and touches nothing", async ([words, message], { scratch, expect }) => {
    scratch.write({ "d/a": "text", "d/dir_0001/b": "", "d/dir_0002/c": "", newer: "splitdir manifest 3\n" });
    scratch.write({ damaged: `splitdir manifest 1\noops\n${scratch.path}/d/b\t${scratch.path}/d/dir_0001/b\n` });
    const before = layout(scratch.path);
    expect(await scratch.run(`splitdir ${words}`)).toEqual({
      stdout: "",
      stderr: expect.stringMatching(message),
      status: 2,
    });
    expect(layout(scratch.path)).toEqual(before);
  });
});

describe.concurrent("a version 1 manifest", () => {
  const sample = readFileSync(new URL("manifest-v1.txt", import.meta.url), "latin1");
  const NAMES = ["back\\slash", "cr\r", "plain", "tab\tnew\nline", "\xff"];
  const MAKE = String.raw`mkdir d; cd d; touch 'back\slash' $'cr\r' plain $'tab\tnew\nline' $'\xff'; cd ..; splitdir -n 3 d`;
  const here = (scratch) => sample.replaceAll("/data", scratch.path);
  const save = (scratch, text) => scratch.write({ m: Buffer.from(text, "latin1") });

  test("is what a run writes", async ({ scratch, expect }) => {
    await scratch.output(`${MAKE} --manifest m`);
    expect(scratch.read("m", "latin1")).toBe(here(scratch));
  });

  test.for([
    ["as it is", (text) => text],
    ["with a mark and CR LF", (text) => `\xef\xbb\xbf${text.replaceAll("\n", "\r\n")}`],
  ])("undoes %s, also twice", async ([, edit], { scratch, expect }) => {
    save(scratch, edit(here(scratch)));
    await scratch.output(`${MAKE}; splitdir --undo m; splitdir --undo m`);
    expect(Object.keys(layout(`${scratch.path}/d`))).toEqual(NAMES);
  });

  test("undoes when cut off in mid-line, and can be added to", async ({ scratch, expect }) => {
    save(scratch, `${here(scratch)}${scratch.path}/d/plain\t${scratch.path}/d/di`);
    const undone = await scratch.run(`${MAKE}; splitdir --undo m`);
    expect(undone).toMatchObject({ stderr: expect.stringContaining("cut short"), status: 0 });
    await scratch.output("splitdir -n 2 --manifest m d; splitdir --undo m");
    expect(Object.keys(layout(`${scratch.path}/d`))).toEqual(NAMES);
  });
});
