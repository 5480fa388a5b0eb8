import { spawnSync } from "node:child_process";

interface Program {
  /** Its Debian package. */
  readonly apt: string;
  /** A shell command that succeeds if it is there. The default looks for its name in PATH. */
  readonly probe?: string;
}

/** The system programs that the tests run. */
export const TEST_PROGRAMS = {
  asciidoctor: { apt: "asciidoctor" },
  aspell: { apt: "aspell" },
  "aspell-da": { apt: "aspell-da", probe: "aspell dicts | grep -qx da" },
  "aspell-de": { apt: "aspell-de", probe: "aspell dicts | grep -qx de_DE" },
  "aspell-en": { apt: "aspell-en", probe: "aspell dicts | grep -qx en_US" },
  "aspell-fa": { apt: "aspell-fa", probe: "aspell dicts | grep -qx fa" },
  "aspell-fr": { apt: "aspell-fr", probe: "aspell dicts | grep -qx fr" },
  "aspell-he": { apt: "aspell-he", probe: "aspell dicts | grep -qx he" },
  "aspell-pl": { apt: "aspell-pl", probe: "aspell dicts | grep -qx pl" },
  "aspell-pt-br": { apt: "aspell-pt-br", probe: "aspell dicts | grep -qx pt_BR" },
  "aspell-ru": { apt: "aspell-ru", probe: "aspell dicts | grep -qx ru" },
  "aspell-uk": { apt: "aspell-uk", probe: "aspell dicts | grep -qx uk" },
  bash: { apt: "bash" },
  busybox: { apt: "busybox" },
  dash: { apt: "dash" },
  dialog: { apt: "dialog" },
  docutils: { apt: "python3-docutils", probe: "/usr/bin/python3 -c 'import docutils'" },
  fish: { apt: "fish" },
  getfattr: { apt: "attr" },
  git: { apt: "git" },
  jq: { apt: "jq" },
  ksh: { apt: "ksh" },
  less: { apt: "less" },
  lsof: { apt: "lsof" },
  make: { apt: "make" },
  man: { apt: "man-db" },
  "mkfs.exfat": { apt: "exfatprogs" },
  "mkfs.ext4": { apt: "e2fsprogs" },
  mksh: { apt: "mksh" },
  "mount.exfat-fuse": { apt: "exfat-fuse" },
  pandoc: { apt: "pandoc" },
  parallel: { apt: "parallel", probe: "parallel --version | grep -q GNU" },
  patch: { apt: "patch" },
  perl: { apt: "perl" },
  "pre-commit": { apt: "pre-commit" },
  rclone: { apt: "rclone" },
  rsync: { apt: "rsync" },
  script: { apt: "bsdutils" },
  setfacl: { apt: "acl" },
  sshd: { apt: "openssh-server", probe: "test -x /usr/sbin/sshd" },
  sshfs: { apt: "sshfs" },
  strace: { apt: "strace" },
  "systemd-analyze": { apt: "systemd" },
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
  codespell: { apt: "codespell" },
  hunspell: { apt: "hunspell" },
  "hunspell-en": { apt: "hunspell-en-us", probe: "echo word | hunspell -d en_US -l" },
  lxml: { apt: "python3-lxml", probe: "/usr/bin/python3 -c 'import lxml'" },
  pandas: { apt: "python3-pandas", probe: "/usr/bin/python3 -c 'import pandas'" },
  perl: TEST_PROGRAMS.perl,
  python: { apt: "python3", probe: "test -x /usr/bin/python3" },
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
