import { option } from "@pipewrench/core";

/** The three commands spread these into their tables, and give the values to `new Server`. */
export const socketOptions = {
  socketName: option.text({ short: "L", value: "NAME", help: "the server's socket, by name, as for tmux" }),
  socketPath: {
    ...option.text({ short: "S", value: "PATH", help: "the server's socket, by path" }),
    completes: "file",
  },
} as const;
