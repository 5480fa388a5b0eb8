import { chmodSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/project.js";
import { lacks } from "./support/needs.js";
import { test } from "./support/scratch.js";

const COMMAND = "  sudo apt-get install --no-install-recommends gadget-deb";
const INSTALLED = "apt-get -qq update\napt-get -qq install --yes --no-install-recommends gadget-deb\n";

/** Runs the installer as that user, with a sudo and an apt-get that only note their calls. Returns the command. */
function installerFor(scratch, uid) {
  scratch.write({
    "bin/sudo": '#!/bin/sh\necho sudo >>calls; exec "$@"',
    "bin/apt-get": '#!/bin/sh\necho apt-get "$@" >>calls; if [ "$2" = install ]; then touch gadget; fi',
    calls: "",
    "main.mts": `import { installMissing } from ${JSON.stringify(join(root, "scripts/programs/apt.ts"))};
      process.getuid = () => ${uid};
      const missing = await installMissing({ sh: { apt: "dash" }, gadget: { apt: "gadget-deb", probe: "test -e gadget" } });
      console.log("left:", missing.length);`,
  });
  for (const name of ["sudo", "apt-get"]) chmodSync(join(scratch.path, "bin", name), 0o755);
  scratch.env.PATH = `${scratch.path}/bin:${root}/node_modules/.bin:${scratch.env.PATH}`;
  return "tsx main.mts";
}

test.concurrent("root gets what is missing, with no question", async ({ scratch, expect }) => {
  const { stdout } = await scratch.run(installerFor(scratch, 0));
  expect([stdout, scratch.read("calls")]).toEqual(["left: 0\n", INSTALLED]);
});

test.concurrent("with no terminal, a user gets the command and sudo never runs", async ({ scratch, expect }) => {
  const { stdout, stderr } = await scratch.run(installerFor(scratch, 1000), { input: "y\n" });
  expect([stdout, stderr.split("\n").at(-2), scratch.read("calls")]).toEqual(["left: 1\n", COMMAND, ""]);
});

test.skipIf(lacks("tmux")).concurrent.for([
  ["y Enter", "left: 0", INSTALLED.replace(/^apt/gm, "sudo\napt")],
  ["Enter", "left: 1", ""],
  ["C-d", "left: 1", ""],
])("at a terminal, the answer %s decides", async ([keys, left, calls], { scratch, expect, onTestFinished }) => {
  await scratch.output(`tmux -S socket -f /dev/null new -d '${installerFor(scratch, 1000)}; exec cat'`);
  onTestFinished(() => scratch.run("tmux -S socket kill-server"));
  const screen = () => scratch.output("tmux -S socket capture-pane -p");
  await expect.poll(screen).toMatch(/missing: gadget-deb\n.*\[y\/N\]/);
  expect(scratch.read("calls")).toBe("");
  await scratch.output(`tmux -S socket send-keys ${keys}`);
  await expect.poll(screen).toContain(left);
  expect(scratch.read("calls")).toBe(calls);
});
