import { existsSync } from "node:fs";
import { describe } from "vitest";
import { lacks, lacksMounts } from "../support/needs.js";
import { lacksSecondDevice, layout, PATHS, pausing, test } from "./support.js";

const isRoot = process.getuid() === 0;
const RENAMES = "rename,renameat,renameat2,link,linkat";

describe.concurrent.each(PATHS)("on the $name path", ({ name, env: pathEnv }) => {
  const isNative = name === "native";
  const runIn = (scratch, far, script) => scratch.run(script, { env: { ...pathEnv, FAR: far.path } });

  describe.skipIf(lacksSecondDevice)("across devices", () => {
    test("files keep holes, hard links and times, and the last of a kind as much as the first", async ({
      scratch,
      far,
      expect,
    }) => {
      const { stdout, stderr } = await runIn(
        scratch,
        far,
        `mkdir d; cd d; truncate -s 40M sparse; echo x >one; ln one two
        for n in {10..40}; do echo $n >$n; done; chmod 640 3?; chmod 666 2?; chmod 4755 40
        touch -d '2020-12-31 23:59:59.${isNative ? "999999999" : "999999"}' *
        show() { stat -c '%n %a %h %s %.${isNative ? 9 : 6}Y' *; }
        show >../before; splitdir --into $FAR . >/dev/null; ls; cd $FAR/dir_0001; show | diff - ~/before; du -k sparse`,
      );
      expect(stdout).toMatch(/^\d{1,3}\tsparse\n$/);
      expect(stderr).toMatch(isNative ? /^$/ : /^[^\n]*could not keep its ACL or extended attributes[^\n]*\n$/);
    });

    test.skipIf(!isNative || lacks("setfacl"))(
      "files and folders keep their ACLs, and gain none",
      async ({ scratch, far, expect }) => {
        const script = `mkdir -p d/x; cd d; touch x/{10..40}; chmod 750 x; setfacl -m u:1234:rw,g::- x/39; setfacl -m u:7:x x
        setfacl -d -m u:4321:rwx $FAR; getfacl x x/* >../before; splitdir -r --into $FAR . >/dev/null
        cd $FAR/dir_0001; getfacl x x/* | diff - ~/before`;
        expect(await runIn(scratch, far, script)).toEqual({ stdout: "", stderr: "", status: 0 });
      },
    );

    test.skipIf(!isRoot)("a colleague's file keeps its group", async ({ scratch, far, publicPath, expect }) => {
      const script = `mkdir d; touch d/a; chmod 777 . d $FAR; chown 1:50 d/a; chmod 660 d/a; PATH='${publicPath}'
        setpriv --reuid=65534 --regid=65534 --groups=50 splitdir --into $FAR d >/dev/null; stat -c '%g %a' $FAR/*/a`;
      expect(await runIn(scratch, far, script)).toMatchObject({
        stdout: "50 660\n",
        stderr: expect.stringMatching(/^.*keep its owner.*\n$/),
      });
    });

    test.skipIf(lacks("strace"))(
      "a drive that refuses modes gets its files with one warning",
      async ({ scratch, far, expect }) => {
        const script = `mkdir d; touch d/{a,b,c}; strace -o /dev/null -e inject=fchmod:error=EPERM splitdir --into $FAR d; ls d`;
        const { stdout, stderr } = await runIn(scratch, far, script);
        expect([stdout, stderr]).toEqual([
          `${far.path}/dir_0001\t3\n`,
          expect.stringMatching(/^.*permissions.*check who can open it.*\n$/),
        ]);
      },
    );

    test.skipIf(lacks("strace"))("one sync serves many files", async ({ scratch, far, expect }) => {
      const script = `mkdir d; touch d/{1..600}; strace -f -o trace -e trace=fsync,fdatasync,syncfs \\
        splitdir -n 10 --manifest m --into $FAR d >/dev/null; grep -c sync trace`;
      expect(Number((await runIn(scratch, far, script)).stdout)).toSatisfy((count) => count >= 3 && count <= 6);
    });

    test.skipIf(lacks("strace")).for([
      ["appended to", "echo more >>d/a.xmp", "old\nmore\n"],
      ["replaced", "echo new >new; touch -r d/a.xmp new; mv new d/a.xmp", "new\n"],
      ["rewritten with its time kept", "touch -r d/a.xmp t; echo new 1<>d/a.xmp; touch -r t d/a.xmp; rm t", "new\n"],
    ])(
      "a file that is %s after it was copied stays, and so does its group",
      async ([, change, text], { scratch, far, expect }) => {
        scratch.write({ "d/a.jpg": "picture", "d/a.xmp": "old\n", "d/b": "other" });
        const script = pausing(
          "fsync",
          3,
          "splitdir --keep-together --into $FAR d",
          "[ -e $FAR/.splitdir.lock/2.part ]",
          change,
        );
        const { stdout, stderr } = await runIn(scratch, far, script);
        expect(stderr).toMatch(/a.xmp: changed while it was copied.*\n.*a.jpg: stays together with d\/a.xmp/);
        expect([stdout.at(-2), layout(scratch.path), layout(far.path)]).toEqual([
          "2",
          { "d/": "", "d/a.jpg": "picture", "d/a.xmp": text },
          { "dir_0001/": "", "dir_0001/b": "other" },
        ]);
      },
    );

    test.skipIf(lacks("strace"))(
      "Ctrl-C is heard in a large copy, and keeps the files before it",
      async ({ scratch, far, expect }) => {
        scratch.write({ "d/a": "a", "d/big": Buffer.alloc(30_000_000, 1) });
        const script =
          "strace -o trace -e trace=pwrite64 -e inject=pwrite64:signal=INT:when=3 splitdir --into $FAR d; true";
        expect((await runIn(scratch, far, `set -m; (${script})`)).stderr).toContain("stopped after 1 of 2 files");
        expect(scratch.read("trace").match(/^pwrite/gm).length).toBeLessThan(15);
        expect([Object.keys(layout(`${scratch.path}/d`)), layout(far.path)]).toEqual([
          ["big"],
          { "dir_0001/": "", "dir_0001/a": "a" },
        ]);
      },
    );

    test.skipIf(!isNative || lacks("strace"))(
      "no original goes after a write has failed in the background",
      async ({ scratch, far, expect }) => {
        scratch.write({ "d/big": Buffer.alloc(9_000_000, 1) });
        const { stderr } = await runIn(
          scratch,
          far,
          "strace -f -o /dev/null -e inject=syncfs:error=EIO splitdir --into $FAR d",
        );
        expect([stderr, Object.keys(layout(scratch.path)), layout(far.path)]).toEqual([
          expect.stringContaining("i/o error"),
          ["d/", "d/big"],
          {},
        ]);
      },
    );

    test("a file that is listed twice is not doubled", async ({ scratch, far, expect }) => {
      await runIn(scratch, far, "echo a >a; printf 'a\\0./a\\0' | splitdir -0 -n 1 --into $FAR");
      expect(layout(far.path)).toEqual({ "dir_0001/": "", "dir_0001/a": "a\n" });
    });
  });

  test.skipIf(lacks("strace"))(
    "a group that meets a late clash takes its files back, and then one number",
    async ({ scratch, far, expect }) => {
      scratch.write({ "d/0": "", "d/a.jpg": "picture", "d/a.xmp": "sidecar" });
      const command = "splitdir --keep-together --rename-clashes --manifest m d";
      await runIn(scratch, far, pausing(RENAMES, 1, command, "[ -e d/dir_0001/0 ]", "echo theirs >d/dir_0001/a.xmp"));
      expect(layout(`${scratch.path}/d/dir_0001`)).toEqual({
        0: "",
        "a.xmp": "theirs\n",
        "a~2.jpg": "picture",
        "a~2.xmp": "sidecar",
      });
      expect(
        scratch
          .read("m")
          .match(/[^/\n]*$/gm)
          .join(" "),
      ).toMatch(/ 0 +a~2.jpg +a~2.xmp +$/);
    },
  );

  test
    .skipIf(lacksMounts())
    .for([
      ["another PID namespace", "unshare -rpf --mount-proc"],
      ["another host name", `unshare -ru sh -c 'hostname box; exec "$@"' sh`],
      ...(isRoot ? [["another user", "setpriv --reuid=65534 --regid=65534 --clear-groups"]] : []),
    ])(
    "the lock holds against %s, and not once its run is dead",
    async ([, elsewhere], { scratch, far, publicPath, expect }) => {
      const { child, finished } = scratch.start(
        "mkdir d e; chmod 777 . d e; touch a d/b; umask 077; mkdir -m 777 e/dir_0001; exec splitdir -0 --into e",
        pathEnv,
      );
      child.stdin.write("a\0");
      await expect.poll(() => existsSync(`${scratch.path}/e/dir_0001/a`)).toBe(true);
      const second = () => runIn(scratch, far, `PATH='${publicPath}' ${elsewhere} splitdir --into e d`);
      expect((await second()).stderr).toContain("another splitdir");
      child.kill("SIGKILL");
      await finished;
      expect(await second()).toMatchObject({ stderr: "", status: 0 });
      expect(Object.keys(layout(`${scratch.path}/e`))).toEqual(["dir_0001/", "dir_0001/a", "dir_0001/b"]);
    },
  );

  test.skipIf(lacksMounts()).for([
    ["--undo across devices", "--manifest m --into full d", "--undo m"],
    ["--undo", "--manifest m full/d", "--undo m"],
    ["--flatten", "full/d", "--flatten full/d"],
  ])("%s works on a disk with no bytes or inodes left", async ([, there, back], { scratch, far, expect }) => {
    const script = `mkdir d full; echo a >d/a; echo b >d/b; unshare -rm bash -c 'mount -t tmpfs -o size=100k,nr_inodes=20 x full
      cp -r d full; splitdir -n 1 ${there} &>/dev/null; cat /dev/zero >full/fill 2>/dev/null; touch full/fill{1..20} 2>/dev/null
      splitdir ${back} >/dev/null; echo $?; find d full -mindepth 1 ! -name "fill*" | sort | xargs'`;
    expect((await runIn(scratch, far, script)).stdout).toBe("0\nd/a d/b full/d full/d/a full/d/b\n");
  });

  test.skipIf(lacksMounts())("files cross a bind mount, there and back", async ({ scratch, far, expect }) => {
    scratch.write({ "d/x/a": "a", "d/y/b": "b" });
    const script = `mkdir e; unshare -rm sh -c 'mount --bind e e; splitdir -r --manifest m --into e d; ls d; splitdir --undo m >/dev/null'; rm m`;
    expect(await runIn(scratch, far, script)).toMatchObject({ stdout: "e/dir_0001\t2\n", status: 0 });
    expect(layout(scratch.path)).toEqual({ "d/": "", "d/x/": "", "d/x/a": "a", "d/y/": "", "d/y/b": "b", "e/": "" });
  });

  test("a user's own hard link is no half-made move", async ({ scratch, far, expect }) => {
    const script = `mkdir d; touch d/a; splitdir --manifest m d; ln d/dir_0001/a d; splitdir d; splitdir --undo m
      splitdir --flatten d; find d -type f | sort`;
    const { stdout, stderr } = await runIn(scratch, far, script);
    expect([stdout, stderr.match(/stays, because/g).length]).toEqual(["d/dir_0001\t1\nd/a\nd/dir_0001/a\n", 3]);
  });
});

