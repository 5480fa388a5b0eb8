import { byteOrderMark, Gate, type Machine, SNIFFED_BYTES } from "@pipewrench/core";
import { PageDecoder, PIECE_BYTES } from "@pipewrench/html";
import type { TableListener } from "../arrange/listener.js";
import { type Counts, Extractor } from "../extract/extractor.js";
import { Notices } from "../notices.js";
import { DocumentReader } from "../parse/document-reader.js";
import type { Settings } from "../settings.js";
import type { MediaType } from "./media-type.js";
import { ArchiveReader, isArchive } from "./mhtml.js";
import { describeNonHtml } from "./not-html.js";

/** What looks binary is given up if it has shown no table by now. */
const BYTES_OF_PATIENCE = 1024 * 1024;

/** Pages are read one at a time, and chunks are only lent, so one buffer serves them all. */
const INPUT_BUFFER = /* @__PURE__ */ Buffer.allocUnsafeSlow(4 * PIECE_BYTES);

export interface PageOptions extends MediaType {
  readonly onWarning: (message: string) => void;
}

/** The machine for one input, a page or an archive of pages: bytes in, and the chosen tables out to a listener. */
export class PageReader implements Machine {
  readonly inputBuffer = INPUT_BUFFER;
  readonly #settings: Settings;
  readonly #onWarning: (message: string) => void;
  readonly #notices: Notices;
  readonly #extractor: Extractor;
  readonly #input: Machine;
  #start = Buffer.alloc(0);
  #bytesRead = 0;
  #isArchive = false;

  constructor(settings: Settings, listener: TableListener, { onWarning, ...type }: PageOptions) {
    this.#settings = settings;
    this.#onWarning = onWarning;
    this.#notices = new Notices(settings);
    this.#extractor = new Extractor(settings, listener, this.#notices);
    const page = this.#openDocument(type);
    this.#input = new Gate(page, (start) => {
      const verdict = isArchive(start);
      if (verdict === "undecided") return verdict;
      this.#isArchive = verdict;
      return verdict ? new ArchiveReader((partType) => this.#openDocument(partType)) : page;
    });
  }

  get done(): boolean {
    return this.#extractor.isDone || (this.#bytesRead >= BYTES_OF_PATIENCE && this.notHtml !== undefined);
  }

  /** What the input seems to be instead, if it has no table. */
  get notHtml(): string | undefined {
    if (this.counts.tables > 0 || this.#isArchive || this.#settings.encoding?.startsWith("utf-16")) return undefined;
    return typeof byteOrderMark(this.#start) === "object" ? undefined : describeNonHtml(this.#start);
  }

  get counts(): Readonly<Counts> {
    return this.#extractor.counts;
  }

  push(chunk: Buffer): void {
    if (this.#bytesRead < SNIFFED_BYTES) {
      this.#start = Buffer.concat([this.#start, chunk.subarray(0, SNIFFED_BYTES - this.#bytesRead)]);
    }
    this.#bytesRead += chunk.length;
    this.#input.push(chunk);
  }

  end(): void {
    if (!this.#extractor.isDone) {
      this.#input.end();
      if (this.counts.commentsWithTables > 0 && !this.#settings.comments) {
        this.#onWarning("has tables inside comments; --comments reads them");
      }
    }
    for (const message of this.#notices.messages()) this.#onWarning(message);
  }

  #openDocument({ charset, isXhtml }: MediaType): Machine {
    const document = new DocumentReader(this.#settings, this.#extractor, { isXhtml });
    const encoding = { encoding: this.#settings.encoding, declared: charset, onWarning: this.#onWarning };
    const decoder = new PageDecoder({ write: (bytes) => document.push(bytes) }, encoding);
    return {
      push: (chunk) => decoder.push(chunk),
      end() {
        decoder.end();
        document.end();
      },
    };
  }
}
