import { type ByteString, bytes, fromByteString, toByteString } from "@pipewrench/core";
import { ifPossible, inspect } from "@pipewrench/core/files";
import { NO_NAME } from "../plan/entries.js";
import { numbered, stemOf, topFolderOf, UNNUMBERED, unnumbered } from "../plan/names.js";

/** A directory's index and a name's number, packed into one, since there may be millions. */
type Place = number;

const folded = (name: ByteString): string => fromByteString(name).toString().normalize().toLowerCase();

/** Whether one of a directory's names is also found in another case. Undefined if none has one. */
function ignoresCase(directory: ByteString, names: readonly ByteString[]): boolean | undefined {
  for (const name of names) {
    const text = fromByteString(name).toString();
    const other = [text.toLowerCase(), text.toUpperCase()].find((variant) => variant !== text);
    if (other === undefined || names.includes(toByteString(other))) continue;
    return ifPossible(() => inspect(bytes`${directory}${toByteString(other)}`)) !== undefined;
  }
  return undefined;
}

/** For each name, where the destination has it, plain or numbered. */
export class NameIndex {
  readonly #directories: readonly ByteString[];
  readonly #keepsFolders: boolean;
  /** The destination's. */
  readonly #prefix: ByteString;
  /** Unknown until a name with a letter in it has come. */
  #ignoresCase: boolean | undefined;
  readonly #places = new Map<string, Place | Place[]>();

  constructor(directories: readonly ByteString[], keepsFolders: boolean, prefix: ByteString) {
    this.#prefix = prefix;
    this.#directories = directories;
    this.#keepsFolders = keepsFolders;
  }

  /** Adds places in the order in which they were given out, so that a source's own is the first one left. */
  add(directory: number, names: readonly ByteString[]): void {
    this.#ignoresCase ??= ignoresCase(bytes`${this.#prefix}${this.directoryOf(directory)}/`, names);
    for (const name of names) this.#addOne(name, this.#place(directory, UNNUMBERED));
    const renamed = names.filter((name) => name.includes("~")).map((name) => unnumbered(name, this.#keepsFolders));
    if (renamed.length === 0) return;
    // To some file systems, names that differ by case are the same.
    const partOf = (name: ByteString): string => folded((this.#keepsFolders && topFolderOf(name)) || stemOf(name));
    const parts = new Set(names.map(partOf));
    for (const { name, number } of renamed.sort((a, b) => a.number - b.number)) {
      // It can have been renamed only if something here had its name.
      if (number !== UNNUMBERED && parts.has(partOf(name))) this.#addOne(name, this.#place(directory, number));
    }
  }

  /** The places of any of these names, each once. */
  *ofAny(names: readonly ByteString[]): Generator<Place> {
    const seen = new Set<Place>();
    for (const name of names) {
      for (const place of this.of(name)) {
        if (!seen.has(place)) yield place;
        seen.add(place);
      }
    }
  }

  of(name: ByteString): readonly Place[] {
    const places = this.#places.get(this.#keyOf(name)) ?? [];
    return typeof places === "number" ? [places] : places;
  }

  directoryOf(place: Place): ByteString {
    return this.#directories[place % this.#directories.length] ?? NO_NAME;
  }

  numberOf(place: Place): number {
    return Math.floor(place / this.#directories.length);
  }

  /** Below the destination. */
  pathOf(name: ByteString, place: Place): ByteString {
    return bytes`${this.directoryOf(place)}/${numbered(name, this.numberOf(place), this.#keepsFolders)}`;
  }

  /** One placed file stands for one source only, however alike two sources are. */
  claim(name: ByteString, place: Place): void {
    const directory = place % this.#directories.length;
    const actual = numbered(name, this.numberOf(place), this.#keepsFolders);
    const plain = unnumbered(actual, this.#keepsFolders);
    this.#removeOne(actual, this.#place(directory, UNNUMBERED));
    if (plain.number !== UNNUMBERED) this.#removeOne(plain.name, this.#place(directory, plain.number));
  }

  /** Below the destination, a file of this very name that no source has claimed. */
  namesakeOf(name: ByteString): ByteString | undefined {
    const place = this.of(name).find((one) => this.numberOf(one) === UNNUMBERED);
    return place === undefined ? undefined : this.pathOf(name, place);
  }

  #keyOf(name: ByteString): string {
    return this.#ignoresCase ? folded(name) : name;
  }

  #place(directory: number, number: number): Place {
    return number * this.#directories.length + directory;
  }

  #addOne(name: ByteString, place: Place): void {
    const others = this.#places.get(this.#keyOf(name));
    if (Array.isArray(others)) others.push(place);
    else this.#places.set(this.#keyOf(name), others === undefined ? place : [others, place]);
  }

  #removeOne(name: ByteString, place: Place): void {
    const places = this.#places.get(this.#keyOf(name));
    if (places === place) this.#places.delete(this.#keyOf(name));
    else if (Array.isArray(places) && places.includes(place)) places.splice(places.indexOf(place), 1);
  }
}
