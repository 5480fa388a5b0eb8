import { describe } from "vitest";
import { test } from "../support/scratch.js";

describe.concurrent("quoteargs", () => {
  test.for([
    ["--via tmux echo $(seq 5000)", /limit is 16,000; write it to a script/],
    ["--via ssh,make a", /make can only come first/],
    ["--via cron -s fish a", /--via cron,sh/],
    ["--via scp a", /one of ssh, sh, tmux, make, cron/],
    ["--via make,ssh -s csh echo $'a\\nb'", /can't hold a newline/],
    ["--via systemd --pipe :: a :: b", /no pipes; .*--via systemd,sh/],
    ["--via systemd -- -a", /prefix; give its absolute path/],
    ["--via systemd ./a", /neither an absolute path nor a plain name/],
    ["--via systemd '/bin/a$b'", /put .usr.bin.env before it/],
    ["--via ssh,systemd a", /systemd can only come first/],
    ["--pipe :: a :: :: b", /pipeline is empty/],
    ["--pipe :: a ::", /pipeline is empty/],
    ["--each --run a", /can't be used together/],
    ["--pipe :: --array a b", /can't be used together/],
    ["--array 'a;b' c", /variable's name/],
    ["--array a -s sh b", /--shell bash/],
    ["-z a", /goes with --split/],
    ["-0 a", /not both/],
    ["--run --", /needs a command/],
    ["--run --pipe :: :: a", /pipeline is empty/],
    ["--each < <(printf 'a\\0')", /holds NUL.*use -0/],
    ["< <(yes $(printf %01000d 0) | head -c 70M)", /--each takes any number/],
    ["--split a b", /one TEXT/],
    ["--split $'a\\n é \"b'", /line 2, column 4: the " that opens here is never closed/],
    ["--files0-from gone", /gone: no such file/],
    ["-0 < <(head -c 70M /dev/zero | tr '\\0' a)", /limit of 64 MiB/],
  ])("refuses %s", async ([words, message], { scratch, expect }) => {
    expect(await scratch.run(`quoteargs ${words}`)).toEqual({
      stdout: "",
      stderr: expect.stringMatching(message),
      status: 2,
    });
  });

  test.for([
    ["ls --help -s --env-file x", "ls --help -s --env-file x\n"],
    ["--split '-l --color=auto \"a b\"'", "-l\n--color=auto\na b\n"],
    ["--split 'a b' -z", "a\0b\0"],
    ["--split -z -- -h", "-h\0"],
    ["--each if a=b c", "'if'\n'a=b'\nc\n"],
    ["--via tmux 0x41 up", "'0x41' up\n"],
    ["--via tmux ls up", "ls up\n"],
    ["-s bash echo $'a\\n\\377'", "echo $'a\\n\\377'\n"],
  ])("%s", async ([words, line], { scratch, expect }) => {
    expect(await scratch.output(`quoteargs ${words}`)).toBe(line);
  });

  test.for([
    [998, /^$/],
    [999, /999 bytes, and Debian's crontab takes 998/],
  ])("a command of %i bytes for cron", async ([length, warning], { scratch, expect }) => {
    const word = "a".repeat(length);
    expect(await scratch.run(`quoteargs --via cron ${word}`)).toEqual({
      stdout: `${word}\n`,
      stderr: expect.stringMatching(warning),
      status: 0,
    });
  });

  test.for([
    [4096, "--via tmux", /--shell/],
    [4095, "--via tmux", /^$/],
    [4096, "--via tmux -s bash", /^$/],
    [4096, "--via ssh", /^$/],
  ])(
    "warns where dash's prompt would cut %i bytes with %s",
    async ([length, options, warning], { scratch, expect }) => {
      expect(await scratch.run(`quoteargs ${options} ${"a".repeat(length)}`)).toMatchObject({
        stderr: expect.stringMatching(warning),
        status: 0,
      });
    },
  );

  test.for([
    ["'ls -l'", "not found; give each word as its own argument"],
    ["''", "not found"],
    ["./", "not an executable file"],
  ])("--run says why it can't run %s", async ([words, cause], { scratch, expect }) => {
    expect((await scratch.run(`quoteargs -x ${words}`)).stderr).toMatch(new RegExp(`: ${cause}\n$`));
  });

  test("--run takes its words from a list, and then keeps its input", async ({ scratch, expect }) => {
    scratch.write({ list: "cat\r\n\r\n-\r\n" });
    const script = "echo a | quoteargs -x --files-from list; quoteargs -x <<<$'readlink\\n/proc/self/fd/0'";
    expect((await scratch.run(script)).stdout).toBe("a\n/dev/null\n");
  });
});
