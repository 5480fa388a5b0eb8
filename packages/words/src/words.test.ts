import fc from "fast-check";
import { expect, test } from "vitest";
import { english, isComputingWord, misspellingOf } from "./index.js";
import { encodeWordList, WordList } from "./word-list.js";
import { buildWordTrie, WordTrie } from "./word-trie.js";

// Few letters, so that words often share a start or hold one another.
const word = fc.oneof(fc.stringMatching(/^[abz']{1,5}$/), fc.stringMatching(/^a{23}[ab]{1,3}$/));
const some = { maxKeys: 150, size: "max", noNullPrototype: true } as const;

test("a packed list gives what a Map gives", () => {
  const value = fc.constantFrom("", "=a", "?a b,b", "~a");
  fc.assert(
    fc.property(fc.dictionary(word, value, some), fc.array(word), (entries, others) => {
      const map = new Map(Object.entries(entries));
      const list = new WordList(encodeWordList(map));
      const asked = [...map.keys(), ...others, "", "a=a", "é", "A"];
      expect(asked.map((key) => list.get(key))).toEqual(asked.map((key) => map.get(key)));
    }),
    { seed: 1 },
  );
});

test("a trie gives what a Map gives", () => {
  fc.assert(
    fc.property(fc.dictionary(word, fc.integer({ min: 1, max: 31 }), some), fc.array(word), (entries, others) => {
      const map = new Map(Object.entries(entries));
      const trie = new WordTrie(buildWordTrie(map));
      const asked = [...map.keys(), ...others, "", "a b", "é"];
      expect(asked.map((key) => trie.commonnessOf(key))).toEqual(asked.map((key) => map.get(key) ?? 0));
    }),
    { seed: 1 },
  );
});

test("commoner words rank higher", () => {
  const ranks = ["the", "house", "orchard", "palimpsest"].map((each) => english().common.commonnessOf(each));
  expect(ranks).toEqual([...new Set(ranks)].sort((a, b) => b - a));
  expect(ranks.at(-1)).toBeGreaterThan(0);
});

test("the words of computing come without their sources' misspellings", () => {
  expect(["stdout", "kubectl", "mutex", "ofstream"].filter(isComputingWord)).toHaveLength(4);
  expect(["compatiblity", "emtpy", "highligh", "dont", "supporetd"].filter(isComputingWord)).toEqual([]);
});

test("a misspelling's standing tells whether another list has it", () => {
  const standings = ["recieve", "brane", "formant", "calendar"].map((each) => misspellingOf(each)?.standing);
  expect(standings).toEqual(["wrong", "doubted", "disputed", undefined]);
});
