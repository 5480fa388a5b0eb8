import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // before_script may yet make it.
    return path;
  }
}

/**
 * Like `path.resolve`, but `..` is the parent of the real directory, as it is for the system. `base` is absolute.
 * Symbolic links that no `..` follows stay as written.
 */
export function resolvePath(base: string, path: string): string {
  const step = (from: string, name: string): string => (name === ".." ? dirname(realPathOf(from)) : join(from, name));
  return path.split("/").reduce(step, isAbsolute(path) ? "/" : base);
}

/** Undefined if there is no such user. Node can't look users up, and a shell can, wherever they are kept. */
export function homeOf(user: string): string | undefined {
  if (!/^[A-Za-z_][\w.@-]*$/.test(user)) return undefined;
  const { stdout } = spawnSync("/bin/sh", ["-c", `printf %s ~${user}`], { encoding: "utf8", env: {} });
  return stdout?.startsWith("/") ? stdout : undefined;
}
