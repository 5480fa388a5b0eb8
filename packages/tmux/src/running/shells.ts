/** The lines that `pane.run` types. Each prints a marker that its own echo doesn't hold. */
import { toByteString } from "@pipewrench/core";

/** Runs the text that `printing` prints, in the shell itself, and then `reporting` with its status as an argument. */
type Dialect = (printing: string, reporting: string) => string;

/** After an error in the text, dash would drop the rest of the line without `command`, and zsh without `always`. */
const DIALECTS = {
  sh: (printing, reporting) => `command eval "$(${printing})"; ${reporting} $?`,
  zsh: (printing, reporting) => `{ eval "$(${printing})" } always { ${reporting} $? }`,
  fish: (printing, reporting) => `eval (${printing} | string collect); ${reporting} $status`,
} as const satisfies Record<string, Dialect>;

export type Shell = keyof typeof DIALECTS;

/** Makes the shell name its kind, which holds through ssh or su too. Only fish reads `'\\'` as one backslash. */
export function askingLine(token: string): string {
  const say = (kind: string): string => `printf "<%s %s>\\n" ${token} ${kind}`;
  return String.raw`test '\\' = \\ && ${say("fish")} || eval '${say("${ZSH_VERSION+z}sh")}'`;
}

export function answerIn(text: string, token: string): Shell | undefined {
  return (Object.keys(DIALECTS) as Shell[]).find((shell) => text.includes(`<${token} ${shell}>`));
}

/** A terminal in line mode cuts a line at 1,024 bytes on macOS, and an escape makes five bytes of one. */
const BYTES_PER_LINE = 150;

/** A command that prints the text. It is plain ASCII, since a line editor would act on a tab, and bash on `!`. */
function printing(text: string): string {
  const octal = (byte: string): string => `\\0${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const pieces = toByteString(text).match(new RegExp(`.{1,${BYTES_PER_LINE}}`, "gs")) ?? [""];
  return `printf %b ${pieces.map((piece) => `'${piece.replace(/[^ -~]|['\\!]/g, octal)}'`).join(" \\\n")}`;
}

/** The last marker gets a line of its own, in case the output lacks a final newline. */
export function runningLine(shell: Shell, command: string, token: string): string {
  return `printf '<%s>\\n' ${token}; ${DIALECTS[shell](printing(command), `printf '\\n<%s %s>\\n' ${token}`)}`;
}

/** Undefined until the command has ended. `output` is undefined if its start is no longer in the text. */
export function resultIn(text: string, token: string): { status: number; output: string[] | undefined } | undefined {
  const ending = new RegExp(`\\n?<${token} (\\d+)>`).exec(text);
  if (!ending) return undefined;
  const [, printed] = text.slice(0, ending.index).split(new RegExp(`<${token}>.*\\n`));
  return { status: Number(ending[1]), output: printed === "" ? [] : printed?.replace(/\n$/, "").split("\n") };
}
