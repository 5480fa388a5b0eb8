import { runMachine } from "@pipewrench/core";
import xterm from "@xterm/headless";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesTakenBy, withoutKernel } from "../../../../test/ansistrip/kernel-use.js";
import { chunkSizes, cut, mixOf, runs } from "../../../../test/support/generate.js";
import { strip } from "../index.js";
import { createMachine } from "../machine.js";

const render = (input, options) => strip(input, { render: true, ...options });
const numbered = (count) => Array.from({ length: count }, (_, index) => `${index + 1}\n`).join("");

/** Every line that scrolled off xterm.js's screen, and then that screen. */
function historyOfXterm(input, cols, rows) {
  const settings = { cols, rows, scrollback: 0, convertEol: true, allowProposedApi: true, logLevel: "off" };
  const terminal = new xterm.Terminal(settings);
  const { _bufferService: buffers, _inputHandler: handler } = terminal._core;
  const lines = [];
  const keep = (row) => lines.push(terminal.buffer.active.getLine(row).translateToString(true).trimEnd());
  // xterm.js drops what leaves a scroll region, or leaves by SU. tmux keeps it, and so do we.
  const scroll = buffers.scroll.bind(buffers);
  buffers.scroll = (...args) => keep(buffers.buffer.scrollTop) && scroll(...args);
  const scrollUp = handler.scrollUp.bind(handler);
  handler.scrollUp = (params) => {
    const { scrollTop, scrollBottom } = buffers.buffer;
    for (let row = scrollTop; row <= scrollBottom && row - scrollTop < (params.params[0] || 1); row++) keep(row);
    return scrollUp(params);
  };
  terminal._core.writeSync(input);
  for (let row = 0; row < rows; row++) keep(row);
  terminal.dispose();
  return `${lines.join("\n")}\n`.replace(/(^|(?<=\n))\n*$/, "");
}

const count = fc.constantFrom("", "0", "1", "2", "3", "5", "9");
const pair = fc.tuple(count, count).map((numbers) => numbers.join(";"));
const csi = (finals, numbers = count) =>
  fc.tuple(numbers, fc.constantFrom(...finals)).map(([number, final]) => `\x1b[${number}${final}`);
const PIECES = [
  ...["abc", "x", "de f ", "one\ntwo\nthree\nfour\n", "a line that wraps\n", "\n", "\r\n", "\r", "\x1b[31m"],
  ...["\x1b7", "\x1b8", "\x1bM", "\x1bD", "\x1bE", "y\x1b[J", "\r\x1b[1J", "\x1b[K", "\x1b[4h", "\x1b[4l"],
  ...["\x1b(0lqk\x1b(B", "\x1b)0\x0etqu\x0f", "\x1b[?7lno room for this\r\x1b[?7h", "\r\x1bH", "\r\x1b[2I\x1b[Z"],
  csi("ABCDEFGd"),
  csi("ABCDEFGd"),
  csi("X@PLMST"),
  csi("LMST"),
  csi("Hf", pair),
  csi("r", pair),
  csi("r", pair),
];

test("agrees with xterm.js on heights, scrolling and regions", () => {
  const property = fc.property(
    mixOf(PIECES, 40),
    fc.integer({ min: 2, max: 8 }),
    chunkSizes,
    (input, height, sizes) => {
      const options = { render: true, width: 12, height };
      expect(runMachine((sink) => createMachine(sink, options), cut(input, sizes)).toString()).toBe(
        historyOfXterm(input, 12, height),
      );
    },
  );
  fc.assert(property, runs(300));
});

test("the fast path never shows", () => {
  const header = 'Script started on x [COLUMNS="12" LINES="4"]\n';
  const trailer = '\nScript done on x [COMMAND_EXIT_CODE="0"]\n';
  const colors = ["8", "1;08", "0", "", "28", "38;5;8", "48;2;8;8;8", "38;5;1;8", "4:3;8", "1;1;1;1;1;1;1;1;1;8"];
  const pieces = [
    ...PIECES,
    ...[header, trailer, "\x1b[?1049h", "\x1b[?1049l", "\x1bc", "\x1b[2J", "\x1b[6n", "\x1b[3g", "\t", "\x0e", "\x0f"],
    ...["\x1b(0", "\x1b(B", "\x1b_bk;t=1\x07", "a\r\nb\r\n", numbered(110)],
    ...colors.map((codes) => `\n\x1b[${codes}mtext\n`),
  ];
  const property = fc.property(fc.constantFrom("", header), mixOf(pieces), fc.boolean(), (start, rest, join) => {
    const byteByByte = () => runMachine((sink) => createMachine(sink, { render: true, join }), cut(start + rest, [1]));
    expect(render(start + rest, { join })).toBe(withoutKernel(byteByByte).toString());
  });
  expect(bytesTakenBy("plainLines", () => fc.assert(property, runs(150)))).toBeGreaterThan(0);
});

