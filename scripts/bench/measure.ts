import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BENCH_PROGRAMS, isInstalled } from "../programs/catalogue.js";
import type { Contest, Peer } from "./contest.js";
import { bash } from "./shell.js";

const DEFAULT_RUNS = 5;
/** A contender this slow is run only once. */
const SLOW_SECONDS = 5;

export interface Figures {
  readonly seconds: number;
  /** The peak resident set of the largest process. */
  readonly megabytes: number;
  readonly digest: string;
}

export interface Result {
  readonly contest: Contest;
  readonly ours: Figures;
  readonly peers: readonly { readonly peer: Peer; readonly figures: Figures | undefined }[];
}

const timed = (pipeline: string): string =>
  `eval "$RESET"; start=$EPOCHREALTIME; ${pipeline}; status=\${PIPESTATUS[0]}; echo "$start $EPOCHREALTIME $status"`;
const TIMED_RUN = timed('eval "$RUN" | cat >/dev/null');
const CHECKED_RUN = `${timed('/usr/bin/time -q -f %M -o .memory bash -c "$RUN" | cat >.output')}
  cat .memory; eval "$OUTCOME" <.output >.outcome; test -s .outcome && cksum <.outcome; rm .output .outcome`;

function runOnce(script: string, folder: string, contest: Contest, entry: Peer): { seconds: number; rest: string[] } {
  const outcome = entry.outcome ?? contest.outcome ?? "cat";
  const variables = { RESET: contest.reset ?? "", RUN: entry.run, OUTCOME: outcome };
  const [timing = "", ...rest] = bash(folder, script, variables).split("\n");
  const [start = 0, stop = 0, status] = timing.split(" ").map(Number);
  if (status !== (entry.run === contest.run ? (contest.status ?? 0) : 0)) {
    throw new Error(`status ${status} from: ${entry.run}`);
  }
  return { seconds: stop - start, rest };
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** One run of each checks its output and warms the caches. Timed runs then take turns, so that noise hits all alike. */
function race(contest: Contest, entries: readonly Peer[]): Figures[] {
  const folder = mkdtempSync(join(tmpdir(), "pw-bench-"));
  try {
    contest.prepare(folder);
    bash(folder, "sync");
    const lanes = entries.map((entry) => {
      const times: number[] = [];
      return { entry, times, first: runOnce(CHECKED_RUN, folder, contest, entry) };
    });
    for (let round = 0; round < (contest.runs ?? DEFAULT_RUNS); round++) {
      for (const { entry, times, first } of lanes) {
        if (first.seconds < SLOW_SECONDS || contest.runs)
          times.push(runOnce(TIMED_RUN, folder, contest, entry).seconds);
      }
    }
    return lanes.map(({ times, first }) => ({
      seconds: times.length > 0 ? median(times) : first.seconds,
      megabytes: (Number(first.rest[0]) * 1024) / 1e6,
      digest: first.rest[1] ?? "",
    }));
  } finally {
    if (contest.tidy) bash(folder, `${contest.tidy}; :`);
    rmSync(folder, { recursive: true, force: true });
  }
}

export function measure(contest: Contest): Result {
  const all = contest.peers ?? [];
  const present = all.filter(({ needs = [] }) => needs.every((name) => isInstalled(BENCH_PROGRAMS, name)));
  const self = { name: contest.title, run: contest.run };
  const [ours, ...theirs] = race(contest, [self, ...present]);
  if (!ours || ours.digest === "") throw new Error(`no output from: ${contest.run}`);
  return {
    contest,
    ours,
    peers: all.map((peer) => ({ peer, figures: theirs[present.indexOf(peer)] })),
  };
}

export function disagrees({ ours }: Result, { peer, figures }: Result["peers"][number]): boolean {
  return figures !== undefined && !peer.differs && figures.digest !== ours.digest;
}
