/** The library's public types. */
import type { By } from "./plan/by.js";
import type { Order } from "./plan/order.js";

export type Path = string | Uint8Array;

export const METHODS = ["move", "copy", "link", "symlink"] as const;
export type Method = (typeof METHODS)[number];

export interface Progress {
  /** "moving" stands for copying and linking too. */
  readonly phase: "listing" | "sorting" | "moving";
  readonly done: number;
  /** Unknown while listing, and for a list that is still arriving. */
  readonly total: number | undefined;
}

export interface RunOptions {
  /** Report the moves, and change nothing. */
  readonly dryRun?: boolean | undefined;
  /** A clashing `a.txt` becomes `a~2.txt`. */
  readonly renameClashes?: boolean | undefined;
  /** Stops the run between two files. The promise is then rejected with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  readonly onMove?: ((from: Buffer, to: Buffer) => void) | undefined;
  /** Called when a directory has had its files, with how many this run moved there. */
  readonly onDirectory?: ((path: Buffer, count: number) => void) | undefined;
  /** A file stays where it is, against the plan. The run goes on. */
  readonly onProblem?: ((path: Buffer, error: Error) => void) | undefined;
  readonly onNotice?: ((path: Buffer, message: string) => void) | undefined;
  /** Called about a hundred times a second, and once at the end. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export interface SeriesOptions extends RunOptions {
  /** The directories' names start with this. The default is `dir_`. */
  readonly prefix?: Path | undefined;
  /** Only files whose names match one of these. */
  readonly glob?: string | readonly string[] | undefined;
  /** Takes whole trees, each file keeping its path. */
  readonly recursive?: boolean | undefined;
  /** A file to append each move to, for `undo`. */
  readonly manifest?: Path | undefined;
}

export interface SplitOptions extends SeriesOptions {
  /** Files per directory. The default is 1,000, or no limit with `maxSize`. */
  readonly files?: number | undefined;
  /** This many directories, as equal as can be. Not with `files` or `maxSize`. */
  readonly parts?: number | undefined;
  /** Bytes per directory, as a number or like `"4G"`. */
  readonly maxSize?: number | string | undefined;
  /** Named directories that share the groups: `{ train: 80, test: 20 }` or `"train=80,test=20"`. */
  readonly ratio?: Readonly<Record<string, number>> | string | undefined;
  /** With `ratio`, shares the groups of each folder in those proportions. */
  readonly stratify?: boolean | undefined;
  /** Names each directory after its files' modification date, or the SHA-256 of their names. */
  readonly by?: By | undefined;
  /** With `recursive`, each folder directly in the directory goes whole into one directory. */
  readonly keepFolders?: boolean | undefined;
  /** Files with the same name up to the first dot share a directory. */
  readonly keepTogether?: boolean | undefined;
  /** Files in whose names this matches the same text share a directory. Not with `keepTogether`. */
  readonly groupBy?: RegExp | string | undefined;
  /** The default is `name` for a directory, and `none` for a list. */
  readonly sort?: Order | undefined;
  /** Chooses the order of `sort: "shuffle"`. The default is 0. */
  readonly seed?: number | undefined;
  readonly digits?: number | undefined;
  /** Where the directories go. It is made if it is missing. */
  readonly into?: Path | undefined;
  /** Move a directory's dot files too. */
  readonly all?: boolean | undefined;
  /** At most one of these three leaves the files where they are, and makes copies, hard links or symbolic links. */
  readonly copy?: boolean | undefined;
  readonly link?: boolean | undefined;
  readonly symlink?: boolean | undefined;
}

export interface Summary {
  /** How many files were moved, copied or linked. */
  moved: number;
  /** How many directories got files. */
  directories: number;
  /** Files that stayed against the plan. */
  problems: number;
  /** What was never meant to move. */
  readonly stayed: { directories: number; dotFiles: number; unmatched: number };
  /** Files that an earlier run has copied or linked. Absent where there are none. */
  alreadyPlaced?: number;
}
