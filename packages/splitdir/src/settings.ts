import { type ByteString, fromByteString, toByteString, UsageError } from "@pipewrench/core";
import { ORDERS } from "./plan/order.js";
import { MOST_DIGITS } from "./plan/series.js";
import type { Path, SeriesOptions, SplitOptions } from "./types.js";

export function pathOf(path: Path, what: string): ByteString {
  if (path.length === 0) throw new UsageError(`${what} can't be empty`);
  return toByteString(path);
}

export interface SeriesSettings {
  readonly prefix: ByteString;
  readonly manifest: ByteString | undefined;
  matches(name: ByteString): boolean;
}

function globMatcher(patterns: readonly string[]): (name: ByteString) => boolean {
  if (patterns.length === 0) return () => true;
  if (patterns.some((pattern) => pattern === "" || pattern.includes("/"))) {
    throw new UsageError("--glob matches files' names, such as '*.jpg', so it can't be empty or hold a slash");
  }
  const picomatch: typeof import("picomatch") = require("picomatch");
  // As in a shell: [!a] negates, a leading ! and parentheses are plain, and * crosses a newline.
  const settings = { dot: true, posix: true, nonegate: true, noextglob: true, fastpaths: false, flags: "s" };
  const expressions = patterns.map((pattern) => picomatch.makeRe(pattern.replace(/\\.|[()|"]/g, escapeOnce), settings));
  return (name) => expressions.some((expression) => expression.test(fromByteString(name).toString()));
}

function escapeOnce(text: string): string {
  return text.length === 1 ? `\\${text}` : text;
}

export function seriesSettings({ prefix = "dir_", manifest, glob = [] }: SeriesOptions): SeriesSettings {
  if (toByteString(prefix).includes("/")) throw new UsageError("--prefix can't hold a slash; use --into for the place");
  return {
    prefix: toByteString(prefix),
    manifest: manifest === undefined ? undefined : pathOf(manifest, "--manifest"),
    matches: globMatcher(glob),
  };
}

export function checkSplitOptions({ files, parts, maxSize, digits, sort }: SplitOptions): void {
  for (const [name, value] of Object.entries({ files, parts, maxSize, digits })) {
    const isValid = value === undefined || (Number.isSafeInteger(value) && value >= 1);
    if (!isValid) throw new UsageError(`${name} needs a whole number of 1 or more, not ${value}`);
  }
  if (digits && digits > MOST_DIGITS) throw new UsageError(`digits can be ${MOST_DIGITS} at most`);
  if (sort && !ORDERS.includes(sort)) throw new UsageError(`sort needs one of ${ORDERS.join(", ")}`);
  if (parts && (files || maxSize)) throw new UsageError("--parts can't be used with --files or --max-size");
}
