import { defineCommand, type OptionsOf, option, quoted, UsageError } from "@pipewrench/core";
import { LAYER_NAMES, type LayerName } from "./quote/layers.js";
import { SHELL_NAMES } from "./quote/shells.js";

function layerList(text: string, flag: string): LayerName[] {
  return text.split(",").map((name) => option.oneOf(LAYER_NAMES)(name, flag));
}

function variableName(text: string, flag: string): string {
  if (/^[A-Za-z_]\w*$/.test(text)) return text;
  throw new UsageError(`${flag} needs a variable's name, of letters, digits and _, not ${quoted(text)}`);
}

export const spec = defineCommand({
  name: "quoteargs",
  summary: "quote words for a shell, ssh, tmux, make, cron or systemd",
  usage: ["[OPTION]... [--] [WORD]...", "--split [-z] [TEXT]"],
  description: [
    "Print one line that a shell reads back as exactly these words.",
    "Options end at the first WORD. With no WORD and no --, the words are the lines of standard input.",
  ],
  options: {
    ...option.group("Where the words come from", {
      null: option.flag({ short: "0", help: "read NUL-delimited words from standard input" }),
      files0From: option.path({ value: "FILE", help: "read NUL-delimited words from FILE" }),
      filesFrom: option.path({ value: "FILE", help: "read words from FILE, one per line, skipping blank lines" }),
    }),
    ...option.group("How the line is written", {
      shell: option.choice({ short: "s", value: "NAME", help: "the shell to quote for", default: "sh" }, SHELL_NAMES),
      pipe: option.bytes({ value: "TOKEN", help: "turn each word that equals TOKEN into a pipe" }),
      via: option.parsed(
        { value: "LIST", help: "the programs that pass the line on, in order and with commas", choices: LAYER_NAMES },
        layerList,
      ),
    }),
    ...option.group("Instead of printing one line", {
      each: option.flag({ help: "print one quoted word per line, as the input arrives" }),
      array: option.parsed(
        { value: "NAME", help: "print an assignment to the array NAME, for eval; for bash unless --shell is given" },
        variableName,
      ),
      split: option.flag({ operand: "TEXT", help: "split TEXT or standard input into words, and print them" }),
      zero: option.flag({ short: "z", help: "with --split, end each word with NUL" }),
      run: option.flag({ short: "x", help: "print the line to standard error, then become the command" }),
    }),
  },
  needs: { zero: { oneOf: ["split"], message: "-z goes with --split; to read NUL-delimited words, use -0" } },
  exclusive: [
    ["via", "each", "array", "split", "run"],
    ["pipe", "each", "array", "split"],
    ["null", "files0From", "filesFrom", "split"],
  ],
  operands: "command",
  optionsFirst: true,
  statuses: { other: "with --run, the command's: 127 if not found, 126 if not executable, 128+N after signal N" },
  examples: [
    { run: `ssh host "$(quoteargs --via ssh ls -l 'my dir')"`, does: "Keep a space through ssh" },
    { run: `tmux send-keys -t dev "$(quoteargs --via tmux vi 'a b')" Enter`, does: "Type a command into a pane" },
    { run: `eval "$(find . -print0 | quoteargs -0 --array files)"`, does: "Read any file names into an array" },
    { run: "quoteargs --run --pipe :: du -sk . :: sort -n", does: "Show a pipeline, then run it" },
  ],
});

export type Options = OptionsOf<typeof spec>;
