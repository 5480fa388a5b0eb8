import { FILLER, Prose } from "./prose.js";
import { Region } from "./regions.js";

const BLANK = 0x20;
const FILLER_UNIT = FILLER.charCodeAt(0);
const IN_WORD = /[\p{L}\p{M}'’]/u;

/** A character that is written as something longer: an entity, an escape or an accent command. */
interface Spelled {
  readonly start: number;
  readonly end: number;
  readonly character: string;
}

type AddressBlanker = (prose: Prose, regionAt: (offset: number) => Region) => void;

/** Returns where the run of one region that starts at `start` ends. */
function runEnd(regions: Uint8Array, start: number): number {
  const region = regions[start];
  let end = start + 1;
  while (end < regions.length && regions[end] === region) end++;
  return end;
}

/** A file's text, and what each part of it is. All is prose until it is marked, and the latest mark counts. */
export class MarkedText {
  readonly source: string;
  readonly #blankAddresses: AddressBlanker;
  readonly #spelled: Spelled[] = [];
  readonly #codeRefinements: (() => void)[] = [];
  /** Plain text never needs it. */
  #regions: Uint8Array | undefined;

  constructor(source: string, blankAddresses: AddressBlanker) {
    this.source = source;
    this.#blankAddresses = blankAddresses;
  }

  mark(start: number, end: number, region: Region): void {
    this.#regions ??= new Uint8Array(this.source.length);
    this.#regions.fill(region, start, end);
  }

  /** Says that a stretch stands for `character`, which is never the longer. An empty one joins two parts of a word. */
  spell(start: number, end: number, character: string): void {
    this.#spelled.push({ start, end, character });
  }

  /** Puts off work inside code blocks, which most checks skip whole. */
  whenCodeIsWanted(refine: () => void): void {
    this.#codeRefinements.push(refine);
  }

  /** Comments in code blocks are told apart once either has been selected. */
  regionAt(offset: number): Region {
    return this.#regions?.[offset] ?? Region.Prose;
  }

  /** The text of these regions, without its addresses and paths. */
  select(wanted: readonly Region[]): Prose {
    if (wanted.includes(Region.CodeBlock) || wanted.includes(Region.CodeBlockComment)) {
      for (const refine of this.#codeRefinements.splice(0)) refine();
    }
    const prose = new Prose(this.source);
    for (const spelled of this.#spelled) write(prose.units, spelled);
    const regions = this.#regions;
    if (!regions && !wanted.includes(Region.Prose)) prose.blank(0, this.source.length);
    for (let start = 0, end = 0; regions && start < regions.length; start = end) {
      end = runEnd(regions, start);
      if (!wanted.includes(this.regionAt(start))) prose.blank(start, end);
    }
    this.#blankAddresses(prose, (offset) => this.regionAt(offset));
    return prose;
  }
}

/** Only a word is padded with fillers. Punctuation is repeated, so that an address stays in one piece. */
function write(units: Uint16Array, { start, end, character }: Spelled): void {
  const isInWord = IN_WORD.test(character || String.fromCharCode(units[start - 1] ?? BLANK));
  const continuesWord = character === "" && units[start - 1] === FILLER_UNIT;
  const padding = character.length === 1 ? character.charCodeAt(0) : BLANK;
  units.fill(isInWord || continuesWord ? FILLER_UNIT : padding, start, end);
  for (let at = 0; at < character.length; at++) units[start + at] = character.charCodeAt(at);
}
