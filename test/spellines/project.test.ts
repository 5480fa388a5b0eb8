import { describe } from "vitest";
import { lacks } from "../support/needs.js";
import { test } from "../support/scratch.js";
import { lacksAspell } from "./support.js";

const COMMIT = "git add -A; git -c user.name=t -c user.email=t@example.org commit -qm one";
const wrongIn = (...names) => Object.fromEntries(names.map((name) => [name, "wrng\n"]));
const namesIn = (stdout) => stdout.match(/^.*(?=:\d+:\d+: )/gm) ?? [];

describe.concurrent.skipIf(lacksAspell || lacks("git"))("a directory", () => {
  test.for([".", "sub", "sub/deep"])("%s gives what git doesn't ignore", async (start, { scratch, expect }) => {
    const folders = ["", "build/", "sub/", "sub/build/", "sub/deep/", "sub/deep/build/", "sub/[x]/", "Build/"];
    const names = ["a.md", "b.txt", "keep.txt", "top.md", "mine.md", "local.md", "voilà.md", "x y.md"];
    scratch.write({
      ...wrongIn(...folders.flatMap((folder) => names.map((name) => folder + name))),
      ".gitignore": "\ufeff# note\r\nbuild/\r\n*.txt\n!keep.txt\n/top.md\nsub/**/voilà.md\n?x?\n",
      "sub/.gitignore": "!/build/\n![[]x]\n/a.md\n!deep/b.txt\n",
      ".config/git/ignore": "mine.md\n",
    });
    await scratch.output("git init -q . 2>&1; echo local.md >>.git/info/exclude");
    const theirs = await scratch.output(`git ls-files -zo --exclude-standard ${start}`);
    const expected = theirs.split("\0").filter((name) => /\.(?:md|txt)$/.test(name));
    expect(expected.length).toBeGreaterThan(3);
    expect(namesIn((await scratch.run(`spellines ${start}`)).stdout)).toEqual(expected);
  });

  test("in a linked work tree follows its repository's own list", async ({ scratch, expect }) => {
    scratch.write(wrongIn("main/a.md", "main/b.md"));
    await scratch.output(`exec 2>&1; cd main; git init -q .; ${COMMIT}; git worktree add -q ../linked
      echo a.md >>.git/info/exclude`);
    expect(namesIn((await scratch.run("spellines linked")).stdout)).toEqual(["linked/b.md"]);
  });

  test("that git ignores is checked when it is named", async ({ scratch, expect }) => {
    scratch.write({ ...wrongIn("out/a.md", "out/b.txt"), ".gitignore": "out\n*.txt\n" });
    expect(namesIn((await scratch.run("spellines . out/")).stdout)).toEqual(["out/a.md"]);
  });

  test("gives no links, pipes, binaries, source code or own output, in silence", async ({ scratch, expect }) => {
    scratch.write({ ...wrongIn("d/a.md", "d/.b/c.md", "d/e.bin"), "d/f.py": "# wrng" });
    const prepare = String.raw`ln -s .. d/loop; ln -s a.md d/link.md; mkfifo d/pipe.md; cp /bin/sh d/sh.txt
      gzip <d/a.md >d/g.txt; cp d/a.md d/$'\xff'.md`;
    expect(await scratch.run(`${prepare}; spellines d >d/z.txt`)).toEqual({ stdout: "", stderr: "", status: 1 });
    expect(scratch.read("d/z.txt", "latin1")).toBe("d/a.md:1:1: wrng\nd/\xff.md:1:1: wrng\n");
  });

  test.for([
    ["--exclude old d", ["d/a.md", "d/b.txt"]],
    ["--exclude 'old/' --exclude '*.txt' .", ["d/a.md"]],
    ["--exclude 'a.md/' --exclude '/d/old' d", ["d/a.md", "d/b.txt"]],
    ["--exclude './d/*.{md,txt}' ./d/", ["./d/old/a.md"]],
    ["--exclude 'old/*.md' --exclude b.txt d", ["d/a.md"]],
    ["--exclude old d/old d/old/a.md d/a.md", ["d/a.md"]],
    ["--exclude 'd/*.*' --exclude d/old/a.md \"$PWD/d\"", []],
  ])("and %s", async ([words, expected], { scratch, expect }) => {
    scratch.write(wrongIn("d/a.md", "d/b.txt", "d/old/a.md"));
    const { stdout, stderr } = await scratch.run(`spellines ${words}`);
    expect([namesIn(stdout), stderr]).toEqual([expected, ""]);
  });
});

