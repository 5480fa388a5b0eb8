import { Collector, declaredEncoding, xmlEncoding } from "@pipewrench/core";
import type { Attributes, TagHandler } from "./handler.js";
import { NameTable } from "./name-table.js";
import { TagReader } from "./tag-reader.js";
import { Part, type Tag } from "./tags.js";

/** A `meta` counts this far in even after a table. */
const PRESCAN_BYTES = 1024;
/** Without a table, the search ends here, because non-ASCII text waits for it. */
const LONGEST_SEARCH = 8 * 1024 * 1024;
/** Most searches end within this much, and then nothing needs to be kept. */
const EAGER_BYTES = 32 * 1024;
/** Small steps, so that little is tokenized twice. */
const STEP_BYTES = 256;

const META_ATTRIBUTES = new NameTable(["charset", "content", "http-equiv"].map((name) => [name, name] as const));

function labelIn(meta: Attributes): string | undefined {
  if (meta?.get("http-equiv")?.trim().toLowerCase() !== "content-type") return meta?.get("charset");
  return meta.get("charset") ?? /charset\s*=\s*["']?([^\s"';]+)/i.exec(meta.get("content") ?? "")?.[1];
}

/** Looks through undecoded bytes for the encoding that a page declares. */
export class DeclarationFinder implements TagHandler {
  readonly #reader = new TagReader(this, META_ATTRIBUTES);
  readonly #waiting = new Collector();
  #start = "";
  #bytesRead = 0;
  #sawTable = false;
  #fromMeta: string | undefined;

  get isFinished(): boolean {
    return this.#fromMeta !== undefined || this.#bytesRead >= (this.#sawTable ? PRESCAN_BYTES : LONGEST_SEARCH);
  }

  get encoding(): string | undefined {
    return this.#fromMeta ?? xmlEncoding(this.#start);
  }

  /** With `mayWait`, the answer is not needed yet. A long page of ASCII, such as a filing, never needs it. */
  push(chunk: Buffer, mayWait = false): void {
    this.#start += chunk.toString("latin1", 0, PRESCAN_BYTES - this.#start.length);
    const total = this.#bytesRead + this.#waiting.length + chunk.length;
    if (mayWait && this.#bytesRead >= EAGER_BYTES && total < LONGEST_SEARCH) {
      this.#waiting.write(chunk);
      return;
    }
    if (this.#waiting.length > 0) this.#search(this.#waiting.take());
    this.#search(chunk);
  }

  #search(chunk: Buffer): void {
    for (let at = 0; at < chunk.length && !this.isFinished; ) {
      const step = chunk.subarray(at, at + Math.max(STEP_BYTES, this.#bytesRead));
      this.#reader.push(step);
      this.#bytesRead += step.length;
      at += step.length;
    }
  }

  startTag(tag: Tag, attributes: Attributes): void {
    const isInTime = this.#reader.position < (this.#sawTable ? PRESCAN_BYTES : LONGEST_SEARCH);
    if (tag.name === "meta" && isInTime) this.#fromMeta ??= declaredEncoding(labelIn(attributes));
    this.#sawTable ||= tag.part === Part.Table;
  }

  textMode(): "skip" {
    return "skip";
  }

  isInForeignContent(): boolean {
    return false;
  }

  endTag(): void {}
  append(): void {}
}

/** The encoding that a whole page declares, in a `meta` tag or an XML declaration. */
export function encodingDeclaredIn(page: Buffer): string | undefined {
  const finder = new DeclarationFinder();
  finder.push(page);
  return finder.encoding;
}
