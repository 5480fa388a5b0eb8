/** Other session managers' files look much like tmuxp's, and would load as a row of empty windows. */
import type { WorkspaceData } from "../types.js";

type Manager = "tmuxinator" | "teamocil";

export function foreignFormat(manager: Manager): string {
  return `this is a ${manager} file, not a tmuxp workspace; convert it with: tmuxp import ${manager} FILE`;
}

/** The other session manager that this data is for, if any. */
export function foreignManager(data: WorkspaceData): Manager | undefined {
  const hasAny = (value: unknown, ...keys: string[]): boolean => keys.some((key) => Object.hasOwn(Object(value), key));
  const windows: unknown[] = Array.isArray(data.windows) ? data.windows : [];
  if (hasAny(data, "session_name") || windows.some((window) => hasAny(window, "window_name"))) return undefined;
  if (windows.some((window) => hasAny(window, "name") && hasAny(window, "panes"))) return "teamocil";
  // tmuxinator has a window's name as its only key, so `panes` never stands directly in one.
  if (windows.some((window) => hasAny(window, "panes"))) return undefined;
  return hasAny(data, "name", "root", "project_name", "project_root", "tabs") ? "tmuxinator" : undefined;
}
