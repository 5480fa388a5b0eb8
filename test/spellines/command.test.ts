import { readFileSync } from "node:fs";
import { describe } from "vitest";
import { lacks } from "../support/needs.js";
import { test } from "../support/scratch.js";
import { lacksAspell, pathWithOnlyNode } from "./support.js";

const ODD_NAME = "a,b:%\n é.txt";

describe.concurrent.skipIf(lacksAspell)("spellines", () => {
  test.for([
    ["", "*wrng\n@tpyo\n#\n+tex\n$$cs ignore,9\n!\nwrng", "in:1:2: wrng\nin:2:2: tpyo\nin:4:2: tex\nin:7:1: wrng\n"],
    ["", "2nd x86 utf8wrng wrng's4 v1_tpyo", "in:1:29: tpyo\n"],
    ["", "a\rb wrng\r\nre\u0301ally x\u0304", "in:2:3: wrng\nin:3:1: re\u0301ally\n"],
    ["", "wrng spellines:ignore\nwrng\nspellines:ignore-next\nwrng\ntpyo", "in:2:1: wrng\nin:5:1: tpyo\n"],
    ["--ignore '#\\w+' --ignore '^t'", "tpyo #wrng tpyo", "in:1:12: tpyo\n"],
    ["--mode xml", "<a>&product; wrng<![CDATA[tpyo]]><code/>tpyo</a>", "in:1:14: wrng\nin:1:41: tpyo\n"],
    ["--mode html", Buffer.from("<meta charset=iso-8859-2>\xb9wrng", "latin1"), "in:1:26: šwrng\n"],
    ["--mode html", "<meta charset=iso-2022-jp>\x1b$BEl\x1b(B wrng", "in:1:29: wrng\n"],
    ["--mode tex", "é😀\0 \\tpyo{x\u0304} wrng\r% tpyo\r\ntpyo", "in:1:15: wrng\nin:3:1: tpyo\n"],
    ["--stdin-name a.MD - <in", "`tpyo` wrng", "a.MD:1:8: wrng\nin:1:2: tpyo\nin:1:8: wrng\n"],
    [
      "-p <(printf '# c\\nzork-blak\\nŁódź\\nMcTpyo')",
      "Zork-blak Łódź's MCTPYO'S blak Mctpyo",
      "in:1:27: blak\nin:1:32: Mctpyo\n",
    ],
    ["--show-line", "東京\twrng\x1b", "in:1:4: wrng\n    東京 wrng\\x1b\n         ^^^^\n"],
    ["--color always", "wrng", "\x1b[35min\x1b[0m:1:1: \x1b[1;31mwrng\x1b[0m\n"],
    ["-f tsv", "a wrng", "in\t1\t3\twrng\t\n"],
  ])("%s on %j", async ([options, text, expected], { scratch, expect }) => {
    scratch.write({ in: text });
    expect(await scratch.run(`spellines ${options} in`)).toEqual({ stdout: expected, stderr: "", status: 1 });
  });

  test.for(["aspell", "builtin"])("%s suggests five at most", async (engine, { scratch, expect }) => {
    const { stdout } = await scratch.run(`spellines -s --engine ${engine}`, { input: "recieve wrng" });
    expect(stdout).toMatch(/^-:1:1: recieve -> (\w+, )*receive.*\n-:1:9: wrng -> [\w']+(, [\w']+){1,4}\n$/);
  });

  test.skipIf(lacks("aspell-de"))("accepts a word of any language", async ({ scratch, expect }) => {
    const { stdout } = await scratch.run("spellines -d en_US -d de_DE", { input: "doesn't Straße dosn't привет wrng" });
    expect(stdout).toBe("-:1:16: dosn't\n-:1:30: wrng\n");
  });

  test("escapes names for github and sarif", async ({ scratch, expect }) => {
    scratch.write({ [ODD_NAME]: "😀 wrng" });
    expect((await scratch.run("spellines -f github ./*.txt")).stdout).toBe(
      '::error file=a%2Cb%3A%25%0A é.txt,line=1,col=3,endColumn=6,title=Spelling::Unknown word "wrng"\n',
    );
    const { version, runs } = JSON.parse((await scratch.run("spellines -f sarif *.txt *.txt")).stdout);
    expect([version, runs[0].columnKind, runs[0].results.length]).toEqual(["2.1.0", "unicodeCodePoints", 2]);
    expect(runs[0].results[1].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "a%2Cb%3A%25%0A%20%C3%A9.txt" },
      region: { startLine: 1, startColumn: 3, endColumn: 7 },
    });
    expect(JSON.parse(await scratch.output("spellines -f sarif")).runs[0].results).toEqual([]);
  });

  const LOGGING_ASPELL = { "bin/aspell": '#!/bin/sh\necho $$ >>pids; PATH=${PATH#*:} exec aspell "$@"\n' };
  const withLogging = "chmod +x bin/aspell; PATH=$PWD/bin:$PATH";

  test("500 files use one aspell process, and none affects the next", async ({ scratch, expect }) => {
    const files = Array.from({ length: 500 }, (_, at) =>
      at % 2 ? [`${at}.md`, "wrng\n```"] : [`${at}.html`, "wrng <!--"],
    );
    scratch.write({ ...LOGGING_ASPELL, ...Object.fromEntries(files) });
    expect((await scratch.run(`${withLogging} spellines *.md *.html`)).stdout.match(/:1:1: wrng\n/g)).toHaveLength(500);
    expect(scratch.read("pids")).toMatch(/^\d+\n$/);
  });

  test.for(["b\0", ""])("aspell dying in mid-run is status 2, with %j to come", async (rest, { scratch, expect }) => {
    scratch.write({ ...LOGGING_ASPELL, a: "wrng", b: "garden" });
    const { child, stdout, finished } = scratch.start(`${withLogging} spellines -0 -f sarif`);
    child.stdin.write("a\0");
    await expect.poll(stdout).toContain("wrng");
    process.kill(Number(scratch.read("pids")), "SIGKILL");
    child.stdin.end(rest);
    expect(await finished).toMatchObject({
      stderr: expect.stringContaining("aspell was killed by SIGKILL"),
      status: 2,
    });
    expect(JSON.parse(stdout()).runs[0].invocations).toEqual([{ executionSuccessful: false }]);
  });

  test.skipIf(lacks("make"))("the documented Makefile rule stops make", async ({ scratch, expect }) => {
    const manual = readFileSync(new URL("../../docs/spellines.md", import.meta.url), "utf8");
    scratch.write({
      Makefile: /```make\n(.*?)```/s.exec(manual)[1],
      "README.md": "A wrng turn",
      "docs/a.md": "",
      "words.txt": "",
    });
    expect(await scratch.run("make -s spell")).toMatchObject({ stdout: "README.md:1:3: wrng\n", status: 2 });
    expect(await scratch.output("echo wrng >words.txt; make -s spell")).toBe("");
  });

  test.for([
    ["-d xx_XX", 2, /no dictionary 'xx_XX'.*aspell-xx.*en_US/],
    ["-d ../x", 2, /--lang needs a name/],
    ["-p gone", 2, /gone: no such file/],
    ["--mode rtf", 2, /--mode needs one of text/],
    ["--show-line -f tsv", 2, /--show-line goes with --format gnu/],
    ["--show-line --json", 2, /--json and --show-line can't be used together/],
    ["/dev/zero", 2, /size limit of 64 MiB/],
    ["/bin/sh", 0, /skipped, because it looks binary/],
    ["--mode markdown <(printf '*%.0s' {1..20000} | sed 's/.*/&a&/')", 2, /nested too deeply/],
  ])("explains %s", async ([words, status, message], { scratch, expect }) => {
    expect(await scratch.run(`spellines ${words}`)).toEqual({
      stdout: "",
      stderr: expect.stringMatching(message),
      status,
    });
  });
});

describe.concurrent("with no aspell on PATH, spellines", () => {
  test.for([
    ["a.md", "a.md:1:8: wrng\n", /^spellines: aspell is not installed, so the embedded en_US dictionary is used\n$/, 1],
    ["a.tex a.md", "a.md:1:8: wrng\n", /embedded en_US dictionary is used\n$/, 1],
    ["--mode email a.md", "", /a.md: mode email needs aspell; install/, 2],
    ["-d de_DE a.md", "", /install aspell aspell-de/, 2],
    ["--engine aspell a.md", "", /aspell is not installed; install it/, 2],
  ])("%s", async ([words, stdout, message, status], { scratch, expect }) => {
    scratch.write({ "a.md": "`tpyo` wrng", "a.tex": "" });
    const result = await scratch.run(`${pathWithOnlyNode(scratch)} spellines ${words}`);
    expect(result).toEqual({ stdout, stderr: expect.stringMatching(message), status });
  });
});
