import { expect, test } from "vitest";
import { isSlipFor, nearest } from "./suggest.js";

test.each([
  ["re", undefined],
  ["ren", "render"],
  ["rnedre", "render"],
  ["kep", "keep"],
  ["kxx", undefined],
  ["kxxp", "keep"],
  ["rxxxer", undefined],
  ["lanks", "links"],
])("the nearest to %s is %s", (word, meant) => {
  expect(nearest(word, ["render", "keep", "links", "lines", "locks"])).toBe(meant);
});

test.each([
  ["al", "all", false],
  ["alk", "all", true],
  ["port", "sort", false],
  ["manfiets", "manifest", true],
  ["manfist", "manifest", false],
])("whether %s is a slip for %s", (word, meant, isSlip) => {
  expect(isSlipFor(word, meant)).toBe(isSlip);
});
