import fc from "fast-check";
import { expect, test } from "vitest";
import { cut, latin1, runs } from "../../../test/support/generate.js";
import { TextJudge } from "./text-judge.js";

/** Also checks that it makes no difference where the input is cut. */
function judged(text) {
  const [whole, inPieces] = [[1_000_000], [1, 5000, 77]].map((sizes) => {
    const judge = new TextJudge();
    for (const chunk of cut(latin1(text), sizes)) judge.push(chunk);
    judge.end();
    return judge.notText;
  });
  expect(inPieces).toBe(whole);
  return whole;
}

const LINE = "12:00 \x1b[32mok\x1b[m\x07 step\b done\r\n";
const nuls = (count) => "\0".repeat(count);
const login = (time, line, host) => time + line.padEnd(32, "\0") + host.padEnd(256, "\0");

test.each([
  ["an empty file", ""],
  ["a line with no end", "a\x07"],
  ["a log after copytruncate", nuls(70_000) + LINE],
  ["a log that crashed in the middle of lines", `${LINE}cut${nuls(900)}${LINE}cut${nuls(20)}${LINE}`],
  ["one line with a NUL", "a\0b \x1b[1mc\n"],
  ["a syslog that crashed", `#033[1ma\ncut${nuls(900)}b\n`],
  ["a syslog with a hole after each line", `#033[1ma\n${nuls(900)}b\r${nuls(900)}`],
  ["a Latin-1 log that crashed", `${LINE.repeat(9)}caf\xe9${nuls(900)}${LINE}`],
  ["a log padded for a slow terminal", `\x1b[K\0\0${LINE}`.repeat(999)],
  ["grep -Z's output", "\x1b[35mname\x1b[m\0match\n".repeat(9)],
  ["UTF-8 with NULs, cut by the blocks' ends", `\x1b[m${`${"\xe6\x9d\xb1".repeat(40)}\0\x1b[m`.repeat(500)}`],
  ["readline's markers", "\x01\x1b[1m\x02$\x01\x1b[m\x02 ls --color=never /srv\n"],
  ["a terminal's own character sets", "\x1b(B\x1b)0\x0elqk\x0f\x1b(0q\x1b(A\n"],
  ["UTF-16", `\xff\xfe${"a\0\x01\x04".repeat(9000)}`],
  ["a few controls at the very end", `${"x".repeat(8191)}\n${LINE}\x01\x02\x03\x04\x05\x06\x10\x11\n`],
])("%s is text", (_name, text) => {
  expect(judged(text)).toBeUndefined();
});

test.each([
  ["lastlog", nuls(292_000) + login("\x0eASe", "pts/0", "192.0.2.7")],
  ["lastlog with ESC in a time", login("\x1bASe", "pts/0", "192.0.2.7")],
  ["lastlog after a local login", login("\n\x07Se", "tty1", "")],
  ["a terminfo entry", "\x1a\x01\x09\0\x02\0\0\0dumb|a terminal with a long name\0\x1b[H\x1b[J\0\n\0"],
  ["compiled Python with a long text", `\xa7\r\r\n\0\0\0\0\x0eASe\xe3\0\0\0${LINE.repeat(999)}`],
  ["a recording with binary times", `\x0eASe\x10\x27\0\0\x20\0\0\0${LINE.repeat(99)}`],
  ["a short key", "k\x9f\x0e3\xc1\x14zq\xfe\x80"],
  ["records after a line of text", `# ${"records ".repeat(99)}\n${`${"name ".repeat(40)}\x1b[m\0\xff`.repeat(3)}`],
  ["dense controls in a long log", `${LINE.repeat(9999)}${"\x01\x02\x03abc".repeat(99)}${LINE.repeat(999)}`],
])("%s is binary", (_name, text) => {
  expect(judged(text)).toBe("a binary file");
});

test.each(["\x1b$B$3$s\x1b(B\n", "\x1b$)C\n\x0e>H3g\x0f\n", "\x1b(I123\x1b(B\n", `${LINE.repeat(999)}\x1b$@$3\x1b(J`])(
  "ISO-2022 is known, %#",
  (text) => {
    expect(judged(text)).toBe("ISO-2022 text");
  },
);

test("random bytes are not text", () => {
  const bytes = fc.array(fc.noBias(fc.nat(255)), { minLength: 128, maxLength: 600 });
  fc.assert(
    fc.property(bytes, (codes) => judged(String.fromCharCode(...codes)) !== undefined),
    runs(200),
  );
});
