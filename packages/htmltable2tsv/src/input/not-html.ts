import { sniff } from "@pipewrench/core";

/** What a file is, judging by its first bytes, if it is not HTML that we can read. */
export function describeNonHtml(start: Buffer): string | undefined {
  if (start.length === 0) return "is empty";
  const content = sniff(start);
  switch (content.kind) {
    case "text":
      return undefined;
    case "utf-16":
      return `looks like UTF-16 without a byte-order mark; use --encoding ${content.encoding}`;
    case "compressed":
      return `is compressed; pipe it through ${content.compression.command}`;
    case "zeros":
      return "is a binary file, not HTML";
    case "binary":
      return `is ${content.what}, not HTML${content.what.includes("office") ? "; save it as a web page" : ""}`;
  }
}
