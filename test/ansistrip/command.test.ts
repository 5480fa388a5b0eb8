import { describe } from "vitest";
import { succeeds } from "../../scripts/programs/catalogue.js";
import { lacks } from "../support/needs.js";
import { test } from "../support/scratch.js";

describe.concurrent("ansistrip", () => {
  test.skipIf(lacks("script", "top"))("--screen reads a row of the real top", async ({ scratch, expect }) => {
    const screen = await scratch.output(
      `sleep 60 & echo $!; TERM=xterm script -qc "stty cols 80 rows 24; top -n 2 -d 0.1 -p $!" /dev/null |
       ansistrip --screen 80x24; kill $!`,
    );
    expect(screen).toMatch(/^ +PID USER .* COMMAND$/m);
    expect(screen).toMatch(new RegExp(`^ *${Number.parseInt(screen, 10)} .* sleep$`, "m"));
  });

  test("--render prints finished lines while its pipe is silent", async ({ scratch, expect }) => {
    const { child, stdout, finished } = scratch.start("cat | ansistrip --render");
    child.stdin.write("one\n10%");
    await expect.poll(stdout).toBe("one\n");
    child.stdin.end("\r99%\n");
    expect(await finished).toEqual({ stdout: "one\n99%\n", stderr: "", status: 0 });
  });

  test.for(["", "-r", "-r --width 80", "--screen 80x24"])(
    "%s bounds enormous counts",
    async (mode, { scratch, expect }) => {
      scratch.write({ in: [..."bCLM@PXBESTIZ"].map((final) => `x\x1b[999999999${final}`.repeat(200)).join("") });
      const size = await scratch.output(
        `set -o pipefail; NODE_OPTIONS=--max-old-space-size=64 ansistrip ${mode} in | wc -c`,
      );
      expect(Number(size)).toBeLessThan(5_000_000);
    },
  );

  test("--render names its limit for a line, and prints what it held", async ({ scratch, expect }) => {
    const { stdout, stderr, status } = await scratch.run("{ echo first; tr '\\0' a </dev/zero; } | ansistrip -r");
    expect([stdout.slice(0, 8), status]).toEqual(["first\naa", 2]);
    expect(stderr).toMatch(/limit of 8 MiB; add --width/);
  });

  // Node 24 finds room under any limit that it can start with.
  const hasRoom = succeeds("ulimit -v 8000000; node -e 'new WebAssembly.Memory({ initial: 1 })'");
  test.skipIf(hasRoom).for(["", "--keep color", "--links", "--unescape", "--check", "-r", "--screen 20x3"])(
    "%s gives the same under a limit that leaves no room for WebAssembly",
    async (mode, { scratch, expect }) => {
      scratch.write({ in: "\x1b_bk;t=1\x07\x1b[1mé\x1b[m \x1b]8;;http://a\x07link\x1b]8;;\x07\\e[K\r\n".repeat(3000) });
      const limited = await scratch.run(`ulimit -v 8000000; ansistrip ${mode} in`);
      expect(limited).toEqual({ ...(await scratch.run(`ansistrip ${mode} in`)), stderr: "" });
      expect(limited.stdout).not.toBe("");
    },
  );

  test("--render keeps a long session on the alternate screen", async ({ scratch, expect }) => {
    const session = "{ printf 'before\\n\\033[?1049h'; seq 3000000; }";
    expect(await scratch.output(`${session} | ansistrip -r | sed -n '1,2p;$='`)).toBe("before\n1\n3000001\n");
  });

  test("--render joins the lines that the ends of chunks cut", async ({ scratch, expect }) => {
    const lines = Array.from({ length: 30_000 }, (_, index) => `line ${index}`);
    scratch.write({ in: lines.map((line, index) => `${index % 97 ? "" : "wait\r"}\x1b[1m${line}\x1b[m`).join("\r\n") });
    expect((await scratch.output("ansistrip -r in")) === `${lines.join("\n")}\n`).toBe(true);
  });

  test("each file starts afresh", async ({ scratch, expect }) => {
    scratch.write({ a: "a\x1b]0;open", b: "b\x1b[", c: "1mc" });
    expect(await scratch.output("ansistrip a b c")).toBe("ab1mc");
  });

  test("--check takes --keep into account, and escapes names", async ({ scratch, expect }) => {
    scratch.write({ color: "\x1b[1ma", "a\nbell": "\x07" });
    expect(await scratch.run("ansistrip --check --keep color *")).toEqual({
      stdout: "a\\nbell\n",
      stderr: "",
      status: 1,
    });
  });

  test("--check reads a file to its end, but not a pipe, and decompresses standard input", async ({
    scratch,
    expect,
  }) => {
    const script = String.raw`yes $'\e[m' | head -n 99999 | cat - /bin/sh >late; ansistrip --check late 2>/dev/null
      yes $'\e[m' | ansistrip --check; printf '\e[m' | gzip | ansistrip --check`;
    expect(await scratch.run(script)).toMatchObject({ stdout: "-\n-\n", status: 1 });
  });

  test.for([
    ["--screen 5000x5000", /limit of 1000x1000/],
    ["--screen 80", /such as 80x24/],
    ["--width 80", /goes with --render/],
    ["-J", /goes with --render or --screen/],
    ["-r --screen 9x9", /can't be used together/],
    ["-r --keep color", /can't be used with --keep/],
    ["--keep bold", /one of color, links/],
    ["-i", /needs files/],
    ["-i /dev/null", /not a regular file/],
  ])("refuses %s", async ([words, message], { scratch, expect }) => {
    expect(await scratch.run(`ansistrip ${words}`)).toEqual({
      stdout: "",
      stderr: expect.stringMatching(message),
      status: 2,
    });
  });
});
