import stripAnsi from "strip-ansi";

export const COLOR_MODES = ["auto", "always", "never"] as const;
export type ColorMode = (typeof COLOR_MODES)[number];

const HUES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"] as const;
type Hue = (typeof HUES)[number];

/** A name, an index into the 256-colour table, or red, green and blue from 0 to 255. */
export type Color = Hue | `bright-${Hue}` | number | readonly [number, number, number];

const ATTRIBUTES = { bold: 1, dim: 2, italic: 3, underline: 4, blink: 5, reverse: 7, strikethrough: 9 } as const;

export type Style = { readonly fg?: Color; readonly bg?: Color } & {
  readonly [Attribute in keyof typeof ATTRIBUTES]?: boolean;
};

const FOREGROUND = 30;
const BACKGROUND = 40;

function colorCode(color: Color, base: number): string {
  if (typeof color === "string") {
    const hue = (HUES as readonly string[]).indexOf(color.replace(/^bright-/, ""));
    if (hue < 0) throw new RangeError(`unknown colour '${color}': use one of ${HUES.join(", ")}`);
    return String(base + hue + (color.startsWith("bright-") ? 60 : 0));
  }
  const levels = typeof color === "number" ? [color] : color;
  if (!levels.every((level) => Number.isInteger(level) && level >= 0 && level <= 255)) {
    throw new RangeError(`a colour needs whole numbers from 0 to 255, not ${levels.join(", ")}`);
  }
  return `${base + 8};${typeof color === "number" ? 5 : 2};${levels.join(";")}`;
}

/** `style("done", { fg: "green", bold: true })` */
export function style(text: string, look: Style): string {
  const codes = Object.entries(ATTRIBUTES)
    .filter(([attribute]) => look[attribute as keyof typeof ATTRIBUTES])
    .map(([, code]) => String(code));
  if (look.fg !== undefined) codes.push(colorCode(look.fg, FOREGROUND));
  if (look.bg !== undefined) codes.push(colorCode(look.bg, BACKGROUND));
  return codes.length === 0 || text === "" ? text : `\x1b[${codes.join(";")}m${text}\x1b[0m`;
}

/** The inverse of `style`. For text from other programs, `pipewrench/ansistrip` is the thorough way. */
export function unstyle(text: string): string {
  return stripAnsi(text);
}

export function usesColor(
  mode: ColorMode,
  isTerminal: boolean,
  env: Readonly<Record<string, string | undefined>>,
): boolean {
  if (env.NO_COLOR) return false;
  if (mode !== "auto") return mode === "always";
  if (env.FORCE_COLOR && !["0", "false"].includes(env.FORCE_COLOR)) return true;
  return isTerminal && env.TERM !== "dumb";
}

const MEANINGS = {
  error: { fg: "red", bold: true },
  warning: { fg: "yellow" },
  success: { fg: "green" },
  info: { fg: "cyan" },
  path: { fg: "magenta" },
  heading: { bold: true },
  highlight: { underline: true },
  muted: { dim: true },
} as const satisfies Record<string, Style>;

/** Colours by meaning. Each leaves its text alone when colour is off. */
export type Palette = { readonly enabled: boolean } & {
  readonly [Meaning in keyof typeof MEANINGS]: (text: string) => string;
};

export function palette(enabled: boolean): Palette {
  const painters = Object.entries(MEANINGS).map(([meaning, look]) => [
    meaning,
    (text: string) => (enabled ? style(text, look) : text),
  ]);
  return { enabled, ...Object.fromEntries(painters) };
}
