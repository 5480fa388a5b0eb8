// Stands in for entities/decode inside htmlparser2's tokenizer. We never let it decode, and loading the real one would
// unpack the table of names at every start. If the tokenizer did call this class, it would fail for want of a method.
export class EntityDecoder {}
export const DecodingMode = {};
export const htmlDecodeTree = undefined;
export const xmlDecodeTree = undefined;
