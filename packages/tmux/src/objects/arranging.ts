/** What panes and windows share in being placed, resized and respawned. */
import { accept, optionChecker } from "@pipewrench/core";
import { type Command, flags } from "../protocol/arguments.js";
import { checkDirectory, type SpawnOptions, spawnArguments, spawnRules } from "../protocol/spawning.js";
import { oneOf, type Size, size, wholeNumber } from "../rules.js";
import type { View } from "./view.js";

export interface PlaceOptions {
  /** Which side the pane goes on. The default is below. */
  readonly direction?: "above" | "below" | "left" | "right" | undefined;
  /** Lines or columns, or a percentage such as `"30%"`. */
  readonly size?: Size | undefined;
  readonly select?: boolean | undefined;
}

export const placeRules = { direction: oneOf("above", "below", "left", "right"), size, select: accept.boolean };

/** The flags of split-window and join-pane. */
export function placeFlags({ direction = "below", size, select }: PlaceOptions): string[] {
  return flags({
    "-h": direction === "left" || direction === "right",
    "-b": direction === "left" || direction === "above",
    "-l": size,
    "-d": !select,
  });
}

export interface ResizeOptions<Length = number> {
  readonly width?: Length | undefined;
  readonly height?: Length | undefined;
  /** Moves its edge this many columns or lines that way. */
  readonly left?: number | undefined;
  readonly right?: number | undefined;
  readonly up?: number | undefined;
  readonly down?: number | undefined;
}

const cells = wholeNumber(1);
const checkResize = optionChecker({ width: size, height: size, left: cells, right: cells, up: cells, down: cells }, [
  ["width", "left", "right"],
  ["height", "up", "down"],
]);

export function resizeCommands(kind: "pane" | "window", id: string, options: ResizeOptions<Size>): Command[] {
  const { width, height, left, right, up, down } = checkResize(options);
  const changes = Object.entries({ "-x": width, "-y": height, "-L": left, "-R": right, "-U": up, "-D": down });
  return changes.flatMap(([flag, amount]) =>
    amount === undefined ? [] : [[`resize-${kind}`, "-t", id, flag, `${amount}`]],
  );
}

/** Without `shell` or `startDirectory`, it starts as it did before. */
export interface RespawnOptions extends SpawnOptions {
  /** End its process if that is still running. Otherwise that is an error. */
  readonly kill?: boolean | undefined;
}

const checkRespawn = optionChecker({ ...spawnRules, kill: accept.boolean });

export async function respawn(kind: "pane" | "window", view: View, given: RespawnOptions): Promise<void> {
  const { connection, id } = view;
  const options = checkRespawn(given);
  if (options.startDirectory !== undefined) checkDirectory(options.startDirectory);
  const command = [`respawn-${kind}`, ...flags({ "-k": options.kill, "-t": id }), ...spawnArguments(options)];
  await connection.withPath(options.environment?.PATH).run(command);
}
