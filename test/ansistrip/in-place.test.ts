import { readdirSync } from "node:fs";
import { describe } from "vitest";
import { lacks, lacksMounts } from "../support/needs.js";
import { test } from "../support/scratch.js";

const COLOURED = `${"plain line\n".repeat(20_000)}${"\x1b[1mbold\x1b[0m\n".repeat(20_000)}`;
const PLAIN = `${"plain line\n".repeat(20_000)}${"bold\n".repeat(20_000)}`;

/** Sends a signal as the command makes a system call for the Nth time. */
const signalledAt = (call, nth, signal) =>
  `strace -f -o /dev/null -e trace=${call} -e inject=${call}:signal=${signal}:when=${nth} ansistrip -i log`;

describe.concurrent("ansistrip -i", () => {
  test("keeps the mode, follows links, and leaves unchanged files alone", async ({ scratch, expect }) => {
    scratch.write({ "logs/real": COLOURED, plain: PLAIN, tail: "a\x1b[0m" });
    const stats = "stat -c '%n %a %u:%g %F' link logs/real; stat -c '%i %y' plain; ls -A . logs";
    const before = await scratch.output(
      `ln -s logs/real link; chown 12:34 logs/real 2>/dev/null; chmod 2751 logs/real; ${stats}`,
    );
    expect(await scratch.output(`ansistrip -i link plain tail; ${stats}`)).toBe(before);
    expect([scratch.read("logs/real"), scratch.read("tail")]).toEqual([PLAIN, "a"]);
  });

  test.skipIf(lacks("strace")).for([
    ["pread64", 8, COLOURED],
    ["fsync", 1, COLOURED],
    ["/^rename", 1, COLOURED],
    ["exit_group", 1, PLAIN],
  ])("killed at %s, it leaves a whole file", async ([call, nth, expected], { scratch, expect }) => {
    scratch.write({ log: COLOURED });
    expect((await scratch.run(`${signalledAt(call, nth, "KILL")}; exit`)).status).toBe(137);
    expect(scratch.read("log") === expected).toBe(true);
  });

  test("Ctrl-C leaves no temporary file", async ({ scratch, expect }) => {
    // An unclosed OSC over a hole takes no space, read or written, and would run for minutes.
    const { child, finished } = scratch.start(
      "printf '\\033[ma\\033]' >log; truncate -s 100G log; exec ansistrip -i log",
    );
    await expect.poll(() => readdirSync(scratch.path).length).toBe(2);
    child.kill("SIGINT");
    expect((await finished).status).toBe("SIGINT");
    expect(readdirSync(scratch.path)).toEqual(["log"]);
  });

  test.skipIf(lacksMounts())("out of disk space, it leaves the old file", async ({ scratch, expect }) => {
    scratch.write({ log: COLOURED });
    const result = await scratch.run(`mkdir small; unshare -rm sh -c '
      mount -t tmpfs -o size=600k none small; cp log small; ansistrip -i small/log; echo $?; cmp log small/log; ls -A small'`);
    expect(result).toMatchObject({ stdout: "2\nlog\n", stderr: "ansistrip: small/log: no space left on device\n" });
  });
});
