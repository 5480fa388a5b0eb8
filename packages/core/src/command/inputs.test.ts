import { join } from "node:path";
import { test } from "../../../../test/support/scratch.js";
import { Input } from "../io/input.js";
import { feed } from "./inputs.js";

test.for([
  ["file", ["5 bytes read from page"]],
  ["pipe", []],
  ["terminal", []],
])("a file that is filtered to a %s shows the progress %j", ([kind, wanted], { scratch, expect }) => {
  scratch.write({ page: "hello" });
  const shown = [];
  const progress = { update: (describe) => shown.push(describe().replace(`${scratch.path}/`, "")) };
  const input = Input.file(Buffer.from(join(scratch.path, "page")));
  feed({ out: { kind, flush() {} }, report: { progress } }, input, { push() {}, end() {} });
  input.close();
  expect(shown).toEqual(wanted);
});
