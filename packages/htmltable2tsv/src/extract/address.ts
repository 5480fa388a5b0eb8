/** Stands in for the page's own address, which a file doesn't have. */
const UNKNOWN_PAGE = "https://page.invalid";

/** A link's address, resolved against the page's `<base>` if it has a usable one. */
export function resolveAddress(href: string, base: string | undefined): string {
  const written = href.trim().replace(/[\t\n\r]/g, "");
  if (base === undefined || URL.canParse(written)) return written;
  if (URL.canParse(written, base)) return new URL(written, base).href;
  if (!base.startsWith("/") || written.startsWith("//")) return written;
  const isSchemeless = base.startsWith("//");
  const completed = (isSchemeless ? "https:" : UNKNOWN_PAGE) + base;
  if (!URL.canParse(written, completed)) return written;
  return new URL(written, completed).href.slice(completed.length - base.length);
}
