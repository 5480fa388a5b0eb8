import type { MarkedText } from "../read/marked-text.js";
import type { Mode } from "../read/modes.js";
import type { Edit } from "../read/prose.js";
import type { Span } from "./engines/engine.js";
import type { PersonalWords } from "./personal.js";

/** A word that a judge objects to, at its offsets in the file's text. The user may yet have accepted it. */
export interface Suspect extends Span {
  readonly word: string;
  /** The rest is only for a likely typo. The best correction comes first. */
  readonly corrections?: readonly string[];
  /** Where the corrections can't just replace the span, as markup or a line's end parts it: their edits in its line. */
  readonly edits?: readonly Edit[] | undefined;
  /** The edit that makes the best correction, if `--fix` may make it. */
  readonly fix?: Edit | undefined;
}

/** One file, as a judge gets it. */
export interface Reading {
  readonly source: string;
  /** Runs the format's reader, once. That takes most of the time, and not every file needs it. */
  readonly read: () => MarkedText;
  readonly mode: Mode;
  /** The user's words, and the file's own. */
  readonly lists: readonly PersonalWords[];
}

/** One way to find wrong words: by a dictionary, or by how typos arise. */
export interface Judge {
  /** A dictionary for aspell's filters to load, if aspell is in use. */
  readonly aspellLanguage?: string | undefined;
  /** In order, a batch at a time. Only one text may be in progress. */
  suspectsIn(reading: Reading): AsyncIterable<readonly Suspect[]>;
  /** Suggestions for each word. They are slow to find, so they are asked for only once a word is to be reported. */
  suggest?(words: readonly string[]): Promise<(readonly string[])[]>;
  close?(): Promise<void>;
}
