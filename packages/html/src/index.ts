/** What htmltable2tsv and spellines share. Library users get none of it. */
export { encodingDeclaredIn } from "./declared-encoding.js";
export { decodeAttribute, EntityReader, type Reference, referencesIn, type TextSink } from "./entities.js";
export type { Attributes, FastPath, TagHandler } from "./handler.js";
export { NameTable } from "./name-table.js";
export { PageDecoder } from "./page-decoder.js";
export { type Attribute, type MarkupHandler, type Range, type StartTag, scanMarkup } from "./scan-markup.js";
export { TagReader } from "./tag-reader.js";
export * from "./tags.js";
export { LOOK_BACK, MOST_PUT_OFF, PIECE_BYTES, type Window } from "./window.js";
