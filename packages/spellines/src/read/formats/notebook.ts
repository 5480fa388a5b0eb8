/** Jupyter notebooks. `JSON.parse` keeps no positions, so the file's strings and brackets are read here. */
import { ToolError } from "@pipewrench/core";
import { readListing } from "../code/listing.js";
import { Region } from "../regions.js";
import type { Found, Stretch } from "../stretch.js";
import { readMarkdown } from "./markdown/markdown.js";

const CLOSING_QUOTE = /(?<!\\)(?:\\\\)*"/g;
const COLON = /\s*:/y;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|.)/y;
const CONTROLS: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: " ", b: " ", f: " " };

/** What is known of an object that is still open. Any may turn out to be a cell. */
interface JsonObject {
  key?: string;
  cellType?: string;
  readonly sourceStrings: Found[];
}

/** The text that a cell's strings make together. */
function decodeCell(file: Stretch, strings: readonly Found[]): Stretch {
  let text = "";
  const offsets: number[] = [];
  for (const { start, end } of strings) {
    file.mark(start, end, Region.Prose);
    for (let at = start; at < end; ) {
      const { 0: written, 1: code } = (file.text[at] === "\\" && file.matchAt(ESCAPE, at)) || [file.text.charAt(at)];
      const last = written.slice(-1);
      let character = last;
      if (written.length > 1) {
        character = code ? String.fromCharCode(Number.parseInt(code, 16)) : (CONTROLS[last] ?? last);
        file.spell(at, at + written.length, character);
      }
      text += character;
      offsets.push(at);
      at += written.length;
    }
  }
  offsets.push(strings.at(-1)?.end ?? 0);
  return file.decoded(text, offsets);
}

export function readNotebook(file: Stretch): void {
  if (!/^\s*(?:\{|$)/.test(file.text)) throw new ToolError("is no notebook, as it holds no JSON; use --mode text");
  file.markAll(Region.Markup);
  const language = /"language": *"(\w+)"/.exec(file.text)?.[1] ?? "python";
  const open: JsonObject[] = [];
  file.scan(/["{}]/g, ({ 0: token }, start) => {
    const object = token === "}" ? open.pop() : open.at(-1);
    if (token === "{") open.push({ sourceStrings: [] });
    if (token === "}" && object?.cellType === "markdown") readMarkdown(decodeCell(file, object.sourceStrings));
    if (token === "}" && object?.cellType === "code") readListing(decodeCell(file, object.sourceStrings), language);
    if (token !== '"' || !object) return start;
    const end = (file.find(CLOSING_QUOTE, start)?.end ?? file.text.length + 1) - 1;
    if (file.after(COLON, end + 1)) object.key = file.text.slice(start, end);
    else if (object.key === "cell_type") object.cellType = file.text.slice(start, end);
    else if (object.key === "source") object.sourceStrings.push({ start, end });
    return end + 1;
  });
  if (open.length > 0) throw new ToolError("is a notebook that breaks off before its end; use --mode text");
}
