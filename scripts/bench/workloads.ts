import { closeSync, openSync, writeFileSync } from "node:fs";

const VOCABULARY = `request worker cache build module compiled linking warning passed timeout socket index
  Zürich café 東京 retry queue flush the of in`.split(/\s+/);

/** A linear congruential generator, so that a workload is always the same bytes. */
export class Dice {
  #state = 1;

  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1103515245) + 12345) >>> 0;
    return (this.#state >>> 8) % limit;
  }

  words(count = 1): string {
    return Array.from({ length: count }, () => VOCABULARY[this.below(VOCABULARY.length)]).join(" ");
  }
}

export interface Workload {
  readonly head?: string;
  line(dice: Dice, index: number): string;
  readonly tail?: string;
}

const TIME = 1700000000;

export const WORKLOADS = {
  /** A CI log: a few coloured fields a line. */
  log: {
    line: (dice, index) =>
      `\x1b[2m${TIME + index}\x1b[0m \x1b[1;3${dice.below(7) + 1}m${dice.words()}\x1b[0m ` +
      `${dice.words(6 + dice.below(12))}\n`,
  },
  plain: { line: (dice, index) => `${TIME + index} ${dice.words(6 + dice.below(12))}\n` },
  /** Syntax highlighting: every word coloured. */
  dense: {
    line(dice) {
      const word = (): string =>
        `\x1b[38;2;${dice.below(256)};${dice.below(256)};${dice.below(256)}m${dice.words()}\x1b[0m`;
      return `${Array.from({ length: 8 }, word).join(" ")}\n`;
    },
  },
  table: {
    head: '<!doctype html><meta charset="utf-8"><table><tr><th>id<th>item<th>price<th>tags<th>state<th>note</tr>\n',
    line: (dice, index) =>
      `<tr class="r${index % 2}"><td>${index}</td><td><a href="/item/${dice.below(99999)}">${dice.words(2)}</a></td>` +
      `<td align="right">${dice.below(99999) / 100}</td><td>${dice.words()} &amp; ${dice.words()}</td>` +
      `<td><b>${dice.words()}</b></td><td>${dice.words(1 + dice.below(6))}</td></tr>\n`,
    tail: "</table>\n",
  },
} as const satisfies Record<string, Workload>;

const LINES_A_WRITE = 500;

export function writeWorkload(path: string, { head = "", line, tail = "" }: Workload, megabytes: number): void {
  const dice = new Dice();
  const fd = openSync(path, "w");
  writeFileSync(fd, head);
  for (let index = 0, size = 0; size < megabytes * 1e6; ) {
    const lines = Buffer.from(Array.from({ length: LINES_A_WRITE }, () => line(dice, index++)).join(""));
    writeFileSync(fd, lines);
    size += lines.length;
  }
  writeFileSync(fd, tail);
  closeSync(fd);
}
