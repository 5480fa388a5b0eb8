import { describe } from "vitest";
import { lacks, lacksMounts } from "../support/needs.js";
import { lacksSecondDevice, layout, pausing, tampered, test } from "./support.js";

const isRoot = process.getuid() === 0;
const AS_NOBODY = isRoot ? "setpriv --reuid=65534 --regid=65534 --clear-groups" : "";

describe.concurrent.skipIf(lacksSecondDevice)("across devices", () => {
  const OPEN = /^splitdir: d\/log: stays, because a program has it open for writing.*\n$/;

  test("a file that is open for writing stays and uses no slot, but may be copied", async ({
    scratch,
    far,
    expect,
  }) => {
    const script = `mkdir d; touch d/{log,read}; exec 3>>d/log 4<d/read; splitdir --copy --into e d >/dev/null
      splitdir -n 1 --into ${far.path} d; echo $?; echo later >&3; cat d/log; ls e/*`;
    expect(await scratch.run(script)).toMatchObject({
      stdout: `${far.path}/dir_0001\t1\n2\nlater\nlog\nread\n`,
      stderr: expect.stringMatching(OPEN),
    });
  });

  test.skipIf(lacks("strace"))("so does one that is opened once it is copied", async ({ scratch, far, expect }) => {
    scratch.write({ "d/log": "first" });
    const script = pausing(
      "fsync",
      1,
      `splitdir --into ${far.path} d`,
      `[ -e ${far.path}/.splitdir.lock/0.part ]`,
      "exec 3>>d/log",
    );
    expect((await scratch.run(script)).stderr).toMatch(OPEN);
    expect([layout(scratch.path), layout(far.path)]).toEqual([{ "d/": "", "d/log": "first" }, {}]);
  });

  test.skipIf(lacks("strace"))("macOS is not asked where a file's data is", async ({ scratch, far, expect }) => {
    scratch.write({ "mac.cjs": 'Object.defineProperty(process, "platform", { value: "darwin" });' });
    const lying = `strace -o /dev/null -P $PWD/d/a -e inject=lseek:error=ENXIO splitdir --into ${far.path} d`;
    const script = `mkdir d; truncate -s 1M d/a; echo end >>d/a; cp d/a a; NODE_OPTIONS='-r ./mac.cjs' ${lying} >/dev/null
      cmp a ${far.path}/dir_0001/a && ls d && du -k ${far.path}/dir_0001/a | cut -f1`;
    expect((await scratch.run(script)).stdout).toMatch(/^\d\d?\n$/);
  });

  test.skipIf(lacks("strace"))("a failed write is laid to the destination", async ({ scratch, far, expect }) => {
    scratch.write({ "d/a": "text" });
    const { stderr } = await scratch.run(tampered("pwrite64", "error=EFBIG", `splitdir --into ${far.path} d`));
    expect(stderr).toBe(`splitdir: d/a: stays, because ${far.path}/dir_0001/a can't be written: file too large\n`);
  });
});

