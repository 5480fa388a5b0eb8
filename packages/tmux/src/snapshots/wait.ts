import { accept, optionChecker, quoted } from "@pipewrench/core";
import { captureOptions } from "../command-options.js";
import { isGone, NotFound, WaitTimeout } from "../errors.js";
import { poll } from "../pause.js";
import type { Connection } from "../protocol/connection.js";
import { readCapture } from "../protocol/output.js";
import { milliseconds } from "../rules.js";
import { type CaptureOptions, captureCommand } from "./capture.js";

export interface WaitOptions extends Pick<CaptureOptions, "start" | "end"> {
  /** In milliseconds. The default is 10,000, and 0 is never. */
  readonly timeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

const checkWait = optionChecker({
  start: captureOptions.start,
  end: captureOptions.end,
  timeout: milliseconds,
  signal: accept.signal,
});

export async function waitForLine(
  connection: Connection,
  paneId: string,
  pattern: string | RegExp,
  options: WaitOptions,
): Promise<string> {
  const { timeout = 10_000, signal, start = "-", end } = checkWait(options);
  const wanted = typeof pattern === "string" ? quoted(pattern) : String(pattern);
  const ended = new NotFound(`pane ${paneId} ended before it showed ${wanted}`);
  // History counts, or text that scrolls past between two looks would be missed.
  const commands = [
    captureCommand(paneId, { start, end, join: true }),
    ["display-message", "-p", "-t", paneId, "#{pane_dead}"],
  ];

  async function look(): Promise<string | undefined> {
    const [screen = "", isDead] = await connection.runAll(commands).catch((error: unknown) => {
      throw isGone(error) ? ended : error;
    });
    // A prompt such as "$ " is found by its trailing space, which only the raw line has.
    const raw = screen.split("\n");
    const found = readCapture(screen).find((line, index) =>
      typeof pattern === "string" ? raw[index]?.includes(pattern) : line.search(pattern) >= 0,
    );
    if (found === undefined && isDead?.trim() === "1") throw ended;
    return found;
  }

  const line = await poll(look, timeout || Infinity, signal);
  if (line === undefined) throw new WaitTimeout(`pane ${paneId} did not show ${wanted} within ${timeout / 1000} s`);
  return line;
}
