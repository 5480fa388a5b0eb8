/** RFC 4180: quoted only if it holds the delimiter, a quote or a line break. */
export function csvField(text: string, delimiter = ","): string {
  return /["\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
}

const FORMULA_START = /^[=+\-@]./s;
/** A sign, or a code such as `USD` or `R$`. */
const CURRENCY = "(?:[A-Z]{0,3}[$£¤¥¢\\u20a0-\\u20c0฿￥]|[A-Z]{3}(?=[ \\xa0])|Rs\\.?|kr\\.?|Fr\\.)";
const SPACE = "[ \\xa0\\u2009\\u202f]";
/** Digits with any country's separators: `1,234.5`, `1 234,5`, `1'234.50`, `12,-`. */
const DIGITS = `(?:\\d+(?:(?:[.,'’]|${SPACE})\\d+)*(?:[.,][-–]?)?|[.,]\\d+)(?:[eE][+-]?\\d+)?`;
/** `%`, a currency or a scale. With no operator or bracket in the cell, a word can call nothing. */
const UNIT = `(?:${SPACE}?(?:[%‰°]|${CURRENCY}|[A-Za-złčа-я円元원]{1,8}\\.?))`;
const SIGNED_AMOUNT = new RegExp(`^[+-]${SPACE}?(?:${CURRENCY}${SPACE}?)?${DIGITS}${UNIT}{0,3}$`);

/** Whether a spreadsheet that opens this CSV cell would run it. A signed amount is not a formula. */
export function looksLikeFormula(text: string): boolean {
  return FORMULA_START.test(text) && !SIGNED_AMOUNT.test(text);
}

/** JSON with DEL and the C1 controls escaped too, so that it is safe on a terminal. */
export function json(value: unknown): string {
  return JSON.stringify(value).replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

export function jsonLine(value: unknown): string {
  return `${json(value)}\n`;
}

/** `1234567` as `1,234,567`, whatever the locale. */
export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ",");
}

const SIZE_UNITS = ["bytes", "KiB", "MiB", "GiB", "TiB"];

/** `1536` as `1.5 KiB`. */
export function formatSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), SIZE_UNITS.length - 1);
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${SIZE_UNITS[power]}`;
}

/** `75` as `1m 15s`. */
export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole}s`;
  if (whole < 3600) return `${Math.floor(whole / 60)}m ${whole % 60}s`;
  return `${Math.floor(whole / 3600)}h ${Math.floor(whole / 60) % 60}m`;
}
