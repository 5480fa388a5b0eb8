import type { Command } from "./arguments.js";

export interface TypingOptions {
  /** The default is true. */
  readonly enter?: boolean | undefined;
  /** Type a space first, which keeps the line out of most shells' history. */
  readonly suppressHistory?: boolean | undefined;
}

/** Copy mode, which a pane enters when it is scrolled back, would take the text for its own keys. */
export function typingCommands(
  target: string,
  text: string,
  { enter = true, suppressHistory }: TypingOptions,
): Command[] {
  const typed = ["send-keys", "-t", target, "-l", "--", suppressHistory ? ` ${text}` : text];
  // With -l no text is a key's name, so Enter needs a command of its own.
  const keys = [...(text === "" ? [] : [typed]), ...(enter ? [["send-keys", "-t", target, "Enter"]] : [])];
  return keys.length > 0 ? [["copy-mode", "-q", "-t", target], ...keys] : [];
}