describe.concurrent("splitdir", () => {
  test.for([
    ["--link", "d/a", /^$/],
    ["--copy", "e/dir_0001/a", /^splitdir: .*e\/dir_0001\/a: stays, because a program has it open.*\n$/],
  ])("--undo of %s, while %s is open for writing, says %s", async ([way, open, said], { scratch, expect }) => {
    const script = `mkdir d; touch d/a; splitdir ${way} --manifest m --into e d; splitdir --undo m 3>>${open}`;
    expect((await scratch.run(script)).stderr).toMatch(said);
  });

  test.skipIf(lacks("strace"))(
    "a copy that vanishes as --undo removes it counts as removed",
    async ({ scratch, expect }) => {
      await scratch.output("mkdir d; touch d/a; splitdir --copy --manifest m --into e d");
      expect(await scratch.output(tampered("renameat2", "error=ENOENT", "splitdir --undo m"))).toMatch(/d\t1\n$/);
    },
  );

  test("--flatten names a link that it breaks, and no other", async ({ scratch, expect }) => {
    const script = "mkdir -p d/dir_0001; touch d/{x,dir_0001/a}; ln -s ../x d/dir_0001/l";
    const { stderr } = await scratch.run(`${script}; ln -s a d/dir_0001/fine; splitdir --flatten d`);
    expect(stderr).toBe("splitdir: d/dir_0001/l: this symbolic link will no longer lead to '../x'\n");
  });

  test.for([
    ["touch d/.splitdir.lock; splitdir d", /in the way of the lock/],
    ["splitdir --undo m d", /takes the place of DIR/],
  ])("%s is refused", async ([script, message], { scratch, expect }) => {
    expect(await scratch.run(`mkdir d; ${script}`)).toMatchObject({
      stderr: expect.stringMatching(message),
      status: 2,
    });
  });

  test("a file that clashes uses no slot", async ({ scratch, expect }) => {
    const script = "mkdir -p d/dir_0001; touch d/{dir_0001/a,a,b}; splitdir -n 2 d";
    expect((await scratch.run(script)).stdout).toBe("d/dir_0001\t1\n");
  });

  test.for([
    ["", "e/dir_0001/x", "stays, because e/dir_0001/x/a can't be written: permission denied"],
    ["--copy", "e/dir_0001/x", "stays, because e/dir_0001/x/a can't be written: permission denied"],
    ["--symlink", "e/dir_0001/x", "stays, because e/dir_0001/x/a can't be written: permission denied"],
    ["", "d/x", "permission denied"],
    ["--copy", "d/x/a", "permission denied"],
  ])("%s names the right side where %s is closed", async ([way, closed, said], { scratch, publicPath, expect }) => {
    const script = `mkdir -p d/x e/dir_0001/x; touch d/x/a; chmod -R 777 .; chmod ${closed.endsWith("a") ? 0 : 555} ${closed}
      PATH='${publicPath}' ${AS_NOBODY} splitdir -r ${way} --into e d; chmod -R 777 .`;
    expect((await scratch.run(script)).stderr).toBe(`splitdir: d/x/a: ${said}\n`);
  });

  test.for([
    ["that was closed to its owner", "mkdir -p d/x/e; touch d/x/a; chmod 500 d/x/e", "-r --keep-folders", "d/x/e", 500],
    ["whose namesake had another", "mkdir -p d/{.,dir_0001}/x; touch d/x/a; chmod 700 d/x", "-r", "d/x", 700],
    ["of a series", "mkdir -p d/dir_0001; touch d/dir_0001/a; chmod 710 d/dir_0001", "--flatten", "d/dir_0001", 710],
  ])("--undo gives a folder %s its old mode", async ([, setUp, words, folder, mode], { scratch, expect }) => {
    const script = `${setUp}; splitdir ${words} --manifest m d >/dev/null; [ -e ${folder} ] && echo stayed
      splitdir --undo m >/dev/null; stat -c %a ${folder}; grep -c ^mode m`;
    expect(await scratch.output(script)).toBe(`${mode}\n1\n`);
  });

  test.skipIf(lacks("strace")).for([
    ["hard links give EIO", "-e inject=link,linkat:error=EIO"],
    ["there are no symbolic links", "-e inject=symlink,symlinkat:error=EPERM"],
    ["a rename never replaces", "-e inject=rename,renameat:error=EPERM:when=1"],
  ])("moves files where no rename refuses to replace, and %s", async ([, how], { scratch, expect }) => {
    scratch.write({ "d/a": "a" });
    await scratch.output(`strace -o /dev/null -e inject=renameat2:error=EINVAL ${how} splitdir d`);
    expect(layout(`${scratch.path}/d`)).toEqual({ "dir_0001/": "", "dir_0001/a": "a" });
  });

  test.skipIf(lacks("strace"))("no program can take a name that a placeholder holds", async ({ scratch, expect }) => {
    scratch.write({ "d/a": "a" });
    const script = pausing(
      "symlink,symlinkat",
      1,
      "splitdir d",
      "[ -L d/dir_0001/a ]",
      "echo b >d/dir_0001/a || echo refused",
    );
    expect((await scratch.run(script, { env: { PIPEWRENCH_PORTABLE: "1" } })).stdout).toBe(
      "refused\nd/dir_0001\t1\n0\n",
    );
  });

  test.skipIf(lacks("strace")).for([
    ["of a live process", "$$.$(cut -d' ' -f22 /proc/$$/stat).0@$(hostname)", 2],
    ["from another host", "1.1.0@elsewhere", 2],
    ["whose process id is another's now", "$$.1.0@$(hostname)", 0],
  ])("a claim %s counts only where there are no locks", async ([, claim, status], { scratch, expect }) => {
    const stake = `mkdir -p d/.splitdir.lock; touch d/.splitdir.lock/${claim}`;
    const script = `${stake}; splitdir d; echo $?; ls -A d; ${stake}; ${tampered("flock", "error=ENOLCK", "splitdir d")}; echo $?`;
    expect((await scratch.run(script)).stdout).toBe(`0\n${status}\n`);
  });

  test.skipIf(!isRoot)("another user's log removes nothing that is not theirs", async ({ scratch, expect }) => {
    const script = `mkdir -p d/.splitdir.lock s; echo same | tee s/mine s/theirs >d/.copy
      { echo splitdir manifest 1; echo torn; printf "$PWD/s/%s\\t$PWD/d/.copy\\n" mine theirs; } >d/.splitdir.lock/1.log
      chown 65534 d/.splitdir.lock/1.log s/theirs; splitdir d; ls -A d s | xargs`;
    expect(await scratch.output(script)).toBe("d: .copy s: mine\n");
  });

  test.skipIf(lacksMounts())("a log that doesn't fit takes no room from the files", async ({ scratch, expect }) => {
    const script = `mkdir d e; touch d/${"n".repeat(200)}{1..200}; echo a >d/a
      unshare -rm sh -c 'mount -t tmpfs -o size=16k x e; splitdir --into e d'`;
    expect(await scratch.output(script)).toBe("e/dir_0001\t201\n");
  });

  test.skipIf(lacksMounts())("only the files that cross a bind mount are copied", async ({ scratch, expect }) => {
    const script = `mkdir e; touch a e/b; stat -c %i e/b
      unshare -rm sh -c 'mount --bind e e; printf "a\\ne/b\\n" | splitdir --files-from - --into e'; stat -c %i e/*/b`;
    expect(await scratch.output(script)).toMatch(/^(\d+)\ne\/dir_0001\t2\n\1\n$/);
  });

  test.skipIf(lacksMounts())(
    "a group that a full disk cuts short is finished under its number",
    async ({ scratch, expect }) => {
      scratch.write({ "p/a.jpg": "1", "q/a.jpg": Buffer.alloc(200_000), "q/a.xmp": "3" });
      const command = "printf '%s\\0' [pq]/* | splitdir -0 -n 1 --keep-together --rename-clashes --into e &>/dev/null";
      scratch.write({
        script: `mount -t tmpfs -o size=400k x e; head -c 300k /dev/zero >e/filler
          ${command}; [ $? = 2 ] && rm e/filler; ${command}; ls -A e e/*`,
      });
      expect(await scratch.output("mkdir e; unshare -rm bash script | xargs")).toBe(
        "e: dir_0001 e/dir_0001: a.jpg a~2.jpg a~2.xmp\n",
      );
    },
  );
});

