/** Commands are bash, run in a temporary folder that holds the contest's input. */
export interface Contest {
  /** The command under test, with its options, as the table names it. */
  readonly title: string;
  readonly input: string;
  /** Writes the input into `folder`. */
  prepare(folder: string): void;
  /** Runs before each run, untimed. */
  readonly reset?: string;
  /** Runs once at the end. */
  readonly tidy?: string;
  readonly run: string;
  /** The status that `run` must end with. */
  readonly status?: number;
  /** Reads a run's output, and prints what must be the same for every contender. */
  readonly outcome?: string;
  readonly peers?: readonly Peer[];
  readonly runs?: number;
  /** Runs only with `--all`. */
  readonly isExtra?: boolean;
}

/** For rows that guard an option or a worst case, which the manual doesn't list. */
export const extras = (...contests: Contest[]): Contest[] => contests.map((contest) => ({ ...contest, isExtra: true }));

export interface Peer {
  readonly name: string;
  readonly run: string;
  /** Programs, by their names in BENCH_PROGRAMS or in PATH. */
  readonly needs?: readonly string[];
  /** In place of the contest's. */
  readonly outcome?: string;
  /** Why its output is not expected to agree. */
  readonly differs?: string;
}
