/** The options that the commands and the library share. */
import { option } from "@pipewrench/core";

/** The three commands spread these into their tables. */
export const socketOptions = {
  socketName: option.text({ short: "L", value: "NAME", help: "the server's socket, by name, as for tmux" }),
  socketPath: {
    ...option.text({ short: "S", value: "PATH", help: "the server's socket, by path" }),
    completes: "file",
  },
} as const;

const FURTHEST_LINE = 2 ** 31 - 1;

function lineNumber(text: string, flag: string): number | "-" {
  return text === "-" ? text : option.wholeNumber(-FURTHEST_LINE, FURTHEST_LINE)(text, flag);
}

/** Which lines of a pane to take, and in what form. */
export const captureOptions = {
  history: option.flag({ help: "include the whole history" }),
  start: option.parsed({ value: "N", help: "the first line: 0 is the top row, negative is history" }, lineNumber),
  end: option.parsed({ value: "N", help: "the last line" }, lineNumber),
  join: option.flag({ short: "J", help: "join wrapped lines" }),
  escapes: option.flag({ short: "e", help: "keep colours" }),
};
