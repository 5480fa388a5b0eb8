/** Where in tmux this process runs. */
import { environment, ownPid } from "@pipewrench/core";
import { isInOtherNamespace, locateProcesses } from "../processes/panes.js";
import { allProcesses } from "../processes/table.js";
import type { Pane } from "./pane.js";
import type { Server } from "./server.js";

export interface Whereabouts {
  readonly pane: Pane;
  /** False in a popup or a key binding, where `pane` is the one that the user is looking at. */
  readonly isOwn: boolean;
}

function runsIn(pane: Pane): boolean {
  const processes = allProcesses();
  return !isInOtherNamespace([pane], processes) && locateProcesses([pane], processes).paneOf(ownPid()) !== undefined;
}

/** Undefined outside tmux, and inside another server. */
export async function whereabouts(server: Server): Promise<Whereabouts | undefined> {
  const { TMUX = "", TMUX_PANE } = environment();
  // TMUX is the server's socket, its pid and a session's number. A popup or a key binding gets no TMUX_PANE.
  const [, socketPath, pid, number] = /^(.*),(\d+),(-?\d+)$/s.exec(TMUX) ?? [];
  if (!TMUX_PANE && !pid) return undefined;
  const sessionId = `$${number}`;
  // Every server has a %0, so it has to be the same server.
  const panes = (await server.panes()).filter(
    (pane) => !pid || pane.pid === Number(pid) || pane.socketPath === socketPath,
  );
  const shown = panes.find((pane) => pane.sessionId === sessionId && pane.windowActive && pane.paneActive);
  // A pane is listed once for each session that has its window. One that somebody is looking at comes first.
  const merit = (pane: Pane): number => 2 * Math.sign(pane.sessionAttached) + Number(pane.sessionId === sessionId);
  const entries = panes.filter(({ id }) => id === TMUX_PANE).sort((a, b) => merit(b) - merit(a));
  const [own] = entries;
  // If the two variables disagree, either the pane has moved, or the server inherited TMUX_PANE from another tmux.
  const isInherited = shown && own && entries.every((pane) => pane.sessionId !== sessionId) && !runsIn(own);
  if (own && !isInherited) return { pane: own, isOwn: true };
  return shown && { pane: shown, isOwn: false };
}
