import { defineCommand, type OptionsOf, option } from "@pipewrench/core";
import { socketOptions } from "@pipewrench/tmux";

export const spec = defineCommand({
  name: "panepid",
  summary: "say which tmux pane a process runs in",
  usage: ["[OPTION]... [PID]...", "[OPTION]... --tree [PID]..."],
  description: [
    "For each PID, print it with its pane's id, SESSION:WINDOW.PANE, the window's name and its command line. " +
      "A thread's id works too. With no PID, or for -, read them from standard input.",
  ],
  options: {
    ...option.group("Input", {
      file: option.repeated(option.path({ value: "PATH", help: "look up the processes that have PATH open" })),
    }),
    ...option.group("Output", {
      tree: option.flag({ help: "print every pane with its processes, and mark the PIDs given" }),
      files: option.flag({ help: "print every pane's processes, with their open files" }),
      json: option.flag({ help: "print one JSON object per line" }),
    }),
    ...socketOptions,
  },
  operands: "pid",
  statuses: { 1: "a PID doesn't exist or is in no pane" },
  examples: [
    { run: "pgrep ruby | panepid", does: "Find the panes that run ruby" },
    {
      run: `tmux switch-client -t "$(panepid --file .notes.swp | cut -f 2)"`,
      does: "Go to the editor that holds a file",
    },
    { run: "panepid --tree", does: "See what runs where" },
  ],
});

export type Options = OptionsOf<typeof spec>;
