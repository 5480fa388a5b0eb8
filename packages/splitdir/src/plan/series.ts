import type { ByteString } from "@pipewrench/core";

export const DEFAULT_DIGITS = 4;
/** Any number of this many digits is exact. */
export const MOST_DIGITS = 15;

/** The directories PREFIX0001, PREFIX0002, ... in one destination. */
export interface Series {
  readonly prefix: ByteString;
  /** Those that exist, lowest first. */
  readonly directories: readonly ByteString[];
  /** Files and links that bear such a name. */
  readonly impostors: ReadonlySet<ByteString>;
}

/** The number in a directory's name, if it is one of the series. */
export function numberIn(name: ByteString, prefix: ByteString): number | undefined {
  if (!name.startsWith(prefix) || name.length > prefix.length + MOST_DIGITS) return undefined;
  const digits = name.slice(prefix.length);
  return /^\d+$/.test(digits) ? Number(digits) : undefined;
}

/** Builds a `Series` from a directory's entries. */
export class SeriesFinder {
  readonly #prefix: ByteString;
  readonly #directories: ByteString[] = [];
  readonly #impostors = new Set<ByteString>();

  constructor(prefix: ByteString) {
    this.#prefix = prefix;
  }

  /** Returns whether the entry is a directory of the series. */
  see(name: ByteString, isDirectory: boolean): boolean {
    if (numberIn(name, this.#prefix) === undefined) return false;
    if (isDirectory) this.#directories.push(name);
    else this.#impostors.add(name);
    return isDirectory;
  }

  get series(): Series {
    const prefix = this.#prefix;
    const number = (name: ByteString): number => numberIn(name, prefix) ?? 0;
    const directories = this.#directories.sort().sort((a, b) => number(a) - number(b));
    return { prefix, directories, impostors: this.#impostors };
  }
}
