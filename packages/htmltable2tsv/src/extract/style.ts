/** What a `style` attribute says about an element's text. */
export interface InlineStyle {
  /** The first keyword of `display`. */
  readonly display?: string | undefined;
  /** It is a flex or grid container. */
  readonly hasItems?: boolean;
  readonly visibility?: string | undefined;
  /** `content-visibility: hidden`. */
  readonly hidesContents?: boolean;
  /** It floats, or is positioned away from the text around it. */
  readonly isOutOfFlow?: boolean;
  readonly shift?: "raised" | "lowered" | undefined;
  /** Excel's mark on a cell whose text only overflows into the empty cells beside it. */
  readonly overflows?: boolean;
}

/** A style that has none of these says nothing of the above. Each has three letters, for the kernel's search. */
export const STYLE_HINTS = ["dis", "vis", "sup", "sub", "pos", "flo", "-ig"] as const;

const HINT = new RegExp(STYLE_HINTS.join("|"), "i");
const PLAIN: InlineStyle = {};

/** A browser ignores a declaration with any other value, so that an earlier one wins. */
const VALID_VALUES: ReadonlyMap<string, RegExp> = new Map([
  [
    "display",
    /^(?:none$|var\(|(?:-webkit-)?(?:contents|block|box|inline|flex|grid|flow|table|list-item|ruby|run-in|math)\b|inherit$|initial$|unset$|revert)/,
  ],
  ["visibility", /^(?:visible|hidden|collapse|inherit|initial|unset|revert)$/],
]);

/** Comments, and what may hold a semicolon that ends nothing. */
const OPAQUE = /\/\*.*?(?:\*\/|$)|"[^"]*"?|'[^']*'?|\([^)]*\)?/gs;

/** The value that wins for each property. */
function declarationsIn(style: string): Map<string, string> {
  const values = new Map<string, string>();
  const important = new Set<string>();
  const plain = style.toLowerCase().replace(OPAQUE, (found) => (found.startsWith("/") ? " " : "()"));
  for (const declaration of plain.split(";")) {
    const [, property, value, priority] = /^\s*([\w-]+)\s*:([^!]*)(!\s*important\s*)?$/.exec(declaration) ?? [];
    if (!property || !value || VALID_VALUES.get(property)?.test(value.trim()) === false) continue;
    if (priority) important.add(property);
    if (priority || !important.has(property)) values.set(property, value.trim());
  }
  return values;
}

function shiftOf(values: ReadonlyMap<string, string>): InlineStyle["shift"] {
  const alignment = values.get("vertical-align");
  if (alignment === "super") return "raised";
  if (alignment === "sub") return "lowered";
  // Company filings raise their footnote marks like this.
  const rise = -Number.parseFloat(values.get("top") ?? "") || Number.parseFloat(values.get("bottom") ?? "");
  return values.get("position") === "relative" && rise > 0 ? "raised" : undefined;
}

function parseStyle(style: string): InlineStyle {
  const values = declarationsIn(style);
  const display = values.get("display") ?? "";
  const keywords = display.split(/\s+/);
  return {
    display: /^(?:$|var\(|inherit|revert)/.test(display)
      ? undefined
      : keywords.includes("inline")
        ? "inline"
        : keywords[0],
    hasItems: /flex|grid/.test(display),
    visibility: values.get("visibility"),
    hidesContents: values.get("content-visibility") === "hidden",
    isOutOfFlow:
      /^(?:left|right)$/.test(values.get("float") ?? "") || /^(?:absolute|fixed)$/.test(values.get("position") ?? ""),
    shift: shiftOf(values),
    overflows: values.get("mso-ignore")?.includes("colspan") ?? false,
  };
}

/** A page repeats a few styles many times. A key can keep a whole piece of the page in memory, so few are kept. */
const recentStyles = new Map<string, InlineStyle>();
const MOST_RECENT_STYLES = 128;
const LONGEST_KEPT_STYLE = 4096;

export function inlineStyle(style: string | undefined): InlineStyle {
  if (style === undefined || !HINT.test(style)) return PLAIN;
  const known = recentStyles.get(style);
  if (known) return known;
  const parsed = parseStyle(style);
  if (recentStyles.size === MOST_RECENT_STYLES) recentStyles.clear();
  if (style.length <= LONGEST_KEPT_STYLE) recentStyles.set(style, parsed);
  return parsed;
}
