import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Reporter } from "./reporter.js";

const stderr = vi.hoisted(() => ({ kind: "", text: "" }));

vi.mock("../io/descriptors.js", () => ({
  STDERR: 2,
  kindOf: () => stderr.kind,
  writeAll(_, bytes) {
    stderr.text += bytes;
  },
}));

beforeEach(() => {
  Object.assign(stderr, { kind: "pipe", text: "" });
  vi.useFakeTimers().stubEnv("TERM", "xterm").stubEnv("NO_COLOR", "1");
});
afterEach(() => vi.useRealTimers().unstubAllEnvs());

const drawn = (text) => `\r\x1b[?7l${text}\x1b[K\x1b[?7h`;

test("the status only rises, and a repeated notice is given once", () => {
  const report = new Reporter("tool");
  const statuses = [
    () => report.noticeOnce("a\n", "odd"),
    () => report.noticeOnce("b", "odd"),
    () => report.negative(),
    () => report.error("", "bad"),
    () => report.negative(undefined, "no"),
  ].map((say) => {
    say();
    return report.status;
  });
  expect([statuses, stderr.text]).toEqual([[0, 0, 1, 2, 2], "tool: a\\n: odd\ntool: '': bad\ntool: no\n"]);
});

test("progress waits, is redrawn at intervals, and makes way for a message", () => {
  stderr.kind = "terminal";
  const report = new Reporter("tool");
  for (const [index, pause] of [399, 1, 99, 1].entries()) {
    vi.advanceTimersByTime(pause);
    report.progress.update(() => `step ${index}`);
  }
  report.line("one");
  report.line("two");
  expect(stderr.text).toBe(`${drawn("step 1")}${drawn("step 3")}\r\x1b[Kone\ntwo\n`);
});

test.each([
  ["pipe", "xterm"],
  ["terminal", "dumb"],
])("a %s with TERM=%s gets no progress", (kind, term) => {
  stderr.kind = kind;
  vi.stubEnv("TERM", term);
  const report = new Reporter("tool");
  vi.advanceTimersByTime(1000);
  report.progress.update(() => "step");
  expect(stderr.text).toBe("");
});
