import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe } from "vitest";
import { allOptions } from "../packages/core/src/index.js";
import { commands, dist, root, specOf, version } from "../scripts/project.js";
import { lacks } from "./support/needs.js";
import { test } from "./support/scratch.js";

describe.concurrent.each(commands)("%s", async (command) => {
  const spec = await specOf(command);
  const wanted = [...allOptions(spec).map(({ long }) => `--${long}`), ...spec.examples.map(({ run }) => run)];
  const missingFrom = (text) => wanted.filter((part) => !text.includes(part));

  test("--help has every option, and ends with examples", async ({ scratch, expect }) => {
    const help = await scratch.output(`${command} --help`);
    expect(missingFrom(help)).toEqual([]);
    expect(help.trimEnd().endsWith(spec.examples.at(-1).run)).toBe(true);
    expect(help.split("\n").length).toBeLessThan(80);
  });

  test("--help has every choice, and every option under its heading", async ({ scratch, expect }) => {
    const parts = (await scratch.output(`${command} --help`)).split("\n\n");
    for (const { long, group = "Options", choices = [] } of allOptions(spec)) {
      const words = parts.find((part) => part.startsWith(`${group}:\n`)).split(/[\s,]+/);
      expect(words).toEqual(expect.arrayContaining([`--${long}`, ...choices]));
    }
  });

  test("--help brackets only a value that may be left out", async ({ scratch, expect }) => {
    const help = await scratch.output(`${command} --help`);
    expect(help).toMatch(/--color \[WHEN\] .*--completion SHELL .*--help {2}/s);
  });

  test("options that exclude one another are in the table", ({ expect }) => {
    expect((spec.exclusive ?? []).flat().filter((key) => !(key in spec.options))).toEqual([]);
  });

  test("--version names the release", async ({ scratch, expect }) => {
    expect(await scratch.output(`${command} --version`)).toBe(`${command} (pipewrench) ${version}\n`);
  });

  test("a mistyped option gets the right one", async ({ scratch, expect }) => {
    expect(await scratch.run(`${command} --verison`)).toEqual({
      stdout: "",
      stderr: `${command}: unknown option '--verison'; did you mean --version?\nTry '${command} --help'.\n`,
      status: 2,
    });
  });

  test.skipIf(lacks("man"))(
    "its man page has the same and all of its page in docs, without a warning",
    async ({ scratch, expect }) => {
      const env = { PAGE: join(dist, "share/man/man1", `${command}.1`), MANWIDTH: "120" };
      const page = await scratch.output('man --warnings -l "$PAGE"', { env });
      expect(missingFrom(page)).toEqual([]);
      // Link targets and the marks of code blocks are not shown, and a table's head is left out where it has two columns.
      const manual = readFileSync(join(root, "docs", `${command}.md`), "utf8").replace(
        /\]\(.*?\)|^```.*|^.*\n\| -.*/gm,
        "",
      );
      const wordsOf = (text) => new Set(text.match(/[a-z]{3,}/g));
      const shown = wordsOf(page);
      expect([...wordsOf(manual)].filter((word) => !shown.has(word))).toEqual([]);
    },
  );
});
