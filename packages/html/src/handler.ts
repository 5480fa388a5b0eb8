/** What a `TagReader` works with. */
import type { TextSink } from "./entities.js";
import type { TagReader } from "./tag-reader.js";
import type { Tag } from "./tags.js";

/** Only those that were asked for. Undefined if the tag has none of them. */
export type Attributes = Map<string, string> | undefined;

export interface TagHandler extends TextSink {
  startTag(tag: Tag, attributes: Attributes, isSelfClosing: boolean): void;
  endTag(tag: Tag): void;
  /** How the text that follows is to be given. */
  textMode(): "skip" | "raw" | "decoded";
  doctype?(text: string): void;
  /** The text is only lent. A fast path gives none for a comment that holds no tag. */
  comment?(text?: Buffer): void;
  isInForeignContent(): boolean;
}

/** Reads the common markup faster than the tokenizer does, with the same effect on the handler. */
export interface FastPath {
  /** Reads the reader's window from the end of a tag. Returns the end of the last tag that it read. */
  read(reader: TagReader, start: number): number;
}

export interface ReaderOptions {
  /** Self-closed elements are empty, and CDATA is text. An XML declaration has the same effect. */
  readonly isXhtml?: boolean | undefined;
  readonly fastPath?: FastPath | undefined;
}
