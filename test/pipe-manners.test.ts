import { gzipSync } from "node:zlib";
import { describe } from "vitest";
import { lacks } from "./support/needs.js";
import { test } from "./support/scratch.js";
import { test as terminalTest } from "./support/tmux.js";

/** Each turns one `line` of input into one line of output, after its `opening`. */
const STREAMS = [
  { command: "ansistrip", line: "\x1b[1mbold\x1b[m", printed: "bold" },
  { command: "ansistrip --render", line: "10%\r99%", printed: "99%" },
  { command: "htmltable2tsv", opening: "<table>", line: "<tr><td>a<td>b</tr>", printed: "a\tb" },
  { command: "quoteargs --each", line: "a b", printed: "'a b'" },
];

const envOf = ({ opening = "", line }) => ({ env: { OPENING: opening, LINE: line } });
const endless = '{ printf %s "$OPENING"; yes "$LINE"; }';
const lines = (count) => `{ printf %s "$OPENING"; yes "$LINE" | head -n ${count}; }`;
const nonBlocking = (handle) => `perl -MFcntl -e 'fcntl ${handle}, F_SETFL, O_NONBLOCK or die; exec @ARGV'`;

describe.concurrent.each(STREAMS)("$command", (stream) => {
  const { command, opening = "", line, printed } = stream;

  test("ends quietly with 141 at a closed pipe", async ({ scratch, expect }) => {
    const output = await scratch.output(`${endless} | ${command} | head -n 1; echo \${PIPESTATUS[1]}`, envOf(stream));
    expect(output).toBe(`${printed}\n141\n`);
  });

  test("stops reading while its reader does", async ({ scratch, expect }) => {
    const script = `{ ${lines(1_000_000)}; touch written; } | ${command} |
      { read -r; sleep 1; ls; uniq -c | tr -d ' '; }`;
    expect(await scratch.output(script, envOf(stream))).toBe(`999999${printed.replaceAll(" ", "")}\n`);
  });

  test.skipIf(lacks("perl"))("loses nothing on non-blocking pipes", async ({ scratch, expect }) => {
    const script = `{ sleep 0.5; ${lines(100_000)}; } | ${nonBlocking("STDIN")} ${nonBlocking("STDOUT")} ${command} |
      { sleep 1; grep -cxF -- "${printed}"; }`;
    expect(await scratch.output(script, envOf(stream))).toBe("100000\n");
  });

  test("prints without waiting for the end", async ({ scratch, expect }) => {
    const { child, stdout, finished } = scratch.start(`cat | ${command}`);
    // A table's first 1,000 rows are held.
    child.stdin.write(opening + `${line}\n`.repeat(1010));
    await expect.poll(stdout).toBe(`${printed}\n`.repeat(1010));
    child.stdin.end();
    expect(await finished).toMatchObject({ stderr: "", status: 0 });
  });
});

const READERS = [
  { command: "ansistrip", printed: "<table><td>wrng\n", status: 0 },
  { command: "htmltable2tsv -H", printed: "1\twrng\n", status: 0 },
  { command: "spellines --engine builtin --mode html", printed: ":1:12: wrng\n", status: 1 },
];
const PAGE = "<table><td>wrng\n";
const count = (text, part) => text.split(part).length - 1;

