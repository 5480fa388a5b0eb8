import { quoted } from "@pipewrench/core";
import { BadName } from "../errors.js";

const NAMES = ["even-horizontal", "even-vertical", "main-horizontal", "main-vertical", "tiled"];
const GEOMETRY = /\d+x\d+,\d+,\d+/g;

function checksum(text: string): string {
  const sum = [...text].reduce((all, one) => ((all >> 1) + ((all & 1) << 15) + one.charCodeAt(0)) & 0xffff, 0);
  return sum.toString(16).padStart(4, "0");
}

/** How many panes a layout string has room for, if it is well formed. */
export function panesInLayout(layout: string): number | undefined {
  const body = layout.slice(5);
  if (layout[4] !== "," || checksum(body) !== layout.slice(0, 4)) return undefined;
  // Each pane's cell becomes P, and then each group of cells does, from the inside out.
  let shape = body.replace(GEOMETRY, "G").replace(/G(?![[{])(?:,\d+)?/g, "P");
  const panes = shape.split("P").length - 1;
  for (let before = ""; before !== shape; )
    [before, shape] = [shape, shape.replace(/G(?:\[P(?:,P)*\]|\{P(?:,P)*\})/g, "P")];
  return shape === "P" ? panes : undefined;
}

/** tmux 3.3 dies, with all its sessions, of a layout that it doesn't know. */
export function checkLayout(layout: string): void {
  if (NAMES.filter((name) => name.startsWith(layout)).length === 1 || panesInLayout(layout) !== undefined) return;
  throw new BadName(`unknown layout ${quoted(layout)}; use ${NAMES.join(", ")}, or a whole string from list-windows`);
}
