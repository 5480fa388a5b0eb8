import {
  accept,
  checkNeeds,
  defineCommand,
  fileListOptions,
  type OptionsOf,
  option,
  optionChecker,
  quoted,
  UsageError,
} from "@pipewrench/core";
import { checkSettings, KEEPABLE, type Keepable, type ScreenSize, type StripOptions } from "./settings.js";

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
    ...option.group("Stripping", {
      keep: option.repeated(
        option.parsed({ value: "LIST", help: "leave these kinds of sequence in", choices: KEEPABLE }, keepList),
      ),
      links: option.flag({ help: "add <URL> after each hyperlink's text" }),
      unescape: option.flag({ help: "also remove sequences whose ESC is spelled out, as \\033 or ^[" }),
    }),
    ...option.group("Rendering", {
      render: option.flag({ short: "r", help: "apply cursor movement and erasing, as a terminal would" }),
      width: option.parsed({ value: "COLS", help: "make --render wrap lines at this column" }, option.wholeNumber(1)),
      height: option.parsed(
        { value: "ROWS", help: "tell --render how many rows the screen had" },
        option.wholeNumber(1),
      ),
      screen: option.parsed(
        { value: "COLSxROWS", help: "emulate a whole terminal and print its last screen" },
        screenSize,
      ),
      join: option.flag({ short: "J", help: "print a line that the terminal wrapped as one line" }),
    }),
    ...option.group("Cleaning files", {
      check: option.flag({ help: "only list the text files that have something to remove" }),
      inPlace: option.flag({ short: "i", help: "rewrite the files, except compressed and binary ones" }),
    }),
    ...fileListOptions,
  },
  exclusive: [
    ["check", "inPlace"],
    ["check", "render", "screen"],
    ["check", "links"],
    ["screen", "links"],
    ["screen", "keep"],
  ],
  needs: {
    width: { oneOf: ["render"] },
    height: { oneOf: ["render"] },
    join: { oneOf: ["render", "screen"] },
  },
  operands: "file",
  statuses: { 1: "--check found something to remove" },
  examples: [
    { run: "make 2>&1 | ansistrip > build.log", does: "Save a log without its colours" },
    { run: "ansistrip --render ci.log", does: "Collapse progress bars" },
    { run: "ansistrip -rJ typescript | grep /srv", does: "Search a session that script recorded" },
    { run: "script -qc 'timeout 1 top' /dev/null | ansistrip --screen 80x24", does: "Read a full-screen program" },
    { run: "ansistrip --unescape app.jsonl", does: "Remove \\u001b[31m and the like from a JSON log" },
    { run: "find . -name '*.log' -print0 | ansistrip -0 -i", does: "Clean many files in place" },
  ],
});

export type Options = OptionsOf<typeof spec>;

const { render, width, height, join, keep, links, unescape: unescapes } = spec.options;

function acceptScreenSize(value: unknown, key: string): ScreenSize {
  if (typeof value === "string") return screenSize(value, key);
  const { columns, rows }: Partial<Record<keyof ScreenSize, unknown>> = Object(value);
  if (typeof columns === "number" && typeof rows === "number") return { columns, rows };
  throw accept.refusal(value, key, "{ columns, rows }");
}

const checkOptions = optionChecker(
  { render, width, height, join, keep, links, unescape: unescapes, screen: acceptScreenSize },
  spec.exclusive,
);

/** Checks a library call's options. */
export function settingsFrom(given: unknown): StripOptions {
  const options = checkOptions(given);
  const settings = { ...options, keep: options.keep?.flat() };
  checkNeeds(spec, settings);
  checkSettings(settings);
  return settings;
}
