import { environment, kindOf, STDERR, STDOUT, terminalSize } from "@pipewrench/core";

const LARGEST = 10_000;

function firstSize(...texts: (string | undefined)[]): number | undefined {
  return texts.map(Number).find((size) => Number.isInteger(size) && size >= 1 && size <= LARGEST);
}

/** The size for a new session: the terminal's, or else what the environment says, or else 80 by 24. */
export function defaultSize(): { width: number; height: number } {
  const stream = kindOf(STDOUT) === "terminal" ? "stdout" : kindOf(STDERR) === "terminal" ? "stderr" : undefined;
  const terminal = stream && terminalSize(stream);
  const { TMUXP_DEFAULT_COLUMNS, TMUXP_DEFAULT_ROWS, COLUMNS, ROWS } = environment();
  return {
    width: terminal?.columns ?? firstSize(TMUXP_DEFAULT_COLUMNS, COLUMNS) ?? 80,
    height: terminal?.rows ?? firstSize(TMUXP_DEFAULT_ROWS, ROWS) ?? 24,
  };
}
