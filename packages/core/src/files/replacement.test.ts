import { readdirSync } from "node:fs";
import { expect } from "vitest";
import { test } from "../../../../test/support/scratch.js";
import { Replacement } from "./index.js";

test("a rewrite gives way to a save made meanwhile", async ({ scratch }) => {
  scratch.write({ a: "old", saved: "new" });
  const file = new Replacement(`${scratch.path}/a`);
  file.write(Buffer.from(file.read().toString().toUpperCase()));
  await scratch.output("mv saved a");
  expect(() => file.commit()).toThrow(/changed while it was read/);
  file.close();
  expect([readdirSync(scratch.path), scratch.read("a")]).toEqual([["a"], "new"]);
});
