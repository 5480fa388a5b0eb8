import { readFileSync } from "node:fs";
import { describe } from "vitest";
import { checkSpelling, openChecker } from "../../packages/spellines/src/index.js";
import { root } from "../../scripts/project.js";
import { lacks } from "../support/needs.js";
import { test } from "../support/scratch.js";

const TYPO = "We recieve it.\n";

describe.concurrent("spellines --typos", () => {
  test.for([
    ["-f tsv", "a.md\t1\t4\trecieve\treceive\n"],
    ["--json", '{"file":"a.md","line":1,"column":4,"word":"recieve","suggestions":["receive"],"sure":true}\n'],
    ["-f github", '::error file=a.md,line=1,col=4,endColumn=10,title=Spelling::Likely typo "recieve"; try receive\n'],
    ["--words", "recieve\n"],
    ["-d en-GB -s", "a.md:1:4: recieve -> receive\n"],
    ["-p <(echo recieve)", ""],
    ["--ignore 'We \\w+'", ""],
    ["--min-length 8", ""],
  ])("with %s", async ([options, stdout], { scratch, expect }) => {
    scratch.write({ "a.md": TYPO, "b.md": `<!-- spellines:words recieve -->\n\n${TYPO}` });
    const result = await scratch.run(`spellines --typos ${options} a.md b.md`);
    expect(result).toEqual({ stdout, stderr: "", status: stdout ? 1 : 0 });
  });

  test("puts the fix into SARIF, with a rule that GitHub takes", async ({ scratch, expect }) => {
    scratch.write({ "a.md": `😀 ${TYPO}` });
    const [{ tool, results }] = JSON.parse((await scratch.run("spellines --typos -f sarif a.md")).stdout).runs;
    const text = { text: expect.any(String) };
    expect(tool.driver.rules).toMatchObject([{ id: results[0].ruleId, fullDescription: text, help: text }]);
    const deletedRegion = { startLine: 1, startColumn: 6, endColumn: 13 };
    expect(results[0].fixes[0].artifactChanges).toEqual([
      { artifactLocation: { uri: "a.md" }, replacements: [{ deletedRegion, insertedContent: { text: "receive" } }] },
    ]);
  });

  test("takes a directory's source code, but no lock or minified file", async ({ scratch, expect }) => {
    const code = `// ${TYPO}`;
    scratch.write({
      ...{ "a.js": code, "b.min.js": code, "c.js": `${"a=1;".repeat(500)}${code}`, "d.md": TYPO.repeat(99).trim() },
      ...{ data: TYPO, "package-lock.json": `"${TYPO}"`, script: `#!/bin/sh\n# ${TYPO}`, "yarn.lock": `# ${TYPO}` },
    });
    const { stdout } = await scratch.run("spellines --typos . | cut -d: -f1 | uniq");
    expect(stdout).toBe("a.js\nd.md\ndata\nscript\n");
  });

  test.for([
    ["--typos -d de a.md", /--typos knows only English/],
    ["--fix a.md", /--fix needs --typos/],
    ["--typos --dry-run a.md", /--dry-run goes with --fix/],
    ["--typos --fix a.md -", /can't rewrite standard input/],
    ["--typos --fix -n --json a.md", /can't be used together/],
    ["--typos --fix $(mkfifo p; echo p)", /p: is not a regular file/],
  ])("refuses %s", async ([words, message], { scratch, expect }) => {
    scratch.write({ "a.md": TYPO });
    const result = await scratch.run(`spellines ${words}`);
    expect(result).toEqual({ stdout: "", stderr: expect.stringMatching(message), status: 2 });
    expect(scratch.read("a.md")).toBe(TYPO);
  });
});

describe.concurrent("spellines --typos --fix", () => {
  test("tells what it changed, and where the rest now stands", async ({ scratch, expect }) => {
    scratch.write({ "a.md": "It occured in `recieve`.\n", "b.md": TYPO });
    expect(await scratch.run("spellines --typos --fix a.md")).toEqual({
      stdout: "a.md:1:17: recieve -> receive\n",
      stderr: "a.md:1:4: occured -> occurred (fixed)\nspellines: fixed 1, left 1\n",
      status: 1,
    });
    expect(await scratch.run("spellines --typos --fix b.md")).toMatchObject({ stdout: "", status: 0 });
  });

  test("prints only the patch in a dry run, even of standard input", async ({ scratch, expect }) => {
    const input = "It occured in `recieve`.\n";
    expect(await scratch.run("spellines --typos --fix -n --stdin-name a.md", { input })).toEqual({
      stdout: `--- a/a.md\n+++ b/a.md\n@@ -1,1 +1,1 @@\n-${input}+It occurred in \`recieve\`.\n`,
      stderr: "a.md:1:16: recieve -> receive (left)\nspellines: would fix 1, leave 1\n",
      status: 1,
    });
  });

  test.for([
    ["a.md.gz", "gzip", /it is compressed/],
    ["a.unheard", "cat", /its format is unknown/],
  ])("leaves %s as it is", async ([name, writer, message], { scratch, expect }) => {
    const script = `${writer} | tee copy >${name}; spellines --typos --fix ${name}; echo $?; cmp copy ${name}`;
    expect(await scratch.run(script, { input: TYPO })).toEqual({
      stdout: `${name}:1:4: recieve -> receive\n1\n`,
      stderr: expect.stringMatching(message),
      status: 0,
    });
  });

  test.skipIf(lacks("git"))("keeps to the lines of --changed", async ({ scratch, expect }) => {
    scratch.write({ "a.md": TYPO });
    await scratch.run(`git init -q .; git add -A; git -c user.name=t -c user.email=t@example.org commit -qm one
      echo 'It occured.' >>a.md; spellines --typos --fix --changed HEAD .`);
    expect(scratch.read("a.md")).toBe(`${TYPO}It occurred.\n`);
  });
});

test.skipIf(lacks("git", "pre-commit"))(
  "the hook stops a commit under real pre-commit",
  async ({ scratch, expect }) => {
    // The built command stands in for the one that pre-commit would install, which needs the network.
    const hook = { id: "spellines", language: "system" };
    scratch.write({
      "hooks/.pre-commit-hooks.yaml": readFileSync(`${root}/.pre-commit-hooks.yaml`),
      "work/.pre-commit-config.yaml": JSON.stringify({ repos: [{ repo: "../hooks", rev: "v1", hooks: [hook] }] }),
      "work/a b.md": TYPO,
      "work/yarn.lock": TYPO,
      ".gitconfig": "[user]\nname = t\nemail = t@example.org\n",
    });
    const { stdout } = await scratch.run(`exec 2>&1; cd hooks; git init -q .; git add -A; git commit -qm one; git tag v1
    cd ../work; git init -q .; pre-commit install; git add -A; git commit -qm one; echo "status $?"
    spellines --typos --fix .; git add -A; git commit -qm one; echo "status $?"`);
    expect(stdout.match(/^status .*|^.*receive$/gm)).toEqual([
      "a b.md:1:4: recieve -> receive",
      "status 1",
      "status 0",
    ]);
  },
);

test.skipIf(lacks("script")).concurrent.for([
  [">out", true],
  ["| cat >out", false],
])("with %s, that a terminal shows a slow run's progress is %s", async ([output, shows], { scratch, expect }) => {
  const { stdout } = await scratch.run(`mkfifo slow.md; { sleep 0.5; echo Fine.; } >slow.md &
    TERM=xterm script -qec 'stty cols 80; spellines --typos slow.md ${output}' /dev/null`);
  expect(stdout.includes("checking slow.md")).toBe(shows);
});

describe("the library", () => {
  test("finds typos", async ({ expect }) => {
    expect(await checkSpelling("Zorblatt `recieve`", { typos: true, mode: "markdown" })).toEqual([
      { line: 1, column: 11, endColumn: 18, word: "recieve", suggestions: ["receive"], sure: false },
    ]);
  });

  test("takes the command's names, and a mode for all checks", async ({ expect }) => {
    const options = { typos: true, lang: "en-GB", mode: "html", ignore: "^x", personal: ["occured"], minLength: 4 };
    const checker = await openChecker(options);
    expect(await checker.check("teh <recieve> occured seperate")).toMatchObject([{ word: "seperate" }]);
    await checker.close();
  });

  test.for([
    [{ minlength: 3 }, /did you mean minLength/],
    [{ engine: "hunspell" }, /engine needs one of/],
    [{ also: ["code"] }, /also needs one of front-matter/],
    [{ personal: "words.txt" }, /personal needs an array of words/],
    [{ typos: true, lang: "de" }, /only English/],
  ])("refuses %j", async ([options, message], { expect }) => {
    await expect(checkSpelling("text", options)).rejects.toThrow(message);
  });
});
