import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { callback, unavailable } from "./accept.js";
import { optionChecker } from "./library.js";
import { choice, flag, parsed, path, pattern, repeated, text, wholeNumber } from "./table.js";

const wording = { value: "X", help: "" };
const check = optionChecker(
  {
    dryRun: flag({ help: "" }),
    files: parsed(wording, wholeNumber(1)),
    sort: choice(wording, ["name", "size"]),
    lang: repeated(text(wording)),
    into: path(wording),
    match: pattern(wording),
    onMove: callback(),
    names: repeated(text(wording)),
    startDirectory: text(wording),
    maxSize: text(wording),
    links: text(wording),
    recursive: unavailable("it takes a list"),
  },
  [["dryRun", "lang", "notInTheLibrary"]],
);

test.each([
  [undefined, {}],
  [null, {}],
  [{ files: 2, sort: undefined, into: null }, { files: 2 }],
  [
    { files: "2", lang: "de", dryRun: false },
    { files: 2, lang: ["de"], dryRun: false },
  ],
  [
    { into: "é", match: "^a", lang: [], dryRun: true },
    { into: Buffer.from("é"), match: /^a/u, lang: [], dryRun: true },
  ],
  [Object.create({ sort: "size" }), { sort: "size" }],
])("takes %j", (given, expected) => {
  expect(check(given)).toEqual(expected);
});

test.each([
  { host: "a", toString: 1 },
  { port: 22, file: "a.txt" },
  { batch: 10, matchers: null, marches: "a" },
  { name: "a", info: "b", in: "c" },
  { dryrun: undefined },
  { start: "-", max: 3, lines: "a" },
  { recursive: false },
])("passes over the caller's own %j", (given) => {
  expect(check(given)).toEqual({});
});

test("passes over another spelling beside the right one, as yargs gives them", () => {
  expect(check({ "dry-run": true, dryRun: true })).toEqual({ dryRun: true });
});

test("takes a class's getters and methods", () => {
  class Job {
    moves = 0;
    get files() {
      return 2;
    }
    onMove() {
      this.moves++;
    }
  }
  const job = new Job();
  const { files, onMove } = check(job);
  onMove();
  expect([files, job.moves]).toEqual([2, 1]);
});

test("takes bytes and patterns from another realm", () => {
  const { into, match } = check(runInNewContext("({ into: Uint8Array.of(255), match: /a/i })"));
  expect([into, match.flags]).toEqual([Buffer.of(255), "i"]);
});

test.each([
  [{ "dry-run": true }, "unknown option 'dry-run'; did you mean dryRun?"],
  [{ file: 2 }, "did you mean files?"],
  [{ dry_run: "yes" }, "did you mean dryRun?"],
  [{ dry: true }, "did you mean dryRun?"],
  [{ start_dir: "a" }, "did you mean startDirectory?"],
  [{ fiels: 2 }, "did you mean files?"],
  [{ sorr: "size" }, "did you mean sort?"],
  [{ onMoving: 1, onMovedd() {} }, "unknown option 'onMovedd'; did you mean onMove?"],
  [{ recursive: true }, "unknown option 'recursive' here; it takes a list"],
  [500, "options needs an object, not 500"],
  [{ dryRun: "false" }, "dryRun needs true or false, not 'false'"],
  [{ files: 1.5 }, "files needs a whole number of 1 or more, not '1.5'"],
  [{ sort: "date" }, "sort needs one of name, size, not 'date'"],
  [{ lang: [{}] }, "lang needs a string, not a value of type Object"],
  [{ onMove: 1 }, "onMove needs a function, not 1"],
  [{ dryRun: true, lang: "de" }, "dryRun and lang can't be used together"],
  ["name", "options needs an object, not 'name'"],
])("refuses %j", (given, message) => {
  expect(() => check(given)).toThrow(message);
});
