import { type ByteString, fromByteString, toByteString } from "@pipewrench/core";
import { UniqueNames } from "../arrange/header.js";
import { type Format, printFields } from "./format.js";

/** Cells are valid UTF-8, so their bytes can stand in JSON as they are. DEL and C1 are escaped for a terminal's sake. */
function jsonString(text: ByteString): ByteString {
  if (!/["\\\0-\x1f\x7f\xc2]/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(
    /\x7f|\xc2[\x80-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(control.length - 1).toString(16)}`,
  );
}

export const jsonl: Format = ({ number, names }, { out, fileName }) => {
  const prefix = fileName === undefined ? [] : [toByteString(fromByteString(fileName).toString()), String(number)];
  const unique = new UniqueNames();
  const keyFor = (name: ByteString): ByteString => `${jsonString(unique.claim(name))}:`;
  const keys = [...(prefix.length > 0 ? ["file", "table"] : []), ...names].map(keyFor);

  // Written by hand, because an object would move keys that look like numbers to the front.
  function member(value: ByteString, index: number): ByteString {
    keys[index] ??= keyFor(String(index - prefix.length + 1));
    return keys[index] + jsonString(value);
  }

  return {
    row(cells, kind) {
      if (kind === "data") printFields(out, prefix.length > 0 ? [...prefix, ...cells] : cells, member, ["{", ",", "}"]);
    },
  };
};
