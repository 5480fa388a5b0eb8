/** `pipewrench/core`: the part of core that library users can rely on. */
export { type Color, type ColorMode, type Palette, palette, type Style, style, unstyle, usesColor } from "./colour.js";
export { LimitError, ToolError, UsageError } from "./errors.js";
