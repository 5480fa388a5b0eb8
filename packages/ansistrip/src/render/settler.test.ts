import { Collector } from "@pipewrench/core";
import { expect, test } from "vitest";
import { strip } from "../index.js";
import { createLiveMachine } from "../machine.js";
import { TICK_MS } from "./settler.js";

const SECOND = 1000 / TICK_MS;
const range = (count) => Array.from({ length: count }, (_, index) => index);
const pause = (ticks) => Array(ticks).fill("");
const every = (ticks, writes) => writes.flatMap((text) => [text, ...pause(ticks - 1)]);
const bars = (step) => `a ${step}\nb ${step}\nc ${step}\n`;
const frames = (count) => range(count).map((step) => (step > 0 ? "\x1b[3A" : "") + bars(step));

/** Writes one piece in each tick. Gives all that was printed before the end, and how long each line took. */
function live(writes, options) {
  const output = new Collector();
  const { machine, tick } = createLiveMachine(output, { render: true, ...options });
  const printed = writes.map((text) => {
    machine.push(Buffer.from(text));
    tick();
    return output.take().toString();
  });
  const tickOf = (texts, line) => texts.findIndex((text) => text.includes(line));
  const delayOf = (line) => (tickOf(printed, line) < 0 ? Infinity : tickOf(printed, line) - tickOf(writes, line));
  return { text: printed.join(""), delayOf };
}

test("a busy producer's lines each come within a second, and an unfinished one stays", () => {
  const lines = range(20).map((index) => `line ${index}\n`);
  const { text, delayOf } = live([...lines, ...range(SECOND).map((step) => `\r${step}%`)]);
  expect(text).toBe(lines.join(""));
  expect(Math.max(...lines.map(delayOf))).toBeLessThan(SECOND);
});

test.each([
  ["a clear", ["old\n".repeat(20), "\x1b[H\x1b[2J"]],
  ["clears far apart", every(20, ["a\nb\n", "\x1b[H\x1b[2Ja\nb\n", "\x1b[H\x1b[2Ja\nb\n"])],
  ["a redrawn block", frames(9)],
  ["a slowly redrawn block", every(20, frames(4))],
  ["a block that was erased", [...every(20, frames(3)), "\x1b[3A\x1b[J", ...pause(20)]],
  ["a pager that is still open", []],
])("a line is not held back by %s", (name, before) => {
  const line = name.includes("pager") ? "news\n\x1b[?1049hpage\n" : "news\n";
  for (const height of [undefined, 24]) {
    expect(live([...before, line, ...pause(SECOND)], { height }).delayOf("news\n")).toBeLessThan(SECOND);
  }
});

test.each([1, 2, 4])("a block that is redrawn every %i ticks is printed once, when it is finished", (period) => {
  const { text, delayOf } = live([...every(period, ["start\n", ...frames(20)]), ...pause(SECOND + 2)]);
  expect(text).toBe(`start\n${bars(19)}`);
  expect(delayOf("start\n")).toBeLessThan(SECOND);
});

test.each([5, 10, 40])("of a block that is redrawn every %i ticks, the first and last frames are printed", (period) => {
  expect(live([...every(period, frames(6)), ...pause(period + 1)]).text).toBe(bars(0) + bars(5));
});

test("a block that has stalled once is given as long again", () => {
  const [first, ...rest] = frames(9);
  const writes = [first, ...pause(9), ...rest.slice(0, 4), ...pause(9), ...rest.slice(4), ...pause(20)];
  expect(live(writes).text).toBe(bars(0) + bars(8));
});

test("a change after a long silence waits for ten seconds at most", () => {
  const { delayOf } = live(["a\n", ...pause(60 * SECOND), "\x1b[Anew\n", ...pause(11 * SECOND)]);
  expect(delayOf("new\n")).toBe(10 * SECOND);
});

test("a message that comes with a slow block's last frame is not held back", () => {
  const { text, delayOf } = live([...every(20, frames(3)), `\x1b[3A${bars(3)}done\n`, ...pause(SECOND)]);
  expect(text).toBe(`${bars(0)}${bars(3)}done\n`);
  expect(delayOf("done\n")).toBeLessThan(SECOND);
});

test.each([1, 10])("a log above a block that is redrawn every %i ticks comes out, and the frames don't", (period) => {
  const writes = range(12).map((step) => `\x1b[3A\x1b[Jlog ${step}\n${bars(step + 1)}`);
  const { text, delayOf } = live([...every(period, [bars(0), ...writes]), ...pause(period === 1 ? 2 : 0)]);
  expect(text).not.toMatch(/^[abc] ([2-9]|1\d)/m);
  expect(Math.max(...range(9).map((step) => delayOf(`log ${step}\n`)))).toBeLessThanOrEqual(SECOND);
});

test("the lines of a block keep their order, though only one is changing", () => {
  const writes = [bars(0), ...range(30).map((step) => `\x1b[3Aa ${step}\r\x1b[3B`), "done\n", ...pause(SECOND)];
  expect(live(writes).text).toBe(strip(writes.join(""), { render: true }));
});

test("a log goes on below a status line that keeps changing", () => {
  const writes = range(20).map((step) => `log ${step}\n\x1b7\x1b[Hstatus ${step}\x1b8`);
  const { text, delayOf } = live(["status\n", ...writes], { height: 40 });
  expect(text).toMatch(/^log 0\n(log \d+\n)+$/);
  expect(delayOf("log 9\n")).toBeLessThan(SECOND);
});

test("a line that changes after it was printed is printed again, and its neighbours are not", () => {
  expect(live(every(SECOND, ["a\nb\nc\n5%", "\r\x1b[2AB\n\n9%\nd\ne\n"])).text).toBe("a\nb\nc\nB\n9%\nd\ne\n");
});

test("a joined line is printed whole, when its last row is finished and when any row changes", () => {
  const { text } = live(every(SECOND, ["abcdef", "gh\n", "\x1b[AX\n", ...pause(3)]), { width: 4, join: true });
  expect(text).toBe("abcdefgh\nabcdXfgh\n");
});

test("a log waits for a status line whose start has scrolled off, rather than be joined to that", () => {
  const writes = range(14).map((step) => `log ${step}\n\x1b7\x1b[H${step % 10}\x1b8`);
  const start = `${"a".repeat(8)}b${"\n".repeat(18)}\x1b[2H`;
  const { text } = live([start, ...writes, ...pause(SECOND)], { width: 8, height: 19, join: true });
  expect(text).toMatch(/^a{8}3\nlog 0\n/);
});

test("a session that goes on after a killed pager comes out live", () => {
  const long = `${"x".repeat(1023)}\n`.repeat(18 * 1024);
  expect(live([`\x1b[?1049h${long}`, "news\n", ...pause(SECOND)]).delayOf("news\n")).toBeLessThan(SECOND);
});
