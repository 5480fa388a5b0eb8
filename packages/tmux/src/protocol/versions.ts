/** Everything that differs between the versions of tmux, from 3.2 on. */
import { unescaped, type Variables } from "./output.js";

/** 3.7 refuses a command line of more than 1,000 words. All versions refuse one of more than about 16,360 bytes. */
export function fitsCommandLine(args: readonly string[]): boolean {
  return args.length <= 990 && args.reduce((sum, word) => sum + Buffer.byteLength(word) + 1, 0) <= 15_000;
}

const LAYOUTS = ["even-horizontal", "even-vertical", "main-horizontal", "main-vertical", "tiled"];
const MIRRORED_LAYOUTS = ["main-horizontal-mirrored", "main-vertical-mirrored"];

/** What one version of tmux takes and does. */
export interface Traits {
  readonly version: string;
  readonly layouts: readonly string[];
  /** Older versions turn `.` and `:` in a session's name into `_`, and refuse an empty one. */
  readonly takesAnySessionName: boolean;
  /** It gives the first window of a detached session 80 by 23, whatever `-x` and `-y` say. */
  readonly ignoresSessionSize: boolean;
  /** It pads joined lines with spaces that nothing printed. */
  readonly padsLines: boolean;
  /** A pane's first process gets its own directory as `PWD`, and not the server's. */
  readonly setsPwd: boolean;
  /** It stores windows' names and panes' titles with each backslash doubled. */
  readonly escapesNames: boolean;
  /** `break-pane` without `-n` crashes the server. */
  readonly needsNameToBreak: boolean;
}

/** 3.3a becomes 303.01. A version without a number, such as `master`, counts as the newest. */
function rank(version: string): number {
  const [, major, minor, letter = ""] = /(\d+)\.(\d+)([a-z]?)/.exec(version) ?? [];
  if (major === undefined) return Infinity;
  return 100 * Number(major) + Number(minor) + (letter ? letter.charCodeAt(0) - 96 : 0) / 100;
}

export function traitsOf(version: string): Traits {
  const isAtLeast = (other: string): boolean => rank(version) >= rank(other);
  return {
    version,
    layouts: isAtLeast("3.5") ? [...LAYOUTS, ...MIRRORED_LAYOUTS] : LAYOUTS,
    takesAnySessionName: isAtLeast("3.7a"),
    ignoresSessionSize: !isAtLeast("3.3"),
    padsLines: !isAtLeast("3.3"),
    setsPwd: isAtLeast("3.3"),
    escapesNames: isAtLeast("3.7"),
    needsNameToBreak: isAtLeast("3.7") && !isAtLeast("3.7a"),
  };
}

export const OLDEST = traitsOf("3.2");
export const NEWEST = traitsOf("master");

/** Gives names and titles as they were set. `variables` must include `version`. */
export function withPlainNames(variables: Variables): Variables {
  if (!traitsOf(variables.version ?? "").escapesNames) return variables;
  const names = ["window_name", "pane_title"].filter((name) => name in variables);
  return { ...variables, ...Object.fromEntries(names.map((name) => [name, unescaped(variables[name] ?? "")])) };
}

/** 3.4 prints `$name` as `\$name`. Having the server print this shows whether it does, whatever it was patched with. */
export const DOLLAR_PROBE = "$v";

/** A command's output without the backslashes that tmux 3.4 adds. `probe` is what it made of `DOLLAR_PROBE`. */
export function withPlainDollars(output: string, commandName: string, probe: string): string {
  // capture-pane passes on its text in another way, which leaves it unchanged.
  if (probe === DOLLAR_PROBE || commandName === "capture-pane") return output;
  return output.replace(/\\(?=\$[A-Za-z_{])/g, "");
}
