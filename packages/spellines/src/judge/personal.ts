import { spellingOf } from "./spelling.js";

const plain = (word: string): string => spellingOf(word.normalize());

function formsOf(entry: string): string[] {
  const capitalised = entry === entry.toLowerCase() ? entry.replace(/^./u, (first) => first.toUpperCase()) : entry;
  const upper = entry.toUpperCase();
  return [...new Set([entry, capitalised, upper].flatMap((form) => [form, `${form}'s`])), `${upper}'S`];
}

const LETTER = /\p{L}/u;
/** What an engine may take for a word: one language keeps apostrophes inside, and another knows only its alphabet. */
const PARTS = [/\p{L}+(?:'\p{L}+)*/gu, /\p{Script=Latin}+|[^\P{L}\p{Script=Latin}]+/gu];

/** The words that the user accepts. They are applied here because aspell refuses lists for many small reasons. */
export class PersonalWords {
  readonly #forms = new Set<string>();
  /** For entries of several words, such as `well-knwon`: by each word, the entries and its offset in them. */
  readonly #compounds = new Map<string, { form: string; offset: number }[]>();

  constructor(entries: Iterable<string>) {
    for (const entry of Array.from(entries, plain)) {
      const hasParts = /\P{Script=Latin}/u.test(entry);
      for (const form of formsOf(entry)) {
        this.#forms.add(form);
        if (hasParts) this.#addCompound(form);
      }
    }
  }

  get isEmpty(): boolean {
    return this.#forms.size === 0;
  }

  accepts(word: string): boolean {
    return this.#forms.has(plain(word));
  }

  /** Whether the word at `start` is part of an entry that stands there whole. */
  acceptsInPlace(word: string, source: string, start: number): boolean {
    const uses = this.#compounds.size > 0 ? this.#compounds.get(plain(word)) : undefined;
    if (!uses) return false;
    return uses.some(({ form, offset }) => {
      const [from, to] = [start - offset, start - offset + form.length];
      const neighbours = source.charAt(from - 1) + source.charAt(to);
      return from >= 0 && plain(source.slice(from, to)) === form && !LETTER.test(neighbours);
    });
  }

  #addCompound(form: string): void {
    for (const { 0: word, index } of PARTS.flatMap((part) => [...form.matchAll(part)])) {
      if (word === form || word.length < 2) continue;
      const uses = this.#compounds.get(word) ?? [];
      uses.push({ form, offset: index });
      this.#compounds.set(word, uses);
    }
  }
}
