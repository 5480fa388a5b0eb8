/** Lines that `--fix` leaves in any file: those that a test tool reads, and the text of a licence. */
import type { Span } from "../judge/engines/engine.js";
import type { Mode } from "../read/modes.js";
import { anyOf } from "../read/patterns.js";

const DIRECTIVE = anyOf(
  [
    // LLVM's lit and FileCheck, GCC's DejaGnu, and clang's -verify.
    /\b(?:RUN|CHECK[\w-]*|[A-Z][\w-]*-(?:NEXT|SAME|NOT|DAG|LABEL))(?:\{LITERAL\})?:/,
    /\{ *dg-[a-z]|\bexpected-(?:error|warning|note|remark)|\b[a-z\d]+-(?:error|warning|note)\S* *\{\{/,
    // The tests of rustc, Go, mypy, dtslint, Nim and others.
    /\/\/(?:\[[\w,-]+\])?[~@]|\/[/*] *(?:(?:GC\w*_)?ERROR(?:x|AUTO)?|want) +["`]|# [ENW]: |\$Expect[A-Z]/,
    /(?:\/\/|#|--|;) *(?:[Ee]xpect(?:ed)?|EXPECT(?:ED)?|stdout|stderr|STDOUT|STDERR)(?:[ -][\w -]{1,20})?:/,
    // The result of an example, as Ruby, JavaScript and R show it.
    /(?:\/\/|#) ?=>|#> /,
  ],
  "g",
);
/** FileCheck can be told to read any prefix. */
const OWN_PREFIX = /^[^\w\n]*[A-Z][\w-]*:/gm;

/** A doctest or a shell session, with its output: up to a line that has only what stood before the prompt. */
const SESSION =
  /^[ \t]*((?:[^\w\s>$]{1,3})?)[ \t]*(?:>>>|\$|(?:iex|julia|irb|php)(?:\(.*?\))?[:\d]*>) .*(?:\r?\n(?![ \t]*\1[ \t]*$).*)*/gm;
/** `go test` compares an example's output with the rest of this comment. */
const GO_OUTPUT = /\/\/ *(?:unordered )?output:.*(?:\r?\n[ \t]*\/\/.*)*|\/\*\s*output:[\s\S]*?\*\//gi;

/** The words of the usual licences. Their paragraph is reserved. */
const LICENCE =
  /permission (?:is hereby granted|to use, copy)|redistributions? (?:and use|of source|in binary)|is free software[;:]|is distributed in the hope|licensed under the apache|provided (?:by .{0,80})?["'`“]*as.is\b|merchant[ai]bility|above copyright notice|should have received a copy|unless required by applicable/gi;

const hasWords = (line: string): boolean => /\w/.test(line);

/** Widens a match to whole lines, and then over the lines beside it that `belongs` takes. */
function linesAround(source: string, start: number, end: number, belongs: (line: string) => boolean): Span {
  const lineStart = (offset: number): number => (offset > 0 ? source.lastIndexOf("\n", offset - 1) + 1 : 0);
  const lineEnd = (offset: number): number => (source.indexOf("\n", offset) + 1 || source.length + 1) - 1;
  const span = { start: lineStart(start), end: lineEnd(end) };
  while (span.start > 0 && belongs(source.slice(lineStart(span.start - 1), span.start)))
    span.start = lineStart(span.start - 1);
  while (belongs(source.slice(span.end, lineEnd(span.end + 1)))) span.end = lineEnd(span.end + 1);
  return span;
}

function spansOf(source: string, pattern: RegExp, belongs: (line: string) => boolean = () => false): Span[] {
  const spans: Span[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const span = linesAround(source, match.index, pattern.lastIndex, belongs);
    spans.push(span);
    pattern.lastIndex = span.end;
  }
  return spans;
}

/** The test of whether an offset is in such a line. */
export function reservedIn(source: string, mode: Mode): (offset: number) => boolean {
  const spans = [
    spansOf(source, DIRECTIVE),
    spansOf(source, SESSION),
    spansOf(source, LICENCE, hasWords),
    /\bRUN:.*FileCheck|--?check-prefix/.test(source) ? spansOf(source, OWN_PREFIX) : [],
    mode === "go" ? spansOf(source, GO_OUTPUT) : [],
  ];
  const isReserved = new Uint8Array(source.length);
  for (const { start, end } of spans.flat()) isReserved.fill(1, start, end);
  return (offset) => isReserved[offset] === 1;
}
