import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe } from "vitest";
import { commands, root } from "../scripts/project.js";
import { lacks } from "./support/needs.js";
import { test } from "./support/tmux.js";

const manual = readFileSync(join(root, "docs/install.md"), "utf8");

/** The line that the docs give for a shell's start-up file. */
function documentedLine(shell) {
  const [, line] = new RegExp(`^\\| ${shell} +\\|.*\`([^\`]+)\` +\\|$`, "m").exec(manual);
  return line.replace("ROOT/pipewrench", "$PACKAGE");
}

const SHELLS = {
  bash: { start: "bash --rcfile .bashrc", file: ".bashrc", setUp: (line) => `PS1='> '\n${line}` },
  zsh: { start: "zsh -d", file: ".zshrc", setUp: (line) => `PS1='> '\n${line}\nautoload compinit; compinit -u -D` },
  fish: {
    start: "fish --private",
    file: ".config/fish/config.fish",
    // An existing folder keeps fish from reading every man page in the background.
    extra: { ".local/share/fish/generated_completions/.keep": "", ".cache/fish/generated_completions/.keep": "" },
    setUp: (line) => `set fish_autosuggestion_enabled 0; function fish_prompt; echo '> '; end\n${line}`,
  },
};

/** What is typed, and what Tab makes of it. Other programs start with `spl` and `tmu` too. */
const FRONT_TRIES = [
  ["pipewrench spl", "pipewrench splitdir"],
  ["pipewrench he", "pipewrench help"],
  ["pipewrench help tmu", "pipewrench help tmuxload"],
  ["pipewrench ansistrip --rend", "pipewrench ansistrip --render"],
  ["pipewrench htmltable2tsv -f mar", "pipewrench htmltable2tsv -f markdown"],
  ["pipewrench splitdir my", "pipewrench splitdir myfolder/"],
  ["pipewrench ansistrip -r two", String.raw`pipewrench ansistrip -r two\ words.txt`],
];

const TRIES = [
  ...commands.map((command) => [`${command} --vers`, `${command} --version`]),
  ["panesnap dev --hist", "panesnap dev --history"],
  ["htmltable2tsv -f mar", "htmltable2tsv -f markdown"],
  ["splitdir --sort=nat", "splitdir --sort=natural"],
  ["splitdir my", "splitdir myfolder/"],
  ["spellines -p two", String.raw`spellines -p two\ words.txt`],
  ["ansistrip -r two", String.raw`ansistrip -r two\ words.txt`],
  ["quoteargs --run htmltable2", "quoteargs --run htmltable2tsv"],
  ...FRONT_TRIES,
];

describe.concurrent.each(Object.entries(SHELLS))("%s", (shell, { start, file, setUp, extra }) => {
  const printed = (command) =>
    shell === "fish" ? `${command} --completion fish | source` : `source <(${command} --completion ${shell})`;
  // zsh needs compinit after fpath is set, but before a script is sourced.
  const WAYS = {
    "the installed scripts": [setUp(documentedLine(shell)), TRIES],
    "--completion": [[setUp(""), ...commands.map(printed)].join("\n"), TRIES],
    "only the front command's script": [`${setUp("")}\n${printed("pipewrench")}`, FRONT_TRIES],
  };

  test.skipIf(lacks("tmux", shell)).for(Object.keys(WAYS))(
    "completes with %s",
    async (way, { scratch, terminal, expect }) => {
      const [startUp, tries] = WAYS[way];
      scratch.write({ [file]: `${startUp}\n`, "two words.txt": "", myfile: "", "myfolder/a": "", ...extra });
      const { type, press, screen, shows } = await terminal({ shell: `PACKAGE='${root}' ${start}` });
      for (const [typed, completed] of tries) {
        await shows(/^>$/m);
        type(typed);
        press("Tab");
        await expect.poll(() => screen().split("\n").at(-1)).toBe(`> ${completed}`);
        press("C-u");
      }
    },
  );
});
