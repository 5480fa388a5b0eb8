import { spawnSync } from "node:child_process";

interface Program {
  /** Its Debian package. */
  readonly apt: string;
  /** A shell command that succeeds if it is there. The default looks for its name in PATH. */
  readonly probe?: string;
}

/** The system programs that the tests run. */
export const TEST_PROGRAMS = {
  aspell: { apt: "aspell" },
  "aspell-en": { apt: "aspell-en", probe: "aspell dicts | grep -qx en_US" },
  "aspell-de": { apt: "aspell-de", probe: "aspell dicts | grep -qx de_DE" },
  bash: { apt: "bash" },
  busybox: { apt: "busybox" },
  dash: { apt: "dash" },
  fish: { apt: "fish" },
  git: { apt: "git" },
  ksh: { apt: "ksh" },
  lsof: { apt: "lsof" },
  make: { apt: "make" },
  man: { apt: "man-db" },
  mksh: { apt: "mksh" },
  parallel: { apt: "parallel", probe: "parallel --version | grep -q GNU" },
  perl: { apt: "perl" },
  script: { apt: "bsdutils" },
  strace: { apt: "strace" },
  tcsh: { apt: "tcsh" },
  tmux: { apt: "tmux" },
  tmuxp: { apt: "tmuxp" },
  top: { apt: "procps" },
  zsh: { apt: "zsh" },
} as const satisfies Record<string, Program>;

/** What the benchmark compares with, and measures with. */
export const BENCH_PROGRAMS = {
  ansi2txt: { apt: "colorized-logs" },
  aspell: TEST_PROGRAMS.aspell,
  "aspell-en": TEST_PROGRAMS["aspell-en"],
  hunspell: { apt: "hunspell" },
  "hunspell-en": { apt: "hunspell-en-us", probe: "echo word | hunspell -d en_US -l" },
  lxml: { apt: "python3-lxml", probe: "/usr/bin/python3 -c 'import lxml'" },
  pandas: { apt: "python3-pandas", probe: "/usr/bin/python3 -c 'import pandas'" },
  perl: TEST_PROGRAMS.perl,
  time: { apt: "time", probe: "/usr/bin/time --version" },
  tmux: TEST_PROGRAMS.tmux,
  tmuxp: TEST_PROGRAMS.tmuxp,
} as const satisfies Record<string, Program>;

export type Catalogue = Readonly<Record<string, Program>>;

export function succeeds(script: string): boolean {
  return spawnSync("sh", ["-c", script], { stdio: "ignore" }).status === 0;
}

export function isInstalled(catalogue: Catalogue, name: string): boolean {
  return succeeds(catalogue[name]?.probe ?? `command -v ${name}`);
}
