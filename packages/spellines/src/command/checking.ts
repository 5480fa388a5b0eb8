/** The command's work on one file: the findings that count, and where they go. */
import { type Context, decompressing, printable, runMachine } from "@pipewrench/core";
import { changedLines } from "../find/changed-lines.js";
import type { Options } from "../options.js";
import type { Pipeline } from "../pipeline.js";
import type { FileMode } from "../read/modes.js";
import { decodeSource } from "../read/source.js";
import type { Writer } from "../report/format.js";
import type { Located } from "../report/locator.js";
import type { Document } from "./documents.js";

export class Checking {
  readonly #context: Context<Options>;
  readonly #pipeline: Pipeline;
  readonly #writer: Writer;

  constructor(context: Context<Options>, pipeline: Pipeline, writer: Writer) {
    this.#context = context;
    this.#pipeline = pipeline;
    this.#writer = writer;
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

  #decode(stored: Buffer, mode: FileMode): string {
    const bytes = runMachine((sink) => decompressing({ push: (chunk) => sink.write(chunk), end() {} }), [stored]);
    return decodeSource(bytes, mode, { encoding: this.#context.options.encoding }) ?? "";
  }
}