describe.concurrent("splitdir", () => {
  test.for([
    ["an earlier run's manifest", "splitdir --manifest d/m d; touch d/{1..300}", "d", "m"],
    ["its manifest, and the link to it", "ln -s real d/m", "--manifest d/m d", "m real"],
    ["each link on the way to its destination", "mkdir e; ln -s ../e d/p; ln -s p d/q", "--into d/q/sub d", "p q"],
    ["a destination in the tree", "mkdir -p d/out/old; touch d/out/old/x", "-r --into d/out d", "out"],
  ])("leaves %s", async ([, setUp, words, left], { scratch, expect }) => {
    const script = `mkdir d; touch d/a; { ${setUp}; splitdir ${words}; } >/dev/null; ls d | grep -v dir_ | xargs; find . -path '*dir_0*/x'`;
    expect(await scratch.output(script)).toBe(`${left}\n`);
  });

  test.for([
    ["ln -s ../outside d/l", "", /^splitdir: d\/l: this symbolic link will no longer lead to '..\/outside'\n$/],
    ["ln -s a d/l", "", /^$/],
    ["ln -s a d/l", "-n 1", /d\/l: this symbolic link/],
    ["ln -s a d/l", "-n 1 --dry-run", /d\/l: this symbolic link/],
    ["ln -s a d/l", "--glob a", /d\/l: this symbolic link/],
    ["ln -s a d/l", "--symlink -n 1", /^$/],
    ["ln -s $PWD/outside d/l; ln -s nowhere d/broken", "", /^$/],
    ["mkdir -p d/x/y; touch d/x/y/f; ln -s y d/x/l", "-r --keep-folders -n 2", /^$/],
    ["for n in {1..30}; do ln -s ../outside d/$n; done", "", /^(.*\n){9}.*20 more\n$/],
    [
      "touch d/a.{1,2}",
      "-n 2 --keep-together",
      /^splitdir: d\/a: is in a group of 3 files, .* d\/dir_0001 over -n 2\n$/,
    ],
    ["seq 999 >d/b", "--max-size 1K", /^splitdir: d\/b: .* takes d\/dir_0002 over --max-size .*\n$/],
  ])("after %s, %s says what it should", async ([setUp, words, said], { scratch, expect }) => {
    const result = await scratch.run(`mkdir d; touch outside d/a; ${setUp}; splitdir ${words} d`);
    expect(result).toMatchObject({ stderr: expect.stringMatching(said), status: 0 });
  });

  test.for([
    ["printf 'd/a\\0' >list; splitdir d <list", 1],
    ["{ ls d; touch sent; } | { until [ -e sent ]; do sleep .01; done; exec splitdir d; }", 1],
    ["true | splitdir d", 0],
    ["printf 'd\\nd\\n' | while read folder; do splitdir $folder; done", 0],
  ])("%s: an ignored list gets %i notice", async ([script, count], { scratch, expect }) => {
    const { stderr } = await scratch.run(`mkdir d; touch d/a; ${script}`);
    expect(stderr.split("standard input: is ignored").length - 1).toBe(count);
  });
});
