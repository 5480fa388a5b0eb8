import { readFileSync } from "node:fs";
import { join } from "node:path";
import { binDirectory, commands, dist } from "../scripts/project.js";
import { SH_PROGRAMS, useAsSh } from "./quoteargs/as-sh.js";
import { lacks } from "./support/needs.js";
import { test } from "./support/scratch.js";

/** Loaded before a command, it says which bundled dependencies were loaded. */
const SPY = `process.on("exit", () =>
  console.error(Object.keys(require.cache).flatMap((path) => /vendor.(.*)/.exec(path)?.[1] ?? []).join()));`;

test.concurrent.for(["htmltable2tsv page", "ansistrip page", "splitdir d", "pipewrench quoteargs a"])(
  "%s loads nothing optional",
  async (command, { scratch, expect }) => {
    scratch.write({ "spy.cjs": SPY, page: "<table><td>é &amp; b", "d/a": "" });
    expect(await scratch.run(`NODE_OPTIONS='-r ./spy.cjs' ${command}`)).toMatchObject({
      stderr: command.startsWith("splitdir") ? "koffi.cjs\n" : "\n",
      status: 0,
    });
  },
);

test.concurrent.for([
  ["18.20.4", 2],
  ["20.9.0", 2],
  ["20.19.0", 0],
  ["100.0.0", 0],
])("under Node %s the status is %i", async ([version, status], { scratch, expect }) => {
  scratch.write({ "old.cjs": `Object.defineProperty(process.versions, "node", { value: "${version}" });` });
  expect(await scratch.run("NODE_OPTIONS='-r ./old.cjs' quoteargs a")).toMatchObject({
    stderr: expect.stringMatching(status ? `^quoteargs: needs Node 20.19 or later, and .* is ${version}\n$` : "^$"),
    status,
  });
});

test.concurrent.skipIf(lacks("dash", "busybox")).for(["dash", "bash --posix", "busybox sh", "node --"])(
  "the launcher works under %s",
  async (shell, { scratch, expect }) => {
    const script = `echo 'a b' | ${shell} "$(command -v quoteargs)"; ${shell} "$(command -v quoteargs)" run --env-file x`;
    expect(await scratch.output(script)).toBe("'a b'\nrun --env-file x\n");
  },
);

test.concurrent.skipIf(lacks("dash", "busybox")).for(SH_PROGRAMS)(
  "with %s as sh, tmux gets the whole environment",
  async (sh, { scratch, expect }) => {
    await useAsSh(scratch, sh);
    scratch.write({
      "bin/tmux": `#!/usr/bin/env -S node --\nrequire("fs").writeFileSync("seen", JSON.stringify(process.env));`,
    });
    for (const command of ["panepid --tree", "pipewrench panesnap %1"]) {
      await scratch.run(`rm -f seen; chmod +x bin/tmux; f() { :; }; export -f f
        PATH=$PWD/bin:$PATH env INPUT_DRY-RUN=$'it\\'s=$(b)\\n' piece=mine ${command}`);
      const seen = JSON.parse(scratch.read("seen"));
      expect(seen).toMatchObject({
        "INPUT_DRY-RUN": "it's=$(b)\n",
        piece: "mine",
        "BASH_FUNC_f%%": expect.stringContaining("()"),
      });
      expect(Object.keys(seen).filter((name) => /pipewrench/i.test(name))).toEqual([]);
    }
  },
);

test.concurrent.for([...commands, "quoteargs -x true", "pipewrench tmuxload"])(
  "%s takes no word for Node's option, shows no variable in a trace, and needs none set",
  async (command, { scratch, expect }) => {
    await useAsSh(scratch, "bash");
    scratch.write({ x: "NODE_OPTIONS=--require ./e.cjs\n", "e.cjs": 'require("fs").writeFileSync("ran", "")' });
    const { stdout, stderr } = await scratch.run(
      `"$PLAIN"/${command} --env-file=x 2>/dev/null
      env SHELLOPTS=nounset:xtrace TOKEN=marmalade MY-TOKEN=marmalade ${command} --env-file=x; ls`,
      { env: { PLAIN: binDirectory } },
    );
    expect(stdout).toBe("e.cjs\nx\n");
    expect(stderr).toContain("+ exec node");
    expect(stderr).not.toMatch(/marmalade|unbound|[\w+/]{200}/);
  },
);

test("SIGUSR1 opens no debugger, and ends nothing", async ({ scratch, expect }) => {
  const { child, stdout, finished } = scratch.start("NODE_OPTIONS=--inspect-port=0 exec quoteargs --each");
  child.stdin.write("a\n");
  await expect.poll(stdout).toBe("a\n");
  child.kill("SIGUSR1");
  child.stdin.write("b\n");
  await expect.poll(stdout).toBe("a\nb\n");
  child.stdin.end();
  expect(await finished).toMatchObject({ stderr: "", status: 0 });
});

test("only the tmux commands hold tmux code", ({ expect }) => {
  const holders = commands.filter((name) =>
    readFileSync(join(dist, "commands", `${name}.js`), "utf8").includes("TmuxError"),
  );
  expect(holders).toEqual(["panepid", "panesnap", "tmuxload"]);
});
