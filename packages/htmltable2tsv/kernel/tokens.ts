import { MOST_TOKENS, TagKind, TOKEN_BYTES, TOKENS, Token } from "../src/fast/layout";
import { find, LESS } from "./bytes";
import { nextRecord, readTag, tagEntry, tagNameEnd, token, writeRecord } from "./tags";

/** The other half is for the last tag's attributes. */
const BATCH_END: usize = TOKENS + (MOST_TOKENS / 2) * TOKEN_BYTES;

/**
 * Lists the tags from `start` on at TOKENS, and returns the end of the list. What lies between them is text.
 * The list ends after a `<tr>`, from where whole rows may be read instead.
 */
export function readTokens(start: usize, end: usize): usize {
  let record: usize = TOKENS;
  for (let at = find(LESS, start, end); at < end && record < BATCH_END; ) {
    const after = readTag(at, end, record);
    if (after === 0) break;
    const isStartTag = token <= <u32>Token.SelfClosingTag;
    const kind = <i32>(tagEntry & 0xff);
    if (isStartTag && kind === TagKind.RawText) break;
    record = writeRecord(nextRecord, token | (tagEntry & ~0xff), at, after, at + (isStartTag ? 1 : 2), tagNameEnd);
    if (isStartTag && kind === TagKind.Row) break;
    at = find(LESS, after, end);
  }
  return record;
}
