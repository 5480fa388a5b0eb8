/** The environment that the command was started with. */
import { type ByteString, fromByteString, toByteString } from "../text/byte-string.js";

/** The launcher's sh would lose some variables, so it first saves them all in these, numbered from 1, in base64. */
const SAVED = "PIPEWRENCH_ENVIRON_";

let original: ByteString[] | undefined;

/** Each `NAME=value` exactly, even where it is not UTF-8, for a program that must get the same. */
export function environmentEntries(): ByteString[] {
  return original ?? Object.entries(process.env).map(([name, value]) => toByteString(`${name}=${value}`));
}

/** Undoes what the launcher's sh did to the environment. */
export function restoreEnvironment(): void {
  const { env } = process;
  let saved = "";
  for (let piece = 1; env[SAVED + piece] !== undefined; piece++) saved += env[SAVED + piece];
  if (saved === "") return;
  original = toByteString(Buffer.from(saved, "base64")).split("\0").slice(0, -1);
  const values = new Map<string, string>();
  for (const entry of original) {
    const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(fromByteString(entry).toString()) ?? [];
    if (name && !values.has(name)) values.set(name, value);
  }
  for (const name of Object.keys(env)) if (!values.has(name)) delete env[name];
  for (const [name, value] of values) if (env[name] !== value) env[name] = value;
}
