/** Finds the comments and strings in source code. It knows no grammar, only where each starts and ends. */
import { literally, patternOf } from "../patterns.js";
import type { Found, Stretch } from "../stretch.js";
import { CONSTRUCTS } from "./constructs.js";
import type { LanguageName } from "./languages.js";
import type { Construct } from "./syntax.js";

/** Gets the inside of each construct, without its delimiters. Code inside a string cuts it into several. */
export type Visitor = (construct: Construct, start: number, end: number) => void;

interface Openers {
  /** Each construct with the number of its group in the patterns. */
  readonly groups: readonly (readonly [Construct, number])[];
  readonly pattern: RegExp;
  /** For code inside a string, whose end is found by counting brackets. */
  readonly withBrackets: RegExp;
}

const openersByLanguage = new Map<LanguageName, Openers>();

function compile(constructs: readonly Construct[]): Openers {
  const groups: [Construct, number][] = [];
  let group = 1;
  const alternatives = constructs.map((construct) => {
    const alternative = `(${construct.open.replaceAll("\\1", `\\${group + 1}`)})`;
    groups.push([construct, group]);
    group += new RegExp(`${construct.open}|`).exec("")?.length ?? 1;
    return alternative;
  });
  const source = alternatives.join("|");
  return { groups, pattern: new RegExp(source, "gm"), withBrackets: new RegExp(`${source}|[(){}]`, "gm") };
}

const UNESCAPED = String.raw`(?<!\\)(?:\\\\)*`;
/** The blank is where a CR stood. */
const UNESCAPED_LINE_END = /(?<!\\ ?)\n/g;

class Scanner {
  readonly #code: Stretch;
  readonly #visit: Visitor;
  /** The strings that the code being read lies in, each with the number of brackets open since. */
  readonly #interrupted: { construct: Construct; depth: number }[] = [];

  constructor(code: Stretch, visit: Visitor) {
    this.#code = code;
    this.#visit = visit;
  }

  run({ groups, pattern, withBrackets }: Openers): void {
    for (let at = 0; at < this.#code.text.length; ) {
      const match = this.#code.matchAt(this.#interrupted.length > 0 ? withBrackets : pattern, at);
      if (!match) return;
      const end = match.index + match[0].length;
      const [construct, group = 0] = groups.find(([, number]) => match[number] !== undefined) ?? [];
      const next = construct ? this.#read(construct, end, match[group + 1]) : this.#count(match[0], end);
      at = Math.max(next, match.index + 1);
    }
  }

  #count(bracket: string, end: number): number {
    const string = this.#interrupted.at(-1);
    if (!string) return end;
    string.depth += "({".includes(bracket) ? 1 : -1;
    if (string.depth > 0) return end;
    this.#interrupted.pop();
    return this.#read(string.construct, end);
  }

  /** Reads from the end of an opening delimiter, and returns where code goes on. */
  #read(construct: Construct, start: number, captured = ""): number {
    if (construct.close === undefined) return start;
    const code = this.#code;
    const close = construct.nests ? this.#nestedEnd(construct, start) : this.#end(construct, start, captured);
    // A quote that never closes is rather an apostrophe. A comment that doesn't is taken to end with its block.
    if (!close && construct.kind !== "comment") return start;
    const end = close?.start ?? code.blockEnd(start);
    this.#visit(construct, start, end);
    if (close && construct.interpolation && "({".includes(code.text.charAt(close.end - 1))) {
      this.#interrupted.push({ construct, depth: 1 });
    }
    return close?.end ?? end;
  }

  #end(
    { close = "", hasEscapes, interpolation, isOneLine }: Construct,
    start: number,
    captured: string,
  ): Found | undefined {
    const code = this.#code;
    if (close === "$") return { start: code.lineEnd(start), end: code.lineEnd(start) };
    const ends = close.replace("\\1", () => literally(captured)) + (interpolation ? `|${interpolation}` : "");
    const limit = isOneLine ? code.find(UNESCAPED_LINE_END, start)?.start : undefined;
    return code.find(patternOf(hasEscapes ? `${UNESCAPED}(?:${ends})` : ends), start, limit);
  }

  /** If the inner comments leave it open, the last close ends it. */
  #nestedEnd({ open, close = "" }: Construct, start: number): Found | undefined {
    let last: Found | undefined;
    for (let at = start, depth = 1; depth > 0; ) {
      const closing = this.#code.find(patternOf(close), at);
      if (!closing) break;
      const opening = this.#code.find(patternOf(open), at, closing.start);
      depth += opening ? 1 : -1;
      at = (opening ?? closing).end;
      if (!opening) last = closing;
    }
    return last;
  }
}

export function scanCode(code: Stretch, language: LanguageName, visit: Visitor): void {
  const openers = openersByLanguage.get(language) ?? compile(CONSTRUCTS[language]);
  openersByLanguage.set(language, openers);
  new Scanner(code, visit).run(openers);
}
