/** What each sequence does to a screen. The names in comments are those of ECMA-48 and DEC. */
import type { Csi } from "../scan/sequences.js";
import { FURTHEST_COLUMN } from "./cursor.js";
import type { Screen } from "./screen.js";

const INSERT_MODE = 4;
const POSITION_QUERY = 6;
const AUTOWRAP_MODE = 7;
const SAVE_CURSOR_MODE = 1048;

/** `count` is the first number, or 1 if that is 0 or omitted. */
type Control = (screen: Screen, count: number, numbers: readonly number[]) => void;

/** Editing cancels a wrap that was due. */
function columnToEdit({ cursor }: Screen): number {
  cursor.moveTo(cursor.line, cursor.column);
  return cursor.column;
}

function moveByTabs({ cursor, modes }: Screen, count: number, isForward: boolean): void {
  let { column } = cursor;
  for (let left = count; left > 0 && (isForward ? column < FURTHEST_COLUMN : column > 0); left--) {
    column = isForward ? modes.tabStopAfter(column) : modes.tabStopBefore(column);
  }
  cursor.moveTo(cursor.line, column);
}

function setPrivateModes(screen: Screen, numbers: readonly number[], isOn: boolean): void {
  if (numbers.includes(AUTOWRAP_MODE)) screen.modes.wraps = isOn;
  if (!numbers.includes(SAVE_CURSOR_MODE)) return;
  if (isOn) screen.saveCursor();
  else screen.restoreCursor();
}

const forward: Control = ({ cursor }, count) => cursor.moveTo(cursor.line, cursor.column + count);
const down: Control = ({ cursor }, count) => cursor.moveBy(count, cursor.column);
const toColumn: Control = ({ cursor }, count) => cursor.moveTo(cursor.line, count - 1);
const toPlace: Control = (screen, count, numbers) => screen.place(count - 1, (numbers[1] || 1) - 1);

const CONTROLS: Readonly<Record<string, Control>> = {
  A: ({ cursor }, count) => cursor.moveBy(-count, cursor.column), // CUU
  B: down, // CUD
  e: down, // VPR
  C: forward, // CUF
  a: forward, // HPR
  D: ({ cursor }, count) => cursor.moveTo(cursor.line, cursor.column - count), // CUB
  E: ({ cursor }, count) => cursor.moveBy(count, 0), // CNL
  F: ({ cursor }, count) => cursor.moveBy(-count, 0), // CPL
  G: toColumn, // CHA
  "`": toColumn, // HPA
  H: toPlace, // CUP
  f: toPlace, // HVP
  d: (screen, count) => screen.place(count - 1, screen.cursor.column), // VPA
  I: (screen, count) => moveByTabs(screen, count, true), // CHT
  Z: (screen, count) => moveByTabs(screen, count, false), // CBT
  J: (screen, _, [mode = 0]) => screen.eraseInDisplay(mode), // ED
  K: (screen, _, [mode = 0]) => screen.eraseInLine(mode), // EL
  L: (screen, count) => screen.insertLines(count), // IL
  M: (screen, count) => screen.insertLines(-count), // DL
  S: (screen, count) => screen.scrollUp(count), // SU
  T: (screen, count) => screen.scrollDown(count), // SD
  r: (screen, _, [first = 0, last = 0]) => screen.setRegion(first, last), // DECSTBM
  u: (screen) => screen.restoreCursor(), // SCORC
  "?h": (screen, _, numbers) => setPrivateModes(screen, numbers, true), // DECSET
  "?l": (screen, _, numbers) => setPrivateModes(screen, numbers, false), // DECRST
  // SCOSC. With numbers it sets side margins, which are not applied.
  s(screen, _, numbers) {
    if (numbers.length === 1 && numbers[0] === 0) screen.saveCursor();
  },
  // ECH
  X(screen, count) {
    const column = columnToEdit(screen);
    screen.cursor.row.erase(column, column + count);
  },
  // DCH
  P: (screen, count) => screen.cursor.row.delete(columnToEdit(screen), count),
  // ICH
  "@"(screen, count) {
    columnToEdit(screen);
    screen.cursor.insertCells(count);
  },
  // DSR
  n(screen, query) {
    if (query === POSITION_QUERY) screen.notePositionQuery();
  },
  // TBC
  g({ cursor, modes }, _, [mode]) {
    if (mode === 0) modes.setTabStop(cursor.column, false);
    if (mode === 3) modes.clearTabStops();
  },
  // SM
  h({ modes }, _, numbers) {
    if (numbers.includes(INSERT_MODE)) modes.inserts = true;
  },
  // RM
  l({ modes }, _, numbers) {
    if (numbers.includes(INSERT_MODE)) modes.inserts = false;
  },
  // DECSTR
  "!p"({ modes, viewport }) {
    modes.reset(true);
    viewport.resetRegion();
  },
};

export function applyCsi(screen: Screen, { name, numbers }: Csi): void {
  CONTROLS[name]?.(screen, numbers[0] || 1, numbers);
}

/** A short escape, SO or SI. */
export function applyEscape(screen: Screen, sequence: string): void {
  const { cursor, modes } = screen;
  if (sequence === "\x1b7") screen.saveCursor();
  else if (sequence === "\x1b8") screen.restoreCursor();
  else if (sequence === "\x1bD") cursor.index(cursor.column);
  else if (sequence === "\x1bE") cursor.index(0);
  else if (sequence === "\x1bM") screen.reverseIndex();
  else if (sequence === "\x1bH") modes.setTabStop(cursor.column, true);
  else if (sequence === "\x0e" || sequence === "\x0f") modes.pen = { ...modes.pen, usesG1: sequence === "\x0e" };
  else if (sequence.startsWith("\x1b(")) modes.pen = { ...modes.pen, g0Draws: sequence === "\x1b(0" };
  else if (sequence.startsWith("\x1b)")) modes.pen = { ...modes.pen, g1Draws: sequence === "\x1b)0" };
}
