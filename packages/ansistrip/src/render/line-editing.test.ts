import { runMachine } from "@pipewrench/core";
import { expect, test } from "vitest";
import { cut } from "../../../../test/support/generate.js";
import { strip } from "../index.js";
import { createMachine } from "../machine.js";

/** Also checks that it makes no difference where the input is cut. */
function render(input, options) {
  const whole = strip(input, { render: true, ...options });
  const byteByByte = runMachine((sink) => createMachine(sink, { render: true, ...options }), cut(input, [1]));
  expect(byteByByte.toString()).toBe(whole);
  return whole;
}

const [READING, READ] = ["\x1b[?2004h", "\x1b[?2004l"];
/** Rows of a terminal with 40 columns. */
const FIRST = "dev@box:~$ rsync -av --delete build/outp";
const SECOND = "ut/ backup:/srv/releases/current/ --excl";
const FANCY = "~/api on main → rsync -av --delete build";
const ZSH_MARK = `%${" ".repeat(39)}\r \r`;

test.each([
  ["a space", `${FIRST} \rut/\r\n`, `${FIRST}ut/\n`],
  ["a space, twice", `${FIRST} \r${SECOND} \rude\r\n`, `${FIRST}${SECOND}ude\n`],
  ["a repeated character", `${FIRST}u\rut/\r\n`, `${FIRST}ut/\n`],
  ["a repeated wide character", `${FIRST}東\r東京\r\n`, `${FIRST}東京\n`],
  ["one last character, which the prompt starts with", `${FIRST} \rd\r\n`, `${FIRST}d\n`],
  ["a space that was typed at the edge", `${FIRST} \r x\r\n`, `${FIRST} x\n`],
  ["a space, at the end of the input", `${FIRST} \rut`, `${FIRST}ut\n`],
  ["a space, with a prompt that says nothing", `${FANCY} \r${SECOND} \rude\r\n`, `${FANCY}${SECOND}ude\n`],
  ["a space, in a narrow pane", `${READING}→ echo aaaa bbbb ccc \rc\r\n`, "→ echo aaaa bbbb cccc\n"],
  ["a space, after a database's prompt", "db> select name from \r t;\r\n", "db> select name from t;\n"],
  ["zsh's erasing", `${FANCY} \r\x1b[Ku\rut/\r\r\n`, `${FANCY}ut/\n`],
  ["zsh's erasing, before a wide character", `${READING}${FANCY} \r\x1b[K東京\r\n`, `${FANCY}東京\n`],
  ["zsh's erasing, and Enter", `${READING}${FANCY} \r\x1b[K${READ}\r\r\nout\r\n`, `${FANCY}\nout\n`],
  ["a space, and Enter", `${FIRST} \r\x1b[A\x1b[39C\x1b[Kp\r\nout\r\n`, `${FIRST}\nout\n`],
  [
    "a space, and an edit of the first row",
    `a\r\n${FIRST} \rut\x1b[A\x1b[9CR\r\n\r\n`,
    `a\n${FIRST.replace("r", "R")}ut\n`,
  ],
  [
    "text that came at once, and then a space",
    `${FIRST}${SECOND} \r${SECOND} \rx\r\n`,
    `${FIRST}${SECOND}${SECOND}x\n`,
  ],
])("a typed command stays whole when it wraps by %s", (_name, input, expected) => {
  expect(render(input)).toBe(expected);
});

const TASK = "Downloading the packages from the mirror";

