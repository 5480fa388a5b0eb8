import { defineCommand, type OptionsOf, option, quoted, UsageError } from "@pipewrench/core";
import { captureOptions, SNAPSHOT_FORMATS, socketOptions } from "@pipewrench/tmux";

function milliseconds(text: string, flag: string): number {
  if (/^(?:\d+\.?\d*|\.\d+)$/.test(text)) return 1000 * Number(text);
  throw new UsageError(`${flag} needs a number of seconds, such as 10 or 0.5, not ${quoted(text)}`);
}

const NEEDS_RECORD = { oneOf: ["record"], message: "--interval, --count and --duration go with --record" } as const;

export const spec = defineCommand({
  name: "panesnap",
  summary: "print what tmux panes show",
  usage: ["[OPTION]... [TARGET]..."],
  description: [
    "Print a pane's screen, wait for text in it, or record it. TARGET is an id such as %3, or SESSION[:WINDOW[.PANE]] " +
      "with exact names. The default is the pane that panesnap runs in. One pane is printed as text, and several as a report.",
  ],
  options: {
    ...option.group("Capturing", {
      all: option.flag({ help: "take every pane of the server" }),
      ...captureOptions,
      format: option.choice({ short: "f", value: "NAME", help: "how to print each pane" }, SNAPSHOT_FORMATS),
      json: option.flag({ help: "the same as --format json" }),
    }),
    ...option.group("Waiting", {
      wait: option.text({ value: "TEXT", help: "print a pane once a line contains TEXT" }),
      waitRegex: option.parsed(
        { value: "REGEX", help: "print a pane once a line matches REGEX" },
        option.regularExpression,
      ),
      timeout: option.parsed({ value: "SECONDS", help: "how long to wait (default 10; 0 for no limit)" }, milliseconds),
    }),
    ...option.group("Recording", {
      record: option.flag({ help: "print a JSON snapshot now, and at each change" }),
      interval: option.parsed(
        { value: "SECONDS", help: "time between checks for a change (default 0.1)" },
        milliseconds,
      ),
      count: option.parsed({ value: "N", help: "end the recording after N snapshots" }, option.wholeNumber(1)),
      duration: option.parsed({ value: "SECONDS", help: "end the recording after this long" }, milliseconds),
    }),
    ...socketOptions,
  },
  exclusive: [
    ["history", "start"],
    ["format", "json"],
    ["wait", "waitRegex"],
  ],
  needs: {
    timeout: { oneOf: ["wait", "waitRegex"] },
    interval: NEEDS_RECORD,
    count: NEEDS_RECORD,
    duration: NEEDS_RECORD,
  },
  operands: "none",
  statuses: { 1: "the text did not come before the timeout, or before the pane ended" },
  examples: [
    { run: "panesnap --history --join dev:logs > saved.log", does: "Save all that a window's pane has shown" },
    { run: "panesnap --wait 'listening on' --timeout 60 dev:server", does: "Wait until a server is up" },
    { run: "panesnap --record --duration 30 %3 > run.jsonl", does: "Record a pane for half a minute" },
  ],
});

export type Options = OptionsOf<typeof spec>;
