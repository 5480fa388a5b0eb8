import { Braces } from "../../braces.js";
import type { Stretch } from "../../stretch.js";

const AT_LINE_START = /(?<=^[ \t>]{0,80})/my;

/** The Markdown being parsed, for the rules that look further than the parser's line or paragraph. */
export class Page {
  readonly stretch: Stretch;
  readonly isMdx: boolean;
  readonly braces: Braces;
  /** The end of what a rule has dealt with. The parser passes over all before it, even in later paragraphs. */
  readTo = 0;
  /** The end of the component, or the HTML list or table, that the parser is in. */
  componentEnd = 0;
  /** The ends of the lines that close a fence around prose. */
  readonly closingFences = new Set<number>();

  constructor(stretch: Stretch, isMdx: boolean) {
    this.stretch = stretch;
    this.isMdx = isMdx;
    this.braces = new Braces(stretch, /[{}]/g);
  }

  /** MDX has no indented code, and sites that write it in `.md` files indent what is inside a component. */
  indentsProseAt(offset: number): boolean {
    return this.isMdx || offset < this.componentEnd;
  }

  startsLine(offset: number): boolean {
    return this.stretch.after(AT_LINE_START, offset) !== undefined;
  }
}
