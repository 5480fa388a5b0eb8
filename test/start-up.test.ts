import { readFileSync } from "node:fs";
import { join } from "node:path";
import { commands, dist } from "../scripts/project.js";
import { test } from "./support/scratch.js";

/** Loaded before a command, it says whether V8 took the bytecode, and which bundled dependencies were loaded. */
const SPY = `
  const vm = require("node:vm");
  let script;
  vm.Script = class extends vm.Script { constructor(...args) { script = super(...args); } };
  process.on("exit", () => console.error(script.cachedDataRejected, Object.keys(require.cache).filter((path) => path.includes("/vendor/"))));`;

test.concurrent.for(["htmltable2tsv page", "ansistrip page", "splitdir d", "quoteargs a"])(
  "%s starts from bytecode, and loads nothing optional",
  async (command, { scratch, expect }) => {
    scratch.write({ "spy.cjs": SPY, page: "<table><td>é &amp; b", "d/a": "" });
    expect(await scratch.run(`NODE_OPTIONS='-r ./spy.cjs' ${command}`)).toMatchObject({
      stderr: "false []\n",
      status: 0,
    });
  },
);

test("a command runs without its bytecode", async ({ scratch, expect }) => {
  const script = 'cp -r "$DIST" dist; rm dist/commands/*.bytecode; echo wrng | dist/bin/spellines --engine builtin';
  expect(await scratch.run(script, { env: { DIST: dist } })).toEqual({
    stdout: "-:1:1: wrng\n",
    stderr: "",
    status: 1,
  });
});

test("only the tmux commands hold tmux code", ({ expect }) => {
  const holders = commands.filter((name) =>
    readFileSync(join(dist, "commands", `${name}.js`), "utf8").includes("TmuxError"),
  );
  expect(holders).toEqual(["panepid", "panesnap", "tmuxload"]);
});
