import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { expect, vi } from "vitest";
import { traitsOf, withPlainNames } from "../../packages/tmux/src/protocol/versions.js";
import { BadName, buildWorkspace, freezeSession } from "../../packages/workspace/src/public.js";
import { traits } from "../support/tmux.js";
import { names, test } from "./support.js";

/** Puts a script in front of the real tmux, which it reaches as `real`. */
function standIn({ scratch, onTestFinished }, script) {
  const real = execFileSync("sh", ["-c", "command -v tmux"], { encoding: "utf8" }).trim();
  scratch.write({ "bin/tmux": `#!/bin/bash\nset -o pipefail\nreal() { '${real}' "$@"; }\n${script}\n` });
  chmodSync(`${scratch.path}/bin/tmux`, 0o755);
  vi.stubEnv("PATH", `${scratch.path}/bin:${process.env.PATH}`);
  onTestFinished(() => vi.unstubAllEnvs());
}

test("a batch passes the limit of 1,000 words that 3.7 has", async ({ server, scratch, onTestFinished }) => {
  standIn({ scratch, onTestFinished }, '(($# > 1003)) && { echo "command too long" >&2; exit 1; }; real "$@"');
  const { status } = await server.batch(Array.from({ length: 300 }, (_, at) => ["set", "-g", "@n", `${at}`]));
  expect([status, await server.showOption("@n", { global: true })]).toEqual([0, "299"]);
});

test("the backslash that 3.4 prints before $name is taken off", async ({ session, scratch, onTestFinished }) => {
  const text = String.raw`$a \$b $_ $1 $`.concat(" ${c}");
  scratch.write({ [`${text}/file`]: "" });
  if (!traits.version.includes("3.4")) {
    const escaping = String.raw`real "$@" | sed 's/[$]\([A-Za-z_{]\)/\\$\1/g'`;
    standIn({ scratch, onTestFinished }, `if [[ $* == *capture-pane* ]]; then real "$@"; else ${escaping}; fi`);
  }
  const startDirectory = `${scratch.path}/${text}`;
  const shell = 'printf "%s\\n" "$V"; exec cat';
  const window = await session.newWindow({ name: text, startDirectory, environment: { V: text }, shell });
  const pane = await window.activePane();
  await session.setOption("@v", text);
  await session.setEnvironment("V", `${text}\x1b[m`);
  expect(await pane.waitFor("$a")).toBe(text);
  expect([window.name, (await session.rename(text)).name, await session.showOption("@v")]).toEqual([text, text, text]);
  expect([await session.getEnv("V"), (await pane.refresh()).paneCurrentPath]).toEqual([
    `${text}\x1b[m`,
    startDirectory,
  ]);
});

test.for([
  ["3.2a", 5, false, true],
  ["3.3a", 5, false, false],
  ["next-3.5", 7, false, false],
  ["3.7", 7, false, false],
  ["3.7c", 7, true, false],
  ["3.10", 7, true, false],
  ["master", 7, true, false],
])("version %s has its traits", ([version, ...expected]) => {
  const { layouts, takesAnySessionName, ignoresSessionSize } = traitsOf(version);
  expect([layouts.length, takesAnySessionName, ignoresSessionSize]).toEqual(expected);
});

test("the backslashes that 3.7 doubles in names are halved", () => {
  const read = (version) => withPlainNames({ version, window_name: "a\\\\b" }).window_name;
  expect([read("3.6b"), read("3.7c")]).toEqual(["a\\\\b", "a\\b"]);
});

test("a layout or name is accepted exactly if the running tmux takes it", async ({ server, session }) => {
  const outcome = (data) =>
    buildWorkspace(server, data).then(
      () => "built",
      ({ message }) => message,
    );
  const mirrored = { session_name: "m", windows: [{ layout: "main-vertical-mirrored", panes: [null, null] }] };
  expect(await outcome(mirrored)).toMatch(traits.layouts.length > 5 ? "built" : /layout: tmux 3.\w+ has no layout/);
  expect(await outcome({ session_name: "a.b:c", windows: [{}] })).toMatch(
    traits.takesAnySessionName ? "built" : /session_name: in tmux 3.\w+ a session's name can't hold/,
  );
  expect(names(await server.sessions()).includes("a.b:c")).toBe(traits.takesAnySessionName);
  await expect((await session.activeWindow()).selectLayout("sideways")).rejects.toThrow(BadName);
});

test("a window whose layout tmux can't restore is frozen as tiled", async ({ session, scratch, onTestFinished }) => {
  await (await session.activePane()).split();
  // As 3.7 adds floating panes to a layout.
  standIn({ scratch, onTestFinished }, `real "$@" | sed 's/,1]/&<40x6,4,2,2>/g'`);
  expect((await freezeSession(session)).windows[0]).toMatchObject({ layout: "tiled", panes: [{}, {}] });
});
