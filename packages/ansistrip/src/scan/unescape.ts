import { asByteString, type ByteString, bytes } from "@pipewrench/core";
import type { Listener } from "./scanner.js";
import { NOTHING } from "./sequences.js";

// These patterns are narrower than ECMA-48, because the same characters turn up in ordinary text: `C:\export`,
// `^[[:alpha:]]`, `#033ccc`. None of them takes in a quote, so none can run from one JSON string into the next.
const ESC = String.raw`\\(?:033|x1[bB]|u001[bB]|e)|\^\[|#033`;
const BEL = String.raw`\\(?:007|x07|u0007|a)|\^G|#007|\x07`;
/** ST's ESC is spelled as the opening one was, which group 1 holds. Its backslash may be doubled, and is in JSON. */
const ST = String.raw`\1(?:(?<=u001.)\\\\|(?<!u001.)\\(?:(?=\1)|\\|(?!")))`;
const LONGEST_BODY = 4096;
const BODY = String.raw`(?:(?!${ESC}|${BEL})(?:[^\0-\x1f"\\]|\\[^\0-\x1fn])){0,${LONGEST_BODY}}`;
/** More than any sequence takes, with what is looked at after it. */
const LONGEST_SPELLING = 2 * LONGEST_BODY + 64;

/** An escaped backslash comes first, so that its second half starts nothing. */
const CANDIDATE = new RegExp(String.raw`\\\\|${ESC}`, "g");
const CSI_OR_CHARSET =
  /\[(?:[<=>?]|\\u003[c-eC-E])?(?:[\d;][\d:;]{0,255})?(?:[@-Z`a-z~]|[!$]p|(?<=\d) q)|[()][0B](?!-9)/y;
const STRING = new RegExp(String.raw`(?<=(${ESC}))((?:\]\d|[_Pk])${BODY})(?:(${BEL})|${ST})`, "y");
/** Save, restore, keypad modes, index and reset; not where they would start a range, as in `^[7-9]`. */
const SHORT_ESCAPE = /(?:[78=>M]|\\u003[deDE])(?!-\w)|(?<=(?:\\033|1[bB]))[DEHc]/y;
/** Go's JSON and others spell `<`, `=` and `>` by number, to be safe inside HTML. */
const SPELLED_SIGN = /\\u00(3[c-e])/gi;
const UNFINISHED_ESC = /(?:\\\w{0,4}|\^|#(?:03?)?)$/;

const withPlainSigns = (text: string): string =>
  text.replace(SPELLED_SIGN, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

/** Takes a spelled-out ESC for a real one where a whole sequence follows, on the way to another listener. */
export class Unescaper implements Listener {
  readonly #next: Listener;
  #held = NOTHING;
  /** `\e7` or `#0338` is a sequence only in an input that is known to spell ESC that way. */
  readonly #trusted = new Set(["\\033", "\\x1b", "\\x1B", "\\u001b", "\\u001B"]);

  constructor(next: Listener) {
    this.#next = next;
  }

  text(text: ByteString): void {
    this.#held = bytes`${this.#held}${text}`;
    if (text.endsWith("\n")) this.#release(true);
  }

  sequence(sequence: ByteString): void {
    // A real BEL may end a string whose ESC is spelled out.
    const isBel = sequence === "\x07";
    if (isBel) this.#held = bytes`${this.#held}${sequence}`;
    this.#release(true);
    if (!isBel) this.#next.sequence(sequence);
  }

  pause(isLast: boolean): void {
    this.#release(isLast);
    this.#next.pause?.(isLast);
  }

  /** Passes on what is held. Unless it `isWhole`, an end that more text could make a sequence stays. */
  #release(isWhole: boolean): void {
    const input = this.#held;
    let passed = 0;
    let judged = 0;
    let stop: number | undefined;
    for (;;) {
      CANDIDATE.lastIndex = judged;
      const candidate = CANDIDATE.exec(input);
      if (!candidate) break;
      judged = CANDIDATE.lastIndex;
      if (candidate[0] === "\\\\") continue;
      const found = this.#sequenceAt(input, judged, candidate[0], isWhole);
      if (found === "undecided") {
        stop = candidate.index;
        break;
      }
      if (!found) continue;
      this.#pass(input.slice(passed, candidate.index));
      this.#next.sequence(found.sequence, input.slice(candidate.index, found.end));
      passed = judged = found.end;
    }
    const tail = input.slice(Math.max(judged, input.length - 5));
    stop ??= input.length - (isWhole ? 0 : (UNFINISHED_ESC.exec(tail)?.[0].length ?? 0));
    this.#pass(input.slice(passed, stop));
    this.#held = input.slice(stop);
  }

  /** The sequence whose ESC is spelled just before `at`. */
  #sequenceAt(
    input: ByteString,
    at: number,
    spelling: string,
    isWhole: boolean,
  ): { sequence: ByteString; end: number } | "undecided" | undefined {
    const matchAt = (pattern: RegExp): RegExpExecArray | null => {
      pattern.lastIndex = at;
      return pattern.exec(input);
    };
    let match = matchAt(CSI_OR_CHARSET);
    if (!match && !isWhole && input.length - at < LONGEST_SPELLING) return "undecided";
    // After `\e`, only an OSC is told well enough from a Windows path.
    if (spelling !== "\\e" || input[at] === "]") match ??= matchAt(STRING);
    if (match) this.#trusted.add(spelling);
    else if (this.#trusted.has(spelling) || input.startsWith(`${spelling}[`, at + 1)) match = matchAt(SHORT_ESCAPE);
    if (!match) return undefined;
    const [whole, , string, bel] = match;
    const body = string === undefined ? withPlainSigns(whole) : `${string}${bel ? "\x07" : "\x1b\\"}`;
    return { sequence: asByteString(`\x1b${body}`), end: at + whole.length };
  }

  #pass(text: ByteString): void {
    const endsInBel = text.endsWith("\x07");
    const plain = endsInBel ? text.slice(0, -1) : text;
    if (plain !== "") this.#next.text(plain);
    if (endsInBel) this.#next.sequence(text.slice(-1));
  }
}