describe.concurrent.skipIf(lacksAspell || lacks("git"))("--changed", () => {
  const OLD = "wrng one\nwrng two\nwrng three\nwrng four\n";
  test.for([
    ["an edit", "sed -i '2s/two/too/; 3a wrng one' d/a.md", ".", "d/a.md:2 d/a.md:4"],
    ["a deletion", "sed -i 2d d/a.md", ".", ""],
    ["new line ends", "sed -i 's/$/\\r/' d/a.md", ".", ""],
    ["a committed edit", `echo wrng >>d/a.md; ${COMMIT}`, "d/a.md", "d/a.md:5"],
    ["a rename", "git mv d/a.md b.md; echo wrng >>b.md; echo wrng >d/a.md", ".", "b.md:5 d/a.md:1"],
    ["a new file", "echo wrng >new.md; echo wrng >d/added.md; git add d", ".", "d/added.md:1 new.md:1"],
    ["another directory", "echo wrng >>d/a.md; mkdir e; cd e", "../d", "../d/a.md:5"],
    ["a link", "echo wrng >>d/a.md; ln -s d/a.md l.md", "l.md", "l.md:5"],
    ["UTF-16", "echo wrng | cat d/a.md - | iconv -t utf-16 >t; mv t d/a.md", ".", "d/a.md:5"],
    ["standard input", "", "--stdin-name d/a.md < <(echo wrng | cat - d/a.md)", "d/a.md:1"],
    [
      "odd settings",
      "git config diff.external false; echo '* binary' >.gitattributes; echo wrng >>d/a.md",
      ".",
      "d/a.md:5",
    ],
  ])("sees %s", async ([, edit, words, expected], { scratch, expect }) => {
    scratch.write({ "d/a.md": OLD });
    await scratch.output(`git init -q . 2>&1; ${COMMIT}; git tag then`);
    const { stdout, stderr, status } = await scratch.run(`${edit}\nspellines --changed then ${words}`);
    const places = stdout.replaceAll(":1: wrng\n", " ").trim();
    expect([places, stderr, status]).toEqual([expected, "", expected ? 1 : 0]);
  });

  test("takes any file name", async ({ scratch, expect }) => {
    const script = String.raw`git init -q . 2>/dev/null; names=($'a\n"b\t.md' $'\xff.md' ':(top)*.md' -é.md)
      for name in "${"$"}{names[@]}"; do echo wrng >"./$name"; done; ${COMMIT}
      for name in "${"$"}{names[@]}"; do echo tpyo >>"./$name"; done; spellines --changed HEAD -f tsv . | cut -f 2,4`;
    expect(await scratch.output(script)).toBe("2\ttpyo\n".repeat(4));
  });

  test("goes on, and misses nothing, after a file whose earlier text is lost", async ({ scratch, expect }) => {
    scratch.write({ "a.md": `wrng\n${"A long text. ".repeat(30_000)}tpyo\n` });
    const { stdout, stderr, status } = await scratch.run(`git init -q . 2>/dev/null; ${COMMIT}; echo more >>a.md
      rm -f .git/objects/$(git rev-parse HEAD:a.md | sed 's|..|&/|'); echo tpyo >b.md; spellines --changed HEAD .`);
    expect([stdout, stderr, status]).toEqual(["b.md:1:1: tpyo\n", expect.stringMatching(/a.md: git cat-file/), 2]);
  });

  test("compares a submodule with the commit that was recorded", async ({ scratch, expect }) => {
    scratch.write(wrongIn("sub/a.md"));
    await scratch.output(`exec 2>&1; cd sub; git init -q .; ${COMMIT}; cd ..; git init -q .; ${COMMIT}; git tag then`);
    const { stdout } = await scratch.run(`cd sub; echo tpyo >>a.md; ${COMMIT}; cd ..; spellines --changed then .`);
    expect(stdout).toBe("sub/a.md:2:1: tpyo\n");
  });

  test.for([
    ["--changed nowhere a.md", /needs one revision.*'nowhere'/],
    ["--changed nowhere empty", /needs one revision/],
    ["--changed=--all a.md", /needs one revision/],
    ["--changed HEAD..HEAD a.md", /needs one revision/],
    ["--changed HEAD", /needs files, or --stdin-name/],
    ["--changed HEAD a.md $(rm -rf .git)", /a.md: is in no git repository/],
  ])("refuses %s", async ([words, message], { scratch, expect }) => {
    scratch.write(wrongIn("a.md"));
    await scratch.output(`mkdir empty; git init -q . 2>&1; ${COMMIT}`);
    const result = await scratch.run(`spellines ${words}`);
    expect(result).toEqual({ stdout: "", stderr: expect.stringMatching(message), status: 2 });
  });
});
