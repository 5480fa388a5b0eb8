import type { ByteString } from "@pipewrench/core";

/** The name up to its first dot. A dot file's leading dot is part of its name. */
export function stemOf(name: ByteString): ByteString {
  const dot = name.indexOf(".", 1);
  return dot < 0 ? name : name.slice(0, dot);
}

/** What `numbered` made the name from, if it did. */
export function withoutNumber(name: ByteString): ByteString {
  return name.replace(/^(.[^.]*)~\d+(?=\.|$)/s, "$1");
}

function numbered(name: ByteString, number: number): ByteString {
  const stem = stemOf(name);
  return `${stem}~${number}${name.slice(stem.length)}`;
}

/** The names in one directory, as far as we know them. */
export class TakenNames {
  readonly #names: Set<ByteString>;
  #lastNumbers: Map<ByteString, number> | undefined;

  constructor(names: Iterable<ByteString> = []) {
    this.#names = new Set(names);
  }

  has(name: ByteString): boolean {
    return this.#names.has(name);
  }

  add(name: ByteString): void {
    this.#names.add(name);
  }

  delete(name: ByteString): void {
    this.#names.delete(name);
  }

  /** `name` if it is free. Otherwise `a~2.txt` for `a.txt` if clashes are renamed, and else nothing. */
  freeName(name: ByteString, renamesClashes: boolean): ByteString | undefined {
    if (!this.#names.has(name)) return name;
    if (!renamesClashes) return undefined;
    this.#lastNumbers ??= new Map();
    let number = this.#lastNumbers.get(name) ?? 2;
    while (this.#names.has(numbered(name, number))) number++;
    this.#lastNumbers.set(name, number);
    return numbered(name, number);
  }
}
