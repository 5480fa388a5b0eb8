/** The file of a personal list: one word a line, plain or as aspell saves it. */
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { byteOrderMark, declaredEncoding, decodeText, quoted, ToolError } from "@pipewrench/core";
import { runAspell } from "./engines/aspell-command.js";

/** `personal_ws-1.1 LANGUAGE COUNT [ENCODING]` */
const HEADER = /^personal_ws-\S+ +([\w-]+)(?: +\d+)?(?: +(\S+))?/;

/** The character set in which aspell keeps a language, and saves its lists. Nothing if either is not installed. */
function charsetOf(language: string): string | undefined {
  let folders: string[];
  try {
    folders = ["dict-dir", "data-dir"].map((setting) => runAspell(["config", setting]).trim());
  } catch {
    return undefined;
  }
  const names = [language.replace(/-.*/, ""), language.replace(/[-_].*/, "")];
  const path = names.flatMap((name) => folders.map((folder) => `${folder}/${name}.dat`)).find(existsSync);
  return path && /^charset\s+(\S+)/m.exec(readFileSync(path, "latin1"))?.[1];
}

function encodingOf(bytes: Buffer, language: string): string | undefined {
  // Editors save a list as UTF-8 and leave its header alone. Other encodings hardly ever pass for UTF-8.
  if (isUtf8(bytes) || byteOrderMark(bytes)) return undefined;
  const header = HEADER.exec(bytes.toString("latin1", 0, 200));
  const label = header?.[2] ?? charsetOf(header?.[1] ?? language);
  // aspell's `-nl` sets are the usual ones with no Latin letters.
  const encoding = declaredEncoding(label?.replace(/-nl$/, ""));
  if (label && !encoding) throw new ToolError(`can't read the encoding ${quoted(label)}; save the list as UTF-8`);
  return encoding;
}

/** `language` is that of a list whose header names none. */
export function parseWordList(bytes: Buffer, language: string): string[] {
  const lines = decodeText(bytes, { declared: encodingOf(bytes, language) }).split(/[\r\n]+/);
  return lines.map((line) => line.trim()).filter((line) => line !== "" && !/^(?:#|personal_ws-)/.test(line));
}
