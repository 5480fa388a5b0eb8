import fc from "fast-check";

/** fast-check's settings for `count` cases. */
export const runs = (count) => ({ numRuns: count * Number(process.env.RUNS ?? 1) });

/** Chunk sizes, which `cut` cycles through. */
export const chunkSizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 200 })), {
  minLength: 1,
  maxLength: 8,
});

/** Lends each chunk from one buffer and then spoils it, as the read loop does. */
export function* cut(data, sizes) {
  const bytes = Buffer.from(data);
  const lent = Buffer.alloc(Math.max(...sizes));
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const length = bytes.copy(lent, 0, at, Math.min(bytes.length, at + sizes[turn % sizes.length]));
    yield lent.subarray(0, length);
    lent.fill("?");
    at += length;
  }
}

/** Strings joined from the given pieces, each a string or an arbitrary. */
export function mixOf(pieces, maxLength = 30) {
  const piece = fc.oneof(...pieces.map((one) => (typeof one === "string" ? fc.constant(one) : one)));
  return fc.array(piece, { maxLength, size: "max" }).map((parts) => parts.join(""));
}

export const latin1 = (text) => Buffer.from(text, "latin1");
