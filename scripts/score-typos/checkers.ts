/** The spell checkers that are compared, each with no settings but those that make its output readable. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { binDirectory } from "../project.js";

export interface Checker {
  readonly name: string;
  readonly program: string;
  readonly options: readonly string[];
  /** Its exit status when it has findings. */
  readonly status: number;
}

export interface Finding {
  readonly path: string;
  readonly line: number;
  /** In lower case. It may be several words. */
  readonly text: string;
}

const CHECKERS: readonly Checker[] = [
  { name: "spellines", program: join(binDirectory, "spellines"), options: ["--typos"], status: 1 },
  { name: "typos", program: "typos", options: ["--isolated", "--format", "brief"], status: 2 },
  { name: "codespell", program: "codespell", options: [], status: 65 },
];

const FINDING = /^(?:\.\/)?(.+?):(\d+):(?:\d+:)? (?:error: )?`?(.+?)`? (?:->|==>|should be|is disallowed)/gm;

/** Those that are installed, each with its version. */
export function installedCheckers(): Checker[] {
  return CHECKERS.flatMap((checker) => {
    const { error, stdout } = spawnSync(checker.program, ["--version"], { encoding: "utf8" });
    if (error) console.error(`${checker.name} is left out: ${error.message}`);
    return error ? [] : { ...checker, name: `${checker.name} ${/\d[\d.]*/.exec(stdout)?.[0]}` };
  });
}

export function findingsIn(folder: string, { name, program, options, status }: Checker): Finding[] {
  const run = spawnSync(program, [...options, "."], { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
  if (run.status !== 0 && run.status !== status) throw new Error(`${name} failed in ${folder}:\n${run.stderr}`);
  return Array.from(run.stdout.matchAll(FINDING), ([, path = "", line, text = ""]) => ({
    path,
    line: Number(line),
    text: text.toLowerCase(),
  }));
}
