/** The next line may start with the mark of a comment. */
const LINE_START = String.raw`[ \t]*(?:(?:\/\/[/!]?|#[#:']?|\*{1,2}|--|;+|%+|>|!)[ \t]*)?`;

/** A pattern's source for where a sentence goes on in the next line. */
export const LINE_BREAK = String.raw`[ \t]{0,2}\r?\n${LINE_START}`;

/** The same for what stands between the halves of a word. A lone CR counts too, so that no half is ever corrected. */
export const HYPHENATION = String.raw`[-\u2010\u00ad][ \t]{0,2}(?:\r\n?|\n)${LINE_START}`;
