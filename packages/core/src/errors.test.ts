import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import * as errors from "./errors.js";

function failureOfReading(path) {
  try {
    readFileSync(path);
  } catch (error) {
    return error;
  }
}

const missing = failureOfReading("/no/such/file");
const foreign = runInNewContext('Object.assign(new Error("raw"), { code: "EPERM", errno: -1 })');

test.each([
  [missing, "ENOENT", "no such file or directory", true, true],
  [failureOfReading(tmpdir()), "EISDIR", "is a directory", true, true],
  [foreign, "EPERM", "operation not permitted", true, true],
  [new errors.LimitError("big"), undefined, "big", true, true],
  [new errors.UsageError("how"), undefined, "how", true, false],
  [new errors.Interrupted("SIGINT"), undefined, "stopped by SIGINT", true, false],
  [Object.assign(new TypeError("bug"), { code: 1, errno: "1" }), undefined, "bug", false, false],
  [{ code: "ENOENT", errno: -2 }, undefined, "[object Object]", false, false],
])("%s has a code, a cause and a reach", (error, ...wanted) => {
  const { errorCode, causeOf, isExpected, concernsOneSubject } = errors;
  expect([errorCode, causeOf, isExpected, concernsOneSubject].map((ask) => ask(error))).toEqual(wanted);
});

test("only a file's failure is made fatal, under its name", () => {
  expect(errors.fatalAbout("", missing)).toMatchObject({
    name: "FatalError",
    message: "'': no such file or directory",
  });
  const usage = new errors.UsageError("how");
  expect(errors.fatalAbout("list", usage)).toBe(usage);
});
