/** Jupyter notebooks. `JSON.parse` keeps no positions, so the file's strings and brackets are read here. */
import { ToolError } from "@pipewrench/core";
import { readListing } from "../code/listing.js";
import { Region } from "../regions.js";
import type { Found, Stretch } from "../stretch.js";
import { readMarkdown } from "./markdown/markdown.js";

const CLOSING_QUOTE = /(?<!\\)(?:\\\\)*"/g;
const COLON = /\s*:/y;
const PIECE = /\\(?:u([\da-fA-F]{4})|(.))|[^\\]+/g;
const CONTROLS: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: " ", b: " ", f: " " };

/** What is known of an object that is still open. Any may turn out to be a cell. */
interface JsonObject {
  key?: string;
  cellType?: string;
  readonly sourceStrings: Found[];
}

/** The text that a cell's strings make together. */
function decodeCell(file: Stretch, strings: readonly Found[]): Stretch {
  const pieces: string[] = [];
  const offsets = new Int32Array(strings.reduce((length, { start, end }) => length + end - start, 1));
  let length = 0;
  for (const { start, end } of strings) {
    const string = file.part(start, end);
    string.markAll(Region.Prose);
    string.scan(PIECE, ({ 0: written, 1: code, 2: escaped, index }, pieceEnd) => {
      const character = code
        ? String.fromCharCode(Number.parseInt(code, 16))
        : escaped && (CONTROLS[escaped] ?? escaped);
      if (character) string.spell(index, pieceEnd, character);
      const piece = character || written;
      pieces.push(piece);
      for (let at = 0; at < piece.length; at++) offsets[length++] = start + index + at;
    });
  }
  offsets[length] = strings.at(-1)?.end ?? 0;
  return file.decoded(pieces.join(""), offsets);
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
