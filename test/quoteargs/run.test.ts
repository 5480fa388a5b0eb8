import { describe } from "vitest";
import { lacks } from "../support/needs.js";
import { test as plainTest } from "../support/scratch.js";
import { test as testInTmux } from "../support/tmux.js";

const UNTIL_SIGNAL = `trap 'echo "got $1"; exit 7' "$1"; echo ready; while :; do sleep 0.05; done`;

describe.concurrent.each(["", "1"])("--run, with PIPEWRENCH_PORTABLE=%s", (portable) => {
  const test = plainTest.extend({
    scratch: async ({ scratch }, use) => {
      scratch.env.PIPEWRENCH_PORTABLE = portable;
      await use(scratch);
    },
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
    expect(await scratch.run(script)).toMatchObject({ stdout: "y\na\n", status: 127 });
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

  test("prints the line as for bash, and expands no word", async ({ scratch, expect }) => {
    expect(await scratch.run(String.raw`quoteargs -x echo '$(touch x)' '*' $'a\tb'; ls`)).toEqual({
      stdout: "$(touch x) * a\tb\n",
      stderr: "echo '$(touch x)' '*' $'a\\tb'\n",
      status: 0,
    });
  });

  test("runs a program whose name starts with a dash", async ({ scratch, expect }) => {
    scratch.write({ "-x": "#!/bin/sh\necho ran\n" });
    expect((await scratch.run("chmod +x ./-x; PATH=$PATH:. quoteargs -x -- -x")).stdout).toBe("ran\n");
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
    ["TERM", ":: sh -c 'trap \"\" TERM; cat'"],
  ])("passes on SIG%s and waits %s", async ([signal, rest], { scratch, expect }) => {
    scratch.write({ wait: UNTIL_SIGNAL });
    const { child, stdout, finished } = scratch.start(`exec quoteargs -x --pipe :: sh wait ${signal} ${rest}`);
    await expect.poll(stdout).toBe("ready\n");
    child.kill(`SIG${signal}`);
    expect(await finished).toMatchObject({ stdout: `ready\ngot ${signal}\n`, status: 7 });
  });
});

plainTest.skipIf(lacks("strace"))("--run starts no shell, and changes no variable", async ({ scratch, expect }) => {
  const script = String.raw`
    set -- env -i PATH="$PATH" 1=a IFS=: OPTIND=9 piece=$'\xff\n' BIG="$(printf %0120000d 0)" MORE="$(printf %0120000d 0)"
    "$@" env -0 >direct
    strace -f -qq -e execve -o calls "$@" quoteargs -x --pipe :: env -0 :: cmp - direct && tail -n +3 calls`;
  const { stdout, status } = await scratch.run(script);
  const started = stdout.match(/(?<=execve\("[^"]*\/)[^/"]+(?=")/g);
  expect([started.slice(started.lastIndexOf("node") + 1), status]).toEqual([["env", "cmp"], 0]);
});

plainTest.skipIf(lacks("strace"))("Ctrl-C ends us even if it ends the command first", async ({ scratch, expect }) => {
  // With each wait held up, the command is gone before Node's event loop has run.
  const slowWaits = "strace -o calls -e trace=wait4 -e inject=wait4:delay_enter=200000";
  const { status } = await scratch.run(`exec ${slowWaits} quoteargs -x sh -c 'kill -INT $PPID $$'`);
  expect(status).toBe("SIGINT");
});

testInTmux("Ctrl-C and the keyboard belong to the command", async ({ scratch, terminal }) => {
  scratch.write({ ask: `trap 'echo caught' INT; echo ready; until read -r a; do :; done; echo "read $a"; exit 5` });
  const { enter, press, shows } = await terminal();
  enter('quoteargs -x sh ask; echo "status $?"');
  await shows(/^ready$/m);
  press("C-c");
  await shows(/caught/);
  enter("hello");
  await shows(/read hello\nstatus 5/);
});

for (const rest of ["", ":: cat"]) {
  testInTmux(`Ctrl-C breaks off the caller's loop ${rest}`, async ({ scratch, terminal, expect }) => {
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
