import { existsSync } from "node:fs";
import { describe } from "vitest";
import { lacks, lacksMounts } from "../support/needs.js";
import { test as testInTmux } from "../support/tmux.js";
import { lacksSecondDevice, layout, tampered, test } from "./support.js";

const RENAME = "'/^rename(at2?)?$'";
const LINK = "'/^link(at)?$'";
const many = (count) => `mkdir d; (cd d; seq -w ${count} | xargs touch)`;
const filesIn = (folder) => Object.keys(layout(folder)).filter((path) => !path.endsWith("/"));

describe.concurrent("splitdir", () => {
  test.skipIf(lacks("strace"))("stops at Ctrl-C, says how far it got, and can go on", async ({ scratch, expect }) => {
    const slowlyInterrupted = tampered(RENAME, "signal=INT:delay_exit=20000:when=5", "splitdir -n 3 d");
    const stopped = await scratch.run(`${many(9)}; ${slowlyInterrupted}`);
    expect(stopped).toMatchObject({ stdout: "d/dir_0001\t3\nd/dir_0002\t2\n", status: "SIGINT" });
    expect(stopped.stderr).toContain("stopped after 5 of 9 files");
    expect(await scratch.output("ls -A d | xargs; splitdir -n 3 d")).toBe(
      "6 7 8 9 dir_0001 dir_0002\nd/dir_0002\t1\nd/dir_0003\t3\n",
    );
  });

  test("stops at Ctrl-C while it waits for a list, and never acts on half a name", async ({ scratch, expect }) => {
    const { child, finished } = scratch.start("touch a b; exec splitdir -0 --into d");
    child.stdin.write("a\0b");
    await expect.poll(() => existsSync(`${scratch.path}/d/dir_0001/a`)).toBe(true);
    child.kill("SIGINT");
    expect((await finished).status).toBe("SIGINT");
    expect(filesIn(scratch.path)).toEqual(["b", "d/dir_0001/a"]);
  });

  test("refuses a second run, and overwrites nothing that appears meanwhile", async ({ scratch, expect }) => {
    const { child, finished } = scratch.start("touch a c; echo mine >b; splitdir -0 --into d");
    child.stdin.write("a\0");
    await expect.poll(() => existsSync(`${scratch.path}/d/dir_0001/a`)).toBe(true);
    for (const second of ["splitdir --into d .", "splitdir --flatten d"]) {
      expect(await scratch.run(second)).toMatchObject({
        stderr: expect.stringContaining("another splitdir"),
        status: 2,
      });
    }
    await scratch.output("echo theirs >d/dir_0001/b; rm c");
    child.stdin.end("b\0c\0");
    const { stderr, status } = await finished;
    expect([stderr, status]).toEqual([expect.stringMatching(/b: stays, because d\/dir_0001\/b exists/), 2]);
    expect(stderr).toContain("c: no such file");
    expect(layout(scratch.path)).toMatchObject({ b: "mine\n", "d/dir_0001/b": "theirs\n" });
  });

  test("many runs at once move each file once", async ({ scratch, expect }) => {
    const { stderr } = await scratch.run(`${many(3000)}; for i in 1 2 3 4; do splitdir d & done; wait; splitdir d`);
    expect(stderr.replace(/.*another splitdir.*\n/g, "")).toBe("");
    expect(await scratch.output("cd d; ls -A; for d in *; do ls $d | wc -l; done")).toMatch(
      /^(dir_000.\n){3}( *1000\n){3}$/,
    );
  });

  test.skipIf(lacks("strace"))("a file removed in mid-run uses no slot", async ({ scratch, expect }) => {
    expect(await scratch.run(`${many(5)}; ${tampered(RENAME, "error=ENOENT:when=2", "splitdir -n 2 d")}`)).toEqual({
      stdout: "d/dir_0001\t2\nd/dir_0002\t2\n",
      stderr: "splitdir: d/2: no such file or directory\n",
      status: 2,
    });
  });

  test.skipIf(lacks("strace"))("works, and overwrites nothing, without hard links", async ({ scratch, expect }) => {
    scratch.write({ "d/dir_0001/x": "1", "d/dir_0002/x": "2", "d/dir_0002/y": "3" });
    expect((await scratch.run(tampered(LINK, "error=EPERM", "splitdir --flatten d"))).status).toBe(2);
    expect(layout(`${scratch.path}/d`)).toEqual({ x: "1", y: "3", "dir_0002/": "", "dir_0002/x": "2" });
  });

  test.skipIf(lacksMounts()).for([
    ["full", "size=64k", /no space left on device; make room/],
    ["read-only", "ro", /read-only file system/],
  ])("stops at a %s destination", async ([name, mount, message], { scratch, expect }) => {
    scratch.write({ "d/a": "a", "d/b": Buffer.alloc(100_000), "d/c": "c" });
    const { stdout, stderr } = await scratch.run(`mkdir e; unshare -rm sh -c '
      mount -t tmpfs -o ${mount} none e; splitdir --into e d >/dev/null; echo $?; find d e ! -type d | sort; ls -A e'`);
    expect(stderr).toMatch(message);
    expect(stdout).toBe(name === "full" ? "2\nd/b\nd/c\ne/dir_0001/a\ndir_0001\n" : "2\nd/a\nd/b\nd/c\n");
  });

  test.skipIf(lacksMounts())("leaves no copy of a file that it can't remove", async ({ scratch, expect }) => {
    // Without "bind", mount passes the tmpfs's uid= again, which only root's namespace maps.
    const { stdout } = await scratch.run(`mkdir d; unshare -rm sh -c '
      mount -t tmpfs none d; touch d/a; mount -o remount,bind,ro d; splitdir --into e d 2>&1; find . -mindepth 1'`);
    expect(stdout).toBe("splitdir: d/a: read-only file system\n./d\n./d/a\n");
  });

  test.skipIf(lacksSecondDevice)(
    "an equal file on another device is still a clash",
    async ({ scratch, far, expect }) => {
      const script = `mkdir d ${far.path}/dir_0001; echo x >d/a; cp -p d/a ${far.path}/dir_0001; mkfifo d/pipe
      splitdir --into ${far.path} d; ls d`;
      expect(await scratch.run(script)).toMatchObject({
        stdout: "a\npipe\n",
        stderr: expect.stringMatching(/exists.*\n.*special/),
      });
    },
  );

  test("takes find's list of the destination itself, again and again", async ({ scratch, expect }) => {
    const split = "find d -print0 | splitdir -0 -n 100 --into d >/dev/null";
    await scratch.output(`${many(2500)}; mkdir d/sub; touch d/sub/deep; ${split}; ${split}; touch d/late; ${split}`);
    const paths = filesIn(`${scratch.path}/d`);
    expect(paths.filter((path) => /^dir_00([01]\d|2[0-6])\//.test(path))).toHaveLength(2502);
    expect(paths.filter((path) => path.startsWith("dir_0026"))).toHaveLength(2);
  });

  test("goes on when its output is closed", async ({ scratch, expect }) => {
    const script = `${many(9000)}; splitdir -v d | true; echo \${PIPESTATUS[0]}; ls d | wc -l`;
    expect(await scratch.output(script)).toMatch(/^141\n *9\n$/);
  });
});

testInTmux.skipIf(lacks("tmux", "strace"))(
  "shows progress and a summary on a terminal",
  async ({ scratch, terminal }) => {
    await scratch.output(`${many(150)}; mkdir d/sub; touch d/.dot`);
    const { enter, shows } = await terminal();
    enter(`clear; ${tampered(RENAME, "delay_exit=20000", "splitdir d")}`);
    await shows(/\d+ of 150 files, \d+\/s, \d+s left$/);
    await shows(/^d\/dir_0001\s+150\nsplitdir: moved 150 files into 1 directory; stayed: 1 directory, 1 dot file/m);
  },
);
