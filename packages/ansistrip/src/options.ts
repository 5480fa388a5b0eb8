import { defineCommand, fileListOptions, type OptionsOf, option, quoted, UsageError } from "@pipewrench/core";
import { KEEPABLE, type Keepable, type ScreenSize } from "./settings.js";

function screenSize(text: string, flag: string): ScreenSize {
  const [, columns, rows] = /^(\d+)x(\d+)$/i.exec(text) ?? [];
  if (columns && rows) return { columns: Number(columns), rows: Number(rows) };
  throw new UsageError(`${flag} needs columns and rows, such as 80x24, not ${quoted(text)}`);
}

function keepList(text: string, flag: string): Keepable[] {
  return text.split(",").map((name) => option.oneOf(KEEPABLE)(name === "colour" ? "color" : name, flag));
}

export const spec = defineCommand({
  name: "ansistrip",
  summary: "turn terminal output into plain text",
  usage: ["[OPTION]... [FILE]..."],
  description: [
    "Remove terminal control sequences, and change no other byte. With no FILE, or for -, read standard input.",
    "Progress bars and edited lines need --render, and full-screen programs --screen.",
  ],
  options: {
    render: option.flag({ short: "r", help: "print what a person watching would have been left with" }),
    width: option.parsed({ value: "COLS", help: "with --render, wrap lines at this column" }, option.wholeNumber(1)),
    screen: option.parsed(
      { value: "COLSxROWS", help: "emulate a whole terminal and print its last screen" },
      screenSize,
    ),
    keep: option.repeated(
      option.parsed({ value: "LIST", help: "leave these sequences in: color, links", choices: KEEPABLE }, keepList),
    ),
    links: option.flag({ help: "add <URL> after each hyperlink's text" }),
    check: option.flag({ help: "only name the files from which anything would be removed" }),
    inPlace: option.flag({ short: "i", help: "rewrite the files, atomically" }),
    ...fileListOptions,
  },
  exclusive: [
    ["check", "inPlace"],
    ["check", "render"],
    ["check", "screen"],
    ["check", "links"],
  ],
  operands: "file",
  statuses: { 1: "--check found something to remove" },
  examples: [
    { run: "make 2>&1 | ansistrip > build.log", does: "Save a log without its colours" },
    { run: "ansistrip --render ci.log", does: "Collapse progress bars" },
    { run: "script -qc 'timeout 1 top' /dev/null | ansistrip --screen 80x24", does: "Read a full-screen program" },
    { run: "find . -name '*.log' -print0 | ansistrip -0 -i", does: "Clean many files in place" },
  ],
});

export type Options = OptionsOf<typeof spec>;
