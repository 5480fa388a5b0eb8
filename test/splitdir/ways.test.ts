import { describe } from "vitest";
import { flatten, split, splitFiles } from "../../packages/splitdir/src/index.js";
import { lacksMounts } from "../support/needs.js";
import { lacksSecondDevice, layout, test } from "./support.js";

/** The files and empty folders. */
const shape = (folder) =>
  `find ${folder} -mindepth 1 '(' ! -type d -o -empty ')' -printf '%P\\n' | LC_ALL=C sort | xargs`;

describe.concurrent("splitdir", () => {
  test.for([
    ["mkdir -p x/y e .h; touch x/y/a x/.b .h/c", "-r", ".h/c dir_0001/x/y/a e x/.b"],
    ["mkdir -p x/y .h; touch x/y/a .h/c; ln -s $HOME x/l", "-ra", "dir_0001/.h/c dir_0001/x/l dir_0001/x/y/a"],
    [
      "mkdir -p x dir_0001/y; touch x/{a,b} dir_0001/y/{1,2}",
      "-r -n 3",
      "dir_0001/x/a dir_0001/y/1 dir_0001/y/2 dir_0002/x/b",
    ],
    [
      "mkdir -p x/e y; touch x/{a,.b} y/c z",
      "-r --keep-folders -n 2",
      "dir_0001/x/.b dir_0001/x/a dir_0001/x/e dir_0002/y/c dir_0002/z",
    ],
    [
      "mkdir -p {.,dir_0001}/x; touch x/{a,b} dir_0001/x/b",
      "-r --keep-folders --rename-clashes",
      "dir_0001/x/b dir_0001/x~2/a dir_0001/x~2/b",
    ],
    [
      "mkdir -p i l dir_0001/i; touch {.,dir_0001}/i/7.jpg l/7.txt",
      "-r --keep-together --rename-clashes",
      "dir_0001/i/7.jpg dir_0001/i/7~2.jpg dir_0001/l/7~2.txt",
    ],
    [
      "mkdir dir_0001; touch {.,dir_0001}/a.jpg a.xmp dir_0001/a~2.png",
      "--keep-together --rename-clashes",
      "dir_0001/a.jpg dir_0001/a~2.png dir_0001/a~3.jpg dir_0001/a~3.xmp",
    ],
    ["mkdir -p dir_000{1,2}/x; touch dir_0001/x/a dir_0002/x/b", "-r --flatten", "x/a x/b"],
    ["touch {1..5}", "--ratio a=.5,b=0,c=.5", "a/1 a/2 a/3 c/4 c/5"],
    ["mkdir a; touch a/{1,2} 3 4", "--ratio a=1,b=1", "a/1 a/2 b/3 b/4"],
    ["touch train x", "--ratio train=1,test=1", "test/x train/train"],
    ["TZ=UTC touch -d '2023-12-31 23:30' a", "--by day", "2024-01-01/a"],
    ["touch -d '2023-12-31 23:59:59.999999999' a; touch -d 1969-06-01 b 1969", "--by year", "1969/1969 1969/b 2023/a"],
    ["mkdir x; touch 73 42 x/42", "-r --by hash", "73/42 73/x/42 96/73"],
  ])("%s; %s", async ([files, options, expected], { scratch, expect }) => {
    const script = `mkdir d; (cd d; ${files}); splitdir ${options} d >/dev/null; ${shape("d")}`;
    expect(await scratch.output(script, { env: { TZ: "CET-1" } })).toBe(`${expected}\n`);
  });

  test("a shuffle is the same in every release, whatever else is there", async ({ scratch, expect }) => {
    const order = (words) =>
      scratch.output(`splitdir --dry-run --sort shuffle ${words} d | cut -f1 | cut -c3- | xargs`);
    await scratch.output("mkdir d; touch d/{a..h} d/é");
    expect(await order("")).toBe("d e a c b f é h g\n");
    expect(await order("--seed 5000000000")).toBe("e a f g h c b é d\n");
    expect(await order("--glob '[a-d]'")).toBe(
      (await order(""))
        .replace(/[^a-d]/g, "")
        .split("")
        .join(" ")
        .concat("\n"),
    );
  });

  test("a shuffle spreads neighbouring names evenly", async ({ scratch, expect }) => {
    const script = `mkdir d; (cd d; touch img_{0..9}{000..299}); splitdir --dry-run --sort shuffle --ratio a=1,b=9 d |
      grep -o a/img_. | sort | uniq -c | awk '$1 > 15 && $1 < 45' | wc -l`;
    expect(Number(await scratch.output(script))).toBe(10);
  });

  test.for([
    ["--copy --link d", /can't be used together/],
    ["--by year -n 2 d", /can't be used together/],
    ["--ratio a=1 --by hash d", /can't be used together/],
    ["--ratio a=1 --prefix p d", /can't be used together/],
    ["--flatten --copy d", /can't be used together/],
    ["-r -0 --into e", /can't be used together/],
    ["--keep-folders d", /needs -r/],
    ["--seed 0 d", /needs --sort shuffle/],
    ["--ratio ../up=1 d", /can't name a directory '..\/up'/],
    ["--ratio ..=1 d", /can't name/],
    ["--ratio =1 d", /can't name/],
    ["--ratio .splitdir.lock=1 d", /can't name/],
    ["--ratio a=1,A=2 d", /twice/],
    ["--ratio a=0 d", /more than 0/],
    ["--ratio 80,20 d", /such as train=80/],
    ["--ratio b=1,out=1 --into . d", /out: is not a directory/],
    ["--ratio d=1 --into . d", /lies in the series/],
  ])("refuses %s, and touches nothing", async ([words, message], { scratch, expect }) => {
    await scratch.output("mkdir d elsewhere; touch d/{1,2}; ln -s elsewhere out");
    const before = layout(scratch.path);
    expect(await scratch.run(`splitdir ${words}`)).toEqual({
      stdout: "",
      stderr: expect.stringMatching(message),
      status: 2,
    });
    expect(layout(scratch.path)).toEqual(before);
  });

  test.skipIf(lacksSecondDevice)("refuses hard links to another device", async ({ scratch, far, expect }) => {
    const { stderr } = await scratch.run(`mkdir d; touch d/{a,b}; splitdir --link --into ${far.path}/e d`);
    expect([stderr, layout(far.path)]).toEqual([expect.stringMatching(/^.*use --copy or --symlink\n$/), {}]);
  });

  test.for(["", "--dry-run"])(
    "never writes through a link in its directories %s",
    async (words, { scratch, expect }) => {
      const script = `mkdir -p d/x e/dir_0001 outside; touch d/x/a; ln -s ../../outside e/dir_0001/x
      splitdir -r --rename-clashes --into e ${words} d; ls outside`;
      expect(await scratch.run(script)).toMatchObject({
        stdout: "",
        stderr: "splitdir: d/x/a: stays, because e/dir_0001/x is in the way\n",
      });
    },
  );

  test.skipIf(lacksMounts()).for(["--copy", "--symlink"])(
    "%s takes a read-only source",
    async (way, { scratch, expect }) => {
      const script = `mkdir -p d/x; echo a >d/x/a; chmod 555 d/x; unshare -rm sh -c 'mount --bind -o ro d d
      splitdir -r ${way} --into e d'; chmod 755 d/x; cat e/dir_0001/x/a`;
      expect(await scratch.output(script)).toBe("e/dir_0001\t1\na\n");
    },
  );

  test("a copy is not taken for placed on its size and time, and is not placed twice", async ({ scratch, expect }) => {
    const copy = (more = "") => scratch.run(`splitdir --copy -n 1 --into e ${more} d`);
    await scratch.output("mkdir d; echo 1 >d/a; splitdir --copy -n 1 --into e d; echo 2 >d/a; touch -r e/*/a d/a");
    expect(await copy()).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(/d\/a: .* not the same as e\/dir_0001\/a/),
      status: 2,
    });
    expect((await copy("--rename-clashes")).stdout).toBe("e/dir_0002\t1\n");
    expect(await copy()).toEqual({ stdout: "", stderr: "", status: 0 });
  });

  test("a dry run foresees that a FIFO is not copied", async ({ scratch, expect }) => {
    const planned = await scratch.run("mkdir d; mkfifo d/a; touch d/b; splitdir --copy -n 1 --dry-run d");
    expect(planned).toMatchObject({ stdout: "d/b\td/dir_0001/b\n", status: 2 });
    expect(await scratch.run("splitdir --copy -n 1 -v d")).toEqual(planned);
  });

  test("a new label joins its image, in whatever directory that is", async ({ scratch, expect }) => {
    const link = "splitdir -r --link --keep-together -n 2 --into e d";
    const script = `mkdir -p d/{i,l}; touch d/i/{1,2}.jpg d/l/2.txt; ${link} >/dev/null; touch d/l/1.txt; ${link}`;
    expect(await scratch.output(script)).toBe("e/dir_0001\t1\n");
  });

  test.for([
    ["--copy", "echo more >>e/*/a", /no longer the same/],
    ["--copy", "rm d/a", /original .* is gone/],
    ["--copy", "rm d/a; ln -s ../e/dir_0001/a d/a", /no longer the same/],
    ["--copy", "mv d old; ln -s e/dir_0001 d; rm e/*/b", /no longer the same/],
    ["--link", "cp d/a new; mv new d/a", /no longer the same/],
    ["--link", "rm d/a", /original .* is gone/],
    ["--symlink", "cp d/a new; mv new e/*/a", /no longer the same/],
    ["--symlink", "rm d/a", /original .* is gone/],
  ])("--undo of %s keeps a file after %s", async ([way, change, message], { scratch, expect }) => {
    await scratch.output(`mkdir d; echo a >d/a; echo b >d/b; splitdir ${way} --manifest m --into e d; ${change}`);
    expect(await scratch.run(`splitdir --undo m >/dev/null; echo $?; ${shape("e")}`)).toMatchObject({
      stdout: "2\ndir_0001/a\n",
      stderr: expect.stringMatching(message),
    });
  });

  test("a manifest becomes version 2 when it needs to, and undoes whole", async ({ scratch, expect }) => {
    const script = `mkdir d; touch d/a; splitdir --manifest m d; splitdir -r --copy --manifest m --into e d`;
    await scratch.output(script);
    expect(scratch.read("m").replaceAll(scratch.path, "")).toBe(
      "splitdir manifest 2\n/d/a\t/d/dir_0001/a\ncopy\t/d/dir_0001/a\t/e/dir_0001/dir_0001/a\t/e\n",
    );
    expect(await scratch.output(`splitdir --undo m >/dev/null; ${shape(".")}`)).toBe("d/a e m\n");
  });

  test("the library has the same options, and checks them", async ({ scratch, expect }) => {
    scratch.write({ "d/x/a": "", "d/x/b": "" });
    const [folder, into] = [`${scratch.path}/d`, `${scratch.path}/e`];
    const options = { recursive: true, link: true, ratio: { one: 1, two: 1 }, into };
    expect(await split(folder, options)).toMatchObject({ moved: 2, directories: 2 });
    expect(await split(folder, { ...options, ratio: "one=1,two=1" })).toMatchObject({ moved: 0, alreadyPlaced: 2 });
    await expect(split(folder, { ...options, ratio: { "../up": 1 } })).rejects.toThrow("can't name a directory");
    await expect(split(folder, { ...options, copy: true })).rejects.toThrow("copy and link can't be used together");
    await expect(split(folder, { keepTogeter: true })).rejects.toThrow("did you mean keepTogether?");
    await expect(splitFiles([], { into, recursive: true })).rejects.toThrow("unknown option 'recursive'");
    await expect(split(folder, { stratify: true })).rejects.toThrow("goes with --ratio");
    await expect(flatten(into, { copy: true })).rejects.toThrow("flatten always moves");
  });
});
