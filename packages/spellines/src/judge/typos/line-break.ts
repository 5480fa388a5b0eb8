/** A pattern's source for where a sentence goes on in the next line, which may start with the mark of a comment. */
export const LINE_BREAK = String.raw`[ \t]{0,2}\r?\n[ \t]*(?:(?:\/\/[/!]?|#[#:']?|\*{1,2}|--|;+|%+|>|!)[ \t]*)?`;
