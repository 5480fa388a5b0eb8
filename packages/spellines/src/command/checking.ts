/** The command's work on one file: its text, the lines that count, and where the findings go. */
import {
  type Context,
  decompressing,
  formatSize,
  type Input,
  printable,
  readWhole,
  runMachine,
  toByteString,
  UsageError,
} from "@pipewrench/core";
import { changedLines } from "../find/changed-lines.js";
import type { Earlier, History } from "../find/history.js";
import { type Kind, looksMinified } from "../find/kinds.js";
import type { Options } from "../options.js";
import type { Pipeline } from "../pipeline.js";
import { type Mode, modeForFile } from "../read/modes.js";
import { decodeSource } from "../read/source.js";
import type { Writer } from "../report/format.js";
import type { Located } from "../report/locator.js";

/** Twenty times War and Peace. */
const LARGEST_FILE = 64 * 1024 * 1024;

export const readFile = (input: Input): Buffer =>
  readWhole(input, LARGEST_FILE, `passes the size limit of ${formatSize(LARGEST_FILE)}; split it`);

/** A file that is ready to be checked. */
export interface Document {
  readonly name: Buffer;
  readonly bytes: Buffer;
  readonly mode: Mode;
  readonly source: string;
  /** Under `--changed`, unless the file is new. */
  readonly earlier: Earlier | undefined;
}

export class Checking {
  readonly #context: Context<Options>;
  readonly #pipeline: Pipeline;
  readonly #writer: Writer;
  readonly #history: History | undefined;

  constructor(context: Context<Options>, pipeline: Pipeline, writer: Writer, history: History | undefined) {
    this.#context = context;
    this.#pipeline = pipeline;
    this.#writer = writer;
    this.#history = history;
  }

  /** Nothing if there is nothing to check. `kind` is given for a file that a walk has found. */
  read(input: Input, kind: Kind | undefined): Document | undefined {
    const { options, report } = this.#context;
    const name = (input.isStandard && options.stdinName) || input.name;
    if (this.#history && input.isStandard && !options.stdinName) {
      throw new UsageError("--changed needs files, or --stdin-name to say which file standard input is");
    }
    const earlier = this.#history?.earlier(toByteString(name));
    if (earlier && !earlier.mayDiffer && !input.isStandard) return undefined;
    const bytes = readFile(input);
    const mode = options.mode ?? modeForFile(name.toString().replace(/\.gz$/i, ""), bytes);
    const onWarning = (warning: string): void => report.notice(name, warning);
    const source = decodeSource(bytes, mode, { encoding: options.encoding, onWarning });
    if (source === undefined) {
      if (!kind) onWarning("skipped, because it looks binary; if it is UTF-16, use --encoding utf-16");
      return undefined;
    }
    return kind && kind !== "document" && looksMinified(source) ? undefined : { name, bytes, mode, source, earlier };
  }

  /** Those on the lines that count, in batches. */
  async *findingsIn(document: Document): AsyncGenerator<Located[]> {
    const { name, source, mode, earlier } = document;
    const { out, report } = this.#context;
    let isChanged: ((line: number) => boolean) | undefined;
    for await (const findings of this.#pipeline.check(source, mode)) {
      if (earlier && findings.length > 0) isChanged ??= changedLines(this.#decode(earlier.read(), mode), source);
      const counts = isChanged;
      yield counts ? findings.filter(({ line }) => counts(line)) : findings;
      if (out.kind !== "pipe") report.progress.update(() => `checking ${printable(name)}`);
    }
  }

  async report(document: Document): Promise<void> {
    const { out, report } = this.#context;
    for await (const findings of this.findingsIn(document)) {
      if (findings.length > 0) report.negative();
      this.#writer.write(document.name, findings);
    }
    out.flush();
  }

  #decode(stored: Buffer, mode: Mode): string {
    const bytes = runMachine((sink) => decompressing({ push: (chunk) => sink.write(chunk), end() {} }), [stored]);
    return decodeSource(bytes, mode, { encoding: this.#context.options.encoding }) ?? "";
  }
}
