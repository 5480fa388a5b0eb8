/**
 * The hot loop: cuts prose into tokens and numbers the distinct ones, without making a string of any.
 * It touches only typed arrays, and works in short calls, so that V8 optimises it early and just once.
 */

enum Kind {
  Unknown,
  Separator,
  InToken,
}

/** After the apostrophes: Catalan's middle dot, the soft hyphen, the zero-width joiners, and the readers' filler. */
const IN_TOKEN = /[\p{L}\p{M}\p{Nd}'’＇׳·\u00ad\u200c\u2060\uffff]|\u200d/u;
const KINDS = new Uint8Array(0x10000);

function classify(unit: number): Kind {
  const kind = IN_TOKEN.test(String.fromCharCode(unit)) ? Kind.InToken : Kind.Separator;
  KINDS[unit] = kind;
  return kind;
}

/** The most units that one call of `read` may start tokens in. */
export const STEP_UNITS = 2048;
const FIRST_CAPACITY = 1 << 13;

function resized<Items extends Int32Array | Uint16Array | Uint8Array>(old: Items, larger: Items): Items {
  larger.set(old);
  return larger;
}

/** A hash table with open addressing. Tokens are numbered from 1, because 0 marks a free slot. */
export class TokenTable {
  count = 0;
  /** What the last `read` found, apart from tokens that are marked fine. */
  readonly found = { count: 0, offsets: new Int32Array(STEP_UNITS), numbers: new Int32Array(STEP_UNITS) };
  #slots = new Int32Array(2 * FIRST_CAPACITY);
  #hashes = new Int32Array(FIRST_CAPACITY);
  #isFine = new Uint8Array(FIRST_CAPACITY);
  /** The tokens' units lie end to end in `#units`. */
  #ends = new Int32Array(FIRST_CAPACITY);
  #units = new Uint16Array(8 * FIRST_CAPACITY);

  markFine(number: number): void {
    this.#isFine[number] = 1;
  }

  lengthOf(number: number): number {
    return (this.#ends[number] ?? 0) - (this.#ends[number - 1] ?? 0);
  }

  /** Comes before each `read`, which a rare branch would throw out of its optimised code. Unused room costs no memory. */
  makeRoom(unitsLeft: number): void {
    if (this.count + STEP_UNITS >= this.#hashes.length) this.#grow();
    const needed = (this.#ends[this.count] ?? 0) + unitsLeft;
    if (needed <= this.#units.length) return;
    this.#units = resized(this.#units.subarray(0, needed - unitsLeft), new Uint16Array(needed + (needed >> 2)));
  }

  /** Reads the tokens that start from `start` up to `limit`, and returns where it stopped. */
  read(units: Uint16Array, start: number, limit: number): number {
    const { offsets, numbers } = this.found;
    const kinds = KINDS;
    let found = 0;
    let at = start;
    for (; at < limit; at++) {
      const tokenStart = at;
      let hash = 0;
      for (; at < units.length; at++) {
        const unit = units[at] ?? 0;
        if ((kinds[unit] || classify(unit)) !== Kind.InToken) break;
        hash = Math.imul(hash + unit, 0x9e3779b1 | 0);
      }
      if (at === tokenStart) continue;
      // Small enough to be no heap number.
      const number = this.#numberOf(units, tokenStart, at, hash >>> 2);
      if (this.#isFine[number] === 1) continue;
      offsets[found] = tokenStart;
      numbers[found++] = number;
    }
    this.found.count = found;
    return at;
  }

  #numberOf(units: Uint16Array, start: number, end: number, hash: number): number {
    const slots = this.#slots;
    const known = this.#units;
    const ends = this.#ends;
    for (let slot = this.#firstSlot(hash); ; slot = (slot + 1) & (slots.length - 1)) {
      const number = slots[slot] ?? 0;
      if (number === 0) return this.#add(slot, units.subarray(start, end), hash);
      const shift = (ends[number - 1] ?? 0) - start;
      if (ends[number] !== end + shift) continue;
      let at = start;
      while (at < end && units[at] === known[at + shift]) at++;
      if (at === end) return number;
    }
  }

  /** From the hash's highest bits, which all of a token's units reach. */
  #firstSlot(hash: number): number {
    return hash >>> (Math.clz32(this.#slots.length) - 1);
  }

  #add(slot: number, token: Uint16Array, hash: number): number {
    const start = this.#ends[this.count] ?? 0;
    const end = start + token.length;
    this.#units.set(token, start);
    const number = ++this.count;
    this.#ends[number] = end;
    this.#hashes[number] = hash;
    this.#slots[slot] = number;
    return number;
  }

  #grow(): void {
    const capacity = 4 * this.#hashes.length;
    this.#hashes = resized(this.#hashes, new Int32Array(capacity));
    this.#ends = resized(this.#ends, new Int32Array(capacity));
    this.#isFine = resized(this.#isFine, new Uint8Array(capacity));
    this.#slots = new Int32Array(2 * capacity);
    for (let number = 1; number <= this.count; number++) {
      let slot = this.#firstSlot(this.#hashes[number] ?? 0);
      while (this.#slots[slot] !== 0) slot = (slot + 1) & (this.#slots.length - 1);
      this.#slots[slot] = number;
    }
  }
}
