import type { Attributes } from "@pipewrench/html";

/** A browser ignores a declaration with any other value, so that an earlier one wins. */
const DISPLAY_KEYWORD =
  /^(?:none$|var\(|(?:-webkit-)?(?:contents|block|box|inline|flex|grid|flow|table|list-item|ruby|run-in|math)\b|inherit$|initial$|unset$|revert)/;

/** Comments, and what may hold a semicolon that ends nothing. */
const OPAQUE = /\/\*.*?(?:\*\/|$)|"[^"]*"?|'[^']*'?|\([^)]*\)?/gs;

function displayOf(style: string): string | undefined {
  let winner: string | undefined;
  let winnerIsImportant = false;
  const plain = style.toLowerCase().replace(OPAQUE, (found) => (found.startsWith("/") ? " " : "()"));
  for (const declaration of plain.split(";")) {
    const [property, assigned = ""] = declaration.split(":");
    const [value = "", priority] = assigned.split("!").map((part) => part.trim());
    if (property?.trim() !== "display" || !DISPLAY_KEYWORD.test(value)) continue;
    if (priority === "important" || (priority === undefined && !winnerIsImportant)) winner = value;
    winnerIsImportant ||= priority === "important";
  }
  return winner;
}

export function isHidden(attributes: NonNullable<Attributes>): boolean {
  const hidden = attributes.get("hidden");
  if (hidden !== undefined && hidden.toLowerCase() !== "until-found") return true;
  const style = attributes.get("style");
  return style !== undefined && /none/i.test(style) && displayOf(style) === "none";
}
