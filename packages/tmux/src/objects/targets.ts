import { quoted } from "@pipewrench/core";
import { NotFound } from "../errors.js";
import { isIdOf } from "./listing.js";
import { Pane } from "./pane.js";
import type { Server } from "./server.js";
import type { Session } from "./session.js";
import { Window } from "./window.js";

function sessionAmong(sessions: readonly Session[], target: string): Session {
  const found = sessions.find(({ id }) => id === target) ?? sessions.find(({ name }) => name === target);
  if (found) return found;
  const names = sessions.map(({ name }) => quoted(name)).join(", ") || "none";
  throw new NotFound(`no session is named ${quoted(target)}; there are ${names}`);
}

/** By its id, or its exact name. */
export async function findSession(server: Server, target: string): Promise<Session> {
  return sessionAmong(await server.sessions(), target);
}

async function paneWithin(session: Session, rest: string): Promise<Pane> {
  if (rest === "") return session.activePane();
  const [, windowPart, panePart] = /^(.*)\.(%?\d+|)$/s.exec(rest) ?? [];
  // A window's own name may hold a dot.
  const isWholeName = windowPart === undefined || (await session.windows()).some(({ name }) => name === rest);
  if (isWholeName) return (await session.findWindow(rest)).activePane();
  const window = windowPart === "" ? await session.activeWindow() : await session.findWindow(windowPart);
  const panes = await window.panes();
  const pane = panes.find(({ id, paneIndex, paneActive }) =>
    panePart ? [id, String(paneIndex)].includes(panePart) : paneActive,
  );
  if (!pane) throw new NotFound(`window ${window.windowIndex} has no pane ${panePart}`);
  return pane;
}

/** By an id, or by `SESSION[:WINDOW[.PANE]]` with the active window and pane for what is left out. */
export async function findPane(server: Server, target: string): Promise<Pane> {
  if (isIdOf("pane", target)) return Pane.fromId(server, target);
  if (isIdOf("window", target)) return (await Window.fromId(server, target)).activePane();
  const sessions = await server.sessions();
  // A session's own name may hold a colon, so the longest name that fits wins.
  const fitting = sessions.map(({ name }) => name).filter((name) => `${target}:`.startsWith(`${name}:`));
  const [name = target.replace(/:.*/s, "")] = fitting.sort((a, b) => b.length - a.length);
  return paneWithin(sessionAmong(sessions, name), target.slice(name.length + 1));
}

/** Each pane once, under the first session that has it. */
export async function uniquePanes(server: Server): Promise<Pane[]> {
  return (await server.panes()).filter((pane, index, all) => all.findIndex(({ id }) => id === pane.id) === index);
}
