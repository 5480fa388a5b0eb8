import { defineCommand } from "@pipewrench/core";

export const spec = defineCommand({
  name: "pipewrench",
  summary: "list the pipewrench commands, or run one",
  usage: ["COMMAND [ARGUMENT]..."],
  description: [
    "Small streaming commands that replace fragile shell recipes. Each is also installed under its own name.",
  ],
  options: {},
  operands: "command",
  optionsFirst: true,
  examples: [
    { run: "pipewrench splitdir --help", does: "See a command's options" },
    { run: "npx -- pipewrench ansistrip --render ci.log", does: "Run one from a project that depends on pipewrench" },
  ],
});
