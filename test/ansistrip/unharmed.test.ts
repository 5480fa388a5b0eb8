import { gzipSync } from "node:zlib";
import { describe } from "vitest";
import { lacks } from "../support/needs.js";
import { test } from "../support/scratch.js";

const RED = "\x1b[31mred\x1b[0m\n";
const GZIPPED = gzipSync(Array.from({ length: 20_000 }, (_, index) => `${index} ${RED}`).join(""));
const utf16 = (text) => Buffer.from(text, "utf16le");

describe.concurrent("ansistrip -i", () => {
  test("leaves what is not text alone, with a notice, and goes on", async ({ scratch, expect }) => {
    const files = {
      "a.gz": GZIPPED,
      "b.pdf": `%PDF-1.4\n${RED}`,
      "c.run": Buffer.concat([Buffer.from("# a script\n".repeat(20_000)), GZIPPED]),
      "d.img": Buffer.concat([Buffer.alloc(100_000), GZIPPED]),
      "e.txt": utf16(`no mark ${RED}`),
      "f.png": Buffer.from("\x89PNG\x1b[a", "latin1"),
      "g.eml": "\x1b$B$3$s\x1b(B\n",
    };
    scratch.write({ ...files, log: RED });
    const causes = [
      "compressed with gzip",
      "a PDF file",
      "a binary file",
      "a binary file",
      "UTF-16 without a byte-order mark",
      "an image file",
      "ISO-2022 text",
    ];
    expect(await scratch.run("ansistrip --check *")).toEqual({
      stdout: "log\n",
      stderr: `ansistrip: a.gz: is compressed with gzip; such files are not checked
ansistrip: b.pdf: is a PDF file; such files are not checked\n`,
      status: 1,
    });
    expect(await scratch.run("ansistrip -i * && cat log && ls -A | wc -l")).toEqual({
      stdout: "red\n8\n",
      stderr: Object.keys(files)
        .map((name, index) => `ansistrip: ${name}: is ${causes[index]}, and is left as it is\n`)
        .join(""),
      status: 0,
    });
    for (const name in files) expect(scratch.read(name, null).equals(Buffer.from(files[name])), name).toBe(true);
  });

  test("cleans a log that holds runs of NUL", async ({ scratch, expect }) => {
    const log = (line) => `${"\0".repeat(300_000)}${line.repeat(900)}${"\0".repeat(4000)}${line}`;
    scratch.write({ log: log(RED) });
    expect((await scratch.output("ansistrip -i log; cat log")) === log("red\n")).toBe(true);
  });

  test("keeps the holes before, between and after the lines", async ({ scratch, expect }) => {
    scratch.write({ red: RED, plain: "red\n" });
    const script = `make() { for _ in 1 2; do truncate -s +20M $2; cat $1 >>$2; done; truncate -s +20M $2; }
      make red log; make plain expected; ansistrip -i log; cmp log expected && du -k log`;
    expect(Number.parseInt(await scratch.output(script), 10)).toBeLessThan(1000);
  });

  test("rewrites UTF-16 only if it has something to remove", async ({ scratch, expect }) => {
    const clean = utf16(`\ufeff${"plain\r\n".repeat(9000)}`);
    scratch.write({ clean, colored: utf16(`\ufeff${RED}`), kept: utf16(`\ufeff${RED}`) });
    await scratch.output("ansistrip -i clean colored; ansistrip -i --keep color kept");
    expect(scratch.read("clean", null).equals(clean)).toBe(true);
    expect([scratch.read("colored"), scratch.read("kept", "utf16le")]).toEqual(["red\n", `\ufeff${RED}`]);
  });

  test("refuses a FIFO at once, and goes on", async ({ scratch, expect }) => {
    scratch.write({ log: RED });
    expect(await scratch.run("mkfifo pipe; ansistrip -i pipe log; echo $?; cat log")).toMatchObject({
      stdout: "2\nred\n",
      stderr: "ansistrip: pipe: is not a regular file, so it can't be rewritten\n",
    });
  });

  const WITH_ACLS = "setfacl -m u:12:rw,g::- listed; setfattr -n user.tag -v red listed; setfacl -d -m u:34:rw .";

  test.skipIf(lacks("setfacl", "getfattr")).for(["", "PIPEWRENCH_PORTABLE=1"])(
    "%s keeps the ACL and attributes, and gains none",
    async (setting, { scratch, expect }) => {
      scratch.write({ listed: RED, plain: RED });
      const dump = "getfattr -dm- listed plain; stat -c %a listed plain";
      const before = await scratch.output(`${WITH_ACLS}; ${dump}`);
      const after = await scratch.output(`${setting} ansistrip -i listed plain; ${dump}; cat listed plain`);
      expect(after).toBe(`${before}red\nred\n`);
    },
  );

  test("with neither native calls nor GNU cp, says once what it could not keep", async ({ scratch, expect }) => {
    scratch.write({ a: RED, b: RED });
    const script = `mkdir bin; ln -s /bin/false bin/cp; chmod 640 a
      PATH=$PWD/bin:$PATH PIPEWRENCH_PORTABLE=1 ansistrip -i a b; cat a b; stat -c %a a`;
    expect(await scratch.run(script)).toMatchObject({
      stdout: "red\nred\n640\n",
      stderr: expect.stringMatching(/^ansistrip: a: could not keep its ACL or extended attributes.*\n$/),
    });
  });
});
