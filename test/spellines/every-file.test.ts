import { describe } from "vitest";
import { lacks } from "../support/needs.js";
import { test } from "../support/scratch.js";

const TYPO = "We recieve it.\n";
const namesIn = (stdout) => stdout.match(/^.*(?=:\d+:\d+: )/gm) ?? [];

describe.concurrent("a file without a reader", () => {
  test("is checked in a walk, and never fixed", async ({ scratch, expect }) => {
    const names = ["Kconfig", "a.bib", "a.f90", "a.org", "configure.ac", "meson.build", "run"];
    const text = `#!/bin/unheard\n${TYPO}`;
    scratch.write(Object.fromEntries(names.map((name) => [name, text])));
    const { stdout, stderr, status } = await scratch.run("spellines --typos --fix .");
    expect([namesIn(stdout), status]).toEqual([names, 1]);
    expect(stderr.match(/its format is unknown/g)).toHaveLength(1);
    expect(names.map((name) => scratch.read(name))).toEqual(names.map(() => text));
  });

  test("has the words after its escapes, and no notice if they are right", async ({ scratch, expect }) => {
    scratch.write({ "a.f90": "print 'Done'\n", "b.f90": "print 'Done\\nrecieve'\n" });
    const { stdout, stderr } = await scratch.run("spellines --typos --fix .");
    expect([stdout, stderr]).toEqual(["b.f90:1:14: recieve -> receive\n", expect.stringMatching(/^spellines: b.f90/)]);
  });

  test("is judged as code, unlike what comes down a pipe", async ({ scratch, expect }) => {
    scratch.write({ "a.f90": "teh end\n" });
    const { stdout } = await scratch.run("spellines --typos a.f90 - <(cat a.f90) <a.f90");
    expect(namesIn(stdout)).toEqual(["-", expect.stringContaining("/dev/fd/")]);
  });
});

describe.concurrent("a walk", () => {
  test("has nothing to say of an empty folder, and takes a document named like a lock", async ({ scratch, expect }) => {
    scratch.write({ "d/a.min.md": TYPO, "d/b.map": TYPO, "d/c.js.map": TYPO });
    const { stdout, stderr } = await scratch.run("mkdir e; spellines --typos e d");
    expect([namesIn(stdout), stderr]).toEqual([["d/a.min.md", "d/b.map"], ""]);
  });

  test("tells of a text over the size limit, and goes on", async ({ scratch, expect }) => {
    const script = "yes Fine. | head -c 1M >a.txt; truncate -s 65M a.txt b.bin; spellines --typos .";
    expect(await scratch.run(script)).toEqual({
      stdout: "",
      stderr: "spellines: a.txt: skipped, because it passes the size limit of 64 MiB\n",
      status: 0,
    });
    expect((await scratch.run("spellines --typos a.txt")).status).toBe(2);
  });

  test("takes long lines of prose, and large files", async ({ scratch, expect }) => {
    const dense = "a=1;".repeat(100);
    scratch.write({
      "a.org": "It is one paragraph. ".repeat(20_000) + TYPO,
      "b.js": `${"a=1;\r".repeat(500)}// ${TYPO}`,
      "c.js": `${dense}// ${TYPO}`,
      "d.dat": `${dense.repeat(3)} ${TYPO}`,
      "e.html": `${"<br>".repeat(500)}${TYPO}`,
    });
    expect(namesIn((await scratch.run("spellines --typos .")).stdout)).toEqual(["a.org", "b.js", "c.js", "e.html"]);
  });

  test("says so if it leaves out all that there is", async ({ scratch, expect }) => {
    scratch.write({ ".gitattributes": "d/** linguist-vendored", "d/a.md": TYPO });
    const stderr = expect.stringMatching(/^spellines: d: .*all in it is vendored/);
    expect(await scratch.run("spellines --typos d")).toEqual({ stdout: "", stderr, status: 0 });
  });

  test.skipIf(lacks("git"))("takes the hidden files that --changed finds changed", async ({ scratch, expect }) => {
    scratch.write({ ".a.md": "", ".d/e/b.md": "", ".d/same.md": TYPO });
    const { stdout } = await scratch.run(`git init -q .; git add -A
      git -c user.name=t -c user.email=t@example.org commit -qm one
      tee .a.md .d/e/b.md .d/added.md .d/untracked.md <.d/same.md >/dev/null; git add .d/added.md
      spellines --typos --changed HEAD .`);
    expect(namesIn(stdout)).toEqual([".a.md", ".d/added.md", ".d/e/b.md"]);
  });
});

test.concurrent.for([
  ["printf '%s\\0' d/a.md d ./d/a.md link.md d/ | spellines --typos -0", ["d/a.md"]],
  ["printf '%s\\0' d d/.b.md | spellines --typos -0", ["d/a.md", "d/.b.md"]],
  ["spellines --typos . d d/a.md", ["d/a.md"]],
  ["cp d/a.md gone; exec <gone; rm gone; spellines --typos /dev/stdin", ["/dev/stdin"]],
  ["spellines --typos d/a.md d/a.md", ["d/a.md", "d/a.md"]],
])("%s reports %j", async ([script, expected], { scratch, expect }) => {
  scratch.write({ "d/a.md": TYPO, "d/.b.md": TYPO });
  expect(namesIn((await scratch.run(`ln -s d/a.md link.md; ${script}`)).stdout)).toEqual(expected);
});

test.concurrent.for([
  ["de", "5 9"],
  ["en_GB", "4 5 7 8 9 11 12"],
])("in a catalogue for %s, the lines %s are English", async ([language, lines], { scratch, expect }) => {
  const entry = '# T\n#. T\n#, c-format\n#| msgid "T"\n#~ msgid "T"\nmsgid "T"\nmsgstr[0] ""\n"T"\n"T"\n';
  const header = `msgid ""\nmsgstr ""\n"Language: ${language}\\n"\n`;
  scratch.write({ "a.po": header + entry.replaceAll("T", TYPO.trim()) });
  expect((await scratch.run("spellines --typos a.po | cut -d: -f2 | xargs")).stdout).toBe(`${lines}\n`);
});
