/** The forms in which the library takes a page. */
import { accept, ChunkEncoder, toBuffer } from "@pipewrench/core";
import { PIECE_BYTES } from "@pipewrench/html";
import { type MediaType, mediaTypeOf } from "./media-type.js";

type Chunk = string | Uint8Array | ArrayBuffer;

/** What is used of `fetch`'s Response, so that one from any library will do. */
export interface ResponseLike {
  readonly body: unknown;
  readonly headers: { get(name: string): string | null };
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** A page, whole or in chunks. Bytes are decoded as the page declares; strings are taken as they are. */
export type PageSource = Chunk | Iterable<Chunk> | AsyncIterable<Chunk> | ResponseLike;

export interface Piece {
  readonly bytes: Buffer;
  /** It came as a string, so it is UTF-8 whatever the page declares. */
  readonly isText: boolean;
}

const has = (value: unknown, key: PropertyKey): boolean => typeof value === "object" && value !== null && key in value;
const isResponse = (page: unknown): page is ResponseLike => has(page, "headers") && has(page, "arrayBuffer");
const isWhole = (page: unknown): boolean => typeof page === "string" || has(page, "byteLength");
const isIterable = (page: unknown): page is AsyncIterable<unknown> =>
  has(page, Symbol.asyncIterator) || has(page, Symbol.iterator);

export function mediaTypeOfPage(page: PageSource): MediaType {
  return isResponse(page) ? mediaTypeOf(page.headers.get("content-type") ?? "") : {};
}

function chunksOf(page: unknown): AsyncIterable<unknown> | Iterable<unknown> {
  if (isResponse(page)) return isIterable(page.body) ? page.body : [page.arrayBuffer()];
  if (isWhole(page)) return [page];
  if (isIterable(page)) return page;
  throw accept.refusal(page, "the page", "a string, bytes, a stream or a Response");
}

function bytesOf(chunk: unknown): Buffer {
  if (accept.isBytes(chunk)) return toBuffer(chunk);
  if (has(chunk, "byteLength") && !ArrayBuffer.isView(chunk)) return Buffer.from(chunk as ArrayBuffer);
  throw accept.refusal(chunk, "a chunk of the page", "a string or bytes");
}

/** The page in small pieces. */
export async function* piecesOf(page: PageSource): AsyncGenerator<Piece> {
  const encoder = new ChunkEncoder();
  for await (const chunk of chunksOf(page)) {
    if (typeof chunk === "string") {
      for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
        yield { bytes: encoder.encode(chunk.slice(at, at + PIECE_BYTES)), isText: true };
      }
    } else {
      const bytes = bytesOf(chunk);
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
        yield { bytes: bytes.subarray(at, at + PIECE_BYTES), isText: false };
      }
    }
  }
  const rest = encoder.flush();
  if (rest.length > 0) yield { bytes: rest, isText: true };
}
