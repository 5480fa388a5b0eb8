/** The command's work on one file: the findings that count, and where they go. */
import { type Context, decompressing, printable, runMachine, toByteString } from "@pipewrench/core";
import { changedLines } from "../find/changed-lines.js";
import { Ownership } from "../fix/ownership.js";
import type { Options } from "../options.js";
import { type Pipeline, withoutFix } from "../pipeline.js";
import type { FileMode } from "../read/modes.js";
import { decodeSource } from "../read/source.js";
import type { Writer } from "../report/format.js";
import type { Located } from "../report/locator.js";
import type { Document } from "./documents.js";

export class Checking {
  readonly #context: Context<Options>;
  readonly #pipeline: Pipeline;
  readonly #writer: Writer;
  readonly #ownership = new Ownership();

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

  /** Why the file's words are not the project's to correct, if they aren't. */
  objectionTo({ name, source }: Document): string | undefined {
    return this.#ownership.objectionTo(toByteString(name), source);
  }

  async report(document: Document): Promise<void> {
    const { options, out, report } = this.#context;
    // JSON tells which corrections `--fix` would make.
    const showsFixes = options.json || options.format === "jsonl";
    for await (const findings of this.findingsIn(document)) {
      if (findings.length > 0) report.negative();
      const isLeft = showsFixes && findings.some(({ suspect }) => suspect.fix) && this.objectionTo(document);
      this.#writer.write(document.name, isLeft ? findings.map(withoutFix) : findings);
    }
    out.flush();
  }

  #decode(stored: Buffer, mode: FileMode): string {
    const bytes = runMachine((sink) => decompressing({ push: (chunk) => sink.write(chunk), end() {} }), [stored]);
    return decodeSource(bytes, mode, { encoding: this.#context.options.encoding }) ?? "";
  }
}
