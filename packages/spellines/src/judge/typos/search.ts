/** Finds the words that are one or two slips from a typed one. It runs for every unknown word, so it allocates little. */
import { ALPHABET, letterOf, NO_NODE, ROOT, type WordTrie } from "@pipewrench/words";
import * as slip from "./slips.js";
import { EDGE } from "./slips.js";

const HIGHEST_COST = 11.5;
const CHEAPEST_SLIP = 1.5;
const ANY_LETTER = ~0;

export interface Similar {
  readonly word: string;
  readonly cost: number;
  readonly slips: number;
}

/** Longer than any word that is looked up, with room for what slips add and for looking ahead. */
const ROOM = 64;
/** The typed letters, followed by edges. */
const typed = new Uint8Array(ROOM);
/** The letters on the way to the current node. */
const meant = new Uint8Array(ROOM);
let trie: WordTrie;
let mostSlips = 0;
let found = new Map<number, Similar>();

function note(node: number, depth: number, cost: number, slips: number): void {
  if (cost >= (found.get(node)?.cost ?? Infinity)) return;
  let word = "";
  for (let at = 0; at < depth; at++) word += ALPHABET[meant[at] ?? 0];
  found.set(node, { word, cost, slips });
}

function step(node: number, depth: number, letter: number): number {
  meant[depth] = letter;
  return node === NO_NODE ? NO_NODE : trie.child(node, letter);
}

/** Follows the typed letters from `at`, and tries each slip on the way. The node is `depth` letters down. */
function follow(node: number, depth: number, at: number, cost: number, slips: number): void {
  if (cost > HIGHEST_COST) return;
  const nextCost = cost + (slips > 0 ? slip.SECOND_SLIP : 0);
  const maySlip = slips < mostSlips && nextCost + CHEAPEST_SLIP <= HIGHEST_COST;
  for (; node !== NO_NODE; at++, depth++) {
    if (maySlip) trySlips(node, depth, at, nextCost + (at === 0 ? slip.AT_START : 0), slips + 1);
    if (typed[at] === EDGE) break;
    node = step(node, depth, typed[at] ?? EDGE);
  }
  if (node !== NO_NODE && slips > 0 && trie.commonnessAt(node) > 0) note(node, depth, cost, slips);
}

function trySlips(node: number, depth: number, at: number, cost: number, slips: number): void {
  const here = typed[at] ?? EDGE;
  const next = typed[at + 1] ?? EDGE;
  const third = typed[at + 2] ?? EDGE;
  const last = depth > 0 ? (meant[depth - 1] ?? EDGE) : EDGE;
  // Dropping the first of a pair gives what dropping the second does.
  for (let letters = trie.lettersAfter(node) & ~(1 << here); letters !== 0; letters &= letters - 1) {
    const letter = 31 - Math.clz32(letters & -letters);
    const ifDropped = cost + slip.dropped(last, letter);
    // No letter is replaced more cheaply than it is dropped.
    if (ifDropped > HIGHEST_COST) continue;
    const child = step(node, depth, letter);
    // After the last slip the next letter must be right, which nearly always ends the search here.
    const possible = slips < mostSlips ? ANY_LETTER : trie.lettersAfter(child) | (1 << EDGE);
    if (possible & (1 << here)) follow(child, depth + 1, at, ifDropped, slips);
    if (possible & (1 << next) && here !== EDGE)
      follow(child, depth + 1, at + 1, cost + slip.replaced(letter, here), slips);
  }
  const beforeLast = depth > 1 ? (meant[depth - 2] ?? EDGE) : EDGE;
  follow(step(step(node, depth, beforeLast), depth + 1, last), depth + 2, at, cost + slip.DROPPED_REPEAT, slips);
  if (here === EDGE) return;
  follow(node, depth, at + 1, cost + slip.added(last, here, next), slips);
  if (next === EDGE || next === here) return;
  // At the start, a repeat is rather a prefix: `cocomplete`.
  if (depth > 2 && here === beforeLast && next === last) follow(node, depth, at + 2, cost + slip.ADDED_REPEAT, slips);
  follow(step(step(node, depth, next), depth + 1, here), depth + 2, at + 2, cost + slip.SWAPPED, slips);
  if (third === EDGE || third === here) return;
  const across = step(step(step(node, depth, third), depth + 1, next), depth + 2, here);
  follow(across, depth + 3, at + 3, cost + slip.SWAPPED_ACROSS, slips);
}

/** `word` is in lower case. */
export function similarWords(words: WordTrie, word: string, slips: 1 | 2): Similar[] {
  trie = words;
  mostSlips = slips;
  found = new Map();
  typed.fill(EDGE);
  for (let at = 0; at < word.length; at++) typed[at] = letterOf(word.charCodeAt(at));
  follow(ROOT, 0, 0, 0, 0);
  return [...found.values()];
}
