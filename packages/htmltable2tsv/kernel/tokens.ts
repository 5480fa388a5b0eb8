import { KIND_MASK, Result, TagKind, TOKEN_BYTES, TOKENS, Token, Use } from "../src/fast/layout";
import { find, LESS, setResult } from "./bytes";
import { close, matchesInnermost, mayOpen, open, startNesting } from "./nesting";
import {
  kindOfTag,
  nextRecord,
  readTag,
  skipScript,
  tagEntry,
  tagNameEnd,
  tagNameStart,
  token,
  uses,
  writeRecord,
} from "./tags";

/** A short list, so that the caller soon gets a chance to choose a faster way. */
const BATCH_END: usize = TOKENS + 48 * TOKEN_BYTES;

function isStartTag(): bool {
  return token <= <u32>Token.SelfClosingTag;
}

/** Lists the last tag, after its attributes. Returns the end of the list. */
function listTag(start: usize, end: usize): usize {
  return writeRecord(nextRecord, token | (tagEntry & ~KIND_MASK), start, end, tagNameStart, tagNameEnd);
}

/**
 * Lists the tags from `start` on at TOKENS, and returns the end of the list. What lies between them is text.
 * The list ends after a `<tr>`, from where whole rows may be read instead.
 */
export function readTokens(start: usize, end: usize): usize {
  let record: usize = TOKENS;
  for (let at = find(LESS, start, end); at < end && record < BATCH_END; ) {
    const after = readTag(at, end, record);
    if (after === 0 || (isStartTag() && kindOfTag() >= TagKind.Script)) break;
    record = listTag(at, after);
    if (isStartTag() && kindOfTag() === TagKind.Row) break;
    at = find(LESS, after, end);
  }
  return record;
}

/**
 * `readTokens` for where no text is wanted, which is most of a page. An element that opens and closes properly leaves
 * no trace on the tree, so it is left out. The list has the elements still open, and then the first tag that does more.
 */
export function skipElements(start: usize, end: usize, outerKind: i32, kindsAround: u32): usize {
  startNesting(outerKind, kindsAround);
  let record: usize = TOKENS;
  let skippedTo = start;
  setResult(Result.SkippedTo, start);
  for (let at = find(LESS, start, end); at < end; at = find(LESS, skippedTo, end)) {
    const after = readTag(at, end, record);
    const kind = kindOfTag();
    if (after === 0) break;
    if (isStartTag() && kind >= TagKind.Script) {
      const afterScript = skipScript(after, end);
      if (afterScript === 0) break;
      skippedTo = afterScript;
      setResult(Result.SkippedTo, afterScript);
      continue;
    }
    skippedTo = after;
    setResult(Result.SkippedTo, after);
    if (token === Token.Comment) continue;
    if (token === Token.EndTag) {
      if (!matchesInnermost()) return listTag(at, after);
      record = close();
    } else if (uses & Use.Role || kind > TagKind.LineBreak) {
      return listTag(at, after);
    } else if (kind < TagKind.Void) {
      if (token === Token.SelfClosingTag || !mayOpen(kind)) return listTag(at, after);
      open(kind, record);
      record = listTag(at, after);
    }
  }
  return record;
}
