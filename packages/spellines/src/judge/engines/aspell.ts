import { FatalError, quoted } from "@pipewrench/core";
import { runAspell } from "./aspell-command.js";
import { AspellPipe } from "./aspell-pipe.js";
import type { Engine, Span, Verdict } from "./engine.js";

/** Short lines cost aspell a write each. Long ones cost it a count from the line's start for each finding. */
const TOKENS_A_LINE = 50;
/** `# WORD OFFSET`, `& WORD COUNT OFFSET: ...` and, for a wrong inflection, `? WORD 0 OFFSET: ...`. */
const WRONG = /^[#&?] (\S+) (?:\d+ )?(\d+)(?:: (.*))?$/;

function verdictsOnLine(tokens: readonly string[], replies: readonly string[]): Verdict[] {
  if (replies.length === 0) return tokens.map(() => undefined);
  const verdicts = tokens.map((): Span[] => []);
  let index = 0;
  // Offsets count the leading ^, and code points. Tokens have no astral ones.
  let tokenStart = 1;
  for (const reply of replies) {
    const wrong = WRONG.exec(reply);
    if (!wrong) continue;
    const offset = Number.parseInt(wrong[2] ?? "", 10);
    while (index < tokens.length - 1 && tokenStart + (tokens[index]?.length ?? 0) < offset) {
      tokenStart += (tokens[index++]?.length ?? 0) + 1;
    }
    const start = offset - tokenStart;
    verdicts[index]?.push({ start, end: start + (wrong[1]?.length ?? 0) });
  }
  return verdicts;
}

export class Aspell implements Engine {
  readonly #pipe: AspellPipe;
  readonly #tokensALine: number;

  private constructor(pipe: AspellPipe, isOneOfSeveral: boolean) {
    this.#pipe = pipe;
    // A correct word's reply has no offset, so only a line of its own tells whether a token was looked at.
    this.#tokensALine = isOneOfSeveral ? 1 : TOKENS_A_LINE;
  }

  /** Rejects with ENOENT if aspell is not installed. */
  static async start(language: string, isOneOfSeveral: boolean): Promise<Aspell> {
    const pipe = new AspellPipe(language, isOneOfSeveral);
    try {
      await pipe.started;
    } catch (error) {
      if (!(error instanceof FatalError)) throw error;
      const installed = [...new Set(runAspell(["dicts"]).match(/\S+/g))];
      if (installed.includes(language)) throw error;
      const others = installed.filter((name) => !name.includes("-")).join(", ") || "none";
      const wanted = `aspell-${language.replace(/[_-].*/, "")}`;
      throw new FatalError(
        `no dictionary ${quoted(language)}; install one (Debian: ${wanted}), or use one of: ${others}`,
      );
    }
    return new Aspell(pipe, isOneOfSeveral);
  }

  async check(tokens: readonly string[]): Promise<Verdict[]> {
    const size = this.#tokensALine;
    const lines = Array.from({ length: Math.ceil(tokens.length / size) }, (_, at) =>
      tokens.slice(at * size, (at + 1) * size),
    );
    const answers = await this.#pipe.ask(
      lines.map((line) => line.join(" ")),
      false,
    );
    return lines.flatMap((line, index) => verdictsOnLine(line, answers[index] ?? []));
  }

  async suggest(words: readonly string[]): Promise<string[][]> {
    const answers = await this.#pipe.ask(words, true);
    // After `?` come guesses at a root and an affix, which are no words.
    return answers.map(([reply = ""]) => (reply.startsWith("&") && WRONG.exec(reply)?.[3]?.split(", ")) || []);
  }

  close(): Promise<void> {
    return this.#pipe.close();
  }
}
