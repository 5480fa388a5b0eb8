import type { Line, Located } from "../report/locator.js";

const MARK = "spellines:ignore";

/** Which parts of a line the user has asked not to hear about. */
export class Ignores {
  readonly #patterns: readonly RegExp[];
  #line: Line | undefined;
  #isWholeLine = false;
  /** 1 for each UTF-16 unit in a match. */
  #matched: Uint8Array | undefined;

  constructor(patterns: readonly RegExp[]) {
    this.#patterns = patterns.map(({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, "")}g`));
  }

  covers({ inLine: line, suspect }: Located, previousText: string): boolean {
    if (line !== this.#line) this.#read(line, previousText);
    const matched = this.#matched?.subarray(suspect.start - line.start, suspect.end - line.start);
    return this.#isWholeLine || (matched?.includes(1) ?? false);
  }

  #read(line: Line, previousText: string): void {
    this.#line = line;
    this.#isWholeLine = line.text.includes(MARK) || previousText.includes(`${MARK}-next`);
    this.#matched = this.#patterns.length > 0 ? new Uint8Array(line.text.length) : undefined;
    for (const pattern of this.#patterns) {
      for (const { 0: match, index } of line.text.matchAll(pattern))
        this.#matched?.fill(1, index, index + match.length);
    }
  }
}
