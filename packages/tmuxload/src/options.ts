import { defineCommand, type OptionsOf, option } from "@pipewrench/core";
import { socketOptions } from "@pipewrench/tmux";

export const spec = defineCommand({
  name: "tmuxload",
  summary: "build tmux sessions from tmuxp's files, or freeze one into a file",
  usage: ["[OPTION]... [WORKSPACE]...", "[OPTION]... --freeze [SESSION]", "--list"],
  description: [
    "Build a session from each workspace, and attach to the last, or inside tmux switch to it. WORKSPACE is a YAML or JSON file, " +
      "a name in ~/.config/tmuxp, a directory with a .tmuxp.yaml, or - for standard input. The default is the current directory.",
    "A session that exists is left untouched. A load that fails leaves nothing behind.",
  ],
  options: {
    ...option.group("Loading", {
      detached: option.flag({ short: "d", help: "build the session, and don't attach to it" }),
      sessionName: option.text({ short: "s", value: "NAME", help: "use NAME as the session's name" }),
      append: option.flag({ short: "a", help: "add the windows to the current session" }),
    }),
    ...option.group("Instead of loading", {
      check: option.flag({ help: "check the workspace, and build nothing" }),
      dryRun: option.flag({ help: "print a bash script that builds the session" }),
      list: option.flag({ help: "list the workspaces that can be loaded by name" }),
      freeze: option.flag({ operand: "SESSION", help: "print a workspace for SESSION, or for the current one" }),
      json: option.flag({ help: "with --freeze, print JSON" }),
    }),
    ...option.group("Server", {
      config: {
        ...option.text({ short: "f", value: "FILE", help: "read tmux's configuration from FILE, for a new server" }),
        completes: "file",
      },
      ...socketOptions,
    }),
  },
  exclusive: [
    ["check", "dryRun", "list", "freeze"],
    ["sessionName", "append", "list", "freeze"],
  ],
  needs: { json: { oneOf: ["freeze"] } },
  operands: "file",
  statuses: { 1: "--check found a workspace invalid" },
  examples: [
    { run: "tmuxload", does: "Open this directory's .tmuxp.yaml" },
    { run: "tmuxload -d -s review dev.yaml", does: "Build a second copy in the background" },
    { run: "tmuxload --freeze > dev.yaml", does: "Save the current session" },
  ],
});

export type Options = OptionsOf<typeof spec>;
