import { type Context, escapeTsvAndControls, jsonLine } from "@pipewrench/core";
import { openFilesOf, type Pane, type PaneProcess, unescaped } from "@pipewrench/tmux";
import type { Options } from "./options.js";

const line = (fields: readonly (string | number)[]): string =>
  fields.map((field) => escapeTsvAndControls(String(field))).join("\t");

function paneFields({ id, sessionName, windowIndex, paneIndex, windowName }: Pane): string[] {
  return [id, `${unescaped(sessionName)}:${windowIndex}.${paneIndex}`, windowName];
}

function paneObject({ id, sessionName, windowIndex, paneIndex, windowName }: Pane): object {
  return {
    pane_id: id,
    session_name: unescaped(sessionName),
    window_index: windowIndex,
    pane_index: paneIndex,
    window_name: windowName,
  };
}

type Described = Omit<PaneProcess, "depth">;

function processObject({ pid, ppid, args }: Described): object {
  return { pid, ppid, command: args.join(" "), args };
}

export function printLookup({ out, options }: Context<Options>, process: Described, pane: Pane): void {
  if (options.json) out.print(jsonLine({ ...processObject(process), ...paneObject(pane) }));
  else out.print(`${line([process.pid, ...paneFields(pane), process.args.join(" ")])}\n`);
}

export function printTree(
  context: Context<Options>,
  pane: Pane,
  tree: readonly PaneProcess[],
  marked: ReadonlySet<number>,
): void {
  const { out, options, colors } = context;
  if (options.json) {
    const processes = tree.map((process) => ({
      ...processObject(process),
      depth: process.depth,
      marked: marked.has(process.pid),
      files: options.files ? openFilesOf(process.pid) : undefined,
    }));
    out.print(jsonLine({ ...paneObject(pane), processes }));
    return;
  }
  out.print(`${colors.heading(line(paneFields(pane)))}\n`);
  for (const { pid, ppid, args, depth } of tree) {
    const indent = "  ".repeat(depth);
    const text = line([marked.has(pid) ? "*" : "-", pid, ppid, indent + args.join(" ")]);
    out.print(`${marked.has(pid) ? colors.highlight(text) : text}\n`);
    for (const { fd, path } of options.files ? openFilesOf(pid) : []) {
      out.print(`${colors.muted(line(["f", pid, fd, `${indent}  ${path}`]))}\n`);
    }
  }
}
