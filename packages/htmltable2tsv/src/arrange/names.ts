import { asByteString, type ByteString, bytes } from "@pipewrench/core";
import { type Cell, textsOf } from "./grid.js";

/** Hands out names, each different from all before it: the second `n` is `n_2`. */
export class UniqueNames {
  readonly #nextSuffix = new Map<ByteString, number>();

  claim(wanted: ByteString): ByteString {
    let name = wanted;
    let suffix = this.#nextSuffix.get(wanted) ?? 2;
    while (this.#nextSuffix.has(name)) name = bytes`${wanted}_${suffix++}`;
    this.#nextSuffix.set(name, 2).set(wanted, suffix);
    return name;
  }
}

/** `header` has the cells of each header row. */
export function columnNames(header: readonly (readonly Cell[])[], width: number): ByteString[] {
  if (header.length === 0) return Array.from({ length: width }, (_, column) => asByteString(String(column + 1)));
  const texts: ByteString[][] = Array.from({ length: width }, () => []);
  for (const cells of header) {
    textsOf(cells, 0, width, true).forEach((text, column) => {
      if (text !== "" && text !== texts[column]?.at(-1)) texts[column]?.push(text);
    });
  }
  const names = new UniqueNames();
  return texts.map((parts, column) => names.claim(asByteString(parts.join(" ") || String(column + 1))));
}