test.each([
  ["a bar with a space at its end", `${TASK} 9% \r${TASK} 100% \r\n`, `${TASK} 100%\n`],
  ["a spinner", `| ${TASK} \r/ ${TASK} \r\n`, `/ ${TASK}\n`],
  ["a bar that starts as it ends", `| 1 ${TASK} |\r| 2 ${TASK} |\r\n`, `| 2 ${TASK} |\n`],
  ["a message after two frames", `${TASK} 1 \r${TASK} 2 \rOK\x1b[K\r\n`, "OK\n"],
  ["a message that erases first", `${TASK} \r\x1b[Kdone\r\n`, "done\n"],
  ["a message that is padded", `${TASK} \r${"done".padEnd(41)}\r\n`, "done\n"],
  ["a message over a padded line", `${TASK}   \rdone\x1b[K\r\n`, "done\n"],
  ["spaces that wipe a line", `${TASK} \r${" ".repeat(41)}\rdone\r\n`, "done\n"],
  ["a message over a short line", "Please wait a moment longer \rdone\x1b[K\r\n", "done\n"],
  ["a message over a line that ends in no space", `${TASK}\rdone\x1b[K\r\n`, "done\n"],
  ["a block that goes up", `a 1\r\n${TASK} \r\x1b[Aa 2\r\n\r\n`, `a 2\n${TASK}\n`],
  ["a prompt that is drawn again", `${READING}${FIRST} \r\x1b[K\r${FIRST} x\r\n`, `${FIRST} x\n`],
  ["a recalled command", `${READING}${FIRST} \rdev@box:~$ ls\x1b[K\r\n`, "dev@box:~$ ls\n"],
  ["a search", `${READING}${FIRST} \r(reverse-i-search)\`': \x1b[K\r$ ls\x1b[K\r\n`, "$ ls\n"],
  ["a CR from the middle of a command", `${FIRST}x \b\b\b\rnew\x1b[K\r\n`, "new\n"],
  ["a CR where wrapping is off", `\x1b[?7l${FIRST} \rnew\x1b[K\r\n`, "new\n"],
  ["a CR within a second row", `${FIRST} \r${SECOND.slice(0, 25)} \rnew\x1b[K\r\n`, `${FIRST}new\n`],
  ["a command that a search has found", `${READING}(reverse-i-search)\`l': ls -l \r$ ls\x1b[K\r\n`, "$ ls\n"],
  ["a short prompt's message", `${READING}$ echo a \rnew\x1b[K\r\n`, "new\n"],
  ["a message after erasing and another CR", `${TASK} \r\x1b[K\rdone\r\n`, "done\n"],
  ["a short bar that is wiped", "5%   \r \rdone\x1b[K\r\n", "done\n"],
  ["a bar after a typed command", `${FIRST} \rut\r\n${TASK} 1\r${TASK} 2\r\n`, `${FIRST}ut\n${TASK} 2\n`],
])("%s overwrites its line", (_name, input, expected) => {
  expect(render(input)).toBe(expected);
});

test("a known width leaves nothing to guess", () => {
  expect(render(`${FIRST} \rut\x1b[K\r\n`, { width: 80 })).toBe("ut\n");
});

test("a long text after a CR is judged by its start", () => {
  const long = `${"x".repeat(3000)}   `;
  expect(render(`${TASK} \r${long}\n`)).toBe(`${TASK}${long.trim()}\n`);
});

test("zsh's mark keeps output that ended no line, and leaves nothing otherwise", () => {
  expect(render(`${ZSH_MARK}\x1b[J% a\r\nout${ZSH_MARK}\x1b[J% b`)).toBe("% a\nout%\n% b\n");
  expect(render(`#${" ".repeat(79)}\r\x1b[K\x1b[J% a`)).toBe("% a\n");
});

test.each([
  ["an earlier command", `${FIRST} \rut\r\n`, `${FIRST}ut\n`],
  ["zsh's mark", ZSH_MARK, ""],
])("a recalled command is edited by the width that %s showed", (_name, before, printed) => {
  const edited = render(`${before}${FIRST}ut/\x1b[A\x1b[8CR\r\n\r\n`);
  expect(edited).toBe(`${printed}${FIRST.replace("r", "R")}ut/\n`);
});

test.each([
  ["at its end", `${FANCY}ut/\x1b[A\r${FANCY}UT/`],
  ["below it", `${FANCY}ut/\r\n\x1b[A\x1b[A${FANCY}UT/`],
])("with no width seen, a move up from a long command spares earlier lines, %s", (_name, command) => {
  expect(render(`earlier\r\n${READING}${command}\r\n`)).toBe(`earlier\n${FANCY}UT/\n`);
});

test("zsh may go up to draw its prompt again", () => {
  expect(render(`old\r\n% ${READING}${FANCY}\r\r\x1b[A\x1b[Jnew\r\n% x`)).toBe("new\n% x\n");
});

test.each([
  ["a long line of output", `${READING}$ a\r\n${READ}\rold\r\n${TASK}s\x1b[A\rnew\r\n`, `$ a\nnew\n${TASK}s\n`],
  ["a list below the command", `${READING}$ a\r\n${TASK}s\x1b[A\r$ b\r\n`, `$ b\n${TASK}s\n`],
])("a move up from %s is made", (_name, input, expected) => {
  expect(render(input)).toBe(expected);
});