describe.skipIf(lacksSecondDevice || lacks("strace"))("thousands of files that cross devices", () => {
  const FILES = "mkdir d; (cd d; seq -w 3500 | split -l 1 -a 4 -d)";

  test("each is synced before it is named, and named on the disk before its original goes", async ({
    scratch,
    far,
    expect,
  }) => {
    const calls = "--seccomp-bpf -f -e trace=pwrite64,syncfs,fsync,renameat2,unlink";
    await scratch.output(`${FILES}; strace -o trace ${calls} splitdir --into ${far.path} d >/dev/null`);
    // For the copies and for the names: how many were made, how many a running sync covers, and how many are safe.
    let [made, covered, safe] = [
      [0, 0],
      [0, 0],
      [0, 0],
    ];
    let removed = 0;
    for (const line of scratch.read("trace").split("\n")) {
      if (/ (syncfs|fsync)\(/.test(line)) covered = [...made];
      if (/(syncfs|fsync).* = 0$/.test(line)) safe = covered;
      if (line.includes(" pwrite64(")) made[0]++;
      if (line.includes('.part", ')) expect(++made[1]).toBeLessThanOrEqual(safe[0]);
      if (/ unlink\(.*pipewrench~/.test(line)) expect(++removed).toBeLessThanOrEqual(safe[1]);
    }
    expect([...made, removed]).toEqual([3500, 3500, 3500]);
  });

  test.for([
    ["a sync fails", "-f -e trace=syncfs -e inject=syncfs:error=EIO:when=2+ -E UV_THREADPOOL_SIZE=1"],
    ["a copy can't be named", "-f -e trace=renameat2 -e inject=renameat2:error=EACCES:when=1500"],
  ])("each is there once after %s", async ([, how], { scratch, far, expect }) => {
    const script = `${FILES}; strace -o /dev/null --seccomp-bpf ${how} splitdir --into ${far.path} d &>/dev/null; echo $?
      find d ${far.path} -type f -exec cat {} + | sort | cmp - <(seq -w 3500)`;
    expect(await scratch.output(script)).toBe("2\n");
  });
});
