import { type Context, formatCount, formatDuration, nameField } from "@pipewrench/core";
import type { Options } from "../options.js";
import type { Progress, RunOptions, Summary } from "../types.js";
import { limitHeapGrowth } from "./heap.js";

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

function verbsFor({ undo, copy, link, symlink }: Options): [present: string, past: string] {
  if (undo) return ["take back", "took back"];
  if (copy) return ["copy", "copied"];
  return link || symlink ? ["link", "linked"] : ["move", "moved"];
}

/** What the command shows of a run: records on standard output, and progress and a summary on a terminal. */
export class Display {
  /** Trouble with standard output, which waits until the moves are done. */
  outputFailure: unknown;
  readonly #context: Context<Options>;
  #moved = 0;
  #total: number | undefined;
  #movingSince: number | undefined;

  constructor(context: Context<Options>) {
    this.#context = context;
  }

  get hooks(): RunOptions {
    const { options, report } = this.#context;
    const listsFiles = options.verbose || options.dryRun;
    return {
      onMove: listsFiles ? (from, to) => this.#print(from, to) : undefined,
      onDirectory: listsFiles ? undefined : (path, count) => this.#print(path, Buffer.from(String(count))),
      onProblem: (path, error) => report.error(path, error),
      onNotice: (path, message) => report.notice(path, message),
      onProgress: (progress) => this.#showProgress(progress),
    };
  }

  flush(): void {
    this.#guarded(() => this.#context.out.flush());
  }

  sayStopped(): void {
    const outOf = this.#total === undefined ? "" : ` of ${formatCount(this.#total)}`;
    const howFar = `${formatCount(this.#moved)}${outOf} files`;
    this.#context.report.notice(undefined, `stopped after ${howFar}; run the same command again to go on`);
  }

  summarise({ moved, directories, problems, stayed, alreadyPlaced }: Summary): void {
    const { options, report } = this.#context;
    if (!report.isTerminal) return;
    const left = [
      problems > 0 && `${counted(problems, "file")} named above`,
      stayed.directories > 0 && counted(stayed.directories, "directory", "directories"),
      stayed.dotFiles > 0 && `${counted(stayed.dotFiles, "dot file")} (--all takes them)`,
      stayed.unmatched > 0 && `${counted(stayed.unmatched, "name")} that --glob doesn't match`,
      alreadyPlaced && `${counted(alreadyPlaced, "file")} placed before`,
    ].filter(Boolean);
    const [verb, past] = verbsFor(options);
    const done = `${options.dryRun ? `would ${verb}` : past} ${counted(moved, "file")}`;
    const where = moved > 0 && !options.undo ? ` into ${counted(directories, "directory", "directories")}` : "";
    report.line(
      `splitdir: ${report.colors.success(done + where)}${left.length > 0 ? `; stayed: ${left.join(", ")}` : ""}`,
    );
  }

  #print(first: Buffer, second: Buffer): void {
    const { out, options } = this.#context;
    this.#guarded(() => {
      for (const [field, ending] of [
        [first, "\t"],
        [second, "\n"],
      ] as const) {
        out.write(options.zero ? field : nameField(field, out.isTerminal));
        out.print(options.zero ? "\0" : ending);
      }
    });
  }

  #guarded(write: () => void): void {
    if (this.outputFailure) return;
    try {
      write();
    } catch (error) {
      if (this.#context.options.dryRun) throw error;
      this.outputFailure = error;
    }
  }

  #showProgress({ phase, done, total }: Progress): void {
    limitHeapGrowth(done);
    this.flush();
    if (phase === "moving")
      [this.#moved, this.#total, this.#movingSince] = [done, total, this.#movingSince ?? Date.now()];
    this.#context.report.progress.update(() =>
      phase === "moving" ? this.#describeMoves() : `${phase} ${counted(done, "file")}`,
    );
  }

  #describeMoves(): string {
    const rate = (1000 * this.#moved) / Math.max(1, Date.now() - (this.#movingSince ?? 0));
    if (this.#total === undefined || rate === 0) return `${counted(this.#moved, "file")}, ${formatCount(rate)}/s`;
    const timeLeft = formatDuration((this.#total - this.#moved) / rate);
    return `${formatCount(this.#moved)} of ${counted(this.#total, "file")}, ${formatCount(rate)}/s, ${timeLeft} left`;
  }
}
