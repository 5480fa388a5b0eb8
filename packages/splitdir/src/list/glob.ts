import { type ByteString, fromByteString, UsageError } from "@pipewrench/core";

export function globMatcher(patterns: readonly string[]): (name: ByteString) => boolean {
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
