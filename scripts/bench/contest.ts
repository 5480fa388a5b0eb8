/** Commands are bash, run in a temporary folder that holds the contest's input. */
export interface Contest {
  /** The command under test, with its options, as the table names it. */
  readonly title: string;
  readonly input: string;
  /** Writes the input into `folder`, at `scale` times its full size. */
  prepare(folder: string, scale: number): void;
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
  /** Also run on a tenth of the input. */
  readonly growth?: boolean;
  readonly runs?: number;
}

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
