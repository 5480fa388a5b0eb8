import type { MarkedText } from "../../read/marked-text.js";
import type { Mode } from "../../read/modes.js";
import type { Prose } from "../../read/prose.js";
import type { FileWords } from "./scan.js";

/** A file that has suspects, and so has been through its reader. */
export interface ParsedFile {
  readonly mode: Mode;
  readonly text: MarkedText;
  /** All but markup and addresses. */
  readonly prose: Prose;
  readonly words: FileWords;
  /** A good part of it is in another language. */
  readonly isMixed: boolean;
}
