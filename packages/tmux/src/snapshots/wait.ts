import { optionChecker, quoted } from "@pipewrench/core";
import { captureOptions } from "../command-options.js";
import type { Connection } from "../protocol/connection.js";
import { readCapture } from "../protocol/output.js";
import type { CaptureOptions } from "./capture.js";
import { PaneWatch, type TimeLimit, timeLimitRules } from "./watch.js";

export interface WaitOptions extends Pick<CaptureOptions, "start" | "end">, TimeLimit {}

const checkWait = optionChecker({ start: captureOptions.start, end: captureOptions.end, ...timeLimitRules });

export async function waitForLine(
  connection: Connection,
  paneId: string,
  pattern: string | RegExp,
  given: WaitOptions,
): Promise<string> {
  const options = checkWait(given);
  const isText = typeof pattern === "string";
  const matches = (line: string): boolean => (isText ? line.includes(pattern) : line.search(pattern) >= 0);

  function find(text: string): string | undefined {
    // A prompt such as "$ " is found by its trailing space, which only the raw line has. More may follow it there,
    // where text was erased, and always in tmux 3.2.
    const raw = text.split("\n");
    return readCapture(text).find((line, index) => {
      const whole = raw[index] ?? "";
      return [line, whole.slice(0, line.length + 1), whole].some(matches);
    });
  }

  const goal = { verb: "show", past: "showed", object: isText ? quoted(pattern) : String(pattern) };
  return new PaneWatch(connection, paneId, options).until(goal, find, options);
}
