import { describe } from "vitest";
import { splitBytes } from "../../packages/quoteargs/src/index.js";
import { lacks } from "../support/needs.js";
import { test } from "../support/scratch.js";
import { anyWord, fields, HELPERS, nulEnded, sample } from "./words.js";

const WORDS = ["", ";", "\\;", "a\\", "%n", "%%", "$HOME", "${a}", "$$", "#", "\ufffe\ufdd0\u{1ffff}"];

/** The words that real systemd reads from an ExecStart= line. */
async function parsedBySystemd(scratch, line) {
  const { bytes } = await scratch.run(`
    printf '[Service]\\nExecStart=%s\\n' "${line}" >a.service
    SYSTEMD_LOG_LEVEL=debug systemd-analyze verify --man=no --generators=no ./a.service`);
  const [, shown] = /Command Line: (.*)/.exec(bytes.toString("latin1"));
  // It shows each word bare, or in double quotes with C's escapes and a backslash before $ and `.
  const words = shown.match(/"(?:[^"\\]|\\.)*"|[^ ]+/g).map((word) => {
    if (!word.startsWith('"')) return word;
    const escaped = word
      .slice(1, -1)
      .replace(/\\.|'/g, (part) => ({ "\\$": "$", "\\`": "`", "'": "\\'" })[part] ?? part);
    return splitBytes(Buffer.from(`$'${escaped}'`, "latin1"))[0].toString("latin1");
  });
  // systemd does this last step when the service starts, where any other $ would be a variable.
  return words.map((word) => word.replace(/\$\$?/g, (signs) => (signs === "$$" ? "$" : "<variable>")));
}

describe.concurrent.skipIf(lacks("systemd-analyze"))("--via systemd", () => {
  const words = [...WORDS, ...sample(anyWord, 1000)];

  test("gives systemd the words", async ({ scratch, expect }) => {
    const command = nulEnded(["/bin/echo", ...words]);
    scratch.write({ command });
    const parsed = await parsedBySystemd(scratch, "$(quoteargs --via systemd -0 <command)");
    expect([...parsed, ""]).toEqual(fields(command));
  });

  test("takes a program with a space and a percent sign", async ({ scratch, expect }) => {
    const parsed = await parsedBySystemd(scratch, "$(quoteargs --via systemd '/opt/my app/100%' a)");
    expect(parsed).toEqual(["/opt/my app/100%", "a"]);
  });

  test("carries a pipeline for sh", async ({ scratch, expect }) => {
    scratch.write({ ...HELPERS, command: nulEnded(["./show", ...words, "::pipe", "cat"]) });
    const line = "/bin/sh -c $(quoteargs --via systemd,sh --pipe ::pipe -0 <command)";
    const [, , script, extra] = await parsedBySystemd(scratch, line);
    scratch.write({ script: Buffer.from(script, "latin1") });
    const { bytes } = await scratch.run("chmod +x show; sh script");
    expect([fields(bytes), extra]).toEqual([fields(nulEnded(words)), undefined]);
  });
});
