import { defineCommand } from "@pipewrench/core";

export const spec = defineCommand({
  name: "pipewrench",
  summary: "list the pipewrench commands, or run one",
  usage: ["COMMAND [ARGUMENT]...", "help [COMMAND]"],
  description: [
    "Small streaming commands that replace fragile shell recipes. Each is also installed under its own name.",
  ],
  options: {},
  operands: "none",
  optionsFirst: true,
  examples: [
    { run: "pipewrench help splitdir", does: "See a command's options" },
    { run: "npx -- pipewrench ansistrip --render ci.log", does: "Run one from a project that depends on pipewrench" },
  ],
});
