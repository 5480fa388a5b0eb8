import { quoted } from "@pipewrench/core";
import { BadName } from "../errors.js";
import { NEWEST, OLDEST, type Traits } from "./versions.js";

const GEOMETRY = /\d+x\d+,\d+,\d+/g;

function checksum(text: string): string {
  const sum = [...text].reduce((all, one) => ((all >> 1) + ((all & 1) << 15) + one.charCodeAt(0)) & 0xffff, 0);
  return sum.toString(16).padStart(4, "0");
}

/** How many panes a layout string has room for, if it is well formed. */
export function panesInLayout(layout: string): number | undefined {
  const body = layout.slice(5);
  if (layout[4] !== "," || checksum(body) !== layout.slice(0, 4).toLowerCase()) return undefined;
  // Each pane's cell becomes P, and then each group of cells does, from the inside out.
  let shape = body.replace(GEOMETRY, "G").replace(/G(?![[{])(?:,\d+)?/g, "P");
  const panes = shape.split("P").length - 1;
  for (let before = ""; before !== shape; )
    [before, shape] = [shape, shape.replace(/G(?:\[P(?:,P)*\]|\{P(?:,P)*\})/g, "P")];
  return shape === "P" ? panes : undefined;
}

/** In the order of the cells, in which tmux fills them. After `join-pane -f` or a mirrored layout, indexes run otherwise. */
export function paneIdsInLayout(layout: string): string[] {
  return Array.from(layout.matchAll(new RegExp(`${GEOMETRY.source},(\\d+)`, "g")), ([, number]) => `%${number}`);
}

/** As in tmux, the start of a name will do if it fits only one. */
function takesLayout({ layouts }: Traits, layout: string): boolean {
  const isName = layouts.includes(layout) || layouts.filter((name) => name.startsWith(layout)).length === 1;
  return isName || panesInLayout(layout) !== undefined;
}

/** tmux 3.3 dies, with all its sessions, of a layout that it doesn't know. */
export function checkLayout(layout: string, traits: Traits): void {
  if (takesLayout(traits, layout)) return;
  const cause = takesLayout(NEWEST, layout) ? `tmux ${traits.version} has no layout` : "unknown layout";
  throw new BadName(
    `${cause} ${quoted(layout)}; use ${traits.layouts.join(", ")}, or a whole string from list-windows`,
  );
}

/** Refuses only what no version takes. */
export function checkLayoutExists(layout: string): void {
  if (!takesLayout(NEWEST, layout)) checkLayout(layout, OLDEST);
}
