import { Region } from "../regions.js";
import type { Stretch } from "../stretch.js";
import { languageCalled } from "./languages.js";
import { scanCode } from "./scanner.js";

/** Where the language is not known, only what is a comment in most. */
const LIKELY_COMMENT = /(?<!\S)(?:#|\/\/) .*|<!--(?:(?!<!--)[\s\S]){0,2000}?-->/g;
/** The `n` of `\n` is no part of the next word. */
const ESCAPE = /\\[nrt]/g;

/** Marks a code block in a document. `info` starts with the name of its language, if it has one. */
export function readListing(listing: Stretch, info = ""): void {
  listing.markAll(Region.CodeBlock);
  listing.whenCodeIsWanted(() => {
    const markComment = (start: number, end: number): void => listing.mark(start, end, Region.CodeBlockComment);
    const language = languageCalled(/[A-Za-z][A-Za-z+#]*/.exec(info)?.[0] ?? "");
    if (language) {
      scanCode(listing, language, ({ kind }, start, end) => {
        if (kind === "comment" || kind === "docstring") markComment(start, end);
      });
    } else listing.scan(LIKELY_COMMENT, ({ index }, end) => markComment(index, end));
    listing.scan(ESCAPE, ({ index }, end) => listing.skip(index, end));
  });
}

/** A file that no reader knows is taken for code in which not even a comment can be told. */
export function readUnknown(file: Stretch): void {
  file.markAll(Region.CodeBlock);
  file.scan(ESCAPE, ({ index }, end) => file.skip(index, end));
}
