import { accept, printable } from "@pipewrench/core";
import { isGone, NotFound, WaitTimeout } from "../errors.js";
import { poll } from "../pause.js";
import type { Connection } from "../protocol/connection.js";
import { readCapture } from "../protocol/output.js";
import { milliseconds } from "../rules.js";
import { type CaptureOptions, captureCommand } from "./capture.js";

export interface TimeLimit {
  /** In milliseconds. The default is 10,000, and 0 is never. */
  readonly timeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

export const timeLimitRules = { timeout: milliseconds, signal: accept.signal };

/** How many of a pane's last lines a timeout shows. */
const LINES_SHOWN = 10;

/** What is awaited, as it follows "did not" and "ended before it": `{ verb: "show", past: "showed", object: "'ok'" }`. */
export interface Goal {
  readonly verb: string;
  readonly past: string;
  readonly object: string;
}

/** Waits on one pane, once or several times, within one time limit. */
export class PaneWatch {
  readonly #connection: Connection;
  readonly #paneId: string;
  readonly #timeout: number;
  readonly #deadline: number;
  readonly #signal: AbortSignal | undefined;

  constructor(connection: Connection, paneId: string, { timeout = 10_000, signal }: TimeLimit) {
    this.#connection = connection;
    this.#paneId = paneId;
    this.#timeout = timeout;
    this.#deadline = performance.now() + (timeout || Infinity);
    this.#signal = signal;
  }

  /**
   * Gives `find` the pane's text, with wrapping undone, until it has an answer. By default the history counts too, or
   * text that scrolls past between two looks would be missed.
   */
  async until<Answer>(
    goal: Goal,
    find: (text: string) => Answer | undefined,
    { start = "-", end }: Pick<CaptureOptions, "start" | "end"> = {},
  ): Promise<Answer> {
    const ended = new NotFound(`pane ${this.#paneId} ended before it ${goal.past} ${goal.object}`);
    const look = async (): Promise<Answer | undefined> => {
      const { text, isDead } = await this.#capture({ start, end });
      const answer = find(text);
      if (answer === undefined && isDead) throw ended;
      return answer;
    };
    try {
      return (await poll(look, this.#deadline - performance.now(), this.#signal)) ?? (await this.#giveUp(goal));
    } catch (error) {
      throw isGone(error) ? ended : error;
    }
  }

  async #giveUp({ verb, object }: Goal): Promise<never> {
    const lines = readCapture((await this.#capture({ start: -LINES_SHOWN })).text).slice(-LINES_SHOWN);
    const headline = `pane ${this.#paneId} did not ${verb} ${object} within ${this.#timeout / 1000} s`;
    throw new WaitTimeout([headline, ...lines.map((line) => `| ${printable(line)}`.trimEnd())].join("\n"));
  }

  async #capture(range: CaptureOptions): Promise<{ text: string; isDead: boolean }> {
    const [text = "", dead = ""] = await this.#connection.runAll([
      captureCommand(this.#paneId, { ...range, join: true }),
      ["display-message", "-p", "-t", this.#paneId, "#{pane_dead}"],
    ]);
    return { text, isDead: dead.startsWith("1") };
  }
}
