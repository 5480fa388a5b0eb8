import { expect, test } from "vitest";
import { TokenTable } from "../../packages/spellines/src/judge/token-table.js";
import { similarWords } from "../../packages/spellines/src/judge/typos/search.js";
import { buildWordTrie, english, WordTrie } from "../../packages/words/src/index.js";

const trie = new WordTrie(buildWordTrie(new Map([["lantern", 1]])));
const costOf = (typed, slips = 1) => similarWords(trie, typed, slips)[0]?.cost;

test("likelier slips cost less", () => {
  const costs = ["lantrn", "lnatern", "lantarn", "lantorn", "lantetn", "lantepn", "kantepn"].map((typed) =>
    costOf(typed),
  );
  expect(costOf("lnatrn")).toBeUndefined();
  expect(costOf("lalantern")).toBeUndefined();
  expect(costs.pop()).toBeUndefined();
  expect(costs).toEqual([...new Set(costs)].sort((a, b) => a - b));
  expect(costOf("alntern")).toBeGreaterThan(costOf("lnatern"));
  expect(costOf("lnatrn", 2)).toBeGreaterThan(costOf("lnatern") + costOf("lantrn"));
});

test("an everyday word is a correction even if Wikipedia seldom has it", () => {
  expect(["dawdles", "wheedled", "unbuttoning"].filter((word) => english().common.commonnessOf(word) === 0)).toEqual(
    [],
  );
});

test("a word is in only one of the English lists, and no misspelling is in any", () => {
  const { rare, seen } = english();
  expect(["house", "recieve"].filter((word) => rare.has(word) || seen.has(word))).toEqual([]);
  expect([rare.has("gaol"), seen.has("gaol")]).toEqual([true, false]);
});

test("tokens that start alike are told apart", () => {
  const tokens = Array.from({ length: 1500 }, (_, index) => "a".repeat(1500 - index));
  const table = new TokenTable();
  for (const token of tokens) {
    const units = Uint16Array.from(token, (letter) => letter.charCodeAt(0));
    table.makeRoom(units.length);
    table.read(units, 0, 1);
    expect(table.lengthOf(table.found.numbers[0])).toBe(token.length);
  }
});
