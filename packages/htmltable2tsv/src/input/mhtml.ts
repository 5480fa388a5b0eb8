/** MHTML, which browsers and Office save as "web page, single file": a MIME message with the page in one of its parts. */
import { Collector, type Machine, ToolError } from "@pipewrench/core";
import { archiveTooLarge, LIMITS } from "../limits.js";
import { type MediaType, mediaTypeOf } from "./media-type.js";

/** What we use of Thunderbird's parser, whose package declares no types for it. It gives each part's own bytes. */
interface Jsmime {
  readonly MimeParser: new (
    listener: {
      startPart(number: string, headers: { getRawHeader(name: string): string[] | undefined }): void;
      deliverPartData(number: string, bytes: string): void;
      endPart(): void;
    },
    options: { bodyformat: "decode"; onerror(error: unknown): never },
  ) => { deliverData(bytes: string): void; deliverEOF(): void };
}

const LONGEST_HEADER = 64 * 1024;
const PIECE_BYTES = 256 * 1024;
const LEAD_IN = /^(?:\xef\xbb\xbf)?\s*/;

/** Whether an input starts with a MIME header. A saved HTTP response has none, since it starts with its status. */
export function isArchive(start: Buffer): boolean | "undecided" {
  const text = start.toString("latin1", 0, LONGEST_HEADER).replace(LEAD_IN, "");
  if (!/^[\w-]*(?::|$)/.test(text)) return false;
  const headerLength = text.search(/\r?\n\r?\n|\n[\w-]*[^\w:\s-]/);
  if (headerLength < 0) return start.length < LONGEST_HEADER ? "undecided" : false;
  return /^(?:mime-version:|content-transfer-encoding:|content-type:\s*multipart\/)/im.test(
    text.slice(0, headerLength),
  );
}

/** Gathers an archive, then gives each of its HTML parts, such as frames and sheets, to a machine of its own. */
export class ArchiveReader implements Machine {
  readonly #openPage: (type: MediaType) => Machine;
  readonly #archive = new Collector();

  constructor(openPage: (type: MediaType) => Machine) {
    this.#openPage = openPage;
  }

  push(chunk: Buffer): void {
    if (this.#archive.length + chunk.length > LIMITS.archiveBytes) throw archiveTooLarge();
    this.#archive.write(chunk);
  }

  end(): void {
    const { MimeParser }: Jsmime = require("@protontech/jsmimeparser/lib/jsmime.js");
    let page: Machine | undefined;
    let hasPage = false;
    const parser = new MimeParser(
      {
        startPart: (_number, headers) => {
          const type = headers.getRawHeader("content-type")?.[0] ?? "";
          page = /^(?:text\/html|application\/xhtml\+xml)/i.test(type) ? this.#openPage(mediaTypeOf(type)) : undefined;
          hasPage ||= page !== undefined;
        },
        deliverPartData: (_number, bytes) => page?.push(Buffer.from(bytes, "latin1")),
        endPart() {
          page?.end();
          page = undefined;
        },
      },
      {
        bodyformat: "decode",
        onerror(error) {
          throw error;
        },
      },
    );
    const archive = this.#archive.take();
    const start = LEAD_IN.exec(archive.toString("latin1", 0, LONGEST_HEADER))?.[0].length ?? 0;
    try {
      for (let at = start; at < archive.length; at += PIECE_BYTES) {
        parser.deliverData(archive.toString("latin1", at, at + PIECE_BYTES));
      }
      parser.deliverEOF();
    } catch (error) {
      throw error instanceof DOMException ? new ToolError("is an MHTML file with damaged base64 data") : error;
    }
    if (!hasPage) throw new ToolError("is an MHTML or mail file, but has no HTML part that can be read");
  }
}
