/** The command line of a unit file, by systemd.service(5) and systemd.syntax(7). No shell reads it. */
import { asByteString, type ByteString, fromByteString, quoted, ToolError } from "@pipewrench/core";
import type { Layer } from "./layers.js";
import { MARK, markUnprintable } from "./words.js";

const NAMED_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", '"': '\\"', "\\": "\\\\" };

/** The UTF-8 of U+FDD0 to U+FDEF and of each plane's last two code points. systemd refuses a file that holds one. */
const NONCHARACTER = /\xef\xb7[\x90-\xaf]|(?:\xef|[\xf0-\xf4][\x8f\x9f\xaf\xbf])\xbf[\xbe\xbf]/g;

function escapeByte(character: string): string {
  const byte = character.charCodeAt(0) % MARK;
  return NAMED_ESCAPES[String.fromCharCode(byte)] ?? `\\x${byte.toString(16).padStart(2, "0")}`;
}

function quote(word: ByteString): ByteString {
  const escaped = markUnprintable(word)
    .replace(/["\\\u0100-\u01ff]/g, escapeByte)
    .replace(NONCHARACTER, (bytes) => Array.from(bytes, escapeByte).join(""));
  return asByteString(`"${escaped}"`);
}

function faultOfProgram(name: ByteString): string | undefined {
  if (/^[-@:+!|]/.test(name)) return "starts with a character that systemd takes for a prefix; give its absolute path";
  if (/^[^/]+\/|\/$|^\.{0,2}$|^;$/.test(name)) return "is neither an absolute path nor a plain name, as systemd needs";
  // In the program's path, `$$` stays two signs.
  if (/[\0-\x1f\x7f"'\\$]/.test(name))
    return "has a character that systemd can't take there; put /usr/bin/env before it";
  return undefined;
}

export const systemd: Layer = {
  ownShell: { quote },
  checkProgram(name, followsPipe) {
    if (followsPipe) throw new ToolError("systemd has no pipes; write sh -c before the line, and use --via systemd,sh");
    const fault = faultOfProgram(name);
    if (fault) throw new ToolError(`the program ${quoted(fromByteString(name))} ${fault}`);
  },
  // Quotes don't protect a specifier or a variable.
  carry: (line) => asByteString(line.replace(/[%$]/g, "$&$&")),
};
