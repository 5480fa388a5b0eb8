import type { Connection } from "@pipewrench/tmux";
import type { Workspace, WorkspaceWindow } from "../types.js";

/** The session that the windows go into. */
export interface Site {
  /** Whether it was made for this workspace. */
  readonly isNew: boolean;
  readonly baseIndex: number;
  /** The id of the window at each index, the placeholder left out. A new session has those that a hook added. */
  readonly windows: ReadonlyMap<number, string>;
  /** The index of the window that a new session starts with. */
  readonly placeholder: number | undefined;
}

/** `placeholderId` is given for a new session. */
export async function surveySite(connection: Connection, session: string, placeholderId?: string): Promise<Site> {
  const [base = "", listed = ""] = await connection.runAll([
    ["show-options", "-Av", "-t", session, "base-index"],
    ["list-windows", "-t", session, "-F", "#{window_index} #{window_id}"],
  ]);
  const all = Array.from(listed.matchAll(/^(\d+) (@\d+)$/gm), ([, index, id = ""]) => [Number(index), id] as const);
  return {
    isNew: placeholderId !== undefined,
    baseIndex: Number.parseInt(base, 10),
    windows: new Map(all.filter(([, id]) => id !== placeholderId)),
    placeholder: all.find(([, id]) => id === placeholderId)?.[0],
  };
}

/** The indexes that neither the site nor `taken` has, lowest first. */
export function* freeIndexes({ baseIndex, windows }: Site, taken: readonly number[]): Generator<number, never> {
  for (let index = baseIndex; ; index++) if (!windows.has(index) && !taken.includes(index)) yield index;
}

/** A window without an index gets the first that is free, and that no other asks for. */
export function assignIndexes({ windows }: Workspace, site: Site): Map<WorkspaceWindow, number> {
  const free = freeIndexes(
    site,
    windows.flatMap(({ index }) => index?.value ?? []),
  );
  return new Map(windows.map((window) => [window, window.index?.value ?? free.next().value]));
}
