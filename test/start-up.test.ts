import { readFileSync } from "node:fs";
import { join } from "node:path";
import { commands, dist } from "../scripts/project.js";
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

test("a program that a command starts gets the whole environment", async ({ scratch, expect }) => {
  scratch.write({
    "bin/tmux": `#!/usr/bin/env -S node --\nrequire("fs").writeFileSync("seen", JSON.stringify(process.env));`,
  });
  const script =
    "chmod +x bin/tmux; f() { :; }; export -f f; PATH=$PWD/bin:$PATH env INPUT_DRY-RUN=a=b piece=mine panepid --tree";
  await scratch.run(script);
  const seen = JSON.parse(scratch.read("seen"));
  expect(seen).toMatchObject({ "INPUT_DRY-RUN": "a=b", piece: "mine", "BASH_FUNC_f%%": expect.stringContaining("()") });
  expect(Object.keys(seen).filter((name) => /pipewrench/i.test(name))).toEqual([]);
});

test("only the tmux commands hold tmux code", ({ expect }) => {
  const holders = commands.filter((name) =>
    readFileSync(join(dist, "commands", `${name}.js`), "utf8").includes("TmuxError"),
  );
  expect(holders).toEqual(["panepid", "panesnap", "tmuxload"]);
});
