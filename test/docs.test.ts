import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe } from "vitest";
import { allOptions } from "../packages/core/src/index.js";
import { quote } from "../packages/quoteargs/src/index.js";
import { commands, root, specOf } from "../scripts/project.js";
import { lacks, programsIn } from "./support/needs.js";
import { test } from "./support/scratch.js";
import { lacksSshd, startSshd } from "./support/sshd.js";
import { PLAIN_SHELL } from "./support/tmux.js";

const pages = ["README.md", "CONTRIBUTING.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
const read = (page) => readFileSync(join(root, page), "utf8");
const blocks = (page, language) =>
  Array.from(read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "gms")), ([, code]) => code);

function furnish(scratch) {
  cpSync(join(root, "examples"), scratch.path, { recursive: true });
  scratch.write({ ".tmux.conf": PLAIN_SHELL });
}

function needs(code) {
  return [
    ...programsIn(code),
    ...(/tmux|pane/.test(code) ? ["tmux"] : []),
    ...(/aspell/.test(code) ? ["aspell-en"] : []),
  ];
}

/** `line`, if it is what `pattern` shows with its gaps filled. */
function filled(pattern, line) {
  const parts = pattern.split("...").map((part) => part.replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`).test(line) ? line : pattern;
}

describe.concurrent.each(pages)("%s", (page) => {
  const shown = blocks(page, "console").join("").split("\n").filter(Boolean);
  const typed = shown.filter((line) => line.startsWith("$ "));
  // Without aspell, spellines says so.
  const needed = needs(typed.join("\n").replace("spellines", "aspell"));

  if (typed.length > 0) {
    const usesSsh = typed.some((line) => /ssh /.test(line) || line.includes("--sshlogin"));
    const isSkipped = lacks(...needed) || (usesSsh && (lacksSshd() || lacks("rsync")));
    test.skipIf(isSkipped)("its commands print what it shows", async ({ scratch, expect }) => {
      furnish(scratch);
      if (usesSsh) await startSshd(scratch);
      const script = typed.map((line) => `${quote(["printf", "%s\\n", line])}\n${line.slice(2)}`).join("\n");
      const { stdout } = await scratch.run(`exec 2>&1; trap 'tmux kill-server 2>/dev/null' EXIT\n${script}`, {
        env: { SHELL: "/bin/bash" },
      });
      const lines = stdout.split("\n").filter(Boolean);
      expect(lines).toEqual(shown.map((pattern, index) => filled(pattern, lines[index])));
    });
  }

  for (const [index, code] of blocks(page, "ts").entries()) {
    test.skipIf(lacks(...needs(code)))(`program ${index + 1} prints what it shows`, async ({ scratch, expect }) => {
      furnish(scratch);
      scratch.write({ ".example/main.mts": code });
      mkdirSync(join(scratch.path, ".example/node_modules"));
      symlinkSync(root, join(scratch.path, ".example/node_modules/pipewrench"));
      const output = await scratch.output('"$TSX" .example/main.mts', {
        env: { TSX: join(root, "node_modules/.bin/tsx"), TSX_DISABLE_CACHE: "1", TMPDIR: scratch.path },
      });
      expect(output).toBe(code.match(/(?<=^\/\/ ).*\n/gm).join(""));
    });
  }

  test("its links lead somewhere", ({ expect }) => {
    const links = Array.from(read(page).matchAll(/\]\((?!https:)([^#)]+)#?([^)]*)\)/g));
    const broken = links.filter(([, file, heading]) => {
      const target = join(dirname(page), file);
      return !existsSync(join(root, target)) || !new RegExp(`^#+ ${heading}`, "im").test(read(target));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test.for(commands)("every option of %s is in the docs", async (command, { expect }) => {
  const manual = read(`docs/${command}.md`) + read("docs/conventions.md") + read("docs/install.md");
  const flags = allOptions(await specOf(command)).map(({ long }) => `--${long}`);
  expect(flags.filter((flag) => !new RegExp(`${flag}(?![\\w-])`).test(manual))).toEqual([]);
});
