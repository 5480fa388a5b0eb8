/**
 * What each slip of the hand or memory costs. A cost is minus the natural logarithm of the chance that a typo is
 * that very slip, so one that costs 1 more is 2.7 times rarer. Letters are places in ALPHABET.
 */
import { ALPHABET, APOSTROPHE } from "@pipewrench/words";

/** Stands for the letter before the first and after the last. */
export const EDGE = ALPHABET.length;

const KEY_ROWS = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];
const SOUND_ALIKE = ["cs", "sz", "st", "ck", "ct", "dt", "mn", "bp", "fv", "gj", "sx", "gq", "cq"];

const isVowel = (letter: string): boolean => "aeiouy".includes(letter);

/** Each row starts a third of a key further right. */
const KEYS = new Map(KEY_ROWS.flatMap((row, y) => Array.from(row, (letter, x) => [letter, { x: x + y / 3, y }])));

function areNeighbours(a: string, b: string): boolean {
  const first = KEYS.get(a);
  const second = KEYS.get(b);
  return !!first && !!second && Math.abs(first.x - second.x) <= 1.01 && Math.abs(first.y - second.y) <= 1;
}

const LETTERS = [...ALPHABET, " "];

/** The rule's answer for every pair of letters. */
const tabulate = (rule: (a: string, b: string) => number): Float32Array =>
  new Float32Array(LETTERS.flatMap((first) => LETTERS.map((second) => rule(first, second))));

const REPLACED = tabulate((meant, typed) => {
  if (meant === "'" || typed === "'") return Infinity;
  if (isVowel(meant) && isVowel(typed)) return "aei".includes(meant) && "aei".includes(typed) ? 4.3 : 5.3;
  if (SOUND_ALIKE.includes(meant + typed) || SOUND_ALIKE.includes(typed + meant)) return 5.2;
  return areNeighbours(meant, typed) ? 6 : 8;
});

/** One letter was typed for another. */
export const replaced = (meant: number, typed: number): number => REPLACED[meant * LETTERS.length + typed] ?? Infinity;

const ADDED_BESIDE = tabulate((letter, beside) => {
  if (letter === "'") return 6;
  if (letter === beside) return 4.3;
  if ("aei".includes(letter)) return 5.5;
  return areNeighbours(letter, beside) || "nrstlou".includes(letter) ? 6.3 : 7.7;
});

/** A letter too many was typed between two others. */
export function added(before: number, letter: number, after: number): number {
  const row = letter * LETTERS.length;
  return Math.min(ADDED_BESIDE[row + before] ?? Infinity, ADDED_BESIDE[row + after] ?? Infinity);
}

/** A letter was left out after another. */
export function dropped(before: number, letter: number): number {
  if (letter === APOSTROPHE) return 1.5;
  return letter === before ? 2 : 3.2;
}

/** Two letters changed places. */
export const SWAPPED = 3.3;

/** The letters on both sides of a third changed places: revelant. */
export const SWAPPED_ACROSS = 5.5;

/** Two letters were left out that had just been typed: rember, for remember. */
export const DROPPED_REPEAT = 4;

/** Two letters were typed twice: refererred. */
export const ADDED_REPEAT = 5;

/** The first letter is seldom wrong. */
export const AT_START = 2;

/** Few typos have two slips. */
export const SECOND_SLIP = 0.5;