const HEADER = 'Script started on x [TERM="xterm" COLUMNS="20" LINES="3"]\n';
const TRAILER = 'Script done on x [COMMAND_EXIT_CODE="0"]\n';

test.each([
  ["a height from a scroll region", `${numbered(9)}\x1b[1;3r\x1b[2;2H!`, numbered(9).replace("9", "9!")],
  ["a footer below the only region seen", "\x1b[1;2ra\x1b[3Hb\nc\nd", "a\n\nb\nc\nd\n"],
  ["a region that is reset, with no height known", "a\n\x1b[rb", "a\nb\n"],
  ["a far row in a long log", `${numbered(150)}\x1b[24;1Hx\ny`, `${numbered(150)}x\ny\n`],
  ["a status line in a long log", `${numbered(150)}\x1b7\x1b[Hstatus\x1b8x`, `${numbered(150)}status\nx\n`],
  ["a probe for the size in a long log", `${numbered(150)}a\x1b7\x1b[999;999H\x1b[6n\x1b8b`, `${numbered(150)}ab\n`],
  ["erasing upwards in a long log", `${numbered(150)}\x1b[1Jx`, `${numbered(150)}x\n`],
  ["a pager that goes back", `${numbered(40)}\x1b[H\x1bMback\x1b[2H\x1b[K:`, `${numbered(40)}back\n:\n`],
  ["a row that the program has asked for", "a\nb\n\x1b[6n\x1b[1;1H1%\x1b[1;1Hdone\nc", "a\nb\ndone\nc\n"],
  ["a tall screen that is drawn twice", "\x1b[120Ha\x1b[Hb\x1b[120Hc", `b${"\n".repeat(119)}c\n`],
  ["tab stops", "\x1b[3g\x1b[3G\x1bH\x1b[6G\x1bH\ra\tb\tc\x1b[2Zd", "a d  c\n"],
  ["side margins, which save nothing", "a\x1b7b\x1b[1;9s\x1b8c", "ac\n"],
  ["a soft reset", "\x1b(0\x1b[4h\x1b[8m\x1b[!pab\rc", "cb\n"],
  ["the Linux console's arrows and palette", "\x1b)0\x0e-q.\x0f-\x1b]P1ff0000a\x1b]Rb", "↑─↓-ab\n"],
  ["concealed text, and colours that only hold an 8", "a\x1b[1;8mb\x1b[28mc\x1b[38;5;8md\x1b[8me\x1b[mf", "acdf\n"],
  ["the main screen before a killed pager", "a\n\x1b[?1049hpage", "a\npage\n"],
  ["a session between a killed pager and the next", "\x1b[?1049ha\n$ b\n\x1b[?1049hc\x1b[?1049l$ d", "a\n$ b\n$ d\n"],
  ["a reset after a killed pager", "a\n\x1b[?1049hb\n$ reset\n\x1bc\x1b[?1049lc", "a\nb\n$ reset\nc\n"],
  ["a recording's bare LF", `${HEADER}a\r\nb\nc`, `${HEADER}a\nb\n c\n`],
  ["a recording whose CRs were removed", `${HEADER}a\nb\x1b[2;2H!\nc`, `${HEADER}a\nb!\nc\n`],
  ["a trailer after a cursor left high", `${HEADER}a\r\nb\r\nc\x1b[H\n${TRAILER}`, `${HEADER}a\nb\nc\n${TRAILER}`],
  ["a window that has grown", `${HEADER}\x1b[1;4ra\x1b[5Hb`, `${HEADER}a\n\n\n\nb\n`],
])("renders %s", (_name, input, expected) => {
  expect(render(input)).toBe(expected);
});

test.each([
  ["in another language", 'Skript gestartet auf x [COLUMNS="2" LINES="2"]\n'],
  ["with a command of two lines", 'Script started on x [COMMAND="a\nb" COLUMNS="2" LINES="2"]\n'],
  ["after an earlier recording", `${HEADER}a\r\n\n${TRAILER}Script started on y [COLUMNS="2" LINES="2"]\n`],
])("takes the size from a header %s", (_name, header) => {
  expect(render(`${header}abcdef\x1b[HC`)).toBe(`${header.replace("\r", "")}ab\nCd\nef\n`);
});

test("a given size counts for more than the header's", () => {
  expect(render(`${HEADER}abcdef\x1b[HE`, { width: 2, height: 1 })).toBe(`${HEADER}ab\ncd\nEf\n`);
});

test.each([
  ["an alternate screen that is left blank", "\x1b[?1049ha\x1b[?1049l\x1b[?1049h\x1b[?1049lb", "b\n"],
  ["an input that ends on a blank one", "a\x1b[?1049h", "a\n"],
])("--screen is not hidden by %s", (_name, input, expected) => {
  expect(strip(input, { screen: "9x3" })).toBe(expected);
});
