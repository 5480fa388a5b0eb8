import type { Line, Located } from "../report/locator.js";

/** What `--ignore` matches in a line. */
export class Ignores {
  readonly #patterns: readonly RegExp[];
  #line: Line | undefined;
  /** 1 for each UTF-16 unit in a match. */
  #matched = new Uint8Array();

  constructor(patterns: readonly RegExp[]) {
    this.#patterns = patterns.map(({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, "")}g`));
  }

  covers({ inLine: line, suspect }: Located): boolean {
    if (line !== this.#line) this.#read(line);
    return this.#matched.subarray(suspect.start - line.start, suspect.end - line.start).includes(1);
  }

  #read(line: Line): void {
    this.#line = line;
    this.#matched = new Uint8Array(line.text.length);
    for (const pattern of this.#patterns) {
      for (const { 0: match, index } of line.text.matchAll(pattern)) this.#matched.fill(1, index, index + match.length);
    }
  }
}
