/** Finds the rules of a page's `<style>` that hide or show elements by class. */

export interface ClassRule {
  readonly selector: string;
  /** "removes" leaves the element no room, as `display: none` does. "conceals" only keeps its text from view. */
  readonly effect: "removes" | "conceals" | "shows";
  /** The last class that the element itself must have. */
  readonly className: string;
  /** The classes and ids that elements around it must have. */
  readonly context: readonly string[];
  /** A later rule has a higher one. */
  readonly place: number;
}

const COMMENT_OR_STRING = /\/\*.*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|<!--|-->/gs;
/** Their rules hold on a wide screen. Those for print or a phone don't. */
const ALWAYS_IN_FORCE = /^@(?:layer|supports)\b|^@media\s/i;
const WIDE_SCREEN = /^(?:(?:only\s+)?(?:screen|all)|\s|and|\(\s*min-width\s*:[^)]*\))*$/i;
const DISPLAY = /(?<![\w-])display\s*:\s*([\w-]+)(?!.*;\s*display\s*:)/is;
/** Clipping is how text is kept for screen readers alone. */
const CONCEALED =
  /(?<![\w-])visibility\s*:\s*(?:hidden|collapse)|clip\s*:\s*rect\(\s*(?:[01](?:px)?[\s,]*){4}\)|clip-path\s*:\s*inset\(\s*(?:50|100)%/i;
const NEGATION = /:not\([.#]?[\w-]+\)(?![\w*-])/g;
const COMPOUND = /^(?:\*|[.#]?[a-z_-][\w-]*)(?:[.#][a-z_-][\w-]*)*$/i;
const NAMES = /(?<=[.#])[\w-]+/g;

/** Whether a `media` attribute, or what follows `@media`, takes in a wide screen. */
export const isForScreen = (media: string): boolean => media.split(",").some((query) => WIDE_SCREEN.test(query));

const isInForce = (prelude: string): boolean =>
  ALWAYS_IN_FORCE.test(prelude) && (!/^@media/i.test(prelude) || isForScreen(prelude.slice("@media".length)));

function effectOf(declarations: string): ClassRule["effect"] | undefined {
  const display = DISPLAY.exec(declarations)?.[1]?.toLowerCase();
  if (display === "none") return "removes";
  if (CONCEALED.test(declarations)) return "conceals";
  return display ? "shows" : undefined;
}

/** Undefined unless the selector ends in a class, and has only types, classes, ids and `:not()` of them. */
function ruleFor(selector: string, effect: ClassRule["effect"], place: number): ClassRule | undefined {
  const plain = selector.replace(NEGATION, "");
  if (!plain.split(/ ?> ?| /).every((compound) => COMPOUND.test(compound))) return undefined;
  const lastStart = Math.max(plain.lastIndexOf(" "), plain.lastIndexOf(">")) + 1;
  const className = /\.([\w-]+)[^.]*$/.exec(plain.slice(lastStart))?.[1];
  return className
    ? { selector, effect, className, context: plain.slice(0, lastStart).match(NAMES) ?? [], place }
    : undefined;
}

/** `offset` is the length of the sheets before this one. */
export function classRulesIn(sheet: string, offset: number): ClassRule[] {
  const rules: ClassRule[] = [];
  const css = sheet.replace(COMMENT_OR_STRING, " ");
  /** What stands before each brace that is open. */
  const preludes: string[] = [];
  let start = 0;
  for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
    const text = css.slice(start, index);
    start = index + 1;
    if (brace === "{") {
      preludes.push(text.slice(text.lastIndexOf(";") + 1).trim());
      continue;
    }
    const selectors = preludes.pop() ?? "";
    const effect = effectOf(text);
    if (!effect || !preludes.every(isInForce)) continue;
    for (const selector of selectors.split(",")) {
      const rule = ruleFor(selector.trim().replace(/\s+/g, " "), effect, offset + index);
      if (rule) rules.push(rule);
    }
  }
  return rules;
}
