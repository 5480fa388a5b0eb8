import { type ColorMode, type Palette, palette, usesColor } from "../colour.js";
import { causeOf } from "../errors.js";
import { kindOf, STDERR } from "../io/descriptors.js";
import { printable } from "../text/escape.js";
import { environment } from "./host.js";
import { Progress, writeStderr } from "./progress.js";

export const EXIT = { done: 0, negative: 1, trouble: 2, closedPipe: 141 } as const;

/** A file's name, an option or the like. It may hold any bytes. */
type Subject = string | Buffer | undefined;

/** Everything a command says on standard error, as `tool: subject: cause`, and the exit status that follows. */
export class Reporter {
  readonly progress = new Progress(() => this.isTerminal && environment().TERM !== "dumb");
  colorMode: ColorMode = "auto";
  /** Lets pending output go first, so that messages stand in their place on a terminal. */
  beforeMessage: (() => void) | undefined;
  readonly #tool: string;
  readonly #said = new Set<string>();
  #status: number = EXIT.done;
  #isTerminal: boolean | undefined;
  #colors: Palette | undefined;

  constructor(tool: string) {
    this.#tool = tool;
  }

  get status(): number {
    return this.#status;
  }

  get isTerminal(): boolean {
    this.#isTerminal ??= kindOf(STDERR) === "terminal";
    return this.#isTerminal;
  }

  get colors(): Palette {
    this.#colors ??= palette(usesColor(this.colorMode, this.isTerminal, environment()));
    return this.#colors;
  }

  /** Leaves the status as it is. */
  notice(subject: Subject, message: string): void {
    this.#say(this.colors.warning, subject, message);
  }

  /** A notice that is given for its first subject only. */
  noticeOnce(subject: Subject, message: string): void {
    if (!this.#said.has(message)) this.notice(subject, message);
    this.#said.add(message);
  }

  /** Work was left undone, so the status will be 2. `cause` is a message or an error. */
  error(subject: Subject, cause: unknown): void {
    this.#status = EXIT.trouble;
    this.#say(this.colors.error, subject, causeOf(cause));
  }

  /** The answer is no, so the status will be at least 1. */
  negative(subject?: Subject, message?: string): void {
    if (message) this.notice(subject, message);
    this.#status = Math.max(this.#status, EXIT.negative);
  }

  /** A line as it is, with no prefix. The caller escapes users' data in it. */
  line(text: string | Buffer): void {
    this.beforeMessage?.();
    this.progress.clear();
    writeStderr(Buffer.concat([Buffer.from(text), Buffer.from("\n")]));
  }

  #say(paint: (text: string) => string, subject: Subject, message: string): void {
    const about = subject === undefined ? "" : `${printable(subject) || "''"}: `;
    this.line(`${paint(`${this.#tool}:`)} ${about}${printable(message)}`);
  }
}
