import { UsageError } from "../errors.js";
import { encodingForLabel } from "../text/encodings.js";
import { quoted } from "../text/escape.js";

/** The parser for `--encoding`. It stands apart, so that a library without that option is bundled without the tables. */
export function encodingLabel(label: string, name: string): string {
  const encoding = encodingForLabel(label);
  if (encoding) return encoding;
  throw new UsageError(`${name} needs a label such as utf-8, utf-16, windows-1252 or shift_jis, not ${quoted(label)}`);
}
