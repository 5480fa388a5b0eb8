import { type ByteString, bytes } from "@pipewrench/core";
import { baseName } from "@pipewrench/core/files";
import { isManifest } from "../disk/manifest-format.js";
import { entriesOnTheWay } from "../disk/real-paths.js";
import { isReserved } from "../disk/reserved.js";

/** Opening every file would double the time of a large run, and a manifest is seldom named like the files around it. */
const MOST_READ_PER_KIND = 64;
const MOST_KINDS = 64;
const [DIGIT_0, DIGIT_9] = [0x30, 0x39];

/** The files that are never moved: manifests, and the links that lead to the run's own directories. */
export class Spared {
  readonly #paths = new Set<ByteString>();
  readonly #names = new Set<ByteString>();
  /** How many files were read of those with each ending, with and without a number before it. */
  readonly #read = [new Map<string, number>(), new Map<string, number>()] as const;

  /** `needed` are the paths that the run works through. */
  constructor(needed: readonly (ByteString | undefined)[]) {
    for (const path of needed) if (path !== undefined) this.add(entriesOnTheWay(path));
  }

  add(absolutePaths: Iterable<ByteString>): void {
    for (const path of absolutePaths) {
      this.#paths.add(path);
      this.#names.add(baseName(path));
    }
  }

  /** `folder` is absolute, and ends in a slash. */
  has(folder: ByteString, name: ByteString): boolean {
    if (isReserved(name) || (this.#names.has(name) && this.#paths.has(bytes`${folder}${name}`))) return true;
    return this.#isWorthReading(name) && isManifest(bytes`${folder}${name}`);
  }

  #isWorthReading(name: ByteString): boolean {
    const dot = name.lastIndexOf(".");
    const lastOfStem = name.charCodeAt((dot < 0 ? name.length : dot) - 1);
    const counts = this.#read[lastOfStem >= DIGIT_0 && lastOfStem <= DIGIT_9 ? 1 : 0];
    const ending = dot < 0 ? "" : name.slice(dot);
    const count = counts.get(ending) ?? (counts.size < MOST_KINDS ? 0 : MOST_READ_PER_KIND);
    if (count === MOST_READ_PER_KIND) return name.includes("manifest");
    counts.set(ending, count + 1);
    return true;
  }
}
