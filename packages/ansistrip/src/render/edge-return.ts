/**
 * Tells two kinds of CR apart where the width is unknown. A progress bar sends one to draw over its line. A line editor
 * that reaches the right edge writes one character more, a space or the next one, which makes the terminal wrap, and
 * then sends a CR to get to the start of that new row.
 */
import type { ByteString } from "@pipewrench/core";

/** What came after a CR, up to the next control or sequence other than colour. */
export interface Sequel {
  /** Whether EL came first. */
  erases: boolean;
  text: ByteString;
  endedBy: "CR" | "move up" | "other";
}

/** So much of the text after a CR is enough to judge it by. */
export const LONGEST_SEQUEL = 1024;

/** No terminal is taken to be narrower than the first, nor than the second unless someone is known to be typing. */
export const NARROWEST_SCREEN = 20;
export const NARROWEST_USUAL_SCREEN = 40;

/** The end of a shell's prompt, or a whole one such as `mysql> `. */
const PROMPT = /(?:^|[\w~\])/:])[$#] |^(?:[a-z]\S*|>>)[>%] /i;
/** What readline shows in the place of the prompt. */
const READLINE_MODE = /^\((?:[a-z -]*i-search\)|arg: )/;
/** Spaces that blank out a longer frame. */
const PADDING = / {3}$/;

const FEWEST_BYTES_COMPARED = 4;
const TELLING_START = 8;
const SHARE_ALIKE = 2 / 3;
/** Lines are compared by this many bytes. */
const COMPARED_BYTES = 256;

export const looksLikePrompt = (line: ByteString): boolean => PROMPT.test(line.slice(0, COMPARED_BYTES));

export const lastCharacter = (line: ByteString): ByteString =>
  line.slice(-(/[\xc2-\xf4][\x80-\xbf]+$/.exec(line.slice(-4))?.[0].length ?? 1));

/** Without what changes from one frame to the next: the digits of numbers, and the spaces that align them. */
const shapeOf = (text: string): string => text.slice(0, COMPARED_BYTES).replace(/[\d ]*\d/g, "0");

/** Whether `text` draws `line` again, as the next frame of a bar or a prompt that is refreshed does. */
function redraws(line: ByteString, text: ByteString): boolean {
  const [old, fresh] = [shapeOf(line), shapeOf(text)];
  if (fresh.length > 1 && old.startsWith(fresh.slice(0, TELLING_START))) return true;
  const compared = Math.min(old.length, fresh.length);
  let alike = 0;
  for (let at = 0; at < compared; at++) if (old[at] === fresh[at]) alike++;
  return compared >= FEWEST_BYTES_COMPARED && alike >= compared * SHARE_ALIKE;
}

/** Whether a CR after `line` was sent at the right edge. `isTyped` says that a line editor is known to be at work. */
export function wasAtEdge(line: ByteString, sequel: Sequel, isTyped: boolean): "yes" | "perhaps" | "no" {
  const { erases, endedBy } = sequel;
  // Only the start counts, so that it makes no difference where a long text was cut.
  const text = sequel.text.slice(0, LONGEST_SEQUEL);
  const last = lastCharacter(line);
  if (last !== " " && (erases || !text.startsWith(last))) return "no";
  if (redraws(line, text) || READLINE_MODE.test(text) || READLINE_MODE.test(line)) return "no";
  // zsh erases its space, and then wraps once more by the next character.
  const isZshWay = erases && endedBy === "CR" && text !== "" && text === lastCharacter(text);
  if (!isTyped) {
    const goesOn = !erases && /[^ ]/.test(text) && !PADDING.test(text);
    return (goesOn || isZshWay) && !PADDING.test(line) ? "perhaps" : "no";
  }
  if (isZshWay || (text === "" ? endedBy === "move up" : !erases)) return "yes";
  return erases && (text !== "" || endedBy !== "CR") && !PADDING.test(line) ? "perhaps" : "no";
}
