/** The options that the commands and the library share. */
import { option } from "@pipewrench/core";

/** The three commands spread these into their tables. */
export const socketOptions = option.group("Server", {
  socketName: option.text({ short: "L", value: "NAME", help: "use the tmux server whose socket has this name" }),
  socketPath: {
    ...option.text({ short: "S", value: "PATH", help: "use the tmux server whose socket is at PATH" }),
    completes: "file",
  },
} as const);

const FURTHEST_LINE = 2 ** 31 - 1;

function lineNumber(text: string, flag: string): number | "-" {
  return text === "-" ? text : option.wholeNumber(-FURTHEST_LINE, FURTHEST_LINE)(text, flag);
}

/** Which lines of a pane to take, and in what form. */
export const captureOptions = {
  history: option.flag({ help: "include all of the pane's history" }),
  start: option.parsed({ value: "N", help: "begin at line N: 0 is the top row, negative is history" }, lineNumber),
  end: option.parsed({ value: "N", help: "stop at line N: 0 is the top row, negative is history" }, lineNumber),
  join: option.flag({ short: "J", help: "join wrapped lines" }),
  escapes: option.flag({ short: "e", help: "keep colours, as escape sequences" }),
};
