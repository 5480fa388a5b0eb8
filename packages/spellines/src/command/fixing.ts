/** `--fix`: the command's work on one file. Standard output gets the typos that are left, or in a dry run the patch. */
import { readSync } from "node:fs";
import {
  type Context,
  fileListName,
  formatCount,
  type Input,
  printable,
  reportingFailure,
  sniff,
  UsageError,
} from "@pipewrench/core";
import { describeLoss } from "@pipewrench/core/files";
import { editBytes } from "../fix/edit-bytes.js";
import { patchFor } from "../fix/patch.js";
import { rewrite } from "../fix/rewrite.js";
import type { Options } from "../options.js";
import { decodeSource } from "../read/source.js";
import type { Located } from "../report/locator.js";
import type { Checking } from "./checking.js";
import type { Document } from "./documents.js";

const NO_READER =
  "not fixed, because its format is unknown, nor is any other such file; if one is all prose, name it with --mode text";

/** Refuses what can't work, before any file is changed. */
export function checkFixOperands({ options, operands }: Context<Options>): void {
  const readsStandardInput =
    operands.length === 0 ? !fileListName(options) : operands.some((name) => `${name}` === "-");
  if (options.fix && readsStandardInput && !options.dryRun) {
    throw new UsageError("--fix can't rewrite standard input; name files, or add --dry-run to get a patch");
  }
}

function isCompressed({ kind, fd }: Input): boolean {
  const start = Buffer.alloc(16);
  return kind === "file" && sniff(start.subarray(0, readSync(fd, start, 0, start.length, 0))).kind === "compressed";
}

export class Fixing {
  readonly #context: Context<Options>;
  readonly #checking: Checking;
  #fixed = 0;
  #left = 0;

  constructor(context: Context<Options>, checking: Checking) {
    this.#context = context;
    this.#checking = checking;
  }

  async fix(document: Document, input: Input): Promise<void> {
    const { options, report } = this.#context;
    const findings: Located[] = [];
    for await (const batch of this.#checking.findingsIn(document)) for (const finding of batch) findings.push(finding);
    let fixed: Document | undefined;
    await reportingFailure(this.#context, document.name, () => {
      fixed = this.#apply(document, input, findings);
    });
    const left = fixed ? findings.filter(({ suspect }) => !suspect.fix) : findings;
    this.#fixed += findings.length - left.length;
    this.#left += left.length;
    if (options.dryRun) {
      // Nothing was changed, so every typo is still there.
      if (findings.length > 0) report.negative();
      this.#tell(document, left, "left");
    } else if (left.length > 0) {
      // It is checked anew, because a correction moves the columns of what follows it.
      await this.#checking.report(fixed ?? document);
    }
  }

  summarize(): void {
    const { options, report } = this.#context;
    if (this.#fixed + this.#left === 0) return;
    const [fix, leave] = options.dryRun ? ["would fix", "leave"] : ["fixed", "left"];
    report.notice(undefined, `${fix} ${formatCount(this.#fixed)}, ${leave} ${formatCount(this.#left)}`);
  }

  /** The corrected document, or nothing if it stays as it is. */
  #apply(document: Document, input: Input, findings: readonly Located[]): Document | undefined {
    const { options, out, report } = this.#context;
    const { name, bytes, source, mode } = document;
    const edits = findings.flatMap(({ suspect }) => suspect.fix ?? []);
    // Without a reader no correction is sure. A project may have hundreds of such files.
    if (mode === "unknown" && findings.length > 0) report.noticeOnce(name, NO_READER);
    if (edits.length === 0 || mode === "unknown") return undefined;
    const obstacle = isCompressed(input) ? "it is compressed" : this.#checking.objectionTo(document);
    if (obstacle) {
      report.notice(name, `not fixed, because ${obstacle}`);
      return undefined;
    }
    const decode = (encoded: Buffer): string => decodeSource(encoded, mode, { encoding: options.encoding }) ?? "";
    const after = editBytes({ bytes, source, decode }, edits);
    if (options.dryRun) {
      out.write(patchFor(name, bytes, after));
    } else {
      const lost = rewrite(name, bytes, after);
      if (lost.length > 0) report.noticeOnce(name, describeLoss(lost));
      this.#tell(
        document,
        findings.filter(({ suspect }) => suspect.fix),
        "fixed",
      );
    }
    return { ...document, bytes: after, source: decode(after) };
  }

  #tell({ name }: Document, findings: readonly Located[], outcome: "fixed" | "left"): void {
    for (const { line, column, word, suggestions } of findings) {
      const offers = outcome === "fixed" ? suggestions.slice(0, 1) : suggestions;
      this.#context.report.line(`${printable(name)}:${line}:${column}: ${word} -> ${offers.join(", ")} (${outcome})`);
    }
  }
}
