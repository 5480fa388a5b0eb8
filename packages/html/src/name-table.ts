import { type ByteString, toByteString } from "@pipewrench/core";

const BUCKETS = 512;

const lowerCase = (byte: number): number => (byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte);

function bucketOf(first: number, last: number, length: number): number {
  return ((first | 0x20) * 37 + (last | 0x20) * 7 + length * 101) & (BUCKETS - 1);
}

interface Entry<Value> {
  readonly name: ByteString;
  readonly value: Value;
  readonly next: Entry<Value> | undefined;
}

/** Looks up names as they lie in the input, in any case, without making a string of each. */
export class NameTable<Value> {
  readonly #buckets: (Entry<Value> | undefined)[] = Array(BUCKETS).fill(undefined);

  /** The names are in lower case. */
  constructor(entries: Iterable<readonly [string, Value]>) {
    for (const [text, value] of entries) {
      const name = toByteString(text);
      const bucket = bucketOf(name.charCodeAt(0), name.charCodeAt(name.length - 1), name.length);
      this.#buckets[bucket] = { name, value, next: this.#buckets[bucket] };
    }
  }

  get(bytes: Uint8Array, start: number, end: number): Value | undefined {
    const length = end - start;
    let entry = this.#buckets[bucketOf(bytes[start] ?? 0, bytes[end - 1] ?? 0, length)];
    for (; entry !== undefined; entry = entry.next) {
      const { name } = entry;
      if (name.length !== length) continue;
      let same = 0;
      while (same < length && name.charCodeAt(same) === lowerCase(bytes[start + same] ?? 0)) same++;
      if (same === length) return entry.value;
    }
    return undefined;
  }
}
