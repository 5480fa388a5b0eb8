import { runMachine } from "@pipewrench/core";
import xterm from "@xterm/headless";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chunkSizes, cut, latin1, mixOf, runs } from "../../../../test/support/generate.js";
import { strip } from "../index.js";
import { createMachine } from "../machine.js";

const render = (input, options) => strip(input, { render: true, ...options });

/** What xterm.js shows on a screen too tall to scroll. */
function shownByXterm(input, cols) {
  const terminal = new xterm.Terminal({ cols, rows: 200, convertEol: true, allowProposedApi: true, logLevel: "off" });
  terminal._core.writeSync(input);
  const lines = Array.from({ length: 200 }, (_, row) => terminal.buffer.active.getLine(row).translateToString(true));
  return `${lines.map((line) => line.trimEnd()).join("\n")}\n`.replace(/(^|(?<=\n))\n*$/, "");
}

const count = fc.constantFrom("", "0", "1", "2", "3", "5");
const csi = (finals, numbers = count) =>
  fc.tuple(numbers, fc.constantFrom(...finals)).map(([number, final]) => `\x1b[${number}${final}`);
const MOVES = [
  ...["abc", "x", "de f ", "e\u0301", "plain line\n", "\n", "\r\n", "\r", "\b", "\x1b[31m", "z\x1b[3b"],
  ...["\x1b7", "\x1b8", "\x1b[s", "\x1b[u", "\x1bM", "\x1bE", "\x1b[1J", "y\x1b[J"],
  csi("ABCDEFG`"),
  csi("ABCDEFG`"),
  csi("X@PLM"),
  csi("K", fc.constantFrom("", "1", "2")),
  csi(
    "H",
    fc.tuple(count, count).map((pair) => pair.join(";")),
  ),
];

test.each([
  ["no wrapping", undefined, [...MOVES, "東京"]],
  ["a width", 7, MOVES],
])("agrees with xterm.js on cursor movement, with %s", (_name, width, pieces) => {
  const property = fc.property(mixOf(pieces), chunkSizes, (input, sizes) => {
    const rendered = runMachine((sink) => createMachine(sink, { render: true, width }), cut(input, sizes));
    expect(rendered.toString()).toBe(shownByXterm(input, width ?? 200));
  });
  fc.assert(property, runs(400));
});

test.each([
  ["a tab over empty cells", "a\tb\rc\t\n", "c\tb\n"],
  ["a tab that is written after a move", "abc\x1b[C\tx", "abc \tx\n"],
  ["a tab over text", "abc\r\tx", "abc     x\n"],
  ["text written into a tab", "a\tb\x1b[4Gx", "a  x    b\n"],
  ["half a wide character", "東京\rx\x1b[4Gy", "x  y\n"],
  ["a wide emoji", "😀😀\x1b[3Gab", "😀ab\n"],
  ["VT, FF and other controls", "a\vb\fc\0\x7f\u0085d\x1bDe", "a\nb\ncd\n  e\n"],
  ["blank lines inside and at the end", "\na\n\n  \nb\n \n\n", "\na\n\n\nb\n"],
  ["a byte-order mark, which takes no column", "\ufeffabc\rxyz", "\ufeffxyz\n"],
  ["clear, as tmux's terminfo has it", "a\nb\n\x1b[H\x1b[Jc\x1b[2;1Hd\x1b[9Ae", "a\nb\nce\nd\n"],
  ["a probe for the screen's size", "a\x1b7\x1b[999;999H\x1b[6n\x1b8b\nc", "ab\nc\n"],
  [
    "script's header",
    'Script started on x [COLUMNS="4" LINES="2"]\nabcdef\n',
    'Script started on x [COLUMNS="4" LINES="2"]\nabcd\nef\n',
  ],
  ["movement to the last column", "\x1b[999999999Cx", `${" ".repeat(4095)}x\n`],
  ["movement in a longer line", `${"a".repeat(5000)}\r\x1b[999999999Cx`, `${"a".repeat(5000)}x\n`],
])("renders %s", (_name, input, expected) => {
  expect(render(input)).toBe(expected);
});

test("keeps invalid bytes, one column each", () => {
  expect(render(latin1("\xff\xe2\x82z\r\x1b[3Cy"))).toEqual(latin1("\xff\xe2\x82y\n"));
});

test("shows addresses", () => {
  expect(render("0%\r\x1b]8;;http://a\x07done\x1b]8;;\x07\n", { links: true })).toBe("done <http://a>\n");
});

test.each([[1_000_000], [7]])("the cursor reaches the last 1,000 lines and no more, in chunks of %i", (size) => {
  const lines = Array.from({ length: 3000 }, (_, index) => `line ${index}\n`);
  const input = `${lines.join("")}\x1b[5000AX`;
  const output = runMachine((sink) => createMachine(sink, { render: true }), cut(input, [size]));
  expect(output.toString()).toBe(lines.with(2001, "Xine 2001\n").join(""));
});
