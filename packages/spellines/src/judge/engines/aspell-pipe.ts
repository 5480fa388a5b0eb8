import type { ChildProcessWithoutNullStreams } from "node:child_process";
import split2 from "split2";
import { aspellFailure, startAspell } from "./aspell-command.js";

interface Question {
  readonly count: number;
  readonly answers: string[][];
  resolve(answers: string[][]): void;
  reject(error: unknown): void;
}

/** One `aspell pipe` process. It answers each line of text with a line for each wrong word, and then an empty one. */
export class AspellPipe {
  /** Resolves once aspell has loaded its dictionary. */
  readonly started: Promise<unknown>;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #ended: Promise<void>;
  #question: Question | undefined;
  #replies: string[] = [];
  #failure: unknown;
  #isClosing = false;

  constructor(language: string, namesCorrectWords: boolean) {
    const child = startAspell([`--master=${language}`, "--mode=none", "--dont-suggest", "pipe"]);
    let stderr = "";
    this.#child = child;
    this.started = this.#expect(1);
    child.stderr.on("data", (chunk: Buffer) => (stderr += chunk));
    // Its ending tells why a write failed.
    child.stdin.on("error", () => {});
    if (!namesCorrectWords) child.stdin.write("!\n");
    child.stdout.pipe(split2()).on("data", (line: string) => this.#hear(line));
    this.#ended = new Promise((resolve) => {
      child.on("error", (error) => resolve(this.#fail(error)));
      child.on("close", (status, signal) => {
        if (status !== 0 || !this.#isClosing || this.#question) this.#fail(aspellFailure(status, signal, stderr));
        resolve();
      });
    });
  }

  /** The replies to each line. The `^` before it keeps any text from acting as a command. */
  ask(lines: readonly string[], suggests: boolean): Promise<string[][]> {
    if (this.#failure) return Promise.reject(this.#failure);
    if (lines.length === 0) return Promise.resolve([]);
    this.#child.stdin.write(`$$cs suggest,${suggests}\n^${lines.join("\n^")}\n`);
    return this.#expect(lines.length);
  }

  async close(): Promise<void> {
    this.#isClosing = true;
    this.#child.stdin.end();
    await this.#ended;
    if (this.#failure) throw this.#failure;
  }

  #expect(count: number): Promise<string[][]> {
    return new Promise((resolve, reject) => {
      this.#question = { count, answers: [], resolve, reject };
    });
  }

  #hear(line: string): void {
    const isBanner = line.startsWith("@(#)");
    if (line !== "" && !isBanner) {
      this.#replies.push(line);
      return;
    }
    const question = this.#question;
    question?.answers.push(this.#replies);
    this.#replies = [];
    if (!question || question.answers.length < question.count) return;
    this.#question = undefined;
    question.resolve(question.answers);
  }

  #fail(error: unknown): void {
    this.#failure ??= error;
    this.#question?.reject(this.#failure);
  }
}