describe.concurrent.each(READERS)("$command", ({ command, printed, status }) => {
  const [name] = command.split(" ");

  test("takes any name, as an argument or from a list", async ({ scratch, expect }) => {
    const make = String.raw`mkdir d; cd d; for f in 007 1e3 0x10 a.b true -n --env-file $'a\nb' $'\xff\xfe'; do cp ../page "./$f"; done`;
    scratch.write({ page: PAGE });
    await scratch.output(make);
    for (const script of [
      `${command} -- *`,
      `printf '%s\\0' * | ${command} -0`,
      `${command} --files0-from <(printf '%s\\0' *)`,
    ]) {
      const result = await scratch.run(`cd d; ${script}`);
      expect([count(result.stdout, printed), result.stderr, result.status]).toEqual([9, "", status]);
      expect(count(result.stdout, "\n")).toBe(9);
    }
  });

  test("takes a list of lines as ls or Notepad writes it", async ({ scratch, expect }) => {
    const lines = "\ufeffa é\r\n\r\n  \r\n-\r\n b";
    scratch.write({ "a é": PAGE, "-": PAGE, " b": PAGE, unix: "a é\n-\n b\n", utf8: lines });
    scratch.write({ le: Buffer.from(lines, "utf16le"), be: Buffer.from(lines, "utf16le").swap16() });
    for (const list of ["unix", "utf8", "le", "- <be"]) {
      const result = await scratch.run(`${command} --files-from ${list}`);
      expect([count(result.stdout, printed), result.stderr, result.status]).toEqual([3, "", status]);
    }
    expect(await scratch.run(`printf 'a\\0' | ${command} --files-from -`)).toMatchObject({
      stderr: expect.stringContaining("--files0-from"),
      status: 2,
    });
  });

  test("reads gzip, and names what is damaged or otherwise compressed", async ({ scratch, expect }) => {
    const file = gzipSync(PAGE);
    scratch.write({ page: file, cut: file.subarray(0, 12), zstd: Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0) });
    const result = await scratch.run(`cat page | ${command} cut zstd page -`);
    expect([count(result.stdout, printed), result.status]).toEqual([2, 2]);
    expect(result.stderr).toBe(
      `${name}: cut: the gzip data is cut short\n${name}: zstd: is compressed with zstd; pipe it through zstd -dc\n`,
    );
  });

  test("reports what it can't read, and goes on", async ({ scratch, expect }) => {
    scratch.write({ page: PAGE, "folder/a": "" });
    const result = await scratch.run(String.raw`${command} $'gone\e[2J' folder page`);
    expect([count(result.stdout, printed), result.status]).toEqual([1, 2]);
    expect(result.stderr.split("\n")).toEqual([
      String.raw`${name}: gone\x1b[2J: no such file or directory`,
      expect.stringMatching(/folder: is a directory; .*-print0/),
      "",
    ]);
  });

  test("says what to do with a web address", async ({ scratch, expect }) => {
    const { stderr, status } = await scratch.run(`${command} https://example.org/page`);
    expect([stderr, status]).toEqual([expect.stringContaining("pipe in curl"), 2]);
  });

  test("takes an empty list as no work", async ({ scratch, expect }) => {
    expect(await scratch.output(`${command} -0 </dev/null`)).toBe("");
  });

  test("tells a list of lines from a list of names", async ({ scratch, expect }) => {
    scratch.write({ page: PAGE });
    expect(await scratch.run(`ls | ${command} -0`)).toMatchObject({
      stderr: expect.stringMatching(/end each name with NUL/),
      status: 2,
    });
  });

  test("refuses to read its own output", async ({ scratch, expect }) => {
    scratch.write({ page: PAGE });
    expect(await scratch.run(`${command} page >>page`)).toMatchObject({
      stderr: expect.stringMatching(/also the output/),
      status: 2,
    });
    expect(scratch.read("page")).toBe(PAGE);
  });
});

test.concurrent.for([
  "ansistrip page",
  "htmltable2tsv page",
  "spellines --engine builtin page",
  "quoteargs a",
  "splitdir .",
])("%s reports a full disk", async (command, { scratch, expect }) => {
  scratch.write({ page: PAGE });
  expect(await scratch.run(`${command} >/dev/full`)).toMatchObject({
    stderr: `${command.split(" ")[0]}: standard output: no space left on device\n`,
    status: 2,
  });
});

terminalTest.concurrent.for([
  "ansistrip",
  "ansistrip -r",
  "htmltable2tsv",
  "spellines",
  "quoteargs",
  "splitdir -0 --into d",
])("%s says that it waits for the terminal, and Ctrl-C ends it", async (command, { terminal, expect }) => {
  const { enter, press, shows, screen } = await terminal();
  enter(command);
  await shows(/reading from the terminal; Ctrl-D/);
  press("C-c");
  await shows(/[$#]$/);
  enter("echo status $?");
  await shows(/status \d+/);
  expect(screen()).toContain("status 130");
});
