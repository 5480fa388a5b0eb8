import { describe } from "vitest";
import { lacks, lacksMounts } from "../support/needs.js";
import { test as plainTest } from "../support/scratch.js";
import { test as testInTmux } from "../support/tmux.js";
import { SH_PROGRAMS, useAsSh } from "./as-sh.js";

const UNTIL_SIGNAL = `trap 'echo "got $1"; exit 7' "$1"; echo ready; while :; do sleep 0.05; done`;

for (const sh of SH_PROGRAMS)
  describe.skipIf(lacks("dash", "busybox")).concurrent(`--run, with ${sh} as sh`, () => {
    const [test, inTmux] = [plainTest, testInTmux].map((base) =>
      base.extend({
        launchers: [async ({ scratch }, use) => use(await useAsSh(scratch, sh)), { auto: true }],
      }),
    );

    /** What a command shows when `env` starts it, when --run does, and as a stage of a pipeline. */
    async function threeWays(scratch, setUp, command) {
      const starters = [
        `env ${command}`,
        `quoteargs -x ${command}`,
        `pipewrench quoteargs -x --pipe :: ${command} :: cat`,
      ];
      const results = await Promise.all(starters.map((starter) => scratch.run(`${setUp} ${starter}`)));
      return results.map(({ bytes, status }) => ({ shown: bytes.toString("latin1").split("\0").sort(), status }));
    }

    test.for([
      ["no variable but PATH", 'env -i PATH="$PATH"', "env -0"],
      [
        "variables that shells drop or change",
        String.raw`env -i PATH="$PATH" 1=a a.b=$'it\'s\xff\n' IFS=: OPTIND=9 PS1=x PWD=/ _=y SHLVL=7 status=9 running=1`,
        "env -0",
      ],
      ["exported shell options", 'env -i PATH="$PATH" SHELLOPTS=allexport:errexit:noclobber:noglob:nounset', "env -0"],
      [
        "more than half of the room for variables",
        "ulimit -s 8192; for i in {1..120}; do export V$i=$(printf %010000d 0); done;",
        "printenv V120",
      ],
      ["descriptors", "exec 3</dev/null 8>/dev/null 9</dev/null 20>/dev/null;", "ls /proc/self/fd"],
      ["limits and umask", "ulimit -Sn 256; umask 027;", "sh -c 'ulimit -a; umask'"],
      ["default signals", "", "grep -E ^Sig[IB] /proc/self/status"],
      ["ignored signals", "trap '' HUP INT PIPE USR1;", "grep -E ^Sig[IB] /proc/self/status"],
    ])("gives what env gives: %s", async ([, setUp, command], { scratch, expect }) => {
      const [wanted, ...ours] = await threeWays(scratch, setUp, command);
      expect(wanted.status).toBe(0);
      expect(ours).toEqual([wanted, wanted]);
    });

    test("becomes the command", async ({ scratch, expect }) => {
      const own = scratch.start("exec pipewrench quoteargs --pipe -- -s sh --run sh -c 'echo $$; kill -USR1 $$'");
      expect(await own.finished).toMatchObject({ stdout: `${own.child.pid}\n`, status: "SIGUSR1" });
    });

    test("hands on every byte, and runs nothing that Node's preloads print", async ({ scratch, expect }) => {
      const word = Buffer.from(Array.from({ length: 255 }, (_, byte) => byte + 1));
      scratch.write({ word, "noisy.cjs": 'console.log("touch ran")' });
      const script = `for more in '' ':: cat'; do
      NODE_OPTIONS='-r ./noisy.cjs' quoteargs -x --pipe :: printf %s "$(<word)" $more | cmp - word; done; ls`;
      expect(await scratch.run(script)).toMatchObject({ stdout: "noisy.cjs\nword\n" });
    });

    test("only prints, where a word merely looks like --run", async ({ scratch, expect }) => {
      const script = "quoteargs -z --split '-x touch' | tr '\\0' :; quoteargs --each touch -x; quoteargs -xV; ls";
      expect(await scratch.output(script)).toMatch(/^-x:touch:touch\n'-x'\nquoteargs \(pipewrench\) \S+\n$/);
    });

    test("runs a pipeline with standard descriptors closed, but not without spare ones", async ({
      scratch,
      expect,
    }) => {
      const script = `quoteargs -x --pipe :: echo a :: tee out <&- >&- 2>&- && cat out
      quoteargs -x --pipe :: echo b :: cat 3<&0 4<&0 5<&0 6<&0 7<&0 8<&0`;
      expect(await scratch.run(script)).toMatchObject({
        stdout: "a\n",
        stderr: expect.stringContaining("needs two free file descriptors"),
        status: 2,
      });
    });

    test("hands on variables that a shell would drop", async ({ scratch, expect }) => {
      const script = `greet() { echo "hi $1"; }; export -f greet; ln -s "$(command -v printenv)" a=b
      env INPUT_DRY-RUN=yes a.b=c quoteargs -x --pipe :: ./a=b INPUT_DRY-RUN a.b :: bash -c 'cat; greet you'`;
      expect(await scratch.run(script)).toMatchObject({ stdout: "yes\nc\nhi you\n", status: 0 });
    });

    test("gives real pipes, and runs a script that has no #! line", async ({ scratch, expect }) => {
      scratch.write({ script: 'cat /dev/stdin; echo "$1"', orphan: "#!/no/such/shell\n" });
      const script =
        "chmod +x script orphan; quoteargs -x --pipe :: yes :: head -1 :: ./script a && quoteargs -x ./orphan";
      expect(await scratch.run(script)).toMatchObject({
        stdout: "y\na\n",
        stderr: expect.stringContaining("./orphan: its interpreter was not found"),
        status: 127,
      });
    });

    test.for([
      ["sh -c 'exit 42'", 42],
      ["sh -c 'exit 130'", 130],
      ["sh -c 'kill -KILL $$'", 137],
      ["--pipe :: sh -c 'exit 3' :: sh -c 'exit 4' :: cat", 4],
      ["--pipe :: sh -c 'kill -TERM $$' :: cat", 143],
      ["--pipe :: true :: sh -c 'kill -PIPE $$'", 141],
      ["--pipe :: no-such-program :: cat", 127],
      ["cd /", 127],
      ["''", 127],
      ["./", 126],
    ])("%s ends with %i", async ([words, status], { scratch, expect }) => {
      expect(await scratch.run(`quoteargs -x ${words}; exit`)).toMatchObject({ stdout: "", status });
    });

    test("a pipeline's own 130 is a status, not an interrupt", async ({ scratch, expect }) => {
      expect((await scratch.run("exec quoteargs -x --pipe :: true :: sh -c 'exit 130'")).status).toBe(130);
    });

    test("prints the line as for bash, and expands no word", async ({ scratch, expect }) => {
      expect(await scratch.run(String.raw`quoteargs -x echo '$(touch x)' '*' $'a\tb'; ls`)).toEqual({
        stdout: "$(touch x) * a\tb\n",
        stderr: "echo '$(touch x)' '*' $'a\\tb'\n",
        status: 0,
      });
    });

    test("runs a program whose name starts with a dash", async ({ scratch, expect }) => {
      scratch.write({ "-x": "#!/bin/sh\necho ran\n", "-": "#!/bin/sh\necho alone\n" });
      const script = "chmod +x ./-*; PATH=$PATH:.; quoteargs -x -- -x; quoteargs -x -";
      expect((await scratch.run(script)).stdout).toBe("ran\nalone\n");
    });

    test("takes more words than one argument to sh could hold", async ({ scratch, expect }) => {
      const { stdout } = await scratch.run("quoteargs -x sh -c 'echo $#' sh $(seq 40000)");
      expect(stdout).toBe("40000\n");
    });

    test("keeps descriptors that the words name", async ({ scratch, expect }) => {
      const { stdout } = await scratch.run("quoteargs -x --pipe :: cat <(echo a) /dev/fd/9 :: cat 9<<<b");
      expect(stdout).toBe("a\nb\n");
    });

    test.for([
      ["TERM", ""],
      ["HUP", ""],
      ["USR1", ":: sh -c 'trap \"\" USR1; cat'"],
      ["TERM", ":: sh -c 'trap \"\" TERM; cat'"],
    ])("passes on SIG%s and waits %s", async ([signal, rest], { scratch, expect }) => {
      scratch.write({ wait: UNTIL_SIGNAL });
      const { child, stdout, finished } = scratch.start(`exec quoteargs -x --pipe :: sh wait ${signal} ${rest}`);
      await expect.poll(stdout).toBe("ready\n");
      child.kill(`SIG${signal}`);
      expect(await finished).toMatchObject({ stdout: `ready\ngot ${signal}\n`, status: 7 });
    });

    for (const rest of ["", ":: cat"]) {
      inTmux(`Ctrl-C and the keyboard belong to the command ${rest}`, async ({ scratch, terminal }) => {
        scratch.write({
          ask: `trap 'echo caught' INT; echo ready; until read -r a; do :; done; echo "read $a"; exit 5`,
        });
        const { enter, press, shows } = await terminal();
        enter(`quoteargs -x --pipe :: sh ask ${rest && ":: tee -i"}; echo "status $?"`);
        await shows(/^ready$/m);
        press("C-c");
        await shows(/caught/);
        enter("hello");
        await shows(/read hello\nstatus 5/);
      });

      inTmux(`Ctrl-Z gives the terminal back ${rest}`, async ({ scratch, terminal }) => {
        scratch.write({ ask: 'echo ready; read -r a; echo "read $a"; exit 5' });
        const { enter, press, shows } = await terminal();
        enter(`quoteargs -x --pipe :: sh ask ${rest}`);
        await shows(/^ready$/m);
        press("C-z");
        await shows(/Stopped.*\n.*[$#]$/);
        enter('fg; echo "status $?"');
        await shows(/status \$\?"\nquoteargs/);
        enter("hello");
        await shows(/read hello\nstatus 5/);
      });

      inTmux(`Ctrl-C breaks off the caller's loop ${rest}`, async ({ scratch, terminal, expect }) => {
        scratch.write({
          loop: `for i in 1 2; do quoteargs -x --pipe :: sh -c "echo round-$i; exec sleep 99" ${rest}; done`,
        });
        const { enter, press, shows, screen } = await terminal();
        enter("bash loop");
        await shows(/^round-1$/m);
        press("C-c");
        await shows(/\^C\n.*[$#]$/);
        enter('echo "status $?"');
        await shows(/status 130/);
        expect(screen()).not.toContain("round-2");
      });
    }
  });

plainTest.skipIf(lacks("strace"))("--run shows no ordinary variable in any arguments", async ({ scratch, expect }) => {
  await scratch.run("TOKEN=marmalade strace -f -qq -s 999 -e execve -o calls quoteargs -x --pipe :: true :: cat");
  expect(scratch.read("calls")).toContain('execve("/usr/bin/env"');
  expect(scratch.read("calls")).not.toContain("marmalade");
});

plainTest.skipIf(lacks("busybox") || lacksMounts())(
  "a pipeline runs with a plainer env",
  async ({ scratch, expect }) => {
    const script = `unshare -rm bash -c 'mount --bind "$(command -v busybox)" /usr/bin/env
    env a.b=c quoteargs -x --pipe :: printenv a.b :: sh -c "cat; exit 3" :: cat'`;
    expect(await scratch.run(script)).toMatchObject({ stdout: "c\n", status: 3 });
  },
);

plainTest("--run works where node starts the launcher, as under Yarn", async ({ scratch, expect }) => {
  const script = String.raw`q() { env a.b=c node -- "$(command -v quoteargs)" "$@"; }
    echo in | q -x --pipe :: cat :: sed $'s/$/\xff/' | od -An -c; q -x printenv a.b
    q -x sh -c 'exit 3'; echo $?; q -x sh -c 'kill $$'`;
  expect(await scratch.run(script)).toMatchObject({ stdout: "   i   n 377  \\n\nc\n3\n", status: 143 });
});

plainTest.skipIf(lacksMounts()).for([
  ["missing", "unshare -rm", "mount -t tmpfs none /proc; env"],
  ["of another namespace", "unshare -rpf --mount-proc", "unshare -pf env"],
])("--run keeps plain variables where /proc is %s", async ([, outer, inner], { scratch, expect }) => {
  const script = `${outer} sh -c '${inner} MINE=kept quoteargs -x printenv MINE; exit'`;
  expect(await scratch.run(script)).toMatchObject({ stdout: "kept\n", status: 0 });
});
