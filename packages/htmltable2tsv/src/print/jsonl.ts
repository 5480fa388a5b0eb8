import { asByteString, type ByteString, bytes, fromByteString, toByteString } from "@pipewrench/core";
import { UniqueNames } from "../arrange/names.js";
import { type Format, printFields, TAB } from "./format.js";

/** Cells are valid UTF-8, so their bytes can stand in JSON as they are. DEL and C1 are escaped for a terminal's sake. */
function jsonString(text: ByteString): ByteString {
  if (!/["\\\0-\x1f\x7f\xc2]/.test(text)) return asByteString(`"${text}"`);
  const escapeControl = (control: string): string => `\\u00${control.charCodeAt(control.length - 1).toString(16)}`;
  return asByteString(JSON.stringify(text).replace(/\x7f|\xc2[\x80-\x9f]/g, escapeControl));
}

// Objects are written by hand, because a real one would move keys that look like numbers to the front.
export const jsonl: Format = ({ number, names }, { out, fileName }) => {
  const unique = new UniqueNames();
  const keyFor = (name: ByteString): ByteString => bytes`${jsonString(unique.claim(name))}:`;
  const file = fileName === undefined ? undefined : jsonString(toByteString(fromByteString(fileName).toString()));
  const start = file ? bytes`{${keyFor(bytes`file`)}${file},${keyFor(bytes`table`)}"${number}",` : bytes`{`;
  const keys = names.map(keyFor);
  const punctuation = [...keys.map((key, at) => (at === 0 ? bytes`${start}${key}"` : bytes`",${key}"`)), bytes`"}\n`];

  function member(value: ByteString, index: number): ByteString {
    keys[index] ??= keyFor(bytes`${index + 1}`);
    return asByteString(keys[index] + jsonString(value));
  }

  return {
    row(cells, kind) {
      if (kind === "data") printFields(out, cells, member, [start, ",", "}"]);
    },
    lineFormat: {
      punctuation,
      isTsv: false,
      quoting: "json",
      delimiter: TAB,
      guardsFormulas: false,
      print: (lines) => out.write(lines),
    },
  };
};
